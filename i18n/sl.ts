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
   <source>Example: contours → DTM → slope uncertainty</source>
   <translation>Primer: plastnice → DMR → negotovost naklona</translation>
  </message>
  <message>
   <location filename="../provider/examples.py" />
   <source>Makes a DTM from contour lines, and carries its error into its slope.</source>
   <translation>Izdela DMR iz plastnic in prenese njegovo napako v naklon.</translation>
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
   <source>Example: two surveys → change</source>
   <translation>Primer: dve izmeri → sprememba</translation>
  </message>
  <message>
   <location filename="../provider/examples.py" />
   <source>Aligns an earlier DTM to a later one, and maps the change between them with its volumes.</source>
   <translation>Poravna starejši DMR z novejšim in kartira spremembo med njima skupaj s prostorninami.</translation>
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
   <source>The accuracy that was ordered. It gives a pass or fail, and errors over three times as large are marked as beyond tolerance.</source>
   <translation>Naročena točnost. Po njej se presodi ustreznost, več kot trikrat večje napake pa se označijo kot zunaj tolerance.</translation>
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
   <source>The points with their residual, slope (°) and roughness. The field “blunder” is 1 for a blunder and, with a target, “beyond_tol” is 1 for a point beyond tolerance.</source>
   <translation>Točke z odstopanjem, naklonom (°) in hrapavostjo. Polje »blunder« je 1 pri grobi napaki, če je podan cilj, pa je »beyond_tol« 1 pri točki zunaj tolerance.</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Difference from the reference DTM</source>
   <translation>Razlika glede na referenčni DMR</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>The DTM minus the reference, in every cell. Positive where the DTM is too high.</source>
   <translation>DMR minus referenčni DMR v vsaki celici. Pozitivna, kjer je DMR previsok.</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>The fitted error, for the algorithms that propagate it.</source>
   <translation>Ocenjena napaka za algoritme, ki jo prenašajo.</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Quality metadata (ISO 19139)</source>
   <translation>Metapodatki o kakovosti (ISO 19139)</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>The accuracy, with its measures and method, as a record for a metadata catalogue.</source>
   <translation>Točnost z merami in metodo kot zapis za katalog metapodatkov.</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>XML files</source>
   <translation>Datoteke XML</translation>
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
   <source>Number of points beyond tolerance</source>
   <translation>Število točk zunaj tolerance</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Mean absolute error</source>
   <translation>Povprečna absolutna napaka</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>90 % quantile of the absolute errors (LE90)</source>
   <translation>90-odstotni kvantil absolutnih napak (LE90)</translation>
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
   <location filename="../algorithms/align_dtm.py" />
   <source>Align a DTM</source>
   <translation>Poravnava DMR</translation>
  </message>
  <message>
   <location filename="../algorithms/align_dtm.py" />
   <source>Moves a DTM onto a reference or survey points, taking out an offset, a shift, a tilt and a dome.</source>
   <translation>Poravna DMR z referenčnim DMR ali izmerjenimi točkami, tako da odstrani višinski odmik, zamik, nagib in izbočenost.</translation>
  </message>
  <message>
   <location filename="../algorithms/align_dtm.py" />
   <source>Give a reference raster on any grid, or points. Ground that has changed is found and left out, as long as it is well under half; if it is more, draw the stable ground. A shift shows only where there is relief, and takes some dozens of points.</source>
   <translation>Podajte referenčni raster na poljubni mreži ali točke. Spremenjeni teren se poišče in izpusti, če ga je precej manj kot polovica; če ga je več, narišite stabilni teren. Zamik se pokaže le na razgibanem reliefu in zahteva nekaj deset točk.</translation>
  </message>
  <message>
   <location filename="../algorithms/align_dtm.py" />
   <source>The result stays on the DTM's grid, and carries the error that is left. The shift and the height are where the DTM lay: the opposite is applied. A difference that looks like a hillshade means that a shift remains.</source>
   <translation>Rezultat ostane na mreži DMR in nosi s seboj preostalo napako. Zamik in višina povesta, kje je DMR ležal: popravek ima nasprotni predznak. Če je razlika videti kot senčeni relief, je zamik še prisoten.</translation>
  </message>
  <message>
   <location filename="../algorithms/align_dtm.py" />
   <source>The surface to align to, on any grid and in any CRS.</source>
   <translation>Ploskev, s katero se DMR poravna, na poljubni mreži in v poljubnem CRS.</translation>
  </message>
  <message>
   <location filename="../algorithms/align_dtm.py" />
   <source>Aligned DTM</source>
   <translation>Poravnani DMR</translation>
  </message>
  <message>
   <location filename="../algorithms/align_dtm.py" />
   <source>On the DTM's grid. It carries its error model.</source>
   <translation>Na mreži DMR. S seboj nosi svoj model napake.</translation>
  </message>
  <message>
   <location filename="../algorithms/align_dtm.py" />
   <source>The aligned DTM minus the reference, in every cell.</source>
   <translation>Poravnani DMR minus referenčni DMR v vsaki celici.</translation>
  </message>
  <message>
   <location filename="../algorithms/align_dtm.py" />
   <source>The error that is left after aligning.</source>
   <translation>Napaka, ki ostane po poravnavi.</translation>
  </message>
  <message>
   <location filename="../algorithms/align_dtm.py" />
   <source>Mean height of the DTM above the reference (height units)</source>
   <translation>Povprečna višina DMR nad referenco (enote višine)</translation>
  </message>
  <message>
   <location filename="../algorithms/align_dtm.py" />
   <source>Sd of the difference on stable ground, before</source>
   <translation>Sd razlike na stabilnem terenu, prej</translation>
  </message>
  <message>
   <location filename="../algorithms/align_dtm.py" />
   <source>Sd of the difference on stable ground, after</source>
   <translation>Sd razlike na stabilnem terenu, potem</translation>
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
   <location filename="../algorithms/change_detection.py" />
   <source>Change detection</source>
   <translation>Zaznavanje sprememb</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>Shows where the ground rose or fell between two surveys, and by what volume, with intervals.</source>
   <translation>Pokaže, kje se je teren med dvema izmerama zvišal ali znižal in za kolikšno prostornino, z intervali.</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>Give the later and the earlier DTM, and zones round what may have changed. The earlier one is aligned to the later, and the error of their difference is measured on the stable ground outside the zones. Without zones, only change that stands out clearly is told from the alignment.</source>
   <translation>Podajte novejši in starejši DMR ter cone okoli tega, kar se je morda spremenilo. Starejši se poravna z novejšim, napaka njune razlike pa se izmeri na stabilnem terenu zunaj con. Brez con se od poravnave loči le sprememba, ki jasno izstopa.</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>Blue ground rose and red ground fell. The net volume counts every cell. Gain and loss count only significant cells, and even on unchanged ground one cell in ten is significant with 90 % confidence.</source>
   <translation>Modri teren se je zvišal, rdeči pa znižal. Neto prostornina upošteva vse celice. Prirast in izguba upoštevata le celice z značilno spremembo, pri stopnji zaupanja 90 % pa je taka vsaka deseta celica tudi na nespremenjenem terenu.</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>Later DTM</source>
   <translation>Novejši DMR</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>The newer survey. The results lie on its grid.</source>
   <translation>Novejša izmera. Rezultati so na njeni mreži.</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>Earlier DTM</source>
   <translation>Starejši DMR</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>The older survey, on any grid and in any CRS.</source>
   <translation>Starejša izmera, na poljubni mreži in v poljubnem CRS.</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>Polygons to give volumes for. They never count as stable ground. If empty, the whole DTM.</source>
   <translation>Poligoni, za katere se izračunajo prostornine. Nikoli ne štejejo za stabilni teren. Če je prazno: ves DMR.</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>Align the earlier DTM first</source>
   <translation>Najprej poravnaj starejši DMR</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>Takes out an offset, a shift and a tilt between the surveys.</source>
   <translation>Odstrani višinski odmik, zamik in nagib med izmerama.</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>Change of height</source>
   <translation>Sprememba višine</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>The later DTM minus the aligned earlier one.</source>
   <translation>Novejši DMR minus poravnani starejši.</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>Sd of the change</source>
   <translation>Sd spremembe</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>It follows slope and roughness, and includes the alignment's doubt.</source>
   <translation>Sledi naklonu in hrapavosti ter vključuje negotovost poravnave.</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>Probability that the ground rose</source>
   <translation>Verjetnost, da se je teren zvišal</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>Near 0 it fell; near 0.5 nothing can be said.</source>
   <translation>Blizu 0 se je znižal; blizu 0.5 ni mogoče reči ničesar.</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>Significant change</source>
   <translation>Značilna sprememba</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>The change where its interval leaves out zero, and 0 elsewhere.</source>
   <translation>Sprememba, kjer njen interval ne vsebuje ničle, drugod pa 0.</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>Volumes by zone</source>
   <translation>Prostornine po conah</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>The zones with “net”, “net_sd”, “net_lower”, “net_upper”, “gain” and “loss”, in m³.</source>
   <translation>Cone s polji »net«, »net_sd«, »net_lower«, »net_upper«, »gain« in »loss«, v m³.</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>Significant gain (m³)</source>
   <translation>Značilni prirast (m³)</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>Significant loss (m³)</source>
   <translation>Značilna izguba (m³)</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>Gained volume</source>
   <translation>Prirast prostornine</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>Lost volume</source>
   <translation>Izguba prostornine</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>Error σ of the difference (height units)</source>
   <translation>Napaka σ razlike (enote višine)</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>For two independent surveys, √(σ₁² + σ₂²). Leave it empty to measure the error on stable ground.</source>
   <translation>Za dve neodvisni izmeri √(σ₁² + σ₂²). Pustite prazno, da se napaka izmeri na stabilnem terenu.</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Upgrade a DTM by cokriging</source>
   <translation>Izboljšava DMR s kokrigiranjem</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Corrects a DTM with accurate survey points or with a patch of lidar, and maps the error that remains.</source>
   <translation>Popravi DMR s točno izmerjenimi točkami ali z izsekom lidarskih podatkov in kartira preostalo napako.</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Give the DTM and 30 or more points spread over it. Three methods are tried on points that are held out, and the best is applied; if none beats the untouched DTM, that is what you get back. Rasters of canopy height or land cover help where the error follows them.</source>
   <translation>Podajte DMR in vsaj 30 po njem razporejenih točk. Tri metode se preizkusijo na izločenih točkah in uporabi se najboljša; če nobena ne prekaša nespremenjenega DMR, dobite tega. Rastri višine krošenj ali pokrovnosti pomagajo, kjer jim napaka sledi.</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>A better DTM on any part of the area can stand in for the points, or join them. The result has its heights where it has any, without a step at its edge, and it teaches the correction of the rest.</source>
   <translation>Boljši DMR katerega koli dela območja lahko točke nadomesti ali dopolni. Rezultat prevzame njegove višine, kjer obstajajo, brez stopnice na robu, iz njega pa se izpelje tudi popravek preostanka.</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>The true ground lies within 1.645 sd of the result in about 9 cells of 10. The upgraded DTM carries that error, so slopes and viewsheds need only the DTM.</source>
   <translation>Pravi teren je znotraj 1.645 sd od rezultata v približno 9 celicah od 10. Izboljšani DMR nosi to napako s seboj, zato za naklone in vidnost zadošča DMR.</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>In place of points, or beside them: a more accurate DTM of any part of the area, on any grid.</source>
   <translation>Namesto točk ali poleg njih: točnejši DMR katerega koli dela območja, na poljubni mreži.</translation>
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
   <source>Error σ of the reference (height units)</source>
   <translation>Napaka σ referenčnega DMR (enote višine)</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>The sd of the result wherever it has the reference's heights.</source>
   <translation>Sd rezultata povsod, kjer ima višine referenčnega DMR.</translation>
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
   <source>RMSE after: lower end of its 90 % interval</source>
   <translation>RMSE potem: spodnja meja intervala 90 %</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>RMSE after: upper end of its 90 % interval</source>
   <translation>RMSE potem: zgornja meja intervala 90 %</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Method applied (0: none; 4: a reference)</source>
   <translation>Uporabljena metoda (0: nobena; 4: referenčni DMR)</translation>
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
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>Contours to DTM</source>
   <translation>DMR iz plastnic</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>Makes a DTM from contour lines and spot heights, with a map of its error.</source>
   <translation>Izdela DMR iz plastnic in višinskih kot, skupaj s karto njegove napake.</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>The surface passes through the lines, stays between the heights of the two lines round each place, and has no terraces: summits rise, and pits and valley floors sink. Lines may have gaps, and lines beyond the extent still shape its edge.</source>
   <translation>Ploskev gre skozi linije, povsod ostane med višinama obeh sosednjih linij in nima teras: vrhovi se dvignejo, kotanje in dna dolin pa spustijo. Linije so lahko prekinjene, tiste zunaj obsega pa še vedno oblikujejo njen rob.</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>The error is estimated by leaving out every other level, and the DTM carries it into “Slope uncertainty” and the like. It is the error between the lines; for a printed map, also give the error of the lines themselves.</source>
   <translation>Napaka se oceni z izpuščanjem vsake druge višinske ravni, DMR pa jo nese s seboj v »Negotovost naklona« in podobne algoritme. To je napaka med linijami; pri tiskani karti podajte še napako samih linij.</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>A wrong label is the usual blunder. Lines whose height does not fit their neighbours' are listed as suspects, with the height that would.</source>
   <translation>Običajna groba napaka je napačno pripisana višina. Linije, katerih višina se ne ujema s sosednjimi, so navedene kot sumljive, skupaj z višino, ki bi se ujemala.</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>Expected RMSE between the lines (height units)</source>
   <translation>Pričakovani RMSE med linijami (enote višine)</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>σ of the DTM, with the error of the lines (height units)</source>
   <translation>σ DMR skupaj z napako linij (enote višine)</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>Contour interval (height units)</source>
   <translation>Ekvidistanca (enote višine)</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>Number of suspect lines</source>
   <translation>Število sumljivih linij</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>If empty: their Z, or else the one field that is plainly the height.</source>
   <translation>Če je prazno: njihov Z, sicer edino polje, ki je očitno višina.</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>Contours</source>
   <translation>Plastnice</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>Lines of equal height, in any CRS.</source>
   <translation>Linije enake višine v poljubnem CRS.</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>Height field</source>
   <translation>Polje višine</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>Spot heights</source>
   <translation>Višinske kote</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>Summits, saddles and other measured points of the ground.</source>
   <translation>Vrhovi, sedla in druge izmerjene točke terena.</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>Height field of the spot heights</source>
   <translation>Polje višine za višinske kote</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>In the units of the contours' CRS. Empty: a round size, about a quarter of the distance between lines.</source>
   <translation>V enotah CRS plastnic. Prazno: zaokrožena velikost, približno četrtina razdalje med linijami.</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>Empty: that of the mask, or else of the contours.</source>
   <translation>Prazno: obseg maske, sicer plastnic.</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>Error of the contours (height units)</source>
   <translation>Napaka plastnic (enote višine)</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>The standard deviation of the lines' own heights, which is added to the DTM's error. On a printed map it is about a third of the interval.</source>
   <translation>Standardni odklon višin samih linij, ki se doda napaki DMR. Na tiskani karti znaša približno tretjino ekvidistance.</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>Give suspect lines the height that fits</source>
   <translation>Sumljivim linijam pripiši ustrezno višino</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>If unticked, the DTM follows every line as it is labelled.</source>
   <translation>Če ni označeno, DMR sledi vsaki liniji z višino, ki ji je pripisana.</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>The largest step between neighbouring lines. If empty, it is found from the lines.</source>
   <translation>Največja višinska razlika med sosednjima linijama. Če je prazno, se določi iz linij.</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>DTM</source>
   <translation>DMR</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>The expected height at the centre of each cell.</source>
   <translation>Pričakovana višina v središču vsake celice.</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>Sd of the DTM</source>
   <translation>Sd DMR</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>The standard deviation of each cell's error.</source>
   <translation>Standardni odklon napake vsake celice.</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>Suspect contours</source>
   <translation>Sumljive plastnice</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>Lines that do not fit their neighbours, with their fields and the heights “labelled” and “suggested”.</source>
   <translation>Linije, ki se ne ujemajo s sosednjimi, s svojimi polji ter višinama »labelled« in »suggested«.</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>The size and the correlation of the DTM's error.</source>
   <translation>Velikost in korelacija napake DMR.</translation>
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
   <source>If slopes, views or water matter, choose the layout with small clusters: only points a few cells apart show how the error changes from cell to cell. They visit fewer places, so a DTM upgraded with them has a higher RMSE than with as many spread points: typically by a tenth, at worst by a third.</source>
   <translation>Če so pomembni nakloni, vidnost ali voda, izberite razporeditev z majhnimi gručami: le točke, ki so nekaj celic narazen, pokažejo, kako se napaka spreminja od celice do celice. Zajamejo manj krajev, zato ima z njimi izboljšan DMR večji RMSE kot z enakim številom razpršenih točk: običajno za desetino, največ za tretjino.</translation>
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
   <source>Spread points are best for heights, and small clusters for the error of slopes and views. Ridges, valleys and peaks are for improving a DTM, not for checking it.</source>
   <translation>Enakomerno razporejene točke so najboljše za višine, majhne gruče pa za napako naklonov in vidnosti. Grebeni, doline in vrhovi so za izboljšavo DMR, ne za njegovo kontrolo.</translation>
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
   <location filename="../algorithms/convert_heights.py" />
   <source>Convert heights</source>
   <translation>Pretvorba višin</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>Turns GNSS heights, which are above the ellipsoid, into levelled heights such as a DTM has.</source>
   <translation>Pretvori višine GNSS, ki so nad elipsoidom, v nadmorske višine, kakršne ima DMR.</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>Give a geoid grid, or the code of a vertical datum whose grid PROJ has, or benchmarks that have both heights. With a grid and benchmarks, the benchmarks correct the grid, which is the most accurate.</source>
   <translation>Podajte mrežo geoida, kodo višinskega datuma, katerega mrežo ima PROJ, ali reperje z obema višinama. Če podate mrežo in reperje, reperji popravijo mrežo, kar je najtočneje.</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>Each benchmark is left out in turn, which measures the error and finds blunders. A point that no grid covers is skipped, never passed through unchanged. The output's CRS says that its heights are levelled, so they cannot be converted twice.</source>
   <translation>Reperji se izpuščajo drug za drugim, s čimer se izmeri napaka in odkrijejo grobe napake. Točka, ki je ne pokriva nobena mreža, se preskoči in nikoli ne gre nespremenjena v izhod. CRS izhoda navaja, da so višine nadmorske, zato jih ni mogoče pretvoriti dvakrat.</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>The points with their fields, the levelled height as Z and in “ortho_hgt”, and the “offset”.</source>
   <translation>Točke s svojimi polji, nadmorsko višino kot Z in v »ortho_hgt« ter odmikom v »offset«.</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>Converted points</source>
   <translation>Pretvorjene točke</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>Mean of the given less the converted heights (height units)</source>
   <translation>Povprečje razlik podana minus pretvorjena višina (enote višine)</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>Sd of the benchmarks about the surface (height units)</source>
   <translation>Sd reperjev glede na ploskev (enote višine)</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>RMSE at a benchmark that is left out (height units)</source>
   <translation>RMSE na izpuščenem reperju (enote višine)</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>Degree of the surface</source>
   <translation>Stopnja ploskve</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>Points</source>
   <translation>Točke</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>Heights above the ellipsoid: points in any CRS, a table or a receiver's file.</source>
   <translation>Višine nad elipsoidom: točke v poljubnem CRS, tabela ali datoteka sprejemnika.</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>If empty: the Z of the points, or else the one field that is plainly the height.</source>
   <translation>Če je prazno: Z točk, sicer edino polje, ki je očitno višina.</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>Geoid grid</source>
   <translation>Mreža geoida</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>The height of the geoid above the ellipsoid, in metres unless its band names another unit.</source>
   <translation>Višina geoida nad elipsoidom, v metrih, razen če kanal navaja drugo enoto.</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>Vertical datum</source>
   <translation>Višinski datum</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>The code of a vertical CRS, such as EPSG:5773 for EGM96. It names the output's datum and unit. Without a geoid grid, PROJ's own is used.</source>
   <translation>Koda višinskega CRS, na primer EPSG:5773 za EGM96. Določa datum in enoto izhoda. Brez mreže geoida se uporabi tista, ki jo ima PROJ.</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>Benchmarks</source>
   <translation>Reperji</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>Marks round the site that have both a GNSS and a levelled height.</source>
   <translation>Točke okoli delovišča, ki imajo tako višino GNSS kot nadmorsko višino.</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>Benchmarks' field of ellipsoidal heights</source>
   <translation>Polje elipsoidnih višin reperjev</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>If empty: the field that is named so, such as “h_ell”, or else their Z.</source>
   <translation>Če je prazno: polje s takim imenom, na primer »h_ell«, sicer njihov Z.</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>Benchmarks' field of levelled heights</source>
   <translation>Polje nadmorskih višin reperjev</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>If empty: the one other field that is plainly a height, or else their Z.</source>
   <translation>Če je prazno: edino drugo polje, ki je očitno višina, sicer njihov Z.</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>0 is a constant, 1 a plane and 2 a curved surface. If empty, leaving one out chooses it.</source>
   <translation>0 je konstanta, 1 ravnina in 2 ukrivljena ploskev. Če je prazno, se izbere z izpuščanjem po enega reperja.</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>Height unit</source>
   <translation>Enota višine</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>That of the given heights. Automatic takes the field's or the CRS's, else metres. The log says which.</source>
   <translation>Enota podanih višin. Samodejno vzame enoto polja ali CRS, sicer metre. Dnevnik pove, katero.</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>Automatic</source>
   <translation>Samodejno</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>Metres</source>
   <translation>Metri</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>Feet</source>
   <translation>Čevlji</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>US survey feet</source>
   <translation>Ameriški geodetski čevlji</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>CRS</source>
   <translation>CRS</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>That of a table's coordinates, and of the output. If empty: the points' own.</source>
   <translation>CRS koordinat v tabeli in CRS izhoda. Če je prazno: tisti, ki ga imajo točke.</translation>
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
   <source>Survey points are optional: they help to tell noise from real roughness. The denoised DTM carries the error that remains, so the next algorithm needs only the DTM.</source>
   <translation>Izmerjene točke niso obvezne: pomagajo ločiti šum od prave hrapavosti. DMR brez šuma nosi preostalo napako s seboj, zato naslednji algoritem potrebuje le DMR.</translation>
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
   <source>The standard deviation of the denoised heights.</source>
   <translation>Standardni odklon višin po odstranitvi šuma.</translation>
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
   <location filename="../algorithms/drainage_probability.py" />
   <source>Drainage probability</source>
   <translation>Verjetnost odtoka</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>Maps how likely streams, closed hollows and a catchment are, given the DTM's error.</source>
   <translation>Kartira, kako verjetni so vodotoki, zaprte kotanje in prispevno območje glede na napako DMR.</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>On each possible terrain, water runs to the steepest of eight neighbours, crosses flats, and leaves each hollow over its lowest pass, so the DTM needs no filling first. It leaves the DTM at the edge and at the sea. Bridges and culverts count only if the DTM shows them as gaps.</source>
   <translation>Na vsakem možnem terenu voda teče k najstrmejšemu od osmih sosedov, prečka ravnine in vsako kotanjo zapusti čez najnižje sedlo, zato DMR ni treba prej zapolniti. DMR zapusti na robu in ob morju. Mostovi in prepusti štejejo le, če so v DMR prikazani kot odprtine.</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>A thin line near 1 is a stream that the DTM is sure of; a wide, pale band is one that could run anywhere in it. Click an outlet to get its catchment and that area's interval. If the catchment reaches the DTM's edge, its area is a lower bound, and the log says so.</source>
   <translation>Tanka črta z vrednostjo blizu 1 je vodotok, ki ga DMR zanesljivo določa; širok, bled pas je vodotok, ki bi lahko tekel kjer koli v njem. Kliknite iztok, da dobite njegovo prispevno območje in interval te površine. Če prispevno območje sega do roba DMR, je njegova površina spodnja meja, kar pove tudi dnevnik.</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>Mean catchment area (m²)</source>
   <translation>Povprečna prispevna površina (m²)</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>Catchment area, lower end of the interval (m²)</source>
   <translation>Prispevna površina, spodnja meja intervala (m²)</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>Catchment area, upper end of the interval (m²)</source>
   <translation>Prispevna površina, zgornja meja intervala (m²)</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>Catchment area without error (m²)</source>
   <translation>Prispevna površina brez napake (m²)</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>Distance that the outlet was snapped, without error (m)</source>
   <translation>Premik iztoka pri pripenjanju, brez napake (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>Share of the runs in which the DTM's edge cuts the catchment</source>
   <translation>Delež ponovitev, v katerih rob DMR seka prispevno območje</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>Area at which a stream begins (m²)</source>
   <translation>Površina, pri kateri se začne vodotok (m²)</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>No stream</source>
   <translation>Ni vodotoka</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>Stream</source>
   <translation>Vodotok</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>A cell is a stream if at least this area drains through it. If empty, it suits the DTM's size.</source>
   <translation>Celica je vodotok, če skoznjo odteka voda z vsaj tolikšne površine. Če je prazno, se prilagodi velikosti DMR.</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>Outlet</source>
   <translation>Iztok</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>The place whose catchment is wanted: click it on the map.</source>
   <translation>Mesto, za katero želite prispevno območje: kliknite ga na karti.</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>Snapping distance (m)</source>
   <translation>Razdalja pripenjanja (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>In each run the outlet moves to the main stream within this distance. If empty: three cells.</source>
   <translation>V vsaki ponovitvi se iztok premakne na glavni vodotok znotraj te razdalje. Če je prazno: tri celice.</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>Least depth of a hollow (height units)</source>
   <translation>Najmanjša globina kotanje (enote višine)</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>A cell lies in a closed hollow if water would stand deeper than this on it.</source>
   <translation>Celica leži v zaprti kotanji, če bi bila stoječa voda na njej globlja od te vrednosti.</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>Water passes through voids</source>
   <translation>Voda teče skozi vrzeli</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>Streams cross voids inside the DTM as if they were lakes. If unticked, they end there.</source>
   <translation>Vodotoki prečkajo vrzeli znotraj DMR, kot da so jezera. Če ni označeno, se tam končajo.</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>Probability of a stream</source>
   <translation>Verjetnost vodotoka</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>The probability that a stream runs through the cell.</source>
   <translation>Verjetnost, da skozi celico teče vodotok.</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>Probability of a closed hollow</source>
   <translation>Verjetnost zaprte kotanje</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>The probability that water would pond on the cell.</source>
   <translation>Verjetnost, da bi voda na celici zastajala.</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>Probability of draining to the outlet</source>
   <translation>Verjetnost odtekanja v iztok</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>The probability that the cell lies in the outlet's catchment.</source>
   <translation>Verjetnost, da celica leži v prispevnem območju iztoka.</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>Streams without error</source>
   <translation>Vodotoki brez napake</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>1 where the DTM as it is has a stream, else 0.</source>
   <translation>1, kjer ima DMR, kakršen je, vodotok, sicer 0.</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>Filled DTM</source>
   <translation>Zapolnjeni DMR</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>The DTM as it is, with each hollow filled to its lowest pass.</source>
   <translation>DMR, kakršen je, z vsako kotanjo zapolnjeno do najnižjega sedla.</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Flood probability</source>
   <translation>Verjetnost poplave</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Maps how likely each place is to flood at a given water level, given the DTM's error.</source>
   <translation>Kartira, kako verjetno je vsako mesto poplavljeno pri dani gladini vode, glede na napako DMR.</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>This is still water, not a hydraulic model: it knows nothing of discharge, time, waves, culverts or pumps. A cell floods if it lies below the water and is joined to the source through such cells. Water passes to all eight neighbours, so it slips through a levee one cell wide that runs diagonally, unless you give that levee as a line.</source>
   <translation>To je mirujoča voda, ne hidravlični model: ne upošteva pretoka, časa, valov, prepustov ali črpalk. Celica je poplavljena, če leži pod gladino in je prek takih celic povezana z izvorom. Voda prehaja k vsem osmim sosedom, zato uide skozi diagonalen nasip, širok eno celico, razen če ta nasip podate kot linijo.</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Give a level for a lake or the sea, or a raster of the water surface for a river. Click the source in the water; with none, the water comes from the DTM's edge and from the sea.</source>
   <translation>Za jezero ali morje podajte gladino, za reko pa raster vodne gladine. Izvor kliknite v vodi; brez njega voda priteče z roba DMR in iz morja.</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>The result is the share of possible terrains on which a cell floods: near 1 it surely does, near 0 it stays dry, and in between the DTM cannot tell. It is not the chance that the water gets this high.</source>
   <translation>Rezultat je delež možnih terenov, na katerih je celica poplavljena: blizu 1 je gotovo poplavljena, blizu 0 ostane suha, vmes pa tega iz DMR ni mogoče reči. To ni verjetnost, da voda naraste tako visoko.</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Mean flooded area (m²)</source>
   <translation>Povprečna poplavljena površina (m²)</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Flooded area, lower end of the interval (m²)</source>
   <translation>Poplavljena površina, spodnja meja intervala (m²)</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Flooded area, upper end of the interval (m²)</source>
   <translation>Poplavljena površina, zgornja meja intervala (m²)</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Flooded area without error (m²)</source>
   <translation>Poplavljena površina brez napake (m²)</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Mean number of receptors that flood</source>
   <translation>Povprečno število poplavljenih objektov</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Dry</source>
   <translation>Suho</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Flooded</source>
   <translation>Poplavljeno</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Water level (height units)</source>
   <translation>Gladina vode (enote višine)</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>The height of level water, on the DTM's datum.</source>
   <translation>Višina vodoravne gladine v višinskem datumu DMR.</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Sloping water surface</source>
   <translation>Nagnjena vodna gladina</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>In place of a level: a raster of the water's height, on any grid. It must reach beyond the flood.</source>
   <translation>Namesto ene gladine: raster višin vode na poljubni mreži. Segati mora prek meje poplave.</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Source of the water</source>
   <translation>Izvor vode</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>A place in the river or the lake: click it on the map. If empty: the DTM's edge and the sea.</source>
   <translation>Mesto v reki ali jezeru: kliknite ga na karti. Če je prazno: rob DMR in morje.</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Receptors</source>
   <translation>Izpostavljeni objekti</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Buildings, roads or points. Each gets the probability that the water reaches any part of it.</source>
   <translation>Stavbe, ceste ali točke. Vsaka dobi verjetnost, da voda doseže kateri koli njen del.</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Error of the water level (height units)</source>
   <translation>Napaka gladine vode (enote višine)</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>The standard deviation of the level or of the surface, which rises and falls as a whole.</source>
   <translation>Standardni odklon vodoravne ali nagnjene gladine, ki se dviga in spušča kot celota.</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Sources of the water</source>
   <translation>Izvori vode</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Rivers, lakes or breaches, as any geometry.</source>
   <translation>Reke, jezera ali preboji nasipov, v poljubni geometriji.</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Levees</source>
   <translation>Protipoplavni nasipi</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Lines that water cannot cross below their crest, however narrow and whatever their direction.</source>
   <translation>Linije, ki jih voda pod njihovo krono ne more prečkati, ne glede na njihovo širino in smer.</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Field of crest heights</source>
   <translation>Polje višin krone</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>The height of each levee's crest, on the DTM's datum. If empty, levees are never overtopped.</source>
   <translation>Višina krone vsakega nasipa v višinskem datumu DMR. Če je prazno, voda nasipov nikoli ne prelije.</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Flood only ground that is joined to the source</source>
   <translation>Poplavi le teren, povezan z izvorom</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>If unticked, all ground below the water floods, as with rising groundwater.</source>
   <translation>Če ni označeno, je poplavljen ves teren pod gladino, kot pri dvigu podzemne vode.</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Tick it if rivers and lakes inside the DTM are stored as nodata.</source>
   <translation>Označite, če so reke in jezera znotraj DMR shranjeni kot celice brez podatka.</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Probability of flooding</source>
   <translation>Verjetnost poplavljenosti</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>The probability that the cell floods.</source>
   <translation>Verjetnost, da je celica poplavljena.</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Expected depth</source>
   <translation>Pričakovana globina</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>The mean depth over all runs; one in which the cell is dry counts as 0.</source>
   <translation>Povprečna globina vseh ponovitev; tista, v kateri je celica suha, šteje kot 0.</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Flood without error</source>
   <translation>Poplava brez napake</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>1 where the cell floods on the DTM as it is, else 0.</source>
   <translation>1, kjer je celica poplavljena na DMR, kakršen je, sicer 0.</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Flood outlines</source>
   <translation>Obrisi poplave</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>The ground that floods with a probability of at least 5, 50 and 95 %.</source>
   <translation>Teren, ki je poplavljen z verjetnostjo vsaj 5, 50 in 95 %.</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Receptors at risk</source>
   <translation>Ogroženi objekti</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>The receptors with their fields, their probability of flooding and their expected depth.</source>
   <translation>Izpostavljeni objekti s svojimi polji, verjetnostjo poplavljenosti in pričakovano globino.</translation>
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
   <location filename="../algorithms/frame/about.py" />
   <source>This translation is machine-made.</source>
   <translation>Ta prevod je strojni.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/base.py" />
   <source>Main tools</source>
   <translation>Glavna orodja</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/base.py" />
   <source>Survey and measure the error</source>
   <translation>Izmera in merjenje napake</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/base.py" />
   <source>Propagate the error</source>
   <translation>Prenos napake</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/base.py" />
   <source>Measure change and volumes</source>
   <translation>Merjenje sprememb in prostornin</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/base.py" />
   <source>Improve a DTM</source>
   <translation>Izboljšava DMR</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/base.py" />
   <source>Build a surface</source>
   <translation>Izdelava ploskve</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/base.py" />
   <source>Try it</source>
   <translation>Preizkusite</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/base.py" />
   <source>There is not enough memory. Close other programs, or use a smaller area or larger cells.</source>
   <translation>Ni dovolj pomnilnika. Zaprite druge programe ali uporabite manjše območje ali večje celice.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/layers/features.py" />
   <source>a feature was rejected</source>
   <translation>element je bil zavrnjen</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/layers/point_layers.py" />
   <source>{parameter}: “{name}” does not hold points. Use “Extract vertices” or “Centroids” first.</source>
   <translation>{parameter}: »{name}« ne vsebuje točk. Najprej uporabite »Extract vertices« ali »Centroids«.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/layers/raster_layers.py" />
   <source>its source does not answer</source>
   <translation>njegov vir se ne odziva</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/layers/shape_layers.py" />
   <source>{parameter} is not a vector layer.</source>
   <translation>{parameter} ni vektorski sloj.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/libraries.py" />
   <source>The Python library {library} is missing from this QGIS.</source>
   <translation>V tem QGIS manjka Pythonova knjižnica {library}.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/libraries.py" />
   <source>The Python library {library} in “{folder}” does not load ({reason}). It may have been built for another Python or numpy. If pip put it or numpy there, remove that copy; otherwise install it again.</source>
   <translation>Pythonova knjižnica {library} v »{folder}« se ne naloži ({reason}). Morda je bila zgrajena za drugo različico Pythona ali numpy. Če je njo ali numpy tja namestil pip, to kopijo odstranite; sicer jo znova namestite.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/libraries.py" />
   <source>Run this in a terminal, after installing the SDK if Flatpak asks for it, and restart QGIS: {command}</source>
   <translation>Namestite SDK, če ga Flatpak zahteva, nato v terminalu izvedite ta ukaz in znova zaženite QGIS: {command}</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/libraries.py" />
   <source>Run this in a terminal, and restart QGIS: {command}</source>
   <translation>V terminalu izvedite ta ukaz in znova zaženite QGIS: {command}</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/libraries.py" />
   <source>Install the package python3-{library} with OSGeo4W Setup, and restart QGIS.</source>
   <translation>Z OSGeo4W Setup namestite paket python3-{library} in znova zaženite QGIS.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/libraries.py" />
   <source>QGIS's own installer for macOS brings it: install QGIS again with that.</source>
   <translation>Vsebuje jo uradni namestitveni program QGIS za macOS: z njim znova namestite QGIS.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/libraries.py" />
   <source>Install {library} for Python 3 with the system's package manager, and restart QGIS.</source>
   <translation>S sistemskim upravljalnikom paketov namestite {library} za Python 3 in znova zaženite QGIS.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/looks/layer_tree.py" />
   <source>{name}, run {number}</source>
   <translation>{name}, ponovitev {number}</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/looks/residual_style.py" />
   <source>{limit} (maximum {value})</source>
   <translation>{limit} (maksimum {value})</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/looks/residual_style.py" />
   <source>{limit} (minimum {value})</source>
   <translation>{limit} (minimum {value})</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/looks/residual_style.py" />
   <source>Blunder</source>
   <translation>Groba napaka</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/looks/styles.py" />
   <source>≤ {limit} (minimum {value})</source>
   <translation>≤ {limit} (minimum {value})</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/looks/styles.py" />
   <source>≥ {limit} (maximum {value})</source>
   <translation>≥ {limit} (maksimum {value})</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/looks/volume_styles.py" />
   <source>Within the error</source>
   <translation>Znotraj napake</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/looks/volume_styles.py" />
   <source>No heights</source>
   <translation>Brez višin</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/looks/water_styles.py" />
   <source>May flood (5 % or more)</source>
   <translation>Morda poplavljeno (5 % ali več)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/looks/water_styles.py" />
   <source>Likely to flood (50 % or more)</source>
   <translation>Verjetno poplavljeno (50 % ali več)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/looks/water_styles.py" />
   <source>Surely floods (95 % or more)</source>
   <translation>Gotovo poplavljeno (95 % ali več)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/looks/water_styles.py" />
   <source>Surely dry (5 % or less)</source>
   <translation>Gotovo suho (5 % ali manj)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/change_set.py" />
   <source>What to correct</source>
   <translation>Kaj popraviti</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/change_set.py" />
   <source>Automatic takes what does best on ground that is held out of the fit. It also tries a turn and stretch, a wave, and a bias that grows with height.</source>
   <translation>Samodejno izbere tisto, kar se najbolje obnese na terenu, izločenem iz prilagajanja. Preizkusi tudi zasuk z raztegom, val in sistematično napako, ki narašča z višino.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/change_set.py" />
   <source>Height</source>
   <translation>Višina</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/change_set.py" />
   <source>Height and shift</source>
   <translation>Višina in zamik</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/change_set.py" />
   <source>Height, shift and tilt</source>
   <translation>Višina, zamik in nagib</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/change_set.py" />
   <source>Height, shift, tilt and dome</source>
   <translation>Višina, zamik, nagib in izbočenost</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/change_set.py" />
   <source>Zones</source>
   <translation>Cone</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/change_set.py" />
   <source>Net volume (m³)</source>
   <translation>Neto prostornina (m³)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/change_set.py" />
   <source>Sd of the net volume (m³)</source>
   <translation>Sd neto prostornine (m³)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/change_set.py" />
   <source>Lower bound of the net volume (m³)</source>
   <translation>Spodnja meja neto prostornine (m³)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/change_set.py" />
   <source>Upper bound of the net volume (m³)</source>
   <translation>Zgornja meja neto prostornine (m³)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/fields.py" />
   <source>Heights that mean “no data” besides those that the raster declares, such as 0 -999. If empty, a repeated value far from all others is detected in every raster; “none” keeps every value.</source>
   <translation>Višine, ki pomenijo »ni podatka«, poleg tistih, ki jih navaja raster, na primer 0 -999. Če je prazno, se v vsakem rastru zazna ponavljajoča se vrednost, ki je daleč od vseh drugih; »brez« obdrži vse vrednosti.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/fields.py" />
   <source>Further nodata values</source>
   <translation>Dodatne vrednosti nodata</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/fields.py" />
   <source>All files</source>
   <translation>Vse datoteke</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/fields.py" />
   <source>Report</source>
   <translation>Poročilo</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/fields.py" />
   <source>HTML files</source>
   <translation>Datoteke HTML</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/fields.py" />
   <source>One HTML file with the finding, plots, tables and the inputs used.</source>
   <translation>Ena datoteka HTML z ugotovitvijo, grafi, tabelami in uporabljenimi vhodi.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/fields.py" />
   <source>JSON files</source>
   <translation>Datoteke JSON</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/grid_set.py" />
   <source>Extent</source>
   <translation>Obseg</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/grid_set.py" />
   <source>Cell size (CRS units)</source>
   <translation>Velikost celice (enote CRS)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/grid_set.py" />
   <source>In the units of the points' CRS. Empty: a round size, about half the spacing of the points.</source>
   <translation>V enotah CRS točk. Prazno: okrogla velikost, približno polovica razmika točk.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/grid_set.py" />
   <source>Empty: that of the mask, or else of the points.</source>
   <translation>Prazno: obseg maske, sicer točk.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/grid_set.py" />
   <source>Template raster</source>
   <translation>Rastrska predloga</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/grid_set.py" />
   <source>The output gets this raster's CRS, extent and cells.</source>
   <translation>Izhod dobi CRS, obseg in celice tega rastra.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/grid_set.py" />
   <source>Mask</source>
   <translation>Maska</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/grid_set.py" />
   <source>Cells outside these polygons become nodata.</source>
   <translation>Celice zunaj teh poligonov ostanejo brez podatka.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/grid_set.py" />
   <source>Covariates</source>
   <translation>Sospremenljivke</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/grid_set.py" />
   <source>Covariates of classes</source>
   <translation>Sospremenljivke z razredi</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/grid_set.py" />
   <source>Rasters of class codes, such as land cover. Each class gets an effect of its own.</source>
   <translation>Rastri s kodami razredov, na primer pokrovnost tal. Vsak razred dobi svoj učinek.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Neighbours</source>
   <translation>Sosedje</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>How many of the nearest points make a cell's value. Empty: the method's own choice. 0: all.</source>
   <translation>Koliko najbližjih točk določa vrednost celice. Prazno: izbira metode same. 0: vse.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Search radius (m)</source>
   <translation>Polmer iskanja (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Cells with no point this near become nodata. Empty or 0: no limit.</source>
   <translation>Celice brez tako bližnje točke ostanejo brez podatka. Prazno ali 0: brez omejitve.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Search ellipse: minor/major axis</source>
   <translation>Elipsa iskanja: mala/velika os</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Below 1, points along the major axis count as nearer. It suits ridges that run one way.</source>
   <translation>Pod 1 štejejo točke vzdolž velike osi za bližje. Ustreza grebenom, ki potekajo v eni smeri.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Search ellipse: azimuth (°)</source>
   <translation>Elipsa iskanja: azimut (°)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>The direction of the major axis, clockwise from north.</source>
   <translation>Smer velike osi, od severa v smeri urnega kazalca.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Search sectors</source>
   <translation>Sektorji iskanja</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>The neighbours are shared out among this many directions. Use 4 or 8 for contours and profiles.</source>
   <translation>Sosedje se porazdelijo na toliko smeri. Za plastnice in profile uporabite 4 ali 8.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Inverse distance, local polynomial: power</source>
   <translation>Inverzna razdalja, lokalni polinom: potenca</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>The higher it is, the more the nearest points dominate.</source>
   <translation>Višja ko je, bolj prevladujejo najbližje točke.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Inverse distance: smoothing (m)</source>
   <translation>Inverzna razdalja: glajenje (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Above 0 it flattens the bull's-eyes round the points, and the surface no longer meets them.</source>
   <translation>Nad 0 omili koncentrične kroge okoli točk, ploskev pa ne gre več skoznje.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Triangulation, natural neighbour: fill beyond the points</source>
   <translation>Triangulacija, naravni sosed: zapolni zunaj točk</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Cells outside the points' convex outline take the nearest value instead of nodata.</source>
   <translation>Celice zunaj konveksne ovojnice točk dobijo najbližjo vrednost, namesto da bi ostale brez podatka.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Modified Shepard: points for each quadratic</source>
   <translation>Prilagojena Shepardova metoda: točk za vsako kvadratno funkcijo</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>More give a smoother surface.</source>
   <translation>Več točk da bolj gladko ploskev.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Minimum curvature: tension (0–1)</source>
   <translation>Najmanjša ukrivljenost: napetost (0–1)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>0 is the smoothest, but may overshoot in gaps. 1 never overshoots, but peaks at the points.</source>
   <translation>0 je najbolj gladko, a lahko v vrzelih preniha. 1 nikoli ne preniha, a dela konice v točkah.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Radial basis: function</source>
   <translation>Radialne bazne funkcije: funkcija</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>The multiquadric and the thin plate spline suit most terrain.</source>
   <translation>Multikvadrična funkcija in zlepek tanke plošče ustrezata večini terenov.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Radial basis: shape (m)</source>
   <translation>Radialne bazne funkcije: oblika (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Larger gives rounder tops and more overshoot. Empty: from the points' spacing; 0 for splines.</source>
   <translation>Večja da bolj zaobljene vrhove in več prenihanja. Prazno: iz razmika točk; 0 za zlepke.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Polynomials: degree</source>
   <translation>Polinomi: stopnja</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>1 to 3 for a local polynomial; up to 10 for polynomial regression.</source>
   <translation>Od 1 do 3 za lokalni polinom; do 10 za polinomsko regresijo.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Data metrics: metric</source>
   <translation>Metrike podatkov: metrika</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>What to map of the points within the search radius.</source>
   <translation>Kaj naj se kartira o točkah znotraj polmera iskanja.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Regression: share of the covariates' variance (0–1)</source>
   <translation>Regresija: delež variance sospremenljivk (0–1)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Below 1, only the principal components that hold this share are used.</source>
   <translation>Pod 1 se uporabijo le glavne komponente, ki zajamejo ta delež.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/point_sets.py" />
   <source>Survey points</source>
   <translation>Izmerjene točke</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/point_sets.py" />
   <source>Measured heights: points in any CRS, or a table with coordinates in the DTM's CRS. Unless their CRS or file says otherwise, the heights must be in the DTM's unit and vertical datum.</source>
   <translation>Izmerjene višine: točke v poljubnem CRS ali tabela s koordinatami v CRS, ki ga ima DMR. Če njihov CRS ali datoteka ne navaja drugače, morajo biti višine v enoti in višinskem datumu DMR.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/point_sets.py" />
   <source>The measurements: points in any CRS, or a table with their coordinates.</source>
   <translation>Meritve: točke v poljubnem CRS ali tabela z njihovimi koordinatami.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/point_sets.py" />
   <source>Value field</source>
   <translation>Polje vrednosti</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/point_sets.py" />
   <source>Transformation</source>
   <translation>Transformacija</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/point_sets.py" />
   <source>The logarithm suits positive values with a long upper tail, such as concentrations.</source>
   <translation>Logaritem ustreza pozitivnim vrednostim z dolgim zgornjim repom, kot so koncentracije.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/point_sets.py" />
   <source>None</source>
   <translation>Brez</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/point_sets.py" />
   <source>Logarithm</source>
   <translation>Logaritem</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/point_sets.py" />
   <source>Values that mean no height</source>
   <translation>Vrednosti, ki pomenijo, da višine ni</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/point_sets.py" />
   <source>Points with these values are skipped, such as 0 -999. If empty, a repeated value far from all others is detected; “none” keeps every value.</source>
   <translation>Točke s temi vrednostmi se preskočijo, na primer 0 -999. Če je prazno, se zazna ponavljajoča se vrednost, ki je daleč od vseh drugih; »brez« obdrži vse vrednosti.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/requests.py" />
   <source>{parameter} is “{value}”. Write it as x,y [EPSG:code], or as x,y in the DTM's CRS.</source>
   <translation>{parameter} je »{value}«. Zapišite ga kot x,y [EPSG:koda] ali kot x,y v CRS, ki ga ima DMR.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/requests.py" />
   <source>The coordinate system “{crs}” is not understood: {reason}</source>
   <translation>Koordinatni sistem »{crs}« ni prepoznan: {reason}</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/requests.py" />
   <source>give a code such as EPSG:32633</source>
   <translation>podajte kodo, kot je EPSG:32633</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Band</source>
   <translation>Kanal</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>The terrain model: a raster of heights, in any CRS.</source>
   <translation>Model reliefa: raster višin v poljubnem CRS.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>The band that holds the heights.</source>
   <translation>Kanal z višinami.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Automatic takes the band's unit, else the vertical CRS's, else that of a projected CRS, else metres. The log says which it took.</source>
   <translation>Samodejno se vzame enota kanala, sicer višinskega CRS, sicer projiciranega CRS, sicer metri. Dnevnik pove, katera je bila vzeta.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Roughness of the possible terrains</source>
   <translation>Hrapavost možnih terenov</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>An error that is laid over the DTM makes it rougher than the ground: slopes come out too steep, and views too short. “No rougher than the DTM” moves such error into longer waves. Automatic follows a model that was fitted to a survey or a reference, and takes a typed σ as stated.</source>
   <translation>Napaka, dodana na DMR, ga naredi bolj hrapavega od pravega terena: nakloni so prestrmi, pogledi pa prekratki. »Ne bolj hrapavi od DMR« tako napako prestavi v daljše valove. Samodejno sledi modelu, ki je bil prilagojen izmeri ali referenčnemu DMR, vtipkani σ pa vzame, kot je naveden.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>As the model states</source>
   <translation>Kot navaja model</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>No rougher than the DTM</source>
   <translation>Ne bolj hrapavi od DMR</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Height error σ (height units)</source>
   <translation>Višinska napaka σ (enote višine)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>The standard deviation of the DTM's error; its RMSE if there is no bias. Leave it empty to use an error model file, or the error that the DTM carries.</source>
   <translation>Standardni odklon napake DMR; če ni sistematične napake, je to RMSE. Pustite prazno, da se uporabi datoteka modela napake ali napaka, ki jo DMR nosi s seboj.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>How far the error stays alike: the a of exp(−h/a), so about a third of the distance at which errors are unrelated. 0 means uncorrelated, which real DTMs seldom are. An error model file overrides it.</source>
   <translation>Kako daleč napaka ostaja podobna: a v exp(−h/a), torej približno tretjina razdalje, na kateri napake niso več povezane. 0 pomeni brez korelacije, kar je pri pravih DMR redko. Datoteka modela napake ima prednost.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>In place of the two values above: a file from “Accuracy assessment” or “Error model without a survey”.</source>
   <translation>Namesto zgornjih dveh vrednosti: datoteka algoritma »Ocena točnosti« ali »Model napake brez izmere«.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Raster of σ (height units)</source>
   <translation>Raster σ (enote višine)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>A σ for each cell, on any grid. It overrides every other σ.</source>
   <translation>σ za vsako celico, na poljubni mreži. Nadomesti vsak drug σ.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Give the DTM's error as σ and a correlation length, or as an error model file. The correlation matters as much as σ: an error that is alike in neighbouring cells changes the shape of the ground far less. A DTM that was upgraded, aligned, denoised, kriged or made from contours here carries its error, and needs neither.</source>
   <translation>Napako DMR podajte kot σ in korelacijsko dolžino ali kot datoteko modela napake. Korelacija je enako pomembna kot σ: napaka, ki je v sosednjih celicah podobna, veliko manj spremeni obliko terena. DMR, ki je bil tu izboljšan, poravnan, očiščen šuma, krigiran ali izdelan iz plastnic, nosi svojo napako s seboj in ne potrebuje ne enega ne drugega.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>If the DTM looks grainy, as those from drones and radar do, run “Denoise a DTM” first.</source>
   <translation>Če je DMR videti zrnat, kot so tisti iz dronov in radarja, najprej zaženite algoritem »Odstranitev šuma iz DMR«.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Correlation length of the error (m)</source>
   <translation>Korelacijska dolžina napake (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Correlation model</source>
   <translation>Model korelacije</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>How the correlation falls with distance. It is nearly gone at 3 lengths (exponential), 1 length (spherical) or 1.7 lengths (Gaussian, a very smooth error).</source>
   <translation>Kako korelacija pada z razdaljo. Skoraj izgine pri 3 dolžinah (eksponentni), 1 dolžini (sferični) ali 1.7 dolžine (Gaussov, zelo gladka napaka).</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Exponential</source>
   <translation>Eksponentni</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Spherical</source>
   <translation>Sferični</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Gaussian</source>
   <translation>Gaussov</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Stable ground</source>
   <translation>Stabilni teren</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Polygons round ground that is the same in both surfaces, such as roads and bare rock, spread over the whole area. If it is empty, all ground counts.</source>
   <translation>Poligoni okoli terena, ki je na obeh ploskvah enak, kot so ceste in gola skala, razporejeni po celotnem območju. Če je prazno, šteje ves teren.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Unstable ground</source>
   <translation>Nestabilni teren</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Polygons round ground to leave out, such as glaciers, forest, water and works.</source>
   <translation>Poligoni okoli terena, ki naj se izpusti, kot so ledeniki, gozd, vode in gradbišča.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Raster of stable ground</source>
   <translation>Raster stabilnega terena</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>A mask on any grid. Ground is stable where it holds a value other than 0.</source>
   <translation>Maska na poljubni mreži. Teren je stabilen, kjer je njena vrednost različna od 0.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Inverse distance</source>
   <translation>Inverzna razdalja</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Diagonal</source>
   <translation>Diagonalna</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Simple difference</source>
   <translation>Enostavna razlika</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Steepest neighbour</source>
   <translation>Najstrmejši sosed</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Steepest descent</source>
   <translation>Najstrmejši padec</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>How the gradient is taken from each 3×3 window. Horn's is the one that QGIS and GDAL use.</source>
   <translation>Kako se iz vsakega okna 3×3 dobi gradient. QGIS in GDAL uporabljata Hornovo formulo.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Formula</source>
   <translation>Formula</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Automatic is exact wherever an exact form exists, and Monte Carlo elsewhere. First order is the textbook approximation, which fails on gentle ground.</source>
   <translation>Samodejna je eksaktna, kjer obstaja eksaktna oblika, sicer Monte Carlo. Prvi red je učbeniški približek, ki na položnem terenu odpove.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Exact</source>
   <translation>Eksaktna</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>First order</source>
   <translation>Prvi red</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Monte Carlo</source>
   <translation>Monte Carlo</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>How many possible terrains are simulated. Four times the runs halve the sampling noise.</source>
   <translation>Koliko možnih terenov se simulira. Štirikrat več ponovitev prepolovi šum vzorčenja.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Monte Carlo runs</source>
   <translation>Ponovitve Monte Carlo</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Random seed</source>
   <translation>Seme naključnih števil</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>The same seed and inputs give the same result.</source>
   <translation>Isto seme in isti vhodi dajo isti rezultat.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Confidence (0–1)</source>
   <translation>Stopnja zaupanja (0–1)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>The probability that an interval holds the true value.</source>
   <translation>Verjetnost, da interval vsebuje pravo vrednost.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/slips.py" />
   <source>There is no parameter “{name}”, so its value is not used. Did you mean {nearest}?</source>
   <translation>Parameter »{name}« ne obstaja, zato se njegova vrednost ne uporabi. Ste mislili {nearest}?</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/slips.py" />
   <source>There is no parameter “{name}”, so its value is not used. There are: {known}.</source>
   <translation>Parameter »{name}« ne obstaja, zato se njegova vrednost ne uporabi. Obstajajo: {known}.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/slips.py" />
   <source>{parameter} is needed.</source>
   <translation>Potreben je parameter {parameter}.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/slips.py" />
   <source>{parameter} is {value}. It must be one of: {options}.</source>
   <translation>{parameter} je {value}. Biti mora eno od: {options}.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/slips.py" />
   <source>{parameter}: “{value}” cannot be opened as a layer.</source>
   <translation>{parameter}: »{value}« ni mogoče odpreti kot sloj.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/slips.py" />
   <source>{parameter} cannot be “{value}”.</source>
   <translation>{parameter} ne more biti »{value}«.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/slips.py" />
   <source>{parameter} is “{value}”. It must be a number, with a decimal point.</source>
   <translation>{parameter} je »{value}«. Biti mora število z decimalno piko.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/slips.py" />
   <source>{parameter} is {value}. It must be at least {least:g}.</source>
   <translation>{parameter} je {value}. Biti mora vsaj {least:g}.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/slips.py" />
   <source>{parameter} is {value}. It must be at most {most:g}.</source>
   <translation>{parameter} je {value}. Biti mora največ {most:g}.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/slips.py" />
   <source>The expression {expression} for {parameter} has no value: {reason}. It is left at its default. An expression is worked out once for the run, not for each feature.</source>
   <translation>Izraz {expression} za {parameter} nima vrednosti: {reason}. Ostane privzeta vrednost. Izraz se izračuna enkrat za celoten zagon, ne za vsak element.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/values.py" />
   <source>yes</source>
   <translation>da</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/values.py" />
   <source>no</source>
   <translation>ne</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>Matérn</source>
   <translation>Matérnov</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>Linear</source>
   <translation>Linearni</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>Power</source>
   <translation>Potenčni</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>Logarithmic</source>
   <translation>Logaritemski</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>Rational quadratic</source>
   <translation>Racionalni kvadratni</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>Variogram model</source>
   <translation>Model variograma</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>How differences grow with distance. Spherical and exponential suit rough surfaces, Matérn and Gaussian smooth ones. Linear, power and logarithmic never level off.</source>
   <translation>Kako razlike rastejo z razdaljo. Sferični in eksponentni ustrezata hrapavim ploskvam, Matérnov in Gaussov gladkim. Linearni, potenčni in logaritemski nikoli ne dosežejo praga.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>Empty: fitted to the points.</source>
   <translation>Prazno: prilagodi se točkam.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>The variance between points that almost touch: noise and very fine detail.</source>
   <translation>Varianca med točkami, ki se skoraj dotikajo: šum in zelo drobne podrobnosti.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>The variance that distance adds to the nugget.</source>
   <translation>Varianca, ki jo razdalja doda učinku zrna.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>The model's a, along the major axis. The sill is reached at a (spherical), or nearly so at 3a (exponential) or 1.7a (Gaussian). A linear or power model rises by the partial sill over a.</source>
   <translation>Parameter a modela vzdolž velike osi. Prag je dosežen pri a (sferični) ali približno pri 3a (eksponentni) ali 1.7a (Gaussov). Linearni ali potenčni model na dolžini a naraste za delni prag.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>The shortest range divided by the longest. 1 means the same in all directions.</source>
   <translation>Najkrajši doseg, deljen z najdaljšim. 1 pomeni enako v vseh smereh.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>The direction in which values stay alike the longest, clockwise from north.</source>
   <translation>Smer, v kateri vrednosti najdlje ostanejo podobne, od severa v smeri urnega kazalca.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>The smoothness of a Matérn model, or the exponent (below 2) of a power model.</source>
   <translation>Gladkost Matérnovega modela ali eksponent (pod 2) potenčnega modela.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>Nugget (value units²)</source>
   <translation>Učinek zrna (enote vrednosti²)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>Partial sill (value units²)</source>
   <translation>Delni prag (enote vrednosti²)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>Range (m)</source>
   <translation>Doseg (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>Anisotropy ratio (0–1)</source>
   <translation>Razmerje anizotropije (0–1)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>Azimuth of the major axis (°)</source>
   <translation>Azimut velike osi (°)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>Smoothness or exponent</source>
   <translation>Gladkost ali eksponent</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>A file from “Variogram”. It overrides the model and its values.</source>
   <translation>Datoteka algoritma »Variogram«. Nadomesti model in njegove vrednosti.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>Variogram file</source>
   <translation>Datoteka variograma</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/water_set.py" />
   <source>Sea level (height units)</source>
   <translation>Morska gladina (enote višine)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/water_set.py" />
   <source>Ground at or below this height that reaches the edge is the sea. If empty, the sea is level water at height 0, as in SRTM and Copernicus.</source>
   <translation>Teren na tej višini ali pod njo, ki sega do roba, je morje. Če je prazno, je morje vodoravna gladina na višini 0, kot pri SRTM in Copernicus.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>rmse, nmad, le90, bias, vertical accuracy, check points, quality control, asprs, nssda, gnss</source>
   <translation>rmse, nmad, le90, sistematična napaka, višinska točnost, kontrolne točke, kontrola kakovosti, asprs, nssda, gnss</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>co-registration, coregistration, shift, tilt, dome, bias, nuth, stable ground, drone</source>
   <translation>koregistracija, poravnava, zamik, nagib, izbočenost, sistematična napaka, nuth, stabilni teren, dron</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>aspect, exposure, orientation, direction, monte carlo, propagation</source>
   <translation>ekspozicija, lega, usmerjenost, smer, monte carlo, prenos napake</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>difference, dod, erosion, deposition, level of detection, volume, monitoring</source>
   <translation>razlika, dod, erozija, odlaganje, meja zaznavanja, prostornina, spremljanje</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>cokriging, correction, improve, fusion, bias, control points, gnss, srtm</source>
   <translation>kokrigiranje, popravek, izboljšava, združevanje, sistematična napaka, oslonilne točke, gnss, srtm</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>interpolation, cross-validation, rmse, idw, kriging, spline, tin, best method</source>
   <translation>interpolacija, navzkrižno preverjanje, rmse, idw, krigiranje, zlepek, tin, najboljša metoda</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>contour lines, isolines, topo to raster, interpolation, spot heights, map</source>
   <translation>plastnice, izohipse, izolinije, topo v raster, interpolacija, višinske kote, karta</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>check points, gcp, sampling, sample size, stakeout, gnss, fieldwork, asprs</source>
   <translation>kontrolne točke, gcp, vzorčenje, velikost vzorca, zakoličba, gnss, terensko delo, asprs</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>geoid, ellipsoidal, orthometric, vertical datum, gnss, levelling, benchmarks</source>
   <translation>geoid, elipsoidna, ortometrična, višinski datum, gnss, nivelman, reperji</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>curvature, convex, concave, landform, monte carlo, propagation</source>
   <translation>ukrivljenost, konveksno, konkavno, reliefna oblika, monte carlo, prenos napake</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>noise, filter, smooth, wiener, drone, radar, srtm</source>
   <translation>šum, filter, glajenje, wiener, dron, radar, srtm</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>streams, watershed, catchment, basin, flow, sinks, hydrology, monte carlo</source>
   <translation>vodotoki, razvodnica, prispevno območje, porečje, odtok, kotanje, hidrologija, monte carlo</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>flood, inundation, sea level, water level, depth, bathtub, hydrology, monte carlo</source>
   <translation>poplava, poplavljanje, morska gladina, vodostaj, globina, model kadi, hidrologija, monte carlo</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>fractal, roughness, box counting, hurst, coastline</source>
   <translation>fraktal, hrapavost, štetje kvadratov, hurst, obalna črta</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>interpolation, gridding, idw, inverse distance, tin, natural neighbour, spline, minimum curvature, rbf</source>
   <translation>interpolacija, mreža, idw, inverzna razdalja, tin, naravni sosed, zlepek, najmanjša ukrivljenost, rbf</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>csv, xyz, txt, excel, spreadsheet, gnss, gps, total station, table, load</source>
   <translation>csv, xyz, txt, excel, preglednica, gnss, gps, tahimeter, tabela, nalaganje</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>interpolation, geostatistics, ordinary, universal, external drift, cokriging, variance</source>
   <translation>interpolacija, geostatistika, običajno, univerzalno, zunanji drift, kokrigiranje, varianca</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>specification, prior, rmse, le90, contour interval, koppe, ackermann, lidar, srtm</source>
   <translation>specifikacija, apriorni, rmse, le90, ekvidistanca, koppe, ackermann, lidar, srtm</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>visibility, line of sight, observer, view, tower, zvi, monte carlo</source>
   <translation>vidnost, vizura, opazovalec, pogled, stolp, zvi, monte carlo</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>monte carlo, propagation, sensitivity, simulation, model</source>
   <translation>monte carlo, prenos napake, občutljivost, simulacija, model</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>demo, example, tutorial, test data, synthetic</source>
   <translation>demo, primer, vadnica, testni podatki, sintetični</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>sampling, point density, grid spacing, survey design, kriging variance</source>
   <translation>vzorčenje, gostota točk, razmik mreže, načrt izmere, varianca krigiranja</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>monte carlo, simulation, realisation, realization, random field, conditional</source>
   <translation>monte carlo, simulacija, realizacija, slučajno polje, pogojna</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>slope, gradient, steepness, threshold, probability, monte carlo, propagation</source>
   <translation>naklon, gradient, strmina, prag, verjetnost, monte carlo, prenos napake</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>smoothing, filter, generalise, generalize, resample, gaussian, median</source>
   <translation>glajenje, filter, generalizacija, posplošitev, prevzorčenje, gaussov, mediana</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>trend surface, polynomial, regression, detrend, residuals</source>
   <translation>ploskev trenda, polinom, regresija, odstranitev trenda, odstopanja</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>semivariogram, geostatistics, autocorrelation, nugget, sill, range, anisotropy</source>
   <translation>semivariogram, geostatistika, avtokorelacija, učinek zrna, prag, doseg, anizotropija</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>volume, cut, fill, stockpile, earthworks, quarry</source>
   <translation>prostornina, volumen, kubatura, izkop, nasip, deponija, zemeljska dela, kamnolom</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>elevation, terrain, height, uncertainty, error</source>
   <translation>nadmorska višina, teren, višina, negotovost, napaka, dmr, dmv</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/wrapping/call.py" />
   <source>“{algorithm}” gets each terrain as {parameter}; its result is {result}.</source>
   <translation>»{algorithm}« dobi vsak teren kot {parameter}; njegov rezultat je {result}.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/wrapping/call.py" />
   <source>It did not write {result}.</source>
   <translation>Ni zapisal {result}.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/wrapping/call.py" />
   <source>PARAMETERS gives no {name}, so its first option is used: “{option}”.</source>
   <translation>PARAMETERS ne podaja {name}, zato se uporabi prva možnost: »{option}«.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/wrapping/call.py" />
   <source>“{algorithm}” takes no raster, so it cannot be given a DTM.</source>
   <translation>»{algorithm}« ne sprejme rastra, zato mu ni mogoče podati DMR.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/wrapping/call.py" />
   <source>“{algorithm}” failed on a simulated terrain: {reason}</source>
   <translation>»{algorithm}« na simuliranem terenu ni uspel: {reason}</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/wrapping/call.py" />
   <source>“{algorithm}” cannot run with these PARAMETERS: {reason}</source>
   <translation>»{algorithm}« se s temi PARAMETERS ne more izvesti: {reason}</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/wrapping/request.py" />
   <source>The model “{name}” cannot be read. Check its path.</source>
   <translation>Modela »{name}« ni mogoče prebrati. Preverite pot.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/wrapping/request.py" />
   <source>There is no algorithm with the id “{name}” (ALGORITHM). Hover over one in the toolbox to see its id, or give the path of a .model3 file.</source>
   <translation>Algoritma z id »{name}« ni (ALGORITHM). V orodjarni zadržite miško nad algoritmom, da vidite njegov id, ali podajte pot do datoteke .model3.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/wrapping/request.py" />
   <source>Similar ids: {ids}.</source>
   <translation>Podobni id: {ids}.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/wrapping/request.py" />
   <source>PARAMETERS: “{algorithm}” has no parameter “{name}”. It has: {names}.</source>
   <translation>PARAMETERS: »{algorithm}« nima parametra »{name}«. Ima: {names}.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/wrapping/request.py" />
   <source>“{algorithm}” gives neither a raster nor a number. Put it in a model that ends in one.</source>
   <translation>»{algorithm}« ne da ne rastra ne števila. Vključite ga v model, ki se s tem konča.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/wrapping/request.py" />
   <source>For “{algorithm}”, set {parameter} to one of: {options}.</source>
   <translation>Za »{algorithm}« nastavite {parameter} na eno od: {options}.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/wrapping/request.py" />
   <source>PARAMETERS must be a JSON object such as {example}, with double quotes, or what “Copy as JSON” gives. {reason}</source>
   <translation>PARAMETERS mora biti objekt JSON, kot je {example}, z dvojnimi narekovaji, ali tisto, kar da »Kopiraj kot JSON«. {reason}</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/wrapping/threads.py" />
   <source>“{algorithm}” must run on QGIS's main thread. Start this algorithm from the toolbox or with qgis_process, not from a model or a script in the background.</source>
   <translation>»{algorithm}« mora teči v glavni niti QGIS. Ta algoritem zaženite iz orodjarne ali s qgis_process, ne iz modela ali skripta v ozadju.</translation>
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
   <location filename="../algorithms/import_points.py" />
   <source>Import survey points</source>
   <translation>Uvoz izmerjenih točk</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Makes a layer of points with heights from a survey file: CSV, TSV, XYZ, a point listing, XLSX, ODS, Leica GSI, LandXML or an RTKLIB solution.</source>
   <translation>Izdela sloj točk z višinami iz datoteke izmere: CSV, TSV, XYZ, seznam točk, XLSX, ODS, Leica GSI, LandXML ali rešitev RTKLIB.</translation>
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
   <source>A text file, a spreadsheet or an instrument's file with a row for each point.</source>
   <translation>Besedilna datoteka, preglednica ali datoteka instrumenta z vrstico za vsako točko.</translation>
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
   <source>If empty: the one that the file names, else the DTM's; WGS 84 for longitude and latitude.</source>
   <translation>Če je prazno: tisti, ki ga navaja datoteka, sicer kot pri DMR; WGS 84 za geografsko dolžino in širino.</translation>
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
   <source>A name or a number; in LandXML, a surface. If empty: the first with points.</source>
   <translation>Ime ali številka; v LandXML ploskev. Če je prazno: prvi s točkami.</translation>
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
   <source>The error of the kriged surface, which also carries it in its own file.</source>
   <translation>Napaka krigirane ploskve, ki jo ta nosi tudi v svoji datoteki.</translation>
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
   <source>How many of the nearest points each cell uses; 0 for all. Empty: a choice that leaves no steps.</source>
   <translation>Koliko najbližjih točk uporabi vsaka celica; 0 za vse. Prazno: izbira, ki ne pušča stopnic.</translation>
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
   <source>For a public DEM, or for lidar under forest, σ is a published figure and no value is needed. The correlation is then our own estimate, from other DTMs.</source>
   <translation>Za javni DMV ali lidar pod gozdom je σ objavljen podatek in vrednost ni potrebna. Korelacija je tedaj naša ocena na podlagi drugih DMR.</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Give the error model file to any algorithm that propagates error. With Li's rule, give the σ raster as well. The other rules tell no correlation length: try a few cells and a few dozen, and compare.</source>
   <translation>Datoteko modela napake podajte kateremu koli algoritmu, ki prenaša napako. Pri Lijevem pravilu podajte še raster σ. Druga pravila ne dajo korelacijske dolžine: poskusite z nekaj celicami in z nekaj deset ter primerjajte.</translation>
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
   <source>The stated accuracy, the contour interval, the flying height above the ground, or the σ of the measured heights. Koppe's and Kraus's rules need none. For a public DEM, it is an RMSE to use in place of the published one.</source>
   <translation>Navedena točnost, ekvidistanca, višina leta nad terenom ali σ izmerjenih višin. Koppejevo in Krausovo pravilo je ne potrebujeta. Pri javnem DMV je to RMSE, ki se uporabi namesto objavljenega.</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Public DEM</source>
   <translation>Javni DMV</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Which one it is, if “A public DEM” is chosen above.</source>
   <translation>Kateri je, če je zgoraj izbran »Javni DMV«.</translation>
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
   <source>How far the error stays alike: the a of exp(−h/a). 0 means uncorrelated, or our estimate for a public DEM and for lidar.</source>
   <translation>Kako daleč napaka ostaja podobna: a v exp(−h/a). 0 pomeni brez korelacije, pri javnem DMV in lidarju pa našo oceno.</translation>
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
   <source>Click the observer on the map, or choose a layer of observers. To find where a mast can be seen from, put the observer on the mast, at its height, and set the target height to eye level. On a large DTM, a radius saves much time.</source>
   <translation>Kliknite opazovalca na karti ali izberite sloj opazovalcev. Če iščete, od kod se vidi stolp, postavite opazovalca na stolp, na njegovo višino, višino cilja pa nastavite na višino oči. Na velikem DMR polmer prihrani veliko časa.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>The result is the share of possible terrains on which a cell is seen by at least one observer: near 1 it is surely seen, near 0 surely hidden, and in between the DTM cannot tell. Cells beyond the radius or outside the sector are nodata. Trees and buildings count if you give them as obstacles.</source>
   <translation>Rezultat je delež možnih terenov, na katerih celico vidi vsaj en opazovalec: blizu 1 je gotovo vidna, blizu 0 gotovo skrita, vmes pa tega iz DMR ni mogoče reči. Celice zunaj polmera ali sektorja so brez podatka. Drevesa in stavbe štejejo, če jih podate kot ovire.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>“Height to be seen” answers how tall a mast must be in each cell to be seen with the given confidence. With a low confidence, such as 0.1, it is how tall a building may be and stay hidden.</source>
   <translation>»Višina, potrebna za vidnost« pove, kako visok mora biti stolp v vsaki celici, da je viden z dano stopnjo zaupanja. Pri nizki stopnji, na primer 0.1, pove, kako visoka sme biti stavba, da ostane skrita.</translation>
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
   <source>Hidden</source>
   <translation>Skrito</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Seen</source>
   <translation>Vidno</translation>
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
   <source>Radius (m; 0 = no limit)</source>
   <translation>Polmer (m; 0 = brez omejitve)</translation>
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
   <source>Look from azimuth (°)</source>
   <translation>Pogled od azimuta (°)</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>The sector runs clockwise from here, in degrees from north. From 300 to 45 takes in north.</source>
   <translation>Sektor teče od tod v smeri urnega kazalca, v stopinjah od severa. Od 300 do 45 zajame sever.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Look to azimuth (°)</source>
   <translation>Pogled do azimuta (°)</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Where the sector ends. From 0 to 360 is all round.</source>
   <translation>Kje se sektor konča. Od 0 do 360 je polni krog.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Obstacles</source>
   <translation>Ovire</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Heights of trees and buildings above the ground, on any grid; nodata is open ground. They block the view, while observer and target stand on the ground.</source>
   <translation>Višine dreves in stavb nad terenom, na poljubni mreži; celice brez podatka so odprt teren. Ovire zakrivajo pogled, opazovalec in cilj pa stojita na tleh.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Allow for the Earth's curvature</source>
   <translation>Upoštevaj ukrivljenost Zemlje</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>With usual refraction, it lowers the ground by 7 cm at 1 km and by 7 m at 10 km. On the Moon or Mars it is that body's curvature, and the usual refraction is left out.</source>
   <translation>Pri običajni refrakciji zniža teren za 7 cm na 1 km in za 7 m na 10 km. Na Luni ali Marsu velja ukrivljenost tega telesa, običajna refrakcija pa se izpusti.</translation>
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
   <source>Height to be seen</source>
   <translation>Višina, potrebna za vidnost</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>The height above the ground from which a target is seen with the given confidence.</source>
   <translation>Višina nad terenom, od katere je cilj viden z dano stopnjo zaupanja.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Observers of the viewshed</source>
   <translation>Opazovalci v analizi vidnosti</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>The observers that were used, at the centres of their cells, with their heights.</source>
   <translation>Uporabljeni opazovalci v središčih svojih celic, s svojimi višinami.</translation>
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
   <source>For “Flood probability”, also ask for the houses and the levee. At the usual size and seed, water at 243.5 m reaches some of them.</source>
   <translation>Za algoritem »Verjetnost poplave« zahtevajte še hiše in nasip. Pri običajni velikosti in semenu voda na 243.5 m doseže nekatere od njih.</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>For “Change detection”, ask for the earlier DTM and the zones. That survey lay 12 m east, 7 m south and 2.5 m too high. Since then a hill has been quarried away and a hollow filled.</source>
   <translation>Za »Zaznavanje sprememb« zahtevajte starejši DMR in cone. Ta izmera je ležala 12 m proti vzhodu, 7 m proti jugu in 2.5 m previsoko. Od takrat je bil en hrib odkopan, ena kotanja pa zasuta.</translation>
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
   <source>Houses</source>
   <translation>Hiše</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>A village that a flood may reach.</source>
   <translation>Vas, ki jo lahko doseže poplava.</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>Levee</source>
   <translation>Protipoplavni nasip</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>It rings some of the houses. Its height is in the field “crest”.</source>
   <translation>Obdaja nekatere hiše. Njegova višina je v polju »crest«.</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>An older survey, with an offset and an error of its own.</source>
   <translation>Starejša izmera z odmikom in lastno napako.</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>Their true change since then is in the field “true_net”, in m³.</source>
   <translation>Njihova prava sprememba od takrat je v polju »true_net«, v m³.</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>Those of the true ground, every 10 m, to try “Contours to DTM” on.</source>
   <translation>Plastnice pravega terena na vsakih 10 m, za preizkus algoritma »DMR iz plastnic«.</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>The model that the error was drawn from.</source>
   <translation>Model, iz katerega je bila napaka izžrebana.</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>A water level that reaches the houses (m)</source>
   <translation>Gladina vode, ki doseže hiše (m)</translation>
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
   <location filename="../algorithms/volume_uncertainty.py" />
   <source>Volume uncertainty</source>
   <translation>Negotovost prostornine</translation>
  </message>
  <message>
   <location filename="../algorithms/volume_uncertainty.py" />
   <source>Gives the volume of stockpiles, pits and earthworks from one DTM, with an interval.</source>
   <translation>Iz enega DMR izračuna prostornino deponij, jam in zemeljskih del, skupaj z intervalom.</translation>
  </message>
  <message>
   <location filename="../algorithms/volume_uncertainty.py" />
   <source>Draw a zone round each pile or pit, just outside its foot. The base is a level, a design surface, or, with neither, a smooth surface through the ground along each outline.</source>
   <translation>Okoli vsakega kupa ali jame narišite cono, tik zunaj vznožja oziroma roba. Osnova je vodoravna ravnina, projektirana ploskev ali, če ni nobene, gladka ploskev skozi teren vzdolž vsakega obrisa.</translation>
  </message>
  <message>
   <location filename="../algorithms/volume_uncertainty.py" />
   <source>Cut lies above the base and fill is missing below it; the net volume is cut minus fill. Errors that reach far do not average out, so an uncorrelated error gives intervals that are far too narrow.</source>
   <translation>Izkop leži nad osnovo, nasip pa manjka pod njo; neto prostornina je izkop minus nasip. Napake, ki segajo daleč, se ne izničijo, zato napaka brez korelacije da veliko preozke intervale.</translation>
  </message>
  <message>
   <location filename="../algorithms/volume_uncertainty.py" />
   <source>Polygons to give volumes for; they may overlap and have holes. If empty, the whole DTM.</source>
   <translation>Poligoni, za katere se izračunajo prostornine; lahko se prekrivajo in imajo luknje. Če je prazno: ves DMR.</translation>
  </message>
  <message>
   <location filename="../algorithms/volume_uncertainty.py" />
   <source>Base level (height units)</source>
   <translation>Višina osnove (enote višine)</translation>
  </message>
  <message>
   <location filename="../algorithms/volume_uncertainty.py" />
   <source>A level base, such as a pad or a water line.</source>
   <translation>Vodoravna osnova, na primer plato ali vodna gladina.</translation>
  </message>
  <message>
   <location filename="../algorithms/volume_uncertainty.py" />
   <source>Design surface</source>
   <translation>Projektirana ploskev</translation>
  </message>
  <message>
   <location filename="../algorithms/volume_uncertainty.py" />
   <source>In place of a level: planned heights, on any grid.</source>
   <translation>Namesto ene višine: načrtovane višine na poljubni mreži.</translation>
  </message>
  <message>
   <location filename="../algorithms/volume_uncertainty.py" />
   <source>The zones with “net”, “net_sd”, “net_lower”, “net_upper”, “cut” and “fill”, in m³.</source>
   <translation>Cone s polji »net«, »net_sd«, »net_lower«, »net_upper«, »cut« in »fill«, v m³.</translation>
  </message>
  <message>
   <location filename="../algorithms/volume_uncertainty.py" />
   <source>Cut: above the base (m³)</source>
   <translation>Izkop: nad osnovo (m³)</translation>
  </message>
  <message>
   <location filename="../algorithms/volume_uncertainty.py" />
   <source>Fill: below the base (m³)</source>
   <translation>Nasip: pod osnovo (m³)</translation>
  </message>
  <message>
   <location filename="../algorithms/volume_uncertainty.py" />
   <source>Net cut</source>
   <translation>Neto izkop</translation>
  </message>
  <message>
   <location filename="../algorithms/volume_uncertainty.py" />
   <source>Net fill</source>
   <translation>Neto nasip</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Error model: {model}.</source>
   <translation>Model napake: {model}.</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>The DTM minus the reference</source>
   <translation>DMR minus referenca</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>All of the difference is counted as the DTM's error, as if the reference had none.</source>
   <translation>Vsa razlika šteje za napako DMR, kot da je referenca brez napake.</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Before and after</source>
   <translation>Prej in potem</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>What was taken out</source>
   <translation>Kaj je bilo odstranjeno</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>The error that is left</source>
   <translation>Preostala napaka</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Alignment of a DTM</source>
   <translation>Poravnava DMR</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Before</source>
   <translation>Prej</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>After</source>
   <translation>Potem</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>{what}. The first map has its median, {offset}, taken off. Shaded ground did not count as stable.</source>
   <translation>{what}. Na prvi karti je odšteta mediana, ki znaša {offset}. Osenčeni teren ni štel za stabilnega.</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Points in the fit: {count:,}. Left out: {left_out:,}.</source>
   <translation>Točk v prilagajanju: {count:,}. Izpuščenih: {left_out:,}.</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Cells of stable ground in the fit: {count:,}. Left out as change: {left_out:,}.</source>
   <translation>Celic stabilnega terena v prilagajanju: {count:,}. Izpuščenih kot sprememba: {left_out:,}.</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Offset</source>
   <translation>Odmik</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Value</source>
   <translation>Vrednost</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>The stable ground was cut into blocks, and each block was judged with a correction fitted to the others. The one in bold was used: a richer one has to be clearly better.</source>
   <translation>Stabilni teren je bil razrezan na bloke, vsak blok pa presojen s popravkom, prilagojenim drugim. Uporabljen je bil krepko izpisani popravek: bolj zapleten mora biti jasno boljši.</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>RMS difference on held-out ground ({unit})</source>
   <translation>RMS razlike na izločenem terenu ({unit})</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>On stable ground the two surfaces agree, but for rounding.</source>
   <translation>Na stabilnem terenu se ploskvi ujemata do zaokrožitve natančno.</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Model</source>
   <translation>Model</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Measured</source>
   <translation>Izmerjeno</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Distance (m)</source>
   <translation>Razdalja (m)</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Error ({unit})</source>
   <translation>Napaka ({unit})</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Smooth ground</source>
   <translation>Gladek teren</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Roughest ground</source>
   <translation>Najbolj hrapav teren</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Slope (°)</source>
   <translation>Naklon (°)</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>By distance: the part of the error that two places do not share (the root of the semivariance). While it still rises, errors are alike and do not average out.</source>
   <translation>Po razdalji: del napake, ki dvema mestoma ni skupen (koren semivariance). Dokler še narašča, so si napake podobne in se ne izničijo.</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>By slope: σ of one cell.</source>
   <translation>Po naklonu: σ ene celice.</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>σ hardly varies with slope or roughness.</source>
   <translation>σ se z naklonom ali hrapavostjo skoraj ne spreminja.</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Height offset</source>
   <translation>Višinski odmik</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Shift to the east</source>
   <translation>Zamik proti vzhodu</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Shift to the north</source>
   <translation>Zamik proti severu</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>{value} (sd {sd})</source>
   <translation>{value} (sd {sd})</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Turn, clockwise</source>
   <translation>Zasuk v smeri urnega kazalca</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Stretch from west to east</source>
   <translation>Razteg od zahoda proti vzhodu</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Stretch from south to north</source>
   <translation>Razteg od juga proti severu</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Tilt, rising to the east</source>
   <translation>Nagib, dviganje proti vzhodu</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Tilt, rising to the north</source>
   <translation>Nagib, dviganje proti severu</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Dome or wave, from lowest to highest</source>
   <translation>Izbočenost ali val, od najnižje do najvišje točke</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Growth with height</source>
   <translation>Naraščanje z višino</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Resampling</source>
   <translation>Prevzorčenje</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Bilinear</source>
   <translation>Bilinearno</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Cubic</source>
   <translation>Kubično</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>The DTM minus each point. The first map has its median, {offset}, taken off. Crosses were left out.</source>
   <translation>DMR minus posamezna točka. Na prvi karti je odšteta mediana, ki znaša {offset}. Točke s križci so bile izpuščene.</translation>
  </message>
  <message>
   <location filename="../reports/change/detection.py" />
   <source>Volume gained</source>
   <translation>Prirast prostornine</translation>
  </message>
  <message>
   <location filename="../reports/change/detection.py" />
   <source>Volume lost</source>
   <translation>Izguba prostornine</translation>
  </message>
  <message>
   <location filename="../reports/change/detection.py" />
   <source>The net volume counts every cell, since errors up and down cancel in it. Gain and loss count only the cells whose change is significant, so they leave out thin change and do not add up to the net volume. If nothing had changed, error alone would give about {chance} of each.</source>
   <translation>Neto prostornina upošteva vse celice, saj se napake navzgor in navzdol v njej izničijo. Prirast in izguba upoštevata le celice z značilno spremembo, zato izpustita plitve spremembe in se ne seštejeta v neto prostornino. Če se ne bi nič spremenilo, bi že sama napaka dala približno {chance} prirasta in prav toliko izgube.</translation>
  </message>
  <message>
   <location filename="../reports/change/detection.py" />
   <source>Volumes</source>
   <translation>Prostornine</translation>
  </message>
  <message>
   <location filename="../reports/change/detection.py" />
   <source>Where the ground changed</source>
   <translation>Kje se je teren spremenil</translation>
  </message>
  <message>
   <location filename="../reports/change/detection.py" />
   <source>The later DTM minus the earlier</source>
   <translation>Novejši DMR minus starejši</translation>
  </message>
  <message>
   <location filename="../reports/change/detection.py" />
   <source>Alignment</source>
   <translation>Poravnava</translation>
  </message>
  <message>
   <location filename="../reports/change/detection.py" />
   <source>The error of the difference</source>
   <translation>Napaka razlike</translation>
  </message>
  <message>
   <location filename="../reports/change/detection.py" />
   <source>On average a cell has to change by {least} to be significant with {confidence} confidence. That holds for {share} of the area in the table, where chance alone would give {chance}.</source>
   <translation>Celica se mora v povprečju spremeniti za {least}, da je sprememba značilna pri stopnji zaupanja {confidence}. To velja za {share} površine iz tabele, samo naključje pa bi dalo {chance}.</translation>
  </message>
  <message>
   <location filename="../reports/change/detection.py" />
   <source>The change is “{later}” minus “{earlier}”.</source>
   <translation>Sprememba je »{later}« minus »{earlier}«.</translation>
  </message>
  <message>
   <location filename="../reports/change/detection.py" />
   <source>Significant change over the relief: blue ground rose, and red ground fell.</source>
   <translation>Značilna sprememba na reliefu: modri teren se je zvišal, rdeči pa znižal.</translation>
  </message>
  <message>
   <location filename="../reports/change/detection.py" />
   <source>The error was given, not measured: {model}.</source>
   <translation>Napaka je bila podana, ne izmerjena: {model}.</translation>
  </message>
  <message>
   <location filename="../reports/change/detection.py" />
   <source>On {count:,} cells of stable ground the difference has an sd of {sd}.</source>
   <translation>Na celicah stabilnega terena (n = {count:,}) je sd razlike {sd}.</translation>
  </message>
  <message>
   <location filename="../reports/change/detection.py" />
   <source>The intervals include the doubt about the alignment, which does not average out.</source>
   <translation>Intervali vključujejo negotovost poravnave, ki se s povprečenjem ne izniči.</translation>
  </message>
  <message>
   <location filename="../reports/change/detection.py" />
   <source>They hold if the zones were surveyed as well as the stable ground. Snow, water and dense plants are often surveyed worse.</source>
   <translation>Veljajo, če so bile cone izmerjene enako dobro kot stabilni teren. Sneg, voda in gosto rastje so pogosto izmerjeni slabše.</translation>
  </message>
  <message>
   <location filename="../reports/change/sentences.py" />
   <source>The net change is {net}, and with {confidence} probability between {lower} and {upper}.</source>
   <translation>Neto sprememba je {net}, z verjetnostjo {confidence} pa med {lower} in {upper}.</translation>
  </message>
  <message>
   <location filename="../reports/change/sentences.py" />
   <source>That is too little to tell from no change.</source>
   <translation>To je premalo, da bi jo ločili od nespremenjenega stanja.</translation>
  </message>
  <message>
   <location filename="../reports/change/sentences.py" />
   <source>The ground has gained volume.</source>
   <translation>Prostornina terena se je povečala.</translation>
  </message>
  <message>
   <location filename="../reports/change/sentences.py" />
   <source>The ground has lost volume.</source>
   <translation>Prostornina terena se je zmanjšala.</translation>
  </message>
  <message>
   <location filename="../reports/change/sentences.py" />
   <source>The net volume above the base is {net}, and with {confidence} probability between {lower} and {upper}. Above the base lie {above} (cut), and {below} are missing below it (fill).</source>
   <translation>Neto prostornina nad osnovo je {net}, z verjetnostjo {confidence} pa med {lower} in {upper}. Nad osnovo leži {above} (izkop), pod njo pa manjka {below} (nasip).</translation>
  </message>
  <message>
   <location filename="../reports/change/sentences.py" />
   <source>{height} too low</source>
   <translation>prenizek za {height}</translation>
  </message>
  <message>
   <location filename="../reports/change/sentences.py" />
   <source>{height} too high</source>
   <translation>previsok za {height}</translation>
  </message>
  <message>
   <location filename="../reports/change/sentences.py" />
   <source>“{name}” lay {east} and {north} of its place, and was {height}.</source>
   <translation>»{name}« je bil zamaknjen za {east} in {north} ter {height}.</translation>
  </message>
  <message>
   <location filename="../reports/change/sentences.py" />
   <source>“{name}” was {height}, and is not shifted.</source>
   <translation>»{name}« je bil {height} in ni zamaknjen.</translation>
  </message>
  <message>
   <location filename="../reports/change/sentences.py" />
   <source>Aligning takes the sd of the difference from {before} to {after}.</source>
   <translation>Poravnava spremeni sd razlike z {before} na {after}.</translation>
  </message>
  <message>
   <location filename="../reports/change/sentences.py" />
   <source>height</source>
   <translation>višina</translation>
  </message>
  <message>
   <location filename="../reports/change/sentences.py" />
   <source>shift</source>
   <translation>zamik</translation>
  </message>
  <message>
   <location filename="../reports/change/sentences.py" />
   <source>turn and stretch</source>
   <translation>zasuk in razteg</translation>
  </message>
  <message>
   <location filename="../reports/change/sentences.py" />
   <source>tilt</source>
   <translation>nagib</translation>
  </message>
  <message>
   <location filename="../reports/change/sentences.py" />
   <source>dome</source>
   <translation>izbočenost</translation>
  </message>
  <message>
   <location filename="../reports/change/sentences.py" />
   <source>wave</source>
   <translation>val</translation>
  </message>
  <message>
   <location filename="../reports/change/sentences.py" />
   <source>scale of heights</source>
   <translation>merilo višin</translation>
  </message>
  <message>
   <location filename="../reports/change/volumes.py" />
   <source>The base is the level {level}, and is taken to be exact.</source>
   <translation>Osnova je ravnina na višini {level} in se obravnava kot brez napake.</translation>
  </message>
  <message>
   <location filename="../reports/change/volumes.py" />
   <source>The base is the design surface “{name}”, and is taken to be exact.</source>
   <translation>Osnova je projektirana ploskev »{name}« in se obravnava kot brez napake.</translation>
  </message>
  <message>
   <location filename="../reports/change/volumes.py" />
   <source>The base is a smooth surface through the DTM's heights along each outline. Their error is in the interval. How far the ground under a pile departs from that surface is not: only an earlier survey can show it.</source>
   <translation>Osnova je gladka ploskev skozi višine DMR vzdolž vsakega obrisa. Njihova napaka je zajeta v intervalu. Odstopanje tal pod kupom od te ploskve pa ni: pokaže ga lahko le starejša izmera.</translation>
  </message>
  <message>
   <location filename="../reports/change/volumes.py" />
   <source>Cut volume</source>
   <translation>Prostornina izkopa</translation>
  </message>
  <message>
   <location filename="../reports/change/volumes.py" />
   <source>Fill volume</source>
   <translation>Prostornina nasipa</translation>
  </message>
  <message>
   <location filename="../reports/change/volumes.py" />
   <source>The sd of the total is that of a layer {thickness} thick over the whole area.</source>
   <translation>Sd skupne prostornine ustreza plasti debeline {thickness} čez celotno površino.</translation>
  </message>
  <message>
   <location filename="../reports/change/volumes.py" />
   <source>The sd adds up the error of every pair of cells, by how alike they are at their distance. Errors that reach far do not average out, so the correlation matters as much as σ.</source>
   <translation>Sd sešteje napako vseh parov celic glede na to, kako podobni sta si celici pri svoji razdalji. Napake, ki segajo daleč, se ne izničijo, zato je korelacija enako pomembna kot σ.</translation>
  </message>
  <message>
   <location filename="../reports/change/volumes.py" />
   <source>Cut and fill count every cell as it stands. Where the DTM lies within its error of the base, noise swells both; it cancels in the net volume.</source>
   <translation>Izkop in nasip upoštevata vsako celico, kakršna je. Kjer se DMR od osnove razlikuje za manj od svoje napake, šum poveča oba; v neto prostornini se izniči.</translation>
  </message>
  <message>
   <location filename="../reports/change/volumes.py" />
   <source>Where the volume lies</source>
   <translation>Kje je prostornina</translation>
  </message>
  <message>
   <location filename="../reports/change/volumes.py" />
   <source>How sure it is</source>
   <translation>Kako zanesljiva je</translation>
  </message>
  <message>
   <location filename="../reports/change/volumes.py" />
   <source>DTM minus base ({unit})</source>
   <translation>DMR minus osnova ({unit})</translation>
  </message>
  <message>
   <location filename="../reports/change/volumes.py" />
   <source>The height of the DTM above the base: red is cut, and blue is fill.</source>
   <translation>Višina DMR nad osnovo: rdeče je izkop, modro pa nasip.</translation>
  </message>
  <message>
   <location filename="../reports/change/zones.py" />
   <source>These are the {shown} zones with the largest volumes. The layer of zones has all {count:,}.</source>
   <translation>To so cone z največjimi prostorninami (n = {shown}). V sloju con so vse (n = {count:,}).</translation>
  </message>
  <message>
   <location filename="../reports/change/zones.py" />
   <source>All zones</source>
   <translation>Vse cone</translation>
  </message>
  <message>
   <location filename="../reports/change/zones.py" />
   <source>Whole DTM</source>
   <translation>Ves DMR</translation>
  </message>
  <message>
   <location filename="../reports/change/zones.py" />
   <source>The sd of the total allows for the error that the zones share, so it is not a sum of theirs.</source>
   <translation>Sd skupne prostornine upošteva napako, ki je conam skupna, zato ni vsota njihovih sd.</translation>
  </message>
  <message>
   <location filename="../reports/change/zones.py" />
   <source>{confidence} interval</source>
   <translation>Interval {confidence}</translation>
  </message>
  <message>
   <location filename="../reports/change/zones.py" />
   <source>Zone</source>
   <translation>Cona</translation>
  </message>
  <message>
   <location filename="../reports/change/zones.py" />
   <source>Area</source>
   <translation>Površina</translation>
  </message>
  <message>
   <location filename="../reports/change/zones.py" />
   <source>Net volume</source>
   <translation>Neto prostornina</translation>
  </message>
  <message>
   <location filename="../reports/change/zones.py" />
   <source>Sd</source>
   <translation>Sd</translation>
  </message>
  <message>
   <location filename="../reports/change/zones.py" />
   <source>Volumes in cubic metres.</source>
   <translation>Prostornine v kubičnih metrih.</translation>
  </message>
  <message>
   <location filename="../reports/improving/denoising.py" />
   <source>So the DTM comes back nearly unchanged: the filter moved heights by {change} {unit} (RMS).</source>
   <translation>Zato DMR ostane skoraj nespremenjen: filter je premaknil višine za {change} {unit} (RMS).</translation>
  </message>
  <message>
   <location filename="../reports/improving/denoising.py" />
   <source>Noise of {change} {unit} (RMS) was removed, and σ fell from {before} to {after} {unit}.</source>
   <translation>Odstranjen je bil šum {change} {unit} (RMS), σ pa je padel z {before} na {after} {unit}.</translation>
  </message>
  <message>
   <location filename="../reports/improving/denoising.py" />
   <source>Remaining error: {model}.</source>
   <translation>Preostala napaka: {model}.</translation>
  </message>
  <message>
   <location filename="../reports/improving/denoising.py" />
   <source>The error can be propagated on the DTM as it is.</source>
   <translation>Napako je mogoče prenašati na DMR, kakršen je.</translation>
  </message>
  <message>
   <location filename="../reports/improving/denoising.py" />
   <source>The denoised DTM carries the error that remains, so an algorithm that propagates error needs nothing else. Slopes and viewsheds gain far more than σ suggests, because the short waves that disturb them are the ones removed.</source>
   <translation>DMR brez šuma nosi preostalo napako s seboj, zato algoritem, ki prenaša napako, ne potrebuje ničesar drugega. Nakloni in vidnost pridobijo veliko več, kot kaže σ, saj so odstranjeni prav kratki valovi, ki jih motijo.</translation>
  </message>
  <message>
   <location filename="../reports/improving/denoising.py" />
   <source>What changed</source>
   <translation>Kaj se je spremenilo</translation>
  </message>
  <message>
   <location filename="../reports/improving/denoising.py" />
   <source>Noise or missing detail?</source>
   <translation>Šum ali manjkajoče podrobnosti?</translation>
  </message>
  <message>
   <location filename="../reports/improving/denoising.py" />
   <source>The error that remains</source>
   <translation>Preostala napaka</translation>
  </message>
  <message>
   <location filename="../reports/improving/denoising.py" />
   <source>Faint traces of ridges and streams in the removed noise are normal. If they dominate, lower the noise share.</source>
   <translation>Šibke sledi grebenov in potokov v odstranjenem šumu so običajne. Če prevladujejo, zmanjšajte delež šuma.</translation>
  </message>
  <message>
   <location filename="../reports/improving/denoising.py" />
   <source>DTM, typical ground</source>
   <translation>DMR, značilen teren</translation>
  </message>
  <message>
   <location filename="../reports/improving/denoising.py" />
   <source>DTM, smoothest ground</source>
   <translation>DMR, najbolj gladek teren</translation>
  </message>
  <message>
   <location filename="../reports/improving/denoising.py" />
   <source>Error model</source>
   <translation>Model napake</translation>
  </message>
  <message>
   <location filename="../reports/improving/denoising.py" />
   <source>Wavelength (m)</source>
   <translation>Valovna dolžina (m)</translation>
  </message>
  <message>
   <location filename="../reports/improving/denoising.py" />
   <source>Amplitude (height units)</source>
   <translation>Amplituda (enote višine)</translation>
  </message>
  <message>
   <location filename="../reports/improving/denoising.py" />
   <source>Noise is a floor: a DTM that contains its error cannot fall below the dashed line. Far above the line, the terrain dominates and is kept.</source>
   <translation>Šum je spodnja meja: DMR, ki vsebuje svojo napako, ne more pasti pod črtkano črto. Daleč nad črto prevladuje teren, ki se ohrani.</translation>
  </message>
  <message>
   <location filename="../reports/improving/denoising.py" />
   <source>Share of the error</source>
   <translation>Delež napake</translation>
  </message>
  <message>
   <location filename="../reports/improving/denoising.py" />
   <source>Power of the smoothest ground ÷ error</source>
   <translation>Moč najbolj gladkega terena ÷ napaka</translation>
  </message>
  <message>
   <location filename="../reports/improving/denoising.py" />
   <source>Error removed</source>
   <translation>Odstranjena napaka</translation>
  </message>
  <message>
   <location filename="../reports/improving/denoising.py" />
   <source>Longer waves are left as they are.</source>
   <translation>Daljši valovi ostanejo, kakršni so.</translation>
  </message>
  <message>
   <location filename="../reports/improving/denoising.py" />
   <source>At {count:,} survey points, the residuals rise by {slope} ± {error} for each unit of suspected noise: 1 means noise and 0 missing detail. That allows a noise share from {least:.2f} to {most:.2f}.</source>
   <translation>Na izmerjenih točkah (n = {count:,}) odstopanja naraščajo za {slope} ± {error} na enoto domnevnega šuma: 1 pomeni šum, 0 manjkajoče podrobnosti. To dopušča delež šuma od {least:.2f} do {most:.2f}.</translation>
  </message>
  <message>
   <location filename="../reports/improving/fusion.py" />
   <source>Untouched DTM</source>
   <translation>Nespremenjeni DMR</translation>
  </message>
  <message>
   <location filename="../reports/improving/fusion.py" />
   <source>Blunders</source>
   <translation>Grobe napake</translation>
  </message>
  <message>
   <location filename="../reports/improving/fusion.py" />
   <source>Survey points beyond the reference</source>
   <translation>Izmerjene točke zunaj referenčnega DMR</translation>
  </message>
  <message>
   <location filename="../reports/improving/fusion.py" />
   <source>Squares of the reference, {side} a side</source>
   <translation>Kvadrati referenčnega DMR s stranico {side}</translation>
  </message>
  <message>
   <location filename="../reports/improving/fusion.py" />
   <source>Held out</source>
   <translation>Izločeno</translation>
  </message>
  <message>
   <location filename="../reports/improving/fusion.py" />
   <source>Count</source>
   <translation>Število</translation>
  </message>
  <message>
   <location filename="../reports/improving/fusion.py" />
   <source>RMSE before</source>
   <translation>RMSE prej</translation>
  </message>
  <message>
   <location filename="../reports/improving/fusion.py" />
   <source>RMSE after</source>
   <translation>RMSE potem</translation>
  </message>
  <message>
   <location filename="../reports/improving/fusion.py" />
   <source>90 % interval</source>
   <translation>Interval 90 %</translation>
  </message>
  <message>
   <location filename="../reports/improving/fusion.py" />
   <source>Within ±1.645 sd</source>
   <translation>Znotraj ±1.645 sd</translation>
  </message>
  <message>
   <location filename="../reports/improving/fusion.py" />
   <source>Each was corrected without its own heights. If the reference is large enough, the squares lie about as far from the rest of it as the DTM's other ground does.</source>
   <translation>Vsak je bil popravljen brez lastnih višin. Če je referenca dovolj velika, so kvadrati od njenega preostanka približno tako oddaljeni kot drugo površje DMR.</translation>
  </message>
  <message>
   <location filename="../reports/improving/fusion.py" />
   <source>With its shift, its offset and the error that follows the terrain taken out</source>
   <translation>Po odstranitvi zamika, višinskega odmika in napake, ki sledi terenu</translation>
  </message>
  <message>
   <location filename="../reports/improving/fusion.py" />
   <source>And with what is left kriged from the ground around</source>
   <translation>In po krigiranju ostanka iz okoliškega terena</translation>
  </message>
  <message>
   <location filename="../reports/improving/fusion.py" />
   <source>On the held-out squares</source>
   <translation>Na izločenih kvadratih</translation>
  </message>
  <message>
   <location filename="../reports/improving/fusion.py" />
   <source>The sd of the error that remains. Within the outline, the heights are the reference's own.</source>
   <translation>Sd preostale napake. Znotraj obrisa so višine vzete iz referenčnega DMR.</translation>
  </message>
  <message>
   <location filename="../reports/improving/fusion.py" />
   <source>Dots are survey points; rings are blunders.</source>
   <translation>Pike so izmerjene točke, krogi pa grobe napake.</translation>
  </message>
  <message>
   <location filename="../reports/improving/fusion.py" />
   <source>Beyond the reference, the root mean square of the sd is {sigma} {unit}.</source>
   <translation>Zunaj referenčnega DMR je srednja kvadratna vrednost sd {sigma} {unit}.</translation>
  </message>
  <message>
   <location filename="../reports/improving/smoothing.py" />
   <source>Red ground was lowered and blue ground raised. Ridges and streams that show here have lost relief.</source>
   <translation>Rdeči teren je bil znižan, modri zvišan. Grebeni in potoki, ki se tu vidijo, so izgubili del reliefa.</translation>
  </message>
  <message>
   <location filename="../reports/improving/smoothing.py" />
   <source>How often each change occurs.</source>
   <translation>Kako pogosta je posamezna sprememba.</translation>
  </message>
  <message>
   <location filename="../reports/improving/upgrade.py" />
   <source>Cross-validation: each point is predicted by a correction made without it and its close neighbours. Of methods that are nearly equal, the simpler is chosen, and no point has a say in the choice that it judges.</source>
   <translation>Navzkrižno preverjanje: vsako točko napove popravek, izdelan brez nje in njenih bližnjih sosed. Med skoraj enakovrednimi metodami se izbere enostavnejša, nobena točka pa ne vpliva na izbiro, ki jo presoja.</translation>
  </message>
  <message>
   <location filename="../reports/improving/upgrade.py" />
   <source>The check points, which had no part in the correction or in the choice of method.</source>
   <translation>Kontrolne točke, ki niso sodelovale ne pri popravku ne pri izbiri metode.</translation>
  </message>
  <message>
   <location filename="../reports/improving/upgrade.py" />
   <source>The upgraded DTM carries this model, for slopes, viewsheds and other analyses.</source>
   <translation>Izboljšani DMR nosi ta model s seboj, za naklone, vidnost in druge analize.</translation>
  </message>
  <message>
   <location filename="../reports/improving/upgrade.py" />
   <source>Mean error</source>
   <translation>Povprečna napaka</translation>
  </message>
  <message>
   <location filename="../reports/improving/upgrade.py" />
   <source>Gain</source>
   <translation>Izboljšanje</translation>
  </message>
  <message>
   <location filename="../reports/improving/upgrade.py" />
   <source>Size of the error</source>
   <translation>Velikost napake</translation>
  </message>
  <message>
   <location filename="../reports/improving/upgrade.py" />
   <source>Errors within it (%)</source>
   <translation>Napake znotraj nje (%)</translation>
  </message>
  <message>
   <location filename="../reports/improving/upgrade.py" />
   <source>The errors at the same held-out places. The further left a curve lies, the better.</source>
   <translation>Napake na istih izločenih mestih. Bolj ko je krivulja levo, bolje je.</translation>
  </message>
  <message>
   <location filename="../reports/improving/upgrade.py" />
   <source>What was added to the DTM, and the same as shaded relief.</source>
   <translation>Kar je bilo DMR dodano, in isto kot senčeni relief.</translation>
  </message>
  <message>
   <location filename="../reports/improving/upgrade.py" />
   <source>The DTM's features lay {across} and {along} of their true place, and were moved back. Along the edges that this uncovers, the heights are extrapolated and the sd is larger.</source>
   <translation>Oblike DMR so bile zamaknjene {across} in {along} od pravega mesta in so premaknjene nazaj. Ob robovih, ki se pri tem odkrijejo, so višine ekstrapolirane, sd pa je večji.</translation>
  </message>
  <message>
   <location filename="../reports/improving/upgrade.py" />
   <source>The error follows</source>
   <translation>Napako pojasnjuje</translation>
  </message>
  <message>
   <location filename="../reports/improving/upgrade.py" />
   <source>Sd of its part of the correction ({unit})</source>
   <translation>Sd tega dela popravka ({unit})</translation>
  </message>
  <message>
   <location filename="../reports/improving/upgrade.py" />
   <source>These covariates explain too little, and were left out: {names}.</source>
   <translation>Te sospremenljivke pojasnijo premalo in so izpuščene: {names}.</translation>
  </message>
  <message>
   <location filename="../reports/improving/upgrade.py" />
   <source>Variogram of the residuals: {model}.</source>
   <translation>Variogram odstopanj: {model}.</translation>
  </message>
  <message>
   <location filename="../reports/improving/upgrade.py" />
   <source>The sd of the error that remains. Dots are survey points; rings are blunders.</source>
   <translation>Sd preostale napake. Pike so izmerjene točke, obroči so grobe napake.</translation>
  </message>
  <message>
   <location filename="../reports/improving/upgrade.py" />
   <source>These points disagree with both the DTM and the other points, and are left out of the correction and of the cross-validation. If they are right after all, the RMSE is {before} {unit} before and {after} {unit} after.</source>
   <translation>Te točke se ne ujemajo ne z DMR ne z drugimi točkami in so izpuščene iz popravka in navzkrižnega preverjanja. Če so vendarle pravilne, je RMSE prej {before} {unit} in potem {after} {unit}.</translation>
  </message>
  <message>
   <location filename="../reports/improving/upgrade.py" />
   <source>Point</source>
   <translation>Točka</translation>
  </message>
  <message>
   <location filename="../reports/improving/upgrade.py" />
   <source>Residual</source>
   <translation>Odstopanje</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Where the errors are</source>
   <translation>Kje so napake</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Horizontal shift</source>
   <translation>Horizontalni zamik</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Noise or missing detail</source>
   <translation>Šum ali manjkajoče podrobnosti</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Statistical tests</source>
   <translation>Statistični testi</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>NMAD (a standard deviation that ignores blunders)</source>
   <translation>NMAD (standardni odklon, ki prezre grobe napake)</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Mean absolute error (MAE)</source>
   <translation>Povprečna absolutna napaka (MAE)</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>68.3 % of errors are within</source>
   <translation>68.3 % napak je znotraj</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>90 % of errors are within (LE90)</source>
   <translation>90 % napak je znotraj (LE90)</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>95 % of errors are within</source>
   <translation>95 % napak je znotraj</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Lowest</source>
   <translation>Najmanjša</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Highest</source>
   <translation>Največja</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>DTM − check height ({unit})</source>
   <translation>DMR − kontrolna višina ({unit})</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>All points</source>
   <translation>Vse točke</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>{level} interval</source>
   <translation>Interval {level}</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Without blunders</source>
   <translation>Brez grobih napak</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>The intervals allow for the correlation of the errors. They say what another area of the same product could give; the figures for this area are surer.</source>
   <translation>Intervali upoštevajo korelacijo napak. Povedo, kaj bi lahko dalo drugo območje istega izdelka; vrednosti za to območje so zanesljivejše.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>A “?” is a limit that so few independent points cannot set.</source>
   <translation>Znak »?« je meja, ki je tako malo neodvisnih točk ne more določiti.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Points beyond tolerance, with an error over {limit} (3 × the target): {count} of {total}.</source>
   <translation>Točk zunaj tolerance, z napako nad {limit} (3 × cilj): {count} od {total}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>A blunder is an error beyond {limit} (3 × RMSE), or one far apart from all others.</source>
   <translation>Groba napaka je tista nad {limit} (3 × RMSE) ali tista, ki je daleč od vseh drugih.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>There are none.</source>
   <translation>Ni jih.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Blunders: {count}. Find the cause of each before you remove it.</source>
   <translation>Grobih napak: {count}. Preden katero odstranite, poiščite njen vzrok.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Normal errors alone would give about {chance}.</source>
   <translation>Same normalne napake bi jih dale približno {chance}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Check height</source>
   <translation>Kontrolna višina</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>The largest; the output layer flags them all.</source>
   <translation>Največje; v izhodnem sloju so označene vse.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Taken as a whole, the error has: {model}.</source>
   <translation>Napaka kot celota: {model}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Gross errors left out of it, being over 5 standard deviations from the rest: {count}.</source>
   <translation>Grobih napak, izpuščenih iz njega, ker so več kot 5 standardnih odklonov od drugih: {count}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>The survey's own error is taken out of σ.</source>
   <translation>Napaka same izmere je izločena iz σ.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>No clear growth of σ with slope is found.</source>
   <translation>Jasnega naraščanja σ z naklonom ni.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>By slope</source>
   <translation>Po naklonu</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>By group</source>
   <translation>Po skupinah</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Group</source>
   <translation>Skupina</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>By land cover</source>
   <translation>Po pokrovnosti tal</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Class</source>
   <translation>Razred</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>95 % within</source>
   <translation>95 % znotraj</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Errors in {unit}.</source>
   <translation>Enota napak: {unit}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Only the {shown} largest of {count} are listed.</source>
   <translation>Navedene so le največje: {shown} od {count}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>The spreads differ ({test}).</source>
   <translation>Razpršenosti se razlikujejo ({test}).</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>The spreads do not clearly differ ({test}).</source>
   <translation>Razpršenosti se ne razlikujejo jasno ({test}).</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>The means differ ({test}).</source>
   <translation>Povprečja se razlikujejo ({test}).</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>The means do not clearly differ ({test}).</source>
   <translation>Povprečja se ne razlikujejo jasno ({test}).</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>{name} = {value}; critical at 99 %: {critical}</source>
   <translation>{name} = {value}; kritična vrednost pri 99 %: {critical}</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Correlated errors make these tests overstate a difference.</source>
   <translation>Zaradi koreliranih napak ti testi razliko precenijo.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Are the errors lopsided?</source>
   <translation>Ali so napake nesimetrične?</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>skewness</source>
   <translation>asimetrija</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Are their tails unlike a normal distribution's?</source>
   <translation>Ali se njihovi repi razlikujejo od normalne porazdelitve?</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>excess kurtosis</source>
   <translation>presežna sploščenost</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Does the error follow the height?</source>
   <translation>Ali napaka sledi višini?</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Does its spread follow the height?</source>
   <translation>Ali njena razpršenost sledi višini?</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Does the error follow the slope?</source>
   <translation>Ali napaka sledi naklonu?</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Does its spread follow the slope?</source>
   <translation>Ali njena razpršenost sledi naklonu?</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Does the error follow the roughness?</source>
   <translation>Ali napaka sledi hrapavosti?</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Does its spread follow the roughness?</source>
   <translation>Ali njena razpršenost sledi hrapavosti?</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>“Yes” means p &lt; {threshold:.3g}.</source>
   <translation>»Da« pomeni p &lt; {threshold:.3g}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Question</source>
   <translation>Vprašanje</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Statistic</source>
   <translation>Statistika</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Answer</source>
   <translation>Odgovor</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Is there a bias at these points?</source>
   <translation>Ali na teh točkah obstaja sistematična napaka?</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Is it sure to hold beyond this area?</source>
   <translation>Ali gotovo velja tudi zunaj tega območja?</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_figures.py" />
   <source>Normal quantile</source>
   <translation>Normalni kvantil</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_figures.py" />
   <source>Histogram and Q–Q plot. Normally distributed errors follow the curves and the straight line.</source>
   <translation>Histogram in grafikon Q–Q. Normalno porazdeljene napake sledijo krivuljama in premici.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_figures.py" />
   <source>Gross errors are not drawn.</source>
   <translation>Grobe napake niso narisane.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_figures.py" />
   <source>The DTM is too high where the map is red, and too low where it is blue.</source>
   <translation>DMR je previsok, kjer je karta rdeča, in prenizek, kjer je modra.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_figures.py" />
   <source>Blunders are ringed.</source>
   <translation>Grobe napake so obkrožene.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_figures.py" />
   <source>Left: the variogram of the residuals, which rises with distance as far as errors are alike. Right: their spread by slope. Dots are measured; lines are the model.</source>
   <translation>Levo: variogram odstopanj, ki z razdaljo narašča, dokler so napake podobne. Desno: njihova razpršenost po naklonu. Pike so izmerjene, črte so model.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_figures.py" />
   <source>Mean and sd</source>
   <translation>Povprečje in sd</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_figures.py" />
   <source>Median and NMAD</source>
   <translation>Mediana in NMAD</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_figures.py" />
   <source>Semivariance ({unit}²)</source>
   <translation>Semivarianca ({unit}²)</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>ASPRS, edition 2</source>
   <translation>ASPRS, 2. izdaja</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>USGS, the old DEM standard</source>
   <translation>USGS, stari standard za DMV</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>Italian levels</source>
   <translation>Italijanske ravni</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>Blunders are included. Only numerical criteria are checked, as secondary sources give them; this is not a certificate.</source>
   <translation>Grobe napake so vključene. Preverijo se le številska merila, kot jih navajajo sekundarni viri; to ni certifikat.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>Standards</source>
   <translation>Standardi</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>Standard</source>
   <translation>Standard</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>Result</source>
   <translation>Rezultat</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>The standard needs at least {least} points.</source>
   <translation>Najmanjše število točk po standardu je {least}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>Vertical accuracy at 95 % (1.96 × RMSE): {accuracy}. That assumes normal errors with no bias; counted from the points, it is {measured}.</source>
   <translation>Višinska točnost pri 95 % (1.96 × RMSE): {accuracy}. To predpostavlja normalne napake brez sistematične napake; določena neposredno iz točk znaša {measured}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>Does not meet the numerical criteria for a target of {target}.</source>
   <translation>Ne izpolnjuje številskih meril za cilj {target}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>Meets the numerical criteria for a target of {target}.</source>
   <translation>Izpolnjuje številska merila za cilj {target}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>The RMSE is above the target.</source>
   <translation>RMSE je nad ciljem.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>The survey is not twice as accurate as the target.</source>
   <translation>Izmera ni dvakrat natančnejša od cilja.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>That is for this DTM's {area}.</source>
   <translation>To velja za površino tega DMR, {area}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>The mean error is over a quarter of the target. That alone is no failure, but its cause must be reported.</source>
   <translation>Povprečna napaka presega četrtino cilja. To samo še ne pomeni neustreznosti, vendar je treba navesti vzrok.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>Points not marked as vegetated: RMSE {rmse}, mean {mean} (n = {count}).</source>
   <translation>Točke, ki niso označene kot poraščene: RMSE {rmse}, povprečje {mean} (n = {count}).</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>Vegetated points, reported only: RMSE {rmse}, mean {mean} (n = {count}).</source>
   <translation>Poraščene točke, le informativno: RMSE {rmse}, povprečje {mean} (n = {count}).</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>The standard asks for 30 vegetated points too.</source>
   <translation>Standard zahteva tudi 30 točk na poraščenih tleh.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>The RMSE includes the survey's own error.</source>
   <translation>RMSE vključuje napako same izmere.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>The survey is taken to be free of error, as its σ is not given.</source>
   <translation>Privzame se, da je izmera brez napake, ker njen σ ni podan.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>No target RMSE is given, so there is no pass or fail.</source>
   <translation>Ciljni RMSE ni podan, zato se ustreznost ne presoja.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>Does not meet level 1, which allows no error over 50 m.</source>
   <translation>Ne dosega ravni 1, ki ne dopušča nobene napake nad 50 m.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>Meets the numerical criteria of level 1, with the desired RMSE of 7 m or less.</source>
   <translation>Izpolnjuje številska merila ravni 1, z zaželenim RMSE do 7 m.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>Meets the numerical criteria of level 1 (RMSE 15 m), but not the desired 7 m.</source>
   <translation>Izpolnjuje številska merila ravni 1 (RMSE 15 m), ne pa zaželenih 7 m.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>Does not meet level 1 (RMSE 15 m).</source>
   <translation>Ne dosega ravni 1 (RMSE 15 m).</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>Level 2 needs a source contour interval of at least {second}, and level 3 of at least {third}.</source>
   <translation>Raven 2 zahteva ekvidistanco vira vsaj {second}, raven 3 pa vsaj {third}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>Does not meet level {level} (σ {sigma} m, bias {bias} m, cells of {cell} m).</source>
   <translation>Ne dosega ravni {level} (σ {sigma} m, sistematična napaka {bias} m, celice {cell} m).</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>Meets the numerical criteria of level {level} (σ {sigma} m, bias {bias} m, cells of {cell} m).</source>
   <translation>Izpolnjuje številska merila ravni {level} (σ {sigma} m, sistematična napaka {bias} m, celice {cell} m).</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>The heights would meet level {level}, which needs cells of {cell} m.</source>
   <translation>Višine bi dosegle raven {level}, ki zahteva celice {cell} m.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>Meets no level, because its cells are too large.</source>
   <translation>Ne dosega nobene ravni, ker so njegove celice prevelike.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>At {count} check points the DTM has an RMSE of {rmse}, and 95 % of its errors are within {q95}.</source>
   <translation>Na kontrolnih točkah (n = {count}) ima DMR RMSE {rmse}, 95 % njegovih napak pa je znotraj {q95}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>Some points are far off; without the blunders the RMSE is {rmse}.</source>
   <translation>Nekatere točke močno odstopajo; brez grobih napak je RMSE {rmse}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>The DTM lies {distance} out of place: moving it back would cut the standard deviation of its errors from {before} to {after}.</source>
   <translation>DMR je zamaknjen za {distance}: premik nazaj bi zmanjšal standardni odklon njegovih napak z {before} na {after}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>Correct the shift first, as it distorts this finding.</source>
   <translation>Najprej popravite zamik, saj popači to ugotovitev.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>The error model allows for that. For a better DTM, run “Denoise a DTM” (denoisedtm).</source>
   <translation>Model napake to upošteva. Za boljši DMR zaženite algoritem »Odstranitev šuma iz DMR« (denoisedtm).</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>These points cannot show a shift: it takes a dozen or more, on slopes that face different ways.</source>
   <translation>Te točke ne morejo pokazati zamika: treba jih je vsaj ducat, na različno obrnjenih pobočjih.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>Estimated shift: {east} ± {east_margin} m east, {north} ± {north_margin} m north.</source>
   <translation>Ocenjeni zamik: {east} ± {east_margin} m proti vzhodu, {north} ± {north_margin} m proti severu.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>This could be chance, so leave the DTM where it is.</source>
   <translation>To je lahko naključje, zato pustite DMR, kjer je.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>It is real, but too small to matter to the heights.</source>
   <translation>Je resničen, a premajhen, da bi vplival na višine.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>What to do: check the CRS and datum of both the DTM and the check heights. If they are right, move the DTM {across} and {along}, as “Align a DTM” does, then assess it again. Until then it is too high on one side of each hill and too low on the other, and every figure in this report includes that.</source>
   <translation>Kaj storiti: preverite CRS in datum tako DMR kot kontrolnih višin. Če sta pravilna, premaknite DMR {across} in {along}, kot to stori »Poravnava DMR«, nato ga znova ocenite. Do takrat je na eni strani vsakega hriba previsok, na drugi prenizek, in to vsebuje vsaka številka v tem poročilu.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>These points cannot show whether the errors are correlated.</source>
   <translation>Te točke ne morejo pokazati, ali so napake korelirane.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>Whole regions differ in their mean error, but no correlation length is found.</source>
   <translation>Celotni predeli se razlikujejo po povprečni napaki, vendar korelacijska dolžina ni najdena.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>No correlation between the errors is found.</source>
   <translation>Korelacija med napakami ni najdena.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>The points are too far apart to show one that ends within about {distance}. To measure it, add close pairs with “Control network design”.</source>
   <translation>Točke so preveč narazen, da bi pokazale korelacijo, ki se konča znotraj približno {distance}. Če jo želite izmeriti, dodajte bližnje pare z algoritmom »Načrt kontrolne mreže«.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>The correlation length, {length}, is only a rough figure: these points do not fix it well.</source>
   <translation>Korelacijska dolžina, {length}, je le groba ocena: te točke je ne določajo dobro.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>The correlation length is {length} ({low} to {high}).</source>
   <translation>Korelacijska dolžina je {length} (od {low} do {high}).</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>Errors are alike up to about {distance} apart.</source>
   <translation>Napake so podobne do razdalje približno {distance}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>For the mean error, the points are therefore worth {count} independent ones.</source>
   <translation>Za povprečno napako so te točke zato vredne toliko neodvisnih: {count}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>On average it is {bias} too high.</source>
   <translation>V povprečju je previsok za {bias}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>On average it is {bias} too low.</source>
   <translation>V povprečju je prenizek za {bias}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>Its bias of {bias} could be chance.</source>
   <translation>Njegova sistematična napaka {bias} je lahko naključje.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>Here it is {bias} too high on average; with errors this correlated, that may not hold elsewhere.</source>
   <translation>Tu je v povprečju previsok za {bias}; pri tako koreliranih napakah to drugje morda ne velja.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>Here it is {bias} too low on average; with errors this correlated, that may not hold elsewhere.</source>
   <translation>Tu je v povprečju prenizek za {bias}; pri tako koreliranih napakah to drugje morda ne velja.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>All points are in vegetation, where the target does not apply.</source>
   <translation>Vse točke so na poraščenih tleh, kjer cilj ne velja.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>On open ground, with the survey's own error, the RMSE is {rmse}: it meets the target of {target}.</source>
   <translation>Na odprtem terenu, z napako same izmere, je RMSE {rmse}: dosega cilj {target}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>On open ground, with the survey's own error, the RMSE is {rmse}: it misses the target of {target}.</source>
   <translation>Na odprtem terenu, z napako same izmere, je RMSE {rmse}: ne dosega cilja {target}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>It meets the target RMSE of {target}.</source>
   <translation>Dosega ciljni RMSE {target}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>It misses the target RMSE of {target}.</source>
   <translation>Ne dosega ciljnega RMSE {target}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>The margin is small enough for another survey to decide otherwise.</source>
   <translation>Razlika je tako majhna, da bi druga izmera lahko odločila drugače.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>Other ASPRS criteria are not met; see “Standards”.</source>
   <translation>Druga merila ASPRS niso izpolnjena; glejte »Standardi«.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>Its bias is large enough to need an explanation; see “Standards”.</source>
   <translation>Njegova sistematična napaka je tako velika, da zahteva pojasnilo; glejte »Standardi«.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>To move it in QGIS, run GDAL's “Translate” on it with these additional parameters: {options}</source>
   <translation>Za premik v QGIS na njem zaženite GDAL-ov »Translate« s temi dodatnimi parametri: {options}</translation>
  </message>
  <message>
   <location filename="../reports/measuring/error_parts.py" />
   <source>What the possible terrains are made of</source>
   <translation>Iz česa so sestavljeni možni tereni</translation>
  </message>
  <message>
   <location filename="../reports/measuring/error_parts.py" />
   <source>the shift that is likeliest beside the other parts, {across} and {along}</source>
   <translation>zamik, ki je ob drugih delih najverjetnejši, {across} in {along}</translation>
  </message>
  <message>
   <location filename="../reports/measuring/error_parts.py" />
   <source>an error that changes by {share} of the height</source>
   <translation>napako, ki se spreminja za {share} višine</translation>
  </message>
  <message>
   <location filename="../reports/measuring/error_parts.py" />
   <source>about {share} of the finest relief, which is error</source>
   <translation>približno {share} najdrobnejšega reliefa, kar je napaka</translation>
  </message>
  <message>
   <location filename="../reports/measuring/error_parts.py" />
   <source>What is simulated has an sd of {sd} {unit}.</source>
   <translation>Sd simuliranega dela je {sd} {unit}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/error_parts.py" />
   <source>Slopes, views and the other analyses first take out the bias, and these: {parts}.</source>
   <translation>Analize naklona in vidnosti ter druge analize najprej odstranijo sistematično napako in še: {parts}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/error_parts.py" />
   <source>Single cells</source>
   <translation>Posamezne celice</translation>
  </message>
  <message>
   <location filename="../reports/measuring/error_parts.py" />
   <source>seen</source>
   <translation>opaženo</translation>
  </message>
  <message>
   <location filename="../reports/measuring/error_parts.py" />
   <source>assumed</source>
   <translation>privzeto</translation>
  </message>
  <message>
   <location filename="../reports/measuring/error_parts.py" />
   <source>Scale</source>
   <translation>Merilo</translation>
  </message>
  <message>
   <location filename="../reports/measuring/error_parts.py" />
   <source>Share of the variance</source>
   <translation>Delež variance</translation>
  </message>
  <message>
   <location filename="../reports/measuring/error_parts.py" />
   <source>Seen or assumed</source>
   <translation>Opaženo ali privzeto</translation>
  </message>
  <message>
   <location filename="../reports/measuring/error_parts.py" />
   <source>The simulated error by scale. Short scales decide slopes and views, long ones volumes.</source>
   <translation>Simulirana napaka po merilih. Kratke razdalje odločajo o naklonih in vidnosti, dolge pa o prostorninah.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/error_parts.py" />
   <source>The data show the scales from {shortest} to {longest}.</source>
   <translation>Podatki kažejo merila od {shortest} do {longest}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/error_parts.py" />
   <source>The points are too few to tell one scale from another.</source>
   <translation>Točk je premalo, da bi merila ločili med seboj.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/error_parts.py" />
   <source>Any others are assumed to behave as on the real DTMs that we have measured.</source>
   <translation>Za vsa druga se privzame, da se obnašajo kot na resničnih DMR, ki smo jih izmerili.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/error_parts.py" />
   <source>σ itself is known to about ±{share}, and each run draws it anew.</source>
   <translation>Sam σ je znan na približno ±{share} in se v vsaki ponovitvi izžreba na novo.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/error_parts.py" />
   <source>To see the shorter scales, plan small clusters with “Control network design”.</source>
   <translation>Da zajamete še krajše razdalje, z algoritmom »Načrt kontrolne mreže« načrtujte majhne gruče.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/error_parts.py" />
   <source>Large errors are more common than under a normal distribution, and are simulated so.</source>
   <translation>Velike napake so pogostejše kot pri normalni porazdelitvi in se tako tudi simulirajo.</translation>
  </message>
  <message>
   <location filename="../reports/parts/frame.py" />
   <source>Input</source>
   <translation>Vhod</translation>
  </message>
  <message>
   <location filename="../reports/parts/frame.py" />
   <source>Parameter</source>
   <translation>Parameter</translation>
  </message>
  <message>
   <location filename="../reports/parts/frame.py" />
   <source>How to reproduce this</source>
   <translation>Kako to ponoviti</translation>
  </message>
  <message>
   <location filename="../reports/parts/frame.py" />
   <source>{distance} west</source>
   <translation>{distance} proti zahodu</translation>
  </message>
  <message>
   <location filename="../reports/parts/frame.py" />
   <source>{distance} east</source>
   <translation>{distance} proti vzhodu</translation>
  </message>
  <message>
   <location filename="../reports/parts/frame.py" />
   <source>{distance} south</source>
   <translation>{distance} proti jugu</translation>
  </message>
  <message>
   <location filename="../reports/parts/frame.py" />
   <source>{distance} north</source>
   <translation>{distance} proti severu</translation>
  </message>
  <message>
   <location filename="../reports/parts/runs.py" />
   <source>Interval</source>
   <translation>Interval</translation>
  </message>
  <message>
   <location filename="../reports/parts/runs.py" />
   <source>On the DTM as it is</source>
   <translation>Na DMR, kakršen je</translation>
  </message>
  <message>
   <location filename="../reports/parts/runs.py" />
   <source>Runs</source>
   <translation>Ponovitve</translation>
  </message>
  <message>
   <location filename="../reports/parts/runs.py" />
   <source>The result on each possible terrain.</source>
   <translation>Rezultat na vsakem možnem terenu.</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Where to measure</source>
   <translation>Kje meriti</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>How many points</source>
   <translation>Koliko točk</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>How accurately</source>
   <translation>Kako natančno</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>The existing points are enough: no new ones are needed.</source>
   <translation>Obstoječe točke zadoščajo: nove niso potrebne.</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Measure {count} new points, each with a σ of at most {limit}.</source>
   <translation>Število novih točk, ki jih je treba izmeriti: {count}, vsako s σ največ {limit}.</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>They are placed to improve the DTM, not to check it.</source>
   <translation>Postavljene so za izboljšavo DMR, ne za njegovo kontrolo.</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>The survey will give the DTM's mean error to ±{mean} at {confidence} confidence, and its σ with a standard error of {sigma}.</source>
   <translation>Izmera bo dala povprečno napako DMR na ±{mean} pri stopnji zaupanja {confidence}, njegov σ pa s standardno napako {sigma}.</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>That falls short of the wanted reliability.</source>
   <translation>To ne dosega želene zanesljivosti.</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Layout: {layout}. Usable ground: {area}.</source>
   <translation>Razporeditev: {layout}. Uporaben teren: {area}.</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Stratum</source>
   <translation>Stratum</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Share of the area</source>
   <translation>Delež površine</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Share of the points</source>
   <translation>Delež točk</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Small strata get more than their share, so that each can be judged. Overall statistics lean towards them: give “stratum” as the group field of the assessment, and read them group by group.</source>
   <translation>Majhni stratumi dobijo več od svojega deleža, da je mogoče presoditi vsakega. Skupna statistika se nagiba k njim: v oceni točnosti podajte »stratum« kot polje skupine in jo berite po skupinah.</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Share of the points in the emptiest quadrant</source>
   <translation>Delež točk v najbolj praznem kvadrantu</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Median distance to the nearest point (m)</source>
   <translation>Mediana razdalje do najbližje točke (m)</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Clusters</source>
   <translation>Gruče</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Distance within a cluster (m)</source>
   <translation>Razdalja znotraj gruče (m)</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Close pairs</source>
   <translation>Bližnji pari</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Distance within a pair (m)</source>
   <translation>Razdalja znotraj para (m)</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>The FGDC's guide is for rectangular areas, and its spacing leaves room for only about 30 points.</source>
   <translation>Smernica FGDC je za pravokotna območja, njen razmik pa pušča prostor le za približno 30 točk.</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>This plan</source>
   <translation>Ta načrt</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>FGDC guide</source>
   <translation>Smernica FGDC</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Wanted reliability (% of σ)</source>
   <translation>Želena zanesljivost (% od σ)</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Points needed if errors are independent</source>
   <translation>Potrebnih točk pri neodvisnih napakah</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>out of reach</source>
   <translation>nedosegljivo</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Points needed with correlated errors</source>
   <translation>Potrebnih točk pri koreliranih napakah</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Points in the network</source>
   <translation>Točk v mreži</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Worth as many independent points as</source>
   <translation>Vredne toliko neodvisnih točk</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Worth of a survey of every spot</source>
   <translation>Vrednost izmere vsakega mesta</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Achieved reliability (% of σ)</source>
   <translation>Dosežena zanesljivost (% od σ)</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>The reliability of the mean is half the width of its confidence interval; that of σ is its standard error. Smaller is better.</source>
   <translation>Zanesljivost povprečja je polovica širine njegovega intervala zaupanja; zanesljivost σ je njegova standardna napaka. Manjše je boljše.</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Nearby points share their error, so each adds less than an independent one would. These figures are for the process that made the DTM, of which this area is one sample.</source>
   <translation>Bližnje točke si delijo napako, zato vsaka prispeva manj kot neodvisna. Te številke veljajo za postopek, s katerim je DMR nastal, to območje pa je en njegov vzorec.</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Errors are taken to be independent. If they stay alike over more than the spacing of the points, the survey is less reliable than this: enter a correlation length to see by how much.</source>
   <translation>Napake veljajo za neodvisne. Če ostanejo podobne dlje od razmika točk, je izmera manj zanesljiva: vnesite korelacijsko dolžino, da vidite, za koliko.</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Independent errors</source>
   <translation>Neodvisne napake</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Correlated, simple random</source>
   <translation>Korelirane, enostavno naključno</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Wanted</source>
   <translation>Želeno</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>What more or fewer points would give.</source>
   <translation>Kaj bi dalo več ali manj točk.</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>A survey with a σ of up to {limit} costs these points no reliability.</source>
   <translation>Izmera s σ do {limit} ne zmanjša zanesljivosti teh točk.</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Yours, with {sigma}, allows a reliability of σ of {floor} at best.</source>
   <translation>Vaša, s {sigma}, dopušča zanesljivost σ v najboljšem primeru {floor}.</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>One with {sigma}, a third of the DTM's, would allow only {floor}.</source>
   <translation>Izmera s {sigma}, tretjino σ DMR, bi dopustila le {floor}.</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>ASPRS's number is for open ground and grows with the area, here {area}. It asks for 30 further points in vegetation, and for a survey twice as accurate as the DTM's target.</source>
   <translation>Število po ASPRS velja za odprt teren in narašča s površino, ki je tu {area}. Standard zahteva še 30 točk na poraščenih tleh in izmero, dvakrat natančnejšo od cilja za DMR.</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Points needed</source>
   <translation>Potrebne točke</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>The plan has enough</source>
   <translation>Načrt jih ima dovolj</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>Margin of the mean</source>
   <translation>Meja napake povprečja</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>Kriging sd at the worst point</source>
   <translation>Sd krigiranja v najslabši točki</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>Variogram: {model}.</source>
   <translation>Variogram: {model}.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>Points in the area of {area}: {count}.</source>
   <translation>Točk na površini {area}: {count}.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>Outside the outermost points the error is larger. Add points along the boundary.</source>
   <translation>Zunaj skrajnih točk je napaka večja. Dodajte točke vzdolž meje.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>A square grid with a spacing of {spacing} m gives the mean of the area to within {target}, with a confidence of {confidence}.</source>
   <translation>Kvadratna mreža z razmikom {spacing} m da povprečje območja znotraj {target} pri stopnji zaupanja {confidence}.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>A square grid with a spacing of {spacing} m keeps the kriging sd between its points within {target}.</source>
   <translation>Kvadratna mreža z razmikom {spacing} m ohranja sd krigiranja med svojimi točkami znotraj {target}.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>Target</source>
   <translation>Cilj</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>Where the curve is flat, denser points gain little.</source>
   <translation>Kjer je krivulja položna, gostejše točke prinesejo malo.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>Points, roughly</source>
   <translation>Točk, približno</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>Points per km²</source>
   <translation>Točk na km²</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>The points, in metres east and north of the middle of the area.</source>
   <translation>Točke, v metrih vzhodno in severno od sredine območja.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/agreement.py" />
   <source>In each cell, an F test at 99 % compares the analytical variance with that of the {runs} runs. They agree unless the analytical one is over {above} times the simulated one, or the simulated one over {below} times the analytical one.</source>
   <translation>V vsaki celici test F pri 99 % primerja analitično varianco z varianco ponovitev (n = {runs}). Ujemata se, razen če je razmerje med analitično in simulirano večje od {above} ali razmerje med simulirano in analitično večje od {below}.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/agreement.py" />
   <source>Shares of the cells. A right formula agrees in about 98 %, or in fewer where the result is far from normal, as the aspect of gentle ground is. More runs make the test stricter.</source>
   <translation>Deleži celic. Pravilna formula se ujema v približno 98 % ali v manj, kjer je rezultat daleč od normalne porazdelitve, kot je ekspozicija položnega terena. Z več ponovitvami je test strožji.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/agreement.py" />
   <source>Analytical method</source>
   <translation>Analitična metoda</translation>
  </message>
  <message>
   <location filename="../reports/propagating/agreement.py" />
   <source>Agrees</source>
   <translation>Se ujema</translation>
  </message>
  <message>
   <location filename="../reports/propagating/agreement.py" />
   <source>Is larger</source>
   <translation>Je večja</translation>
  </message>
  <message>
   <location filename="../reports/propagating/agreement.py" />
   <source>Is smaller</source>
   <translation>Je manjša</translation>
  </message>
  <message>
   <location filename="../reports/propagating/agreement.py" />
   <source>Formula against simulation (F test)</source>
   <translation>Formula v primerjavi s simulacijo (test F)</translation>
  </message>
  <message>
   <location filename="../reports/propagating/aspect.py" />
   <source>Probability of facing {start:g}°–{end:g}°</source>
   <translation>Verjetnost usmerjenosti v {start:g}°–{end:g}°</translation>
  </message>
  <message>
   <location filename="../reports/propagating/curvature.py" />
   <source>Share of cells</source>
   <translation>Delež celic</translation>
  </message>
  <message>
   <location filename="../reports/propagating/curvature.py" />
   <source>Mean probability</source>
   <translation>Povprečna verjetnost</translation>
  </message>
  <message>
   <location filename="../reports/propagating/curvature.py" />
   <source>The landform that most of the simulated terrains have.</source>
   <translation>Reliefna oblika, ki jo ima največ simuliranih terenov.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/derivatives.py" />
   <source>Maps, plots and shares of cells use one cell in {count}; means and areas use all.</source>
   <translation>Karte, grafi in deleži celic uporabljajo eno od {count} celic; povprečja in površine uporabljajo vse.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/derivatives.py" />
   <source>Where it is uncertain</source>
   <translation>Kje je negotovo</translation>
  </message>
  <message>
   <location filename="../reports/propagating/derivatives.py" />
   <source>Almost surely (0.95 or more)</source>
   <translation>Skoraj gotovo (0.95 ali več)</translation>
  </message>
  <message>
   <location filename="../reports/propagating/derivatives.py" />
   <source>In doubt</source>
   <translation>Dvomljivo</translation>
  </message>
  <message>
   <location filename="../reports/propagating/derivatives.py" />
   <source>Almost surely not (0.05 or less)</source>
   <translation>Skoraj gotovo ne (0.05 ali manj)</translation>
  </message>
  <message>
   <location filename="../reports/propagating/derivatives.py" />
   <source>Expected area: {likely} of {whole}.</source>
   <translation>Pričakovana površina: {likely} od {whole}.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/derivatives.py" />
   <source>Probability</source>
   <translation>Verjetnost</translation>
  </message>
  <message>
   <location filename="../reports/propagating/derivatives.py" />
   <source>Verdict</source>
   <translation>Presoja</translation>
  </message>
  <message>
   <location filename="../reports/propagating/derivatives.py" />
   <source>The first-order formula of the textbooks is more than 10 % off the exact spread in {share} of the cells. It fails where the gradient is not large against its own error.</source>
   <translation>Učbeniška formula prvega reda v {share} celic odstopa od eksaktne razpršenosti za več kot 10 %. Odpove tam, kjer gradient ni velik v primerjavi s svojo napako.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/derivatives.py" />
   <source>Red: the first order overstates the uncertainty. Blue: it understates it.</source>
   <translation>Rdeče: prvi red negotovost preceni. Modro: podceni jo.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/derivatives.py" />
   <source>First order against exact (%)</source>
   <translation>Prvi red glede na eksaktno (%)</translation>
  </message>
  <message>
   <location filename="../reports/propagating/derivatives.py" />
   <source>Where first order and exact disagree</source>
   <translation>Kje se prvi red in eksaktna rešitev razhajata</translation>
  </message>
  <message>
   <location filename="../reports/propagating/propagation.py" />
   <source>Runs: {runs:,}. An sd is then known to about ±{share}, and a probability to ±{error:.3f} or better (one standard error).</source>
   <translation>Ponovitev: {runs:,}. Sd je tedaj znan na približno ±{share}, verjetnost pa na ±{error:.3f} ali bolje (ena standardna napaka).</translation>
  </message>
  <message>
   <location filename="../reports/propagating/propagation.py" />
   <source>Mean over all cells</source>
   <translation>Povprečje vseh celic</translation>
  </message>
  <message>
   <location filename="../reports/propagating/propagation.py" />
   <source>Were there enough runs?</source>
   <translation>Ali je bilo dovolj ponovitev?</translation>
  </message>
  <message>
   <location filename="../reports/propagating/propagation.py" />
   <source>Maps</source>
   <translation>Karte</translation>
  </message>
  <message>
   <location filename="../reports/propagating/propagation.py" />
   <source>Uncertainty of “{name}”</source>
   <translation>Negotovost rezultata »{name}«</translation>
  </message>
  <message>
   <location filename="../reports/propagating/propagation.py" />
   <source>The DTM's error makes “{name}” uncertain by {sd} in the average cell (one standard deviation).</source>
   <translation>Zaradi napake DMR ima »{name}« v povprečni celici negotovost {sd} (en standardni odklon).</translation>
  </message>
  <message>
   <location filename="../reports/propagating/propagation.py" />
   <source>“{name}” is {mean} ± {sd}, and with {confidence} probability between {lower} and {upper}.</source>
   <translation>»{name}« znaša {mean} ± {sd}, z verjetnostjo {confidence} pa je med {lower} in {upper}.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/propagation.py" />
   <source>The probability that it is above {threshold:.10g} is {probability:.2f}.</source>
   <translation>Verjetnost, da je nad {threshold:.10g}, je {probability:.2f}.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/propagation.py" />
   <source>How much each cell varies between runs.</source>
   <translation>Koliko se vsaka celica spreminja med ponovitvami.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/propagation.py" />
   <source>The probability that the result is above {threshold:.10g}.</source>
   <translation>Verjetnost, da je rezultat nad {threshold:.10g}.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/propagation.py" />
   <source>Mean of the runs</source>
   <translation>Povprečje ponovitev</translation>
  </message>
  <message>
   <location filename="../reports/propagating/propagation.py" />
   <source>The result on the DTM as it is lies outside most of the runs. The error does not only spread this result but shifts it, through a bias or because the possible terrains are rougher than the DTM.</source>
   <translation>Rezultat na nespremenjenem DMR leži zunaj večine ponovitev. Napaka tega rezultata ne le razprši, ampak ga tudi premakne, zaradi sistematične napake ali ker so možni tereni bolj hrapavi od DMR.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/sentences.py" />
   <source>The slope of this DTM is uncertain by {spread} on average (one standard deviation).</source>
   <translation>Negotovost naklona tega DMR je v povprečju {spread} (en standardni odklon).</translation>
  </message>
  <message>
   <location filename="../reports/propagating/sentences.py" />
   <source>About {share} of the area is steeper than {limit}; for {doubt} of the cells the DTM cannot tell.</source>
   <translation>Približno {share} površine je strmejše od {limit}; za {doubt} celic tega iz DMR ni mogoče reči.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/sentences.py" />
   <source>The aspect of this DTM is uncertain by {spread}° on average. In {share} of the cells the deviation is under 22.5°, enough to name one of eight compass directions.</source>
   <translation>Negotovost ekspozicije tega DMR je v povprečju {spread}°. V {share} celic je odklon pod 22.5°, kar zadošča za določitev ene od osmih strani neba.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/sentences.py" />
   <source>About {share} of the area faces the sector; for {doubt} of the cells the DTM cannot tell.</source>
   <translation>Približno {share} površine je obrnjene v sektor; za {doubt} celic tega iz DMR ni mogoče reči.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/sentences.py" />
   <source>{curvature} is uncertain by {spread} {unit} on average.</source>
   <translation>{curvature} je v povprečju negotova za {spread} {unit}.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/sentences.py" />
   <source>{curvature} is uncertain by {spread} {unit} on average, against a typical size of {size} {unit}. The DTM can tell convex from concave in {share} of the cells.</source>
   <translation>{curvature} je v povprečju negotova za {spread} {unit}, pri značilni velikosti {size} {unit}. DMR loči konveksno od konkavnega v {share} celic.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/sentences.py" />
   <source>With no height error, {area} is visible: {share} of the ground in range.</source>
   <translation>Brez višinske napake je vidno {area}: {share} terena v dosegu.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/sentences.py" />
   <source>About {mean} is visible, and with {confidence} probability between {lower} and {upper}. Of the ground in range, {seen} is surely seen, {hidden} is surely hidden and {doubt} is in doubt.</source>
   <translation>Vidno je približno {mean}, z verjetnostjo {confidence} pa med {lower} in {upper}. Od terena v dosegu je {seen} gotovo vidnega, {hidden} gotovo skritega in {doubt} dvomljivega.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/slope.py" />
   <source>Probability of slope above {limit}</source>
   <translation>Verjetnost naklona nad {limit}</translation>
  </message>
  <message>
   <location filename="../reports/propagating/slope.py" />
   <source>Lines are medians, and bands hold 90 % of the cells. Grey bars show how common each slope is.</source>
   <translation>Črte so mediane, pasovi pa zajemajo 90 % celic. Sivi stolpci kažejo, kako pogost je posamezen naklon.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/slope.py" />
   <source>Uncertainty against slope</source>
   <translation>Negotovost glede na naklon</translation>
  </message>
  <message>
   <location filename="../reports/propagating/viewshed.py" />
   <source>Where it is seen</source>
   <translation>Kje je vidno</translation>
  </message>
  <message>
   <location filename="../reports/propagating/viewshed.py" />
   <source>Visible area</source>
   <translation>Vidna površina</translation>
  </message>
  <message>
   <location filename="../reports/propagating/viewshed.py" />
   <source>The probability of being seen by at least one observer (triangles), over the relief.</source>
   <translation>Verjetnost, da mesto vidi vsaj en opazovalec (trikotniki), prek reliefa.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/viewshed.py" />
   <source>How far above the ground a target must be, to be seen with {confidence} probability.</source>
   <translation>Kako visoko nad terenom mora biti cilj, da je viden z verjetnostjo {confidence}.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/viewshed.py" />
   <source>Surely seen (probability {high} or more)</source>
   <translation>Gotovo vidno (verjetnost {high} ali več)</translation>
  </message>
  <message>
   <location filename="../reports/propagating/viewshed.py" />
   <source>Surely hidden (probability {low} or less)</source>
   <translation>Gotovo skrito (verjetnost {low} ali manj)</translation>
  </message>
  <message>
   <location filename="../reports/propagating/viewshed.py" />
   <source>All ground in range</source>
   <translation>Ves teren v dosegu</translation>
  </message>
  <message>
   <location filename="../reports/propagating/viewshed.py" />
   <source>Share</source>
   <translation>Delež</translation>
  </message>
  <message>
   <location filename="../reports/propagating/viewshed.py" />
   <source>Visible area ({unit})</source>
   <translation>Vidna površina ({unit})</translation>
  </message>
  <message>
   <location filename="../reports/propagating/viewshed.py" />
   <source>Less is seen on average than on the DTM as it is. That is usual: ground that is rougher than the DTM hides more than it reveals, most of all from a low observer.</source>
   <translation>V povprečju je vidnega manj kot na nespremenjenem DMR. To je običajno: teren, ki je bolj hrapav od DMR, več skrije kot razkrije, najbolj nizkemu opazovalcu.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/viewshed.py" />
   <source>Tolerance</source>
   <translation>Toleranca</translation>
  </message>
  <message>
   <location filename="../reports/propagating/viewshed.py" />
   <source>Largest standard error</source>
   <translation>Največja standardna napaka</translation>
  </message>
  <message>
   <location filename="../reports/propagating/viewshed.py" />
   <source>Runs: {runs:,}. No probability has a standard error above {error:.3f}.</source>
   <translation>Ponovitev: {runs:,}. Nobena verjetnost nima standardne napake nad {error:.3f}.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/viewshed.py" />
   <source>Left: the mean area as runs are added, with two standard errors. Right: the standard error of the most doubtful cell's probability.</source>
   <translation>Levo: povprečna površina ob dodajanju ponovitev, z dvema standardnima napakama. Desno: standardna napaka verjetnosti najbolj dvomljive celice.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/comparison.py" />
   <source>The surfaces</source>
   <translation>Ploskve</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/comparison.py" />
   <source>The errors of the best method</source>
   <translation>Napake najboljše metode</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/comparison.py" />
   <source>Each method was fitted to {count:,} points and predicted {checks:,} check points.</source>
   <translation>Vsaka metoda je bila prilagojena točkam (n = {count:,}) in je napovedala kontrolne točke (n = {checks:,}).</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/comparison.py" />
   <source>The {count:,} points were split at random into {folds} folds. Each fold was predicted by a fit to the others.</source>
   <translation>Točke (n = {count:,}) so bile naključno razdeljene na podmnožice (k = {folds}). Vsaka podmnožica je bila napovedana iz drugih.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/comparison.py" />
   <source>Each of the {count:,} points was predicted by a fit to all the others.</source>
   <translation>Vsaka točka (n = {count:,}) je bila napovedana iz vseh drugih.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/comparison.py" />
   <source>The {count:,} points were split into {folds} folds of spatial blocks. Each fold was predicted by a fit to the others, across the gaps.</source>
   <translation>Točke (n = {count:,}) so bile razdeljene na podmnožice prostorskih blokov (k = {folds}). Vsaka podmnožica je bila napovedana iz drugih, čez vrzeli.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/comparison.py" />
   <source>The {count:,} points were split into {folds} folds, with those that lie together in the same one. Each fold was predicted from the others.</source>
   <translation>Točke (n = {count:,}) so bile razdeljene v podmnožice (k = {folds}), tako da so tiste, ki ležijo skupaj, v isti. Vsaka podmnožica je bila napovedana iz drugih.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/comparison.py" />
   <source>Shorter is better. Blue: the best method, and those that do not really differ from it.</source>
   <translation>Krajše je boljše. Modro: najboljša metoda in tiste, ki se od nje v resnici ne razlikujejo.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/comparison.py" />
   <source>Standardised RMSE</source>
   <translation>Standardizirani RMSE</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/comparison.py" />
   <source>Time (s)</source>
   <translation>Čas (s)</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/comparison.py" />
   <source>Error is predicted − measured. In bold: an RMSE within 1 % of the best, or within 25 % if the gap may be chance (p ≥ 0.05). Kriging's standardised RMSE is near 1 if its own sd can be trusted. The time is that of the whole test.</source>
   <translation>Napaka je napovedano − izmerjeno. Krepko: RMSE znotraj 1 % od najboljšega ali znotraj 25 %, če je razlika lahko naključna (p ≥ 0.05). Standardizirani RMSE krigiranja je blizu 1, če je njegovemu sd mogoče zaupati. Čas velja za celoten preizkus.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/comparison.py" />
   <source>RMSE {rmse}, {seconds} s</source>
   <translation>RMSE {rmse}, {seconds} s</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/comparison.py" />
   <source>Each method on all the points, best first, with its time to make these {columns} × {rows} cells. Look for facets, steps and bull's-eyes. Each relief is scaled on its own.</source>
   <translation>Vsaka metoda na vseh točkah, najboljša prva, s časom za izdelavo teh {columns} × {rows} celic. Iščite ploskvice, stopnice in koncentrične kroge. Vsak relief ima svojo lestvico.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/comparison.py" />
   <source>Predicted</source>
   <translation>Napovedano</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/comparison.py" />
   <source>Predicted − measured</source>
   <translation>Napovedano − izmerjeno</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/comparison.py" />
   <source>“{method}” at the points that were held out.</source>
   <translation>»{method}« na izločenih točkah.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/fractal.py" />
   <source>The fractal dimension is {dimension:.2f} at scales from {smallest} to {largest} m.</source>
   <translation>Fraktalna dimenzija je {dimension:.2f} pri merilih od {smallest} do {largest} m.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/fractal.py" />
   <source>A smooth surface has 2, and pure noise 3.</source>
   <translation>Gladka ploskev ima 2, čisti šum 3.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/fractal.py" />
   <source>Semivariance</source>
   <translation>Semivarianca</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/fractal.py" />
   <source>The dimension is 3 minus half the slope of the line.</source>
   <translation>Dimenzija je 3 minus polovica naklona premice.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/fractal.py" />
   <source>A smooth line has 1, and one that fills the plane 2.</source>
   <translation>Gladka linija ima 1, tista, ki zapolni ravnino, pa 2.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/fractal.py" />
   <source>Box size (m)</source>
   <translation>Velikost kvadrata (m)</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/fractal.py" />
   <source>Boxes</source>
   <translation>Kvadrati</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/fractal.py" />
   <source>The dimension is minus the slope of the line.</source>
   <translation>Dimenzija je naklon premice z nasprotnim predznakom.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/fractal.py" />
   <source>The dimension is {shorter:.2f} over the shorter half of the scales and {longer:.2f} over the longer.</source>
   <translation>Dimenzija je {shorter:.2f} v krajši polovici meril in {longer:.2f} v daljši.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/fractal.py" />
   <source>So one dimension does not fit all scales: always quote it with its range.</source>
   <translation>Ena dimenzija torej ne ustreza vsem merilom: vedno jo navedite z razponom.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/fractal.py" />
   <source>The fit</source>
   <translation>Prileganje</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/kriging.py" />
   <source>Kriging of “{field}”</source>
   <translation>Krigiranje polja »{field}«</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/kriging.py" />
   <source>No point has another within the search radius, so the result could not be checked.</source>
   <translation>Nobena točka nima druge znotraj polmera iskanja, zato rezultata ni bilo mogoče preveriti.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/kriging.py" />
   <source>All points have the same value, so the variogram is 0 and the surface is level.</source>
   <translation>Vse točke imajo isto vrednost, zato je variogram 0, ploskev pa ravna.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/kriging.py" />
   <source>Estimated from the other points, a point is missed by {rmse} (RMSE); kriging explains {share} of the variance. The errors are {ratio} times the size that the kriging sd expects.</source>
   <translation>Ocena iz drugih točk točko zgreši za {rmse} (RMSE); krigiranje pojasni {share} variance. Napake so {ratio}-kratnik tistega, kar pričakuje sd krigiranja.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/kriging.py" />
   <source>The estimates, and the standard deviation of their error.</source>
   <translation>Ocene in standardni odklon njihove napake.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/kriging.py" />
   <source>Observed</source>
   <translation>Opazovano</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/kriging.py" />
   <source>Error ÷ kriging sd</source>
   <translation>Napaka ÷ sd krigiranja</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/kriging.py" />
   <source>Each point estimated from the others. If the sd is right, the bars follow the curve.</source>
   <translation>Vsaka točka, ocenjena iz drugih. Če je sd pravilen, stolpci sledijo krivulji.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/kriging.py" />
   <source>RMSE ÷ sd of the values</source>
   <translation>RMSE ÷ sd vrednosti</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/kriging.py" />
   <source>Correlation</source>
   <translation>Korelacija</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/kriging.py" />
   <source>The last two rows are of the logarithms.</source>
   <translation>Zadnji dve vrstici veljata za logaritme.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/kriging.py" />
   <source>Measure</source>
   <translation>Mera</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/kriging.py" />
   <source>Ideal</source>
   <translation>Idealno</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/kriging.py" />
   <source>The variogram of the values, less any drift, with the model as a line.</source>
   <translation>Variogram vrednosti, brez morebitnega drifta, z modelom kot črto.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/trend.py" />
   <source>Nearby residuals are alike. The F tests assume that they are not, and so favour too high a degree. “Kriging” can map what the trend leaves.</source>
   <translation>Bližnja odstopanja so si podobna. Testi F predpostavljajo, da si niso, zato se nagibajo k previsoki stopnji. »Krigiranje« lahko kartira, kar ostane po trendu.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/trend.py" />
   <source>Choice of degree</source>
   <translation>Izbira stopnje</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/trend.py" />
   <source>Trend and residuals</source>
   <translation>Trend in odstopanja</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/trend.py" />
   <source>Equation</source>
   <translation>Enačba</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/trend.py" />
   <source>“{field}” shows no trend up to degree {degree}, so the surface is its mean.</source>
   <translation>Polje »{field}« do stopnje {degree} ne kaže trenda, zato je ploskev njegovo povprečje.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/trend.py" />
   <source>A trend of degree {degree} explains {share} of the variance of “{field}”, and leaves residuals with a standard deviation of {sd}.</source>
   <translation>Trend stopnje {degree} pojasni {share} variance polja »{field}« in pusti odstopanja s standardnim odklonom {sd}.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/trend.py" />
   <source>It rises by {rise} per kilometre towards azimuth {azimuth:.0f}°.</source>
   <translation>Narašča za {rise} na kilometer proti azimutu {azimuth:.0f}°.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/trend.py" />
   <source>Sd of residuals</source>
   <translation>Sd odstopanj</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/trend.py" />
   <source>F of the step</source>
   <translation>F koraka</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/trend.py" />
   <source>The first F compares a degree with the mean, the second with the degree below. A degree is accepted if it beats the last one accepted with p &lt; {significance:g}. The degree used is in bold.</source>
   <translation>Prvi F primerja stopnjo s povprečjem, drugi z nižjo stopnjo. Stopnja je sprejeta, če prekaša zadnjo sprejeto s p &lt; {significance:g}. Uporabljena stopnja je krepka.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/trend.py" />
   <source>Value − trend</source>
   <translation>Vrednost − trend</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/trend.py" />
   <source>Left: the trend, which means little away from the points. Right: what it leaves.</source>
   <translation>Levo: trend, ki daleč od točk pomeni malo. Desno: kar ostane po njem.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/trend.py" />
   <source>The trend of “{field}” is the sum of these terms, where u and v are kilometres east and north of x = {x:.10g}, y = {y:.10g}.</source>
   <translation>Trend polja »{field}« je vsota teh členov, kjer sta u in v kilometri vzhodno in severno od x = {x:.10g}, y = {y:.10g}.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/trend.py" />
   <source>Term</source>
   <translation>Člen</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/trend.py" />
   <source>Coefficient</source>
   <translation>Koeficient</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/variogram.py" />
   <source>Azimuth (°)</source>
   <translation>Azimut (°)</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/variogram.py" />
   <source>Pairs</source>
   <translation>Pari</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/variogram.py" />
   <source>all</source>
   <translation>vse</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/variogram.py" />
   <source>Variogram of “{field}”</source>
   <translation>Variogram polja »{field}«</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/variogram.py" />
   <source>Misfit</source>
   <translation>Neujemanje</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/variogram.py" />
   <source>The misfit is the model's distance from the empirical values. The RMSE comes from kriging points from their 16 nearest neighbours; divided by the kriging sd, it should be near 1.</source>
   <translation>Neujemanje je oddaljenost modela od eksperimentalnih vrednosti. RMSE izhaja iz krigiranja točk iz njihovih 16 najbližjih sosedov; deljen s sd krigiranja naj bo blizu 1.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/variogram.py" />
   <source>The model was fitted to the points themselves by likelihood, so it need not follow the classes.</source>
   <translation>Model je bil z metodo največjega verjetja prilagojen točkam samim, zato mu ni treba slediti razredom.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/variogram.py" />
   <source>Of the models that predict about as well as the best, the simplest that fits closely was taken.</source>
   <translation>Med modeli, ki napovedujejo približno tako dobro kot najboljši, je vzet najenostavnejši, ki se dobro prilega.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/variogram.py" />
   <source>Near points are no more alike than distant ones: the variogram is flat.</source>
   <translation>Bližnje točke si niso bolj podobne od oddaljenih: variogram je raven.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/variogram.py" />
   <source>Differences keep growing with distance, at least to the cutoff of {distance} m.</source>
   <translation>Razlike z razdaljo stalno rastejo, vsaj do mejne razdalje {distance} m.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/variogram.py" />
   <source>Values are alike up to about {distance} m apart; {share} of their variance is noise or finer detail.</source>
   <translation>Vrednosti so podobne do razdalje približno {distance} m; {share} njihove variance je šum ali drobnejše podrobnosti.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/variogram.py" />
   <source>Lag east (m)</source>
   <translation>Razmik proti vzhodu (m)</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/variogram.py" />
   <source>Lag north (m)</source>
   <translation>Razmik proti severu (m)</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/variogram.py" />
   <source>Left: all directions together, with the model as a line; larger dots have more pairs. Right: the variogram map. If its light middle is stretched, values stay alike longer in that direction.</source>
   <translation>Levo: vse smeri skupaj, z modelom kot črto; večje pike imajo več parov. Desno: karta variograma. Če je njena svetla sredina raztegnjena, vrednosti v tisti smeri dlje ostanejo podobne.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/variogram.py" />
   <source>Each direction, clockwise from north, with the model along it.</source>
   <translation>Vsaka smer, od severa v smeri urnega kazalca, z modelom vzdolž nje.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>The DTM</source>
   <translation>DMR</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>Its error</source>
   <translation>Njegova napaka</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>Terraces</source>
   <translation>Terase</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>From contours every {interval}, the DTM has an expected RMSE of {sigma}, if the lines are exact.</source>
   <translation>Pri plastnicah z ekvidistanco {interval} je pričakovani RMSE za DMR {sigma}, če so linije brez napake.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>From contours every {interval}, the DTM has an expected RMSE of {sigma}, their own error included.</source>
   <translation>Pri plastnicah z ekvidistanco {interval} je pričakovani RMSE za DMR {sigma}, vključno z njihovo lastno napako.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>Lines whose height does not fit their neighbours': {count:,} of {lines:,}.</source>
   <translation>Linij, katerih višina se ne ujema s sosednjimi: {count:,} od {lines:,}.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>Every line fits its neighbours.</source>
   <translation>Vsaka linija se ujema s sosednjimi.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>The DTM with its relief. Suspect lines are orange.</source>
   <translation>DMR s senčenim reliefom. Sumljive linije so oranžne.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>The DTM with its relief.</source>
   <translation>DMR s senčenim reliefom.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>Contour lines</source>
   <translation>Plastnice</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>Mean distance between lines</source>
   <translation>Povprečna razdalja med linijami</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>RMSE on the lines</source>
   <translation>RMSE na linijah</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>RMSE at lines left out, which doubles the interval</source>
   <translation>RMSE na izpuščenih linijah, pri podvojeni ekvidistanci</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>Expected RMSE between the lines</source>
   <translation>Pričakovani RMSE med linijami</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>Error of the contours</source>
   <translation>Napaka plastnic</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>Figure</source>
   <translation>Količina</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>The error is largest far from the lines, on gentle ground and where the lines are ragged.</source>
   <translation>Napaka je največja daleč od linij, na položnem terenu in tam, kjer so linije nazobčane.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>Each half of the levels was left out in turn, and predicted from the other. Those misses, scaled back to the true interval by a rule that was fitted on real terrains, give the map. The error model has {correlation}.</source>
   <translation>Izmenično je bila izpuščena ena polovica višinskih ravni in napovedana iz druge. Karto dajo ta odstopanja, preračunana na pravo ekvidistanco po pravilu, prilagojenem resničnim terenom. Model napake: {correlation}.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>The check cannot see a wrong label that still makes possible ground, such as a summit's last ring labelled as a pit.</source>
   <translation>Preverjanje ne odkrije napačno pripisane višine, ki še vedno da možen teren, na primer zadnjega obroča vrha, označenega kot kotanja.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>Feature</source>
   <translation>Element</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>Labelled</source>
   <translation>Pripisana</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>Suggested</source>
   <translation>Predlagana</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>The DTM has the suggested heights.</source>
   <translation>DMR ima predlagane višine.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>The DTM has the labelled heights.</source>
   <translation>DMR ima pripisane višine.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>{shown:,} of {count:,} suspects, numbered in the order of their layer.</source>
   <translation>Sumljive linije: {shown:,} od {count:,}, oštevilčene po vrstnem redu v sloju.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>Height above the nearest contour (intervals)</source>
   <translation>Višina nad najbližjo plastnico (ekvidistance)</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>Cells (%)</source>
   <translation>Celice (%)</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>Terraces at the contours would show as a spike at 0. A wide plain raises the bars near its height.</source>
   <translation>Terase ob plastnicah bi se pokazale kot konica pri 0. Široka ravnina zviša stolpce blizu svoje višine.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/heights.py" />
   <source>The offset</source>
   <translation>Višinski odmik</translation>
  </message>
  <message>
   <location filename="../reports/surveying/heights.py" />
   <source>Nothing has checked the grid. A global geoid such as EGM96 can be some decimetres off a country's levelling. Give benchmarks to measure that, and to correct it.</source>
   <translation>Mreža ni bila z ničimer preverjena. Globalni geoid, kot je EGM96, lahko od državnega nivelmana odstopa za nekaj decimetrov. Podajte reperje, da se to izmeri in popravi.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/heights.py" />
   <source>What this assumes</source>
   <translation>Predpostavke</translation>
  </message>
  <message>
   <location filename="../reports/surveying/heights.py" />
   <source>Heights converted: {count:,}, lowered by {mean} on average.</source>
   <translation>Pretvorjenih višin: {count:,}, v povprečju znižanih za {mean}.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/heights.py" />
   <source>Heights converted: {count:,}, raised by {mean} on average.</source>
   <translation>Pretvorjenih višin: {count:,}, v povprečju zvišanih za {mean}.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/heights.py" />
   <source>Expect an error of about {rmse} (RMSE) between the benchmarks.</source>
   <translation>Med reperji pričakujte napako približno {rmse} (RMSE).</translation>
  </message>
  <message>
   <location filename="../reports/surveying/heights.py" />
   <source>Benchmarks rejected as blunders: {bad:,}.</source>
   <translation>Reperjev, zavrnjenih kot grobe napake: {bad:,}.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/heights.py" />
   <source>not named</source>
   <translation>ni naveden</translation>
  </message>
  <message>
   <location filename="../reports/surveying/heights.py" />
   <source>Minimum</source>
   <translation>Minimum</translation>
  </message>
  <message>
   <location filename="../reports/surveying/heights.py" />
   <source>Maximum</source>
   <translation>Maksimum</translation>
  </message>
  <message>
   <location filename="../reports/surveying/heights.py" />
   <source>The offset is the height as given less the converted one.</source>
   <translation>Višinski odmik je podana višina minus pretvorjena.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/heights.py" />
   <source>Miss when left out</source>
   <translation>Odstopanje, ko je izpuščen</translation>
  </message>
  <message>
   <location filename="../reports/surveying/heights.py" />
   <source>Metres east</source>
   <translation>Metri proti vzhodu</translation>
  </message>
  <message>
   <location filename="../reports/surveying/heights.py" />
   <source>Metres north</source>
   <translation>Metri proti severu</translation>
  </message>
  <message>
   <location filename="../reports/surveying/heights.py" />
   <source>Triangles are benchmarks, ringed if blunders. Dots are the points, orange outside the benchmarks' hull.</source>
   <translation>Trikotniki so reperji; tisti z grobo napako so obkroženi. Pike so točke; zunaj ovojnice reperjev so oranžne.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/heights.py" />
   <source>Sd of the fit</source>
   <translation>Sd prileganja</translation>
  </message>
  <message>
   <location filename="../reports/surveying/heights.py" />
   <source>RMSE when one is left out</source>
   <translation>RMSE pri izpuščanju po enega</translation>
  </message>
  <message>
   <location filename="../reports/surveying/heights.py" />
   <source>Degree 0 is a constant, 1 a plane and 2 a curved surface. The one that is used is in bold.</source>
   <translation>Stopnja 0 je konstanta, 1 ravnina in 2 ukrivljena ploskev. Uporabljena je izpisana krepko.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/heights.py" />
   <source>Benchmark</source>
   <translation>Reper</translation>
  </message>
  <message>
   <location filename="../reports/surveying/heights.py" />
   <source>Used</source>
   <translation>Uporabljen</translation>
  </message>
  <message>
   <location filename="../reports/surveying/heights.py" />
   <source>No</source>
   <translation>Ne</translation>
  </message>
  <message>
   <location filename="../reports/surveying/heights.py" />
   <source>Yes</source>
   <translation>Da</translation>
  </message>
  <message>
   <location filename="../reports/surveying/heights.py" />
   <source>Each benchmark's offset less the one that the others predict, the largest first.</source>
   <translation>Višinski odmik vsakega reperja minus tisti, ki ga napovejo drugi; največji so prvi.</translation>
  </message>
  <message>
   <location filename="../reports/water/drainage.py" />
   <source>Streams</source>
   <translation>Vodotoki</translation>
  </message>
  <message>
   <location filename="../reports/water/drainage.py" />
   <source>Closed hollows</source>
   <translation>Zaprte kotanje</translation>
  </message>
  <message>
   <location filename="../reports/water/drainage.py" />
   <source>Catchment</source>
   <translation>Prispevno območje</translation>
  </message>
  <message>
   <location filename="../reports/water/drainage.py" />
   <source>The probability of draining to the outlet (triangle). The line is the catchment on the DTM as it is.</source>
   <translation>Verjetnost odtekanja v iztok (trikotnik). Črta je prispevno območje na DMR, kakršen je.</translation>
  </message>
  <message>
   <location filename="../reports/water/drainage.py" />
   <source>The outlet is snapped anew in each run, by {mean} on average and by {most} at most.</source>
   <translation>Iztok se v vsaki ponovitvi pripne na novo; premakne se v povprečju za {mean} in največ za {most}.</translation>
  </message>
  <message>
   <location filename="../reports/water/drainage.py" />
   <source>Surely drains to the outlet (probability {high} or more)</source>
   <translation>Gotovo odteka v iztok (verjetnost {high} ali več)</translation>
  </message>
  <message>
   <location filename="../reports/water/drainage.py" />
   <source>Catchment area ({unit})</source>
   <translation>Prispevna površina ({unit})</translation>
  </message>
  <message>
   <location filename="../reports/water/drainage.py" />
   <source>The probability of a stream. Where the line spreads into a pale band, the DTM cannot place it.</source>
   <translation>Verjetnost vodotoka. Kjer se črta razširi v bled pas, njegove lege iz DMR ni mogoče določiti.</translation>
  </message>
  <message>
   <location filename="../reports/water/drainage.py" />
   <source>Surely a stream (probability {high} or more)</source>
   <translation>Gotovo vodotok (verjetnost {high} ali več)</translation>
  </message>
  <message>
   <location filename="../reports/water/drainage.py" />
   <source>Closed hollows cover {plain} of the DTM as it is, and {mean} on average in the runs. Error makes small hollows on any gentle ground, so trust only those with a high probability.</source>
   <translation>Zaprte kotanje na DMR, kakršen je, pokrivajo {plain}, v ponovitvah pa v povprečju {mean}. Napaka ustvari majhne kotanje na vsakem položnem terenu, zato zaupajte le tistim z veliko verjetnostjo.</translation>
  </message>
  <message>
   <location filename="../reports/water/drainage.py" />
   <source>Surely a hollow (probability {high} or more)</source>
   <translation>Gotovo kotanja (verjetnost {high} ali več)</translation>
  </message>
  <message>
   <location filename="../reports/water/flood.py" />
   <source>The probability of flooding, over the relief. The line is the flood on the DTM as it is.</source>
   <translation>Verjetnost poplavljenosti na reliefu. Črta je poplava na DMR, kakršen je.</translation>
  </message>
  <message>
   <location filename="../reports/water/flood.py" />
   <source>Surely floods (probability {high} or more)</source>
   <translation>Gotovo poplavljeno (verjetnost {high} ali več)</translation>
  </message>
  <message>
   <location filename="../reports/water/flood.py" />
   <source>Where it floods</source>
   <translation>Kje poplavi</translation>
  </message>
  <message>
   <location filename="../reports/water/flood.py" />
   <source>Flooded area</source>
   <translation>Poplavljena površina</translation>
  </message>
  <message>
   <location filename="../reports/water/flood.py" />
   <source>Flooded area ({unit})</source>
   <translation>Poplavljena površina ({unit})</translation>
  </message>
  <message>
   <location filename="../reports/water/flood.py" />
   <source>This is still water, not a hydraulic model. Water is taken to fill all that it can reach, however narrow the way and however short the flood, so low ground far from the source floods too readily. The probabilities come from the error of the DTM and of the water level, not from how often that level is reached.</source>
   <translation>To je mirujoča voda, ne hidravlični model. Privzame se, da voda zalije vse, kar lahko doseže, naj bo prehod še tako ozek in poplava še tako kratka, zato je nizek teren daleč od izvora prehitro poplavljen. Verjetnosti izhajajo iz napake DMR in gladine vode, ne iz tega, kako pogosto je ta gladina dosežena.</translation>
  </message>
  <message>
   <location filename="../reports/water/flood.py" />
   <source>The water reaches no receptor in any run.</source>
   <translation>Voda v nobeni ponovitvi ne doseže nobenega objekta.</translation>
  </message>
  <message>
   <location filename="../reports/water/flood.py" />
   <source>Receptor</source>
   <translation>Objekt</translation>
  </message>
  <message>
   <location filename="../reports/water/flood.py" />
   <source>Share under water</source>
   <translation>Delež pod vodo</translation>
  </message>
  <message>
   <location filename="../reports/water/flood.py" />
   <source>The {shown:,} most at risk, of the {count:,} that flood in some run. Depths are at the deepest cell.</source>
   <translation>Najbolj ogroženi (n = {shown:,}) med objekti, poplavljenimi v vsaj eni ponovitvi (n = {count:,}). Globine veljajo za najglobljo celico.</translation>
  </message>
  <message>
   <location filename="../reports/water/sentences.py" />
   <source>With water at {level} and no error, {mean} floods.</source>
   <translation>Pri gladini {level} in brez napake je poplavljena površina {mean}.</translation>
  </message>
  <message>
   <location filename="../reports/water/sentences.py" />
   <source>With water at {level}, about {mean} floods, and with {confidence} probability between {lower} and {upper}. Of the ground, {sure} surely floods and another {doubt} is in doubt.</source>
   <translation>Pri gladini {level} je poplavljena površina približno {mean}, z verjetnostjo {confidence} pa med {lower} in {upper}. Gotovo poplavljenega terena je {sure}, dvomljivega pa še {doubt}.</translation>
  </message>
  <message>
   <location filename="../reports/water/sentences.py" />
   <source>The flooded area includes {sea} of sea.</source>
   <translation>Poplavljena površina vključuje {sea} morja.</translation>
  </message>
  <message>
   <location filename="../reports/water/sentences.py" />
   <source>Receptors that the water reaches: {mean:,.0f} of {count:,}.</source>
   <translation>Objektov, ki jih voda doseže: {mean:,.0f} od {count:,}.</translation>
  </message>
  <message>
   <location filename="../reports/water/sentences.py" />
   <source>Receptors that the water reaches: about {mean:,.0f} of {count:,} ({lower:,} to {upper:,}).</source>
   <translation>Objektov, ki jih voda doseže: približno {mean:,.0f} od {count:,} (od {lower:,} do {upper:,}).</translation>
  </message>
  <message>
   <location filename="../reports/water/sentences.py" />
   <source>With no height error, {mean} drains to the outlet.</source>
   <translation>Brez višinske napake je prispevna površina iztoka {mean}.</translation>
  </message>
  <message>
   <location filename="../reports/water/sentences.py" />
   <source>About {mean} drains to the outlet, and with {confidence} probability between {lower} and {upper}.</source>
   <translation>Prispevna površina iztoka je približno {mean}, z verjetnostjo {confidence} pa med {lower} in {upper}.</translation>
  </message>
  <message>
   <location filename="../reports/water/sentences.py" />
   <source>That is a lower bound, as the DTM's edge cuts the catchment.</source>
   <translation>To je spodnja meja, saj rob DMR seka prispevno območje.</translation>
  </message>
  <message>
   <location filename="../reports/water/sentences.py" />
   <source>No cell of the DTM drains {area}, so it has no streams.</source>
   <translation>Nobena celica DMR ne doseže prispevne površine {area}, zato na njem ni vodotokov.</translation>
  </message>
  <message>
   <location filename="../reports/water/sentences.py" />
   <source>With no height error, the streams that drain at least {area} are certain.</source>
   <translation>Brez višinske napake so vodotoki s prispevno površino vsaj {area} zanesljivi.</translation>
  </message>
  <message>
   <location filename="../reports/water/sentences.py" />
   <source>Of the cells where the DTM shows a stream that drains at least {area}, {share} are more likely than not to carry one.</source>
   <translation>Med celicami, kjer DMR kaže vodotok s prispevno površino vsaj {area}, je {share} takih, kjer je verjetneje, da vodotok je, kot da ga ni.</translation>
  </message>
  <message>
   <location filename="../reports/water/shared.py" />
   <source>In doubt (probability between {low} and {high})</source>
   <translation>Dvomljivo (verjetnost med {low} in {high})</translation>
  </message>
  <message>
   <location filename="../geodata/coordinates/crs.py" />
   <source>no CRS</source>
   <translation>brez CRS</translation>
  </message>
  <message>
   <location filename="../geodata/coordinates/crs.py" />
   <source>There is no way to transform from {source} to {target}: {reason}</source>
   <translation>Transformacija iz {source} v {target} ni mogoča: {reason}</translation>
  </message>
  <message>
   <location filename="../geodata/coordinates/distances.py" />
   <source>The axes of {crs} point south or west. Azimuths and shifts still count from north and east.</source>
   <translation>Osi sistema {crs} kažejo proti jugu ali zahodu. Azimuti in zamiki se še vedno štejejo od severa in vzhoda.</translation>
  </message>
  <message>
   <location filename="../geodata/coordinates/distances.py" />
   <source>Directions count from the grid north of {crs}, which is up to {widest:.0f}° from true north on “{name}”. In its middle, add {middle:+.1f}° to an azimuth to have it from true north.</source>
   <translation>Smeri se štejejo od projekcijskega severa sistema {crs}, ki na »{name}« od pravega severa odstopa za največ {widest:.0f}°. Na sredini azimutu prištejte {middle:+.1f}°, da ga dobite od pravega severa.</translation>
  </message>
  <message>
   <location filename="../geodata/coordinates/distances.py" />
   <source>“{name}” has no CRS. Its coordinates are taken to be metres.</source>
   <translation>»{name}« nima CRS. Privzame se, da so koordinate v metrih.</translation>
  </message>
  <message>
   <location filename="../geodata/coordinates/distances.py" />
   <source>“{name}” is said to be in longitude and latitude ({crs}), but its y reaches {y:.0f}. Assign the right CRS to it.</source>
   <translation>Za »{name}« so navedene geografske koordinate ({crs}), a y doseže {y:.0f}. Dodelite mu pravi CRS.</translation>
  </message>
  <message>
   <location filename="../geodata/coordinates/distances.py" />
   <source>“{name}” is in longitude and latitude: true ground distances are used.</source>
   <translation>»{name}« je v geografskih koordinatah: uporabijo se prave razdalje na terenu.</translation>
  </message>
  <message>
   <location filename="../geodata/coordinates/distances.py" />
   <source>Distances in {crs} are up to {percent:.1f} % off on “{name}”. They are corrected for that scale.</source>
   <translation>Razdalje v {crs} na »{name}« odstopajo do {percent:.1f} %. Popravljene so za to merilo.</translation>
  </message>
  <message>
   <location filename="../geodata/coordinates/stored_crs.py" />
   <source>“{name}” cannot hold the CRS {crs}. Assign it to the layer, or save as GeoPackage.</source>
   <translation>»{name}« ne more shraniti CRS {crs}. Dodelite ga sloju ali shranite kot GeoPackage.</translation>
  </message>
  <message>
   <location filename="../geodata/coordinates/stored_crs.py" />
   <source>“{name}” states a CRS although the data have none. A GeoPackage would not.</source>
   <translation>»{name}« navaja CRS, čeprav ga podatki nimajo. GeoPackage ga ne bi.</translation>
  </message>
  <message>
   <location filename="../geodata/coordinates/vertical.py" />
   <source>the ellipsoid of {crs}</source>
   <translation>elipsoid sistema {crs}</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/carried_error.py" />
   <source>The heights or the grid of “{name}” were changed after it was made, so the error that it carries no longer holds, and is not used.</source>
   <translation>Višine ali mreža rastra »{name}« so bile po izdelavi spremenjene, zato napaka, ki jo nosi s seboj, ne velja več in se ne uporabi.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/carried_error.py" />
   <source>The error is the one that “{name}” carries.</source>
   <translation>Uporabi se napaka, ki jo »{name}« nosi s seboj.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/carried_error.py" />
   <source>This copy of “{name}” has lost its sd map, so σ is the model's average. Use the original file, or give the sd map as the raster of σ.</source>
   <translation>Ta kopija rastra »{name}« je izgubila karto sd, zato je σ povprečje modela. Uporabite izvirno datoteko ali podajte karto sd kot raster σ.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/carried_error.py" />
   <source>{name}: standard deviation</source>
   <translation>{name}: standardni odklon</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/dtm.py" />
   <source>“{name}” is not a DTM: it is the result “{result}” of an earlier run. Choose the raster of heights, unless this is meant.</source>
   <translation>»{name}« ni DMR, temveč rezultat »{result}« prejšnjega zagona. Izberite raster višin, razen če je to namerno.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/dtm.py" />
   <source>The DTM “{name}” has {columns}×{rows} cells. At least 3×3 are needed.</source>
   <translation>DMR »{name}« ima {columns}×{rows} celic. Potrebnih je vsaj 3×3.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/dtm.py" />
   <source>as given</source>
   <translation>kot je podano</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/dtm.py" />
   <source>The DTM “{name}” holds only nodata. Check its band and its nodata value.</source>
   <translation>DMR »{name}« vsebuje le celice brez podatka. Preverite kanal in vrednost nodata.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/dtm.py" />
   <source>“{name}”: {columns}×{rows} cells of {width:.4g} × {height:.4g} m; heights in {unit} ({reason}).</source>
   <translation>»{name}«: {columns}×{rows} celic velikosti {width:.4g} × {height:.4g} m; enota višine: {unit} ({reason}).</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/dtm.py" />
   <source>the band's unit</source>
   <translation>enota kanala</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/dtm.py" />
   <source>The unit “{unit}” of “{name}” is not a known unit of height, and is ignored.</source>
   <translation>Enota »{unit}« rastra »{name}« ni znana enota višine in se prezre.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/dtm.py" />
   <source>the vertical CRS's unit</source>
   <translation>enota višinskega CRS</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/dtm.py" />
   <source>the CRS's unit</source>
   <translation>enota CRS</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/dtm.py" />
   <source>The heights of “{name}” seem to be in units of “{unit}”. Convert them to metres or feet, or, if they are already, set the height unit (Z_UNIT).</source>
   <translation>Zdi se, da so višine v »{name}« v enoti »{unit}«. Pretvorite jih v metre ali čevlje, če pa že so, nastavite enoto višine (Z_UNIT).</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/error_source.py" />
   <source>The heights are stored in steps of {step:g} {unit}. That rounding alone is an uncorrelated error of {rounding:.2g} {unit}: make sure the error model includes it.</source>
   <translation>Višine so shranjene v korakih po {step:g} {unit}. Že to zaokroževanje je nekorelirana napaka {rounding:.2g} {unit}: poskrbite, da jo model napake vključuje.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/error_source.py" />
   <source>The possible terrains are kept no rougher than the DTM.</source>
   <translation>Možni tereni so omejeni tako, da niso bolj hrapavi od DMR.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/error_source.py" />
   <source>The error is laid over the DTM as stated. On real DTMs, this made views too short and intervals too narrow: a model from “Accuracy assessment” does better, and so does ROUGHNESS.</source>
   <translation>Napaka se doda na DMR, kot je navedena. Na resničnih DMR je to dalo prekratke poglede in preozke intervale: bolje se obnese model iz algoritma »Ocena točnosti«, prav tako ROUGHNESS.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/error_source.py" />
   <source>The error model was fitted on cells of {fitted:.3g} m, and these are {cell:.3g} m. What it says of the finest relief is not used.</source>
   <translation>Model napake je bil prilagojen na celicah velikosti {fitted:.3g} m, te pa merijo {cell:.3g} m. Kar pove o najdrobnejšem reliefu, se ne uporabi.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/error_source.py" />
   <source>The error that you gave is used, not the one that “{name}” carries.</source>
   <translation>Uporabi se napaka, ki ste jo podali, ne tista, ki jo »{name}« nosi s seboj.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/error_source.py" />
   <source>The correlation comes from the error model, so CORRELATION_LENGTH is not used.</source>
   <translation>Korelacija izhaja iz modela napake, zato se CORRELATION_LENGTH ne uporabi.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/error_source.py" />
   <source>σ is 0, so the DTM is taken to be free of error, and every result is certain.</source>
   <translation>σ je 0, zato se privzame, da je DMR brez napake, in vsak rezultat je gotov.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/error_source.py" />
   <source>The correlation length is 0, so the error is uncorrelated, which it seldom is on a real DTM. That overstates the error of slopes, understates that of volumes, and puts false walls round an observer. Give CORRELATION_LENGTH, or an error model file that has one.</source>
   <translation>Korelacijska dolžina je 0, zato je napaka brez korelacije, kar je pri resničnem DMR redko. To preceni napako naklonov, podceni napako prostornin in okoli opazovalca postavi lažne zidove. Podajte CORRELATION_LENGTH ali datoteko modela napake, ki jo vsebuje.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/error_source.py" />
   <source>The size of the DTM's error is needed. Give SIGMA, SIGMA_RASTER or ERROR_MODEL. “Accuracy assessment” (accuracyassessment) makes an error model from check points, and “Error model without a survey” (priorerrormodel) makes one from the DTM's specification.</source>
   <translation>Potrebna je velikost napake DMR. Podajte SIGMA, SIGMA_RASTER ali ERROR_MODEL. »Ocena točnosti« (accuracyassessment) izdela model napake iz kontrolnih točk, »Model napake brez izmere« (priorerrormodel) pa iz specifikacije DMR.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/error_source.py" />
   <source>The error model was made for another DTM, “{other}”, whose heights or cells differ from those of “{name}”. It holds here only if both were made in the same way, on similar ground.</source>
   <translation>Model napake je bil izdelan za drug DMR, »{other}«, katerega višine ali celice se razlikujejo od tistih v »{name}«. Tu velja le, če sta bila oba izdelana na enak način in na podobnem terenu.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/error_source.py" />
   <source>Its shift and its other systematic parts are simulated as random, not taken out.</source>
   <translation>Njegov zamik in drugi sistematični deli se simulirajo kot naključni in se ne odstranijo.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/error_source.py" />
   <source>The σ raster “{name}” has negative values, such as {value:.3g}. It must hold standard deviations, not signed errors.</source>
   <translation>Raster σ »{name}« ima negativne vrednosti, na primer {value:.3g}. Vsebovati mora standardne odklone, ne napak s predznakom.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/error_source.py" />
   <source>The σ raster “{name}” has no values on the DTM. Check its extent and CRS.</source>
   <translation>Raster σ »{name}« nima vrednosti na DMR. Preverite njegov obseg in CRS.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/error_source.py" />
   <source>“{name}” is resampled to the DTM's grid.</source>
   <translation>»{name}« se prevzorči na mrežo DMR.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/error_source.py" />
   <source>The σ raster “{name}” has no value for {count:,} cells of the DTM. The results are nodata there.</source>
   <translation>Celic DMR, za katere raster σ »{name}« nima vrednosti: {count:,}. Rezultati so tam brez podatka.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/levelled_water.py" />
   <source>{count:,} cells are exactly level in both “{dtm}” and “{reference}”, as a sea or a lake is made. They say nothing of the error, and are left out of the statistics and of the error model.</source>
   <translation>Celic, ki so v »{dtm}« in »{reference}« povsem vodoravne, kot je običajno za morje ali jezero: {count:,}. O napaki ne povedo ničesar, zato so izpuščene iz statistike in modela napake.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/reference_points.py" />
   <source>The reference “{reference}” has no heights on the stable ground of “{dtm}”. Check STABLE, UNSTABLE and STABLE_RASTER.</source>
   <translation>Referenčni DMR »{reference}« nima višin na stabilnem terenu DMR »{dtm}«. Preverite STABLE, UNSTABLE in STABLE_RASTER.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/reference_points.py" />
   <source>The reference “{reference}” has no heights on “{dtm}”. Check the CRS of both.</source>
   <translation>Referenčni DMR »{reference}« nima višin na »{dtm}«. Preverite CRS obeh.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/reference_points.py" />
   <source>A random sample of {count:,} of the {total:,} cells of “{name}” is used.</source>
   <translation>Uporabi se naključni vzorec celic rastra »{name}«: {count:,} od {total:,}.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/reference_points.py" />
   <source>The reference has larger cells than the DTM, so detail that it lacks counts as the DTM's error. Check that the two are not swapped.</source>
   <translation>Referenčni DMR ima večje celice kot DMR, zato podrobnosti, ki mu manjkajo, štejejo za napako DMR. Preverite, da nista zamenjana.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/twins.py" />
   <source>The heights of “{twin}” are converted from {unit} to {wanted}, the unit of “{dtm}”.</source>
   <translation>Višine v »{twin}« se pretvorijo v enoto DMR »{dtm}«: {unit} → {wanted}.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/twins.py" />
   <source>“{name}” states no height unit, so it is taken to have the DTM's ({unit}).</source>
   <translation>»{name}« ne navaja enote višine, zato se privzame enota DMR ({unit}).</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/twins.py" />
   <source>“{twin}” falls where “{dtm}” rises: one of them seems to hold depths. Nothing says so, and nothing is converted. Multiply that one by −1 in the raster calculator.</source>
   <translation>»{twin}« se spušča, kjer se »{dtm}« dviga: zdi se, da eden od njiju vsebuje globine. To ni nikjer navedeno in nič se ne pretvori. Tistega v rastrskem kalkulatorju pomnožite z −1.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/twins.py" />
   <source>“{twin}” and “{dtm}” would fit if one were in feet and the other in metres, unlike the units that they are read in. Set Z_UNIT, or convert one of them in the raster calculator.</source>
   <translation>»{twin}« in »{dtm}« bi se ujemala, če bi bil eden v čevljih, drugi pa v metrih, kar ni v skladu z enotami, v katerih se bereta. Nastavite Z_UNIT ali enega pretvorite v rastrskem kalkulatorju.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/twins.py" />
   <source>The heights of “{twin}” differ from “{dtm}” by about {offset:+.3g} m everywhere. They may have different vertical datums, such as the ellipsoid and sea level.</source>
   <translation>Višine v »{twin}« se od »{dtm}« povsod razlikujejo za približno {offset:+.3g} m. Morda imata različna višinska datuma, na primer elipsoid in morsko gladino.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/twins.py" />
   <source>The heights of “{twin}” are measured from {own}, and those of “{dtm}” from {wanted}. No geoid grid between these vertical datums is installed, so their difference counts as an offset, and the outputs name no vertical datum.</source>
   <translation>Izhodišče višin v »{twin}« je {own}, v »{dtm}« pa {wanted}. Med tema višinskima datumoma ni nameščene mreže geoida, zato njuna razlika šteje za višinski odmik, izhodi pa ne navajajo višinskega datuma.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/twins.py" />
   <source>The heights of “{twin}” are converted from {own} to the vertical datum of “{dtm}”, {wanted}.</source>
   <translation>Višine v »{twin}« se pretvorijo v višinski datum DMR »{dtm}«: {own} → {wanted}.</translation>
  </message>
  <message>
   <location filename="../geodata/files/formats.py" />
   <source>“{name}”: a raster of real numbers cannot be saved as .{extension}. Use .tif.</source>
   <translation>»{name}«: rastra realnih števil ni mogoče shraniti kot .{extension}. Uporabite .tif.</translation>
  </message>
  <message>
   <location filename="../geodata/files/formats.py" />
   <source>“{path}” has no extension of a known vector format that holds fields. Use .gpkg or .csv.</source>
   <translation>»{path}« nima končnice znanega vektorskega formata, ki hrani polja. Uporabite .gpkg ali .csv.</translation>
  </message>
  <message>
   <location filename="../geodata/files/staging.py" />
   <source>Two outputs have the path “{path}”. Give each its own.</source>
   <translation>Dva izhoda imata pot »{path}«. Vsakemu dajte svojo.</translation>
  </message>
  <message>
   <location filename="../geodata/files/staging.py" />
   <source>it is a folder, a device or a read-only file</source>
   <translation>to je mapa, naprava ali datoteka samo za branje</translation>
  </message>
  <message>
   <location filename="../geodata/files/staging.py" />
   <source>“{name}” belongs to other data, in another CRS. Give “{path}” another name.</source>
   <translation>»{name}« pripada drugim podatkom v drugem CRS. Za »{path}« izberite drugo ime.</translation>
  </message>
  <message>
   <location filename="../geodata/files/staging.py" />
   <source>“{path}” would replace “{name}”, which is not part of it. Choose another name.</source>
   <translation>Izhod »{path}« bi prepisal datoteko »{name}«, ki ni njegov del. Izberite drugo ime.</translation>
  </message>
  <message>
   <location filename="../geodata/files/staging.py" />
   <source>its table “{name}” holds another kind of data</source>
   <translation>njegova tabela »{name}« vsebuje drugo vrsto podatkov</translation>
  </message>
  <message>
   <location filename="../geodata/files/staging.py" />
   <source>“{file}” has other layers, which are kept. The result is its layer “{table}”.</source>
   <translation>Datoteka »{file}« ima še druge sloje, ki se ohranijo. Rezultat je njen sloj »{table}«.</translation>
  </message>
  <message>
   <location filename="../geodata/files/staging.py" />
   <source>“{path}” has other layers or sheets, which would be lost. Choose another path.</source>
   <translation>»{path}« ima še druge sloje ali liste, ki bi se izgubili. Izberite drugo pot.</translation>
  </message>
  <message>
   <location filename="../geodata/files/staging.py" />
   <source>The output “{path}” is also an input of this run. Choose another path.</source>
   <translation>Izhod »{path}« je hkrati vhod tega zagona. Izberite drugo pot.</translation>
  </message>
  <message>
   <location filename="../geodata/files/staging.py" />
   <source>The output “{path}” cannot be written: {reason}. Choose another place, or free some space.</source>
   <translation>Izhoda »{path}« ni mogoče zapisati: {reason}. Izberite drugo mesto ali sprostite prostor.</translation>
  </message>
  <message>
   <location filename="../geodata/files/staging.py" />
   <source>{reason}; it may be open in QGIS or in another program</source>
   <translation>{reason}; morda je datoteka odprta v QGIS ali drugem programu</translation>
  </message>
  <message>
   <location filename="../geodata/files/text_files.py" />
   <source>The file “{name}” cannot be used. {reason}</source>
   <translation>Datoteke »{name}« ni mogoče uporabiti. {reason}</translation>
  </message>
  <message>
   <location filename="../geodata/files/text_files.py" />
   <source>The file “{path}” cannot be read: {reason}.</source>
   <translation>Datoteke »{path}« ni mogoče prebrati: {reason}.</translation>
  </message>
  <message>
   <location filename="../geodata/gdal_calls.py" />
   <source>Files and coordinate systems need GDAL's Python bindings (osgeo): {reason}</source>
   <translation>Za datoteke in koordinatne sisteme je potreben GDAL za Python (osgeo): {reason}</translation>
  </message>
  <message>
   <location filename="../geodata/points/benchmark_points.py" />
   <source>lacking one of the two heights</source>
   <translation>brez ene od obeh višin</translation>
  </message>
  <message>
   <location filename="../geodata/points/benchmark_points.py" />
   <source>whose two heights differ by more than any geoid does</source>
   <translation>katerih višini se razlikujeta bolj kot pri katerem koli geoidu</translation>
  </message>
  <message>
   <location filename="../geodata/points/benchmark_points.py" />
   <source>“{name}” needs two heights for each benchmark. Set ELLIPSOIDAL_FIELD and LEVELLED_FIELD to two of: {fields}.</source>
   <translation>»{name}« potrebuje dve višini za vsak reper. Nastavite ELLIPSOIDAL_FIELD in LEVELLED_FIELD na dve od polj: {fields}.</translation>
  </message>
  <message>
   <location filename="../geodata/points/geoids.py" />
   <source>TARGET_DATUM is “{code}”, which is not a vertical CRS of heights. Give a code such as EPSG:5773 (EGM96), EPSG:3855 (EGM2008) or EPSG:5703 (NAVD88).</source>
   <translation>TARGET_DATUM je »{code}«, kar ni višinski CRS za višine. Podajte kodo, kot je EPSG:5773 (EGM96), EPSG:3855 (EGM2008) ali EPSG:5703 (NAVD88).</translation>
  </message>
  <message>
   <location filename="../geodata/points/geoids.py" />
   <source>“{name}” is {height:.0f} m at a point, so it is no geoid in metres. GEOID takes the height of the geoid above the ellipsoid, not a DTM.</source>
   <translation>»{name}« ima na eni od točk vrednost {height:.0f} m, zato ni geoid v metrih. GEOID sprejme višino geoida nad elipsoidom, ne DMR.</translation>
  </message>
  <message>
   <location filename="../geodata/points/geoids.py" />
   <source>PROJ has no geoid grid for {datum} that covers all the points, and would leave the heights unchanged. It needs {grids}. Install that in PROJ's data folder, or give the file as GEOID.</source>
   <translation>PROJ za {datum} nima mreže geoida, ki bi pokrila vse točke, in bi višine pustil nespremenjene. Potrebuje {grids}. To namestite v podatkovno mapo PROJ ali datoteko podajte kot GEOID.</translation>
  </message>
  <message>
   <location filename="../geodata/points/geoids.py" />
   <source>PROJ knows no geoid grid for {datum} at these points, and would leave the heights unchanged. Check the datum and the CRS, or give GEOID or BENCHMARKS.</source>
   <translation>PROJ za {datum} na teh točkah ne pozna nobene mreže geoida in bi višine pustil nespremenjene. Preverite datum in CRS ali podajte GEOID ali BENCHMARKS.</translation>
  </message>
  <message>
   <location filename="../geodata/points/height_matching.py" />
   <source>If “{field}” holds heights, they may be in {unit}, and those of “{raster}” in {wanted}. Nothing is converted.</source>
   <translation>Če polje »{field}« vsebuje višine, so njihova enota morda {unit}, v »{raster}« pa {wanted}. Nič se ne pretvori.</translation>
  </message>
  <message>
   <location filename="../geodata/points/height_matching.py" />
   <source>The heights of “{points}” seem to be in {unit} and those of “{raster}” in {wanted}: they would fit if the units were different. Nothing says so, and nothing is converted. Convert them, or end the field's name with its unit, as in “height_ft” or “height_m”.</source>
   <translation>Zdi se, da so enota višin v »{points}« {unit}, v »{raster}« pa {wanted}: višine bi se ujemale, če bi bili enoti različni. To ni nikjer navedeno in nič se ne pretvori. Pretvorite jih ali pa ime polja končajte z enoto, kot v »height_ft« ali »height_m«.</translation>
  </message>
  <message>
   <location filename="../geodata/points/height_matching.py" />
   <source>The heights of “{points}” are said to be in {unit}, but fit “{raster}” as {wanted}. Nothing is converted.</source>
   <translation>Višine v »{points}« se z »{raster}« ne ujemajo v navedeni enoti ({unit}), temveč v drugi ({wanted}). Nič se ne pretvori.</translation>
  </message>
  <message>
   <location filename="../geodata/points/height_matching.py" />
   <source>The heights of “{points}” are converted from {unit} to {wanted}, the unit of “{raster}”.</source>
   <translation>Višine v »{points}« se pretvorijo v enoto rastra »{raster}«: {unit} → {wanted}.</translation>
  </message>
  <message>
   <location filename="../geodata/points/height_matching.py" />
   <source>The heights of “{points}” seem to be in {unit}, and those of “{raster}” in {wanted}, but not both say so. Nothing is converted.</source>
   <translation>Zdi se, da so enota višin v »{points}« {unit}, v »{raster}« pa {wanted}, vendar tega ne navajata oba. Nič se ne pretvori.</translation>
  </message>
  <message>
   <location filename="../geodata/points/height_matching.py" />
   <source>The values of “{points}” are depths, and are turned into heights.</source>
   <translation>Vrednosti v »{points}« so globine in se pretvorijo v višine.</translation>
  </message>
  <message>
   <location filename="../geodata/points/height_matching.py" />
   <source>The heights of “{points}” are measured from {own}, and those of “{raster}” from {wanted}. No geoid grid between these vertical datums is installed, so nothing is converted, and the outputs name no vertical datum. Use “Convert heights” first.</source>
   <translation>Izhodišče višin v »{points}« je {own}, v »{raster}« pa {wanted}. Med tema višinskima datumoma ni nameščene mreže geoida, zato se nič ne pretvori, izhodi pa ne navajajo višinskega datuma. Najprej uporabite algoritem »Pretvorba višin«.</translation>
  </message>
  <message>
   <location filename="../geodata/points/height_matching.py" />
   <source>The heights of “{points}” are said to be measured from {own}, but fit “{raster}” and its vertical datum, {wanted}, as they are. Nothing is converted.</source>
   <translation>Navedeno izhodišče višin v »{points}« je {own}, vendar se višine, kakršne so, ujemajo z rastrom »{raster}« in njegovim višinskim datumom ({wanted}). Nič se ne pretvori.</translation>
  </message>
  <message>
   <location filename="../geodata/points/height_matching.py" />
   <source>The heights of “{points}” are converted from {own} to the vertical datum of “{raster}”, {wanted}: by {shift:+.3f} m on average.</source>
   <translation>Višine v »{points}« se pretvorijo v višinski datum rastra »{raster}« ({own} → {wanted}): v povprečju za {shift:+.3f} m.</translation>
  </message>
  <message>
   <location filename="../geodata/points/height_matching.py" />
   <source>The heights of “{points}” are above the ellipsoid, and differ from “{raster}” by {offset:+.3g} m. If its vertical datum is sea level, use “Convert heights” first.</source>
   <translation>Višine v »{points}« so nad elipsoidom in se od rastra »{raster}« razlikujejo za {offset:+.3g} m. Če je njegov višinski datum morska gladina, najprej uporabite algoritem »Pretvorba višin«.</translation>
  </message>
  <message>
   <location filename="../geodata/points/height_matching.py" />
   <source>The heights of “{points}” differ from “{raster}” by about {offset:+.3g} m everywhere. They may have different vertical datums, such as the ellipsoid and sea level: if so, use “Convert heights” first.</source>
   <translation>Višine v »{points}« se od rastra »{raster}« povsod razlikujejo za približno {offset:+.3g} m. Morda imata različna višinska datuma, na primer elipsoid in morsko gladino: v tem primeru najprej uporabite algoritem »Pretvorba višin«.</translation>
  </message>
  <message>
   <location filename="../geodata/points/layer_points.py" />
   <source>being text labels of a drawing</source>
   <translation>ker so besedilne oznake risbe</translation>
  </message>
  <message>
   <location filename="../geodata/points/point_checks.py" />
   <source>“{name}” has no CRS. It is taken to be in {crs}.</source>
   <translation>»{name}« nima CRS. Privzame se {crs}.</translation>
  </message>
  <message>
   <location filename="../geodata/points/point_checks.py" />
   <source>“{name}” is transformed from {source} to {target}.</source>
   <translation>»{name}« se transformira iz {source} v {target}.</translation>
  </message>
  <message>
   <location filename="../geodata/points/point_checks.py" />
   <source>outside the range of the CRS</source>
   <translation>zunaj območja CRS</translation>
  </message>
  <message>
   <location filename="../geodata/points/point_checks.py" />
   <source>Points of “{name}” whose value is exactly {value:.10g}, far from all others: {count:,}. They lie together, as on a shore, and are kept. If it means “no height”, give it as NO_HEIGHT.</source>
   <translation>Točk v »{name}« z vrednostjo natanko {value:.10g}, daleč od vseh drugih: {count:,}. Ležijo skupaj, kot na obali, in so ohranjene. Če vrednost pomeni »ni višine«, jo podajte kot NO_HEIGHT.</translation>
  </message>
  <message>
   <location filename="../geodata/points/point_checks.py" />
   <source>with exactly {value:.10g} for “no height”</source>
   <translation>z vrednostjo natanko {value:.10g} v pomenu »ni višine«</translation>
  </message>
  <message>
   <location filename="../geodata/points/point_checks.py" />
   <source>If {value:.10g} is a true value there, set NO_HEIGHT to “none”.</source>
   <translation>Če je {value:.10g} tam prava vrednost, nastavite NO_HEIGHT na »brez«.</translation>
  </message>
  <message>
   <location filename="../geodata/points/point_checks.py" />
   <source>off the DTM</source>
   <translation>zunaj DMR</translation>
  </message>
  <message>
   <location filename="../geodata/points/point_checks.py" />
   <source>on or beside nodata</source>
   <translation>na celici brez podatka ali ob njej</translation>
  </message>
  <message>
   <location filename="../geodata/points/point_checks.py" />
   <source>At {count:,} of the {total:,} points of “{name}” the height is the DTM's own. This looks like a stakeout file whose points were not measured, so it says nothing of the DTM's error. Give the heights that were measured in the field.</source>
   <translation>Točk v »{name}«, katerih višina je kar višina DMR: {count:,} od {total:,}. Videti je, da gre za datoteko za zakoličbo, katere točke niso bile izmerjene, zato o napaki DMR ne pove ničesar. Podajte višine, izmerjene na terenu.</translation>
  </message>
  <message>
   <location filename="../geodata/points/point_checks.py" />
   <source>with 0, 0 for “no position”</source>
   <translation>z 0, 0 v pomenu »ni položaja«</translation>
  </message>
  <message>
   <location filename="../geodata/points/point_checks.py" />
   <source>being repeats at the same place, merged into one</source>
   <translation>ker se ponavljajo na istem mestu in so združene v eno</translation>
  </message>
  <message>
   <location filename="../geodata/points/point_checks.py" />
   <source>Points of “{name}” at the same place as another, but with a different height: {count:,}, such as {point}. They are all kept, though they cannot all be the ground.</source>
   <translation>Točk v »{name}«, ki so na istem mestu kot druga, a z drugačno višino: {count:,}, na primer {point}. Vse so ohranjene, čeprav ne morejo biti vse na terenu.</translation>
  </message>
  <message>
   <location filename="../geodata/points/point_checks.py" />
   <source>being repeats at the same place, merged into their mean</source>
   <translation>ker se ponavljajo na istem mestu in so združene v povprečje</translation>
  </message>
  <message>
   <location filename="../geodata/points/point_columns.py" />
   <source>“{name}” does not hold points. Use “Extract vertices” or “Centroids” first.</source>
   <translation>»{name}« ne vsebuje točk. Najprej uporabite »Extract vertices« ali »Centroids«.</translation>
  </message>
  <message>
   <location filename="../geodata/points/point_import.py" />
   <source>The points have no CRS. Give the CRS or the DTM, or assign a CRS to the layer.</source>
   <translation>Točke nimajo CRS. Podajte CRS ali DMR ali pa sloju dodelite CRS.</translation>
  </message>
  <message>
   <location filename="../geodata/points/point_import.py" />
   <source>The coordinates in “{name}” are not longitudes and latitudes, as {crs} needs. Set the file's CRS.</source>
   <translation>Koordinate v »{name}« niso geografske dolžine in širine, kot zahteva {crs}. Nastavite CRS datoteke.</translation>
  </message>
  <message>
   <location filename="../geodata/points/point_import.py" />
   <source>Rows of “{name}” that repeat a point at the same place: {count:,}. They are kept here, and the other algorithms count each point once.</source>
   <translation>Vrstic v »{name}«, ki ponovijo točko na istem mestu: {count:,}. Tu so ohranjene, drugi algoritmi pa vsako točko štejejo enkrat.</translation>
  </message>
  <message>
   <location filename="../geodata/points/point_import.py" />
   <source>No point of “{name}” lies on the DTM; the first is at {x:.10g}, {y:.10g}. Set the file's CRS, or its columns with X_FIELD and Y_FIELD.</source>
   <translation>Nobena točka iz »{name}« ne leži na DMR; prva je na {x:.10g}, {y:.10g}. Nastavite CRS datoteke ali njena stolpca z X_FIELD in Y_FIELD.</translation>
  </message>
  <message>
   <location filename="../geodata/points/point_import.py" />
   <source>Points that lie off the DTM, and are kept: {count:,}.</source>
   <translation>Točk zunaj DMR, ki so ohranjene: {count:,}.</translation>
  </message>
  <message>
   <location filename="../geodata/points/point_reader.py" />
   <source>Points read from “{name}”: {count:,}, with the values of “{field}”.</source>
   <translation>Prebranih točk iz »{name}«: {count:,}, z vrednostmi polja »{field}«.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/addresses.py" />
   <source>The raster “{name}” cannot be read: {reason}</source>
   <translation>Rastra »{name}« ni mogoče prebrati: {reason}</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/addresses.py" />
   <source>“{name}” is a web map or another service, not a raster file. Download the values themselves, or export the layer as a raw-data GeoTIFF, and use that file.</source>
   <translation>»{name}« je spletna karta ali druga storitev, ne rastrska datoteka. Prenesite vrednosti same ali sloj izvozite kot GeoTIFF s surovimi podatki in uporabite to datoteko.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/addresses.py" />
   <source>it holds no raster</source>
   <translation>ne vsebuje rastra</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/addresses.py" />
   <source>“{name}” holds several rasters. Give one of them by its full name: {names}</source>
   <translation>»{name}« vsebuje več rastrov. Enega od njih podajte s polnim imenom: {names}</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/bands.py" />
   <source>“{name}” has no band {band}: it has {count}.</source>
   <translation>»{name}« nima kanala {band}: število kanalov je {count}.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/covariates.py" />
   <source>“{name}” holds only a few whole numbers, and is used as a quantity. If they are class codes, give it as CLASS_COVARIATES instead.</source>
   <translation>»{name}« vsebuje le nekaj celih števil, uporablja pa se kot količina. Če so to kode razredov, ga podajte kot CLASS_COVARIATES.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/covariates.py" />
   <source>“{name}” has {count} different values at the points, too many for classes. Merge classes, or give it as COVARIATES.</source>
   <translation>Število različnih vrednosti rastra »{name}« na točkah je {count}, kar je za razrede preveč. Združite razrede ali ga podajte kot COVARIATES.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/covariates.py" />
   <source>In “{name}”, classes with fewer than {least} points count as class {code:g}.</source>
   <translation>V »{name}« razredi z manj kot {least} točkami štejejo za razred {code:g}.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/covariates.py" />
   <source>The covariate “{name}” has no value at any of the points. Check its extent and CRS.</source>
   <translation>Sospremenljivka »{name}« nima vrednosti na nobeni točki. Preverite njen obseg in CRS.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/foreign_bands.py" />
   <source>The dataset given as {name} is closed.</source>
   <translation>Podatkovni niz, podan kot {name}, je zaprt.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/foreign_bands.py" />
   <source>{name} needs real numbers in two dimensions, and perhaps bands. It has: {sizes}.</source>
   <translation>{name} potrebuje realna števila v dveh razsežnostih in morda kanale. Ima pa: {sizes}.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/foreign_bands.py" />
   <source>The coordinates “{dimension}” of {name} are not evenly spaced numbers. Resample it first.</source>
   <translation>Koordinate »{dimension}« v {name} niso enakomerno razmaknjena števila. Podatke najprej prevzorčite.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/labels.py" />
   <source>The coordinates of “{name}” are stated to be degrees, though it has {label}. It is read as longitude and latitude in {crs}.</source>
   <translation>Za koordinate rastra »{name}« je navedeno, da so v stopinjah, čeprav je njegov sistem {label}. Berejo se kot geografska dolžina in širina v {crs}.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/labels.py" />
   <source>“{name}” has {label}, but its cells of {cell:.3g} at {x:.6g}, {y:.6g} look like degrees of longitude and latitude. They are taken as lengths, so slopes and areas may be far off. If they are degrees, assign a CRS such as EPSG:4326 to it.</source>
   <translation>Celice rastra »{name}« ({label}) velikosti {cell:.3g} na {x:.6g}, {y:.6g} so videti kot stopinje geografske dolžine in širine. Vzamejo se kot dolžine, zato so nakloni in površine lahko zelo napačni. Če gre za stopinje, mu dodelite CRS, kot je EPSG:4326.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/pictures.py" />
   <source>“{name}” is an image with a colour table. Its colours' numbers are taken as heights.</source>
   <translation>»{name}« je slika z barvno tabelo. Številke njenih barv se vzamejo za višine.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/pictures.py" />
   <source>“{name}” is a colour image in the {encoding} encoding, and is decoded to heights.</source>
   <translation>»{name}« je barvna slika v kodiranju {encoding} in se dekodira v višine.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/pictures.py" />
   <source>“{name}” is a colour image. Only its first band is used, as plain numbers.</source>
   <translation>»{name}« je barvna slika. Uporabi se le njen prvi kanal, kot navadna števila.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/pictures.py" />
   <source>“{name}” is a colour image, such as a map, a photograph or a rendered DTM, and holds no heights. Use the raster that it was made from; in QGIS, export that as “Raw data”, not as “Rendered image”.</source>
   <translation>»{name}« je barvna slika, na primer karta, fotografija ali izrisan DMR, in ne vsebuje višin. Uporabite raster, iz katerega je nastala; v QGIS ga izvozite kot surove podatke (»Raw data«), ne kot izrisano sliko (»Rendered image«).</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/raster.py" />
   <source>“{name}” holds complex numbers, not heights.</source>
   <translation>»{name}« vsebuje kompleksna števila, ne višin.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/raster.py" />
   <source>“{name}” holds depths, which count downwards. They are turned into heights, so levels and results below its datum are negative.</source>
   <translation>»{name}« vsebuje globine, ki se štejejo navzdol. Pretvorijo se v višine, zato so ravni in rezultati pod njegovim datumom negativni.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/raster.py" />
   <source>“{name}” is not georeferenced. Its cells are taken to be 1 unit wide.</source>
   <translation>»{name}« ni georeferenciran. Privzame se, da so njegove celice široke 1 enoto.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/raster.py" />
   <source>The cells of “{name}” have no size. Georeference it again.</source>
   <translation>Celice rastra »{name}« nimajo velikosti. Znova ga georeferencirajte.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/raster.py" />
   <source>“{name}” has cells of {value}, far from its other values, that are not declared as nodata. They are taken as nodata. If {value} is a true value there, set NODATA to “none”.</source>
   <translation>»{name}« ima celice z vrednostjo {value}, daleč od drugih vrednosti, ki niso navedene kot nodata. Štejejo za celice brez podatka. Če je {value} tam prava vrednost, nastavite NODATA na »brez«.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/raster.py" />
   <source>“{name}” has cells of exactly {value}, with a cliff round them. They are kept, as a sea or a floor would be. If they are voids, set NODATA to {value}.</source>
   <translation>»{name}« ima celice z vrednostjo natanko {value}, ki jih obdaja strm skok. Ohranijo se, kot bi se morje ali ravno dno. Če so vrzeli, nastavite NODATA na {value}.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/raster_copy.py" />
   <source>“{name}” does not read back with the same grid and nodata. Use .tif.</source>
   <translation>»{name}« pri ponovnem branju nima iste mreže in vrednosti nodata. Uporabite .tif.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/raster_copy.py" />
   <source>“{name}” holds {nodata:g} for nodata. Only the .aux.xml file beside it says so, and gives the CRS: other programs will take voids for heights.</source>
   <translation>»{name}« uporablja {nodata:g} kot nodata. To in CRS navaja le spremljajoča datoteka .aux.xml: drugi programi bodo vrzeli imeli za višine.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/raster_writer.py" />
   <source>it needs {needed:,.0f} MB, and the disk has {free:,.0f} MB free</source>
   <translation>potrebuje {needed:,.0f} MB, na disku pa je prostih {free:,.0f} MB</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/raster_writer.py" />
   <source>“{name}” cannot hold {count} bands. Use .tif, with at most 65,535.</source>
   <translation>»{name}« ne more vsebovati toliko kanalov ({count}). Uporabite .tif, z največ 65535.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/raster_writer.py" />
   <source>“{name}” cannot hold a rotated grid. Use .tif.</source>
   <translation>»{name}« ne more vsebovati zasukane mreže. Uporabite .tif.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/text_grids.py" />
   <source>None of its lines has a position and a height.</source>
   <translation>Nobena vrstica nima položaja in višine.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/text_grids.py" />
   <source>Its points do not lie in even rows and columns.</source>
   <translation>Točke ne ležijo v enakomernih vrsticah in stolpcih.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/text_grids.py" />
   <source>Lines of “{name}” that are left out, {reason}: {count:,}.</source>
   <translation>Izpuščene vrstice v »{name}«, {reason}: {count:,}.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/text_grids.py" />
   <source>Lines of “{name}” that a later one gives another height: {count:,}. The last counts.</source>
   <translation>Vrstic v »{name}«, ki jim poznejša vrstica da drugo višino: {count:,}. Velja zadnja.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/text_grids.py" />
   <source>“{name}” is read as XYZ text, with heights from “{field}”. Cells that it leaves out: {count:,}.</source>
   <translation>»{name}« se bere kot besedilo XYZ, z višinami iz polja »{field}«. Celic, ki v njem manjkajo: {count:,}.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/text_grids.py" />
   <source>“{name}” is not a raster, nor a grid as XYZ text. {reason} To make a DTM of points, use “Import survey points” and then “Grid points”.</source>
   <translation>»{name}« ni raster niti mreža v besedilu XYZ. {reason} Za izdelavo DMR iz točk uporabite »Uvoz izmerjenih točk« in nato algoritem »Interpolacija točk v mrežo«.</translation>
  </message>
  <message>
   <location filename="../geodata/sources.py" />
   <source>{parameter} has no area. Give it as west,east,south,north, or leave it empty.</source>
   <translation>{parameter} nima površine. Podajte ga kot zahod,vzhod,jug,sever ali pustite prazno.</translation>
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
   <location filename="../geodata/survey_files/gsi.py" />
   <source>Instrument stations in “{name}”, which are left out: {count:,}.</source>
   <translation>Stojišč instrumenta v »{name}«, ki so izpuščena: {count:,}.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/gsi.py" />
   <source>The Leica GSI file “{name}” has no coordinates, only measurements. Export it again with easting, northing and height (words 81, 82 and 83).</source>
   <translation>Datoteka Leica GSI »{name}« nima koordinat, ima le meritve. Znova jo izvozite z vzhodno in severno koordinato ter višino (besede 81, 82 in 83).</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/gsi.py" />
   <source>The coordinates in the Leica GSI file “{name}” have the unit code {code}, which is no length. Export them in metres or feet.</source>
   <translation>Koordinate v datoteki Leica GSI »{name}« imajo kodo enote {code}, ki ni dolžinska. Izvozite jih v metrih ali čevljih.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/headers.py" />
   <source>“{name}” has no field “{field}” for {parameter}. Its fields are: {fields}.</source>
   <translation>»{name}« nima polja »{field}« za {parameter}. Polja so: {fields}.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/headers.py" />
   <source>“{name}” is a stakeout file: its points have no measured heights yet.</source>
   <translation>»{name}« je datoteka za zakoličbo: njene točke še nimajo izmerjenih višin.</translation>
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
   <location filename="../geodata/survey_files/headers.py" />
   <source>The heights of “{name}” are taken from “{field}”. These are empty or 0: {fields}.</source>
   <translation>Višine v »{name}« se vzamejo iz polja »{field}«. Ta polja so prazna ali 0: {fields}.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/landxml.py" />
   <source>“{name}” is XML, but has no LandXML points (CgPoint) and no surface. Export the points with their grid coordinates, as LandXML or CSV.</source>
   <translation>»{name}« je XML, vendar nima točk LandXML (CgPoint) niti ploskve. Točke izvozite z ravninskimi koordinatami, kot LandXML ali CSV.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/landxml.py" />
   <source>“{name}” holds several sets of points: {sets}. Only “{chosen}” is read; choose another with SHEET in “Import survey points”.</source>
   <translation>»{name}« vsebuje več nizov točk: {sets}. Prebere se le »{chosen}«; drugega izberete s SHEET v algoritmu »Uvoz izmerjenih točk«.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/landxml.py" />
   <source>The XML of “{name}” is damaged or cut short ({reason}). Export it again.</source>
   <translation>XML v »{name}« je poškodovan ali nepopoln ({reason}). Znova ga izvozite.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/landxml.py" />
   <source>“{name}” declares XML entities, which are not read. Export it again as plain LandXML.</source>
   <translation>Datoteka »{name}« deklarira entitete XML, ki se ne berejo. Znova jo izvozite kot navaden LandXML.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/landxml.py" />
   <source>The unit “{unit}” of “{name}” is not known. Export it in metres or feet.</source>
   <translation>Enota »{unit}« v »{name}« ni znana. Podatke izvozite v metrih ali čevljih.</translation>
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
   <source>{count:,} of the {total:,} positions in “{name}” are not fixed solutions (Q is not 1): float ones may be off by decimetres, and single ones by metres.</source>
   <translation>Položajev v »{name}«, ki niso fiksne rešitve (Q ni 1): {count:,} od {total:,}. Plavajoče rešitve (float) lahko odstopajo za decimetre, samostojne (single) pa za metre.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/reading.py" />
   <source>not fixed solutions (Q is not 1)</source>
   <translation>ki niso fiksne rešitve (Q ni 1)</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/reading.py" />
   <source>The rows of “{name}” do not have as many cells as its header has names. The names are given to the first cells, so that line {line} reads: {cells}. If that is wrong, name every column.</source>
   <translation>Vrstice v »{name}« nimajo toliko celic, kolikor je imen v glavi. Imena se dodelijo prvim celicam, tako da se vrstica {line} bere kot: {cells}. Če to ni prav, poimenujte vse stolpce.</translation>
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
   <location filename="../geodata/survey_files/rtklib.py" />
   <source>The rows of the RTKLIB solution “{name}” do not match its header. Write it again with spaces between the columns and decimal points.</source>
   <translation>Vrstice rešitve RTKLIB »{name}« se ne ujemajo z njeno glavo. Znova jo zapišite s presledki med stolpci in z decimalnimi pikami.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/rtklib.py" />
   <source>The RTKLIB solution “{name}” holds baselines, and no position of the base. Write it again as latitude, longitude and height.</source>
   <translation>Rešitev RTKLIB »{name}« vsebuje bazne vektorje, ne pa položaja bazne postaje. Znova jo zapišite kot geografsko širino, dolžino in višino.</translation>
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
   <location filename="../geodata/survey_files/statements.py" />
   <source>“{name}” and {crs} name different feet, the international and the US survey foot. The coordinates are taken as they are.</source>
   <translation>»{name}« in {crs} navajata različna čevlja, mednarodnega in ameriškega geodetskega. Koordinate se vzamejo, kakršne so.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/statements.py" />
   <source>The coordinates in “{name}” are in {unit}, and are converted to the unit of {crs}. If they belong to another CRS, set CRS in “Import survey points”.</source>
   <translation>Koordinate v »{name}« se iz svoje enote ({unit}) pretvorijo v enoto sistema {crs}. Če pripadajo drugemu CRS, nastavite CRS v algoritmu »Uvoz izmerjenih točk«.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/table.py" />
   <source>“{name}” has no rows with coordinates. It needs a row for each point, with easting, northing and height.</source>
   <translation>»{name}« nima vrstic s koordinatami. Potrebna je vrstica za vsako točko, z vzhodno in severno koordinato ter višino.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/table.py" />
   <source>The coordinates in “{name}” cannot be read as numbers or degrees. Line {line} has: {cells}. Write them as 45.1417, 45 08 30.12 N or 45°08'30.12"N.</source>
   <translation>Koordinat v »{name}« ni mogoče prebrati kot števila ali stopinje. Vrstica {line} vsebuje: {cells}. Zapišite jih kot 45.1417, 45 08 30.12 N ali 45°08'30.12"N.</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/contours.py" />
   <source>“{name}” has no lines. Turn polygons into lines first; for points alone, use “Grid points”.</source>
   <translation>»{name}« nima linij. Poligone najprej pretvorite v linije; za same točke uporabite algoritem »Interpolacija točk v mrežo«.</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/contours.py" />
   <source>Lines of “{name}” that are not level, and are used as spot heights: {count:,}.</source>
   <translation>Linij v »{name}«, ki niso vodoravne in se uporabijo kot višinske kote: {count:,}.</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/contours.py" />
   <source>Lines that repeat another, and count once: {count:,}.</source>
   <translation>Linij, ki ponavljajo drugo in štejejo enkrat: {count:,}.</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/contours.py" />
   <source>Lines skipped in “{name}”, with no height in “{field}”, or with a 0 or a code far from all others: {count:,}.</source>
   <translation>Preskočenih linij v »{name}«, ki v polju »{field}« nimajo višine ali imajo 0 ali kodo daleč od vseh drugih: {count:,}.</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/contours.py" />
   <source>“{name}” needs level lines of at least two heights in “{field}”. Choose another FIELD.</source>
   <translation>»{name}« potrebuje vodoravne linije z vsaj dvema različnima višinama v polju »{field}«. Izberite drug FIELD.</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/outlines.py" />
   <source>An outline cannot be traced: {reason}</source>
   <translation>Obrisa ni mogoče določiti: {reason}</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/receiver_files.py" />
   <source>GPX and KML files hold longitudes and latitudes on Earth, so the inputs need a CRS there. Assign one, or save as GeoPackage or CSV.</source>
   <translation>Datoteke GPX in KML vsebujejo geografske dolžine in širine na Zemlji, zato vhodi potrebujejo zemeljski CRS. Dodelite ga ali shranite kot GeoPackage ali CSV.</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/shape_sources.py" />
   <source>“{name}” cannot be read as a vector layer: {reason}</source>
   <translation>»{name}« ni mogoče prebrati kot vektorski sloj: {reason}</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/shape_sources.py" />
   <source>For “{name}”, put |layername= and one of these after the path: {layers}.</source>
   <translation>Pri »{name}« za potjo dodajte |layername= in eno od teh imen: {layers}.</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/shape_sources.py" />
   <source>{name} must be a vector file, a GeoDataFrame, or geometries: shapely's, GeoJSON or well-known text.</source>
   <translation>{name} mora biti vektorska datoteka, GeoDataFrame ali geometrije: shapely, GeoJSON ali WKT.</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/shapes.py" />
   <source>“{name}” has no geometries: it has no lines, no polygons and no points. Check its selection.</source>
   <translation>»{name}« nima geometrij: ne linij, ne poligonov in ne točk. Preverite izbor elementov.</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/shapes.py" />
   <source>“{name}” has no field “{field}”. Its fields are: {fields}.</source>
   <translation>»{name}« nima polja »{field}«. Polja so: {fields}.</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/shapes.py" />
   <source>“{name}” cannot be transformed from {source} to {target}. Check its CRS, or clip it.</source>
   <translation>Sloja »{name}« ni mogoče transformirati iz {source} v {target}. Preverite njegov CRS ali ga obrežite.</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/shapes.py" />
   <source>The polygons of “{name}” cannot be joined: {reason}. Run “Fix geometries” first.</source>
   <translation>Poligonov v »{name}« ni mogoče združiti: {reason}. Najprej zaženite »Fix geometries«.</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/spreadsheet_writer.py" />
   <source>“{name}” would have {count} rows, and a spreadsheet holds {most}. Choose CSV or GeoPackage.</source>
   <translation>Število vrstic v »{name}« bi bilo {count}, preglednica pa jih sprejme največ {most}. Izberite CSV ali GeoPackage.</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/vector_formats.py" />
   <source>some points have no longitude and latitude in their CRS</source>
   <translation>nekatere točke v svojem CRS nimajo geografske dolžine in širine</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/vector_writer.py" />
   <source>{count:,} of {total:,} rows reached it</source>
   <translation>zapisanih vrstic: {count:,} od {total:,}</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/vector_writer.py" />
   <source>“{name}” cannot hold these field names, so they were changed: {fields}.</source>
   <translation>»{name}« ne more shraniti teh imen polj, zato so bila spremenjena: {fields}.</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/vector_writer.py" />
   <source>“{name}” cuts text at {count} bytes, in: {fields}. A GeoPackage does not.</source>
   <translation>»{name}« odreže besedilo (največ bajtov: {count}) v poljih: {fields}. GeoPackage tega ne stori.</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/vector_writer.py" />
   <source>“{name}” turns missing numbers into 0. A GeoPackage does not.</source>
   <translation>»{name}« manjkajoča števila spremeni v 0. GeoPackage tega ne stori.</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/vector_writer.py" />
   <source>Only points can be saved as GPX. Choose CSV or GeoPackage.</source>
   <translation>Kot GPX je mogoče shraniti le točke. Izberite CSV ali GeoPackage.</translation>
  </message>
  <message>
   <location filename="../core/accuracy/assessment.py" />
   <source>No point is in a group or class that VEGETATED names ({names}). Give values of GROUP_FIELD or CLASSES, or leave it empty. Values found: {found}.</source>
   <translation>Nobena točka ni v skupini ali razredu, ki ga navaja VEGETATED ({names}). Podajte vrednosti iz GROUP_FIELD ali CLASSES ali pustite prazno. Najdene vrednosti: {found}.</translation>
  </message>
  <message>
   <location filename="../core/accuracy/assessment.py" />
   <source>No point is in the vegetated class “{name}”.</source>
   <translation>Nobena točka ni v poraščenem razredu »{name}«.</translation>
  </message>
  <message>
   <location filename="../core/accuracy/assessment.py" />
   <source>With only {count} points the figures are rough. The standards ask for 20 to 30 at least.</source>
   <translation>Pri tako malo točkah ({count}) so številke grobe. Standardi jih zahtevajo vsaj 20 do 30.</translation>
  </message>
  <message>
   <location filename="../core/accuracy/assessment.py" />
   <source>The survey's own error is as large as the residuals, so the DTM's cannot be told from it. The error model takes the whole residual as the DTM's.</source>
   <translation>Napaka same izmere je tako velika kot odstopanja, zato napake DMR ni mogoče ločiti od nje. Model napake celotno odstopanje pripiše DMR.</translation>
  </message>
  <message>
   <location filename="../core/accuracy/assessment.py" />
   <source>The check heights equal the DTM's. A check needs heights measured independently.</source>
   <translation>Kontrolne višine so enake višinam DMR. Za kontrolo so potrebne neodvisno izmerjene višine.</translation>
  </message>
  <message>
   <location filename="../core/accuracy/assessment.py" />
   <source>The DTM and the check heights seem to be in different units, one in feet and one in metres. Convert the check heights to the DTM's unit ({unit}) and run again.</source>
   <translation>Zdi se, da so DMR in kontrolne višine v različnih enotah, eno v čevljih, drugo v metrih. Kontrolne višine pretvorite v enoto DMR ({unit}) in zaženite znova.</translation>
  </message>
  <message>
   <location filename="../core/accuracy/assessment.py" />
   <source>Nearly all residuals are close to {bias:.3g} {unit}. The DTM and the check heights may have different vertical datums, such as the ellipsoid and sea level.</source>
   <translation>Skoraj vsa odstopanja so blizu {bias:.3g} {unit}. DMR in kontrolne višine imajo morda različna višinska datuma, na primer elipsoid in morsko gladino.</translation>
  </message>
  <message>
   <location filename="../core/change/alignment.py" />
   <source>The two rasters have no cells in common. Check their extents and CRSs.</source>
   <translation>Rastra nimata skupnih celic. Preverite njuna obsega in CRS.</translation>
  </message>
  <message>
   <location filename="../core/change/screening.py" />
   <source>Only {count} cells of stable ground lie on both rasters, and at least {fewest} that touch are needed. Zones and unstable ground do not count. Check the stable ground's extent and CRS, or leave some ground outside the zones.</source>
   <translation>Celic stabilnega terena, ki ležijo na obeh rastrih, je le {count}, najmanjše potrebno število sosednjih celic pa je {fewest}. Cone in nestabilni teren ne štejejo. Preverite obseg in CRS stabilnega terena ali pustite nekaj terena zunaj con.</translation>
  </message>
  <message>
   <location filename="../core/comparison/comparison.py" />
   <source>Mean of the points (baseline)</source>
   <translation>Povprečje točk (izhodišče)</translation>
  </message>
  <message>
   <location filename="../core/comparison/comparison.py" />
   <source>“{method}” is left out. {reason}</source>
   <translation>Metoda »{method}« je izpuščena. {reason}</translation>
  </message>
  <message>
   <location filename="../core/comparison/comparison.py" />
   <source>It gives no value at some of the points.</source>
   <translation>Na nekaterih točkah ne da vrednosti.</translation>
  </message>
  <message>
   <location filename="../core/comparison/comparison.py" />
   <source>Leaving one out fits each method {count:,} times. The limit is {slow:,} points with kriging, minimum curvature or weighted regression, and {most:,} without. Use 10 random folds instead.</source>
   <translation>Izpuščanje po ene točke zahteva toliko prilagoditev vsake metode: {count:,}. Meja je {slow:,} točk s krigiranjem, najmanjšo ukrivljenostjo ali uteženo regresijo in {most:,} brez njih. Raje uporabite 10 naključnih podmnožic.</translation>
  </message>
  <message>
   <location filename="../core/comparison/comparison.py" />
   <source>No method predicts clearly better than the plain mean of the points, whose RMSE is {rmse:.4g}. Any pattern in a surface made from them may be chance.</source>
   <translation>Nobena metoda ne napoveduje jasno bolje od navadnega povprečja točk, katerega RMSE je {rmse:.4g}. Vsak vzorec v ploskvi iz teh točk je lahko naključen.</translation>
  </message>
  <message>
   <location filename="../core/comparison/comparison.py" />
   <source>“{method}” predicts best, with an RMSE of {rmse:.4g} against {baseline:.4g} for the plain mean.</source>
   <translation>Najbolje napoveduje »{method}«, z RMSE {rmse:.4g} proti {baseline:.4g} pri navadnem povprečju.</translation>
  </message>
  <message>
   <location filename="../core/comparison/comparison.py" />
   <source>These do not really differ from it, so choose by look and speed: {methods}.</source>
   <translation>Te se od nje v resnici ne razlikujejo, zato izbirajte po videzu in hitrosti: {methods}.</translation>
  </message>
  <message>
   <location filename="../core/comparison/comparison.py" />
   <source>It is clearly better than the next, “{method}” ({rmse:.4g}).</source>
   <translation>Je jasno boljša od naslednje, »{method}« ({rmse:.4g}).</translation>
  </message>
  <message>
   <location filename="../core/contours/ground.py" />
   <source>The grid is crossed by contours of fewer than two heights. Check FIELD and the CRS, or give a larger EXTENT or a smaller CELL_SIZE.</source>
   <translation>Mreže ne prečkajo plastnice vsaj dveh različnih višin. Preverite FIELD in CRS ali podajte večji EXTENT ali manjši CELL_SIZE.</translation>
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
   <location filename="../core/derivatives/aspect.py" />
   <source>The sector has no width: it starts and ends at {azimuth:g}°.</source>
   <translation>Sektor nima širine: začne in konča se pri {azimuth:g}°.</translation>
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
   <source>shift {east:.3g} m east and {north:.3g} m north</source>
   <translation>zamik {east:.3g} m proti vzhodu in {north:.3g} m proti severu</translation>
  </message>
  <message>
   <location filename="../core/errors/model.py" />
   <source>{percent:.0f} % of σ is left once the systematic part is taken out</source>
   <translation>po odstranitvi sistematičnega dela ostane {percent:.0f} % od σ</translation>
  </message>
  <message>
   <location filename="../core/errors/model.py" />
   <source>uncorrelated</source>
   <translation>brez korelacije</translation>
  </message>
  <message>
   <location filename="../core/errors/model.py" />
   <source>correlation at {count} scales from {least:.3g} to {most:.5g} m</source>
   <translation>korelacija v merilih od {least:.3g} do {most:.5g} m (n = {count})</translation>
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
   <source>given with “remainder”, “detail” or “noise”</source>
   <translation>podan skupaj z »remainder«, »detail« ali »noise«</translation>
  </message>
  <message>
   <location filename="../core/errors/model_file.py" />
   <source>at least {limit:g}</source>
   <translation>vsaj {limit:g}</translation>
  </message>
  <message>
   <location filename="../core/errors/model_file.py" />
   <source>the lower number first</source>
   <translation>zapisan z manjšim številom na prvem mestu</translation>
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
   <location filename="../core/fusion/findings.py" />
   <source>The reference covers all of the DTM, so the result is the reference on the DTM's grid.</source>
   <translation>Referenčni DMR pokriva ves DMR, zato je rezultat referenčni DMR na mreži DMR.</translation>
  </message>
  <message>
   <location filename="../core/fusion/findings.py" />
   <source>It teaches nothing that improves the rest, which is left unchanged beyond the reference's edge. On held-out ground the RMSE is {before:.3g} {unit} before and {after:.3g} {unit} after.</source>
   <translation>Iz njega ni mogoče izpeljati ničesar, kar bi izboljšalo preostanek, zato ta zunaj roba referenčnega DMR ostane nespremenjen. Na izločenem terenu je RMSE prej {before:.3g} {unit}, potem pa {after:.3g} {unit}.</translation>
  </message>
  <message>
   <location filename="../core/fusion/findings.py" />
   <source>At the check points, the RMSE goes from {before:.3g} to {after:.3g} {unit}.</source>
   <translation>Na kontrolnih točkah se RMSE spremeni z {before:.3g} na {after:.3g} {unit}.</translation>
  </message>
  <message>
   <location filename="../core/fusion/findings.py" />
   <source>On held-out ground, the RMSE goes from {before:.3g} to {after:.3g} {unit}.</source>
   <translation>Na izločenem terenu se RMSE spremeni z {before:.3g} na {after:.3g} {unit}.</translation>
  </message>
  <message>
   <location filename="../core/fusion/findings.py" />
   <source>It teaches the correction of the rest: on squares of it that were held out, the RMSE goes from {before:.3g} to {after:.3g} {unit}.</source>
   <translation>Iz njega se izpelje popravek preostanka: na njegovih izločenih kvadratih se RMSE spremeni z {before:.3g} na {after:.3g} {unit}.</translation>
  </message>
  <message>
   <location filename="../core/fusion/findings.py" />
   <source>It teaches the correction of the rest: at held-out survey points there, the RMSE goes from {before:.3g} to {after:.3g} {unit}.</source>
   <translation>Iz njega se izpelje popravek preostanka: na tamkajšnjih izločenih izmerjenih točkah se RMSE spremeni z {before:.3g} na {after:.3g} {unit}.</translation>
  </message>
  <message>
   <location filename="../core/fusion/findings.py" />
   <source>The reference gives {percent:.3g} % of the heights.</source>
   <translation>Referenčni DMR da {percent:.3g} % višin.</translation>
  </message>
  <message>
   <location filename="../core/fusion/findings.py" />
   <source>The correction gains nothing on held-out ground. Away from the reference, the untouched DTM is as good.</source>
   <translation>Popravek na izločenem terenu ne prinese izboljšanja. Stran od referenčnega DMR je nespremenjeni DMR enako dober.</translation>
  </message>
  <message>
   <location filename="../core/fusion/findings.py" />
   <source>Much of the DTM is far from the reference, or unlike the ground under it, so the held-out RMSE may be too low there. The sd map expects {sigma:.3g} {unit}. Survey points spread over the rest would correct and measure it.</source>
   <translation>Velik del DMR je daleč od referenčnega DMR ali ni podoben terenu pod njim, zato je RMSE z izločenega terena tam morda prenizek. Karta sd napoveduje {sigma:.3g} {unit}. Z izmerjenimi točkami, razporejenimi po preostanku, bi ga lahko popravili in preverili.</translation>
  </message>
  <message>
   <location filename="../core/fusion/findings.py" />
   <source>Cells where a covariate has no value, and its mean stands in: {count:,} of {total:,}.</source>
   <translation>Celic, kjer sospremenljivka nima vrednosti in jo nadomesti njeno povprečje: {count:,} od {total:,}.</translation>
  </message>
  <message>
   <location filename="../core/fusion/findings.py" />
   <source>Survey points on the reference, which only check it: {count:,}. It is {mean:+.3g} {unit} above them on average, with an sd of {sd:.3g} {unit}.</source>
   <translation>Izmerjenih točk na referenčnem DMR, ki ga le preverjajo: {count:,}. V povprečju je {mean:+.3g} {unit} nad njimi, sd pa je {sd:.3g} {unit}.</translation>
  </message>
  <message>
   <location filename="../core/fusion/findings.py" />
   <source>The reference and the survey points disagree in height. Check the vertical datum of both.</source>
   <translation>Višine referenčnega DMR in izmerjenih točk se ne ujemajo. Preverite višinski datum obojih.</translation>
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
   <source>Ordinary kriging</source>
   <translation>Običajno krigiranje</translation>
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
   <location filename="../core/heights/benchmarks.py" />
   <source>A surface of degree {degree} needs at least {least} benchmarks, and there are {count}. Lower DEGREE, or leave it empty.</source>
   <translation>Najmanjše število reperjev za ploskev stopnje {degree} je {least}, na voljo pa jih je {count}. Znižajte DEGREE ali ga pustite praznega.</translation>
  </message>
  <message>
   <location filename="../core/kriging/analysis.py" />
   <source>The secondary variable is the same everywhere, so it cannot help. Leave it out.</source>
   <translation>Sekundarna spremenljivka je povsod enaka, zato ne more pomagati. Izpustite jo.</translation>
  </message>
  <message>
   <location filename="../core/kriging/analysis.py" />
   <source>Secondary variogram: {model}.</source>
   <translation>Sekundarni variogram: {model}.</translation>
  </message>
  <message>
   <location filename="../core/kriging/analysis.py" />
   <source>Cross variogram: {model}.</source>
   <translation>Navzkrižni variogram: {model}.</translation>
  </message>
  <message>
   <location filename="../core/kriging/analysis.py" />
   <source>The covariates are the same at every point, and are not used.</source>
   <translation>Sospremenljivke so na vseh točkah enake in se ne uporabijo.</translation>
  </message>
  <message>
   <location filename="../core/kriging/analysis.py" />
   <source>Principal components used: {count} of {total}, with {percent:.0f} % of the variance.</source>
   <translation>Uporabljenih glavnih komponent: {count} od {total}, z {percent:.0f} % variance.</translation>
  </message>
  <message>
   <location filename="../core/kriging/analysis.py" />
   <source>A variogram fitted to fewer than 30 points is little more than a guess.</source>
   <translation>Variogram, prilagojen manj kot 30 točkam, je komaj kaj več od ugibanja.</translation>
  </message>
  <message>
   <location filename="../core/kriging/analysis.py" />
   <source>Near points are hardly more alike than distant ones, so kriging gives little but their mean.</source>
   <translation>Bližnje točke so si komaj bolj podobne od oddaljenih, zato krigiranje da le malo več od njihovega povprečja.</translation>
  </message>
  <message>
   <location filename="../core/kriging/analysis.py" />
   <source>Kriging with a linear drift</source>
   <translation>Krigiranje z linearnim driftom</translation>
  </message>
  <message>
   <location filename="../core/kriging/analysis.py" />
   <source>Kriging with a quadratic drift</source>
   <translation>Krigiranje s kvadratnim driftom</translation>
  </message>
  <message>
   <location filename="../core/kriging/analysis.py" />
   <source>Simple kriging</source>
   <translation>Enostavno krigiranje</translation>
  </message>
  <message>
   <location filename="../core/kriging/analysis.py" />
   <source>covariates as external drift</source>
   <translation>sospremenljivke kot zunanji drift</translation>
  </message>
  <message>
   <location filename="../core/kriging/analysis.py" />
   <source>cokriging with the secondary variable</source>
   <translation>kokrigiranje s sekundarno spremenljivko</translation>
  </message>
  <message>
   <location filename="../core/kriging/analysis.py" />
   <source>the points in and around each patch of the globe</source>
   <translation>točke v vsakem delu oble in okoli njega</translation>
  </message>
  <message>
   <location filename="../core/kriging/analysis.py" />
   <source>all points as neighbours</source>
   <translation>vse točke kot sosedje</translation>
  </message>
  <message>
   <location filename="../core/kriging/analysis.py" />
   <source>the {count} nearest points, faded out to leave no steps</source>
   <translation>najbližje točke (n = {count}), s postopnim prehodom brez stopnic</translation>
  </message>
  <message>
   <location filename="../core/kriging/analysis.py" />
   <source>the {count} nearest points</source>
   <translation>najbližje točke (n = {count})</translation>
  </message>
  <message>
   <location filename="../core/kriging/analysis.py" />
   <source>search radius {radius:g} m</source>
   <translation>polmer iskanja {radius:g} m</translation>
  </message>
  <message>
   <location filename="../core/kriging/analysis.py" />
   <source>means of {size:g} m blocks</source>
   <translation>povprečja blokov {size:g} m</translation>
  </message>
  <message>
   <location filename="../core/kriging/global_kriging.py" />
   <source>The variogram is not valid for these points. Give it a nugget, or choose another model.</source>
   <translation>Variogram za te točke ni veljaven. Dodajte mu učinek zrna ali izberite drug model.</translation>
  </message>
  <message>
   <location filename="../core/kriging/kriging.py" />
   <source>Simple kriging takes a known mean and no drift. Choose ordinary kriging (TYPE).</source>
   <translation>Enostavno krigiranje ima znano povprečje in nima drifta. Izberite običajno krigiranje (TYPE).</translation>
  </message>
  <message>
   <location filename="../core/kriging/kriging.py" />
   <source>Simple kriging and cokriging need a variogram with a sill. The linear, power and logarithmic models have none: choose another (MODEL).</source>
   <translation>Enostavno krigiranje in kokrigiranje zahtevata variogram s pragom. Linearni, potenčni in logaritemski model ga nimajo: izberite drugega (MODEL).</translation>
  </message>
  <message>
   <location filename="../core/kriging/kriging.py" />
   <source>The points are too few for this trend, or lie along one line or curve. Choose a simpler trend or drift, or add points.</source>
   <translation>Točk je za ta trend premalo ali pa ležijo na eni premici ali krivulji. Izberite enostavnejši trend ali drift ali dodajte točke.</translation>
  </message>
  <message>
   <location filename="../core/kriging/kriging.py" />
   <source>Kriging from all {count:,} points at once needs {size:,.1f} GB; the limit is {limit:,} points. Leave NEIGHBOURS empty, or set it to about 30.</source>
   <translation>Krigiranje iz vseh točk hkrati (n = {count:,}) zahteva {size:,.1f} GB; meja je {limit:,} točk. Pustite NEIGHBOURS prazno ali ga nastavite na približno 30.</translation>
  </message>
  <message>
   <location filename="../core/kriging/kriging.py" />
   <source>A neighbourhood of {count:,} points is too slow to solve for each cell; the limit is {limit}. Lower NEIGHBOURS or RADIUS.</source>
   <translation>Soseščina s toliko točkami ({count:,}) je prepočasna za reševanje v vsaki celici; meja je {limit}. Zmanjšajte NEIGHBOURS ali RADIUS.</translation>
  </message>
  <message>
   <location filename="../core/kriging/kriging.py" />
   <source>The drift has {count} terms, and needs more points than that. Raise NEIGHBOURS, add points, or use a simpler drift.</source>
   <translation>Število členov drifta je {count}, točk pa mora biti več. Povečajte NEIGHBOURS, dodajte točke ali uporabite enostavnejši drift.</translation>
  </message>
  <message>
   <location filename="../core/kriging/study.py" />
   <source>Four directions are used, to fit the anisotropy.</source>
   <translation>Za oceno anizotropije se uporabijo štiri smeri.</translation>
  </message>
  <message>
   <location filename="../core/kriging/study.py" />
   <source>Fewer than 4 classes of distance have pairs, too few for a sound fit. Lower LAG, or raise CUTOFF.</source>
   <translation>Pare imajo manj kot 4 razredi razdalj, kar je premalo za zanesljivo prileganje. Zmanjšajte LAG ali povečajte CUTOFF.</translation>
  </message>
  <message>
   <location filename="../core/planning/design.py" />
   <source>The survey's σ (CHECK_SIGMA) must be well below the DTM's (SIGMA), or it cannot check the DTM.</source>
   <translation>σ izmere (CHECK_SIGMA) mora biti precej pod σ DMR (SIGMA), sicer z njo DMR ni mogoče kontrolirati.</translation>
  </message>
  <message>
   <location filename="../core/planning/design.py" />
   <source>That would be {count:,} points, and at most {most:,} can be planned. Lower POINT_COUNT, or ask for less: reliabilities are in per cent.</source>
   <translation>Število točk bi bilo {count:,}, načrtovati pa jih je mogoče največ {most:,}. Zmanjšajte POINT_COUNT ali zahtevajte manj: zanesljivosti sta v odstotkih.</translation>
  </message>
  <message>
   <location filename="../core/planning/design.py" />
   <source>The smallest spacing (MIN_SPACING) leaves no room for as many points as are needed.</source>
   <translation>Najmanjši razmik (MIN_SPACING) ne pušča prostora za potrebno število točk.</translation>
  </message>
  <message>
   <location filename="../core/planning/design.py" />
   <source>For a test under the ASPRS standard, this area needs {asked} points on open ground. The network has {count}.</source>
   <translation>Potrebno število točk na odprtem terenu za preizkus tega območja po standardu ASPRS je {asked}. Mreža jih ima {count}.</translation>
  </message>
  <message>
   <location filename="../core/planning/design.py" />
   <source>A σ of {sigma:g} is as good as 0, and no survey is accurate enough to check it. Set SIGMA to the DTM's stated RMSE, or to your best guess.</source>
   <translation>σ z vrednostjo {sigma:g} je tako rekoč 0 in nobena izmera ni dovolj natančna, da bi ga preverila. Nastavite SIGMA na navedeni RMSE za DMR ali na svojo najboljšo oceno.</translation>
  </message>
  <message>
   <location filename="../core/planning/design.py" />
   <source>With errors this correlated, no practical number of points in this area gives the mean to ±{target:.3g} % of σ. The plan reaches ±{achieved:.3g} %. Accept that, or check a larger area.</source>
   <translation>Pri tako koreliranih napakah nobeno razumno število točk na tem območju ne da povprečja na ±{target:.3g} % od σ. Načrt doseže ±{achieved:.3g} %. Sprejmite to ali kontrolirajte večje območje.</translation>
  </message>
  <message>
   <location filename="../core/planning/design.py" />
   <source>With errors this correlated, no practical number of points in this area gives σ to {target:.3g} %. The plan reaches {achieved:.3g} %. Accept that, or check a larger area.</source>
   <translation>Pri tako koreliranih napakah nobeno razumno število točk na tem območju ne da σ na {target:.3g} %. Načrt doseže {achieved:.3g} %. Sprejmite to ali kontrolirajte večje območje.</translation>
  </message>
  <message>
   <location filename="../core/planning/design.py" />
   <source>The survey's own σ of {sigma:g} is above the limit of {limit:.3g} for so many points. It holds the reliability of σ to {floor:.2f} %, however many points are measured.</source>
   <translation>σ same izmere, {sigma:g}, je nad mejo {limit:.3g} za toliko točk. Zanesljivost σ zadrži pri {floor:.2f} %, ne glede na število izmerjenih točk.</translation>
  </message>
  <message>
   <location filename="../core/planning/landforms.py" />
   <source>ridge</source>
   <translation>greben</translation>
  </message>
  <message>
   <location filename="../core/planning/landforms.py" />
   <source>valley</source>
   <translation>dolina</translation>
  </message>
  <message>
   <location filename="../core/planning/landforms.py" />
   <source>peak</source>
   <translation>vrh</translation>
  </message>
  <message>
   <location filename="../core/planning/landforms.py" />
   <source>The DTM has no ridges or valleys in the area. Choose another layout (LAYOUT).</source>
   <translation>DMR na tem območju nima grebenov ali dolin. Izberite drugo razporeditev (LAYOUT).</translation>
  </message>
  <message>
   <location filename="../core/planning/places.py" />
   <source>Only {fitted:,} of {wanted:,} points could be placed {spacing:g} m apart. Lower the smallest spacing (MIN_SPACING), ask for fewer points, or widen the area.</source>
   <translation>Točk, ki jih je bilo mogoče postaviti {spacing:g} m narazen: le {fitted:,} od {wanted:,}. Zmanjšajte najmanjši razmik (MIN_SPACING), zahtevajte manj točk ali razširite območje.</translation>
  </message>
  <message>
   <location filename="../core/planning/places.py" />
   <source>There is next to no ground for the points. Check that the area (AREA) lies on the DTM and is not all excluded (EXCLUDE); plan small, far-apart areas one by one.</source>
   <translation>Za točke skoraj ni terena. Preverite, ali območje (AREA) leži na DMR in ni v celoti izključeno (EXCLUDE); majhna, med seboj oddaljena območja načrtujte posamič.</translation>
  </message>
  <message>
   <location filename="../core/planning/spacing.py" />
   <source>No spacing reaches a TARGET of {target:g}: even the densest points leave {least:.3g}, because of the nugget. Raise the target, or measure more precisely.</source>
   <translation>Noben razmik ne doseže TARGET {target:g}: zaradi učinka zrna tudi najgostejše točke pustijo {least:.3g}. Povečajte cilj ali merite natančneje.</translation>
  </message>
  <message>
   <location filename="../core/planning/square_grid.py" />
   <source>A spacing of {spacing:.3g} m makes about {count:,.0f} points in the area, which is too fine a grid to lay out. Raise TARGET, or use a smaller AREA.</source>
   <translation>Pri razmiku {spacing:.3g} m je število točk na območju približno {count:,.0f}, kar je pregosta mreža za razporeditev. Povečajte TARGET ali uporabite manjše AREA.</translation>
  </message>
  <message>
   <location filename="../core/planning/square_grid.py" />
   <source>AREA is too narrow for a grid with a spacing of {spacing:.3g} m. Lower TARGET.</source>
   <translation>AREA je preozko za mrežo z razmikom {spacing:.3g} m. Zmanjšajte TARGET.</translation>
  </message>
  <message>
   <location filename="../core/runtime/cluster.py" />
   <source>Working on the Dask cluster at {address} (threads: {count}).</source>
   <translation>Delo na gruči Dask na naslovu {address} (niti: {count}).</translation>
  </message>
  <message>
   <location filename="../core/runtime/cluster.py" />
   <source>the Python package “distributed” is not installed here</source>
   <translation>Pythonov paket »distributed« tu ni nameščen</translation>
  </message>
  <message>
   <location filename="../core/runtime/cluster.py" />
   <source>its scheduler cannot be reached ({reason})</source>
   <translation>njen razporejevalnik ni dosegljiv ({reason})</translation>
  </message>
  <message>
   <location filename="../core/runtime/cluster.py" />
   <source>it has no workers</source>
   <translation>nima delovnih procesov</translation>
  </message>
  <message>
   <location filename="../core/runtime/cluster.py" />
   <source>The Dask cluster at {address} cannot be used: {reason}. To work on this computer, empty the scheduler's address under Settings ▸ Options ▸ Processing ▸ Providers ▸ DTM Uncertainty.</source>
   <translation>Gruče Dask na naslovu {address} ni mogoče uporabiti: {reason}. Za delo na tem računalniku izpraznite naslov razporejevalnika pod Nastavitve ▸ Možnosti ▸ Obdelava ▸ Ponudniki ▸ DTM Uncertainty.</translation>
  </message>
  <message>
   <location filename="../core/runtime/cluster.py" />
   <source>it has {library} {there}, and this computer has {here}</source>
   <translation>ima {library} {there}, ta računalnik pa {here}</translation>
  </message>
  <message>
   <location filename="../core/runtime/cluster.py" />
   <source>its workers need version {version} of the package dtm_uncertainty ({reason})</source>
   <translation>njeni delovni procesi potrebujejo različico {version} paketa dtm_uncertainty ({reason})</translation>
  </message>
  <message>
   <location filename="../core/runtime/cluster.py" />
   <source>its workers keep dying, perhaps for lack of memory ({reason})</source>
   <translation>njeni delovni procesi se vedno znova sesujejo, morda zaradi pomanjkanja pomnilnika ({reason})</translation>
  </message>
  <message>
   <location filename="../core/runtime/cluster.py" />
   <source>the work failed there ({reason})</source>
   <translation>delo tam ni uspelo ({reason})</translation>
  </message>
  <message>
   <location filename="../core/runtime/progress.py" />
   <source>Cancelled. Nothing was written.</source>
   <translation>Preklicano. Nič ni bilo zapisano.</translation>
  </message>
  <message>
   <location filename="../core/scattered/grouping.py" />
   <source>The points lie along contours, for which “Contours to DTM” is made.</source>
   <translation>Točke ležijo vzdolž plastnic, čemur je namenjen algoritem »DMR iz plastnic«.</translation>
  </message>
  <message>
   <location filename="../core/scattered/grouping.py" />
   <source>The points lie in clusters or along lines: the places between are typically {gap:,.4g} m from one.</source>
   <translation>Točke ležijo v gručah ali vzdolž linij: vmesna mesta so od najbližje običajno oddaljena {gap:,.4g} m.</translation>
  </message>
  <message>
   <location filename="../core/scattered/grouping.py" />
   <source>Cross-validation leaves out whole groups of them ({count:,}), which tends to overstate the error.</source>
   <translation>Navzkrižno preverjanje izpušča cele skupine točk ({count:,}), kar napako praviloma preceni.</translation>
  </message>
  <message>
   <location filename="../core/scattered/grouping.py" />
   <source>The fit was judged by leaving out single points, which understates the error between the groups.</source>
   <translation>Prileganje je bilo presojeno z izpuščanjem posameznih točk, kar podceni napako med skupinami.</translation>
  </message>
  <message>
   <location filename="../core/scattered/observations.py" />
   <source>Points at the same place are merged into their mean: {before:,} became {after:,}.</source>
   <translation>Točke na istem mestu so združene v svoje povprečje: prej {before:,}, zdaj {after:,}.</translation>
  </message>
  <message>
   <location filename="../core/scattered/overshoot.py" />
   <source>The surface runs from {lowest:.4g} to {highest:.4g}, but the points only from {low:.4g} to {high:.4g}. Cut off the cells far from the points with a mask, or choose another method.</source>
   <translation>Ploskev sega od {lowest:.4g} do {highest:.4g}, točke pa le od {low:.4g} do {high:.4g}. Celice daleč od točk odrežite z masko ali izberite drugo metodo.</translation>
  </message>
  <message>
   <location filename="../core/scattered/patchwork.py" />
   <source>One polynomial cannot follow the globe: over so large an area it is fitted on a plane that distorts distances badly. Use kriging or a local method, or fit region by region.</source>
   <translation>En sam polinom ne more slediti obli: na tako velikem območju se prilagodi na ravnini, ki močno popači razdalje. Uporabite krigiranje ali lokalno metodo ali pa prilagajajte po posameznih predelih.</translation>
  </message>
  <message>
   <location filename="../core/scattered/polynomials.py" />
   <source>The points lie on one straight line, so this method cannot make a surface of them. Add points off the line, or use inverse distance.</source>
   <translation>Točke ležijo na eni premici, zato ta metoda iz njih ne more izdelati ploskve. Dodajte točke zunaj premice ali uporabite inverzno razdaljo.</translation>
  </message>
  <message>
   <location filename="../core/scattered/polynomials.py" />
   <source>The points cannot fix a polynomial of degree {degree}: it needs at least {count} of them, spread over the area and not along a few lines. Lower the degree.</source>
   <translation>Točke ne morejo določiti polinoma stopnje {degree}: treba jih je vsaj {count}, razporejenih po območju in ne vzdolž nekaj linij. Znižajte stopnjo.</translation>
  </message>
  <message>
   <location filename="../core/simulation/conditioning.py" />
   <source>Points in one cell, or under half a cell apart, are merged into their mean: {before:,} became {after:,}.</source>
   <translation>Točke v isti celici ali manj kot pol celice narazen so združene v svoje povprečje: prej {before:,}, zdaj {after:,}.</translation>
  </message>
  <message>
   <location filename="../core/simulation/conditioning.py" />
   <source>Points skipped where σ is 0 or has no value: {count:,}.</source>
   <translation>Točk, preskočenih tam, kjer je σ 0 ali nima vrednosti: {count:,}.</translation>
  </message>
  <message>
   <location filename="../core/simulation/embedding.py" />
   <source>The error's correlation is too long and narrow to be simulated on this grid. Use a shorter length, or a ratio nearer to 1.</source>
   <translation>Korelacija napake je predolga in preozka za simulacijo na tej mreži. Uporabite krajšo dolžino ali razmerje bližje 1.</translation>
  </message>
  <message>
   <location filename="../core/simulation/fields.py" />
   <source>A variogram without a sill cannot be simulated.</source>
   <translation>Variograma brez praga ni mogoče simulirati.</translation>
  </message>
  <message>
   <location filename="../core/simulation/outcomes.py" />
   <source>The result is empty in nearly every run. Check PARAMETERS and RESULT.</source>
   <translation>Rezultat je v skoraj vsaki ponovitvi prazen. Preverite PARAMETERS in RESULT.</translation>
  </message>
  <message>
   <location filename="../core/simulation/outcomes.py" />
   <source>Runs with no result, left out: {count:,}.</source>
   <translation>Ponovitev brez rezultata, ki so izpuščene: {count:,}.</translation>
  </message>
  <message>
   <location filename="../core/simulation/outcomes.py" />
   <source>Cells with a value in some runs only: {count:,}. Their statistics come from those runs.</source>
   <translation>Celic z vrednostjo le v nekaterih ponovitvah: {count:,}. Njihova statistika izhaja iz teh ponovitev.</translation>
  </message>
  <message>
   <location filename="../core/simulation/outcomes.py" />
   <source>The result is the same in every run. Check σ, DTM_PARAMETER and RESULT.</source>
   <translation>Rezultat je v vsaki ponovitvi enak. Preverite σ, DTM_PARAMETER in RESULT.</translation>
  </message>
  <message>
   <location filename="../core/simulation/realisations.py" />
   <source>The cells are from {least:.3g} to {most:.3g} m wide. The simulated correlation length is right in the middle and changes with that width. Reproject the DTM if this matters.</source>
   <translation>Celice so široke od {least:.3g} do {most:.3g} m. Simulirana korelacijska dolžina je pravilna na sredini in se spreminja s to širino. Če je to pomembno, DMR preprojicirajte.</translation>
  </message>
  <message>
   <location filename="../core/space/definition.py" />
   <source>All the points lie at one place, so they span no grid. Give EXTENT or TEMPLATE.</source>
   <translation>Vse točke ležijo na enem mestu, zato ne določajo mreže. Podajte EXTENT ali TEMPLATE.</translation>
  </message>
  <message>
   <location filename="../core/space/definition.py" />
   <source>A cell size of {cell:g} makes {cells:.2g} cells on an extent of {width:g} by {height:g}; the limit is {most:.0g}. Give a larger CELL_SIZE, in the units of the CRS, or a smaller EXTENT.</source>
   <translation>Velikost celice {cell:g} da {cells:.2g} celic na obsegu {width:g} krat {height:g}; meja je {most:.0g}. Podajte večji CELL_SIZE, v enotah CRS, ali manjši EXTENT.</translation>
  </message>
  <message>
   <location filename="../core/space/definition.py" />
   <source>A cell size of {cell:g} is larger than the whole extent of {width:g} by {height:g}. Give a smaller CELL_SIZE, in the units of the CRS.</source>
   <translation>Velikost celice {cell:g} je večja od celotnega obsega {width:g} krat {height:g}. Podajte manjši CELL_SIZE, v enotah CRS.</translation>
  </message>
  <message>
   <location filename="../core/space/points.py" />
   <source>Points skipped in “{name}”, {reason}: {count:,} ({examples}).</source>
   <translation>Preskočene točke v »{name}«, {reason}: {count:,} ({examples}).</translation>
  </message>
  <message>
   <location filename="../core/space/points.py" />
   <source>with no position</source>
   <translation>brez položaja</translation>
  </message>
  <message>
   <location filename="../core/space/points.py" />
   <source>with no number in “{field}”</source>
   <translation>brez števila v polju »{field}«</translation>
  </message>
  <message>
   <location filename="../core/space/points.py" />
   <source>with a nodata value such as −9999</source>
   <translation>z vrednostjo nodata, kot je −9999</translation>
  </message>
  <message>
   <location filename="../core/space/points.py" />
   <source>“{name}” has too few usable points: {count}. At least {least} are needed.</source>
   <translation>»{name}« ima premalo uporabnih točk: {count}. Najmanjše potrebno število je {least}.</translation>
  </message>
  <message>
   <location filename="../core/space/points.py" />
   <source>Skipped: {reasons}. Check the field and the CRS.</source>
   <translation>Preskočeno: {reasons}. Preverite polje in CRS.</translation>
  </message>
  <message>
   <location filename="../core/space/points.py" />
   <source>The logarithm needs values above 0, but “{field}” of “{name}” is {value:g} at point {point} (such points: {count:,}). Filter them out, or choose no transformation (TRANSFORM).</source>
   <translation>Logaritem zahteva vrednosti nad 0, a polje »{field}« v »{name}« je na točki {point} enako {value:g} (takih točk: {count:,}). Izločite jih s filtrom ali delajte brez transformacije (TRANSFORM).</translation>
  </message>
  <message>
   <location filename="../core/space/units.py" />
   <source>metres</source>
   <translation>metri</translation>
  </message>
  <message>
   <location filename="../core/space/units.py" />
   <source>feet</source>
   <translation>čevlji</translation>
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
   <source>Smoothing changed the heights by {rmse:.3g} {unit} (RMS) and by {largest:.3g} {unit} at most. On average it took off {mean:.4f} {unit}.</source>
   <translation>Glajenje je višine spremenilo za {rmse:.3g} {unit} (RMS) in največ za {largest:.3g} {unit}. V povprečju je odvzelo {mean:.4f} {unit}.</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>“{key}” must be an object in curly brackets.</source>
   <translation>»{key}« mora biti objekt v zavitih oklepajih.</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>The key “{key}” is unknown. Expected: {choices}.</source>
   <translation>Ključ »{key}« ni znan. Pričakovano: {choices}.</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>“{key}” is missing. It must be {wanted}.</source>
   <translation>Manjka »{key}«. Biti mora {wanted}.</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>“{key}” is {value}. It must be {wanted}.</source>
   <translation>»{key}« je {value}. Biti mora {wanted}.</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>a number, without quotes and with a decimal point</source>
   <translation>število, brez narekovajev in z decimalno piko</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>above {limit:g}</source>
   <translation>več kot {limit:g}</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>at most {limit:g}</source>
   <translation>največ {limit:g}</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>text in quotes</source>
   <translation>besedilo v narekovajih</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>one of: {choices}</source>
   <translation>eno od: {choices}</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>a list in square brackets</source>
   <translation>seznam v oglatih oklepajih</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>{count} numbers in square brackets</source>
   <translation>seznam števil dolžine {count} v oglatih oklepajih</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>The JSON is nested more than {most} levels deep. Check that it is the right file.</source>
   <translation>Globina gnezdenja v JSON presega {most}. Preverite, ali je to prava datoteka.</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>It is not valid JSON at line {line}, column {column}. {remedy}</source>
   <translation>JSON v vrstici {line}, stolpcu {column} ni veljaven. {remedy}</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>a whole number</source>
   <translation>celo število</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>Its “version” is {version:g}, and this release reads up to {newest}. Update the plugin.</source>
   <translation>Njen »version« je {version:g}, ta izdaja pa bere do {newest}. Posodobite vtičnik.</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>The file is empty.</source>
   <translation>Datoteka je prazna.</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>Remove the comment; notes can go in “source”.</source>
   <translation>Odstranite komentar; opombe so lahko v »source«.</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>Write a decimal point, not a comma.</source>
   <translation>Pišite decimalno piko, ne vejice.</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>Remove the comma before the closing bracket.</source>
   <translation>Odstranite vejico pred zaklepajem.</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>Write each backslash twice.</source>
   <translation>Vsako obratno poševnico napišite dvakrat.</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>Check the commas and brackets there, and that keys and text have straight double quotes.</source>
   <translation>Preverite tamkajšnje vejice in oklepaje ter ali imajo ključi in besedilo ravne dvojne narekovaje.</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>The key “{key}” is given twice. Remove one.</source>
   <translation>Ključ »{key}« je podan dvakrat. Enega odstranite.</translation>
  </message>
  <message>
   <location filename="../core/text/number_text.py" />
   <source>“{value}” in “{field}” could have a decimal mark or a thousands separator. Save the numbers without separators, or set the decimal mark (DECIMAL_MARK) in “Import survey points”.</source>
   <translation>»{value}« v polju »{field}« ima lahko decimalno ločilo ali ločilo tisočic. Shranite števila brez ločil tisočic ali nastavite decimalno ločilo (DECIMAL_MARK) v algoritmu »Uvoz izmerjenih točk«.</translation>
  </message>
  <message>
   <location filename="../core/text/number_text.py" />
   <source>It is taken as a decimal mark.</source>
   <translation>Vzame se za decimalno ločilo.</translation>
  </message>
  <message>
   <location filename="../core/text/number_text.py" />
   <source>none</source>
   <translation>brez</translation>
  </message>
  <message>
   <location filename="../core/text/number_text.py" />
   <source>{parameter} is “{text}”. Give numbers with spaces between them, or “none”.</source>
   <translation>{parameter} je »{text}«. Podajte števila, ločena s presledki, ali »brez«.</translation>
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
   <source>The DTM was moved {distance} m ({way}) and corrected, which lowers the RMSE at held-out points from {before:.3g} to {after:.3g} {unit}. Method: {method}.</source>
   <translation>DMR je bil premaknjen za {distance} m ({way}) in popravljen, kar zmanjša RMSE na izločenih točkah z {before:.3g} na {after:.3g} {unit}. Metoda: {method}.</translation>
  </message>
  <message>
   <location filename="../core/upgrade/findings.py" />
   <source>“{method}” lowers the RMSE at held-out points from {before:.3g} to {after:.3g} {unit}.</source>
   <translation>Metoda »{method}« zmanjša RMSE na izločenih točkah z {before:.3g} na {after:.3g} {unit}.</translation>
  </message>
  <message>
   <location filename="../core/upgrade/findings.py" />
   <source>“{method}” did well in cross-validation, but raises the RMSE at the check points from {before:.3g} to {after:.3g} {unit}.</source>
   <translation>Metoda »{method}« se je v navzkrižnem preverjanju dobro obnesla, vendar poveča RMSE na kontrolnih točkah z {before:.3g} na {after:.3g} {unit}.</translation>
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
   <source>Close points are held out together: {points:,} points make {groups:,} groups.</source>
   <translation>Bližnje točke se izločijo skupaj. Točk: {points:,}, skupin: {groups:,}.</translation>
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
   <source>With 90 % confidence, the new RMSE is between {lower:.3g} and {upper:.3g} {unit}.</source>
   <translation>Pri stopnji zaupanja 90 % je novi RMSE med {lower:.3g} in {upper:.3g} {unit}.</translation>
  </message>
  <message>
   <location filename="../core/upgrade/findings.py" />
   <source>The DTM was moved {distance} m ({way}).</source>
   <translation>DMR je bil premaknjen za {distance} m ({way}).</translation>
  </message>
  <message>
   <location filename="../core/upgrade/findings.py" />
   <source>Points left out as blunders: {count} ({names}). Check them.</source>
   <translation>Točk, izpuščenih kot grobe napake: {count} ({names}). Preverite jih.</translation>
  </message>
  <message>
   <location filename="../core/upgrade/findings.py" />
   <source>{distance} m east</source>
   <translation>{distance} m proti vzhodu</translation>
  </message>
  <message>
   <location filename="../core/upgrade/findings.py" />
   <source>{distance} m west</source>
   <translation>{distance} m proti zahodu</translation>
  </message>
  <message>
   <location filename="../core/upgrade/findings.py" />
   <source>{distance} m north</source>
   <translation>{distance} m proti severu</translation>
  </message>
  <message>
   <location filename="../core/upgrade/findings.py" />
   <source>{distance} m south</source>
   <translation>{distance} m proti jugu</translation>
  </message>
  <message>
   <location filename="../core/upgrade/methods.py" />
   <source>Direction of the slope</source>
   <translation>Smer pobočja</translation>
  </message>
  <message>
   <location filename="../core/upgrade/methods.py" />
   <source>Noise on smooth ground</source>
   <translation>Šum na gladkem terenu</translation>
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
   <location filename="../core/variograms/empirical.py" />
   <source>A lag of {width:g} m makes {count:,} classes; the limit is {limit}. Raise LAG.</source>
   <translation>Pri koraku {width:g} m je število razredov {count:,}; meja je {limit}. Povečajte LAG.</translation>
  </message>
  <message>
   <location filename="../core/variograms/empirical.py" />
   <source>The variogram comes from a random {kept:,} of the {count:,} points.</source>
   <translation>Variogram izhaja iz naključnega vzorca točk: {kept:,} od {count:,}.</translation>
  </message>
  <message>
   <location filename="../core/variograms/fitting.py" />
   <source>No two points lie within the cutoff of each other. Raise CUTOFF, or add points.</source>
   <translation>Nobeni dve točki nista bližje od mejne razdalje. Povečajte CUTOFF ali dodajte točke.</translation>
  </message>
  <message>
   <location filename="../core/variograms/models.py" />
   <source>nugget</source>
   <translation>učinek zrna</translation>
  </message>
  <message>
   <location filename="../core/variograms/models.py" />
   <source>exponential</source>
   <translation>eksponentni</translation>
  </message>
  <message>
   <location filename="../core/variograms/models.py" />
   <source>spherical</source>
   <translation>sferični</translation>
  </message>
  <message>
   <location filename="../core/variograms/models.py" />
   <source>rational quadratic</source>
   <translation>racionalni kvadratni</translation>
  </message>
  <message>
   <location filename="../core/variograms/models.py" />
   <source>linear</source>
   <translation>linearni</translation>
  </message>
  <message>
   <location filename="../core/variograms/models.py" />
   <source>power</source>
   <translation>potenčni</translation>
  </message>
  <message>
   <location filename="../core/variograms/models.py" />
   <source>logarithmic</source>
   <translation>logaritemski</translation>
  </message>
  <message>
   <location filename="../core/variograms/models.py" />
   <source>partial sill {sill}, range {length:.5g} m</source>
   <translation>delni prag {sill}, doseg {length:.5g} m</translation>
  </message>
  <message>
   <location filename="../core/variograms/models.py" />
   <source>exponent {value:.3g}</source>
   <translation>eksponent {value:.3g}</translation>
  </message>
  <message>
   <location filename="../core/variograms/models.py" />
   <source>zonal, constant along {azimuth:.0f}°</source>
   <translation>conski, stalen vzdolž {azimuth:.0f}°</translation>
  </message>
  <message>
   <location filename="../core/variograms/variogram_file.py" />
   <source>a list of at least one structure</source>
   <translation>seznam z vsaj eno strukturo</translation>
  </message>
  <message>
   <location filename="../core/variograms/variogram_file.py" />
   <source>left out of this kind of structure</source>
   <translation>izpuščen pri tej vrsti strukture</translation>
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
   <location filename="../api/calls.py" />
   <source>The inputs have changed since this result was made. Ask for REPORT in the call.</source>
   <translation>Vhodi so se po izdelavi tega rezultata spremenili. Zahtevajte REPORT že v klicu.</translation>
  </message>
  <message>
   <location filename="../api/inputs.py" />
   <source>{name} must be the path of a file.</source>
   <translation>{name} mora biti pot do datoteke.</translation>
  </message>
  <message>
   <location filename="../api/inputs.py" />
   <source>{name} must be the path of a file, Surface(array, cell_size), a DataArray or an open rasterio dataset.</source>
   <translation>{name} mora biti pot do datoteke, Surface(array, cell_size), DataArray ali odprt podatkovni niz rasterio.</translation>
  </message>
  <message>
   <location filename="../api/inputs.py" />
   <source>error must be an ErrorModel, such as ErrorModel(1.3, 110).</source>
   <translation>error mora biti ErrorModel, na primer ErrorModel(1.3, 110).</translation>
  </message>
  <message>
   <location filename="../api/outputs.py" />
   <source>A report needs the libraries matplotlib and Jinja2. Install both.</source>
   <translation>Za poročilo sta potrebni knjižnici matplotlib in Jinja2. Namestite obe.</translation>
  </message>
  <message>
   <location filename="../api/result.py" />
   <source>{name} is not among the rasters that were returned in memory: {names}.</source>
   <translation>{name} ni med rastri, vrnjenimi v pomnilniku: {names}.</translation>
  </message>
  <message>
   <location filename="../api/simulating.py" />
   <source>analysis must be a function of the heights, such as numpy.nanmean.</source>
   <translation>analysis mora biti funkcija višin, na primer numpy.nanmean.</translation>
  </message>
  <message>
   <location filename="../api/values.py" />
   <source>A Surface needs a two-dimensional array of real numbers.</source>
   <translation>Surface zahteva dvorazsežno polje realnih števil.</translation>
  </message>
  <message>
   <location filename="../operations/accuracy_assessment.py" />
   <source>not on stable ground</source>
   <translation>zunaj stabilnega terena</translation>
  </message>
  <message>
   <location filename="../operations/accuracy_assessment.py" />
   <source>Height error of {name} ({unit})</source>
   <translation>Višinska napaka DMR {name} ({unit})</translation>
  </message>
  <message>
   <location filename="../operations/accuracy_assessment.py" />
   <source>Height error at the check points ({unit})</source>
   <translation>Višinska napaka na kontrolnih točkah ({unit})</translation>
  </message>
  <message>
   <location filename="../operations/align_dtm.py" />
   <source>The result has the vertical datum of the reference, so its CRS no longer names the DTM's.</source>
   <translation>Rezultat ima višinski datum reference, zato njegov CRS ne navaja več datuma DMR.</translation>
  </message>
  <message>
   <location filename="../operations/align_dtm.py" />
   <source>Aligned DTM of {name}</source>
   <translation>Poravnani DMR iz {name}</translation>
  </message>
  <message>
   <location filename="../operations/align_dtm.py" />
   <source>Aligned DTM minus the reference</source>
   <translation>Poravnani DMR minus referenca</translation>
  </message>
  <message>
   <location filename="../operations/align_dtm.py" />
   <source>“{dtm}” aligned to “{other}”</source>
   <translation>»{dtm}«, poravnan glede na »{other}«</translation>
  </message>
  <message>
   <location filename="../operations/aspect_uncertainty.py" />
   <source>Aspect counts from grid north, as in QGIS's own tool, and is up to {angle:.0f}° from the aspect from true north. For sun or wind, reproject the DTM to a local CRS first.</source>
   <translation>Ekspozicija se šteje od projekcijskega severa, kot v orodju QGIS, in od ekspozicije glede na pravi sever odstopa za največ {angle:.0f}°. Za sonce ali veter DMR najprej projicirajte v lokalni CRS.</translation>
  </message>
  <message>
   <location filename="../operations/change_detection.py" />
   <source>The two DTMs have no cells in common in the zones. Check their extents and CRSs.</source>
   <translation>Oba DMR v conah nimata skupnih celic. Preverite njuna obsega in CRS.</translation>
  </message>
  <message>
   <location filename="../operations/change_detection.py" />
   <source>With neither zones nor stable ground, change that does not stand out from the error is aligned away, and is missing from the volume. Draw zones round what may have changed.</source>
   <translation>Brez con in stabilnega terena poravnava odstrani spremembo, ki ne izstopa iz napake, zato ta manjka v prostornini. Narišite cone okoli tega, kar se je morda spremenilo.</translation>
  </message>
  <message>
   <location filename="../operations/change_detection.py" />
   <source>Some zones overlap. The total counts that ground once.</source>
   <translation>Nekatere cone se prekrivajo. V skupni prostornini ta teren šteje enkrat.</translation>
  </message>
  <message>
   <location filename="../operations/change_detection.py" />
   <source>Volumes of change (m³)</source>
   <translation>Prostornine sprememb (m³)</translation>
  </message>
  <message>
   <location filename="../operations/change_detection.py" />
   <source>The error is measured on stable ground, so CORRELATION_LENGTH is not used. To use it, give SIGMA.</source>
   <translation>Napaka se izmeri na stabilnem terenu, zato se CORRELATION_LENGTH ne uporabi. Če ga želite uporabiti, podajte SIGMA.</translation>
  </message>
  <message>
   <location filename="../operations/change_detection.py" />
   <source>“{first}” and “{second}” name different vertical datums. Nothing is converted.</source>
   <translation>»{first}« in »{second}« navajata različna višinska datuma. Nič se ne pretvori.</translation>
  </message>
  <message>
   <location filename="../operations/change_detection.py" />
   <source>On stable ground the later DTM differs from the earlier by {offset:+.3g} on average, in the unit of the heights. That stays in the change, and widens every interval. Tick ALIGN to take it out.</source>
   <translation>Na stabilnem terenu se novejši DMR od starejšega v povprečju razlikuje za {offset:+.3g}, v enoti višin. To ostane v spremembi in razširi vse intervale. Označite ALIGN, da se to odstrani.</translation>
  </message>
  <message>
   <location filename="../operations/cokriging_upgrade.py" />
   <source>With a reference, {parameter} is not used.</source>
   <translation>Pri referenčnem DMR se {parameter} ne uporabi.</translation>
  </message>
  <message>
   <location filename="../operations/cokriging_upgrade.py" />
   <source>Upgraded DTM of {name}</source>
   <translation>Izboljšani DMR iz {name}</translation>
  </message>
  <message>
   <location filename="../operations/compare_interpolators.py" />
   <source>“{method}” has no hillshade. {reason}</source>
   <translation>Metoda »{method}« nima senčenega reliefa. {reason}</translation>
  </message>
  <message>
   <location filename="../operations/compare_interpolators.py" />
   <source>None of the chosen methods uses the covariates.</source>
   <translation>Nobena od izbranih metod ne uporablja sospremenljivk.</translation>
  </message>
  <message>
   <location filename="../operations/compare_interpolators.py" />
   <source>The errors are those of the logarithms. The surface is turned back, to medians.</source>
   <translation>Napake veljajo za logaritme. Ploskev je pretvorjena nazaj, v mediane.</translation>
  </message>
  <message>
   <location filename="../operations/compare_interpolators.py" />
   <source>A comparison needs points at {least} different places or more.</source>
   <translation>Najmanjše število različnih mest s točkami za primerjavo je {least}.</translation>
  </message>
  <message>
   <location filename="../operations/compare_interpolators.py" />
   <source>far from the points</source>
   <translation>daleč od točk</translation>
  </message>
  <message>
   <location filename="../operations/compare_interpolators.py" />
   <source>Check points that are also among the points: {count:,}. They are not independent, and favour the methods that pass through their points.</source>
   <translation>Kontrolnih točk, ki so tudi med točkami: {count:,}. Niso neodvisne in dajejo prednost metodam, ki gredo skozi svoje točke.</translation>
  </message>
  <message>
   <location filename="../operations/contours_to_dtm.py" />
   <source>DTM from {name}</source>
   <translation>DMR iz {name}</translation>
  </message>
  <message>
   <location filename="../operations/contours_to_dtm.py" />
   <source>MASK covers no cell of the grid. Give a smaller CELL_SIZE or another mask.</source>
   <translation>MASK ne pokriva nobene celice mreže. Podajte manjši CELL_SIZE ali drugo masko.</translation>
  </message>
  <message>
   <location filename="../operations/contours_to_dtm.py" />
   <source>The contour interval is {interval:.6g} {unit}.</source>
   <translation>Ekvidistanca je {interval:.6g} {unit}.</translation>
  </message>
  <message>
   <location filename="../operations/contours_to_dtm.py" />
   <source>The error is that between the lines, which are taken as exact. For a map's own error, give CONTOUR_SIGMA.</source>
   <translation>To je napaka med linijami, za katere se privzame, da so brez napake. Za napako same karte podajte CONTOUR_SIGMA.</translation>
  </message>
  <message>
   <location filename="../operations/contours_to_dtm.py" />
   <source>Suspect lines, whose height does not fit their neighbours': {count:,}. They got the height that fits.</source>
   <translation>Sumljivih linij, katerih višina se ne ujema s sosednjimi: {count:,}. Dobile so ustrezno višino.</translation>
  </message>
  <message>
   <location filename="../operations/contours_to_dtm.py" />
   <source>Suspect lines, whose height does not fit their neighbours': {count:,}. The DTM follows them as they are. Check them in SUSPECTS, or tick CORRECT_SUSPECTS.</source>
   <translation>Sumljivih linij, katerih višina se ne ujema s sosednjimi: {count:,}. DMR jim sledi, kakršne so. Preverite jih v SUSPECTS ali označite CORRECT_SUSPECTS.</translation>
  </message>
  <message>
   <location filename="../operations/contours_to_dtm.py" />
   <source>Spot heights that are not between the heights of the contours round them: {count:,}, by up to {most:.3g} {unit}. The DTM follows them. Check their unit and datum, and leave out roofs and masts.</source>
   <translation>Višinskih kot, ki niso med višinama okoliških plastnic: {count:,}, z odstopanjem do {most:.3g} {unit}. DMR jim sledi. Preverite njihovo enoto in datum ter izpustite strehe in stolpe.</translation>
  </message>
  <message>
   <location filename="../operations/contours_to_dtm.py" />
   <source>The DTM misses the lines by {miss:.3g} {unit} (RMSE): they cross each other, or have more detail than the cells can hold. Give a smaller CELL_SIZE.</source>
   <translation>DMR od linij odstopa za {miss:.3g} {unit} (RMSE): linije se križajo ali imajo več podrobnosti, kot jih celice lahko zajamejo. Podajte manjši CELL_SIZE.</translation>
  </message>
  <message>
   <location filename="../operations/contours_to_dtm.py" />
   <source>{percent:.0f} % of the cells lie beyond the end of a line, where the ground is partly a guess. Give a MASK if “{name}” does not cover the whole grid.</source>
   <translation>{percent:.0f} % celic leži onkraj konca katere od linij, kjer je teren deloma ugibanje. Podajte MASK, če »{name}« ne pokriva celotne mreže.</translation>
  </message>
  <message>
   <location filename="../operations/convert_heights.py" />
   <source>The heights are read in {given}, and written in {unit}.</source>
   <translation>Enota prebranih višin: {given}; enota zapisanih: {unit}.</translation>
  </message>
  <message>
   <location filename="../operations/convert_heights.py" />
   <source>{name}, levelled</source>
   <translation>{name}, nadmorske višine</translation>
  </message>
  <message>
   <location filename="../operations/convert_heights.py" />
   <source>off the geoid grid “{name}” or on its nodata</source>
   <translation>zunaj mreže geoida »{name}« ali na njenih celicah brez podatka</translation>
  </message>
  <message>
   <location filename="../operations/convert_heights.py" />
   <source>“{name}” has no CRS, so it cannot be placed on a geoid. Give CRS.</source>
   <translation>Sloj »{name}« nima CRS, zato ga ni mogoče umestiti na geoid. Podajte CRS.</translation>
  </message>
  <message>
   <location filename="../operations/convert_heights.py" />
   <source>PROJ has no grid for TARGET_DATUM here, so the benchmarks alone give the offset.</source>
   <translation>PROJ tu nima mreže za TARGET_DATUM, zato višinski odmik določajo samo reperji.</translation>
  </message>
  <message>
   <location filename="../operations/convert_heights.py" />
   <source>The heights in “{field}” of “{name}” are already converted: its CRS or its fields say that they are levelled. Set FIELD to the heights above the ellipsoid. If the label is wrong, assign a CRS without a vertical part, or rename the field.</source>
   <translation>Višine v polju »{field}« sloja »{name}« so že pretvorjene: njegov CRS ali polja navajajo, da so nadmorske. Nastavite FIELD na višine nad elipsoidom. Če je oznaka napačna, dodelite CRS brez višinskega dela ali preimenujte polje.</translation>
  </message>
  <message>
   <location filename="../operations/convert_heights.py" />
   <source>The benchmarks are {offset:+.3g} m off the geoid. Check that ELLIPSOIDAL_FIELD and LEVELLED_FIELD are not swapped, and their unit.</source>
   <translation>Reperji od geoida odstopajo za {offset:+.3g} m. Preverite, da ELLIPSOIDAL_FIELD in LEVELLED_FIELD nista zamenjana, in njuno enoto.</translation>
  </message>
  <message>
   <location filename="../operations/convert_heights.py" />
   <source>The surface has degree {degree}. Benchmarks used: {count:,}.</source>
   <translation>Ploskev ima stopnjo {degree}. Uporabljenih reperjev: {count:,}.</translation>
  </message>
  <message>
   <location filename="../operations/convert_heights.py" />
   <source>The benchmark {name} is {miss:.3f} m off the others, and is rejected as a blunder. Check its two heights and the antenna's.</source>
   <translation>Reper {name} od drugih odstopa za {miss:.3f} m in je zavrnjen kot groba napaka. Preverite obe njegovi višini in višino antene.</translation>
  </message>
  <message>
   <location filename="../operations/convert_heights.py" />
   <source>There are too few benchmarks to check the surface by leaving one out. Add more.</source>
   <translation>Reperjev je premalo, da bi ploskev preverili z izpuščanjem po enega. Dodajte jih še nekaj.</translation>
  </message>
  <message>
   <location filename="../operations/convert_heights.py" />
   <source>Points outside the hull of the benchmarks: {count:,} of {total:,}, by up to {most:,.0f} m. The surface is extrapolated there, and its error grows quickly. See the field “outside_m”.</source>
   <translation>Točk zunaj ovojnice reperjev: {count:,} od {total:,}, oddaljenih do {most:,.0f} m. Ploskev je tam ekstrapolirana in njena napaka hitro narašča. Glejte polje »outside_m«.</translation>
  </message>
  <message>
   <location filename="../operations/curvature_uncertainty.py" />
   <source>{curvature}, spread</source>
   <translation>{curvature}, razpršenost</translation>
  </message>
  <message>
   <location filename="../operations/denoise_dtm.py" />
   <source>The DTM “{name}” has too little ground to tell noise from terrain. It needs about 16×16 adjoining cells that are neither nodata nor all of one height.</source>
   <translation>DMR »{name}« ima premalo terena, da bi ločili šum od reliefa. Potrebnih je približno 16×16 sosednjih celic, ki imajo podatek in niso vse enako visoke.</translation>
  </message>
  <message>
   <location filename="../operations/denoise_dtm.py" />
   <source>σ is 0, so there is no noise to remove. Give the size of the DTM's error.</source>
   <translation>σ je 0, zato ni šuma za odstranitev. Podajte velikost napake DMR.</translation>
  </message>
  <message>
   <location filename="../operations/denoise_dtm.py" />
   <source>This error model is what an earlier denoising left. Denoising twice removes terrain.</source>
   <translation>Ta model napake je ostal po prejšnji odstranitvi šuma. Ponovna odstranitev šuma odstrani tudi teren.</translation>
  </message>
  <message>
   <location filename="../operations/denoise_dtm.py" />
   <source>The bias of {bias:.3g} {unit} is subtracted from the heights.</source>
   <translation>Sistematična napaka {bias:.3g} {unit} se odšteje od višin.</translation>
  </message>
  <message>
   <location filename="../operations/denoise_dtm.py" />
   <source>The noise share is given, so the survey points are not used.</source>
   <translation>Delež šuma je podan, zato se izmerjene točke ne uporabijo.</translation>
  </message>
  <message>
   <location filename="../operations/denoise_dtm.py" />
   <source>Too few survey points are usable, so the noise share comes from the DTM alone.</source>
   <translation>Uporabnih izmerjenih točk je premalo, zato delež šuma izhaja le iz DMR.</translation>
  </message>
  <message>
   <location filename="../operations/denoise_dtm.py" />
   <source>At some wavelengths the DTM is too smooth for this much noise, and less is removed there. Check σ and the correlation length.</source>
   <translation>Pri nekaterih valovnih dolžinah je DMR pregladek za toliko šuma, zato se ga tam odstrani manj. Preverite σ in korelacijsko dolžino.</translation>
  </message>
  <message>
   <location filename="../operations/drainage_probability.py" />
   <source>No cell of the DTM drains as much as STREAM_AREA, so it has no streams. Lower that.</source>
   <translation>Nobena celica DMR ne doseže prispevne površine STREAM_AREA, zato na njem ni vodotokov. Zmanjšajte to vrednost.</translation>
  </message>
  <message>
   <location filename="../operations/drainage_probability.py" />
   <source>STREAM_AREA is empty, so {area:,.10g} m² is taken.</source>
   <translation>STREAM_AREA je prazen, zato se vzame {area:,.10g} m².</translation>
  </message>
  <message>
   <location filename="../operations/drainage_probability.py" />
   <source>STREAM_AREA is no more than one cell, so every cell is a stream. It is in square metres.</source>
   <translation>STREAM_AREA ni večji od ene celice, zato je vsaka celica vodotok. Podaja se v kvadratnih metrih.</translation>
  </message>
  <message>
   <location filename="../operations/drainage_probability.py" />
   <source>Nodata cells that reach the edge: {count:,}. Water leaves the DTM there.</source>
   <translation>Celic brez podatka, ki segajo do roba: {count:,}. Voda tam zapusti DMR.</translation>
  </message>
  <message>
   <location filename="../operations/drainage_probability.py" />
   <source>Nodata cells inside the DTM: {count:,}. Water crosses these voids as it would a lake.</source>
   <translation>Celic brez podatka znotraj DMR: {count:,}. Voda te vrzeli prečka kot jezero.</translation>
  </message>
  <message>
   <location filename="../operations/drainage_probability.py" />
   <source>Nodata cells inside the DTM: {count:,}. Water that runs to these voids leaves the DTM.</source>
   <translation>Celic brez podatka znotraj DMR: {count:,}. Voda, ki priteče do teh vrzeli, zapusti DMR.</translation>
  </message>
  <message>
   <location filename="../operations/drainage_probability.py" />
   <source>The outlet {name} is off the DTM. Check its position and CRS.</source>
   <translation>Iztok {name} je zunaj DMR. Preverite njegov položaj in CRS.</translation>
  </message>
  <message>
   <location filename="../operations/drainage_probability.py" />
   <source>The outlet {name} lies on nodata or in the sea, with no land within {reach:.4g} m. Move it upstream, or raise SNAP.</source>
   <translation>Iztok {name} leži na celici brez podatka ali v morju, v razdalji {reach:.4g} m pa ni kopnega. Premaknite ga gorvodno ali povečajte SNAP.</translation>
  </message>
  <message>
   <location filename="../operations/drainage_probability.py" />
   <source>The outlet was snapped by {plain:.1f} m on the DTM as it is, and by {mean:.1f} m on average in the runs.</source>
   <translation>Iztok se je pri pripenjanju na DMR, kakršen je, premaknil za {plain:.1f} m, v ponovitvah pa v povprečju za {mean:.1f} m.</translation>
  </message>
  <message>
   <location filename="../operations/drainage_probability.py" />
   <source>In {share:.0f} % of the runs the outlet lies on no stream, and its catchment is small. The DTM's nearest stream is {metres:,.0f} m away. If the outlet belongs on it, move it, or raise SNAP.</source>
   <translation>V {share:.0f} % ponovitev iztok ne leži na vodotoku in njegovo prispevno območje je majhno. Najbližji vodotok na DMR je oddaljen {metres:,.0f} m. Če iztok sodi nanj, ga premaknite ali povečajte SNAP.</translation>
  </message>
  <message>
   <location filename="../operations/drainage_probability.py" />
   <source>Water runs into the catchment from the DTM's edge, so more may come from beyond it, and its area is a lower bound. Use a DTM that reaches past the divide.</source>
   <translation>Voda priteka v prispevno območje z roba DMR, zato je lahko še več prihaja od zunaj in je površina le spodnja meja. Uporabite DMR, ki sega čez razvodnico.</translation>
  </message>
  <message>
   <location filename="../operations/flood_probability.py" />
   <source>Nothing floods: the lowest ground is at {ground:.2f} {unit}, and the water at {water:.2f} {unit}. Its level must be a height on the DTM's datum, not a depth.</source>
   <translation>Nič ni poplavljeno: najnižji teren je na {ground:.2f} {unit}, voda pa na {water:.2f} {unit}. Gladina mora biti višina v višinskem datumu DMR, ne globina.</translation>
  </message>
  <message>
   <location filename="../operations/flood_probability.py" />
   <source>Nothing floods, as no ground below the water reaches the DTM's edge. Give SOURCE_POINT or SOURCES, or untick CONNECTED.</source>
   <translation>Nič ni poplavljeno, ker teren pod gladino nikjer ne sega do roba DMR. Podajte SOURCE_POINT ali SOURCES ali odznačite CONNECTED.</translation>
  </message>
  <message>
   <location filename="../operations/flood_probability.py" />
   <source>In {share:.0f} % of the runs the source lies above the water, and nothing floods. If it is surely wet, choose a deeper place, or give the river or the lake in SOURCES.</source>
   <translation>V {share:.0f} % ponovitev izvor leži nad gladino in nič ni poplavljeno. Če je gotovo pod vodo, izberite globlje mesto ali podajte reko ali jezero v SOURCES.</translation>
  </message>
  <message>
   <location filename="../operations/fractal_dimension.py" />
   <source>{parameter} has no lines. Choose another layer.</source>
   <translation>{parameter} nima linij. Izberite drug sloj.</translation>
  </message>
  <message>
   <location filename="../operations/fractal_dimension.py" />
   <source>{parameter} cannot be measured in metres. Check its CRS.</source>
   <translation>{parameter} ni mogoče meriti v metrih. Preverite njegov CRS.</translation>
  </message>
  <message>
   <location filename="../operations/fractal_dimension.py" />
   <source>Lags are limited to {count} cells.</source>
   <translation>Največji razmik v celicah je omejen na {count}.</translation>
  </message>
  <message>
   <location filename="../operations/fractal_dimension.py" />
   <source>north–south</source>
   <translation>sever–jug</translation>
  </message>
  <message>
   <location filename="../operations/fractal_dimension.py" />
   <source>east–west</source>
   <translation>vzhod–zahod</translation>
  </message>
  <message>
   <location filename="../operations/fractal_dimension.py" />
   <source>“{name}” is level, or has too few adjoining cells, so it has no dimension to measure.</source>
   <translation>»{name}« je raven ali ima premalo sosednjih celic, zato nima dimenzije, ki bi jo izmerili.</translation>
  </message>
  <message>
   <location filename="../operations/frame/job.py" />
   <source>{parameter} has no polygons. Choose another layer, or leave it empty.</source>
   <translation>{parameter} nima poligonov. Izberite drug sloj ali pustite prazno.</translation>
  </message>
  <message>
   <location filename="../operations/frame/job.py" />
   <source>{output} is left out, because {parameter} is empty.</source>
   <translation>Izhod {output} je izpuščen, ker je {parameter} prazen.</translation>
  </message>
  <message>
   <location filename="../operations/frame/job.py" />
   <source>{output} needs a value for {parameter}.</source>
   <translation>Izhod {output} zahteva vrednost za {parameter}.</translation>
  </message>
  <message>
   <location filename="../operations/frame/outputs.py" />
   <source>it is not a file on a disk</source>
   <translation>to ni datoteka na disku</translation>
  </message>
  <message>
   <location filename="../operations/frame/request.py" />
   <source>{name} is {value}. It must be one of: {options}.</source>
   <translation>{name} je {value}. Biti mora eno od: {options}.</translation>
  </message>
  <message>
   <location filename="../operations/frame/request.py" />
   <source>{parameter} must be above 0.</source>
   <translation>{parameter} mora biti večji od 0.</translation>
  </message>
  <message>
   <location filename="../operations/frame/request.py" />
   <source>Give either {first} or {second}, and not both.</source>
   <translation>Podajte {first} ali {second}, ne pa obojega.</translation>
  </message>
  <message>
   <location filename="../operations/grid_points.py" />
   <source>“{method}” does not use the covariates.</source>
   <translation>Metoda »{method}« ne uporablja sospremenljivk.</translation>
  </message>
  <message>
   <location filename="../operations/kriging.py" />
   <source>Only simple kriging uses {parameter}.</source>
   <translation>{parameter} uporablja le enostavno krigiranje.</translation>
  </message>
  <message>
   <location filename="../operations/kriging.py" />
   <source>The known mean is taken from the points: {mean:.6g}.</source>
   <translation>Znano povprečje je vzeto iz točk: {mean:.6g}.</translation>
  </message>
  <message>
   <location filename="../operations/kriging.py" />
   <source>After the logarithm, {parameter} must be the mean of the logarithms, near {mean:.3g}.</source>
   <translation>Po logaritmiranju mora biti {parameter} povprečje logaritmov, blizu {mean:.3g}.</translation>
  </message>
  <message>
   <location filename="../operations/kriging.py" />
   <source>The variogram file was made with another transformation. Set {parameter} to “{name}”.</source>
   <translation>Datoteka variograma je bila izdelana z drugo transformacijo. Nastavite {parameter} na »{name}«.</translation>
  </message>
  <message>
   <location filename="../operations/kriging.py" />
   <source>The variogram file describes what a trend leaves. Choose the same drift (TYPE).</source>
   <translation>Datoteka variograma opisuje, kar ostane po trendu. Izberite enak drift (TYPE).</translation>
  </message>
  <message>
   <location filename="../operations/kriging.py" />
   <source>The logarithm is taken of the secondary variable too.</source>
   <translation>Logaritmira se tudi sekundarna spremenljivka.</translation>
  </message>
  <message>
   <location filename="../operations/kriging.py" />
   <source>Cross-validation: RMSE {rmse:.4g}, standardised RMSE {standardised:.2f}.</source>
   <translation>Navzkrižno preverjanje: RMSE {rmse:.4g}, standardizirani RMSE {standardised:.2f}.</translation>
  </message>
  <message>
   <location filename="../operations/kriging.py" />
   <source>The errors in cross-validation are {ratio:.2g} times the kriging sd, so do not trust the sd map. Try another variogram, or the automatic one.</source>
   <translation>Napake v navzkrižnem preverjanju so {ratio:.2g}-kratnik sd krigiranja, zato karti sd ne zaupajte. Poskusite drug ali samodejni variogram.</translation>
  </message>
  <message>
   <location filename="../operations/kriging.py" />
   <source>The surface carries one σ for all cells. Ask for SD to have it carry the σ of each.</source>
   <translation>Ploskev nosi s seboj en σ za vse celice. Zahtevajte SD, da bo nosila σ vsake celice.</translation>
  </message>
  <message>
   <location filename="../operations/kriging.py" />
   <source>Too few cells have a value, so no error model is written.</source>
   <translation>Premalo celic ima vrednost, zato se model napake ne zapiše.</translation>
  </message>
  <message>
   <location filename="../operations/prior_error_model.py" />
   <source>The error model file cannot hold Li's rule, so it has one σ, the root mean square. To use the σ of each cell, give the σ raster as SIGMA_RASTER together with the file.</source>
   <translation>Datoteka modela napake ne more vsebovati Lijevega pravila, zato ima en sam σ, srednji kvadratni. Za uporabo σ vsake celice skupaj z datoteko podajte raster σ kot SIGMA_RASTER.</translation>
  </message>
  <message>
   <location filename="../operations/prior_error_model.py" />
   <source>The model is uncorrelated, which overstates the error of slopes and views. Set CORRELATION_LENGTH if you can.</source>
   <translation>Model je brez korelacije, kar preceni napako naklonov in vidnosti. Če lahko, nastavite CORRELATION_LENGTH.</translation>
  </message>
  <message>
   <location filename="../operations/prior_error_model.py" />
   <source>The cells are {cell:.3g} m wide, and those of {product} are {own:g} m. Its figures may not hold for so coarse a copy.</source>
   <translation>Celice so široke {cell:.3g} m, pri izdelku {product} pa {own:g} m. Njegove vrednosti za tako grobo kopijo morda ne veljajo.</translation>
  </message>
  <message>
   <location filename="../operations/prior_error_model.py" />
   <source>the correlation is our estimate</source>
   <translation>korelacija je naša ocena</translation>
  </message>
  <message>
   <location filename="../operations/prior_error_model.py" />
   <source>This model is not measured on your DTM. Its σ comes from elsewhere, and the rest is our estimate from other DTMs. It knows nothing of a shift or of local vegetation, so its intervals may be too narrow: use “Accuracy assessment” if you can.</source>
   <translation>Ta model ni izmerjen na vašem DMR. Njegov σ je iz drugega vira, ostalo pa je naša ocena na podlagi drugih DMR. Ne upošteva zamika ali krajevnega rastja, zato so njegovi intervali lahko preozki: če lahko, uporabite algoritem »Ocena točnosti«.</translation>
  </message>
  <message>
   <location filename="../operations/prior_error_model.py" />
   <source>Koppe's rule does not use {parameter}.</source>
   <translation>Koppejevo pravilo ne uporablja {parameter}.</translation>
  </message>
  <message>
   <location filename="../operations/prior_error_model.py" />
   <source>Kraus's rule does not use {parameter}.</source>
   <translation>Krausovo pravilo ne uporablja {parameter}.</translation>
  </message>
  <message>
   <location filename="../operations/probability_viewshed.py" />
   <source>“{name}” is not on the Earth. The curvature is that of a radius of {radius:,.0f} km, and the refraction coefficient is {refraction:g}.</source>
   <translation>»{name}« ni na Zemlji. Ukrivljenost ustreza polmeru {radius:,.0f} km, koeficient refrakcije pa je {refraction:g}.</translation>
  </message>
  <message>
   <location filename="../operations/probability_viewshed.py" />
   <source>HEIGHT_FIELD is not used: it belongs to OBSERVERS.</source>
   <translation>HEIGHT_FIELD se ne uporabi: sodi k OBSERVERS.</translation>
  </message>
  <message>
   <location filename="../operations/probability_viewshed.py" />
   <source>Observers with no number in “{field}”: {count:,}. They get the height {height:g}.</source>
   <translation>Opazovalcev brez števila v polju »{field}«: {count:,}. Dobijo višino {height:g}.</translation>
  </message>
  <message>
   <location filename="../operations/probability_viewshed.py" />
   <source>The observer height of 1.75 is in feet, like the DTM. Eye level is about 5.7 feet.</source>
   <translation>Višina opazovalca 1.75 je v čevljih, kot DMR. Višina oči je približno 5.7 čevlja.</translation>
  </message>
  <message>
   <location filename="../operations/probability_viewshed.py" />
   <source>The observers' field “{field}” is not used, and all get the height {height:g}. If it holds their heights, choose it as HEIGHT_FIELD.</source>
   <translation>Polje opazovalcev »{field}« se ne uporabi in vsi dobijo višino {height:g}. Če vsebuje njihove višine, ga izberite kot HEIGHT_FIELD.</translation>
  </message>
  <message>
   <location filename="../operations/propagate.py" />
   <source>The result is a number, so no rasters are written.</source>
   <translation>Rezultat je število, zato se rastri ne zapišejo.</translation>
  </message>
  <message>
   <location filename="../operations/propagate.py" />
   <source>{name}: mean</source>
   <translation>{name}: povprečje</translation>
  </message>
  <message>
   <location filename="../operations/propagate.py" />
   <source>{name}: probability above {threshold:.10g}</source>
   <translation>{name}: verjetnost nad {threshold:.10g}</translation>
  </message>
  <message>
   <location filename="../operations/requests/change.py" />
   <source>Give {first} or {second} as the base, not both.</source>
   <translation>Kot osnovo podajte {first} ali {second}, ne pa obojega.</translation>
  </message>
  <message>
   <location filename="../operations/requests/derivatives.py" />
   <source>{parameter} must be below 90°. For a slope in per cent, change the slope unit.</source>
   <translation>{parameter} mora biti pod 90°. Za naklon v odstotkih spremenite enoto naklona.</translation>
  </message>
  <message>
   <location filename="../operations/requests/derivatives.py" />
   <source>Profile curvature</source>
   <translation>Profilna ukrivljenost</translation>
  </message>
  <message>
   <location filename="../operations/requests/derivatives.py" />
   <source>Plan curvature</source>
   <translation>Tlorisna ukrivljenost</translation>
  </message>
  <message>
   <location filename="../operations/requests/derivatives.py" />
   <source>Tangential curvature</source>
   <translation>Tangencialna ukrivljenost</translation>
  </message>
  <message>
   <location filename="../operations/requests/derivatives.py" />
   <source>Total curvature</source>
   <translation>Skupna ukrivljenost</translation>
  </message>
  <message>
   <location filename="../operations/requests/improving.py" />
   <source>Give survey points (POINTS), a reference DTM (REFERENCE) or both.</source>
   <translation>Podajte izmerjene točke (POINTS), referenčni DMR (REFERENCE) ali oboje.</translation>
  </message>
  <message>
   <location filename="../operations/requests/improving.py" />
   <source>{parameter} would drop sound points. Make it at least 3, or 0 to keep all.</source>
   <translation>{parameter} bi zavrgel dobre točke. Naj bo vsaj 3 ali pa 0, da ostanejo vse.</translation>
  </message>
  <message>
   <location filename="../operations/requests/improving.py" />
   <source>{parameter} is {value}. It must be odd, so that the window has a middle cell.</source>
   <translation>{parameter} je {value}. Biti mora lih, da ima okno srednjo celico.</translation>
  </message>
  <message>
   <location filename="../operations/requests/measuring.py" />
   <source>{parameter} is needed for “{source}”.</source>
   <translation>Za »{source}« je potreben parameter {parameter}.</translation>
  </message>
  <message>
   <location filename="../operations/requests/measuring.py" />
   <source>Give either lines (INPUT) or a DTM (DTM), and not both.</source>
   <translation>Podajte linije (INPUT) ali DMR (DTM), ne pa obojega.</translation>
  </message>
  <message>
   <location filename="../operations/requests/measuring.py" />
   <source>Stated RMSE</source>
   <translation>Navedeni RMSE</translation>
  </message>
  <message>
   <location filename="../operations/requests/measuring.py" />
   <source>Stated LE90</source>
   <translation>Navedeni LE90</translation>
  </message>
  <message>
   <location filename="../operations/requests/measuring.py" />
   <source>Stated LE95</source>
   <translation>Navedeni LE95</translation>
  </message>
  <message>
   <location filename="../operations/requests/measuring.py" />
   <source>Contour interval</source>
   <translation>Ekvidistanca</translation>
  </message>
  <message>
   <location filename="../operations/requests/measuring.py" />
   <source>Flying height (photogrammetry)</source>
   <translation>Višina leta (fotogrametrija)</translation>
  </message>
  <message>
   <location filename="../operations/requests/measuring.py" />
   <source>Measuring σ and terrain (Ackermann)</source>
   <translation>Merski σ in teren (Ackermann)</translation>
  </message>
  <message>
   <location filename="../operations/requests/measuring.py" />
   <source>Measuring σ and slope (Li)</source>
   <translation>Merski σ in naklon (Li)</translation>
  </message>
  <message>
   <location filename="../operations/requests/measuring.py" />
   <source>Lidar under forest (Kraus)</source>
   <translation>Lidar pod gozdom (Kraus)</translation>
  </message>
  <message>
   <location filename="../operations/requests/measuring.py" />
   <source>A public DEM</source>
   <translation>Javni DMV</translation>
  </message>
  <message>
   <location filename="../operations/requests/measuring.py" />
   <source>{product}, built-up areas</source>
   <translation>{product}, pozidana območja</translation>
  </message>
  <message>
   <location filename="../operations/requests/measuring.py" />
   <source>{product}, forest</source>
   <translation>{product}, gozd</translation>
  </message>
  <message>
   <location filename="../operations/requests/planning.py" />
   <source>Give a DTM (INPUT), an area (AREA) or both.</source>
   <translation>Podajte DMR (INPUT), območje (AREA) ali oboje.</translation>
  </message>
  <message>
   <location filename="../operations/requests/planning.py" />
   <source>This layout needs a DTM (INPUT). Give one, or choose another layout (LAYOUT).</source>
   <translation>Ta razporeditev zahteva DMR (INPUT). Podajte ga ali izberite drugo razporeditev (LAYOUT).</translation>
  </message>
  <message>
   <location filename="../operations/requests/planning.py" />
   <source>Evenly spread at random</source>
   <translation>Naključno, enakomerno razporejene</translation>
  </message>
  <message>
   <location filename="../operations/requests/planning.py" />
   <source>Simple random</source>
   <translation>Enostavno naključno</translation>
  </message>
  <message>
   <location filename="../operations/requests/planning.py" />
   <source>Stratified by slope or by strata</source>
   <translation>Stratificirano po naklonu ali stratumih</translation>
  </message>
  <message>
   <location filename="../operations/requests/planning.py" />
   <source>Spread, with close pairs</source>
   <translation>Razporejene, z bližnjimi pari</translation>
  </message>
  <message>
   <location filename="../operations/requests/planning.py" />
   <source>Ridges, valleys and peaks</source>
   <translation>Grebeni, doline in vrhovi</translation>
  </message>
  <message>
   <location filename="../operations/requests/planning.py" />
   <source>Spread, with small clusters</source>
   <translation>Razporejene, z majhnimi gručami</translation>
  </message>
  <message>
   <location filename="../operations/requests/simulating.py" />
   <source>AZIMUTH_FROM and AZIMUTH_TO are the same. To look all round, give 0 and 360.</source>
   <translation>AZIMUTH_FROM in AZIMUTH_TO sta enaka. Za pogled v vse smeri podajte 0 in 360.</translation>
  </message>
  <message>
   <location filename="../operations/requests/surfaces.py" />
   <source>{parameter} must be 2 or more, or 0 to leave one out.</source>
   <translation>{parameter} mora biti 2 ali več ali pa 0 za izpuščanje po ene točke.</translation>
  </message>
  <message>
   <location filename="../operations/requests/surfaces.py" />
   <source>“{method}” needs {parameter}: rasters that help to predict the value.</source>
   <translation>Metoda »{method}« zahteva {parameter}: rastre, ki pomagajo napovedati vrednost.</translation>
  </message>
  <message>
   <location filename="../operations/requests/surveying.py" />
   <source>Give GEOID, TARGET_DATUM or BENCHMARKS.</source>
   <translation>Podajte GEOID, TARGET_DATUM ali BENCHMARKS.</translation>
  </message>
  <message>
   <location filename="../operations/requests/water.py" />
   <source>CREST_FIELD needs a layer in BARRIERS.</source>
   <translation>CREST_FIELD zahteva sloj v BARRIERS.</translation>
  </message>
  <message>
   <location filename="../operations/sample_data.py" />
   <source>Summit</source>
   <translation>Vrh</translation>
  </message>
  <message>
   <location filename="../operations/sample_data.py" />
   <source>Foothill</source>
   <translation>Vznožje</translation>
  </message>
  <message>
   <location filename="../operations/sample_data.py" />
   <source>Plain</source>
   <translation>Ravnina</translation>
  </message>
  <message>
   <location filename="../operations/sample_data.py" />
   <source>Quarry</source>
   <translation>Kamnolom</translation>
  </message>
  <message>
   <location filename="../operations/sample_data.py" />
   <source>Landfill</source>
   <translation>Odlagališče</translation>
  </message>
  <message>
   <location filename="../operations/sample_data.py" />
   <source>Meadow</source>
   <translation>Travnik</translation>
  </message>
  <message>
   <location filename="../operations/sample_data.py" />
   <source>House {number}</source>
   <translation>Hiša {number}</translation>
  </message>
  <message>
   <location filename="../operations/sampling_spacing.py" />
   <source>The variogram is a pure nugget, so no spacing maps the values better than another.</source>
   <translation>Variogram je čisti učinek zrna, zato noben razmik ne kartira vrednosti bolje od drugega.</translation>
  </message>
  <message>
   <location filename="../operations/sampling_spacing.py" />
   <source>Any spacing meets this target. The widest that makes sense is given.</source>
   <translation>Ta cilj doseže vsak razmik. Podan je največji smiselni.</translation>
  </message>
  <message>
   <location filename="../operations/sampling_spacing.py" />
   <source>Grid of points, {spacing:.4g} m</source>
   <translation>Mreža točk, {spacing:.4g} m</translation>
  </message>
  <message>
   <location filename="../operations/sampling_spacing.py" />
   <source>No area is given, so no points are laid out.</source>
   <translation>Območje ni podano, zato se točke ne razporedijo.</translation>
  </message>
  <message>
   <location filename="../operations/sampling_spacing.py" />
   <source>The variogram is of logarithms, so the target is relative: 0.1 means about 10 %.</source>
   <translation>Variogram je iz logaritmov, zato je cilj relativen: 0.1 pomeni približno 10 %.</translation>
  </message>
  <message>
   <location filename="../operations/sampling_spacing.py" />
   <source>There are no points to fit a variogram to. Give VARIOGRAM_FILE, or MODEL, SILL and RANGE; SHAPE too for a Matérn or power model, and both or neither of ANISOTROPY_RATIO and AZIMUTH.</source>
   <translation>Ni točk, ki bi se jim variogram prilagodil. Podajte VARIOGRAM_FILE ali pa MODEL, SILL in RANGE; za Matérnov ali potenčni model še SHAPE, od ANISOTROPY_RATIO in AZIMUTH pa oba ali nobenega.</translation>
  </message>
  <message>
   <location filename="../operations/sampling_spacing.py" />
   <source>The variogram is 0 everywhere, so one point is enough.</source>
   <translation>Variogram je povsod 0, zato zadošča ena točka.</translation>
  </message>
  <message>
   <location filename="../operations/simulate_dtm.py" />
   <source>Simulated errors</source>
   <translation>Simulirane napake</translation>
  </message>
  <message>
   <location filename="../operations/simulate_dtm.py" />
   <source>Run {number}</source>
   <translation>Ponovitev {number}</translation>
  </message>
  <message>
   <location filename="../operations/slope_uncertainty.py" />
   <source>On {percent:.0f} % of the ground the slope is under three times its sd. Real ground of that kind is often flatter than the interval's lower end: on real DTMs up to 1 cell in 7 was, not 1 in 20.</source>
   <translation>Na {percent:.0f} % terena je naklon manjši od trikratnika svojega sd. Tak teren je v resnici pogosto položnejši od spodnje meje intervala: na resničnih DMR je bila taka do 1 celica od 7, ne 1 od 20.</translation>
  </message>
  <message>
   <location filename="../operations/slope_uncertainty.py" />
   <source>Slope, low end of {level} % interval</source>
   <translation>Naklon, spodnja meja intervala {level} %</translation>
  </message>
  <message>
   <location filename="../operations/slope_uncertainty.py" />
   <source>Slope, high end of {level} % interval</source>
   <translation>Naklon, zgornja meja intervala {level} %</translation>
  </message>
  <message>
   <location filename="../operations/smooth_dtm.py" />
   <source>With this SIZE and PASSES the filter reaches {reach} cells, and {most} is the limit. Resample the DTM to larger cells first.</source>
   <translation>S tema SIZE in PASSES je doseg filtra v celicah {reach}, meja pa je {most}. DMR najprej prevzorčite na večje celice.</translation>
  </message>
  <message>
   <location filename="../operations/smooth_dtm.py" />
   <source>Removed by smoothing</source>
   <translation>Odstranjeno z glajenjem</translation>
  </message>
  <message>
   <location filename="../operations/smooth_dtm.py" />
   <source>A cell size (CELL_SIZE) of {size:g} gives {columns:.3g} × {rows:.3g} cells. It is in the CRS's units, in which the DTM's cells measure {own:g}.</source>
   <translation>Velikost celice (CELL_SIZE) {size:g} da {columns:.3g} × {rows:.3g} celic. Je v enotah CRS, v katerih celice DMR merijo {own:g}.</translation>
  </message>
  <message>
   <location filename="../operations/smooth_dtm.py" />
   <source>Every new cell falls on nodata. Choose a smaller cell size (CELL_SIZE).</source>
   <translation>Vsaka nova celica pade na celico brez podatka. Izberite manjšo velikost celice (CELL_SIZE).</translation>
  </message>
  <message>
   <location filename="../operations/steps/analyses.py" />
   <source>“{name}” must return a number, or an array of numbers that has the same shape in every run. It returned: {result}.</source>
   <translation>»{name}« mora vrniti število ali tabelo števil, ki ima v vsaki ponovitvi enako obliko. Vrnjeno: {result}.</translation>
  </message>
  <message>
   <location filename="../operations/steps/assessment.py" />
   <source>Accuracy assessment of “{dtm}” against “{points}” (points: {count})</source>
   <translation>Ocena točnosti »{dtm}« glede na »{points}« (točk: {count})</translation>
  </message>
  <message>
   <location filename="../operations/steps/assessment.py" />
   <source>The class raster “{name}” has no value at any of the points. Check its extent and CRS.</source>
   <translation>Raster razredov »{name}« nima vrednosti na nobeni točki. Preverite njegov obseg in CRS.</translation>
  </message>
  <message>
   <location filename="../operations/steps/assessment.py" />
   <source>The class raster “{name}” holds fractions. Reclassify it into whole numbers first.</source>
   <translation>Raster razredov »{name}« vsebuje decimalna števila. Najprej ga preklasificirajte v cela.</translation>
  </message>
  <message>
   <location filename="../operations/steps/assessment.py" />
   <source>Points with no class in “{name}”, left out of the breakdown by class only: {count:,}.</source>
   <translation>Točk brez razreda v »{name}«, izpuščenih le iz pregleda po razredih: {count:,}.</translation>
  </message>
  <message>
   <location filename="../operations/steps/change/comparing.py" />
   <source>“{name}” is compared with itself. Choose another layer for one of the two.</source>
   <translation>»{name}« se primerja sam s seboj. Za enega od obeh izberite drug sloj.</translation>
  </message>
  <message>
   <location filename="../operations/steps/change/comparing.py" />
   <source>{count:,} cells ({share:.1f} %) stand out as change, and do not count as stable ground.</source>
   <translation>Celic, ki izstopajo kot sprememba in ne štejejo za stabilni teren: {count:,} ({share:.1f} %).</translation>
  </message>
  <message>
   <location filename="../operations/steps/change/comparing.py" />
   <source>{share:.0f} % of the ground has changed. That is too much to be sure which part has not: give polygons as STABLE or UNSTABLE.</source>
   <translation>Spremenilo se je {share:.0f} % terena. To je preveč, da bi zanesljivo vedeli, kateri del se ni: podajte poligone kot STABLE ali UNSTABLE.</translation>
  </message>
  <message>
   <location filename="../operations/steps/change/comparing.py" />
   <source>No horizontal shift can be seen: there is too little relief, or too few points. None is applied.</source>
   <translation>Horizontalnega zamika ni mogoče zaznati: relief je premalo razgiban ali pa je točk premalo. Zamik se ne popravi.</translation>
  </message>
  <message>
   <location filename="../operations/steps/change/comparing.py" />
   <source>The relief runs one way, so only the shift across it can be seen and is applied.</source>
   <translation>Relief poteka v eni smeri, zato se zazna in popravi le zamik prečno nanj.</translation>
  </message>
  <message>
   <location filename="../operations/steps/change/comparing.py" />
   <source>The stable ground is too little, or too much in one place, for a tilt or a dome. Far from it the correction may be wild. Spread it over the whole area, or choose less under CORRECT.</source>
   <translation>Stabilnega terena je za nagib ali izbočenost premalo ali pa je preveč zgoščen na enem mestu. Daleč od njega je popravek lahko povsem napačen. Razporedite ga po celotnem območju ali v CORRECT izberite manj.</translation>
  </message>
  <message>
   <location filename="../operations/steps/change/comparing.py" />
   <source>The relief of one surface is {factor:.2f} times that of the other, which is corrected. One may be in feet and the other in metres: check Z_UNIT.</source>
   <translation>Razmerje med višinskima razgibanostma obeh ploskev je {factor:.2f}, kar se popravi. Morda je ena v čevljih, druga pa v metrih: preverite Z_UNIT.</translation>
  </message>
  <message>
   <location filename="../operations/steps/change/control_points.py" />
   <source>A random sample of {count:,} of the points is used.</source>
   <translation>Uporabi se naključni vzorec točk (n = {count:,}).</translation>
  </message>
  <message>
   <location filename="../operations/steps/change/control_points.py" />
   <source>on nodata once the DTM is shifted</source>
   <translation>ki so po premiku DMR na celici brez podatka</translation>
  </message>
  <message>
   <location filename="../operations/steps/change/control_points.py" />
   <source>as blunders</source>
   <translation>kot grobe napake</translation>
  </message>
  <message>
   <location filename="../operations/steps/change/zones.py" />
   <source>No zone of “{name}” lies on the DTM. Check the CRS of both.</source>
   <translation>Nobena cona iz »{name}« ne leži na DMR. Preverite CRS obeh.</translation>
  </message>
  <message>
   <location filename="../operations/steps/change/zones.py" />
   <source>Zones that have no volume, for lack of heights or of an area: {zones}.</source>
   <translation>Cone brez prostornine, ker nimajo višin ali površine: {zones}.</translation>
  </message>
  <message>
   <location filename="../operations/steps/change/zones.py" />
   <source>Zones that lie partly on nodata or off the DTM: {zones}. Their volumes are those of the part that has heights, whose share is in the field “covered”.</source>
   <translation>Cone, ki deloma ležijo na celicah brez podatka ali zunaj DMR: {zones}. Njihove prostornine veljajo za del z višinami, katerega delež je v polju »covered«.</translation>
  </message>
  <message>
   <location filename="../operations/steps/change/zones.py" />
   <source>{names} and {count:,} more</source>
   <translation>{names} in še {count:,}</translation>
  </message>
  <message>
   <location filename="../operations/steps/contour_sheet.py" />
   <source>The ground is worked out on at most {most:,} nodes: here every {step:.3g} m, and interpolated between them. For finer detail, use a smaller EXTENT.</source>
   <translation>Teren se izračuna v omejenem številu vozlišč (največ {most:,}): tu na vsakih {step:.3g} m, med njimi pa se interpolira. Za več podrobnosti uporabite manjši EXTENT.</translation>
  </message>
  <message>
   <location filename="../operations/steps/contour_sheet.py" />
   <source>Spot heights that lie off the grid, and are not used: {count:,}.</source>
   <translation>Višinskih kot, ki ležijo zunaj mreže in se ne uporabijo: {count:,}.</translation>
  </message>
  <message>
   <location filename="../operations/steps/derivatives.py" />
   <source>No cell of “{name}” has a result: each needs heights in all eight cells round it.</source>
   <translation>Nobena celica v »{name}« nima rezultata: vsaka potrebuje višine v vseh osmih okoliških celicah.</translation>
  </message>
  <message>
   <location filename="../operations/steps/derivatives.py" />
   <source>The method “{method}” does not exist for these settings, so Monte Carlo simulation is used.</source>
   <translation>Metoda »{method}« za te nastavitve ne obstaja, zato se uporabi simulacija Monte Carlo.</translation>
  </message>
  <message>
   <location filename="../operations/steps/derivatives.py" />
   <source>Method: Monte Carlo, {runs} runs. Each cell's spread is precise to about ±{percent:.1f} %.</source>
   <translation>Metoda: Monte Carlo, ponovitev: {runs}. Razpršenost vsake celice je natančna na približno ±{percent:.1f} %.</translation>
  </message>
  <message>
   <location filename="../operations/steps/derivatives.py" />
   <source>Method: {method}.</source>
   <translation>Metoda: {method}.</translation>
  </message>
  <message>
   <location filename="../operations/steps/derivatives.py" />
   <source>Landforms have no exact form, so they come from Monte Carlo simulation with {runs} runs.</source>
   <translation>Za reliefne oblike ni eksaktne rešitve, zato izhajajo iz simulacije Monte Carlo (ponovitev: {runs}).</translation>
  </message>
  <message>
   <location filename="../operations/steps/fusion/fusing.py" />
   <source>“{dtm}” upgraded with the reference “{reference}”</source>
   <translation>»{dtm}«, izboljšan z referenčnim DMR »{reference}«</translation>
  </message>
  <message>
   <location filename="../operations/steps/fusion/source.py" />
   <source>The reference “{reference}” has heights for {count} cells of “{dtm}”, and at least {least} are needed.</source>
   <translation>Celic DMR »{dtm}«, za katere ima referenčni DMR »{reference}« višine: {count}; najmanjše potrebno število je {least}.</translation>
  </message>
  <message>
   <location filename="../operations/steps/fusion/source.py" />
   <source>Check the extent and the CRS of both.</source>
   <translation>Preverite obseg in CRS obeh.</translation>
  </message>
  <message>
   <location filename="../operations/steps/fusion/source.py" />
   <source>Only stable ground counts: check STABLE, UNSTABLE and STABLE_RASTER.</source>
   <translation>Šteje le stabilni teren: preverite STABLE, UNSTABLE in STABLE_RASTER.</translation>
  </message>
  <message>
   <location filename="../operations/steps/grid_inputs.py" />
   <source>{parameter} lies outside the output grid. Check its CRS and the extent.</source>
   <translation>{parameter} leži zunaj izhodne mreže. Preverite njegov CRS in obseg.</translation>
  </message>
  <message>
   <location filename="../operations/steps/grid_inputs.py" />
   <source>No point of “{name}” lies on the output grid. Check the extent.</source>
   <translation>Nobena točka iz »{name}« ne leži na izhodni mreži. Preverite obseg.</translation>
  </message>
  <message>
   <location filename="../operations/steps/grid_inputs.py" />
   <source>The grid has {columns} × {rows} cells of {size:.6g} CRS units.</source>
   <translation>Mreža ima {columns} × {rows} celic velikosti {size:.6g} v enotah CRS.</translation>
  </message>
  <message>
   <location filename="../operations/steps/grid_inputs.py" />
   <source>“{name}” has no CRS. It is taken to be in {crs}, like the other inputs.</source>
   <translation>»{name}« nima CRS. Privzame se {crs}, kot pri drugih vhodih.</translation>
  </message>
  <message>
   <location filename="../operations/steps/grid_inputs.py" />
   <source>The grid comes from the template raster, so {parameter} is not used.</source>
   <translation>Mreža izhaja iz rastrske predloge, zato se {parameter} ne uporabi.</translation>
  </message>
  <message>
   <location filename="../operations/steps/network_plan.py" />
   <source>Points on ridges, valleys and peaks are no random sample: they overstate the DTM's error, and the reliabilities do not hold for them. Use them to improve the DTM, and another layout to check it.</source>
   <translation>Točke na grebenih, v dolinah in na vrhovih niso naključni vzorec: napako DMR precenijo, zanesljivosti pa zanje ne veljata. Uporabite jih za izboljšavo DMR, za kontrolo pa drugo razporeditev.</translation>
  </message>
  <message>
   <location filename="../operations/steps/network_plan.py" />
   <source>The strata label the points and bound the area. Only the stratified layout fills each one.</source>
   <translation>Stratumi označijo točke in omejijo območje. Vsakega zapolni le stratificirana razporeditev.</translation>
  </message>
  <message>
   <location filename="../operations/steps/network_plan.py" />
   <source>The points of a cluster share much of their error, so the mean and σ may be up to twice as uncertain as stated. Enter a CORRELATION_LENGTH, such as three cells, to allow for that.</source>
   <translation>Točkam v gruči je velik del napake skupen, zato sta povprečje in σ lahko do dvakrat bolj negotova, kot je navedeno. Vnesite CORRELATION_LENGTH, na primer tri celice, da se to upošteva.</translation>
  </message>
  <message>
   <location filename="../operations/steps/network_plan.py" />
   <source>whole area</source>
   <translation>celotno območje</translation>
  </message>
  <message>
   <location filename="../operations/steps/network_plan.py" />
   <source>STRATA has {count:,} classes, and at most {most} can be used. Reclassify the raster, or name the polygons' class field (STRATA_FIELD).</source>
   <translation>Število razredov v STRATA je {count:,}, uporabiti pa jih je mogoče največ {most}. Raster preklasificirajte ali navedite polje razreda poligonov (STRATA_FIELD).</translation>
  </message>
  <message>
   <location filename="../operations/steps/noise_hint.py" />
   <source>Much of this DTM's finest relief was noise, and the survey was too sparse to see that scale. The possible terrains may be too rough: on such a DTM, visible areas came out too small, and their intervals held far less often than stated. Survey small clusters, or use a reference.</source>
   <translation>Velik del najdrobnejšega reliefa tega DMR je bil šum, izmera pa je bila preredka, da bi to merilo zajela. Možni tereni so morda preveč hrapavi: na takem DMR so bile vidne površine premajhne, njihovi intervali pa so držali veliko redkeje, kot je navedeno. Izmerite majhne gruče ali uporabite referenčni DMR.</translation>
  </message>
  <message>
   <location filename="../operations/steps/noise_hint.py" />
   <source>The DTM seems to contain its error as noise, which makes slopes too steep and viewsheds too small. Run “Denoise a DTM” (denoisedtm) first, and use its result with its remaining error model.</source>
   <translation>Zdi se, da DMR vsebuje svojo napako kot šum, kar da prestrme naklone in premajhna območja vidnosti. Najprej zaženite algoritem »Odstranitev šuma iz DMR« (denoisedtm) in uporabite njegov rezultat z modelom preostale napake.</translation>
  </message>
  <message>
   <location filename="../operations/steps/observers.py" />
   <source>The observer {name} is off the DTM. Check its position and CRS.</source>
   <translation>Opazovalec {name} je zunaj DMR. Preverite njegov položaj in CRS.</translation>
  </message>
  <message>
   <location filename="../operations/steps/observers.py" />
   <source>No observer in “{name}” can be used.</source>
   <translation>Noben opazovalec iz »{name}« ni uporaben.</translation>
  </message>
  <message>
   <location filename="../operations/steps/observers.py" />
   <source>Observers skipped: {count:,} of {total:,}.</source>
   <translation>Preskočenih opazovalcev: {count:,} od {total:,}.</translation>
  </message>
  <message>
   <location filename="../operations/steps/observers.py" />
   <source>The observer {name} stands on nodata. Move it, or fill the void.</source>
   <translation>Opazovalec {name} stoji na celici brez podatka. Premaknite ga ali zapolnite vrzel.</translation>
  </message>
  <message>
   <location filename="../operations/steps/observers.py" />
   <source>The observer {name} has no height. Fill in its height field.</source>
   <translation>Opazovalec {name} nima višine. Izpolnite njegovo polje višine.</translation>
  </message>
  <message>
   <location filename="../operations/steps/observers.py" />
   <source>The observer {name} is below the ground: its absolute height is {height:g}, and the DTM's is {ground:.2f}. Raise it, or untick ABSOLUTE_HEIGHT.</source>
   <translation>Opazovalec {name} je pod terenom: njegova absolutna višina je {height:g}, višina DMR pa {ground:.2f}. Dvignite ga ali izklopite ABSOLUTE_HEIGHT.</translation>
  </message>
  <message>
   <location filename="../operations/steps/observers.py" />
   <source>The observer {name} is below the ground: its height is {height:g}. Give a height of 0 or more.</source>
   <translation>Opazovalec {name} je pod terenom: njegova višina je {height:g}. Podajte višino 0 ali več.</translation>
  </message>
  <message>
   <location filename="../operations/steps/propagation.py" />
   <source>“{name}” is rotated, which many tools get wrong. If the result looks odd, warp it to a north-up grid first.</source>
   <translation>»{name}« je zasukan, česar mnoga orodja ne obravnavajo pravilno. Če je rezultat videti nenavaden, ga najprej prevzorčite na mrežo, usmerjeno proti severu.</translation>
  </message>
  <message>
   <location filename="../operations/steps/propagation.py" />
   <source>The result's grid changes from run to run, so its cells cannot be compared. Fix its extent and cell size in PARAMETERS.</source>
   <translation>Mreža rezultata se med ponovitvami spreminja, zato celic ni mogoče primerjati. V PARAMETERS ji določite stalen obseg in velikost celice.</translation>
  </message>
  <message>
   <location filename="../operations/steps/propagation.py" />
   <source>“{name}” has {cells:,} cells, which need about {size} GB of memory; the limit is {limit:,} cells. Clip it to the area of interest, or use larger cells.</source>
   <translation>Število celic v »{name}« je {cells:,}, kar zahteva približno {size} GB pomnilnika; meja je {limit:,}. Obrežite ga na obravnavano območje ali uporabite večje celice.</translation>
  </message>
  <message>
   <location filename="../operations/steps/simulation.py" />
   <source>σ is 0 or has no value at every survey point, so the DTM cannot be made to fit them.</source>
   <translation>σ je na vsaki izmerjeni točki 0 ali nima vrednosti, zato jim DMR ni mogoče prilagoditi.</translation>
  </message>
  <message>
   <location filename="../operations/steps/simulation.py" />
   <source>Survey points more than 5 σ from the DTM: {count:,}, the worst {worst:.3g} σ. The surfaces are forced through them. Check for blunders, and check the height field, the datum and σ.</source>
   <translation>Izmerjenih točk več kot 5 σ od DMR: {count:,}, najslabša {worst:.3g} σ. Ploskve so prisiljene skoznje. Preverite grobe napake, polje višine, datum in σ.</translation>
  </message>
  <message>
   <location filename="../operations/steps/surface.py" />
   <source>Too few points have a value in every covariate: {count}. Leave out the covariates that do not cover the points.</source>
   <translation>Premalo točk ima vrednost v vseh sospremenljivkah: {count}. Izpustite sospremenljivke, ki točk ne pokrivajo.</translation>
  </message>
  <message>
   <location filename="../operations/steps/surface.py" />
   <source>Points skipped because a covariate has no value there: {count} of {total}.</source>
   <translation>Točk, preskočenih, ker tam katera sospremenljivka nima vrednosti: {count} od {total}.</translation>
  </message>
  <message>
   <location filename="../operations/steps/surface.py" />
   <source>Cells left as nodata because a covariate has no value there: {count} of {total}.</source>
   <translation>Celic brez podatka, ker tam katera sospremenljivka nima vrednosti: {count} od {total}.</translation>
  </message>
  <message>
   <location filename="../operations/steps/surface.py" />
   <source>Every cell is nodata. Check the extent, the mask and the search radius.</source>
   <translation>Vse celice so brez podatka. Preverite obseg, masko in polmer iskanja.</translation>
  </message>
  <message>
   <location filename="../operations/steps/survey_ground.py" />
   <source>slope {low}–{high}°</source>
   <translation>naklon {low}–{high}°</translation>
  </message>
  <message>
   <location filename="../operations/steps/upgrade.py" />
   <source>“{dtm}” upgraded with “{points}”: {method}</source>
   <translation>»{dtm}«, izboljšan s točkami »{points}«: {method}</translation>
  </message>
  <message>
   <location filename="../operations/steps/upgrade.py" />
   <source>also among the survey points</source>
   <translation>ki so tudi med izmerjenimi točkami</translation>
  </message>
  <message>
   <location filename="../operations/steps/variogram_inputs.py" />
   <source>RANGE is taken as the exponent of the power model, as in gstat.</source>
   <translation>RANGE se vzame za eksponent potenčnega modela, kot v gstat.</translation>
  </message>
  <message>
   <location filename="../operations/steps/variogram_inputs.py" />
   <source>NUGGET and SILL are both 0, so nothing could vary. Raise one of them.</source>
   <translation>NUGGET in SILL sta oba 0, zato se nič ne bi spreminjalo. Povečajte enega od njiju.</translation>
  </message>
  <message>
   <location filename="../operations/steps/variogram_inputs.py" />
   <source>The variogram comes from the file, so these are not used: {names}.</source>
   <translation>Variogram izhaja iz datoteke, zato se ne uporabijo: {names}.</translation>
  </message>
  <message>
   <location filename="../operations/steps/viewshed.py" />
   <source>The obstacles are converted from {unit} to {wanted}.</source>
   <translation>Višine ovir se pretvorijo: {unit} → {wanted}.</translation>
  </message>
  <message>
   <location filename="../operations/steps/viewshed.py" />
   <source>“{name}” holds heights above sea level, but OBSTACLES takes heights above the ground. Subtract the DTM from it with the raster calculator.</source>
   <translation>»{name}« vsebuje nadmorske višine, OBSTACLES pa sprejme višine nad terenom. Z rastrskim kalkulatorjem od njega odštejte DMR.</translation>
  </message>
  <message>
   <location filename="../operations/steps/viewshed.py" />
   <source>“{name}” has no values where the observers look, so no obstacle blocks the view.</source>
   <translation>»{name}« nima vrednosti tam, kamor opazovalci gledajo, zato nobena ovira ne zakriva pogleda.</translation>
  </message>
  <message>
   <location filename="../operations/steps/viewshed.py" />
   <source>σ is 0, so one run is enough.</source>
   <translation>σ je 0, zato zadošča ena ponovitev.</translation>
  </message>
  <message>
   <location filename="../operations/steps/viewshed.py" />
   <source>The tolerance of {tolerance:g} was not reached. Raise RUNS to {runs:,}.</source>
   <translation>Toleranca {tolerance:g} ni bila dosežena. Povečajte RUNS na {runs:,}.</translation>
  </message>
  <message>
   <location filename="../operations/steps/viewshed.py" />
   <source>The observers look over {cells:,} cells, which need about {size:,.1f} GB of memory; the limit is {limit:,} cells. Set a smaller RADIUS, take fewer observers at a time, or use larger cells.</source>
   <translation>Število celic, ki jih opazovalci zajamejo, je {cells:,}, kar zahteva približno {size:,.1f} GB pomnilnika; meja je {limit:,}. Nastavite manjši RADIUS, vzemite manj opazovalcev hkrati ali uporabite večje celice.</translation>
  </message>
  <message>
   <location filename="../operations/steps/viewshed.py" />
   <source>The σ raster has no values where the observers look. Check its extent.</source>
   <translation>Raster σ nima vrednosti tam, kamor opazovalci gledajo. Preverite njegov obseg.</translation>
  </message>
  <message>
   <location filename="../operations/steps/viewshed.py" />
   <source>RADIUS is {radius:g} m, less than one cell. It is in metres, whatever the CRS.</source>
   <translation>RADIUS je {radius:g} m, manj od ene celice. Je v metrih, ne glede na CRS.</translation>
  </message>
  <message>
   <location filename="../operations/steps/viewshed.py" />
   <source>Nodata cells in range: {count:,}. They do not block the view.</source>
   <translation>Celic brez podatka v dosegu: {count:,}. Pogleda ne zakrivajo.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/flood_inputs.py" />
   <source>CONNECTED is off, so all ground below the water floods, whatever the sources and the levees.</source>
   <translation>CONNECTED je izklopljen, zato je poplavljen ves teren pod gladino, ne glede na izvore in nasipe.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/flood_inputs.py" />
   <source>The water surface “{name}” has no values on the DTM. Check its extent and CRS.</source>
   <translation>Vodna gladina »{name}« nima vrednosti na DMR. Preverite njen obseg in CRS.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/flood_inputs.py" />
   <source>The water surface “{name}” has no value for {count:,} cells of the DTM. No water passes them, and the results are nodata there. Extend it well beyond the expected flood line.</source>
   <translation>Celic DMR, za katere vodna gladina »{name}« nima vrednosti: {count:,}. Voda skoznje ne teče, rezultati pa so tam brez podatka. Razširite jo precej prek pričakovane meje poplave.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/flood_inputs.py" />
   <source>The water surface is measured from {own}, and the DTM from {wanted}. Nothing is converted between these vertical datums, so the flood may be far off.</source>
   <translation>Izhodišče višin vodne gladine je {own}, pri DMR pa {wanted}. Med tema višinskima datumoma se nič ne pretvori, zato je poplava lahko zelo napačna.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/flood_inputs.py" />
   <source>The water surface is converted from {unit} to {wanted}.</source>
   <translation>Višine vodne gladine se pretvorijo: {unit} → {wanted}.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/flood_inputs.py" />
   <source>“{field}” of “{name}” holds no numbers. Choose the field of crest heights, or none.</source>
   <translation>Polje »{field}« v »{name}« ne vsebuje števil. Izberite polje višin krone ali nobenega.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/flood_inputs.py" />
   <source>Levees with no number in “{field}”: {count:,}. They are never overtopped.</source>
   <translation>Nasipov brez števila v polju »{field}«: {count:,}. Voda jih nikoli ne prelije.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/flood_inputs.py" />
   <source>The crests in “{field}” lie below the ground, and hold nothing back. They must be heights on the DTM's datum, not heights above the ground.</source>
   <translation>Krone v polju »{field}« ležijo pod terenom in ne zadržijo ničesar. Biti morajo višine v višinskem datumu DMR, ne višine nad terenom.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/flood_inputs.py" />
   <source>No feature of “{name}” lies on the DTM. Check its position and CRS.</source>
   <translation>Noben element sloja »{name}« ne leži na DMR. Preverite njegov položaj in CRS.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/flood_inputs.py" />
   <source>Features of “{name}” that are skipped, being empty, off the DTM or on nodata: {count:,} of {total:,}.</source>
   <translation>Elementov v »{name}«, preskočenih, ker so prazni, zunaj DMR ali na celicah brez podatka: {count:,} od {total:,}.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/flood_inputs.py" />
   <source>No source is given, so the water comes from the DTM's edge and from the sea.</source>
   <translation>Izvor ni podan, zato voda priteče z roba DMR in iz morja.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/flood_inputs.py" />
   <source>Nodata cells that are taken as water, and let it through: {count:,}.</source>
   <translation>Celic brez podatka, ki štejejo za vodo in jo prepuščajo: {count:,}.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/flood_inputs.py" />
   <source>Nodata cells that do not let water through: {count:,}. If they are a river or a lake, put a source on them, or tick THROUGH_VOIDS.</source>
   <translation>Celic brez podatka, ki vode ne prepuščajo: {count:,}. Če so reka ali jezero, nanje postavite izvor ali označite THROUGH_VOIDS.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/flood_inputs.py" />
   <source>The source {name} is off the DTM. Check its position and CRS.</source>
   <translation>Izvor {name} je zunaj DMR. Preverite njegov položaj in CRS.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/flood_inputs.py" />
   <source>Sources in {name} that lie above the water: {count:,}.</source>
   <translation>Izvorov v {name}, ki ležijo nad gladino: {count:,}.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/flood_inputs.py" />
   <source>The source {name} lies on a levee. Move it to the water's side.</source>
   <translation>Izvor {name} leži na nasipu. Premaknite ga na vodno stran.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/flood_inputs.py" />
   <source>The water surface has no value at the source {name}. Move the source.</source>
   <translation>Vodna gladina nima vrednosti pri izvoru {name}. Premaknite izvor.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/flood_inputs.py" />
   <source>The source {name} is not below the water: the ground there is at {ground:.2f} {unit}, and the water at {water:.2f} {unit}. Move the source or raise the water, whose level is a height, not a depth.</source>
   <translation>Izvor {name} ni pod gladino: teren je tam na {ground:.2f} {unit}, voda pa na {water:.2f} {unit}. Premaknite izvor ali zvišajte gladino, ki je višina, ne globina.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/site.py" />
   <source>“{name}” has {cells:,} cells, which need about {size:,.1f} GB of memory; the limit is {limit:,} cells, as water cannot be followed tile by tile. Clip the DTM to the valley or the catchment, or resample it to larger cells.</source>
   <translation>Število celic v »{name}« je {cells:,}, kar zahteva približno {size:,.1f} GB pomnilnika; največje dovoljeno število je {limit:,}, ker vodi ni mogoče slediti po posameznih ploščicah. DMR obrežite na dolino ali prispevno območje ali ga prevzorčite na večje celice.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/site.py" />
   <source>The whole DTM lies at or below SEA_LEVEL. Lower that, or leave it empty.</source>
   <translation>Ves DMR leži na višini SEA_LEVEL ali pod njo. To vrednost znižajte ali jo pustite prazno.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/site.py" />
   <source>Level cells at height 0 that reach the edge: {count:,}. They are taken to be the sea, which has no error. If they are land, set SEA_LEVEL below all ground.</source>
   <translation>Vodoravnih celic na višini 0, ki segajo do roba: {count:,}. Štejejo za morje, ki nima napake. Če so kopno, nastavite SEA_LEVEL nižje od vsega terena.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/site.py" />
   <source>Cells of the sea: {count:,}.</source>
   <translation>Celic morja: {count:,}.</translation>
  </message>
  <message>
   <location filename="../operations/trend_analysis.py" />
   <source>Trend of {field}, degree {degree}</source>
   <translation>Trend polja {field}, stopnja {degree}</translation>
  </message>
  <message>
   <location filename="../operations/trend_analysis.py" />
   <source>Residuals from the trend</source>
   <translation>Odstopanja od trenda</translation>
  </message>
  <message>
   <location filename="../operations/volume_uncertainty.py" />
   <source>The bias and the systematic part of the error model are taken out of the heights first.</source>
   <translation>Iz višin se najprej odstranita sistematična napaka in sistematični del modela napake.</translation>
  </message>
  <message>
   <location filename="../operations/volume_uncertainty.py" />
   <source>With no zones, level or design, the base is a surface through the edge of the DTM.</source>
   <translation>Brez con, višine osnove ali projektirane ploskve je osnova ploskev skozi rob DMR.</translation>
  </message>
  <message>
   <location filename="../operations/volume_uncertainty.py" />
   <source>Volumes (m³)</source>
   <translation>Prostornine (m³)</translation>
  </message>
  <message>
   <location filename="../operations/volume_uncertainty.py" />
   <source>The DTM and DESIGN have no cells in common in the zones. Check their extents and CRSs.</source>
   <translation>DMR in DESIGN v conah nimata skupnih celic. Preverite njuna obsega in CRS.</translation>
  </message>
  <message>
   <location filename="../operations/volume_uncertainty.py" />
   <source>The zones lie wholly on nodata of the DTM.</source>
   <translation>Cone v celoti ležijo na celicah DMR brez podatka.</translation>
  </message>
  <message>
   <location filename="../operations/volume_uncertainty.py" />
   <source>No zone has heights inside it and along half its outline, from which the base is made. Draw the outlines on the DTM, or give LEVEL or DESIGN.</source>
   <translation>Nobena cona nima višin v notranjosti in vzdolž polovice obrisa, iz katerega se izdela osnova. Obrise narišite na DMR ali podajte LEVEL ali DESIGN.</translation>
  </message>
  <message>
   <location filename="../operations/volume_uncertainty.py" />
   <source>Zones whose outline crosses nodata, where the base is bridged: {zones}.</source>
   <translation>Cone, katerih obris prečka celice brez podatka, kjer se osnova premosti: {zones}.</translation>
  </message>
  <message>
   <location filename="../operations/volume_uncertainty.py" />
   <source>Some zones overlap. Each has its own base, so the total counts that ground for each.</source>
   <translation>Nekatere cone se prekrivajo. Vsaka ima svojo osnovo, zato v skupni prostornini ta teren šteje pri vsaki.</translation>
  </message>
 </context>
</TS>
