<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="sl" sourcelanguage="en">
 <!-- Machine-made translation. No native speaker has checked it. -->
 <context>
  <name>DtmUncertainty</name>
  <message>
   <location filename="../provider/examples.py" />
   <source>Example: survey → assessment → slope risk</source>
   <translation>Primer: izmera → ocena točnosti → tveganje naklona</translation>
  </message>
  <message>
   <location filename="../provider/examples.py" />
   <source>Measures a DTM's error at check points, and maps the probability of a slope above a limit.</source>
   <translation>Izmeri napako DMR na kontrolnih točkah in kartira verjetnost, da je naklon nad mejo.</translation>
  </message>
  <message>
   <location filename="../provider/examples.py" />
   <source>Example: survey → upgrade → viewshed</source>
   <translation>Primer: izmera → izboljšava → vidnost</translation>
  </message>
  <message>
   <location filename="../provider/examples.py" />
   <source>Corrects a DTM with survey points, and maps the probability of being seen on the result.</source>
   <translation>Popravi DMR z izmerjenimi točkami in na rezultatu kartira verjetnost vidnosti.</translation>
  </message>
  <message>
   <location filename="../provider/examples.py" />
   <source>Example: points → kriged DTM → slope uncertainty</source>
   <translation>Primer: točke → krigiran DMR → negotovost naklona</translation>
  </message>
  <message>
   <location filename="../provider/examples.py" />
   <source>Makes a DTM from points by kriging, and carries the kriging error into its slope.</source>
   <translation>S krigiranjem izdela DMR iz točk in prenese napako krigiranja v njegov naklon.</translation>
  </message>
  <message>
   <location filename="../provider/examples.py" />
   <source>Error model file</source>
   <translation>Datoteka modela napake</translation>
  </message>
  <message>
   <location filename="../provider/examples.py" />
   <source>The error of the noisy DTM.</source>
   <translation>Napaka DMR s šumom.</translation>
  </message>
  <message>
   <location filename="../provider/examples.py" />
   <source>Example: denoise → viewshed</source>
   <translation>Primer: odstranitev šuma → vidnost</translation>
  </message>
  <message>
   <location filename="../provider/examples.py" />
   <source>Takes the noise out of a drone or radar DTM, and maps the probability of being seen on the result.</source>
   <translation>Odstrani šum iz DMR, posnetega z dronom ali radarjem, in na rezultatu kartira verjetnost vidnosti.</translation>
  </message>
  <message>
   <location filename="../provider/examples.py" />
   <source>A limit, such as a legal one. It gives the probability that the ground is steeper.</source>
   <translation>Meja, na primer zakonska. Da verjetnost, da je teren strmejši.</translation>
  </message>
  <message>
   <location filename="../provider/examples.py" />
   <source>Slope threshold (°)</source>
   <translation>Prag naklona (°)</translation>
  </message>
  <message>
   <location filename="../provider/settings.py" />
   <source>Threads (0 = one for each core, up to 8)</source>
   <translation>Niti (0 = ena za vsako jedro, največ 8)</translation>
  </message>
  <message>
   <location filename="../provider/settings.py" />
   <source>Address of a Dask scheduler (empty = work on this computer)</source>
   <translation>Naslov razporejevalnika Dask (prazno = delo na tem računalniku)</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Accuracy assessment</source>
   <translation>Ocena točnosti</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Measures the error of a DTM against check points or a better DTM, and writes a report for the client and an error model for the other algorithms.</source>
   <translation>Izmeri napako DMR glede na kontrolne točke ali boljši DMR ter zapiše poročilo za naročnika in model napake za druge algoritme.</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Give survey points that were not used to make the DTM, or a reference raster. Both must share the DTM's vertical datum. Thirty points give a rough RMSE. A correlation length takes a few hundred, some in close pairs: “Control network design” plans them. Give a target RMSE for a pass or fail.</source>
   <translation>Podajte izmerjene točke, ki niso bile uporabljene za izdelavo DMR, ali referenčni raster. Oboje mora imeti isti višinski datum kot DMR. Trideset točk da grob RMSE. Za korelacijsko dolžino jih je treba nekaj sto, nekatere v bližnjih parih: načrtuje jih »Načrt kontrolne mreže«. Podajte ciljni RMSE, da izveste, ali DMR ustreza.</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>A residual is the DTM minus the check height: red points mean that the DTM is too high, blue too low. Blunders are flagged, and stay in the statistics. An NMAD well below the standard deviation means that a few large errors dominate. If the report finds a horizontal shift, correct that first.</source>
   <translation>Odstopanje je DMR minus kontrolna višina: rdeče točke pomenijo, da je DMR previsok, modre, da je prenizek. Grobe napake so označene in ostanejo v statistiki. NMAD precej pod standardnim odklonom pomeni, da prevladuje nekaj velikih napak. Če poročilo najde horizontalni zamik, najprej popravite tega.</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Reference DTM</source>
   <translation>Referenčni DMR</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>In place of points: a more accurate DTM, on any grid. Its cells serve as check points.</source>
   <translation>Namesto točk: točnejši DMR na poljubni mreži. Njegove celice služijo kot kontrolne točke.</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Target RMSE (height units)</source>
   <translation>Ciljni RMSE (enote višine)</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>The accuracy that was ordered. It gives a pass or fail, and sets the limit for blunders.</source>
   <translation>Naročena točnost. Po njej se presodi ustreznost in določi meja grobih napak.</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Error σ of the check heights (height units)</source>
   <translation>Napaka σ kontrolnih višin (enote višine)</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>It is taken out of the error model, and added to the RMSE under the ASPRS standard.</source>
   <translation>Iz modela napake se izloči, po standardu ASPRS pa se prišteje k RMSE.</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Residuals</source>
   <translation>Odstopanja</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>The points with their residual, slope (°), roughness, and 1 for a blunder.</source>
   <translation>Točke z odstopanjem, naklonom (°), hrapavostjo in oznako 1 za grobo napako.</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>The fitted error, for the algorithms that propagate it.</source>
   <translation>Ocenjena napaka za algoritme, ki jo prenašajo.</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Points used</source>
   <translation>Uporabljene točke</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Mean (bias)</source>
   <translation>Povprečje (sistematična napaka)</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Standard deviation</source>
   <translation>Standardni odklon</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>RMSE</source>
   <translation>RMSE</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Median</source>
   <translation>Mediana</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>NMAD</source>
   <translation>NMAD</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>95 % quantile of the absolute errors</source>
   <translation>95-odstotni kvantil absolutnih napak</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Correlation length (m); 0 if none is found</source>
   <translation>Korelacijska dolžina (m); 0, če ni najdena</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Shift of the DTM to the east (m)</source>
   <translation>Zamik DMR proti vzhodu (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Shift of the DTM to the north (m)</source>
   <translation>Zamik DMR proti severu (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Bartlett's χ² of the groups, or else the classes</source>
   <translation>Bartlettov χ² skupin, sicer razredov</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>F of the groups, or else the classes</source>
   <translation>F skupin, sicer razredov</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Lower bound of the mean</source>
   <translation>Spodnja meja povprečja</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Upper bound of the mean</source>
   <translation>Zgornja meja povprečja</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Number of blunders</source>
   <translation>Število grobih napak</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Give either {first} or {second}, and not both.</source>
   <translation>Podajte {first} ali {second}, ne pa obojega.</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Error model: {model}.</source>
   <translation>Model napake: {model}.</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Group field</source>
   <translation>Polje skupine</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Compares groups of points, such as map sheets, survey crews or kinds of ground.</source>
   <translation>Primerja skupine točk, na primer liste karte, terenske ekipe ali vrste tal.</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Land cover</source>
   <translation>Pokrovnost tal</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>A raster of class codes. The errors are given for each.</source>
   <translation>Raster s kodami razredov. Napake so podane za vsak razred.</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Vegetated groups or classes</source>
   <translation>Poraščene skupine ali razredi</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Their values, separated by commas. Under the ASPRS standard they are reported but cannot fail.</source>
   <translation>Njihove vrednosti, ločene z vejicami. Po standardu ASPRS so prikazani, a ne vplivajo na ustreznost.</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Most cells of the reference to use</source>
   <translation>Največ uporabljenih celic referenčnega DMR</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Of a larger reference, a random sample of this size is taken.</source>
   <translation>Iz večjega referenčnega DMR se vzame naključni vzorec te velikosti.</translation>
  </message>
  <message>
   <location filename="../algorithms/aspect_uncertainty.py" />
   <source>Aspect uncertainty</source>
   <translation>Negotovost ekspozicije</translation>
  </message>
  <message>
   <location filename="../algorithms/aspect_uncertainty.py" />
   <source>Maps how uncertain the aspect of a DTM is, and how likely each cell is to face a given sector.</source>
   <translation>Kartira, kako negotova je ekspozicija DMR in kako verjetno je celica obrnjena proti danemu sektorju.</translation>
  </message>
  <message>
   <location filename="../algorithms/aspect_uncertainty.py" />
   <source>The main result is the angular deviation: how far the true downhill direction typically lies from the DTM's. It is small on steep ground, and reaches 103.9° where every direction is equally likely. A sector runs clockwise, so 315 to 45 means facing north.</source>
   <translation>Glavni rezultat je kotni odklon: koliko prava smer padca običajno odstopa od smeri v DMR. Na strmem terenu je majhen, kjer so vse smeri enako verjetne, pa doseže 103.9°. Sektor teče v smeri urnega kazalca, zato od 315 do 45 pomeni proti severu.</translation>
  </message>
  <message>
   <location filename="../algorithms/aspect_uncertainty.py" />
   <source>An azimuth, clockwise from north. Give both ends to get the probability of facing the sector.</source>
   <translation>Azimut, od severa v smeri urnega kazalca. Podajte oba konca, da dobite verjetnost usmerjenosti v sektor.</translation>
  </message>
  <message>
   <location filename="../algorithms/aspect_uncertainty.py" />
   <source>Sector from (°)</source>
   <translation>Sektor od (°)</translation>
  </message>
  <message>
   <location filename="../algorithms/aspect_uncertainty.py" />
   <source>Sector to (°)</source>
   <translation>Sektor do (°)</translation>
  </message>
  <message>
   <location filename="../algorithms/aspect_uncertainty.py" />
   <source>Angular deviation of aspect</source>
   <translation>Kotni odklon ekspozicije</translation>
  </message>
  <message>
   <location filename="../algorithms/aspect_uncertainty.py" />
   <source>The root mean square angle between the true aspect and the DTM's, in degrees.</source>
   <translation>Srednji kvadratni kot med pravo ekspozicijo in ekspozicijo DMR, v stopinjah.</translation>
  </message>
  <message>
   <location filename="../algorithms/aspect_uncertainty.py" />
   <source>Aspect</source>
   <translation>Ekspozicija</translation>
  </message>
  <message>
   <location filename="../algorithms/aspect_uncertainty.py" />
   <source>The downhill azimuth of the DTM; nodata where level.</source>
   <translation>Azimut padca DMR; brez podatka, kjer je ravno.</translation>
  </message>
  <message>
   <location filename="../algorithms/aspect_uncertainty.py" />
   <source>Probability of facing the sector</source>
   <translation>Verjetnost usmerjenosti v sektor</translation>
  </message>
  <message>
   <location filename="../algorithms/aspect_uncertainty.py" />
   <source>The probability that the true aspect lies in the sector.</source>
   <translation>Verjetnost, da prava ekspozicija leži v sektorju.</translation>
  </message>
  <message>
   <location filename="../algorithms/aspect_uncertainty.py" />
   <source>Mean angular deviation (°)</source>
   <translation>Povprečni kotni odklon (°)</translation>
  </message>
  <message>
   <location filename="../algorithms/aspect_uncertainty.py" />
   <source>Probability of facing {start:g}°–{end:g}°</source>
   <translation>Verjetnost usmerjenosti v {start:g}°–{end:g}°</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Upgrade a DTM by cokriging</source>
   <translation>Izboljšava DMR s kokrigiranjem</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Corrects a DTM with accurate survey points, and maps the error that remains.</source>
   <translation>Popravi DMR s točno izmerjenimi točkami in kartira preostalo napako.</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Give the DTM and 30 or more points spread over it. Three methods are tried on points that are held out, and the best is applied; if none beats the untouched DTM, that is what you get back. Rasters of canopy height or land cover help where the error follows them.</source>
   <translation>Podajte DMR in vsaj 30 po njem razporejenih točk. Tri metode se preizkusijo na izločenih točkah in uporabi se najboljša; če nobena ne prekaša nespremenjenega DMR, dobite tega. Rastri višine krošenj ali pokrovnosti pomagajo, kjer jim napaka sledi.</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>The true ground lies within 1.645 sd of the result in about 9 cells of 10. To carry that into slopes or viewsheds, give those algorithms the upgraded DTM, the error model file, and the sd map as the raster of σ.</source>
   <translation>Pravi teren je znotraj 1.645 sd od rezultata v približno 9 celicah od 10. Da to prenesete v naklone ali vidnost, tem algoritmom podajte izboljšani DMR, datoteko modela napake in karto sd kot raster σ.</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Error σ of the points (height units)</source>
   <translation>Napaka σ točk (enote višine)</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>The survey's own standard deviation. It is smoothed away, and left out of the sd map.</source>
   <translation>Standardni odklon same izmere. Zgladi se in ni vključen v karto sd.</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Method</source>
   <translation>Metoda</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>The terrain drift also corrects a horizontal shift, and errors that follow slope and relief.</source>
   <translation>Drift terena popravi tudi horizontalni zamik in napake, ki sledijo naklonu in reliefu.</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Best by cross-validation</source>
   <translation>Najboljša po navzkrižnem preverjanju</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Ordinary cokriging</source>
   <translation>Običajno kokrigiranje</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Kriged residuals</source>
   <translation>Krigiranje odstopanj</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Kriged residuals with terrain drift</source>
   <translation>Krigiranje odstopanj z driftom terena</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Rasters that may explain the error, such as canopy height. One that does not is left out.</source>
   <translation>Rastri, ki morda pojasnijo napako, na primer višina krošenj. Tisti, ki je ne, se izpusti.</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Check points</source>
   <translation>Kontrolne točke</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Other surveyed heights, used only to measure the RMSE before and after.</source>
   <translation>Druge izmerjene višine, ki služijo le za merjenje RMSE prej in potem.</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Height field of the check points</source>
   <translation>Polje višine kontrolnih točk</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>If empty: as for the survey points.</source>
   <translation>Če je prazno: kot pri izmerjenih točkah.</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Blunder limit (standard deviations)</source>
   <translation>Meja grobih napak (standardni odkloni)</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>A point that the others miss by more than this is left out and listed. 0 keeps every point.</source>
   <translation>Točka, ki jo druge zgrešijo za več kot toliko, se izpusti in navede. 0 obdrži vse točke.</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Upgraded DTM</source>
   <translation>Izboljšani DMR</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>The corrected heights, on the DTM's grid.</source>
   <translation>Popravljene višine na mreži DMR.</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Sd of the upgraded DTM</source>
   <translation>Sd izboljšanega DMR</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>The standard deviation of the error that remains.</source>
   <translation>Standardni odklon preostale napake.</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Correction</source>
   <translation>Popravek</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>The upgraded DTM minus the original.</source>
   <translation>Izboljšani DMR minus prvotni.</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Cross-validation residuals</source>
   <translation>Odstopanja navzkrižnega preverjanja</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>The error at each point before the upgrade and, held out, after it; and the blunders.</source>
   <translation>Napaka na vsaki točki pred izboljšavo in, ko je izločena, po njej; ter grobe napake.</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>The error of the upgraded DTM.</source>
   <translation>Napaka izboljšanega DMR.</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>RMSE before, at held-out points</source>
   <translation>RMSE prej, na izločenih točkah</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>RMSE after, at the same points</source>
   <translation>RMSE potem, na istih točkah</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Method applied (0: none)</source>
   <translation>Uporabljena metoda (0: nobena)</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>Compare interpolators</source>
   <translation>Primerjava interpolacij</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>Ranks the gridding and kriging methods by how well they predict your own points.</source>
   <translation>Razvrsti metode interpolacije in krigiranja po tem, kako dobro napovejo vaše točke.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>Each method is fitted without some of the points and then predicts them, all on the same splits and with default settings. Random folds show how well a method does among the points; spatial blocks show how it bridges gaps. Independent check points are the best test.</source>
   <translation>Vsaka metoda se prilagodi brez dela točk in jih nato napove, vse na istih delitvah in s privzetimi nastavitvami. Naključne podmnožice pokažejo, kako se metoda obnese med točkami, prostorski bloki pa, kako premosti vrzeli. Najboljši preizkus so neodvisne kontrolne točke.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>The lowest RMSE wins. Where the leaders do not really differ, choose by the hillshades and times in the report. A method that cannot beat the plain mean has found no pattern.</source>
   <translation>Zmaga najnižji RMSE. Kjer se vodilne metode v resnici ne razlikujejo, izbirajte po senčenem reliefu in časih v poročilu. Metoda, ki ne prekaša navadnega povprečja, ni našla nobenega vzorca.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>Methods</source>
   <translation>Metode</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>Empty: all that apply.</source>
   <translation>Prazno: vse, ki pridejo v poštev.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>Cross-validation</source>
   <translation>Navzkrižno preverjanje</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>Which points are held out together. Leaving one out is slow beyond a few hundred points.</source>
   <translation>Katere točke se izločijo skupaj. Izpuščanje po ene je počasno pri več kot nekaj sto točkah.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>Independent measurements of the same value. They replace the cross-validation.</source>
   <translation>Neodvisne meritve iste količine. Nadomestijo navzkrižno preverjanje.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>Rasters that may help to predict the value. They bring in three more methods.</source>
   <translation>Rastri, ki morda pomagajo napovedati vrednost. Vključijo še tri metode.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>Value field of the check points</source>
   <translation>Polje vrednosti kontrolnih točk</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>If empty: the field of the same name as the value field, or else their height.</source>
   <translation>Če je prazno: polje z istim imenom kot polje vrednosti, sicer njihova višina.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>Folds</source>
   <translation>Število podmnožic</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>How many parts the points are split into. 0 leaves one out at a time.</source>
   <translation>Na koliko delov se točke razdelijo. 0 izpušča po eno.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>Ranking</source>
   <translation>Razvrstitev</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>A row for each method, best first.</source>
   <translation>Vrstica za vsako metodo, najboljša prva.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>Best surface</source>
   <translation>Najboljša ploskev</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>The winner's surface, from all the points.</source>
   <translation>Ploskev zmagovalne metode iz vseh točk.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>RMSE of the best method</source>
   <translation>RMSE najboljše metode</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Control network design</source>
   <translation>Načrt kontrolne mreže</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Plans a check survey: how many points to measure, how accurately, and where.</source>
   <translation>Načrtuje kontrolno izmero: koliko točk izmeriti, kako natančno in kje.</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Give the DTM, an area or both, and the error you expect. The number of points follows from how well you want to know the mean error and σ. With a fixed number, you learn what it achieves.</source>
   <translation>Podajte DMR, območje ali oboje in pričakovano napako. Število točk sledi iz tega, kako dobro želite poznati povprečno napako in σ. Pri danem številu izveste, kaj z njim dosežete.</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Real errors are correlated, so nearby points partly repeat each other. Enter a correlation length to allow for that. To measure that length, choose the layout with close pairs.</source>
   <translation>Prave napake so korelirane, zato se bližnje točke delno ponavljajo. Vnesite korelacijsko dolžino, da se to upošteva. Za merjenje te dolžine izberite razporeditev z bližnjimi pari.</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Take the GPX or CSV file into the field, then give the measured points to “Accuracy assessment”.</source>
   <translation>Datoteko GPX ali CSV vzemite na teren, izmerjene točke pa nato podajte algoritmu »Ocena točnosti«.</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Area of interest</source>
   <translation>Območje</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Points go only inside these polygons. If empty: the whole DTM.</source>
   <translation>Točke so le znotraj teh poligonov. Če je prazno: ves DMR.</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Expected height error σ (height units)</source>
   <translation>Pričakovana višinska napaka σ (enote višine)</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>The DTM's stated RMSE, or your best guess. It decides how accurate the survey must be.</source>
   <translation>Navedeni RMSE za DMR ali vaša najboljša ocena. Določa, kako natančna mora biti izmera.</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Number of new points</source>
   <translation>Število novih točk</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>A fixed budget. If empty: as many as the wanted reliabilities need.</source>
   <translation>Dano število. Če je prazno: toliko, kot zahtevata želeni zanesljivosti.</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>How far the error stays alike: the a of exp(−h/a). 0 treats all points as independent.</source>
   <translation>Kako daleč napaka ostaja podobna: a v exp(−h/a). 0 šteje vse točke za neodvisne.</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Layout</source>
   <translation>Razporeditev</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>The first four are for checking a DTM. Ridges, valleys and peaks are for improving one.</source>
   <translation>Prve štiri so za kontrolo DMR. Grebeni, doline in vrhovi so za njegovo izboljšavo.</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Planned points</source>
   <translation>Načrtovane točke</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Numbered along a route, with coordinates and stratum.</source>
   <translation>Oštevilčene vzdolž poti, s koordinatami in stratumom.</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Waypoints (GPX)</source>
   <translation>Točke poti (GPX)</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>The points for a handheld receiver or a phone.</source>
   <translation>Točke za ročni sprejemnik ali telefon.</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Stakeout list (CSV)</source>
   <translation>Seznam za zakoličbo (CSV)</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Name, easting, northing, DTM height and code, for a field controller.</source>
   <translation>Ime, vzhodna in severna koordinata, višina DMR in koda, za terenski kontroler.</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Existing points in the area</source>
   <translation>Obstoječe točke na območju</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Points needed for the mean</source>
   <translation>Točke, potrebne za povprečje</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Points needed for σ</source>
   <translation>Točke, potrebne za σ</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Largest σ of the survey</source>
   <translation>Največji σ izmere</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Achieved reliability of the mean (%)</source>
   <translation>Dosežena zanesljivost povprečja (%)</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Achieved reliability of σ (%)</source>
   <translation>Dosežena zanesljivost σ (%)</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Evenly spread at random</source>
   <translation>Naključno, enakomerno razporejene</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Simple random</source>
   <translation>Enostavno naključno</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Stratified by slope or by strata</source>
   <translation>Stratificirano po naklonu ali stratumih</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Spread, with close pairs</source>
   <translation>Razporejene, z bližnjimi pari</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Ridges, valleys and peaks</source>
   <translation>Grebeni, doline in vrhovi</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Reliability of the mean (% of σ)</source>
   <translation>Zanesljivost povprečja (% od σ)</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Half the width of the confidence interval of the mean error. Halving it takes four times the points.</source>
   <translation>Polovica širine intervala zaupanja povprečne napake. Za prepolovitev je treba štirikrat več točk.</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Reliability of σ (% of σ)</source>
   <translation>Zanesljivost σ (% od σ)</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>The standard error of the measured σ.</source>
   <translation>Standardna napaka izmerjenega σ.</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>σ of the survey (height units)</source>
   <translation>σ izmere (enote višine)</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>The accuracy of your survey method. If empty, it is taken to be good enough.</source>
   <translation>Natančnost vaše metode izmere. Če je prazno, velja za zadostno.</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Strata</source>
   <translation>Stratumi</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Classes such as land cover, as a raster or polygons. If empty: classes of slope.</source>
   <translation>Razredi, na primer pokrovnost tal, kot raster ali poligoni. Če je prazno: razredi naklona.</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Stratum field</source>
   <translation>Polje stratuma</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>For polygons: the field with the class. If empty, each is a stratum.</source>
   <translation>Za poligone: polje z razredom. Če je prazno, je vsak poligon svoj stratum.</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Excluded areas</source>
   <translation>Izključena območja</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>No point goes in these polygons: water, buildings, closed land.</source>
   <translation>V teh poligonih ni nobene točke: vode, stavbe, zaprta zemljišča.</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Existing points</source>
   <translation>Obstoječe točke</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Points already measured. They count towards the number needed.</source>
   <translation>Že izmerjene točke. Štejejo v potrebno število.</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Smallest spacing (m)</source>
   <translation>Najmanjši razmik (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>No new point lies closer than this to any other point.</source>
   <translation>Nobena nova točka ni bližje kateri koli drugi.</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>Profile curvature</source>
   <translation>Profilna ukrivljenost</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>Plan curvature</source>
   <translation>Tlorisna ukrivljenost</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>Tangential curvature</source>
   <translation>Tangencialna ukrivljenost</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>Total curvature</source>
   <translation>Skupna ukrivljenost</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>Curvature uncertainty</source>
   <translation>Negotovost ukrivljenosti</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>Maps how uncertain the curvature of a DTM is, where it is surely convex, and its likeliest landforms.</source>
   <translation>Kartira, kako negotova je ukrivljenost DMR, kje je ta gotovo konveksen in katere so njegove najverjetnejše reliefne oblike.</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>Curvature is in 1/m and negative where convex; total curvature is in 1/m² and has no sign. The spread is the standard deviation, or for plan curvature, which has none, half the central 68.3 % interval. Where the spread exceeds the curvature, the DTM cannot tell convex from concave: larger cells help most.</source>
   <translation>Ukrivljenost je v 1/m in negativna, kjer je teren konveksen; skupna ukrivljenost je v 1/m² in nima predznaka. Razpršenost je standardni odklon, pri tlorisni ukrivljenosti, ki ga nima, pa polovica osrednjega intervala 68.3 %. Kjer razpršenost presega ukrivljenost, DMR ne loči konveksnega od konkavnega: najbolj pomagajo večje celice.</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>Curvature type</source>
   <translation>Vrsta ukrivljenosti</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>Profile is the bend down the slope, plan that of the contours, tangential that across the slope.</source>
   <translation>Profilna je upogib po pobočju navzdol, tlorisna upogib plastnic, tangencialna upogib prečno na pobočje.</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>Limit of a straight landform (1/m)</source>
   <translation>Meja ravne reliefne oblike (1/m)</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>A smaller profile or plan curvature counts as straight. 0.001 is a radius of 1 km.</source>
   <translation>Manjša profilna ali tlorisna ukrivljenost šteje za ravno. 0.001 je polmer 1 km.</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>Spread of curvature</source>
   <translation>Razpršenost ukrivljenosti</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>How uncertain the curvature is.</source>
   <translation>Kako negotova je ukrivljenost.</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>Curvature</source>
   <translation>Ukrivljenost</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>The curvature of the DTM as it is.</source>
   <translation>Ukrivljenost DMR, kakršen je.</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>Probability of being convex</source>
   <translation>Verjetnost konveksnosti</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>The probability of a negative curvature; for total curvature, of a negative Laplacian.</source>
   <translation>Verjetnost negativne ukrivljenosti; pri skupni ukrivljenosti negativne vrednosti Laplaceovega operatorja.</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>Likeliest landform</source>
   <translation>Najverjetnejša reliefna oblika</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>1–9: convex, straight and concave in profile, and within each the same in plan.</source>
   <translation>1–9: konveksna, ravna in konkavna v profilu, znotraj vsake pa enako v tlorisu.</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>Probability of the likeliest landform</source>
   <translation>Verjetnost najverjetnejše reliefne oblike</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>The share of the simulated terrains that have that landform.</source>
   <translation>Delež simuliranih terenov s to reliefno obliko.</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>Mean spread of curvature</source>
   <translation>Povprečna razpršenost ukrivljenosti</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>{curvature}, spread</source>
   <translation>{curvature}, razpršenost</translation>
  </message>
  <message>
   <location filename="../algorithms/denoise_dtm.py" />
   <source>Denoise a DTM</source>
   <translation>Odstranitev šuma iz DMR</translation>
  </message>
  <message>
   <location filename="../algorithms/denoise_dtm.py" />
   <source>Takes the noise out of a drone or radar DTM, and describes the error that remains.</source>
   <translation>Odstrani šum iz DMR, posnetega z dronom ali radarjem, in opiše preostalo napako.</translation>
  </message>
  <message>
   <location filename="../algorithms/denoise_dtm.py" />
   <source>Simulating error on a DTM that already contains it makes slopes too steep and viewsheds too small. This filter smooths plains and keeps ridges. A smooth DTM, whose error is missing detail, comes back nearly unchanged.</source>
   <translation>Simuliranje napake na DMR, ki jo že vsebuje, da prestrme naklone in premajhna območja vidnosti. Ta filter zgladi ravnine in ohrani grebene. Gladek DMR, katerega napaka so manjkajoče podrobnosti, ostane skoraj nespremenjen.</translation>
  </message>
  <message>
   <location filename="../algorithms/denoise_dtm.py" />
   <source>Survey points are optional: they help to tell noise from real roughness. Afterwards, give the denoised DTM and the remaining error model to any algorithm that propagates error.</source>
   <translation>Izmerjene točke niso obvezne: pomagajo ločiti šum od prave hrapavosti. DMR brez šuma in model preostale napake nato podajte kateremu koli algoritmu, ki prenaša napako.</translation>
  </message>
  <message>
   <location filename="../algorithms/denoise_dtm.py" />
   <source>Noise share (0–1)</source>
   <translation>Delež šuma (0–1)</translation>
  </message>
  <message>
   <location filename="../algorithms/denoise_dtm.py" />
   <source>The share of the error's variance that is noise in the DTM; the rest is missing detail. If empty, it is estimated.</source>
   <translation>Delež variance napake, ki je šum v DMR; ostalo so manjkajoče podrobnosti. Če je prazno, se oceni.</translation>
  </message>
  <message>
   <location filename="../algorithms/denoise_dtm.py" />
   <source>Denoised DTM</source>
   <translation>DMR brez šuma</translation>
  </message>
  <message>
   <location filename="../algorithms/denoise_dtm.py" />
   <source>The best estimate of the ground, without the noise and the bias.</source>
   <translation>Najboljša ocena terena, brez šuma in sistematične napake.</translation>
  </message>
  <message>
   <location filename="../algorithms/denoise_dtm.py" />
   <source>Remaining sd</source>
   <translation>Preostali sd</translation>
  </message>
  <message>
   <location filename="../algorithms/denoise_dtm.py" />
   <source>The standard deviation of the denoised heights. Other algorithms take it as their raster of σ.</source>
   <translation>Standardni odklon višin po odstranitvi šuma. Drugi algoritmi ga sprejmejo kot raster σ.</translation>
  </message>
  <message>
   <location filename="../algorithms/denoise_dtm.py" />
   <source>Remaining error model</source>
   <translation>Model preostale napake</translation>
  </message>
  <message>
   <location filename="../algorithms/denoise_dtm.py" />
   <source>The error model of the denoised DTM.</source>
   <translation>Model napake DMR brez šuma.</translation>
  </message>
  <message>
   <location filename="../algorithms/denoise_dtm.py" />
   <source>Removed noise</source>
   <translation>Odstranjeni šum</translation>
  </message>
  <message>
   <location filename="../algorithms/denoise_dtm.py" />
   <source>What the filter took out of the DTM.</source>
   <translation>Kar je filter odstranil iz DMR.</translation>
  </message>
  <message>
   <location filename="../algorithms/denoise_dtm.py" />
   <source>Noise share used</source>
   <translation>Uporabljeni delež šuma</translation>
  </message>
  <message>
   <location filename="../algorithms/fractal_dimension.py" />
   <source>Fractal dimension</source>
   <translation>Fraktalna dimenzija</translation>
  </message>
  <message>
   <location filename="../algorithms/fractal_dimension.py" />
   <source>Measures how rough lines or a surface are, as one number that does not depend on their size.</source>
   <translation>Izmeri hrapavost linij ali ploskve z enim številom, ki ni odvisno od njihove velikosti.</translation>
  </message>
  <message>
   <location filename="../algorithms/fractal_dimension.py" />
   <source>Give either lines, such as a contour or a shore, or a DTM. Lines run from 1 (smooth) to 2, and surfaces from 2 to 3. All features count as one shape, so select one to measure it alone.</source>
   <translation>Podajte bodisi linije, na primer plastnico ali obalo, bodisi DMR. Linije imajo od 1 (gladke) do 2, ploskve od 2 do 3. Vsi elementi štejejo za eno obliko, zato izberite enega, če želite izmeriti samo tega.</translation>
  </message>
  <message>
   <location filename="../algorithms/fractal_dimension.py" />
   <source>Real terrain is fractal over a limited range only. Compare dimensions at the same scales.</source>
   <translation>Pravi teren je fraktalen le v omejenem razponu. Dimenzije primerjajte pri istih merilih.</translation>
  </message>
  <message>
   <location filename="../algorithms/fractal_dimension.py" />
   <source>Lines</source>
   <translation>Linije</translation>
  </message>
  <message>
   <location filename="../algorithms/fractal_dimension.py" />
   <source>Lines, or polygons for their outlines.</source>
   <translation>Linije ali poligoni zaradi svojih obrisov.</translation>
  </message>
  <message>
   <location filename="../algorithms/fractal_dimension.py" />
   <source>DTM</source>
   <translation>DMR</translation>
  </message>
  <message>
   <location filename="../algorithms/fractal_dimension.py" />
   <source>A surface to measure in place of lines.</source>
   <translation>Ploskev, ki se izmeri namesto linij.</translation>
  </message>
  <message>
   <location filename="../algorithms/fractal_dimension.py" />
   <source>Smallest scale (m)</source>
   <translation>Najmanjše merilo (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/fractal_dimension.py" />
   <source>If empty: about the usual distance between vertices, or one cell.</source>
   <translation>Če je prazno: približno običajna razdalja med lomnimi točkami ali ena celica.</translation>
  </message>
  <message>
   <location filename="../algorithms/fractal_dimension.py" />
   <source>Largest scale (m)</source>
   <translation>Največje merilo (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/fractal_dimension.py" />
   <source>If empty: at most an eighth of the lines' extent, or 16 times the smallest scale for a DTM.</source>
   <translation>Če je prazno: največ osmina obsega linij, za DMR pa 16-kratnik najmanjšega merila.</translation>
  </message>
  <message>
   <location filename="../algorithms/fractal_dimension.py" />
   <source>Measurements by scale</source>
   <translation>Meritve po merilih</translation>
  </message>
  <message>
   <location filename="../algorithms/fractal_dimension.py" />
   <source>The number of boxes of each size, or the semivariance at each distance.</source>
   <translation>Število kvadratov vsake velikosti ali semivarianca pri vsaki razdalji.</translation>
  </message>
  <message>
   <location filename="../algorithms/fractal_dimension.py" />
   <source>Give either lines (INPUT) or a DTM (DTM), and not both.</source>
   <translation>Podajte linije (INPUT) ali DMR (DTM), ne pa obojega.</translation>
  </message>
  <message>
   <location filename="../algorithms/grid_points.py" />
   <source>Grid points</source>
   <translation>Interpolacija točk v mrežo</translation>
  </message>
  <message>
   <location filename="../algorithms/grid_points.py" />
   <source>Makes a DTM, or any other raster surface, from points, by one of thirteen methods.</source>
   <translation>Iz točk izdela DMR ali katero koli drugo rastrsko ploskev po eni od trinajstih metod.</translation>
  </message>
  <message>
   <location filename="../algorithms/grid_points.py" />
   <source>Choose the points, their value and a method; the rest has defaults. For dense lidar, take triangulation or natural neighbour. For sparse heights, take a radial basis or minimum curvature. For noisy values, take a local polynomial. “Compare interpolators” finds out which is best on your own points.</source>
   <translation>Izberite točke, njihovo vrednost in metodo; ostalo ima privzete vrednosti. Za gost lidar vzemite triangulacijo ali naravnega soseda. Za redke višine vzemite radialne bazne funkcije ali najmanjšo ukrivljenost. Za vrednosti s šumom vzemite lokalni polinom. »Primerjava interpolacij« ugotovi, katera je najboljša za vaše točke.</translation>
  </message>
  <message>
   <location filename="../algorithms/grid_points.py" />
   <source>The two regressions on covariates predict the value from other rasters. Data metrics map the points themselves: their number, density, extremes, spread or distance.</source>
   <translation>Obe regresiji na sospremenljivke napovesta vrednost iz drugih rastrov. Metrike podatkov kartirajo točke same: njihovo število, gostoto, skrajne vrednosti, razpršenost ali oddaljenost.</translation>
  </message>
  <message>
   <location filename="../algorithms/grid_points.py" />
   <source>Far from the points any surface is a guess: a search radius or a mask leaves such cells as nodata. For a map of the error as well, use “Kriging”.</source>
   <translation>Daleč od točk je vsaka ploskev ugibanje: polmer iskanja ali maska pusti take celice brez podatka. Če želite še karto napake, uporabite »Krigiranje«.</translation>
  </message>
  <message>
   <location filename="../algorithms/grid_points.py" />
   <source>Each method's own settings are among the advanced parameters.</source>
   <translation>Nastavitve posameznih metod so med naprednimi parametri.</translation>
  </message>
  <message>
   <location filename="../algorithms/grid_points.py" />
   <source>For the regressions on covariates: rasters that help to predict the value.</source>
   <translation>Za regresiji na sospremenljivke: rastri, ki pomagajo napovedati vrednost.</translation>
  </message>
  <message>
   <location filename="../algorithms/grid_points.py" />
   <source>Surface</source>
   <translation>Ploskev</translation>
  </message>
  <message>
   <location filename="../algorithms/grid_points.py" />
   <source>The value at the centre of each cell.</source>
   <translation>Vrednost v središču vsake celice.</translation>
  </message>
  <message>
   <location filename="../algorithms/grid_points.py" />
   <source>“{method}” does not use the covariates.</source>
   <translation>Metoda »{method}« ne uporablja sospremenljivk.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Import survey points</source>
   <translation>Uvoz izmerjenih točk</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Makes a layer of points with heights from a survey file: CSV, TSV, XYZ, a point listing, XLSX or ODS.</source>
   <translation>Izdela sloj točk z višinami iz datoteke izmere: CSV, TSV, XYZ, seznam točk, XLSX ali ODS.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Separators, decimal commas, title rows, the encoding and the columns are detected. Give the DTM if you have it: it supplies the CRS, and shows whether X is the easting or the northing.</source>
   <translation>Ločila, decimalne vejice, naslovne vrstice, kodiranje in stolpci se zaznajo sami. Podajte DMR, če ga imate: da CRS in pokaže, ali je X vzhodna ali severna koordinata.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>The log says which columns were taken, and gives the line numbers of rows that were skipped.</source>
   <translation>Dnevnik pove, kateri stolpci so bili uporabljeni, in navede številke preskočenih vrstic.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Survey files</source>
   <translation>Datoteke izmere</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>All files</source>
   <translation>Vse datoteke</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>The column's name, or its position counted from 1. If empty, it is detected.</source>
   <translation>Ime stolpca ali njegova zaporedna številka, šteto od 1. Če je prazno, se zazna.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Survey file</source>
   <translation>Datoteka izmere</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>A text file or a spreadsheet with a row for each point.</source>
   <translation>Besedilna datoteka ali preglednica z vrstico za vsako točko.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>The terrain model that the points should lie on.</source>
   <translation>Model reliefa, na katerem naj bi točke ležale.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>CRS of the file</source>
   <translation>CRS datoteke</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>If empty: the DTM's, or WGS 84 for columns named longitude and latitude.</source>
   <translation>Če je prazno: kot pri DMR ali WGS 84 za stolpca, imenovana po geografski dolžini in širini.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Easting or longitude column</source>
   <translation>Stolpec vzhodne koordinate ali geografske dolžine</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Northing or latitude column</source>
   <translation>Stolpec severne koordinate ali geografske širine</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Height column</source>
   <translation>Stolpec višine</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Sheet</source>
   <translation>List</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>A name or a number. If empty: the first sheet with points.</source>
   <translation>Ime ali številka. Če je prazno: prvi list s točkami.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Decimal mark</source>
   <translation>Decimalno ločilo</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Needed only if a number such as 1,234 can be read in two ways.</source>
   <translation>Potrebno le, če je število, kot je 1,234, mogoče prebrati na dva načina.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Automatic</source>
   <translation>Samodejno</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Decimal point</source>
   <translation>Decimalna pika</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Decimal comma</source>
   <translation>Decimalna vejica</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Encoding</source>
   <translation>Kodiranje</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Such as cp1250 or cp1252. If empty, it is detected.</source>
   <translation>Na primer cp1250 ali cp1252. Če je prazno, se zazna.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Survey points</source>
   <translation>Izmerjene točke</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Points with Z, and the file's other columns.</source>
   <translation>Točke z Z in drugi stolpci datoteke.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Points imported</source>
   <translation>Uvožene točke</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Rows skipped</source>
   <translation>Preskočene vrstice</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>{parameter} is needed.</source>
   <translation>Potreben je parameter {parameter}.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Points read from “{name}”: {count:,}, with the values of “{field}”.</source>
   <translation>Prebranih točk iz »{name}«: {count:,}, z vrednostmi polja »{field}«.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>The coordinate system “{crs}” is not understood: {reason}</source>
   <translation>Koordinatni sistem »{crs}« ni prepoznan: {reason}</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>give a code such as EPSG:32633</source>
   <translation>podajte kodo, kot je EPSG:32633</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>The points have no CRS. Give the CRS or the DTM, or assign a CRS to the layer.</source>
   <translation>Točke nimajo CRS. Podajte CRS ali DMR ali pa sloju dodelite CRS.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>The coordinates in “{name}” are not longitudes and latitudes, as {crs} needs. Set the file's CRS.</source>
   <translation>Koordinate v »{name}« niso geografske dolžine in širine, kot zahteva {crs}. Nastavite CRS datoteke.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>No point of “{name}” lies on the DTM; the first is at {x:.10g}, {y:.10g}. Set the file's CRS, or its columns with X_FIELD and Y_FIELD.</source>
   <translation>Nobena točka iz »{name}« ne leži na DMR; prva je na {x:.10g}, {y:.10g}. Nastavite CRS datoteke ali njena stolpca z X_FIELD in Y_FIELD.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Points that lie off the DTM, and are kept: {count:,}.</source>
   <translation>Točk zunaj DMR, ki so ohranjene: {count:,}.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Kriging</source>
   <translation>Krigiranje</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Makes a raster from points, with a map of how uncertain each cell is.</source>
   <translation>Iz točk izdela raster s karto negotovosti vsake celice.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Points and a field are enough: the variogram, the neighbourhood and the grid are then chosen for you, and the log says how. Rasters that go with the value, such as height for temperature, can be added as covariates.</source>
   <translation>Dovolj so točke in polje: variogram, soseščina in mreža se nato izberejo sami, dnevnik pa pove, kako. Rastre, povezane z vrednostjo, kot je višina s temperaturo, lahko dodate kot sospremenljivke.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>The true value lies within 1.645 sd of the result in about 9 cells of 10. The report tests that by estimating each point from the others: the standardised RMSE should be near 1.</source>
   <translation>Prava vrednost je znotraj 1.645 sd od rezultata v približno 9 celicah od 10. Poročilo to preveri tako, da vsako točko oceni iz drugih: standardizirani RMSE naj bo blizu 1.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Kind of kriging</source>
   <translation>Vrsta krigiranja</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Ordinary suits most data. Simple needs a known mean. A drift follows a steady rise across the area.</source>
   <translation>Običajno ustreza večini podatkov. Enostavno zahteva znano povprečje. Drift sledi enakomernemu naraščanju čez območje.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Ordinary</source>
   <translation>Običajno</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Simple</source>
   <translation>Enostavno</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Linear drift</source>
   <translation>Linearni drift</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Quadratic drift</source>
   <translation>Kvadratni drift</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Rasters that help to predict the value. They become an external drift.</source>
   <translation>Rastri, ki pomagajo napovedati vrednost. Postanejo zunanji drift.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Kriged surface</source>
   <translation>Krigirana ploskev</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>The estimate for each cell.</source>
   <translation>Ocena za vsako celico.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Kriging sd</source>
   <translation>Sd krigiranja</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>The standard deviation of each estimate's error.</source>
   <translation>Standardni odklon napake vsake ocene.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Each point estimated from the others. The residual is predicted − observed.</source>
   <translation>Vsaka točka, ocenjena iz drugih. Odstopanje je napovedano − opazovano.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Mean error in cross-validation</source>
   <translation>Povprečna napaka v navzkrižnem preverjanju</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>RMSE in cross-validation</source>
   <translation>RMSE v navzkrižnem preverjanju</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Standardised RMSE in cross-validation</source>
   <translation>Standardizirani RMSE v navzkrižnem preverjanju</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>The error of the kriged surface. To propagate it, give this file, and the kriging sd as the σ raster.</source>
   <translation>Napaka krigirane ploskve. Za njen prenos podajte to datoteko in sd krigiranja kot raster σ.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Share of the covariates' variance to keep (0–1)</source>
   <translation>Ohranjeni delež variance sospremenljivk (0–1)</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Replaces many related covariates by their first principal components. Empty: all are used.</source>
   <translation>Veliko povezanih sospremenljivk nadomesti z njihovimi prvimi glavnimi komponentami. Prazno: uporabijo se vse.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Known mean (value units)</source>
   <translation>Znano povprečje (enote vrednosti)</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>For simple kriging; after the logarithm, the mean of the logarithms. Empty: that of the points.</source>
   <translation>Za enostavno krigiranje; po logaritmiranju povprečje logaritmov. Prazno: povprečje točk.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Secondary points</source>
   <translation>Sekundarne točke</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>For cokriging: a related variable that is measured at more places.</source>
   <translation>Za kokrigiranje: povezana spremenljivka, izmerjena na več mestih.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Secondary value field</source>
   <translation>Polje sekundarne vrednosti</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>The related variable.</source>
   <translation>Povezana spremenljivka.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Neighbours</source>
   <translation>Sosedje</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>How many of the nearest points each cell uses; 0 for all. Empty: a choice that leaves no steps.</source>
   <translation>Koliko najbližjih točk uporabi vsaka celica; 0 za vse. Prazno: izbira, ki ne pušča stopnic.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Search radius (m)</source>
   <translation>Polmer iskanja (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Points further away are not used, and a cell with none is nodata. Empty or 0: no limit.</source>
   <translation>Bolj oddaljene točke se ne uporabijo, celica brez točk pa ostane brez podatka. Prazno ali 0: brez omejitve.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Block size (m)</source>
   <translation>Velikost bloka (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Estimates the mean of a square of this side round each cell's centre. Empty or 0: the centre itself.</source>
   <translation>Oceni povprečje kvadrata s to stranico okoli središča vsake celice. Prazno ali 0: središče samo.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Measurement error σ (value units)</source>
   <translation>Merska napaka σ (enote vrednosti)</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>This part of the nugget is noise: it is smoothed away, and left out of the sd map.</source>
   <translation>Ta del učinka zrna je šum: zgladi se in ni vključen v karto sd.</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Error model without a survey</source>
   <translation>Model napake brez izmere</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Estimates a DTM's error from its specification, or from how it was made, without check points.</source>
   <translation>Oceni napako DMR iz njegove specifikacije ali načina izdelave, brez kontrolnih točk.</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Choose what you know and enter its value. Koppe's rule is for DTMs from topographic maps. Ackermann's and Li's are for heights measured on a grid, and add the error of interpolation.</source>
   <translation>Izberite, kaj veste, in vnesite vrednost. Koppejevo pravilo je za DMR iz topografskih kart. Ackermannovo in Lijevo sta za višine, merjene v mreži, in dodata napako interpolacije.</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Give the error model file to any algorithm that propagates error. With Li's rule, give the σ raster as well. No rule tells the correlation length: try a few cells and a few dozen, and compare.</source>
   <translation>Datoteko modela napake podajte kateremu koli algoritmu, ki prenaša napako. Pri Lijevem pravilu podajte še raster σ. Nobeno pravilo ne da korelacijske dolžine: poskusite z nekaj celicami in z nekaj deset ter primerjajte.</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>For Koppe's rule, σ = A + B·tan(slope): overrides the value of the map series.</source>
   <translation>Za Koppejevo pravilo, σ = A + B·tan(naklon): nadomesti vrednost serije kart.</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>What is known</source>
   <translation>Kaj je znano</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>The source of σ, and what the value below means.</source>
   <translation>Vir σ in pomen spodnje vrednosti.</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Its value (height units)</source>
   <translation>Njegova vrednost (enote višine)</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>The stated accuracy, the contour interval, the flying height above the ground, or the σ of the measured heights. Koppe's rule needs none.</source>
   <translation>Navedena točnost, ekvidistanca, višina leta nad terenom ali σ izmerjenih višin. Koppejevo pravilo je ne potrebuje.</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Map series (Koppe)</source>
   <translation>Serija kart (Koppe)</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>The standard that the source map follows.</source>
   <translation>Standard, po katerem je izdelana izvorna karta.</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Terrain (Ackermann)</source>
   <translation>Teren (Ackermann)</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>How much the ground varies between the measured heights.</source>
   <translation>Koliko se teren spreminja med izmerjenimi višinami.</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Flat</source>
   <translation>Raven</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Medium</source>
   <translation>Srednji</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Rough</source>
   <translation>Razgiban</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>How far the error stays alike: the a of exp(−h/a). 0 means uncorrelated.</source>
   <translation>Kako daleč napaka ostaja podobna: a v exp(−h/a). 0 pomeni brez korelacije.</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>σ per flying height (‰)</source>
   <translation>σ glede na višino leta (‰)</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>For photogrammetry: 0.1 in good conditions, 0.15 in usual ones.</source>
   <translation>Za fotogrametrijo: 0.1 v dobrih razmerah, 0.15 v običajnih.</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Koppe's A (height units)</source>
   <translation>Koppejev A (enote višine)</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Koppe's B (height units)</source>
   <translation>Koppejev B (enote višine)</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Spacing of the measured heights (m)</source>
   <translation>Razmik izmerjenih višin (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>For Ackermann's and Li's rules. If empty: the DTM's cell size.</source>
   <translation>Za Ackermannovo in Lijevo pravilo. Če je prazno: velikost celice DMR.</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Breaklines were measured</source>
   <translation>Izmerjene so bile lomne linije</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>For Li's rule: ridges and edges were measured too.</source>
   <translation>Za Lijevo pravilo: izmerjeni so bili tudi grebeni in robovi.</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Height error σ</source>
   <translation>Višinska napaka σ</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>The σ of each cell.</source>
   <translation>σ vsake celice.</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>For the algorithms that propagate error.</source>
   <translation>Za algoritme, ki prenašajo napako.</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Mean σ</source>
   <translation>Povprečni σ</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>The error model file cannot hold Li's rule, so it has one σ, the root mean square. To use the σ of each cell, give the σ raster as SIGMA_RASTER together with the file.</source>
   <translation>Datoteka modela napake ne more vsebovati Lijevega pravila, zato ima en sam σ, srednji kvadratni. Za uporabo σ vsake celice skupaj z datoteko podajte raster σ kot SIGMA_RASTER.</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>The model is uncorrelated, which overstates the error of slopes and views. Set CORRELATION_LENGTH if you can.</source>
   <translation>Model je brez korelacije, kar preceni napako naklonov in vidnosti. Če lahko, nastavite CORRELATION_LENGTH.</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Stated RMSE</source>
   <translation>Navedeni RMSE</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Stated LE90</source>
   <translation>Navedeni LE90</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Stated LE95</source>
   <translation>Navedeni LE95</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Contour interval</source>
   <translation>Ekvidistanca</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Flying height (photogrammetry)</source>
   <translation>Višina leta (fotogrametrija)</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Measuring σ and terrain (Ackermann)</source>
   <translation>Merski σ in teren (Ackermann)</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Measuring σ and slope (Li)</source>
   <translation>Merski σ in naklon (Li)</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Germany</source>
   <translation>Nemčija</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Switzerland</source>
   <translation>Švica</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>USA</source>
   <translation>ZDA</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Koppe's rule does not use {parameter}.</source>
   <translation>Koppejevo pravilo ne uporablja {parameter}.</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>{parameter} is needed for “{source}”.</source>
   <translation>Za »{source}« je potreben parameter {parameter}.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Probability viewshed</source>
   <translation>Verjetnostna analiza vidnosti</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Maps how likely each place is to be seen from one or more observers, given the DTM's error.</source>
   <translation>Kartira, kako verjetno vsako mesto vidi eden ali več opazovalcev, glede na napako DMR.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Click the observer on the map, or choose a layer of observers. To find where a mast can be seen from, put the observer on the mast, at its height, and set the target height to eye level.</source>
   <translation>Kliknite opazovalca na karti ali izberite sloj opazovalcev. Če iščete, od kod se vidi stolp, postavite opazovalca na stolp, na njegovo višino, višino cilja pa nastavite na višino oči.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>The result is the share of possible terrains on which a cell is seen by at least one observer: near 1 it is surely seen, near 0 surely hidden, and in between the DTM cannot tell. Cells beyond the radius are nodata. Trees and buildings count only if the DTM includes them.</source>
   <translation>Rezultat je delež možnih terenov, na katerih celico vidi vsaj en opazovalec: blizu 1 je gotovo vidna, blizu 0 gotovo skrita, vmes pa tega iz DMR ni mogoče reči. Celice zunaj polmera so brez podatka. Drevesa in stavbe štejejo le, če jih DMR vsebuje.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Visible area without error (m²)</source>
   <translation>Vidna površina brez napake (m²)</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Mean visible area (m²)</source>
   <translation>Povprečna vidna površina (m²)</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Visible area, lower end of the interval (m²)</source>
   <translation>Vidna površina, spodnja meja intervala (m²)</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Visible area, upper end of the interval (m²)</source>
   <translation>Vidna površina, zgornja meja intervala (m²)</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Runs used</source>
   <translation>Uporabljene ponovitve</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Observer</source>
   <translation>Opazovalec</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>One observer: click it on the map. It stands at the centre of that cell.</source>
   <translation>En opazovalec: kliknite ga na karti. Stoji v središču tiste celice.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Observers</source>
   <translation>Opazovalci</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>In place of one observer: a layer of them, in any CRS.</source>
   <translation>Namesto enega opazovalca: sloj opazovalcev v poljubnem CRS.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Observer height (height units)</source>
   <translation>Višina opazovalca (enote višine)</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>The height of the eye above the ground.</source>
   <translation>Višina očesa nad terenom.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Field of observer heights</source>
   <translation>Polje višin opazovalcev</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Each observer's own height. Where it is empty, the observer height above is used.</source>
   <translation>Lastna višina vsakega opazovalca. Kjer je prazna, se uporabi zgornja višina opazovalca.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Observer heights are absolute</source>
   <translation>Višine opazovalcev so absolutne</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>They are measured from the DTM's datum, not from the ground, and do not share its error.</source>
   <translation>Merijo se od datuma DMR, ne od terena, in si ne delijo njegove napake.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Radius (m)</source>
   <translation>Polmer (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>How far the observers look; 0 means no limit. On a large DTM it saves much time.</source>
   <translation>Kako daleč opazovalci gledajo; 0 pomeni brez omejitve. Na velikem DMR prihrani veliko časa.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Target height (height units)</source>
   <translation>Višina cilja (enote višine)</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>The height above the ground of what is to be seen in each cell.</source>
   <translation>Višina nad terenom tistega, kar naj se v vsaki celici vidi.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Allow for the Earth's curvature</source>
   <translation>Upoštevaj ukrivljenost Zemlje</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>With usual refraction, it lowers the ground by 7 cm at 1 km and by 7 m at 10 km.</source>
   <translation>Pri običajni refrakciji zniža teren za 7 cm na 1 km in za 7 m na 10 km.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Refraction coefficient</source>
   <translation>Koeficient refrakcije</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>The share of the curvature that the air makes up for: 1/7 for light, 0.25 for radio.</source>
   <translation>Delež ukrivljenosti, ki ga izravna zrak: 1/7 za svetlobo, 0.25 za radijske valove.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Tolerance (0–1)</source>
   <translation>Toleranca (0–1)</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Stop once no probability has a larger standard error; the runs above are then a cap. 0.05 takes about 100 runs, 0.01 about 2,500.</source>
   <translation>Ustavi se, ko nobena verjetnost nima večje standardne napake; zgornje število ponovitev je tedaj največje. 0.05 zahteva okoli 100 ponovitev, 0.01 okoli 2500.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Probability of being seen</source>
   <translation>Verjetnost vidnosti</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>The probability that at least one observer sees the cell.</source>
   <translation>Verjetnost, da celico vidi vsaj en opazovalec.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Viewshed without error</source>
   <translation>Vidnost brez napake</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>1 where the cell is seen on the DTM as it is, else 0.</source>
   <translation>1, kjer je celica vidna na DMR, kakršen je, sicer 0.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Expected number of observers</source>
   <translation>Pričakovano število opazovalcev</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>How many observers see the cell, on average.</source>
   <translation>Koliko opazovalcev v povprečju vidi celico.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Standard error of the probability</source>
   <translation>Standardna napaka verjetnosti</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>The sampling noise in the probability. More runs make it smaller.</source>
   <translation>Šum vzorčenja v verjetnosti. Več ponovitev ga zmanjša.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Hidden</source>
   <translation>Skrito</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Seen</source>
   <translation>Vidno</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>Propagate through any algorithm</source>
   <translation>Prenos napake skozi poljuben algoritem</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>Runs any algorithm or model on many possible terrains, and shows how much its result varies.</source>
   <translation>Izvede poljuben algoritem ali model na mnogih možnih terenih in pokaže, koliko se rezultat spreminja.</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>Give the algorithm's id, such as native:rastersurfacevolume; the toolbox shows it when you hover over an algorithm. To set its other inputs, fill in its own dialog, choose Advanced ▸ Copy as JSON (QGIS 3.24 on) and paste that here. Its outputs are never written to the paths in that text.</source>
   <translation>Podajte id algoritma, na primer native:rastersurfacevolume; orodjarna ga pokaže, ko miško zadržite nad algoritmom. Za druge vhode izpolnite njegovo pogovorno okno, izberite Napredno ▸ Kopiraj kot JSON (od QGIS 3.24) in to prilepite sem. Njegovi izhodi se nikoli ne zapišejo na poti iz tega besedila.</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>A raster result gives maps of its standard deviation, its mean and the probability of being above a threshold. A number gives its mean, standard deviation and interval in the log and the report. Directions and class codes cannot be averaged: turn them into 0 or 1 in a model first.</source>
   <translation>Rastrski rezultat da karte standardnega odklona, povprečja in verjetnosti, da je nad pragom. Število da povprečje, standardni odklon in interval v dnevniku in poročilu. Smeri in kod razredov ni mogoče povprečiti: najprej jih v modelu pretvorite v 0 ali 1.</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>Mean of the result</source>
   <translation>Povprečje rezultata</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>Standard deviation of the result</source>
   <translation>Standardni odklon rezultata</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>Lower end of the interval</source>
   <translation>Spodnja meja intervala</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>Upper end of the interval</source>
   <translation>Zgornja meja intervala</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>Probability that a number is above the threshold</source>
   <translation>Verjetnost, da je število nad pragom</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>Mean standard deviation of a raster's cells</source>
   <translation>Povprečni standardni odklon celic rastra</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>The result is a number, so no rasters are written.</source>
   <translation>Rezultat je število, zato se rastri ne zapišejo.</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>Algorithm or model</source>
   <translation>Algoritem ali model</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>An id such as native:slope or model:flood, or the path of a .model3 file.</source>
   <translation>Id, kot je native:slope ali model:flood, ali pot do datoteke .model3.</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>Its other parameters (JSON)</source>
   <translation>Njegovi drugi parametri (JSON)</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>What “Copy as JSON” gives, a JSON object of names and values, or the path of a file with either.</source>
   <translation>Kar da »Kopiraj kot JSON«, objekt JSON z imeni in vrednostmi ali pot do datoteke z enim od obojega.</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>Its result</source>
   <translation>Njegov rezultat</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>The name of a raster or number output, such as VOLUME. Needed only if there are several.</source>
   <translation>Ime rastrskega ali številskega izhoda, na primer VOLUME. Potrebno le, če jih je več.</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>Its parameter for the DTM</source>
   <translation>Njegov parameter za DMR</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>Needed only if it takes several rasters. Separate several names with commas.</source>
   <translation>Potreben le, če sprejme več rastrov. Več imen ločite z vejicami.</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>Threshold (the result's units)</source>
   <translation>Prag (enote rezultata)</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>The probability of a result above this value is worked out.</source>
   <translation>Izračuna se verjetnost rezultata nad to vrednostjo.</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>How much each cell of a raster result varies between runs.</source>
   <translation>Koliko se vsaka celica rastrskega rezultata spreminja med ponovitvami.</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>Mean</source>
   <translation>Povprečje</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>The mean of each cell over the runs.</source>
   <translation>Povprečje vsake celice čez ponovitve.</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>Probability above the threshold</source>
   <translation>Verjetnost nad pragom</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>The share of runs in which a cell is above the threshold.</source>
   <translation>Delež ponovitev, v katerih je celica nad pragom.</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>{name}: probability above {threshold:.10g}</source>
   <translation>{name}: verjetnost nad {threshold:.10g}</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>{name}: standard deviation</source>
   <translation>{name}: standardni odklon</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>{name}: mean</source>
   <translation>{name}: povprečje</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>Sample data</source>
   <translation>Vzorčni podatki</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>Makes an imaginary landscape on which to try every algorithm, and to check its answers.</source>
   <translation>Izdela izmišljeno pokrajino, na kateri lahko preizkusite vsak algoritem in preverite njegove odgovore.</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>You get a DTM of ridges, valleys and a plain in 10 m cells, the true ground, a survey of that ground, three observers and the DTM's error model: σ = 1 m, with a correlation length of 80 m.</source>
   <translation>Dobite DMR z grebeni, dolinami in ravnino v celicah 10 m, pravi teren, izmero tega terena, tri opazovalce in model napake DMR: σ = 1 m s korelacijsko dolžino 80 m.</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>Next, run “Slope uncertainty” on the DTM with those two values, or “Accuracy assessment” with the survey.</source>
   <translation>Nato na DMR zaženite algoritem »Negotovost naklona« s tema vrednostma ali »Ocena točnosti« z izmerjenimi točkami.</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>Size (cells a side)</source>
   <translation>Velikost (celic na stranico)</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>The DTM is square.</source>
   <translation>DMR je kvadraten.</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>Kind of error</source>
   <translation>Vrsta napake</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>Missing detail gives a smooth DTM, as from contours. Noise gives a grainy one, to denoise.</source>
   <translation>Manjkajoče podrobnosti dajo gladek DMR, kot iz plastnic. Šum da zrnatega, za odstranjevanje šuma.</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>Missing detail</source>
   <translation>Manjkajoče podrobnosti</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>Noise</source>
   <translation>Šum</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>Sample DTM</source>
   <translation>Vzorčni DMR</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>The terrain model, with its error.</source>
   <translation>Model reliefa s svojo napako.</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>True ground</source>
   <translation>Pravi teren</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>The heights without error.</source>
   <translation>Višine brez napake.</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>True heights, in the field “z”.</source>
   <translation>Prave višine v polju »z«.</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>Places for viewsheds, with their height above ground in the field “height”.</source>
   <translation>Mesta za analizo vidnosti, z višino nad terenom v polju »height«.</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>The model that the error was drawn from.</source>
   <translation>Model, iz katerega je bila napaka izžrebana.</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>Summit</source>
   <translation>Vrh</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>Foothill</source>
   <translation>Vznožje</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>Plain</source>
   <translation>Ravnina</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>Sampling spacing</source>
   <translation>Razmik vzorčenja</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>Finds how far apart measurements on a square grid may be, for a map or a mean of a given accuracy.</source>
   <translation>Poišče, kako narazen smejo biti meritve v kvadratni mreži za karto ali povprečje dane natančnosti.</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>Give the variogram of what you will measure, such as a file from “Variogram” on a pilot survey or on similar ground, and a target. With an area, the points are laid out too.</source>
   <translation>Podajte variogram tega, kar boste merili, na primer datoteko algoritma »Variogram« s poskusne izmere ali podobnega terena, in cilj. Z območjem se točke tudi razporedijo.</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>For the worst point, the target is the kriging standard deviation midway between four points. For the mean of the area, it is the ± margin of that mean. The report shows what a finer or coarser grid would give.</source>
   <translation>Za najslabšo točko je cilj standardni odklon krigiranja sredi med štirimi točkami. Za povprečje območja je to ± meja napake tega povprečja. Poročilo pokaže, kaj bi dala gostejša ali redkejša mreža.</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>Target error (value units)</source>
   <translation>Ciljna napaka (enote vrednosti)</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>The largest kriging sd to accept, or the margin of the mean.</source>
   <translation>Največji sprejemljivi sd krigiranja ali meja napake povprečja.</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>The target applies to</source>
   <translation>Cilj velja za</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>The worst point suits a map. The mean suits a volume, and needs an area.</source>
   <translation>Najslabša točka ustreza karti. Povprečje ustreza prostornini in zahteva območje.</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>The worst point</source>
   <translation>Najslabšo točko</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>The mean of the area</source>
   <translation>Povprečje območja</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>Polygons to fill with points.</source>
   <translation>Poligoni, ki naj se zapolnijo s točkami.</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>Grid of points</source>
   <translation>Mreža točk</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>Numbered points with coordinates, if an area is given.</source>
   <translation>Oštevilčene točke s koordinatami, če je podano območje.</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>Error against spacing</source>
   <translation>Napaka glede na razmik</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>The curve as a table.</source>
   <translation>Krivulja kot tabela.</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>Spacing (m)</source>
   <translation>Razmik (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>Number of points</source>
   <translation>Število točk</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>The variogram is a pure nugget, so no spacing maps the values better than another.</source>
   <translation>Variogram je čisti učinek zrna, zato noben razmik ne kartira vrednosti bolje od drugega.</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>Any spacing meets this target. The widest that makes sense is given.</source>
   <translation>Ta cilj doseže vsak razmik. Podan je največji smiselni.</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>No area is given, so no points are laid out.</source>
   <translation>Območje ni podano, zato se točke ne razporedijo.</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>The variogram is of logarithms, so the target is relative: 0.1 means about 10 %.</source>
   <translation>Variogram je iz logaritmov, zato je cilj relativen: 0.1 pomeni približno 10 %.</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>The variogram is 0 everywhere, so one point is enough.</source>
   <translation>Variogram je povsod 0, zato zadošča ena točka.</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>Grid of points, {spacing:.4g} m</source>
   <translation>Mreža točk, {spacing:.4g} m</translation>
  </message>
  <message>
   <location filename="../algorithms/simulate_dtm.py" />
   <source>Simulate DTMs</source>
   <translation>Simulacija DMR</translation>
  </message>
  <message>
   <location filename="../algorithms/simulate_dtm.py" />
   <source>Draws terrains that could each be the true one, given the DTM and its error.</source>
   <translation>Žreba terene, od katerih bi lahko bil vsak pravi, glede na DMR in njegovo napako.</translation>
  </message>
  <message>
   <location filename="../algorithms/simulate_dtm.py" />
   <source>With survey points, every terrain passes through them, and the terrains differ less near them.</source>
   <translation>Z izmerjenimi točkami gre vsak teren skoznje, v njihovi bližini pa se tereni manj razlikujejo.</translation>
  </message>
  <message>
   <location filename="../algorithms/simulate_dtm.py" />
   <source>Each band is one terrain: the DTM less one draw of its error. No band is better than the DTM; how they differ shows how little is known. Use them in other software, or let “Propagate through any algorithm” run an analysis on each.</source>
   <translation>Vsak kanal je en teren: DMR, zmanjšan za eno realizacijo napake. Noben kanal ni boljši od DMR; njihove razlike kažejo, kako malo je znanega. Uporabite jih v drugih programih ali pa naj »Prenos napake skozi poljuben algoritem« izvede analizo na vsakem.</translation>
  </message>
  <message>
   <location filename="../algorithms/simulate_dtm.py" />
   <source>Write the errors, not the terrains</source>
   <translation>Zapiši napake, ne terenov</translation>
  </message>
  <message>
   <location filename="../algorithms/simulate_dtm.py" />
   <source>Each band is then the DTM minus a possible true terrain.</source>
   <translation>Vsak kanal je tedaj DMR minus en možen pravi teren.</translation>
  </message>
  <message>
   <location filename="../algorithms/simulate_dtm.py" />
   <source>Simulated DTMs</source>
   <translation>Simulirani DMR</translation>
  </message>
  <message>
   <location filename="../algorithms/simulate_dtm.py" />
   <source>One band for each run.</source>
   <translation>En kanal za vsako ponovitev.</translation>
  </message>
  <message>
   <location filename="../algorithms/simulate_dtm.py" />
   <source>Simulated errors</source>
   <translation>Simulirane napake</translation>
  </message>
  <message>
   <location filename="../algorithms/simulate_dtm.py" />
   <source>Run {number}</source>
   <translation>Ponovitev {number}</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>Slope uncertainty</source>
   <translation>Negotovost naklona</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>Maps how uncertain the slope of a DTM is, and how likely each cell is to be steeper than a limit.</source>
   <translation>Kartira, kako negotov je naklon DMR in kako verjetno je celica strmejša od meje.</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>The main result is the standard deviation of the true slope. On gentle ground the true slope is more likely steeper than flatter, so read the lower and upper bounds rather than slope ± sd. With a threshold, a probability near 0 or 1 is a safe verdict, and one near 0.5 needs a survey.</source>
   <translation>Glavni rezultat je standardni odklon pravega naklona. Na položnem terenu je pravi naklon verjetneje strmejši kot položnejši, zato berite spodnjo in zgornjo mejo, ne naklona ± sd. Pri pragu je verjetnost blizu 0 ali 1 zanesljiva presoja, blizu 0.5 pa zahteva izmero.</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>Slope threshold (in the slope unit)</source>
   <translation>Prag naklona (v enoti naklona)</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>Slope unit</source>
   <translation>Enota naklona</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>The unit of the threshold and of the results.</source>
   <translation>Enota praga in rezultatov.</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>Degrees</source>
   <translation>Stopinje</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>Percent</source>
   <translation>Odstotki</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>Slope sd</source>
   <translation>Sd naklona</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>The standard deviation of the true slope.</source>
   <translation>Standardni odklon pravega naklona.</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>Slope</source>
   <translation>Naklon</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>The slope of the DTM as it is.</source>
   <translation>Naklon DMR, kakršen je.</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>Mean slope</source>
   <translation>Povprečni naklon</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>The mean of the possible true slopes.</source>
   <translation>Povprečje možnih pravih naklonov.</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>Lower bound of slope</source>
   <translation>Spodnja meja naklona</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>The low end of the central interval.</source>
   <translation>Spodnji konec osrednjega intervala.</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>Upper bound of slope</source>
   <translation>Zgornja meja naklona</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>The high end of the central interval.</source>
   <translation>Zgornji konec osrednjega intervala.</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>Probability of a steeper slope</source>
   <translation>Verjetnost strmejšega naklona</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>The probability that the true slope is above the threshold.</source>
   <translation>Verjetnost, da je pravi naklon nad pragom.</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>Mean sd of slope</source>
   <translation>Povprečni sd naklona</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>{parameter} must be below 90°. For a slope in per cent, change the slope unit.</source>
   <translation>{parameter} mora biti pod 90°. Za naklon v odstotkih spremenite enoto naklona.</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>Probability of slope above {limit}</source>
   <translation>Verjetnost naklona nad {limit}</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>Slope, low end of {level} % interval</source>
   <translation>Naklon, spodnja meja intervala {level} %</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>Slope, high end of {level} % interval</source>
   <translation>Naklon, zgornja meja intervala {level} %</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>Smooth a DTM</source>
   <translation>Glajenje DMR</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>Smooths a DTM with a moving window, or resamples it with a spline, and reports what changed.</source>
   <translation>Zgladi DMR z drsečim oknom ali ga prevzorči z zlepkom in poroča, kaj se je spremenilo.</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>Gaussian suits most uses, and the median removes spikes while it keeps steps. Every filter lowers ridges and fills valleys: look at the difference. Nodata stays nodata, and slopes beside it are kept.</source>
   <translation>Gaussov filter ustreza večini namenov, mediana pa odstrani konice in ohrani stopnice. Vsak filter zniža grebene in zapolni doline: poglejte razliko. Celice brez podatka ostanejo take, nakloni ob njih pa se ohranijo.</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>If you know the DTM's error, “Denoise a DTM” chooses the smoothing for each place.</source>
   <translation>Če poznate napako DMR, »Odstranitev šuma iz DMR« izbere glajenje za vsako mesto.</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>Passes</source>
   <translation>Prehodi</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>How many times the filter is applied.</source>
   <translation>Kolikokrat se filter uporabi.</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>Power of the distance</source>
   <translation>Potenca razdalje</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>For inverse distance. The middle cell counts as half a cell away.</source>
   <translation>Za inverzno razdaljo. Srednja celica šteje za oddaljeno pol celice.</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>Filter</source>
   <translation>Filter</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>The Gaussian's sd is a quarter of the window. The spline only resamples: it keeps the heights.</source>
   <translation>Sd Gaussovega filtra je četrtina okna. Zlepek le prevzorči: višine ohrani.</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>Gaussian</source>
   <translation>Gaussov</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>Inverse distance</source>
   <translation>Inverzna razdalja</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>Spline resampling</source>
   <translation>Prevzorčenje z zlepkom</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>Window width (cells)</source>
   <translation>Širina okna (celice)</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>An odd number. Features narrower than this are flattened.</source>
   <translation>Liho število. Ožje oblike se izravnajo.</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>Cell size (CRS units)</source>
   <translation>Velikost celice (enote CRS)</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>The result is resampled to it by a cubic spline. If empty: the DTM's, or half that for the spline.</source>
   <translation>Rezultat se nanjo prevzorči s kubičnim zlepkom. Če je prazno: kot pri DMR, za zlepek pa polovica tega.</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>Smoothed DTM</source>
   <translation>Zglajeni DMR</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>The heights after smoothing.</source>
   <translation>Višine po glajenju.</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>DTM − result</source>
   <translation>DMR − rezultat</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>What the smoothing took away. On a new grid, the DTM is interpolated bilinearly.</source>
   <translation>Kar je glajenje odvzelo. Na novi mreži se DMR interpolira bilinearno.</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>Root mean square of the change</source>
   <translation>Srednja kvadratna sprememba</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>{parameter} is {value}. It must be odd, so that the window has a middle cell.</source>
   <translation>{parameter} je {value}. Biti mora lih, da ima okno srednjo celico.</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>With this SIZE and PASSES the filter reaches {reach} cells, and {most} is the limit. Resample the DTM to larger cells first.</source>
   <translation>S tema SIZE in PASSES je doseg filtra v celicah {reach}, meja pa je {most}. DMR najprej prevzorčite na večje celice.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/about.py" />
   <source>This translation is machine-made.</source>
   <translation>Ta prevod je strojni.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/assessment_io.py" />
   <source>“{name}” states no height unit, so it is taken to have the DTM's ({unit}).</source>
   <translation>»{name}« ne navaja enote višine, zato se privzame enota DMR ({unit}).</translation>
  </message>
  <message>
   <location filename="../algorithms/support/assessment_io.py" />
   <source>DTM − check height ({unit})</source>
   <translation>DMR − kontrolna višina ({unit})</translation>
  </message>
  <message>
   <location filename="../algorithms/support/base.py" />
   <source>Plan a survey</source>
   <translation>Načrtovanje izmere</translation>
  </message>
  <message>
   <location filename="../algorithms/support/base.py" />
   <source>Measure the error</source>
   <translation>Merjenje napake</translation>
  </message>
  <message>
   <location filename="../algorithms/support/base.py" />
   <source>Propagate the error</source>
   <translation>Prenos napake</translation>
  </message>
  <message>
   <location filename="../algorithms/support/base.py" />
   <source>Improve a DTM</source>
   <translation>Izboljšava DMR</translation>
  </message>
  <message>
   <location filename="../algorithms/support/base.py" />
   <source>Build a surface from points</source>
   <translation>Izdelava ploskve iz točk</translation>
  </message>
  <message>
   <location filename="../algorithms/support/base.py" />
   <source>Try it</source>
   <translation>Preizkusite</translation>
  </message>
  <message>
   <location filename="../algorithms/support/base.py" />
   <source>There is not enough memory. Close other programs, or use a smaller area or larger cells.</source>
   <translation>Ni dovolj pomnilnika. Zaprite druge programe ali uporabite manjše območje ali večje celice.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/base.py" />
   <source>The Python library {library} is missing from this QGIS. Install the package python3-{library}, with OSGeo4W Setup on Windows or the package manager on Linux, and restart QGIS.</source>
   <translation>V tem QGIS manjka Pythonova knjižnica {library}. Namestite paket python3-{library}, v sistemu Windows z OSGeo4W Setup, v Linuxu z upravljalnikom paketov, in znova zaženite QGIS.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/comparison_run.py" />
   <source>“{method}” has no hillshade. {reason}</source>
   <translation>Metoda »{method}« nima senčenega reliefa. {reason}</translation>
  </message>
  <message>
   <location filename="../algorithms/support/comparison_run.py" />
   <source>None of the chosen methods uses the covariates.</source>
   <translation>Nobena od izbranih metod ne uporablja sospremenljivk.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/comparison_run.py" />
   <source>The errors are those of the logarithms. The surface is turned back, to medians.</source>
   <translation>Napake veljajo za logaritme. Ploskev je pretvorjena nazaj, v mediane.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/comparison_run.py" />
   <source>A comparison needs points at {least} different places or more.</source>
   <translation>Najmanjše število različnih mest s točkami za primerjavo je {least}.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/comparison_run.py" />
   <source>{parameter} must be 2 or more, or 0 to leave one out.</source>
   <translation>{parameter} mora biti 2 ali več ali pa 0 za izpuščanje po ene točke.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/comparison_run.py" />
   <source>far from the points</source>
   <translation>daleč od točk</translation>
  </message>
  <message>
   <location filename="../algorithms/support/comparison_run.py" />
   <source>Check points that are also among the points: {count:,}. They are not independent, and favour the methods that pass through their points.</source>
   <translation>Kontrolnih točk, ki so tudi med točkami: {count:,}. Niso neodvisne in dajejo prednost metodam, ki gredo skozi svoje točke.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/derivative_run.py" />
   <source>{output} is left out, because {parameter} is empty.</source>
   <translation>Izhod {output} je izpuščen, ker je {parameter} prazen.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/derivative_run.py" />
   <source>{output} needs a value for {parameter}.</source>
   <translation>Izhod {output} zahteva vrednost za {parameter}.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/features.py" />
   <source>A table cannot be saved as GPX. Choose CSV or GeoPackage.</source>
   <translation>Tabele ni mogoče shraniti kot GPX. Izberite CSV ali GeoPackage.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/fields.py" />
   <source>Report</source>
   <translation>Poročilo</translation>
  </message>
  <message>
   <location filename="../algorithms/support/fields.py" />
   <source>HTML files</source>
   <translation>Datoteke HTML</translation>
  </message>
  <message>
   <location filename="../algorithms/support/fields.py" />
   <source>One HTML file with the finding, plots, tables and the inputs used.</source>
   <translation>Ena datoteka HTML z ugotovitvijo, grafi, tabelami in uporabljenimi vhodi.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/fields.py" />
   <source>JSON files</source>
   <translation>Datoteke JSON</translation>
  </message>
  <message>
   <location filename="../algorithms/support/grid_set.py" />
   <source>Extent</source>
   <translation>Obseg</translation>
  </message>
  <message>
   <location filename="../algorithms/support/grid_set.py" />
   <source>In the units of the points' CRS. Empty: a round size, about half the spacing of the points.</source>
   <translation>V enotah CRS točk. Prazno: okrogla velikost, približno polovica razmika točk.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/grid_set.py" />
   <source>Empty: that of the mask, or else of the points.</source>
   <translation>Prazno: obseg maske, sicer točk.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/grid_set.py" />
   <source>Template raster</source>
   <translation>Rastrska predloga</translation>
  </message>
  <message>
   <location filename="../algorithms/support/grid_set.py" />
   <source>The output gets this raster's CRS, extent and cells.</source>
   <translation>Izhod dobi CRS, obseg in celice tega rastra.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/grid_set.py" />
   <source>Mask</source>
   <translation>Maska</translation>
  </message>
  <message>
   <location filename="../algorithms/support/grid_set.py" />
   <source>Cells outside these polygons become nodata.</source>
   <translation>Celice zunaj teh poligonov ostanejo brez podatka.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/grid_set.py" />
   <source>Covariates</source>
   <translation>Sospremenljivke</translation>
  </message>
  <message>
   <location filename="../algorithms/support/grid_set.py" />
   <source>Covariates of classes</source>
   <translation>Sospremenljivke z razredi</translation>
  </message>
  <message>
   <location filename="../algorithms/support/grid_set.py" />
   <source>Rasters of class codes, such as land cover. Each class gets an effect of its own.</source>
   <translation>Rastri s kodami razredov, na primer pokrovnost tal. Vsak razred dobi svoj učinek.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>How many of the nearest points make a cell's value. Empty: the method's own choice. 0: all.</source>
   <translation>Koliko najbližjih točk določa vrednost celice. Prazno: izbira metode same. 0: vse.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>Cells with no point this near become nodata. Empty or 0: no limit.</source>
   <translation>Celice brez tako bližnje točke ostanejo brez podatka. Prazno ali 0: brez omejitve.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>Search ellipse: minor/major axis</source>
   <translation>Elipsa iskanja: mala/velika os</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>Below 1, points along the major axis count as nearer. It suits ridges that run one way.</source>
   <translation>Pod 1 štejejo točke vzdolž velike osi za bližje. Ustreza grebenom, ki potekajo v eni smeri.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>Search ellipse: azimuth (°)</source>
   <translation>Elipsa iskanja: azimut (°)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>The direction of the major axis, clockwise from north.</source>
   <translation>Smer velike osi, od severa v smeri urnega kazalca.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>Search sectors</source>
   <translation>Sektorji iskanja</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>The neighbours are shared out among this many directions. Use 4 or 8 for contours and profiles.</source>
   <translation>Sosedje se porazdelijo na toliko smeri. Za plastnice in profile uporabite 4 ali 8.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>Inverse distance, local polynomial: power</source>
   <translation>Inverzna razdalja, lokalni polinom: potenca</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>The higher it is, the more the nearest points dominate.</source>
   <translation>Višja ko je, bolj prevladujejo najbližje točke.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>Inverse distance: smoothing (m)</source>
   <translation>Inverzna razdalja: glajenje (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>Above 0 it flattens the bull's-eyes round the points, and the surface no longer meets them.</source>
   <translation>Nad 0 omili koncentrične kroge okoli točk, ploskev pa ne gre več skoznje.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>Triangulation, natural neighbour: fill beyond the points</source>
   <translation>Triangulacija, naravni sosed: zapolni zunaj točk</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>Cells outside the points' convex outline take the nearest value instead of nodata.</source>
   <translation>Celice zunaj konveksne ovojnice točk dobijo najbližjo vrednost, namesto da bi ostale brez podatka.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>Modified Shepard: points for each quadratic</source>
   <translation>Prilagojena Shepardova metoda: točk za vsako kvadratno funkcijo</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>More give a smoother surface.</source>
   <translation>Več točk da bolj gladko ploskev.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>Minimum curvature: tension (0–1)</source>
   <translation>Najmanjša ukrivljenost: napetost (0–1)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>0 is the smoothest, but may overshoot in gaps. 1 never overshoots, but peaks at the points.</source>
   <translation>0 je najbolj gladko, a lahko v vrzelih preniha. 1 nikoli ne preniha, a dela konice v točkah.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>Radial basis: function</source>
   <translation>Radialne bazne funkcije: funkcija</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>The multiquadric and the thin plate spline suit most terrain.</source>
   <translation>Multikvadrična funkcija in zlepek tanke plošče ustrezata večini terenov.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>Radial basis: shape (m)</source>
   <translation>Radialne bazne funkcije: oblika (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>Larger gives rounder tops and more overshoot. Empty: from the points' spacing; 0 for splines.</source>
   <translation>Večja da bolj zaobljene vrhove in več prenihanja. Prazno: iz razmika točk; 0 za zlepke.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>Polynomials: degree</source>
   <translation>Polinomi: stopnja</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>1 to 3 for a local polynomial; up to 10 for polynomial regression.</source>
   <translation>Od 1 do 3 za lokalni polinom; do 10 za polinomsko regresijo.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>Data metrics: metric</source>
   <translation>Metrike podatkov: metrika</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>What to map of the points within the search radius.</source>
   <translation>Kaj naj se kartira o točkah znotraj polmera iskanja.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>Regression: share of the covariates' variance (0–1)</source>
   <translation>Regresija: delež variance sospremenljivk (0–1)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>Below 1, only the principal components that hold this share are used.</source>
   <translation>Pod 1 se uporabijo le glavne komponente, ki zajamejo ta delež.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>“{method}” needs {parameter}: rasters that help to predict the value.</source>
   <translation>Metoda »{method}« zahteva {parameter}: rastre, ki pomagajo napovedati vrednost.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/kriging_run.py" />
   <source>Only simple kriging uses {parameter}.</source>
   <translation>{parameter} uporablja le enostavno krigiranje.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/kriging_run.py" />
   <source>The known mean is taken from the points: {mean:.6g}.</source>
   <translation>Znano povprečje je vzeto iz točk: {mean:.6g}.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/kriging_run.py" />
   <source>After the logarithm, {parameter} must be the mean of the logarithms, near {mean:.3g}.</source>
   <translation>Po logaritmiranju mora biti {parameter} povprečje logaritmov, blizu {mean:.3g}.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/kriging_run.py" />
   <source>The variogram file was made with another transformation. Set {parameter} to “{name}”.</source>
   <translation>Datoteka variograma je bila izdelana z drugo transformacijo. Nastavite {parameter} na »{name}«.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/kriging_run.py" />
   <source>Logarithm</source>
   <translation>Logaritem</translation>
  </message>
  <message>
   <location filename="../algorithms/support/kriging_run.py" />
   <source>None</source>
   <translation>Brez</translation>
  </message>
  <message>
   <location filename="../algorithms/support/kriging_run.py" />
   <source>The variogram file describes what a trend leaves. Choose the same drift (TYPE).</source>
   <translation>Datoteka variograma opisuje, kar ostane po trendu. Izberite enak drift (TYPE).</translation>
  </message>
  <message>
   <location filename="../algorithms/support/kriging_run.py" />
   <source>The logarithm is taken of the secondary variable too.</source>
   <translation>Logaritmira se tudi sekundarna spremenljivka.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/kriging_run.py" />
   <source>Cross-validation: RMSE {rmse:.4g}, standardised RMSE {standardised:.2f}.</source>
   <translation>Navzkrižno preverjanje: RMSE {rmse:.4g}, standardizirani RMSE {standardised:.2f}.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/kriging_run.py" />
   <source>The errors in cross-validation are {ratio:.2g} times the kriging sd, so do not trust the sd map. Try another variogram, or the automatic one.</source>
   <translation>Napake v navzkrižnem preverjanju so {ratio:.2g}-kratnik sd krigiranja, zato karti sd ne zaupajte. Poskusite drug ali samodejni variogram.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/kriging_run.py" />
   <source>Too few cells have a value, so no error model is written.</source>
   <translation>Premalo celic ima vrednost, zato se model napake ne zapiše.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/lines.py" />
   <source>{parameter} has no lines. Choose another layer.</source>
   <translation>{parameter} nima linij. Izberite drug sloj.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/lines.py" />
   <source>{parameter} cannot be measured in metres. Check its CRS.</source>
   <translation>{parameter} ni mogoče meriti v metrih. Preverite njegov CRS.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/network_inputs.py" />
   <source>Points on ridges, valleys and peaks are no random sample: they overstate the DTM's error, and the reliabilities do not hold for them. Use them to improve the DTM, and another layout to check it.</source>
   <translation>Točke na grebenih, v dolinah in na vrhovih niso naključni vzorec: napako DMR precenijo, zanesljivosti pa zanje ne veljata. Uporabite jih za izboljšavo DMR, za kontrolo pa drugo razporeditev.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/network_inputs.py" />
   <source>The strata label the points and bound the area. Only the stratified layout fills each one.</source>
   <translation>Stratumi označijo točke in omejijo območje. Vsakega zapolni le stratificirana razporeditev.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/network_inputs.py" />
   <source>Give a DTM (INPUT), an area (AREA) or both.</source>
   <translation>Podajte DMR (INPUT), območje (AREA) ali oboje.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/network_inputs.py" />
   <source>This layout needs a DTM (INPUT). Give one, or choose another layout (LAYOUT).</source>
   <translation>Ta razporeditev zahteva DMR (INPUT). Podajte ga ali izberite drugo razporeditev (LAYOUT).</translation>
  </message>
  <message>
   <location filename="../algorithms/support/network_inputs.py" />
   <source>whole area</source>
   <translation>celotno območje</translation>
  </message>
  <message>
   <location filename="../algorithms/support/network_inputs.py" />
   <source>STRATA has {count:,} classes, and at most {most} can be used. Reclassify the raster, or name the polygons' class field (STRATA_FIELD).</source>
   <translation>Število razredov v STRATA je {count:,}, uporabiti pa jih je mogoče največ {most}. Raster preklasificirajte ali navedite polje razreda poligonov (STRATA_FIELD).</translation>
  </message>
  <message>
   <location filename="../algorithms/support/observers.py" />
   <source>Give either {first} or {second}, but not both.</source>
   <translation>Podajte {first} ali {second}, ne pa obojega.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/observers.py" />
   <source>Observers with no number in “{field}”: {count:,}. They get the height {height:g}.</source>
   <translation>Opazovalcev brez števila v polju »{field}«: {count:,}. Dobijo višino {height:g}.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/observers.py" />
   <source>The observer height of 1.75 is in feet, like the DTM. Eye level is about 5.7 feet.</source>
   <translation>Višina opazovalca 1.75 je v čevljih, kot DMR. Višina oči je približno 5.7 čevlja.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/observers.py" />
   <source>{parameter} is “{value}”. Write it as x,y [EPSG:code], or as x,y in the DTM's CRS.</source>
   <translation>{parameter} je »{value}«. Zapišite ga kot x,y [EPSG:koda] ali kot x,y v CRS, ki ga ima DMR.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/outputs.py" />
   <source>it is not a file on a disk</source>
   <translation>to ni datoteka na disku</translation>
  </message>
  <message>
   <location filename="../algorithms/support/outputs.py" />
   <source>“{path}” has no extension of a known vector format. Use .gpkg, .shp or .csv.</source>
   <translation>»{path}« nima končnice znanega vektorskega formata. Uporabite .gpkg, .shp ali .csv.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/point_layers.py" />
   <source>{parameter}: “{name}” does not hold points. Use “Extract vertices” or “Centroids” first.</source>
   <translation>{parameter}: »{name}« ne vsebuje točk. Najprej uporabite »Extract vertices« ali »Centroids«.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/point_reader.py" />
   <source>The name of the field “{field}” suggests another unit than the DTM's, {unit}. Nothing is converted.</source>
   <translation>Ime polja »{field}« nakazuje drugo enoto, kot jo ima DMR ({unit}). Nič se ne pretvori.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/point_sets.py" />
   <source>Measured heights, in the DTM's height unit and vertical datum: points in any CRS, or a table with coordinates in the DTM's CRS.</source>
   <translation>Izmerjene višine v enoti višine in višinskem datumu DMR: točke v poljubnem CRS ali tabela s koordinatami v CRS, ki ga ima DMR.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/point_sets.py" />
   <source>Height field</source>
   <translation>Polje višine</translation>
  </message>
  <message>
   <location filename="../algorithms/support/point_sets.py" />
   <source>Points</source>
   <translation>Točke</translation>
  </message>
  <message>
   <location filename="../algorithms/support/point_sets.py" />
   <source>The measurements: points in any CRS, or a table with their coordinates.</source>
   <translation>Meritve: točke v poljubnem CRS ali tabela z njihovimi koordinatami.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/point_sets.py" />
   <source>Value field</source>
   <translation>Polje vrednosti</translation>
  </message>
  <message>
   <location filename="../algorithms/support/point_sets.py" />
   <source>Transformation</source>
   <translation>Transformacija</translation>
  </message>
  <message>
   <location filename="../algorithms/support/point_sets.py" />
   <source>The logarithm suits positive values with a long upper tail, such as concentrations.</source>
   <translation>Logaritem ustreza pozitivnim vrednostim z dolgim zgornjim repom, kot so koncentracije.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/point_sets.py" />
   <source>If empty: the Z of the points, or else the one field that is plainly the height.</source>
   <translation>Če je prazno: Z točk, sicer edino polje, ki je očitno višina.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/polygons.py" />
   <source>{parameter} has no field “{field}”.</source>
   <translation>{parameter} nima polja »{field}«.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/polygons.py" />
   <source>{parameter} cannot be transformed to the CRS of the other inputs. Check its CRS.</source>
   <translation>{parameter} ni mogoče transformirati v CRS drugih vhodov. Preverite njegov CRS.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/polygons.py" />
   <source>{parameter} has no polygons. Choose another layer, or leave it empty.</source>
   <translation>{parameter} nima poligonov. Izberite drug sloj ali pustite prazno.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/residual_style.py" />
   <source>Blunder</source>
   <translation>Groba napaka</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Band</source>
   <translation>Kanal</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>The terrain model: a raster of heights, in any CRS.</source>
   <translation>Model reliefa: raster višin v poljubnem CRS.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>The band that holds the heights.</source>
   <translation>Kanal z višinami.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Height unit</source>
   <translation>Enota višine</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Automatic takes the band's unit, else the vertical CRS's, else that of a projected CRS, else metres. The log says which it took.</source>
   <translation>Samodejno se vzame enota kanala, sicer višinskega CRS, sicer projiciranega CRS, sicer metri. Dnevnik pove, katera je bila vzeta.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Metres</source>
   <translation>Metri</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Feet</source>
   <translation>Čevlji</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>US survey feet</source>
   <translation>Ameriški geodetski čevlji</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Height error σ (height units)</source>
   <translation>Višinska napaka σ (enote višine)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>The standard deviation of the DTM's error; its RMSE if there is no bias. It overrides the σ of an error model file.</source>
   <translation>Standardni odklon napake DMR; njegov RMSE, če ni sistematične napake. Nadomesti σ iz datoteke modela napake.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>How far the error stays alike: the a of exp(−h/a), so about a third of the distance at which errors are unrelated. 0 means uncorrelated, which real DTMs seldom are. An error model file overrides it.</source>
   <translation>Kako daleč napaka ostaja podobna: a v exp(−h/a), torej približno tretjina razdalje, na kateri napake niso več povezane. 0 pomeni brez korelacije, kar je pri pravih DMR redko. Datoteka modela napake ima prednost.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>In place of the two values above: a file from “Accuracy assessment” or “Error model without a survey”.</source>
   <translation>Namesto zgornjih dveh vrednosti: datoteka algoritma »Ocena točnosti« ali »Model napake brez izmere«.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Raster of σ (height units)</source>
   <translation>Raster σ (enote višine)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>A σ for each cell, on any grid. It overrides every other σ.</source>
   <translation>σ za vsako celico, na poljubni mreži. Nadomesti vsak drug σ.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Give the DTM's error as σ and a correlation length, or as an error model file. The correlation matters as much as σ: an error that is alike in neighbouring cells changes the shape of the ground far less.</source>
   <translation>Napako DMR podajte kot σ in korelacijsko dolžino ali kot datoteko modela napake. Korelacija je enako pomembna kot σ: napaka, ki je v sosednjih celicah podobna, veliko manj spremeni obliko terena.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>If the DTM looks grainy, as those from drones and radar do, run “Denoise a DTM” first.</source>
   <translation>Če je DMR videti zrnat, kot so tisti iz dronov in radarja, najprej zaženite algoritem »Odstranitev šuma iz DMR«.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Correlation length of the error (m)</source>
   <translation>Korelacijska dolžina napake (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Correlation model</source>
   <translation>Model korelacije</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>How the correlation falls with distance. It is nearly gone at 3 lengths (exponential), 1 length (spherical) or 1.7 lengths (Gaussian, a very smooth error).</source>
   <translation>Kako korelacija pada z razdaljo. Skoraj izgine pri 3 dolžinah (eksponentni), 1 dolžini (sferični) ali 1.7 dolžine (Gaussov, zelo gladka napaka).</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Exponential</source>
   <translation>Eksponentni</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Spherical</source>
   <translation>Sferični</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Diagonal</source>
   <translation>Diagonalna</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Simple difference</source>
   <translation>Enostavna razlika</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Steepest neighbour</source>
   <translation>Najstrmejši sosed</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Steepest descent</source>
   <translation>Najstrmejši padec</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>How the gradient is taken from each 3×3 window. Horn's is the one that QGIS and GDAL use.</source>
   <translation>Kako se iz vsakega okna 3×3 dobi gradient. QGIS in GDAL uporabljata Hornovo formulo.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Formula</source>
   <translation>Formula</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Automatic is exact wherever an exact form exists, and Monte Carlo elsewhere. First order is the textbook approximation, which fails on gentle ground.</source>
   <translation>Samodejna je eksaktna, kjer obstaja eksaktna oblika, sicer Monte Carlo. Prvi red je učbeniški približek, ki na položnem terenu odpove.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Exact</source>
   <translation>Eksaktna</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>First order</source>
   <translation>Prvi red</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Monte Carlo</source>
   <translation>Monte Carlo</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Monte Carlo runs</source>
   <translation>Ponovitve Monte Carlo</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>How many possible terrains are simulated. Four times the runs halve the sampling noise.</source>
   <translation>Koliko možnih terenov se simulira. Štirikrat več ponovitev prepolovi šum vzorčenja.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Random seed</source>
   <translation>Seme naključnih števil</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>The same seed and inputs give the same result.</source>
   <translation>Isto seme in isti vhodi dajo isti rezultat.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Confidence (0–1)</source>
   <translation>Stopnja zaupanja (0–1)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>The probability that an interval holds the true value.</source>
   <translation>Verjetnost, da interval vsebuje pravo vrednost.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/surfaces.py" />
   <source>{parameter} lies outside the output grid. Check its CRS and the extent.</source>
   <translation>{parameter} leži zunaj izhodne mreže. Preverite njegov CRS in obseg.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/surfaces.py" />
   <source>No point of “{name}” lies on the output grid. Check the extent.</source>
   <translation>Nobena točka iz »{name}« ne leži na izhodni mreži. Preverite obseg.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/surfaces.py" />
   <source>The grid has {columns} × {rows} cells of {size:.6g} CRS units.</source>
   <translation>Mreža ima {columns} × {rows} celic velikosti {size:.6g} v enotah CRS.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/surfaces.py" />
   <source>“{name}” has no CRS. It is taken to be in {crs}, like the other inputs.</source>
   <translation>»{name}« nima CRS. Privzame se {crs}, kot pri drugih vhodih.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/surfaces.py" />
   <source>The grid comes from the template raster, so {parameter} is not used.</source>
   <translation>Mreža izhaja iz rastrske predloge, zato se {parameter} ne uporabi.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/surfaces.py" />
   <source>{parameter} has no area. Give it as west,east,south,north, or leave it empty.</source>
   <translation>{parameter} nima površine. Podajte ga kot zahod,vzhod,jug,sever ali pustite prazno.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/upgrade_run.py" />
   <source>{parameter} would drop sound points. Make it at least 3, or 0 to keep all.</source>
   <translation>{parameter} bi zavrgel dobre točke. Naj bo vsaj 3 ali pa 0, da ostanejo vse.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/values.py" />
   <source>{parameter} is “{value}”. It must be a number, with a decimal point.</source>
   <translation>{parameter} je »{value}«. Biti mora število z decimalno piko.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/values.py" />
   <source>{parameter} is {value}. It must be at least {least:g}.</source>
   <translation>{parameter} je {value}. Biti mora vsaj {least:g}.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/values.py" />
   <source>{parameter} is {value}. It must be at most {most:g}.</source>
   <translation>{parameter} je {value}. Biti mora največ {most:g}.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/values.py" />
   <source>{parameter} must be above 0.</source>
   <translation>{parameter} mora biti večji od 0.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/values.py" />
   <source>The correlation comes from the error model file, so {parameter} is not used.</source>
   <translation>Korelacija izhaja iz datoteke modela napake, zato se {parameter} ne uporabi.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/values.py" />
   <source>The size of the DTM's error is needed: give SIGMA, SIGMA_RASTER or ERROR_MODEL. “Accuracy assessment” (accuracyassessment) makes an error model from check points, and “Error model without a survey” (priorerrormodel) makes one from the DTM's specification.</source>
   <translation>Potrebna je velikost napake DMR: podajte SIGMA, SIGMA_RASTER ali ERROR_MODEL. »Ocena točnosti« (accuracyassessment) izdela model napake iz kontrolnih točk, »Model napake brez izmere« (priorerrormodel) pa iz specifikacije DMR.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/values.py" />
   <source>yes</source>
   <translation>da</translation>
  </message>
  <message>
   <location filename="../algorithms/support/values.py" />
   <source>no</source>
   <translation>ne</translation>
  </message>
  <message>
   <location filename="../algorithms/support/values.py" />
   <source>{parameter}: “{value}” cannot be opened as a layer.</source>
   <translation>{parameter}: »{value}« ni mogoče odpreti kot sloj.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>Matérn</source>
   <translation>Matérnov</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>Linear</source>
   <translation>Linearni</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>Power</source>
   <translation>Potenčni</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>Logarithmic</source>
   <translation>Logaritemski</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>Rational quadratic</source>
   <translation>Racionalni kvadratni</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>Variogram model</source>
   <translation>Model variograma</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>How differences grow with distance. Spherical and exponential suit rough surfaces, Matérn and Gaussian smooth ones. Linear, power and logarithmic never level off.</source>
   <translation>Kako razlike rastejo z razdaljo. Sferični in eksponentni ustrezata hrapavim ploskvam, Matérnov in Gaussov gladkim. Linearni, potenčni in logaritemski nikoli ne dosežejo praga.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>Empty: fitted to the points.</source>
   <translation>Prazno: prilagodi se točkam.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>The variance between points that almost touch: noise and very fine detail.</source>
   <translation>Varianca med točkami, ki se skoraj dotikajo: šum in zelo drobne podrobnosti.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>The variance that distance adds to the nugget.</source>
   <translation>Varianca, ki jo razdalja doda učinku zrna.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>The model's a, along the major axis. The sill is reached at a (spherical), or nearly so at 3a (exponential) or 1.7a (Gaussian). A linear or power model rises by the partial sill over a.</source>
   <translation>Parameter a modela vzdolž velike osi. Prag je dosežen pri a (sferični) ali približno pri 3a (eksponentni) ali 1.7a (Gaussov). Linearni ali potenčni model na dolžini a naraste za delni prag.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>The shortest range divided by the longest. 1 means the same in all directions.</source>
   <translation>Najkrajši doseg, deljen z najdaljšim. 1 pomeni enako v vseh smereh.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>The direction in which values stay alike the longest, clockwise from north.</source>
   <translation>Smer, v kateri vrednosti najdlje ostanejo podobne, od severa v smeri urnega kazalca.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>The smoothness of a Matérn model, or the exponent (below 2) of a power model.</source>
   <translation>Gladkost Matérnovega modela ali eksponent (pod 2) potenčnega modela.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>Nugget (value units²)</source>
   <translation>Učinek zrna (enote vrednosti²)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>Partial sill (value units²)</source>
   <translation>Delni prag (enote vrednosti²)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>Range (m)</source>
   <translation>Doseg (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>Anisotropy ratio (0–1)</source>
   <translation>Razmerje anizotropije (0–1)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>Azimuth of the major axis (°)</source>
   <translation>Azimut velike osi (°)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>Smoothness or exponent</source>
   <translation>Gladkost ali eksponent</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>A file from “Variogram”. It overrides the model and its values.</source>
   <translation>Datoteka algoritma »Variogram«. Nadomesti model in njegove vrednosti.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>Variogram file</source>
   <translation>Datoteka variograma</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>RANGE is taken as the exponent of the power model, as in gstat.</source>
   <translation>RANGE se vzame za eksponent potenčnega modela, kot v gstat.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>NUGGET and SILL are both 0, so nothing could vary. Raise one of them.</source>
   <translation>NUGGET in SILL sta oba 0, zato se nič ne bi spreminjalo. Povečajte enega od njiju.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>The variogram comes from the file, so these are not used: {names}.</source>
   <translation>Variogram izhaja iz datoteke, zato se ne uporabijo: {names}.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>There are no points to fit a variogram to. Give VARIOGRAM_FILE, or MODEL, SILL and RANGE; SHAPE too for a Matérn or power model, and both or neither of ANISOTROPY_RATIO and AZIMUTH.</source>
   <translation>Ni točk, ki bi se jim variogram prilagodil. Podajte VARIOGRAM_FILE ali pa MODEL, SILL in RANGE; za Matérnov ali potenčni model še SHAPE, od ANISOTROPY_RATIO in AZIMUTH pa oba ali nobenega.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/wrapping/call.py" />
   <source>“{algorithm}” gets each terrain as {parameter}; its result is {result}.</source>
   <translation>»{algorithm}« dobi vsak teren kot {parameter}; njegov rezultat je {result}.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/wrapping/call.py" />
   <source>It did not write {result}.</source>
   <translation>Ni zapisal {result}.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/wrapping/call.py" />
   <source>PARAMETERS gives no {name}, so its first option is used: “{option}”.</source>
   <translation>PARAMETERS ne podaja {name}, zato se uporabi prva možnost: »{option}«.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/wrapping/call.py" />
   <source>“{algorithm}” takes no raster, so it cannot be given a DTM.</source>
   <translation>»{algorithm}« ne sprejme rastra, zato mu ni mogoče podati DMR.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/wrapping/call.py" />
   <source>“{algorithm}” failed on a simulated terrain: {reason}</source>
   <translation>»{algorithm}« na simuliranem terenu ni uspel: {reason}</translation>
  </message>
  <message>
   <location filename="../algorithms/support/wrapping/call.py" />
   <source>“{algorithm}” cannot run with these PARAMETERS: {reason}</source>
   <translation>»{algorithm}« se s temi PARAMETERS ne more izvesti: {reason}</translation>
  </message>
  <message>
   <location filename="../algorithms/support/wrapping/request.py" />
   <source>The model “{name}” cannot be read. Check its path.</source>
   <translation>Modela »{name}« ni mogoče prebrati. Preverite pot.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/wrapping/request.py" />
   <source>There is no algorithm with the id “{name}” (ALGORITHM). Hover over one in the toolbox to see its id, or give the path of a .model3 file.</source>
   <translation>Algoritma z id »{name}« ni (ALGORITHM). V orodjarni zadržite miško nad algoritmom, da vidite njegov id, ali podajte pot do datoteke .model3.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/wrapping/request.py" />
   <source>Similar ids: {ids}.</source>
   <translation>Podobni id: {ids}.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/wrapping/request.py" />
   <source>PARAMETERS: “{algorithm}” has no parameter “{name}”. It has: {names}.</source>
   <translation>PARAMETERS: »{algorithm}« nima parametra »{name}«. Ima: {names}.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/wrapping/request.py" />
   <source>“{algorithm}” gives neither a raster nor a number. Put it in a model that ends in one.</source>
   <translation>»{algorithm}« ne da ne rastra ne števila. Vključite ga v model, ki se s tem konča.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/wrapping/request.py" />
   <source>For “{algorithm}”, set {parameter} to one of: {options}.</source>
   <translation>Za »{algorithm}« nastavite {parameter} na eno od: {options}.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/wrapping/request.py" />
   <source>PARAMETERS must be a JSON object such as {example}, with double quotes, or what “Copy as JSON” gives. {reason}</source>
   <translation>PARAMETERS mora biti objekt JSON, kot je {example}, z dvojnimi narekovaji, ali tisto, kar da »Kopiraj kot JSON«. {reason}</translation>
  </message>
  <message>
   <location filename="../algorithms/support/wrapping/threads.py" />
   <source>“{algorithm}” must run on QGIS's main thread. Start this algorithm from the toolbox or with qgis_process, not from a model or a script in the background.</source>
   <translation>»{algorithm}« mora teči v glavni niti QGIS. Ta algoritem zaženite iz orodjarne ali s qgis_process, ne iz modela ali skripta v ozadju.</translation>
  </message>
  <message>
   <location filename="../algorithms/trend_analysis.py" />
   <source>Trend analysis</source>
   <translation>Analiza trenda</translation>
  </message>
  <message>
   <location filename="../algorithms/trend_analysis.py" />
   <source>Splits the values of points into a broad polynomial trend and local residuals.</source>
   <translation>Razcepi vrednosti točk na širok polinomski trend in lokalna odstopanja.</translation>
  </message>
  <message>
   <location filename="../algorithms/trend_analysis.py" />
   <source>Give the points and the highest degree to try: 1 is a plane, 2 a dome or saddle, 3 a wave. F tests choose the degree; 0 means that no trend is found, and the surface is the mean.</source>
   <translation>Podajte točke in najvišjo stopnjo za preizkus: 1 je ravnina, 2 kupola ali sedlo, 3 val. Stopnjo izberejo testi F; 0 pomeni, da trend ni najden in je ploskev povprečje.</translation>
  </message>
  <message>
   <location filename="../algorithms/trend_analysis.py" />
   <source>r² is the share of the variance that the trend explains. Red residuals lie above it and blue ones below; patches of one colour are local features that “Kriging” can map. Do not trust the surface outside the points.</source>
   <translation>r² je delež variance, ki ga trend pojasni. Rdeča odstopanja so nad njim, modra pod njim; zaplate ene barve so lokalne oblike, ki jih lahko kartira »Krigiranje«. Ploskvi zunaj točk ne zaupajte.</translation>
  </message>
  <message>
   <location filename="../algorithms/trend_analysis.py" />
   <source>Highest degree</source>
   <translation>Najvišja stopnja</translation>
  </message>
  <message>
   <location filename="../algorithms/trend_analysis.py" />
   <source>Polynomials up to this degree are fitted and tested.</source>
   <translation>Prilagodijo in testirajo se polinomi do te stopnje.</translation>
  </message>
  <message>
   <location filename="../algorithms/trend_analysis.py" />
   <source>Significance level (0–1)</source>
   <translation>Stopnja značilnosti (0–1)</translation>
  </message>
  <message>
   <location filename="../algorithms/trend_analysis.py" />
   <source>The accepted risk, in each test, of taking chance for a trend.</source>
   <translation>Sprejeto tveganje v vsakem testu, da se naključje zamenja za trend.</translation>
  </message>
  <message>
   <location filename="../algorithms/trend_analysis.py" />
   <source>Always use the highest degree</source>
   <translation>Vedno uporabi najvišjo stopnjo</translation>
  </message>
  <message>
   <location filename="../algorithms/trend_analysis.py" />
   <source>The tests are still reported, but do not choose.</source>
   <translation>Testi so še vedno prikazani, a ne izbirajo.</translation>
  </message>
  <message>
   <location filename="../algorithms/trend_analysis.py" />
   <source>Trend surface</source>
   <translation>Ploskev trenda</translation>
  </message>
  <message>
   <location filename="../algorithms/trend_analysis.py" />
   <source>The polynomial of the chosen degree.</source>
   <translation>Polinom izbrane stopnje.</translation>
  </message>
  <message>
   <location filename="../algorithms/trend_analysis.py" />
   <source>The points with their value, trend and residual (value − trend); as logarithms if transformed.</source>
   <translation>Točke z vrednostjo, trendom in odstopanjem (vrednost − trend); kot logaritmi, če so transformirane.</translation>
  </message>
  <message>
   <location filename="../algorithms/trend_analysis.py" />
   <source>Degree</source>
   <translation>Stopnja</translation>
  </message>
  <message>
   <location filename="../algorithms/trend_analysis.py" />
   <source>F of the trend</source>
   <translation>F trenda</translation>
  </message>
  <message>
   <location filename="../algorithms/trend_analysis.py" />
   <source>Trend of {field}, degree {degree}</source>
   <translation>Trend polja {field}, stopnja {degree}</translation>
  </message>
  <message>
   <location filename="../algorithms/trend_analysis.py" />
   <source>Value − trend</source>
   <translation>Vrednost − trend</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>Variogram</source>
   <translation>Variogram</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>Shows how the differences between points grow with distance, and fits a model for kriging.</source>
   <translation>Pokaže, kako razlike med točkami rastejo z razdaljo, in prilagodi model za krigiranje.</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>Points and a field are enough. With 4 directions it also fits anisotropy: values that stay alike longer along one azimuth. Values of the model that you enter are kept, and the rest are fitted.</source>
   <translation>Dovolj so točke in polje. S 4 smermi se prilagodi tudi anizotropija: vrednosti, ki vzdolž enega azimuta dlje ostanejo podobne. Vnesene vrednosti modela se ohranijo, druge se ocenijo.</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>The curve starts at the nugget, the noise between points that almost touch, and rises by the partial sill over about the range. Points further apart say nothing about each other. Give the variogram file to “Kriging” or “Sampling spacing”.</source>
   <translation>Krivulja se začne pri učinku zrna, šumu med točkami, ki se skoraj dotikajo, in približno do dosega naraste za delni prag. Bolj oddaljene točke druga o drugi ne povedo ničesar. Datoteko variograma podajte algoritmu »Krigiranje« ali »Razmik vzorčenja«.</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>Lag (m)</source>
   <translation>Korak (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>The width of a class of distance. Empty: 1/15 of the cutoff.</source>
   <translation>Širina razreda razdalj. Prazno: 1/15 mejne razdalje.</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>Cutoff (m)</source>
   <translation>Mejna razdalja (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>The longest distance that counts. Empty: a third of the diagonal of the points.</source>
   <translation>Najdaljša upoštevana razdalja. Prazno: tretjina diagonale točk.</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>Directions</source>
   <translation>Smeri</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>1 takes all directions together. More are spread evenly from north, or from the azimuth if given.</source>
   <translation>1 vzame vse smeri skupaj. Več smeri se enakomerno razporedi od severa ali od azimuta, če je podan.</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>Empirical variogram</source>
   <translation>Eksperimentalni variogram</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>A row for each class. The azimuth is empty for all directions together.</source>
   <translation>Vrstica za vsak razred. Za vse smeri skupaj je azimut prazen.</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>The fitted model.</source>
   <translation>Prilagojeni model.</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>Fitted nugget</source>
   <translation>Ocenjeni učinek zrna</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>Fitted partial sill</source>
   <translation>Ocenjeni delni prag</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>Fitted range (m)</source>
   <translation>Ocenjeni doseg (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>Angle tolerance (°)</source>
   <translation>Kotna toleranca (°)</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>How far a pair may point to either side of a direction. Empty: half the angle between directions.</source>
   <translation>Koliko sme par odstopati na vsako stran smeri. Prazno: polovica kota med smermi.</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>Trend to remove</source>
   <translation>Trend, ki se odstrani</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>A steady rise across the area keeps a variogram from levelling off. Krige with the same drift.</source>
   <translation>Zaradi enakomernega naraščanja čez območje variogram ne doseže praga. Krigirajte z enakim driftom.</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>Quadratic</source>
   <translation>Kvadratni</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>Estimator</source>
   <translation>Cenilka</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>The robust one, of Cressie and Hawkins, is swayed less by a few wild values.</source>
   <translation>Na robustno, po Cressieju in Hawkinsu, manj vpliva nekaj skrajnih vrednosti.</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>Classical</source>
   <translation>Klasična</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>Robust</source>
   <translation>Robustna</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>Nested second model</source>
   <translation>Vgnezdeni drugi model</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>A second structure, for variation at another scale. It is always fitted.</source>
   <translation>Druga struktura za spremenljivost v drugem merilu. Vedno se prilagodi.</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>Zonal anisotropy</source>
   <translation>Conska anizotropija</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>Adds a structure that varies only across the major axis, as with ridges or strata.</source>
   <translation>Doda strukturo, ki se spreminja le prečno na veliko os, kot pri grebenih ali plasteh.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Size of the error</source>
   <translation>Velikost napake</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Where the errors are</source>
   <translation>Kje so napake</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Horizontal shift</source>
   <translation>Horizontalni zamik</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Error model</source>
   <translation>Model napake</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Noise or missing detail</source>
   <translation>Šum ali manjkajoče podrobnosti</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Statistical tests</source>
   <translation>Statistični testi</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>NMAD (a standard deviation that ignores blunders)</source>
   <translation>NMAD (standardni odklon, ki prezre grobe napake)</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>68.3 % of errors are within</source>
   <translation>68.3 % napak je znotraj</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>95 % of errors are within</source>
   <translation>95 % napak je znotraj</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Lowest</source>
   <translation>Najmanjša</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Highest</source>
   <translation>Največja</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>All points</source>
   <translation>Vse točke</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>{level} interval</source>
   <translation>Interval {level}</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Without blunders</source>
   <translation>Brez grobih napak</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>The intervals allow for the correlation of the errors.</source>
   <translation>Intervali upoštevajo korelacijo napak.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>A “?” is a limit that so few independent points cannot set.</source>
   <translation>Znak »?« je meja, ki je tako malo neodvisnih točk ne more določiti.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>A blunder is an error beyond {limit} (3 × the target), or one far apart from all others.</source>
   <translation>Groba napaka je tista nad {limit} (3 × cilj) ali tista, ki je daleč od vseh drugih.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>A blunder is an error beyond {limit} (3 × RMSE), or one far apart from all others.</source>
   <translation>Groba napaka je tista nad {limit} (3 × RMSE) ali tista, ki je daleč od vseh drugih.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>There are none.</source>
   <translation>Ni jih.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Blunders: {count}. Find the cause of each before you remove it.</source>
   <translation>Grobih napak: {count}. Preden katero odstranite, poiščite njen vzrok.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Normal errors alone would give about {chance}.</source>
   <translation>Same normalne napake bi jih dale približno {chance}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Point</source>
   <translation>Točka</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Check height</source>
   <translation>Kontrolna višina</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Residual</source>
   <translation>Odstopanje</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>The largest; the output layer flags them all.</source>
   <translation>Največje; v izhodnem sloju so označene vse.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>The error model file holds: {model}.</source>
   <translation>Datoteka modela napake vsebuje: {model}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Gross errors left out of it, being over 5 standard deviations from the rest: {count}.</source>
   <translation>Grobih napak, izpuščenih iz njega, ker so več kot 5 standardnih odklonov od drugih: {count}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>The survey's own error is taken out of σ.</source>
   <translation>Napaka same izmere je izločena iz σ.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>No clear growth of σ with slope is found.</source>
   <translation>Jasnega naraščanja σ z naklonom ni.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>By slope</source>
   <translation>Po naklonu</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>By group</source>
   <translation>Po skupinah</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Group</source>
   <translation>Skupina</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>By land cover</source>
   <translation>Po pokrovnosti tal</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Class</source>
   <translation>Razred</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Sd</source>
   <translation>Sd</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>95 % within</source>
   <translation>95 % znotraj</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Errors in {unit}.</source>
   <translation>Enota napak: {unit}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Only the {shown} largest of {count} are listed.</source>
   <translation>Navedene so le največje: {shown} od {count}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>The spreads differ ({test}).</source>
   <translation>Razpršenosti se razlikujejo ({test}).</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>The spreads do not clearly differ ({test}).</source>
   <translation>Razpršenosti se ne razlikujejo jasno ({test}).</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>The means differ ({test}).</source>
   <translation>Povprečja se razlikujejo ({test}).</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>The means do not clearly differ ({test}).</source>
   <translation>Povprečja se ne razlikujejo jasno ({test}).</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>{name} = {value}; critical at 99 %: {critical}</source>
   <translation>{name} = {value}; kritična vrednost pri 99 %: {critical}</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Correlated errors make these tests overstate a difference.</source>
   <translation>Zaradi koreliranih napak ti testi razliko precenijo.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Is there a bias?</source>
   <translation>Ali obstaja sistematična napaka?</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Are the errors lopsided?</source>
   <translation>Ali so napake nesimetrične?</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>skewness</source>
   <translation>asimetrija</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Are their tails unlike a normal distribution's?</source>
   <translation>Ali se njihovi repi razlikujejo od normalne porazdelitve?</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>excess kurtosis</source>
   <translation>presežna sploščenost</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Does the error follow the height?</source>
   <translation>Ali napaka sledi višini?</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Does its spread follow the height?</source>
   <translation>Ali njena razpršenost sledi višini?</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Does the error follow the slope?</source>
   <translation>Ali napaka sledi naklonu?</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Does its spread follow the slope?</source>
   <translation>Ali njena razpršenost sledi naklonu?</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Does the error follow the roughness?</source>
   <translation>Ali napaka sledi hrapavosti?</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Does its spread follow the roughness?</source>
   <translation>Ali njena razpršenost sledi hrapavosti?</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>“Yes” means p &lt; {threshold:.3g}.</source>
   <translation>»Da« pomeni p &lt; {threshold:.3g}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Question</source>
   <translation>Vprašanje</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Statistic</source>
   <translation>Statistika</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Answer</source>
   <translation>Odgovor</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_figures.py" />
   <source>Normal quantile</source>
   <translation>Normalni kvantil</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_figures.py" />
   <source>Histogram and Q–Q plot. Normally distributed errors follow the curves and the straight line.</source>
   <translation>Histogram in grafikon Q–Q. Normalno porazdeljene napake sledijo krivuljama in premici.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_figures.py" />
   <source>Gross errors are not drawn.</source>
   <translation>Grobe napake niso narisane.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_figures.py" />
   <source>The DTM is too high at red points and too low at blue ones.</source>
   <translation>DMR je na rdečih točkah previsok, na modrih prenizek.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_figures.py" />
   <source>Blunders are ringed.</source>
   <translation>Grobe napake so obkrožene.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_figures.py" />
   <source>Left: the variogram of the residuals, which rises with distance as far as errors are alike. Right: their spread by slope. Dots are measured; lines are the model.</source>
   <translation>Levo: variogram odstopanj, ki z razdaljo narašča, dokler so napake podobne. Desno: njihova razpršenost po naklonu. Pike so izmerjene, črte so model.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_figures.py" />
   <source>Mean and sd</source>
   <translation>Povprečje in sd</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_figures.py" />
   <source>Median and NMAD</source>
   <translation>Mediana in NMAD</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_figures.py" />
   <source>Distance (m)</source>
   <translation>Razdalja (m)</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_figures.py" />
   <source>Semivariance ({unit}²)</source>
   <translation>Semivarianca ({unit}²)</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_figures.py" />
   <source>Slope (°)</source>
   <translation>Naklon (°)</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>ASPRS, edition 2</source>
   <translation>ASPRS, 2. izdaja</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>Italian levels</source>
   <translation>Italijanske ravni</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>Blunders are included. Only numerical criteria are checked, as secondary sources give them; this is not a certificate.</source>
   <translation>Grobe napake so vključene. Preverijo se le številska merila, kot jih navajajo sekundarni viri; to ni certifikat.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>Standards</source>
   <translation>Standardi</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>Standard</source>
   <translation>Standard</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>Result</source>
   <translation>Rezultat</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>The standard needs at least {least} points.</source>
   <translation>Najmanjše število točk po standardu je {least}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>Vertical accuracy at 95 % (1.96 × RMSE): {accuracy}. It assumes normal errors with no bias.</source>
   <translation>Višinska točnost pri 95 % (1.96 × RMSE): {accuracy}. Predpostavlja normalne napake brez sistematične napake.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>Does not meet the numerical criteria for a target of {target}.</source>
   <translation>Ne izpolnjuje številskih meril za cilj {target}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>Meets the numerical criteria for a target of {target}.</source>
   <translation>Izpolnjuje številska merila za cilj {target}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>The RMSE is above the target.</source>
   <translation>RMSE je nad ciljem.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>The mean error is not under a quarter of the target.</source>
   <translation>Povprečna napaka ni pod četrtino cilja.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>The survey is not twice as accurate as the target.</source>
   <translation>Izmera ni dvakrat natančnejša od cilja.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>Points not marked as vegetated: RMSE {rmse}, mean {mean} (n = {count}).</source>
   <translation>Točke, ki niso označene kot poraščene: RMSE {rmse}, povprečje {mean} (n = {count}).</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>Vegetated points, reported only: RMSE {rmse}, mean {mean} (n = {count}).</source>
   <translation>Poraščene točke, le informativno: RMSE {rmse}, povprečje {mean} (n = {count}).</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>The RMSE includes the survey's own error.</source>
   <translation>RMSE vključuje napako same izmere.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>The survey is taken to be free of error, as CHECK_SIGMA is not given.</source>
   <translation>Izmera velja za brezhibno, ker CHECK_SIGMA ni podan.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>Give a target RMSE for a pass or fail.</source>
   <translation>Podajte ciljni RMSE, da izveste, ali DMR ustreza.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>Meets the numerical criteria of level 1, with the desired RMSE of 7 m or less.</source>
   <translation>Izpolnjuje številska merila ravni 1, z zaželenim RMSE do 7 m.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>Meets the numerical criteria of level 1 (RMSE 15 m), but not the desired 7 m.</source>
   <translation>Izpolnjuje številska merila ravni 1 (RMSE 15 m), ne pa zaželenih 7 m.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>Does not meet level 1 (RMSE 15 m).</source>
   <translation>Ne dosega ravni 1 (RMSE 15 m).</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>Level 2 needs a source contour interval of at least {second}, and level 3 of at least {third}.</source>
   <translation>Raven 2 zahteva ekvidistanco vira vsaj {second}, raven 3 pa vsaj {third}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>Does not meet level {level} (σ {sigma} m, bias {bias} m, cells of {cell} m).</source>
   <translation>Ne dosega ravni {level} (σ {sigma} m, sistematična napaka {bias} m, celice {cell} m).</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>Meets the numerical criteria of level {level} (σ {sigma} m, bias {bias} m, cells of {cell} m).</source>
   <translation>Izpolnjuje številska merila ravni {level} (σ {sigma} m, sistematična napaka {bias} m, celice {cell} m).</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>The heights would meet level {level}, which needs cells of {cell} m.</source>
   <translation>Višine bi dosegle raven {level}, ki zahteva celice {cell} m.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>At {count} check points the DTM has an RMSE of {rmse}, and 95 % of its errors are within {q95}.</source>
   <translation>Na kontrolnih točkah (n = {count}) ima DMR RMSE {rmse}, 95 % njegovih napak pa je znotraj {q95}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>Some points are far off; without the blunders the RMSE is {rmse}.</source>
   <translation>Nekatere točke močno odstopajo; brez grobih napak je RMSE {rmse}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>The DTM lies {distance} out of place: moving it back would cut the standard deviation of its errors from {before} to {after}.</source>
   <translation>DMR je zamaknjen za {distance}: premik nazaj bi zmanjšal standardni odklon njegovih napak z {before} na {after}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>Correct the shift first, as it distorts this finding.</source>
   <translation>Najprej popravite zamik, saj popači to ugotovitev.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>These points cannot show a shift: it takes a dozen or more, on slopes that face different ways.</source>
   <translation>Te točke ne morejo pokazati zamika: treba jih je vsaj ducat, na različno obrnjenih pobočjih.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>Estimated shift: {east} ± {east_margin} m east, {north} ± {north_margin} m north.</source>
   <translation>Ocenjeni zamik: {east} ± {east_margin} m proti vzhodu, {north} ± {north_margin} m proti severu.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>This could be chance, so leave the DTM where it is.</source>
   <translation>To je lahko naključje, zato pustite DMR, kjer je.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>It is real, but too small to matter to the heights.</source>
   <translation>Je resničen, a premajhen, da bi vplival na višine.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>What to do: check the CRS and datum of both the DTM and the check heights. If they are right, move the DTM {across} and {along}, then assess it again. Until then it is too high on one side of each hill and too low on the other, and every figure in this report includes that.</source>
   <translation>Kaj storiti: preverite CRS in datum tako DMR kot kontrolnih višin. Če sta pravilna, premaknite DMR {across} in {along}, nato ga znova ocenite. Do takrat je na eni strani vsakega hriba previsok, na drugi prenizek, in to vsebuje vsaka številka v tem poročilu.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>These points cannot show whether the errors are correlated, so the model takes them as uncorrelated.</source>
   <translation>Te točke ne morejo pokazati, ali so napake korelirane, zato jih model šteje za nekorelirane.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>Whole regions differ in their mean error, but no correlation length is found, so the model has none.</source>
   <translation>Cela območja se razlikujejo po povprečni napaki, a korelacijska dolžina ni najdena, zato je model nima.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>No correlation between the errors is found, so the model has none.</source>
   <translation>Korelacija med napakami ni najdena, zato je model nima.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>The points are too far apart to show one that ends within about {distance}. To measure it, add close pairs with “Control network design”.</source>
   <translation>Točke so preveč narazen, da bi pokazale korelacijo, ki se konča znotraj približno {distance}. Če jo želite izmeriti, dodajte bližnje pare z algoritmom »Načrt kontrolne mreže«.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>The correlation length, {length}, is only a rough figure: these points do not fix it well.</source>
   <translation>Korelacijska dolžina, {length}, je le groba ocena: te točke je ne določajo dobro.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>The correlation length is {length} ({low} to {high}).</source>
   <translation>Korelacijska dolžina je {length} (od {low} do {high}).</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>Errors are alike up to about {distance} apart.</source>
   <translation>Napake so podobne do razdalje približno {distance}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>For the mean error, the points are therefore worth {count} independent ones.</source>
   <translation>Za povprečno napako so te točke zato vredne toliko neodvisnih: {count}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>On average it is {bias} too high.</source>
   <translation>V povprečju je previsok za {bias}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>On average it is {bias} too low.</source>
   <translation>V povprečju je prenizek za {bias}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>Its bias of {bias} could be chance.</source>
   <translation>Njegova sistematična napaka {bias} je lahko naključje.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>Here it is {bias} too high on average; with errors this correlated, that may not hold elsewhere.</source>
   <translation>Tu je v povprečju previsok za {bias}; pri tako koreliranih napakah to drugje morda ne velja.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>Here it is {bias} too low on average; with errors this correlated, that may not hold elsewhere.</source>
   <translation>Tu je v povprečju prenizek za {bias}; pri tako koreliranih napakah to drugje morda ne velja.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>All points are in vegetation, where the target does not apply.</source>
   <translation>Vse točke so na poraščenih tleh, kjer cilj ne velja.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>On open ground, with the survey's own error, the RMSE is {rmse}: it meets the target of {target}.</source>
   <translation>Na odprtem terenu, z napako same izmere, je RMSE {rmse}: dosega cilj {target}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>On open ground, with the survey's own error, the RMSE is {rmse}: it misses the target of {target}.</source>
   <translation>Na odprtem terenu, z napako same izmere, je RMSE {rmse}: ne dosega cilja {target}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>It meets the target RMSE of {target}.</source>
   <translation>Dosega ciljni RMSE {target}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>It misses the target RMSE of {target}.</source>
   <translation>Ne dosega ciljnega RMSE {target}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>The margin is small enough for another survey to decide otherwise.</source>
   <translation>Razlika je tako majhna, da bi druga izmera lahko odločila drugače.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>Other ASPRS criteria are not met; see “Standards”.</source>
   <translation>Druga merila ASPRS niso izpolnjena; glejte »Standardi«.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>To move it in QGIS, run GDAL's “Translate” on it with these additional parameters: {options}</source>
   <translation>Za premik v QGIS na njem zaženite GDAL-ov »Translate« s temi dodatnimi parametri: {options}</translation>
  </message>
  <message>
   <location filename="../reports/aspect.py" />
   <source>The aspect of this DTM is uncertain by {spread}° on average. In {share} of the cells the deviation is under 22.5°, enough to name one of eight compass directions.</source>
   <translation>Negotovost ekspozicije tega DMR je v povprečju {spread}°. V {share} celic je odklon pod 22.5°, kar zadošča za določitev ene od osmih strani neba.</translation>
  </message>
  <message>
   <location filename="../reports/aspect.py" />
   <source>About {share} of the area faces the sector; for {doubt} of the cells the DTM cannot tell.</source>
   <translation>Približno {share} površine je obrnjene v sektor; za {doubt} celic tega iz DMR ni mogoče reči.</translation>
  </message>
  <message>
   <location filename="../reports/comparison.py" />
   <source>The surfaces</source>
   <translation>Ploskve</translation>
  </message>
  <message>
   <location filename="../reports/comparison.py" />
   <source>The errors of the best method</source>
   <translation>Napake najboljše metode</translation>
  </message>
  <message>
   <location filename="../reports/comparison.py" />
   <source>Each method was fitted to {count:,} points and predicted {checks:,} check points.</source>
   <translation>Vsaka metoda je bila prilagojena točkam (n = {count:,}) in je napovedala kontrolne točke (n = {checks:,}).</translation>
  </message>
  <message>
   <location filename="../reports/comparison.py" />
   <source>The {count:,} points were split at random into {folds} folds. Each fold was predicted by a fit to the others.</source>
   <translation>Točke (n = {count:,}) so bile naključno razdeljene na podmnožice (k = {folds}). Vsaka podmnožica je bila napovedana iz drugih.</translation>
  </message>
  <message>
   <location filename="../reports/comparison.py" />
   <source>Each of the {count:,} points was predicted by a fit to all the others.</source>
   <translation>Vsaka točka (n = {count:,}) je bila napovedana iz vseh drugih.</translation>
  </message>
  <message>
   <location filename="../reports/comparison.py" />
   <source>The {count:,} points were split into {folds} folds of spatial blocks. Each fold was predicted by a fit to the others, across the gaps.</source>
   <translation>Točke (n = {count:,}) so bile razdeljene na podmnožice prostorskih blokov (k = {folds}). Vsaka podmnožica je bila napovedana iz drugih, čez vrzeli.</translation>
  </message>
  <message>
   <location filename="../reports/comparison.py" />
   <source>Shorter is better. Blue: the best method, and those that do not really differ from it.</source>
   <translation>Krajše je boljše. Modro: najboljša metoda in tiste, ki se od nje v resnici ne razlikujejo.</translation>
  </message>
  <message>
   <location filename="../reports/comparison.py" />
   <source>Mean error</source>
   <translation>Povprečna napaka</translation>
  </message>
  <message>
   <location filename="../reports/comparison.py" />
   <source>Mean absolute error</source>
   <translation>Povprečna absolutna napaka</translation>
  </message>
  <message>
   <location filename="../reports/comparison.py" />
   <source>Standardised RMSE</source>
   <translation>Standardizirani RMSE</translation>
  </message>
  <message>
   <location filename="../reports/comparison.py" />
   <source>Time (s)</source>
   <translation>Čas (s)</translation>
  </message>
  <message>
   <location filename="../reports/comparison.py" />
   <source>Error is predicted − measured. In bold: an RMSE within 1 % of the best, or within 25 % if the gap may be chance (p ≥ 0.05). Kriging's standardised RMSE is near 1 if its own sd can be trusted. The time is that of the whole test.</source>
   <translation>Napaka je napovedano − izmerjeno. Krepko: RMSE znotraj 1 % od najboljšega ali znotraj 25 %, če je razlika lahko naključna (p ≥ 0.05). Standardizirani RMSE krigiranja je blizu 1, če je njegovemu sd mogoče zaupati. Čas velja za celoten preizkus.</translation>
  </message>
  <message>
   <location filename="../reports/comparison.py" />
   <source>RMSE {rmse}, {seconds} s</source>
   <translation>RMSE {rmse}, {seconds} s</translation>
  </message>
  <message>
   <location filename="../reports/comparison.py" />
   <source>Each method on all the points, best first, with its time to make these {columns} × {rows} cells. Look for facets, steps and bull's-eyes. Each relief is scaled on its own.</source>
   <translation>Vsaka metoda na vseh točkah, najboljša prva, s časom za izdelavo teh {columns} × {rows} celic. Iščite ploskvice, stopnice in koncentrične kroge. Vsak relief ima svojo lestvico.</translation>
  </message>
  <message>
   <location filename="../reports/comparison.py" />
   <source>Measured</source>
   <translation>Izmerjeno</translation>
  </message>
  <message>
   <location filename="../reports/comparison.py" />
   <source>Predicted</source>
   <translation>Napovedano</translation>
  </message>
  <message>
   <location filename="../reports/comparison.py" />
   <source>Predicted − measured</source>
   <translation>Napovedano − izmerjeno</translation>
  </message>
  <message>
   <location filename="../reports/comparison.py" />
   <source>“{method}” at the points that were held out.</source>
   <translation>»{method}« na izločenih točkah.</translation>
  </message>
  <message>
   <location filename="../reports/curvature.py" />
   <source>{curvature} is uncertain by {spread} {unit} on average, against a typical size of {size} {unit}. The DTM can tell convex from concave in {share} of the cells.</source>
   <translation>{curvature} je v povprečju negotova za {spread} {unit}, pri značilni velikosti {size} {unit}. DMR loči konveksno od konkavnega v {share} celic.</translation>
  </message>
  <message>
   <location filename="../reports/curvature.py" />
   <source>Share of cells</source>
   <translation>Delež celic</translation>
  </message>
  <message>
   <location filename="../reports/curvature.py" />
   <source>Mean probability</source>
   <translation>Povprečna verjetnost</translation>
  </message>
  <message>
   <location filename="../reports/curvature.py" />
   <source>The landform that most of the simulated terrains have.</source>
   <translation>Reliefna oblika, ki jo ima največ simuliranih terenov.</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>So the DTM comes back nearly unchanged: the filter moved heights by {change} {unit} (RMS).</source>
   <translation>Zato DMR ostane skoraj nespremenjen: filter je premaknil višine za {change} {unit} (RMS).</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>Noise of {change} {unit} (RMS) was removed, and σ fell from {before} to {after} {unit}.</source>
   <translation>Odstranjen je bil šum {change} {unit} (RMS), σ pa je padel z {before} na {after} {unit}.</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>Remaining error: {model}.</source>
   <translation>Preostala napaka: {model}.</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>The error can be propagated on the DTM as it is.</source>
   <translation>Napako je mogoče prenašati na DMR, kakršen je.</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>Give the denoised DTM and the remaining error model file to any algorithm that propagates error. Add the sd map as its raster of σ to follow the terrain more closely. Slopes and viewsheds gain far more than σ suggests, because the short waves that disturb them are the ones removed.</source>
   <translation>DMR brez šuma in datoteko modela preostale napake podajte kateremu koli algoritmu, ki prenaša napako. Dodajte karto sd kot raster σ, da bo bolje sledil terenu. Nakloni in vidnost pridobijo veliko več, kot kaže σ, ker se odstranijo prav kratki valovi, ki jih motijo.</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>What changed</source>
   <translation>Kaj se je spremenilo</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>Noise or missing detail?</source>
   <translation>Šum ali manjkajoče podrobnosti?</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>The error that remains</source>
   <translation>Preostala napaka</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>Before</source>
   <translation>Prej</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>After</source>
   <translation>Potem</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>Faint traces of ridges and streams in the removed noise are normal. If they dominate, lower the noise share.</source>
   <translation>Šibke sledi grebenov in potokov v odstranjenem šumu so običajne. Če prevladujejo, zmanjšajte delež šuma.</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>DTM, typical ground</source>
   <translation>DMR, značilen teren</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>DTM, smoothest ground</source>
   <translation>DMR, najbolj gladek teren</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>Wavelength (m)</source>
   <translation>Valovna dolžina (m)</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>Amplitude (height units)</source>
   <translation>Amplituda (enote višine)</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>Noise is a floor: a DTM that contains its error cannot fall below the dashed line. Far above the line, the terrain dominates and is kept.</source>
   <translation>Šum je spodnja meja: DMR, ki vsebuje svojo napako, ne more pasti pod črtkano črto. Daleč nad črto prevladuje teren, ki se ohrani.</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>Share of the error</source>
   <translation>Delež napake</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>Power of the smoothest ground ÷ error</source>
   <translation>Moč najbolj gladkega terena ÷ napaka</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>Error removed</source>
   <translation>Odstranjena napaka</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>Longer waves are left as they are.</source>
   <translation>Daljši valovi ostanejo, kakršni so.</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>At {count:,} survey points, the residuals rise by {slope} ± {error} for each unit of suspected noise: 1 means noise and 0 missing detail. That allows a noise share from {least:.2f} to {most:.2f}.</source>
   <translation>Na izmerjenih točkah (n = {count:,}) odstopanja naraščajo za {slope} ± {error} na enoto domnevnega šuma: 1 pomeni šum, 0 manjkajoče podrobnosti. To dopušča delež šuma od {least:.2f} do {most:.2f}.</translation>
  </message>
  <message>
   <location filename="../reports/derivatives.py" />
   <source>Maps, plots and shares of cells use one cell in {count}; means and areas use all.</source>
   <translation>Karte, grafi in deleži celic uporabljajo eno od {count} celic; povprečja in površine uporabljajo vse.</translation>
  </message>
  <message>
   <location filename="../reports/derivatives.py" />
   <source>Where it is uncertain</source>
   <translation>Kje je negotovo</translation>
  </message>
  <message>
   <location filename="../reports/derivatives.py" />
   <source>Almost surely (0.95 or more)</source>
   <translation>Skoraj gotovo (0.95 ali več)</translation>
  </message>
  <message>
   <location filename="../reports/derivatives.py" />
   <source>In doubt</source>
   <translation>Dvomljivo</translation>
  </message>
  <message>
   <location filename="../reports/derivatives.py" />
   <source>Almost surely not (0.05 or less)</source>
   <translation>Skoraj gotovo ne (0.05 ali manj)</translation>
  </message>
  <message>
   <location filename="../reports/derivatives.py" />
   <source>Expected area: {likely} of {whole}.</source>
   <translation>Pričakovana površina: {likely} od {whole}.</translation>
  </message>
  <message>
   <location filename="../reports/derivatives.py" />
   <source>Probability</source>
   <translation>Verjetnost</translation>
  </message>
  <message>
   <location filename="../reports/derivatives.py" />
   <source>Verdict</source>
   <translation>Presoja</translation>
  </message>
  <message>
   <location filename="../reports/derivatives.py" />
   <source>The first-order formula of the textbooks is more than 10 % off the exact spread in {share} of the cells. It fails where the gradient is not large against its own error.</source>
   <translation>Učbeniška formula prvega reda v {share} celic odstopa od eksaktne razpršenosti za več kot 10 %. Odpove tam, kjer gradient ni velik v primerjavi s svojo napako.</translation>
  </message>
  <message>
   <location filename="../reports/derivatives.py" />
   <source>Red: the first order overstates the uncertainty. Blue: it understates it.</source>
   <translation>Rdeče: prvi red negotovost preceni. Modro: podceni jo.</translation>
  </message>
  <message>
   <location filename="../reports/derivatives.py" />
   <source>First order against exact (%)</source>
   <translation>Prvi red glede na eksaktno (%)</translation>
  </message>
  <message>
   <location filename="../reports/derivatives.py" />
   <source>Where first order and exact disagree</source>
   <translation>Kje se prvi red in eksaktna rešitev razhajata</translation>
  </message>
  <message>
   <location filename="../reports/fractal.py" />
   <source>The fractal dimension is {dimension:.2f} at scales from {smallest} to {largest} m.</source>
   <translation>Fraktalna dimenzija je {dimension:.2f} pri merilih od {smallest} do {largest} m.</translation>
  </message>
  <message>
   <location filename="../reports/fractal.py" />
   <source>A smooth surface has 2, and pure noise 3.</source>
   <translation>Gladka ploskev ima 2, čisti šum 3.</translation>
  </message>
  <message>
   <location filename="../reports/fractal.py" />
   <source>Semivariance</source>
   <translation>Semivarianca</translation>
  </message>
  <message>
   <location filename="../reports/fractal.py" />
   <source>The dimension is 3 minus half the slope of the line.</source>
   <translation>Dimenzija je 3 minus polovica naklona premice.</translation>
  </message>
  <message>
   <location filename="../reports/fractal.py" />
   <source>A smooth line has 1, and one that fills the plane 2.</source>
   <translation>Gladka linija ima 1, tista, ki zapolni ravnino, pa 2.</translation>
  </message>
  <message>
   <location filename="../reports/fractal.py" />
   <source>Box size (m)</source>
   <translation>Velikost kvadrata (m)</translation>
  </message>
  <message>
   <location filename="../reports/fractal.py" />
   <source>Boxes</source>
   <translation>Kvadrati</translation>
  </message>
  <message>
   <location filename="../reports/fractal.py" />
   <source>The dimension is minus the slope of the line.</source>
   <translation>Dimenzija je naklon premice z nasprotnim predznakom.</translation>
  </message>
  <message>
   <location filename="../reports/fractal.py" />
   <source>The dimension is {shorter:.2f} over the shorter half of the scales and {longer:.2f} over the longer.</source>
   <translation>Dimenzija je {shorter:.2f} v krajši polovici meril in {longer:.2f} v daljši.</translation>
  </message>
  <message>
   <location filename="../reports/fractal.py" />
   <source>So one dimension does not fit all scales: always quote it with its range.</source>
   <translation>Ena dimenzija torej ne ustreza vsem merilom: vedno jo navedite z razponom.</translation>
  </message>
  <message>
   <location filename="../reports/fractal.py" />
   <source>The fit</source>
   <translation>Prileganje</translation>
  </message>
  <message>
   <location filename="../reports/frame.py" />
   <source>Input</source>
   <translation>Vhod</translation>
  </message>
  <message>
   <location filename="../reports/frame.py" />
   <source>Parameter</source>
   <translation>Parameter</translation>
  </message>
  <message>
   <location filename="../reports/frame.py" />
   <source>Value</source>
   <translation>Vrednost</translation>
  </message>
  <message>
   <location filename="../reports/frame.py" />
   <source>How to reproduce this</source>
   <translation>Kako to ponoviti</translation>
  </message>
  <message>
   <location filename="../reports/frame.py" />
   <source>{distance} west</source>
   <translation>{distance} proti zahodu</translation>
  </message>
  <message>
   <location filename="../reports/frame.py" />
   <source>{distance} east</source>
   <translation>{distance} proti vzhodu</translation>
  </message>
  <message>
   <location filename="../reports/frame.py" />
   <source>{distance} south</source>
   <translation>{distance} proti jugu</translation>
  </message>
  <message>
   <location filename="../reports/frame.py" />
   <source>{distance} north</source>
   <translation>{distance} proti severu</translation>
  </message>
  <message>
   <location filename="../reports/kriging.py" />
   <source>Variogram: {model}.</source>
   <translation>Variogram: {model}.</translation>
  </message>
  <message>
   <location filename="../reports/kriging.py" />
   <source>Kriging of “{field}”</source>
   <translation>Krigiranje polja »{field}«</translation>
  </message>
  <message>
   <location filename="../reports/kriging.py" />
   <source>No point has another within the search radius, so the result could not be checked.</source>
   <translation>Nobena točka nima druge znotraj polmera iskanja, zato rezultata ni bilo mogoče preveriti.</translation>
  </message>
  <message>
   <location filename="../reports/kriging.py" />
   <source>All points have the same value, so the variogram is 0 and the surface is level.</source>
   <translation>Vse točke imajo isto vrednost, zato je variogram 0, ploskev pa ravna.</translation>
  </message>
  <message>
   <location filename="../reports/kriging.py" />
   <source>Estimated from the other points, a point is missed by {rmse} (RMSE); kriging explains {share} of the variance. The errors are {ratio} times the size that the kriging sd expects.</source>
   <translation>Ocena iz drugih točk točko zgreši za {rmse} (RMSE); krigiranje pojasni {share} variance. Napake so {ratio}-kratnik tistega, kar pričakuje sd krigiranja.</translation>
  </message>
  <message>
   <location filename="../reports/kriging.py" />
   <source>The estimates, and the standard deviation of their error.</source>
   <translation>Ocene in standardni odklon njihove napake.</translation>
  </message>
  <message>
   <location filename="../reports/kriging.py" />
   <source>Observed</source>
   <translation>Opazovano</translation>
  </message>
  <message>
   <location filename="../reports/kriging.py" />
   <source>Error ÷ kriging sd</source>
   <translation>Napaka ÷ sd krigiranja</translation>
  </message>
  <message>
   <location filename="../reports/kriging.py" />
   <source>Each point estimated from the others. If the sd is right, the bars follow the curve.</source>
   <translation>Vsaka točka, ocenjena iz drugih. Če je sd pravilen, stolpci sledijo krivulji.</translation>
  </message>
  <message>
   <location filename="../reports/kriging.py" />
   <source>RMSE ÷ sd of the values</source>
   <translation>RMSE ÷ sd vrednosti</translation>
  </message>
  <message>
   <location filename="../reports/kriging.py" />
   <source>Correlation</source>
   <translation>Korelacija</translation>
  </message>
  <message>
   <location filename="../reports/kriging.py" />
   <source>Within ±1.645 sd</source>
   <translation>Znotraj ±1.645 sd</translation>
  </message>
  <message>
   <location filename="../reports/kriging.py" />
   <source>The last two rows are of the logarithms.</source>
   <translation>Zadnji dve vrstici veljata za logaritme.</translation>
  </message>
  <message>
   <location filename="../reports/kriging.py" />
   <source>Measure</source>
   <translation>Mera</translation>
  </message>
  <message>
   <location filename="../reports/kriging.py" />
   <source>Ideal</source>
   <translation>Idealno</translation>
  </message>
  <message>
   <location filename="../reports/kriging.py" />
   <source>The variogram of the values, less any drift, with the model as a line.</source>
   <translation>Variogram vrednosti, brez morebitnega drifta, z modelom kot črto.</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Where to measure</source>
   <translation>Kje meriti</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>How many points</source>
   <translation>Koliko točk</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>How accurately</source>
   <translation>Kako natančno</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>The existing points are enough: no new ones are needed.</source>
   <translation>Obstoječe točke zadoščajo: nove niso potrebne.</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Measure {count} new points, each with a σ of at most {limit}.</source>
   <translation>Število novih točk, ki jih je treba izmeriti: {count}, vsako s σ največ {limit}.</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>They are placed to improve the DTM, not to check it.</source>
   <translation>Postavljene so za izboljšavo DMR, ne za njegovo kontrolo.</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>The survey will give the DTM's mean error to ±{mean} at {confidence} confidence, and its σ with a standard error of {sigma}.</source>
   <translation>Izmera bo dala povprečno napako DMR na ±{mean} pri stopnji zaupanja {confidence}, njegov σ pa s standardno napako {sigma}.</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>That falls short of the wanted reliability.</source>
   <translation>To ne dosega želene zanesljivosti.</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Area</source>
   <translation>Površina</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Layout: {layout}. Usable ground: {area}.</source>
   <translation>Razporeditev: {layout}. Uporaben teren: {area}.</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Stratum</source>
   <translation>Stratum</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Share of the area</source>
   <translation>Delež površine</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Share of the points</source>
   <translation>Delež točk</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Small strata get more than their share, so that each can be judged. Overall statistics lean towards them: give “stratum” as the group field of the assessment, and read them group by group.</source>
   <translation>Majhni stratumi dobijo več od svojega deleža, da je mogoče presoditi vsakega. Skupna statistika se nagiba k njim: v oceni točnosti podajte »stratum« kot polje skupine in jo berite po skupinah.</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Share of the points in the emptiest quadrant</source>
   <translation>Delež točk v najbolj praznem kvadrantu</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Median distance to the nearest point (m)</source>
   <translation>Mediana razdalje do najbližje točke (m)</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Close pairs</source>
   <translation>Bližnji pari</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Distance within a pair (m)</source>
   <translation>Razdalja znotraj para (m)</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>The FGDC's guide is for rectangular areas, and its spacing leaves room for only about 30 points.</source>
   <translation>Smernica FGDC je za pravokotna območja, njen razmik pa pušča prostor le za približno 30 točk.</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>This plan</source>
   <translation>Ta načrt</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>FGDC guide</source>
   <translation>Smernica FGDC</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Wanted reliability (% of σ)</source>
   <translation>Želena zanesljivost (% od σ)</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Points needed if errors are independent</source>
   <translation>Potrebnih točk pri neodvisnih napakah</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>out of reach</source>
   <translation>nedosegljivo</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Points needed with correlated errors</source>
   <translation>Potrebnih točk pri koreliranih napakah</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Points in the network</source>
   <translation>Točk v mreži</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Worth as many independent points as</source>
   <translation>Vredne toliko neodvisnih točk</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Worth of a survey of every spot</source>
   <translation>Vrednost izmere vsakega mesta</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Achieved reliability (% of σ)</source>
   <translation>Dosežena zanesljivost (% od σ)</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>The reliability of the mean is half the width of its confidence interval; that of σ is its standard error. Smaller is better.</source>
   <translation>Zanesljivost povprečja je polovica širine njegovega intervala zaupanja; zanesljivost σ je njegova standardna napaka. Manjše je boljše.</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Nearby points share their error, so each adds less than an independent one would. These figures are for the process that made the DTM, of which this area is one sample.</source>
   <translation>Bližnje točke si delijo napako, zato vsaka prispeva manj kot neodvisna. Te številke veljajo za postopek, s katerim je DMR nastal, to območje pa je en njegov vzorec.</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Errors are taken to be independent. If they stay alike over more than the spacing of the points, the survey is less reliable than this: enter a correlation length to see by how much.</source>
   <translation>Napake veljajo za neodvisne. Če ostanejo podobne dlje od razmika točk, je izmera manj zanesljiva: vnesite korelacijsko dolžino, da vidite, za koliko.</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Independent errors</source>
   <translation>Neodvisne napake</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Correlated, simple random</source>
   <translation>Korelirane, enostavno naključno</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Wanted</source>
   <translation>Želeno</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>What more or fewer points would give.</source>
   <translation>Kaj bi dalo več ali manj točk.</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>A survey with a σ of up to {limit} costs these points no reliability.</source>
   <translation>Izmera s σ do {limit} ne zmanjša zanesljivosti teh točk.</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Yours, with {sigma}, allows a reliability of σ of {floor} at best.</source>
   <translation>Vaša, s {sigma}, dopušča zanesljivost σ v najboljšem primeru {floor}.</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>One with {sigma}, a third of the DTM's, would allow only {floor}.</source>
   <translation>Izmera s {sigma}, tretjino σ DMR, bi dopustila le {floor}.</translation>
  </message>
  <message>
   <location filename="../reports/propagation.py" />
   <source>Runs: {runs:,}. An sd is then known to about ±{share}, and a probability to ±{error:.3f} or better (one standard error).</source>
   <translation>Ponovitev: {runs:,}. Sd je tedaj znan na približno ±{share}, verjetnost pa na ±{error:.3f} ali bolje (ena standardna napaka).</translation>
  </message>
  <message>
   <location filename="../reports/propagation.py" />
   <source>Mean over all cells</source>
   <translation>Povprečje vseh celic</translation>
  </message>
  <message>
   <location filename="../reports/propagation.py" />
   <source>Were there enough runs?</source>
   <translation>Ali je bilo dovolj ponovitev?</translation>
  </message>
  <message>
   <location filename="../reports/propagation.py" />
   <source>Maps</source>
   <translation>Karte</translation>
  </message>
  <message>
   <location filename="../reports/propagation.py" />
   <source>Uncertainty of “{name}”</source>
   <translation>Negotovost rezultata »{name}«</translation>
  </message>
  <message>
   <location filename="../reports/propagation.py" />
   <source>The DTM's error makes “{name}” uncertain by {sd} in the average cell (one standard deviation).</source>
   <translation>Zaradi napake DMR ima »{name}« v povprečni celici negotovost {sd} (en standardni odklon).</translation>
  </message>
  <message>
   <location filename="../reports/propagation.py" />
   <source>“{name}” is {mean} ± {sd}, and with {confidence} probability between {lower} and {upper}.</source>
   <translation>»{name}« znaša {mean} ± {sd}, z verjetnostjo {confidence} pa je med {lower} in {upper}.</translation>
  </message>
  <message>
   <location filename="../reports/propagation.py" />
   <source>The probability that it is above {threshold:.10g} is {probability:.2f}.</source>
   <translation>Verjetnost, da je nad {threshold:.10g}, je {probability:.2f}.</translation>
  </message>
  <message>
   <location filename="../reports/propagation.py" />
   <source>How much each cell varies between runs.</source>
   <translation>Koliko se vsaka celica spreminja med ponovitvami.</translation>
  </message>
  <message>
   <location filename="../reports/propagation.py" />
   <source>The probability that the result is above {threshold:.10g}.</source>
   <translation>Verjetnost, da je rezultat nad {threshold:.10g}.</translation>
  </message>
  <message>
   <location filename="../reports/propagation.py" />
   <source>On the DTM as it is</source>
   <translation>Na DMR, kakršen je</translation>
  </message>
  <message>
   <location filename="../reports/propagation.py" />
   <source>Mean of the runs</source>
   <translation>Povprečje ponovitev</translation>
  </message>
  <message>
   <location filename="../reports/propagation.py" />
   <source>The result on the DTM as it is lies outside most of the runs. The error does not only spread this result but shifts it, through a bias or because the possible terrains are rougher than the DTM.</source>
   <translation>Rezultat na nespremenjenem DMR leži zunaj večine ponovitev. Napaka tega rezultata ne le razprši, ampak ga tudi premakne, zaradi sistematične napake ali ker so možni tereni bolj hrapavi od DMR.</translation>
  </message>
  <message>
   <location filename="../reports/runs.py" />
   <source>Interval</source>
   <translation>Interval</translation>
  </message>
  <message>
   <location filename="../reports/runs.py" />
   <source>Runs</source>
   <translation>Ponovitve</translation>
  </message>
  <message>
   <location filename="../reports/runs.py" />
   <source>The result on each possible terrain.</source>
   <translation>Rezultat na vsakem možnem terenu.</translation>
  </message>
  <message>
   <location filename="../reports/slope.py" />
   <source>The slope of this DTM is uncertain by {spread} on average (one standard deviation).</source>
   <translation>Negotovost naklona tega DMR je v povprečju {spread} (en standardni odklon).</translation>
  </message>
  <message>
   <location filename="../reports/slope.py" />
   <source>About {share} of the area is steeper than {limit}; for {doubt} of the cells the DTM cannot tell.</source>
   <translation>Približno {share} površine je strmejše od {limit}; za {doubt} celic tega iz DMR ni mogoče reči.</translation>
  </message>
  <message>
   <location filename="../reports/slope.py" />
   <source>Lines are medians, and bands hold 90 % of the cells. Grey bars show how common each slope is.</source>
   <translation>Črte so mediane, pasovi pa zajemajo 90 % celic. Sivi stolpci kažejo, kako pogost je posamezen naklon.</translation>
  </message>
  <message>
   <location filename="../reports/slope.py" />
   <source>Uncertainty against slope</source>
   <translation>Negotovost glede na naklon</translation>
  </message>
  <message>
   <location filename="../reports/smoothing.py" />
   <source>Red ground was lowered and blue ground raised. Ridges and streams that show here have lost relief.</source>
   <translation>Rdeči teren je bil znižan, modri zvišan. Grebeni in potoki, ki se tu vidijo, so izgubili del reliefa.</translation>
  </message>
  <message>
   <location filename="../reports/smoothing.py" />
   <source>How often each change occurs.</source>
   <translation>Kako pogosta je posamezna sprememba.</translation>
  </message>
  <message>
   <location filename="../reports/spacing.py" />
   <source>Margin of the mean</source>
   <translation>Meja napake povprečja</translation>
  </message>
  <message>
   <location filename="../reports/spacing.py" />
   <source>Kriging sd at the worst point</source>
   <translation>Sd krigiranja v najslabši točki</translation>
  </message>
  <message>
   <location filename="../reports/spacing.py" />
   <source>Points in the area of {area}: {count}.</source>
   <translation>Točk na površini {area}: {count}.</translation>
  </message>
  <message>
   <location filename="../reports/spacing.py" />
   <source>Outside the outermost points the error is larger. Add points along the boundary.</source>
   <translation>Zunaj skrajnih točk je napaka večja. Dodajte točke vzdolž meje.</translation>
  </message>
  <message>
   <location filename="../reports/spacing.py" />
   <source>A square grid with a spacing of {spacing} m gives the mean of the area to within {target}, with a confidence of {confidence}.</source>
   <translation>Kvadratna mreža z razmikom {spacing} m da povprečje območja znotraj {target} pri stopnji zaupanja {confidence}.</translation>
  </message>
  <message>
   <location filename="../reports/spacing.py" />
   <source>A square grid with a spacing of {spacing} m keeps the kriging sd between its points within {target}.</source>
   <translation>Kvadratna mreža z razmikom {spacing} m ohranja sd krigiranja med svojimi točkami znotraj {target}.</translation>
  </message>
  <message>
   <location filename="../reports/spacing.py" />
   <source>Target</source>
   <translation>Cilj</translation>
  </message>
  <message>
   <location filename="../reports/spacing.py" />
   <source>Where the curve is flat, denser points gain little.</source>
   <translation>Kjer je krivulja položna, gostejše točke prinesejo malo.</translation>
  </message>
  <message>
   <location filename="../reports/spacing.py" />
   <source>Points, roughly</source>
   <translation>Točk, približno</translation>
  </message>
  <message>
   <location filename="../reports/spacing.py" />
   <source>Points per km²</source>
   <translation>Točk na km²</translation>
  </message>
  <message>
   <location filename="../reports/spacing.py" />
   <source>The points, in metres east and north of the middle of the area.</source>
   <translation>Točke, v metrih vzhodno in severno od sredine območja.</translation>
  </message>
  <message>
   <location filename="../reports/trend.py" />
   <source>Nearby residuals are alike. The F tests assume that they are not, and so favour too high a degree. “Kriging” can map what the trend leaves.</source>
   <translation>Bližnja odstopanja so si podobna. Testi F predpostavljajo, da si niso, zato se nagibajo k previsoki stopnji. »Krigiranje« lahko kartira, kar ostane po trendu.</translation>
  </message>
  <message>
   <location filename="../reports/trend.py" />
   <source>Choice of degree</source>
   <translation>Izbira stopnje</translation>
  </message>
  <message>
   <location filename="../reports/trend.py" />
   <source>Trend and residuals</source>
   <translation>Trend in odstopanja</translation>
  </message>
  <message>
   <location filename="../reports/trend.py" />
   <source>Equation</source>
   <translation>Enačba</translation>
  </message>
  <message>
   <location filename="../reports/trend.py" />
   <source>“{field}” shows no trend up to degree {degree}, so the surface is its mean.</source>
   <translation>Polje »{field}« do stopnje {degree} ne kaže trenda, zato je ploskev njegovo povprečje.</translation>
  </message>
  <message>
   <location filename="../reports/trend.py" />
   <source>A trend of degree {degree} explains {share} of the variance of “{field}”, and leaves residuals with a standard deviation of {sd}.</source>
   <translation>Trend stopnje {degree} pojasni {share} variance polja »{field}« in pusti odstopanja s standardnim odklonom {sd}.</translation>
  </message>
  <message>
   <location filename="../reports/trend.py" />
   <source>It rises by {rise} per kilometre towards azimuth {azimuth:.0f}°.</source>
   <translation>Narašča za {rise} na kilometer proti azimutu {azimuth:.0f}°.</translation>
  </message>
  <message>
   <location filename="../reports/trend.py" />
   <source>Sd of residuals</source>
   <translation>Sd odstopanj</translation>
  </message>
  <message>
   <location filename="../reports/trend.py" />
   <source>F of the step</source>
   <translation>F koraka</translation>
  </message>
  <message>
   <location filename="../reports/trend.py" />
   <source>The first F compares a degree with the mean, the second with the degree below. A degree is accepted if it beats the last one accepted with p &lt; {significance:g}. The degree used is in bold.</source>
   <translation>Prvi F primerja stopnjo s povprečjem, drugi z nižjo stopnjo. Stopnja je sprejeta, če prekaša zadnjo sprejeto s p &lt; {significance:g}. Uporabljena stopnja je krepka.</translation>
  </message>
  <message>
   <location filename="../reports/trend.py" />
   <source>Left: the trend, which means little away from the points. Right: what it leaves.</source>
   <translation>Levo: trend, ki daleč od točk pomeni malo. Desno: kar ostane po njem.</translation>
  </message>
  <message>
   <location filename="../reports/trend.py" />
   <source>The trend of “{field}” is the sum of these terms, where u and v are kilometres east and north of x = {x:.10g}, y = {y:.10g}.</source>
   <translation>Trend polja »{field}« je vsota teh členov, kjer sta u in v kilometri vzhodno in severno od x = {x:.10g}, y = {y:.10g}.</translation>
  </message>
  <message>
   <location filename="../reports/trend.py" />
   <source>Term</source>
   <translation>Člen</translation>
  </message>
  <message>
   <location filename="../reports/trend.py" />
   <source>Coefficient</source>
   <translation>Koeficient</translation>
  </message>
  <message>
   <location filename="../reports/upgrade.py" />
   <source>Cross-validation: each point is predicted by a correction made without it. Of methods that are nearly equal, the simpler is chosen.</source>
   <translation>Navzkrižno preverjanje: vsako točko napove popravek, izdelan brez nje. Med skoraj enakimi metodami se izbere enostavnejša.</translation>
  </message>
  <message>
   <location filename="../reports/upgrade.py" />
   <source>The check points, which had no part in the correction or in the choice of method.</source>
   <translation>Kontrolne točke, ki niso sodelovale ne pri popravku ne pri izbiri metode.</translation>
  </message>
  <message>
   <location filename="../reports/upgrade.py" />
   <source>For slopes or viewsheds, give the upgraded DTM with this error model file (ERROR_MODEL), and the sd map as the raster of σ (SIGMA_RASTER).</source>
   <translation>Za naklone ali vidnost podajte izboljšani DMR s to datoteko modela napake (ERROR_MODEL) in karto sd kot rastrom σ (SIGMA_RASTER).</translation>
  </message>
  <message>
   <location filename="../reports/upgrade.py" />
   <source>Before and after</source>
   <translation>Prej in potem</translation>
  </message>
  <message>
   <location filename="../reports/upgrade.py" />
   <source>Blunders</source>
   <translation>Grobe napake</translation>
  </message>
  <message>
   <location filename="../reports/upgrade.py" />
   <source>Gain</source>
   <translation>Izboljšanje</translation>
  </message>
  <message>
   <location filename="../reports/upgrade.py" />
   <source>Points within it (%)</source>
   <translation>Točke znotraj nje (%)</translation>
  </message>
  <message>
   <location filename="../reports/upgrade.py" />
   <source>The errors at the same held-out points. The further left a curve lies, the better.</source>
   <translation>Napake na istih izločenih točkah. Bolj ko je krivulja levo, bolje je.</translation>
  </message>
  <message>
   <location filename="../reports/upgrade.py" />
   <source>What was added to the DTM, and the same as shaded relief.</source>
   <translation>Kar je bilo DMR dodano, in isto kot senčeni relief.</translation>
  </message>
  <message>
   <location filename="../reports/upgrade.py" />
   <source>The DTM's features lay {across} and {along} of their true place, and were moved back. Along the edges that this uncovers, the heights are extrapolated and the sd is larger.</source>
   <translation>Oblike DMR so bile zamaknjene {across} in {along} od pravega mesta in so premaknjene nazaj. Ob robovih, ki se pri tem odkrijejo, so višine ekstrapolirane, sd pa je večji.</translation>
  </message>
  <message>
   <location filename="../reports/upgrade.py" />
   <source>The error follows</source>
   <translation>Napako pojasnjuje</translation>
  </message>
  <message>
   <location filename="../reports/upgrade.py" />
   <source>Sd of its part of the correction ({unit})</source>
   <translation>Sd tega dela popravka ({unit})</translation>
  </message>
  <message>
   <location filename="../reports/upgrade.py" />
   <source>These covariates explain too little, and were left out: {names}.</source>
   <translation>Te sospremenljivke pojasnijo premalo in so izpuščene: {names}.</translation>
  </message>
  <message>
   <location filename="../reports/upgrade.py" />
   <source>Variogram of the residuals: {model}.</source>
   <translation>Variogram odstopanj: {model}.</translation>
  </message>
  <message>
   <location filename="../reports/upgrade.py" />
   <source>The sd of the error that remains. Dots are survey points; rings are blunders.</source>
   <translation>Sd preostale napake. Pike so izmerjene točke, obroči so grobe napake.</translation>
  </message>
  <message>
   <location filename="../reports/upgrade.py" />
   <source>These points disagree with both the DTM and the other points, and are left out of the correction and of the cross-validation. If they are right after all, the RMSE is {before} {unit} before and {after} {unit} after.</source>
   <translation>Te točke se ne ujemajo ne z DMR ne z drugimi točkami in so izpuščene iz popravka in navzkrižnega preverjanja. Če so vendarle pravilne, je RMSE prej {before} {unit} in potem {after} {unit}.</translation>
  </message>
  <message>
   <location filename="../reports/upgrade.py" />
   <source>Height</source>
   <translation>Višina</translation>
  </message>
  <message>
   <location filename="../reports/variogram.py" />
   <source>Azimuth (°)</source>
   <translation>Azimut (°)</translation>
  </message>
  <message>
   <location filename="../reports/variogram.py" />
   <source>Pairs</source>
   <translation>Pari</translation>
  </message>
  <message>
   <location filename="../reports/variogram.py" />
   <source>all</source>
   <translation>vse</translation>
  </message>
  <message>
   <location filename="../reports/variogram.py" />
   <source>Variogram of “{field}”</source>
   <translation>Variogram polja »{field}«</translation>
  </message>
  <message>
   <location filename="../reports/variogram.py" />
   <source>Model</source>
   <translation>Model</translation>
  </message>
  <message>
   <location filename="../reports/variogram.py" />
   <source>Misfit</source>
   <translation>Neujemanje</translation>
  </message>
  <message>
   <location filename="../reports/variogram.py" />
   <source>The misfit is the model's distance from the empirical values. The RMSE comes from kriging points from their 16 nearest neighbours; divided by the kriging sd, it should be near 1.</source>
   <translation>Neujemanje je oddaljenost modela od eksperimentalnih vrednosti. RMSE izhaja iz krigiranja točk iz njihovih 16 najbližjih sosedov; deljen s sd krigiranja naj bo blizu 1.</translation>
  </message>
  <message>
   <location filename="../reports/variogram.py" />
   <source>The model was fitted to the points themselves by likelihood, so it need not follow the classes.</source>
   <translation>Model je bil z metodo največjega verjetja prilagojen točkam samim, zato mu ni treba slediti razredom.</translation>
  </message>
  <message>
   <location filename="../reports/variogram.py" />
   <source>Of the models that predict about as well as the best, the simplest that fits closely was taken.</source>
   <translation>Med modeli, ki napovedujejo približno tako dobro kot najboljši, je vzet najenostavnejši, ki se dobro prilega.</translation>
  </message>
  <message>
   <location filename="../reports/variogram.py" />
   <source>Near points are no more alike than distant ones: the variogram is flat.</source>
   <translation>Bližnje točke si niso bolj podobne od oddaljenih: variogram je raven.</translation>
  </message>
  <message>
   <location filename="../reports/variogram.py" />
   <source>Differences keep growing with distance, at least to the cutoff of {distance} m.</source>
   <translation>Razlike z razdaljo stalno rastejo, vsaj do mejne razdalje {distance} m.</translation>
  </message>
  <message>
   <location filename="../reports/variogram.py" />
   <source>Values are alike up to about {distance} m apart; {share} of their variance is noise or finer detail.</source>
   <translation>Vrednosti so podobne do razdalje približno {distance} m; {share} njihove variance je šum ali drobnejše podrobnosti.</translation>
  </message>
  <message>
   <location filename="../reports/variogram.py" />
   <source>Lag east (m)</source>
   <translation>Razmik proti vzhodu (m)</translation>
  </message>
  <message>
   <location filename="../reports/variogram.py" />
   <source>Lag north (m)</source>
   <translation>Razmik proti severu (m)</translation>
  </message>
  <message>
   <location filename="../reports/variogram.py" />
   <source>Left: all directions together, with the model as a line; larger dots have more pairs. Right: the variogram map. If its light middle is stretched, values stay alike longer in that direction.</source>
   <translation>Levo: vse smeri skupaj, z modelom kot črto; večje pike imajo več parov. Desno: karta variograma. Če je njena svetla sredina raztegnjena, vrednosti v tisti smeri dlje ostanejo podobne.</translation>
  </message>
  <message>
   <location filename="../reports/variogram.py" />
   <source>Each direction, clockwise from north, with the model along it.</source>
   <translation>Vsaka smer, od severa v smeri urnega kazalca, z modelom vzdolž nje.</translation>
  </message>
  <message>
   <location filename="../reports/viewshed.py" />
   <source>Where it is seen</source>
   <translation>Kje je vidno</translation>
  </message>
  <message>
   <location filename="../reports/viewshed.py" />
   <source>Visible area</source>
   <translation>Vidna površina</translation>
  </message>
  <message>
   <location filename="../reports/viewshed.py" />
   <source>With no height error, {area} is visible: {share} of the ground in range.</source>
   <translation>Brez višinske napake je vidno {area}: {share} terena v dosegu.</translation>
  </message>
  <message>
   <location filename="../reports/viewshed.py" />
   <source>About {mean} is visible, and with {confidence} probability between {lower} and {upper}. Of the ground in range, {seen} is surely seen, {hidden} is surely hidden and {doubt} is in doubt.</source>
   <translation>Vidno je približno {mean}, z verjetnostjo {confidence} pa med {lower} in {upper}. Od terena v dosegu je {seen} gotovo vidnega, {hidden} gotovo skritega in {doubt} dvomljivega.</translation>
  </message>
  <message>
   <location filename="../reports/viewshed.py" />
   <source>The probability of being seen by at least one observer (triangles), over the relief.</source>
   <translation>Verjetnost, da mesto vidi vsaj en opazovalec (trikotniki), prek reliefa.</translation>
  </message>
  <message>
   <location filename="../reports/viewshed.py" />
   <source>Surely seen (probability {high} or more)</source>
   <translation>Gotovo vidno (verjetnost {high} ali več)</translation>
  </message>
  <message>
   <location filename="../reports/viewshed.py" />
   <source>Surely hidden (probability {low} or less)</source>
   <translation>Gotovo skrito (verjetnost {low} ali manj)</translation>
  </message>
  <message>
   <location filename="../reports/viewshed.py" />
   <source>All ground in range</source>
   <translation>Ves teren v dosegu</translation>
  </message>
  <message>
   <location filename="../reports/viewshed.py" />
   <source>Share</source>
   <translation>Delež</translation>
  </message>
  <message>
   <location filename="../reports/viewshed.py" />
   <source>Visible area ({unit})</source>
   <translation>Vidna površina ({unit})</translation>
  </message>
  <message>
   <location filename="../reports/viewshed.py" />
   <source>Less is seen on average than on the DTM as it is. That is usual: ground that is rougher than the DTM hides more than it reveals, most of all from a low observer.</source>
   <translation>V povprečju je vidnega manj kot na nespremenjenem DMR. To je običajno: teren, ki je bolj hrapav od DMR, več skrije kot razkrije, najbolj nizkemu opazovalcu.</translation>
  </message>
  <message>
   <location filename="../reports/viewshed.py" />
   <source>Tolerance</source>
   <translation>Toleranca</translation>
  </message>
  <message>
   <location filename="../reports/viewshed.py" />
   <source>Largest standard error</source>
   <translation>Največja standardna napaka</translation>
  </message>
  <message>
   <location filename="../reports/viewshed.py" />
   <source>Runs: {runs:,}. No probability has a standard error above {error:.3f}.</source>
   <translation>Ponovitev: {runs:,}. Nobena verjetnost nima standardne napake nad {error:.3f}.</translation>
  </message>
  <message>
   <location filename="../reports/viewshed.py" />
   <source>Left: the mean area as runs are added, with two standard errors. Right: the standard error of the most doubtful cell's probability.</source>
   <translation>Levo: povprečna površina ob dodajanju ponovitev, z dvema standardnima napakama. Desno: standardna napaka verjetnosti najbolj dvomljive celice.</translation>
  </message>
  <message>
   <location filename="../geodata/assessment.py" />
   <source>on or beside nodata</source>
   <translation>na celici brez podatka ali ob njej</translation>
  </message>
  <message>
   <location filename="../geodata/assessment.py" />
   <source>Accuracy assessment of “{dtm}” against “{points}” (points: {count})</source>
   <translation>Ocena točnosti »{dtm}« glede na »{points}« (točk: {count})</translation>
  </message>
  <message>
   <location filename="../geodata/assessment.py" />
   <source>The class raster “{name}” has no value at any of the points. Check its extent and CRS.</source>
   <translation>Raster razredov »{name}« nima vrednosti na nobeni točki. Preverite njegov obseg in CRS.</translation>
  </message>
  <message>
   <location filename="../geodata/assessment.py" />
   <source>The class raster “{name}” holds fractions. Reclassify it into whole numbers first.</source>
   <translation>Raster razredov »{name}« vsebuje decimalna števila. Najprej ga preklasificirajte v cela.</translation>
  </message>
  <message>
   <location filename="../geodata/assessment.py" />
   <source>Points with no class in “{name}”, left out of the breakdown by class only: {count:,}.</source>
   <translation>Točk brez razreda v »{name}«, izpuščenih le iz pregleda po razredih: {count:,}.</translation>
  </message>
  <message>
   <location filename="../geodata/bands.py" />
   <source>“{name}” has no band {band}: it has {count}.</source>
   <translation>»{name}« nima kanala {band}: število kanalov je {count}.</translation>
  </message>
  <message>
   <location filename="../geodata/bands.py" />
   <source>The raster “{name}” cannot be read: {reason}</source>
   <translation>Rastra »{name}« ni mogoče prebrati: {reason}</translation>
  </message>
  <message>
   <location filename="../geodata/bands.py" />
   <source>“{name}” is a web map or another service, not a raster file. Download the values themselves, or export the layer as a raw-data GeoTIFF, and use that file.</source>
   <translation>»{name}« je spletna karta ali druga storitev, ne rastrska datoteka. Prenesite vrednosti same ali sloj izvozite kot GeoTIFF s surovimi podatki in uporabite to datoteko.</translation>
  </message>
  <message>
   <location filename="../geodata/covariates.py" />
   <source>“{name}” holds only a few whole numbers, and is used as a quantity. If they are class codes, give it as CLASS_COVARIATES instead.</source>
   <translation>»{name}« vsebuje le nekaj celih števil, uporablja pa se kot količina. Če so to kode razredov, ga podajte kot CLASS_COVARIATES.</translation>
  </message>
  <message>
   <location filename="../geodata/covariates.py" />
   <source>“{name}” has {count} different values at the points, too many for classes. Merge classes, or give it as COVARIATES.</source>
   <translation>Število različnih vrednosti rastra »{name}« na točkah je {count}, kar je za razrede preveč. Združite razrede ali ga podajte kot COVARIATES.</translation>
  </message>
  <message>
   <location filename="../geodata/covariates.py" />
   <source>In “{name}”, classes with fewer than {least} points count as class {code:g}.</source>
   <translation>V »{name}« razredi z manj kot {least} točkami štejejo za razred {code:g}.</translation>
  </message>
  <message>
   <location filename="../geodata/covariates.py" />
   <source>The covariate “{name}” has no value at any of the points. Check its extent and CRS.</source>
   <translation>Sospremenljivka »{name}« nima vrednosti na nobeni točki. Preverite njen obseg in CRS.</translation>
  </message>
  <message>
   <location filename="../geodata/crs.py" />
   <source>no CRS</source>
   <translation>brez CRS</translation>
  </message>
  <message>
   <location filename="../geodata/crs.py" />
   <source>There is no way to transform from {source} to {target}: {reason}</source>
   <translation>Transformacija iz {source} v {target} ni mogoča: {reason}</translation>
  </message>
  <message>
   <location filename="../geodata/denoising.py" />
   <source>The DTM “{name}” has too little ground to tell noise from terrain. It needs about 16×16 adjoining cells that are neither nodata nor all of one height.</source>
   <translation>DMR »{name}« ima premalo terena, da bi ločili šum od reliefa. Potrebnih je približno 16×16 sosednjih celic, ki imajo podatek in niso vse enako visoke.</translation>
  </message>
  <message>
   <location filename="../geodata/denoising.py" />
   <source>σ is 0, so there is no noise to remove. Give the size of the DTM's error.</source>
   <translation>σ je 0, zato ni šuma za odstranitev. Podajte velikost napake DMR.</translation>
  </message>
  <message>
   <location filename="../geodata/denoising.py" />
   <source>This error model is what an earlier denoising left. Denoising twice removes terrain.</source>
   <translation>Ta model napake je ostal po prejšnji odstranitvi šuma. Ponovna odstranitev šuma odstrani tudi teren.</translation>
  </message>
  <message>
   <location filename="../geodata/denoising.py" />
   <source>The bias of {bias:.3g} {unit} is subtracted from the heights.</source>
   <translation>Sistematična napaka {bias:.3g} {unit} se odšteje od višin.</translation>
  </message>
  <message>
   <location filename="../geodata/denoising.py" />
   <source>The noise share is given, so the survey points are not used.</source>
   <translation>Delež šuma je podan, zato se izmerjene točke ne uporabijo.</translation>
  </message>
  <message>
   <location filename="../geodata/denoising.py" />
   <source>Too few survey points are usable, so the noise share comes from the DTM alone.</source>
   <translation>Uporabnih izmerjenih točk je premalo, zato delež šuma izhaja le iz DMR.</translation>
  </message>
  <message>
   <location filename="../geodata/denoising.py" />
   <source>At some wavelengths the DTM is too smooth for this much noise, and less is removed there. Check σ and the correlation length.</source>
   <translation>Pri nekaterih valovnih dolžinah je DMR pregladek za toliko šuma, zato se ga tam odstrani manj. Preverite σ in korelacijsko dolžino.</translation>
  </message>
  <message>
   <location filename="../geodata/derivatives.py" />
   <source>No cell of “{name}” has a result: each needs heights in all eight cells round it.</source>
   <translation>Nobena celica v »{name}« nima rezultata: vsaka potrebuje višine v vseh osmih okoliških celicah.</translation>
  </message>
  <message>
   <location filename="../geodata/derivatives.py" />
   <source>The method “{method}” does not exist for these settings, so Monte Carlo simulation is used.</source>
   <translation>Metoda »{method}« za te nastavitve ne obstaja, zato se uporabi simulacija Monte Carlo.</translation>
  </message>
  <message>
   <location filename="../geodata/derivatives.py" />
   <source>Method: Monte Carlo, {runs} runs. Each cell's spread is precise to about ±{percent:.1f} %.</source>
   <translation>Metoda: Monte Carlo, ponovitev: {runs}. Razpršenost vsake celice je natančna na približno ±{percent:.1f} %.</translation>
  </message>
  <message>
   <location filename="../geodata/derivatives.py" />
   <source>Method: {method}.</source>
   <translation>Metoda: {method}.</translation>
  </message>
  <message>
   <location filename="../geodata/derivatives.py" />
   <source>Landforms have no exact form, so they come from Monte Carlo simulation with {runs} runs.</source>
   <translation>Za reliefne oblike ni eksaktne rešitve, zato izhajajo iz simulacije Monte Carlo (ponovitev: {runs}).</translation>
  </message>
  <message>
   <location filename="../geodata/distances.py" />
   <source>“{name}” has no CRS. Its coordinates are taken to be metres.</source>
   <translation>»{name}« nima CRS. Privzame se, da so koordinate v metrih.</translation>
  </message>
  <message>
   <location filename="../geodata/distances.py" />
   <source>“{name}” is said to be in longitude and latitude ({crs}), but its y reaches {y:.0f}. Assign the right CRS to it.</source>
   <translation>Za »{name}« so navedene geografske koordinate ({crs}), a y doseže {y:.0f}. Dodelite mu pravi CRS.</translation>
  </message>
  <message>
   <location filename="../geodata/distances.py" />
   <source>“{name}” is in longitude and latitude: true ground distances are used.</source>
   <translation>»{name}« je v geografskih koordinatah: uporabijo se prave razdalje na terenu.</translation>
  </message>
  <message>
   <location filename="../geodata/distances.py" />
   <source>Distances in {crs} are up to {percent:.1f} % off on “{name}”. They are corrected for that scale.</source>
   <translation>Razdalje v {crs} na »{name}« odstopajo do {percent:.1f} %. Popravljene so za to merilo.</translation>
  </message>
  <message>
   <location filename="../geodata/dtm.py" />
   <source>The DTM “{name}” has {columns}×{rows} cells. At least 3×3 are needed.</source>
   <translation>DMR »{name}« ima {columns}×{rows} celic. Potrebnih je vsaj 3×3.</translation>
  </message>
  <message>
   <location filename="../geodata/dtm.py" />
   <source>The DTM “{name}” holds only nodata. Check its band and its nodata value.</source>
   <translation>DMR »{name}« vsebuje le celice brez podatka. Preverite kanal in vrednost nodata.</translation>
  </message>
  <message>
   <location filename="../geodata/dtm.py" />
   <source>as given</source>
   <translation>kot je podano</translation>
  </message>
  <message>
   <location filename="../geodata/dtm.py" />
   <source>“{name}”: {columns}×{rows} cells of {width:.4g} × {height:.4g} m; heights in {unit} ({reason}).</source>
   <translation>»{name}«: {columns}×{rows} celic velikosti {width:.4g} × {height:.4g} m; enota višine: {unit} ({reason}).</translation>
  </message>
  <message>
   <location filename="../geodata/dtm.py" />
   <source>the band's unit</source>
   <translation>enota kanala</translation>
  </message>
  <message>
   <location filename="../geodata/dtm.py" />
   <source>The unit “{unit}” of “{name}” is not a known unit of height, and is ignored.</source>
   <translation>Enota »{unit}« rastra »{name}« ni znana enota višine in se prezre.</translation>
  </message>
  <message>
   <location filename="../geodata/dtm.py" />
   <source>the vertical CRS's unit</source>
   <translation>enota višinskega CRS</translation>
  </message>
  <message>
   <location filename="../geodata/dtm.py" />
   <source>the CRS's unit</source>
   <translation>enota CRS</translation>
  </message>
  <message>
   <location filename="../geodata/dtm.py" />
   <source>assumed</source>
   <translation>privzeto</translation>
  </message>
  <message>
   <location filename="../geodata/dtm.py" />
   <source>The heights of “{name}” seem to be in units of “{unit}”. Convert them to metres or feet, or, if they are already, set the height unit (Z_UNIT).</source>
   <translation>Zdi se, da so višine v »{name}« v enoti »{unit}«. Pretvorite jih v metre ali čevlje, če pa že so, nastavite enoto višine (Z_UNIT).</translation>
  </message>
  <message>
   <location filename="../geodata/dtm.py" />
   <source>metres</source>
   <translation>metri</translation>
  </message>
  <message>
   <location filename="../geodata/dtm.py" />
   <source>feet</source>
   <translation>čevlji</translation>
  </message>
  <message>
   <location filename="../geodata/error_source.py" />
   <source>The heights are stored in steps of {step:g} {unit}. That rounding alone is an uncorrelated error of {rounding:.2g} {unit}: make sure the error model includes it.</source>
   <translation>Višine so shranjene v korakih po {step:g} {unit}. Že to zaokroževanje je nekorelirana napaka {rounding:.2g} {unit}: poskrbite, da jo model napake vključuje.</translation>
  </message>
  <message>
   <location filename="../geodata/error_source.py" />
   <source>The σ raster “{name}” has negative values, such as {value:.3g}. It must hold standard deviations, not signed errors.</source>
   <translation>Raster σ »{name}« ima negativne vrednosti, na primer {value:.3g}. Vsebovati mora standardne odklone, ne napak s predznakom.</translation>
  </message>
  <message>
   <location filename="../geodata/error_source.py" />
   <source>The σ raster “{name}” has no values on the DTM. Check its extent and CRS.</source>
   <translation>Raster σ »{name}« nima vrednosti na DMR. Preverite njegov obseg in CRS.</translation>
  </message>
  <message>
   <location filename="../geodata/error_source.py" />
   <source>“{name}” is resampled to the DTM's grid.</source>
   <translation>»{name}« se prevzorči na mrežo DMR.</translation>
  </message>
  <message>
   <location filename="../geodata/error_source.py" />
   <source>The σ raster “{name}” has no value for {count:,} cells of the DTM. The results are nodata there.</source>
   <translation>Celic DMR, za katere raster σ »{name}« nima vrednosti: {count:,}. Rezultati so tam brez podatka.</translation>
  </message>
  <message>
   <location filename="../geodata/fractal.py" />
   <source>Lags are limited to {count} cells.</source>
   <translation>Največji razmik v celicah je omejen na {count}.</translation>
  </message>
  <message>
   <location filename="../geodata/fractal.py" />
   <source>north–south</source>
   <translation>sever–jug</translation>
  </message>
  <message>
   <location filename="../geodata/fractal.py" />
   <source>east–west</source>
   <translation>vzhod–zahod</translation>
  </message>
  <message>
   <location filename="../geodata/fractal.py" />
   <source>“{name}” is level, or has too few adjoining cells, so it has no dimension to measure.</source>
   <translation>»{name}« je raven ali ima premalo sosednjih celic, zato nima dimenzije, ki bi jo izmerili.</translation>
  </message>
  <message>
   <location filename="../geodata/gdal_calls.py" />
   <source>Files and coordinate systems need GDAL's Python bindings (osgeo): {reason}</source>
   <translation>Za datoteke in koordinatne sisteme je potreben GDAL za Python (osgeo): {reason}</translation>
  </message>
  <message>
   <location filename="../geodata/noise_hint.py" />
   <source>The DTM seems to contain its error as noise, which makes slopes too steep and viewsheds too small. Run “Denoise a DTM” (denoisedtm) first, and use its result with its remaining error model.</source>
   <translation>Zdi se, da DMR vsebuje svojo napako kot šum, kar da prestrme naklone in premajhna območja vidnosti. Najprej zaženite algoritem »Odstranitev šuma iz DMR« (denoisedtm) in uporabite njegov rezultat z modelom preostale napake.</translation>
  </message>
  <message>
   <location filename="../geodata/observers.py" />
   <source>The observer {name} is off the DTM. Check its position and CRS.</source>
   <translation>Opazovalec {name} je zunaj DMR. Preverite njegov položaj in CRS.</translation>
  </message>
  <message>
   <location filename="../geodata/observers.py" />
   <source>No observer in “{name}” can be used.</source>
   <translation>Noben opazovalec iz »{name}« ni uporaben.</translation>
  </message>
  <message>
   <location filename="../geodata/observers.py" />
   <source>Observers skipped: {count:,} of {total:,}.</source>
   <translation>Preskočenih opazovalcev: {count:,} od {total:,}.</translation>
  </message>
  <message>
   <location filename="../geodata/observers.py" />
   <source>The observer {name} stands on nodata. Move it, or fill the void.</source>
   <translation>Opazovalec {name} stoji na celici brez podatka. Premaknite ga ali zapolnite vrzel.</translation>
  </message>
  <message>
   <location filename="../geodata/observers.py" />
   <source>The observer {name} has no height. Fill in its height field.</source>
   <translation>Opazovalec {name} nima višine. Izpolnite njegovo polje višine.</translation>
  </message>
  <message>
   <location filename="../geodata/observers.py" />
   <source>The observer {name} is below the ground: its absolute height is {height:g}, and the DTM's is {ground:.2f}. Raise it, or untick ABSOLUTE_HEIGHT.</source>
   <translation>Opazovalec {name} je pod terenom: njegova absolutna višina je {height:g}, višina DMR pa {ground:.2f}. Dvignite ga ali izklopite ABSOLUTE_HEIGHT.</translation>
  </message>
  <message>
   <location filename="../geodata/observers.py" />
   <source>The observer {name} is below the ground: its height is {height:g}. Give a height of 0 or more.</source>
   <translation>Opazovalec {name} je pod terenom: njegova višina je {height:g}. Podajte višino 0 ali več.</translation>
  </message>
  <message>
   <location filename="../geodata/point_checks.py" />
   <source>“{name}” has no CRS. It is taken to be in {crs}.</source>
   <translation>»{name}« nima CRS. Privzame se {crs}.</translation>
  </message>
  <message>
   <location filename="../geodata/point_checks.py" />
   <source>“{name}” is transformed from {source} to {target}.</source>
   <translation>»{name}« se transformira iz {source} v {target}.</translation>
  </message>
  <message>
   <location filename="../geodata/point_checks.py" />
   <source>outside the range of the CRS</source>
   <translation>zunaj območja CRS</translation>
  </message>
  <message>
   <location filename="../geodata/point_checks.py" />
   <source>off the DTM</source>
   <translation>zunaj DMR</translation>
  </message>
  <message>
   <location filename="../geodata/propagation.py" />
   <source>The result's grid changes from run to run, so its cells cannot be compared. Fix its extent and cell size in PARAMETERS.</source>
   <translation>Mreža rezultata se med ponovitvami spreminja, zato celic ni mogoče primerjati. V PARAMETERS ji določite stalen obseg in velikost celice.</translation>
  </message>
  <message>
   <location filename="../geodata/propagation.py" />
   <source>“{name}” has {cells:,} cells, which need about {size} GB of memory; the limit is {limit:,} cells. Clip it to the area of interest, or use larger cells.</source>
   <translation>Število celic v »{name}« je {cells:,}, kar zahteva približno {size} GB pomnilnika; meja je {limit:,}. Obrežite ga na obravnavano območje ali uporabite večje celice.</translation>
  </message>
  <message>
   <location filename="../geodata/raster.py" />
   <source>“{name}” holds complex numbers, not heights.</source>
   <translation>»{name}« vsebuje kompleksna števila, ne višin.</translation>
  </message>
  <message>
   <location filename="../geodata/raster.py" />
   <source>“{name}” is not georeferenced. Its cells are taken to be 1 unit wide.</source>
   <translation>»{name}« ni georeferenciran. Privzame se, da so njegove celice široke 1 enoto.</translation>
  </message>
  <message>
   <location filename="../geodata/raster.py" />
   <source>The cells of “{name}” have no size. Georeference it again.</source>
   <translation>Celice rastra »{name}« nimajo velikosti. Znova ga georeferencirajte.</translation>
  </message>
  <message>
   <location filename="../geodata/raster.py" />
   <source>“{name}” has cells of {value} that are not declared as nodata. They are taken as nodata.</source>
   <translation>»{name}« ima celice z vrednostjo {value}, ki niso navedene kot nodata. Štejejo za celice brez podatka.</translation>
  </message>
  <message>
   <location filename="../geodata/raster_writer.py" />
   <source>“{name}”: a raster of real numbers cannot be saved as .{extension}. Use .tif.</source>
   <translation>»{name}«: rastra realnih števil ni mogoče shraniti kot .{extension}. Uporabite .tif.</translation>
  </message>
  <message>
   <location filename="../geodata/raster_writer.py" />
   <source>it needs {needed:,.0f} MB, and the disk has {free:,.0f} MB free</source>
   <translation>potrebuje {needed:,.0f} MB, na disku pa je prostih {free:,.0f} MB</translation>
  </message>
  <message>
   <location filename="../geodata/raster_writer.py" />
   <source>“{name}” cannot hold {count} bands. Use .tif, with at most 65,535.</source>
   <translation>»{name}« ne more vsebovati toliko kanalov ({count}). Uporabite .tif, z največ 65535.</translation>
  </message>
  <message>
   <location filename="../geodata/raster_writer.py" />
   <source>“{name}” cannot hold a rotated grid. Use .tif.</source>
   <translation>»{name}« ne more vsebovati zasukane mreže. Uporabite .tif.</translation>
  </message>
  <message>
   <location filename="../geodata/receiver_files.py" />
   <source>A GPX file holds longitudes and latitudes, so the inputs need a CRS. Assign one, or save as CSV.</source>
   <translation>Datoteka GPX vsebuje geografske dolžine in širine, zato vhodi potrebujejo CRS. Dodelite ga ali shranite kot CSV.</translation>
  </message>
  <message>
   <location filename="../geodata/reference_points.py" />
   <source>The reference “{reference}” has no heights on “{dtm}”. Check the CRS of both.</source>
   <translation>Referenčni DMR »{reference}« nima višin na »{dtm}«. Preverite CRS obeh.</translation>
  </message>
  <message>
   <location filename="../geodata/reference_points.py" />
   <source>A random sample of {count:,} of the {total:,} cells of “{name}” is used.</source>
   <translation>Uporabi se naključni vzorec celic rastra »{name}«: {count:,} od {total:,}.</translation>
  </message>
  <message>
   <location filename="../geodata/reference_points.py" />
   <source>The reference has larger cells than the DTM, so detail that it lacks counts as the DTM's error. Check that the two are not swapped.</source>
   <translation>Referenčni DMR ima večje celice kot DMR, zato podrobnosti, ki mu manjkajo, štejejo za napako DMR. Preverite, da nista zamenjana.</translation>
  </message>
  <message>
   <location filename="../geodata/simulation.py" />
   <source>σ is 0 or has no value at every survey point, so the DTM cannot be made to fit them.</source>
   <translation>σ je na vsaki izmerjeni točki 0 ali nima vrednosti, zato jim DMR ni mogoče prilagoditi.</translation>
  </message>
  <message>
   <location filename="../geodata/simulation.py" />
   <source>Survey points more than 5 σ from the DTM: {count:,}, the worst {worst:.3g} σ. The surfaces are forced through them. Check for blunders, and check the height field, the datum and σ.</source>
   <translation>Izmerjenih točk več kot 5 σ od DMR: {count:,}, najslabša {worst:.3g} σ. Ploskve so prisiljene skoznje. Preverite grobe napake, polje višine, datum in σ.</translation>
  </message>
  <message>
   <location filename="../geodata/smoothing.py" />
   <source>A cell size (CELL_SIZE) of {size:g} gives {columns:.3g} × {rows:.3g} cells. It is in the CRS's units, in which the DTM's cells measure {own:g}.</source>
   <translation>Velikost celice (CELL_SIZE) {size:g} da {columns:.3g} × {rows:.3g} celic. Je v enotah CRS, v katerih celice DMR merijo {own:g}.</translation>
  </message>
  <message>
   <location filename="../geodata/smoothing.py" />
   <source>Every new cell falls on nodata. Choose a smaller cell size (CELL_SIZE).</source>
   <translation>Vsaka nova celica pade na celico brez podatka. Izberite manjšo velikost celice (CELL_SIZE).</translation>
  </message>
  <message>
   <location filename="../geodata/spreadsheet_writer.py" />
   <source>“{name}” would have {count} rows, and a spreadsheet holds {most}. Choose CSV or GeoPackage.</source>
   <translation>Število vrstic v »{name}« bi bilo {count}, preglednica pa jih sprejme največ {most}. Izberite CSV ali GeoPackage.</translation>
  </message>
  <message>
   <location filename="../geodata/staging.py" />
   <source>Two outputs have the path “{path}”. Give each its own.</source>
   <translation>Dva izhoda imata pot »{path}«. Vsakemu dajte svojo.</translation>
  </message>
  <message>
   <location filename="../geodata/staging.py" />
   <source>it is a folder, a device or a read-only file</source>
   <translation>to je mapa, naprava ali datoteka samo za branje</translation>
  </message>
  <message>
   <location filename="../geodata/staging.py" />
   <source>{reason}; it may be open in QGIS or in another program</source>
   <translation>{reason}; morda je datoteka odprta v QGIS ali drugem programu</translation>
  </message>
  <message>
   <location filename="../geodata/staging.py" />
   <source>The output “{path}” is also an input of this run. Choose another path.</source>
   <translation>Izhod »{path}« je hkrati vhod tega zagona. Izberite drugo pot.</translation>
  </message>
  <message>
   <location filename="../geodata/staging.py" />
   <source>The output “{path}” cannot be written: {reason}. Choose another place, or free some space.</source>
   <translation>Izhoda »{path}« ni mogoče zapisati: {reason}. Izberite drugo mesto ali sprostite prostor.</translation>
  </message>
  <message>
   <location filename="../geodata/surface.py" />
   <source>Too few points have a value in every covariate: {count}. Leave out the covariates that do not cover the points.</source>
   <translation>Premalo točk ima vrednost v vseh sospremenljivkah: {count}. Izpustite sospremenljivke, ki točk ne pokrivajo.</translation>
  </message>
  <message>
   <location filename="../geodata/surface.py" />
   <source>Points skipped because a covariate has no value there: {count} of {total}.</source>
   <translation>Točk, preskočenih, ker tam katera sospremenljivka nima vrednosti: {count} od {total}.</translation>
  </message>
  <message>
   <location filename="../geodata/surface.py" />
   <source>Cells left as nodata because a covariate has no value there: {count} of {total}.</source>
   <translation>Celic brez podatka, ker tam katera sospremenljivka nima vrednosti: {count} od {total}.</translation>
  </message>
  <message>
   <location filename="../geodata/surface.py" />
   <source>Every cell is nodata. Check the extent, the mask and the search radius.</source>
   <translation>Vse celice so brez podatka. Preverite obseg, masko in polmer iskanja.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/axes.py" />
   <source>In “{name}”, “{north}” is taken as the northing and “{east}” as the easting: only that order lands on the DTM.</source>
   <translation>V »{name}« se »{north}« vzame za severno, »{east}« pa za vzhodno koordinato: le ta vrstni red pade na DMR.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/axes.py" />
   <source>In “{name}”, “{north}” is taken as the northing and “{east}” as the easting: only that order fits the CRS.</source>
   <translation>V »{name}« se »{north}« vzame za severno, »{east}« pa za vzhodno koordinato: le ta vrstni red ustreza CRS.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/axes.py" />
   <source>In “{name}”, “{east}” is taken as the easting and “{north}” as the northing, but the reverse could be meant. X_FIELD and Y_FIELD in “Import survey points” settle it.</source>
   <translation>V »{name}« se »{east}« vzame za vzhodno, »{north}« pa za severno koordinato, a mogoče je tudi obratno. To razrešita X_FIELD in Y_FIELD v algoritmu »Uvoz izmerjenih točk«.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/axes.py" />
   <source>The coordinates in “{name}” cannot be found. Name them with X_FIELD and Y_FIELD in “Import survey points”. Its fields are: {fields}.</source>
   <translation>Koordinat v »{name}« ni mogoče najti. Navedite jih z X_FIELD in Y_FIELD v algoritmu »Uvoz izmerjenih točk«. Polja so: {fields}.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/delimited.py" />
   <source>“{name}” is not a text file or a spreadsheet. Save it as CSV, XLSX or ODS.</source>
   <translation>»{name}« ni besedilna datoteka ali preglednica. Shranite jo kot CSV, XLSX ali ODS.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/headers.py" />
   <source>“{name}” has no field “{field}” ({parameter}). Its fields are: {fields}.</source>
   <translation>»{name}« nima polja »{field}« ({parameter}). Polja so: {fields}.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/headers.py" />
   <source>It is not clear which field of “{name}” holds the values. Set {parameter} to one of: {fields}.</source>
   <translation>Ni jasno, katero polje v »{name}« vsebuje vrednosti. Nastavite {parameter} na eno od: {fields}.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/headers.py" />
   <source>“{name}” has no fields and no Z values. Use points that have heights.</source>
   <translation>»{name}« nima ne polj ne vrednosti Z. Uporabite točke z višinami.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/headers.py" />
   <source>“{field}” is the only field of “{name}” that could hold the values. If it does not, set {parameter}.</source>
   <translation>»{field}« je edino polje v »{name}«, ki bi lahko vsebovalo vrednosti. Če jih ne, nastavite {parameter}.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/reading.py" />
   <source>“{name}” is not in Unicode, and is read as {encoding}. If letters look wrong, set ENCODING in “Import survey points”. Numbers are not affected.</source>
   <translation>»{name}« ni v Unicode in se bere kot {encoding}. Če so črke videti napačne, nastavite ENCODING v algoritmu »Uvoz izmerjenih točk«. Na števila to ne vpliva.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/reading.py" />
   <source>“{name}”: easting from “{east}”, northing from “{north}”, in {crs}.</source>
   <translation>»{name}«: vzhodna koordinata iz »{east}«, severna iz »{north}«, v {crs}.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/reading.py" />
   <source>being totals or means</source>
   <translation>ker so vsote ali povprečja</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/reading.py" />
   <source>with too many or too few cells</source>
   <translation>s preveč ali premalo celicami</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/reading.py" />
   <source>Every Z of “{name}” is 0 or empty. If a field holds the values, set {parameter}.</source>
   <translation>Vsak Z v »{name}« je 0 ali prazen. Če so vrednosti v katerem polju, nastavite {parameter}.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/reading.py" />
   <source>The rows of “{name}” have more cells than its header has names, from line {line}. Name every column; if commas are both separators and decimal marks, save the file with semicolons.</source>
   <translation>Vrstice v »{name}« imajo od vrstice {line} naprej več celic, kot ima glava imen. Poimenujte vsak stolpec; če so vejice hkrati ločila stolpcev in decimalna ločila, shranite datoteko s podpičji.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/reading.py" />
   <source>Give X_FIELD and Y_FIELD a field each, or leave both empty.</source>
   <translation>Za X_FIELD in Y_FIELD podajte vsakemu svoje polje ali oba pustite prazna.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/reading.py" />
   <source>In “{name}”, “{field}” is taken as the height, but its whole numbers could be codes. If “{other}” is the height, set {parameter}.</source>
   <translation>V »{name}« se »{field}« vzame za višino, a njegova cela števila so lahko kode. Če je višina »{other}«, nastavite {parameter}.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/reading.py" />
   <source>The encoding “{encoding}” (ENCODING) is unknown. Give one such as utf-8 or cp1250.</source>
   <translation>Kodiranje »{encoding}« (ENCODING) ni znano. Podajte na primer utf-8 ali cp1250.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/sheets.py" />
   <source>The spreadsheet “{name}” cannot be read: {reason} Save it again as XLSX, ODS or CSV.</source>
   <translation>Preglednice »{name}« ni mogoče prebrati: {reason} Znova jo shranite kot XLSX, ODS ali CSV.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/sheets.py" />
   <source>Several sheets of “{name}” hold points: {sheets}. Only “{sheet}” is read; choose another with SHEET in “Import survey points”.</source>
   <translation>Več listov v »{name}« vsebuje točke: {sheets}. Prebere se le »{sheet}«; drugega izberite s SHEET v algoritmu »Uvoz izmerjenih točk«.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/sheets.py" />
   <source>“{name}” has no sheet “{sheet}” (SHEET). Its sheets are: {sheets}.</source>
   <translation>»{name}« nima lista »{sheet}« (SHEET). Listi so: {sheets}.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/table.py" />
   <source>“{name}” has no rows with coordinates. It needs a row for each point, with easting, northing and height.</source>
   <translation>»{name}« nima vrstic s koordinatami. Potrebna je vrstica za vsako točko, z vzhodno in severno koordinato ter višino.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_ground.py" />
   <source>slope {low}–{high}°</source>
   <translation>naklon {low}–{high}°</translation>
  </message>
  <message>
   <location filename="../geodata/text_files.py" />
   <source>The file “{name}” cannot be used. {reason}</source>
   <translation>Datoteke »{name}« ni mogoče uporabiti. {reason}</translation>
  </message>
  <message>
   <location filename="../geodata/text_files.py" />
   <source>The file “{path}” cannot be read: {reason}.</source>
   <translation>Datoteke »{path}« ni mogoče prebrati: {reason}.</translation>
  </message>
  <message>
   <location filename="../geodata/upgrade.py" />
   <source>“{dtm}” upgraded with “{points}”: {method}</source>
   <translation>»{dtm}«, izboljšan s točkami »{points}«: {method}</translation>
  </message>
  <message>
   <location filename="../geodata/upgrade.py" />
   <source>also among the survey points</source>
   <translation>ki so tudi med izmerjenimi točkami</translation>
  </message>
  <message>
   <location filename="../geodata/upgrade.py" />
   <source>Cells where a covariate has no value, and its mean stands in: {count:,} of {total:,}.</source>
   <translation>Celic, kjer sospremenljivka nima vrednosti in jo nadomesti njeno povprečje: {count:,} od {total:,}.</translation>
  </message>
  <message>
   <location filename="../geodata/viewshed.py" />
   <source>σ is 0, so one run is enough.</source>
   <translation>σ je 0, zato zadošča ena ponovitev.</translation>
  </message>
  <message>
   <location filename="../geodata/viewshed.py" />
   <source>The tolerance of {tolerance:g} was not reached. Raise RUNS to {runs:,}.</source>
   <translation>Toleranca {tolerance:g} ni bila dosežena. Povečajte RUNS na {runs:,}.</translation>
  </message>
  <message>
   <location filename="../geodata/viewshed.py" />
   <source>The observers look over {cells:,} cells, which need about {size:,.1f} GB of memory; the limit is {limit:,} cells. Set a smaller RADIUS, take fewer observers at a time, or use larger cells.</source>
   <translation>Število celic, ki jih opazovalci zajamejo, je {cells:,}, kar zahteva približno {size:,.1f} GB pomnilnika; meja je {limit:,}. Nastavite manjši RADIUS, vzemite manj opazovalcev hkrati ali uporabite večje celice.</translation>
  </message>
  <message>
   <location filename="../geodata/viewshed.py" />
   <source>The σ raster has no values where the observers look. Check its extent.</source>
   <translation>Raster σ nima vrednosti tam, kamor opazovalci gledajo. Preverite njegov obseg.</translation>
  </message>
  <message>
   <location filename="../geodata/viewshed.py" />
   <source>RADIUS is {radius:g} m, less than one cell. It is in metres, whatever the CRS.</source>
   <translation>RADIUS je {radius:g} m, manj od ene celice. Je v metrih, ne glede na CRS.</translation>
  </message>
  <message>
   <location filename="../geodata/viewshed.py" />
   <source>Nodata cells in range: {count:,}. They do not block the view.</source>
   <translation>Celic brez podatka v dosegu: {count:,}. Pogleda ne zakrivajo.</translation>
  </message>
  <message>
   <location filename="../geodata/viewshed.py" />
   <source>The error is uncorrelated, which puts false walls round the observer and makes the viewshed far too small. Give a CORRELATION_LENGTH or an error model file.</source>
   <translation>Napaka je nekorelirana, kar okoli opazovalca postavi lažne zidove in območje vidnosti močno pomanjša. Podajte CORRELATION_LENGTH ali datoteko modela napake.</translation>
  </message>
  <message>
   <location filename="../core/cluster.py" />
   <source>Working on the Dask cluster at {address} (threads: {count}).</source>
   <translation>Delo na gruči Dask na naslovu {address} (niti: {count}).</translation>
  </message>
  <message>
   <location filename="../core/cluster.py" />
   <source>the Python package “distributed” is not installed here</source>
   <translation>Pythonov paket »distributed« tu ni nameščen</translation>
  </message>
  <message>
   <location filename="../core/cluster.py" />
   <source>its scheduler cannot be reached ({reason})</source>
   <translation>njen razporejevalnik ni dosegljiv ({reason})</translation>
  </message>
  <message>
   <location filename="../core/cluster.py" />
   <source>it has no workers</source>
   <translation>nima delovnih procesov</translation>
  </message>
  <message>
   <location filename="../core/cluster.py" />
   <source>The Dask cluster at {address} cannot be used: {reason}. To work on this computer, empty the scheduler's address under Settings ▸ Options ▸ Processing ▸ Providers ▸ DTM Uncertainty.</source>
   <translation>Gruče Dask na naslovu {address} ni mogoče uporabiti: {reason}. Za delo na tem računalniku izpraznite naslov razporejevalnika pod Nastavitve ▸ Možnosti ▸ Obdelava ▸ Ponudniki ▸ DTM Uncertainty.</translation>
  </message>
  <message>
   <location filename="../core/cluster.py" />
   <source>its workers need version {version} of the package dtm_uncertainty ({reason})</source>
   <translation>njeni delovni procesi potrebujejo različico {version} paketa dtm_uncertainty ({reason})</translation>
  </message>
  <message>
   <location filename="../core/cluster.py" />
   <source>the work failed there ({reason})</source>
   <translation>delo tam ni uspelo ({reason})</translation>
  </message>
  <message>
   <location filename="../core/denoising/share.py" />
   <source>The error is mainly noise that the DTM contains (noise share {share:.2f}).</source>
   <translation>Napaka je predvsem šum, ki ga DMR vsebuje (delež šuma {share:.2f}).</translation>
  </message>
  <message>
   <location filename="../core/denoising/share.py" />
   <source>The error is partly noise and partly missing detail (noise share {share:.2f}).</source>
   <translation>Napaka je deloma šum, deloma manjkajoče podrobnosti (delež šuma {share:.2f}).</translation>
  </message>
  <message>
   <location filename="../core/denoising/share.py" />
   <source>The error is mainly detail that the DTM lacks (noise share {share:.2f}).</source>
   <translation>Napaka so predvsem podrobnosti, ki v DMR manjkajo (delež šuma {share:.2f}).</translation>
  </message>
  <message>
   <location filename="../core/denoising/share.py" />
   <source>Noise cannot be told from missing detail: the DTM is too small, or has no error.</source>
   <translation>Šuma ni mogoče ločiti od manjkajočih podrobnosti: DMR je premajhen ali nima napake.</translation>
  </message>
  <message>
   <location filename="../core/denoising/share.py" />
   <source>Run “Denoise a DTM” (denoisedtm) before propagating the error.</source>
   <translation>Pred prenosom napake zaženite algoritem »Odstranitev šuma iz DMR« (denoisedtm).</translation>
  </message>
  <message>
   <location filename="../core/denoising/share.py" />
   <source>The residuals at the survey points do not follow the DTM's small bumps.</source>
   <translation>Odstopanja na izmerjenih točkah ne sledijo drobnim neravninam DMR.</translation>
  </message>
  <message>
   <location filename="../core/denoising/share.py" />
   <source>The residuals at the survey points follow the DTM's small bumps.</source>
   <translation>Odstopanja na izmerjenih točkah sledijo drobnim neravninam DMR.</translation>
  </message>
  <message>
   <location filename="../core/denoising/share.py" />
   <source>That share was given, not estimated.</source>
   <translation>Ta delež je bil podan, ne ocenjen.</translation>
  </message>
  <message>
   <location filename="../core/denoising/share.py" />
   <source>The DTM is too smooth to contain this error: noise would roughen it everywhere.</source>
   <translation>DMR je pregladek, da bi vseboval to napako: šum bi ga povsod naredil hrapavega.</translation>
  </message>
  <message>
   <location filename="../core/denoising/share.py" />
   <source>The DTM's smoothest ground is rough enough to hold that much noise. Real roughness looks the same, and only enough survey points can rule it out.</source>
   <translation>Najbolj gladek teren DMR je dovolj hrapav, da vsebuje toliko šuma. Prava hrapavost je videti enako, izključi pa jo lahko le dovolj izmerjenih točk.</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>“{key}” must be an object in curly brackets.</source>
   <translation>»{key}« mora biti objekt v zavitih oklepajih.</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>The key “{key}” is unknown. Expected: {choices}.</source>
   <translation>Ključ »{key}« ni znan. Pričakovano: {choices}.</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>“{key}” is missing. It must be {wanted}.</source>
   <translation>Manjka »{key}«. Biti mora {wanted}.</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>“{key}” is {value}. It must be {wanted}.</source>
   <translation>»{key}« je {value}. Biti mora {wanted}.</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>a number, without quotes and with a decimal point</source>
   <translation>število, brez narekovajev in z decimalno piko</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>at least {limit:g}</source>
   <translation>vsaj {limit:g}</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>above {limit:g}</source>
   <translation>več kot {limit:g}</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>at most {limit:g}</source>
   <translation>največ {limit:g}</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>text in quotes</source>
   <translation>besedilo v narekovajih</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>one of: {choices}</source>
   <translation>eno od: {choices}</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>a list in square brackets</source>
   <translation>seznam v oglatih oklepajih</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>It is not valid JSON at line {line}, column {column}. {remedy}</source>
   <translation>JSON v vrstici {line}, stolpcu {column} ni veljaven. {remedy}</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>a whole number</source>
   <translation>celo število</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>Its “version” is {version:g}, and this release reads up to {newest}. Update the plugin.</source>
   <translation>Njen »version« je {version:g}, ta izdaja pa bere do {newest}. Posodobite vtičnik.</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>The file is empty.</source>
   <translation>Datoteka je prazna.</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>Remove the comment; notes can go in “source”.</source>
   <translation>Odstranite komentar; opombe so lahko v »source«.</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>Write a decimal point, not a comma.</source>
   <translation>Pišite decimalno piko, ne vejice.</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>Remove the comma before the closing bracket.</source>
   <translation>Odstranite vejico pred zaklepajem.</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>Write each backslash twice.</source>
   <translation>Vsako obratno poševnico napišite dvakrat.</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>Check the commas and brackets there, and that keys and text have straight double quotes.</source>
   <translation>Preverite tamkajšnje vejice in oklepaje ter ali imajo ključi in besedilo ravne dvojne narekovaje.</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>The key “{key}” is given twice. Remove one.</source>
   <translation>Ključ »{key}« je podan dvakrat. Enega odstranite.</translation>
  </message>
  <message>
   <location filename="../core/errors/conditioning.py" />
   <source>Points in one cell, or under half a cell apart, are merged into their mean: {before:,} became {after:,}.</source>
   <translation>Točke v isti celici ali manj kot pol celice narazen so združene v svoje povprečje: prej {before:,}, zdaj {after:,}.</translation>
  </message>
  <message>
   <location filename="../core/errors/conditioning.py" />
   <source>Points skipped where σ is 0 or has no value: {count:,}.</source>
   <translation>Točk, preskočenih tam, kjer je σ 0 ali nima vrednosti: {count:,}.</translation>
  </message>
  <message>
   <location filename="../core/errors/embedding.py" />
   <source>The error's correlation is too long and narrow to be simulated on this grid. Use a shorter length, or a ratio nearer to 1.</source>
   <translation>Korelacija napake je predolga in preozka za simulacijo na tej mreži. Uporabite krajšo dolžino ali razmerje bližje 1.</translation>
  </message>
  <message>
   <location filename="../core/errors/fields.py" />
   <source>A variogram without a sill cannot be simulated.</source>
   <translation>Variograma brez praga ni mogoče simulirati.</translation>
  </message>
  <message>
   <location filename="../core/errors/model.py" />
   <source>σ from the raster “{name}”</source>
   <translation>σ iz rastra »{name}«</translation>
  </message>
  <message>
   <location filename="../core/errors/model.py" />
   <source>σ = {a:.3g} + {b:.3g}·tan(slope) {unit}</source>
   <translation>σ = {a:.3g} + {b:.3g}·tan(naklon) {unit}</translation>
  </message>
  <message>
   <location filename="../core/errors/model.py" />
   <source>bias {bias:.3g} {unit}</source>
   <translation>sistematična napaka {bias:.3g} {unit}</translation>
  </message>
  <message>
   <location filename="../core/errors/model.py" />
   <source>uncorrelated</source>
   <translation>brez korelacije</translation>
  </message>
  <message>
   <location filename="../core/errors/model.py" />
   <source>correlation {terms}</source>
   <translation>korelacija: {terms}</translation>
  </message>
  <message>
   <location filename="../core/errors/model.py" />
   <source>length {length:.5g} m</source>
   <translation>dolžina {length:.5g} m</translation>
  </message>
  <message>
   <location filename="../core/errors/model.py" />
   <source>smoothness {value:.3g}</source>
   <translation>gladkost {value:.3g}</translation>
  </message>
  <message>
   <location filename="../core/errors/model.py" />
   <source>ratio {ratio:.2g} along {azimuth:.0f}°</source>
   <translation>razmerje {ratio:.2g} vzdolž {azimuth:.0f}°</translation>
  </message>
  <message>
   <location filename="../core/errors/model_file.py" />
   <source>The “share” values in “correlation” add up to {total:g}. They must add up to 1.</source>
   <translation>Vsota vrednosti »share« v »correlation« je {total:g}. Biti mora 1.</translation>
  </message>
  <message>
   <location filename="../core/errors/model_file.py" />
   <source>left out, unless the model is “matern”</source>
   <translation>izpuščen, razen če je model »matern«</translation>
  </message>
  <message>
   <location filename="../core/errors/model_file.py" />
   <source>left out for a nugget</source>
   <translation>izpuščen pri učinku zrna</translation>
  </message>
  <message>
   <location filename="../core/errors/outcomes.py" />
   <source>The result is empty in nearly every run. Check PARAMETERS and RESULT.</source>
   <translation>Rezultat je v skoraj vsaki ponovitvi prazen. Preverite PARAMETERS in RESULT.</translation>
  </message>
  <message>
   <location filename="../core/errors/outcomes.py" />
   <source>Runs with no result, left out: {count:,}.</source>
   <translation>Ponovitev brez rezultata, ki so izpuščene: {count:,}.</translation>
  </message>
  <message>
   <location filename="../core/errors/outcomes.py" />
   <source>Cells with a value in some runs only: {count:,}. Their statistics come from those runs.</source>
   <translation>Celic z vrednostjo le v nekaterih ponovitvah: {count:,}. Njihova statistika izhaja iz teh ponovitev.</translation>
  </message>
  <message>
   <location filename="../core/errors/outcomes.py" />
   <source>The result is the same in every run. Check σ, DTM_PARAMETER and RESULT.</source>
   <translation>Rezultat je v vsaki ponovitvi enak. Preverite σ, DTM_PARAMETER in RESULT.</translation>
  </message>
  <message>
   <location filename="../core/errors/realisations.py" />
   <source>The cells are from {least:.3g} to {most:.3g} m wide. The simulated correlation length is right in the middle and changes with that width. Reproject the DTM if this matters.</source>
   <translation>Celice so široke od {least:.3g} do {most:.3g} m. Simulirana korelacijska dolžina je pravilna na sredini in se spreminja s to širino. Če je to pomembno, DMR preprojicirajte.</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/analysis.py" />
   <source>The secondary variable is the same everywhere, so it cannot help. Leave it out.</source>
   <translation>Sekundarna spremenljivka je povsod enaka, zato ne more pomagati. Izpustite jo.</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/analysis.py" />
   <source>Secondary variogram: {model}.</source>
   <translation>Sekundarni variogram: {model}.</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/analysis.py" />
   <source>Cross variogram: {model}.</source>
   <translation>Navzkrižni variogram: {model}.</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/analysis.py" />
   <source>The covariates are the same at every point, and are not used.</source>
   <translation>Sospremenljivke so na vseh točkah enake in se ne uporabijo.</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/analysis.py" />
   <source>Principal components used: {count} of {total}, with {percent:.0f} % of the variance.</source>
   <translation>Uporabljenih glavnih komponent: {count} od {total}, z {percent:.0f} % variance.</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/analysis.py" />
   <source>A variogram fitted to fewer than 30 points is little more than a guess.</source>
   <translation>Variogram, prilagojen manj kot 30 točkam, je komaj kaj več od ugibanja.</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/analysis.py" />
   <source>Near points are hardly more alike than distant ones, so kriging gives little but their mean.</source>
   <translation>Bližnje točke so si komaj bolj podobne od oddaljenih, zato krigiranje da le malo več od njihovega povprečja.</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/analysis.py" />
   <source>Ordinary kriging</source>
   <translation>Običajno krigiranje</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/analysis.py" />
   <source>Kriging with a linear drift</source>
   <translation>Krigiranje z linearnim driftom</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/analysis.py" />
   <source>Kriging with a quadratic drift</source>
   <translation>Krigiranje s kvadratnim driftom</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/analysis.py" />
   <source>Simple kriging</source>
   <translation>Enostavno krigiranje</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/analysis.py" />
   <source>covariates as external drift</source>
   <translation>sospremenljivke kot zunanji drift</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/analysis.py" />
   <source>cokriging with the secondary variable</source>
   <translation>kokrigiranje s sekundarno spremenljivko</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/analysis.py" />
   <source>all points as neighbours</source>
   <translation>vse točke kot sosedje</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/analysis.py" />
   <source>the {count} nearest points, faded out to leave no steps</source>
   <translation>najbližje točke (n = {count}), s postopnim prehodom brez stopnic</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/analysis.py" />
   <source>the {count} nearest points</source>
   <translation>najbližje točke (n = {count})</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/analysis.py" />
   <source>search radius {radius:g} m</source>
   <translation>polmer iskanja {radius:g} m</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/analysis.py" />
   <source>means of {size:g} m blocks</source>
   <translation>povprečja blokov {size:g} m</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/empirical.py" />
   <source>A lag of {width:g} m makes {count:,} classes; the limit is {limit}. Raise LAG.</source>
   <translation>Pri koraku {width:g} m je število razredov {count:,}; meja je {limit}. Povečajte LAG.</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/empirical.py" />
   <source>The variogram comes from a random {kept:,} of the {count:,} points.</source>
   <translation>Variogram izhaja iz naključnega vzorca točk: {kept:,} od {count:,}.</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/fitting.py" />
   <source>No two points lie within the cutoff of each other. Raise CUTOFF, or add points.</source>
   <translation>Nobeni dve točki nista bližje od mejne razdalje. Povečajte CUTOFF ali dodajte točke.</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/global_kriging.py" />
   <source>The variogram is not valid for these points. Give it a nugget, or choose another model.</source>
   <translation>Variogram za te točke ni veljaven. Dodajte mu učinek zrna ali izberite drug model.</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/kriging.py" />
   <source>Simple kriging takes a known mean and no drift. Choose ordinary kriging (TYPE).</source>
   <translation>Enostavno krigiranje ima znano povprečje in nima drifta. Izberite običajno krigiranje (TYPE).</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/kriging.py" />
   <source>Simple kriging and cokriging need a variogram with a sill. The linear, power and logarithmic models have none: choose another (MODEL).</source>
   <translation>Enostavno krigiranje in kokrigiranje zahtevata variogram s pragom. Linearni, potenčni in logaritemski model ga nimajo: izberite drugega (MODEL).</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/kriging.py" />
   <source>The points are too few for this trend, or lie along one line or curve. Choose a simpler trend or drift, or add points.</source>
   <translation>Točk je za ta trend premalo ali pa ležijo na eni premici ali krivulji. Izberite enostavnejši trend ali drift ali dodajte točke.</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/kriging.py" />
   <source>Kriging from all {count:,} points at once needs {size:,.1f} GB; the limit is {limit:,} points. Leave NEIGHBOURS empty, or set it to about 30.</source>
   <translation>Krigiranje iz vseh točk hkrati (n = {count:,}) zahteva {size:,.1f} GB; meja je {limit:,} točk. Pustite NEIGHBOURS prazno ali ga nastavite na približno 30.</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/kriging.py" />
   <source>A neighbourhood of {count:,} points is too slow to solve for each cell; the limit is {limit}. Lower NEIGHBOURS or RADIUS.</source>
   <translation>Soseščina s toliko točkami ({count:,}) je prepočasna za reševanje v vsaki celici; meja je {limit}. Zmanjšajte NEIGHBOURS ali RADIUS.</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/kriging.py" />
   <source>The drift has {count} terms, and needs more points than that. Raise NEIGHBOURS, add points, or use a simpler drift.</source>
   <translation>Število členov drifta je {count}, točk pa mora biti več. Povečajte NEIGHBOURS, dodajte točke ali uporabite enostavnejši drift.</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/models.py" />
   <source>nugget</source>
   <translation>učinek zrna</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/models.py" />
   <source>exponential</source>
   <translation>eksponentni</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/models.py" />
   <source>spherical</source>
   <translation>sferični</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/models.py" />
   <source>rational quadratic</source>
   <translation>racionalni kvadratni</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/models.py" />
   <source>linear</source>
   <translation>linearni</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/models.py" />
   <source>power</source>
   <translation>potenčni</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/models.py" />
   <source>logarithmic</source>
   <translation>logaritemski</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/models.py" />
   <source>partial sill {sill:.4g}, range {length:.5g} m</source>
   <translation>delni prag {sill:.4g}, doseg {length:.5g} m</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/models.py" />
   <source>exponent {value:.3g}</source>
   <translation>eksponent {value:.3g}</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/models.py" />
   <source>zonal, constant along {azimuth:.0f}°</source>
   <translation>conski, stalen vzdolž {azimuth:.0f}°</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/observations.py" />
   <source>Points at the same place are merged into their mean: {before:,} became {after:,}.</source>
   <translation>Točke na istem mestu so združene v svoje povprečje: prej {before:,}, zdaj {after:,}.</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/study.py" />
   <source>Four directions are used, to fit the anisotropy.</source>
   <translation>Za oceno anizotropije se uporabijo štiri smeri.</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/study.py" />
   <source>Fewer than 4 classes of distance have pairs, too few for a sound fit. Lower LAG, or raise CUTOFF.</source>
   <translation>Pare imajo manj kot 4 razredi razdalj, kar je premalo za zanesljivo prileganje. Zmanjšajte LAG ali povečajte CUTOFF.</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/variogram_file.py" />
   <source>a list of at least one structure</source>
   <translation>seznam z vsaj eno strukturo</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/variogram_file.py" />
   <source>left out of this kind of structure</source>
   <translation>izpuščen pri tej vrsti strukture</translation>
  </message>
  <message>
   <location filename="../core/gridding/comparison.py" />
   <source>Mean of the points (baseline)</source>
   <translation>Povprečje točk (izhodišče)</translation>
  </message>
  <message>
   <location filename="../core/gridding/comparison.py" />
   <source>“{method}” is left out. {reason}</source>
   <translation>Metoda »{method}« je izpuščena. {reason}</translation>
  </message>
  <message>
   <location filename="../core/gridding/comparison.py" />
   <source>It gives no value at some of the points.</source>
   <translation>Na nekaterih točkah ne da vrednosti.</translation>
  </message>
  <message>
   <location filename="../core/gridding/comparison.py" />
   <source>Leaving one out fits each method {count:,} times. The limit is {slow:,} points with kriging, minimum curvature or weighted regression, and {most:,} without. Use 10 random folds instead.</source>
   <translation>Izpuščanje po ene točke zahteva toliko prilagoditev vsake metode: {count:,}. Meja je {slow:,} točk s krigiranjem, najmanjšo ukrivljenostjo ali uteženo regresijo in {most:,} brez njih. Raje uporabite 10 naključnih podmnožic.</translation>
  </message>
  <message>
   <location filename="../core/gridding/comparison.py" />
   <source>No method predicts clearly better than the plain mean of the points, whose RMSE is {rmse:.4g}. Any pattern in a surface made from them may be chance.</source>
   <translation>Nobena metoda ne napoveduje jasno bolje od navadnega povprečja točk, katerega RMSE je {rmse:.4g}. Vsak vzorec v ploskvi iz teh točk je lahko naključen.</translation>
  </message>
  <message>
   <location filename="../core/gridding/comparison.py" />
   <source>“{method}” predicts best, with an RMSE of {rmse:.4g} against {baseline:.4g} for the plain mean.</source>
   <translation>Najbolje napoveduje »{method}«, z RMSE {rmse:.4g} proti {baseline:.4g} pri navadnem povprečju.</translation>
  </message>
  <message>
   <location filename="../core/gridding/comparison.py" />
   <source>These do not really differ from it, so choose by look and speed: {methods}.</source>
   <translation>Te se od nje v resnici ne razlikujejo, zato izbirajte po videzu in hitrosti: {methods}.</translation>
  </message>
  <message>
   <location filename="../core/gridding/comparison.py" />
   <source>It is clearly better than the next, “{method}” ({rmse:.4g}).</source>
   <translation>Je jasno boljša od naslednje, »{method}« ({rmse:.4g}).</translation>
  </message>
  <message>
   <location filename="../core/gridding/definition.py" />
   <source>All the points lie at one place, so they span no grid. Give EXTENT or TEMPLATE.</source>
   <translation>Vse točke ležijo na enem mestu, zato ne določajo mreže. Podajte EXTENT ali TEMPLATE.</translation>
  </message>
  <message>
   <location filename="../core/gridding/definition.py" />
   <source>A cell size of {cell:g} makes {cells:.2g} cells on an extent of {width:g} by {height:g}; the limit is {most:.0g}. Give a larger CELL_SIZE, in the units of the CRS, or a smaller EXTENT.</source>
   <translation>Velikost celice {cell:g} da {cells:.2g} celic na obsegu {width:g} krat {height:g}; meja je {most:.0g}. Podajte večji CELL_SIZE, v enotah CRS, ali manjši EXTENT.</translation>
  </message>
  <message>
   <location filename="../core/gridding/definition.py" />
   <source>A cell size of {cell:g} is larger than the whole extent of {width:g} by {height:g}. Give a smaller CELL_SIZE, in the units of the CRS.</source>
   <translation>Velikost celice {cell:g} je večja od celotnega obsega {width:g} krat {height:g}. Podajte manjši CELL_SIZE, v enotah CRS.</translation>
  </message>
  <message>
   <location filename="../core/gridding/methods.py" />
   <source>{neighbours:,} neighbours for each of {cells:,.0f} cells would take hours. Give fewer NEIGHBOURS, a smaller RADIUS or a larger CELL_SIZE.</source>
   <translation>Izračun s toliko sosedi ({neighbours:,}) za vsako celico (n = {cells:,.0f}) bi trajal ure. Podajte manj NEIGHBOURS, manjši RADIUS ali večji CELL_SIZE.</translation>
  </message>
  <message>
   <location filename="../core/gridding/methods.py" />
   <source>SHAPE must be above 0 for “{function}”.</source>
   <translation>Za »{function}« mora biti SHAPE večji od 0.</translation>
  </message>
  <message>
   <location filename="../core/gridding/methods.py" />
   <source>A radial basis through {count:,} points at once is too large. Set NEIGHBOURS to at most {local}, or to 0 (all) for at most {most:,} points without a RADIUS.</source>
   <translation>Sistem radialnih baznih funkcij skozi vse točke hkrati (n = {count:,}) je prevelik. Nastavite NEIGHBOURS na največ {local} ali na 0 (vse) za največ {most:,} točk brez RADIUS.</translation>
  </message>
  <message>
   <location filename="../core/gridding/methods.py" />
   <source>The radial basis has a shape of {shape:.3g} m and uses {count:,} points at a time.</source>
   <translation>Radialna bazna funkcija ima obliko {shape:.3g} m; hkrati uporabljenih točk: {count:,}.</translation>
  </message>
  <message>
   <location filename="../core/gridding/methods.py" />
   <source>A local polynomial has a DEGREE of 1, 2 or 3.</source>
   <translation>Pri lokalnem polinomu je DEGREE 1, 2 ali 3.</translation>
  </message>
  <message>
   <location filename="../core/gridding/methods.py" />
   <source>A local polynomial of degree {degree} needs at least {count} points. Raise NEIGHBOURS, or lower DEGREE.</source>
   <translation>Najmanjše število točk za lokalni polinom stopnje {degree} je {count}. Povečajte NEIGHBOURS ali zmanjšajte DEGREE.</translation>
  </message>
  <message>
   <location filename="../core/gridding/methods.py" />
   <source>The search radius is {radius:.4g} m.</source>
   <translation>Polmer iskanja je {radius:.4g} m.</translation>
  </message>
  <message>
   <location filename="../core/gridding/minimum_curvature.py" />
   <source>Minimum curvature needs points in at least three cells of the grid, not in a line. Give a smaller CELL_SIZE or a larger EXTENT.</source>
   <translation>Najmanjša ukrivljenost zahteva točke v vsaj treh celicah mreže, ki niso na eni premici. Podajte manjši CELL_SIZE ali večji EXTENT.</translation>
  </message>
  <message>
   <location filename="../core/gridding/minimum_curvature.py" />
   <source>Minimum curvature is solved on at most {most:,} nodes: here every {step:.3g} m, with a spline between them. For finer detail, use a smaller EXTENT or a radial basis.</source>
   <translation>Najmanjša ukrivljenost se rešuje na največ {most:,} vozliščih: tu na vsakih {step:.3g} m, z zlepkom med njimi. Za drobnejše podrobnosti uporabite manjši EXTENT ali radialne bazne funkcije.</translation>
  </message>
  <message>
   <location filename="../core/gridding/minimum_curvature.py" />
   <source>Minimum curvature did not converge. Raise TENSION, or give a larger CELL_SIZE.</source>
   <translation>Najmanjša ukrivljenost ni konvergirala. Povečajte TENSION ali podajte večji CELL_SIZE.</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Triangulation</source>
   <translation>Triangulacija</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Natural neighbour</source>
   <translation>Naravni sosed</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Nearest point</source>
   <translation>Najbližja točka</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Modified Shepard</source>
   <translation>Prilagojena Shepardova metoda</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Minimum curvature</source>
   <translation>Najmanjša ukrivljenost</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Radial basis</source>
   <translation>Radialne bazne funkcije</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Local polynomial</source>
   <translation>Lokalni polinom</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Moving average</source>
   <translation>Drseče povprečje</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Polynomial regression</source>
   <translation>Polinomska regresija</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Data metrics</source>
   <translation>Metrike podatkov</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Regression on covariates</source>
   <translation>Regresija na sospremenljivke</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Geographically weighted regression</source>
   <translation>Geografsko utežena regresija</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Multiquadric</source>
   <translation>Multikvadrična</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Inverse multiquadric</source>
   <translation>Inverzna multikvadrična</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Multilog</source>
   <translation>Multilog</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Natural cubic spline</source>
   <translation>Naravni kubični zlepek</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Thin plate spline</source>
   <translation>Zlepek tanke plošče</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Points per m²</source>
   <translation>Točk na m²</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Minimum</source>
   <translation>Minimum</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Maximum</source>
   <translation>Maksimum</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Range of the values</source>
   <translation>Razpon vrednosti</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Distance to the nearest point (m)</source>
   <translation>Razdalja do najbližje točke (m)</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Radial basis (multiquadric)</source>
   <translation>Radialna baza (multikvadrična)</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Radial basis (thin plate)</source>
   <translation>Radialna baza (tanka plošča)</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Kriging with linear drift</source>
   <translation>Krigiranje z linearnim driftom</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Kriging with quadratic drift</source>
   <translation>Krigiranje s kvadratnim driftom</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Kriging with covariates</source>
   <translation>Krigiranje s sospremenljivkami</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Random folds</source>
   <translation>Naključne podmnožice</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Leave one out</source>
   <translation>Izpuščanje po ene točke</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Spatial blocks</source>
   <translation>Prostorski bloki</translation>
  </message>
  <message>
   <location filename="../core/gridding/overshoot.py" />
   <source>The surface runs from {lowest:.4g} to {highest:.4g}, but the points only from {low:.4g} to {high:.4g}. Cut off the cells far from the points with a mask, or choose another method.</source>
   <translation>Ploskev sega od {lowest:.4g} do {highest:.4g}, točke pa le od {low:.4g} do {high:.4g}. Celice daleč od točk odrežite z masko ali izberite drugo metodo.</translation>
  </message>
  <message>
   <location filename="../core/gridding/polynomials.py" />
   <source>The points lie on one straight line, so this method cannot make a surface of them. Add points off the line, or use inverse distance.</source>
   <translation>Točke ležijo na eni premici, zato ta metoda iz njih ne more izdelati ploskve. Dodajte točke zunaj premice ali uporabite inverzno razdaljo.</translation>
  </message>
  <message>
   <location filename="../core/gridding/polynomials.py" />
   <source>The points cannot fix a polynomial of degree {degree}: it needs at least {count} of them, spread over the area and not along a few lines. Lower the degree.</source>
   <translation>Točke ne morejo določiti polinoma stopnje {degree}: treba jih je vsaj {count}, razporejenih po območju in ne vzdolž nekaj linij. Znižajte stopnjo.</translation>
  </message>
  <message>
   <location filename="../core/gridding/radial_basis.py" />
   <source>The radial basis cannot pass through these points: some lie too close together for so smooth a function. Give a smaller SHAPE, or thin the points.</source>
   <translation>Radialna bazna funkcija ne more skozi te točke: nekatere so za tako gladko funkcijo preblizu skupaj. Podajte manjši SHAPE ali točke razredčite.</translation>
  </message>
  <message>
   <location filename="../core/gridding/regression.py" />
   <source>The covariates have the same values at all the points. Choose others.</source>
   <translation>Sospremenljivke imajo na vseh točkah enake vrednosti. Izberite druge.</translation>
  </message>
  <message>
   <location filename="../core/gridding/regression.py" />
   <source>A regression on these covariates needs at least {count} points. Use fewer covariates.</source>
   <translation>Najmanjše število točk za regresijo na te sospremenljivke je {count}. Uporabite manj sospremenljivk.</translation>
  </message>
  <message>
   <location filename="../core/gridding/regression.py" />
   <source>One regression on the covariates explains {percent:.1f} % of the variance.</source>
   <translation>Ena regresija na sospremenljivke pojasni {percent:.1f} % variance.</translation>
  </message>
  <message>
   <location filename="../core/gridding/regression.py" />
   <source>The fitted bandwidth is the nearest {count} points.</source>
   <translation>Ocenjena pasovna širina kot število najbližjih točk: {count}.</translation>
  </message>
  <message>
   <location filename="../core/gridding/trend.py" />
   <source>The points cannot support a trend above degree {degree}.</source>
   <translation>Točke ne dopuščajo trenda nad stopnjo {degree}.</translation>
  </message>
  <message>
   <location filename="../core/gridding/trend.py" />
   <source>Away from the points the trend runs far beyond their values. Give a mask (MASK) that follows the points, or lower the degree.</source>
   <translation>Daleč od točk trend močno preseže njihove vrednosti. Podajte masko (MASK), ki sledi točkam, ali znižajte stopnjo.</translation>
  </message>
  <message>
   <location filename="../core/gridding/trend.py" />
   <source>Testing a trend of degree {degree} takes at least {count} points. Lower the degree.</source>
   <translation>Najmanjše število točk za test trenda stopnje {degree} je {count}. Znižajte stopnjo.</translation>
  </message>
  <message>
   <location filename="../core/number_text.py" />
   <source>“{value}” in “{field}” could have a decimal mark or a thousands separator. Save the numbers without separators, or set the decimal mark (DECIMAL_MARK) in “Import survey points”.</source>
   <translation>»{value}« v polju »{field}« ima lahko decimalno ločilo ali ločilo tisočic. Shranite števila brez ločil tisočic ali nastavite decimalno ločilo (DECIMAL_MARK) v algoritmu »Uvoz izmerjenih točk«.</translation>
  </message>
  <message>
   <location filename="../core/number_text.py" />
   <source>It is taken as a decimal mark.</source>
   <translation>Vzame se za decimalno ločilo.</translation>
  </message>
  <message>
   <location filename="../core/points.py" />
   <source>Points skipped in “{name}”, {reason}: {count:,} ({examples}).</source>
   <translation>Preskočene točke v »{name}«, {reason}: {count:,} ({examples}).</translation>
  </message>
  <message>
   <location filename="../core/points.py" />
   <source>with no position</source>
   <translation>brez položaja</translation>
  </message>
  <message>
   <location filename="../core/points.py" />
   <source>with no number in “{field}”</source>
   <translation>brez števila v polju »{field}«</translation>
  </message>
  <message>
   <location filename="../core/points.py" />
   <source>with a nodata value such as −9999</source>
   <translation>z vrednostjo nodata, kot je −9999</translation>
  </message>
  <message>
   <location filename="../core/points.py" />
   <source>“{name}” has too few usable points: {count}. At least {least} are needed.</source>
   <translation>»{name}« ima premalo uporabnih točk: {count}. Najmanjše potrebno število je {least}.</translation>
  </message>
  <message>
   <location filename="../core/points.py" />
   <source>Skipped: {reasons}. Check the field and the CRS.</source>
   <translation>Preskočeno: {reasons}. Preverite polje in CRS.</translation>
  </message>
  <message>
   <location filename="../core/points.py" />
   <source>The logarithm needs values above 0, but “{field}” of “{name}” is {value:g} at point {point} (such points: {count:,}). Filter them out, or choose no transformation (TRANSFORM).</source>
   <translation>Logaritem zahteva vrednosti nad 0, a polje »{field}« v »{name}« je na točki {point} enako {value:g} (takih točk: {count:,}). Izločite jih s filtrom ali delajte brez transformacije (TRANSFORM).</translation>
  </message>
  <message>
   <location filename="../core/progress.py" />
   <source>Cancelled. Nothing was written.</source>
   <translation>Preklicano. Nič ni bilo zapisano.</translation>
  </message>
  <message>
   <location filename="../core/survey/assessment.py" />
   <source>No point is in a group or class that VEGETATED names ({names}). Give values of GROUP_FIELD or CLASSES, or leave it empty. Values found: {found}.</source>
   <translation>Nobena točka ni v skupini ali razredu, ki ga navaja VEGETATED ({names}). Podajte vrednosti iz GROUP_FIELD ali CLASSES ali pustite prazno. Najdene vrednosti: {found}.</translation>
  </message>
  <message>
   <location filename="../core/survey/assessment.py" />
   <source>No point is in the vegetated class “{name}”.</source>
   <translation>Nobena točka ni v poraščenem razredu »{name}«.</translation>
  </message>
  <message>
   <location filename="../core/survey/assessment.py" />
   <source>With only {count} points the figures are rough. The standards ask for 20 to 30 at least.</source>
   <translation>Pri tako malo točkah ({count}) so številke grobe. Standardi jih zahtevajo vsaj 20 do 30.</translation>
  </message>
  <message>
   <location filename="../core/survey/assessment.py" />
   <source>The survey's own error (CHECK_SIGMA) is as large as the residuals, so the DTM's cannot be told from it. The error model takes the whole residual as the DTM's.</source>
   <translation>Napaka same izmere (CHECK_SIGMA) je tako velika kot odstopanja, zato napake DMR ni mogoče ločiti od nje. Model napake celotno odstopanje pripiše DMR.</translation>
  </message>
  <message>
   <location filename="../core/survey/assessment.py" />
   <source>The check heights equal the DTM's. A check needs heights measured independently.</source>
   <translation>Kontrolne višine so enake višinam DMR. Za kontrolo so potrebne neodvisno izmerjene višine.</translation>
  </message>
  <message>
   <location filename="../core/survey/assessment.py" />
   <source>The DTM and the check heights seem to be in different units, one in feet and one in metres. Convert the check heights to the DTM's unit ({unit}) and run again.</source>
   <translation>Zdi se, da so DMR in kontrolne višine v različnih enotah, eno v čevljih, drugo v metrih. Kontrolne višine pretvorite v enoto DMR ({unit}) in zaženite znova.</translation>
  </message>
  <message>
   <location filename="../core/survey/assessment.py" />
   <source>Nearly all residuals are close to {bias:.3g} {unit}. The DTM and the check heights may have different vertical datums, such as the ellipsoid and sea level.</source>
   <translation>Skoraj vsa odstopanja so blizu {bias:.3g} {unit}. DMR in kontrolne višine imajo morda različna višinska datuma, na primer elipsoid in morsko gladino.</translation>
  </message>
  <message>
   <location filename="../core/survey/design.py" />
   <source>The survey's σ (CHECK_SIGMA) must be well below the DTM's (SIGMA), or it cannot check the DTM.</source>
   <translation>σ izmere (CHECK_SIGMA) mora biti precej pod σ DMR (SIGMA), sicer z njo DMR ni mogoče kontrolirati.</translation>
  </message>
  <message>
   <location filename="../core/survey/design.py" />
   <source>That would be {count:,} points, and at most {most:,} can be planned. Lower POINT_COUNT, or ask for less: reliabilities are in per cent.</source>
   <translation>Število točk bi bilo {count:,}, načrtovati pa jih je mogoče največ {most:,}. Zmanjšajte POINT_COUNT ali zahtevajte manj: zanesljivosti sta v odstotkih.</translation>
  </message>
  <message>
   <location filename="../core/survey/design.py" />
   <source>The smallest spacing (MIN_SPACING) leaves no room for as many points as are needed.</source>
   <translation>Najmanjši razmik (MIN_SPACING) ne pušča prostora za potrebno število točk.</translation>
  </message>
  <message>
   <location filename="../core/survey/design.py" />
   <source>With errors this correlated, no practical number of points in this area gives the mean to ±{target:.3g} % of σ. The plan reaches ±{achieved:.3g} %. Accept that, or check a larger area.</source>
   <translation>Pri tako koreliranih napakah nobeno razumno število točk na tem območju ne da povprečja na ±{target:.3g} % od σ. Načrt doseže ±{achieved:.3g} %. Sprejmite to ali kontrolirajte večje območje.</translation>
  </message>
  <message>
   <location filename="../core/survey/design.py" />
   <source>With errors this correlated, no practical number of points in this area gives σ to {target:.3g} %. The plan reaches {achieved:.3g} %. Accept that, or check a larger area.</source>
   <translation>Pri tako koreliranih napakah nobeno razumno število točk na tem območju ne da σ na {target:.3g} %. Načrt doseže {achieved:.3g} %. Sprejmite to ali kontrolirajte večje območje.</translation>
  </message>
  <message>
   <location filename="../core/survey/design.py" />
   <source>The survey's own σ of {sigma:g} is above the limit of {limit:.3g} for so many points. It holds the reliability of σ to {floor:.2f} %, however many points are measured.</source>
   <translation>σ same izmere, {sigma:g}, je nad mejo {limit:.3g} za toliko točk. Zanesljivost σ zadrži pri {floor:.2f} %, ne glede na število izmerjenih točk.</translation>
  </message>
  <message>
   <location filename="../core/survey/landforms.py" />
   <source>ridge</source>
   <translation>greben</translation>
  </message>
  <message>
   <location filename="../core/survey/landforms.py" />
   <source>valley</source>
   <translation>dolina</translation>
  </message>
  <message>
   <location filename="../core/survey/landforms.py" />
   <source>peak</source>
   <translation>vrh</translation>
  </message>
  <message>
   <location filename="../core/survey/landforms.py" />
   <source>The DTM has no ridges or valleys in the area. Choose another layout (LAYOUT).</source>
   <translation>DMR na tem območju nima grebenov ali dolin. Izberite drugo razporeditev (LAYOUT).</translation>
  </message>
  <message>
   <location filename="../core/survey/places.py" />
   <source>Only {fitted:,} of {wanted:,} points could be placed {spacing:g} m apart. Lower the smallest spacing (MIN_SPACING), ask for fewer points, or widen the area.</source>
   <translation>Točk, ki jih je bilo mogoče postaviti {spacing:g} m narazen: le {fitted:,} od {wanted:,}. Zmanjšajte najmanjši razmik (MIN_SPACING), zahtevajte manj točk ali razširite območje.</translation>
  </message>
  <message>
   <location filename="../core/survey/places.py" />
   <source>There is next to no ground for the points. Check that the area (AREA) lies on the DTM and is not all excluded (EXCLUDE); plan small, far-apart areas one by one.</source>
   <translation>Za točke skoraj ni terena. Preverite, ali območje (AREA) leži na DMR in ni v celoti izključeno (EXCLUDE); majhna, med seboj oddaljena območja načrtujte posamič.</translation>
  </message>
  <message>
   <location filename="../core/survey/spacing.py" />
   <source>No spacing reaches a TARGET of {target:g}: even the densest points leave {least:.3g}, because of the nugget. Raise the target, or measure more precisely.</source>
   <translation>Noben razmik ne doseže TARGET {target:g}: zaradi učinka zrna tudi najgostejše točke pustijo {least:.3g}. Povečajte cilj ali merite natančneje.</translation>
  </message>
  <message>
   <location filename="../core/survey/square_grid.py" />
   <source>A spacing of {spacing:.3g} m makes about {count:,.0f} points in the area, which is too fine a grid to lay out. Raise TARGET, or use a smaller AREA.</source>
   <translation>Pri razmiku {spacing:.3g} m je število točk na območju približno {count:,.0f}, kar je pregosta mreža za razporeditev. Povečajte TARGET ali uporabite manjše AREA.</translation>
  </message>
  <message>
   <location filename="../core/survey/square_grid.py" />
   <source>AREA is too narrow for a grid with a spacing of {spacing:.3g} m. Lower TARGET.</source>
   <translation>AREA je preozko za mrežo z razmikom {spacing:.3g} m. Zmanjšajte TARGET.</translation>
  </message>
  <message>
   <location filename="../core/terrain/aspect.py" />
   <source>The sector has no width: it starts and ends at {azimuth:g}°.</source>
   <translation>Sektor nima širine: začne in konča se pri {azimuth:g}°.</translation>
  </message>
  <message>
   <location filename="../core/terrain/curvature.py" />
   <source>Convex profile</source>
   <translation>Konveksen profil</translation>
  </message>
  <message>
   <location filename="../core/terrain/curvature.py" />
   <source>Straight profile</source>
   <translation>Raven profil</translation>
  </message>
  <message>
   <location filename="../core/terrain/curvature.py" />
   <source>Concave profile</source>
   <translation>Konkaven profil</translation>
  </message>
  <message>
   <location filename="../core/terrain/curvature.py" />
   <source>convex plan</source>
   <translation>konveksen tloris</translation>
  </message>
  <message>
   <location filename="../core/terrain/curvature.py" />
   <source>straight plan</source>
   <translation>raven tloris</translation>
  </message>
  <message>
   <location filename="../core/terrain/curvature.py" />
   <source>concave plan</source>
   <translation>konkaven tloris</translation>
  </message>
  <message>
   <location filename="../core/terrain/fractal.py" />
   <source>The scales from {smallest:.3g} to {largest:.3g} m are too few to fit a dimension. Widen them with MIN_SIZE and MAX_SIZE, or use a larger input.</source>
   <translation>Meril od {smallest:.3g} do {largest:.3g} m je premalo za oceno dimenzije. Razširite jih z MIN_SIZE in MAX_SIZE ali uporabite večji vhod.</translation>
  </message>
  <message>
   <location filename="../core/terrain/fractal.py" />
   <source>Boxes of {size:.3g} m are too many to count. Set MIN_SIZE to at least {least:.3g} m.</source>
   <translation>Kvadratov velikosti {size:.3g} m je preveč za štetje. Nastavite MIN_SIZE na vsaj {least:.3g} m.</translation>
  </message>
  <message>
   <location filename="../core/terrain/smoothing.py" />
   <source>Smoothing changed the heights by {rmse:.3g} {unit} (RMS) and by {largest:.3g} {unit} at most. The mean of DTM − result is {mean:.4f} {unit}.</source>
   <translation>Glajenje je spremenilo višine za {rmse:.3g} {unit} (RMS), največ pa za {largest:.3g} {unit}. Povprečje razlike DMR − rezultat je {mean:.4f} {unit}.</translation>
  </message>
  <message>
   <location filename="../core/upgrade/correction.py" />
   <source>Untouched DTM</source>
   <translation>Nespremenjeni DMR</translation>
  </message>
  <message>
   <location filename="../core/upgrade/findings.py" />
   <source>The points carry no information about the DTM: their heights follow neither the DTM nor each other. Check the height field and the CRS.</source>
   <translation>Točke ne nosijo informacije o DMR: njihove višine ne sledijo ne DMR ne druga drugi. Preverite polje višine in CRS.</translation>
  </message>
  <message>
   <location filename="../core/upgrade/findings.py" />
   <source>The points carry no information that improves the DTM: on held-out points there is no clear gain.</source>
   <translation>Točke ne nosijo informacije, ki bi izboljšala DMR: na izločenih točkah ni jasnega izboljšanja.</translation>
  </message>
  <message>
   <location filename="../core/upgrade/findings.py" />
   <source>{method} lowers the RMSE at held-out points from {before:.3g} to {after:.3g} {unit}.</source>
   <translation>{method} zmanjša RMSE na izločenih točkah z {before:.3g} na {after:.3g} {unit}.</translation>
  </message>
  <message>
   <location filename="../core/upgrade/findings.py" />
   <source>{method} did well in cross-validation, but raises the RMSE at the check points from {before:.3g} to {after:.3g} {unit}.</source>
   <translation>{method} se je v navzkrižnem preverjanju dobro obneslo, a poveča RMSE na kontrolnih točkah z {before:.3g} na {after:.3g} {unit}.</translation>
  </message>
  <message>
   <location filename="../core/upgrade/findings.py" />
   <source>The DTM is left unchanged.</source>
   <translation>DMR ostane nespremenjen.</translation>
  </message>
  <message>
   <location filename="../core/upgrade/findings.py" />
   <source>The method was applied because you chose it; the untouched DTM is the safer one.</source>
   <translation>Metoda je bila uporabljena, ker ste jo izbrali; nespremenjeni DMR je varnejši.</translation>
  </message>
  <message>
   <location filename="../core/upgrade/findings.py" />
   <source>Points left out as blunders: {count} ({names}). Check them.</source>
   <translation>Točk, izpuščenih kot grobe napake: {count} ({names}). Preverite jih.</translation>
  </message>
  <message>
   <location filename="../core/upgrade/findings.py" />
   <source>Where the DTM rises by 1, the surveyed heights rise by {rise:.2g}. Unless the ground is nearly flat, check their field, unit and CRS.</source>
   <translation>Kjer se DMR dvigne za 1, se izmerjene višine dvignejo za {rise:.2g}. Razen če je teren skoraj raven, preverite njihovo polje, enoto in CRS.</translation>
  </message>
  <message>
   <location filename="../core/upgrade/findings.py" />
   <source>With fewer than 50 points, the RMSE and the sd map may be out by a third or more.</source>
   <translation>Pri manj kot 50 točkah lahko RMSE in karta sd odstopata za tretjino ali več.</translation>
  </message>
  <message>
   <location filename="../core/upgrade/findings.py" />
   <source>Much of the DTM is further from the points, or rougher, than the points are themselves. Over all cells, expect an RMSE nearer {sigma:.3g} {unit}.</source>
   <translation>Velik del DMR je dlje od točk ali bolj hrapav kot mesta točk samih. Za vse celice pričakujte RMSE bližje {sigma:.3g} {unit}.</translation>
  </message>
  <message>
   <location filename="../core/upgrade/findings.py" />
   <source>The points are too far apart to show how the error changes from cell to cell. The error model takes most of it as uncorrelated, which may overstate the error of slopes. Add close pairs of points.</source>
   <translation>Točke so preveč narazen, da bi pokazale, kako se napaka spreminja od celice do celice. Model napake jo večinoma šteje za nekorelirano, kar lahko preceni napako naklonov. Dodajte bližnje pare točk.</translation>
  </message>
  <message>
   <location filename="../core/upgrade/methods.py" />
   <source>Direction of the slope</source>
   <translation>Smer pobočja</translation>
  </message>
  <message>
   <location filename="../core/upgrade/methods.py" />
   <source>Relief within 1 cell</source>
   <translation>Relief znotraj 1 celice</translation>
  </message>
  <message>
   <location filename="../core/upgrade/methods.py" />
   <source>Relief within 3 cells</source>
   <translation>Relief znotraj 3 celic</translation>
  </message>
  <message>
   <location filename="../core/upgrade/methods.py" />
   <source>Relief within 8 cells</source>
   <translation>Relief znotraj 8 celic</translation>
  </message>
  <message>
   <location filename="../core/upgrade/methods.py" />
   <source>Relief within 18 cells</source>
   <translation>Relief znotraj 18 celic</translation>
  </message>
  <message>
   <location filename="../api/arguments.py" />
   <source>{name} is {value}. It must be a number from {least:g} to {most:g}.</source>
   <translation>{name} je {value}. Biti mora število od {least:g} do {most:g}.</translation>
  </message>
  <message>
   <location filename="../api/arguments.py" />
   <source>{name} is {value}. It must be one of: {options}.</source>
   <translation>{name} je {value}. Biti mora eno od: {options}.</translation>
  </message>
  <message>
   <location filename="../api/arguments.py" />
   <source>{name} must have a row of {count} numbers for each point.</source>
   <translation>{name} mora imeti vrstico za vsako točko; števil v vrstici: {count}.</translation>
  </message>
  <message>
   <location filename="../api/arguments.py" />
   <source>x and y must be finite numbers, in arrays that broadcast to one shape.</source>
   <translation>x in y morata biti končna števila v poljih, ki jih je mogoče razširiti na isto obliko.</translation>
  </message>
  <message>
   <location filename="../api/running.py" />
   <source>error must be an ErrorModel, such as ErrorModel(1.3, 110).</source>
   <translation>error mora biti ErrorModel, na primer ErrorModel(1.3, 110).</translation>
  </message>
  <message>
   <location filename="../api/running.py" />
   <source>{name} must be the path of a file, or Surface(array, cell_size).</source>
   <translation>{name} mora biti pot do datoteke ali Surface(array, cell_size).</translation>
  </message>
  <message>
   <location filename="../api/values.py" />
   <source>A Surface needs a two-dimensional array of real numbers.</source>
   <translation>Surface zahteva dvorazsežno polje realnih števil.</translation>
  </message>
 </context>
</TS>
