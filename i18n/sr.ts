<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="sr@latin" sourcelanguage="en">
 <!-- Machine-made translation. No native speaker has checked it. -->
 <context>
  <name>DtmUncertainty</name>
  <message>
   <location filename="../provider/examples.py" />
   <source>Example: survey → assessment → slope risk</source>
   <translation>Primer: merenje → ocena tačnosti → rizik nagiba</translation>
  </message>
  <message>
   <location filename="../provider/examples.py" />
   <source>Measures a DTM's error at check points, and maps the probability of a slope above a limit.</source>
   <translation>Meri grešku DMT-a u kontrolnim tačkama i kartira verovatnoću da je nagib iznad granice.</translation>
  </message>
  <message>
   <location filename="../provider/examples.py" />
   <source>Example: survey → upgrade → viewshed</source>
   <translation>Primer: merenje → poboljšanje → dogledanje</translation>
  </message>
  <message>
   <location filename="../provider/examples.py" />
   <source>Corrects a DTM with survey points, and maps the probability of being seen on the result.</source>
   <translation>Popravlja DMT pomoću merenih tačaka i na rezultatu kartira verovatnoću dogledanja.</translation>
  </message>
  <message>
   <location filename="../provider/examples.py" />
   <source>Example: points → kriged DTM → slope uncertainty</source>
   <translation>Primer: tačke → DMT krigingom → nesigurnost nagiba</translation>
  </message>
  <message>
   <location filename="../provider/examples.py" />
   <source>Makes a DTM from points by kriging, and carries the kriging error into its slope.</source>
   <translation>Pravi DMT iz tačaka krigingom i prenosi grešku kriginga na njegov nagib.</translation>
  </message>
  <message>
   <location filename="../provider/examples.py" />
   <source>Error model file</source>
   <translation>Datoteka modela greške</translation>
  </message>
  <message>
   <location filename="../provider/examples.py" />
   <source>The error of the noisy DTM.</source>
   <translation>Greška DMT-a sa šumom.</translation>
  </message>
  <message>
   <location filename="../provider/examples.py" />
   <source>Example: denoise → viewshed</source>
   <translation>Primer: uklanjanje šuma → dogledanje</translation>
  </message>
  <message>
   <location filename="../provider/examples.py" />
   <source>Takes the noise out of a drone or radar DTM, and maps the probability of being seen on the result.</source>
   <translation>Uklanja šum iz DMT-a snimljenog dronom ili radarom i na rezultatu kartira verovatnoću dogledanja.</translation>
  </message>
  <message>
   <location filename="../provider/examples.py" />
   <source>A limit, such as a legal one. It gives the probability that the ground is steeper.</source>
   <translation>Granica, na primer zakonska. Daje verovatnoću da je teren strmiji.</translation>
  </message>
  <message>
   <location filename="../provider/examples.py" />
   <source>Slope threshold (°)</source>
   <translation>Prag nagiba (°)</translation>
  </message>
  <message>
   <location filename="../provider/settings.py" />
   <source>Threads (0 = one for each core, up to 8)</source>
   <translation>Niti (0 = po jedna za svako jezgro, najviše 8)</translation>
  </message>
  <message>
   <location filename="../provider/settings.py" />
   <source>Address of a Dask scheduler (empty = work on this computer)</source>
   <translation>Adresa Dask raspoređivača (prazno = rad na ovom računaru)</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Accuracy assessment</source>
   <translation>Ocena tačnosti</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Measures the error of a DTM against check points or a better DTM, and writes a report for the client and an error model for the other algorithms.</source>
   <translation>Meri grešku DMT-a prema kontrolnim tačkama ili boljem DMT-u i piše izveštaj za naručioca i model greške za ostale algoritme.</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Give survey points that were not used to make the DTM, or a reference raster. Both must share the DTM's vertical datum. Thirty points give a rough RMSE. A correlation length takes a few hundred, some in close pairs: “Control network design” plans them. Give a target RMSE for a pass or fail.</source>
   <translation>Zadajte merene tačke koje nisu korišćene za izradu DMT-a ili referentni raster. Oba moraju imati isti visinski datum kao DMT. Trideset tačaka daje grub RMSE. Za dužinu korelacije treba nekoliko stotina, od toga neke u bliskim parovima: njih planira „Projektovanje kontrolne mreže“. Zadajte ciljni RMSE da biste saznali da li DMT zadovoljava.</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>A residual is the DTM minus the check height: red points mean that the DTM is too high, blue too low. Blunders are flagged, and stay in the statistics. An NMAD well below the standard deviation means that a few large errors dominate. If the report finds a horizontal shift, correct that first.</source>
   <translation>Rezidual je DMT minus kontrolna visina: crvene tačke znače da je DMT previsok, a plave da je prenizak. Grube greške su označene i ostaju u statistici. NMAD znatno ispod standardne devijacije znači da preovlađuje nekoliko velikih grešaka. Ako izveštaj nađe horizontalni pomak, prvo ga ispravite.</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Reference DTM</source>
   <translation>Referentni DMT</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>In place of points: a more accurate DTM, on any grid. Its cells serve as check points.</source>
   <translation>Umesto tačaka: tačniji DMT, na bilo kom gridu. Njegove ćelije služe kao kontrolne tačke.</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Target RMSE (height units)</source>
   <translation>Ciljni RMSE (jedinice visine)</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>The accuracy that was ordered. It gives a pass or fail, and sets the limit for blunders.</source>
   <translation>Naručena tačnost. Po njoj se ocenjuje da li DMT zadovoljava i određuje granica grubih grešaka.</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Error σ of the check heights (height units)</source>
   <translation>Greška σ kontrolnih visina (jedinice visine)</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>It is taken out of the error model, and added to the RMSE under the ASPRS standard.</source>
   <translation>Izuzima se iz modela greške, a po standardu ASPRS dodaje se RMSE-u.</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Residuals</source>
   <translation>Reziduali</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>The points with their residual, slope (°), roughness, and 1 for a blunder.</source>
   <translation>Tačke sa rezidualom, nagibom (°), hrapavošću i oznakom 1 za grubu grešku.</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>The fitted error, for the algorithms that propagate it.</source>
   <translation>Ocenjena greška, za algoritme koji je prenose.</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Points used</source>
   <translation>Upotrebljene tačke</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Mean (bias)</source>
   <translation>Sredina (sistematska greška)</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Standard deviation</source>
   <translation>Standardna devijacija</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>RMSE</source>
   <translation>RMSE</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Median</source>
   <translation>Medijana</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>NMAD</source>
   <translation>NMAD</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>95 % quantile of the absolute errors</source>
   <translation>Kvantil 95 % apsolutnih grešaka</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Correlation length (m); 0 if none is found</source>
   <translation>Dužina korelacije (m); 0 ako nije nađena</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Shift of the DTM to the east (m)</source>
   <translation>Pomak DMT-a ka istoku (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Shift of the DTM to the north (m)</source>
   <translation>Pomak DMT-a ka severu (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Bartlett's χ² of the groups, or else the classes</source>
   <translation>Bartletov χ² grupa, a bez njih klasa</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>F of the groups, or else the classes</source>
   <translation>F grupa, a bez njih klasa</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Lower bound of the mean</source>
   <translation>Donja granica sredine</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Upper bound of the mean</source>
   <translation>Gornja granica sredine</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Number of blunders</source>
   <translation>Broj grubih grešaka</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Give either {first} or {second}, and not both.</source>
   <translation>Zadajte {first} ili {second}, ali ne oba.</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Error model: {model}.</source>
   <translation>Model greške: {model}.</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Group field</source>
   <translation>Polje grupe</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Compares groups of points, such as map sheets, survey crews or kinds of ground.</source>
   <translation>Poredi grupe tačaka, kao što su listovi karte, terenske ekipe ili vrste terena.</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Land cover</source>
   <translation>Zemljišni pokrivač</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>A raster of class codes. The errors are given for each.</source>
   <translation>Raster sa kodovima klasa. Greške se daju za svaku klasu.</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Vegetated groups or classes</source>
   <translation>Grupe ili klase pod vegetacijom</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Their values, separated by commas. Under the ASPRS standard they are reported but cannot fail.</source>
   <translation>Njihove vrednosti, odvojene zarezima. Po standardu ASPRS se prikazuju, ali ne utiču na prolaz.</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Most cells of the reference to use</source>
   <translation>Najveći broj ćelija referentnog DMT-a</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Of a larger reference, a random sample of this size is taken.</source>
   <translation>Iz većeg referentnog DMT-a uzima se slučajni uzorak ove veličine.</translation>
  </message>
  <message>
   <location filename="../algorithms/aspect_uncertainty.py" />
   <source>Aspect uncertainty</source>
   <translation>Nesigurnost aspekta</translation>
  </message>
  <message>
   <location filename="../algorithms/aspect_uncertainty.py" />
   <source>Maps how uncertain the aspect of a DTM is, and how likely each cell is to face a given sector.</source>
   <translation>Kartira koliko je aspekt DMT-a nesiguran i koliko je verovatno da je ćelija okrenuta ka zadatom sektoru.</translation>
  </message>
  <message>
   <location filename="../algorithms/aspect_uncertainty.py" />
   <source>The main result is the angular deviation: how far the true downhill direction typically lies from the DTM's. It is small on steep ground, and reaches 103.9° where every direction is equally likely. A sector runs clockwise, so 315 to 45 means facing north.</source>
   <translation>Glavni rezultat je uglovna devijacija: koliko pravi smer pada obično odstupa od smera u DMT-u. Mala je na strmom terenu, a dostiže 103.9° tamo gde su svi smerovi jednako verovatni. Sektor ide u smeru kazaljke na satu, pa od 315 do 45 znači ka severu.</translation>
  </message>
  <message>
   <location filename="../algorithms/aspect_uncertainty.py" />
   <source>An azimuth, clockwise from north. Give both ends to get the probability of facing the sector.</source>
   <translation>Azimut, od severa u smeru kazaljke na satu. Zadajte oba kraja da biste dobili verovatnoću okrenutosti ka sektoru.</translation>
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
   <translation>Uglovna devijacija aspekta</translation>
  </message>
  <message>
   <location filename="../algorithms/aspect_uncertainty.py" />
   <source>The root mean square angle between the true aspect and the DTM's, in degrees.</source>
   <translation>Srednji kvadratni ugao između pravog aspekta i aspekta DMT-a, u stepenima.</translation>
  </message>
  <message>
   <location filename="../algorithms/aspect_uncertainty.py" />
   <source>Aspect</source>
   <translation>Aspekt</translation>
  </message>
  <message>
   <location filename="../algorithms/aspect_uncertainty.py" />
   <source>The downhill azimuth of the DTM; nodata where level.</source>
   <translation>Azimut pada DMT-a; bez podatka gde je ravno.</translation>
  </message>
  <message>
   <location filename="../algorithms/aspect_uncertainty.py" />
   <source>Probability of facing the sector</source>
   <translation>Verovatnoća okrenutosti ka sektoru</translation>
  </message>
  <message>
   <location filename="../algorithms/aspect_uncertainty.py" />
   <source>The probability that the true aspect lies in the sector.</source>
   <translation>Verovatnoća da pravi aspekt leži u sektoru.</translation>
  </message>
  <message>
   <location filename="../algorithms/aspect_uncertainty.py" />
   <source>Mean angular deviation (°)</source>
   <translation>Srednja uglovna devijacija (°)</translation>
  </message>
  <message>
   <location filename="../algorithms/aspect_uncertainty.py" />
   <source>Probability of facing {start:g}°–{end:g}°</source>
   <translation>Verovatnoća okrenutosti ka {start:g}°–{end:g}°</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Upgrade a DTM by cokriging</source>
   <translation>Poboljšanje DMT-a kokrigingom</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Corrects a DTM with accurate survey points, and maps the error that remains.</source>
   <translation>Popravlja DMT pomoću tačno izmerenih tačaka i kartira preostalu grešku.</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Give the DTM and 30 or more points spread over it. Three methods are tried on points that are held out, and the best is applied; if none beats the untouched DTM, that is what you get back. Rasters of canopy height or land cover help where the error follows them.</source>
   <translation>Zadajte DMT i najmanje 30 tačaka raspoređenih po njemu. Tri metode se ispituju na izdvojenim tačkama i primenjuje se najbolja; ako nijedna nije bolja od neizmenjenog DMT-a, dobijate njega. Rasteri visine krošnji ili zemljišnog pokrivača pomažu tamo gde ih greška prati.</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>The true ground lies within 1.645 sd of the result in about 9 cells of 10. To carry that into slopes or viewsheds, give those algorithms the upgraded DTM, the error model file, and the sd map as the raster of σ.</source>
   <translation>Pravi teren je unutar 1.645 sd od rezultata u oko 9 od 10 ćelija. Da biste to preneli na nagibe ili dogledanje, tim algoritmima zadajte poboljšani DMT, datoteku modela greške i kartu sd kao raster σ.</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Error σ of the points (height units)</source>
   <translation>Greška σ tačaka (jedinice visine)</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>The survey's own standard deviation. It is smoothed away, and left out of the sd map.</source>
   <translation>Standardna devijacija samog merenja. Ona se izglađuje i ne ulazi u kartu sd.</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Method</source>
   <translation>Metoda</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>The terrain drift also corrects a horizontal shift, and errors that follow slope and relief.</source>
   <translation>Drift terena ispravlja i horizontalni pomak, kao i greške koje prate nagib i reljef.</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Best by cross-validation</source>
   <translation>Najbolja po unakrsnoj validaciji</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Ordinary cokriging</source>
   <translation>Obični kokriging</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Kriged residuals</source>
   <translation>Kriging reziduala</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Kriged residuals with terrain drift</source>
   <translation>Kriging reziduala sa driftom terena</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Rasters that may explain the error, such as canopy height. One that does not is left out.</source>
   <translation>Rasteri koji mogu objasniti grešku, kao što je visina krošnji. Onaj koji je ne objašnjava se izostavlja.</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Check points</source>
   <translation>Kontrolne tačke</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Other surveyed heights, used only to measure the RMSE before and after.</source>
   <translation>Druge izmerene visine, koje služe samo za merenje RMSE-a pre i posle.</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Height field of the check points</source>
   <translation>Polje visine kontrolnih tačaka</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>If empty: as for the survey points.</source>
   <translation>Ako je prazno: kao za merene tačke.</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Blunder limit (standard deviations)</source>
   <translation>Granica grubih grešaka (standardne devijacije)</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>A point that the others miss by more than this is left out and listed. 0 keeps every point.</source>
   <translation>Tačka koju ostale promašuju za više od ovoga izostavlja se i navodi u spisku. 0 zadržava sve tačke.</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Upgraded DTM</source>
   <translation>Poboljšani DMT</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>The corrected heights, on the DTM's grid.</source>
   <translation>Popravljene visine, na gridu DMT-a.</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Sd of the upgraded DTM</source>
   <translation>Sd poboljšanog DMT-a</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>The standard deviation of the error that remains.</source>
   <translation>Standardna devijacija preostale greške.</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Correction</source>
   <translation>Popravka</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>The upgraded DTM minus the original.</source>
   <translation>Poboljšani DMT minus prvobitni.</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Cross-validation residuals</source>
   <translation>Reziduali unakrsne validacije</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>The error at each point before the upgrade and, held out, after it; and the blunders.</source>
   <translation>Greška u svakoj tački pre poboljšanja i, kada je izdvojena, posle njega; i grube greške.</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>The error of the upgraded DTM.</source>
   <translation>Greška poboljšanog DMT-a.</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>RMSE before, at held-out points</source>
   <translation>RMSE pre, u izdvojenim tačkama</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>RMSE after, at the same points</source>
   <translation>RMSE posle, u istim tačkama</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Method applied (0: none)</source>
   <translation>Primenjena metoda (0: nijedna)</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>Compare interpolators</source>
   <translation>Poređenje interpolatora</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>Ranks the gridding and kriging methods by how well they predict your own points.</source>
   <translation>Rangira metode interpolacije i kriginga po tome koliko dobro predviđaju vaše tačke.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>Each method is fitted without some of the points and then predicts them, all on the same splits and with default settings. Random folds show how well a method does among the points; spatial blocks show how it bridges gaps. Independent check points are the best test.</source>
   <translation>Svaka metoda se prilagođava bez dela tačaka i zatim ih predviđa, sve na istim podelama i sa podrazumevanim podešavanjima. Slučajni podskupovi pokazuju kako metoda radi među tačkama, a prostorni blokovi kako premošćuje praznine. Najbolji test su nezavisne kontrolne tačke.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>The lowest RMSE wins. Where the leaders do not really differ, choose by the hillshades and times in the report. A method that cannot beat the plain mean has found no pattern.</source>
   <translation>Pobeđuje najniži RMSE. Gde se vodeće metode zapravo ne razlikuju, birajte po senčenom reljefu i vremenima u izveštaju. Metoda koja nije bolja od obične sredine nije našla nikakvu pravilnost.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>Methods</source>
   <translation>Metode</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>Empty: all that apply.</source>
   <translation>Prazno: sve primenljive.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>Cross-validation</source>
   <translation>Unakrsna validacija</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>Which points are held out together. Leaving one out is slow beyond a few hundred points.</source>
   <translation>Koje se tačke izdvajaju zajedno. Izostavljanje po jedne je sporo iznad nekoliko stotina tačaka.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>Independent measurements of the same value. They replace the cross-validation.</source>
   <translation>Nezavisna merenja iste veličine. Zamenjuju unakrsnu validaciju.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>Rasters that may help to predict the value. They bring in three more methods.</source>
   <translation>Rasteri koji mogu pomoći u predviđanju vrednosti. Uključuju još tri metode.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>Value field of the check points</source>
   <translation>Polje vrednosti kontrolnih tačaka</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>If empty: the field of the same name as the value field, or else their height.</source>
   <translation>Ako je prazno: polje istog imena kao polje vrednosti, a inače njihova visina.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>Folds</source>
   <translation>Broj podskupova</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>How many parts the points are split into. 0 leaves one out at a time.</source>
   <translation>Na koliko se delova tačke dele. 0 izostavlja jednu po jednu.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>Ranking</source>
   <translation>Rang-lista</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>A row for each method, best first.</source>
   <translation>Po jedan red za svaku metodu, najbolja prva.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>Best surface</source>
   <translation>Najbolja površ</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>The winner's surface, from all the points.</source>
   <translation>Površ najbolje metode, iz svih tačaka.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>RMSE of the best method</source>
   <translation>RMSE najbolje metode</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Control network design</source>
   <translation>Projektovanje kontrolne mreže</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Plans a check survey: how many points to measure, how accurately, and where.</source>
   <translation>Planira kontrolno merenje: koliko tačaka izmeriti, koliko tačno i gde.</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Give the DTM, an area or both, and the error you expect. The number of points follows from how well you want to know the mean error and σ. With a fixed number, you learn what it achieves.</source>
   <translation>Zadajte DMT, područje ili oboje, i grešku koju očekujete. Broj tačaka sledi iz toga koliko dobro želite da znate srednju grešku i σ. Sa zadatim brojem saznajete šta se njime postiže.</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Real errors are correlated, so nearby points partly repeat each other. Enter a correlation length to allow for that. To measure that length, choose the layout with close pairs.</source>
   <translation>Stvarne greške su korelisane, pa se bliske tačke delom ponavljaju. Unesite dužinu korelacije da bi se to uzelo u obzir. Da biste tu dužinu izmerili, izaberite raspored sa bliskim parovima.</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Take the GPX or CSV file into the field, then give the measured points to “Accuracy assessment”.</source>
   <translation>Ponesite GPX ili CSV datoteku na teren, a izmerene tačke zatim zadajte algoritmu „Ocena tačnosti“.</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Area of interest</source>
   <translation>Područje</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Points go only inside these polygons. If empty: the whole DTM.</source>
   <translation>Tačke se postavljaju samo unutar ovih poligona. Ako je prazno: ceo DMT.</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Expected height error σ (height units)</source>
   <translation>Očekivana visinska greška σ (jedinice visine)</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>The DTM's stated RMSE, or your best guess. It decides how accurate the survey must be.</source>
   <translation>Deklarisani RMSE DMT-a ili vaša najbolja procena. Određuje koliko merenje mora biti tačno.</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Number of new points</source>
   <translation>Broj novih tačaka</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>A fixed budget. If empty: as many as the wanted reliabilities need.</source>
   <translation>Zadati broj. Ako je prazno: onoliko koliko traže željene pouzdanosti.</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>How far the error stays alike: the a of exp(−h/a). 0 treats all points as independent.</source>
   <translation>Dokle greška ostaje slična: a u exp(−h/a). 0 smatra sve tačke nezavisnim.</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Layout</source>
   <translation>Raspored</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>The first four are for checking a DTM. Ridges, valleys and peaks are for improving one.</source>
   <translation>Prva četiri služe za kontrolu DMT-a. Grebeni, doline i vrhovi služe za njegovo poboljšanje.</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Planned points</source>
   <translation>Planirane tačke</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Numbered along a route, with coordinates and stratum.</source>
   <translation>Numerisane duž rute, sa koordinatama i stratumom.</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Waypoints (GPX)</source>
   <translation>Putne tačke (GPX)</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>The points for a handheld receiver or a phone.</source>
   <translation>Tačke za ručni prijemnik ili telefon.</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Stakeout list (CSV)</source>
   <translation>Spisak za obeležavanje (CSV)</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Name, easting, northing, DTM height and code, for a field controller.</source>
   <translation>Ime, istočna i severna koordinata, visina DMT-a i kod, za terenski kontroler.</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Existing points in the area</source>
   <translation>Postojeće tačke u području</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Points needed for the mean</source>
   <translation>Tačke potrebne za sredinu</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Points needed for σ</source>
   <translation>Tačke potrebne za σ</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Largest σ of the survey</source>
   <translation>Najveća σ merenja</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Achieved reliability of the mean (%)</source>
   <translation>Postignuta pouzdanost sredine (%)</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Achieved reliability of σ (%)</source>
   <translation>Postignuta pouzdanost σ (%)</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Evenly spread at random</source>
   <translation>Slučajno, ravnomerno raspoređene</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Simple random</source>
   <translation>Prost slučajni</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Stratified by slope or by strata</source>
   <translation>Stratifikovano po nagibu ili stratumima</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Spread, with close pairs</source>
   <translation>Raspoređene, sa bliskim parovima</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Ridges, valleys and peaks</source>
   <translation>Grebeni, doline i vrhovi</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Reliability of the mean (% of σ)</source>
   <translation>Pouzdanost sredine (% od σ)</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Half the width of the confidence interval of the mean error. Halving it takes four times the points.</source>
   <translation>Polovina širine intervala poverenja srednje greške. Da bi se prepolovila, treba četiri puta više tačaka.</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Reliability of σ (% of σ)</source>
   <translation>Pouzdanost σ (% od σ)</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>The standard error of the measured σ.</source>
   <translation>Standardna greška izmerene σ.</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>σ of the survey (height units)</source>
   <translation>σ merenja (jedinice visine)</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>The accuracy of your survey method. If empty, it is taken to be good enough.</source>
   <translation>Tačnost vaše metode merenja. Ako je prazno, smatra se dovoljnom.</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Strata</source>
   <translation>Stratumi</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Classes such as land cover, as a raster or polygons. If empty: classes of slope.</source>
   <translation>Klase kao što je zemljišni pokrivač, u vidu rastera ili poligona. Ako je prazno: klase nagiba.</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Stratum field</source>
   <translation>Polje stratuma</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>For polygons: the field with the class. If empty, each is a stratum.</source>
   <translation>Za poligone: polje sa klasom. Ako je prazno, svaki poligon je stratum.</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Excluded areas</source>
   <translation>Isključena područja</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>No point goes in these polygons: water, buildings, closed land.</source>
   <translation>U ove poligone ne ide nijedna tačka: vode, zgrade, zatvoreno zemljište.</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Existing points</source>
   <translation>Postojeće tačke</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Points already measured. They count towards the number needed.</source>
   <translation>Već izmerene tačke. Računaju se u potreban broj.</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Smallest spacing (m)</source>
   <translation>Najmanji razmak (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>No new point lies closer than this to any other point.</source>
   <translation>Nijedna nova tačka nije bliža od ovoga bilo kojoj drugoj.</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>Profile curvature</source>
   <translation>Profilna zakrivljenost</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>Plan curvature</source>
   <translation>Planarna zakrivljenost</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>Tangential curvature</source>
   <translation>Tangencijalna zakrivljenost</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>Total curvature</source>
   <translation>Ukupna zakrivljenost</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>Curvature uncertainty</source>
   <translation>Nesigurnost zakrivljenosti</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>Maps how uncertain the curvature of a DTM is, where it is surely convex, and its likeliest landforms.</source>
   <translation>Kartira koliko je zakrivljenost DMT-a nesigurna, gde je on sigurno konveksan i koji su mu najverovatniji oblici reljefa.</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>Curvature is in 1/m and negative where convex; total curvature is in 1/m² and has no sign. The spread is the standard deviation, or for plan curvature, which has none, half the central 68.3 % interval. Where the spread exceeds the curvature, the DTM cannot tell convex from concave: larger cells help most.</source>
   <translation>Zakrivljenost je u 1/m i negativna je gde je teren konveksan; ukupna zakrivljenost je u 1/m² i nema znak. Rasipanje je standardna devijacija, a za planarnu zakrivljenost, koja je nema, polovina centralnog intervala od 68.3 %. Gde je rasipanje veće od zakrivljenosti, DMT ne razlikuje konveksno od konkavnog: najviše pomažu veće ćelije.</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>Curvature type</source>
   <translation>Vrsta zakrivljenosti</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>Profile is the bend down the slope, plan that of the contours, tangential that across the slope.</source>
   <translation>Profilna je savijanje niz padinu, planarna savijanje izohipsi, a tangencijalna savijanje popreko na padinu.</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>Limit of a straight landform (1/m)</source>
   <translation>Granica pravog oblika reljefa (1/m)</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>A smaller profile or plan curvature counts as straight. 0.001 is a radius of 1 km.</source>
   <translation>Manja profilna ili planarna zakrivljenost računa se kao prava. 0.001 je poluprečnik od 1 km.</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>Spread of curvature</source>
   <translation>Rasipanje zakrivljenosti</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>How uncertain the curvature is.</source>
   <translation>Koliko je zakrivljenost nesigurna.</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>Curvature</source>
   <translation>Zakrivljenost</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>The curvature of the DTM as it is.</source>
   <translation>Zakrivljenost DMT-a takvog kakav je.</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>Probability of being convex</source>
   <translation>Verovatnoća konveksnosti</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>The probability of a negative curvature; for total curvature, of a negative Laplacian.</source>
   <translation>Verovatnoća negativne zakrivljenosti; za ukupnu zakrivljenost, negativnog laplasijana.</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>Likeliest landform</source>
   <translation>Najverovatniji oblik reljefa</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>1–9: convex, straight and concave in profile, and within each the same in plan.</source>
   <translation>1–9: konveksan, prav i konkavan u profilu, a u okviru svakog isto tako u planu.</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>Probability of the likeliest landform</source>
   <translation>Verovatnoća najverovatnijeg oblika reljefa</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>The share of the simulated terrains that have that landform.</source>
   <translation>Udeo simuliranih terena koji imaju taj oblik reljefa.</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>Mean spread of curvature</source>
   <translation>Srednje rasipanje zakrivljenosti</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>{curvature}, spread</source>
   <translation>{curvature}, rasipanje</translation>
  </message>
  <message>
   <location filename="../algorithms/denoise_dtm.py" />
   <source>Denoise a DTM</source>
   <translation>Uklanjanje šuma iz DMT-a</translation>
  </message>
  <message>
   <location filename="../algorithms/denoise_dtm.py" />
   <source>Takes the noise out of a drone or radar DTM, and describes the error that remains.</source>
   <translation>Uklanja šum iz DMT-a snimljenog dronom ili radarom i opisuje preostalu grešku.</translation>
  </message>
  <message>
   <location filename="../algorithms/denoise_dtm.py" />
   <source>Simulating error on a DTM that already contains it makes slopes too steep and viewsheds too small. This filter smooths plains and keeps ridges. A smooth DTM, whose error is missing detail, comes back nearly unchanged.</source>
   <translation>Simuliranje greške na DMT-u koji je već sadrži daje prestrme nagibe i premala polja dogledanja. Ovaj filter izglađuje ravnice, a čuva grebene. Gladak DMT, čija je greška nedostatak detalja, vraća se gotovo nepromenjen.</translation>
  </message>
  <message>
   <location filename="../algorithms/denoise_dtm.py" />
   <source>Survey points are optional: they help to tell noise from real roughness. Afterwards, give the denoised DTM and the remaining error model to any algorithm that propagates error.</source>
   <translation>Merene tačke nisu obavezne: pomažu da se šum razlikuje od stvarne hrapavosti. Zatim DMT bez šuma i model preostale greške zadajte bilo kom algoritmu koji prenosi grešku.</translation>
  </message>
  <message>
   <location filename="../algorithms/denoise_dtm.py" />
   <source>Noise share (0–1)</source>
   <translation>Udeo šuma (0–1)</translation>
  </message>
  <message>
   <location filename="../algorithms/denoise_dtm.py" />
   <source>The share of the error's variance that is noise in the DTM; the rest is missing detail. If empty, it is estimated.</source>
   <translation>Udeo varijanse greške koji je šum u DMT-u; ostatak je nedostatak detalja. Ako je prazno, ocenjuje se.</translation>
  </message>
  <message>
   <location filename="../algorithms/denoise_dtm.py" />
   <source>Denoised DTM</source>
   <translation>DMT bez šuma</translation>
  </message>
  <message>
   <location filename="../algorithms/denoise_dtm.py" />
   <source>The best estimate of the ground, without the noise and the bias.</source>
   <translation>Najbolja ocena terena, bez šuma i sistematske greške.</translation>
  </message>
  <message>
   <location filename="../algorithms/denoise_dtm.py" />
   <source>Remaining sd</source>
   <translation>Preostala sd</translation>
  </message>
  <message>
   <location filename="../algorithms/denoise_dtm.py" />
   <source>The standard deviation of the denoised heights. Other algorithms take it as their raster of σ.</source>
   <translation>Standardna devijacija visina posle uklanjanja šuma. Drugi algoritmi je primaju kao raster σ.</translation>
  </message>
  <message>
   <location filename="../algorithms/denoise_dtm.py" />
   <source>Remaining error model</source>
   <translation>Model preostale greške</translation>
  </message>
  <message>
   <location filename="../algorithms/denoise_dtm.py" />
   <source>The error model of the denoised DTM.</source>
   <translation>Model greške DMT-a bez šuma.</translation>
  </message>
  <message>
   <location filename="../algorithms/denoise_dtm.py" />
   <source>Removed noise</source>
   <translation>Uklonjeni šum</translation>
  </message>
  <message>
   <location filename="../algorithms/denoise_dtm.py" />
   <source>What the filter took out of the DTM.</source>
   <translation>Ono što je filter uklonio iz DMT-a.</translation>
  </message>
  <message>
   <location filename="../algorithms/denoise_dtm.py" />
   <source>Noise share used</source>
   <translation>Upotrebljeni udeo šuma</translation>
  </message>
  <message>
   <location filename="../algorithms/fractal_dimension.py" />
   <source>Fractal dimension</source>
   <translation>Fraktalna dimenzija</translation>
  </message>
  <message>
   <location filename="../algorithms/fractal_dimension.py" />
   <source>Measures how rough lines or a surface are, as one number that does not depend on their size.</source>
   <translation>Meri hrapavost linija ili površi jednim brojem koji ne zavisi od njihove veličine.</translation>
  </message>
  <message>
   <location filename="../algorithms/fractal_dimension.py" />
   <source>Give either lines, such as a contour or a shore, or a DTM. Lines run from 1 (smooth) to 2, and surfaces from 2 to 3. All features count as one shape, so select one to measure it alone.</source>
   <translation>Zadajte ili linije, kao što su izohipsa ili obala, ili DMT. Linije imaju od 1 (glatke) do 2, a površi od 2 do 3. Svi objekti se računaju kao jedan oblik, pa izaberite jedan da biste izmerili samo njega.</translation>
  </message>
  <message>
   <location filename="../algorithms/fractal_dimension.py" />
   <source>Real terrain is fractal over a limited range only. Compare dimensions at the same scales.</source>
   <translation>Stvarni teren je fraktalan samo u ograničenom opsegu. Poredite dimenzije pri istim razmerama.</translation>
  </message>
  <message>
   <location filename="../algorithms/fractal_dimension.py" />
   <source>Lines</source>
   <translation>Linije</translation>
  </message>
  <message>
   <location filename="../algorithms/fractal_dimension.py" />
   <source>Lines, or polygons for their outlines.</source>
   <translation>Linije, ili poligoni zbog svojih granica.</translation>
  </message>
  <message>
   <location filename="../algorithms/fractal_dimension.py" />
   <source>DTM</source>
   <translation>DMT</translation>
  </message>
  <message>
   <location filename="../algorithms/fractal_dimension.py" />
   <source>A surface to measure in place of lines.</source>
   <translation>Površ koja se meri umesto linija.</translation>
  </message>
  <message>
   <location filename="../algorithms/fractal_dimension.py" />
   <source>Smallest scale (m)</source>
   <translation>Najmanja razmera (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/fractal_dimension.py" />
   <source>If empty: about the usual distance between vertices, or one cell.</source>
   <translation>Ako je prazno: približno uobičajeno rastojanje između temena, ili jedna ćelija.</translation>
  </message>
  <message>
   <location filename="../algorithms/fractal_dimension.py" />
   <source>Largest scale (m)</source>
   <translation>Najveća razmera (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/fractal_dimension.py" />
   <source>If empty: at most an eighth of the lines' extent, or 16 times the smallest scale for a DTM.</source>
   <translation>Ako je prazno: najviše osmina obuhvata linija, a za DMT 16 puta najmanja razmera.</translation>
  </message>
  <message>
   <location filename="../algorithms/fractal_dimension.py" />
   <source>Measurements by scale</source>
   <translation>Merenja po razmerama</translation>
  </message>
  <message>
   <location filename="../algorithms/fractal_dimension.py" />
   <source>The number of boxes of each size, or the semivariance at each distance.</source>
   <translation>Broj kvadrata svake veličine, ili semivarijansa na svakom rastojanju.</translation>
  </message>
  <message>
   <location filename="../algorithms/fractal_dimension.py" />
   <source>Give either lines (INPUT) or a DTM (DTM), and not both.</source>
   <translation>Zadajte linije (INPUT) ili DMT (DTM), ali ne oba.</translation>
  </message>
  <message>
   <location filename="../algorithms/grid_points.py" />
   <source>Grid points</source>
   <translation>Interpolacija tačaka u grid</translation>
  </message>
  <message>
   <location filename="../algorithms/grid_points.py" />
   <source>Makes a DTM, or any other raster surface, from points, by one of thirteen methods.</source>
   <translation>Pravi DMT, ili bilo koju drugu rastersku površ, iz tačaka, jednom od trinaest metoda.</translation>
  </message>
  <message>
   <location filename="../algorithms/grid_points.py" />
   <source>Choose the points, their value and a method; the rest has defaults. For dense lidar, take triangulation or natural neighbour. For sparse heights, take a radial basis or minimum curvature. For noisy values, take a local polynomial. “Compare interpolators” finds out which is best on your own points.</source>
   <translation>Izaberite tačke, njihovu vrednost i metodu; ostalo ima podrazumevane vrednosti. Za gust lidar uzmite triangulaciju ili prirodnog suseda. Za retke visine uzmite radijalnu bazu ili minimalnu zakrivljenost. Za vrednosti sa šumom uzmite lokalni polinom. „Poređenje interpolatora“ utvrđuje koja je najbolja za vaše tačke.</translation>
  </message>
  <message>
   <location filename="../algorithms/grid_points.py" />
   <source>The two regressions on covariates predict the value from other rasters. Data metrics map the points themselves: their number, density, extremes, spread or distance.</source>
   <translation>Dve regresije na prediktore predviđaju vrednost iz drugih rastera. Mere podataka kartiraju same tačke: njihov broj, gustinu, ekstreme, rasipanje ili udaljenost.</translation>
  </message>
  <message>
   <location filename="../algorithms/grid_points.py" />
   <source>Far from the points any surface is a guess: a search radius or a mask leaves such cells as nodata. For a map of the error as well, use “Kriging”.</source>
   <translation>Daleko od tačaka svaka površ je nagađanje: poluprečnik pretrage ili maska ostavljaju takve ćelije bez podatka. Ako želite i kartu greške, upotrebite „Kriging“.</translation>
  </message>
  <message>
   <location filename="../algorithms/grid_points.py" />
   <source>Each method's own settings are among the advanced parameters.</source>
   <translation>Podešavanja pojedinih metoda su među naprednim parametrima.</translation>
  </message>
  <message>
   <location filename="../algorithms/grid_points.py" />
   <source>For the regressions on covariates: rasters that help to predict the value.</source>
   <translation>Za regresije na prediktore: rasteri koji pomažu u predviđanju vrednosti.</translation>
  </message>
  <message>
   <location filename="../algorithms/grid_points.py" />
   <source>Surface</source>
   <translation>Površ</translation>
  </message>
  <message>
   <location filename="../algorithms/grid_points.py" />
   <source>The value at the centre of each cell.</source>
   <translation>Vrednost u centru svake ćelije.</translation>
  </message>
  <message>
   <location filename="../algorithms/grid_points.py" />
   <source>“{method}” does not use the covariates.</source>
   <translation>Metoda „{method}“ ne koristi prediktore.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Import survey points</source>
   <translation>Uvoz merenih tačaka</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Makes a layer of points with heights from a survey file: CSV, TSV, XYZ, a point listing, XLSX or ODS.</source>
   <translation>Pravi sloj tačaka sa visinama iz datoteke merenja: CSV, TSV, XYZ, spisak tačaka, XLSX ili ODS.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Separators, decimal commas, title rows, the encoding and the columns are detected. Give the DTM if you have it: it supplies the CRS, and shows whether X is the easting or the northing.</source>
   <translation>Razdvajači, decimalni zarezi, naslovni redovi, kodiranje i kolone prepoznaju se sami. Zadajte DMT ako ga imate: on daje CRS i pokazuje da li je X istočna ili severna koordinata.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>The log says which columns were taken, and gives the line numbers of rows that were skipped.</source>
   <translation>Dnevnik navodi koje su kolone uzete i brojeve preskočenih redova.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Survey files</source>
   <translation>Datoteke merenja</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>All files</source>
   <translation>Sve datoteke</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>The column's name, or its position counted from 1. If empty, it is detected.</source>
   <translation>Ime kolone ili njen redni broj, počev od 1. Ako je prazno, prepoznaje se.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Survey file</source>
   <translation>Datoteka merenja</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>A text file or a spreadsheet with a row for each point.</source>
   <translation>Tekstualna datoteka ili tabela sa po jednim redom za svaku tačku.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>The terrain model that the points should lie on.</source>
   <translation>Model terena na kome tačke treba da leže.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>CRS of the file</source>
   <translation>CRS datoteke</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>If empty: the DTM's, or WGS 84 for columns named longitude and latitude.</source>
   <translation>Ako je prazno: CRS DMT-a, ili WGS 84 za kolone nazvane po geografskoj dužini i širini.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Easting or longitude column</source>
   <translation>Kolona istočne koordinate ili geografske dužine</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Northing or latitude column</source>
   <translation>Kolona severne koordinate ili geografske širine</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Height column</source>
   <translation>Kolona visine</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Sheet</source>
   <translation>List</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>A name or a number. If empty: the first sheet with points.</source>
   <translation>Ime ili broj. Ako je prazno: prvi list sa tačkama.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Decimal mark</source>
   <translation>Decimalni znak</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Needed only if a number such as 1,234 can be read in two ways.</source>
   <translation>Potreban samo ako se broj kao što je 1,234 može pročitati na dva načina.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Automatic</source>
   <translation>Automatski</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Decimal point</source>
   <translation>Decimalna tačka</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Decimal comma</source>
   <translation>Decimalni zarez</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Encoding</source>
   <translation>Kodiranje</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Such as cp1250 or cp1252. If empty, it is detected.</source>
   <translation>Na primer cp1250 ili cp1252. Ako je prazno, prepoznaje se.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Survey points</source>
   <translation>Merene tačke</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Points with Z, and the file's other columns.</source>
   <translation>Tačke sa Z i ostale kolone datoteke.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Points imported</source>
   <translation>Uvezene tačke</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Rows skipped</source>
   <translation>Preskočeni redovi</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>{parameter} is needed.</source>
   <translation>Potreban je parametar {parameter}.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Points read from “{name}”: {count:,}, with the values of “{field}”.</source>
   <translation>Tačaka učitanih iz „{name}“: {count:,}, sa vrednostima polja „{field}“.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>The coordinate system “{crs}” is not understood: {reason}</source>
   <translation>Koordinatni sistem „{crs}“ nije prepoznat: {reason}</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>give a code such as EPSG:32633</source>
   <translation>zadajte kod kao što je EPSG:32633</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>The points have no CRS. Give the CRS or the DTM, or assign a CRS to the layer.</source>
   <translation>Tačke nemaju CRS. Zadajte CRS ili DMT, ili dodelite CRS sloju.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>The coordinates in “{name}” are not longitudes and latitudes, as {crs} needs. Set the file's CRS.</source>
   <translation>Koordinate u „{name}“ nisu geografske dužine i širine, kako traži {crs}. Podesite CRS datoteke.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>No point of “{name}” lies on the DTM; the first is at {x:.10g}, {y:.10g}. Set the file's CRS, or its columns with X_FIELD and Y_FIELD.</source>
   <translation>Nijedna tačka iz „{name}“ ne leži na DMT-u; prva je na {x:.10g}, {y:.10g}. Podesite CRS datoteke, ili njene kolone pomoću X_FIELD i Y_FIELD.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Points that lie off the DTM, and are kept: {count:,}.</source>
   <translation>Tačaka van DMT-a, koje su zadržane: {count:,}.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Kriging</source>
   <translation>Kriging</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Makes a raster from points, with a map of how uncertain each cell is.</source>
   <translation>Pravi raster iz tačaka, sa kartom nesigurnosti svake ćelije.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Points and a field are enough: the variogram, the neighbourhood and the grid are then chosen for you, and the log says how. Rasters that go with the value, such as height for temperature, can be added as covariates.</source>
   <translation>Dovoljni su tačke i polje: variogram, susedstvo i grid se tada biraju sami, a dnevnik kaže kako. Rasteri povezani sa vrednošću, kao visina sa temperaturom, mogu se dodati kao prediktori.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>The true value lies within 1.645 sd of the result in about 9 cells of 10. The report tests that by estimating each point from the others: the standardised RMSE should be near 1.</source>
   <translation>Prava vrednost je unutar 1.645 sd od rezultata u oko 9 od 10 ćelija. Izveštaj to proverava tako što svaku tačku ocenjuje iz ostalih: standardizovani RMSE treba da bude blizu 1.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Kind of kriging</source>
   <translation>Vrsta kriginga</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Ordinary suits most data. Simple needs a known mean. A drift follows a steady rise across the area.</source>
   <translation>Obični odgovara većini podataka. Prosti traži poznatu sredinu. Drift prati stalan porast kroz područje.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Ordinary</source>
   <translation>Obični</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Simple</source>
   <translation>Prosti</translation>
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
   <translation>Rasteri koji pomažu u predviđanju vrednosti. Oni postaju spoljni drift.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Kriged surface</source>
   <translation>Površ dobijena krigingom</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>The estimate for each cell.</source>
   <translation>Ocena za svaku ćeliju.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Kriging sd</source>
   <translation>Sd kriginga</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>The standard deviation of each estimate's error.</source>
   <translation>Standardna devijacija greške svake ocene.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Each point estimated from the others. The residual is predicted − observed.</source>
   <translation>Svaka tačka ocenjena iz ostalih. Rezidual je predviđeno − opaženo.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Mean error in cross-validation</source>
   <translation>Srednja greška u unakrsnoj validaciji</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>RMSE in cross-validation</source>
   <translation>RMSE u unakrsnoj validaciji</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Standardised RMSE in cross-validation</source>
   <translation>Standardizovani RMSE u unakrsnoj validaciji</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>The error of the kriged surface. To propagate it, give this file, and the kriging sd as the σ raster.</source>
   <translation>Greška površi dobijene krigingom. Za njeno prenošenje zadajte ovu datoteku i sd kriginga kao raster σ.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Share of the covariates' variance to keep (0–1)</source>
   <translation>Udeo varijanse prediktora koji se zadržava (0–1)</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Replaces many related covariates by their first principal components. Empty: all are used.</source>
   <translation>Zamenjuje mnogo srodnih prediktora njihovim prvim glavnim komponentama. Prazno: koriste se svi.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Known mean (value units)</source>
   <translation>Poznata sredina (jedinice vrednosti)</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>For simple kriging; after the logarithm, the mean of the logarithms. Empty: that of the points.</source>
   <translation>Za prosti kriging; posle logaritmovanja, sredina logaritama. Prazno: sredina tačaka.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Secondary points</source>
   <translation>Sekundarne tačke</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>For cokriging: a related variable that is measured at more places.</source>
   <translation>Za kokriging: srodna promenljiva koja je merena na više mesta.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Secondary value field</source>
   <translation>Polje sekundarne vrednosti</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>The related variable.</source>
   <translation>Srodna promenljiva.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Neighbours</source>
   <translation>Susedi</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>How many of the nearest points each cell uses; 0 for all. Empty: a choice that leaves no steps.</source>
   <translation>Koliko najbližih tačaka koristi svaka ćelija; 0 za sve. Prazno: izbor koji ne ostavlja stepenice.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Search radius (m)</source>
   <translation>Poluprečnik pretrage (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Points further away are not used, and a cell with none is nodata. Empty or 0: no limit.</source>
   <translation>Dalje tačke se ne koriste, a ćelija bez ijedne ostaje bez podatka. Prazno ili 0: bez ograničenja.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Block size (m)</source>
   <translation>Veličina bloka (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Estimates the mean of a square of this side round each cell's centre. Empty or 0: the centre itself.</source>
   <translation>Ocenjuje sredinu kvadrata ove stranice oko centra svake ćelije. Prazno ili 0: sam centar.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Measurement error σ (value units)</source>
   <translation>Greška merenja σ (jedinice vrednosti)</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>This part of the nugget is noise: it is smoothed away, and left out of the sd map.</source>
   <translation>Ovaj deo efekta grumena je šum: izglađuje se i ne ulazi u kartu sd.</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Error model without a survey</source>
   <translation>Model greške bez merenja</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Estimates a DTM's error from its specification, or from how it was made, without check points.</source>
   <translation>Ocenjuje grešku DMT-a iz njegove specifikacije ili načina izrade, bez kontrolnih tačaka.</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Choose what you know and enter its value. Koppe's rule is for DTMs from topographic maps. Ackermann's and Li's are for heights measured on a grid, and add the error of interpolation.</source>
   <translation>Izaberite šta znate i unesite vrednost. Kopeovo pravilo je za DMT-ove sa topografskih karata. Akermanovo i Lijevo su za visine merene u gridu i dodaju grešku interpolacije.</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Give the error model file to any algorithm that propagates error. With Li's rule, give the σ raster as well. No rule tells the correlation length: try a few cells and a few dozen, and compare.</source>
   <translation>Datoteku modela greške zadajte bilo kom algoritmu koji prenosi grešku. Uz Lijevo pravilo zadajte i raster σ. Nijedno pravilo ne daje dužinu korelacije: probajte nekoliko ćelija i nekoliko desetina, pa uporedite.</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>For Koppe's rule, σ = A + B·tan(slope): overrides the value of the map series.</source>
   <translation>Za Kopeovo pravilo, σ = A + B·tan(nagib): zamenjuje vrednost serije karata.</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>What is known</source>
   <translation>Šta je poznato</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>The source of σ, and what the value below means.</source>
   <translation>Izvor σ i značenje vrednosti ispod.</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Its value (height units)</source>
   <translation>Njegova vrednost (jedinice visine)</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>The stated accuracy, the contour interval, the flying height above the ground, or the σ of the measured heights. Koppe's rule needs none.</source>
   <translation>Deklarisana tačnost, ekvidistancija, visina leta iznad terena ili σ merenih visina. Kopeovom pravilu nije potrebna.</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Map series (Koppe)</source>
   <translation>Serija karata (Kope)</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>The standard that the source map follows.</source>
   <translation>Standard po kome je izrađena izvorna karta.</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Terrain (Ackermann)</source>
   <translation>Teren (Akerman)</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>How much the ground varies between the measured heights.</source>
   <translation>Koliko se teren menja između merenih visina.</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Flat</source>
   <translation>Ravan</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Medium</source>
   <translation>Srednji</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Rough</source>
   <translation>Ispresecan</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>How far the error stays alike: the a of exp(−h/a). 0 means uncorrelated.</source>
   <translation>Dokle greška ostaje slična: a u exp(−h/a). 0 znači bez korelacije.</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>σ per flying height (‰)</source>
   <translation>σ po visini leta (‰)</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>For photogrammetry: 0.1 in good conditions, 0.15 in usual ones.</source>
   <translation>Za fotogrametriju: 0.1 u dobrim uslovima, 0.15 u uobičajenim.</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Koppe's A (height units)</source>
   <translation>Kopeovo A (jedinice visine)</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Koppe's B (height units)</source>
   <translation>Kopeovo B (jedinice visine)</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Spacing of the measured heights (m)</source>
   <translation>Razmak merenih visina (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>For Ackermann's and Li's rules. If empty: the DTM's cell size.</source>
   <translation>Za Akermanovo i Lijevo pravilo. Ako je prazno: veličina ćelije DMT-a.</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Breaklines were measured</source>
   <translation>Merene su strukturne linije</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>For Li's rule: ridges and edges were measured too.</source>
   <translation>Za Lijevo pravilo: mereni su i grebeni i ivice.</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Height error σ</source>
   <translation>Visinska greška σ</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>The σ of each cell.</source>
   <translation>σ svake ćelije.</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>For the algorithms that propagate error.</source>
   <translation>Za algoritme koji prenose grešku.</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Mean σ</source>
   <translation>Srednja σ</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>The error model file cannot hold Li's rule, so it has one σ, the root mean square. To use the σ of each cell, give the σ raster as SIGMA_RASTER together with the file.</source>
   <translation>Datoteka modela greške ne može da sadrži Lijevo pravilo, pa ima jednu σ, srednju kvadratnu. Da bi se koristila σ svake ćelije, uz datoteku zadajte raster σ kao SIGMA_RASTER.</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>The model is uncorrelated, which overstates the error of slopes and views. Set CORRELATION_LENGTH if you can.</source>
   <translation>Model je bez korelacije, što preuveličava grešku nagiba i dogledanja. Ako možete, podesite CORRELATION_LENGTH.</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Stated RMSE</source>
   <translation>Deklarisani RMSE</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Stated LE90</source>
   <translation>Deklarisani LE90</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Stated LE95</source>
   <translation>Deklarisani LE95</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Contour interval</source>
   <translation>Ekvidistancija</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Flying height (photogrammetry)</source>
   <translation>Visina leta (fotogrametrija)</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Measuring σ and terrain (Ackermann)</source>
   <translation>σ merenja i teren (Akerman)</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Measuring σ and slope (Li)</source>
   <translation>σ merenja i nagib (Li)</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Germany</source>
   <translation>Nemačka</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Switzerland</source>
   <translation>Švajcarska</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>USA</source>
   <translation>SAD</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Koppe's rule does not use {parameter}.</source>
   <translation>Kopeovo pravilo ne koristi {parameter}.</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>{parameter} is needed for “{source}”.</source>
   <translation>Za „{source}“ je potreban parametar {parameter}.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Probability viewshed</source>
   <translation>Verovatnoća dogledanja</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Maps how likely each place is to be seen from one or more observers, given the DTM's error.</source>
   <translation>Kartira koliko je verovatno da svako mesto vidi jedan ili više posmatrača, s obzirom na grešku DMT-a.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Click the observer on the map, or choose a layer of observers. To find where a mast can be seen from, put the observer on the mast, at its height, and set the target height to eye level.</source>
   <translation>Kliknite posmatrača na karti ili izaberite sloj posmatrača. Da biste našli odakle se vidi stub, postavite posmatrača na stub, na njegovu visinu, a visinu cilja podesite na visinu očiju.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>The result is the share of possible terrains on which a cell is seen by at least one observer: near 1 it is surely seen, near 0 surely hidden, and in between the DTM cannot tell. Cells beyond the radius are nodata. Trees and buildings count only if the DTM includes them.</source>
   <translation>Rezultat je udeo mogućih terena na kojima ćeliju vidi bar jedan posmatrač: blizu 1 sigurno se vidi, blizu 0 sigurno je zaklonjena, a između se iz DMT-a ne može reći. Ćelije izvan poluprečnika su bez podatka. Drveće i zgrade se računaju samo ako ih DMT sadrži.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Visible area without error (m²)</source>
   <translation>Vidljiva površina bez greške (m²)</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Mean visible area (m²)</source>
   <translation>Srednja vidljiva površina (m²)</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Visible area, lower end of the interval (m²)</source>
   <translation>Vidljiva površina, donja granica intervala (m²)</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Visible area, upper end of the interval (m²)</source>
   <translation>Vidljiva površina, gornja granica intervala (m²)</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Runs used</source>
   <translation>Upotrebljene realizacije</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Observer</source>
   <translation>Posmatrač</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>One observer: click it on the map. It stands at the centre of that cell.</source>
   <translation>Jedan posmatrač: kliknite ga na karti. Stoji u centru te ćelije.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Observers</source>
   <translation>Posmatrači</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>In place of one observer: a layer of them, in any CRS.</source>
   <translation>Umesto jednog posmatrača: sloj posmatrača, u bilo kom CRS-u.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Observer height (height units)</source>
   <translation>Visina posmatrača (jedinice visine)</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>The height of the eye above the ground.</source>
   <translation>Visina oka iznad terena.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Field of observer heights</source>
   <translation>Polje visina posmatrača</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Each observer's own height. Where it is empty, the observer height above is used.</source>
   <translation>Sopstvena visina svakog posmatrača. Gde je prazna, koristi se gornja visina posmatrača.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Observer heights are absolute</source>
   <translation>Visine posmatrača su apsolutne</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>They are measured from the DTM's datum, not from the ground, and do not share its error.</source>
   <translation>Mere se od datuma DMT-a, a ne od terena, i ne dele njegovu grešku.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Radius (m)</source>
   <translation>Poluprečnik (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>How far the observers look; 0 means no limit. On a large DTM it saves much time.</source>
   <translation>Dokle posmatrači gledaju; 0 znači bez ograničenja. Na velikom DMT-u štedi mnogo vremena.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Target height (height units)</source>
   <translation>Visina cilja (jedinice visine)</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>The height above the ground of what is to be seen in each cell.</source>
   <translation>Visina iznad terena onoga što treba videti u svakoj ćeliji.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Allow for the Earth's curvature</source>
   <translation>Uzmi u obzir zakrivljenost Zemlje</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>With usual refraction, it lowers the ground by 7 cm at 1 km and by 7 m at 10 km.</source>
   <translation>Uz uobičajenu refrakciju spušta teren za 7 cm na 1 km i za 7 m na 10 km.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Refraction coefficient</source>
   <translation>Koeficijent refrakcije</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>The share of the curvature that the air makes up for: 1/7 for light, 0.25 for radio.</source>
   <translation>Udeo zakrivljenosti koji vazduh nadoknađuje: 1/7 za svetlost, 0.25 za radio-talase.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Tolerance (0–1)</source>
   <translation>Tolerancija (0–1)</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Stop once no probability has a larger standard error; the runs above are then a cap. 0.05 takes about 100 runs, 0.01 about 2,500.</source>
   <translation>Staje kada nijedna verovatnoća nema veću standardnu grešku; gornji broj realizacija je tada najveći. 0.05 traži oko 100 realizacija, 0.01 oko 2500.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Probability of being seen</source>
   <translation>Verovatnoća vidljivosti</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>The probability that at least one observer sees the cell.</source>
   <translation>Verovatnoća da ćeliju vidi bar jedan posmatrač.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Viewshed without error</source>
   <translation>Dogledanje bez greške</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>1 where the cell is seen on the DTM as it is, else 0.</source>
   <translation>1 gde se ćelija vidi na DMT-u takvom kakav je, inače 0.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Expected number of observers</source>
   <translation>Očekivani broj posmatrača</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>How many observers see the cell, on average.</source>
   <translation>Koliko posmatrača u proseku vidi ćeliju.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Standard error of the probability</source>
   <translation>Standardna greška verovatnoće</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>The sampling noise in the probability. More runs make it smaller.</source>
   <translation>Šum uzorkovanja u verovatnoći. Više realizacija ga smanjuje.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Hidden</source>
   <translation>Zaklonjeno</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Seen</source>
   <translation>Vidljivo</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>Propagate through any algorithm</source>
   <translation>Prenošenje greške kroz bilo koji algoritam</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>Runs any algorithm or model on many possible terrains, and shows how much its result varies.</source>
   <translation>Pokreće bilo koji algoritam ili model na mnogo mogućih terena i pokazuje koliko se rezultat menja.</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>Give the algorithm's id, such as native:rastersurfacevolume; the toolbox shows it when you hover over an algorithm. To set its other inputs, fill in its own dialog, choose Advanced ▸ Copy as JSON (QGIS 3.24 on) and paste that here. Its outputs are never written to the paths in that text.</source>
   <translation>Zadajte id algoritma, na primer native:rastersurfacevolume; kutija sa alatima ga prikazuje kada zadržite miš iznad algoritma. Za ostale ulaze popunite njegov dijalog, izaberite Napredno ▸ Kopiraj kao JSON (od QGIS-a 3.24) i nalepite to ovde. Njegovi izlazi se nikada ne upisuju na putanje iz tog teksta.</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>A raster result gives maps of its standard deviation, its mean and the probability of being above a threshold. A number gives its mean, standard deviation and interval in the log and the report. Directions and class codes cannot be averaged: turn them into 0 or 1 in a model first.</source>
   <translation>Rasterski rezultat daje karte standardne devijacije, sredine i verovatnoće da je iznad praga. Broj daje sredinu, standardnu devijaciju i interval u dnevniku i izveštaju. Smerovi i kodovi klasa ne mogu se usrednjavati: prvo ih u modelu pretvorite u 0 ili 1.</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>Mean of the result</source>
   <translation>Sredina rezultata</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>Standard deviation of the result</source>
   <translation>Standardna devijacija rezultata</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>Lower end of the interval</source>
   <translation>Donja granica intervala</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>Upper end of the interval</source>
   <translation>Gornja granica intervala</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>Probability that a number is above the threshold</source>
   <translation>Verovatnoća da je broj iznad praga</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>Mean standard deviation of a raster's cells</source>
   <translation>Srednja standardna devijacija ćelija rastera</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>The result is a number, so no rasters are written.</source>
   <translation>Rezultat je broj, pa se rasteri ne upisuju.</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>Algorithm or model</source>
   <translation>Algoritam ili model</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>An id such as native:slope or model:flood, or the path of a .model3 file.</source>
   <translation>Id kao što je native:slope ili model:flood, ili putanja .model3 datoteke.</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>Its other parameters (JSON)</source>
   <translation>Njegovi ostali parametri (JSON)</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>What “Copy as JSON” gives, a JSON object of names and values, or the path of a file with either.</source>
   <translation>Ono što daje „Kopiraj kao JSON“, JSON objekat sa imenima i vrednostima, ili putanja datoteke sa jednim od ta dva.</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>Its result</source>
   <translation>Njegov rezultat</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>The name of a raster or number output, such as VOLUME. Needed only if there are several.</source>
   <translation>Ime rasterskog ili brojčanog izlaza, na primer VOLUME. Potrebno samo ako ih ima više.</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>Its parameter for the DTM</source>
   <translation>Njegov parametar za DMT</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>Needed only if it takes several rasters. Separate several names with commas.</source>
   <translation>Potreban samo ako prima više rastera. Više imena odvojite zarezima.</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>Threshold (the result's units)</source>
   <translation>Prag (jedinice rezultata)</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>The probability of a result above this value is worked out.</source>
   <translation>Računa se verovatnoća rezultata iznad ove vrednosti.</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>How much each cell of a raster result varies between runs.</source>
   <translation>Koliko se svaka ćelija rasterskog rezultata menja između realizacija.</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>Mean</source>
   <translation>Sredina</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>The mean of each cell over the runs.</source>
   <translation>Sredina svake ćelije po realizacijama.</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>Probability above the threshold</source>
   <translation>Verovatnoća iznad praga</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>The share of runs in which a cell is above the threshold.</source>
   <translation>Udeo realizacija u kojima je ćelija iznad praga.</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>{name}: probability above {threshold:.10g}</source>
   <translation>{name}: verovatnoća iznad {threshold:.10g}</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>{name}: standard deviation</source>
   <translation>{name}: standardna devijacija</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>{name}: mean</source>
   <translation>{name}: sredina</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>Sample data</source>
   <translation>Probni podaci</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>Makes an imaginary landscape on which to try every algorithm, and to check its answers.</source>
   <translation>Pravi izmišljeni predeo na kome možete isprobati svaki algoritam i proveriti njegove odgovore.</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>You get a DTM of ridges, valleys and a plain in 10 m cells, the true ground, a survey of that ground, three observers and the DTM's error model: σ = 1 m, with a correlation length of 80 m.</source>
   <translation>Dobijate DMT sa grebenima, dolinama i ravnicom u ćelijama od 10 m, pravi teren, merenje tog terena, tri posmatrača i model greške DMT-a: σ = 1 m, sa dužinom korelacije od 80 m.</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>Next, run “Slope uncertainty” on the DTM with those two values, or “Accuracy assessment” with the survey.</source>
   <translation>Zatim na DMT-u pokrenite algoritam „Nesigurnost nagiba“ sa te dve vrednosti, ili „Ocena tačnosti“ sa merenim tačkama.</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>Size (cells a side)</source>
   <translation>Veličina (ćelija po stranici)</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>The DTM is square.</source>
   <translation>DMT je kvadratan.</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>Kind of error</source>
   <translation>Vrsta greške</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>Missing detail gives a smooth DTM, as from contours. Noise gives a grainy one, to denoise.</source>
   <translation>Nedostatak detalja daje gladak DMT, kao iz izohipsi. Šum daje zrnast DMT, za uklanjanje šuma.</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>Missing detail</source>
   <translation>Nedostatak detalja</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>Noise</source>
   <translation>Šum</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>Sample DTM</source>
   <translation>Probni DMT</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>The terrain model, with its error.</source>
   <translation>Model terena, sa svojom greškom.</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>True ground</source>
   <translation>Pravi teren</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>The heights without error.</source>
   <translation>Visine bez greške.</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>True heights, in the field “z”.</source>
   <translation>Prave visine, u polju „z“.</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>Places for viewsheds, with their height above ground in the field “height”.</source>
   <translation>Mesta za dogledanje, sa visinom iznad terena u polju „height“.</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>The model that the error was drawn from.</source>
   <translation>Model iz koga je greška izvučena.</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>Summit</source>
   <translation>Vrh</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>Foothill</source>
   <translation>Podnožje</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>Plain</source>
   <translation>Ravnica</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>Sampling spacing</source>
   <translation>Razmak uzorkovanja</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>Finds how far apart measurements on a square grid may be, for a map or a mean of a given accuracy.</source>
   <translation>Nalazi koliko merenja u kvadratnoj mreži smeju biti razmaknuta za kartu ili sredinu zadate tačnosti.</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>Give the variogram of what you will measure, such as a file from “Variogram” on a pilot survey or on similar ground, and a target. With an area, the points are laid out too.</source>
   <translation>Zadajte variogram onoga što ćete meriti, na primer datoteku algoritma „Variogram“ sa probnog merenja ili sličnog terena, i cilj. Uz područje se i tačke raspoređuju.</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>For the worst point, the target is the kriging standard deviation midway between four points. For the mean of the area, it is the ± margin of that mean. The report shows what a finer or coarser grid would give.</source>
   <translation>Za najlošiju tačku cilj je standardna devijacija kriginga na sredini između četiri tačke. Za sredinu područja to je ± margina te sredine. Izveštaj pokazuje šta bi dala gušća ili ređa mreža.</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>Target error (value units)</source>
   <translation>Ciljna greška (jedinice vrednosti)</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>The largest kriging sd to accept, or the margin of the mean.</source>
   <translation>Najveća prihvatljiva sd kriginga ili margina sredine.</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>The target applies to</source>
   <translation>Cilj se odnosi na</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>The worst point suits a map. The mean suits a volume, and needs an area.</source>
   <translation>Najlošija tačka odgovara karti. Sredina odgovara zapremini i traži područje.</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>The worst point</source>
   <translation>Najlošiju tačku</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>The mean of the area</source>
   <translation>Sredinu područja</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>Polygons to fill with points.</source>
   <translation>Poligoni koje treba ispuniti tačkama.</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>Grid of points</source>
   <translation>Mreža tačaka</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>Numbered points with coordinates, if an area is given.</source>
   <translation>Numerisane tačke sa koordinatama, ako je zadato područje.</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>Error against spacing</source>
   <translation>Greška prema razmaku</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>The curve as a table.</source>
   <translation>Kriva u vidu tabele.</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>Spacing (m)</source>
   <translation>Razmak (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>Number of points</source>
   <translation>Broj tačaka</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>The variogram is a pure nugget, so no spacing maps the values better than another.</source>
   <translation>Variogram je čist efekat grumena, pa nijedan razmak ne kartira vrednosti bolje od drugog.</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>Any spacing meets this target. The widest that makes sense is given.</source>
   <translation>Svaki razmak ispunjava ovaj cilj. Dat je najveći koji ima smisla.</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>No area is given, so no points are laid out.</source>
   <translation>Područje nije zadato, pa se tačke ne raspoređuju.</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>The variogram is of logarithms, so the target is relative: 0.1 means about 10 %.</source>
   <translation>Variogram je od logaritama, pa je cilj relativan: 0.1 znači oko 10 %.</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>The variogram is 0 everywhere, so one point is enough.</source>
   <translation>Variogram je svuda 0, pa je dovoljna jedna tačka.</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>Grid of points, {spacing:.4g} m</source>
   <translation>Mreža tačaka, {spacing:.4g} m</translation>
  </message>
  <message>
   <location filename="../algorithms/simulate_dtm.py" />
   <source>Simulate DTMs</source>
   <translation>Simulacija DMT-ova</translation>
  </message>
  <message>
   <location filename="../algorithms/simulate_dtm.py" />
   <source>Draws terrains that could each be the true one, given the DTM and its error.</source>
   <translation>Izvlači terene od kojih bi svaki mogao biti pravi, s obzirom na DMT i njegovu grešku.</translation>
  </message>
  <message>
   <location filename="../algorithms/simulate_dtm.py" />
   <source>With survey points, every terrain passes through them, and the terrains differ less near them.</source>
   <translation>Uz merene tačke svaki teren prolazi kroz njih, a u njihovoj blizini se tereni manje razlikuju.</translation>
  </message>
  <message>
   <location filename="../algorithms/simulate_dtm.py" />
   <source>Each band is one terrain: the DTM less one draw of its error. No band is better than the DTM; how they differ shows how little is known. Use them in other software, or let “Propagate through any algorithm” run an analysis on each.</source>
   <translation>Svaki kanal je jedan teren: DMT umanjen za jednu realizaciju greške. Nijedan kanal nije bolji od DMT-a; njihove razlike pokazuju koliko se malo zna. Upotrebite ih u drugim programima, ili neka „Prenošenje greške kroz bilo koji algoritam“ pokrene analizu na svakom.</translation>
  </message>
  <message>
   <location filename="../algorithms/simulate_dtm.py" />
   <source>Write the errors, not the terrains</source>
   <translation>Upiši greške, a ne terene</translation>
  </message>
  <message>
   <location filename="../algorithms/simulate_dtm.py" />
   <source>Each band is then the DTM minus a possible true terrain.</source>
   <translation>Svaki kanal je tada DMT minus jedan mogući pravi teren.</translation>
  </message>
  <message>
   <location filename="../algorithms/simulate_dtm.py" />
   <source>Simulated DTMs</source>
   <translation>Simulirani DMT-ovi</translation>
  </message>
  <message>
   <location filename="../algorithms/simulate_dtm.py" />
   <source>One band for each run.</source>
   <translation>Po jedan kanal za svaku realizaciju.</translation>
  </message>
  <message>
   <location filename="../algorithms/simulate_dtm.py" />
   <source>Simulated errors</source>
   <translation>Simulirane greške</translation>
  </message>
  <message>
   <location filename="../algorithms/simulate_dtm.py" />
   <source>Run {number}</source>
   <translation>Realizacija {number}</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>Slope uncertainty</source>
   <translation>Nesigurnost nagiba</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>Maps how uncertain the slope of a DTM is, and how likely each cell is to be steeper than a limit.</source>
   <translation>Kartira koliko je nagib DMT-a nesiguran i koliko je verovatno da je ćelija strmija od granice.</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>The main result is the standard deviation of the true slope. On gentle ground the true slope is more likely steeper than flatter, so read the lower and upper bounds rather than slope ± sd. With a threshold, a probability near 0 or 1 is a safe verdict, and one near 0.5 needs a survey.</source>
   <translation>Glavni rezultat je standardna devijacija pravog nagiba. Na blagom terenu pravi nagib je verovatnije strmiji nego blaži, pa čitajte donju i gornju granicu, a ne nagib ± sd. Uz prag, verovatnoća blizu 0 ili 1 je siguran sud, a blizu 0.5 traži merenje.</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>Slope threshold (in the slope unit)</source>
   <translation>Prag nagiba (u jedinici nagiba)</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>Slope unit</source>
   <translation>Jedinica nagiba</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>The unit of the threshold and of the results.</source>
   <translation>Jedinica praga i rezultata.</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>Degrees</source>
   <translation>Stepeni</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>Percent</source>
   <translation>Procenti</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>Slope sd</source>
   <translation>Sd nagiba</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>The standard deviation of the true slope.</source>
   <translation>Standardna devijacija pravog nagiba.</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>Slope</source>
   <translation>Nagib</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>The slope of the DTM as it is.</source>
   <translation>Nagib DMT-a takvog kakav je.</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>Mean slope</source>
   <translation>Srednji nagib</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>The mean of the possible true slopes.</source>
   <translation>Sredina mogućih pravih nagiba.</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>Lower bound of slope</source>
   <translation>Donja granica nagiba</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>The low end of the central interval.</source>
   <translation>Donji kraj centralnog intervala.</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>Upper bound of slope</source>
   <translation>Gornja granica nagiba</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>The high end of the central interval.</source>
   <translation>Gornji kraj centralnog intervala.</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>Probability of a steeper slope</source>
   <translation>Verovatnoća strmijeg nagiba</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>The probability that the true slope is above the threshold.</source>
   <translation>Verovatnoća da je pravi nagib iznad praga.</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>Mean sd of slope</source>
   <translation>Srednja sd nagiba</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>{parameter} must be below 90°. For a slope in per cent, change the slope unit.</source>
   <translation>{parameter} mora biti ispod 90°. Za nagib u procentima promenite jedinicu nagiba.</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>Probability of slope above {limit}</source>
   <translation>Verovatnoća nagiba iznad {limit}</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>Slope, low end of {level} % interval</source>
   <translation>Nagib, donja granica intervala od {level} %</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>Slope, high end of {level} % interval</source>
   <translation>Nagib, gornja granica intervala od {level} %</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>Smooth a DTM</source>
   <translation>Izglađivanje DMT-a</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>Smooths a DTM with a moving window, or resamples it with a spline, and reports what changed.</source>
   <translation>Izglađuje DMT pokretnim prozorom ili ga preuzorkuje splajnom i izveštava šta se promenilo.</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>Gaussian suits most uses, and the median removes spikes while it keeps steps. Every filter lowers ridges and fills valleys: look at the difference. Nodata stays nodata, and slopes beside it are kept.</source>
   <translation>Gausov filter odgovara većini namena, a medijana uklanja šiljke i čuva stepenice. Svaki filter snižava grebene i puni doline: pogledajte razliku. Ćelije bez podatka ostaju takve, a nagibi uz njih se čuvaju.</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>If you know the DTM's error, “Denoise a DTM” chooses the smoothing for each place.</source>
   <translation>Ako znate grešku DMT-a, „Uklanjanje šuma iz DMT-a“ bira izglađivanje za svako mesto.</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>Passes</source>
   <translation>Prolazi</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>How many times the filter is applied.</source>
   <translation>Koliko se puta filter primenjuje.</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>Power of the distance</source>
   <translation>Stepen rastojanja</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>For inverse distance. The middle cell counts as half a cell away.</source>
   <translation>Za inverzno rastojanje. Srednja ćelija se računa kao udaljena pola ćelije.</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>Filter</source>
   <translation>Filter</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>The Gaussian's sd is a quarter of the window. The spline only resamples: it keeps the heights.</source>
   <translation>Sd Gausovog filtera je četvrtina prozora. Splajn samo preuzorkuje: čuva visine.</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>Gaussian</source>
   <translation>Gausov</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>Inverse distance</source>
   <translation>Inverzno rastojanje</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>Spline resampling</source>
   <translation>Preuzorkovanje splajnom</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>Window width (cells)</source>
   <translation>Širina prozora (ćelije)</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>An odd number. Features narrower than this are flattened.</source>
   <translation>Neparan broj. Oblici uži od ovoga se zaravnjuju.</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>Cell size (CRS units)</source>
   <translation>Veličina ćelije (jedinice CRS-a)</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>The result is resampled to it by a cubic spline. If empty: the DTM's, or half that for the spline.</source>
   <translation>Rezultat se na nju preuzorkuje kubnim splajnom. Ako je prazno: kao u DMT-u, a za splajn upola manja.</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>Smoothed DTM</source>
   <translation>Izglađeni DMT</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>The heights after smoothing.</source>
   <translation>Visine posle izglađivanja.</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>DTM − result</source>
   <translation>DMT − rezultat</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>What the smoothing took away. On a new grid, the DTM is interpolated bilinearly.</source>
   <translation>Ono što je izglađivanje uklonilo. Na novom gridu DMT se interpoluje bilinearno.</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>Root mean square of the change</source>
   <translation>Srednja kvadratna promena</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>{parameter} is {value}. It must be odd, so that the window has a middle cell.</source>
   <translation>{parameter} je {value}. Mora biti neparan, da bi prozor imao srednju ćeliju.</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>With this SIZE and PASSES the filter reaches {reach} cells, and {most} is the limit. Resample the DTM to larger cells first.</source>
   <translation>Sa ovim SIZE i PASSES doseg filtera u ćelijama je {reach}, a granica je {most}. Prvo preuzorkujte DMT na veće ćelije.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/about.py" />
   <source>This translation is machine-made.</source>
   <translation>Ovaj prevod je mašinski.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/assessment_io.py" />
   <source>“{name}” states no height unit, so it is taken to have the DTM's ({unit}).</source>
   <translation>„{name}“ ne navodi jedinicu visine, pa se uzima jedinica DMT-a ({unit}).</translation>
  </message>
  <message>
   <location filename="../algorithms/support/assessment_io.py" />
   <source>DTM − check height ({unit})</source>
   <translation>DMT − kontrolna visina ({unit})</translation>
  </message>
  <message>
   <location filename="../algorithms/support/base.py" />
   <source>Plan a survey</source>
   <translation>Planiranje merenja</translation>
  </message>
  <message>
   <location filename="../algorithms/support/base.py" />
   <source>Measure the error</source>
   <translation>Merenje greške</translation>
  </message>
  <message>
   <location filename="../algorithms/support/base.py" />
   <source>Propagate the error</source>
   <translation>Prenošenje greške</translation>
  </message>
  <message>
   <location filename="../algorithms/support/base.py" />
   <source>Improve a DTM</source>
   <translation>Poboljšanje DMT-a</translation>
  </message>
  <message>
   <location filename="../algorithms/support/base.py" />
   <source>Build a surface from points</source>
   <translation>Izrada površi iz tačaka</translation>
  </message>
  <message>
   <location filename="../algorithms/support/base.py" />
   <source>Try it</source>
   <translation>Isprobajte</translation>
  </message>
  <message>
   <location filename="../algorithms/support/base.py" />
   <source>There is not enough memory. Close other programs, or use a smaller area or larger cells.</source>
   <translation>Nema dovoljno memorije. Zatvorite druge programe, ili uzmite manje područje ili veće ćelije.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/base.py" />
   <source>The Python library {library} is missing from this QGIS. Install the package python3-{library}, with OSGeo4W Setup on Windows or the package manager on Linux, and restart QGIS.</source>
   <translation>U ovom QGIS-u nedostaje Python biblioteka {library}. Instalirajte paket python3-{library}, pomoću OSGeo4W Setup na Windows-u ili upravljača paketima na Linux-u, i ponovo pokrenite QGIS.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/comparison_run.py" />
   <source>“{method}” has no hillshade. {reason}</source>
   <translation>Metoda „{method}“ nema senčeni reljef. {reason}</translation>
  </message>
  <message>
   <location filename="../algorithms/support/comparison_run.py" />
   <source>None of the chosen methods uses the covariates.</source>
   <translation>Nijedna od izabranih metoda ne koristi prediktore.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/comparison_run.py" />
   <source>The errors are those of the logarithms. The surface is turned back, to medians.</source>
   <translation>Greške se odnose na logaritme. Površ je vraćena u prvobitne jedinice, kao medijane.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/comparison_run.py" />
   <source>A comparison needs points at {least} different places or more.</source>
   <translation>Najmanji broj različitih mesta sa tačkama za poređenje je {least}.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/comparison_run.py" />
   <source>{parameter} must be 2 or more, or 0 to leave one out.</source>
   <translation>{parameter} mora biti 2 ili više, ili 0 za izostavljanje po jedne tačke.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/comparison_run.py" />
   <source>far from the points</source>
   <translation>daleko od tačaka</translation>
  </message>
  <message>
   <location filename="../algorithms/support/comparison_run.py" />
   <source>Check points that are also among the points: {count:,}. They are not independent, and favour the methods that pass through their points.</source>
   <translation>Kontrolnih tačaka koje su i među tačkama: {count:,}. One nisu nezavisne i idu u prilog metodama koje prolaze kroz svoje tačke.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/derivative_run.py" />
   <source>{output} is left out, because {parameter} is empty.</source>
   <translation>Izlaz {output} je izostavljen, jer je {parameter} prazan.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/derivative_run.py" />
   <source>{output} needs a value for {parameter}.</source>
   <translation>Izlaz {output} traži vrednost za {parameter}.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/features.py" />
   <source>A table cannot be saved as GPX. Choose CSV or GeoPackage.</source>
   <translation>Tabela se ne može sačuvati kao GPX. Izaberite CSV ili GeoPackage.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/fields.py" />
   <source>Report</source>
   <translation>Izveštaj</translation>
  </message>
  <message>
   <location filename="../algorithms/support/fields.py" />
   <source>HTML files</source>
   <translation>HTML datoteke</translation>
  </message>
  <message>
   <location filename="../algorithms/support/fields.py" />
   <source>One HTML file with the finding, plots, tables and the inputs used.</source>
   <translation>Jedna HTML datoteka sa nalazom, graficima, tabelama i upotrebljenim ulazima.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/fields.py" />
   <source>JSON files</source>
   <translation>JSON datoteke</translation>
  </message>
  <message>
   <location filename="../algorithms/support/grid_set.py" />
   <source>Extent</source>
   <translation>Obuhvat</translation>
  </message>
  <message>
   <location filename="../algorithms/support/grid_set.py" />
   <source>In the units of the points' CRS. Empty: a round size, about half the spacing of the points.</source>
   <translation>U jedinicama CRS-a tačaka. Prazno: okrugla veličina, oko polovine razmaka tačaka.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/grid_set.py" />
   <source>Empty: that of the mask, or else of the points.</source>
   <translation>Prazno: obuhvat maske, a inače tačaka.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/grid_set.py" />
   <source>Template raster</source>
   <translation>Raster-šablon</translation>
  </message>
  <message>
   <location filename="../algorithms/support/grid_set.py" />
   <source>The output gets this raster's CRS, extent and cells.</source>
   <translation>Izlaz dobija CRS, obuhvat i ćelije ovog rastera.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/grid_set.py" />
   <source>Mask</source>
   <translation>Maska</translation>
  </message>
  <message>
   <location filename="../algorithms/support/grid_set.py" />
   <source>Cells outside these polygons become nodata.</source>
   <translation>Ćelije izvan ovih poligona ostaju bez podatka.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/grid_set.py" />
   <source>Covariates</source>
   <translation>Prediktori</translation>
  </message>
  <message>
   <location filename="../algorithms/support/grid_set.py" />
   <source>Covariates of classes</source>
   <translation>Prediktori sa klasama</translation>
  </message>
  <message>
   <location filename="../algorithms/support/grid_set.py" />
   <source>Rasters of class codes, such as land cover. Each class gets an effect of its own.</source>
   <translation>Rasteri sa kodovima klasa, kao što je zemljišni pokrivač. Svaka klasa dobija svoj uticaj.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>How many of the nearest points make a cell's value. Empty: the method's own choice. 0: all.</source>
   <translation>Koliko najbližih tačaka daje vrednost ćelije. Prazno: izbor same metode. 0: sve.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>Cells with no point this near become nodata. Empty or 0: no limit.</source>
   <translation>Ćelije bez ovoliko bliske tačke ostaju bez podatka. Prazno ili 0: bez ograničenja.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>Search ellipse: minor/major axis</source>
   <translation>Elipsa pretrage: mala/velika osa</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>Below 1, points along the major axis count as nearer. It suits ridges that run one way.</source>
   <translation>Ispod 1, tačke duž velike ose računaju se kao bliže. Odgovara grebenima koji se pružaju u jednom pravcu.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>Search ellipse: azimuth (°)</source>
   <translation>Elipsa pretrage: azimut (°)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>The direction of the major axis, clockwise from north.</source>
   <translation>Pravac velike ose, od severa u smeru kazaljke na satu.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>Search sectors</source>
   <translation>Sektori pretrage</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>The neighbours are shared out among this many directions. Use 4 or 8 for contours and profiles.</source>
   <translation>Susedi se raspodeljuju na ovoliko pravaca. Za izohipse i profile uzmite 4 ili 8.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>Inverse distance, local polynomial: power</source>
   <translation>Inverzno rastojanje, lokalni polinom: stepen težine</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>The higher it is, the more the nearest points dominate.</source>
   <translation>Što je veći, najbliže tačke više preovlađuju.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>Inverse distance: smoothing (m)</source>
   <translation>Inverzno rastojanje: izglađivanje (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>Above 0 it flattens the bull's-eyes round the points, and the surface no longer meets them.</source>
   <translation>Iznad 0 ublažava koncentrične krugove oko tačaka, a površ više ne prolazi kroz njih.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>Triangulation, natural neighbour: fill beyond the points</source>
   <translation>Triangulacija, prirodni sused: popuni izvan tačaka</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>Cells outside the points' convex outline take the nearest value instead of nodata.</source>
   <translation>Ćelije izvan konveksnog omotača tačaka dobijaju najbližu vrednost umesto da ostanu bez podatka.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>Modified Shepard: points for each quadratic</source>
   <translation>Modifikovana Šepardova metoda: tačaka po kvadratnoj funkciji</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>More give a smoother surface.</source>
   <translation>Više tačaka daje glađu površ.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>Minimum curvature: tension (0–1)</source>
   <translation>Minimalna zakrivljenost: zategnutost (0–1)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>0 is the smoothest, but may overshoot in gaps. 1 never overshoots, but peaks at the points.</source>
   <translation>0 je najglađe, ali u prazninama može da premaši. 1 nikada ne premašuje, ali pravi šiljke u tačkama.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>Radial basis: function</source>
   <translation>Radijalna baza: funkcija</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>The multiquadric and the thin plate spline suit most terrain.</source>
   <translation>Multikvadrik i splajn tanke ploče odgovaraju većini terena.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>Radial basis: shape (m)</source>
   <translation>Radijalna baza: oblik (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>Larger gives rounder tops and more overshoot. Empty: from the points' spacing; 0 for splines.</source>
   <translation>Veći daje oblije vrhove i više premašivanja. Prazno: iz razmaka tačaka; 0 za splajnove.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>Polynomials: degree</source>
   <translation>Polinomi: stepen</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>1 to 3 for a local polynomial; up to 10 for polynomial regression.</source>
   <translation>Od 1 do 3 za lokalni polinom; do 10 za polinomnu regresiju.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>Data metrics: metric</source>
   <translation>Mere podataka: mera</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>What to map of the points within the search radius.</source>
   <translation>Šta se kartira o tačkama unutar poluprečnika pretrage.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>Regression: share of the covariates' variance (0–1)</source>
   <translation>Regresija: udeo varijanse prediktora (0–1)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>Below 1, only the principal components that hold this share are used.</source>
   <translation>Ispod 1 koriste se samo glavne komponente koje nose ovaj udeo.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>“{method}” needs {parameter}: rasters that help to predict the value.</source>
   <translation>Metoda „{method}“ traži {parameter}: rastere koji pomažu u predviđanju vrednosti.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/kriging_run.py" />
   <source>Only simple kriging uses {parameter}.</source>
   <translation>Samo prosti kriging koristi {parameter}.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/kriging_run.py" />
   <source>The known mean is taken from the points: {mean:.6g}.</source>
   <translation>Poznata sredina je uzeta iz tačaka: {mean:.6g}.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/kriging_run.py" />
   <source>After the logarithm, {parameter} must be the mean of the logarithms, near {mean:.3g}.</source>
   <translation>Posle logaritmovanja {parameter} mora biti sredina logaritama, blizu {mean:.3g}.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/kriging_run.py" />
   <source>The variogram file was made with another transformation. Set {parameter} to “{name}”.</source>
   <translation>Datoteka variograma je napravljena sa drugom transformacijom. Podesite {parameter} na „{name}“.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/kriging_run.py" />
   <source>Logarithm</source>
   <translation>Logaritam</translation>
  </message>
  <message>
   <location filename="../algorithms/support/kriging_run.py" />
   <source>None</source>
   <translation>Bez</translation>
  </message>
  <message>
   <location filename="../algorithms/support/kriging_run.py" />
   <source>The variogram file describes what a trend leaves. Choose the same drift (TYPE).</source>
   <translation>Datoteka variograma opisuje ono što ostaje posle trenda. Izaberite isti drift (TYPE).</translation>
  </message>
  <message>
   <location filename="../algorithms/support/kriging_run.py" />
   <source>The logarithm is taken of the secondary variable too.</source>
   <translation>Logaritmuje se i sekundarna promenljiva.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/kriging_run.py" />
   <source>Cross-validation: RMSE {rmse:.4g}, standardised RMSE {standardised:.2f}.</source>
   <translation>Unakrsna validacija: RMSE {rmse:.4g}, standardizovani RMSE {standardised:.2f}.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/kriging_run.py" />
   <source>The errors in cross-validation are {ratio:.2g} times the kriging sd, so do not trust the sd map. Try another variogram, or the automatic one.</source>
   <translation>Greške u unakrsnoj validaciji iznose {ratio:.2g} puta sd kriginga, pa ne verujte karti sd. Probajte drugi variogram ili automatski.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/kriging_run.py" />
   <source>Too few cells have a value, so no error model is written.</source>
   <translation>Premalo ćelija ima vrednost, pa se model greške ne upisuje.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/lines.py" />
   <source>{parameter} has no lines. Choose another layer.</source>
   <translation>{parameter} nema linija. Izaberite drugi sloj.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/lines.py" />
   <source>{parameter} cannot be measured in metres. Check its CRS.</source>
   <translation>{parameter} se ne može meriti u metrima. Proverite njegov CRS.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/network_inputs.py" />
   <source>Points on ridges, valleys and peaks are no random sample: they overstate the DTM's error, and the reliabilities do not hold for them. Use them to improve the DTM, and another layout to check it.</source>
   <translation>Tačke na grebenima, u dolinama i na vrhovima nisu slučajan uzorak: preuveličavaju grešku DMT-a, a pouzdanosti za njih ne važe. Upotrebite ih za poboljšanje DMT-a, a za kontrolu uzmite drugi raspored.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/network_inputs.py" />
   <source>The strata label the points and bound the area. Only the stratified layout fills each one.</source>
   <translation>Stratumi označavaju tačke i ograničavaju područje. Samo stratifikovani raspored popunjava svaki.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/network_inputs.py" />
   <source>Give a DTM (INPUT), an area (AREA) or both.</source>
   <translation>Zadajte DMT (INPUT), područje (AREA) ili oboje.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/network_inputs.py" />
   <source>This layout needs a DTM (INPUT). Give one, or choose another layout (LAYOUT).</source>
   <translation>Ovaj raspored traži DMT (INPUT). Zadajte ga ili izaberite drugi raspored (LAYOUT).</translation>
  </message>
  <message>
   <location filename="../algorithms/support/network_inputs.py" />
   <source>whole area</source>
   <translation>celo područje</translation>
  </message>
  <message>
   <location filename="../algorithms/support/network_inputs.py" />
   <source>STRATA has {count:,} classes, and at most {most} can be used. Reclassify the raster, or name the polygons' class field (STRATA_FIELD).</source>
   <translation>Broj klasa u STRATA je {count:,}, a može ih biti najviše {most}. Reklasifikujte raster ili navedite polje klase poligona (STRATA_FIELD).</translation>
  </message>
  <message>
   <location filename="../algorithms/support/observers.py" />
   <source>Give either {first} or {second}, but not both.</source>
   <translation>Zadajte {first} ili {second}, ali ne oba.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/observers.py" />
   <source>Observers with no number in “{field}”: {count:,}. They get the height {height:g}.</source>
   <translation>Posmatrača bez broja u polju „{field}“: {count:,}. Dobijaju visinu {height:g}.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/observers.py" />
   <source>The observer height of 1.75 is in feet, like the DTM. Eye level is about 5.7 feet.</source>
   <translation>Visina posmatrača od 1.75 je u stopama, kao i DMT. Visina očiju je oko 5.7 stopa.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/observers.py" />
   <source>{parameter} is “{value}”. Write it as x,y [EPSG:code], or as x,y in the DTM's CRS.</source>
   <translation>{parameter} je „{value}“. Napišite ga kao x,y [EPSG:kod], ili kao x,y u CRS-u DMT-a.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/outputs.py" />
   <source>it is not a file on a disk</source>
   <translation>to nije datoteka na disku</translation>
  </message>
  <message>
   <location filename="../algorithms/support/outputs.py" />
   <source>“{path}” has no extension of a known vector format. Use .gpkg, .shp or .csv.</source>
   <translation>„{path}“ nema nastavak poznatog vektorskog formata. Upotrebite .gpkg, .shp ili .csv.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/point_layers.py" />
   <source>{parameter}: “{name}” does not hold points. Use “Extract vertices” or “Centroids” first.</source>
   <translation>{parameter}: „{name}“ ne sadrži tačke. Prvo upotrebite „Extract vertices“ ili „Centroids“.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/point_reader.py" />
   <source>The name of the field “{field}” suggests another unit than the DTM's, {unit}. Nothing is converted.</source>
   <translation>Ime polja „{field}“ ukazuje na drugu jedinicu nego što je ima DMT ({unit}). Ništa se ne preračunava.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/point_sets.py" />
   <source>Measured heights, in the DTM's height unit and vertical datum: points in any CRS, or a table with coordinates in the DTM's CRS.</source>
   <translation>Izmerene visine, u jedinici visine i visinskom datumu DMT-a: tačke u bilo kom CRS-u, ili tabela sa koordinatama u CRS-u DMT-a.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/point_sets.py" />
   <source>Height field</source>
   <translation>Polje visine</translation>
  </message>
  <message>
   <location filename="../algorithms/support/point_sets.py" />
   <source>Points</source>
   <translation>Tačke</translation>
  </message>
  <message>
   <location filename="../algorithms/support/point_sets.py" />
   <source>The measurements: points in any CRS, or a table with their coordinates.</source>
   <translation>Merenja: tačke u bilo kom CRS-u, ili tabela sa njihovim koordinatama.</translation>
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
   <translation>Logaritam odgovara pozitivnim vrednostima sa dugim gornjim repom, kao što su koncentracije.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/point_sets.py" />
   <source>If empty: the Z of the points, or else the one field that is plainly the height.</source>
   <translation>Ako je prazno: Z tačaka, a inače jedino polje koje je očigledno visina.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/polygons.py" />
   <source>{parameter} has no field “{field}”.</source>
   <translation>{parameter} nema polje „{field}“.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/polygons.py" />
   <source>{parameter} cannot be transformed to the CRS of the other inputs. Check its CRS.</source>
   <translation>{parameter} se ne može transformisati u CRS ostalih ulaza. Proverite njegov CRS.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/polygons.py" />
   <source>{parameter} has no polygons. Choose another layer, or leave it empty.</source>
   <translation>{parameter} nema poligona. Izaberite drugi sloj ili ostavite prazno.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/residual_style.py" />
   <source>Blunder</source>
   <translation>Gruba greška</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Band</source>
   <translation>Kanal</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>The terrain model: a raster of heights, in any CRS.</source>
   <translation>Model terena: raster visina, u bilo kom CRS-u.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>The band that holds the heights.</source>
   <translation>Kanal koji sadrži visine.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Height unit</source>
   <translation>Jedinica visine</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Automatic takes the band's unit, else the vertical CRS's, else that of a projected CRS, else metres. The log says which it took.</source>
   <translation>Automatski se uzima jedinica kanala, zatim visinskog CRS-a, zatim projektovanog CRS-a, a inače metri. Dnevnik kaže koja je uzeta.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Metres</source>
   <translation>Metri</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Feet</source>
   <translation>Stope</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>US survey feet</source>
   <translation>Američke geodetske stope</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Height error σ (height units)</source>
   <translation>Visinska greška σ (jedinice visine)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>The standard deviation of the DTM's error; its RMSE if there is no bias. It overrides the σ of an error model file.</source>
   <translation>Standardna devijacija greške DMT-a; njegov RMSE ako nema sistematske greške. Zamenjuje σ iz datoteke modela greške.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>How far the error stays alike: the a of exp(−h/a), so about a third of the distance at which errors are unrelated. 0 means uncorrelated, which real DTMs seldom are. An error model file overrides it.</source>
   <translation>Dokle greška ostaje slična: a u exp(−h/a), dakle oko trećine rastojanja na kome greške više nisu povezane. 0 znači bez korelacije, što je kod stvarnih DMT-ova retko. Datoteka modela greške ima prednost.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>In place of the two values above: a file from “Accuracy assessment” or “Error model without a survey”.</source>
   <translation>Umesto dve gornje vrednosti: datoteka algoritma „Ocena tačnosti“ ili „Model greške bez merenja“.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Raster of σ (height units)</source>
   <translation>Raster σ (jedinice visine)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>A σ for each cell, on any grid. It overrides every other σ.</source>
   <translation>σ za svaku ćeliju, na bilo kom gridu. Zamenjuje svaku drugu σ.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Give the DTM's error as σ and a correlation length, or as an error model file. The correlation matters as much as σ: an error that is alike in neighbouring cells changes the shape of the ground far less.</source>
   <translation>Zadajte grešku DMT-a kao σ i dužinu korelacije, ili kao datoteku modela greške. Korelacija je važna koliko i σ: greška koja je slična u susednim ćelijama mnogo manje menja oblik terena.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>If the DTM looks grainy, as those from drones and radar do, run “Denoise a DTM” first.</source>
   <translation>Ako DMT izgleda zrnasto, kao oni snimljeni dronom ili radarom, prvo pokrenite „Uklanjanje šuma iz DMT-a“.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Correlation length of the error (m)</source>
   <translation>Dužina korelacije greške (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Correlation model</source>
   <translation>Model korelacije</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>How the correlation falls with distance. It is nearly gone at 3 lengths (exponential), 1 length (spherical) or 1.7 lengths (Gaussian, a very smooth error).</source>
   <translation>Kako korelacija opada sa rastojanjem. Gotovo nestaje na 3 dužine (eksponencijalni), 1 dužini (sferni) ili 1.7 dužina (Gausov, vrlo glatka greška).</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Exponential</source>
   <translation>Eksponencijalni</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Spherical</source>
   <translation>Sferni</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Diagonal</source>
   <translation>Dijagonalna</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Simple difference</source>
   <translation>Prosta razlika</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Steepest neighbour</source>
   <translation>Najstrmiji sused</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Steepest descent</source>
   <translation>Najstrmiji pad</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>How the gradient is taken from each 3×3 window. Horn's is the one that QGIS and GDAL use.</source>
   <translation>Kako se gradijent dobija iz svakog prozora 3×3. QGIS i GDAL koriste Hornovu formulu.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Formula</source>
   <translation>Formula</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Automatic is exact wherever an exact form exists, and Monte Carlo elsewhere. First order is the textbook approximation, which fails on gentle ground.</source>
   <translation>Automatska je egzaktna gde god postoji egzaktan oblik, a inače Monte Karlo. Prvi red je udžbenička aproksimacija, koja ne važi na blagom terenu.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Exact</source>
   <translation>Egzaktna</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>First order</source>
   <translation>Prvi red</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Monte Carlo</source>
   <translation>Monte Karlo</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Monte Carlo runs</source>
   <translation>Monte Karlo realizacije</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>How many possible terrains are simulated. Four times the runs halve the sampling noise.</source>
   <translation>Koliko se mogućih terena simulira. Četiri puta više realizacija prepolovljuje šum uzorkovanja.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Random seed</source>
   <translation>Seme slučajnih brojeva</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>The same seed and inputs give the same result.</source>
   <translation>Isto seme i isti ulazi daju isti rezultat.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Confidence (0–1)</source>
   <translation>Nivo poverenja (0–1)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>The probability that an interval holds the true value.</source>
   <translation>Verovatnoća da interval sadrži pravu vrednost.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/surfaces.py" />
   <source>{parameter} lies outside the output grid. Check its CRS and the extent.</source>
   <translation>{parameter} leži izvan izlaznog grida. Proverite njegov CRS i obuhvat.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/surfaces.py" />
   <source>No point of “{name}” lies on the output grid. Check the extent.</source>
   <translation>Nijedna tačka iz „{name}“ ne leži na izlaznom gridu. Proverite obuhvat.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/surfaces.py" />
   <source>The grid has {columns} × {rows} cells of {size:.6g} CRS units.</source>
   <translation>Grid ima {columns} × {rows} ćelija veličine {size:.6g} u jedinicama CRS-a.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/surfaces.py" />
   <source>“{name}” has no CRS. It is taken to be in {crs}, like the other inputs.</source>
   <translation>„{name}“ nema CRS. Uzima se da je u {crs}, kao ostali ulazi.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/surfaces.py" />
   <source>The grid comes from the template raster, so {parameter} is not used.</source>
   <translation>Grid potiče iz rastera-šablona, pa se {parameter} ne koristi.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/surfaces.py" />
   <source>{parameter} has no area. Give it as west,east,south,north, or leave it empty.</source>
   <translation>{parameter} nema površinu. Zadajte ga kao zapad,istok,jug,sever ili ostavite prazno.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/upgrade_run.py" />
   <source>{parameter} would drop sound points. Make it at least 3, or 0 to keep all.</source>
   <translation>{parameter} bi odbacio ispravne tačke. Neka bude najmanje 3, ili 0 da se zadrže sve.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/values.py" />
   <source>{parameter} is “{value}”. It must be a number, with a decimal point.</source>
   <translation>{parameter} je „{value}“. Mora biti broj, sa decimalnom tačkom.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/values.py" />
   <source>{parameter} is {value}. It must be at least {least:g}.</source>
   <translation>{parameter} je {value}. Mora biti najmanje {least:g}.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/values.py" />
   <source>{parameter} is {value}. It must be at most {most:g}.</source>
   <translation>{parameter} je {value}. Mora biti najviše {most:g}.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/values.py" />
   <source>{parameter} must be above 0.</source>
   <translation>{parameter} mora biti veći od 0.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/values.py" />
   <source>The correlation comes from the error model file, so {parameter} is not used.</source>
   <translation>Korelacija potiče iz datoteke modela greške, pa se {parameter} ne koristi.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/values.py" />
   <source>The size of the DTM's error is needed: give SIGMA, SIGMA_RASTER or ERROR_MODEL. “Accuracy assessment” (accuracyassessment) makes an error model from check points, and “Error model without a survey” (priorerrormodel) makes one from the DTM's specification.</source>
   <translation>Potrebna je veličina greške DMT-a: zadajte SIGMA, SIGMA_RASTER ili ERROR_MODEL. „Ocena tačnosti“ (accuracyassessment) pravi model greške iz kontrolnih tačaka, a „Model greške bez merenja“ (priorerrormodel) iz specifikacije DMT-a.</translation>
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
   <translation>{parameter}: „{value}“ se ne može otvoriti kao sloj.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>Matérn</source>
   <translation>Maternov</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>Linear</source>
   <translation>Linearni</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>Power</source>
   <translation>Stepeni</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>Logarithmic</source>
   <translation>Logaritamski</translation>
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
   <translation>Kako razlike rastu sa rastojanjem. Sferni i eksponencijalni odgovaraju hrapavim površima, Maternov i Gausov glatkim. Linearni, stepeni i logaritamski nikada ne dostižu prag.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>Empty: fitted to the points.</source>
   <translation>Prazno: prilagođava se tačkama.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>The variance between points that almost touch: noise and very fine detail.</source>
   <translation>Varijansa između tačaka koje se gotovo dodiruju: šum i vrlo sitni detalji.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>The variance that distance adds to the nugget.</source>
   <translation>Varijansa koju rastojanje dodaje efektu grumena.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>The model's a, along the major axis. The sill is reached at a (spherical), or nearly so at 3a (exponential) or 1.7a (Gaussian). A linear or power model rises by the partial sill over a.</source>
   <translation>Parametar a modela, duž velike ose. Prag se dostiže na a (sferni), ili približno na 3a (eksponencijalni) ili 1.7a (Gausov). Linearni ili stepeni model na dužini a poraste za parcijalni prag.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>The shortest range divided by the longest. 1 means the same in all directions.</source>
   <translation>Najkraći domet podeljen najdužim. 1 znači isto u svim pravcima.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>The direction in which values stay alike the longest, clockwise from north.</source>
   <translation>Pravac u kome vrednosti najduže ostaju slične, od severa u smeru kazaljke na satu.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>The smoothness of a Matérn model, or the exponent (below 2) of a power model.</source>
   <translation>Glatkost Maternovog modela ili eksponent (manji od 2) stepenog modela.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>Nugget (value units²)</source>
   <translation>Efekat grumena (jedinice vrednosti²)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>Partial sill (value units²)</source>
   <translation>Parcijalni prag (jedinice vrednosti²)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>Range (m)</source>
   <translation>Domet (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>Anisotropy ratio (0–1)</source>
   <translation>Odnos anizotropije (0–1)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>Azimuth of the major axis (°)</source>
   <translation>Azimut velike ose (°)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>Smoothness or exponent</source>
   <translation>Glatkost ili eksponent</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>A file from “Variogram”. It overrides the model and its values.</source>
   <translation>Datoteka algoritma „Variogram“. Zamenjuje model i njegove vrednosti.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>Variogram file</source>
   <translation>Datoteka variograma</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>RANGE is taken as the exponent of the power model, as in gstat.</source>
   <translation>RANGE se uzima kao eksponent stepenog modela, kao u gstat-u.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>NUGGET and SILL are both 0, so nothing could vary. Raise one of them.</source>
   <translation>NUGGET i SILL su oba 0, pa se ništa ne bi menjalo. Povećajte jedan od njih.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>The variogram comes from the file, so these are not used: {names}.</source>
   <translation>Variogram potiče iz datoteke, pa se ne koriste: {names}.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>There are no points to fit a variogram to. Give VARIOGRAM_FILE, or MODEL, SILL and RANGE; SHAPE too for a Matérn or power model, and both or neither of ANISOTROPY_RATIO and AZIMUTH.</source>
   <translation>Nema tačaka kojima bi se variogram prilagodio. Zadajte VARIOGRAM_FILE, ili MODEL, SILL i RANGE; za Maternov ili stepeni model i SHAPE, a od ANISOTROPY_RATIO i AZIMUTH oba ili nijedan.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/wrapping/call.py" />
   <source>“{algorithm}” gets each terrain as {parameter}; its result is {result}.</source>
   <translation>„{algorithm}“ dobija svaki teren kao {parameter}; rezultat mu je {result}.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/wrapping/call.py" />
   <source>It did not write {result}.</source>
   <translation>Nije upisao {result}.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/wrapping/call.py" />
   <source>PARAMETERS gives no {name}, so its first option is used: “{option}”.</source>
   <translation>PARAMETERS ne zadaje {name}, pa se koristi prva mogućnost: „{option}“.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/wrapping/call.py" />
   <source>“{algorithm}” takes no raster, so it cannot be given a DTM.</source>
   <translation>„{algorithm}“ ne prima raster, pa mu se ne može zadati DMT.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/wrapping/call.py" />
   <source>“{algorithm}” failed on a simulated terrain: {reason}</source>
   <translation>„{algorithm}“ nije uspeo na simuliranom terenu: {reason}</translation>
  </message>
  <message>
   <location filename="../algorithms/support/wrapping/call.py" />
   <source>“{algorithm}” cannot run with these PARAMETERS: {reason}</source>
   <translation>„{algorithm}“ ne može da radi sa ovim PARAMETERS: {reason}</translation>
  </message>
  <message>
   <location filename="../algorithms/support/wrapping/request.py" />
   <source>The model “{name}” cannot be read. Check its path.</source>
   <translation>Model „{name}“ se ne može pročitati. Proverite putanju.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/wrapping/request.py" />
   <source>There is no algorithm with the id “{name}” (ALGORITHM). Hover over one in the toolbox to see its id, or give the path of a .model3 file.</source>
   <translation>Ne postoji algoritam čiji je id „{name}“ (ALGORITHM). Zadržite miš iznad algoritma u kutiji sa alatima da vidite njegov id, ili zadajte putanju .model3 datoteke.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/wrapping/request.py" />
   <source>Similar ids: {ids}.</source>
   <translation>Slični id-ovi: {ids}.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/wrapping/request.py" />
   <source>PARAMETERS: “{algorithm}” has no parameter “{name}”. It has: {names}.</source>
   <translation>PARAMETERS: „{algorithm}“ nema parametar „{name}“. Ima: {names}.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/wrapping/request.py" />
   <source>“{algorithm}” gives neither a raster nor a number. Put it in a model that ends in one.</source>
   <translation>„{algorithm}“ ne daje ni raster ni broj. Stavite ga u model koji se time završava.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/wrapping/request.py" />
   <source>For “{algorithm}”, set {parameter} to one of: {options}.</source>
   <translation>Za „{algorithm}“ podesite {parameter} na jedno od: {options}.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/wrapping/request.py" />
   <source>PARAMETERS must be a JSON object such as {example}, with double quotes, or what “Copy as JSON” gives. {reason}</source>
   <translation>PARAMETERS mora biti JSON objekat kao što je {example}, sa dvostrukim navodnicima, ili ono što daje „Kopiraj kao JSON“. {reason}</translation>
  </message>
  <message>
   <location filename="../algorithms/support/wrapping/threads.py" />
   <source>“{algorithm}” must run on QGIS's main thread. Start this algorithm from the toolbox or with qgis_process, not from a model or a script in the background.</source>
   <translation>„{algorithm}“ mora da radi u glavnoj niti QGIS-a. Pokrenite ovaj algoritam iz kutije sa alatima ili pomoću qgis_process, a ne iz modela ili skripte u pozadini.</translation>
  </message>
  <message>
   <location filename="../algorithms/trend_analysis.py" />
   <source>Trend analysis</source>
   <translation>Analiza trenda</translation>
  </message>
  <message>
   <location filename="../algorithms/trend_analysis.py" />
   <source>Splits the values of points into a broad polynomial trend and local residuals.</source>
   <translation>Razlaže vrednosti tačaka na širok polinomni trend i lokalne reziduale.</translation>
  </message>
  <message>
   <location filename="../algorithms/trend_analysis.py" />
   <source>Give the points and the highest degree to try: 1 is a plane, 2 a dome or saddle, 3 a wave. F tests choose the degree; 0 means that no trend is found, and the surface is the mean.</source>
   <translation>Zadajte tačke i najviši stepen koji treba probati: 1 je ravan, 2 kupola ili sedlo, 3 talas. Stepen biraju F-testovi; 0 znači da trend nije nađen i da je površ sredina.</translation>
  </message>
  <message>
   <location filename="../algorithms/trend_analysis.py" />
   <source>r² is the share of the variance that the trend explains. Red residuals lie above it and blue ones below; patches of one colour are local features that “Kriging” can map. Do not trust the surface outside the points.</source>
   <translation>r² je udeo varijanse koji trend objašnjava. Crveni reziduali su iznad njega, a plavi ispod; mrlje jedne boje su lokalni oblici koje „Kriging“ može da kartira. Ne verujte površi izvan tačaka.</translation>
  </message>
  <message>
   <location filename="../algorithms/trend_analysis.py" />
   <source>Highest degree</source>
   <translation>Najviši stepen</translation>
  </message>
  <message>
   <location filename="../algorithms/trend_analysis.py" />
   <source>Polynomials up to this degree are fitted and tested.</source>
   <translation>Prilagođavaju se i testiraju polinomi do ovog stepena.</translation>
  </message>
  <message>
   <location filename="../algorithms/trend_analysis.py" />
   <source>Significance level (0–1)</source>
   <translation>Nivo značajnosti (0–1)</translation>
  </message>
  <message>
   <location filename="../algorithms/trend_analysis.py" />
   <source>The accepted risk, in each test, of taking chance for a trend.</source>
   <translation>Prihvaćeni rizik, u svakom testu, da se slučajnost uzme za trend.</translation>
  </message>
  <message>
   <location filename="../algorithms/trend_analysis.py" />
   <source>Always use the highest degree</source>
   <translation>Uvek koristi najviši stepen</translation>
  </message>
  <message>
   <location filename="../algorithms/trend_analysis.py" />
   <source>The tests are still reported, but do not choose.</source>
   <translation>Testovi se i dalje prikazuju, ali ne biraju.</translation>
  </message>
  <message>
   <location filename="../algorithms/trend_analysis.py" />
   <source>Trend surface</source>
   <translation>Površ trenda</translation>
  </message>
  <message>
   <location filename="../algorithms/trend_analysis.py" />
   <source>The polynomial of the chosen degree.</source>
   <translation>Polinom izabranog stepena.</translation>
  </message>
  <message>
   <location filename="../algorithms/trend_analysis.py" />
   <source>The points with their value, trend and residual (value − trend); as logarithms if transformed.</source>
   <translation>Tačke sa vrednošću, trendom i rezidualom (vrednost − trend); kao logaritmi ako su transformisane.</translation>
  </message>
  <message>
   <location filename="../algorithms/trend_analysis.py" />
   <source>Degree</source>
   <translation>Stepen</translation>
  </message>
  <message>
   <location filename="../algorithms/trend_analysis.py" />
   <source>F of the trend</source>
   <translation>F trenda</translation>
  </message>
  <message>
   <location filename="../algorithms/trend_analysis.py" />
   <source>Trend of {field}, degree {degree}</source>
   <translation>Trend polja {field}, stepen {degree}</translation>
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
   <translation>Pokazuje kako razlike između tačaka rastu sa rastojanjem i prilagođava model za kriging.</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>Points and a field are enough. With 4 directions it also fits anisotropy: values that stay alike longer along one azimuth. Values of the model that you enter are kept, and the rest are fitted.</source>
   <translation>Dovoljni su tačke i polje. Sa 4 pravca prilagođava se i anizotropija: vrednosti koje duže ostaju slične duž jednog azimuta. Vrednosti modela koje unesete se zadržavaju, a ostale se ocenjuju.</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>The curve starts at the nugget, the noise between points that almost touch, and rises by the partial sill over about the range. Points further apart say nothing about each other. Give the variogram file to “Kriging” or “Sampling spacing”.</source>
   <translation>Kriva počinje od efekta grumena, šuma između tačaka koje se gotovo dodiruju, i raste za parcijalni prag približno do dometa. Udaljenije tačke ništa ne govore jedna o drugoj. Datoteku variograma zadajte algoritmu „Kriging“ ili „Razmak uzorkovanja“.</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>Lag (m)</source>
   <translation>Korak (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>The width of a class of distance. Empty: 1/15 of the cutoff.</source>
   <translation>Širina klase rastojanja. Prazno: 1/15 graničnog rastojanja.</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>Cutoff (m)</source>
   <translation>Granično rastojanje (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>The longest distance that counts. Empty: a third of the diagonal of the points.</source>
   <translation>Najveće rastojanje koje se računa. Prazno: trećina dijagonale tačaka.</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>Directions</source>
   <translation>Pravci</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>1 takes all directions together. More are spread evenly from north, or from the azimuth if given.</source>
   <translation>1 uzima sve pravce zajedno. Više njih se raspoređuje ravnomerno od severa, ili od azimuta ako je zadat.</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>Empirical variogram</source>
   <translation>Eksperimentalni variogram</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>A row for each class. The azimuth is empty for all directions together.</source>
   <translation>Po jedan red za svaku klasu. Azimut je prazan za sve pravce zajedno.</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>The fitted model.</source>
   <translation>Prilagođeni model.</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>Fitted nugget</source>
   <translation>Ocenjeni efekat grumena</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>Fitted partial sill</source>
   <translation>Ocenjeni parcijalni prag</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>Fitted range (m)</source>
   <translation>Ocenjeni domet (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>Angle tolerance (°)</source>
   <translation>Uglovna tolerancija (°)</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>How far a pair may point to either side of a direction. Empty: half the angle between directions.</source>
   <translation>Koliko par sme da odstupi na svaku stranu pravca. Prazno: polovina ugla između pravaca.</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>Trend to remove</source>
   <translation>Trend koji se uklanja</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>A steady rise across the area keeps a variogram from levelling off. Krige with the same drift.</source>
   <translation>Stalan porast kroz područje ne da variogramu da dostigne prag. Kriging radite sa istim driftom.</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>Quadratic</source>
   <translation>Kvadratni</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>Estimator</source>
   <translation>Ocenjivač</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>The robust one, of Cressie and Hawkins, is swayed less by a few wild values.</source>
   <translation>Na robusni, po Kresiju i Hokinsu, manje utiče nekoliko ekstremnih vrednosti.</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>Classical</source>
   <translation>Klasični</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>Robust</source>
   <translation>Robusni</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>Nested second model</source>
   <translation>Ugnežđeni drugi model</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>A second structure, for variation at another scale. It is always fitted.</source>
   <translation>Druga struktura, za promene u drugoj razmeri. Uvek se prilagođava.</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>Zonal anisotropy</source>
   <translation>Zonalna anizotropija</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>Adds a structure that varies only across the major axis, as with ridges or strata.</source>
   <translation>Dodaje strukturu koja se menja samo popreko na veliku osu, kao kod grebena ili slojeva.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Size of the error</source>
   <translation>Veličina greške</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Where the errors are</source>
   <translation>Gde su greške</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Horizontal shift</source>
   <translation>Horizontalni pomak</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Error model</source>
   <translation>Model greške</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Noise or missing detail</source>
   <translation>Šum ili nedostatak detalja</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Statistical tests</source>
   <translation>Statistički testovi</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>NMAD (a standard deviation that ignores blunders)</source>
   <translation>NMAD (standardna devijacija koja zanemaruje grube greške)</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>68.3 % of errors are within</source>
   <translation>68.3 % grešaka je unutar</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>95 % of errors are within</source>
   <translation>95 % grešaka je unutar</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Lowest</source>
   <translation>Najmanja</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Highest</source>
   <translation>Najveća</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>All points</source>
   <translation>Sve tačke</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>{level} interval</source>
   <translation>Interval {level}</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Without blunders</source>
   <translation>Bez grubih grešaka</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>The intervals allow for the correlation of the errors.</source>
   <translation>Intervali uzimaju u obzir korelaciju grešaka.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>A “?” is a limit that so few independent points cannot set.</source>
   <translation>Znak „?“ je granica koju tako malo nezavisnih tačaka ne može da odredi.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>A blunder is an error beyond {limit} (3 × the target), or one far apart from all others.</source>
   <translation>Gruba greška je ona veća od {limit} (3 × cilj), ili ona daleko od svih ostalih.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>A blunder is an error beyond {limit} (3 × RMSE), or one far apart from all others.</source>
   <translation>Gruba greška je ona veća od {limit} (3 × RMSE), ili ona daleko od svih ostalih.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>There are none.</source>
   <translation>Nema ih.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Blunders: {count}. Find the cause of each before you remove it.</source>
   <translation>Grubih grešaka: {count}. Nađite uzrok svake pre nego što je uklonite.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Normal errors alone would give about {chance}.</source>
   <translation>Same normalne greške dale bi ih oko {chance}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Point</source>
   <translation>Tačka</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Check height</source>
   <translation>Kontrolna visina</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Residual</source>
   <translation>Rezidual</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>The largest; the output layer flags them all.</source>
   <translation>Najveće; u izlaznom sloju su označene sve.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>The error model file holds: {model}.</source>
   <translation>Datoteka modela greške sadrži: {model}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Gross errors left out of it, being over 5 standard deviations from the rest: {count}.</source>
   <translation>Grubih grešaka izostavljenih iz njega, jer su preko 5 standardnih devijacija od ostalih: {count}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>The survey's own error is taken out of σ.</source>
   <translation>Greška samog merenja izuzeta je iz σ.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>No clear growth of σ with slope is found.</source>
   <translation>Nije nađen jasan porast σ sa nagibom.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>By slope</source>
   <translation>Po nagibu</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>By group</source>
   <translation>Po grupama</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Group</source>
   <translation>Grupa</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>By land cover</source>
   <translation>Po zemljišnom pokrivaču</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Class</source>
   <translation>Klasa</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Sd</source>
   <translation>Sd</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>95 % within</source>
   <translation>95 % unutar</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Errors in {unit}.</source>
   <translation>Jedinica grešaka: {unit}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Only the {shown} largest of {count} are listed.</source>
   <translation>Navedene su samo najveće: {shown} od {count}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>The spreads differ ({test}).</source>
   <translation>Rasipanja se razlikuju ({test}).</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>The spreads do not clearly differ ({test}).</source>
   <translation>Rasipanja se ne razlikuju jasno ({test}).</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>The means differ ({test}).</source>
   <translation>Sredine se razlikuju ({test}).</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>The means do not clearly differ ({test}).</source>
   <translation>Sredine se ne razlikuju jasno ({test}).</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>{name} = {value}; critical at 99 %: {critical}</source>
   <translation>{name} = {value}; kritična vrednost pri 99 %: {critical}</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Correlated errors make these tests overstate a difference.</source>
   <translation>Zbog korelisanih grešaka ovi testovi preuveličavaju razliku.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Is there a bias?</source>
   <translation>Ima li sistematske greške?</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Are the errors lopsided?</source>
   <translation>Da li su greške nesimetrične?</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>skewness</source>
   <translation>asimetrija</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Are their tails unlike a normal distribution's?</source>
   <translation>Da li im se repovi razlikuju od normalne raspodele?</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>excess kurtosis</source>
   <translation>eksces</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Does the error follow the height?</source>
   <translation>Da li greška prati visinu?</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Does its spread follow the height?</source>
   <translation>Da li njeno rasipanje prati visinu?</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Does the error follow the slope?</source>
   <translation>Da li greška prati nagib?</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Does its spread follow the slope?</source>
   <translation>Da li njeno rasipanje prati nagib?</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Does the error follow the roughness?</source>
   <translation>Da li greška prati hrapavost?</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Does its spread follow the roughness?</source>
   <translation>Da li njeno rasipanje prati hrapavost?</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>“Yes” means p &lt; {threshold:.3g}.</source>
   <translation>„Da“ znači p &lt; {threshold:.3g}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Question</source>
   <translation>Pitanje</translation>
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
   <translation>Histogram i Q–Q dijagram. Normalno raspodeljene greške prate krive i pravu liniju.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_figures.py" />
   <source>Gross errors are not drawn.</source>
   <translation>Grube greške nisu nacrtane.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_figures.py" />
   <source>The DTM is too high at red points and too low at blue ones.</source>
   <translation>DMT je previsok u crvenim tačkama, a prenizak u plavim.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_figures.py" />
   <source>Blunders are ringed.</source>
   <translation>Grube greške su zaokružene.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_figures.py" />
   <source>Left: the variogram of the residuals, which rises with distance as far as errors are alike. Right: their spread by slope. Dots are measured; lines are the model.</source>
   <translation>Levo: variogram reziduala, koji raste sa rastojanjem dokle god su greške slične. Desno: njihovo rasipanje po nagibu. Tačke su izmerene; linije su model.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_figures.py" />
   <source>Mean and sd</source>
   <translation>Sredina i sd</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_figures.py" />
   <source>Median and NMAD</source>
   <translation>Medijana i NMAD</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_figures.py" />
   <source>Distance (m)</source>
   <translation>Rastojanje (m)</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_figures.py" />
   <source>Semivariance ({unit}²)</source>
   <translation>Semivarijansa ({unit}²)</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_figures.py" />
   <source>Slope (°)</source>
   <translation>Nagib (°)</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>ASPRS, edition 2</source>
   <translation>ASPRS, 2. izdanje</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>Italian levels</source>
   <translation>Italijanski nivoi</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>Blunders are included. Only numerical criteria are checked, as secondary sources give them; this is not a certificate.</source>
   <translation>Grube greške su uključene. Proveravaju se samo brojčani kriterijumi, kako ih daju sekundarni izvori; ovo nije sertifikat.</translation>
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
   <translation>Najmanji broj tačaka po standardu je {least}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>Vertical accuracy at 95 % (1.96 × RMSE): {accuracy}. It assumes normal errors with no bias.</source>
   <translation>Visinska tačnost pri 95 % (1.96 × RMSE): {accuracy}. Pretpostavlja normalne greške bez sistematske greške.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>Does not meet the numerical criteria for a target of {target}.</source>
   <translation>Ne ispunjava brojčane kriterijume za cilj od {target}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>Meets the numerical criteria for a target of {target}.</source>
   <translation>Ispunjava brojčane kriterijume za cilj od {target}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>The RMSE is above the target.</source>
   <translation>RMSE je iznad cilja.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>The mean error is not under a quarter of the target.</source>
   <translation>Srednja greška nije ispod četvrtine cilja.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>The survey is not twice as accurate as the target.</source>
   <translation>Merenje nije dvaput tačnije od cilja.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>Points not marked as vegetated: RMSE {rmse}, mean {mean} (n = {count}).</source>
   <translation>Tačke koje nisu označene kao pod vegetacijom: RMSE {rmse}, sredina {mean} (n = {count}).</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>Vegetated points, reported only: RMSE {rmse}, mean {mean} (n = {count}).</source>
   <translation>Tačke pod vegetacijom, samo informativno: RMSE {rmse}, sredina {mean} (n = {count}).</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>The RMSE includes the survey's own error.</source>
   <translation>RMSE uključuje grešku samog merenja.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>The survey is taken to be free of error, as CHECK_SIGMA is not given.</source>
   <translation>Merenje se smatra bez greške, jer CHECK_SIGMA nije zadata.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>Give a target RMSE for a pass or fail.</source>
   <translation>Zadajte ciljni RMSE da biste saznali da li DMT zadovoljava.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>Meets the numerical criteria of level 1, with the desired RMSE of 7 m or less.</source>
   <translation>Ispunjava brojčane kriterijume nivoa 1, sa poželjnim RMSE-om do 7 m.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>Meets the numerical criteria of level 1 (RMSE 15 m), but not the desired 7 m.</source>
   <translation>Ispunjava brojčane kriterijume nivoa 1 (RMSE 15 m), ali ne i poželjnih 7 m.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>Does not meet level 1 (RMSE 15 m).</source>
   <translation>Ne ispunjava nivo 1 (RMSE 15 m).</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>Level 2 needs a source contour interval of at least {second}, and level 3 of at least {third}.</source>
   <translation>Nivo 2 traži ekvidistanciju izvora od najmanje {second}, a nivo 3 od najmanje {third}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>Does not meet level {level} (σ {sigma} m, bias {bias} m, cells of {cell} m).</source>
   <translation>Ne ispunjava nivo {level} (σ {sigma} m, sistematska greška {bias} m, ćelije od {cell} m).</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>Meets the numerical criteria of level {level} (σ {sigma} m, bias {bias} m, cells of {cell} m).</source>
   <translation>Ispunjava brojčane kriterijume nivoa {level} (σ {sigma} m, sistematska greška {bias} m, ćelije od {cell} m).</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>The heights would meet level {level}, which needs cells of {cell} m.</source>
   <translation>Visine bi ispunile nivo {level}, koji traži ćelije od {cell} m.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>At {count} check points the DTM has an RMSE of {rmse}, and 95 % of its errors are within {q95}.</source>
   <translation>U kontrolnim tačkama (n = {count}) DMT ima RMSE od {rmse}, a 95 % njegovih grešaka je unutar {q95}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>Some points are far off; without the blunders the RMSE is {rmse}.</source>
   <translation>Neke tačke mnogo odstupaju; bez grubih grešaka RMSE je {rmse}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>The DTM lies {distance} out of place: moving it back would cut the standard deviation of its errors from {before} to {after}.</source>
   <translation>DMT je pomeren za {distance}: vraćanje na mesto smanjilo bi standardnu devijaciju njegovih grešaka sa {before} na {after}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>Correct the shift first, as it distorts this finding.</source>
   <translation>Prvo ispravite pomak, jer iskrivljuje ovaj nalaz.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>These points cannot show a shift: it takes a dozen or more, on slopes that face different ways.</source>
   <translation>Ove tačke ne mogu da pokažu pomak: treba ih bar desetak, na padinama okrenutim na razne strane.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>Estimated shift: {east} ± {east_margin} m east, {north} ± {north_margin} m north.</source>
   <translation>Ocenjeni pomak: {east} ± {east_margin} m ka istoku, {north} ± {north_margin} m ka severu.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>This could be chance, so leave the DTM where it is.</source>
   <translation>To može biti slučajnost, pa ostavite DMT gde jeste.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>It is real, but too small to matter to the heights.</source>
   <translation>Stvaran je, ali premali da bi uticao na visine.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>What to do: check the CRS and datum of both the DTM and the check heights. If they are right, move the DTM {across} and {along}, then assess it again. Until then it is too high on one side of each hill and too low on the other, and every figure in this report includes that.</source>
   <translation>Šta uraditi: proverite CRS i datum i DMT-a i kontrolnih visina. Ako su ispravni, pomerite DMT {across} i {along}, pa ga ponovo ocenite. Do tada je previsok na jednoj strani svakog brda, a prenizak na drugoj, i to je sadržano u svakom broju ovog izveštaja.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>These points cannot show whether the errors are correlated, so the model takes them as uncorrelated.</source>
   <translation>Ove tačke ne mogu da pokažu da li su greške korelisane, pa ih model smatra nekorelisanim.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>Whole regions differ in their mean error, but no correlation length is found, so the model has none.</source>
   <translation>Čitave oblasti se razlikuju po srednjoj grešci, ali dužina korelacije nije nađena, pa je model nema.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>No correlation between the errors is found, so the model has none.</source>
   <translation>Korelacija između grešaka nije nađena, pa je model nema.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>The points are too far apart to show one that ends within about {distance}. To measure it, add close pairs with “Control network design”.</source>
   <translation>Tačke su previše razmaknute da bi pokazale korelaciju koja prestaje unutar oko {distance}. Da biste je izmerili, dodajte bliske parove algoritmom „Projektovanje kontrolne mreže“.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>The correlation length, {length}, is only a rough figure: these points do not fix it well.</source>
   <translation>Dužina korelacije, {length}, samo je gruba vrednost: ove tačke je ne određuju dobro.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>The correlation length is {length} ({low} to {high}).</source>
   <translation>Dužina korelacije je {length} (od {low} do {high}).</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>Errors are alike up to about {distance} apart.</source>
   <translation>Greške su slične do rastojanja od oko {distance}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>For the mean error, the points are therefore worth {count} independent ones.</source>
   <translation>Za srednju grešku ove tačke zato vrede kao ovoliko nezavisnih: {count}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>On average it is {bias} too high.</source>
   <translation>U proseku je previsok za {bias}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>On average it is {bias} too low.</source>
   <translation>U proseku je prenizak za {bias}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>Its bias of {bias} could be chance.</source>
   <translation>Njegova sistematska greška od {bias} može biti slučajnost.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>Here it is {bias} too high on average; with errors this correlated, that may not hold elsewhere.</source>
   <translation>Ovde je u proseku previsok za {bias}; uz ovoliko korelisane greške to drugde ne mora da važi.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>Here it is {bias} too low on average; with errors this correlated, that may not hold elsewhere.</source>
   <translation>Ovde je u proseku prenizak za {bias}; uz ovoliko korelisane greške to drugde ne mora da važi.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>All points are in vegetation, where the target does not apply.</source>
   <translation>Sve tačke su pod vegetacijom, gde cilj ne važi.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>On open ground, with the survey's own error, the RMSE is {rmse}: it meets the target of {target}.</source>
   <translation>Na otvorenom terenu, sa greškom samog merenja, RMSE je {rmse}: ispunjava cilj od {target}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>On open ground, with the survey's own error, the RMSE is {rmse}: it misses the target of {target}.</source>
   <translation>Na otvorenom terenu, sa greškom samog merenja, RMSE je {rmse}: ne ispunjava cilj od {target}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>It meets the target RMSE of {target}.</source>
   <translation>Ispunjava ciljni RMSE od {target}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>It misses the target RMSE of {target}.</source>
   <translation>Ne ispunjava ciljni RMSE od {target}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>The margin is small enough for another survey to decide otherwise.</source>
   <translation>Razlika je toliko mala da bi drugo merenje moglo odlučiti drugačije.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>Other ASPRS criteria are not met; see “Standards”.</source>
   <translation>Drugi kriterijumi ASPRS nisu ispunjeni; videti „Standardi“.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>To move it in QGIS, run GDAL's “Translate” on it with these additional parameters: {options}</source>
   <translation>Da biste ga pomerili u QGIS-u, pokrenite na njemu GDAL-ov „Translate“ sa ovim dodatnim parametrima: {options}</translation>
  </message>
  <message>
   <location filename="../reports/aspect.py" />
   <source>The aspect of this DTM is uncertain by {spread}° on average. In {share} of the cells the deviation is under 22.5°, enough to name one of eight compass directions.</source>
   <translation>Nesigurnost aspekta ovog DMT-a je u proseku {spread}°. U {share} ćelija devijacija je ispod 22.5°, što je dovoljno da se odredi jedna od osam strana sveta.</translation>
  </message>
  <message>
   <location filename="../reports/aspect.py" />
   <source>About {share} of the area faces the sector; for {doubt} of the cells the DTM cannot tell.</source>
   <translation>Oko {share} površine okrenuto je ka sektoru; za {doubt} ćelija to se iz DMT-a ne može reći.</translation>
  </message>
  <message>
   <location filename="../reports/comparison.py" />
   <source>The surfaces</source>
   <translation>Površi</translation>
  </message>
  <message>
   <location filename="../reports/comparison.py" />
   <source>The errors of the best method</source>
   <translation>Greške najbolje metode</translation>
  </message>
  <message>
   <location filename="../reports/comparison.py" />
   <source>Each method was fitted to {count:,} points and predicted {checks:,} check points.</source>
   <translation>Svaka metoda je prilagođena tačkama (n = {count:,}) i predvidela je kontrolne tačke (n = {checks:,}).</translation>
  </message>
  <message>
   <location filename="../reports/comparison.py" />
   <source>The {count:,} points were split at random into {folds} folds. Each fold was predicted by a fit to the others.</source>
   <translation>Tačke (n = {count:,}) slučajno su podeljene na podskupove (k = {folds}). Svaki podskup je predviđen iz ostalih.</translation>
  </message>
  <message>
   <location filename="../reports/comparison.py" />
   <source>Each of the {count:,} points was predicted by a fit to all the others.</source>
   <translation>Svaka tačka (n = {count:,}) predviđena je iz svih ostalih.</translation>
  </message>
  <message>
   <location filename="../reports/comparison.py" />
   <source>The {count:,} points were split into {folds} folds of spatial blocks. Each fold was predicted by a fit to the others, across the gaps.</source>
   <translation>Tačke (n = {count:,}) podeljene su na podskupove prostornih blokova (k = {folds}). Svaki podskup je predviđen iz ostalih, preko praznina.</translation>
  </message>
  <message>
   <location filename="../reports/comparison.py" />
   <source>Shorter is better. Blue: the best method, and those that do not really differ from it.</source>
   <translation>Kraće je bolje. Plavo: najbolja metoda i one koje se od nje zapravo ne razlikuju.</translation>
  </message>
  <message>
   <location filename="../reports/comparison.py" />
   <source>Mean error</source>
   <translation>Srednja greška</translation>
  </message>
  <message>
   <location filename="../reports/comparison.py" />
   <source>Mean absolute error</source>
   <translation>Srednja apsolutna greška</translation>
  </message>
  <message>
   <location filename="../reports/comparison.py" />
   <source>Standardised RMSE</source>
   <translation>Standardizovani RMSE</translation>
  </message>
  <message>
   <location filename="../reports/comparison.py" />
   <source>Time (s)</source>
   <translation>Vreme (s)</translation>
  </message>
  <message>
   <location filename="../reports/comparison.py" />
   <source>Error is predicted − measured. In bold: an RMSE within 1 % of the best, or within 25 % if the gap may be chance (p ≥ 0.05). Kriging's standardised RMSE is near 1 if its own sd can be trusted. The time is that of the whole test.</source>
   <translation>Greška je predviđeno − izmereno. Podebljano: RMSE unutar 1 % od najboljeg, ili unutar 25 % ako razlika može biti slučajna (p ≥ 0.05). Standardizovani RMSE kriginga je blizu 1 ako se njegovoj sd može verovati. Vreme se odnosi na ceo test.</translation>
  </message>
  <message>
   <location filename="../reports/comparison.py" />
   <source>RMSE {rmse}, {seconds} s</source>
   <translation>RMSE {rmse}, {seconds} s</translation>
  </message>
  <message>
   <location filename="../reports/comparison.py" />
   <source>Each method on all the points, best first, with its time to make these {columns} × {rows} cells. Look for facets, steps and bull's-eyes. Each relief is scaled on its own.</source>
   <translation>Svaka metoda na svim tačkama, najbolja prva, sa vremenom za izradu ovih {columns} × {rows} ćelija. Tražite fasete, stepenice i koncentrične krugove. Svaki reljef ima svoju skalu.</translation>
  </message>
  <message>
   <location filename="../reports/comparison.py" />
   <source>Measured</source>
   <translation>Izmereno</translation>
  </message>
  <message>
   <location filename="../reports/comparison.py" />
   <source>Predicted</source>
   <translation>Predviđeno</translation>
  </message>
  <message>
   <location filename="../reports/comparison.py" />
   <source>Predicted − measured</source>
   <translation>Predviđeno − izmereno</translation>
  </message>
  <message>
   <location filename="../reports/comparison.py" />
   <source>“{method}” at the points that were held out.</source>
   <translation>„{method}“ u izdvojenim tačkama.</translation>
  </message>
  <message>
   <location filename="../reports/curvature.py" />
   <source>{curvature} is uncertain by {spread} {unit} on average, against a typical size of {size} {unit}. The DTM can tell convex from concave in {share} of the cells.</source>
   <translation>{curvature} ima nesigurnost od {spread} {unit} u proseku, prema tipičnoj veličini od {size} {unit}. DMT razlikuje konveksno od konkavnog u {share} ćelija.</translation>
  </message>
  <message>
   <location filename="../reports/curvature.py" />
   <source>Share of cells</source>
   <translation>Udeo ćelija</translation>
  </message>
  <message>
   <location filename="../reports/curvature.py" />
   <source>Mean probability</source>
   <translation>Srednja verovatnoća</translation>
  </message>
  <message>
   <location filename="../reports/curvature.py" />
   <source>The landform that most of the simulated terrains have.</source>
   <translation>Oblik reljefa koji ima najviše simuliranih terena.</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>So the DTM comes back nearly unchanged: the filter moved heights by {change} {unit} (RMS).</source>
   <translation>Zato se DMT vraća gotovo nepromenjen: filter je pomerio visine za {change} {unit} (RMS).</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>Noise of {change} {unit} (RMS) was removed, and σ fell from {before} to {after} {unit}.</source>
   <translation>Uklonjen je šum od {change} {unit} (RMS), a σ je pala sa {before} na {after} {unit}.</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>Remaining error: {model}.</source>
   <translation>Preostala greška: {model}.</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>The error can be propagated on the DTM as it is.</source>
   <translation>Greška se može prenositi na DMT-u takvom kakav je.</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>Give the denoised DTM and the remaining error model file to any algorithm that propagates error. Add the sd map as its raster of σ to follow the terrain more closely. Slopes and viewsheds gain far more than σ suggests, because the short waves that disturb them are the ones removed.</source>
   <translation>DMT bez šuma i datoteku modela preostale greške zadajte bilo kom algoritmu koji prenosi grešku. Dodajte kartu sd kao raster σ da bi se teren bolje pratio. Nagibi i dogledanje dobijaju mnogo više nego što σ pokazuje, jer se uklanjaju upravo kratki talasi koji ih remete.</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>What changed</source>
   <translation>Šta se promenilo</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>Noise or missing detail?</source>
   <translation>Šum ili nedostatak detalja?</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>The error that remains</source>
   <translation>Preostala greška</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>Before</source>
   <translation>Pre</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>After</source>
   <translation>Posle</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>Faint traces of ridges and streams in the removed noise are normal. If they dominate, lower the noise share.</source>
   <translation>Slabi tragovi grebena i potoka u uklonjenom šumu su uobičajeni. Ako preovlađuju, smanjite udeo šuma.</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>DTM, typical ground</source>
   <translation>DMT, tipičan teren</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>DTM, smoothest ground</source>
   <translation>DMT, najglađi teren</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>Wavelength (m)</source>
   <translation>Talasna dužina (m)</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>Amplitude (height units)</source>
   <translation>Amplituda (jedinice visine)</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>Noise is a floor: a DTM that contains its error cannot fall below the dashed line. Far above the line, the terrain dominates and is kept.</source>
   <translation>Šum je donja granica: DMT koji sadrži svoju grešku ne može pasti ispod isprekidane linije. Daleko iznad linije preovlađuje teren i on se čuva.</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>Share of the error</source>
   <translation>Udeo greške</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>Power of the smoothest ground ÷ error</source>
   <translation>Snaga najglađeg terena ÷ greška</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>Error removed</source>
   <translation>Uklonjena greška</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>Longer waves are left as they are.</source>
   <translation>Duži talasi ostaju kakvi jesu.</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>At {count:,} survey points, the residuals rise by {slope} ± {error} for each unit of suspected noise: 1 means noise and 0 missing detail. That allows a noise share from {least:.2f} to {most:.2f}.</source>
   <translation>U merenim tačkama (n = {count:,}) reziduali rastu za {slope} ± {error} po jedinici pretpostavljenog šuma: 1 znači šum, a 0 nedostatak detalja. To dopušta udeo šuma od {least:.2f} do {most:.2f}.</translation>
  </message>
  <message>
   <location filename="../reports/derivatives.py" />
   <source>Maps, plots and shares of cells use one cell in {count}; means and areas use all.</source>
   <translation>Karte, grafici i udeli ćelija koriste jednu od {count} ćelija; sredine i površine koriste sve.</translation>
  </message>
  <message>
   <location filename="../reports/derivatives.py" />
   <source>Where it is uncertain</source>
   <translation>Gde je nesigurno</translation>
  </message>
  <message>
   <location filename="../reports/derivatives.py" />
   <source>Almost surely (0.95 or more)</source>
   <translation>Gotovo sigurno (0.95 ili više)</translation>
  </message>
  <message>
   <location filename="../reports/derivatives.py" />
   <source>In doubt</source>
   <translation>Neizvesno</translation>
  </message>
  <message>
   <location filename="../reports/derivatives.py" />
   <source>Almost surely not (0.05 or less)</source>
   <translation>Gotovo sigurno ne (0.05 ili manje)</translation>
  </message>
  <message>
   <location filename="../reports/derivatives.py" />
   <source>Expected area: {likely} of {whole}.</source>
   <translation>Očekivana površina: {likely} od {whole}.</translation>
  </message>
  <message>
   <location filename="../reports/derivatives.py" />
   <source>Probability</source>
   <translation>Verovatnoća</translation>
  </message>
  <message>
   <location filename="../reports/derivatives.py" />
   <source>Verdict</source>
   <translation>Ocena</translation>
  </message>
  <message>
   <location filename="../reports/derivatives.py" />
   <source>The first-order formula of the textbooks is more than 10 % off the exact spread in {share} of the cells. It fails where the gradient is not large against its own error.</source>
   <translation>Udžbenička formula prvog reda odstupa više od 10 % od egzaktnog rasipanja u {share} ćelija. Ne važi tamo gde gradijent nije velik u odnosu na svoju grešku.</translation>
  </message>
  <message>
   <location filename="../reports/derivatives.py" />
   <source>Red: the first order overstates the uncertainty. Blue: it understates it.</source>
   <translation>Crveno: prvi red preuveličava nesigurnost. Plavo: potcenjuje je.</translation>
  </message>
  <message>
   <location filename="../reports/derivatives.py" />
   <source>First order against exact (%)</source>
   <translation>Prvi red prema egzaktnom (%)</translation>
  </message>
  <message>
   <location filename="../reports/derivatives.py" />
   <source>Where first order and exact disagree</source>
   <translation>Gde se prvi red i egzaktno rešenje ne slažu</translation>
  </message>
  <message>
   <location filename="../reports/fractal.py" />
   <source>The fractal dimension is {dimension:.2f} at scales from {smallest} to {largest} m.</source>
   <translation>Fraktalna dimenzija je {dimension:.2f} pri razmerama od {smallest} do {largest} m.</translation>
  </message>
  <message>
   <location filename="../reports/fractal.py" />
   <source>A smooth surface has 2, and pure noise 3.</source>
   <translation>Glatka površ ima 2, a čist šum 3.</translation>
  </message>
  <message>
   <location filename="../reports/fractal.py" />
   <source>Semivariance</source>
   <translation>Semivarijansa</translation>
  </message>
  <message>
   <location filename="../reports/fractal.py" />
   <source>The dimension is 3 minus half the slope of the line.</source>
   <translation>Dimenzija je 3 minus polovina nagiba prave.</translation>
  </message>
  <message>
   <location filename="../reports/fractal.py" />
   <source>A smooth line has 1, and one that fills the plane 2.</source>
   <translation>Glatka linija ima 1, a ona koja ispunjava ravan 2.</translation>
  </message>
  <message>
   <location filename="../reports/fractal.py" />
   <source>Box size (m)</source>
   <translation>Veličina kvadrata (m)</translation>
  </message>
  <message>
   <location filename="../reports/fractal.py" />
   <source>Boxes</source>
   <translation>Kvadrati</translation>
  </message>
  <message>
   <location filename="../reports/fractal.py" />
   <source>The dimension is minus the slope of the line.</source>
   <translation>Dimenzija je nagib prave sa suprotnim znakom.</translation>
  </message>
  <message>
   <location filename="../reports/fractal.py" />
   <source>The dimension is {shorter:.2f} over the shorter half of the scales and {longer:.2f} over the longer.</source>
   <translation>Dimenzija je {shorter:.2f} u kraćoj polovini razmera, a {longer:.2f} u dužoj.</translation>
  </message>
  <message>
   <location filename="../reports/fractal.py" />
   <source>So one dimension does not fit all scales: always quote it with its range.</source>
   <translation>Jedna dimenzija zato ne odgovara svim razmerama: uvek je navodite sa opsegom.</translation>
  </message>
  <message>
   <location filename="../reports/fractal.py" />
   <source>The fit</source>
   <translation>Prilagođena prava</translation>
  </message>
  <message>
   <location filename="../reports/frame.py" />
   <source>Input</source>
   <translation>Ulaz</translation>
  </message>
  <message>
   <location filename="../reports/frame.py" />
   <source>Parameter</source>
   <translation>Parametar</translation>
  </message>
  <message>
   <location filename="../reports/frame.py" />
   <source>Value</source>
   <translation>Vrednost</translation>
  </message>
  <message>
   <location filename="../reports/frame.py" />
   <source>How to reproduce this</source>
   <translation>Kako ovo ponoviti</translation>
  </message>
  <message>
   <location filename="../reports/frame.py" />
   <source>{distance} west</source>
   <translation>{distance} ka zapadu</translation>
  </message>
  <message>
   <location filename="../reports/frame.py" />
   <source>{distance} east</source>
   <translation>{distance} ka istoku</translation>
  </message>
  <message>
   <location filename="../reports/frame.py" />
   <source>{distance} south</source>
   <translation>{distance} ka jugu</translation>
  </message>
  <message>
   <location filename="../reports/frame.py" />
   <source>{distance} north</source>
   <translation>{distance} ka severu</translation>
  </message>
  <message>
   <location filename="../reports/kriging.py" />
   <source>Variogram: {model}.</source>
   <translation>Variogram: {model}.</translation>
  </message>
  <message>
   <location filename="../reports/kriging.py" />
   <source>Kriging of “{field}”</source>
   <translation>Kriging polja „{field}“</translation>
  </message>
  <message>
   <location filename="../reports/kriging.py" />
   <source>No point has another within the search radius, so the result could not be checked.</source>
   <translation>Nijedna tačka nema drugu unutar poluprečnika pretrage, pa rezultat nije mogao da se proveri.</translation>
  </message>
  <message>
   <location filename="../reports/kriging.py" />
   <source>All points have the same value, so the variogram is 0 and the surface is level.</source>
   <translation>Sve tačke imaju istu vrednost, pa je variogram 0, a površ ravna.</translation>
  </message>
  <message>
   <location filename="../reports/kriging.py" />
   <source>Estimated from the other points, a point is missed by {rmse} (RMSE); kriging explains {share} of the variance. The errors are {ratio} times the size that the kriging sd expects.</source>
   <translation>Kada se ocenjuje iz ostalih, tačka se promašuje za {rmse} (RMSE); kriging objašnjava {share} varijanse. Greške iznose {ratio} puta onoliko koliko očekuje sd kriginga.</translation>
  </message>
  <message>
   <location filename="../reports/kriging.py" />
   <source>The estimates, and the standard deviation of their error.</source>
   <translation>Ocene i standardna devijacija njihove greške.</translation>
  </message>
  <message>
   <location filename="../reports/kriging.py" />
   <source>Observed</source>
   <translation>Opaženo</translation>
  </message>
  <message>
   <location filename="../reports/kriging.py" />
   <source>Error ÷ kriging sd</source>
   <translation>Greška ÷ sd kriginga</translation>
  </message>
  <message>
   <location filename="../reports/kriging.py" />
   <source>Each point estimated from the others. If the sd is right, the bars follow the curve.</source>
   <translation>Svaka tačka ocenjena iz ostalih. Ako je sd ispravna, stubići prate krivu.</translation>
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
   <translation>Unutar ±1.645 sd</translation>
  </message>
  <message>
   <location filename="../reports/kriging.py" />
   <source>The last two rows are of the logarithms.</source>
   <translation>Poslednja dva reda odnose se na logaritme.</translation>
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
   <translation>Variogram vrednosti, bez eventualnog drifta, sa modelom kao linijom.</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Where to measure</source>
   <translation>Gde meriti</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>How many points</source>
   <translation>Koliko tačaka</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>How accurately</source>
   <translation>Koliko tačno</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>The existing points are enough: no new ones are needed.</source>
   <translation>Postojeće tačke su dovoljne: nove nisu potrebne.</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Measure {count} new points, each with a σ of at most {limit}.</source>
   <translation>Broj novih tačaka koje treba izmeriti: {count}, svaku sa σ od najviše {limit}.</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>They are placed to improve the DTM, not to check it.</source>
   <translation>Postavljene su za poboljšanje DMT-a, a ne za njegovu kontrolu.</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>The survey will give the DTM's mean error to ±{mean} at {confidence} confidence, and its σ with a standard error of {sigma}.</source>
   <translation>Merenje će dati srednju grešku DMT-a na ±{mean} uz nivo poverenja {confidence}, a njegovu σ sa standardnom greškom od {sigma}.</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>That falls short of the wanted reliability.</source>
   <translation>To je ispod željene pouzdanosti.</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Area</source>
   <translation>Površina</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Layout: {layout}. Usable ground: {area}.</source>
   <translation>Raspored: {layout}. Upotrebljiv teren: {area}.</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Stratum</source>
   <translation>Stratum</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Share of the area</source>
   <translation>Udeo površine</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Share of the points</source>
   <translation>Udeo tačaka</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Small strata get more than their share, so that each can be judged. Overall statistics lean towards them: give “stratum” as the group field of the assessment, and read them group by group.</source>
   <translation>Mali stratumi dobijaju više od svog udela, da bi se svaki mogao oceniti. Ukupna statistika naginje ka njima: u oceni tačnosti zadajte „stratum“ kao polje grupe i čitajte je po grupama.</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Share of the points in the emptiest quadrant</source>
   <translation>Udeo tačaka u najpraznijem kvadrantu</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Median distance to the nearest point (m)</source>
   <translation>Medijana rastojanja do najbliže tačke (m)</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Close pairs</source>
   <translation>Bliski parovi</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Distance within a pair (m)</source>
   <translation>Rastojanje unutar para (m)</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>The FGDC's guide is for rectangular areas, and its spacing leaves room for only about 30 points.</source>
   <translation>Smernica FGDC je za pravougaona područja, a njen razmak ostavlja mesta za samo oko 30 tačaka.</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>This plan</source>
   <translation>Ovaj plan</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>FGDC guide</source>
   <translation>Smernica FGDC</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Wanted reliability (% of σ)</source>
   <translation>Željena pouzdanost (% od σ)</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Points needed if errors are independent</source>
   <translation>Potrebno tačaka ako su greške nezavisne</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>out of reach</source>
   <translation>nedostižno</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Points needed with correlated errors</source>
   <translation>Potrebno tačaka uz korelisane greške</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Points in the network</source>
   <translation>Tačaka u mreži</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Worth as many independent points as</source>
   <translation>Vrede kao ovoliko nezavisnih tačaka</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Worth of a survey of every spot</source>
   <translation>Koliko bi vredelo merenje svakog mesta</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Achieved reliability (% of σ)</source>
   <translation>Postignuta pouzdanost (% od σ)</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>The reliability of the mean is half the width of its confidence interval; that of σ is its standard error. Smaller is better.</source>
   <translation>Pouzdanost sredine je polovina širine njenog intervala poverenja; pouzdanost σ je njena standardna greška. Manje je bolje.</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Nearby points share their error, so each adds less than an independent one would. These figures are for the process that made the DTM, of which this area is one sample.</source>
   <translation>Bliske tačke dele grešku, pa svaka doprinosi manje nego nezavisna. Ovi brojevi važe za postupak kojim je DMT izrađen, a ovo područje je jedan njegov uzorak.</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Errors are taken to be independent. If they stay alike over more than the spacing of the points, the survey is less reliable than this: enter a correlation length to see by how much.</source>
   <translation>Greške se smatraju nezavisnim. Ako ostaju slične na rastojanju većem od razmaka tačaka, merenje je manje pouzdano od ovoga: unesite dužinu korelacije da vidite za koliko.</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Independent errors</source>
   <translation>Nezavisne greške</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Correlated, simple random</source>
   <translation>Korelisane, prost slučajni</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Wanted</source>
   <translation>Željeno</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>What more or fewer points would give.</source>
   <translation>Šta bi dalo više ili manje tačaka.</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>A survey with a σ of up to {limit} costs these points no reliability.</source>
   <translation>Merenje sa σ do {limit} ne umanjuje pouzdanost ovih tačaka.</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Yours, with {sigma}, allows a reliability of σ of {floor} at best.</source>
   <translation>Vaše, sa {sigma}, dopušta pouzdanost σ od najviše {floor}.</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>One with {sigma}, a third of the DTM's, would allow only {floor}.</source>
   <translation>Merenje sa {sigma}, trećinom σ DMT-a, dopustilo bi samo {floor}.</translation>
  </message>
  <message>
   <location filename="../reports/propagation.py" />
   <source>Runs: {runs:,}. An sd is then known to about ±{share}, and a probability to ±{error:.3f} or better (one standard error).</source>
   <translation>Realizacija: {runs:,}. Sd je tada poznata na oko ±{share}, a verovatnoća na ±{error:.3f} ili bolje (jedna standardna greška).</translation>
  </message>
  <message>
   <location filename="../reports/propagation.py" />
   <source>Mean over all cells</source>
   <translation>Sredina svih ćelija</translation>
  </message>
  <message>
   <location filename="../reports/propagation.py" />
   <source>Were there enough runs?</source>
   <translation>Da li je bilo dovoljno realizacija?</translation>
  </message>
  <message>
   <location filename="../reports/propagation.py" />
   <source>Maps</source>
   <translation>Karte</translation>
  </message>
  <message>
   <location filename="../reports/propagation.py" />
   <source>Uncertainty of “{name}”</source>
   <translation>Nesigurnost rezultata „{name}“</translation>
  </message>
  <message>
   <location filename="../reports/propagation.py" />
   <source>The DTM's error makes “{name}” uncertain by {sd} in the average cell (one standard deviation).</source>
   <translation>Zbog greške DMT-a „{name}“ ima nesigurnost od {sd} u prosečnoj ćeliji (jedna standardna devijacija).</translation>
  </message>
  <message>
   <location filename="../reports/propagation.py" />
   <source>“{name}” is {mean} ± {sd}, and with {confidence} probability between {lower} and {upper}.</source>
   <translation>„{name}“ iznosi {mean} ± {sd}, a sa verovatnoćom {confidence} je između {lower} i {upper}.</translation>
  </message>
  <message>
   <location filename="../reports/propagation.py" />
   <source>The probability that it is above {threshold:.10g} is {probability:.2f}.</source>
   <translation>Verovatnoća da je iznad {threshold:.10g} je {probability:.2f}.</translation>
  </message>
  <message>
   <location filename="../reports/propagation.py" />
   <source>How much each cell varies between runs.</source>
   <translation>Koliko se svaka ćelija menja između realizacija.</translation>
  </message>
  <message>
   <location filename="../reports/propagation.py" />
   <source>The probability that the result is above {threshold:.10g}.</source>
   <translation>Verovatnoća da je rezultat iznad {threshold:.10g}.</translation>
  </message>
  <message>
   <location filename="../reports/propagation.py" />
   <source>On the DTM as it is</source>
   <translation>Na DMT-u takvom kakav je</translation>
  </message>
  <message>
   <location filename="../reports/propagation.py" />
   <source>Mean of the runs</source>
   <translation>Sredina realizacija</translation>
  </message>
  <message>
   <location filename="../reports/propagation.py" />
   <source>The result on the DTM as it is lies outside most of the runs. The error does not only spread this result but shifts it, through a bias or because the possible terrains are rougher than the DTM.</source>
   <translation>Rezultat na neizmenjenom DMT-u leži izvan većine realizacija. Greška ovaj rezultat ne samo da rasipa nego ga i pomera, zbog sistematske greške ili zato što su mogući tereni hrapaviji od DMT-a.</translation>
  </message>
  <message>
   <location filename="../reports/runs.py" />
   <source>Interval</source>
   <translation>Interval</translation>
  </message>
  <message>
   <location filename="../reports/runs.py" />
   <source>Runs</source>
   <translation>Realizacije</translation>
  </message>
  <message>
   <location filename="../reports/runs.py" />
   <source>The result on each possible terrain.</source>
   <translation>Rezultat na svakom mogućem terenu.</translation>
  </message>
  <message>
   <location filename="../reports/slope.py" />
   <source>The slope of this DTM is uncertain by {spread} on average (one standard deviation).</source>
   <translation>Nesigurnost nagiba ovog DMT-a je u proseku {spread} (jedna standardna devijacija).</translation>
  </message>
  <message>
   <location filename="../reports/slope.py" />
   <source>About {share} of the area is steeper than {limit}; for {doubt} of the cells the DTM cannot tell.</source>
   <translation>Oko {share} površine je strmije od {limit}; za {doubt} ćelija to se iz DMT-a ne može reći.</translation>
  </message>
  <message>
   <location filename="../reports/slope.py" />
   <source>Lines are medians, and bands hold 90 % of the cells. Grey bars show how common each slope is.</source>
   <translation>Linije su medijane, a pojasevi obuhvataju 90 % ćelija. Sivi stubići pokazuju koliko je koji nagib čest.</translation>
  </message>
  <message>
   <location filename="../reports/slope.py" />
   <source>Uncertainty against slope</source>
   <translation>Nesigurnost prema nagibu</translation>
  </message>
  <message>
   <location filename="../reports/smoothing.py" />
   <source>Red ground was lowered and blue ground raised. Ridges and streams that show here have lost relief.</source>
   <translation>Crveni teren je spušten, a plavi podignut. Grebeni i potoci koji se ovde vide izgubili su deo reljefa.</translation>
  </message>
  <message>
   <location filename="../reports/smoothing.py" />
   <source>How often each change occurs.</source>
   <translation>Koliko je koja promena česta.</translation>
  </message>
  <message>
   <location filename="../reports/spacing.py" />
   <source>Margin of the mean</source>
   <translation>Margina sredine</translation>
  </message>
  <message>
   <location filename="../reports/spacing.py" />
   <source>Kriging sd at the worst point</source>
   <translation>Sd kriginga u najlošijoj tački</translation>
  </message>
  <message>
   <location filename="../reports/spacing.py" />
   <source>Points in the area of {area}: {count}.</source>
   <translation>Tačaka na površini od {area}: {count}.</translation>
  </message>
  <message>
   <location filename="../reports/spacing.py" />
   <source>Outside the outermost points the error is larger. Add points along the boundary.</source>
   <translation>Izvan krajnjih tačaka greška je veća. Dodajte tačke duž granice.</translation>
  </message>
  <message>
   <location filename="../reports/spacing.py" />
   <source>A square grid with a spacing of {spacing} m gives the mean of the area to within {target}, with a confidence of {confidence}.</source>
   <translation>Kvadratna mreža sa razmakom od {spacing} m daje sredinu područja unutar {target}, uz nivo poverenja {confidence}.</translation>
  </message>
  <message>
   <location filename="../reports/spacing.py" />
   <source>A square grid with a spacing of {spacing} m keeps the kriging sd between its points within {target}.</source>
   <translation>Kvadratna mreža sa razmakom od {spacing} m drži sd kriginga između svojih tačaka unutar {target}.</translation>
  </message>
  <message>
   <location filename="../reports/spacing.py" />
   <source>Target</source>
   <translation>Cilj</translation>
  </message>
  <message>
   <location filename="../reports/spacing.py" />
   <source>Where the curve is flat, denser points gain little.</source>
   <translation>Gde je kriva ravna, gušće tačke malo donose.</translation>
  </message>
  <message>
   <location filename="../reports/spacing.py" />
   <source>Points, roughly</source>
   <translation>Tačaka, približno</translation>
  </message>
  <message>
   <location filename="../reports/spacing.py" />
   <source>Points per km²</source>
   <translation>Tačaka po km²</translation>
  </message>
  <message>
   <location filename="../reports/spacing.py" />
   <source>The points, in metres east and north of the middle of the area.</source>
   <translation>Tačke, u metrima istočno i severno od sredine područja.</translation>
  </message>
  <message>
   <location filename="../reports/trend.py" />
   <source>Nearby residuals are alike. The F tests assume that they are not, and so favour too high a degree. “Kriging” can map what the trend leaves.</source>
   <translation>Bliski reziduali su slični. F-testovi pretpostavljaju da nisu, pa naginju previsokom stepenu. „Kriging“ može da kartira ono što ostaje posle trenda.</translation>
  </message>
  <message>
   <location filename="../reports/trend.py" />
   <source>Choice of degree</source>
   <translation>Izbor stepena</translation>
  </message>
  <message>
   <location filename="../reports/trend.py" />
   <source>Trend and residuals</source>
   <translation>Trend i reziduali</translation>
  </message>
  <message>
   <location filename="../reports/trend.py" />
   <source>Equation</source>
   <translation>Jednačina</translation>
  </message>
  <message>
   <location filename="../reports/trend.py" />
   <source>“{field}” shows no trend up to degree {degree}, so the surface is its mean.</source>
   <translation>Polje „{field}“ ne pokazuje trend do stepena {degree}, pa je površ njegova sredina.</translation>
  </message>
  <message>
   <location filename="../reports/trend.py" />
   <source>A trend of degree {degree} explains {share} of the variance of “{field}”, and leaves residuals with a standard deviation of {sd}.</source>
   <translation>Trend stepena {degree} objašnjava {share} varijanse polja „{field}“ i ostavlja reziduale sa standardnom devijacijom {sd}.</translation>
  </message>
  <message>
   <location filename="../reports/trend.py" />
   <source>It rises by {rise} per kilometre towards azimuth {azimuth:.0f}°.</source>
   <translation>Raste za {rise} po kilometru ka azimutu {azimuth:.0f}°.</translation>
  </message>
  <message>
   <location filename="../reports/trend.py" />
   <source>Sd of residuals</source>
   <translation>Sd reziduala</translation>
  </message>
  <message>
   <location filename="../reports/trend.py" />
   <source>F of the step</source>
   <translation>F koraka</translation>
  </message>
  <message>
   <location filename="../reports/trend.py" />
   <source>The first F compares a degree with the mean, the second with the degree below. A degree is accepted if it beats the last one accepted with p &lt; {significance:g}. The degree used is in bold.</source>
   <translation>Prvo F poredi stepen sa sredinom, a drugo sa nižim stepenom. Stepen se prihvata ako je bolji od poslednjeg prihvaćenog uz p &lt; {significance:g}. Upotrebljeni stepen je podebljan.</translation>
  </message>
  <message>
   <location filename="../reports/trend.py" />
   <source>Left: the trend, which means little away from the points. Right: what it leaves.</source>
   <translation>Levo: trend, koji malo znači daleko od tačaka. Desno: ono što posle njega ostaje.</translation>
  </message>
  <message>
   <location filename="../reports/trend.py" />
   <source>The trend of “{field}” is the sum of these terms, where u and v are kilometres east and north of x = {x:.10g}, y = {y:.10g}.</source>
   <translation>Trend polja „{field}“ je zbir ovih članova, gde su u i v kilometri istočno i severno od x = {x:.10g}, y = {y:.10g}.</translation>
  </message>
  <message>
   <location filename="../reports/trend.py" />
   <source>Term</source>
   <translation>Član</translation>
  </message>
  <message>
   <location filename="../reports/trend.py" />
   <source>Coefficient</source>
   <translation>Koeficijent</translation>
  </message>
  <message>
   <location filename="../reports/upgrade.py" />
   <source>Cross-validation: each point is predicted by a correction made without it. Of methods that are nearly equal, the simpler is chosen.</source>
   <translation>Unakrsna validacija: svaka tačka se predviđa popravkom napravljenom bez nje. Od gotovo jednakih metoda bira se jednostavnija.</translation>
  </message>
  <message>
   <location filename="../reports/upgrade.py" />
   <source>The check points, which had no part in the correction or in the choice of method.</source>
   <translation>Kontrolne tačke, koje nisu učestvovale ni u popravci ni u izboru metode.</translation>
  </message>
  <message>
   <location filename="../reports/upgrade.py" />
   <source>For slopes or viewsheds, give the upgraded DTM with this error model file (ERROR_MODEL), and the sd map as the raster of σ (SIGMA_RASTER).</source>
   <translation>Za nagibe ili dogledanje zadajte poboljšani DMT sa ovom datotekom modela greške (ERROR_MODEL) i kartom sd kao rasterom σ (SIGMA_RASTER).</translation>
  </message>
  <message>
   <location filename="../reports/upgrade.py" />
   <source>Before and after</source>
   <translation>Pre i posle</translation>
  </message>
  <message>
   <location filename="../reports/upgrade.py" />
   <source>Blunders</source>
   <translation>Grube greške</translation>
  </message>
  <message>
   <location filename="../reports/upgrade.py" />
   <source>Gain</source>
   <translation>Dobitak</translation>
  </message>
  <message>
   <location filename="../reports/upgrade.py" />
   <source>Points within it (%)</source>
   <translation>Tačke unutar nje (%)</translation>
  </message>
  <message>
   <location filename="../reports/upgrade.py" />
   <source>The errors at the same held-out points. The further left a curve lies, the better.</source>
   <translation>Greške u istim izdvojenim tačkama. Što je kriva više levo, to bolje.</translation>
  </message>
  <message>
   <location filename="../reports/upgrade.py" />
   <source>What was added to the DTM, and the same as shaded relief.</source>
   <translation>Šta je dodato DMT-u, i isto to kao senčeni reljef.</translation>
  </message>
  <message>
   <location filename="../reports/upgrade.py" />
   <source>The DTM's features lay {across} and {along} of their true place, and were moved back. Along the edges that this uncovers, the heights are extrapolated and the sd is larger.</source>
   <translation>Oblici DMT-a bili su pomereni {across} i {along} od pravog mesta i vraćeni su. Duž ivica koje se time otkrivaju visine su ekstrapolovane, a sd je veća.</translation>
  </message>
  <message>
   <location filename="../reports/upgrade.py" />
   <source>The error follows</source>
   <translation>Grešku objašnjava</translation>
  </message>
  <message>
   <location filename="../reports/upgrade.py" />
   <source>Sd of its part of the correction ({unit})</source>
   <translation>Sd tog dela popravke ({unit})</translation>
  </message>
  <message>
   <location filename="../reports/upgrade.py" />
   <source>These covariates explain too little, and were left out: {names}.</source>
   <translation>Ovi prediktori premalo objašnjavaju i izostavljeni su: {names}.</translation>
  </message>
  <message>
   <location filename="../reports/upgrade.py" />
   <source>Variogram of the residuals: {model}.</source>
   <translation>Variogram reziduala: {model}.</translation>
  </message>
  <message>
   <location filename="../reports/upgrade.py" />
   <source>The sd of the error that remains. Dots are survey points; rings are blunders.</source>
   <translation>Sd preostale greške. Tačkice su merene tačke; prstenovi su grube greške.</translation>
  </message>
  <message>
   <location filename="../reports/upgrade.py" />
   <source>These points disagree with both the DTM and the other points, and are left out of the correction and of the cross-validation. If they are right after all, the RMSE is {before} {unit} before and {after} {unit} after.</source>
   <translation>Ove tačke se ne slažu ni sa DMT-om ni sa ostalim tačkama i izostavljene su iz popravke i unakrsne validacije. Ako su ipak ispravne, RMSE je {before} {unit} pre i {after} {unit} posle.</translation>
  </message>
  <message>
   <location filename="../reports/upgrade.py" />
   <source>Height</source>
   <translation>Visina</translation>
  </message>
  <message>
   <location filename="../reports/variogram.py" />
   <source>Azimuth (°)</source>
   <translation>Azimut (°)</translation>
  </message>
  <message>
   <location filename="../reports/variogram.py" />
   <source>Pairs</source>
   <translation>Parovi</translation>
  </message>
  <message>
   <location filename="../reports/variogram.py" />
   <source>all</source>
   <translation>svi</translation>
  </message>
  <message>
   <location filename="../reports/variogram.py" />
   <source>Variogram of “{field}”</source>
   <translation>Variogram polja „{field}“</translation>
  </message>
  <message>
   <location filename="../reports/variogram.py" />
   <source>Model</source>
   <translation>Model</translation>
  </message>
  <message>
   <location filename="../reports/variogram.py" />
   <source>Misfit</source>
   <translation>Odstupanje</translation>
  </message>
  <message>
   <location filename="../reports/variogram.py" />
   <source>The misfit is the model's distance from the empirical values. The RMSE comes from kriging points from their 16 nearest neighbours; divided by the kriging sd, it should be near 1.</source>
   <translation>Odstupanje je udaljenost modela od eksperimentalnih vrednosti. RMSE potiče od kriginga tačaka iz njihovih 16 najbližih suseda; podeljen sa sd kriginga, treba da bude blizu 1.</translation>
  </message>
  <message>
   <location filename="../reports/variogram.py" />
   <source>The model was fitted to the points themselves by likelihood, so it need not follow the classes.</source>
   <translation>Model je prilagođen samim tačkama metodom verodostojnosti, pa ne mora da prati klase.</translation>
  </message>
  <message>
   <location filename="../reports/variogram.py" />
   <source>Of the models that predict about as well as the best, the simplest that fits closely was taken.</source>
   <translation>Od modela koji predviđaju približno kao najbolji uzet je najjednostavniji koji se dobro uklapa.</translation>
  </message>
  <message>
   <location filename="../reports/variogram.py" />
   <source>Near points are no more alike than distant ones: the variogram is flat.</source>
   <translation>Bliske tačke nisu sličnije od udaljenih: variogram je ravan.</translation>
  </message>
  <message>
   <location filename="../reports/variogram.py" />
   <source>Differences keep growing with distance, at least to the cutoff of {distance} m.</source>
   <translation>Razlike stalno rastu sa rastojanjem, bar do graničnog rastojanja od {distance} m.</translation>
  </message>
  <message>
   <location filename="../reports/variogram.py" />
   <source>Values are alike up to about {distance} m apart; {share} of their variance is noise or finer detail.</source>
   <translation>Vrednosti su slične do rastojanja od oko {distance} m; {share} njihove varijanse je šum ili sitniji detalji.</translation>
  </message>
  <message>
   <location filename="../reports/variogram.py" />
   <source>Lag east (m)</source>
   <translation>Razmak ka istoku (m)</translation>
  </message>
  <message>
   <location filename="../reports/variogram.py" />
   <source>Lag north (m)</source>
   <translation>Razmak ka severu (m)</translation>
  </message>
  <message>
   <location filename="../reports/variogram.py" />
   <source>Left: all directions together, with the model as a line; larger dots have more pairs. Right: the variogram map. If its light middle is stretched, values stay alike longer in that direction.</source>
   <translation>Levo: svi pravci zajedno, sa modelom kao linijom; veće tačke imaju više parova. Desno: karta variograma. Ako je njena svetla sredina izdužena, vrednosti u tom pravcu duže ostaju slične.</translation>
  </message>
  <message>
   <location filename="../reports/variogram.py" />
   <source>Each direction, clockwise from north, with the model along it.</source>
   <translation>Svaki pravac, od severa u smeru kazaljke na satu, sa modelom duž njega.</translation>
  </message>
  <message>
   <location filename="../reports/viewshed.py" />
   <source>Where it is seen</source>
   <translation>Gde se vidi</translation>
  </message>
  <message>
   <location filename="../reports/viewshed.py" />
   <source>Visible area</source>
   <translation>Vidljiva površina</translation>
  </message>
  <message>
   <location filename="../reports/viewshed.py" />
   <source>With no height error, {area} is visible: {share} of the ground in range.</source>
   <translation>Bez visinske greške vidljivo je {area}: {share} terena u dometu.</translation>
  </message>
  <message>
   <location filename="../reports/viewshed.py" />
   <source>About {mean} is visible, and with {confidence} probability between {lower} and {upper}. Of the ground in range, {seen} is surely seen, {hidden} is surely hidden and {doubt} is in doubt.</source>
   <translation>Vidljivo je oko {mean}, a sa verovatnoćom {confidence} između {lower} i {upper}. Od terena u dometu {seen} se sigurno vidi, {hidden} je sigurno zaklonjeno, a {doubt} je neizvesno.</translation>
  </message>
  <message>
   <location filename="../reports/viewshed.py" />
   <source>The probability of being seen by at least one observer (triangles), over the relief.</source>
   <translation>Verovatnoća da mesto vidi bar jedan posmatrač (trouglovi), preko reljefa.</translation>
  </message>
  <message>
   <location filename="../reports/viewshed.py" />
   <source>Surely seen (probability {high} or more)</source>
   <translation>Sigurno vidljivo (verovatnoća {high} ili više)</translation>
  </message>
  <message>
   <location filename="../reports/viewshed.py" />
   <source>Surely hidden (probability {low} or less)</source>
   <translation>Sigurno zaklonjeno (verovatnoća {low} ili manje)</translation>
  </message>
  <message>
   <location filename="../reports/viewshed.py" />
   <source>All ground in range</source>
   <translation>Sav teren u dometu</translation>
  </message>
  <message>
   <location filename="../reports/viewshed.py" />
   <source>Share</source>
   <translation>Udeo</translation>
  </message>
  <message>
   <location filename="../reports/viewshed.py" />
   <source>Visible area ({unit})</source>
   <translation>Vidljiva površina ({unit})</translation>
  </message>
  <message>
   <location filename="../reports/viewshed.py" />
   <source>Less is seen on average than on the DTM as it is. That is usual: ground that is rougher than the DTM hides more than it reveals, most of all from a low observer.</source>
   <translation>U proseku se vidi manje nego na neizmenjenom DMT-u. To je uobičajeno: teren hrapaviji od DMT-a više zaklanja nego što otkriva, naročito niskom posmatraču.</translation>
  </message>
  <message>
   <location filename="../reports/viewshed.py" />
   <source>Tolerance</source>
   <translation>Tolerancija</translation>
  </message>
  <message>
   <location filename="../reports/viewshed.py" />
   <source>Largest standard error</source>
   <translation>Najveća standardna greška</translation>
  </message>
  <message>
   <location filename="../reports/viewshed.py" />
   <source>Runs: {runs:,}. No probability has a standard error above {error:.3f}.</source>
   <translation>Realizacija: {runs:,}. Nijedna verovatnoća nema standardnu grešku iznad {error:.3f}.</translation>
  </message>
  <message>
   <location filename="../reports/viewshed.py" />
   <source>Left: the mean area as runs are added, with two standard errors. Right: the standard error of the most doubtful cell's probability.</source>
   <translation>Levo: srednja površina kako se dodaju realizacije, sa dve standardne greške. Desno: standardna greška verovatnoće najneizvesnije ćelije.</translation>
  </message>
  <message>
   <location filename="../geodata/assessment.py" />
   <source>on or beside nodata</source>
   <translation>na ćeliji bez podatka ili uz nju</translation>
  </message>
  <message>
   <location filename="../geodata/assessment.py" />
   <source>Accuracy assessment of “{dtm}” against “{points}” (points: {count})</source>
   <translation>Ocena tačnosti „{dtm}“ prema „{points}“ (tačaka: {count})</translation>
  </message>
  <message>
   <location filename="../geodata/assessment.py" />
   <source>The class raster “{name}” has no value at any of the points. Check its extent and CRS.</source>
   <translation>Raster klasa „{name}“ nema vrednost ni u jednoj tački. Proverite njegov obuhvat i CRS.</translation>
  </message>
  <message>
   <location filename="../geodata/assessment.py" />
   <source>The class raster “{name}” holds fractions. Reclassify it into whole numbers first.</source>
   <translation>Raster klasa „{name}“ sadrži razlomljene brojeve. Prvo ga reklasifikujte u cele.</translation>
  </message>
  <message>
   <location filename="../geodata/assessment.py" />
   <source>Points with no class in “{name}”, left out of the breakdown by class only: {count:,}.</source>
   <translation>Tačaka bez klase u „{name}“, izostavljenih samo iz pregleda po klasama: {count:,}.</translation>
  </message>
  <message>
   <location filename="../geodata/bands.py" />
   <source>“{name}” has no band {band}: it has {count}.</source>
   <translation>„{name}“ nema kanal {band}: ima ih {count}.</translation>
  </message>
  <message>
   <location filename="../geodata/bands.py" />
   <source>The raster “{name}” cannot be read: {reason}</source>
   <translation>Raster „{name}“ se ne može pročitati: {reason}</translation>
  </message>
  <message>
   <location filename="../geodata/bands.py" />
   <source>“{name}” is a web map or another service, not a raster file. Download the values themselves, or export the layer as a raw-data GeoTIFF, and use that file.</source>
   <translation>„{name}“ je veb-karta ili drugi servis, a ne rasterska datoteka. Preuzmite same vrednosti, ili izvezite sloj kao GeoTIFF sa sirovim podacima, i upotrebite tu datoteku.</translation>
  </message>
  <message>
   <location filename="../geodata/covariates.py" />
   <source>“{name}” holds only a few whole numbers, and is used as a quantity. If they are class codes, give it as CLASS_COVARIATES instead.</source>
   <translation>„{name}“ sadrži samo nekoliko celih brojeva, a koristi se kao veličina. Ako su to kodovi klasa, zadajte ga kao CLASS_COVARIATES.</translation>
  </message>
  <message>
   <location filename="../geodata/covariates.py" />
   <source>“{name}” has {count} different values at the points, too many for classes. Merge classes, or give it as COVARIATES.</source>
   <translation>Broj različitih vrednosti rastera „{name}“ u tačkama je {count}, što je previše za klase. Spojite klase ili ga zadajte kao COVARIATES.</translation>
  </message>
  <message>
   <location filename="../geodata/covariates.py" />
   <source>In “{name}”, classes with fewer than {least} points count as class {code:g}.</source>
   <translation>U „{name}“ se klase sa manje od {least} tačaka računaju kao klasa {code:g}.</translation>
  </message>
  <message>
   <location filename="../geodata/covariates.py" />
   <source>The covariate “{name}” has no value at any of the points. Check its extent and CRS.</source>
   <translation>Prediktor „{name}“ nema vrednost ni u jednoj tački. Proverite njegov obuhvat i CRS.</translation>
  </message>
  <message>
   <location filename="../geodata/crs.py" />
   <source>no CRS</source>
   <translation>bez CRS-a</translation>
  </message>
  <message>
   <location filename="../geodata/crs.py" />
   <source>There is no way to transform from {source} to {target}: {reason}</source>
   <translation>Nije moguća transformacija iz {source} u {target}: {reason}</translation>
  </message>
  <message>
   <location filename="../geodata/denoising.py" />
   <source>The DTM “{name}” has too little ground to tell noise from terrain. It needs about 16×16 adjoining cells that are neither nodata nor all of one height.</source>
   <translation>DMT „{name}“ ima premalo terena da bi se šum razlikovao od reljefa. Potrebno je oko 16×16 susednih ćelija koje imaju podatak i nisu sve iste visine.</translation>
  </message>
  <message>
   <location filename="../geodata/denoising.py" />
   <source>σ is 0, so there is no noise to remove. Give the size of the DTM's error.</source>
   <translation>σ je 0, pa nema šuma za uklanjanje. Zadajte veličinu greške DMT-a.</translation>
  </message>
  <message>
   <location filename="../geodata/denoising.py" />
   <source>This error model is what an earlier denoising left. Denoising twice removes terrain.</source>
   <translation>Ovaj model greške je ostao posle ranijeg uklanjanja šuma. Ponovno uklanjanje šuma uklanja i teren.</translation>
  </message>
  <message>
   <location filename="../geodata/denoising.py" />
   <source>The bias of {bias:.3g} {unit} is subtracted from the heights.</source>
   <translation>Sistematska greška od {bias:.3g} {unit} oduzima se od visina.</translation>
  </message>
  <message>
   <location filename="../geodata/denoising.py" />
   <source>The noise share is given, so the survey points are not used.</source>
   <translation>Udeo šuma je zadat, pa se merene tačke ne koriste.</translation>
  </message>
  <message>
   <location filename="../geodata/denoising.py" />
   <source>Too few survey points are usable, so the noise share comes from the DTM alone.</source>
   <translation>Premalo merenih tačaka je upotrebljivo, pa udeo šuma potiče samo iz DMT-a.</translation>
  </message>
  <message>
   <location filename="../geodata/denoising.py" />
   <source>At some wavelengths the DTM is too smooth for this much noise, and less is removed there. Check σ and the correlation length.</source>
   <translation>Na nekim talasnim dužinama DMT je previše gladak za ovoliki šum, pa se tamo uklanja manje. Proverite σ i dužinu korelacije.</translation>
  </message>
  <message>
   <location filename="../geodata/derivatives.py" />
   <source>No cell of “{name}” has a result: each needs heights in all eight cells round it.</source>
   <translation>Nijedna ćelija u „{name}“ nema rezultat: svakoj trebaju visine u svih osam okolnih ćelija.</translation>
  </message>
  <message>
   <location filename="../geodata/derivatives.py" />
   <source>The method “{method}” does not exist for these settings, so Monte Carlo simulation is used.</source>
   <translation>Metoda „{method}“ ne postoji za ova podešavanja, pa se koristi Monte Karlo simulacija.</translation>
  </message>
  <message>
   <location filename="../geodata/derivatives.py" />
   <source>Method: Monte Carlo, {runs} runs. Each cell's spread is precise to about ±{percent:.1f} %.</source>
   <translation>Metoda: Monte Karlo, realizacija: {runs}. Rasipanje svake ćelije je tačno na oko ±{percent:.1f} %.</translation>
  </message>
  <message>
   <location filename="../geodata/derivatives.py" />
   <source>Method: {method}.</source>
   <translation>Metoda: {method}.</translation>
  </message>
  <message>
   <location filename="../geodata/derivatives.py" />
   <source>Landforms have no exact form, so they come from Monte Carlo simulation with {runs} runs.</source>
   <translation>Za oblike reljefa nema egzaktnog rešenja, pa potiču iz Monte Karlo simulacije (realizacija: {runs}).</translation>
  </message>
  <message>
   <location filename="../geodata/distances.py" />
   <source>“{name}” has no CRS. Its coordinates are taken to be metres.</source>
   <translation>„{name}“ nema CRS. Uzima se da su koordinate u metrima.</translation>
  </message>
  <message>
   <location filename="../geodata/distances.py" />
   <source>“{name}” is said to be in longitude and latitude ({crs}), but its y reaches {y:.0f}. Assign the right CRS to it.</source>
   <translation>Za „{name}“ je navedeno da je u geografskim koordinatama ({crs}), ali y dostiže {y:.0f}. Dodelite mu ispravan CRS.</translation>
  </message>
  <message>
   <location filename="../geodata/distances.py" />
   <source>“{name}” is in longitude and latitude: true ground distances are used.</source>
   <translation>„{name}“ je u geografskim koordinatama: koriste se prava rastojanja na terenu.</translation>
  </message>
  <message>
   <location filename="../geodata/distances.py" />
   <source>Distances in {crs} are up to {percent:.1f} % off on “{name}”. They are corrected for that scale.</source>
   <translation>Rastojanja u {crs} odstupaju do {percent:.1f} % na „{name}“. Popravljena su za tu razmeru.</translation>
  </message>
  <message>
   <location filename="../geodata/dtm.py" />
   <source>The DTM “{name}” has {columns}×{rows} cells. At least 3×3 are needed.</source>
   <translation>DMT „{name}“ ima {columns}×{rows} ćelija. Potrebno je najmanje 3×3.</translation>
  </message>
  <message>
   <location filename="../geodata/dtm.py" />
   <source>The DTM “{name}” holds only nodata. Check its band and its nodata value.</source>
   <translation>DMT „{name}“ sadrži samo ćelije bez podatka. Proverite kanal i vrednost nodata.</translation>
  </message>
  <message>
   <location filename="../geodata/dtm.py" />
   <source>as given</source>
   <translation>kako je zadato</translation>
  </message>
  <message>
   <location filename="../geodata/dtm.py" />
   <source>“{name}”: {columns}×{rows} cells of {width:.4g} × {height:.4g} m; heights in {unit} ({reason}).</source>
   <translation>„{name}“: {columns}×{rows} ćelija od {width:.4g} × {height:.4g} m; jedinica visine: {unit} ({reason}).</translation>
  </message>
  <message>
   <location filename="../geodata/dtm.py" />
   <source>the band's unit</source>
   <translation>jedinica kanala</translation>
  </message>
  <message>
   <location filename="../geodata/dtm.py" />
   <source>The unit “{unit}” of “{name}” is not a known unit of height, and is ignored.</source>
   <translation>Jedinica „{unit}“ rastera „{name}“ nije poznata jedinica visine i zanemaruje se.</translation>
  </message>
  <message>
   <location filename="../geodata/dtm.py" />
   <source>the vertical CRS's unit</source>
   <translation>jedinica visinskog CRS-a</translation>
  </message>
  <message>
   <location filename="../geodata/dtm.py" />
   <source>the CRS's unit</source>
   <translation>jedinica CRS-a</translation>
  </message>
  <message>
   <location filename="../geodata/dtm.py" />
   <source>assumed</source>
   <translation>pretpostavljeno</translation>
  </message>
  <message>
   <location filename="../geodata/dtm.py" />
   <source>The heights of “{name}” seem to be in units of “{unit}”. Convert them to metres or feet, or, if they are already, set the height unit (Z_UNIT).</source>
   <translation>Izgleda da su visine u „{name}“ u jedinici „{unit}“. Preračunajte ih u metre ili stope, a ako već jesu, podesite jedinicu visine (Z_UNIT).</translation>
  </message>
  <message>
   <location filename="../geodata/dtm.py" />
   <source>metres</source>
   <translation>metri</translation>
  </message>
  <message>
   <location filename="../geodata/dtm.py" />
   <source>feet</source>
   <translation>stope</translation>
  </message>
  <message>
   <location filename="../geodata/error_source.py" />
   <source>The heights are stored in steps of {step:g} {unit}. That rounding alone is an uncorrelated error of {rounding:.2g} {unit}: make sure the error model includes it.</source>
   <translation>Visine su zapisane u koracima od {step:g} {unit}. Samo to zaokruživanje je nekorelisana greška od {rounding:.2g} {unit}: pazite da je model greške uključuje.</translation>
  </message>
  <message>
   <location filename="../geodata/error_source.py" />
   <source>The σ raster “{name}” has negative values, such as {value:.3g}. It must hold standard deviations, not signed errors.</source>
   <translation>Raster σ „{name}“ ima negativne vrednosti, na primer {value:.3g}. Mora sadržati standardne devijacije, a ne greške sa znakom.</translation>
  </message>
  <message>
   <location filename="../geodata/error_source.py" />
   <source>The σ raster “{name}” has no values on the DTM. Check its extent and CRS.</source>
   <translation>Raster σ „{name}“ nema vrednosti na DMT-u. Proverite njegov obuhvat i CRS.</translation>
  </message>
  <message>
   <location filename="../geodata/error_source.py" />
   <source>“{name}” is resampled to the DTM's grid.</source>
   <translation>„{name}“ se preuzorkuje na grid DMT-a.</translation>
  </message>
  <message>
   <location filename="../geodata/error_source.py" />
   <source>The σ raster “{name}” has no value for {count:,} cells of the DTM. The results are nodata there.</source>
   <translation>Ćelija DMT-a za koje raster σ „{name}“ nema vrednost: {count:,}. Rezultati su tamo bez podatka.</translation>
  </message>
  <message>
   <location filename="../geodata/fractal.py" />
   <source>Lags are limited to {count} cells.</source>
   <translation>Najveći razmak u ćelijama ograničen je na {count}.</translation>
  </message>
  <message>
   <location filename="../geodata/fractal.py" />
   <source>north–south</source>
   <translation>sever–jug</translation>
  </message>
  <message>
   <location filename="../geodata/fractal.py" />
   <source>east–west</source>
   <translation>istok–zapad</translation>
  </message>
  <message>
   <location filename="../geodata/fractal.py" />
   <source>“{name}” is level, or has too few adjoining cells, so it has no dimension to measure.</source>
   <translation>„{name}“ je ravan ili ima premalo susednih ćelija, pa nema dimenziju koja bi se merila.</translation>
  </message>
  <message>
   <location filename="../geodata/gdal_calls.py" />
   <source>Files and coordinate systems need GDAL's Python bindings (osgeo): {reason}</source>
   <translation>Za datoteke i koordinatne sisteme potreban je GDAL za Python (osgeo): {reason}</translation>
  </message>
  <message>
   <location filename="../geodata/noise_hint.py" />
   <source>The DTM seems to contain its error as noise, which makes slopes too steep and viewsheds too small. Run “Denoise a DTM” (denoisedtm) first, and use its result with its remaining error model.</source>
   <translation>Izgleda da DMT sadrži svoju grešku kao šum, što daje prestrme nagibe i premala polja dogledanja. Prvo pokrenite „Uklanjanje šuma iz DMT-a“ (denoisedtm) i upotrebite njegov rezultat sa modelom preostale greške.</translation>
  </message>
  <message>
   <location filename="../geodata/observers.py" />
   <source>The observer {name} is off the DTM. Check its position and CRS.</source>
   <translation>Posmatrač {name} je van DMT-a. Proverite njegov položaj i CRS.</translation>
  </message>
  <message>
   <location filename="../geodata/observers.py" />
   <source>No observer in “{name}” can be used.</source>
   <translation>Nijedan posmatrač iz „{name}“ nije upotrebljiv.</translation>
  </message>
  <message>
   <location filename="../geodata/observers.py" />
   <source>Observers skipped: {count:,} of {total:,}.</source>
   <translation>Preskočenih posmatrača: {count:,} od {total:,}.</translation>
  </message>
  <message>
   <location filename="../geodata/observers.py" />
   <source>The observer {name} stands on nodata. Move it, or fill the void.</source>
   <translation>Posmatrač {name} stoji na ćeliji bez podatka. Pomerite ga ili popunite prazninu.</translation>
  </message>
  <message>
   <location filename="../geodata/observers.py" />
   <source>The observer {name} has no height. Fill in its height field.</source>
   <translation>Posmatrač {name} nema visinu. Popunite njegovo polje visine.</translation>
  </message>
  <message>
   <location filename="../geodata/observers.py" />
   <source>The observer {name} is below the ground: its absolute height is {height:g}, and the DTM's is {ground:.2f}. Raise it, or untick ABSOLUTE_HEIGHT.</source>
   <translation>Posmatrač {name} je ispod terena: njegova apsolutna visina je {height:g}, a visina DMT-a {ground:.2f}. Podignite ga ili isključite ABSOLUTE_HEIGHT.</translation>
  </message>
  <message>
   <location filename="../geodata/observers.py" />
   <source>The observer {name} is below the ground: its height is {height:g}. Give a height of 0 or more.</source>
   <translation>Posmatrač {name} je ispod terena: visina mu je {height:g}. Zadajte visinu 0 ili veću.</translation>
  </message>
  <message>
   <location filename="../geodata/point_checks.py" />
   <source>“{name}” has no CRS. It is taken to be in {crs}.</source>
   <translation>„{name}“ nema CRS. Uzima se da je u {crs}.</translation>
  </message>
  <message>
   <location filename="../geodata/point_checks.py" />
   <source>“{name}” is transformed from {source} to {target}.</source>
   <translation>„{name}“ se transformiše iz {source} u {target}.</translation>
  </message>
  <message>
   <location filename="../geodata/point_checks.py" />
   <source>outside the range of the CRS</source>
   <translation>izvan opsega CRS-a</translation>
  </message>
  <message>
   <location filename="../geodata/point_checks.py" />
   <source>off the DTM</source>
   <translation>van DMT-a</translation>
  </message>
  <message>
   <location filename="../geodata/propagation.py" />
   <source>The result's grid changes from run to run, so its cells cannot be compared. Fix its extent and cell size in PARAMETERS.</source>
   <translation>Grid rezultata se menja od realizacije do realizacije, pa se ćelije ne mogu porediti. Zadajte mu stalan obuhvat i veličinu ćelije u PARAMETERS.</translation>
  </message>
  <message>
   <location filename="../geodata/propagation.py" />
   <source>“{name}” has {cells:,} cells, which need about {size} GB of memory; the limit is {limit:,} cells. Clip it to the area of interest, or use larger cells.</source>
   <translation>Broj ćelija u „{name}“ je {cells:,}, za šta treba oko {size} GB memorije; granica je {limit:,}. Isecite ga na područje od interesa ili uzmite veće ćelije.</translation>
  </message>
  <message>
   <location filename="../geodata/raster.py" />
   <source>“{name}” holds complex numbers, not heights.</source>
   <translation>„{name}“ sadrži kompleksne brojeve, a ne visine.</translation>
  </message>
  <message>
   <location filename="../geodata/raster.py" />
   <source>“{name}” is not georeferenced. Its cells are taken to be 1 unit wide.</source>
   <translation>„{name}“ nije georeferenciran. Uzima se da su mu ćelije široke 1 jedinicu.</translation>
  </message>
  <message>
   <location filename="../geodata/raster.py" />
   <source>The cells of “{name}” have no size. Georeference it again.</source>
   <translation>Ćelije rastera „{name}“ nemaju veličinu. Georeferencirajte ga ponovo.</translation>
  </message>
  <message>
   <location filename="../geodata/raster.py" />
   <source>“{name}” has cells of {value} that are not declared as nodata. They are taken as nodata.</source>
   <translation>„{name}“ ima ćelije vrednosti {value} koje nisu deklarisane kao nodata. Smatraju se ćelijama bez podatka.</translation>
  </message>
  <message>
   <location filename="../geodata/raster_writer.py" />
   <source>“{name}”: a raster of real numbers cannot be saved as .{extension}. Use .tif.</source>
   <translation>„{name}“: raster realnih brojeva ne može se sačuvati kao .{extension}. Upotrebite .tif.</translation>
  </message>
  <message>
   <location filename="../geodata/raster_writer.py" />
   <source>it needs {needed:,.0f} MB, and the disk has {free:,.0f} MB free</source>
   <translation>potrebno je {needed:,.0f} MB, a na disku je slobodno {free:,.0f} MB</translation>
  </message>
  <message>
   <location filename="../geodata/raster_writer.py" />
   <source>“{name}” cannot hold {count} bands. Use .tif, with at most 65,535.</source>
   <translation>„{name}“ ne može da primi toliko kanala ({count}). Upotrebite .tif, sa najviše 65535.</translation>
  </message>
  <message>
   <location filename="../geodata/raster_writer.py" />
   <source>“{name}” cannot hold a rotated grid. Use .tif.</source>
   <translation>„{name}“ ne može da primi zarotiran grid. Upotrebite .tif.</translation>
  </message>
  <message>
   <location filename="../geodata/receiver_files.py" />
   <source>A GPX file holds longitudes and latitudes, so the inputs need a CRS. Assign one, or save as CSV.</source>
   <translation>GPX datoteka sadrži geografske dužine i širine, pa ulazi moraju imati CRS. Dodelite ga ili sačuvajte kao CSV.</translation>
  </message>
  <message>
   <location filename="../geodata/reference_points.py" />
   <source>The reference “{reference}” has no heights on “{dtm}”. Check the CRS of both.</source>
   <translation>Referentni DMT „{reference}“ nema visine na „{dtm}“. Proverite CRS oba.</translation>
  </message>
  <message>
   <location filename="../geodata/reference_points.py" />
   <source>A random sample of {count:,} of the {total:,} cells of “{name}” is used.</source>
   <translation>Koristi se slučajni uzorak ćelija rastera „{name}“: {count:,} od {total:,}.</translation>
  </message>
  <message>
   <location filename="../geodata/reference_points.py" />
   <source>The reference has larger cells than the DTM, so detail that it lacks counts as the DTM's error. Check that the two are not swapped.</source>
   <translation>Referentni DMT ima veće ćelije od DMT-a, pa se detalji koji mu nedostaju računaju kao greška DMT-a. Proverite da nisu zamenjeni.</translation>
  </message>
  <message>
   <location filename="../geodata/simulation.py" />
   <source>σ is 0 or has no value at every survey point, so the DTM cannot be made to fit them.</source>
   <translation>σ je 0 ili nema vrednost u svakoj merenoj tački, pa se DMT ne može uklopiti u njih.</translation>
  </message>
  <message>
   <location filename="../geodata/simulation.py" />
   <source>Survey points more than 5 σ from the DTM: {count:,}, the worst {worst:.3g} σ. The surfaces are forced through them. Check for blunders, and check the height field, the datum and σ.</source>
   <translation>Merenih tačaka dalje od 5 σ od DMT-a: {count:,}, najgora {worst:.3g} σ. Površi se prisilno provlače kroz njih. Proverite grube greške, polje visine, datum i σ.</translation>
  </message>
  <message>
   <location filename="../geodata/smoothing.py" />
   <source>A cell size (CELL_SIZE) of {size:g} gives {columns:.3g} × {rows:.3g} cells. It is in the CRS's units, in which the DTM's cells measure {own:g}.</source>
   <translation>Veličina ćelije (CELL_SIZE) od {size:g} daje {columns:.3g} × {rows:.3g} ćelija. Ona je u jedinicama CRS-a, u kojima ćelije DMT-a imaju {own:g}.</translation>
  </message>
  <message>
   <location filename="../geodata/smoothing.py" />
   <source>Every new cell falls on nodata. Choose a smaller cell size (CELL_SIZE).</source>
   <translation>Svaka nova ćelija pada na ćeliju bez podatka. Izaberite manju veličinu ćelije (CELL_SIZE).</translation>
  </message>
  <message>
   <location filename="../geodata/spreadsheet_writer.py" />
   <source>“{name}” would have {count} rows, and a spreadsheet holds {most}. Choose CSV or GeoPackage.</source>
   <translation>Broj redova u „{name}“ bio bi {count}, a radni list prima najviše {most}. Izaberite CSV ili GeoPackage.</translation>
  </message>
  <message>
   <location filename="../geodata/staging.py" />
   <source>Two outputs have the path “{path}”. Give each its own.</source>
   <translation>Dva izlaza imaju putanju „{path}“. Dajte svakom svoju.</translation>
  </message>
  <message>
   <location filename="../geodata/staging.py" />
   <source>it is a folder, a device or a read-only file</source>
   <translation>to je fascikla, uređaj ili datoteka samo za čitanje</translation>
  </message>
  <message>
   <location filename="../geodata/staging.py" />
   <source>{reason}; it may be open in QGIS or in another program</source>
   <translation>{reason}; možda je datoteka otvorena u QGIS-u ili drugom programu</translation>
  </message>
  <message>
   <location filename="../geodata/staging.py" />
   <source>The output “{path}” is also an input of this run. Choose another path.</source>
   <translation>Izlaz „{path}“ je ujedno i ulaz ovog pokretanja. Izaberite drugu putanju.</translation>
  </message>
  <message>
   <location filename="../geodata/staging.py" />
   <source>The output “{path}” cannot be written: {reason}. Choose another place, or free some space.</source>
   <translation>Izlaz „{path}“ se ne može upisati: {reason}. Izaberite drugo mesto ili oslobodite prostor.</translation>
  </message>
  <message>
   <location filename="../geodata/surface.py" />
   <source>Too few points have a value in every covariate: {count}. Leave out the covariates that do not cover the points.</source>
   <translation>Premalo tačaka ima vrednost u svakom prediktoru: {count}. Izostavite prediktore koji ne pokrivaju tačke.</translation>
  </message>
  <message>
   <location filename="../geodata/surface.py" />
   <source>Points skipped because a covariate has no value there: {count} of {total}.</source>
   <translation>Tačaka preskočenih jer tamo neki prediktor nema vrednost: {count} od {total}.</translation>
  </message>
  <message>
   <location filename="../geodata/surface.py" />
   <source>Cells left as nodata because a covariate has no value there: {count} of {total}.</source>
   <translation>Ćelija ostavljenih bez podatka jer tamo neki prediktor nema vrednost: {count} od {total}.</translation>
  </message>
  <message>
   <location filename="../geodata/surface.py" />
   <source>Every cell is nodata. Check the extent, the mask and the search radius.</source>
   <translation>Sve ćelije su bez podatka. Proverite obuhvat, masku i poluprečnik pretrage.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/axes.py" />
   <source>In “{name}”, “{north}” is taken as the northing and “{east}” as the easting: only that order lands on the DTM.</source>
   <translation>U „{name}“ se „{north}“ uzima kao severna, a „{east}“ kao istočna koordinata: samo taj redosled pada na DMT.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/axes.py" />
   <source>In “{name}”, “{north}” is taken as the northing and “{east}” as the easting: only that order fits the CRS.</source>
   <translation>U „{name}“ se „{north}“ uzima kao severna, a „{east}“ kao istočna koordinata: samo taj redosled odgovara CRS-u.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/axes.py" />
   <source>In “{name}”, “{east}” is taken as the easting and “{north}” as the northing, but the reverse could be meant. X_FIELD and Y_FIELD in “Import survey points” settle it.</source>
   <translation>U „{name}“ se „{east}“ uzima kao istočna, a „{north}“ kao severna koordinata, ali moguće je i obrnuto. To rešavaju X_FIELD i Y_FIELD u algoritmu „Uvoz merenih tačaka“.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/axes.py" />
   <source>The coordinates in “{name}” cannot be found. Name them with X_FIELD and Y_FIELD in “Import survey points”. Its fields are: {fields}.</source>
   <translation>Koordinate u „{name}“ nisu nađene. Navedite ih pomoću X_FIELD i Y_FIELD u algoritmu „Uvoz merenih tačaka“. Polja su: {fields}.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/delimited.py" />
   <source>“{name}” is not a text file or a spreadsheet. Save it as CSV, XLSX or ODS.</source>
   <translation>„{name}“ nije tekstualna datoteka ni tabela. Sačuvajte je kao CSV, XLSX ili ODS.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/headers.py" />
   <source>“{name}” has no field “{field}” ({parameter}). Its fields are: {fields}.</source>
   <translation>„{name}“ nema polje „{field}“ ({parameter}). Polja su: {fields}.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/headers.py" />
   <source>It is not clear which field of “{name}” holds the values. Set {parameter} to one of: {fields}.</source>
   <translation>Nije jasno koje polje u „{name}“ sadrži vrednosti. Podesite {parameter} na jedno od: {fields}.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/headers.py" />
   <source>“{name}” has no fields and no Z values. Use points that have heights.</source>
   <translation>„{name}“ nema ni polja ni Z vrednosti. Upotrebite tačke koje imaju visine.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/headers.py" />
   <source>“{field}” is the only field of “{name}” that could hold the values. If it does not, set {parameter}.</source>
   <translation>„{field}“ je jedino polje u „{name}“ koje bi moglo da sadrži vrednosti. Ako nije tako, podesite {parameter}.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/reading.py" />
   <source>“{name}” is not in Unicode, and is read as {encoding}. If letters look wrong, set ENCODING in “Import survey points”. Numbers are not affected.</source>
   <translation>„{name}“ nije u Unicode-u i čita se kao {encoding}. Ako slova izgledaju pogrešno, podesite ENCODING u algoritmu „Uvoz merenih tačaka“. Na brojeve to ne utiče.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/reading.py" />
   <source>“{name}”: easting from “{east}”, northing from “{north}”, in {crs}.</source>
   <translation>„{name}“: istočna koordinata iz „{east}“, severna iz „{north}“, u {crs}.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/reading.py" />
   <source>being totals or means</source>
   <translation>jer su zbirovi ili sredine</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/reading.py" />
   <source>with too many or too few cells</source>
   <translation>sa previše ili premalo ćelija</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/reading.py" />
   <source>Every Z of “{name}” is 0 or empty. If a field holds the values, set {parameter}.</source>
   <translation>Svako Z u „{name}“ je 0 ili prazno. Ako su vrednosti u nekom polju, podesite {parameter}.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/reading.py" />
   <source>The rows of “{name}” have more cells than its header has names, from line {line}. Name every column; if commas are both separators and decimal marks, save the file with semicolons.</source>
   <translation>Redovi u „{name}“ imaju više ćelija nego što zaglavlje ima imena, od reda {line}. Imenujte svaku kolonu; ako su zarezi i razdvajači i decimalni znaci, sačuvajte datoteku sa tačka-zarezima.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/reading.py" />
   <source>Give X_FIELD and Y_FIELD a field each, or leave both empty.</source>
   <translation>Zadajte po jedno polje za X_FIELD i Y_FIELD, ili oba ostavite prazna.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/reading.py" />
   <source>In “{name}”, “{field}” is taken as the height, but its whole numbers could be codes. If “{other}” is the height, set {parameter}.</source>
   <translation>U „{name}“ se „{field}“ uzima kao visina, ali bi njegovi celi brojevi mogli biti kodovi. Ako je visina „{other}“, podesite {parameter}.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/reading.py" />
   <source>The encoding “{encoding}” (ENCODING) is unknown. Give one such as utf-8 or cp1250.</source>
   <translation>Kodiranje „{encoding}“ (ENCODING) nije poznato. Zadajte na primer utf-8 ili cp1250.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/sheets.py" />
   <source>The spreadsheet “{name}” cannot be read: {reason} Save it again as XLSX, ODS or CSV.</source>
   <translation>Tabela „{name}“ se ne može pročitati: {reason} Sačuvajte je ponovo kao XLSX, ODS ili CSV.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/sheets.py" />
   <source>Several sheets of “{name}” hold points: {sheets}. Only “{sheet}” is read; choose another with SHEET in “Import survey points”.</source>
   <translation>Više listova u „{name}“ sadrži tačke: {sheets}. Čita se samo „{sheet}“; drugi izaberite pomoću SHEET u algoritmu „Uvoz merenih tačaka“.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/sheets.py" />
   <source>“{name}” has no sheet “{sheet}” (SHEET). Its sheets are: {sheets}.</source>
   <translation>„{name}“ nema list „{sheet}“ (SHEET). Listovi su: {sheets}.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/table.py" />
   <source>“{name}” has no rows with coordinates. It needs a row for each point, with easting, northing and height.</source>
   <translation>„{name}“ nema redova sa koordinatama. Potreban je po jedan red za svaku tačku, sa istočnom i severnom koordinatom i visinom.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_ground.py" />
   <source>slope {low}–{high}°</source>
   <translation>nagib {low}–{high}°</translation>
  </message>
  <message>
   <location filename="../geodata/text_files.py" />
   <source>The file “{name}” cannot be used. {reason}</source>
   <translation>Datoteka „{name}“ se ne može upotrebiti. {reason}</translation>
  </message>
  <message>
   <location filename="../geodata/text_files.py" />
   <source>The file “{path}” cannot be read: {reason}.</source>
   <translation>Datoteka „{path}“ se ne može pročitati: {reason}.</translation>
  </message>
  <message>
   <location filename="../geodata/upgrade.py" />
   <source>“{dtm}” upgraded with “{points}”: {method}</source>
   <translation>„{dtm}“ poboljšan pomoću „{points}“: {method}</translation>
  </message>
  <message>
   <location filename="../geodata/upgrade.py" />
   <source>also among the survey points</source>
   <translation>koje su i među merenim tačkama</translation>
  </message>
  <message>
   <location filename="../geodata/upgrade.py" />
   <source>Cells where a covariate has no value, and its mean stands in: {count:,} of {total:,}.</source>
   <translation>Ćelija u kojima prediktor nema vrednost, pa ga zamenjuje njegova sredina: {count:,} od {total:,}.</translation>
  </message>
  <message>
   <location filename="../geodata/viewshed.py" />
   <source>σ is 0, so one run is enough.</source>
   <translation>σ je 0, pa je dovoljna jedna realizacija.</translation>
  </message>
  <message>
   <location filename="../geodata/viewshed.py" />
   <source>The tolerance of {tolerance:g} was not reached. Raise RUNS to {runs:,}.</source>
   <translation>Tolerancija od {tolerance:g} nije dostignuta. Povećajte RUNS na {runs:,}.</translation>
  </message>
  <message>
   <location filename="../geodata/viewshed.py" />
   <source>The observers look over {cells:,} cells, which need about {size:,.1f} GB of memory; the limit is {limit:,} cells. Set a smaller RADIUS, take fewer observers at a time, or use larger cells.</source>
   <translation>Broj ćelija koje posmatrači obuhvataju je {cells:,}, za šta treba oko {size:,.1f} GB memorije; granica je {limit:,}. Podesite manji RADIUS, uzmite manje posmatrača odjednom ili veće ćelije.</translation>
  </message>
  <message>
   <location filename="../geodata/viewshed.py" />
   <source>The σ raster has no values where the observers look. Check its extent.</source>
   <translation>Raster σ nema vrednosti tamo gde posmatrači gledaju. Proverite njegov obuhvat.</translation>
  </message>
  <message>
   <location filename="../geodata/viewshed.py" />
   <source>RADIUS is {radius:g} m, less than one cell. It is in metres, whatever the CRS.</source>
   <translation>RADIUS je {radius:g} m, manje od jedne ćelije. Zadaje se u metrima, bez obzira na CRS.</translation>
  </message>
  <message>
   <location filename="../geodata/viewshed.py" />
   <source>Nodata cells in range: {count:,}. They do not block the view.</source>
   <translation>Ćelija bez podatka u dometu: {count:,}. One ne zaklanjaju pogled.</translation>
  </message>
  <message>
   <location filename="../geodata/viewshed.py" />
   <source>The error is uncorrelated, which puts false walls round the observer and makes the viewshed far too small. Give a CORRELATION_LENGTH or an error model file.</source>
   <translation>Greška je nekorelisana, što oko posmatrača podiže lažne zidove i čini polje dogledanja mnogo premalim. Zadajte CORRELATION_LENGTH ili datoteku modela greške.</translation>
  </message>
  <message>
   <location filename="../core/cluster.py" />
   <source>Working on the Dask cluster at {address} (threads: {count}).</source>
   <translation>Rad na Dask klasteru na adresi {address} (niti: {count}).</translation>
  </message>
  <message>
   <location filename="../core/cluster.py" />
   <source>the Python package “distributed” is not installed here</source>
   <translation>Python paket „distributed“ ovde nije instaliran</translation>
  </message>
  <message>
   <location filename="../core/cluster.py" />
   <source>its scheduler cannot be reached ({reason})</source>
   <translation>njegov raspoređivač nije dostupan ({reason})</translation>
  </message>
  <message>
   <location filename="../core/cluster.py" />
   <source>it has no workers</source>
   <translation>nema radnih procesa</translation>
  </message>
  <message>
   <location filename="../core/cluster.py" />
   <source>The Dask cluster at {address} cannot be used: {reason}. To work on this computer, empty the scheduler's address under Settings ▸ Options ▸ Processing ▸ Providers ▸ DTM Uncertainty.</source>
   <translation>Dask klaster na adresi {address} se ne može upotrebiti: {reason}. Za rad na ovom računaru ispraznite adresu raspoređivača pod Podešavanja ▸ Opcije ▸ Obrada ▸ Dobavljači ▸ DTM Uncertainty.</translation>
  </message>
  <message>
   <location filename="../core/cluster.py" />
   <source>its workers need version {version} of the package dtm_uncertainty ({reason})</source>
   <translation>njegovim radnim procesima treba verzija {version} paketa dtm_uncertainty ({reason})</translation>
  </message>
  <message>
   <location filename="../core/cluster.py" />
   <source>the work failed there ({reason})</source>
   <translation>rad tamo nije uspeo ({reason})</translation>
  </message>
  <message>
   <location filename="../core/denoising/share.py" />
   <source>The error is mainly noise that the DTM contains (noise share {share:.2f}).</source>
   <translation>Greška je uglavnom šum koji DMT sadrži (udeo šuma {share:.2f}).</translation>
  </message>
  <message>
   <location filename="../core/denoising/share.py" />
   <source>The error is partly noise and partly missing detail (noise share {share:.2f}).</source>
   <translation>Greška je delom šum, a delom nedostatak detalja (udeo šuma {share:.2f}).</translation>
  </message>
  <message>
   <location filename="../core/denoising/share.py" />
   <source>The error is mainly detail that the DTM lacks (noise share {share:.2f}).</source>
   <translation>Greška su uglavnom detalji koji DMT-u nedostaju (udeo šuma {share:.2f}).</translation>
  </message>
  <message>
   <location filename="../core/denoising/share.py" />
   <source>Noise cannot be told from missing detail: the DTM is too small, or has no error.</source>
   <translation>Šum se ne može razlikovati od nedostatka detalja: DMT je premali ili nema grešku.</translation>
  </message>
  <message>
   <location filename="../core/denoising/share.py" />
   <source>Run “Denoise a DTM” (denoisedtm) before propagating the error.</source>
   <translation>Pre prenošenja greške pokrenite „Uklanjanje šuma iz DMT-a“ (denoisedtm).</translation>
  </message>
  <message>
   <location filename="../core/denoising/share.py" />
   <source>The residuals at the survey points do not follow the DTM's small bumps.</source>
   <translation>Reziduali u merenim tačkama ne prate sitne neravnine DMT-a.</translation>
  </message>
  <message>
   <location filename="../core/denoising/share.py" />
   <source>The residuals at the survey points follow the DTM's small bumps.</source>
   <translation>Reziduali u merenim tačkama prate sitne neravnine DMT-a.</translation>
  </message>
  <message>
   <location filename="../core/denoising/share.py" />
   <source>That share was given, not estimated.</source>
   <translation>Taj udeo je zadat, a ne ocenjen.</translation>
  </message>
  <message>
   <location filename="../core/denoising/share.py" />
   <source>The DTM is too smooth to contain this error: noise would roughen it everywhere.</source>
   <translation>DMT je previše gladak da bi sadržao ovu grešku: šum bi ga svuda učinio hrapavim.</translation>
  </message>
  <message>
   <location filename="../core/denoising/share.py" />
   <source>The DTM's smoothest ground is rough enough to hold that much noise. Real roughness looks the same, and only enough survey points can rule it out.</source>
   <translation>Najglađi teren DMT-a dovoljno je hrapav da sadrži toliko šuma. Stvarna hrapavost izgleda isto, a isključiti je može samo dovoljan broj merenih tačaka.</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>“{key}” must be an object in curly brackets.</source>
   <translation>„{key}“ mora biti objekat u vitičastim zagradama.</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>The key “{key}” is unknown. Expected: {choices}.</source>
   <translation>Ključ „{key}“ nije poznat. Očekuje se: {choices}.</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>“{key}” is missing. It must be {wanted}.</source>
   <translation>Nedostaje „{key}“. Mora biti {wanted}.</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>“{key}” is {value}. It must be {wanted}.</source>
   <translation>„{key}“ je {value}. Mora biti {wanted}.</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>a number, without quotes and with a decimal point</source>
   <translation>broj, bez navodnika i sa decimalnom tačkom</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>at least {limit:g}</source>
   <translation>najmanje {limit:g}</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>above {limit:g}</source>
   <translation>više od {limit:g}</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>at most {limit:g}</source>
   <translation>najviše {limit:g}</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>text in quotes</source>
   <translation>tekst pod navodnicima</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>one of: {choices}</source>
   <translation>jedno od: {choices}</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>a list in square brackets</source>
   <translation>lista u uglastim zagradama</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>It is not valid JSON at line {line}, column {column}. {remedy}</source>
   <translation>JSON nije ispravan u redu {line}, koloni {column}. {remedy}</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>a whole number</source>
   <translation>ceo broj</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>Its “version” is {version:g}, and this release reads up to {newest}. Update the plugin.</source>
   <translation>Njen „version“ je {version:g}, a ovo izdanje čita do {newest}. Ažurirajte dodatak.</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>The file is empty.</source>
   <translation>Datoteka je prazna.</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>Remove the comment; notes can go in “source”.</source>
   <translation>Uklonite komentar; beleške mogu stajati u „source“.</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>Write a decimal point, not a comma.</source>
   <translation>Pišite decimalnu tačku, a ne zarez.</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>Remove the comma before the closing bracket.</source>
   <translation>Uklonite zarez ispred zatvorene zagrade.</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>Write each backslash twice.</source>
   <translation>Svaku obrnutu kosu crtu napišite dvaput.</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>Check the commas and brackets there, and that keys and text have straight double quotes.</source>
   <translation>Proverite tamošnje zareze i zagrade, i da li ključevi i tekst imaju prave dvostruke navodnike.</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>The key “{key}” is given twice. Remove one.</source>
   <translation>Ključ „{key}“ je zadat dvaput. Uklonite jedan.</translation>
  </message>
  <message>
   <location filename="../core/errors/conditioning.py" />
   <source>Points in one cell, or under half a cell apart, are merged into their mean: {before:,} became {after:,}.</source>
   <translation>Tačke u istoj ćeliji, ili bliže od pola ćelije, spojene su u svoju sredinu: bilo ih je {before:,}, a sada {after:,}.</translation>
  </message>
  <message>
   <location filename="../core/errors/conditioning.py" />
   <source>Points skipped where σ is 0 or has no value: {count:,}.</source>
   <translation>Tačaka preskočenih gde je σ 0 ili nema vrednost: {count:,}.</translation>
  </message>
  <message>
   <location filename="../core/errors/embedding.py" />
   <source>The error's correlation is too long and narrow to be simulated on this grid. Use a shorter length, or a ratio nearer to 1.</source>
   <translation>Korelacija greške je preduga i preuska da bi se simulirala na ovom gridu. Uzmite kraću dužinu ili odnos bliži 1.</translation>
  </message>
  <message>
   <location filename="../core/errors/fields.py" />
   <source>A variogram without a sill cannot be simulated.</source>
   <translation>Variogram bez praga se ne može simulirati.</translation>
  </message>
  <message>
   <location filename="../core/errors/model.py" />
   <source>σ from the raster “{name}”</source>
   <translation>σ iz rastera „{name}“</translation>
  </message>
  <message>
   <location filename="../core/errors/model.py" />
   <source>σ = {a:.3g} + {b:.3g}·tan(slope) {unit}</source>
   <translation>σ = {a:.3g} + {b:.3g}·tan(nagib) {unit}</translation>
  </message>
  <message>
   <location filename="../core/errors/model.py" />
   <source>bias {bias:.3g} {unit}</source>
   <translation>sistematska greška {bias:.3g} {unit}</translation>
  </message>
  <message>
   <location filename="../core/errors/model.py" />
   <source>uncorrelated</source>
   <translation>bez korelacije</translation>
  </message>
  <message>
   <location filename="../core/errors/model.py" />
   <source>correlation {terms}</source>
   <translation>korelacija: {terms}</translation>
  </message>
  <message>
   <location filename="../core/errors/model.py" />
   <source>length {length:.5g} m</source>
   <translation>dužina {length:.5g} m</translation>
  </message>
  <message>
   <location filename="../core/errors/model.py" />
   <source>smoothness {value:.3g}</source>
   <translation>glatkost {value:.3g}</translation>
  </message>
  <message>
   <location filename="../core/errors/model.py" />
   <source>ratio {ratio:.2g} along {azimuth:.0f}°</source>
   <translation>odnos {ratio:.2g} duž {azimuth:.0f}°</translation>
  </message>
  <message>
   <location filename="../core/errors/model_file.py" />
   <source>The “share” values in “correlation” add up to {total:g}. They must add up to 1.</source>
   <translation>Zbir vrednosti „share“ u „correlation“ je {total:g}. Mora biti 1.</translation>
  </message>
  <message>
   <location filename="../core/errors/model_file.py" />
   <source>left out, unless the model is “matern”</source>
   <translation>izostavljen, osim ako je model „matern“</translation>
  </message>
  <message>
   <location filename="../core/errors/model_file.py" />
   <source>left out for a nugget</source>
   <translation>izostavljen za efekat grumena</translation>
  </message>
  <message>
   <location filename="../core/errors/outcomes.py" />
   <source>The result is empty in nearly every run. Check PARAMETERS and RESULT.</source>
   <translation>Rezultat je prazan u gotovo svakoj realizaciji. Proverite PARAMETERS i RESULT.</translation>
  </message>
  <message>
   <location filename="../core/errors/outcomes.py" />
   <source>Runs with no result, left out: {count:,}.</source>
   <translation>Realizacija bez rezultata, koje su izostavljene: {count:,}.</translation>
  </message>
  <message>
   <location filename="../core/errors/outcomes.py" />
   <source>Cells with a value in some runs only: {count:,}. Their statistics come from those runs.</source>
   <translation>Ćelija sa vrednošću samo u nekim realizacijama: {count:,}. Njihova statistika potiče iz tih realizacija.</translation>
  </message>
  <message>
   <location filename="../core/errors/outcomes.py" />
   <source>The result is the same in every run. Check σ, DTM_PARAMETER and RESULT.</source>
   <translation>Rezultat je isti u svakoj realizaciji. Proverite σ, DTM_PARAMETER i RESULT.</translation>
  </message>
  <message>
   <location filename="../core/errors/realisations.py" />
   <source>The cells are from {least:.3g} to {most:.3g} m wide. The simulated correlation length is right in the middle and changes with that width. Reproject the DTM if this matters.</source>
   <translation>Ćelije su široke od {least:.3g} do {most:.3g} m. Simulirana dužina korelacije je tačna u sredini i menja se sa tom širinom. Ako je to važno, reprojektujte DMT.</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/analysis.py" />
   <source>The secondary variable is the same everywhere, so it cannot help. Leave it out.</source>
   <translation>Sekundarna promenljiva je svuda ista, pa ne može da pomogne. Izostavite je.</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/analysis.py" />
   <source>Secondary variogram: {model}.</source>
   <translation>Sekundarni variogram: {model}.</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/analysis.py" />
   <source>Cross variogram: {model}.</source>
   <translation>Unakrsni variogram: {model}.</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/analysis.py" />
   <source>The covariates are the same at every point, and are not used.</source>
   <translation>Prediktori su isti u svakoj tački i ne koriste se.</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/analysis.py" />
   <source>Principal components used: {count} of {total}, with {percent:.0f} % of the variance.</source>
   <translation>Upotrebljenih glavnih komponenata: {count} od {total}, sa {percent:.0f} % varijanse.</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/analysis.py" />
   <source>A variogram fitted to fewer than 30 points is little more than a guess.</source>
   <translation>Variogram prilagođen na manje od 30 tačaka tek je nešto više od nagađanja.</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/analysis.py" />
   <source>Near points are hardly more alike than distant ones, so kriging gives little but their mean.</source>
   <translation>Bliske tačke su jedva sličnije od udaljenih, pa kriging daje malo šta osim njihove sredine.</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/analysis.py" />
   <source>Ordinary kriging</source>
   <translation>Obični kriging</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/analysis.py" />
   <source>Kriging with a linear drift</source>
   <translation>Kriging sa linearnim driftom</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/analysis.py" />
   <source>Kriging with a quadratic drift</source>
   <translation>Kriging sa kvadratnim driftom</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/analysis.py" />
   <source>Simple kriging</source>
   <translation>Prosti kriging</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/analysis.py" />
   <source>covariates as external drift</source>
   <translation>prediktori kao spoljni drift</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/analysis.py" />
   <source>cokriging with the secondary variable</source>
   <translation>kokriging sa sekundarnom promenljivom</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/analysis.py" />
   <source>all points as neighbours</source>
   <translation>sve tačke kao susedi</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/analysis.py" />
   <source>the {count} nearest points, faded out to leave no steps</source>
   <translation>najbliže tačke (n = {count}), sa postepenim prelazom da ne bude stepenica</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/analysis.py" />
   <source>the {count} nearest points</source>
   <translation>najbliže tačke (n = {count})</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/analysis.py" />
   <source>search radius {radius:g} m</source>
   <translation>poluprečnik pretrage {radius:g} m</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/analysis.py" />
   <source>means of {size:g} m blocks</source>
   <translation>sredine blokova od {size:g} m</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/empirical.py" />
   <source>A lag of {width:g} m makes {count:,} classes; the limit is {limit}. Raise LAG.</source>
   <translation>Uz korak od {width:g} m broj klasa je {count:,}; granica je {limit}. Povećajte LAG.</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/empirical.py" />
   <source>The variogram comes from a random {kept:,} of the {count:,} points.</source>
   <translation>Variogram potiče iz slučajnog uzorka tačaka: {kept:,} od {count:,}.</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/fitting.py" />
   <source>No two points lie within the cutoff of each other. Raise CUTOFF, or add points.</source>
   <translation>Nema dve tačke bliže od graničnog rastojanja. Povećajte CUTOFF ili dodajte tačke.</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/global_kriging.py" />
   <source>The variogram is not valid for these points. Give it a nugget, or choose another model.</source>
   <translation>Variogram nije valjan za ove tačke. Dodajte mu efekat grumena ili izaberite drugi model.</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/kriging.py" />
   <source>Simple kriging takes a known mean and no drift. Choose ordinary kriging (TYPE).</source>
   <translation>Prosti kriging ima poznatu sredinu i nema drift. Izaberite obični kriging (TYPE).</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/kriging.py" />
   <source>Simple kriging and cokriging need a variogram with a sill. The linear, power and logarithmic models have none: choose another (MODEL).</source>
   <translation>Prosti kriging i kokriging traže variogram sa pragom. Linearni, stepeni i logaritamski model ga nemaju: izaberite drugi (MODEL).</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/kriging.py" />
   <source>The points are too few for this trend, or lie along one line or curve. Choose a simpler trend or drift, or add points.</source>
   <translation>Tačaka je premalo za ovaj trend, ili leže duž jedne prave ili krive. Izaberite jednostavniji trend ili drift, ili dodajte tačke.</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/kriging.py" />
   <source>Kriging from all {count:,} points at once needs {size:,.1f} GB; the limit is {limit:,} points. Leave NEIGHBOURS empty, or set it to about 30.</source>
   <translation>Kriging iz svih tačaka odjednom (n = {count:,}) traži {size:,.1f} GB; granica je {limit:,} tačaka. Ostavite NEIGHBOURS prazno ili ga podesite na oko 30.</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/kriging.py" />
   <source>A neighbourhood of {count:,} points is too slow to solve for each cell; the limit is {limit}. Lower NEIGHBOURS or RADIUS.</source>
   <translation>Susedstvo sa ovoliko tačaka ({count:,}) presporo je za rešavanje u svakoj ćeliji; granica je {limit}. Smanjite NEIGHBOURS ili RADIUS.</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/kriging.py" />
   <source>The drift has {count} terms, and needs more points than that. Raise NEIGHBOURS, add points, or use a simpler drift.</source>
   <translation>Broj članova drifta je {count}, a tačaka mora biti više. Povećajte NEIGHBOURS, dodajte tačke ili uzmite jednostavniji drift.</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/models.py" />
   <source>nugget</source>
   <translation>efekat grumena</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/models.py" />
   <source>exponential</source>
   <translation>eksponencijalni</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/models.py" />
   <source>spherical</source>
   <translation>sferni</translation>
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
   <translation>stepeni</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/models.py" />
   <source>logarithmic</source>
   <translation>logaritamski</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/models.py" />
   <source>partial sill {sill:.4g}, range {length:.5g} m</source>
   <translation>parcijalni prag {sill:.4g}, domet {length:.5g} m</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/models.py" />
   <source>exponent {value:.3g}</source>
   <translation>eksponent {value:.3g}</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/models.py" />
   <source>zonal, constant along {azimuth:.0f}°</source>
   <translation>zonalni, stalan duž {azimuth:.0f}°</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/observations.py" />
   <source>Points at the same place are merged into their mean: {before:,} became {after:,}.</source>
   <translation>Tačke na istom mestu spojene su u svoju sredinu: bilo ih je {before:,}, a sada {after:,}.</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/study.py" />
   <source>Four directions are used, to fit the anisotropy.</source>
   <translation>Koriste se četiri pravca, da bi se ocenila anizotropija.</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/study.py" />
   <source>Fewer than 4 classes of distance have pairs, too few for a sound fit. Lower LAG, or raise CUTOFF.</source>
   <translation>Manje od 4 klase rastojanja imaju parove, što je premalo za pouzdano prilagođavanje. Smanjite LAG ili povećajte CUTOFF.</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/variogram_file.py" />
   <source>a list of at least one structure</source>
   <translation>lista sa bar jednom strukturom</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/variogram_file.py" />
   <source>left out of this kind of structure</source>
   <translation>izostavljen iz ove vrste strukture</translation>
  </message>
  <message>
   <location filename="../core/gridding/comparison.py" />
   <source>Mean of the points (baseline)</source>
   <translation>Sredina tačaka (osnova za poređenje)</translation>
  </message>
  <message>
   <location filename="../core/gridding/comparison.py" />
   <source>“{method}” is left out. {reason}</source>
   <translation>Metoda „{method}“ je izostavljena. {reason}</translation>
  </message>
  <message>
   <location filename="../core/gridding/comparison.py" />
   <source>It gives no value at some of the points.</source>
   <translation>U nekim tačkama ne daje vrednost.</translation>
  </message>
  <message>
   <location filename="../core/gridding/comparison.py" />
   <source>Leaving one out fits each method {count:,} times. The limit is {slow:,} points with kriging, minimum curvature or weighted regression, and {most:,} without. Use 10 random folds instead.</source>
   <translation>Izostavljanje po jedne tačke traži ovoliko prilagođavanja svake metode: {count:,}. Granica je {slow:,} tačaka uz kriging, minimalnu zakrivljenost ili ponderisanu regresiju, a {most:,} bez njih. Umesto toga uzmite 10 slučajnih podskupova.</translation>
  </message>
  <message>
   <location filename="../core/gridding/comparison.py" />
   <source>No method predicts clearly better than the plain mean of the points, whose RMSE is {rmse:.4g}. Any pattern in a surface made from them may be chance.</source>
   <translation>Nijedna metoda ne predviđa jasno bolje od obične sredine tačaka, čiji je RMSE {rmse:.4g}. Svaka pravilnost u površi napravljenoj iz njih može biti slučajna.</translation>
  </message>
  <message>
   <location filename="../core/gridding/comparison.py" />
   <source>“{method}” predicts best, with an RMSE of {rmse:.4g} against {baseline:.4g} for the plain mean.</source>
   <translation>Najbolje predviđa „{method}“, sa RMSE-om {rmse:.4g} prema {baseline:.4g} za običnu sredinu.</translation>
  </message>
  <message>
   <location filename="../core/gridding/comparison.py" />
   <source>These do not really differ from it, so choose by look and speed: {methods}.</source>
   <translation>Ove se od nje zapravo ne razlikuju, pa birajte po izgledu i brzini: {methods}.</translation>
  </message>
  <message>
   <location filename="../core/gridding/comparison.py" />
   <source>It is clearly better than the next, “{method}” ({rmse:.4g}).</source>
   <translation>Jasno je bolja od sledeće, „{method}“ ({rmse:.4g}).</translation>
  </message>
  <message>
   <location filename="../core/gridding/definition.py" />
   <source>All the points lie at one place, so they span no grid. Give EXTENT or TEMPLATE.</source>
   <translation>Sve tačke leže na jednom mestu, pa ne određuju grid. Zadajte EXTENT ili TEMPLATE.</translation>
  </message>
  <message>
   <location filename="../core/gridding/definition.py" />
   <source>A cell size of {cell:g} makes {cells:.2g} cells on an extent of {width:g} by {height:g}; the limit is {most:.0g}. Give a larger CELL_SIZE, in the units of the CRS, or a smaller EXTENT.</source>
   <translation>Veličina ćelije {cell:g} daje {cells:.2g} ćelija na obuhvatu {width:g} sa {height:g}; granica je {most:.0g}. Zadajte veći CELL_SIZE, u jedinicama CRS-a, ili manji EXTENT.</translation>
  </message>
  <message>
   <location filename="../core/gridding/definition.py" />
   <source>A cell size of {cell:g} is larger than the whole extent of {width:g} by {height:g}. Give a smaller CELL_SIZE, in the units of the CRS.</source>
   <translation>Veličina ćelije {cell:g} veća je od celog obuhvata {width:g} sa {height:g}. Zadajte manji CELL_SIZE, u jedinicama CRS-a.</translation>
  </message>
  <message>
   <location filename="../core/gridding/methods.py" />
   <source>{neighbours:,} neighbours for each of {cells:,.0f} cells would take hours. Give fewer NEIGHBOURS, a smaller RADIUS or a larger CELL_SIZE.</source>
   <translation>Račun sa ovoliko suseda ({neighbours:,}) za svaku ćeliju (n = {cells:,.0f}) trajao bi satima. Zadajte manje NEIGHBOURS, manji RADIUS ili veći CELL_SIZE.</translation>
  </message>
  <message>
   <location filename="../core/gridding/methods.py" />
   <source>SHAPE must be above 0 for “{function}”.</source>
   <translation>Za „{function}“ SHAPE mora biti veći od 0.</translation>
  </message>
  <message>
   <location filename="../core/gridding/methods.py" />
   <source>A radial basis through {count:,} points at once is too large. Set NEIGHBOURS to at most {local}, or to 0 (all) for at most {most:,} points without a RADIUS.</source>
   <translation>Radijalna baza kroz sve tačke odjednom (n = {count:,}) je prevelika. Podesite NEIGHBOURS na najviše {local}, ili na 0 (sve) za najviše {most:,} tačaka bez RADIUS.</translation>
  </message>
  <message>
   <location filename="../core/gridding/methods.py" />
   <source>The radial basis has a shape of {shape:.3g} m and uses {count:,} points at a time.</source>
   <translation>Radijalna baza ima oblik {shape:.3g} m; tačaka koje koristi odjednom: {count:,}.</translation>
  </message>
  <message>
   <location filename="../core/gridding/methods.py" />
   <source>A local polynomial has a DEGREE of 1, 2 or 3.</source>
   <translation>Za lokalni polinom DEGREE je 1, 2 ili 3.</translation>
  </message>
  <message>
   <location filename="../core/gridding/methods.py" />
   <source>A local polynomial of degree {degree} needs at least {count} points. Raise NEIGHBOURS, or lower DEGREE.</source>
   <translation>Najmanji broj tačaka za lokalni polinom stepena {degree} je {count}. Povećajte NEIGHBOURS ili smanjite DEGREE.</translation>
  </message>
  <message>
   <location filename="../core/gridding/methods.py" />
   <source>The search radius is {radius:.4g} m.</source>
   <translation>Poluprečnik pretrage je {radius:.4g} m.</translation>
  </message>
  <message>
   <location filename="../core/gridding/minimum_curvature.py" />
   <source>Minimum curvature needs points in at least three cells of the grid, not in a line. Give a smaller CELL_SIZE or a larger EXTENT.</source>
   <translation>Minimalna zakrivljenost traži tačke u bar tri ćelije grida koje nisu na jednoj pravoj. Zadajte manji CELL_SIZE ili veći EXTENT.</translation>
  </message>
  <message>
   <location filename="../core/gridding/minimum_curvature.py" />
   <source>Minimum curvature is solved on at most {most:,} nodes: here every {step:.3g} m, with a spline between them. For finer detail, use a smaller EXTENT or a radial basis.</source>
   <translation>Minimalna zakrivljenost se rešava na najviše {most:,} čvorova: ovde na svakih {step:.3g} m, sa splajnom između njih. Za sitnije detalje uzmite manji EXTENT ili radijalnu bazu.</translation>
  </message>
  <message>
   <location filename="../core/gridding/minimum_curvature.py" />
   <source>Minimum curvature did not converge. Raise TENSION, or give a larger CELL_SIZE.</source>
   <translation>Minimalna zakrivljenost nije konvergirala. Povećajte TENSION ili zadajte veći CELL_SIZE.</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Triangulation</source>
   <translation>Triangulacija</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Natural neighbour</source>
   <translation>Prirodni sused</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Nearest point</source>
   <translation>Najbliža tačka</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Modified Shepard</source>
   <translation>Modifikovana Šepardova metoda</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Minimum curvature</source>
   <translation>Minimalna zakrivljenost</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Radial basis</source>
   <translation>Radijalna baza</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Local polynomial</source>
   <translation>Lokalni polinom</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Moving average</source>
   <translation>Pokretna sredina</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Polynomial regression</source>
   <translation>Polinomna regresija</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Data metrics</source>
   <translation>Mere podataka</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Regression on covariates</source>
   <translation>Regresija na prediktore</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Geographically weighted regression</source>
   <translation>Geografski ponderisana regresija</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Multiquadric</source>
   <translation>Multikvadrik</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Inverse multiquadric</source>
   <translation>Inverzni multikvadrik</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Multilog</source>
   <translation>Multilog</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Natural cubic spline</source>
   <translation>Prirodni kubni splajn</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Thin plate spline</source>
   <translation>Splajn tanke ploče</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Points per m²</source>
   <translation>Tačaka po m²</translation>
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
   <translation>Raspon vrednosti</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Distance to the nearest point (m)</source>
   <translation>Rastojanje do najbliže tačke (m)</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Radial basis (multiquadric)</source>
   <translation>Radijalna baza (multikvadrik)</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Radial basis (thin plate)</source>
   <translation>Radijalna baza (tanka ploča)</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Kriging with linear drift</source>
   <translation>Kriging sa linearnim driftom</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Kriging with quadratic drift</source>
   <translation>Kriging sa kvadratnim driftom</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Kriging with covariates</source>
   <translation>Kriging sa prediktorima</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Random folds</source>
   <translation>Slučajni podskupovi</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Leave one out</source>
   <translation>Izostavljanje po jedne tačke</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Spatial blocks</source>
   <translation>Prostorni blokovi</translation>
  </message>
  <message>
   <location filename="../core/gridding/overshoot.py" />
   <source>The surface runs from {lowest:.4g} to {highest:.4g}, but the points only from {low:.4g} to {high:.4g}. Cut off the cells far from the points with a mask, or choose another method.</source>
   <translation>Površ ide od {lowest:.4g} do {highest:.4g}, a tačke samo od {low:.4g} do {high:.4g}. Maskom odsecite ćelije daleko od tačaka ili izaberite drugu metodu.</translation>
  </message>
  <message>
   <location filename="../core/gridding/polynomials.py" />
   <source>The points lie on one straight line, so this method cannot make a surface of them. Add points off the line, or use inverse distance.</source>
   <translation>Tačke leže na jednoj pravoj, pa ova metoda ne može od njih da napravi površ. Dodajte tačke van prave ili upotrebite inverzno rastojanje.</translation>
  </message>
  <message>
   <location filename="../core/gridding/polynomials.py" />
   <source>The points cannot fix a polynomial of degree {degree}: it needs at least {count} of them, spread over the area and not along a few lines. Lower the degree.</source>
   <translation>Tačke ne mogu da odrede polinom stepena {degree}: treba ih najmanje {count}, raspoređenih po području, a ne duž nekoliko linija. Smanjite stepen.</translation>
  </message>
  <message>
   <location filename="../core/gridding/radial_basis.py" />
   <source>The radial basis cannot pass through these points: some lie too close together for so smooth a function. Give a smaller SHAPE, or thin the points.</source>
   <translation>Radijalna baza ne može da prođe kroz ove tačke: neke su preblizu za tako glatku funkciju. Zadajte manji SHAPE ili proredite tačke.</translation>
  </message>
  <message>
   <location filename="../core/gridding/regression.py" />
   <source>The covariates have the same values at all the points. Choose others.</source>
   <translation>Prediktori imaju iste vrednosti u svim tačkama. Izaberite druge.</translation>
  </message>
  <message>
   <location filename="../core/gridding/regression.py" />
   <source>A regression on these covariates needs at least {count} points. Use fewer covariates.</source>
   <translation>Najmanji broj tačaka za regresiju na ove prediktore je {count}. Uzmite manje prediktora.</translation>
  </message>
  <message>
   <location filename="../core/gridding/regression.py" />
   <source>One regression on the covariates explains {percent:.1f} % of the variance.</source>
   <translation>Jedna regresija na prediktore objašnjava {percent:.1f} % varijanse.</translation>
  </message>
  <message>
   <location filename="../core/gridding/regression.py" />
   <source>The fitted bandwidth is the nearest {count} points.</source>
   <translation>Ocenjena širina pojasa, kao broj najbližih tačaka: {count}.</translation>
  </message>
  <message>
   <location filename="../core/gridding/trend.py" />
   <source>The points cannot support a trend above degree {degree}.</source>
   <translation>Tačke ne dopuštaju trend iznad stepena {degree}.</translation>
  </message>
  <message>
   <location filename="../core/gridding/trend.py" />
   <source>Away from the points the trend runs far beyond their values. Give a mask (MASK) that follows the points, or lower the degree.</source>
   <translation>Daleko od tačaka trend mnogo premašuje njihove vrednosti. Zadajte masku (MASK) koja prati tačke ili smanjite stepen.</translation>
  </message>
  <message>
   <location filename="../core/gridding/trend.py" />
   <source>Testing a trend of degree {degree} takes at least {count} points. Lower the degree.</source>
   <translation>Najmanji broj tačaka za testiranje trenda stepena {degree} je {count}. Smanjite stepen.</translation>
  </message>
  <message>
   <location filename="../core/number_text.py" />
   <source>“{value}” in “{field}” could have a decimal mark or a thousands separator. Save the numbers without separators, or set the decimal mark (DECIMAL_MARK) in “Import survey points”.</source>
   <translation>„{value}“ u polju „{field}“ može imati decimalni znak ili razdvajač hiljada. Sačuvajte brojeve bez razdvajača, ili podesite decimalni znak (DECIMAL_MARK) u algoritmu „Uvoz merenih tačaka“.</translation>
  </message>
  <message>
   <location filename="../core/number_text.py" />
   <source>It is taken as a decimal mark.</source>
   <translation>Uzima se kao decimalni znak.</translation>
  </message>
  <message>
   <location filename="../core/points.py" />
   <source>Points skipped in “{name}”, {reason}: {count:,} ({examples}).</source>
   <translation>Preskočene tačke u „{name}“, {reason}: {count:,} ({examples}).</translation>
  </message>
  <message>
   <location filename="../core/points.py" />
   <source>with no position</source>
   <translation>bez položaja</translation>
  </message>
  <message>
   <location filename="../core/points.py" />
   <source>with no number in “{field}”</source>
   <translation>bez broja u polju „{field}“</translation>
  </message>
  <message>
   <location filename="../core/points.py" />
   <source>with a nodata value such as −9999</source>
   <translation>sa vrednošću nodata kao što je −9999</translation>
  </message>
  <message>
   <location filename="../core/points.py" />
   <source>“{name}” has too few usable points: {count}. At least {least} are needed.</source>
   <translation>„{name}“ ima premalo upotrebljivih tačaka: {count}. Treba ih najmanje {least}.</translation>
  </message>
  <message>
   <location filename="../core/points.py" />
   <source>Skipped: {reasons}. Check the field and the CRS.</source>
   <translation>Preskočeno: {reasons}. Proverite polje i CRS.</translation>
  </message>
  <message>
   <location filename="../core/points.py" />
   <source>The logarithm needs values above 0, but “{field}” of “{name}” is {value:g} at point {point} (such points: {count:,}). Filter them out, or choose no transformation (TRANSFORM).</source>
   <translation>Logaritam traži vrednosti veće od 0, ali polje „{field}“ u „{name}“ je {value:g} u tački {point} (takvih tačaka: {count:,}). Isključite ih filterom ili radite bez transformacije (TRANSFORM).</translation>
  </message>
  <message>
   <location filename="../core/progress.py" />
   <source>Cancelled. Nothing was written.</source>
   <translation>Otkazano. Ništa nije upisano.</translation>
  </message>
  <message>
   <location filename="../core/survey/assessment.py" />
   <source>No point is in a group or class that VEGETATED names ({names}). Give values of GROUP_FIELD or CLASSES, or leave it empty. Values found: {found}.</source>
   <translation>Nijedna tačka nije u grupi ili klasi koju navodi VEGETATED ({names}). Zadajte vrednosti iz GROUP_FIELD ili CLASSES, ili ostavite prazno. Nađene vrednosti: {found}.</translation>
  </message>
  <message>
   <location filename="../core/survey/assessment.py" />
   <source>No point is in the vegetated class “{name}”.</source>
   <translation>Nijedna tačka nije u klasi pod vegetacijom „{name}“.</translation>
  </message>
  <message>
   <location filename="../core/survey/assessment.py" />
   <source>With only {count} points the figures are rough. The standards ask for 20 to 30 at least.</source>
   <translation>Sa ovako malo tačaka ({count}) brojevi su grubi. Standardi traže najmanje 20 do 30.</translation>
  </message>
  <message>
   <location filename="../core/survey/assessment.py" />
   <source>The survey's own error (CHECK_SIGMA) is as large as the residuals, so the DTM's cannot be told from it. The error model takes the whole residual as the DTM's.</source>
   <translation>Greška samog merenja (CHECK_SIGMA) velika je koliko i reziduali, pa se greška DMT-a ne može od nje razlikovati. Model greške ceo rezidual pripisuje DMT-u.</translation>
  </message>
  <message>
   <location filename="../core/survey/assessment.py" />
   <source>The check heights equal the DTM's. A check needs heights measured independently.</source>
   <translation>Kontrolne visine su jednake visinama DMT-a. Za kontrolu trebaju nezavisno izmerene visine.</translation>
  </message>
  <message>
   <location filename="../core/survey/assessment.py" />
   <source>The DTM and the check heights seem to be in different units, one in feet and one in metres. Convert the check heights to the DTM's unit ({unit}) and run again.</source>
   <translation>Izgleda da su DMT i kontrolne visine u različitim jedinicama, jedno u stopama, a drugo u metrima. Preračunajte kontrolne visine u jedinicu DMT-a ({unit}) i pokrenite ponovo.</translation>
  </message>
  <message>
   <location filename="../core/survey/assessment.py" />
   <source>Nearly all residuals are close to {bias:.3g} {unit}. The DTM and the check heights may have different vertical datums, such as the ellipsoid and sea level.</source>
   <translation>Gotovo svi reziduali su blizu {bias:.3g} {unit}. DMT i kontrolne visine možda imaju različite visinske datume, na primer elipsoid i nivo mora.</translation>
  </message>
  <message>
   <location filename="../core/survey/design.py" />
   <source>The survey's σ (CHECK_SIGMA) must be well below the DTM's (SIGMA), or it cannot check the DTM.</source>
   <translation>σ merenja (CHECK_SIGMA) mora biti znatno ispod σ DMT-a (SIGMA), inače ne može da kontroliše DMT.</translation>
  </message>
  <message>
   <location filename="../core/survey/design.py" />
   <source>That would be {count:,} points, and at most {most:,} can be planned. Lower POINT_COUNT, or ask for less: reliabilities are in per cent.</source>
   <translation>Broj tačaka bi bio {count:,}, a može se planirati najviše {most:,}. Smanjite POINT_COUNT ili tražite manje: pouzdanosti su u procentima.</translation>
  </message>
  <message>
   <location filename="../core/survey/design.py" />
   <source>The smallest spacing (MIN_SPACING) leaves no room for as many points as are needed.</source>
   <translation>Najmanji razmak (MIN_SPACING) ne ostavlja mesta za potreban broj tačaka.</translation>
  </message>
  <message>
   <location filename="../core/survey/design.py" />
   <source>With errors this correlated, no practical number of points in this area gives the mean to ±{target:.3g} % of σ. The plan reaches ±{achieved:.3g} %. Accept that, or check a larger area.</source>
   <translation>Uz ovoliko korelisane greške nijedan razuman broj tačaka u ovom području ne daje sredinu na ±{target:.3g} % od σ. Plan dostiže ±{achieved:.3g} %. Prihvatite to ili kontrolišite veće područje.</translation>
  </message>
  <message>
   <location filename="../core/survey/design.py" />
   <source>With errors this correlated, no practical number of points in this area gives σ to {target:.3g} %. The plan reaches {achieved:.3g} %. Accept that, or check a larger area.</source>
   <translation>Uz ovoliko korelisane greške nijedan razuman broj tačaka u ovom području ne daje σ na {target:.3g} %. Plan dostiže {achieved:.3g} %. Prihvatite to ili kontrolišite veće područje.</translation>
  </message>
  <message>
   <location filename="../core/survey/design.py" />
   <source>The survey's own σ of {sigma:g} is above the limit of {limit:.3g} for so many points. It holds the reliability of σ to {floor:.2f} %, however many points are measured.</source>
   <translation>σ samog merenja od {sigma:g} je iznad granice od {limit:.3g} za toliko tačaka. Ona zadržava pouzdanost σ na {floor:.2f} %, ma koliko se tačaka izmerilo.</translation>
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
   <translation>DMT u ovom području nema grebena ni dolina. Izaberite drugi raspored (LAYOUT).</translation>
  </message>
  <message>
   <location filename="../core/survey/places.py" />
   <source>Only {fitted:,} of {wanted:,} points could be placed {spacing:g} m apart. Lower the smallest spacing (MIN_SPACING), ask for fewer points, or widen the area.</source>
   <translation>Tačaka koje su mogle da se postave na razmaku od {spacing:g} m: samo {fitted:,} od {wanted:,}. Smanjite najmanji razmak (MIN_SPACING), tražite manje tačaka ili proširite područje.</translation>
  </message>
  <message>
   <location filename="../core/survey/places.py" />
   <source>There is next to no ground for the points. Check that the area (AREA) lies on the DTM and is not all excluded (EXCLUDE); plan small, far-apart areas one by one.</source>
   <translation>Za tačke gotovo da nema terena. Proverite da područje (AREA) leži na DMT-u i da nije celo isključeno (EXCLUDE); mala, međusobno udaljena područja planirajte jedno po jedno.</translation>
  </message>
  <message>
   <location filename="../core/survey/spacing.py" />
   <source>No spacing reaches a TARGET of {target:g}: even the densest points leave {least:.3g}, because of the nugget. Raise the target, or measure more precisely.</source>
   <translation>Nijedan razmak ne dostiže TARGET od {target:g}: zbog efekta grumena i najgušće tačke ostavljaju {least:.3g}. Povećajte cilj ili merite preciznije.</translation>
  </message>
  <message>
   <location filename="../core/survey/square_grid.py" />
   <source>A spacing of {spacing:.3g} m makes about {count:,.0f} points in the area, which is too fine a grid to lay out. Raise TARGET, or use a smaller AREA.</source>
   <translation>Uz razmak od {spacing:.3g} m broj tačaka u području je oko {count:,.0f}, što je pregusta mreža za raspoređivanje. Povećajte TARGET ili uzmite manje AREA.</translation>
  </message>
  <message>
   <location filename="../core/survey/square_grid.py" />
   <source>AREA is too narrow for a grid with a spacing of {spacing:.3g} m. Lower TARGET.</source>
   <translation>AREA je preusko za mrežu sa razmakom od {spacing:.3g} m. Smanjite TARGET.</translation>
  </message>
  <message>
   <location filename="../core/terrain/aspect.py" />
   <source>The sector has no width: it starts and ends at {azimuth:g}°.</source>
   <translation>Sektor nema širinu: počinje i završava se na {azimuth:g}°.</translation>
  </message>
  <message>
   <location filename="../core/terrain/curvature.py" />
   <source>Convex profile</source>
   <translation>Konveksan profil</translation>
  </message>
  <message>
   <location filename="../core/terrain/curvature.py" />
   <source>Straight profile</source>
   <translation>Prav profil</translation>
  </message>
  <message>
   <location filename="../core/terrain/curvature.py" />
   <source>Concave profile</source>
   <translation>Konkavan profil</translation>
  </message>
  <message>
   <location filename="../core/terrain/curvature.py" />
   <source>convex plan</source>
   <translation>konveksan plan</translation>
  </message>
  <message>
   <location filename="../core/terrain/curvature.py" />
   <source>straight plan</source>
   <translation>prav plan</translation>
  </message>
  <message>
   <location filename="../core/terrain/curvature.py" />
   <source>concave plan</source>
   <translation>konkavan plan</translation>
  </message>
  <message>
   <location filename="../core/terrain/fractal.py" />
   <source>The scales from {smallest:.3g} to {largest:.3g} m are too few to fit a dimension. Widen them with MIN_SIZE and MAX_SIZE, or use a larger input.</source>
   <translation>Razmera od {smallest:.3g} do {largest:.3g} m ima premalo za ocenu dimenzije. Proširite ih pomoću MIN_SIZE i MAX_SIZE ili uzmite veći ulaz.</translation>
  </message>
  <message>
   <location filename="../core/terrain/fractal.py" />
   <source>Boxes of {size:.3g} m are too many to count. Set MIN_SIZE to at least {least:.3g} m.</source>
   <translation>Kvadrata od {size:.3g} m ima previše za brojanje. Podesite MIN_SIZE na najmanje {least:.3g} m.</translation>
  </message>
  <message>
   <location filename="../core/terrain/smoothing.py" />
   <source>Smoothing changed the heights by {rmse:.3g} {unit} (RMS) and by {largest:.3g} {unit} at most. The mean of DTM − result is {mean:.4f} {unit}.</source>
   <translation>Izglađivanje je promenilo visine za {rmse:.3g} {unit} (RMS), a najviše za {largest:.3g} {unit}. Sredina razlike DMT − rezultat je {mean:.4f} {unit}.</translation>
  </message>
  <message>
   <location filename="../core/upgrade/correction.py" />
   <source>Untouched DTM</source>
   <translation>Neizmenjeni DMT</translation>
  </message>
  <message>
   <location filename="../core/upgrade/findings.py" />
   <source>The points carry no information about the DTM: their heights follow neither the DTM nor each other. Check the height field and the CRS.</source>
   <translation>Tačke ne nose informaciju o DMT-u: njihove visine ne prate ni DMT ni jedna drugu. Proverite polje visine i CRS.</translation>
  </message>
  <message>
   <location filename="../core/upgrade/findings.py" />
   <source>The points carry no information that improves the DTM: on held-out points there is no clear gain.</source>
   <translation>Tačke ne nose informaciju koja poboljšava DMT: na izdvojenim tačkama nema jasnog dobitka.</translation>
  </message>
  <message>
   <location filename="../core/upgrade/findings.py" />
   <source>{method} lowers the RMSE at held-out points from {before:.3g} to {after:.3g} {unit}.</source>
   <translation>{method} smanjuje RMSE u izdvojenim tačkama sa {before:.3g} na {after:.3g} {unit}.</translation>
  </message>
  <message>
   <location filename="../core/upgrade/findings.py" />
   <source>{method} did well in cross-validation, but raises the RMSE at the check points from {before:.3g} to {after:.3g} {unit}.</source>
   <translation>{method} se dobro pokazao u unakrsnoj validaciji, ali povećava RMSE u kontrolnim tačkama sa {before:.3g} na {after:.3g} {unit}.</translation>
  </message>
  <message>
   <location filename="../core/upgrade/findings.py" />
   <source>The DTM is left unchanged.</source>
   <translation>DMT ostaje nepromenjen.</translation>
  </message>
  <message>
   <location filename="../core/upgrade/findings.py" />
   <source>The method was applied because you chose it; the untouched DTM is the safer one.</source>
   <translation>Metoda je primenjena jer ste je izabrali; neizmenjeni DMT je sigurniji.</translation>
  </message>
  <message>
   <location filename="../core/upgrade/findings.py" />
   <source>Points left out as blunders: {count} ({names}). Check them.</source>
   <translation>Tačaka izostavljenih kao grube greške: {count} ({names}). Proverite ih.</translation>
  </message>
  <message>
   <location filename="../core/upgrade/findings.py" />
   <source>Where the DTM rises by 1, the surveyed heights rise by {rise:.2g}. Unless the ground is nearly flat, check their field, unit and CRS.</source>
   <translation>Gde DMT poraste za 1, izmerene visine porastu za {rise:.2g}. Osim ako je teren gotovo ravan, proverite njihovo polje, jedinicu i CRS.</translation>
  </message>
  <message>
   <location filename="../core/upgrade/findings.py" />
   <source>With fewer than 50 points, the RMSE and the sd map may be out by a third or more.</source>
   <translation>Sa manje od 50 tačaka RMSE i karta sd mogu odstupati za trećinu ili više.</translation>
  </message>
  <message>
   <location filename="../core/upgrade/findings.py" />
   <source>Much of the DTM is further from the points, or rougher, than the points are themselves. Over all cells, expect an RMSE nearer {sigma:.3g} {unit}.</source>
   <translation>Veliki deo DMT-a je dalje od tačaka, ili hrapaviji, nego mesta samih tačaka. Za sve ćelije očekujte RMSE bliži {sigma:.3g} {unit}.</translation>
  </message>
  <message>
   <location filename="../core/upgrade/findings.py" />
   <source>The points are too far apart to show how the error changes from cell to cell. The error model takes most of it as uncorrelated, which may overstate the error of slopes. Add close pairs of points.</source>
   <translation>Tačke su previše razmaknute da pokažu kako se greška menja od ćelije do ćelije. Model greške njen veći deo smatra nekorelisanim, što može preuveličati grešku nagiba. Dodajte bliske parove tačaka.</translation>
  </message>
  <message>
   <location filename="../core/upgrade/methods.py" />
   <source>Direction of the slope</source>
   <translation>Smer padine</translation>
  </message>
  <message>
   <location filename="../core/upgrade/methods.py" />
   <source>Relief within 1 cell</source>
   <translation>Reljef unutar 1 ćelije</translation>
  </message>
  <message>
   <location filename="../core/upgrade/methods.py" />
   <source>Relief within 3 cells</source>
   <translation>Reljef unutar 3 ćelije</translation>
  </message>
  <message>
   <location filename="../core/upgrade/methods.py" />
   <source>Relief within 8 cells</source>
   <translation>Reljef unutar 8 ćelija</translation>
  </message>
  <message>
   <location filename="../core/upgrade/methods.py" />
   <source>Relief within 18 cells</source>
   <translation>Reljef unutar 18 ćelija</translation>
  </message>
  <message>
   <location filename="../api/arguments.py" />
   <source>{name} is {value}. It must be a number from {least:g} to {most:g}.</source>
   <translation>{name} je {value}. Mora biti broj od {least:g} do {most:g}.</translation>
  </message>
  <message>
   <location filename="../api/arguments.py" />
   <source>{name} is {value}. It must be one of: {options}.</source>
   <translation>{name} je {value}. Mora biti jedno od: {options}.</translation>
  </message>
  <message>
   <location filename="../api/arguments.py" />
   <source>{name} must have a row of {count} numbers for each point.</source>
   <translation>{name} mora imati po jedan red za svaku tačku; brojeva u redu: {count}.</translation>
  </message>
  <message>
   <location filename="../api/arguments.py" />
   <source>x and y must be finite numbers, in arrays that broadcast to one shape.</source>
   <translation>x i y moraju biti konačni brojevi, u nizovima koji se mogu svesti na isti oblik.</translation>
  </message>
  <message>
   <location filename="../api/running.py" />
   <source>error must be an ErrorModel, such as ErrorModel(1.3, 110).</source>
   <translation>error mora biti ErrorModel, na primer ErrorModel(1.3, 110).</translation>
  </message>
  <message>
   <location filename="../api/running.py" />
   <source>{name} must be the path of a file, or Surface(array, cell_size).</source>
   <translation>{name} mora biti putanja datoteke ili Surface(array, cell_size).</translation>
  </message>
  <message>
   <location filename="../api/values.py" />
   <source>A Surface needs a two-dimensional array of real numbers.</source>
   <translation>Surface traži dvodimenzionalni niz realnih brojeva.</translation>
  </message>
 </context>
</TS>
