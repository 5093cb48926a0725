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
   <source>Example: contours → DTM → slope uncertainty</source>
   <translation>Primer: izohipse → DMT → nesigurnost nagiba</translation>
  </message>
  <message>
   <location filename="../provider/examples.py" />
   <source>Makes a DTM from contour lines, and carries its error into its slope.</source>
   <translation>Pravi DMT iz izohipsi i prenosi njegovu grešku na nagib.</translation>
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
   <source>Example: two surveys → change</source>
   <translation>Primer: dva snimanja → promena</translation>
  </message>
  <message>
   <location filename="../provider/examples.py" />
   <source>Aligns an earlier DTM to a later one, and maps the change between them with its volumes.</source>
   <translation>Poravnava raniji DMT sa kasnijim i kartira promenu između njih, sa njenim zapreminama.</translation>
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
   <source>The accuracy that was ordered. It gives a pass or fail, and errors over three times as large are marked as beyond tolerance.</source>
   <translation>Naručena tačnost. Po njoj se ocenjuje da li DMT zadovoljava, a greške više od tri puta veće od nje označavaju se kao van tolerancije.</translation>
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
   <source>The points with their residual, slope (°) and roughness. The field “blunder” is 1 for a blunder and, with a target, “beyond_tol” is 1 for a point beyond tolerance.</source>
   <translation>Tačke sa rezidualom, nagibom (°) i hrapavošću. Polje „blunder“ je 1 za grubu grešku, a ako je zadat cilj, „beyond_tol“ je 1 za tačku van tolerancije.</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Difference from the reference DTM</source>
   <translation>Razlika u odnosu na referentni DMT</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>The DTM minus the reference, in every cell. Positive where the DTM is too high.</source>
   <translation>DMT minus referentni DMT, u svakoj ćeliji. Pozitivna je gde je DMT previsok.</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>The fitted error, for the algorithms that propagate it.</source>
   <translation>Ocenjena greška, za algoritme koji je prenose.</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Quality metadata (ISO 19139)</source>
   <translation>Metapodaci o kvalitetu (ISO 19139)</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>The accuracy, with its measures and method, as a record for a metadata catalogue.</source>
   <translation>Tačnost, sa merama i metodom, kao zapis za katalog metapodataka.</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>XML files</source>
   <translation>XML datoteke</translation>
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
   <source>Number of points beyond tolerance</source>
   <translation>Broj tačaka van tolerancije</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Mean absolute error</source>
   <translation>Srednja apsolutna greška</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>90 % quantile of the absolute errors (LE90)</source>
   <translation>Kvantil 90 % apsolutnih grešaka (LE90)</translation>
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
   <location filename="../algorithms/align_dtm.py" />
   <source>Align a DTM</source>
   <translation>Poravnanje DMT-a</translation>
  </message>
  <message>
   <location filename="../algorithms/align_dtm.py" />
   <source>Moves a DTM onto a reference or survey points, taking out an offset, a shift, a tilt and a dome.</source>
   <translation>Dovodi DMT na referentnu površ ili merene tačke, uklanjajući visinsko odstupanje, pomak, nagnutost i zasvođenost.</translation>
  </message>
  <message>
   <location filename="../algorithms/align_dtm.py" />
   <source>Give a reference raster on any grid, or points. Ground that has changed is found and left out, as long as it is well under half; if it is more, draw the stable ground. A shift shows only where there is relief, and takes some dozens of points.</source>
   <translation>Zadajte referentni raster na bilo kom gridu, ili tačke. Teren koji se promenio pronalazi se i izostavlja, sve dok ga je znatno manje od polovine; ako ga je više, iscrtajte stabilan teren. Pomak se vidi samo gde ima reljefa i traži nekoliko desetina tačaka.</translation>
  </message>
  <message>
   <location filename="../algorithms/align_dtm.py" />
   <source>The result stays on the DTM's grid, and carries the error that is left. The shift and the height are where the DTM lay: the opposite is applied. A difference that looks like a hillshade means that a shift remains.</source>
   <translation>Rezultat ostaje na gridu DMT-a i nosi preostalu grešku. Pomak i visina pokazuju gde je DMT ležao: primenjuje se suprotno. Razlika koja liči na senčeni reljef znači da je pomak ostao.</translation>
  </message>
  <message>
   <location filename="../algorithms/align_dtm.py" />
   <source>The surface to align to, on any grid and in any CRS.</source>
   <translation>Površ sa kojom se poravnava, na bilo kom gridu i u bilo kom CRS-u.</translation>
  </message>
  <message>
   <location filename="../algorithms/align_dtm.py" />
   <source>Aligned DTM</source>
   <translation>Poravnati DMT</translation>
  </message>
  <message>
   <location filename="../algorithms/align_dtm.py" />
   <source>On the DTM's grid. It carries its error model.</source>
   <translation>Na gridu DMT-a. Nosi svoj model greške.</translation>
  </message>
  <message>
   <location filename="../algorithms/align_dtm.py" />
   <source>The aligned DTM minus the reference, in every cell.</source>
   <translation>Poravnati DMT minus referentni, u svakoj ćeliji.</translation>
  </message>
  <message>
   <location filename="../algorithms/align_dtm.py" />
   <source>The error that is left after aligning.</source>
   <translation>Greška koja ostaje posle poravnanja.</translation>
  </message>
  <message>
   <location filename="../algorithms/align_dtm.py" />
   <source>Mean height of the DTM above the reference (height units)</source>
   <translation>Srednja visina DMT-a iznad referentne površi (jedinice visine)</translation>
  </message>
  <message>
   <location filename="../algorithms/align_dtm.py" />
   <source>Sd of the difference on stable ground, before</source>
   <translation>Sd razlike na stabilnom terenu, pre</translation>
  </message>
  <message>
   <location filename="../algorithms/align_dtm.py" />
   <source>Sd of the difference on stable ground, after</source>
   <translation>Sd razlike na stabilnom terenu, posle</translation>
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
   <location filename="../algorithms/change_detection.py" />
   <source>Change detection</source>
   <translation>Detekcija promena</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>Shows where the ground rose or fell between two surveys, and by what volume, with intervals.</source>
   <translation>Pokazuje gde se teren podigao ili spustio između dva snimanja i za koliku zapreminu, sa intervalima.</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>Give the later and the earlier DTM, and zones round what may have changed. The earlier one is aligned to the later, and the error of their difference is measured on the stable ground outside the zones. Without zones, only change that stands out clearly is told from the alignment.</source>
   <translation>Zadajte kasniji i raniji DMT i zone oko onoga što se možda promenilo. Raniji se poravnava sa kasnijim, a greška njihove razlike meri se na stabilnom terenu izvan zona. Bez zona se od poravnanja razlikuje samo promena koja se jasno ističe.</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>Blue ground rose and red ground fell. The net volume counts every cell. Gain and loss count only significant cells, and even on unchanged ground one cell in ten is significant with 90 % confidence.</source>
   <translation>Teren obojen plavo se podigao, a obojen crveno spustio. U neto zapreminu ulazi svaka ćelija. U dobitak i gubitak ulaze samo značajne ćelije, a uz nivo poverenja od 90 % čak je i na nepromenjenom terenu svaka deseta ćelija značajna.</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>Later DTM</source>
   <translation>Kasniji DMT</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>The newer survey. The results lie on its grid.</source>
   <translation>Novije snimanje. Rezultati leže na njegovom gridu.</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>Earlier DTM</source>
   <translation>Raniji DMT</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>The older survey, on any grid and in any CRS.</source>
   <translation>Starije snimanje, na bilo kom gridu i u bilo kom CRS-u.</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>Polygons to give volumes for. They never count as stable ground. If empty, the whole DTM.</source>
   <translation>Poligoni za koje se daju zapremine. Nikada se ne računaju kao stabilan teren. Ako je prazno: ceo DMT.</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>Align the earlier DTM first</source>
   <translation>Prvo poravnaj raniji DMT</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>Takes out an offset, a shift and a tilt between the surveys.</source>
   <translation>Uklanja visinsko odstupanje, pomak i nagnutost između snimanja.</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>Change of height</source>
   <translation>Promena visine</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>The later DTM minus the aligned earlier one.</source>
   <translation>Kasniji DMT minus poravnati raniji.</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>Sd of the change</source>
   <translation>Sd promene</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>It follows slope and roughness, and includes the alignment's doubt.</source>
   <translation>Prati nagib i hrapavost i uključuje nesigurnost poravnanja.</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>Probability that the ground rose</source>
   <translation>Verovatnoća da se teren podigao</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>Near 0 it fell; near 0.5 nothing can be said.</source>
   <translation>Blizu 0 se spustio; blizu 0.5 ništa se ne može reći.</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>Significant change</source>
   <translation>Značajna promena</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>The change where its interval leaves out zero, and 0 elsewhere.</source>
   <translation>Promena tamo gde njen interval ne sadrži nulu, a drugde 0.</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>Volumes by zone</source>
   <translation>Zapremine po zonama</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>The zones with “net”, “net_sd”, “net_lower”, “net_upper”, “gain” and “loss”, in m³.</source>
   <translation>Zone sa poljima „net“, „net_sd“, „net_lower“, „net_upper“, „gain“ i „loss“, u m³.</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>Significant gain (m³)</source>
   <translation>Značajan dobitak (m³)</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>Significant loss (m³)</source>
   <translation>Značajan gubitak (m³)</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>Gained volume</source>
   <translation>Dobitak zapremine</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>Lost volume</source>
   <translation>Gubitak zapremine</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>Error σ of the difference (height units)</source>
   <translation>Greška σ razlike (jedinice visine)</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>For two independent surveys, √(σ₁² + σ₂²). Leave it empty to measure the error on stable ground.</source>
   <translation>Za dva nezavisna snimanja √(σ₁² + σ₂²). Ostavite prazno da bi se greška izmerila na stabilnom terenu.</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Upgrade a DTM by cokriging</source>
   <translation>Poboljšanje DMT-a kokrigingom</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Corrects a DTM with accurate survey points or with a patch of lidar, and maps the error that remains.</source>
   <translation>Popravlja DMT pomoću tačno izmerenih tačaka ili dela snimljenog lidarom i kartira preostalu grešku.</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Give the DTM and 30 or more points spread over it. Three methods are tried on points that are held out, and the best is applied; if none beats the untouched DTM, that is what you get back. Rasters of canopy height or land cover help where the error follows them.</source>
   <translation>Zadajte DMT i najmanje 30 tačaka raspoređenih po njemu. Tri metode se ispituju na izdvojenim tačkama i primenjuje se najbolja; ako nijedna nije bolja od neizmenjenog DMT-a, dobijate njega. Rasteri visine krošnji ili zemljišnog pokrivača pomažu tamo gde ih greška prati.</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>A better DTM on any part of the area can stand in for the points, or join them. The result has its heights where it has any, without a step at its edge, and it teaches the correction of the rest.</source>
   <translation>Bolji DMT bilo kog dela područja može da zameni tačke ili da ih dopuni. Rezultat preuzima njegove visine gde god ih on ima, bez skoka na ivici, a iz njega se izvodi i popravka ostatka.</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>The true ground lies within 1.645 sd of the result in about 9 cells of 10. The upgraded DTM carries that error, so slopes and viewsheds need only the DTM.</source>
   <translation>Pravi teren je unutar 1.645 sd od rezultata u oko 9 od 10 ćelija. Poboljšani DMT nosi tu grešku, pa je za nagibe i dogledanje potreban samo DMT.</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>In place of points, or beside them: a more accurate DTM of any part of the area, on any grid.</source>
   <translation>Umesto tačaka ili uz njih: tačniji DMT bilo kog dela područja, na bilo kom gridu.</translation>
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
   <source>Error σ of the reference (height units)</source>
   <translation>Greška σ referentnog DMT-a (jedinice visine)</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>The sd of the result wherever it has the reference's heights.</source>
   <translation>Sd rezultata svuda gde on ima visine referentnog DMT-a.</translation>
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
   <source>RMSE after: lower end of its 90 % interval</source>
   <translation>RMSE posle: donja granica intervala od 90 %</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>RMSE after: upper end of its 90 % interval</source>
   <translation>RMSE posle: gornja granica intervala od 90 %</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Method applied (0: none; 4: a reference)</source>
   <translation>Primenjena metoda (0: nijedna; 4: referentni DMT)</translation>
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
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>Contours to DTM</source>
   <translation>DMT iz izohipsi</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>Makes a DTM from contour lines and spot heights, with a map of its error.</source>
   <translation>Pravi DMT iz izohipsi i kota, sa kartom njegove greške.</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>The surface passes through the lines, stays between the heights of the two lines round each place, and has no terraces: summits rise, and pits and valley floors sink. Lines may have gaps, and lines beyond the extent still shape its edge.</source>
   <translation>Površ prolazi kroz linije, svuda ostaje između visina dve okolne linije i nema terasa: vrhovi se izdižu, a udubljenja i dna dolina spuštaju. Linije smeju imati prekide, a i linije izvan obuhvata oblikuju njegovu ivicu.</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>The error is estimated by leaving out every other level, and the DTM carries it into “Slope uncertainty” and the like. It is the error between the lines; for a printed map, also give the error of the lines themselves.</source>
   <translation>Greška se ocenjuje izostavljanjem svakog drugog nivoa, a DMT je prenosi u algoritam „Nesigurnost nagiba“ i slične. To je greška između linija; za štampanu kartu zadajte i grešku samih linija.</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>A wrong label is the usual blunder. Lines whose height does not fit their neighbours' are listed as suspects, with the height that would.</source>
   <translation>Uobičajena gruba greška je pogrešno upisana visina. Linije čija se visina ne uklapa sa susednim navode se kao sumnjive, uz visinu koja bi se uklopila.</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>Expected RMSE between the lines (height units)</source>
   <translation>Očekivani RMSE između linija (jedinice visine)</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>σ of the DTM, with the error of the lines (height units)</source>
   <translation>σ DMT-a, sa greškom linija (jedinice visine)</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>Contour interval (height units)</source>
   <translation>Ekvidistancija (jedinice visine)</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>Number of suspect lines</source>
   <translation>Broj sumnjivih linija</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>If empty: their Z, or else the one field that is plainly the height.</source>
   <translation>Ako je prazno: njihovo Z, a inače jedino polje koje je očigledno visina.</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>Contours</source>
   <translation>Izohipse</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>Lines of equal height, in any CRS.</source>
   <translation>Linije iste visine, u bilo kom CRS-u.</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>Height field</source>
   <translation>Polje visine</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>Spot heights</source>
   <translation>Kote</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>Summits, saddles and other measured points of the ground.</source>
   <translation>Vrhovi, sedla i druge izmerene tačke terena.</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>Height field of the spot heights</source>
   <translation>Polje visine kota</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>In the units of the contours' CRS. Empty: a round size, about a quarter of the distance between lines.</source>
   <translation>U jedinicama CRS-a izohipsi. Prazno: okrugla vrednost, oko četvrtine rastojanja između linija.</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>Empty: that of the mask, or else of the contours.</source>
   <translation>Prazno: obuhvat maske, a inače izohipsi.</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>Error of the contours (height units)</source>
   <translation>Greška izohipsi (jedinice visine)</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>The standard deviation of the lines' own heights, which is added to the DTM's error. On a printed map it is about a third of the interval.</source>
   <translation>Standardna devijacija visina samih linija, koja se dodaje grešci DMT-a. Na štampanoj karti iznosi oko trećine ekvidistancije.</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>Give suspect lines the height that fits</source>
   <translation>Dodeli sumnjivim linijama visinu koja se uklapa</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>If unticked, the DTM follows every line as it is labelled.</source>
   <translation>Ako je isključeno, DMT prati svaku liniju sa visinom koja joj je upisana.</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>The largest step between neighbouring lines. If empty, it is found from the lines.</source>
   <translation>Najveći visinski korak između susednih linija. Ako je prazno, određuje se iz linija.</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>DTM</source>
   <translation>DMT</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>The expected height at the centre of each cell.</source>
   <translation>Očekivana visina u centru svake ćelije.</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>Sd of the DTM</source>
   <translation>Sd DMT-a</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>The standard deviation of each cell's error.</source>
   <translation>Standardna devijacija greške svake ćelije.</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>Suspect contours</source>
   <translation>Sumnjive izohipse</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>Lines that do not fit their neighbours, with their fields and the heights “labelled” and “suggested”.</source>
   <translation>Linije koje se ne uklapaju sa susednim, sa svojim poljima i visinama „labelled“ (upisana) i „suggested“ (predložena).</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>The size and the correlation of the DTM's error.</source>
   <translation>Veličina i korelacija greške DMT-a.</translation>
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
   <source>If slopes, views or water matter, choose the layout with small clusters: only points a few cells apart show how the error changes from cell to cell. They visit fewer places, so a DTM upgraded with them has a higher RMSE than with as many spread points: typically by a tenth, at worst by a third.</source>
   <translation>Ako su važni nagibi, dogledanje ili voda, izaberite raspored sa malim klasterima: samo tačke udaljene nekoliko ćelija pokazuju kako se greška menja od ćelije do ćelije. One pokrivaju manje mesta, pa DMT poboljšan njima ima veći RMSE nego sa isto toliko raspoređenih tačaka: obično za desetinu, a u najgorem slučaju za trećinu.</translation>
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
   <source>Spread points are best for heights, and small clusters for the error of slopes and views. Ridges, valleys and peaks are for improving a DTM, not for checking it.</source>
   <translation>Raspoređene tačke su najbolje za visine, a mali klasteri za grešku nagiba i dogledanja. Grebeni, doline i vrhovi služe za poboljšanje DMT-a, a ne za njegovu kontrolu.</translation>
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
   <location filename="../algorithms/convert_heights.py" />
   <source>Convert heights</source>
   <translation>Preračunavanje visina</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>Turns GNSS heights, which are above the ellipsoid, into levelled heights such as a DTM has.</source>
   <translation>Pretvara GNSS visine, koje su iznad elipsoida, u nivelane visine kakve ima DMT.</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>Give a geoid grid, or the code of a vertical datum whose grid PROJ has, or benchmarks that have both heights. With a grid and benchmarks, the benchmarks correct the grid, which is the most accurate.</source>
   <translation>Zadajte grid geoida, ili kod visinskog datuma čiji grid PROJ ima, ili repere koji imaju obe visine. Ako zadate i grid i repere, reperi popravljaju grid, što je najtačnije.</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>Each benchmark is left out in turn, which measures the error and finds blunders. A point that no grid covers is skipped, never passed through unchanged. The output's CRS says that its heights are levelled, so they cannot be converted twice.</source>
   <translation>Reperi se izostavljaju jedan po jedan, čime se meri greška i otkrivaju grube greške. Tačka koju nijedan grid ne pokriva se preskače i nikada se ne prepisuje nepromenjena. CRS izlaza navodi da su visine nivelane, pa se ne mogu preračunati dvaput.</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>The points with their fields, the levelled height as Z and in “ortho_hgt”, and the “offset”.</source>
   <translation>Tačke sa svojim poljima, nivelanom visinom kao Z i u polju „ortho_hgt“, i razlikom u polju „offset“.</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>Converted points</source>
   <translation>Preračunate tačke</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>Mean of the given less the converted heights (height units)</source>
   <translation>Srednja razlika zadatih i preračunatih visina (jedinice visine)</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>Sd of the benchmarks about the surface (height units)</source>
   <translation>Sd repera oko površi (jedinice visine)</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>RMSE at a benchmark that is left out (height units)</source>
   <translation>RMSE na izostavljenom reperu (jedinice visine)</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>Degree of the surface</source>
   <translation>Stepen površi</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>Points</source>
   <translation>Tačke</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>Heights above the ellipsoid: points in any CRS, a table or a receiver's file.</source>
   <translation>Visine iznad elipsoida: tačke u bilo kom CRS-u, tabela ili datoteka prijemnika.</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>If empty: the Z of the points, or else the one field that is plainly the height.</source>
   <translation>Ako je prazno: Z tačaka, a inače jedino polje koje je očigledno visina.</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>Geoid grid</source>
   <translation>Grid geoida</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>The height of the geoid above the ellipsoid, in metres unless its band names another unit.</source>
   <translation>Visina geoida iznad elipsoida, u metrima, osim ako kanal navodi drugu jedinicu.</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>Vertical datum</source>
   <translation>Visinski datum</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>The code of a vertical CRS, such as EPSG:5773 for EGM96. It names the output's datum and unit. Without a geoid grid, PROJ's own is used.</source>
   <translation>Kod visinskog CRS-a, na primer EPSG:5773 za EGM96. Određuje datum i jedinicu izlaza. Bez grida geoida koristi se onaj koji ima PROJ.</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>Benchmarks</source>
   <translation>Reperi</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>Marks round the site that have both a GNSS and a levelled height.</source>
   <translation>Belege oko lokacije koje imaju i GNSS visinu i nivelanu visinu.</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>Benchmarks' field of ellipsoidal heights</source>
   <translation>Polje elipsoidnih visina repera</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>If empty: the field that is named so, such as “h_ell”, or else their Z.</source>
   <translation>Ako je prazno: polje koje je tako nazvano, na primer „h_ell“, a inače njihovo Z.</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>Benchmarks' field of levelled heights</source>
   <translation>Polje nivelanih visina repera</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>If empty: the one other field that is plainly a height, or else their Z.</source>
   <translation>Ako je prazno: jedino drugo polje koje je očigledno visina, a inače njihovo Z.</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>0 is a constant, 1 a plane and 2 a curved surface. If empty, leaving one out chooses it.</source>
   <translation>0 je konstanta, 1 ravan, a 2 zakrivljena površ. Ako je prazno, bira se izostavljanjem po jednog repera.</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>Height unit</source>
   <translation>Jedinica visine</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>That of the given heights. Automatic takes the field's or the CRS's, else metres. The log says which.</source>
   <translation>Jedinica zadatih visina. Automatski se uzima jedinica polja ili CRS-a, a inače metri. Dnevnik kaže koja je uzeta.</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>Automatic</source>
   <translation>Automatski</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>Metres</source>
   <translation>Metri</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>Feet</source>
   <translation>Stope</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>US survey feet</source>
   <translation>Američke geodetske stope</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>CRS</source>
   <translation>CRS</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>That of a table's coordinates, and of the output. If empty: the points' own.</source>
   <translation>CRS koordinata u tabeli i CRS izlaza. Ako je prazno: CRS samih tačaka.</translation>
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
   <source>Survey points are optional: they help to tell noise from real roughness. The denoised DTM carries the error that remains, so the next algorithm needs only the DTM.</source>
   <translation>Merene tačke nisu obavezne: pomažu da se šum razlikuje od stvarne hrapavosti. DMT bez šuma nosi preostalu grešku, pa je sledećem algoritmu potreban samo DMT.</translation>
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
   <source>The standard deviation of the denoised heights.</source>
   <translation>Standardna devijacija visina posle uklanjanja šuma.</translation>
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
   <location filename="../algorithms/drainage_probability.py" />
   <source>Drainage probability</source>
   <translation>Verovatnoća oticanja</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>Maps how likely streams, closed hollows and a catchment are, given the DTM's error.</source>
   <translation>Kartira koliko su verovatni vodotoci, zatvorene depresije i sliv, s obzirom na grešku DMT-a.</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>On each possible terrain, water runs to the steepest of eight neighbours, crosses flats, and leaves each hollow over its lowest pass, so the DTM needs no filling first. It leaves the DTM at the edge and at the sea. Bridges and culverts count only if the DTM shows them as gaps.</source>
   <translation>Na svakom mogućem terenu voda teče ka najstrmijem od osam suseda, prelazi zaravni i napušta svaku depresiju preko njenog najnižeg prevoja, pa DMT ne treba prethodno popunjavati. Iz DMT-a izlazi na ivici i u moru. Mostovi i propusti se računaju samo ako ih DMT prikazuje kao otvore.</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>A thin line near 1 is a stream that the DTM is sure of; a wide, pale band is one that could run anywhere in it. Click an outlet to get its catchment and that area's interval. If the catchment reaches the DTM's edge, its area is a lower bound, and the log says so.</source>
   <translation>Tanka linija blizu 1 je vodotok koji je po DMT-u siguran; širok, bled pojas je vodotok koji može teći bilo gde u njemu. Kliknite izlaznu tačku da biste dobili njen sliv i interval njegove površine. Ako sliv dopire do ivice DMT-a, njegova površina je donja granica, što piše u dnevniku.</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>Mean catchment area (m²)</source>
   <translation>Srednja površina sliva (m²)</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>Catchment area, lower end of the interval (m²)</source>
   <translation>Površina sliva, donja granica intervala (m²)</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>Catchment area, upper end of the interval (m²)</source>
   <translation>Površina sliva, gornja granica intervala (m²)</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>Catchment area without error (m²)</source>
   <translation>Površina sliva bez greške (m²)</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>Distance that the outlet was snapped, without error (m)</source>
   <translation>Rastojanje za koje je izlazna tačka privučena, bez greške (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>Share of the runs in which the DTM's edge cuts the catchment</source>
   <translation>Udeo realizacija u kojima ivica DMT-a seče sliv</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>Area at which a stream begins (m²)</source>
   <translation>Površina pri kojoj počinje vodotok (m²)</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>No stream</source>
   <translation>Nema vodotoka</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>Stream</source>
   <translation>Vodotok</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>A cell is a stream if at least this area drains through it. If empty, it suits the DTM's size.</source>
   <translation>Ćelija je vodotok ako kroz nju otiče voda sa bar ovolike površine. Ako je prazno, bira se prema veličini DMT-a.</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>Outlet</source>
   <translation>Izlazna tačka</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>The place whose catchment is wanted: click it on the map.</source>
   <translation>Mesto čiji se sliv traži: kliknite ga na karti.</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>Snapping distance (m)</source>
   <translation>Rastojanje privlačenja (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>In each run the outlet moves to the main stream within this distance. If empty: three cells.</source>
   <translation>U svakoj realizaciji izlazna tačka se pomera na glavni vodotok unutar ovog rastojanja. Ako je prazno: tri ćelije.</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>Least depth of a hollow (height units)</source>
   <translation>Najmanja dubina depresije (jedinice visine)</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>A cell lies in a closed hollow if water would stand deeper than this on it.</source>
   <translation>Ćelija leži u zatvorenoj depresiji ako bi na njoj stajala voda dublja od ovoga.</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>Water passes through voids</source>
   <translation>Voda prolazi kroz praznine</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>Streams cross voids inside the DTM as if they were lakes. If unticked, they end there.</source>
   <translation>Vodotoci prelaze praznine unutar DMT-a kao da su jezera. Ako je isključeno, tu se završavaju.</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>Probability of a stream</source>
   <translation>Verovatnoća vodotoka</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>The probability that a stream runs through the cell.</source>
   <translation>Verovatnoća da kroz ćeliju teče vodotok.</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>Probability of a closed hollow</source>
   <translation>Verovatnoća zatvorene depresije</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>The probability that water would pond on the cell.</source>
   <translation>Verovatnoća da bi se na ćeliji zadržavala voda.</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>Probability of draining to the outlet</source>
   <translation>Verovatnoća oticanja ka izlaznoj tački</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>The probability that the cell lies in the outlet's catchment.</source>
   <translation>Verovatnoća da ćelija leži u slivu izlazne tačke.</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>Streams without error</source>
   <translation>Vodotoci bez greške</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>1 where the DTM as it is has a stream, else 0.</source>
   <translation>1 gde DMT takav kakav je ima vodotok, a inače 0.</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>Filled DTM</source>
   <translation>Popunjeni DMT</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>The DTM as it is, with each hollow filled to its lowest pass.</source>
   <translation>DMT takav kakav je, sa svakom depresijom popunjenom do njenog najnižeg prevoja.</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Flood probability</source>
   <translation>Verovatnoća poplave</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Maps how likely each place is to flood at a given water level, given the DTM's error.</source>
   <translation>Kartira koliko je verovatno da svako mesto bude poplavljeno pri zadatom nivou vode, s obzirom na grešku DMT-a.</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>This is still water, not a hydraulic model: it knows nothing of discharge, time, waves, culverts or pumps. A cell floods if it lies below the water and is joined to the source through such cells. Water passes to all eight neighbours, so it slips through a levee one cell wide that runs diagonally, unless you give that levee as a line.</source>
   <translation>Ovo je mirna voda, a ne hidraulički model: ne uzima u obzir protok, vreme, talase, propuste ni pumpe. Ćelija je poplavljena ako leži ispod vode i ako je takvim ćelijama povezana sa izvorom. Voda prelazi na svih osam suseda, pa se provlači kroz dijagonalan nasip širok jednu ćeliju, osim ako taj nasip zadate kao liniju.</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Give a level for a lake or the sea, or a raster of the water surface for a river. Click the source in the water; with none, the water comes from the DTM's edge and from the sea.</source>
   <translation>Zadajte nivo za jezero ili more, ili raster vodnog ogledala za reku. Kliknite izvor u vodi; bez njega voda dolazi sa ivice DMT-a i iz mora.</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>The result is the share of possible terrains on which a cell floods: near 1 it surely does, near 0 it stays dry, and in between the DTM cannot tell. It is not the chance that the water gets this high.</source>
   <translation>Rezultat je udeo mogućih terena na kojima je ćelija poplavljena: blizu 1 sigurno jeste, blizu 0 ostaje suva, a između se iz DMT-a ne može reći. To nije verovatnoća da voda dostigne tu visinu.</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Mean flooded area (m²)</source>
   <translation>Srednja poplavljena površina (m²)</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Flooded area, lower end of the interval (m²)</source>
   <translation>Poplavljena površina, donja granica intervala (m²)</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Flooded area, upper end of the interval (m²)</source>
   <translation>Poplavljena površina, gornja granica intervala (m²)</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Flooded area without error (m²)</source>
   <translation>Poplavljena površina bez greške (m²)</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Mean number of receptors that flood</source>
   <translation>Srednji broj poplavljenih izloženih objekata</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Dry</source>
   <translation>Suvo</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Flooded</source>
   <translation>Poplavljeno</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Water level (height units)</source>
   <translation>Nivo vode (jedinice visine)</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>The height of level water, on the DTM's datum.</source>
   <translation>Visina horizontalnog vodnog ogledala, u datumu DMT-a.</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Sloping water surface</source>
   <translation>Nagnuto vodno ogledalo</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>In place of a level: a raster of the water's height, on any grid. It must reach beyond the flood.</source>
   <translation>Umesto nivoa: raster visine vode, na bilo kom gridu. Mora se pružati dalje od poplave.</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Source of the water</source>
   <translation>Izvor vode</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>A place in the river or the lake: click it on the map. If empty: the DTM's edge and the sea.</source>
   <translation>Mesto u reci ili jezeru: kliknite ga na karti. Ako je prazno: ivica DMT-a i more.</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Receptors</source>
   <translation>Izloženi objekti</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Buildings, roads or points. Each gets the probability that the water reaches any part of it.</source>
   <translation>Zgrade, putevi ili tačke. Svaki objekat dobija verovatnoću da voda dopre do bilo kog njegovog dela.</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Error of the water level (height units)</source>
   <translation>Greška nivoa vode (jedinice visine)</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>The standard deviation of the level or of the surface, which rises and falls as a whole.</source>
   <translation>Standardna devijacija nivoa ili vodnog ogledala, koje se podiže i spušta kao celina.</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Sources of the water</source>
   <translation>Izvori vode</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Rivers, lakes or breaches, as any geometry.</source>
   <translation>Reke, jezera ili prodori, u vidu bilo koje geometrije.</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Levees</source>
   <translation>Odbrambeni nasipi</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Lines that water cannot cross below their crest, however narrow and whatever their direction.</source>
   <translation>Linije koje voda ne može preći ispod njihove krune, ma koliko bile uske i ma kog pravca.</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Field of crest heights</source>
   <translation>Polje visina krune</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>The height of each levee's crest, on the DTM's datum. If empty, levees are never overtopped.</source>
   <translation>Visina krune svakog nasipa, u datumu DMT-a. Ako je prazno, voda nikada ne preliva nasipe.</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Flood only ground that is joined to the source</source>
   <translation>Poplavi samo teren povezan sa izvorom</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>If unticked, all ground below the water floods, as with rising groundwater.</source>
   <translation>Ako je isključeno, poplavljen je sav teren ispod vode, kao pri porastu podzemnih voda.</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Tick it if rivers and lakes inside the DTM are stored as nodata.</source>
   <translation>Uključite ako su reke i jezera unutar DMT-a zapisani kao ćelije bez podatka.</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Probability of flooding</source>
   <translation>Verovatnoća plavljenja</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>The probability that the cell floods.</source>
   <translation>Verovatnoća da ćelija bude poplavljena.</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Expected depth</source>
   <translation>Očekivana dubina</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>The mean depth over all runs; one in which the cell is dry counts as 0.</source>
   <translation>Srednja dubina iz svih realizacija; ona u kojoj je ćelija suva računa se kao 0.</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Flood without error</source>
   <translation>Poplava bez greške</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>1 where the cell floods on the DTM as it is, else 0.</source>
   <translation>1 gde je ćelija poplavljena na DMT-u takvom kakav je, a inače 0.</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Flood outlines</source>
   <translation>Granice poplave</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>The ground that floods with a probability of at least 5, 50 and 95 %.</source>
   <translation>Teren koji je poplavljen sa verovatnoćom od najmanje 5, 50 i 95 %.</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Receptors at risk</source>
   <translation>Ugroženi objekti</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>The receptors with their fields, their probability of flooding and their expected depth.</source>
   <translation>Izloženi objekti sa svojim poljima, verovatnoćom plavljenja i očekivanom dubinom.</translation>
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
   <location filename="../algorithms/frame/about.py" />
   <source>This translation is machine-made.</source>
   <translation>Ovaj prevod je mašinski.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/base.py" />
   <source>Main tools</source>
   <translation>Glavni alati</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/base.py" />
   <source>Survey and measure the error</source>
   <translation>Snimanje i merenje greške</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/base.py" />
   <source>Propagate the error</source>
   <translation>Prenošenje greške</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/base.py" />
   <source>Measure change and volumes</source>
   <translation>Merenje promena i zapremina</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/base.py" />
   <source>Improve a DTM</source>
   <translation>Poboljšanje DMT-a</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/base.py" />
   <source>Build a surface</source>
   <translation>Izrada površi</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/base.py" />
   <source>Try it</source>
   <translation>Isprobajte</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/base.py" />
   <source>There is not enough memory. Close other programs, or use a smaller area or larger cells.</source>
   <translation>Nema dovoljno memorije. Zatvorite druge programe, ili uzmite manje područje ili veće ćelije.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/layers/features.py" />
   <source>a feature was rejected</source>
   <translation>jedan objekat je odbijen</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/layers/point_layers.py" />
   <source>{parameter}: “{name}” does not hold points. Use “Extract vertices” or “Centroids” first.</source>
   <translation>{parameter}: „{name}“ ne sadrži tačke. Prvo upotrebite „Extract vertices“ ili „Centroids“.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/layers/raster_layers.py" />
   <source>its source does not answer</source>
   <translation>njegov izvor ne odgovara</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/layers/shape_layers.py" />
   <source>{parameter} is not a vector layer.</source>
   <translation>{parameter} nije vektorski sloj.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/libraries.py" />
   <source>The Python library {library} is missing from this QGIS.</source>
   <translation>U ovom QGIS-u nedostaje Python biblioteka {library}.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/libraries.py" />
   <source>The Python library {library} in “{folder}” does not load ({reason}). It may have been built for another Python or numpy. If pip put it or numpy there, remove that copy; otherwise install it again.</source>
   <translation>Python biblioteka {library} u „{folder}“ se ne učitava ({reason}). Možda je napravljena za drugi Python ili numpy. Ako je pip tamo stavio nju ili numpy, uklonite tu kopiju; inače je instalirajte ponovo.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/libraries.py" />
   <source>Run this in a terminal, after installing the SDK if Flatpak asks for it, and restart QGIS: {command}</source>
   <translation>Pokrenite ovo u terminalu, pošto instalirate SDK ako ga Flatpak zatraži, pa ponovo pokrenite QGIS: {command}</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/libraries.py" />
   <source>Run this in a terminal, and restart QGIS: {command}</source>
   <translation>Pokrenite ovo u terminalu, pa ponovo pokrenite QGIS: {command}</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/libraries.py" />
   <source>Install the package python3-{library} with OSGeo4W Setup, and restart QGIS.</source>
   <translation>Instalirajte paket python3-{library} programom OSGeo4W Setup, pa ponovo pokrenite QGIS.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/libraries.py" />
   <source>QGIS's own installer for macOS brings it: install QGIS again with that.</source>
   <translation>Sadrži je QGIS-ov instalacioni program za macOS: njime ponovo instalirajte QGIS.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/libraries.py" />
   <source>Install {library} for Python 3 with the system's package manager, and restart QGIS.</source>
   <translation>Instalirajte {library} za Python 3 sistemskim upravljačem paketa, pa ponovo pokrenite QGIS.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/looks/layer_tree.py" />
   <source>{name}, run {number}</source>
   <translation>{name}, pokretanje {number}</translation>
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
   <translation>Gruba greška</translation>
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
   <translation>U granicama greške</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/looks/volume_styles.py" />
   <source>No heights</source>
   <translation>Bez visina</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/looks/water_styles.py" />
   <source>May flood (5 % or more)</source>
   <translation>Moguće plavljenje (5 % ili više)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/looks/water_styles.py" />
   <source>Likely to flood (50 % or more)</source>
   <translation>Verovatno plavljenje (50 % ili više)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/looks/water_styles.py" />
   <source>Surely floods (95 % or more)</source>
   <translation>Sigurno plavljenje (95 % ili više)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/looks/water_styles.py" />
   <source>Surely dry (5 % or less)</source>
   <translation>Sigurno suvo (5 % ili manje)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/change_set.py" />
   <source>What to correct</source>
   <translation>Šta se ispravlja</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/change_set.py" />
   <source>Automatic takes what does best on ground that is held out of the fit. It also tries a turn and stretch, a wave, and a bias that grows with height.</source>
   <translation>Automatski se uzima ono što je najbolje na terenu izdvojenom iz prilagođavanja. Ispituju se i rotacija sa istezanjem, talas i sistematska greška koja raste sa visinom.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/change_set.py" />
   <source>Height</source>
   <translation>Visina</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/change_set.py" />
   <source>Height and shift</source>
   <translation>Visina i pomak</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/change_set.py" />
   <source>Height, shift and tilt</source>
   <translation>Visina, pomak i nagnutost</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/change_set.py" />
   <source>Height, shift, tilt and dome</source>
   <translation>Visina, pomak, nagnutost i zasvođenost</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/change_set.py" />
   <source>Zones</source>
   <translation>Zone</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/change_set.py" />
   <source>Net volume (m³)</source>
   <translation>Neto zapremina (m³)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/change_set.py" />
   <source>Sd of the net volume (m³)</source>
   <translation>Sd neto zapremine (m³)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/change_set.py" />
   <source>Lower bound of the net volume (m³)</source>
   <translation>Donja granica neto zapremine (m³)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/change_set.py" />
   <source>Upper bound of the net volume (m³)</source>
   <translation>Gornja granica neto zapremine (m³)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/fields.py" />
   <source>Heights that mean “no data” besides those that the raster declares, such as 0 -999. If empty, a repeated value far from all others is detected in every raster; “none” keeps every value.</source>
   <translation>Visine koje znače „bez podatka“, pored onih koje raster deklariše, na primer 0 -999. Ako je prazno, u svakom rasteru se prepoznaje ponovljena vrednost daleko od svih ostalih; „none“ zadržava sve vrednosti.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/fields.py" />
   <source>Further nodata values</source>
   <translation>Dodatne vrednosti nodata</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/fields.py" />
   <source>All files</source>
   <translation>Sve datoteke</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/fields.py" />
   <source>Report</source>
   <translation>Izveštaj</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/fields.py" />
   <source>HTML files</source>
   <translation>HTML datoteke</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/fields.py" />
   <source>One HTML file with the finding, plots, tables and the inputs used.</source>
   <translation>Jedna HTML datoteka sa nalazom, graficima, tabelama i upotrebljenim ulazima.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/fields.py" />
   <source>JSON files</source>
   <translation>JSON datoteke</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/grid_set.py" />
   <source>Extent</source>
   <translation>Obuhvat</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/grid_set.py" />
   <source>Cell size (CRS units)</source>
   <translation>Veličina ćelije (jedinice CRS-a)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/grid_set.py" />
   <source>In the units of the points' CRS. Empty: a round size, about half the spacing of the points.</source>
   <translation>U jedinicama CRS-a tačaka. Prazno: okrugla veličina, oko polovine razmaka tačaka.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/grid_set.py" />
   <source>Empty: that of the mask, or else of the points.</source>
   <translation>Prazno: obuhvat maske, a inače tačaka.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/grid_set.py" />
   <source>Template raster</source>
   <translation>Raster-šablon</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/grid_set.py" />
   <source>The output gets this raster's CRS, extent and cells.</source>
   <translation>Izlaz dobija CRS, obuhvat i ćelije ovog rastera.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/grid_set.py" />
   <source>Mask</source>
   <translation>Maska</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/grid_set.py" />
   <source>Cells outside these polygons become nodata.</source>
   <translation>Ćelije izvan ovih poligona ostaju bez podatka.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/grid_set.py" />
   <source>Covariates</source>
   <translation>Prediktori</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/grid_set.py" />
   <source>Covariates of classes</source>
   <translation>Prediktori sa klasama</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/grid_set.py" />
   <source>Rasters of class codes, such as land cover. Each class gets an effect of its own.</source>
   <translation>Rasteri sa kodovima klasa, kao što je zemljišni pokrivač. Svaka klasa dobija svoj uticaj.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Neighbours</source>
   <translation>Susedi</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>How many of the nearest points make a cell's value. Empty: the method's own choice. 0: all.</source>
   <translation>Koliko najbližih tačaka daje vrednost ćelije. Prazno: izbor same metode. 0: sve.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Search radius (m)</source>
   <translation>Poluprečnik pretrage (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Cells with no point this near become nodata. Empty or 0: no limit.</source>
   <translation>Ćelije bez ovoliko bliske tačke ostaju bez podatka. Prazno ili 0: bez ograničenja.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Search ellipse: minor/major axis</source>
   <translation>Elipsa pretrage: mala/velika osa</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Below 1, points along the major axis count as nearer. It suits ridges that run one way.</source>
   <translation>Ispod 1, tačke duž velike ose računaju se kao bliže. Odgovara grebenima koji se pružaju u jednom pravcu.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Search ellipse: azimuth (°)</source>
   <translation>Elipsa pretrage: azimut (°)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>The direction of the major axis, clockwise from north.</source>
   <translation>Pravac velike ose, od severa u smeru kazaljke na satu.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Search sectors</source>
   <translation>Sektori pretrage</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>The neighbours are shared out among this many directions. Use 4 or 8 for contours and profiles.</source>
   <translation>Susedi se raspodeljuju na ovoliko pravaca. Za izohipse i profile uzmite 4 ili 8.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Inverse distance, local polynomial: power</source>
   <translation>Inverzno rastojanje, lokalni polinom: stepen težine</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>The higher it is, the more the nearest points dominate.</source>
   <translation>Što je veći, najbliže tačke više preovlađuju.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Inverse distance: smoothing (m)</source>
   <translation>Inverzno rastojanje: izglađivanje (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Above 0 it flattens the bull's-eyes round the points, and the surface no longer meets them.</source>
   <translation>Iznad 0 ublažava koncentrične krugove oko tačaka, a površ više ne prolazi kroz njih.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Triangulation, natural neighbour: fill beyond the points</source>
   <translation>Triangulacija, prirodni sused: popuni izvan tačaka</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Cells outside the points' convex outline take the nearest value instead of nodata.</source>
   <translation>Ćelije izvan konveksnog omotača tačaka dobijaju najbližu vrednost umesto da ostanu bez podatka.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Modified Shepard: points for each quadratic</source>
   <translation>Modifikovana Šepardova metoda: tačaka po kvadratnoj funkciji</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>More give a smoother surface.</source>
   <translation>Više tačaka daje glađu površ.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Minimum curvature: tension (0–1)</source>
   <translation>Minimalna zakrivljenost: zategnutost (0–1)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>0 is the smoothest, but may overshoot in gaps. 1 never overshoots, but peaks at the points.</source>
   <translation>0 je najglađe, ali u prazninama može da premaši. 1 nikada ne premašuje, ali pravi šiljke u tačkama.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Radial basis: function</source>
   <translation>Radijalna baza: funkcija</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>The multiquadric and the thin plate spline suit most terrain.</source>
   <translation>Multikvadrik i splajn tanke ploče odgovaraju većini terena.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Radial basis: shape (m)</source>
   <translation>Radijalna baza: oblik (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Larger gives rounder tops and more overshoot. Empty: from the points' spacing; 0 for splines.</source>
   <translation>Veći daje oblije vrhove i više premašivanja. Prazno: iz razmaka tačaka; 0 za splajnove.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Polynomials: degree</source>
   <translation>Polinomi: stepen</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>1 to 3 for a local polynomial; up to 10 for polynomial regression.</source>
   <translation>Od 1 do 3 za lokalni polinom; do 10 za polinomnu regresiju.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Data metrics: metric</source>
   <translation>Mere podataka: mera</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>What to map of the points within the search radius.</source>
   <translation>Šta se kartira o tačkama unutar poluprečnika pretrage.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Regression: share of the covariates' variance (0–1)</source>
   <translation>Regresija: udeo varijanse prediktora (0–1)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Below 1, only the principal components that hold this share are used.</source>
   <translation>Ispod 1 koriste se samo glavne komponente koje nose ovaj udeo.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/point_sets.py" />
   <source>Survey points</source>
   <translation>Merene tačke</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/point_sets.py" />
   <source>Measured heights: points in any CRS, or a table with coordinates in the DTM's CRS. Unless their CRS or file says otherwise, the heights must be in the DTM's unit and vertical datum.</source>
   <translation>Izmerene visine: tačke u bilo kom CRS-u, ili tabela sa koordinatama u CRS-u DMT-a. Ako njihov CRS ili datoteka ne kažu drugačije, visine moraju biti u jedinici i visinskom datumu DMT-a.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/point_sets.py" />
   <source>The measurements: points in any CRS, or a table with their coordinates.</source>
   <translation>Merenja: tačke u bilo kom CRS-u, ili tabela sa njihovim koordinatama.</translation>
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
   <translation>Logaritam odgovara pozitivnim vrednostima sa dugim gornjim repom, kao što su koncentracije.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/point_sets.py" />
   <source>None</source>
   <translation>Bez</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/point_sets.py" />
   <source>Logarithm</source>
   <translation>Logaritam</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/point_sets.py" />
   <source>Values that mean no height</source>
   <translation>Vrednosti koje znače da nema visine</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/point_sets.py" />
   <source>Points with these values are skipped, such as 0 -999. If empty, a repeated value far from all others is detected; “none” keeps every value.</source>
   <translation>Tačke sa ovim vrednostima, na primer 0 -999, preskaču se. Ako je prazno, prepoznaje se ponovljena vrednost daleko od svih ostalih; „none“ zadržava sve vrednosti.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/requests.py" />
   <source>{parameter} is “{value}”. Write it as x,y [EPSG:code], or as x,y in the DTM's CRS.</source>
   <translation>{parameter} je „{value}“. Napišite ga kao x,y [EPSG:kod], ili kao x,y u CRS-u DMT-a.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/requests.py" />
   <source>The coordinate system “{crs}” is not understood: {reason}</source>
   <translation>Koordinatni sistem „{crs}“ nije prepoznat: {reason}</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/requests.py" />
   <source>give a code such as EPSG:32633</source>
   <translation>zadajte kod kao što je EPSG:32633</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Band</source>
   <translation>Kanal</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>The terrain model: a raster of heights, in any CRS.</source>
   <translation>Model terena: raster visina, u bilo kom CRS-u.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>The band that holds the heights.</source>
   <translation>Kanal koji sadrži visine.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Automatic takes the band's unit, else the vertical CRS's, else that of a projected CRS, else metres. The log says which it took.</source>
   <translation>Automatski se uzima jedinica kanala, zatim visinskog CRS-a, zatim projektovanog CRS-a, a inače metri. Dnevnik kaže koja je uzeta.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Roughness of the possible terrains</source>
   <translation>Hrapavost mogućih terena</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>An error that is laid over the DTM makes it rougher than the ground: slopes come out too steep, and views too short. “No rougher than the DTM” moves such error into longer waves. Automatic follows a model that was fitted to a survey or a reference, and takes a typed σ as stated.</source>
   <translation>Greška dodata na DMT čini ga hrapavijim od terena: nagibi ispadaju prestrmi, a vidici prekratki. „Ne hrapaviji od DMT-a“ premešta takvu grešku u duže talase. Automatski se prati model prilagođen merenju ili referentnom DMT-u, a uneta σ se uzima kako je zadata.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>As the model states</source>
   <translation>Kako model navodi</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>No rougher than the DTM</source>
   <translation>Ne hrapaviji od DMT-a</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Height error σ (height units)</source>
   <translation>Visinska greška σ (jedinice visine)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>The standard deviation of the DTM's error; its RMSE if there is no bias. Leave it empty to use an error model file, or the error that the DTM carries.</source>
   <translation>Standardna devijacija greške DMT-a; njegov RMSE ako nema sistematske greške. Ostavite prazno da bi se koristila datoteka modela greške ili greška koju DMT nosi.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>How far the error stays alike: the a of exp(−h/a), so about a third of the distance at which errors are unrelated. 0 means uncorrelated, which real DTMs seldom are. An error model file overrides it.</source>
   <translation>Dokle greška ostaje slična: a u exp(−h/a), dakle oko trećine rastojanja na kome greške više nisu povezane. 0 znači bez korelacije, što je kod stvarnih DMT-ova retko. Datoteka modela greške ima prednost.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>In place of the two values above: a file from “Accuracy assessment” or “Error model without a survey”.</source>
   <translation>Umesto dve gornje vrednosti: datoteka algoritma „Ocena tačnosti“ ili „Model greške bez merenja“.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Raster of σ (height units)</source>
   <translation>Raster σ (jedinice visine)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>A σ for each cell, on any grid. It overrides every other σ.</source>
   <translation>σ za svaku ćeliju, na bilo kom gridu. Zamenjuje svaku drugu σ.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Give the DTM's error as σ and a correlation length, or as an error model file. The correlation matters as much as σ: an error that is alike in neighbouring cells changes the shape of the ground far less. A DTM that was upgraded, aligned, denoised, kriged or made from contours here carries its error, and needs neither.</source>
   <translation>Zadajte grešku DMT-a kao σ i dužinu korelacije, ili kao datoteku modela greške. Korelacija je važna koliko i σ: greška koja je slična u susednim ćelijama mnogo manje menja oblik terena. DMT koji je ovde poboljšan, poravnat, očišćen od šuma, dobijen krigingom ili iz izohipsi nosi svoju grešku, pa mu ne treba ni jedno ni drugo.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>If the DTM looks grainy, as those from drones and radar do, run “Denoise a DTM” first.</source>
   <translation>Ako DMT izgleda zrnasto, kao oni snimljeni dronom ili radarom, prvo pokrenite „Uklanjanje šuma iz DMT-a“.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Correlation length of the error (m)</source>
   <translation>Dužina korelacije greške (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Correlation model</source>
   <translation>Model korelacije</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>How the correlation falls with distance. It is nearly gone at 3 lengths (exponential), 1 length (spherical) or 1.7 lengths (Gaussian, a very smooth error).</source>
   <translation>Kako korelacija opada sa rastojanjem. Gotovo nestaje na 3 dužine (eksponencijalni), 1 dužini (sferni) ili 1.7 dužina (Gausov, vrlo glatka greška).</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Exponential</source>
   <translation>Eksponencijalni</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Spherical</source>
   <translation>Sferni</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Gaussian</source>
   <translation>Gausov</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Stable ground</source>
   <translation>Stabilan teren</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Polygons round ground that is the same in both surfaces, such as roads and bare rock, spread over the whole area. If it is empty, all ground counts.</source>
   <translation>Poligoni oko terena koji je isti na obe površi, kao što su putevi i gola stena, raspoređeni po celom području. Ako je prazno, računa se sav teren.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Unstable ground</source>
   <translation>Nestabilan teren</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Polygons round ground to leave out, such as glaciers, forest, water and works.</source>
   <translation>Poligoni oko terena koji treba izostaviti, kao što su lednici, šume, vode i gradilišta.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Raster of stable ground</source>
   <translation>Raster stabilnog terena</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>A mask on any grid. Ground is stable where it holds a value other than 0.</source>
   <translation>Maska na bilo kom gridu. Teren je stabilan tamo gde ona ima vrednost različitu od 0.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Inverse distance</source>
   <translation>Inverzno rastojanje</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Diagonal</source>
   <translation>Dijagonalna</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Simple difference</source>
   <translation>Prosta razlika</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Steepest neighbour</source>
   <translation>Najstrmiji sused</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Steepest descent</source>
   <translation>Najstrmiji pad</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>How the gradient is taken from each 3×3 window. Horn's is the one that QGIS and GDAL use.</source>
   <translation>Kako se gradijent dobija iz svakog prozora 3×3. QGIS i GDAL koriste Hornovu formulu.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Formula</source>
   <translation>Formula</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Automatic is exact wherever an exact form exists, and Monte Carlo elsewhere. First order is the textbook approximation, which fails on gentle ground.</source>
   <translation>Automatska je egzaktna gde god postoji egzaktan oblik, a inače Monte Karlo. Prvi red je udžbenička aproksimacija, koja ne važi na blagom terenu.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Exact</source>
   <translation>Egzaktna</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>First order</source>
   <translation>Prvi red</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Monte Carlo</source>
   <translation>Monte Karlo</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>How many possible terrains are simulated. Four times the runs halve the sampling noise.</source>
   <translation>Koliko se mogućih terena simulira. Četiri puta više realizacija prepolovljuje šum uzorkovanja.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Monte Carlo runs</source>
   <translation>Monte Karlo realizacije</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Random seed</source>
   <translation>Seme slučajnih brojeva</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>The same seed and inputs give the same result.</source>
   <translation>Isto seme i isti ulazi daju isti rezultat.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Confidence (0–1)</source>
   <translation>Nivo poverenja (0–1)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>The probability that an interval holds the true value.</source>
   <translation>Verovatnoća da interval sadrži pravu vrednost.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/slips.py" />
   <source>There is no parameter “{name}”, so its value is not used. Did you mean {nearest}?</source>
   <translation>Parametar „{name}“ ne postoji, pa se njegova vrednost ne koristi. Da li ste mislili na {nearest}?</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/slips.py" />
   <source>There is no parameter “{name}”, so its value is not used. There are: {known}.</source>
   <translation>Parametar „{name}“ ne postoji, pa se njegova vrednost ne koristi. Postoje: {known}.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/slips.py" />
   <source>{parameter} is needed.</source>
   <translation>Potreban je parametar {parameter}.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/slips.py" />
   <source>{parameter} is {value}. It must be one of: {options}.</source>
   <translation>{parameter} je {value}. Mora biti jedno od: {options}.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/slips.py" />
   <source>{parameter}: “{value}” cannot be opened as a layer.</source>
   <translation>{parameter}: „{value}“ se ne može otvoriti kao sloj.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/slips.py" />
   <source>{parameter} cannot be “{value}”.</source>
   <translation>{parameter} ne može biti „{value}“.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/slips.py" />
   <source>{parameter} is “{value}”. It must be a number, with a decimal point.</source>
   <translation>{parameter} je „{value}“. Mora biti broj, sa decimalnom tačkom.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/slips.py" />
   <source>{parameter} is {value}. It must be at least {least:g}.</source>
   <translation>{parameter} je {value}. Mora biti najmanje {least:g}.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/slips.py" />
   <source>{parameter} is {value}. It must be at most {most:g}.</source>
   <translation>{parameter} je {value}. Mora biti najviše {most:g}.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/slips.py" />
   <source>The expression {expression} for {parameter} has no value: {reason}. It is left at its default. An expression is worked out once for the run, not for each feature.</source>
   <translation>Izraz {expression} za {parameter} nema vrednost: {reason}. Ostaje podrazumevana vrednost. Izraz se računa jednom po pokretanju, a ne za svaki objekat.</translation>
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
   <translation>Maternov</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>Linear</source>
   <translation>Linearni</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>Power</source>
   <translation>Stepeni</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>Logarithmic</source>
   <translation>Logaritamski</translation>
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
   <translation>Kako razlike rastu sa rastojanjem. Sferni i eksponencijalni odgovaraju hrapavim površima, Maternov i Gausov glatkim. Linearni, stepeni i logaritamski nikada ne dostižu prag.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>Empty: fitted to the points.</source>
   <translation>Prazno: prilagođava se tačkama.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>The variance between points that almost touch: noise and very fine detail.</source>
   <translation>Varijansa između tačaka koje se gotovo dodiruju: šum i vrlo sitni detalji.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>The variance that distance adds to the nugget.</source>
   <translation>Varijansa koju rastojanje dodaje efektu grumena.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>The model's a, along the major axis. The sill is reached at a (spherical), or nearly so at 3a (exponential) or 1.7a (Gaussian). A linear or power model rises by the partial sill over a.</source>
   <translation>Parametar a modela, duž velike ose. Prag se dostiže na a (sferni), ili približno na 3a (eksponencijalni) ili 1.7a (Gausov). Linearni ili stepeni model na dužini a poraste za parcijalni prag.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>The shortest range divided by the longest. 1 means the same in all directions.</source>
   <translation>Najkraći domet podeljen najdužim. 1 znači isto u svim pravcima.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>The direction in which values stay alike the longest, clockwise from north.</source>
   <translation>Pravac u kome vrednosti najduže ostaju slične, od severa u smeru kazaljke na satu.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>The smoothness of a Matérn model, or the exponent (below 2) of a power model.</source>
   <translation>Glatkost Maternovog modela ili eksponent (manji od 2) stepenog modela.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>Nugget (value units²)</source>
   <translation>Efekat grumena (jedinice vrednosti²)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>Partial sill (value units²)</source>
   <translation>Parcijalni prag (jedinice vrednosti²)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>Range (m)</source>
   <translation>Domet (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>Anisotropy ratio (0–1)</source>
   <translation>Odnos anizotropije (0–1)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>Azimuth of the major axis (°)</source>
   <translation>Azimut velike ose (°)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>Smoothness or exponent</source>
   <translation>Glatkost ili eksponent</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>A file from “Variogram”. It overrides the model and its values.</source>
   <translation>Datoteka algoritma „Variogram“. Zamenjuje model i njegove vrednosti.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>Variogram file</source>
   <translation>Datoteka variograma</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/water_set.py" />
   <source>Sea level (height units)</source>
   <translation>Nivo mora (jedinice visine)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/water_set.py" />
   <source>Ground at or below this height that reaches the edge is the sea. If empty, the sea is level water at height 0, as in SRTM and Copernicus.</source>
   <translation>Teren na ovoj visini ili ispod nje koji dopire do ivice jeste more. Ako je prazno, more je ravna voda na visini 0, kao u modelima SRTM i Copernicus.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>rmse, nmad, le90, bias, vertical accuracy, check points, quality control, asprs, nssda, gnss</source>
   <translation>rmse, nmad, le90, sistematska greška, visinska tačnost, kontrolne tačke, kontrola kvaliteta, asprs, nssda, gnss</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>co-registration, coregistration, shift, tilt, dome, bias, nuth, stable ground, drone</source>
   <translation>koregistracija, uklapanje, pomak, nagnutost, zasvođenost, sistematska greška, nuth, stabilan teren, dron</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>aspect, exposure, orientation, direction, monte carlo, propagation</source>
   <translation>aspekt, ekspozicija, orijentacija, smer, monte karlo, prenošenje greške</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>difference, dod, erosion, deposition, level of detection, volume, monitoring</source>
   <translation>razlika, dod, erozija, taloženje, prag detekcije, zapremina, monitoring</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>cokriging, correction, improve, fusion, bias, control points, gnss, srtm</source>
   <translation>kokriging, popravka, poboljšanje, fuzija, sistematska greška, kontrolne tačke, gnss, srtm</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>interpolation, cross-validation, rmse, idw, kriging, spline, tin, best method</source>
   <translation>interpolacija, unakrsna validacija, rmse, idw, kriging, splajn, tin, najbolja metoda</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>contour lines, isolines, topo to raster, interpolation, spot heights, map</source>
   <translation>izohipse, izolinije, topo u raster, interpolacija, kote, karta</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>check points, gcp, sampling, sample size, stakeout, gnss, fieldwork, asprs</source>
   <translation>kontrolne tačke, gcp, uzorkovanje, veličina uzorka, obeležavanje, gnss, terenski rad, asprs</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>geoid, ellipsoidal, orthometric, vertical datum, gnss, levelling, benchmarks</source>
   <translation>geoid, elipsoidna, ortometrijska, visinski datum, gnss, nivelman, reperi</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>curvature, convex, concave, landform, monte carlo, propagation</source>
   <translation>zakrivljenost, konveksno, konkavno, oblik reljefa, monte karlo, prenošenje greške</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>noise, filter, smooth, wiener, drone, radar, srtm</source>
   <translation>šum, filter, izglađivanje, viner, dron, radar, srtm</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>streams, watershed, catchment, basin, flow, sinks, hydrology, monte carlo</source>
   <translation>vodotoci, vododelnica, sliv, basen, oticanje, depresije, hidrologija, monte karlo</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>flood, inundation, sea level, water level, depth, bathtub, hydrology, monte carlo</source>
   <translation>poplava, plavljenje, nivo mora, vodostaj, dubina, model kade, hidrologija, monte karlo</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>fractal, roughness, box counting, hurst, coastline</source>
   <translation>fraktal, hrapavost, brojanje kvadrata, hurst, obalska linija</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>interpolation, gridding, idw, inverse distance, tin, natural neighbour, spline, minimum curvature, rbf</source>
   <translation>interpolacija, grid, idw, inverzno rastojanje, tin, prirodni sused, splajn, minimalna zakrivljenost, rbf</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>csv, xyz, txt, excel, spreadsheet, gnss, gps, total station, table, load</source>
   <translation>csv, xyz, txt, excel, radni list, gnss, gps, totalna stanica, tabela, učitavanje</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>interpolation, geostatistics, ordinary, universal, external drift, cokriging, variance</source>
   <translation>interpolacija, geostatistika, obični, univerzalni, spoljni drift, kokriging, varijansa</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>specification, prior, rmse, le90, contour interval, koppe, ackermann, lidar, srtm</source>
   <translation>specifikacija, a priori, rmse, le90, ekvidistancija, kope, akerman, lidar, srtm</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>visibility, line of sight, observer, view, tower, zvi, monte carlo</source>
   <translation>vidljivost, vizura, posmatrač, vidik, toranj, zvi, monte karlo</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>monte carlo, propagation, sensitivity, simulation, model</source>
   <translation>monte karlo, prenošenje greške, osetljivost, simulacija, model</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>demo, example, tutorial, test data, synthetic</source>
   <translation>demo, primer, vodič, probni podaci, sintetički</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>sampling, point density, grid spacing, survey design, kriging variance</source>
   <translation>uzorkovanje, gustina tačaka, razmak mreže, plan merenja, varijansa kriginga</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>monte carlo, simulation, realisation, realization, random field, conditional</source>
   <translation>monte karlo, simulacija, realizacija, slučajno polje, uslovna</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>slope, gradient, steepness, threshold, probability, monte carlo, propagation</source>
   <translation>nagib, gradijent, strmina, prag, verovatnoća, monte karlo, prenošenje greške</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>smoothing, filter, generalise, generalize, resample, gaussian, median</source>
   <translation>izglađivanje, filter, generalizacija, preuzorkovanje, gausov, medijana</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>trend surface, polynomial, regression, detrend, residuals</source>
   <translation>površ trenda, polinom, regresija, uklanjanje trenda, reziduali</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>semivariogram, geostatistics, autocorrelation, nugget, sill, range, anisotropy</source>
   <translation>semivariogram, geostatistika, autokorelacija, efekat grumena, prag, domet, anizotropija</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>volume, cut, fill, stockpile, earthworks, quarry</source>
   <translation>zapremina, kubatura, iskop, nasip, deponija, zemljani radovi, kamenolom</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>elevation, terrain, height, uncertainty, error</source>
   <translation>nadmorska visina, teren, visina, nesigurnost, greška</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/wrapping/call.py" />
   <source>“{algorithm}” gets each terrain as {parameter}; its result is {result}.</source>
   <translation>„{algorithm}“ dobija svaki teren kao {parameter}; rezultat mu je {result}.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/wrapping/call.py" />
   <source>It did not write {result}.</source>
   <translation>Nije upisao {result}.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/wrapping/call.py" />
   <source>PARAMETERS gives no {name}, so its first option is used: “{option}”.</source>
   <translation>PARAMETERS ne zadaje {name}, pa se koristi prva mogućnost: „{option}“.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/wrapping/call.py" />
   <source>“{algorithm}” takes no raster, so it cannot be given a DTM.</source>
   <translation>„{algorithm}“ ne prima raster, pa mu se ne može zadati DMT.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/wrapping/call.py" />
   <source>“{algorithm}” failed on a simulated terrain: {reason}</source>
   <translation>„{algorithm}“ nije uspeo na simuliranom terenu: {reason}</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/wrapping/call.py" />
   <source>“{algorithm}” cannot run with these PARAMETERS: {reason}</source>
   <translation>„{algorithm}“ ne može da radi sa ovim PARAMETERS: {reason}</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/wrapping/request.py" />
   <source>The model “{name}” cannot be read. Check its path.</source>
   <translation>Model „{name}“ se ne može pročitati. Proverite putanju.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/wrapping/request.py" />
   <source>There is no algorithm with the id “{name}” (ALGORITHM). Hover over one in the toolbox to see its id, or give the path of a .model3 file.</source>
   <translation>Ne postoji algoritam čiji je id „{name}“ (ALGORITHM). Zadržite miš iznad algoritma u kutiji sa alatima da vidite njegov id, ili zadajte putanju .model3 datoteke.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/wrapping/request.py" />
   <source>Similar ids: {ids}.</source>
   <translation>Slični id-ovi: {ids}.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/wrapping/request.py" />
   <source>PARAMETERS: “{algorithm}” has no parameter “{name}”. It has: {names}.</source>
   <translation>PARAMETERS: „{algorithm}“ nema parametar „{name}“. Ima: {names}.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/wrapping/request.py" />
   <source>“{algorithm}” gives neither a raster nor a number. Put it in a model that ends in one.</source>
   <translation>„{algorithm}“ ne daje ni raster ni broj. Stavite ga u model koji se time završava.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/wrapping/request.py" />
   <source>For “{algorithm}”, set {parameter} to one of: {options}.</source>
   <translation>Za „{algorithm}“ podesite {parameter} na jedno od: {options}.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/wrapping/request.py" />
   <source>PARAMETERS must be a JSON object such as {example}, with double quotes, or what “Copy as JSON” gives. {reason}</source>
   <translation>PARAMETERS mora biti JSON objekat kao što je {example}, sa dvostrukim navodnicima, ili ono što daje „Kopiraj kao JSON“. {reason}</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/wrapping/threads.py" />
   <source>“{algorithm}” must run on QGIS's main thread. Start this algorithm from the toolbox or with qgis_process, not from a model or a script in the background.</source>
   <translation>„{algorithm}“ mora da radi u glavnoj niti QGIS-a. Pokrenite ovaj algoritam iz kutije sa alatima ili pomoću qgis_process, a ne iz modela ili skripte u pozadini.</translation>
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
   <location filename="../algorithms/import_points.py" />
   <source>Import survey points</source>
   <translation>Uvoz merenih tačaka</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Makes a layer of points with heights from a survey file: CSV, TSV, XYZ, a point listing, XLSX, ODS, Leica GSI, LandXML or an RTKLIB solution.</source>
   <translation>Pravi sloj tačaka sa visinama iz datoteke merenja: CSV, TSV, XYZ, spisak tačaka, XLSX, ODS, Leica GSI, LandXML ili RTKLIB rešenje.</translation>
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
   <source>A text file, a spreadsheet or an instrument's file with a row for each point.</source>
   <translation>Tekstualna datoteka, tabela ili datoteka instrumenta sa po jednim redom za svaku tačku.</translation>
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
   <source>If empty: the one that the file names, else the DTM's; WGS 84 for longitude and latitude.</source>
   <translation>Ako je prazno: onaj koji datoteka navodi, a inače CRS DMT-a; WGS 84 za geografsku dužinu i širinu.</translation>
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
   <source>A name or a number; in LandXML, a surface. If empty: the first with points.</source>
   <translation>Ime ili broj; u formatu LandXML to je površ. Ako je prazno: prvi sa tačkama.</translation>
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
   <source>The error of the kriged surface, which also carries it in its own file.</source>
   <translation>Greška površi dobijene krigingom, koja je nosi i u svojoj datoteci.</translation>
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
   <source>How many of the nearest points each cell uses; 0 for all. Empty: a choice that leaves no steps.</source>
   <translation>Koliko najbližih tačaka koristi svaka ćelija; 0 za sve. Prazno: izbor koji ne ostavlja stepenice.</translation>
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
   <source>For a public DEM, or for lidar under forest, σ is a published figure and no value is needed. The correlation is then our own estimate, from other DTMs.</source>
   <translation>Za javni DMV ili za lidar pod šumom σ je objavljen podatak i vrednost nije potrebna. Korelacija je tada naša procena, iz drugih DMT-ova.</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Give the error model file to any algorithm that propagates error. With Li's rule, give the σ raster as well. The other rules tell no correlation length: try a few cells and a few dozen, and compare.</source>
   <translation>Datoteku modela greške zadajte bilo kom algoritmu koji prenosi grešku. Uz Lijevo pravilo zadajte i raster σ. Ostala pravila ne daju dužinu korelacije: probajte nekoliko ćelija i nekoliko desetina, pa uporedite.</translation>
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
   <source>The stated accuracy, the contour interval, the flying height above the ground, or the σ of the measured heights. Koppe's and Kraus's rules need none. For a public DEM, it is an RMSE to use in place of the published one.</source>
   <translation>Deklarisana tačnost, ekvidistancija, visina leta iznad terena ili σ merenih visina. Kopeovom i Krausovom pravilu nije potrebna. Za javni DMV to je RMSE koji se koristi umesto objavljenog.</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Public DEM</source>
   <translation>Javni DMV</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Which one it is, if “A public DEM” is chosen above.</source>
   <translation>Koji je to digitalni model visina, ako je gore izabrano „Javni DMV“.</translation>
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
   <source>How far the error stays alike: the a of exp(−h/a). 0 means uncorrelated, or our estimate for a public DEM and for lidar.</source>
   <translation>Dokle greška ostaje slična: a u exp(−h/a). 0 znači bez korelacije, a za javni DMV i za lidar našu procenu.</translation>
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
   <source>Click the observer on the map, or choose a layer of observers. To find where a mast can be seen from, put the observer on the mast, at its height, and set the target height to eye level. On a large DTM, a radius saves much time.</source>
   <translation>Kliknite posmatrača na karti ili izaberite sloj posmatrača. Da biste našli odakle se vidi stub, postavite posmatrača na stub, na njegovu visinu, a visinu cilja podesite na visinu očiju. Na velikom DMT-u poluprečnik štedi mnogo vremena.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>The result is the share of possible terrains on which a cell is seen by at least one observer: near 1 it is surely seen, near 0 surely hidden, and in between the DTM cannot tell. Cells beyond the radius or outside the sector are nodata. Trees and buildings count if you give them as obstacles.</source>
   <translation>Rezultat je udeo mogućih terena na kojima ćeliju vidi bar jedan posmatrač: blizu 1 sigurno se vidi, blizu 0 sigurno je zaklonjena, a između se iz DMT-a ne može reći. Ćelije izvan poluprečnika ili sektora su bez podatka. Drveće i zgrade se računaju ako ih zadate kao prepreke.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>“Height to be seen” answers how tall a mast must be in each cell to be seen with the given confidence. With a low confidence, such as 0.1, it is how tall a building may be and stay hidden.</source>
   <translation>„Visina potrebna za vidljivost“ kaže koliko stub u svakoj ćeliji mora biti visok da bi se video uz zadati nivo poverenja. Uz nizak nivo poverenja, na primer 0.1, to je visina koju zgrada sme imati, a da ostane zaklonjena.</translation>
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
   <source>Hidden</source>
   <translation>Zaklonjeno</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Seen</source>
   <translation>Vidljivo</translation>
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
   <source>Radius (m; 0 = no limit)</source>
   <translation>Poluprečnik (m; 0 = bez ograničenja)</translation>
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
   <source>Look from azimuth (°)</source>
   <translation>Pogled od azimuta (°)</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>The sector runs clockwise from here, in degrees from north. From 300 to 45 takes in north.</source>
   <translation>Sektor odavde ide u smeru kazaljke na satu, u stepenima od severa. Od 300 do 45 obuhvata sever.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Look to azimuth (°)</source>
   <translation>Pogled do azimuta (°)</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Where the sector ends. From 0 to 360 is all round.</source>
   <translation>Gde se sektor završava. Od 0 do 360 je pun krug.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Obstacles</source>
   <translation>Prepreke</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Heights of trees and buildings above the ground, on any grid; nodata is open ground. They block the view, while observer and target stand on the ground.</source>
   <translation>Visine drveća i zgrada iznad terena, na bilo kom gridu; ćelije bez podatka su otvoren teren. Prepreke zaklanjaju pogled, a posmatrač i cilj stoje na terenu.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Allow for the Earth's curvature</source>
   <translation>Uzmi u obzir zakrivljenost Zemlje</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>With usual refraction, it lowers the ground by 7 cm at 1 km and by 7 m at 10 km. On the Moon or Mars it is that body's curvature, and the usual refraction is left out.</source>
   <translation>Uz uobičajenu refrakciju spušta teren za 7 cm na 1 km i za 7 m na 10 km. Na Mesecu ili Marsu uzima se zakrivljenost tog tela, a uobičajena refrakcija se izostavlja.</translation>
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
   <source>Height to be seen</source>
   <translation>Visina potrebna za vidljivost</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>The height above the ground from which a target is seen with the given confidence.</source>
   <translation>Visina iznad terena od koje se cilj vidi uz zadati nivo poverenja.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Observers of the viewshed</source>
   <translation>Posmatrači u dogledanju</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>The observers that were used, at the centres of their cells, with their heights.</source>
   <translation>Upotrebljeni posmatrači, u centrima svojih ćelija, sa svojim visinama.</translation>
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
   <source>For “Flood probability”, also ask for the houses and the levee. At the usual size and seed, water at 243.5 m reaches some of them.</source>
   <translation>Za algoritam „Verovatnoća poplave“ zatražite i kuće i odbrambeni nasip. Uz uobičajenu veličinu i seme, voda na 243.5 m dopire do nekih od njih.</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>For “Change detection”, ask for the earlier DTM and the zones. That survey lay 12 m east, 7 m south and 2.5 m too high. Since then a hill has been quarried away and a hollow filled.</source>
   <translation>Za algoritam „Detekcija promena“ zatražite raniji DMT i zone. To snimanje je bilo pomereno 12 m ka istoku i 7 m ka jugu i previsoko za 2.5 m. Od tada je kamenolom odneo jedno brdo, a jedno udubljenje je nasuto.</translation>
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
   <source>Houses</source>
   <translation>Kuće</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>A village that a flood may reach.</source>
   <translation>Selo do koga poplava može da dopre.</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>Levee</source>
   <translation>Odbrambeni nasip</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>It rings some of the houses. Its height is in the field “crest”.</source>
   <translation>Okružuje neke od kuća. Njegova visina je u polju „crest“.</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>An older survey, with an offset and an error of its own.</source>
   <translation>Starije snimanje, sa sopstvenim odstupanjem i greškom.</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>Their true change since then is in the field “true_net”, in m³.</source>
   <translation>Njihova prava promena od tada je u polju „true_net“, u m³.</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>Those of the true ground, every 10 m, to try “Contours to DTM” on.</source>
   <translation>Izohipse pravog terena, na svakih 10 m, na kojima možete isprobati „DMT iz izohipsi“.</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>The model that the error was drawn from.</source>
   <translation>Model iz koga je greška izvučena.</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>A water level that reaches the houses (m)</source>
   <translation>Nivo vode koji dopire do kuća (m)</translation>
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
   <location filename="../algorithms/volume_uncertainty.py" />
   <source>Volume uncertainty</source>
   <translation>Nesigurnost zapremine</translation>
  </message>
  <message>
   <location filename="../algorithms/volume_uncertainty.py" />
   <source>Gives the volume of stockpiles, pits and earthworks from one DTM, with an interval.</source>
   <translation>Daje zapreminu deponija, kopova i zemljanih radova iz jednog DMT-a, sa intervalom.</translation>
  </message>
  <message>
   <location filename="../algorithms/volume_uncertainty.py" />
   <source>Draw a zone round each pile or pit, just outside its foot. The base is a level, a design surface, or, with neither, a smooth surface through the ground along each outline.</source>
   <translation>Iscrtajte zonu oko svake gomile ili jame, tik izvan njene ivice. Osnova je nivo, projektovana površ ili, ako nema ni jednog ni drugog, glatka površ kroz teren duž granice svake zone.</translation>
  </message>
  <message>
   <location filename="../algorithms/volume_uncertainty.py" />
   <source>Cut lies above the base and fill is missing below it; the net volume is cut minus fill. Errors that reach far do not average out, so an uncorrelated error gives intervals that are far too narrow.</source>
   <translation>Iskop leži iznad osnove, a nasip nedostaje ispod nje; neto zapremina je iskop minus nasip. Greške velikog dometa se ne poništavaju, pa nekorelisana greška daje daleko preuske intervale.</translation>
  </message>
  <message>
   <location filename="../algorithms/volume_uncertainty.py" />
   <source>Polygons to give volumes for; they may overlap and have holes. If empty, the whole DTM.</source>
   <translation>Poligoni za koje se daju zapremine; smeju se preklapati i imati rupe. Ako je prazno: ceo DMT.</translation>
  </message>
  <message>
   <location filename="../algorithms/volume_uncertainty.py" />
   <source>Base level (height units)</source>
   <translation>Nivo osnove (jedinice visine)</translation>
  </message>
  <message>
   <location filename="../algorithms/volume_uncertainty.py" />
   <source>A level base, such as a pad or a water line.</source>
   <translation>Horizontalna osnova, kao što je plato ili nivo vode.</translation>
  </message>
  <message>
   <location filename="../algorithms/volume_uncertainty.py" />
   <source>Design surface</source>
   <translation>Projektovana površ</translation>
  </message>
  <message>
   <location filename="../algorithms/volume_uncertainty.py" />
   <source>In place of a level: planned heights, on any grid.</source>
   <translation>Umesto nivoa: projektovane visine, na bilo kom gridu.</translation>
  </message>
  <message>
   <location filename="../algorithms/volume_uncertainty.py" />
   <source>The zones with “net”, “net_sd”, “net_lower”, “net_upper”, “cut” and “fill”, in m³.</source>
   <translation>Zone sa poljima „net“, „net_sd“, „net_lower“, „net_upper“, „cut“ i „fill“, u m³.</translation>
  </message>
  <message>
   <location filename="../algorithms/volume_uncertainty.py" />
   <source>Cut: above the base (m³)</source>
   <translation>Iskop: iznad osnove (m³)</translation>
  </message>
  <message>
   <location filename="../algorithms/volume_uncertainty.py" />
   <source>Fill: below the base (m³)</source>
   <translation>Nasip: ispod osnove (m³)</translation>
  </message>
  <message>
   <location filename="../algorithms/volume_uncertainty.py" />
   <source>Net cut</source>
   <translation>Neto iskop</translation>
  </message>
  <message>
   <location filename="../algorithms/volume_uncertainty.py" />
   <source>Net fill</source>
   <translation>Neto nasip</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Error model: {model}.</source>
   <translation>Model greške: {model}.</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>The DTM minus the reference</source>
   <translation>DMT minus referentni DMT</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>All of the difference is counted as the DTM's error, as if the reference had none.</source>
   <translation>Cela razlika se računa kao greška DMT-a, kao da je referentna površ nema.</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Before and after</source>
   <translation>Pre i posle</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>What was taken out</source>
   <translation>Šta je uklonjeno</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>The error that is left</source>
   <translation>Preostala greška</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Alignment of a DTM</source>
   <translation>Poravnanje DMT-a</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Before</source>
   <translation>Pre</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>After</source>
   <translation>Posle</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>{what}. The first map has its median, {offset}, taken off. Shaded ground did not count as stable.</source>
   <translation>{what}. Na prvoj karti oduzeta je njena medijana, {offset}. Osenčeni teren se nije računao kao stabilan.</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Points in the fit: {count:,}. Left out: {left_out:,}.</source>
   <translation>Tačaka u prilagođavanju: {count:,}. Izostavljeno: {left_out:,}.</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Cells of stable ground in the fit: {count:,}. Left out as change: {left_out:,}.</source>
   <translation>Ćelija stabilnog terena u prilagođavanju: {count:,}. Izostavljeno kao promena: {left_out:,}.</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Offset</source>
   <translation>Odstupanje</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Value</source>
   <translation>Vrednost</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>The stable ground was cut into blocks, and each block was judged with a correction fitted to the others. The one in bold was used: a richer one has to be clearly better.</source>
   <translation>Stabilan teren je podeljen na blokove i svaki blok je ocenjen popravkom prilagođenom ostalima. Upotrebljena je ona ispisana podebljano: složenija mora biti jasno bolja.</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>RMS difference on held-out ground ({unit})</source>
   <translation>RMS razlika na izdvojenom terenu ({unit})</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>On stable ground the two surfaces agree, but for rounding.</source>
   <translation>Na stabilnom terenu dve površi se slažu, osim zaokruživanja.</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Model</source>
   <translation>Model</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Measured</source>
   <translation>Izmereno</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Distance (m)</source>
   <translation>Rastojanje (m)</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Error ({unit})</source>
   <translation>Greška ({unit})</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Smooth ground</source>
   <translation>Gladak teren</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Roughest ground</source>
   <translation>Najhrapaviji teren</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Slope (°)</source>
   <translation>Nagib (°)</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>By distance: the part of the error that two places do not share (the root of the semivariance). While it still rises, errors are alike and do not average out.</source>
   <translation>Po rastojanju: deo greške koji nije zajednički za dva mesta (koren semivarijanse). Dok on još raste, greške su slične i ne poništavaju se.</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>By slope: σ of one cell.</source>
   <translation>Po nagibu: σ jedne ćelije.</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>σ hardly varies with slope or roughness.</source>
   <translation>σ se jedva menja sa nagibom ili hrapavošću.</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Height offset</source>
   <translation>Visinsko odstupanje</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Shift to the east</source>
   <translation>Pomak ka istoku</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Shift to the north</source>
   <translation>Pomak ka severu</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>{value} (sd {sd})</source>
   <translation>{value} (sd {sd})</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Turn, clockwise</source>
   <translation>Rotacija, u smeru kazaljke na satu</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Stretch from west to east</source>
   <translation>Istezanje od zapada ka istoku</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Stretch from south to north</source>
   <translation>Istezanje od juga ka severu</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Tilt, rising to the east</source>
   <translation>Nagnutost, uspon ka istoku</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Tilt, rising to the north</source>
   <translation>Nagnutost, uspon ka severu</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Dome or wave, from lowest to highest</source>
   <translation>Zasvođenost ili talas, od najniže do najviše tačke</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Growth with height</source>
   <translation>Porast sa visinom</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Resampling</source>
   <translation>Preuzorkovanje</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Bilinear</source>
   <translation>Bilinearno</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Cubic</source>
   <translation>Kubno</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>The DTM minus each point. The first map has its median, {offset}, taken off. Crosses were left out.</source>
   <translation>DMT minus svaka tačka. Na prvoj karti oduzeta je njena medijana, {offset}. Krstići su izostavljene tačke.</translation>
  </message>
  <message>
   <location filename="../reports/change/detection.py" />
   <source>Volume gained</source>
   <translation>Dobitak zapremine</translation>
  </message>
  <message>
   <location filename="../reports/change/detection.py" />
   <source>Volume lost</source>
   <translation>Gubitak zapremine</translation>
  </message>
  <message>
   <location filename="../reports/change/detection.py" />
   <source>The net volume counts every cell, since errors up and down cancel in it. Gain and loss count only the cells whose change is significant, so they leave out thin change and do not add up to the net volume. If nothing had changed, error alone would give about {chance} of each.</source>
   <translation>U neto zapreminu ulazi svaka ćelija, jer se u njoj greške naviše i naniže poništavaju. U dobitak i gubitak ulaze samo ćelije čija je promena značajna, pa oni ne obuhvataju tanke promene i u zbiru ne daju neto zapreminu. Da se ništa nije promenilo, sama greška bi dala oko {chance} i jednog i drugog.</translation>
  </message>
  <message>
   <location filename="../reports/change/detection.py" />
   <source>Volumes</source>
   <translation>Zapremine</translation>
  </message>
  <message>
   <location filename="../reports/change/detection.py" />
   <source>Where the ground changed</source>
   <translation>Gde se teren promenio</translation>
  </message>
  <message>
   <location filename="../reports/change/detection.py" />
   <source>The later DTM minus the earlier</source>
   <translation>Kasniji DMT minus raniji</translation>
  </message>
  <message>
   <location filename="../reports/change/detection.py" />
   <source>Alignment</source>
   <translation>Poravnanje</translation>
  </message>
  <message>
   <location filename="../reports/change/detection.py" />
   <source>The error of the difference</source>
   <translation>Greška razlike</translation>
  </message>
  <message>
   <location filename="../reports/change/detection.py" />
   <source>On average a cell has to change by {least} to be significant with {confidence} confidence. That holds for {share} of the area in the table, where chance alone would give {chance}.</source>
   <translation>Ćelija se u proseku mora promeniti za {least} da bi promena bila značajna uz nivo poverenja {confidence}. To važi za {share} površine iz tabele, dok bi sama slučajnost dala {chance}.</translation>
  </message>
  <message>
   <location filename="../reports/change/detection.py" />
   <source>The change is “{later}” minus “{earlier}”.</source>
   <translation>Promena je „{later}“ minus „{earlier}“.</translation>
  </message>
  <message>
   <location filename="../reports/change/detection.py" />
   <source>Significant change over the relief: blue ground rose, and red ground fell.</source>
   <translation>Značajna promena preko reljefa: plavi teren se podigao, a crveni spustio.</translation>
  </message>
  <message>
   <location filename="../reports/change/detection.py" />
   <source>The error was given, not measured: {model}.</source>
   <translation>Greška je zadata, a ne izmerena: {model}.</translation>
  </message>
  <message>
   <location filename="../reports/change/detection.py" />
   <source>On {count:,} cells of stable ground the difference has an sd of {sd}.</source>
   <translation>Na ćelijama stabilnog terena (n = {count:,}) razlika ima sd od {sd}.</translation>
  </message>
  <message>
   <location filename="../reports/change/detection.py" />
   <source>The intervals include the doubt about the alignment, which does not average out.</source>
   <translation>Intervali uključuju nesigurnost poravnanja, koja se ne poništava osrednjavanjem.</translation>
  </message>
  <message>
   <location filename="../reports/change/detection.py" />
   <source>They hold if the zones were surveyed as well as the stable ground. Snow, water and dense plants are often surveyed worse.</source>
   <translation>Oni važe ako su zone snimljene jednako dobro kao stabilan teren. Sneg, voda i gusto rastinje često se snime lošije.</translation>
  </message>
  <message>
   <location filename="../reports/change/sentences.py" />
   <source>The net change is {net}, and with {confidence} probability between {lower} and {upper}.</source>
   <translation>Neto promena je {net}, a sa verovatnoćom {confidence} između {lower} i {upper}.</translation>
  </message>
  <message>
   <location filename="../reports/change/sentences.py" />
   <source>That is too little to tell from no change.</source>
   <translation>To je premalo da bi se razlikovalo od stanja bez promene.</translation>
  </message>
  <message>
   <location filename="../reports/change/sentences.py" />
   <source>The ground has gained volume.</source>
   <translation>Teren je dobio na zapremini.</translation>
  </message>
  <message>
   <location filename="../reports/change/sentences.py" />
   <source>The ground has lost volume.</source>
   <translation>Teren je izgubio na zapremini.</translation>
  </message>
  <message>
   <location filename="../reports/change/sentences.py" />
   <source>The net volume above the base is {net}, and with {confidence} probability between {lower} and {upper}. Above the base lie {above} (cut), and {below} are missing below it (fill).</source>
   <translation>Neto zapremina iznad osnove je {net}, a sa verovatnoćom {confidence} između {lower} i {upper}. Iznad osnove leži {above} (iskop), a ispod nje nedostaje {below} (nasip).</translation>
  </message>
  <message>
   <location filename="../reports/change/sentences.py" />
   <source>{height} too low</source>
   <translation>prenizak za {height}</translation>
  </message>
  <message>
   <location filename="../reports/change/sentences.py" />
   <source>{height} too high</source>
   <translation>previsok za {height}</translation>
  </message>
  <message>
   <location filename="../reports/change/sentences.py" />
   <source>“{name}” lay {east} and {north} of its place, and was {height}.</source>
   <translation>DMT „{name}“ bio je pomeren {east} i {north} od svog mesta i {height}.</translation>
  </message>
  <message>
   <location filename="../reports/change/sentences.py" />
   <source>“{name}” was {height}, and is not shifted.</source>
   <translation>DMT „{name}“ bio je {height} i ne pomera se horizontalno.</translation>
  </message>
  <message>
   <location filename="../reports/change/sentences.py" />
   <source>Aligning takes the sd of the difference from {before} to {after}.</source>
   <translation>Poravnanje menja sd razlike sa {before} na {after}.</translation>
  </message>
  <message>
   <location filename="../reports/change/sentences.py" />
   <source>height</source>
   <translation>visina</translation>
  </message>
  <message>
   <location filename="../reports/change/sentences.py" />
   <source>shift</source>
   <translation>pomak</translation>
  </message>
  <message>
   <location filename="../reports/change/sentences.py" />
   <source>turn and stretch</source>
   <translation>rotacija i istezanje</translation>
  </message>
  <message>
   <location filename="../reports/change/sentences.py" />
   <source>tilt</source>
   <translation>nagnutost</translation>
  </message>
  <message>
   <location filename="../reports/change/sentences.py" />
   <source>dome</source>
   <translation>zasvođenost</translation>
  </message>
  <message>
   <location filename="../reports/change/sentences.py" />
   <source>wave</source>
   <translation>talas</translation>
  </message>
  <message>
   <location filename="../reports/change/sentences.py" />
   <source>scale of heights</source>
   <translation>razmera visina</translation>
  </message>
  <message>
   <location filename="../reports/change/volumes.py" />
   <source>The base is the level {level}, and is taken to be exact.</source>
   <translation>Osnova je nivo {level} i smatra se tačnom.</translation>
  </message>
  <message>
   <location filename="../reports/change/volumes.py" />
   <source>The base is the design surface “{name}”, and is taken to be exact.</source>
   <translation>Osnova je projektovana površ „{name}“ i smatra se tačnom.</translation>
  </message>
  <message>
   <location filename="../reports/change/volumes.py" />
   <source>The base is a smooth surface through the DTM's heights along each outline. Their error is in the interval. How far the ground under a pile departs from that surface is not: only an earlier survey can show it.</source>
   <translation>Osnova je glatka površ kroz visine DMT-a duž granice svake zone. Njihova greška ulazi u interval. U njega ne ulazi koliko teren ispod gomile odstupa od te površi: to može pokazati samo ranije snimanje.</translation>
  </message>
  <message>
   <location filename="../reports/change/volumes.py" />
   <source>Cut volume</source>
   <translation>Zapremina iskopa</translation>
  </message>
  <message>
   <location filename="../reports/change/volumes.py" />
   <source>Fill volume</source>
   <translation>Zapremina nasipa</translation>
  </message>
  <message>
   <location filename="../reports/change/volumes.py" />
   <source>The sd of the total is that of a layer {thickness} thick over the whole area.</source>
   <translation>Sd ukupne zapremine odgovara sloju debljine {thickness} preko cele površine.</translation>
  </message>
  <message>
   <location filename="../reports/change/volumes.py" />
   <source>The sd adds up the error of every pair of cells, by how alike they are at their distance. Errors that reach far do not average out, so the correlation matters as much as σ.</source>
   <translation>Sd sabira grešku svakog para ćelija, prema tome koliko su slične na svom rastojanju. Greške velikog dometa se ne poništavaju, pa je korelacija važna koliko i σ.</translation>
  </message>
  <message>
   <location filename="../reports/change/volumes.py" />
   <source>Cut and fill count every cell as it stands. Where the DTM lies within its error of the base, noise swells both; it cancels in the net volume.</source>
   <translation>U iskop i nasip ulazi svaka ćelija takva kakva je. Gde DMT odstupa od osnove manje od svoje greške, šum uvećava oba; u neto zapremini se on poništava.</translation>
  </message>
  <message>
   <location filename="../reports/change/volumes.py" />
   <source>Where the volume lies</source>
   <translation>Gde leži zapremina</translation>
  </message>
  <message>
   <location filename="../reports/change/volumes.py" />
   <source>How sure it is</source>
   <translation>Koliko je pouzdana</translation>
  </message>
  <message>
   <location filename="../reports/change/volumes.py" />
   <source>DTM minus base ({unit})</source>
   <translation>DMT minus osnova ({unit})</translation>
  </message>
  <message>
   <location filename="../reports/change/volumes.py" />
   <source>The height of the DTM above the base: red is cut, and blue is fill.</source>
   <translation>Visina DMT-a iznad osnove: crveno je iskop, a plavo nasip.</translation>
  </message>
  <message>
   <location filename="../reports/change/zones.py" />
   <source>These are the {shown} zones with the largest volumes. The layer of zones has all {count:,}.</source>
   <translation>Prikazane su zone sa najvećim zapreminama (n = {shown}). Sloj zona sadrži sve (n = {count:,}).</translation>
  </message>
  <message>
   <location filename="../reports/change/zones.py" />
   <source>All zones</source>
   <translation>Sve zone</translation>
  </message>
  <message>
   <location filename="../reports/change/zones.py" />
   <source>Whole DTM</source>
   <translation>Ceo DMT</translation>
  </message>
  <message>
   <location filename="../reports/change/zones.py" />
   <source>The sd of the total allows for the error that the zones share, so it is not a sum of theirs.</source>
   <translation>Sd ukupne zapremine uzima u obzir grešku zajedničku za zone, pa nije zbir njihovih sd.</translation>
  </message>
  <message>
   <location filename="../reports/change/zones.py" />
   <source>{confidence} interval</source>
   <translation>Interval {confidence}</translation>
  </message>
  <message>
   <location filename="../reports/change/zones.py" />
   <source>Zone</source>
   <translation>Zona</translation>
  </message>
  <message>
   <location filename="../reports/change/zones.py" />
   <source>Area</source>
   <translation>Površina</translation>
  </message>
  <message>
   <location filename="../reports/change/zones.py" />
   <source>Net volume</source>
   <translation>Neto zapremina</translation>
  </message>
  <message>
   <location filename="../reports/change/zones.py" />
   <source>Sd</source>
   <translation>Sd</translation>
  </message>
  <message>
   <location filename="../reports/change/zones.py" />
   <source>Volumes in cubic metres.</source>
   <translation>Zapremine su u kubnim metrima.</translation>
  </message>
  <message>
   <location filename="../reports/improving/denoising.py" />
   <source>So the DTM comes back nearly unchanged: the filter moved heights by {change} {unit} (RMS).</source>
   <translation>Zato se DMT vraća gotovo nepromenjen: filter je pomerio visine za {change} {unit} (RMS).</translation>
  </message>
  <message>
   <location filename="../reports/improving/denoising.py" />
   <source>Noise of {change} {unit} (RMS) was removed, and σ fell from {before} to {after} {unit}.</source>
   <translation>Uklonjen je šum od {change} {unit} (RMS), a σ je pala sa {before} na {after} {unit}.</translation>
  </message>
  <message>
   <location filename="../reports/improving/denoising.py" />
   <source>Remaining error: {model}.</source>
   <translation>Preostala greška: {model}.</translation>
  </message>
  <message>
   <location filename="../reports/improving/denoising.py" />
   <source>The error can be propagated on the DTM as it is.</source>
   <translation>Greška se može prenositi na DMT-u takvom kakav je.</translation>
  </message>
  <message>
   <location filename="../reports/improving/denoising.py" />
   <source>The denoised DTM carries the error that remains, so an algorithm that propagates error needs nothing else. Slopes and viewsheds gain far more than σ suggests, because the short waves that disturb them are the ones removed.</source>
   <translation>DMT bez šuma nosi preostalu grešku, pa algoritmu koji prenosi grešku ne treba ništa drugo. Nagibi i dogledanje dobijaju mnogo više nego što σ pokazuje, jer se uklanjaju upravo kratki talasi koji ih remete.</translation>
  </message>
  <message>
   <location filename="../reports/improving/denoising.py" />
   <source>What changed</source>
   <translation>Šta se promenilo</translation>
  </message>
  <message>
   <location filename="../reports/improving/denoising.py" />
   <source>Noise or missing detail?</source>
   <translation>Šum ili nedostatak detalja?</translation>
  </message>
  <message>
   <location filename="../reports/improving/denoising.py" />
   <source>The error that remains</source>
   <translation>Preostala greška</translation>
  </message>
  <message>
   <location filename="../reports/improving/denoising.py" />
   <source>Faint traces of ridges and streams in the removed noise are normal. If they dominate, lower the noise share.</source>
   <translation>Slabi tragovi grebena i potoka u uklonjenom šumu su uobičajeni. Ako preovlađuju, smanjite udeo šuma.</translation>
  </message>
  <message>
   <location filename="../reports/improving/denoising.py" />
   <source>DTM, typical ground</source>
   <translation>DMT, tipičan teren</translation>
  </message>
  <message>
   <location filename="../reports/improving/denoising.py" />
   <source>DTM, smoothest ground</source>
   <translation>DMT, najglađi teren</translation>
  </message>
  <message>
   <location filename="../reports/improving/denoising.py" />
   <source>Error model</source>
   <translation>Model greške</translation>
  </message>
  <message>
   <location filename="../reports/improving/denoising.py" />
   <source>Wavelength (m)</source>
   <translation>Talasna dužina (m)</translation>
  </message>
  <message>
   <location filename="../reports/improving/denoising.py" />
   <source>Amplitude (height units)</source>
   <translation>Amplituda (jedinice visine)</translation>
  </message>
  <message>
   <location filename="../reports/improving/denoising.py" />
   <source>Noise is a floor: a DTM that contains its error cannot fall below the dashed line. Far above the line, the terrain dominates and is kept.</source>
   <translation>Šum je donja granica: DMT koji sadrži svoju grešku ne može pasti ispod isprekidane linije. Daleko iznad linije preovlađuje teren i on se čuva.</translation>
  </message>
  <message>
   <location filename="../reports/improving/denoising.py" />
   <source>Share of the error</source>
   <translation>Udeo greške</translation>
  </message>
  <message>
   <location filename="../reports/improving/denoising.py" />
   <source>Power of the smoothest ground ÷ error</source>
   <translation>Snaga najglađeg terena ÷ greška</translation>
  </message>
  <message>
   <location filename="../reports/improving/denoising.py" />
   <source>Error removed</source>
   <translation>Uklonjena greška</translation>
  </message>
  <message>
   <location filename="../reports/improving/denoising.py" />
   <source>Longer waves are left as they are.</source>
   <translation>Duži talasi ostaju kakvi jesu.</translation>
  </message>
  <message>
   <location filename="../reports/improving/denoising.py" />
   <source>At {count:,} survey points, the residuals rise by {slope} ± {error} for each unit of suspected noise: 1 means noise and 0 missing detail. That allows a noise share from {least:.2f} to {most:.2f}.</source>
   <translation>U merenim tačkama (n = {count:,}) reziduali rastu za {slope} ± {error} po jedinici pretpostavljenog šuma: 1 znači šum, a 0 nedostatak detalja. To dopušta udeo šuma od {least:.2f} do {most:.2f}.</translation>
  </message>
  <message>
   <location filename="../reports/improving/fusion.py" />
   <source>Untouched DTM</source>
   <translation>Neizmenjeni DMT</translation>
  </message>
  <message>
   <location filename="../reports/improving/fusion.py" />
   <source>Blunders</source>
   <translation>Grube greške</translation>
  </message>
  <message>
   <location filename="../reports/improving/fusion.py" />
   <source>Survey points beyond the reference</source>
   <translation>Merene tačke izvan referentnog DMT-a</translation>
  </message>
  <message>
   <location filename="../reports/improving/fusion.py" />
   <source>Squares of the reference, {side} a side</source>
   <translation>Kvadrati referentnog DMT-a, stranice {side}</translation>
  </message>
  <message>
   <location filename="../reports/improving/fusion.py" />
   <source>Held out</source>
   <translation>Izdvojeno</translation>
  </message>
  <message>
   <location filename="../reports/improving/fusion.py" />
   <source>Count</source>
   <translation>Broj</translation>
  </message>
  <message>
   <location filename="../reports/improving/fusion.py" />
   <source>RMSE before</source>
   <translation>RMSE pre</translation>
  </message>
  <message>
   <location filename="../reports/improving/fusion.py" />
   <source>RMSE after</source>
   <translation>RMSE posle</translation>
  </message>
  <message>
   <location filename="../reports/improving/fusion.py" />
   <source>90 % interval</source>
   <translation>Interval 90 %</translation>
  </message>
  <message>
   <location filename="../reports/improving/fusion.py" />
   <source>Within ±1.645 sd</source>
   <translation>Unutar ±1.645 sd</translation>
  </message>
  <message>
   <location filename="../reports/improving/fusion.py" />
   <source>Each was corrected without its own heights. If the reference is large enough, the squares lie about as far from the rest of it as the DTM's other ground does.</source>
   <translation>Svaki je popravljen bez sopstvenih visina. Ako je referentni DMT dovoljno velik, kvadrati su od njegovog ostatka udaljeni otprilike koliko i ostali teren DMT-a.</translation>
  </message>
  <message>
   <location filename="../reports/improving/fusion.py" />
   <source>With its shift, its offset and the error that follows the terrain taken out</source>
   <translation>Po uklanjanju pomaka, visinskog odstupanja i greške koja prati teren</translation>
  </message>
  <message>
   <location filename="../reports/improving/fusion.py" />
   <source>And with what is left kriged from the ground around</source>
   <translation>I sa ostatkom ocenjenim krigingom iz okolnog terena</translation>
  </message>
  <message>
   <location filename="../reports/improving/fusion.py" />
   <source>On the held-out squares</source>
   <translation>Na izdvojenim kvadratima</translation>
  </message>
  <message>
   <location filename="../reports/improving/fusion.py" />
   <source>The sd of the error that remains. Within the outline, the heights are the reference's own.</source>
   <translation>Sd preostale greške. Unutar označene granice visine su iz samog referentnog DMT-a.</translation>
  </message>
  <message>
   <location filename="../reports/improving/fusion.py" />
   <source>Dots are survey points; rings are blunders.</source>
   <translation>Tačkice su merene tačke; prstenovi su grube greške.</translation>
  </message>
  <message>
   <location filename="../reports/improving/fusion.py" />
   <source>Beyond the reference, the root mean square of the sd is {sigma} {unit}.</source>
   <translation>Izvan referentnog DMT-a srednja kvadratna vrednost sd je {sigma} {unit}.</translation>
  </message>
  <message>
   <location filename="../reports/improving/smoothing.py" />
   <source>Red ground was lowered and blue ground raised. Ridges and streams that show here have lost relief.</source>
   <translation>Crveni teren je spušten, a plavi podignut. Grebeni i potoci koji se ovde vide izgubili su deo reljefa.</translation>
  </message>
  <message>
   <location filename="../reports/improving/smoothing.py" />
   <source>How often each change occurs.</source>
   <translation>Koliko je koja promena česta.</translation>
  </message>
  <message>
   <location filename="../reports/improving/upgrade.py" />
   <source>Cross-validation: each point is predicted by a correction made without it and its close neighbours. Of methods that are nearly equal, the simpler is chosen, and no point has a say in the choice that it judges.</source>
   <translation>Unakrsna validacija: svaka tačka se predviđa popravkom napravljenom bez nje i njenih bliskih suseda. Od gotovo jednakih metoda bira se jednostavnija, a nijedna tačka ne utiče na izbor koji ocenjuje.</translation>
  </message>
  <message>
   <location filename="../reports/improving/upgrade.py" />
   <source>The check points, which had no part in the correction or in the choice of method.</source>
   <translation>Kontrolne tačke, koje nisu učestvovale ni u popravci ni u izboru metode.</translation>
  </message>
  <message>
   <location filename="../reports/improving/upgrade.py" />
   <source>The upgraded DTM carries this model, for slopes, viewsheds and other analyses.</source>
   <translation>Poboljšani DMT nosi ovaj model, za nagibe, dogledanje i druge analize.</translation>
  </message>
  <message>
   <location filename="../reports/improving/upgrade.py" />
   <source>Mean error</source>
   <translation>Srednja greška</translation>
  </message>
  <message>
   <location filename="../reports/improving/upgrade.py" />
   <source>Gain</source>
   <translation>Dobitak</translation>
  </message>
  <message>
   <location filename="../reports/improving/upgrade.py" />
   <source>Size of the error</source>
   <translation>Veličina greške</translation>
  </message>
  <message>
   <location filename="../reports/improving/upgrade.py" />
   <source>Errors within it (%)</source>
   <translation>Greške unutar nje (%)</translation>
  </message>
  <message>
   <location filename="../reports/improving/upgrade.py" />
   <source>The errors at the same held-out places. The further left a curve lies, the better.</source>
   <translation>Greške na istim izdvojenim mestima. Što je kriva više levo, to bolje.</translation>
  </message>
  <message>
   <location filename="../reports/improving/upgrade.py" />
   <source>What was added to the DTM, and the same as shaded relief.</source>
   <translation>Šta je dodato DMT-u, i isto to kao senčeni reljef.</translation>
  </message>
  <message>
   <location filename="../reports/improving/upgrade.py" />
   <source>The DTM's features lay {across} and {along} of their true place, and were moved back. Along the edges that this uncovers, the heights are extrapolated and the sd is larger.</source>
   <translation>Oblici DMT-a bili su pomereni {across} i {along} od pravog mesta i vraćeni su. Duž ivica koje se time otkrivaju visine su ekstrapolovane, a sd je veća.</translation>
  </message>
  <message>
   <location filename="../reports/improving/upgrade.py" />
   <source>The error follows</source>
   <translation>Grešku objašnjava</translation>
  </message>
  <message>
   <location filename="../reports/improving/upgrade.py" />
   <source>Sd of its part of the correction ({unit})</source>
   <translation>Sd tog dela popravke ({unit})</translation>
  </message>
  <message>
   <location filename="../reports/improving/upgrade.py" />
   <source>These covariates explain too little, and were left out: {names}.</source>
   <translation>Ovi prediktori premalo objašnjavaju i izostavljeni su: {names}.</translation>
  </message>
  <message>
   <location filename="../reports/improving/upgrade.py" />
   <source>Variogram of the residuals: {model}.</source>
   <translation>Variogram reziduala: {model}.</translation>
  </message>
  <message>
   <location filename="../reports/improving/upgrade.py" />
   <source>The sd of the error that remains. Dots are survey points; rings are blunders.</source>
   <translation>Sd preostale greške. Tačkice su merene tačke; prstenovi su grube greške.</translation>
  </message>
  <message>
   <location filename="../reports/improving/upgrade.py" />
   <source>These points disagree with both the DTM and the other points, and are left out of the correction and of the cross-validation. If they are right after all, the RMSE is {before} {unit} before and {after} {unit} after.</source>
   <translation>Ove tačke se ne slažu ni sa DMT-om ni sa ostalim tačkama i izostavljene su iz popravke i unakrsne validacije. Ako su ipak ispravne, RMSE je {before} {unit} pre i {after} {unit} posle.</translation>
  </message>
  <message>
   <location filename="../reports/improving/upgrade.py" />
   <source>Point</source>
   <translation>Tačka</translation>
  </message>
  <message>
   <location filename="../reports/improving/upgrade.py" />
   <source>Residual</source>
   <translation>Rezidual</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Where the errors are</source>
   <translation>Gde su greške</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Horizontal shift</source>
   <translation>Horizontalni pomak</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Noise or missing detail</source>
   <translation>Šum ili nedostatak detalja</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Statistical tests</source>
   <translation>Statistički testovi</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>NMAD (a standard deviation that ignores blunders)</source>
   <translation>NMAD (standardna devijacija koja zanemaruje grube greške)</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Mean absolute error (MAE)</source>
   <translation>Srednja apsolutna greška (MAE)</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>68.3 % of errors are within</source>
   <translation>68.3 % grešaka je unutar</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>90 % of errors are within (LE90)</source>
   <translation>90 % grešaka je unutar (LE90)</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>95 % of errors are within</source>
   <translation>95 % grešaka je unutar</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Lowest</source>
   <translation>Najmanja</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Highest</source>
   <translation>Najveća</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>DTM − check height ({unit})</source>
   <translation>DMT − kontrolna visina ({unit})</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>All points</source>
   <translation>Sve tačke</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>{level} interval</source>
   <translation>Interval {level}</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Without blunders</source>
   <translation>Bez grubih grešaka</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>The intervals allow for the correlation of the errors. They say what another area of the same product could give; the figures for this area are surer.</source>
   <translation>Intervali uzimaju u obzir korelaciju grešaka. Oni kažu šta bi moglo dati drugo područje istog proizvoda; brojevi za ovo područje su pouzdaniji.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>A “?” is a limit that so few independent points cannot set.</source>
   <translation>Znak „?“ je granica koju tako malo nezavisnih tačaka ne može da odredi.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Points beyond tolerance, with an error over {limit} (3 × the target): {count} of {total}.</source>
   <translation>Tačaka van tolerancije, sa greškom većom od {limit} (3 × cilj): {count} od {total}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>A blunder is an error beyond {limit} (3 × RMSE), or one far apart from all others.</source>
   <translation>Gruba greška je ona veća od {limit} (3 × RMSE), ili ona daleko od svih ostalih.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>There are none.</source>
   <translation>Nema ih.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Blunders: {count}. Find the cause of each before you remove it.</source>
   <translation>Grubih grešaka: {count}. Nađite uzrok svake pre nego što je uklonite.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Normal errors alone would give about {chance}.</source>
   <translation>Same normalne greške dale bi ih oko {chance}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Check height</source>
   <translation>Kontrolna visina</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>The largest; the output layer flags them all.</source>
   <translation>Najveće; u izlaznom sloju su označene sve.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Taken as a whole, the error has: {model}.</source>
   <translation>Greška u celini: {model}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Gross errors left out of it, being over 5 standard deviations from the rest: {count}.</source>
   <translation>Grubih grešaka izostavljenih iz njega, jer su preko 5 standardnih devijacija od ostalih: {count}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>The survey's own error is taken out of σ.</source>
   <translation>Greška samog merenja izuzeta je iz σ.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>No clear growth of σ with slope is found.</source>
   <translation>Nije nađen jasan porast σ sa nagibom.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>By slope</source>
   <translation>Po nagibu</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>By group</source>
   <translation>Po grupama</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Group</source>
   <translation>Grupa</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>By land cover</source>
   <translation>Po zemljišnom pokrivaču</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Class</source>
   <translation>Klasa</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>95 % within</source>
   <translation>95 % unutar</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Errors in {unit}.</source>
   <translation>Jedinica grešaka: {unit}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Only the {shown} largest of {count} are listed.</source>
   <translation>Navedene su samo najveće: {shown} od {count}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>The spreads differ ({test}).</source>
   <translation>Rasipanja se razlikuju ({test}).</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>The spreads do not clearly differ ({test}).</source>
   <translation>Rasipanja se ne razlikuju jasno ({test}).</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>The means differ ({test}).</source>
   <translation>Sredine se razlikuju ({test}).</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>The means do not clearly differ ({test}).</source>
   <translation>Sredine se ne razlikuju jasno ({test}).</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>{name} = {value}; critical at 99 %: {critical}</source>
   <translation>{name} = {value}; kritična vrednost pri 99 %: {critical}</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Correlated errors make these tests overstate a difference.</source>
   <translation>Zbog korelisanih grešaka ovi testovi preuveličavaju razliku.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Are the errors lopsided?</source>
   <translation>Da li su greške nesimetrične?</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>skewness</source>
   <translation>asimetrija</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Are their tails unlike a normal distribution's?</source>
   <translation>Da li im se repovi razlikuju od normalne raspodele?</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>excess kurtosis</source>
   <translation>eksces</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Does the error follow the height?</source>
   <translation>Da li greška prati visinu?</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Does its spread follow the height?</source>
   <translation>Da li njeno rasipanje prati visinu?</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Does the error follow the slope?</source>
   <translation>Da li greška prati nagib?</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Does its spread follow the slope?</source>
   <translation>Da li njeno rasipanje prati nagib?</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Does the error follow the roughness?</source>
   <translation>Da li greška prati hrapavost?</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Does its spread follow the roughness?</source>
   <translation>Da li njeno rasipanje prati hrapavost?</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>“Yes” means p &lt; {threshold:.3g}.</source>
   <translation>„Da“ znači p &lt; {threshold:.3g}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Question</source>
   <translation>Pitanje</translation>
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
   <translation>Ima li sistematske greške u ovim tačkama?</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Is it sure to hold beyond this area?</source>
   <translation>Da li ona sigurno važi i izvan ovog područja?</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_figures.py" />
   <source>Normal quantile</source>
   <translation>Normalni kvantil</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_figures.py" />
   <source>Histogram and Q–Q plot. Normally distributed errors follow the curves and the straight line.</source>
   <translation>Histogram i Q–Q dijagram. Normalno raspodeljene greške prate krive i pravu liniju.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_figures.py" />
   <source>Gross errors are not drawn.</source>
   <translation>Grube greške nisu nacrtane.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_figures.py" />
   <source>The DTM is too high where the map is red, and too low where it is blue.</source>
   <translation>DMT je previsok gde je karta crvena, a prenizak gde je plava.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_figures.py" />
   <source>Blunders are ringed.</source>
   <translation>Grube greške su zaokružene.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_figures.py" />
   <source>Left: the variogram of the residuals, which rises with distance as far as errors are alike. Right: their spread by slope. Dots are measured; lines are the model.</source>
   <translation>Levo: variogram reziduala, koji raste sa rastojanjem dokle god su greške slične. Desno: njihovo rasipanje po nagibu. Tačke su izmerene; linije su model.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_figures.py" />
   <source>Mean and sd</source>
   <translation>Sredina i sd</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_figures.py" />
   <source>Median and NMAD</source>
   <translation>Medijana i NMAD</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_figures.py" />
   <source>Semivariance ({unit}²)</source>
   <translation>Semivarijansa ({unit}²)</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>ASPRS, edition 2</source>
   <translation>ASPRS, 2. izdanje</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>USGS, the old DEM standard</source>
   <translation>USGS, stari standard za DMV</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>Italian levels</source>
   <translation>Italijanski nivoi</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>Blunders are included. Only numerical criteria are checked, as secondary sources give them; this is not a certificate.</source>
   <translation>Grube greške su uključene. Proveravaju se samo brojčani kriterijumi, kako ih daju sekundarni izvori; ovo nije sertifikat.</translation>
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
   <translation>Najmanji broj tačaka po standardu je {least}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>Vertical accuracy at 95 % (1.96 × RMSE): {accuracy}. That assumes normal errors with no bias; counted from the points, it is {measured}.</source>
   <translation>Visinska tačnost pri 95 % (1.96 × RMSE): {accuracy}. To pretpostavlja normalne greške bez sistematske greške; neposredno iz tačaka dobija se {measured}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>Does not meet the numerical criteria for a target of {target}.</source>
   <translation>Ne ispunjava brojčane kriterijume za cilj od {target}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>Meets the numerical criteria for a target of {target}.</source>
   <translation>Ispunjava brojčane kriterijume za cilj od {target}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>The RMSE is above the target.</source>
   <translation>RMSE je iznad cilja.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>The survey is not twice as accurate as the target.</source>
   <translation>Merenje nije dvaput tačnije od cilja.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>That is for this DTM's {area}.</source>
   <translation>To važi za površinu ovog DMT-a od {area}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>The mean error is over a quarter of the target. That alone is no failure, but its cause must be reported.</source>
   <translation>Srednja greška je veća od četvrtine cilja. Samo zbog toga DMT ne pada na kontroli, ali se uzrok mora navesti.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>Points not marked as vegetated: RMSE {rmse}, mean {mean} (n = {count}).</source>
   <translation>Tačke koje nisu označene kao pod vegetacijom: RMSE {rmse}, sredina {mean} (n = {count}).</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>Vegetated points, reported only: RMSE {rmse}, mean {mean} (n = {count}).</source>
   <translation>Tačke pod vegetacijom, samo informativno: RMSE {rmse}, sredina {mean} (n = {count}).</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>The standard asks for 30 vegetated points too.</source>
   <translation>Standard traži i 30 tačaka pod vegetacijom.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>The RMSE includes the survey's own error.</source>
   <translation>RMSE uključuje grešku samog merenja.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>The survey is taken to be free of error, as its σ is not given.</source>
   <translation>Uzima se da je merenje bez greške, jer njegova σ nije zadata.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>No target RMSE is given, so there is no pass or fail.</source>
   <translation>Ciljni RMSE nije zadat, pa se ne ocenjuje da li DMT zadovoljava.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>Does not meet level 1, which allows no error over 50 m.</source>
   <translation>Ne ispunjava nivo 1, koji ne dopušta nijednu grešku veću od 50 m.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>Meets the numerical criteria of level 1, with the desired RMSE of 7 m or less.</source>
   <translation>Ispunjava brojčane kriterijume nivoa 1, sa poželjnim RMSE-om do 7 m.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>Meets the numerical criteria of level 1 (RMSE 15 m), but not the desired 7 m.</source>
   <translation>Ispunjava brojčane kriterijume nivoa 1 (RMSE 15 m), ali ne i poželjnih 7 m.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>Does not meet level 1 (RMSE 15 m).</source>
   <translation>Ne ispunjava nivo 1 (RMSE 15 m).</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>Level 2 needs a source contour interval of at least {second}, and level 3 of at least {third}.</source>
   <translation>Nivo 2 traži ekvidistanciju izvora od najmanje {second}, a nivo 3 od najmanje {third}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>Does not meet level {level} (σ {sigma} m, bias {bias} m, cells of {cell} m).</source>
   <translation>Ne ispunjava nivo {level} (σ {sigma} m, sistematska greška {bias} m, ćelije od {cell} m).</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>Meets the numerical criteria of level {level} (σ {sigma} m, bias {bias} m, cells of {cell} m).</source>
   <translation>Ispunjava brojčane kriterijume nivoa {level} (σ {sigma} m, sistematska greška {bias} m, ćelije od {cell} m).</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>The heights would meet level {level}, which needs cells of {cell} m.</source>
   <translation>Visine bi ispunile nivo {level}, koji traži ćelije od {cell} m.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>Meets no level, because its cells are too large.</source>
   <translation>Ne ispunjava nijedan nivo, jer su mu ćelije prevelike.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>At {count} check points the DTM has an RMSE of {rmse}, and 95 % of its errors are within {q95}.</source>
   <translation>U kontrolnim tačkama (n = {count}) DMT ima RMSE od {rmse}, a 95 % njegovih grešaka je unutar {q95}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>Some points are far off; without the blunders the RMSE is {rmse}.</source>
   <translation>Neke tačke mnogo odstupaju; bez grubih grešaka RMSE je {rmse}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>The DTM lies {distance} out of place: moving it back would cut the standard deviation of its errors from {before} to {after}.</source>
   <translation>DMT je pomeren za {distance}: vraćanje na mesto smanjilo bi standardnu devijaciju njegovih grešaka sa {before} na {after}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>Correct the shift first, as it distorts this finding.</source>
   <translation>Prvo ispravite pomak, jer iskrivljuje ovaj nalaz.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>The error model allows for that. For a better DTM, run “Denoise a DTM” (denoisedtm).</source>
   <translation>Model greške to uzima u obzir. Za bolji DMT pokrenite „Uklanjanje šuma iz DMT-a“ (denoisedtm).</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>These points cannot show a shift: it takes a dozen or more, on slopes that face different ways.</source>
   <translation>Ove tačke ne mogu da pokažu pomak: treba ih bar desetak, na padinama okrenutim na razne strane.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>Estimated shift: {east} ± {east_margin} m east, {north} ± {north_margin} m north.</source>
   <translation>Ocenjeni pomak: {east} ± {east_margin} m ka istoku, {north} ± {north_margin} m ka severu.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>This could be chance, so leave the DTM where it is.</source>
   <translation>To može biti slučajnost, pa ostavite DMT gde jeste.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>It is real, but too small to matter to the heights.</source>
   <translation>Stvaran je, ali premali da bi uticao na visine.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>What to do: check the CRS and datum of both the DTM and the check heights. If they are right, move the DTM {across} and {along}, as “Align a DTM” does, then assess it again. Until then it is too high on one side of each hill and too low on the other, and every figure in this report includes that.</source>
   <translation>Šta uraditi: proverite CRS i datum i DMT-a i kontrolnih visina. Ako su ispravni, pomerite DMT {across} i {along}, kao što radi „Poravnanje DMT-a“, pa ga ponovo ocenite. Do tada je previsok na jednoj strani svakog brda, a prenizak na drugoj, i to ulazi u svaki broj u ovom izveštaju.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>These points cannot show whether the errors are correlated.</source>
   <translation>Ove tačke ne mogu pokazati da li su greške korelisane.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>Whole regions differ in their mean error, but no correlation length is found.</source>
   <translation>Čitave oblasti se razlikuju po srednjoj grešci, ali dužina korelacije nije nađena.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>No correlation between the errors is found.</source>
   <translation>Korelacija između grešaka nije nađena.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>The points are too far apart to show one that ends within about {distance}. To measure it, add close pairs with “Control network design”.</source>
   <translation>Tačke su previše razmaknute da bi pokazale korelaciju koja prestaje unutar oko {distance}. Da biste je izmerili, dodajte bliske parove algoritmom „Projektovanje kontrolne mreže“.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>The correlation length, {length}, is only a rough figure: these points do not fix it well.</source>
   <translation>Dužina korelacije, {length}, samo je gruba vrednost: ove tačke je ne određuju dobro.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>The correlation length is {length} ({low} to {high}).</source>
   <translation>Dužina korelacije je {length} (od {low} do {high}).</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>Errors are alike up to about {distance} apart.</source>
   <translation>Greške su slične do rastojanja od oko {distance}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>For the mean error, the points are therefore worth {count} independent ones.</source>
   <translation>Za srednju grešku ove tačke zato vrede kao ovoliko nezavisnih: {count}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>On average it is {bias} too high.</source>
   <translation>U proseku je previsok za {bias}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>On average it is {bias} too low.</source>
   <translation>U proseku je prenizak za {bias}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>Its bias of {bias} could be chance.</source>
   <translation>Njegova sistematska greška od {bias} može biti slučajnost.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>Here it is {bias} too high on average; with errors this correlated, that may not hold elsewhere.</source>
   <translation>Ovde je u proseku previsok za {bias}; uz ovoliko korelisane greške to drugde ne mora da važi.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>Here it is {bias} too low on average; with errors this correlated, that may not hold elsewhere.</source>
   <translation>Ovde je u proseku prenizak za {bias}; uz ovoliko korelisane greške to drugde ne mora da važi.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>All points are in vegetation, where the target does not apply.</source>
   <translation>Sve tačke su pod vegetacijom, gde cilj ne važi.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>On open ground, with the survey's own error, the RMSE is {rmse}: it meets the target of {target}.</source>
   <translation>Na otvorenom terenu, sa greškom samog merenja, RMSE je {rmse}: ispunjava cilj od {target}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>On open ground, with the survey's own error, the RMSE is {rmse}: it misses the target of {target}.</source>
   <translation>Na otvorenom terenu, sa greškom samog merenja, RMSE je {rmse}: ne ispunjava cilj od {target}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>It meets the target RMSE of {target}.</source>
   <translation>Ispunjava ciljni RMSE od {target}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>It misses the target RMSE of {target}.</source>
   <translation>Ne ispunjava ciljni RMSE od {target}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>The margin is small enough for another survey to decide otherwise.</source>
   <translation>Razlika je toliko mala da bi drugo merenje moglo odlučiti drugačije.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>Other ASPRS criteria are not met; see “Standards”.</source>
   <translation>Drugi kriterijumi ASPRS nisu ispunjeni; videti „Standardi“.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>Its bias is large enough to need an explanation; see “Standards”.</source>
   <translation>Njegova sistematska greška je tolika da traži objašnjenje; videti „Standardi“.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>To move it in QGIS, run GDAL's “Translate” on it with these additional parameters: {options}</source>
   <translation>Da biste ga pomerili u QGIS-u, pokrenite na njemu GDAL-ov „Translate“ sa ovim dodatnim parametrima: {options}</translation>
  </message>
  <message>
   <location filename="../reports/measuring/error_parts.py" />
   <source>What the possible terrains are made of</source>
   <translation>Od čega se sastoje mogući tereni</translation>
  </message>
  <message>
   <location filename="../reports/measuring/error_parts.py" />
   <source>the shift that is likeliest beside the other parts, {across} and {along}</source>
   <translation>pomak koji je najverovatniji uz ostale delove, {across} i {along}</translation>
  </message>
  <message>
   <location filename="../reports/measuring/error_parts.py" />
   <source>an error that changes by {share} of the height</source>
   <translation>greška koja se menja za {share} visine</translation>
  </message>
  <message>
   <location filename="../reports/measuring/error_parts.py" />
   <source>about {share} of the finest relief, which is error</source>
   <translation>oko {share} najsitnijeg reljefa, što je greška</translation>
  </message>
  <message>
   <location filename="../reports/measuring/error_parts.py" />
   <source>What is simulated has an sd of {sd} {unit}.</source>
   <translation>Ono što se simulira ima sd od {sd} {unit}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/error_parts.py" />
   <source>Slopes, views and the other analyses first take out the bias, and these: {parts}.</source>
   <translation>Za nagibe, dogledanje i ostale analize prvo se uklanja sistematska greška, kao i sledeće: {parts}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/error_parts.py" />
   <source>Single cells</source>
   <translation>Pojedinačne ćelije</translation>
  </message>
  <message>
   <location filename="../reports/measuring/error_parts.py" />
   <source>seen</source>
   <translation>opaženo</translation>
  </message>
  <message>
   <location filename="../reports/measuring/error_parts.py" />
   <source>assumed</source>
   <translation>pretpostavljeno</translation>
  </message>
  <message>
   <location filename="../reports/measuring/error_parts.py" />
   <source>Scale</source>
   <translation>Razmera</translation>
  </message>
  <message>
   <location filename="../reports/measuring/error_parts.py" />
   <source>Share of the variance</source>
   <translation>Udeo varijanse</translation>
  </message>
  <message>
   <location filename="../reports/measuring/error_parts.py" />
   <source>Seen or assumed</source>
   <translation>Opaženo ili pretpostavljeno</translation>
  </message>
  <message>
   <location filename="../reports/measuring/error_parts.py" />
   <source>The simulated error by scale. Short scales decide slopes and views, long ones volumes.</source>
   <translation>Simulirana greška po razmerama. Kratke razmere određuju nagibe i dogledanje, a duge zapremine.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/error_parts.py" />
   <source>The data show the scales from {shortest} to {longest}.</source>
   <translation>Podaci pokazuju razmere od {shortest} do {longest}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/error_parts.py" />
   <source>The points are too few to tell one scale from another.</source>
   <translation>Tačaka je premalo da bi se razmere međusobno razlikovale.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/error_parts.py" />
   <source>Any others are assumed to behave as on the real DTMs that we have measured.</source>
   <translation>Za sve ostale se pretpostavlja da se ponašaju kao na stvarnim DMT-ovima koje smo izmerili.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/error_parts.py" />
   <source>σ itself is known to about ±{share}, and each run draws it anew.</source>
   <translation>Sama σ je poznata na oko ±{share} i u svakoj realizaciji se izvlači iznova.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/error_parts.py" />
   <source>To see the shorter scales, plan small clusters with “Control network design”.</source>
   <translation>Da biste videli kraće razmere, isplanirajte male klastere algoritmom „Projektovanje kontrolne mreže“.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/error_parts.py" />
   <source>Large errors are more common than under a normal distribution, and are simulated so.</source>
   <translation>Velike greške su češće nego kod normalne raspodele, pa se tako i simuliraju.</translation>
  </message>
  <message>
   <location filename="../reports/parts/frame.py" />
   <source>Input</source>
   <translation>Ulaz</translation>
  </message>
  <message>
   <location filename="../reports/parts/frame.py" />
   <source>Parameter</source>
   <translation>Parametar</translation>
  </message>
  <message>
   <location filename="../reports/parts/frame.py" />
   <source>How to reproduce this</source>
   <translation>Kako ovo ponoviti</translation>
  </message>
  <message>
   <location filename="../reports/parts/frame.py" />
   <source>{distance} west</source>
   <translation>{distance} ka zapadu</translation>
  </message>
  <message>
   <location filename="../reports/parts/frame.py" />
   <source>{distance} east</source>
   <translation>{distance} ka istoku</translation>
  </message>
  <message>
   <location filename="../reports/parts/frame.py" />
   <source>{distance} south</source>
   <translation>{distance} ka jugu</translation>
  </message>
  <message>
   <location filename="../reports/parts/frame.py" />
   <source>{distance} north</source>
   <translation>{distance} ka severu</translation>
  </message>
  <message>
   <location filename="../reports/parts/runs.py" />
   <source>Interval</source>
   <translation>Interval</translation>
  </message>
  <message>
   <location filename="../reports/parts/runs.py" />
   <source>On the DTM as it is</source>
   <translation>Na DMT-u takvom kakav je</translation>
  </message>
  <message>
   <location filename="../reports/parts/runs.py" />
   <source>Runs</source>
   <translation>Realizacije</translation>
  </message>
  <message>
   <location filename="../reports/parts/runs.py" />
   <source>The result on each possible terrain.</source>
   <translation>Rezultat na svakom mogućem terenu.</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Where to measure</source>
   <translation>Gde meriti</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>How many points</source>
   <translation>Koliko tačaka</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>How accurately</source>
   <translation>Koliko tačno</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>The existing points are enough: no new ones are needed.</source>
   <translation>Postojeće tačke su dovoljne: nove nisu potrebne.</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Measure {count} new points, each with a σ of at most {limit}.</source>
   <translation>Broj novih tačaka koje treba izmeriti: {count}, svaku sa σ od najviše {limit}.</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>They are placed to improve the DTM, not to check it.</source>
   <translation>Postavljene su za poboljšanje DMT-a, a ne za njegovu kontrolu.</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>The survey will give the DTM's mean error to ±{mean} at {confidence} confidence, and its σ with a standard error of {sigma}.</source>
   <translation>Merenje će dati srednju grešku DMT-a na ±{mean} uz nivo poverenja {confidence}, a njegovu σ sa standardnom greškom od {sigma}.</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>That falls short of the wanted reliability.</source>
   <translation>To je ispod željene pouzdanosti.</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Layout: {layout}. Usable ground: {area}.</source>
   <translation>Raspored: {layout}. Upotrebljiv teren: {area}.</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Stratum</source>
   <translation>Stratum</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Share of the area</source>
   <translation>Udeo površine</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Share of the points</source>
   <translation>Udeo tačaka</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Small strata get more than their share, so that each can be judged. Overall statistics lean towards them: give “stratum” as the group field of the assessment, and read them group by group.</source>
   <translation>Mali stratumi dobijaju više od svog udela, da bi se svaki mogao oceniti. Ukupna statistika naginje ka njima: u oceni tačnosti zadajte „stratum“ kao polje grupe i čitajte je po grupama.</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Share of the points in the emptiest quadrant</source>
   <translation>Udeo tačaka u najpraznijem kvadrantu</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Median distance to the nearest point (m)</source>
   <translation>Medijana rastojanja do najbliže tačke (m)</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Clusters</source>
   <translation>Klasteri</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Distance within a cluster (m)</source>
   <translation>Rastojanje unutar klastera (m)</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Close pairs</source>
   <translation>Bliski parovi</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Distance within a pair (m)</source>
   <translation>Rastojanje unutar para (m)</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>The FGDC's guide is for rectangular areas, and its spacing leaves room for only about 30 points.</source>
   <translation>Smernica FGDC je za pravougaona područja, a njen razmak ostavlja mesta za samo oko 30 tačaka.</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>This plan</source>
   <translation>Ovaj plan</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>FGDC guide</source>
   <translation>Smernica FGDC</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Wanted reliability (% of σ)</source>
   <translation>Željena pouzdanost (% od σ)</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Points needed if errors are independent</source>
   <translation>Potrebno tačaka ako su greške nezavisne</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>out of reach</source>
   <translation>nedostižno</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Points needed with correlated errors</source>
   <translation>Potrebno tačaka uz korelisane greške</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Points in the network</source>
   <translation>Tačaka u mreži</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Worth as many independent points as</source>
   <translation>Vrede kao ovoliko nezavisnih tačaka</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Worth of a survey of every spot</source>
   <translation>Koliko bi vredelo merenje svakog mesta</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Achieved reliability (% of σ)</source>
   <translation>Postignuta pouzdanost (% od σ)</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>The reliability of the mean is half the width of its confidence interval; that of σ is its standard error. Smaller is better.</source>
   <translation>Pouzdanost sredine je polovina širine njenog intervala poverenja; pouzdanost σ je njena standardna greška. Manje je bolje.</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Nearby points share their error, so each adds less than an independent one would. These figures are for the process that made the DTM, of which this area is one sample.</source>
   <translation>Bliske tačke dele grešku, pa svaka doprinosi manje nego nezavisna. Ovi brojevi važe za postupak kojim je DMT izrađen, a ovo područje je jedan njegov uzorak.</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Errors are taken to be independent. If they stay alike over more than the spacing of the points, the survey is less reliable than this: enter a correlation length to see by how much.</source>
   <translation>Greške se smatraju nezavisnim. Ako ostaju slične na rastojanju većem od razmaka tačaka, merenje je manje pouzdano od ovoga: unesite dužinu korelacije da vidite za koliko.</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Independent errors</source>
   <translation>Nezavisne greške</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Correlated, simple random</source>
   <translation>Korelisane, prost slučajni</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Wanted</source>
   <translation>Željeno</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>What more or fewer points would give.</source>
   <translation>Šta bi dalo više ili manje tačaka.</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>A survey with a σ of up to {limit} costs these points no reliability.</source>
   <translation>Merenje sa σ do {limit} ne umanjuje pouzdanost ovih tačaka.</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Yours, with {sigma}, allows a reliability of σ of {floor} at best.</source>
   <translation>Vaše, sa {sigma}, dopušta pouzdanost σ od najviše {floor}.</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>One with {sigma}, a third of the DTM's, would allow only {floor}.</source>
   <translation>Merenje sa {sigma}, trećinom σ DMT-a, dopustilo bi samo {floor}.</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>ASPRS's number is for open ground and grows with the area, here {area}. It asks for 30 further points in vegetation, and for a survey twice as accurate as the DTM's target.</source>
   <translation>Broj po standardu ASPRS važi za otvoren teren i raste sa površinom, koja je ovde {area}. Standard traži još 30 tačaka pod vegetacijom i merenje dvostruko tačnije od cilja za DMT.</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Points needed</source>
   <translation>Potrebno tačaka</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>The plan has enough</source>
   <translation>Plan ih ima dovoljno</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>Margin of the mean</source>
   <translation>Margina sredine</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>Kriging sd at the worst point</source>
   <translation>Sd kriginga u najlošijoj tački</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>Variogram: {model}.</source>
   <translation>Variogram: {model}.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>Points in the area of {area}: {count}.</source>
   <translation>Tačaka na površini od {area}: {count}.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>Outside the outermost points the error is larger. Add points along the boundary.</source>
   <translation>Izvan krajnjih tačaka greška je veća. Dodajte tačke duž granice.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>A square grid with a spacing of {spacing} m gives the mean of the area to within {target}, with a confidence of {confidence}.</source>
   <translation>Kvadratna mreža sa razmakom od {spacing} m daje sredinu područja unutar {target}, uz nivo poverenja {confidence}.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>A square grid with a spacing of {spacing} m keeps the kriging sd between its points within {target}.</source>
   <translation>Kvadratna mreža sa razmakom od {spacing} m drži sd kriginga između svojih tačaka unutar {target}.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>Target</source>
   <translation>Cilj</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>Where the curve is flat, denser points gain little.</source>
   <translation>Gde je kriva ravna, gušće tačke malo donose.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>Points, roughly</source>
   <translation>Tačaka, približno</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>Points per km²</source>
   <translation>Tačaka po km²</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>The points, in metres east and north of the middle of the area.</source>
   <translation>Tačke, u metrima istočno i severno od sredine područja.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/agreement.py" />
   <source>In each cell, an F test at 99 % compares the analytical variance with that of the {runs} runs. They agree unless the analytical one is over {above} times the simulated one, or the simulated one over {below} times the analytical one.</source>
   <translation>U svakoj ćeliji F-test pri 99 % poredi analitičku varijansu sa varijansom realizacija (n = {runs}). One se slažu, osim ako je analitička više od {above} puta veća od simulirane, ili simulirana više od {below} puta veća od analitičke.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/agreement.py" />
   <source>Shares of the cells. A right formula agrees in about 98 %, or in fewer where the result is far from normal, as the aspect of gentle ground is. More runs make the test stricter.</source>
   <translation>Udeli ćelija. Ispravna formula se slaže u oko 98 %, ili u manje tamo gde je rezultat daleko od normalne raspodele, kao aspekt blagog terena. Sa više realizacija test je stroži.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/agreement.py" />
   <source>Analytical method</source>
   <translation>Analitička metoda</translation>
  </message>
  <message>
   <location filename="../reports/propagating/agreement.py" />
   <source>Agrees</source>
   <translation>Slaže se</translation>
  </message>
  <message>
   <location filename="../reports/propagating/agreement.py" />
   <source>Is larger</source>
   <translation>Veća je</translation>
  </message>
  <message>
   <location filename="../reports/propagating/agreement.py" />
   <source>Is smaller</source>
   <translation>Manja je</translation>
  </message>
  <message>
   <location filename="../reports/propagating/agreement.py" />
   <source>Formula against simulation (F test)</source>
   <translation>Formula prema simulaciji (F-test)</translation>
  </message>
  <message>
   <location filename="../reports/propagating/aspect.py" />
   <source>Probability of facing {start:g}°–{end:g}°</source>
   <translation>Verovatnoća okrenutosti ka {start:g}°–{end:g}°</translation>
  </message>
  <message>
   <location filename="../reports/propagating/curvature.py" />
   <source>Share of cells</source>
   <translation>Udeo ćelija</translation>
  </message>
  <message>
   <location filename="../reports/propagating/curvature.py" />
   <source>Mean probability</source>
   <translation>Srednja verovatnoća</translation>
  </message>
  <message>
   <location filename="../reports/propagating/curvature.py" />
   <source>The landform that most of the simulated terrains have.</source>
   <translation>Oblik reljefa koji ima najviše simuliranih terena.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/derivatives.py" />
   <source>Maps, plots and shares of cells use one cell in {count}; means and areas use all.</source>
   <translation>Karte, grafici i udeli ćelija koriste jednu od {count} ćelija; sredine i površine koriste sve.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/derivatives.py" />
   <source>Where it is uncertain</source>
   <translation>Gde je nesigurno</translation>
  </message>
  <message>
   <location filename="../reports/propagating/derivatives.py" />
   <source>Almost surely (0.95 or more)</source>
   <translation>Gotovo sigurno (0.95 ili više)</translation>
  </message>
  <message>
   <location filename="../reports/propagating/derivatives.py" />
   <source>In doubt</source>
   <translation>Neizvesno</translation>
  </message>
  <message>
   <location filename="../reports/propagating/derivatives.py" />
   <source>Almost surely not (0.05 or less)</source>
   <translation>Gotovo sigurno ne (0.05 ili manje)</translation>
  </message>
  <message>
   <location filename="../reports/propagating/derivatives.py" />
   <source>Expected area: {likely} of {whole}.</source>
   <translation>Očekivana površina: {likely} od {whole}.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/derivatives.py" />
   <source>Probability</source>
   <translation>Verovatnoća</translation>
  </message>
  <message>
   <location filename="../reports/propagating/derivatives.py" />
   <source>Verdict</source>
   <translation>Ocena</translation>
  </message>
  <message>
   <location filename="../reports/propagating/derivatives.py" />
   <source>The first-order formula of the textbooks is more than 10 % off the exact spread in {share} of the cells. It fails where the gradient is not large against its own error.</source>
   <translation>Udžbenička formula prvog reda odstupa više od 10 % od egzaktnog rasipanja u {share} ćelija. Ne važi tamo gde gradijent nije velik u odnosu na svoju grešku.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/derivatives.py" />
   <source>Red: the first order overstates the uncertainty. Blue: it understates it.</source>
   <translation>Crveno: prvi red preuveličava nesigurnost. Plavo: potcenjuje je.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/derivatives.py" />
   <source>First order against exact (%)</source>
   <translation>Prvi red prema egzaktnom (%)</translation>
  </message>
  <message>
   <location filename="../reports/propagating/derivatives.py" />
   <source>Where first order and exact disagree</source>
   <translation>Gde se prvi red i egzaktno rešenje ne slažu</translation>
  </message>
  <message>
   <location filename="../reports/propagating/propagation.py" />
   <source>Runs: {runs:,}. An sd is then known to about ±{share}, and a probability to ±{error:.3f} or better (one standard error).</source>
   <translation>Realizacija: {runs:,}. Sd je tada poznata na oko ±{share}, a verovatnoća na ±{error:.3f} ili bolje (jedna standardna greška).</translation>
  </message>
  <message>
   <location filename="../reports/propagating/propagation.py" />
   <source>Mean over all cells</source>
   <translation>Sredina svih ćelija</translation>
  </message>
  <message>
   <location filename="../reports/propagating/propagation.py" />
   <source>Were there enough runs?</source>
   <translation>Da li je bilo dovoljno realizacija?</translation>
  </message>
  <message>
   <location filename="../reports/propagating/propagation.py" />
   <source>Maps</source>
   <translation>Karte</translation>
  </message>
  <message>
   <location filename="../reports/propagating/propagation.py" />
   <source>Uncertainty of “{name}”</source>
   <translation>Nesigurnost rezultata „{name}“</translation>
  </message>
  <message>
   <location filename="../reports/propagating/propagation.py" />
   <source>The DTM's error makes “{name}” uncertain by {sd} in the average cell (one standard deviation).</source>
   <translation>Zbog greške DMT-a „{name}“ ima nesigurnost od {sd} u prosečnoj ćeliji (jedna standardna devijacija).</translation>
  </message>
  <message>
   <location filename="../reports/propagating/propagation.py" />
   <source>“{name}” is {mean} ± {sd}, and with {confidence} probability between {lower} and {upper}.</source>
   <translation>„{name}“ iznosi {mean} ± {sd}, a sa verovatnoćom {confidence} je između {lower} i {upper}.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/propagation.py" />
   <source>The probability that it is above {threshold:.10g} is {probability:.2f}.</source>
   <translation>Verovatnoća da je iznad {threshold:.10g} je {probability:.2f}.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/propagation.py" />
   <source>How much each cell varies between runs.</source>
   <translation>Koliko se svaka ćelija menja između realizacija.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/propagation.py" />
   <source>The probability that the result is above {threshold:.10g}.</source>
   <translation>Verovatnoća da je rezultat iznad {threshold:.10g}.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/propagation.py" />
   <source>Mean of the runs</source>
   <translation>Sredina realizacija</translation>
  </message>
  <message>
   <location filename="../reports/propagating/propagation.py" />
   <source>The result on the DTM as it is lies outside most of the runs. The error does not only spread this result but shifts it, through a bias or because the possible terrains are rougher than the DTM.</source>
   <translation>Rezultat na neizmenjenom DMT-u leži izvan većine realizacija. Greška ovaj rezultat ne samo da rasipa nego ga i pomera, zbog sistematske greške ili zato što su mogući tereni hrapaviji od DMT-a.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/sentences.py" />
   <source>The slope of this DTM is uncertain by {spread} on average (one standard deviation).</source>
   <translation>Nesigurnost nagiba ovog DMT-a je u proseku {spread} (jedna standardna devijacija).</translation>
  </message>
  <message>
   <location filename="../reports/propagating/sentences.py" />
   <source>About {share} of the area is steeper than {limit}; for {doubt} of the cells the DTM cannot tell.</source>
   <translation>Oko {share} površine je strmije od {limit}; za {doubt} ćelija to se iz DMT-a ne može reći.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/sentences.py" />
   <source>The aspect of this DTM is uncertain by {spread}° on average. In {share} of the cells the deviation is under 22.5°, enough to name one of eight compass directions.</source>
   <translation>Nesigurnost aspekta ovog DMT-a je u proseku {spread}°. U {share} ćelija devijacija je ispod 22.5°, što je dovoljno da se odredi jedna od osam strana sveta.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/sentences.py" />
   <source>About {share} of the area faces the sector; for {doubt} of the cells the DTM cannot tell.</source>
   <translation>Oko {share} površine okrenuto je ka sektoru; za {doubt} ćelija to se iz DMT-a ne može reći.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/sentences.py" />
   <source>{curvature} is uncertain by {spread} {unit} on average.</source>
   <translation>{curvature} ima nesigurnost od {spread} {unit} u proseku.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/sentences.py" />
   <source>{curvature} is uncertain by {spread} {unit} on average, against a typical size of {size} {unit}. The DTM can tell convex from concave in {share} of the cells.</source>
   <translation>{curvature} ima nesigurnost od {spread} {unit} u proseku, prema tipičnoj veličini od {size} {unit}. DMT razlikuje konveksno od konkavnog u {share} ćelija.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/sentences.py" />
   <source>With no height error, {area} is visible: {share} of the ground in range.</source>
   <translation>Bez visinske greške vidljivo je {area}: {share} terena u dometu.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/sentences.py" />
   <source>About {mean} is visible, and with {confidence} probability between {lower} and {upper}. Of the ground in range, {seen} is surely seen, {hidden} is surely hidden and {doubt} is in doubt.</source>
   <translation>Vidljivo je oko {mean}, a sa verovatnoćom {confidence} između {lower} i {upper}. Od terena u dometu {seen} se sigurno vidi, {hidden} je sigurno zaklonjeno, a {doubt} je neizvesno.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/slope.py" />
   <source>Probability of slope above {limit}</source>
   <translation>Verovatnoća nagiba iznad {limit}</translation>
  </message>
  <message>
   <location filename="../reports/propagating/slope.py" />
   <source>Lines are medians, and bands hold 90 % of the cells. Grey bars show how common each slope is.</source>
   <translation>Linije su medijane, a pojasevi obuhvataju 90 % ćelija. Sivi stubići pokazuju koliko je koji nagib čest.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/slope.py" />
   <source>Uncertainty against slope</source>
   <translation>Nesigurnost prema nagibu</translation>
  </message>
  <message>
   <location filename="../reports/propagating/viewshed.py" />
   <source>Where it is seen</source>
   <translation>Gde se vidi</translation>
  </message>
  <message>
   <location filename="../reports/propagating/viewshed.py" />
   <source>Visible area</source>
   <translation>Vidljiva površina</translation>
  </message>
  <message>
   <location filename="../reports/propagating/viewshed.py" />
   <source>The probability of being seen by at least one observer (triangles), over the relief.</source>
   <translation>Verovatnoća da mesto vidi bar jedan posmatrač (trouglovi), preko reljefa.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/viewshed.py" />
   <source>How far above the ground a target must be, to be seen with {confidence} probability.</source>
   <translation>Koliko cilj mora biti iznad terena da bi se video sa verovatnoćom {confidence}.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/viewshed.py" />
   <source>Surely seen (probability {high} or more)</source>
   <translation>Sigurno vidljivo (verovatnoća {high} ili više)</translation>
  </message>
  <message>
   <location filename="../reports/propagating/viewshed.py" />
   <source>Surely hidden (probability {low} or less)</source>
   <translation>Sigurno zaklonjeno (verovatnoća {low} ili manje)</translation>
  </message>
  <message>
   <location filename="../reports/propagating/viewshed.py" />
   <source>All ground in range</source>
   <translation>Sav teren u dometu</translation>
  </message>
  <message>
   <location filename="../reports/propagating/viewshed.py" />
   <source>Share</source>
   <translation>Udeo</translation>
  </message>
  <message>
   <location filename="../reports/propagating/viewshed.py" />
   <source>Visible area ({unit})</source>
   <translation>Vidljiva površina ({unit})</translation>
  </message>
  <message>
   <location filename="../reports/propagating/viewshed.py" />
   <source>Less is seen on average than on the DTM as it is. That is usual: ground that is rougher than the DTM hides more than it reveals, most of all from a low observer.</source>
   <translation>U proseku se vidi manje nego na neizmenjenom DMT-u. To je uobičajeno: teren hrapaviji od DMT-a više zaklanja nego što otkriva, naročito niskom posmatraču.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/viewshed.py" />
   <source>Tolerance</source>
   <translation>Tolerancija</translation>
  </message>
  <message>
   <location filename="../reports/propagating/viewshed.py" />
   <source>Largest standard error</source>
   <translation>Najveća standardna greška</translation>
  </message>
  <message>
   <location filename="../reports/propagating/viewshed.py" />
   <source>Runs: {runs:,}. No probability has a standard error above {error:.3f}.</source>
   <translation>Realizacija: {runs:,}. Nijedna verovatnoća nema standardnu grešku iznad {error:.3f}.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/viewshed.py" />
   <source>Left: the mean area as runs are added, with two standard errors. Right: the standard error of the most doubtful cell's probability.</source>
   <translation>Levo: srednja površina kako se dodaju realizacije, sa dve standardne greške. Desno: standardna greška verovatnoće najneizvesnije ćelije.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/comparison.py" />
   <source>The surfaces</source>
   <translation>Površi</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/comparison.py" />
   <source>The errors of the best method</source>
   <translation>Greške najbolje metode</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/comparison.py" />
   <source>Each method was fitted to {count:,} points and predicted {checks:,} check points.</source>
   <translation>Svaka metoda je prilagođena tačkama (n = {count:,}) i predvidela je kontrolne tačke (n = {checks:,}).</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/comparison.py" />
   <source>The {count:,} points were split at random into {folds} folds. Each fold was predicted by a fit to the others.</source>
   <translation>Tačke (n = {count:,}) slučajno su podeljene na podskupove (k = {folds}). Svaki podskup je predviđen iz ostalih.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/comparison.py" />
   <source>Each of the {count:,} points was predicted by a fit to all the others.</source>
   <translation>Svaka tačka (n = {count:,}) predviđena je iz svih ostalih.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/comparison.py" />
   <source>The {count:,} points were split into {folds} folds of spatial blocks. Each fold was predicted by a fit to the others, across the gaps.</source>
   <translation>Tačke (n = {count:,}) podeljene su na podskupove prostornih blokova (k = {folds}). Svaki podskup je predviđen iz ostalih, preko praznina.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/comparison.py" />
   <source>The {count:,} points were split into {folds} folds, with those that lie together in the same one. Each fold was predicted from the others.</source>
   <translation>Tačke (n = {count:,}) su podeljene na podskupove (k = {folds}), tako da one koje leže zajedno budu u istom. Svaki podskup je predviđen iz ostalih.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/comparison.py" />
   <source>Shorter is better. Blue: the best method, and those that do not really differ from it.</source>
   <translation>Kraće je bolje. Plavo: najbolja metoda i one koje se od nje zapravo ne razlikuju.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/comparison.py" />
   <source>Standardised RMSE</source>
   <translation>Standardizovani RMSE</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/comparison.py" />
   <source>Time (s)</source>
   <translation>Vreme (s)</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/comparison.py" />
   <source>Error is predicted − measured. In bold: an RMSE within 1 % of the best, or within 25 % if the gap may be chance (p ≥ 0.05). Kriging's standardised RMSE is near 1 if its own sd can be trusted. The time is that of the whole test.</source>
   <translation>Greška je predviđeno − izmereno. Podebljano: RMSE unutar 1 % od najboljeg, ili unutar 25 % ako razlika može biti slučajna (p ≥ 0.05). Standardizovani RMSE kriginga je blizu 1 ako se njegovoj sd može verovati. Vreme se odnosi na ceo test.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/comparison.py" />
   <source>RMSE {rmse}, {seconds} s</source>
   <translation>RMSE {rmse}, {seconds} s</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/comparison.py" />
   <source>Each method on all the points, best first, with its time to make these {columns} × {rows} cells. Look for facets, steps and bull's-eyes. Each relief is scaled on its own.</source>
   <translation>Svaka metoda na svim tačkama, najbolja prva, sa vremenom za izradu ovih {columns} × {rows} ćelija. Tražite fasete, stepenice i koncentrične krugove. Svaki reljef ima svoju skalu.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/comparison.py" />
   <source>Predicted</source>
   <translation>Predviđeno</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/comparison.py" />
   <source>Predicted − measured</source>
   <translation>Predviđeno − izmereno</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/comparison.py" />
   <source>“{method}” at the points that were held out.</source>
   <translation>„{method}“ u izdvojenim tačkama.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/fractal.py" />
   <source>The fractal dimension is {dimension:.2f} at scales from {smallest} to {largest} m.</source>
   <translation>Fraktalna dimenzija je {dimension:.2f} pri razmerama od {smallest} do {largest} m.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/fractal.py" />
   <source>A smooth surface has 2, and pure noise 3.</source>
   <translation>Glatka površ ima 2, a čist šum 3.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/fractal.py" />
   <source>Semivariance</source>
   <translation>Semivarijansa</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/fractal.py" />
   <source>The dimension is 3 minus half the slope of the line.</source>
   <translation>Dimenzija je 3 minus polovina nagiba prave.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/fractal.py" />
   <source>A smooth line has 1, and one that fills the plane 2.</source>
   <translation>Glatka linija ima 1, a ona koja ispunjava ravan 2.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/fractal.py" />
   <source>Box size (m)</source>
   <translation>Veličina kvadrata (m)</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/fractal.py" />
   <source>Boxes</source>
   <translation>Kvadrati</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/fractal.py" />
   <source>The dimension is minus the slope of the line.</source>
   <translation>Dimenzija je nagib prave sa suprotnim znakom.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/fractal.py" />
   <source>The dimension is {shorter:.2f} over the shorter half of the scales and {longer:.2f} over the longer.</source>
   <translation>Dimenzija je {shorter:.2f} u kraćoj polovini razmera, a {longer:.2f} u dužoj.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/fractal.py" />
   <source>So one dimension does not fit all scales: always quote it with its range.</source>
   <translation>Jedna dimenzija zato ne odgovara svim razmerama: uvek je navodite sa opsegom.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/fractal.py" />
   <source>The fit</source>
   <translation>Prilagođena prava</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/kriging.py" />
   <source>Kriging of “{field}”</source>
   <translation>Kriging polja „{field}“</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/kriging.py" />
   <source>No point has another within the search radius, so the result could not be checked.</source>
   <translation>Nijedna tačka nema drugu unutar poluprečnika pretrage, pa rezultat nije mogao da se proveri.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/kriging.py" />
   <source>All points have the same value, so the variogram is 0 and the surface is level.</source>
   <translation>Sve tačke imaju istu vrednost, pa je variogram 0, a površ ravna.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/kriging.py" />
   <source>Estimated from the other points, a point is missed by {rmse} (RMSE); kriging explains {share} of the variance. The errors are {ratio} times the size that the kriging sd expects.</source>
   <translation>Kada se ocenjuje iz ostalih, tačka se promašuje za {rmse} (RMSE); kriging objašnjava {share} varijanse. Greške iznose {ratio} puta onoliko koliko očekuje sd kriginga.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/kriging.py" />
   <source>The estimates, and the standard deviation of their error.</source>
   <translation>Ocene i standardna devijacija njihove greške.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/kriging.py" />
   <source>Observed</source>
   <translation>Opaženo</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/kriging.py" />
   <source>Error ÷ kriging sd</source>
   <translation>Greška ÷ sd kriginga</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/kriging.py" />
   <source>Each point estimated from the others. If the sd is right, the bars follow the curve.</source>
   <translation>Svaka tačka ocenjena iz ostalih. Ako je sd ispravna, stubići prate krivu.</translation>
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
   <translation>Poslednja dva reda odnose se na logaritme.</translation>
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
   <translation>Variogram vrednosti, bez eventualnog drifta, sa modelom kao linijom.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/trend.py" />
   <source>Nearby residuals are alike. The F tests assume that they are not, and so favour too high a degree. “Kriging” can map what the trend leaves.</source>
   <translation>Bliski reziduali su slični. F-testovi pretpostavljaju da nisu, pa naginju previsokom stepenu. „Kriging“ može da kartira ono što ostaje posle trenda.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/trend.py" />
   <source>Choice of degree</source>
   <translation>Izbor stepena</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/trend.py" />
   <source>Trend and residuals</source>
   <translation>Trend i reziduali</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/trend.py" />
   <source>Equation</source>
   <translation>Jednačina</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/trend.py" />
   <source>“{field}” shows no trend up to degree {degree}, so the surface is its mean.</source>
   <translation>Polje „{field}“ ne pokazuje trend do stepena {degree}, pa je površ njegova sredina.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/trend.py" />
   <source>A trend of degree {degree} explains {share} of the variance of “{field}”, and leaves residuals with a standard deviation of {sd}.</source>
   <translation>Trend stepena {degree} objašnjava {share} varijanse polja „{field}“ i ostavlja reziduale sa standardnom devijacijom {sd}.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/trend.py" />
   <source>It rises by {rise} per kilometre towards azimuth {azimuth:.0f}°.</source>
   <translation>Raste za {rise} po kilometru ka azimutu {azimuth:.0f}°.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/trend.py" />
   <source>Sd of residuals</source>
   <translation>Sd reziduala</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/trend.py" />
   <source>F of the step</source>
   <translation>F koraka</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/trend.py" />
   <source>The first F compares a degree with the mean, the second with the degree below. A degree is accepted if it beats the last one accepted with p &lt; {significance:g}. The degree used is in bold.</source>
   <translation>Prvo F poredi stepen sa sredinom, a drugo sa nižim stepenom. Stepen se prihvata ako je bolji od poslednjeg prihvaćenog uz p &lt; {significance:g}. Upotrebljeni stepen je podebljan.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/trend.py" />
   <source>Value − trend</source>
   <translation>Vrednost − trend</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/trend.py" />
   <source>Left: the trend, which means little away from the points. Right: what it leaves.</source>
   <translation>Levo: trend, koji malo znači daleko od tačaka. Desno: ono što posle njega ostaje.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/trend.py" />
   <source>The trend of “{field}” is the sum of these terms, where u and v are kilometres east and north of x = {x:.10g}, y = {y:.10g}.</source>
   <translation>Trend polja „{field}“ je zbir ovih članova, gde su u i v kilometri istočno i severno od x = {x:.10g}, y = {y:.10g}.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/trend.py" />
   <source>Term</source>
   <translation>Član</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/trend.py" />
   <source>Coefficient</source>
   <translation>Koeficijent</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/variogram.py" />
   <source>Azimuth (°)</source>
   <translation>Azimut (°)</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/variogram.py" />
   <source>Pairs</source>
   <translation>Parovi</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/variogram.py" />
   <source>all</source>
   <translation>svi</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/variogram.py" />
   <source>Variogram of “{field}”</source>
   <translation>Variogram polja „{field}“</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/variogram.py" />
   <source>Misfit</source>
   <translation>Odstupanje</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/variogram.py" />
   <source>The misfit is the model's distance from the empirical values. The RMSE comes from kriging points from their 16 nearest neighbours; divided by the kriging sd, it should be near 1.</source>
   <translation>Odstupanje je udaljenost modela od eksperimentalnih vrednosti. RMSE potiče od kriginga tačaka iz njihovih 16 najbližih suseda; podeljen sa sd kriginga, treba da bude blizu 1.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/variogram.py" />
   <source>The model was fitted to the points themselves by likelihood, so it need not follow the classes.</source>
   <translation>Model je prilagođen samim tačkama metodom verodostojnosti, pa ne mora da prati klase.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/variogram.py" />
   <source>Of the models that predict about as well as the best, the simplest that fits closely was taken.</source>
   <translation>Od modela koji predviđaju približno kao najbolji uzet je najjednostavniji koji se dobro uklapa.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/variogram.py" />
   <source>Near points are no more alike than distant ones: the variogram is flat.</source>
   <translation>Bliske tačke nisu sličnije od udaljenih: variogram je ravan.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/variogram.py" />
   <source>Differences keep growing with distance, at least to the cutoff of {distance} m.</source>
   <translation>Razlike stalno rastu sa rastojanjem, bar do graničnog rastojanja od {distance} m.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/variogram.py" />
   <source>Values are alike up to about {distance} m apart; {share} of their variance is noise or finer detail.</source>
   <translation>Vrednosti su slične do rastojanja od oko {distance} m; {share} njihove varijanse je šum ili sitniji detalji.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/variogram.py" />
   <source>Lag east (m)</source>
   <translation>Razmak ka istoku (m)</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/variogram.py" />
   <source>Lag north (m)</source>
   <translation>Razmak ka severu (m)</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/variogram.py" />
   <source>Left: all directions together, with the model as a line; larger dots have more pairs. Right: the variogram map. If its light middle is stretched, values stay alike longer in that direction.</source>
   <translation>Levo: svi pravci zajedno, sa modelom kao linijom; veće tačke imaju više parova. Desno: karta variograma. Ako je njena svetla sredina izdužena, vrednosti u tom pravcu duže ostaju slične.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/variogram.py" />
   <source>Each direction, clockwise from north, with the model along it.</source>
   <translation>Svaki pravac, od severa u smeru kazaljke na satu, sa modelom duž njega.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>The DTM</source>
   <translation>DMT</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>Its error</source>
   <translation>Njegova greška</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>Terraces</source>
   <translation>Terase</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>From contours every {interval}, the DTM has an expected RMSE of {sigma}, if the lines are exact.</source>
   <translation>Iz izohipsi sa ekvidistancijom {interval} DMT ima očekivani RMSE od {sigma}, ako su linije tačne.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>From contours every {interval}, the DTM has an expected RMSE of {sigma}, their own error included.</source>
   <translation>Iz izohipsi sa ekvidistancijom {interval} DMT ima očekivani RMSE od {sigma}, uključujući i njihovu grešku.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>Lines whose height does not fit their neighbours': {count:,} of {lines:,}.</source>
   <translation>Linija čija se visina ne uklapa sa susednim: {count:,} od {lines:,}.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>Every line fits its neighbours.</source>
   <translation>Svaka linija se uklapa sa susednim.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>The DTM with its relief. Suspect lines are orange.</source>
   <translation>DMT sa reljefom. Sumnjive linije su narandžaste.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>The DTM with its relief.</source>
   <translation>DMT sa reljefom.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>Contour lines</source>
   <translation>Izohipse</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>Mean distance between lines</source>
   <translation>Srednje rastojanje između linija</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>RMSE on the lines</source>
   <translation>RMSE na linijama</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>RMSE at lines left out, which doubles the interval</source>
   <translation>RMSE na izostavljenim linijama, uz dvostruku ekvidistanciju</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>Expected RMSE between the lines</source>
   <translation>Očekivani RMSE između linija</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>Error of the contours</source>
   <translation>Greška izohipsi</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>Figure</source>
   <translation>Pokazatelj</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>The error is largest far from the lines, on gentle ground and where the lines are ragged.</source>
   <translation>Greška je najveća daleko od linija, na blagom terenu i tamo gde su linije izlomljene.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>Each half of the levels was left out in turn, and predicted from the other. Those misses, scaled back to the true interval by a rule that was fitted on real terrains, give the map. The error model has {correlation}.</source>
   <translation>Izostavljena je jedna pa druga polovina nivoa i svaka je predviđena iz preostale. Kartu daju ta odstupanja, svedena na pravu ekvidistanciju pravilom prilagođenim stvarnim terenima. U modelu greške: {correlation}.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>The check cannot see a wrong label that still makes possible ground, such as a summit's last ring labelled as a pit.</source>
   <translation>Provera ne može da otkrije pogrešno upisanu visinu koja i dalje daje moguć teren, kao kada je poslednji prsten vrha označen kao udubljenje.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>Feature</source>
   <translation>Objekat</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>Labelled</source>
   <translation>Upisano</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>Suggested</source>
   <translation>Predloženo</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>The DTM has the suggested heights.</source>
   <translation>DMT ima predložene visine.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>The DTM has the labelled heights.</source>
   <translation>DMT ima upisane visine.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>{shown:,} of {count:,} suspects, numbered in the order of their layer.</source>
   <translation>Sumnjive linije, {shown:,} od {count:,}, numerisane po redosledu u svom sloju.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>Height above the nearest contour (intervals)</source>
   <translation>Visina iznad najbliže izohipse (u ekvidistancijama)</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>Cells (%)</source>
   <translation>Ćelije (%)</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>Terraces at the contours would show as a spike at 0. A wide plain raises the bars near its height.</source>
   <translation>Terase na izohipsama videle bi se kao šiljak kod 0. Široka ravnica podiže stubiće blizu svoje visine.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/heights.py" />
   <source>The offset</source>
   <translation>Razlika visina</translation>
  </message>
  <message>
   <location filename="../reports/surveying/heights.py" />
   <source>Nothing has checked the grid. A global geoid such as EGM96 can be some decimetres off a country's levelling. Give benchmarks to measure that, and to correct it.</source>
   <translation>Grid nije ničim proveren. Globalni geoid kao što je EGM96 može nekoliko decimetara odstupati od državnog nivelmana. Zadajte repere da biste to izmerili i ispravili.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/heights.py" />
   <source>What this assumes</source>
   <translation>Šta se pretpostavlja</translation>
  </message>
  <message>
   <location filename="../reports/surveying/heights.py" />
   <source>Heights converted: {count:,}, lowered by {mean} on average.</source>
   <translation>Preračunatih visina: {count:,}, u proseku smanjenih za {mean}.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/heights.py" />
   <source>Heights converted: {count:,}, raised by {mean} on average.</source>
   <translation>Preračunatih visina: {count:,}, u proseku povećanih za {mean}.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/heights.py" />
   <source>Expect an error of about {rmse} (RMSE) between the benchmarks.</source>
   <translation>Između repera očekujte grešku od oko {rmse} (RMSE).</translation>
  </message>
  <message>
   <location filename="../reports/surveying/heights.py" />
   <source>Benchmarks rejected as blunders: {bad:,}.</source>
   <translation>Repera odbačenih kao grube greške: {bad:,}.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/heights.py" />
   <source>not named</source>
   <translation>nije naveden</translation>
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
   <translation>Razlika visina je zadata visina minus preračunata.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/heights.py" />
   <source>Miss when left out</source>
   <translation>Odstupanje pri izostavljanju</translation>
  </message>
  <message>
   <location filename="../reports/surveying/heights.py" />
   <source>Metres east</source>
   <translation>Metara ka istoku</translation>
  </message>
  <message>
   <location filename="../reports/surveying/heights.py" />
   <source>Metres north</source>
   <translation>Metara ka severu</translation>
  </message>
  <message>
   <location filename="../reports/surveying/heights.py" />
   <source>Triangles are benchmarks, ringed if blunders. Dots are the points, orange outside the benchmarks' hull.</source>
   <translation>Trouglovi su reperi, zaokruženi ako su grube greške. Tačkice su tačke, narandžaste izvan konveksnog omotača repera.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/heights.py" />
   <source>Sd of the fit</source>
   <translation>Sd prilagođavanja</translation>
  </message>
  <message>
   <location filename="../reports/surveying/heights.py" />
   <source>RMSE when one is left out</source>
   <translation>RMSE pri izostavljanju po jednog</translation>
  </message>
  <message>
   <location filename="../reports/surveying/heights.py" />
   <source>Degree 0 is a constant, 1 a plane and 2 a curved surface. The one that is used is in bold.</source>
   <translation>Stepen 0 je konstanta, 1 ravan, a 2 zakrivljena površ. Upotrebljeni je ispisan podebljano.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/heights.py" />
   <source>Benchmark</source>
   <translation>Reper</translation>
  </message>
  <message>
   <location filename="../reports/surveying/heights.py" />
   <source>Used</source>
   <translation>Upotrebljen</translation>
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
   <translation>Razlika visina svakog repera minus ona koju predviđaju ostali, počev od najveće.</translation>
  </message>
  <message>
   <location filename="../reports/water/drainage.py" />
   <source>Streams</source>
   <translation>Vodotoci</translation>
  </message>
  <message>
   <location filename="../reports/water/drainage.py" />
   <source>Closed hollows</source>
   <translation>Zatvorene depresije</translation>
  </message>
  <message>
   <location filename="../reports/water/drainage.py" />
   <source>Catchment</source>
   <translation>Sliv</translation>
  </message>
  <message>
   <location filename="../reports/water/drainage.py" />
   <source>The probability of draining to the outlet (triangle). The line is the catchment on the DTM as it is.</source>
   <translation>Verovatnoća oticanja ka izlaznoj tački (trougao). Linija je sliv na DMT-u takvom kakav je.</translation>
  </message>
  <message>
   <location filename="../reports/water/drainage.py" />
   <source>The outlet is snapped anew in each run, by {mean} on average and by {most} at most.</source>
   <translation>Izlazna tačka se u svakoj realizaciji iznova privlači, u proseku za {mean}, a najviše za {most}.</translation>
  </message>
  <message>
   <location filename="../reports/water/drainage.py" />
   <source>Surely drains to the outlet (probability {high} or more)</source>
   <translation>Sigurno otiče ka izlaznoj tački (verovatnoća {high} ili više)</translation>
  </message>
  <message>
   <location filename="../reports/water/drainage.py" />
   <source>Catchment area ({unit})</source>
   <translation>Površina sliva ({unit})</translation>
  </message>
  <message>
   <location filename="../reports/water/drainage.py" />
   <source>The probability of a stream. Where the line spreads into a pale band, the DTM cannot place it.</source>
   <translation>Verovatnoća vodotoka. Gde se linija širi u bled pojas, iz DMT-a mu se ne može odrediti položaj.</translation>
  </message>
  <message>
   <location filename="../reports/water/drainage.py" />
   <source>Surely a stream (probability {high} or more)</source>
   <translation>Sigurno vodotok (verovatnoća {high} ili više)</translation>
  </message>
  <message>
   <location filename="../reports/water/drainage.py" />
   <source>Closed hollows cover {plain} of the DTM as it is, and {mean} on average in the runs. Error makes small hollows on any gentle ground, so trust only those with a high probability.</source>
   <translation>Zatvorene depresije pokrivaju {plain} DMT-a takvog kakav je, a u realizacijama u proseku {mean}. Greška stvara male depresije na svakom blagom terenu, pa verujte samo onima sa velikom verovatnoćom.</translation>
  </message>
  <message>
   <location filename="../reports/water/drainage.py" />
   <source>Surely a hollow (probability {high} or more)</source>
   <translation>Sigurno depresija (verovatnoća {high} ili više)</translation>
  </message>
  <message>
   <location filename="../reports/water/flood.py" />
   <source>The probability of flooding, over the relief. The line is the flood on the DTM as it is.</source>
   <translation>Verovatnoća plavljenja, preko reljefa. Linija je poplava na DMT-u takvom kakav je.</translation>
  </message>
  <message>
   <location filename="../reports/water/flood.py" />
   <source>Surely floods (probability {high} or more)</source>
   <translation>Sigurno plavljenje (verovatnoća {high} ili više)</translation>
  </message>
  <message>
   <location filename="../reports/water/flood.py" />
   <source>Where it floods</source>
   <translation>Gde voda plavi</translation>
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
   <translation>Ovo je mirna voda, a ne hidraulički model. Uzima se da voda ispunjava sve do čega može da dopre, ma koliko prolaz bio uzak, a poplava kratka, pa nizak teren daleko od izvora prelako biva poplavljen. Verovatnoće potiču od greške DMT-a i nivoa vode, a ne od toga koliko se često taj nivo dostiže.</translation>
  </message>
  <message>
   <location filename="../reports/water/flood.py" />
   <source>The water reaches no receptor in any run.</source>
   <translation>Voda ni u jednoj realizaciji ne dopire ni do jednog izloženog objekta.</translation>
  </message>
  <message>
   <location filename="../reports/water/flood.py" />
   <source>Receptor</source>
   <translation>Izloženi objekat</translation>
  </message>
  <message>
   <location filename="../reports/water/flood.py" />
   <source>Share under water</source>
   <translation>Udeo pod vodom</translation>
  </message>
  <message>
   <location filename="../reports/water/flood.py" />
   <source>The {shown:,} most at risk, of the {count:,} that flood in some run. Depths are at the deepest cell.</source>
   <translation>Najugroženiji objekti: {shown:,} od {count:,} poplavljenih u bar jednoj realizaciji. Dubine su u najdubljoj ćeliji.</translation>
  </message>
  <message>
   <location filename="../reports/water/sentences.py" />
   <source>With water at {level} and no error, {mean} floods.</source>
   <translation>Uz vodu na {level} i bez greške poplavljeno je {mean}.</translation>
  </message>
  <message>
   <location filename="../reports/water/sentences.py" />
   <source>With water at {level}, about {mean} floods, and with {confidence} probability between {lower} and {upper}. Of the ground, {sure} surely floods and another {doubt} is in doubt.</source>
   <translation>Uz vodu na {level} poplavljeno je oko {mean}, a sa verovatnoćom {confidence} između {lower} i {upper}. Sigurno je poplavljeno {sure} terena, a za još {doubt} je neizvesno.</translation>
  </message>
  <message>
   <location filename="../reports/water/sentences.py" />
   <source>The flooded area includes {sea} of sea.</source>
   <translation>Poplavljena površina uključuje {sea} mora.</translation>
  </message>
  <message>
   <location filename="../reports/water/sentences.py" />
   <source>Receptors that the water reaches: {mean:,.0f} of {count:,}.</source>
   <translation>Izloženih objekata do kojih voda dopire: {mean:,.0f} od {count:,}.</translation>
  </message>
  <message>
   <location filename="../reports/water/sentences.py" />
   <source>Receptors that the water reaches: about {mean:,.0f} of {count:,} ({lower:,} to {upper:,}).</source>
   <translation>Izloženih objekata do kojih voda dopire: oko {mean:,.0f} od {count:,} (od {lower:,} do {upper:,}).</translation>
  </message>
  <message>
   <location filename="../reports/water/sentences.py" />
   <source>With no height error, {mean} drains to the outlet.</source>
   <translation>Bez visinske greške ka izlaznoj tački otiče voda sa {mean}.</translation>
  </message>
  <message>
   <location filename="../reports/water/sentences.py" />
   <source>About {mean} drains to the outlet, and with {confidence} probability between {lower} and {upper}.</source>
   <translation>Ka izlaznoj tački otiče voda sa oko {mean}, a ta površina je sa verovatnoćom {confidence} između {lower} i {upper}.</translation>
  </message>
  <message>
   <location filename="../reports/water/sentences.py" />
   <source>That is a lower bound, as the DTM's edge cuts the catchment.</source>
   <translation>To je donja granica, jer ivica DMT-a seče sliv.</translation>
  </message>
  <message>
   <location filename="../reports/water/sentences.py" />
   <source>No cell of the DTM drains {area}, so it has no streams.</source>
   <translation>Nijedna ćelija DMT-a nema sliv od {area}, pa on nema vodotoka.</translation>
  </message>
  <message>
   <location filename="../reports/water/sentences.py" />
   <source>With no height error, the streams that drain at least {area} are certain.</source>
   <translation>Bez visinske greške vodotoci sa slivom od najmanje {area} su sigurni.</translation>
  </message>
  <message>
   <location filename="../reports/water/sentences.py" />
   <source>Of the cells where the DTM shows a stream that drains at least {area}, {share} are more likely than not to carry one.</source>
   <translation>Od ćelija u kojima DMT pokazuje vodotok sa slivom od najmanje {area}, za {share} je verovatnije da ga imaju nego da ga nemaju.</translation>
  </message>
  <message>
   <location filename="../reports/water/shared.py" />
   <source>In doubt (probability between {low} and {high})</source>
   <translation>Neizvesno (verovatnoća između {low} i {high})</translation>
  </message>
  <message>
   <location filename="../geodata/coordinates/crs.py" />
   <source>no CRS</source>
   <translation>bez CRS-a</translation>
  </message>
  <message>
   <location filename="../geodata/coordinates/crs.py" />
   <source>There is no way to transform from {source} to {target}: {reason}</source>
   <translation>Nije moguća transformacija iz {source} u {target}: {reason}</translation>
  </message>
  <message>
   <location filename="../geodata/coordinates/distances.py" />
   <source>The axes of {crs} point south or west. Azimuths and shifts still count from north and east.</source>
   <translation>Ose sistema {crs} usmerene su ka jugu ili zapadu. Azimuti i pomaci se ipak računaju prema severu i istoku.</translation>
  </message>
  <message>
   <location filename="../geodata/coordinates/distances.py" />
   <source>Directions count from the grid north of {crs}, which is up to {widest:.0f}° from true north on “{name}”. In its middle, add {middle:+.1f}° to an azimuth to have it from true north.</source>
   <translation>Pravci se računaju od koordinatnog severa sistema {crs}, koji na „{name}“ odstupa od geografskog severa do {widest:.0f}°. U sredini dodajte azimutu {middle:+.1f}° da biste ga dobili od geografskog severa.</translation>
  </message>
  <message>
   <location filename="../geodata/coordinates/distances.py" />
   <source>“{name}” has no CRS. Its coordinates are taken to be metres.</source>
   <translation>„{name}“ nema CRS. Uzima se da su koordinate u metrima.</translation>
  </message>
  <message>
   <location filename="../geodata/coordinates/distances.py" />
   <source>“{name}” is said to be in longitude and latitude ({crs}), but its y reaches {y:.0f}. Assign the right CRS to it.</source>
   <translation>Za „{name}“ je navedeno da je u geografskim koordinatama ({crs}), ali y dostiže {y:.0f}. Dodelite mu ispravan CRS.</translation>
  </message>
  <message>
   <location filename="../geodata/coordinates/distances.py" />
   <source>“{name}” is in longitude and latitude: true ground distances are used.</source>
   <translation>„{name}“ je u geografskim koordinatama: koriste se prava rastojanja na terenu.</translation>
  </message>
  <message>
   <location filename="../geodata/coordinates/distances.py" />
   <source>Distances in {crs} are up to {percent:.1f} % off on “{name}”. They are corrected for that scale.</source>
   <translation>Rastojanja u {crs} odstupaju do {percent:.1f} % na „{name}“. Popravljena su za tu razmeru.</translation>
  </message>
  <message>
   <location filename="../geodata/coordinates/stored_crs.py" />
   <source>“{name}” cannot hold the CRS {crs}. Assign it to the layer, or save as GeoPackage.</source>
   <translation>„{name}“ ne može da sačuva CRS {crs}. Dodelite ga sloju ili sačuvajte kao GeoPackage.</translation>
  </message>
  <message>
   <location filename="../geodata/coordinates/stored_crs.py" />
   <source>“{name}” states a CRS although the data have none. A GeoPackage would not.</source>
   <translation>„{name}“ navodi CRS iako ga podaci nemaju. GeoPackage ga ne bi naveo.</translation>
  </message>
  <message>
   <location filename="../geodata/coordinates/vertical.py" />
   <source>the ellipsoid of {crs}</source>
   <translation>elipsoid sistema {crs}</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/carried_error.py" />
   <source>The heights or the grid of “{name}” were changed after it was made, so the error that it carries no longer holds, and is not used.</source>
   <translation>Visine ili grid DMT-a „{name}“ izmenjeni su posle njegove izrade, pa greška koju nosi više ne važi i ne koristi se.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/carried_error.py" />
   <source>The error is the one that “{name}” carries.</source>
   <translation>Uzima se greška koju nosi „{name}“.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/carried_error.py" />
   <source>This copy of “{name}” has lost its sd map, so σ is the model's average. Use the original file, or give the sd map as the raster of σ.</source>
   <translation>Ova kopija DMT-a „{name}“ izgubila je kartu sd, pa je σ prosek modela. Upotrebite izvornu datoteku ili zadajte kartu sd kao raster σ.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/carried_error.py" />
   <source>{name}: standard deviation</source>
   <translation>{name}: standardna devijacija</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/dtm.py" />
   <source>“{name}” is not a DTM: it is the result “{result}” of an earlier run. Choose the raster of heights, unless this is meant.</source>
   <translation>„{name}“ nije DMT: to je rezultat „{result}“ ranijeg pokretanja. Izaberite raster visina, osim ako je ovo namerno.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/dtm.py" />
   <source>The DTM “{name}” has {columns}×{rows} cells. At least 3×3 are needed.</source>
   <translation>DMT „{name}“ ima {columns}×{rows} ćelija. Potrebno je najmanje 3×3.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/dtm.py" />
   <source>as given</source>
   <translation>kako je zadato</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/dtm.py" />
   <source>The DTM “{name}” holds only nodata. Check its band and its nodata value.</source>
   <translation>DMT „{name}“ sadrži samo ćelije bez podatka. Proverite kanal i vrednost nodata.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/dtm.py" />
   <source>“{name}”: {columns}×{rows} cells of {width:.4g} × {height:.4g} m; heights in {unit} ({reason}).</source>
   <translation>„{name}“: {columns}×{rows} ćelija od {width:.4g} × {height:.4g} m; jedinica visine: {unit} ({reason}).</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/dtm.py" />
   <source>the band's unit</source>
   <translation>jedinica kanala</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/dtm.py" />
   <source>The unit “{unit}” of “{name}” is not a known unit of height, and is ignored.</source>
   <translation>Jedinica „{unit}“ rastera „{name}“ nije poznata jedinica visine i zanemaruje se.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/dtm.py" />
   <source>the vertical CRS's unit</source>
   <translation>jedinica visinskog CRS-a</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/dtm.py" />
   <source>the CRS's unit</source>
   <translation>jedinica CRS-a</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/dtm.py" />
   <source>The heights of “{name}” seem to be in units of “{unit}”. Convert them to metres or feet, or, if they are already, set the height unit (Z_UNIT).</source>
   <translation>Izgleda da su visine u „{name}“ u jedinici „{unit}“. Preračunajte ih u metre ili stope, a ako već jesu, podesite jedinicu visine (Z_UNIT).</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/error_source.py" />
   <source>The heights are stored in steps of {step:g} {unit}. That rounding alone is an uncorrelated error of {rounding:.2g} {unit}: make sure the error model includes it.</source>
   <translation>Visine su zapisane u koracima od {step:g} {unit}. Samo to zaokruživanje je nekorelisana greška od {rounding:.2g} {unit}: pazite da je model greške uključuje.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/error_source.py" />
   <source>The possible terrains are kept no rougher than the DTM.</source>
   <translation>Mogući tereni se prave tako da ne budu hrapaviji od DMT-a.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/error_source.py" />
   <source>The error is laid over the DTM as stated. On real DTMs, this made views too short and intervals too narrow: a model from “Accuracy assessment” does better, and so does ROUGHNESS.</source>
   <translation>Greška se dodaje na DMT kako je zadata. Na stvarnim DMT-ovima to je davalo prekratke vidike i preuske intervale: bolji rezultat daje model iz algoritma „Ocena tačnosti“, kao i ROUGHNESS.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/error_source.py" />
   <source>The error model was fitted on cells of {fitted:.3g} m, and these are {cell:.3g} m. What it says of the finest relief is not used.</source>
   <translation>Model greške je prilagođen na ćelijama od {fitted:.3g} m, a ove su od {cell:.3g} m. Ono što kaže o najsitnijem reljefu ne koristi se.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/error_source.py" />
   <source>The error that you gave is used, not the one that “{name}” carries.</source>
   <translation>Koristi se greška koju ste zadali, a ne ona koju nosi „{name}“.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/error_source.py" />
   <source>The correlation comes from the error model, so CORRELATION_LENGTH is not used.</source>
   <translation>Korelacija potiče iz modela greške, pa se CORRELATION_LENGTH ne koristi.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/error_source.py" />
   <source>σ is 0, so the DTM is taken to be free of error, and every result is certain.</source>
   <translation>σ je 0, pa se uzima da je DMT bez greške i svaki rezultat je siguran.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/error_source.py" />
   <source>The correlation length is 0, so the error is uncorrelated, which it seldom is on a real DTM. That overstates the error of slopes, understates that of volumes, and puts false walls round an observer. Give CORRELATION_LENGTH, or an error model file that has one.</source>
   <translation>Dužina korelacije je 0, pa je greška nekorelisana, što je na stvarnom DMT-u retko. To precenjuje grešku nagiba, potcenjuje grešku zapremina i podiže lažne zidove oko posmatrača. Zadajte CORRELATION_LENGTH ili datoteku modela greške koja ima dužinu korelacije.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/error_source.py" />
   <source>The size of the DTM's error is needed. Give SIGMA, SIGMA_RASTER or ERROR_MODEL. “Accuracy assessment” (accuracyassessment) makes an error model from check points, and “Error model without a survey” (priorerrormodel) makes one from the DTM's specification.</source>
   <translation>Potrebna je veličina greške DMT-a. Zadajte SIGMA, SIGMA_RASTER ili ERROR_MODEL. „Ocena tačnosti“ (accuracyassessment) pravi model greške iz kontrolnih tačaka, a „Model greške bez merenja“ (priorerrormodel) iz specifikacije DMT-a.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/error_source.py" />
   <source>The error model was made for another DTM, “{other}”, whose heights or cells differ from those of “{name}”. It holds here only if both were made in the same way, on similar ground.</source>
   <translation>Model greške je napravljen za drugi DMT, „{other}“, čije se visine ili ćelije razlikuju od onih u „{name}“. Ovde važi samo ako su oba napravljena na isti način, na sličnom terenu.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/error_source.py" />
   <source>Its shift and its other systematic parts are simulated as random, not taken out.</source>
   <translation>Njegov pomak i ostali sistematski delovi ne uklanjaju se, već se simuliraju kao slučajni.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/error_source.py" />
   <source>The σ raster “{name}” has negative values, such as {value:.3g}. It must hold standard deviations, not signed errors.</source>
   <translation>Raster σ „{name}“ ima negativne vrednosti, na primer {value:.3g}. Mora sadržati standardne devijacije, a ne greške sa znakom.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/error_source.py" />
   <source>The σ raster “{name}” has no values on the DTM. Check its extent and CRS.</source>
   <translation>Raster σ „{name}“ nema vrednosti na DMT-u. Proverite njegov obuhvat i CRS.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/error_source.py" />
   <source>“{name}” is resampled to the DTM's grid.</source>
   <translation>„{name}“ se preuzorkuje na grid DMT-a.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/error_source.py" />
   <source>The σ raster “{name}” has no value for {count:,} cells of the DTM. The results are nodata there.</source>
   <translation>Ćelija DMT-a za koje raster σ „{name}“ nema vrednost: {count:,}. Rezultati su tamo bez podatka.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/levelled_water.py" />
   <source>{count:,} cells are exactly level in both “{dtm}” and “{reference}”, as a sea or a lake is made. They say nothing of the error, and are left out of the statistics and of the error model.</source>
   <translation>Ćelija koje su potpuno ravne i u „{dtm}“ i u „{reference}“, kako se prikazuju more ili jezero: {count:,}. One ništa ne govore o grešci i izostavljaju se iz statistike i modela greške.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/reference_points.py" />
   <source>The reference “{reference}” has no heights on the stable ground of “{dtm}”. Check STABLE, UNSTABLE and STABLE_RASTER.</source>
   <translation>Referentni DMT „{reference}“ nema visina na stabilnom terenu DMT-a „{dtm}“. Proverite STABLE, UNSTABLE i STABLE_RASTER.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/reference_points.py" />
   <source>The reference “{reference}” has no heights on “{dtm}”. Check the CRS of both.</source>
   <translation>Referentni DMT „{reference}“ nema visine na „{dtm}“. Proverite CRS oba.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/reference_points.py" />
   <source>A random sample of {count:,} of the {total:,} cells of “{name}” is used.</source>
   <translation>Koristi se slučajni uzorak ćelija rastera „{name}“: {count:,} od {total:,}.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/reference_points.py" />
   <source>The reference has larger cells than the DTM, so detail that it lacks counts as the DTM's error. Check that the two are not swapped.</source>
   <translation>Referentni DMT ima veće ćelije od DMT-a, pa se detalji koji mu nedostaju računaju kao greška DMT-a. Proverite da nisu zamenjeni.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/twins.py" />
   <source>The heights of “{twin}” are converted from {unit} to {wanted}, the unit of “{dtm}”.</source>
   <translation>Visine u „{twin}“ preračunavaju se u jedinicu DMT-a „{dtm}“: {unit} → {wanted}.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/twins.py" />
   <source>“{name}” states no height unit, so it is taken to have the DTM's ({unit}).</source>
   <translation>„{name}“ ne navodi jedinicu visine, pa se uzima jedinica DMT-a ({unit}).</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/twins.py" />
   <source>“{twin}” falls where “{dtm}” rises: one of them seems to hold depths. Nothing says so, and nothing is converted. Multiply that one by −1 in the raster calculator.</source>
   <translation>„{twin}“ pada tamo gde „{dtm}“ raste: izgleda da jedan od njih sadrži dubine. To nigde nije navedeno i ništa se ne preračunava. Pomnožite ga sa −1 u rasterskom kalkulatoru.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/twins.py" />
   <source>“{twin}” and “{dtm}” would fit if one were in feet and the other in metres, unlike the units that they are read in. Set Z_UNIT, or convert one of them in the raster calculator.</source>
   <translation>„{twin}“ i „{dtm}“ bi se slagali kada bi jedan bio u stopama, a drugi u metrima, što nisu jedinice u kojima su učitani. Podesite Z_UNIT ili preračunajte jedan od njih u rasterskom kalkulatoru.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/twins.py" />
   <source>The heights of “{twin}” differ from “{dtm}” by about {offset:+.3g} m everywhere. They may have different vertical datums, such as the ellipsoid and sea level.</source>
   <translation>Visine u „{twin}“ svuda se razlikuju od „{dtm}“ za oko {offset:+.3g} m. Možda imaju različite visinske datume, na primer elipsoid i nivo mora.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/twins.py" />
   <source>The heights of “{twin}” are measured from {own}, and those of “{dtm}” from {wanted}. No geoid grid between these vertical datums is installed, so their difference counts as an offset, and the outputs name no vertical datum.</source>
   <translation>Visinski datum za „{twin}“ je {own}, a za „{dtm}“ {wanted}. Nije instaliran grid geoida između tih datuma, pa se njihova razlika računa kao visinsko odstupanje, a izlazi ne navode visinski datum.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/twins.py" />
   <source>The heights of “{twin}” are converted from {own} to the vertical datum of “{dtm}”, {wanted}.</source>
   <translation>Visine u „{twin}“ preračunavaju se u visinski datum DMT-a „{dtm}“: {own} → {wanted}.</translation>
  </message>
  <message>
   <location filename="../geodata/files/formats.py" />
   <source>“{name}”: a raster of real numbers cannot be saved as .{extension}. Use .tif.</source>
   <translation>„{name}“: raster realnih brojeva ne može se sačuvati kao .{extension}. Upotrebite .tif.</translation>
  </message>
  <message>
   <location filename="../geodata/files/formats.py" />
   <source>“{path}” has no extension of a known vector format that holds fields. Use .gpkg or .csv.</source>
   <translation>„{path}“ nema ekstenziju poznatog vektorskog formata koji čuva polja. Upotrebite .gpkg ili .csv.</translation>
  </message>
  <message>
   <location filename="../geodata/files/staging.py" />
   <source>Two outputs have the path “{path}”. Give each its own.</source>
   <translation>Dva izlaza imaju putanju „{path}“. Dajte svakom svoju.</translation>
  </message>
  <message>
   <location filename="../geodata/files/staging.py" />
   <source>it is a folder, a device or a read-only file</source>
   <translation>to je fascikla, uređaj ili datoteka samo za čitanje</translation>
  </message>
  <message>
   <location filename="../geodata/files/staging.py" />
   <source>“{name}” belongs to other data, in another CRS. Give “{path}” another name.</source>
   <translation>„{name}“ pripada drugim podacima, u drugom CRS-u. Dajte drugo ime izlazu „{path}“.</translation>
  </message>
  <message>
   <location filename="../geodata/files/staging.py" />
   <source>“{path}” would replace “{name}”, which is not part of it. Choose another name.</source>
   <translation>Izlaz „{path}“ bi zamenio datoteku „{name}“, koja nije njegov deo. Izaberite drugo ime.</translation>
  </message>
  <message>
   <location filename="../geodata/files/staging.py" />
   <source>its table “{name}” holds another kind of data</source>
   <translation>njena tabela „{name}“ sadrži drugu vrstu podataka</translation>
  </message>
  <message>
   <location filename="../geodata/files/staging.py" />
   <source>“{file}” has other layers, which are kept. The result is its layer “{table}”.</source>
   <translation>„{file}“ ima i druge slojeve, koji se zadržavaju. Rezultat je sloj „{table}“ u toj datoteci.</translation>
  </message>
  <message>
   <location filename="../geodata/files/staging.py" />
   <source>“{path}” has other layers or sheets, which would be lost. Choose another path.</source>
   <translation>„{path}“ ima druge slojeve ili listove, koji bi se izgubili. Izaberite drugu putanju.</translation>
  </message>
  <message>
   <location filename="../geodata/files/staging.py" />
   <source>The output “{path}” is also an input of this run. Choose another path.</source>
   <translation>Izlaz „{path}“ je ujedno i ulaz ovog pokretanja. Izaberite drugu putanju.</translation>
  </message>
  <message>
   <location filename="../geodata/files/staging.py" />
   <source>The output “{path}” cannot be written: {reason}. Choose another place, or free some space.</source>
   <translation>Izlaz „{path}“ se ne može upisati: {reason}. Izaberite drugo mesto ili oslobodite prostor.</translation>
  </message>
  <message>
   <location filename="../geodata/files/staging.py" />
   <source>{reason}; it may be open in QGIS or in another program</source>
   <translation>{reason}; možda je datoteka otvorena u QGIS-u ili drugom programu</translation>
  </message>
  <message>
   <location filename="../geodata/files/text_files.py" />
   <source>The file “{name}” cannot be used. {reason}</source>
   <translation>Datoteka „{name}“ se ne može upotrebiti. {reason}</translation>
  </message>
  <message>
   <location filename="../geodata/files/text_files.py" />
   <source>The file “{path}” cannot be read: {reason}.</source>
   <translation>Datoteka „{path}“ se ne može pročitati: {reason}.</translation>
  </message>
  <message>
   <location filename="../geodata/gdal_calls.py" />
   <source>Files and coordinate systems need GDAL's Python bindings (osgeo): {reason}</source>
   <translation>Za datoteke i koordinatne sisteme potreban je GDAL za Python (osgeo): {reason}</translation>
  </message>
  <message>
   <location filename="../geodata/points/benchmark_points.py" />
   <source>lacking one of the two heights</source>
   <translation>bez jedne od dve visine</translation>
  </message>
  <message>
   <location filename="../geodata/points/benchmark_points.py" />
   <source>whose two heights differ by more than any geoid does</source>
   <translation>čije se dve visine razlikuju više nego što ijedan geoid dopušta</translation>
  </message>
  <message>
   <location filename="../geodata/points/benchmark_points.py" />
   <source>“{name}” needs two heights for each benchmark. Set ELLIPSOIDAL_FIELD and LEVELLED_FIELD to two of: {fields}.</source>
   <translation>„{name}“ mora imati dve visine za svaki reper. Podesite ELLIPSOIDAL_FIELD i LEVELLED_FIELD na dva od ovih polja: {fields}.</translation>
  </message>
  <message>
   <location filename="../geodata/points/geoids.py" />
   <source>TARGET_DATUM is “{code}”, which is not a vertical CRS of heights. Give a code such as EPSG:5773 (EGM96), EPSG:3855 (EGM2008) or EPSG:5703 (NAVD88).</source>
   <translation>TARGET_DATUM je „{code}“, što nije visinski CRS. Zadajte kod kao što je EPSG:5773 (EGM96), EPSG:3855 (EGM2008) ili EPSG:5703 (NAVD88).</translation>
  </message>
  <message>
   <location filename="../geodata/points/geoids.py" />
   <source>“{name}” is {height:.0f} m at a point, so it is no geoid in metres. GEOID takes the height of the geoid above the ellipsoid, not a DTM.</source>
   <translation>„{name}“ u jednoj tački iznosi {height:.0f} m, pa to nije geoid u metrima. GEOID prima visinu geoida iznad elipsoida, a ne DMT.</translation>
  </message>
  <message>
   <location filename="../geodata/points/geoids.py" />
   <source>PROJ has no geoid grid for {datum} that covers all the points, and would leave the heights unchanged. It needs {grids}. Install that in PROJ's data folder, or give the file as GEOID.</source>
   <translation>PROJ nema grid geoida za {datum} koji pokriva sve tačke, pa bi visine ostavio nepromenjene. Potrebno mu je: {grids}. Instalirajte to u fasciklu sa podacima PROJ-a ili zadajte datoteku kao GEOID.</translation>
  </message>
  <message>
   <location filename="../geodata/points/geoids.py" />
   <source>PROJ knows no geoid grid for {datum} at these points, and would leave the heights unchanged. Check the datum and the CRS, or give GEOID or BENCHMARKS.</source>
   <translation>PROJ ne zna ni za jedan grid geoida za {datum} u ovim tačkama, pa bi visine ostavio nepromenjene. Proverite datum i CRS, ili zadajte GEOID ili BENCHMARKS.</translation>
  </message>
  <message>
   <location filename="../geodata/points/height_matching.py" />
   <source>If “{field}” holds heights, they may be in {unit}, and those of “{raster}” in {wanted}. Nothing is converted.</source>
   <translation>Ako polje „{field}“ sadrži visine, njihove jedinice su možda {unit}, a u „{raster}“ {wanted}. Ništa se ne preračunava.</translation>
  </message>
  <message>
   <location filename="../geodata/points/height_matching.py" />
   <source>The heights of “{points}” seem to be in {unit} and those of “{raster}” in {wanted}: they would fit if the units were different. Nothing says so, and nothing is converted. Convert them, or end the field's name with its unit, as in “height_ft” or “height_m”.</source>
   <translation>Izgleda da su jedinice visina u „{points}“ {unit}, a u „{raster}“ {wanted}: visine bi se slagale kada bi jedinice bile različite. To nigde nije navedeno i ništa se ne preračunava. Preračunajte ih ili završite ime polja njegovom jedinicom, kao u „height_ft“ ili „height_m“.</translation>
  </message>
  <message>
   <location filename="../geodata/points/height_matching.py" />
   <source>The heights of “{points}” are said to be in {unit}, but fit “{raster}” as {wanted}. Nothing is converted.</source>
   <translation>Navedeno je da su jedinice visina u „{points}“ {unit}, ali se visine slažu sa „{raster}“ kao {wanted}. Ništa se ne preračunava.</translation>
  </message>
  <message>
   <location filename="../geodata/points/height_matching.py" />
   <source>The heights of “{points}” are converted from {unit} to {wanted}, the unit of “{raster}”.</source>
   <translation>Visine u „{points}“ preračunavaju se u jedinicu rastera „{raster}“: {unit} → {wanted}.</translation>
  </message>
  <message>
   <location filename="../geodata/points/height_matching.py" />
   <source>The heights of “{points}” seem to be in {unit}, and those of “{raster}” in {wanted}, but not both say so. Nothing is converted.</source>
   <translation>Izgleda da su jedinice visina u „{points}“ {unit}, a u „{raster}“ {wanted}, ali to nije navedeno u oba. Ništa se ne preračunava.</translation>
  </message>
  <message>
   <location filename="../geodata/points/height_matching.py" />
   <source>The values of “{points}” are depths, and are turned into heights.</source>
   <translation>Vrednosti u „{points}“ su dubine i pretvaraju se u visine.</translation>
  </message>
  <message>
   <location filename="../geodata/points/height_matching.py" />
   <source>The heights of “{points}” are measured from {own}, and those of “{raster}” from {wanted}. No geoid grid between these vertical datums is installed, so nothing is converted, and the outputs name no vertical datum. Use “Convert heights” first.</source>
   <translation>Visinski datum za „{points}“ je {own}, a za „{raster}“ {wanted}. Nije instaliran grid geoida između tih datuma, pa se ništa ne preračunava, a izlazi ne navode visinski datum. Prvo upotrebite „Preračunavanje visina“.</translation>
  </message>
  <message>
   <location filename="../geodata/points/height_matching.py" />
   <source>The heights of “{points}” are said to be measured from {own}, but fit “{raster}” and its vertical datum, {wanted}, as they are. Nothing is converted.</source>
   <translation>Navedeno je da je visinski datum za „{points}“ {own}, ali se visine takve kakve su slažu sa rasterom „{raster}“, čiji je datum {wanted}. Ništa se ne preračunava.</translation>
  </message>
  <message>
   <location filename="../geodata/points/height_matching.py" />
   <source>The heights of “{points}” are converted from {own} to the vertical datum of “{raster}”, {wanted}: by {shift:+.3f} m on average.</source>
   <translation>Visine u „{points}“ preračunavaju se u visinski datum rastera „{raster}“ ({own} → {wanted}): u proseku za {shift:+.3f} m.</translation>
  </message>
  <message>
   <location filename="../geodata/points/height_matching.py" />
   <source>The heights of “{points}” are above the ellipsoid, and differ from “{raster}” by {offset:+.3g} m. If its vertical datum is sea level, use “Convert heights” first.</source>
   <translation>Visine u „{points}“ su iznad elipsoida i razlikuju se od rastera „{raster}“ za {offset:+.3g} m. Ako je njegov visinski datum nivo mora, prvo upotrebite „Preračunavanje visina“.</translation>
  </message>
  <message>
   <location filename="../geodata/points/height_matching.py" />
   <source>The heights of “{points}” differ from “{raster}” by about {offset:+.3g} m everywhere. They may have different vertical datums, such as the ellipsoid and sea level: if so, use “Convert heights” first.</source>
   <translation>Visine u „{points}“ svuda se razlikuju od „{raster}“ za oko {offset:+.3g} m. Možda imaju različite visinske datume, na primer elipsoid i nivo mora: ako je tako, prvo upotrebite „Preračunavanje visina“.</translation>
  </message>
  <message>
   <location filename="../geodata/points/layer_points.py" />
   <source>being text labels of a drawing</source>
   <translation>jer su tekstualne oznake crteža</translation>
  </message>
  <message>
   <location filename="../geodata/points/point_checks.py" />
   <source>“{name}” has no CRS. It is taken to be in {crs}.</source>
   <translation>„{name}“ nema CRS. Uzima se da je u {crs}.</translation>
  </message>
  <message>
   <location filename="../geodata/points/point_checks.py" />
   <source>“{name}” is transformed from {source} to {target}.</source>
   <translation>„{name}“ se transformiše iz {source} u {target}.</translation>
  </message>
  <message>
   <location filename="../geodata/points/point_checks.py" />
   <source>outside the range of the CRS</source>
   <translation>izvan opsega CRS-a</translation>
  </message>
  <message>
   <location filename="../geodata/points/point_checks.py" />
   <source>Points of “{name}” whose value is exactly {value:.10g}, far from all others: {count:,}. They lie together, as on a shore, and are kept. If it means “no height”, give it as NO_HEIGHT.</source>
   <translation>Tačaka u „{name}“ čija je vrednost tačno {value:.10g}, daleko od svih ostalih: {count:,}. Leže zajedno, kao na obali, pa se zadržavaju. Ako ta vrednost znači „nema visine“, zadajte je kao NO_HEIGHT.</translation>
  </message>
  <message>
   <location filename="../geodata/points/point_checks.py" />
   <source>with exactly {value:.10g} for “no height”</source>
   <translation>sa tačno {value:.10g} u značenju „nema visine“</translation>
  </message>
  <message>
   <location filename="../geodata/points/point_checks.py" />
   <source>If {value:.10g} is a true value there, set NO_HEIGHT to “none”.</source>
   <translation>Ako je {value:.10g} tamo prava vrednost, podesite NO_HEIGHT na „none“.</translation>
  </message>
  <message>
   <location filename="../geodata/points/point_checks.py" />
   <source>off the DTM</source>
   <translation>van DMT-a</translation>
  </message>
  <message>
   <location filename="../geodata/points/point_checks.py" />
   <source>on or beside nodata</source>
   <translation>na ćeliji bez podatka ili uz nju</translation>
  </message>
  <message>
   <location filename="../geodata/points/point_checks.py" />
   <source>At {count:,} of the {total:,} points of “{name}” the height is the DTM's own. This looks like a stakeout file whose points were not measured, so it says nothing of the DTM's error. Give the heights that were measured in the field.</source>
   <translation>Tačaka u „{name}“ čija je visina ista kao u DMT-u: {count:,} od {total:,}. Ovo liči na datoteku za obeležavanje čije tačke nisu izmerene, pa ništa ne govori o grešci DMT-a. Zadajte visine izmerene na terenu.</translation>
  </message>
  <message>
   <location filename="../geodata/points/point_checks.py" />
   <source>with 0, 0 for “no position”</source>
   <translation>sa 0, 0 u značenju „nema položaja“</translation>
  </message>
  <message>
   <location filename="../geodata/points/point_checks.py" />
   <source>being repeats at the same place, merged into one</source>
   <translation>jer se ponavljaju na istom mestu, pa su spojene u jednu</translation>
  </message>
  <message>
   <location filename="../geodata/points/point_checks.py" />
   <source>Points of “{name}” at the same place as another, but with a different height: {count:,}, such as {point}. They are all kept, though they cannot all be the ground.</source>
   <translation>Tačaka u „{name}“ na istom mestu kao neka druga, ali sa drugačijom visinom: {count:,}, na primer {point}. Sve se zadržavaju, iako ne mogu sve biti teren.</translation>
  </message>
  <message>
   <location filename="../geodata/points/point_checks.py" />
   <source>being repeats at the same place, merged into their mean</source>
   <translation>jer se ponavljaju na istom mestu, pa su spojene u svoju sredinu</translation>
  </message>
  <message>
   <location filename="../geodata/points/point_columns.py" />
   <source>“{name}” does not hold points. Use “Extract vertices” or “Centroids” first.</source>
   <translation>„{name}“ ne sadrži tačke. Prvo upotrebite „Izdvoji temena“ (Extract vertices) ili „Centroidi“ (Centroids).</translation>
  </message>
  <message>
   <location filename="../geodata/points/point_import.py" />
   <source>The points have no CRS. Give the CRS or the DTM, or assign a CRS to the layer.</source>
   <translation>Tačke nemaju CRS. Zadajte CRS ili DMT, ili dodelite CRS sloju.</translation>
  </message>
  <message>
   <location filename="../geodata/points/point_import.py" />
   <source>The coordinates in “{name}” are not longitudes and latitudes, as {crs} needs. Set the file's CRS.</source>
   <translation>Koordinate u „{name}“ nisu geografske dužine i širine, kako traži {crs}. Podesite CRS datoteke.</translation>
  </message>
  <message>
   <location filename="../geodata/points/point_import.py" />
   <source>Rows of “{name}” that repeat a point at the same place: {count:,}. They are kept here, and the other algorithms count each point once.</source>
   <translation>Redova u „{name}“ koji ponavljaju tačku na istom mestu: {count:,}. Ovde se zadržavaju, a ostali algoritmi svaku tačku računaju jednom.</translation>
  </message>
  <message>
   <location filename="../geodata/points/point_import.py" />
   <source>No point of “{name}” lies on the DTM; the first is at {x:.10g}, {y:.10g}. Set the file's CRS, or its columns with X_FIELD and Y_FIELD.</source>
   <translation>Nijedna tačka iz „{name}“ ne leži na DMT-u; prva je na {x:.10g}, {y:.10g}. Podesite CRS datoteke, ili njene kolone pomoću X_FIELD i Y_FIELD.</translation>
  </message>
  <message>
   <location filename="../geodata/points/point_import.py" />
   <source>Points that lie off the DTM, and are kept: {count:,}.</source>
   <translation>Tačaka van DMT-a, koje su zadržane: {count:,}.</translation>
  </message>
  <message>
   <location filename="../geodata/points/point_reader.py" />
   <source>Points read from “{name}”: {count:,}, with the values of “{field}”.</source>
   <translation>Tačaka učitanih iz „{name}“: {count:,}, sa vrednostima polja „{field}“.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/addresses.py" />
   <source>The raster “{name}” cannot be read: {reason}</source>
   <translation>Raster „{name}“ se ne može pročitati: {reason}</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/addresses.py" />
   <source>“{name}” is a web map or another service, not a raster file. Download the values themselves, or export the layer as a raw-data GeoTIFF, and use that file.</source>
   <translation>„{name}“ je veb-karta ili drugi servis, a ne rasterska datoteka. Preuzmite same vrednosti, ili izvezite sloj kao GeoTIFF sa sirovim podacima, i upotrebite tu datoteku.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/addresses.py" />
   <source>it holds no raster</source>
   <translation>ne sadrži nijedan raster</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/addresses.py" />
   <source>“{name}” holds several rasters. Give one of them by its full name: {names}</source>
   <translation>„{name}“ sadrži više rastera. Zadajte jedan od njih punim imenom: {names}</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/bands.py" />
   <source>“{name}” has no band {band}: it has {count}.</source>
   <translation>„{name}“ nema kanal {band}: ima ih {count}.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/covariates.py" />
   <source>“{name}” holds only a few whole numbers, and is used as a quantity. If they are class codes, give it as CLASS_COVARIATES instead.</source>
   <translation>„{name}“ sadrži samo nekoliko celih brojeva, a koristi se kao veličina. Ako su to kodovi klasa, zadajte ga kao CLASS_COVARIATES.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/covariates.py" />
   <source>“{name}” has {count} different values at the points, too many for classes. Merge classes, or give it as COVARIATES.</source>
   <translation>Broj različitih vrednosti rastera „{name}“ u tačkama je {count}, što je previše za klase. Spojite klase ili ga zadajte kao COVARIATES.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/covariates.py" />
   <source>In “{name}”, classes with fewer than {least} points count as class {code:g}.</source>
   <translation>U „{name}“ se klase sa manje od {least} tačaka računaju kao klasa {code:g}.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/covariates.py" />
   <source>The covariate “{name}” has no value at any of the points. Check its extent and CRS.</source>
   <translation>Prediktor „{name}“ nema vrednost ni u jednoj tački. Proverite njegov obuhvat i CRS.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/foreign_bands.py" />
   <source>The dataset given as {name} is closed.</source>
   <translation>Skup podataka zadat kao {name} je zatvoren.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/foreign_bands.py" />
   <source>{name} needs real numbers in two dimensions, and perhaps bands. It has: {sizes}.</source>
   <translation>{name} mora imati realne brojeve u dve dimenzije i eventualno kanale. Ima: {sizes}.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/foreign_bands.py" />
   <source>The coordinates “{dimension}” of {name} are not evenly spaced numbers. Resample it first.</source>
   <translation>Koordinate „{dimension}“ u {name} nisu ravnomerno razmaknuti brojevi. Prvo preuzorkujte podatke.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/labels.py" />
   <source>The coordinates of “{name}” are stated to be degrees, though it has {label}. It is read as longitude and latitude in {crs}.</source>
   <translation>Navedeno je da su koordinate u „{name}“ stepeni, iako je raster označen drugačije ({label}). Čitaju se kao geografska dužina i širina u {crs}.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/labels.py" />
   <source>“{name}” has {label}, but its cells of {cell:.3g} at {x:.6g}, {y:.6g} look like degrees of longitude and latitude. They are taken as lengths, so slopes and areas may be far off. If they are degrees, assign a CRS such as EPSG:4326 to it.</source>
   <translation>Raster „{name}“ ({label}) ima ćelije od {cell:.3g} na {x:.6g}, {y:.6g}, što liči na stepene geografske dužine i širine. Uzimaju se kao dužinske mere, pa nagibi i površine mogu biti veoma pogrešni. Ako su to stepeni, dodelite mu CRS kao što je EPSG:4326.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/pictures.py" />
   <source>“{name}” is an image with a colour table. Its colours' numbers are taken as heights.</source>
   <translation>„{name}“ je slika sa tabelom boja. Brojevi njenih boja uzimaju se kao visine.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/pictures.py" />
   <source>“{name}” is a colour image in the {encoding} encoding, and is decoded to heights.</source>
   <translation>„{name}“ je slika u boji sa kodiranjem {encoding} i dekodira se u visine.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/pictures.py" />
   <source>“{name}” is a colour image. Only its first band is used, as plain numbers.</source>
   <translation>„{name}“ je slika u boji. Koristi se samo njen prvi kanal, kao obični brojevi.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/pictures.py" />
   <source>“{name}” is a colour image, such as a map, a photograph or a rendered DTM, and holds no heights. Use the raster that it was made from; in QGIS, export that as “Raw data”, not as “Rendered image”.</source>
   <translation>„{name}“ je slika u boji, kao što su karta, fotografija ili iscrtani DMT, i ne sadrži visine. Upotrebite raster iz koga je napravljena; u QGIS-u ga izvezite kao „Sirovi podaci“ (Raw data), a ne kao „Iscrtana slika“ (Rendered image).</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/raster.py" />
   <source>“{name}” holds complex numbers, not heights.</source>
   <translation>„{name}“ sadrži kompleksne brojeve, a ne visine.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/raster.py" />
   <source>“{name}” holds depths, which count downwards. They are turned into heights, so levels and results below its datum are negative.</source>
   <translation>„{name}“ sadrži dubine, koje se računaju naniže. Pretvaraju se u visine, pa su nivoi i rezultati ispod njegovog datuma negativni.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/raster.py" />
   <source>“{name}” is not georeferenced. Its cells are taken to be 1 unit wide.</source>
   <translation>„{name}“ nije georeferenciran. Uzima se da su mu ćelije široke 1 jedinicu.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/raster.py" />
   <source>The cells of “{name}” have no size. Georeference it again.</source>
   <translation>Ćelije rastera „{name}“ nemaju veličinu. Georeferencirajte ga ponovo.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/raster.py" />
   <source>“{name}” has cells of {value}, far from its other values, that are not declared as nodata. They are taken as nodata. If {value} is a true value there, set NODATA to “none”.</source>
   <translation>„{name}“ ima ćelije sa vrednošću {value}, daleko od ostalih vrednosti, koje nisu deklarisane kao nodata. Uzimaju se kao ćelije bez podatka. Ako je {value} tamo prava vrednost, podesite NODATA na „none“.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/raster.py" />
   <source>“{name}” has cells of exactly {value}, with a cliff round them. They are kept, as a sea or a floor would be. If they are voids, set NODATA to {value}.</source>
   <translation>„{name}“ ima ćelije sa vrednošću tačno {value}, okružene liticom. Zadržavaju se, kao što bi se zadržalo more ili ravno dno. Ako su to praznine, podesite NODATA na {value}.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/raster_copy.py" />
   <source>“{name}” does not read back with the same grid and nodata. Use .tif.</source>
   <translation>„{name}“ pri ponovnom čitanju nema isti grid i vrednost nodata. Upotrebite .tif.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/raster_copy.py" />
   <source>“{name}” holds {nodata:g} for nodata. Only the .aux.xml file beside it says so, and gives the CRS: other programs will take voids for heights.</source>
   <translation>„{name}“ koristi {nodata:g} kao vrednost nodata. To, kao i CRS, navodi samo prateća datoteka .aux.xml: drugi programi će praznine uzeti za visine.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/raster_writer.py" />
   <source>it needs {needed:,.0f} MB, and the disk has {free:,.0f} MB free</source>
   <translation>potrebno je {needed:,.0f} MB, a na disku je slobodno {free:,.0f} MB</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/raster_writer.py" />
   <source>“{name}” cannot hold {count} bands. Use .tif, with at most 65,535.</source>
   <translation>„{name}“ ne može da primi toliko kanala ({count}). Upotrebite .tif, sa najviše 65535.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/raster_writer.py" />
   <source>“{name}” cannot hold a rotated grid. Use .tif.</source>
   <translation>„{name}“ ne može da primi zarotiran grid. Upotrebite .tif.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/text_grids.py" />
   <source>None of its lines has a position and a height.</source>
   <translation>Nijedan red u datoteci nema položaj i visinu.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/text_grids.py" />
   <source>Its points do not lie in even rows and columns.</source>
   <translation>Tačke u datoteci ne leže u pravilnim redovima i kolonama.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/text_grids.py" />
   <source>Lines of “{name}” that are left out, {reason}: {count:,}.</source>
   <translation>Izostavljeni redovi u „{name}“, tačke {reason}: {count:,}.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/text_grids.py" />
   <source>Lines of “{name}” that a later one gives another height: {count:,}. The last counts.</source>
   <translation>Redova u „{name}“ za koje neki kasniji red daje drugu visinu: {count:,}. Važi poslednji.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/text_grids.py" />
   <source>“{name}” is read as XYZ text, with heights from “{field}”. Cells that it leaves out: {count:,}.</source>
   <translation>„{name}“ se čita kao XYZ tekst, sa visinama iz polja „{field}“. Ćelija koje u njemu nedostaju: {count:,}.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/text_grids.py" />
   <source>“{name}” is not a raster, nor a grid as XYZ text. {reason} To make a DTM of points, use “Import survey points” and then “Grid points”.</source>
   <translation>„{name}“ nije raster, niti grid u vidu XYZ teksta. {reason} Da biste napravili DMT iz tačaka, upotrebite „Uvoz merenih tačaka“, a zatim „Interpolacija tačaka u grid“.</translation>
  </message>
  <message>
   <location filename="../geodata/sources.py" />
   <source>{parameter} has no area. Give it as west,east,south,north, or leave it empty.</source>
   <translation>{parameter} nema površinu. Zadajte ga kao zapad,istok,jug,sever ili ostavite prazno.</translation>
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
   <location filename="../geodata/survey_files/gsi.py" />
   <source>Instrument stations in “{name}”, which are left out: {count:,}.</source>
   <translation>Stanica instrumenta u „{name}“, koje se izostavljaju: {count:,}.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/gsi.py" />
   <source>The Leica GSI file “{name}” has no coordinates, only measurements. Export it again with easting, northing and height (words 81, 82 and 83).</source>
   <translation>Leica GSI datoteka „{name}“ nema koordinate, već samo merenja. Izvezite je ponovo sa istočnom i severnom koordinatom i visinom (reči 81, 82 i 83).</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/gsi.py" />
   <source>The coordinates in the Leica GSI file “{name}” have the unit code {code}, which is no length. Export them in metres or feet.</source>
   <translation>Koordinate u Leica GSI datoteci „{name}“ imaju kod jedinice {code}, koji nije dužina. Izvezite ih u metrima ili stopama.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/headers.py" />
   <source>“{name}” has no field “{field}” for {parameter}. Its fields are: {fields}.</source>
   <translation>„{name}“ nema polje „{field}“ za {parameter}. Postojeća polja su: {fields}.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/headers.py" />
   <source>“{name}” is a stakeout file: its points have no measured heights yet.</source>
   <translation>„{name}“ je datoteka za obeležavanje: njene tačke još nemaju izmerene visine.</translation>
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
   <location filename="../geodata/survey_files/headers.py" />
   <source>The heights of “{name}” are taken from “{field}”. These are empty or 0: {fields}.</source>
   <translation>Visine u „{name}“ uzimaju se iz polja „{field}“. Ova polja su prazna ili 0: {fields}.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/landxml.py" />
   <source>“{name}” is XML, but has no LandXML points (CgPoint) and no surface. Export the points with their grid coordinates, as LandXML or CSV.</source>
   <translation>„{name}“ je XML, ali nema LandXML tačke (CgPoint) ni površ. Izvezite tačke sa koordinatama u projekciji, kao LandXML ili CSV.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/landxml.py" />
   <source>“{name}” holds several sets of points: {sets}. Only “{chosen}” is read; choose another with SHEET in “Import survey points”.</source>
   <translation>„{name}“ sadrži više skupova tačaka: {sets}. Čita se samo „{chosen}“; drugi izaberite parametrom SHEET u algoritmu „Uvoz merenih tačaka“.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/landxml.py" />
   <source>The XML of “{name}” is damaged or cut short ({reason}). Export it again.</source>
   <translation>XML u „{name}“ je oštećen ili nepotpun ({reason}). Izvezite ga ponovo.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/landxml.py" />
   <source>“{name}” declares XML entities, which are not read. Export it again as plain LandXML.</source>
   <translation>Datoteka „{name}“ deklariše XML entitete, koji se ne čitaju. Izvezite je ponovo kao običan LandXML.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/landxml.py" />
   <source>The unit “{unit}” of “{name}” is not known. Export it in metres or feet.</source>
   <translation>Jedinica „{unit}“ u datoteci „{name}“ nije poznata. Izvezite datoteku u metrima ili stopama.</translation>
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
   <source>{count:,} of the {total:,} positions in “{name}” are not fixed solutions (Q is not 1): float ones may be off by decimetres, and single ones by metres.</source>
   <translation>Položaja u „{name}“ koji nisu fiksna rešenja (Q nije 1): {count:,} od {total:,}. Rešenja tipa float mogu odstupati za decimetre, a tipa single za metre.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/reading.py" />
   <source>not fixed solutions (Q is not 1)</source>
   <translation>koje nisu fiksna rešenja (Q nije 1)</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/reading.py" />
   <source>The rows of “{name}” do not have as many cells as its header has names. The names are given to the first cells, so that line {line} reads: {cells}. If that is wrong, name every column.</source>
   <translation>Redovi u „{name}“ nemaju onoliko ćelija koliko zaglavlje ima imena. Imena se dodeljuju prvim ćelijama, pa red {line} glasi: {cells}. Ako je to pogrešno, imenujte svaku kolonu.</translation>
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
   <location filename="../geodata/survey_files/rtklib.py" />
   <source>The rows of the RTKLIB solution “{name}” do not match its header. Write it again with spaces between the columns and decimal points.</source>
   <translation>Redovi RTKLIB rešenja „{name}“ ne odgovaraju njegovom zaglavlju. Zapišite ga ponovo sa razmacima između kolona i decimalnim tačkama.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/rtklib.py" />
   <source>The RTKLIB solution “{name}” holds baselines, and no position of the base. Write it again as latitude, longitude and height.</source>
   <translation>RTKLIB rešenje „{name}“ sadrži bazne linije, ali ne i položaj baze. Zapišite ga ponovo kao geografsku širinu, dužinu i visinu.</translation>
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
   <location filename="../geodata/survey_files/statements.py" />
   <source>“{name}” and {crs} name different feet, the international and the US survey foot. The coordinates are taken as they are.</source>
   <translation>„{name}“ i {crs} navode različite stope, međunarodnu i američku geodetsku. Koordinate se uzimaju takve kakve su.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/statements.py" />
   <source>The coordinates in “{name}” are in {unit}, and are converted to the unit of {crs}. If they belong to another CRS, set CRS in “Import survey points”.</source>
   <translation>Koordinate u „{name}“ ({unit}) preračunavaju se u jedinicu sistema {crs}. Ako pripadaju drugom CRS-u, podesite CRS u algoritmu „Uvoz merenih tačaka“.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/table.py" />
   <source>“{name}” has no rows with coordinates. It needs a row for each point, with easting, northing and height.</source>
   <translation>„{name}“ nema redova sa koordinatama. Potreban je po jedan red za svaku tačku, sa istočnom i severnom koordinatom i visinom.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/table.py" />
   <source>The coordinates in “{name}” cannot be read as numbers or degrees. Line {line} has: {cells}. Write them as 45.1417, 45 08 30.12 N or 45°08'30.12"N.</source>
   <translation>Koordinate u „{name}“ ne mogu se pročitati kao brojevi ili stepeni. Red {line} sadrži: {cells}. Zapišite ih kao 45.1417, 45 08 30.12 N ili 45°08'30.12"N.</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/contours.py" />
   <source>“{name}” has no lines. Turn polygons into lines first; for points alone, use “Grid points”.</source>
   <translation>„{name}“ nema linija. Poligone prvo pretvorite u linije; ako imate samo tačke, upotrebite algoritam „Interpolacija tačaka u grid“.</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/contours.py" />
   <source>Lines of “{name}” that are not level, and are used as spot heights: {count:,}.</source>
   <translation>Linija u „{name}“ koje nisu horizontalne, pa se koriste kao kote: {count:,}.</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/contours.py" />
   <source>Lines that repeat another, and count once: {count:,}.</source>
   <translation>Linija koje ponavljaju neku drugu, pa se računaju jednom: {count:,}.</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/contours.py" />
   <source>Lines skipped in “{name}”, with no height in “{field}”, or with a 0 or a code far from all others: {count:,}.</source>
   <translation>Preskočene linije u „{name}“, bez visine u polju „{field}“, ili sa nulom ili kodom daleko od svih ostalih vrednosti: {count:,}.</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/contours.py" />
   <source>“{name}” needs level lines of at least two heights in “{field}”. Choose another FIELD.</source>
   <translation>„{name}“ mora imati horizontalne linije sa bar dve različite visine u polju „{field}“. Izaberite drugo polje (FIELD).</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/outlines.py" />
   <source>An outline cannot be traced: {reason}</source>
   <translation>Granica se ne može iscrtati: {reason}</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/receiver_files.py" />
   <source>GPX and KML files hold longitudes and latitudes on Earth, so the inputs need a CRS there. Assign one, or save as GeoPackage or CSV.</source>
   <translation>GPX i KML datoteke sadrže geografske dužine i širine na Zemlji, pa ulazi moraju imati CRS na njoj. Dodelite ga ili sačuvajte kao GeoPackage ili CSV.</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/shape_sources.py" />
   <source>“{name}” cannot be read as a vector layer: {reason}</source>
   <translation>„{name}“ se ne može pročitati kao vektorski sloj: {reason}</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/shape_sources.py" />
   <source>For “{name}”, put |layername= and one of these after the path: {layers}.</source>
   <translation>Za „{name}“ iza putanje stavite |layername= i jedno od ovih imena: {layers}.</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/shape_sources.py" />
   <source>{name} must be a vector file, a GeoDataFrame, or geometries: shapely's, GeoJSON or well-known text.</source>
   <translation>{name} mora biti vektorska datoteka, GeoDataFrame ili geometrije: shapely, GeoJSON ili WKT.</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/shapes.py" />
   <source>“{name}” has no geometries: it has no lines, no polygons and no points. Check its selection.</source>
   <translation>„{name}“ nema geometrija: nema ni linija, ni poligona, ni tačaka. Proverite izbor objekata.</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/shapes.py" />
   <source>“{name}” has no field “{field}”. Its fields are: {fields}.</source>
   <translation>„{name}“ nema polje „{field}“. Postojeća polja su: {fields}.</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/shapes.py" />
   <source>“{name}” cannot be transformed from {source} to {target}. Check its CRS, or clip it.</source>
   <translation>Sloj „{name}“ se ne može transformisati iz {source} u {target}. Proverite njegov CRS ili ga isecite.</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/shapes.py" />
   <source>The polygons of “{name}” cannot be joined: {reason}. Run “Fix geometries” first.</source>
   <translation>Poligoni u „{name}“ ne mogu se spojiti: {reason}. Prvo pokrenite „Popravi geometrije“ (Fix geometries).</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/spreadsheet_writer.py" />
   <source>“{name}” would have {count} rows, and a spreadsheet holds {most}. Choose CSV or GeoPackage.</source>
   <translation>Broj redova u „{name}“ bio bi {count}, a radni list prima najviše {most}. Izaberite CSV ili GeoPackage.</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/vector_formats.py" />
   <source>some points have no longitude and latitude in their CRS</source>
   <translation>neke tačke u svom CRS-u nemaju geografsku dužinu i širinu</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/vector_writer.py" />
   <source>{count:,} of {total:,} rows reached it</source>
   <translation>upisano redova: {count:,} od {total:,}</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/vector_writer.py" />
   <source>“{name}” cannot hold these field names, so they were changed: {fields}.</source>
   <translation>„{name}“ ne može da sačuva ova imena polja, pa su izmenjena: {fields}.</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/vector_writer.py" />
   <source>“{name}” cuts text at {count} bytes, in: {fields}. A GeoPackage does not.</source>
   <translation>„{name}“ skraćuje tekst (najviše bajtova: {count}) u poljima: {fields}. GeoPackage to ne radi.</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/vector_writer.py" />
   <source>“{name}” turns missing numbers into 0. A GeoPackage does not.</source>
   <translation>„{name}“ pretvara brojeve koji nedostaju u 0. GeoPackage to ne radi.</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/vector_writer.py" />
   <source>Only points can be saved as GPX. Choose CSV or GeoPackage.</source>
   <translation>Kao GPX se mogu sačuvati samo tačke. Izaberite CSV ili GeoPackage.</translation>
  </message>
  <message>
   <location filename="../core/accuracy/assessment.py" />
   <source>No point is in a group or class that VEGETATED names ({names}). Give values of GROUP_FIELD or CLASSES, or leave it empty. Values found: {found}.</source>
   <translation>Nijedna tačka nije u grupi ili klasi koju navodi VEGETATED ({names}). Zadajte vrednosti iz GROUP_FIELD ili CLASSES, ili ostavite prazno. Nađene vrednosti: {found}.</translation>
  </message>
  <message>
   <location filename="../core/accuracy/assessment.py" />
   <source>No point is in the vegetated class “{name}”.</source>
   <translation>Nijedna tačka nije u klasi pod vegetacijom „{name}“.</translation>
  </message>
  <message>
   <location filename="../core/accuracy/assessment.py" />
   <source>With only {count} points the figures are rough. The standards ask for 20 to 30 at least.</source>
   <translation>Sa ovako malo tačaka ({count}) brojevi su grubi. Standardi traže najmanje 20 do 30.</translation>
  </message>
  <message>
   <location filename="../core/accuracy/assessment.py" />
   <source>The survey's own error is as large as the residuals, so the DTM's cannot be told from it. The error model takes the whole residual as the DTM's.</source>
   <translation>Greška samog merenja velika je koliko i reziduali, pa se greška DMT-a ne može razlikovati od nje. Model greške ceo rezidual pripisuje DMT-u.</translation>
  </message>
  <message>
   <location filename="../core/accuracy/assessment.py" />
   <source>The check heights equal the DTM's. A check needs heights measured independently.</source>
   <translation>Kontrolne visine su jednake visinama DMT-a. Za kontrolu trebaju nezavisno izmerene visine.</translation>
  </message>
  <message>
   <location filename="../core/accuracy/assessment.py" />
   <source>The DTM and the check heights seem to be in different units, one in feet and one in metres. Convert the check heights to the DTM's unit ({unit}) and run again.</source>
   <translation>Izgleda da su DMT i kontrolne visine u različitim jedinicama, jedno u stopama, a drugo u metrima. Preračunajte kontrolne visine u jedinicu DMT-a ({unit}) i pokrenite ponovo.</translation>
  </message>
  <message>
   <location filename="../core/accuracy/assessment.py" />
   <source>Nearly all residuals are close to {bias:.3g} {unit}. The DTM and the check heights may have different vertical datums, such as the ellipsoid and sea level.</source>
   <translation>Gotovo svi reziduali su blizu {bias:.3g} {unit}. DMT i kontrolne visine možda imaju različite visinske datume, na primer elipsoid i nivo mora.</translation>
  </message>
  <message>
   <location filename="../core/change/alignment.py" />
   <source>The two rasters have no cells in common. Check their extents and CRSs.</source>
   <translation>Dva rastera nemaju zajedničkih ćelija. Proverite njihove obuhvate i CRS-ove.</translation>
  </message>
  <message>
   <location filename="../core/change/screening.py" />
   <source>Only {count} cells of stable ground lie on both rasters, and at least {fewest} that touch are needed. Zones and unstable ground do not count. Check the stable ground's extent and CRS, or leave some ground outside the zones.</source>
   <translation>Ćelija stabilnog terena koje leže na oba rastera ima samo {count}, a potrebno je najmanje {fewest} koje se dodiruju. Zone i nestabilan teren se ne računaju. Proverite obuhvat i CRS stabilnog terena ili ostavite nešto terena izvan zona.</translation>
  </message>
  <message>
   <location filename="../core/comparison/comparison.py" />
   <source>Mean of the points (baseline)</source>
   <translation>Sredina tačaka (osnova za poređenje)</translation>
  </message>
  <message>
   <location filename="../core/comparison/comparison.py" />
   <source>“{method}” is left out. {reason}</source>
   <translation>Metoda „{method}“ je izostavljena. {reason}</translation>
  </message>
  <message>
   <location filename="../core/comparison/comparison.py" />
   <source>It gives no value at some of the points.</source>
   <translation>U nekim tačkama ne daje vrednost.</translation>
  </message>
  <message>
   <location filename="../core/comparison/comparison.py" />
   <source>Leaving one out fits each method {count:,} times. The limit is {slow:,} points with kriging, minimum curvature or weighted regression, and {most:,} without. Use 10 random folds instead.</source>
   <translation>Izostavljanje po jedne tačke traži ovoliko prilagođavanja svake metode: {count:,}. Granica je {slow:,} tačaka uz kriging, minimalnu zakrivljenost ili ponderisanu regresiju, a {most:,} bez njih. Umesto toga uzmite 10 slučajnih podskupova.</translation>
  </message>
  <message>
   <location filename="../core/comparison/comparison.py" />
   <source>No method predicts clearly better than the plain mean of the points, whose RMSE is {rmse:.4g}. Any pattern in a surface made from them may be chance.</source>
   <translation>Nijedna metoda ne predviđa jasno bolje od obične sredine tačaka, čiji je RMSE {rmse:.4g}. Svaka pravilnost u površi napravljenoj iz njih može biti slučajna.</translation>
  </message>
  <message>
   <location filename="../core/comparison/comparison.py" />
   <source>“{method}” predicts best, with an RMSE of {rmse:.4g} against {baseline:.4g} for the plain mean.</source>
   <translation>Najbolje predviđa „{method}“, sa RMSE-om {rmse:.4g} prema {baseline:.4g} za običnu sredinu.</translation>
  </message>
  <message>
   <location filename="../core/comparison/comparison.py" />
   <source>These do not really differ from it, so choose by look and speed: {methods}.</source>
   <translation>Ove se od nje zapravo ne razlikuju, pa birajte po izgledu i brzini: {methods}.</translation>
  </message>
  <message>
   <location filename="../core/comparison/comparison.py" />
   <source>It is clearly better than the next, “{method}” ({rmse:.4g}).</source>
   <translation>Jasno je bolja od sledeće, „{method}“ ({rmse:.4g}).</translation>
  </message>
  <message>
   <location filename="../core/contours/ground.py" />
   <source>The grid is crossed by contours of fewer than two heights. Check FIELD and the CRS, or give a larger EXTENT or a smaller CELL_SIZE.</source>
   <translation>Grid presecaju izohipse sa manje od dve različite visine. Proverite FIELD i CRS, ili zadajte veći EXTENT ili manji CELL_SIZE.</translation>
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
   <location filename="../core/derivatives/aspect.py" />
   <source>The sector has no width: it starts and ends at {azimuth:g}°.</source>
   <translation>Sektor nema širinu: počinje i završava se na {azimuth:g}°.</translation>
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
   <source>shift {east:.3g} m east and {north:.3g} m north</source>
   <translation>pomak {east:.3g} m ka istoku i {north:.3g} m ka severu</translation>
  </message>
  <message>
   <location filename="../core/errors/model.py" />
   <source>{percent:.0f} % of σ is left once the systematic part is taken out</source>
   <translation>po uklanjanju sistematskog dela ostaje {percent:.0f} % od σ</translation>
  </message>
  <message>
   <location filename="../core/errors/model.py" />
   <source>uncorrelated</source>
   <translation>bez korelacije</translation>
  </message>
  <message>
   <location filename="../core/errors/model.py" />
   <source>correlation at {count} scales from {least:.3g} to {most:.5g} m</source>
   <translation>korelacija u više razmera ({count}), od {least:.3g} do {most:.5g} m</translation>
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
   <source>given with “remainder”, “detail” or “noise”</source>
   <translation>zadat uz „remainder“, „detail“ ili „noise“</translation>
  </message>
  <message>
   <location filename="../core/errors/model_file.py" />
   <source>at least {limit:g}</source>
   <translation>najmanje {limit:g}</translation>
  </message>
  <message>
   <location filename="../core/errors/model_file.py" />
   <source>the lower number first</source>
   <translation>zadat tako da manji broj bude prvi</translation>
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
   <location filename="../core/fusion/findings.py" />
   <source>The reference covers all of the DTM, so the result is the reference on the DTM's grid.</source>
   <translation>Referentni DMT pokriva ceo DMT, pa je rezultat referentni DMT na gridu DMT-a.</translation>
  </message>
  <message>
   <location filename="../core/fusion/findings.py" />
   <source>It teaches nothing that improves the rest, which is left unchanged beyond the reference's edge. On held-out ground the RMSE is {before:.3g} {unit} before and {after:.3g} {unit} after.</source>
   <translation>Iz njega se ne može izvesti ništa što poboljšava ostatak, koji izvan ivice referentnog DMT-a ostaje nepromenjen. Na izdvojenom terenu RMSE je {before:.3g} {unit} pre i {after:.3g} {unit} posle.</translation>
  </message>
  <message>
   <location filename="../core/fusion/findings.py" />
   <source>At the check points, the RMSE goes from {before:.3g} to {after:.3g} {unit}.</source>
   <translation>U kontrolnim tačkama RMSE se menja sa {before:.3g} na {after:.3g} {unit}.</translation>
  </message>
  <message>
   <location filename="../core/fusion/findings.py" />
   <source>On held-out ground, the RMSE goes from {before:.3g} to {after:.3g} {unit}.</source>
   <translation>Na izdvojenom terenu RMSE se menja sa {before:.3g} na {after:.3g} {unit}.</translation>
  </message>
  <message>
   <location filename="../core/fusion/findings.py" />
   <source>It teaches the correction of the rest: on squares of it that were held out, the RMSE goes from {before:.3g} to {after:.3g} {unit}.</source>
   <translation>Iz njega se izvodi popravka ostatka: na njegovim izdvojenim kvadratima RMSE se menja sa {before:.3g} na {after:.3g} {unit}.</translation>
  </message>
  <message>
   <location filename="../core/fusion/findings.py" />
   <source>It teaches the correction of the rest: at held-out survey points there, the RMSE goes from {before:.3g} to {after:.3g} {unit}.</source>
   <translation>Iz njega se izvodi popravka ostatka: u tamošnjim izdvojenim merenim tačkama RMSE se menja sa {before:.3g} na {after:.3g} {unit}.</translation>
  </message>
  <message>
   <location filename="../core/fusion/findings.py" />
   <source>The reference gives {percent:.3g} % of the heights.</source>
   <translation>Referentni DMT daje {percent:.3g} % visina.</translation>
  </message>
  <message>
   <location filename="../core/fusion/findings.py" />
   <source>The correction gains nothing on held-out ground. Away from the reference, the untouched DTM is as good.</source>
   <translation>Popravka ne donosi ništa na izdvojenom terenu. Dalje od referentnog DMT-a neizmenjeni DMT je jednako dobar.</translation>
  </message>
  <message>
   <location filename="../core/fusion/findings.py" />
   <source>Much of the DTM is far from the reference, or unlike the ground under it, so the held-out RMSE may be too low there. The sd map expects {sigma:.3g} {unit}. Survey points spread over the rest would correct and measure it.</source>
   <translation>Veliki deo DMT-a je daleko od referentnog DMT-a ili se razlikuje od terena pod njim, pa RMSE na izdvojenom terenu tamo može biti premali. Karta sd očekuje {sigma:.3g} {unit}. Merene tačke raspoređene po ostatku bi ga popravile i ocenile.</translation>
  </message>
  <message>
   <location filename="../core/fusion/findings.py" />
   <source>Cells where a covariate has no value, and its mean stands in: {count:,} of {total:,}.</source>
   <translation>Ćelija u kojima prediktor nema vrednost, pa ga zamenjuje njegova sredina: {count:,} od {total:,}.</translation>
  </message>
  <message>
   <location filename="../core/fusion/findings.py" />
   <source>Survey points on the reference, which only check it: {count:,}. It is {mean:+.3g} {unit} above them on average, with an sd of {sd:.3g} {unit}.</source>
   <translation>Merenih tačaka na referentnom DMT-u, koje ga samo kontrolišu: {count:,}. On je u proseku {mean:+.3g} {unit} iznad njih, sa sd od {sd:.3g} {unit}.</translation>
  </message>
  <message>
   <location filename="../core/fusion/findings.py" />
   <source>The reference and the survey points disagree in height. Check the vertical datum of both.</source>
   <translation>Referentni DMT i merene tačke ne slažu se po visini. Proverite visinski datum i jednog i drugih.</translation>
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
   <source>Ordinary kriging</source>
   <translation>Obični kriging</translation>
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
   <location filename="../core/heights/benchmarks.py" />
   <source>A surface of degree {degree} needs at least {least} benchmarks, and there are {count}. Lower DEGREE, or leave it empty.</source>
   <translation>Najmanji broj repera za površ stepena {degree} je {least}, a ima ih {count}. Smanjite DEGREE ili ga ostavite praznim.</translation>
  </message>
  <message>
   <location filename="../core/kriging/analysis.py" />
   <source>The secondary variable is the same everywhere, so it cannot help. Leave it out.</source>
   <translation>Sekundarna promenljiva je svuda ista, pa ne može da pomogne. Izostavite je.</translation>
  </message>
  <message>
   <location filename="../core/kriging/analysis.py" />
   <source>Secondary variogram: {model}.</source>
   <translation>Sekundarni variogram: {model}.</translation>
  </message>
  <message>
   <location filename="../core/kriging/analysis.py" />
   <source>Cross variogram: {model}.</source>
   <translation>Unakrsni variogram: {model}.</translation>
  </message>
  <message>
   <location filename="../core/kriging/analysis.py" />
   <source>The covariates are the same at every point, and are not used.</source>
   <translation>Prediktori su isti u svakoj tački i ne koriste se.</translation>
  </message>
  <message>
   <location filename="../core/kriging/analysis.py" />
   <source>Principal components used: {count} of {total}, with {percent:.0f} % of the variance.</source>
   <translation>Upotrebljenih glavnih komponenata: {count} od {total}, sa {percent:.0f} % varijanse.</translation>
  </message>
  <message>
   <location filename="../core/kriging/analysis.py" />
   <source>A variogram fitted to fewer than 30 points is little more than a guess.</source>
   <translation>Variogram prilagođen na manje od 30 tačaka tek je nešto više od nagađanja.</translation>
  </message>
  <message>
   <location filename="../core/kriging/analysis.py" />
   <source>Near points are hardly more alike than distant ones, so kriging gives little but their mean.</source>
   <translation>Bliske tačke su jedva sličnije od udaljenih, pa kriging daje malo šta osim njihove sredine.</translation>
  </message>
  <message>
   <location filename="../core/kriging/analysis.py" />
   <source>Kriging with a linear drift</source>
   <translation>Kriging sa linearnim driftom</translation>
  </message>
  <message>
   <location filename="../core/kriging/analysis.py" />
   <source>Kriging with a quadratic drift</source>
   <translation>Kriging sa kvadratnim driftom</translation>
  </message>
  <message>
   <location filename="../core/kriging/analysis.py" />
   <source>Simple kriging</source>
   <translation>Prosti kriging</translation>
  </message>
  <message>
   <location filename="../core/kriging/analysis.py" />
   <source>covariates as external drift</source>
   <translation>prediktori kao spoljni drift</translation>
  </message>
  <message>
   <location filename="../core/kriging/analysis.py" />
   <source>cokriging with the secondary variable</source>
   <translation>kokriging sa sekundarnom promenljivom</translation>
  </message>
  <message>
   <location filename="../core/kriging/analysis.py" />
   <source>the points in and around each patch of the globe</source>
   <translation>tačke u svakom delu globusa i oko njega</translation>
  </message>
  <message>
   <location filename="../core/kriging/analysis.py" />
   <source>all points as neighbours</source>
   <translation>sve tačke kao susedi</translation>
  </message>
  <message>
   <location filename="../core/kriging/analysis.py" />
   <source>the {count} nearest points, faded out to leave no steps</source>
   <translation>najbliže tačke (n = {count}), sa postepenim prelazom da ne bude stepenica</translation>
  </message>
  <message>
   <location filename="../core/kriging/analysis.py" />
   <source>the {count} nearest points</source>
   <translation>najbliže tačke (n = {count})</translation>
  </message>
  <message>
   <location filename="../core/kriging/analysis.py" />
   <source>search radius {radius:g} m</source>
   <translation>poluprečnik pretrage {radius:g} m</translation>
  </message>
  <message>
   <location filename="../core/kriging/analysis.py" />
   <source>means of {size:g} m blocks</source>
   <translation>sredine blokova od {size:g} m</translation>
  </message>
  <message>
   <location filename="../core/kriging/global_kriging.py" />
   <source>The variogram is not valid for these points. Give it a nugget, or choose another model.</source>
   <translation>Variogram nije valjan za ove tačke. Dodajte mu efekat grumena ili izaberite drugi model.</translation>
  </message>
  <message>
   <location filename="../core/kriging/kriging.py" />
   <source>Simple kriging takes a known mean and no drift. Choose ordinary kriging (TYPE).</source>
   <translation>Prosti kriging ima poznatu sredinu i nema drift. Izaberite obični kriging (TYPE).</translation>
  </message>
  <message>
   <location filename="../core/kriging/kriging.py" />
   <source>Simple kriging and cokriging need a variogram with a sill. The linear, power and logarithmic models have none: choose another (MODEL).</source>
   <translation>Prosti kriging i kokriging traže variogram sa pragom. Linearni, stepeni i logaritamski model ga nemaju: izaberite drugi (MODEL).</translation>
  </message>
  <message>
   <location filename="../core/kriging/kriging.py" />
   <source>The points are too few for this trend, or lie along one line or curve. Choose a simpler trend or drift, or add points.</source>
   <translation>Tačaka je premalo za ovaj trend, ili leže duž jedne prave ili krive. Izaberite jednostavniji trend ili drift, ili dodajte tačke.</translation>
  </message>
  <message>
   <location filename="../core/kriging/kriging.py" />
   <source>Kriging from all {count:,} points at once needs {size:,.1f} GB; the limit is {limit:,} points. Leave NEIGHBOURS empty, or set it to about 30.</source>
   <translation>Kriging iz svih tačaka odjednom (n = {count:,}) traži {size:,.1f} GB; granica je {limit:,} tačaka. Ostavite NEIGHBOURS prazno ili ga podesite na oko 30.</translation>
  </message>
  <message>
   <location filename="../core/kriging/kriging.py" />
   <source>A neighbourhood of {count:,} points is too slow to solve for each cell; the limit is {limit}. Lower NEIGHBOURS or RADIUS.</source>
   <translation>Susedstvo sa ovoliko tačaka ({count:,}) presporo je za rešavanje u svakoj ćeliji; granica je {limit}. Smanjite NEIGHBOURS ili RADIUS.</translation>
  </message>
  <message>
   <location filename="../core/kriging/kriging.py" />
   <source>The drift has {count} terms, and needs more points than that. Raise NEIGHBOURS, add points, or use a simpler drift.</source>
   <translation>Broj članova drifta je {count}, a tačaka mora biti više. Povećajte NEIGHBOURS, dodajte tačke ili uzmite jednostavniji drift.</translation>
  </message>
  <message>
   <location filename="../core/kriging/study.py" />
   <source>Four directions are used, to fit the anisotropy.</source>
   <translation>Koriste se četiri pravca, da bi se ocenila anizotropija.</translation>
  </message>
  <message>
   <location filename="../core/kriging/study.py" />
   <source>Fewer than 4 classes of distance have pairs, too few for a sound fit. Lower LAG, or raise CUTOFF.</source>
   <translation>Manje od 4 klase rastojanja imaju parove, što je premalo za pouzdano prilagođavanje. Smanjite LAG ili povećajte CUTOFF.</translation>
  </message>
  <message>
   <location filename="../core/planning/design.py" />
   <source>The survey's σ (CHECK_SIGMA) must be well below the DTM's (SIGMA), or it cannot check the DTM.</source>
   <translation>σ merenja (CHECK_SIGMA) mora biti znatno ispod σ DMT-a (SIGMA), inače ne može da kontroliše DMT.</translation>
  </message>
  <message>
   <location filename="../core/planning/design.py" />
   <source>That would be {count:,} points, and at most {most:,} can be planned. Lower POINT_COUNT, or ask for less: reliabilities are in per cent.</source>
   <translation>Broj tačaka bi bio {count:,}, a može se planirati najviše {most:,}. Smanjite POINT_COUNT ili tražite manje: pouzdanosti su u procentima.</translation>
  </message>
  <message>
   <location filename="../core/planning/design.py" />
   <source>The smallest spacing (MIN_SPACING) leaves no room for as many points as are needed.</source>
   <translation>Najmanji razmak (MIN_SPACING) ne ostavlja mesta za potreban broj tačaka.</translation>
  </message>
  <message>
   <location filename="../core/planning/design.py" />
   <source>For a test under the ASPRS standard, this area needs {asked} points on open ground. The network has {count}.</source>
   <translation>Broj tačaka na otvorenom terenu koji je ovom području potreban za test po standardu ASPRS: {asked}. Mreža ih ima {count}.</translation>
  </message>
  <message>
   <location filename="../core/planning/design.py" />
   <source>A σ of {sigma:g} is as good as 0, and no survey is accurate enough to check it. Set SIGMA to the DTM's stated RMSE, or to your best guess.</source>
   <translation>σ od {sigma:g} je praktično 0 i nijedno merenje nije dovoljno tačno da je proveri. Podesite SIGMA na deklarisani RMSE DMT-a ili na svoju najbolju procenu.</translation>
  </message>
  <message>
   <location filename="../core/planning/design.py" />
   <source>With errors this correlated, no practical number of points in this area gives the mean to ±{target:.3g} % of σ. The plan reaches ±{achieved:.3g} %. Accept that, or check a larger area.</source>
   <translation>Uz ovoliko korelisane greške nijedan razuman broj tačaka u ovom području ne daje sredinu na ±{target:.3g} % od σ. Plan dostiže ±{achieved:.3g} %. Prihvatite to ili kontrolišite veće područje.</translation>
  </message>
  <message>
   <location filename="../core/planning/design.py" />
   <source>With errors this correlated, no practical number of points in this area gives σ to {target:.3g} %. The plan reaches {achieved:.3g} %. Accept that, or check a larger area.</source>
   <translation>Uz ovoliko korelisane greške nijedan razuman broj tačaka u ovom području ne daje σ na {target:.3g} %. Plan dostiže {achieved:.3g} %. Prihvatite to ili kontrolišite veće područje.</translation>
  </message>
  <message>
   <location filename="../core/planning/design.py" />
   <source>The survey's own σ of {sigma:g} is above the limit of {limit:.3g} for so many points. It holds the reliability of σ to {floor:.2f} %, however many points are measured.</source>
   <translation>σ samog merenja od {sigma:g} je iznad granice od {limit:.3g} za toliko tačaka. Ona zadržava pouzdanost σ na {floor:.2f} %, ma koliko se tačaka izmerilo.</translation>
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
   <translation>DMT u ovom području nema grebena ni dolina. Izaberite drugi raspored (LAYOUT).</translation>
  </message>
  <message>
   <location filename="../core/planning/places.py" />
   <source>Only {fitted:,} of {wanted:,} points could be placed {spacing:g} m apart. Lower the smallest spacing (MIN_SPACING), ask for fewer points, or widen the area.</source>
   <translation>Tačaka koje su mogle da se postave na razmaku od {spacing:g} m: samo {fitted:,} od {wanted:,}. Smanjite najmanji razmak (MIN_SPACING), tražite manje tačaka ili proširite područje.</translation>
  </message>
  <message>
   <location filename="../core/planning/places.py" />
   <source>There is next to no ground for the points. Check that the area (AREA) lies on the DTM and is not all excluded (EXCLUDE); plan small, far-apart areas one by one.</source>
   <translation>Za tačke gotovo da nema terena. Proverite da područje (AREA) leži na DMT-u i da nije celo isključeno (EXCLUDE); mala, međusobno udaljena područja planirajte jedno po jedno.</translation>
  </message>
  <message>
   <location filename="../core/planning/spacing.py" />
   <source>No spacing reaches a TARGET of {target:g}: even the densest points leave {least:.3g}, because of the nugget. Raise the target, or measure more precisely.</source>
   <translation>Nijedan razmak ne dostiže TARGET od {target:g}: zbog efekta grumena i najgušće tačke ostavljaju {least:.3g}. Povećajte cilj ili merite preciznije.</translation>
  </message>
  <message>
   <location filename="../core/planning/square_grid.py" />
   <source>A spacing of {spacing:.3g} m makes about {count:,.0f} points in the area, which is too fine a grid to lay out. Raise TARGET, or use a smaller AREA.</source>
   <translation>Uz razmak od {spacing:.3g} m broj tačaka u području je oko {count:,.0f}, što je pregusta mreža za raspoređivanje. Povećajte TARGET ili uzmite manje AREA.</translation>
  </message>
  <message>
   <location filename="../core/planning/square_grid.py" />
   <source>AREA is too narrow for a grid with a spacing of {spacing:.3g} m. Lower TARGET.</source>
   <translation>AREA je preusko za mrežu sa razmakom od {spacing:.3g} m. Smanjite TARGET.</translation>
  </message>
  <message>
   <location filename="../core/runtime/cluster.py" />
   <source>Working on the Dask cluster at {address} (threads: {count}).</source>
   <translation>Rad na Dask klasteru na adresi {address} (niti: {count}).</translation>
  </message>
  <message>
   <location filename="../core/runtime/cluster.py" />
   <source>the Python package “distributed” is not installed here</source>
   <translation>Python paket „distributed“ ovde nije instaliran</translation>
  </message>
  <message>
   <location filename="../core/runtime/cluster.py" />
   <source>its scheduler cannot be reached ({reason})</source>
   <translation>njegov raspoređivač nije dostupan ({reason})</translation>
  </message>
  <message>
   <location filename="../core/runtime/cluster.py" />
   <source>it has no workers</source>
   <translation>nema radnih procesa</translation>
  </message>
  <message>
   <location filename="../core/runtime/cluster.py" />
   <source>The Dask cluster at {address} cannot be used: {reason}. To work on this computer, empty the scheduler's address under Settings ▸ Options ▸ Processing ▸ Providers ▸ DTM Uncertainty.</source>
   <translation>Dask klaster na adresi {address} se ne može upotrebiti: {reason}. Za rad na ovom računaru ispraznite adresu raspoređivača pod Podešavanja ▸ Opcije ▸ Obrada ▸ Dobavljači ▸ DTM Uncertainty.</translation>
  </message>
  <message>
   <location filename="../core/runtime/cluster.py" />
   <source>it has {library} {there}, and this computer has {here}</source>
   <translation>ima {library} {there}, a ovaj računar ima {here}</translation>
  </message>
  <message>
   <location filename="../core/runtime/cluster.py" />
   <source>its workers need version {version} of the package dtm_uncertainty ({reason})</source>
   <translation>njegovim radnim procesima treba verzija {version} paketa dtm_uncertainty ({reason})</translation>
  </message>
  <message>
   <location filename="../core/runtime/cluster.py" />
   <source>its workers keep dying, perhaps for lack of memory ({reason})</source>
   <translation>njegovi radni procesi se stalno gase, možda zbog nedostatka memorije ({reason})</translation>
  </message>
  <message>
   <location filename="../core/runtime/cluster.py" />
   <source>the work failed there ({reason})</source>
   <translation>rad tamo nije uspeo ({reason})</translation>
  </message>
  <message>
   <location filename="../core/runtime/progress.py" />
   <source>Cancelled. Nothing was written.</source>
   <translation>Otkazano. Ništa nije upisano.</translation>
  </message>
  <message>
   <location filename="../core/scattered/grouping.py" />
   <source>The points lie along contours, for which “Contours to DTM” is made.</source>
   <translation>Tačke leže duž izohipsi, čemu je namenjen algoritam „DMT iz izohipsi“.</translation>
  </message>
  <message>
   <location filename="../core/scattered/grouping.py" />
   <source>The points lie in clusters or along lines: the places between are typically {gap:,.4g} m from one.</source>
   <translation>Tačke leže u klasterima ili duž linija: mesta između njih obično su {gap:,.4g} m od najbliže tačke.</translation>
  </message>
  <message>
   <location filename="../core/scattered/grouping.py" />
   <source>Cross-validation leaves out whole groups of them ({count:,}), which tends to overstate the error.</source>
   <translation>Unakrsna validacija izostavlja njihove cele grupe ({count:,}), što obično precenjuje grešku.</translation>
  </message>
  <message>
   <location filename="../core/scattered/grouping.py" />
   <source>The fit was judged by leaving out single points, which understates the error between the groups.</source>
   <translation>Prilagođavanje je ocenjeno izostavljanjem pojedinačnih tačaka, što potcenjuje grešku između grupa.</translation>
  </message>
  <message>
   <location filename="../core/scattered/observations.py" />
   <source>Points at the same place are merged into their mean: {before:,} became {after:,}.</source>
   <translation>Tačke na istom mestu spojene su u svoju sredinu: bilo ih je {before:,}, a sada {after:,}.</translation>
  </message>
  <message>
   <location filename="../core/scattered/overshoot.py" />
   <source>The surface runs from {lowest:.4g} to {highest:.4g}, but the points only from {low:.4g} to {high:.4g}. Cut off the cells far from the points with a mask, or choose another method.</source>
   <translation>Površ ide od {lowest:.4g} do {highest:.4g}, a tačke samo od {low:.4g} do {high:.4g}. Maskom odsecite ćelije daleko od tačaka ili izaberite drugu metodu.</translation>
  </message>
  <message>
   <location filename="../core/scattered/patchwork.py" />
   <source>One polynomial cannot follow the globe: over so large an area it is fitted on a plane that distorts distances badly. Use kriging or a local method, or fit region by region.</source>
   <translation>Jedan polinom ne može da prati globus: na ovolikom području prilagođava se u ravni koja jako deformiše rastojanja. Upotrebite kriging ili lokalnu metodu, ili prilagođavajte oblast po oblast.</translation>
  </message>
  <message>
   <location filename="../core/scattered/polynomials.py" />
   <source>The points lie on one straight line, so this method cannot make a surface of them. Add points off the line, or use inverse distance.</source>
   <translation>Tačke leže na jednoj pravoj, pa ova metoda ne može od njih da napravi površ. Dodajte tačke van prave ili upotrebite inverzno rastojanje.</translation>
  </message>
  <message>
   <location filename="../core/scattered/polynomials.py" />
   <source>The points cannot fix a polynomial of degree {degree}: it needs at least {count} of them, spread over the area and not along a few lines. Lower the degree.</source>
   <translation>Tačke ne mogu da odrede polinom stepena {degree}: treba ih najmanje {count}, raspoređenih po području, a ne duž nekoliko linija. Smanjite stepen.</translation>
  </message>
  <message>
   <location filename="../core/simulation/conditioning.py" />
   <source>Points in one cell, or under half a cell apart, are merged into their mean: {before:,} became {after:,}.</source>
   <translation>Tačke u istoj ćeliji, ili bliže od pola ćelije, spojene su u svoju sredinu: bilo ih je {before:,}, a sada {after:,}.</translation>
  </message>
  <message>
   <location filename="../core/simulation/conditioning.py" />
   <source>Points skipped where σ is 0 or has no value: {count:,}.</source>
   <translation>Tačaka preskočenih gde je σ 0 ili nema vrednost: {count:,}.</translation>
  </message>
  <message>
   <location filename="../core/simulation/embedding.py" />
   <source>The error's correlation is too long and narrow to be simulated on this grid. Use a shorter length, or a ratio nearer to 1.</source>
   <translation>Korelacija greške je preduga i preuska da bi se simulirala na ovom gridu. Uzmite kraću dužinu ili odnos bliži 1.</translation>
  </message>
  <message>
   <location filename="../core/simulation/fields.py" />
   <source>A variogram without a sill cannot be simulated.</source>
   <translation>Variogram bez praga se ne može simulirati.</translation>
  </message>
  <message>
   <location filename="../core/simulation/outcomes.py" />
   <source>The result is empty in nearly every run. Check PARAMETERS and RESULT.</source>
   <translation>Rezultat je prazan u gotovo svakoj realizaciji. Proverite PARAMETERS i RESULT.</translation>
  </message>
  <message>
   <location filename="../core/simulation/outcomes.py" />
   <source>Runs with no result, left out: {count:,}.</source>
   <translation>Realizacija bez rezultata, koje su izostavljene: {count:,}.</translation>
  </message>
  <message>
   <location filename="../core/simulation/outcomes.py" />
   <source>Cells with a value in some runs only: {count:,}. Their statistics come from those runs.</source>
   <translation>Ćelija sa vrednošću samo u nekim realizacijama: {count:,}. Njihova statistika potiče iz tih realizacija.</translation>
  </message>
  <message>
   <location filename="../core/simulation/outcomes.py" />
   <source>The result is the same in every run. Check σ, DTM_PARAMETER and RESULT.</source>
   <translation>Rezultat je isti u svakoj realizaciji. Proverite σ, DTM_PARAMETER i RESULT.</translation>
  </message>
  <message>
   <location filename="../core/simulation/realisations.py" />
   <source>The cells are from {least:.3g} to {most:.3g} m wide. The simulated correlation length is right in the middle and changes with that width. Reproject the DTM if this matters.</source>
   <translation>Ćelije su široke od {least:.3g} do {most:.3g} m. Simulirana dužina korelacije je tačna u sredini i menja se sa tom širinom. Ako je to važno, reprojektujte DMT.</translation>
  </message>
  <message>
   <location filename="../core/space/definition.py" />
   <source>All the points lie at one place, so they span no grid. Give EXTENT or TEMPLATE.</source>
   <translation>Sve tačke leže na jednom mestu, pa ne određuju grid. Zadajte EXTENT ili TEMPLATE.</translation>
  </message>
  <message>
   <location filename="../core/space/definition.py" />
   <source>A cell size of {cell:g} makes {cells:.2g} cells on an extent of {width:g} by {height:g}; the limit is {most:.0g}. Give a larger CELL_SIZE, in the units of the CRS, or a smaller EXTENT.</source>
   <translation>Veličina ćelije {cell:g} daje {cells:.2g} ćelija na obuhvatu {width:g} sa {height:g}; granica je {most:.0g}. Zadajte veći CELL_SIZE, u jedinicama CRS-a, ili manji EXTENT.</translation>
  </message>
  <message>
   <location filename="../core/space/definition.py" />
   <source>A cell size of {cell:g} is larger than the whole extent of {width:g} by {height:g}. Give a smaller CELL_SIZE, in the units of the CRS.</source>
   <translation>Veličina ćelije {cell:g} veća je od celog obuhvata {width:g} sa {height:g}. Zadajte manji CELL_SIZE, u jedinicama CRS-a.</translation>
  </message>
  <message>
   <location filename="../core/space/points.py" />
   <source>Points skipped in “{name}”, {reason}: {count:,} ({examples}).</source>
   <translation>Preskočene tačke u „{name}“, {reason}: {count:,} ({examples}).</translation>
  </message>
  <message>
   <location filename="../core/space/points.py" />
   <source>with no position</source>
   <translation>bez položaja</translation>
  </message>
  <message>
   <location filename="../core/space/points.py" />
   <source>with no number in “{field}”</source>
   <translation>bez broja u polju „{field}“</translation>
  </message>
  <message>
   <location filename="../core/space/points.py" />
   <source>with a nodata value such as −9999</source>
   <translation>sa vrednošću nodata kao što je −9999</translation>
  </message>
  <message>
   <location filename="../core/space/points.py" />
   <source>“{name}” has too few usable points: {count}. At least {least} are needed.</source>
   <translation>„{name}“ ima premalo upotrebljivih tačaka: {count}. Treba ih najmanje {least}.</translation>
  </message>
  <message>
   <location filename="../core/space/points.py" />
   <source>Skipped: {reasons}. Check the field and the CRS.</source>
   <translation>Preskočeno: {reasons}. Proverite polje i CRS.</translation>
  </message>
  <message>
   <location filename="../core/space/points.py" />
   <source>The logarithm needs values above 0, but “{field}” of “{name}” is {value:g} at point {point} (such points: {count:,}). Filter them out, or choose no transformation (TRANSFORM).</source>
   <translation>Logaritam traži vrednosti veće od 0, ali polje „{field}“ u „{name}“ je {value:g} u tački {point} (takvih tačaka: {count:,}). Isključite ih filterom ili radite bez transformacije (TRANSFORM).</translation>
  </message>
  <message>
   <location filename="../core/space/units.py" />
   <source>metres</source>
   <translation>metri</translation>
  </message>
  <message>
   <location filename="../core/space/units.py" />
   <source>feet</source>
   <translation>stope</translation>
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
   <source>Smoothing changed the heights by {rmse:.3g} {unit} (RMS) and by {largest:.3g} {unit} at most. On average it took off {mean:.4f} {unit}.</source>
   <translation>Izglađivanje je promenilo visine za {rmse:.3g} {unit} (RMS), a najviše za {largest:.3g} {unit}. U proseku ih je smanjilo za {mean:.4f} {unit}.</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>“{key}” must be an object in curly brackets.</source>
   <translation>„{key}“ mora biti objekat u vitičastim zagradama.</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>The key “{key}” is unknown. Expected: {choices}.</source>
   <translation>Ključ „{key}“ nije poznat. Očekuje se: {choices}.</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>“{key}” is missing. It must be {wanted}.</source>
   <translation>Nedostaje „{key}“. Mora biti {wanted}.</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>“{key}” is {value}. It must be {wanted}.</source>
   <translation>„{key}“ je {value}. Mora biti {wanted}.</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>a number, without quotes and with a decimal point</source>
   <translation>broj, bez navodnika i sa decimalnom tačkom</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>above {limit:g}</source>
   <translation>više od {limit:g}</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>at most {limit:g}</source>
   <translation>najviše {limit:g}</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>text in quotes</source>
   <translation>tekst pod navodnicima</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>one of: {choices}</source>
   <translation>jedno od: {choices}</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>a list in square brackets</source>
   <translation>lista u uglastim zagradama</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>{count} numbers in square brackets</source>
   <translation>brojevi u uglastim zagradama, ukupno {count}</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>The JSON is nested more than {most} levels deep. Check that it is the right file.</source>
   <translation>JSON ima više nivoa ugnežđavanja od dozvoljenog broja ({most}). Proverite da li je to prava datoteka.</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>It is not valid JSON at line {line}, column {column}. {remedy}</source>
   <translation>JSON nije ispravan u redu {line}, koloni {column}. {remedy}</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>a whole number</source>
   <translation>ceo broj</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>Its “version” is {version:g}, and this release reads up to {newest}. Update the plugin.</source>
   <translation>Njen „version“ je {version:g}, a ovo izdanje čita do {newest}. Ažurirajte dodatak.</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>The file is empty.</source>
   <translation>Datoteka je prazna.</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>Remove the comment; notes can go in “source”.</source>
   <translation>Uklonite komentar; beleške mogu stajati u „source“.</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>Write a decimal point, not a comma.</source>
   <translation>Pišite decimalnu tačku, a ne zarez.</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>Remove the comma before the closing bracket.</source>
   <translation>Uklonite zarez ispred zatvorene zagrade.</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>Write each backslash twice.</source>
   <translation>Svaku obrnutu kosu crtu napišite dvaput.</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>Check the commas and brackets there, and that keys and text have straight double quotes.</source>
   <translation>Proverite tamošnje zareze i zagrade, i da li ključevi i tekst imaju prave dvostruke navodnike.</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>The key “{key}” is given twice. Remove one.</source>
   <translation>Ključ „{key}“ je zadat dvaput. Uklonite jedan.</translation>
  </message>
  <message>
   <location filename="../core/text/number_text.py" />
   <source>“{value}” in “{field}” could have a decimal mark or a thousands separator. Save the numbers without separators, or set the decimal mark (DECIMAL_MARK) in “Import survey points”.</source>
   <translation>„{value}“ u polju „{field}“ može imati decimalni znak ili razdvajač hiljada. Sačuvajte brojeve bez razdvajača, ili podesite decimalni znak (DECIMAL_MARK) u algoritmu „Uvoz merenih tačaka“.</translation>
  </message>
  <message>
   <location filename="../core/text/number_text.py" />
   <source>It is taken as a decimal mark.</source>
   <translation>Uzima se kao decimalni znak.</translation>
  </message>
  <message>
   <location filename="../core/text/number_text.py" />
   <source>none</source>
   <translation>nema</translation>
  </message>
  <message>
   <location filename="../core/text/number_text.py" />
   <source>{parameter} is “{text}”. Give numbers with spaces between them, or “none”.</source>
   <translation>{parameter} je „{text}“. Zadajte brojeve razdvojene razmacima ili „none“.</translation>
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
   <source>The DTM was moved {distance} m ({way}) and corrected, which lowers the RMSE at held-out points from {before:.3g} to {after:.3g} {unit}. Method: {method}.</source>
   <translation>DMT je pomeren za {distance} m ({way}) i popravljen, što smanjuje RMSE u izdvojenim tačkama sa {before:.3g} na {after:.3g} {unit}. Metoda: {method}.</translation>
  </message>
  <message>
   <location filename="../core/upgrade/findings.py" />
   <source>“{method}” lowers the RMSE at held-out points from {before:.3g} to {after:.3g} {unit}.</source>
   <translation>Metoda „{method}“ smanjuje RMSE u izdvojenim tačkama sa {before:.3g} na {after:.3g} {unit}.</translation>
  </message>
  <message>
   <location filename="../core/upgrade/findings.py" />
   <source>“{method}” did well in cross-validation, but raises the RMSE at the check points from {before:.3g} to {after:.3g} {unit}.</source>
   <translation>Metoda „{method}“ bila je dobra u unakrsnoj validaciji, ali povećava RMSE u kontrolnim tačkama sa {before:.3g} na {after:.3g} {unit}.</translation>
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
   <source>Close points are held out together: {points:,} points make {groups:,} groups.</source>
   <translation>Bliske tačke se izdvajaju zajedno. Tačaka: {points:,}, grupa: {groups:,}.</translation>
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
   <source>With 90 % confidence, the new RMSE is between {lower:.3g} and {upper:.3g} {unit}.</source>
   <translation>Uz nivo poverenja od 90 % novi RMSE je između {lower:.3g} i {upper:.3g} {unit}.</translation>
  </message>
  <message>
   <location filename="../core/upgrade/findings.py" />
   <source>The DTM was moved {distance} m ({way}).</source>
   <translation>DMT je pomeren za {distance} m ({way}).</translation>
  </message>
  <message>
   <location filename="../core/upgrade/findings.py" />
   <source>Points left out as blunders: {count} ({names}). Check them.</source>
   <translation>Tačaka izostavljenih kao grube greške: {count} ({names}). Proverite ih.</translation>
  </message>
  <message>
   <location filename="../core/upgrade/findings.py" />
   <source>{distance} m east</source>
   <translation>{distance} m ka istoku</translation>
  </message>
  <message>
   <location filename="../core/upgrade/findings.py" />
   <source>{distance} m west</source>
   <translation>{distance} m ka zapadu</translation>
  </message>
  <message>
   <location filename="../core/upgrade/findings.py" />
   <source>{distance} m north</source>
   <translation>{distance} m ka severu</translation>
  </message>
  <message>
   <location filename="../core/upgrade/findings.py" />
   <source>{distance} m south</source>
   <translation>{distance} m ka jugu</translation>
  </message>
  <message>
   <location filename="../core/upgrade/methods.py" />
   <source>Direction of the slope</source>
   <translation>Smer padine</translation>
  </message>
  <message>
   <location filename="../core/upgrade/methods.py" />
   <source>Noise on smooth ground</source>
   <translation>Šum na glatkom terenu</translation>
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
   <location filename="../core/variograms/empirical.py" />
   <source>A lag of {width:g} m makes {count:,} classes; the limit is {limit}. Raise LAG.</source>
   <translation>Uz korak od {width:g} m broj klasa je {count:,}; granica je {limit}. Povećajte LAG.</translation>
  </message>
  <message>
   <location filename="../core/variograms/empirical.py" />
   <source>The variogram comes from a random {kept:,} of the {count:,} points.</source>
   <translation>Variogram potiče iz slučajnog uzorka tačaka: {kept:,} od {count:,}.</translation>
  </message>
  <message>
   <location filename="../core/variograms/fitting.py" />
   <source>No two points lie within the cutoff of each other. Raise CUTOFF, or add points.</source>
   <translation>Nema dve tačke bliže od graničnog rastojanja. Povećajte CUTOFF ili dodajte tačke.</translation>
  </message>
  <message>
   <location filename="../core/variograms/models.py" />
   <source>nugget</source>
   <translation>efekat grumena</translation>
  </message>
  <message>
   <location filename="../core/variograms/models.py" />
   <source>exponential</source>
   <translation>eksponencijalni</translation>
  </message>
  <message>
   <location filename="../core/variograms/models.py" />
   <source>spherical</source>
   <translation>sferni</translation>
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
   <translation>stepeni</translation>
  </message>
  <message>
   <location filename="../core/variograms/models.py" />
   <source>logarithmic</source>
   <translation>logaritamski</translation>
  </message>
  <message>
   <location filename="../core/variograms/models.py" />
   <source>partial sill {sill}, range {length:.5g} m</source>
   <translation>parcijalni prag {sill}, domet {length:.5g} m</translation>
  </message>
  <message>
   <location filename="../core/variograms/models.py" />
   <source>exponent {value:.3g}</source>
   <translation>eksponent {value:.3g}</translation>
  </message>
  <message>
   <location filename="../core/variograms/models.py" />
   <source>zonal, constant along {azimuth:.0f}°</source>
   <translation>zonalni, stalan duž {azimuth:.0f}°</translation>
  </message>
  <message>
   <location filename="../core/variograms/variogram_file.py" />
   <source>a list of at least one structure</source>
   <translation>lista sa bar jednom strukturom</translation>
  </message>
  <message>
   <location filename="../core/variograms/variogram_file.py" />
   <source>left out of this kind of structure</source>
   <translation>izostavljen iz ove vrste strukture</translation>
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
   <location filename="../api/calls.py" />
   <source>The inputs have changed since this result was made. Ask for REPORT in the call.</source>
   <translation>Ulazi su se promenili otkako je ovaj rezultat napravljen. Zatražite REPORT u pozivu.</translation>
  </message>
  <message>
   <location filename="../api/inputs.py" />
   <source>{name} must be the path of a file.</source>
   <translation>{name} mora biti putanja datoteke.</translation>
  </message>
  <message>
   <location filename="../api/inputs.py" />
   <source>{name} must be the path of a file, Surface(array, cell_size), a DataArray or an open rasterio dataset.</source>
   <translation>{name} mora biti putanja datoteke, Surface(array, cell_size), DataArray ili otvoren rasterio skup podataka.</translation>
  </message>
  <message>
   <location filename="../api/inputs.py" />
   <source>error must be an ErrorModel, such as ErrorModel(1.3, 110).</source>
   <translation>error mora biti ErrorModel, na primer ErrorModel(1.3, 110).</translation>
  </message>
  <message>
   <location filename="../api/outputs.py" />
   <source>A report needs the libraries matplotlib and Jinja2. Install both.</source>
   <translation>Za izveštaj su potrebne biblioteke matplotlib i Jinja2. Instalirajte obe.</translation>
  </message>
  <message>
   <location filename="../api/result.py" />
   <source>{name} is not among the rasters that were returned in memory: {names}.</source>
   <translation>{name} nije među rasterima vraćenim u memoriji: {names}.</translation>
  </message>
  <message>
   <location filename="../api/simulating.py" />
   <source>analysis must be a function of the heights, such as numpy.nanmean.</source>
   <translation>analysis mora biti funkcija visina, kao što je numpy.nanmean.</translation>
  </message>
  <message>
   <location filename="../api/values.py" />
   <source>A Surface needs a two-dimensional array of real numbers.</source>
   <translation>Surface traži dvodimenzionalni niz realnih brojeva.</translation>
  </message>
  <message>
   <location filename="../operations/accuracy_assessment.py" />
   <source>not on stable ground</source>
   <translation>van stabilnog terena</translation>
  </message>
  <message>
   <location filename="../operations/accuracy_assessment.py" />
   <source>Height error of {name} ({unit})</source>
   <translation>Visinska greška: {name} ({unit})</translation>
  </message>
  <message>
   <location filename="../operations/accuracy_assessment.py" />
   <source>Height error at the check points ({unit})</source>
   <translation>Visinska greška u kontrolnim tačkama ({unit})</translation>
  </message>
  <message>
   <location filename="../operations/align_dtm.py" />
   <source>The result has the vertical datum of the reference, so its CRS no longer names the DTM's.</source>
   <translation>Rezultat ima visinski datum referentne površi, pa njegov CRS više ne navodi datum DMT-a.</translation>
  </message>
  <message>
   <location filename="../operations/align_dtm.py" />
   <source>Aligned DTM of {name}</source>
   <translation>Poravnati DMT: {name}</translation>
  </message>
  <message>
   <location filename="../operations/align_dtm.py" />
   <source>Aligned DTM minus the reference</source>
   <translation>Poravnati DMT minus referentni</translation>
  </message>
  <message>
   <location filename="../operations/align_dtm.py" />
   <source>“{dtm}” aligned to “{other}”</source>
   <translation>„{dtm}“ poravnat sa „{other}“</translation>
  </message>
  <message>
   <location filename="../operations/aspect_uncertainty.py" />
   <source>Aspect counts from grid north, as in QGIS's own tool, and is up to {angle:.0f}° from the aspect from true north. For sun or wind, reproject the DTM to a local CRS first.</source>
   <translation>Aspekt se računa od koordinatnog severa, kao u QGIS-ovom alatu, i odstupa do {angle:.0f}° od aspekta računatog od geografskog severa. Za sunce ili vetar prvo reprojektujte DMT u lokalni CRS.</translation>
  </message>
  <message>
   <location filename="../operations/change_detection.py" />
   <source>The two DTMs have no cells in common in the zones. Check their extents and CRSs.</source>
   <translation>Dva DMT-a nemaju zajedničkih ćelija u zonama. Proverite njihove obuhvate i CRS-ove.</translation>
  </message>
  <message>
   <location filename="../operations/change_detection.py" />
   <source>With neither zones nor stable ground, change that does not stand out from the error is aligned away, and is missing from the volume. Draw zones round what may have changed.</source>
   <translation>Bez zona i bez stabilnog terena, promena koja se ne ističe iz greške gubi se poravnanjem i nedostaje u zapremini. Iscrtajte zone oko onoga što se možda promenilo.</translation>
  </message>
  <message>
   <location filename="../operations/change_detection.py" />
   <source>Some zones overlap. The total counts that ground once.</source>
   <translation>Neke zone se preklapaju. U zbiru se taj teren računa jednom.</translation>
  </message>
  <message>
   <location filename="../operations/change_detection.py" />
   <source>Volumes of change (m³)</source>
   <translation>Zapremine promene (m³)</translation>
  </message>
  <message>
   <location filename="../operations/change_detection.py" />
   <source>The error is measured on stable ground, so CORRELATION_LENGTH is not used. To use it, give SIGMA.</source>
   <translation>Greška se meri na stabilnom terenu, pa se CORRELATION_LENGTH ne koristi. Da bi se koristio, zadajte SIGMA.</translation>
  </message>
  <message>
   <location filename="../operations/change_detection.py" />
   <source>“{first}” and “{second}” name different vertical datums. Nothing is converted.</source>
   <translation>„{first}“ i „{second}“ navode različite visinske datume. Ništa se ne preračunava.</translation>
  </message>
  <message>
   <location filename="../operations/change_detection.py" />
   <source>On stable ground the later DTM differs from the earlier by {offset:+.3g} on average, in the unit of the heights. That stays in the change, and widens every interval. Tick ALIGN to take it out.</source>
   <translation>Na stabilnom terenu kasniji DMT se od ranijeg u proseku razlikuje za {offset:+.3g}, u jedinici visina. To ostaje u promeni i proširuje svaki interval. Uključite ALIGN da bi se uklonilo.</translation>
  </message>
  <message>
   <location filename="../operations/cokriging_upgrade.py" />
   <source>With a reference, {parameter} is not used.</source>
   <translation>Uz referentni DMT se {parameter} ne koristi.</translation>
  </message>
  <message>
   <location filename="../operations/cokriging_upgrade.py" />
   <source>Upgraded DTM of {name}</source>
   <translation>Poboljšani DMT: {name}</translation>
  </message>
  <message>
   <location filename="../operations/compare_interpolators.py" />
   <source>“{method}” has no hillshade. {reason}</source>
   <translation>Metoda „{method}“ nema senčeni reljef. {reason}</translation>
  </message>
  <message>
   <location filename="../operations/compare_interpolators.py" />
   <source>None of the chosen methods uses the covariates.</source>
   <translation>Nijedna od izabranih metoda ne koristi prediktore.</translation>
  </message>
  <message>
   <location filename="../operations/compare_interpolators.py" />
   <source>The errors are those of the logarithms. The surface is turned back, to medians.</source>
   <translation>Greške se odnose na logaritme. Površ je vraćena u prvobitne jedinice, kao medijane.</translation>
  </message>
  <message>
   <location filename="../operations/compare_interpolators.py" />
   <source>A comparison needs points at {least} different places or more.</source>
   <translation>Najmanji broj različitih mesta sa tačkama za poređenje je {least}.</translation>
  </message>
  <message>
   <location filename="../operations/compare_interpolators.py" />
   <source>far from the points</source>
   <translation>daleko od tačaka</translation>
  </message>
  <message>
   <location filename="../operations/compare_interpolators.py" />
   <source>Check points that are also among the points: {count:,}. They are not independent, and favour the methods that pass through their points.</source>
   <translation>Kontrolnih tačaka koje su i među tačkama: {count:,}. One nisu nezavisne i idu u prilog metodama koje prolaze kroz svoje tačke.</translation>
  </message>
  <message>
   <location filename="../operations/contours_to_dtm.py" />
   <source>DTM from {name}</source>
   <translation>DMT iz {name}</translation>
  </message>
  <message>
   <location filename="../operations/contours_to_dtm.py" />
   <source>MASK covers no cell of the grid. Give a smaller CELL_SIZE or another mask.</source>
   <translation>MASK ne pokriva nijednu ćeliju grida. Zadajte manji CELL_SIZE ili drugu masku.</translation>
  </message>
  <message>
   <location filename="../operations/contours_to_dtm.py" />
   <source>The contour interval is {interval:.6g} {unit}.</source>
   <translation>Ekvidistancija je {interval:.6g} {unit}.</translation>
  </message>
  <message>
   <location filename="../operations/contours_to_dtm.py" />
   <source>The error is that between the lines, which are taken as exact. For a map's own error, give CONTOUR_SIGMA.</source>
   <translation>Ovo je greška između linija, koje se smatraju tačnim. Za grešku same karte zadajte CONTOUR_SIGMA.</translation>
  </message>
  <message>
   <location filename="../operations/contours_to_dtm.py" />
   <source>Suspect lines, whose height does not fit their neighbours': {count:,}. They got the height that fits.</source>
   <translation>Sumnjivih linija, čija se visina ne uklapa sa susednim: {count:,}. Dobile su visinu koja se uklapa.</translation>
  </message>
  <message>
   <location filename="../operations/contours_to_dtm.py" />
   <source>Suspect lines, whose height does not fit their neighbours': {count:,}. The DTM follows them as they are. Check them in SUSPECTS, or tick CORRECT_SUSPECTS.</source>
   <translation>Sumnjivih linija, čija se visina ne uklapa sa susednim: {count:,}. DMT ih prati takve kakve su. Proverite ih u SUSPECTS ili uključite CORRECT_SUSPECTS.</translation>
  </message>
  <message>
   <location filename="../operations/contours_to_dtm.py" />
   <source>Spot heights that are not between the heights of the contours round them: {count:,}, by up to {most:.3g} {unit}. The DTM follows them. Check their unit and datum, and leave out roofs and masts.</source>
   <translation>Kota koje nisu između visina okolnih izohipsi: {count:,}, sa odstupanjem do {most:.3g} {unit}. DMT ih prati. Proverite njihovu jedinicu i datum i izostavite krovove i stubove.</translation>
  </message>
  <message>
   <location filename="../operations/contours_to_dtm.py" />
   <source>The DTM misses the lines by {miss:.3g} {unit} (RMSE): they cross each other, or have more detail than the cells can hold. Give a smaller CELL_SIZE.</source>
   <translation>DMT odstupa od linija za {miss:.3g} {unit} (RMSE): one se međusobno seku ili imaju više detalja nego što ćelije mogu da prikažu. Zadajte manji CELL_SIZE.</translation>
  </message>
  <message>
   <location filename="../operations/contours_to_dtm.py" />
   <source>{percent:.0f} % of the cells lie beyond the end of a line, where the ground is partly a guess. Give a MASK if “{name}” does not cover the whole grid.</source>
   <translation>{percent:.0f} % ćelija leži iza kraja neke linije, gde je teren delom nagađanje. Zadajte MASK ako „{name}“ ne pokriva ceo grid.</translation>
  </message>
  <message>
   <location filename="../operations/convert_heights.py" />
   <source>The heights are read in {given}, and written in {unit}.</source>
   <translation>Jedinica visina pri čitanju: {given}; pri upisu: {unit}.</translation>
  </message>
  <message>
   <location filename="../operations/convert_heights.py" />
   <source>{name}, levelled</source>
   <translation>{name}, nivelane visine</translation>
  </message>
  <message>
   <location filename="../operations/convert_heights.py" />
   <source>off the geoid grid “{name}” or on its nodata</source>
   <translation>van grida geoida „{name}“ ili na njegovim ćelijama bez podatka</translation>
  </message>
  <message>
   <location filename="../operations/convert_heights.py" />
   <source>“{name}” has no CRS, so it cannot be placed on a geoid. Give CRS.</source>
   <translation>„{name}“ nema CRS, pa se ne može smestiti na geoid. Zadajte CRS.</translation>
  </message>
  <message>
   <location filename="../operations/convert_heights.py" />
   <source>PROJ has no grid for TARGET_DATUM here, so the benchmarks alone give the offset.</source>
   <translation>PROJ ovde nema grid za TARGET_DATUM, pa razliku visina daju samo reperi.</translation>
  </message>
  <message>
   <location filename="../operations/convert_heights.py" />
   <source>The heights in “{field}” of “{name}” are already converted: its CRS or its fields say that they are levelled. Set FIELD to the heights above the ellipsoid. If the label is wrong, assign a CRS without a vertical part, or rename the field.</source>
   <translation>Visine u polju „{field}“ sloja „{name}“ već su preračunate: njegov CRS ili njegova polja kažu da su nivelane. Podesite FIELD na visine iznad elipsoida. Ako je oznaka pogrešna, dodelite CRS bez visinskog dela ili preimenujte polje.</translation>
  </message>
  <message>
   <location filename="../operations/convert_heights.py" />
   <source>The benchmarks are {offset:+.3g} m off the geoid. Check that ELLIPSOIDAL_FIELD and LEVELLED_FIELD are not swapped, and their unit.</source>
   <translation>Reperi odstupaju od geoida za {offset:+.3g} m. Proverite da ELLIPSOIDAL_FIELD i LEVELLED_FIELD nisu zamenjeni, kao i njihovu jedinicu.</translation>
  </message>
  <message>
   <location filename="../operations/convert_heights.py" />
   <source>The surface has degree {degree}. Benchmarks used: {count:,}.</source>
   <translation>Površ je stepena {degree}. Upotrebljenih repera: {count:,}.</translation>
  </message>
  <message>
   <location filename="../operations/convert_heights.py" />
   <source>The benchmark {name} is {miss:.3f} m off the others, and is rejected as a blunder. Check its two heights and the antenna's.</source>
   <translation>Reper {name} odstupa od ostalih za {miss:.3f} m i odbacuje se kao gruba greška. Proverite obe njegove visine i visinu antene.</translation>
  </message>
  <message>
   <location filename="../operations/convert_heights.py" />
   <source>There are too few benchmarks to check the surface by leaving one out. Add more.</source>
   <translation>Repera je premalo da bi se površ proverila izostavljanjem po jednog. Dodajte još.</translation>
  </message>
  <message>
   <location filename="../operations/convert_heights.py" />
   <source>Points outside the hull of the benchmarks: {count:,} of {total:,}, by up to {most:,.0f} m. The surface is extrapolated there, and its error grows quickly. See the field “outside_m”.</source>
   <translation>Tačaka izvan konveksnog omotača repera: {count:,} od {total:,}, udaljenih do {most:,.0f} m. Površ je tamo ekstrapolovana i njena greška brzo raste. Pogledajte polje „outside_m“.</translation>
  </message>
  <message>
   <location filename="../operations/curvature_uncertainty.py" />
   <source>{curvature}, spread</source>
   <translation>{curvature}, rasipanje</translation>
  </message>
  <message>
   <location filename="../operations/denoise_dtm.py" />
   <source>The DTM “{name}” has too little ground to tell noise from terrain. It needs about 16×16 adjoining cells that are neither nodata nor all of one height.</source>
   <translation>DMT „{name}“ ima premalo terena da bi se šum razlikovao od reljefa. Potrebno je oko 16×16 susednih ćelija koje imaju podatak i nisu sve iste visine.</translation>
  </message>
  <message>
   <location filename="../operations/denoise_dtm.py" />
   <source>σ is 0, so there is no noise to remove. Give the size of the DTM's error.</source>
   <translation>σ je 0, pa nema šuma za uklanjanje. Zadajte veličinu greške DMT-a.</translation>
  </message>
  <message>
   <location filename="../operations/denoise_dtm.py" />
   <source>This error model is what an earlier denoising left. Denoising twice removes terrain.</source>
   <translation>Ovaj model greške je ostao posle ranijeg uklanjanja šuma. Ponovno uklanjanje šuma uklanja i teren.</translation>
  </message>
  <message>
   <location filename="../operations/denoise_dtm.py" />
   <source>The bias of {bias:.3g} {unit} is subtracted from the heights.</source>
   <translation>Sistematska greška od {bias:.3g} {unit} oduzima se od visina.</translation>
  </message>
  <message>
   <location filename="../operations/denoise_dtm.py" />
   <source>The noise share is given, so the survey points are not used.</source>
   <translation>Udeo šuma je zadat, pa se merene tačke ne koriste.</translation>
  </message>
  <message>
   <location filename="../operations/denoise_dtm.py" />
   <source>Too few survey points are usable, so the noise share comes from the DTM alone.</source>
   <translation>Premalo merenih tačaka je upotrebljivo, pa udeo šuma potiče samo iz DMT-a.</translation>
  </message>
  <message>
   <location filename="../operations/denoise_dtm.py" />
   <source>At some wavelengths the DTM is too smooth for this much noise, and less is removed there. Check σ and the correlation length.</source>
   <translation>Na nekim talasnim dužinama DMT je previše gladak za ovoliki šum, pa se tamo uklanja manje. Proverite σ i dužinu korelacije.</translation>
  </message>
  <message>
   <location filename="../operations/drainage_probability.py" />
   <source>No cell of the DTM drains as much as STREAM_AREA, so it has no streams. Lower that.</source>
   <translation>Nijedna ćelija DMT-a nema sliv veličine STREAM_AREA, pa on nema vodotoka. Smanjite tu vrednost.</translation>
  </message>
  <message>
   <location filename="../operations/drainage_probability.py" />
   <source>STREAM_AREA is empty, so {area:,.10g} m² is taken.</source>
   <translation>STREAM_AREA nije zadat, pa se uzima {area:,.10g} m².</translation>
  </message>
  <message>
   <location filename="../operations/drainage_probability.py" />
   <source>STREAM_AREA is no more than one cell, so every cell is a stream. It is in square metres.</source>
   <translation>STREAM_AREA nije veći od jedne ćelije, pa je svaka ćelija vodotok. Zadaje se u kvadratnim metrima.</translation>
  </message>
  <message>
   <location filename="../operations/drainage_probability.py" />
   <source>Nodata cells that reach the edge: {count:,}. Water leaves the DTM there.</source>
   <translation>Ćelija bez podatka koje dopiru do ivice: {count:,}. Tu voda napušta DMT.</translation>
  </message>
  <message>
   <location filename="../operations/drainage_probability.py" />
   <source>Nodata cells inside the DTM: {count:,}. Water crosses these voids as it would a lake.</source>
   <translation>Ćelija bez podatka unutar DMT-a: {count:,}. Voda prelazi te praznine kao jezero.</translation>
  </message>
  <message>
   <location filename="../operations/drainage_probability.py" />
   <source>Nodata cells inside the DTM: {count:,}. Water that runs to these voids leaves the DTM.</source>
   <translation>Ćelija bez podatka unutar DMT-a: {count:,}. Voda koja dotekne do tih praznina napušta DMT.</translation>
  </message>
  <message>
   <location filename="../operations/drainage_probability.py" />
   <source>The outlet {name} is off the DTM. Check its position and CRS.</source>
   <translation>Izlazna tačka {name} je van DMT-a. Proverite njen položaj i CRS.</translation>
  </message>
  <message>
   <location filename="../operations/drainage_probability.py" />
   <source>The outlet {name} lies on nodata or in the sea, with no land within {reach:.4g} m. Move it upstream, or raise SNAP.</source>
   <translation>Izlazna tačka {name} leži na ćeliji bez podatka ili u moru, bez kopna u krugu od {reach:.4g} m. Pomerite je uzvodno ili povećajte SNAP.</translation>
  </message>
  <message>
   <location filename="../operations/drainage_probability.py" />
   <source>The outlet was snapped by {plain:.1f} m on the DTM as it is, and by {mean:.1f} m on average in the runs.</source>
   <translation>Izlazna tačka je privučena za {plain:.1f} m na DMT-u takvom kakav je, a u realizacijama u proseku za {mean:.1f} m.</translation>
  </message>
  <message>
   <location filename="../operations/drainage_probability.py" />
   <source>In {share:.0f} % of the runs the outlet lies on no stream, and its catchment is small. The DTM's nearest stream is {metres:,.0f} m away. If the outlet belongs on it, move it, or raise SNAP.</source>
   <translation>U {share:.0f} % realizacija izlazna tačka ne leži na vodotoku i njen sliv je mali. Najbliži vodotok na DMT-u udaljen je {metres:,.0f} m. Ako izlazna tačka treba da bude na njemu, pomerite je ili povećajte SNAP.</translation>
  </message>
  <message>
   <location filename="../operations/drainage_probability.py" />
   <source>Water runs into the catchment from the DTM's edge, so more may come from beyond it, and its area is a lower bound. Use a DTM that reaches past the divide.</source>
   <translation>Voda utiče u sliv sa ivice DMT-a, pa može doticati i spolja, a površina sliva je donja granica. Upotrebite DMT koji se pruža preko vododelnice.</translation>
  </message>
  <message>
   <location filename="../operations/flood_probability.py" />
   <source>Nothing floods: the lowest ground is at {ground:.2f} {unit}, and the water at {water:.2f} {unit}. Its level must be a height on the DTM's datum, not a depth.</source>
   <translation>Ništa nije poplavljeno: najniži teren je na {ground:.2f} {unit}, a voda na {water:.2f} {unit}. Njen nivo mora biti visina u datumu DMT-a, a ne dubina.</translation>
  </message>
  <message>
   <location filename="../operations/flood_probability.py" />
   <source>Nothing floods, as no ground below the water reaches the DTM's edge. Give SOURCE_POINT or SOURCES, or untick CONNECTED.</source>
   <translation>Ništa nije poplavljeno, jer teren ispod vode nigde ne dopire do ivice DMT-a. Zadajte SOURCE_POINT ili SOURCES, ili isključite CONNECTED.</translation>
  </message>
  <message>
   <location filename="../operations/flood_probability.py" />
   <source>In {share:.0f} % of the runs the source lies above the water, and nothing floods. If it is surely wet, choose a deeper place, or give the river or the lake in SOURCES.</source>
   <translation>U {share:.0f} % realizacija izvor leži iznad vode i ništa nije poplavljeno. Ako je sigurno pod vodom, izaberite dublje mesto ili zadajte reku ili jezero u SOURCES.</translation>
  </message>
  <message>
   <location filename="../operations/fractal_dimension.py" />
   <source>{parameter} has no lines. Choose another layer.</source>
   <translation>{parameter} nema linija. Izaberite drugi sloj.</translation>
  </message>
  <message>
   <location filename="../operations/fractal_dimension.py" />
   <source>{parameter} cannot be measured in metres. Check its CRS.</source>
   <translation>{parameter} se ne može meriti u metrima. Proverite njegov CRS.</translation>
  </message>
  <message>
   <location filename="../operations/fractal_dimension.py" />
   <source>Lags are limited to {count} cells.</source>
   <translation>Najveći razmak u ćelijama ograničen je na {count}.</translation>
  </message>
  <message>
   <location filename="../operations/fractal_dimension.py" />
   <source>north–south</source>
   <translation>sever–jug</translation>
  </message>
  <message>
   <location filename="../operations/fractal_dimension.py" />
   <source>east–west</source>
   <translation>istok–zapad</translation>
  </message>
  <message>
   <location filename="../operations/fractal_dimension.py" />
   <source>“{name}” is level, or has too few adjoining cells, so it has no dimension to measure.</source>
   <translation>„{name}“ je ravan ili ima premalo susednih ćelija, pa nema dimenziju koja bi se merila.</translation>
  </message>
  <message>
   <location filename="../operations/frame/job.py" />
   <source>{parameter} has no polygons. Choose another layer, or leave it empty.</source>
   <translation>{parameter} nema poligona. Izaberite drugi sloj ili ostavite prazno.</translation>
  </message>
  <message>
   <location filename="../operations/frame/job.py" />
   <source>{output} is left out, because {parameter} is empty.</source>
   <translation>Izlaz {output} je izostavljen, jer je {parameter} prazan.</translation>
  </message>
  <message>
   <location filename="../operations/frame/job.py" />
   <source>{output} needs a value for {parameter}.</source>
   <translation>Izlaz {output} traži vrednost za {parameter}.</translation>
  </message>
  <message>
   <location filename="../operations/frame/outputs.py" />
   <source>it is not a file on a disk</source>
   <translation>to nije datoteka na disku</translation>
  </message>
  <message>
   <location filename="../operations/frame/request.py" />
   <source>{name} is {value}. It must be one of: {options}.</source>
   <translation>{name} je {value}. Mora biti jedno od: {options}.</translation>
  </message>
  <message>
   <location filename="../operations/frame/request.py" />
   <source>{parameter} must be above 0.</source>
   <translation>{parameter} mora biti veći od 0.</translation>
  </message>
  <message>
   <location filename="../operations/frame/request.py" />
   <source>Give either {first} or {second}, and not both.</source>
   <translation>Zadajte {first} ili {second}, ali ne oba.</translation>
  </message>
  <message>
   <location filename="../operations/grid_points.py" />
   <source>“{method}” does not use the covariates.</source>
   <translation>Metoda „{method}“ ne koristi prediktore.</translation>
  </message>
  <message>
   <location filename="../operations/kriging.py" />
   <source>Only simple kriging uses {parameter}.</source>
   <translation>Samo prosti kriging koristi {parameter}.</translation>
  </message>
  <message>
   <location filename="../operations/kriging.py" />
   <source>The known mean is taken from the points: {mean:.6g}.</source>
   <translation>Poznata sredina je uzeta iz tačaka: {mean:.6g}.</translation>
  </message>
  <message>
   <location filename="../operations/kriging.py" />
   <source>After the logarithm, {parameter} must be the mean of the logarithms, near {mean:.3g}.</source>
   <translation>Posle logaritmovanja {parameter} mora biti sredina logaritama, blizu {mean:.3g}.</translation>
  </message>
  <message>
   <location filename="../operations/kriging.py" />
   <source>The variogram file was made with another transformation. Set {parameter} to “{name}”.</source>
   <translation>Datoteka variograma je napravljena sa drugom transformacijom. Podesite {parameter} na „{name}“.</translation>
  </message>
  <message>
   <location filename="../operations/kriging.py" />
   <source>The variogram file describes what a trend leaves. Choose the same drift (TYPE).</source>
   <translation>Datoteka variograma opisuje ono što ostaje posle trenda. Izaberite isti drift (TYPE).</translation>
  </message>
  <message>
   <location filename="../operations/kriging.py" />
   <source>The logarithm is taken of the secondary variable too.</source>
   <translation>Logaritmuje se i sekundarna promenljiva.</translation>
  </message>
  <message>
   <location filename="../operations/kriging.py" />
   <source>Cross-validation: RMSE {rmse:.4g}, standardised RMSE {standardised:.2f}.</source>
   <translation>Unakrsna validacija: RMSE {rmse:.4g}, standardizovani RMSE {standardised:.2f}.</translation>
  </message>
  <message>
   <location filename="../operations/kriging.py" />
   <source>The errors in cross-validation are {ratio:.2g} times the kriging sd, so do not trust the sd map. Try another variogram, or the automatic one.</source>
   <translation>Greške u unakrsnoj validaciji iznose {ratio:.2g} puta sd kriginga, pa ne verujte karti sd. Probajte drugi variogram ili automatski.</translation>
  </message>
  <message>
   <location filename="../operations/kriging.py" />
   <source>The surface carries one σ for all cells. Ask for SD to have it carry the σ of each.</source>
   <translation>Površ nosi jednu σ za sve ćelije. Zatražite SD da bi nosila σ svake ćelije.</translation>
  </message>
  <message>
   <location filename="../operations/kriging.py" />
   <source>Too few cells have a value, so no error model is written.</source>
   <translation>Premalo ćelija ima vrednost, pa se model greške ne upisuje.</translation>
  </message>
  <message>
   <location filename="../operations/prior_error_model.py" />
   <source>The error model file cannot hold Li's rule, so it has one σ, the root mean square. To use the σ of each cell, give the σ raster as SIGMA_RASTER together with the file.</source>
   <translation>Datoteka modela greške ne može da sadrži Lijevo pravilo, pa ima jednu σ, srednju kvadratnu. Da bi se koristila σ svake ćelije, uz datoteku zadajte raster σ kao SIGMA_RASTER.</translation>
  </message>
  <message>
   <location filename="../operations/prior_error_model.py" />
   <source>The model is uncorrelated, which overstates the error of slopes and views. Set CORRELATION_LENGTH if you can.</source>
   <translation>Model je bez korelacije, što preuveličava grešku nagiba i dogledanja. Ako možete, podesite CORRELATION_LENGTH.</translation>
  </message>
  <message>
   <location filename="../operations/prior_error_model.py" />
   <source>The cells are {cell:.3g} m wide, and those of {product} are {own:g} m. Its figures may not hold for so coarse a copy.</source>
   <translation>Ćelije su široke {cell:.3g} m, a u proizvodu {product} {own:g} m. Njegovi podaci o tačnosti možda ne važe za tako grubu kopiju.</translation>
  </message>
  <message>
   <location filename="../operations/prior_error_model.py" />
   <source>the correlation is our estimate</source>
   <translation>korelacija je naša procena</translation>
  </message>
  <message>
   <location filename="../operations/prior_error_model.py" />
   <source>This model is not measured on your DTM. Its σ comes from elsewhere, and the rest is our estimate from other DTMs. It knows nothing of a shift or of local vegetation, so its intervals may be too narrow: use “Accuracy assessment” if you can.</source>
   <translation>Ovaj model nije izmeren na vašem DMT-u. Njegova σ potiče iz drugog izvora, a ostalo je naša procena iz drugih DMT-ova. Ne uzima u obzir pomak ni lokalnu vegetaciju, pa mu intervali mogu biti preuski: ako možete, upotrebite algoritam „Ocena tačnosti“.</translation>
  </message>
  <message>
   <location filename="../operations/prior_error_model.py" />
   <source>Koppe's rule does not use {parameter}.</source>
   <translation>Kopeovo pravilo ne koristi {parameter}.</translation>
  </message>
  <message>
   <location filename="../operations/prior_error_model.py" />
   <source>Kraus's rule does not use {parameter}.</source>
   <translation>Krausovo pravilo ne koristi {parameter}.</translation>
  </message>
  <message>
   <location filename="../operations/probability_viewshed.py" />
   <source>“{name}” is not on the Earth. The curvature is that of a radius of {radius:,.0f} km, and the refraction coefficient is {refraction:g}.</source>
   <translation>„{name}“ nije na Zemlji. Zakrivljenost odgovara poluprečniku od {radius:,.0f} km, a koeficijent refrakcije je {refraction:g}.</translation>
  </message>
  <message>
   <location filename="../operations/probability_viewshed.py" />
   <source>HEIGHT_FIELD is not used: it belongs to OBSERVERS.</source>
   <translation>HEIGHT_FIELD se ne koristi: odnosi se na OBSERVERS.</translation>
  </message>
  <message>
   <location filename="../operations/probability_viewshed.py" />
   <source>Observers with no number in “{field}”: {count:,}. They get the height {height:g}.</source>
   <translation>Posmatrača bez broja u polju „{field}“: {count:,}. Dobijaju visinu {height:g}.</translation>
  </message>
  <message>
   <location filename="../operations/probability_viewshed.py" />
   <source>The observer height of 1.75 is in feet, like the DTM. Eye level is about 5.7 feet.</source>
   <translation>Visina posmatrača od 1.75 je u stopama, kao i DMT. Visina očiju je oko 5.7 stopa.</translation>
  </message>
  <message>
   <location filename="../operations/probability_viewshed.py" />
   <source>The observers' field “{field}” is not used, and all get the height {height:g}. If it holds their heights, choose it as HEIGHT_FIELD.</source>
   <translation>Polje posmatrača „{field}“ se ne koristi i svi dobijaju visinu {height:g}. Ako ono sadrži njihove visine, izaberite ga kao HEIGHT_FIELD.</translation>
  </message>
  <message>
   <location filename="../operations/propagate.py" />
   <source>The result is a number, so no rasters are written.</source>
   <translation>Rezultat je broj, pa se rasteri ne upisuju.</translation>
  </message>
  <message>
   <location filename="../operations/propagate.py" />
   <source>{name}: mean</source>
   <translation>{name}: sredina</translation>
  </message>
  <message>
   <location filename="../operations/propagate.py" />
   <source>{name}: probability above {threshold:.10g}</source>
   <translation>{name}: verovatnoća iznad {threshold:.10g}</translation>
  </message>
  <message>
   <location filename="../operations/requests/change.py" />
   <source>Give {first} or {second} as the base, not both.</source>
   <translation>Kao osnovu zadajte {first} ili {second}, ali ne oba.</translation>
  </message>
  <message>
   <location filename="../operations/requests/derivatives.py" />
   <source>{parameter} must be below 90°. For a slope in per cent, change the slope unit.</source>
   <translation>{parameter} mora biti ispod 90°. Za nagib u procentima promenite jedinicu nagiba.</translation>
  </message>
  <message>
   <location filename="../operations/requests/derivatives.py" />
   <source>Profile curvature</source>
   <translation>Profilna zakrivljenost</translation>
  </message>
  <message>
   <location filename="../operations/requests/derivatives.py" />
   <source>Plan curvature</source>
   <translation>Planarna zakrivljenost</translation>
  </message>
  <message>
   <location filename="../operations/requests/derivatives.py" />
   <source>Tangential curvature</source>
   <translation>Tangencijalna zakrivljenost</translation>
  </message>
  <message>
   <location filename="../operations/requests/derivatives.py" />
   <source>Total curvature</source>
   <translation>Ukupna zakrivljenost</translation>
  </message>
  <message>
   <location filename="../operations/requests/improving.py" />
   <source>Give survey points (POINTS), a reference DTM (REFERENCE) or both.</source>
   <translation>Zadajte merene tačke (POINTS), referentni DMT (REFERENCE) ili oboje.</translation>
  </message>
  <message>
   <location filename="../operations/requests/improving.py" />
   <source>{parameter} would drop sound points. Make it at least 3, or 0 to keep all.</source>
   <translation>{parameter} bi odbacio ispravne tačke. Neka bude najmanje 3, ili 0 da se zadrže sve.</translation>
  </message>
  <message>
   <location filename="../operations/requests/improving.py" />
   <source>{parameter} is {value}. It must be odd, so that the window has a middle cell.</source>
   <translation>{parameter} je {value}. Mora biti neparan, da bi prozor imao srednju ćeliju.</translation>
  </message>
  <message>
   <location filename="../operations/requests/measuring.py" />
   <source>{parameter} is needed for “{source}”.</source>
   <translation>Za „{source}“ je potreban parametar {parameter}.</translation>
  </message>
  <message>
   <location filename="../operations/requests/measuring.py" />
   <source>Give either lines (INPUT) or a DTM (DTM), and not both.</source>
   <translation>Zadajte linije (INPUT) ili DMT (DTM), ali ne oba.</translation>
  </message>
  <message>
   <location filename="../operations/requests/measuring.py" />
   <source>Stated RMSE</source>
   <translation>Deklarisani RMSE</translation>
  </message>
  <message>
   <location filename="../operations/requests/measuring.py" />
   <source>Stated LE90</source>
   <translation>Deklarisani LE90</translation>
  </message>
  <message>
   <location filename="../operations/requests/measuring.py" />
   <source>Stated LE95</source>
   <translation>Deklarisani LE95</translation>
  </message>
  <message>
   <location filename="../operations/requests/measuring.py" />
   <source>Contour interval</source>
   <translation>Ekvidistancija</translation>
  </message>
  <message>
   <location filename="../operations/requests/measuring.py" />
   <source>Flying height (photogrammetry)</source>
   <translation>Visina leta (fotogrametrija)</translation>
  </message>
  <message>
   <location filename="../operations/requests/measuring.py" />
   <source>Measuring σ and terrain (Ackermann)</source>
   <translation>σ merenja i teren (Akerman)</translation>
  </message>
  <message>
   <location filename="../operations/requests/measuring.py" />
   <source>Measuring σ and slope (Li)</source>
   <translation>σ merenja i nagib (Li)</translation>
  </message>
  <message>
   <location filename="../operations/requests/measuring.py" />
   <source>Lidar under forest (Kraus)</source>
   <translation>Lidar pod šumom (Kraus)</translation>
  </message>
  <message>
   <location filename="../operations/requests/measuring.py" />
   <source>A public DEM</source>
   <translation>Javni DMV</translation>
  </message>
  <message>
   <location filename="../operations/requests/measuring.py" />
   <source>{product}, built-up areas</source>
   <translation>{product}, izgrađena područja</translation>
  </message>
  <message>
   <location filename="../operations/requests/measuring.py" />
   <source>{product}, forest</source>
   <translation>{product}, šuma</translation>
  </message>
  <message>
   <location filename="../operations/requests/planning.py" />
   <source>Give a DTM (INPUT), an area (AREA) or both.</source>
   <translation>Zadajte DMT (INPUT), područje (AREA) ili oboje.</translation>
  </message>
  <message>
   <location filename="../operations/requests/planning.py" />
   <source>This layout needs a DTM (INPUT). Give one, or choose another layout (LAYOUT).</source>
   <translation>Ovaj raspored traži DMT (INPUT). Zadajte ga ili izaberite drugi raspored (LAYOUT).</translation>
  </message>
  <message>
   <location filename="../operations/requests/planning.py" />
   <source>Evenly spread at random</source>
   <translation>Slučajno, ravnomerno raspoređene</translation>
  </message>
  <message>
   <location filename="../operations/requests/planning.py" />
   <source>Simple random</source>
   <translation>Prost slučajni</translation>
  </message>
  <message>
   <location filename="../operations/requests/planning.py" />
   <source>Stratified by slope or by strata</source>
   <translation>Stratifikovano po nagibu ili stratumima</translation>
  </message>
  <message>
   <location filename="../operations/requests/planning.py" />
   <source>Spread, with close pairs</source>
   <translation>Raspoređene, sa bliskim parovima</translation>
  </message>
  <message>
   <location filename="../operations/requests/planning.py" />
   <source>Ridges, valleys and peaks</source>
   <translation>Grebeni, doline i vrhovi</translation>
  </message>
  <message>
   <location filename="../operations/requests/planning.py" />
   <source>Spread, with small clusters</source>
   <translation>Raspoređene, sa malim klasterima</translation>
  </message>
  <message>
   <location filename="../operations/requests/simulating.py" />
   <source>AZIMUTH_FROM and AZIMUTH_TO are the same. To look all round, give 0 and 360.</source>
   <translation>AZIMUTH_FROM i AZIMUTH_TO su isti. Za pun krug zadajte 0 i 360.</translation>
  </message>
  <message>
   <location filename="../operations/requests/surfaces.py" />
   <source>{parameter} must be 2 or more, or 0 to leave one out.</source>
   <translation>{parameter} mora biti 2 ili više, ili 0 za izostavljanje po jedne tačke.</translation>
  </message>
  <message>
   <location filename="../operations/requests/surfaces.py" />
   <source>“{method}” needs {parameter}: rasters that help to predict the value.</source>
   <translation>Metoda „{method}“ traži {parameter}: rastere koji pomažu u predviđanju vrednosti.</translation>
  </message>
  <message>
   <location filename="../operations/requests/surveying.py" />
   <source>Give GEOID, TARGET_DATUM or BENCHMARKS.</source>
   <translation>Zadajte GEOID, TARGET_DATUM ili BENCHMARKS.</translation>
  </message>
  <message>
   <location filename="../operations/requests/water.py" />
   <source>CREST_FIELD needs a layer in BARRIERS.</source>
   <translation>CREST_FIELD traži sloj u BARRIERS.</translation>
  </message>
  <message>
   <location filename="../operations/sample_data.py" />
   <source>Summit</source>
   <translation>Vrh</translation>
  </message>
  <message>
   <location filename="../operations/sample_data.py" />
   <source>Foothill</source>
   <translation>Podnožje</translation>
  </message>
  <message>
   <location filename="../operations/sample_data.py" />
   <source>Plain</source>
   <translation>Ravnica</translation>
  </message>
  <message>
   <location filename="../operations/sample_data.py" />
   <source>Quarry</source>
   <translation>Kamenolom</translation>
  </message>
  <message>
   <location filename="../operations/sample_data.py" />
   <source>Landfill</source>
   <translation>Deponija</translation>
  </message>
  <message>
   <location filename="../operations/sample_data.py" />
   <source>Meadow</source>
   <translation>Livada</translation>
  </message>
  <message>
   <location filename="../operations/sample_data.py" />
   <source>House {number}</source>
   <translation>Kuća {number}</translation>
  </message>
  <message>
   <location filename="../operations/sampling_spacing.py" />
   <source>The variogram is a pure nugget, so no spacing maps the values better than another.</source>
   <translation>Variogram je čist efekat grumena, pa nijedan razmak ne kartira vrednosti bolje od drugog.</translation>
  </message>
  <message>
   <location filename="../operations/sampling_spacing.py" />
   <source>Any spacing meets this target. The widest that makes sense is given.</source>
   <translation>Svaki razmak ispunjava ovaj cilj. Dat je najveći koji ima smisla.</translation>
  </message>
  <message>
   <location filename="../operations/sampling_spacing.py" />
   <source>Grid of points, {spacing:.4g} m</source>
   <translation>Mreža tačaka, {spacing:.4g} m</translation>
  </message>
  <message>
   <location filename="../operations/sampling_spacing.py" />
   <source>No area is given, so no points are laid out.</source>
   <translation>Područje nije zadato, pa se tačke ne raspoređuju.</translation>
  </message>
  <message>
   <location filename="../operations/sampling_spacing.py" />
   <source>The variogram is of logarithms, so the target is relative: 0.1 means about 10 %.</source>
   <translation>Variogram je od logaritama, pa je cilj relativan: 0.1 znači oko 10 %.</translation>
  </message>
  <message>
   <location filename="../operations/sampling_spacing.py" />
   <source>There are no points to fit a variogram to. Give VARIOGRAM_FILE, or MODEL, SILL and RANGE; SHAPE too for a Matérn or power model, and both or neither of ANISOTROPY_RATIO and AZIMUTH.</source>
   <translation>Nema tačaka kojima bi se variogram prilagodio. Zadajte VARIOGRAM_FILE, ili MODEL, SILL i RANGE; za Maternov ili stepeni model i SHAPE, a od ANISOTROPY_RATIO i AZIMUTH oba ili nijedan.</translation>
  </message>
  <message>
   <location filename="../operations/sampling_spacing.py" />
   <source>The variogram is 0 everywhere, so one point is enough.</source>
   <translation>Variogram je svuda 0, pa je dovoljna jedna tačka.</translation>
  </message>
  <message>
   <location filename="../operations/simulate_dtm.py" />
   <source>Simulated errors</source>
   <translation>Simulirane greške</translation>
  </message>
  <message>
   <location filename="../operations/simulate_dtm.py" />
   <source>Run {number}</source>
   <translation>Realizacija {number}</translation>
  </message>
  <message>
   <location filename="../operations/slope_uncertainty.py" />
   <source>On {percent:.0f} % of the ground the slope is under three times its sd. Real ground of that kind is often flatter than the interval's lower end: on real DTMs up to 1 cell in 7 was, not 1 in 20.</source>
   <translation>Na {percent:.0f} % terena nagib je manji od svoje trostruke sd. Takav stvarni teren često je ravniji od donje granice intervala: na stvarnim DMT-ovima to je važilo i za 1 od 7 ćelija, a ne za 1 od 20.</translation>
  </message>
  <message>
   <location filename="../operations/slope_uncertainty.py" />
   <source>Slope, low end of {level} % interval</source>
   <translation>Nagib, donja granica intervala od {level} %</translation>
  </message>
  <message>
   <location filename="../operations/slope_uncertainty.py" />
   <source>Slope, high end of {level} % interval</source>
   <translation>Nagib, gornja granica intervala od {level} %</translation>
  </message>
  <message>
   <location filename="../operations/smooth_dtm.py" />
   <source>With this SIZE and PASSES the filter reaches {reach} cells, and {most} is the limit. Resample the DTM to larger cells first.</source>
   <translation>Sa ovim SIZE i PASSES doseg filtera u ćelijama je {reach}, a granica je {most}. Prvo preuzorkujte DMT na veće ćelije.</translation>
  </message>
  <message>
   <location filename="../operations/smooth_dtm.py" />
   <source>Removed by smoothing</source>
   <translation>Uklonjeno izglađivanjem</translation>
  </message>
  <message>
   <location filename="../operations/smooth_dtm.py" />
   <source>A cell size (CELL_SIZE) of {size:g} gives {columns:.3g} × {rows:.3g} cells. It is in the CRS's units, in which the DTM's cells measure {own:g}.</source>
   <translation>Veličina ćelije (CELL_SIZE) od {size:g} daje {columns:.3g} × {rows:.3g} ćelija. Ona je u jedinicama CRS-a, u kojima ćelije DMT-a imaju {own:g}.</translation>
  </message>
  <message>
   <location filename="../operations/smooth_dtm.py" />
   <source>Every new cell falls on nodata. Choose a smaller cell size (CELL_SIZE).</source>
   <translation>Svaka nova ćelija pada na ćeliju bez podatka. Izaberite manju veličinu ćelije (CELL_SIZE).</translation>
  </message>
  <message>
   <location filename="../operations/steps/analyses.py" />
   <source>“{name}” must return a number, or an array of numbers that has the same shape in every run. It returned: {result}.</source>
   <translation>„{name}“ mora da vrati broj ili niz brojeva istog oblika u svakoj realizaciji. Vraćeno je: {result}.</translation>
  </message>
  <message>
   <location filename="../operations/steps/assessment.py" />
   <source>Accuracy assessment of “{dtm}” against “{points}” (points: {count})</source>
   <translation>Ocena tačnosti „{dtm}“ prema „{points}“ (tačaka: {count})</translation>
  </message>
  <message>
   <location filename="../operations/steps/assessment.py" />
   <source>The class raster “{name}” has no value at any of the points. Check its extent and CRS.</source>
   <translation>Raster klasa „{name}“ nema vrednost ni u jednoj tački. Proverite njegov obuhvat i CRS.</translation>
  </message>
  <message>
   <location filename="../operations/steps/assessment.py" />
   <source>The class raster “{name}” holds fractions. Reclassify it into whole numbers first.</source>
   <translation>Raster klasa „{name}“ sadrži razlomljene brojeve. Prvo ga reklasifikujte u cele.</translation>
  </message>
  <message>
   <location filename="../operations/steps/assessment.py" />
   <source>Points with no class in “{name}”, left out of the breakdown by class only: {count:,}.</source>
   <translation>Tačaka bez klase u „{name}“, izostavljenih samo iz pregleda po klasama: {count:,}.</translation>
  </message>
  <message>
   <location filename="../operations/steps/change/comparing.py" />
   <source>“{name}” is compared with itself. Choose another layer for one of the two.</source>
   <translation>„{name}“ se poredi sam sa sobom. Za jedan od ta dva izaberite drugi sloj.</translation>
  </message>
  <message>
   <location filename="../operations/steps/change/comparing.py" />
   <source>{count:,} cells ({share:.1f} %) stand out as change, and do not count as stable ground.</source>
   <translation>Ćelija koje se ističu kao promena i ne računaju se kao stabilan teren: {count:,} ({share:.1f} %).</translation>
  </message>
  <message>
   <location filename="../operations/steps/change/comparing.py" />
   <source>{share:.0f} % of the ground has changed. That is too much to be sure which part has not: give polygons as STABLE or UNSTABLE.</source>
   <translation>Promenilo se {share:.0f} % terena. To je previše da bi se pouzdano znalo koji deo nije: zadajte poligone kao STABLE ili UNSTABLE.</translation>
  </message>
  <message>
   <location filename="../operations/steps/change/comparing.py" />
   <source>No horizontal shift can be seen: there is too little relief, or too few points. None is applied.</source>
   <translation>Horizontalni pomak se ne može uočiti: ima premalo reljefa ili premalo tačaka. Pomak se ne primenjuje.</translation>
  </message>
  <message>
   <location filename="../operations/steps/change/comparing.py" />
   <source>The relief runs one way, so only the shift across it can be seen and is applied.</source>
   <translation>Reljef se pruža u jednom pravcu, pa se može uočiti i primenjuje se samo pomak popreko na njega.</translation>
  </message>
  <message>
   <location filename="../operations/steps/change/comparing.py" />
   <source>The stable ground is too little, or too much in one place, for a tilt or a dome. Far from it the correction may be wild. Spread it over the whole area, or choose less under CORRECT.</source>
   <translation>Stabilnog terena je premalo, ili je previše skupljen na jednom mestu, da bi se odredila nagnutost ili zasvođenost. Daleko od njega popravka može biti sasvim pogrešna. Rasporedite ga po celom području ili izaberite manje u CORRECT.</translation>
  </message>
  <message>
   <location filename="../operations/steps/change/comparing.py" />
   <source>The relief of one surface is {factor:.2f} times that of the other, which is corrected. One may be in feet and the other in metres: check Z_UNIT.</source>
   <translation>Reljef jedne površi iznosi {factor:.2f} puta reljef druge, što se ispravlja. Možda je jedna u stopama, a druga u metrima: proverite Z_UNIT.</translation>
  </message>
  <message>
   <location filename="../operations/steps/change/control_points.py" />
   <source>A random sample of {count:,} of the points is used.</source>
   <translation>Koristi se slučajni uzorak tačaka (n = {count:,}).</translation>
  </message>
  <message>
   <location filename="../operations/steps/change/control_points.py" />
   <source>on nodata once the DTM is shifted</source>
   <translation>na ćeliji bez podatka posle pomeranja DMT-a</translation>
  </message>
  <message>
   <location filename="../operations/steps/change/control_points.py" />
   <source>as blunders</source>
   <translation>kao grube greške</translation>
  </message>
  <message>
   <location filename="../operations/steps/change/zones.py" />
   <source>No zone of “{name}” lies on the DTM. Check the CRS of both.</source>
   <translation>Nijedna zona iz „{name}“ ne leži na DMT-u. Proverite CRS oba sloja.</translation>
  </message>
  <message>
   <location filename="../operations/steps/change/zones.py" />
   <source>Zones that have no volume, for lack of heights or of an area: {zones}.</source>
   <translation>Zone koje nemaju zapreminu, jer nemaju visine ili površinu: {zones}.</translation>
  </message>
  <message>
   <location filename="../operations/steps/change/zones.py" />
   <source>Zones that lie partly on nodata or off the DTM: {zones}. Their volumes are those of the part that has heights, whose share is in the field “covered”.</source>
   <translation>Zone koje delom leže na ćelijama bez podatka ili van DMT-a: {zones}. Njihove zapremine se odnose na deo koji ima visine, čiji je udeo u polju „covered“.</translation>
  </message>
  <message>
   <location filename="../operations/steps/change/zones.py" />
   <source>{names} and {count:,} more</source>
   <translation>{names} i još {count:,}</translation>
  </message>
  <message>
   <location filename="../operations/steps/contour_sheet.py" />
   <source>The ground is worked out on at most {most:,} nodes: here every {step:.3g} m, and interpolated between them. For finer detail, use a smaller EXTENT.</source>
   <translation>Broj čvorova u kojima se teren računa je najviše {most:,}: ovde su na svakih {step:.3g} m, a između njih se interpoluje. Za sitnije detalje upotrebite manji EXTENT.</translation>
  </message>
  <message>
   <location filename="../operations/steps/contour_sheet.py" />
   <source>Spot heights that lie off the grid, and are not used: {count:,}.</source>
   <translation>Kota koje leže van grida i ne koriste se: {count:,}.</translation>
  </message>
  <message>
   <location filename="../operations/steps/derivatives.py" />
   <source>No cell of “{name}” has a result: each needs heights in all eight cells round it.</source>
   <translation>Nijedna ćelija u „{name}“ nema rezultat: svakoj trebaju visine u svih osam okolnih ćelija.</translation>
  </message>
  <message>
   <location filename="../operations/steps/derivatives.py" />
   <source>The method “{method}” does not exist for these settings, so Monte Carlo simulation is used.</source>
   <translation>Metoda „{method}“ ne postoji za ova podešavanja, pa se koristi Monte Karlo simulacija.</translation>
  </message>
  <message>
   <location filename="../operations/steps/derivatives.py" />
   <source>Method: Monte Carlo, {runs} runs. Each cell's spread is precise to about ±{percent:.1f} %.</source>
   <translation>Metoda: Monte Karlo, realizacija: {runs}. Rasipanje svake ćelije je tačno na oko ±{percent:.1f} %.</translation>
  </message>
  <message>
   <location filename="../operations/steps/derivatives.py" />
   <source>Method: {method}.</source>
   <translation>Metoda: {method}.</translation>
  </message>
  <message>
   <location filename="../operations/steps/derivatives.py" />
   <source>Landforms have no exact form, so they come from Monte Carlo simulation with {runs} runs.</source>
   <translation>Za oblike reljefa nema egzaktnog rešenja, pa potiču iz Monte Karlo simulacije (realizacija: {runs}).</translation>
  </message>
  <message>
   <location filename="../operations/steps/fusion/fusing.py" />
   <source>“{dtm}” upgraded with the reference “{reference}”</source>
   <translation>„{dtm}“ poboljšan referentnim DMT-om „{reference}“</translation>
  </message>
  <message>
   <location filename="../operations/steps/fusion/source.py" />
   <source>The reference “{reference}” has heights for {count} cells of “{dtm}”, and at least {least} are needed.</source>
   <translation>Broj ćelija DMT-a „{dtm}“ za koje referentni DMT „{reference}“ ima visine je {count}, a potrebno je najmanje {least}.</translation>
  </message>
  <message>
   <location filename="../operations/steps/fusion/source.py" />
   <source>Check the extent and the CRS of both.</source>
   <translation>Proverite obuhvat i CRS oba rastera.</translation>
  </message>
  <message>
   <location filename="../operations/steps/fusion/source.py" />
   <source>Only stable ground counts: check STABLE, UNSTABLE and STABLE_RASTER.</source>
   <translation>Računa se samo stabilan teren: proverite STABLE, UNSTABLE i STABLE_RASTER.</translation>
  </message>
  <message>
   <location filename="../operations/steps/grid_inputs.py" />
   <source>{parameter} lies outside the output grid. Check its CRS and the extent.</source>
   <translation>{parameter} leži izvan izlaznog grida. Proverite njegov CRS i obuhvat.</translation>
  </message>
  <message>
   <location filename="../operations/steps/grid_inputs.py" />
   <source>No point of “{name}” lies on the output grid. Check the extent.</source>
   <translation>Nijedna tačka iz „{name}“ ne leži na izlaznom gridu. Proverite obuhvat.</translation>
  </message>
  <message>
   <location filename="../operations/steps/grid_inputs.py" />
   <source>The grid has {columns} × {rows} cells of {size:.6g} CRS units.</source>
   <translation>Grid ima {columns} × {rows} ćelija veličine {size:.6g} u jedinicama CRS-a.</translation>
  </message>
  <message>
   <location filename="../operations/steps/grid_inputs.py" />
   <source>“{name}” has no CRS. It is taken to be in {crs}, like the other inputs.</source>
   <translation>„{name}“ nema CRS. Uzima se da je u {crs}, kao ostali ulazi.</translation>
  </message>
  <message>
   <location filename="../operations/steps/grid_inputs.py" />
   <source>The grid comes from the template raster, so {parameter} is not used.</source>
   <translation>Grid potiče iz rastera-šablona, pa se {parameter} ne koristi.</translation>
  </message>
  <message>
   <location filename="../operations/steps/network_plan.py" />
   <source>Points on ridges, valleys and peaks are no random sample: they overstate the DTM's error, and the reliabilities do not hold for them. Use them to improve the DTM, and another layout to check it.</source>
   <translation>Tačke na grebenima, u dolinama i na vrhovima nisu slučajan uzorak: preuveličavaju grešku DMT-a, a pouzdanosti za njih ne važe. Upotrebite ih za poboljšanje DMT-a, a za kontrolu uzmite drugi raspored.</translation>
  </message>
  <message>
   <location filename="../operations/steps/network_plan.py" />
   <source>The strata label the points and bound the area. Only the stratified layout fills each one.</source>
   <translation>Stratumi označavaju tačke i ograničavaju područje. Samo stratifikovani raspored popunjava svaki.</translation>
  </message>
  <message>
   <location filename="../operations/steps/network_plan.py" />
   <source>The points of a cluster share much of their error, so the mean and σ may be up to twice as uncertain as stated. Enter a CORRELATION_LENGTH, such as three cells, to allow for that.</source>
   <translation>Tačkama jednog klastera zajednički je veliki deo greške, pa sredina i σ mogu biti i do dvaput nesigurnije nego što je navedeno. Unesite CORRELATION_LENGTH, na primer tri ćelije, da bi se to uzelo u obzir.</translation>
  </message>
  <message>
   <location filename="../operations/steps/network_plan.py" />
   <source>whole area</source>
   <translation>celo područje</translation>
  </message>
  <message>
   <location filename="../operations/steps/network_plan.py" />
   <source>STRATA has {count:,} classes, and at most {most} can be used. Reclassify the raster, or name the polygons' class field (STRATA_FIELD).</source>
   <translation>Broj klasa u STRATA je {count:,}, a može ih biti najviše {most}. Reklasifikujte raster ili navedite polje klase poligona (STRATA_FIELD).</translation>
  </message>
  <message>
   <location filename="../operations/steps/noise_hint.py" />
   <source>Much of this DTM's finest relief was noise, and the survey was too sparse to see that scale. The possible terrains may be too rough: on such a DTM, visible areas came out too small, and their intervals held far less often than stated. Survey small clusters, or use a reference.</source>
   <translation>Veliki deo najsitnijeg reljefa ovog DMT-a bio je šum, a merenje je bilo suviše retko da bi se ta razmera videla. Mogući tereni mogu biti previše hrapavi: na takvom DMT-u vidljive površine su ispadale premale, a njihovi intervali su važili mnogo ređe nego što je navedeno. Izmerite male klastere ili upotrebite referentni DMT.</translation>
  </message>
  <message>
   <location filename="../operations/steps/noise_hint.py" />
   <source>The DTM seems to contain its error as noise, which makes slopes too steep and viewsheds too small. Run “Denoise a DTM” (denoisedtm) first, and use its result with its remaining error model.</source>
   <translation>Izgleda da DMT sadrži svoju grešku kao šum, što daje prestrme nagibe i premala polja dogledanja. Prvo pokrenite „Uklanjanje šuma iz DMT-a“ (denoisedtm) i upotrebite njegov rezultat sa modelom preostale greške.</translation>
  </message>
  <message>
   <location filename="../operations/steps/observers.py" />
   <source>The observer {name} is off the DTM. Check its position and CRS.</source>
   <translation>Posmatrač {name} je van DMT-a. Proverite njegov položaj i CRS.</translation>
  </message>
  <message>
   <location filename="../operations/steps/observers.py" />
   <source>No observer in “{name}” can be used.</source>
   <translation>Nijedan posmatrač iz „{name}“ nije upotrebljiv.</translation>
  </message>
  <message>
   <location filename="../operations/steps/observers.py" />
   <source>Observers skipped: {count:,} of {total:,}.</source>
   <translation>Preskočenih posmatrača: {count:,} od {total:,}.</translation>
  </message>
  <message>
   <location filename="../operations/steps/observers.py" />
   <source>The observer {name} stands on nodata. Move it, or fill the void.</source>
   <translation>Posmatrač {name} stoji na ćeliji bez podatka. Pomerite ga ili popunite prazninu.</translation>
  </message>
  <message>
   <location filename="../operations/steps/observers.py" />
   <source>The observer {name} has no height. Fill in its height field.</source>
   <translation>Posmatrač {name} nema visinu. Popunite njegovo polje visine.</translation>
  </message>
  <message>
   <location filename="../operations/steps/observers.py" />
   <source>The observer {name} is below the ground: its absolute height is {height:g}, and the DTM's is {ground:.2f}. Raise it, or untick ABSOLUTE_HEIGHT.</source>
   <translation>Posmatrač {name} je ispod terena: njegova apsolutna visina je {height:g}, a visina DMT-a {ground:.2f}. Podignite ga ili isključite ABSOLUTE_HEIGHT.</translation>
  </message>
  <message>
   <location filename="../operations/steps/observers.py" />
   <source>The observer {name} is below the ground: its height is {height:g}. Give a height of 0 or more.</source>
   <translation>Posmatrač {name} je ispod terena: visina mu je {height:g}. Zadajte visinu 0 ili veću.</translation>
  </message>
  <message>
   <location filename="../operations/steps/propagation.py" />
   <source>“{name}” is rotated, which many tools get wrong. If the result looks odd, warp it to a north-up grid first.</source>
   <translation>Raster „{name}“ je rotiran, što mnogi alati pogrešno obrađuju. Ako rezultat izgleda čudno, prvo ga transformišite u grid orijentisan ka severu.</translation>
  </message>
  <message>
   <location filename="../operations/steps/propagation.py" />
   <source>The result's grid changes from run to run, so its cells cannot be compared. Fix its extent and cell size in PARAMETERS.</source>
   <translation>Grid rezultata se menja od realizacije do realizacije, pa se ćelije ne mogu porediti. Zadajte mu stalan obuhvat i veličinu ćelije u PARAMETERS.</translation>
  </message>
  <message>
   <location filename="../operations/steps/propagation.py" />
   <source>“{name}” has {cells:,} cells, which need about {size} GB of memory; the limit is {limit:,} cells. Clip it to the area of interest, or use larger cells.</source>
   <translation>Broj ćelija u „{name}“ je {cells:,}, za šta treba oko {size} GB memorije; granica je {limit:,}. Isecite ga na područje od interesa ili uzmite veće ćelije.</translation>
  </message>
  <message>
   <location filename="../operations/steps/simulation.py" />
   <source>σ is 0 or has no value at every survey point, so the DTM cannot be made to fit them.</source>
   <translation>σ je 0 ili nema vrednost u svakoj merenoj tački, pa se DMT ne može uklopiti u njih.</translation>
  </message>
  <message>
   <location filename="../operations/steps/simulation.py" />
   <source>Survey points more than 5 σ from the DTM: {count:,}, the worst {worst:.3g} σ. The surfaces are forced through them. Check for blunders, and check the height field, the datum and σ.</source>
   <translation>Merenih tačaka dalje od 5 σ od DMT-a: {count:,}, najgora {worst:.3g} σ. Površi se prisilno provlače kroz njih. Proverite grube greške, polje visine, datum i σ.</translation>
  </message>
  <message>
   <location filename="../operations/steps/surface.py" />
   <source>Too few points have a value in every covariate: {count}. Leave out the covariates that do not cover the points.</source>
   <translation>Premalo tačaka ima vrednost u svakom prediktoru: {count}. Izostavite prediktore koji ne pokrivaju tačke.</translation>
  </message>
  <message>
   <location filename="../operations/steps/surface.py" />
   <source>Points skipped because a covariate has no value there: {count} of {total}.</source>
   <translation>Tačaka preskočenih jer tamo neki prediktor nema vrednost: {count} od {total}.</translation>
  </message>
  <message>
   <location filename="../operations/steps/surface.py" />
   <source>Cells left as nodata because a covariate has no value there: {count} of {total}.</source>
   <translation>Ćelija ostavljenih bez podatka jer tamo neki prediktor nema vrednost: {count} od {total}.</translation>
  </message>
  <message>
   <location filename="../operations/steps/surface.py" />
   <source>Every cell is nodata. Check the extent, the mask and the search radius.</source>
   <translation>Sve ćelije su bez podatka. Proverite obuhvat, masku i poluprečnik pretrage.</translation>
  </message>
  <message>
   <location filename="../operations/steps/survey_ground.py" />
   <source>slope {low}–{high}°</source>
   <translation>nagib {low}–{high}°</translation>
  </message>
  <message>
   <location filename="../operations/steps/upgrade.py" />
   <source>“{dtm}” upgraded with “{points}”: {method}</source>
   <translation>„{dtm}“ poboljšan pomoću „{points}“: {method}</translation>
  </message>
  <message>
   <location filename="../operations/steps/upgrade.py" />
   <source>also among the survey points</source>
   <translation>koje su i među merenim tačkama</translation>
  </message>
  <message>
   <location filename="../operations/steps/variogram_inputs.py" />
   <source>RANGE is taken as the exponent of the power model, as in gstat.</source>
   <translation>RANGE se uzima kao eksponent stepenog modela, kao u gstat-u.</translation>
  </message>
  <message>
   <location filename="../operations/steps/variogram_inputs.py" />
   <source>NUGGET and SILL are both 0, so nothing could vary. Raise one of them.</source>
   <translation>NUGGET i SILL su oba 0, pa se ništa ne bi menjalo. Povećajte jedan od njih.</translation>
  </message>
  <message>
   <location filename="../operations/steps/variogram_inputs.py" />
   <source>The variogram comes from the file, so these are not used: {names}.</source>
   <translation>Variogram potiče iz datoteke, pa se ne koriste: {names}.</translation>
  </message>
  <message>
   <location filename="../operations/steps/viewshed.py" />
   <source>The obstacles are converted from {unit} to {wanted}.</source>
   <translation>Visine prepreka se preračunavaju: {unit} → {wanted}.</translation>
  </message>
  <message>
   <location filename="../operations/steps/viewshed.py" />
   <source>“{name}” holds heights above sea level, but OBSTACLES takes heights above the ground. Subtract the DTM from it with the raster calculator.</source>
   <translation>„{name}“ sadrži nadmorske visine, a OBSTACLES prima visine iznad terena. Oduzmite od njega DMT u rasterskom kalkulatoru.</translation>
  </message>
  <message>
   <location filename="../operations/steps/viewshed.py" />
   <source>“{name}” has no values where the observers look, so no obstacle blocks the view.</source>
   <translation>„{name}“ nema vrednosti tamo kuda posmatrači gledaju, pa nijedna prepreka ne zaklanja pogled.</translation>
  </message>
  <message>
   <location filename="../operations/steps/viewshed.py" />
   <source>σ is 0, so one run is enough.</source>
   <translation>σ je 0, pa je dovoljna jedna realizacija.</translation>
  </message>
  <message>
   <location filename="../operations/steps/viewshed.py" />
   <source>The tolerance of {tolerance:g} was not reached. Raise RUNS to {runs:,}.</source>
   <translation>Tolerancija od {tolerance:g} nije dostignuta. Povećajte RUNS na {runs:,}.</translation>
  </message>
  <message>
   <location filename="../operations/steps/viewshed.py" />
   <source>The observers look over {cells:,} cells, which need about {size:,.1f} GB of memory; the limit is {limit:,} cells. Set a smaller RADIUS, take fewer observers at a time, or use larger cells.</source>
   <translation>Broj ćelija koje posmatrači obuhvataju je {cells:,}, za šta treba oko {size:,.1f} GB memorije; granica je {limit:,}. Podesite manji RADIUS, uzmite manje posmatrača odjednom ili veće ćelije.</translation>
  </message>
  <message>
   <location filename="../operations/steps/viewshed.py" />
   <source>The σ raster has no values where the observers look. Check its extent.</source>
   <translation>Raster σ nema vrednosti tamo gde posmatrači gledaju. Proverite njegov obuhvat.</translation>
  </message>
  <message>
   <location filename="../operations/steps/viewshed.py" />
   <source>RADIUS is {radius:g} m, less than one cell. It is in metres, whatever the CRS.</source>
   <translation>RADIUS je {radius:g} m, manje od jedne ćelije. Zadaje se u metrima, bez obzira na CRS.</translation>
  </message>
  <message>
   <location filename="../operations/steps/viewshed.py" />
   <source>Nodata cells in range: {count:,}. They do not block the view.</source>
   <translation>Ćelija bez podatka u dometu: {count:,}. One ne zaklanjaju pogled.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/flood_inputs.py" />
   <source>CONNECTED is off, so all ground below the water floods, whatever the sources and the levees.</source>
   <translation>CONNECTED je isključen, pa je poplavljen sav teren ispod vode, bez obzira na izvore i nasipe.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/flood_inputs.py" />
   <source>The water surface “{name}” has no values on the DTM. Check its extent and CRS.</source>
   <translation>Vodno ogledalo „{name}“ nema vrednosti na DMT-u. Proverite njegov obuhvat i CRS.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/flood_inputs.py" />
   <source>The water surface “{name}” has no value for {count:,} cells of the DTM. No water passes them, and the results are nodata there. Extend it well beyond the expected flood line.</source>
   <translation>Ćelija DMT-a za koje vodno ogledalo „{name}“ nema vrednost: {count:,}. Voda kroz njih ne prolazi i rezultati su tamo bez podatka. Proširite ga znatno preko očekivane granice poplave.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/flood_inputs.py" />
   <source>The water surface is measured from {own}, and the DTM from {wanted}. Nothing is converted between these vertical datums, so the flood may be far off.</source>
   <translation>Visinski datum vodnog ogledala je {own}, a DMT-a {wanted}. Između tih datuma se ništa ne preračunava, pa poplava može biti veoma pogrešna.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/flood_inputs.py" />
   <source>The water surface is converted from {unit} to {wanted}.</source>
   <translation>Visine vodnog ogledala se preračunavaju: {unit} → {wanted}.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/flood_inputs.py" />
   <source>“{field}” of “{name}” holds no numbers. Choose the field of crest heights, or none.</source>
   <translation>Polje „{field}“ u „{name}“ ne sadrži brojeve. Izaberite polje visina krune ili nijedno.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/flood_inputs.py" />
   <source>Levees with no number in “{field}”: {count:,}. They are never overtopped.</source>
   <translation>Nasipa bez broja u polju „{field}“: {count:,}. Voda ih nikada ne preliva.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/flood_inputs.py" />
   <source>The crests in “{field}” lie below the ground, and hold nothing back. They must be heights on the DTM's datum, not heights above the ground.</source>
   <translation>Krune u polju „{field}“ leže ispod terena i ništa ne zadržavaju. To moraju biti visine u datumu DMT-a, a ne visine iznad terena.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/flood_inputs.py" />
   <source>No feature of “{name}” lies on the DTM. Check its position and CRS.</source>
   <translation>Nijedan objekat sloja „{name}“ ne leži na DMT-u. Proverite njegov položaj i CRS.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/flood_inputs.py" />
   <source>Features of “{name}” that are skipped, being empty, off the DTM or on nodata: {count:,} of {total:,}.</source>
   <translation>Objekata u „{name}“ koji su preskočeni jer su prazni, van DMT-a ili na ćelijama bez podatka: {count:,} od {total:,}.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/flood_inputs.py" />
   <source>No source is given, so the water comes from the DTM's edge and from the sea.</source>
   <translation>Izvor nije zadat, pa voda dolazi sa ivice DMT-a i iz mora.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/flood_inputs.py" />
   <source>Nodata cells that are taken as water, and let it through: {count:,}.</source>
   <translation>Ćelija bez podatka koje se uzimaju kao voda i propuštaju je: {count:,}.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/flood_inputs.py" />
   <source>Nodata cells that do not let water through: {count:,}. If they are a river or a lake, put a source on them, or tick THROUGH_VOIDS.</source>
   <translation>Ćelija bez podatka koje ne propuštaju vodu: {count:,}. Ako su to reka ili jezero, postavite izvor na njih ili uključite THROUGH_VOIDS.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/flood_inputs.py" />
   <source>The source {name} is off the DTM. Check its position and CRS.</source>
   <translation>Izvor {name} je van DMT-a. Proverite njegov položaj i CRS.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/flood_inputs.py" />
   <source>Sources in {name} that lie above the water: {count:,}.</source>
   <translation>Izvora u {name} koji leže iznad vode: {count:,}.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/flood_inputs.py" />
   <source>The source {name} lies on a levee. Move it to the water's side.</source>
   <translation>Izvor {name} leži na nasipu. Pomerite ga na stranu vode.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/flood_inputs.py" />
   <source>The water surface has no value at the source {name}. Move the source.</source>
   <translation>Vodno ogledalo nema vrednost na mestu izvora {name}. Pomerite izvor.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/flood_inputs.py" />
   <source>The source {name} is not below the water: the ground there is at {ground:.2f} {unit}, and the water at {water:.2f} {unit}. Move the source or raise the water, whose level is a height, not a depth.</source>
   <translation>Izvor {name} nije ispod vode: teren je tamo na {ground:.2f} {unit}, a voda na {water:.2f} {unit}. Pomerite izvor ili podignite vodu, čiji je nivo visina, a ne dubina.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/site.py" />
   <source>“{name}” has {cells:,} cells, which need about {size:,.1f} GB of memory; the limit is {limit:,} cells, as water cannot be followed tile by tile. Clip the DTM to the valley or the catchment, or resample it to larger cells.</source>
   <translation>Broj ćelija u „{name}“ je {cells:,}, za šta treba oko {size:,.1f} GB memorije; granica je {limit:,}, jer se voda ne može pratiti deo po deo. Isecite DMT na dolinu ili sliv, ili ga preuzorkujte na veće ćelije.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/site.py" />
   <source>The whole DTM lies at or below SEA_LEVEL. Lower that, or leave it empty.</source>
   <translation>Ceo DMT leži na visini SEA_LEVEL ili ispod nje. Smanjite tu vrednost ili je ostavite praznom.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/site.py" />
   <source>Level cells at height 0 that reach the edge: {count:,}. They are taken to be the sea, which has no error. If they are land, set SEA_LEVEL below all ground.</source>
   <translation>Ravnih ćelija na visini 0 koje dopiru do ivice: {count:,}. Uzimaju se kao more, koje nema grešku. Ako su kopno, podesite SEA_LEVEL ispod celog terena.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/site.py" />
   <source>Cells of the sea: {count:,}.</source>
   <translation>Ćelija mora: {count:,}.</translation>
  </message>
  <message>
   <location filename="../operations/trend_analysis.py" />
   <source>Trend of {field}, degree {degree}</source>
   <translation>Trend polja {field}, stepen {degree}</translation>
  </message>
  <message>
   <location filename="../operations/trend_analysis.py" />
   <source>Residuals from the trend</source>
   <translation>Reziduali od trenda</translation>
  </message>
  <message>
   <location filename="../operations/volume_uncertainty.py" />
   <source>The bias and the systematic part of the error model are taken out of the heights first.</source>
   <translation>Iz visina se prvo uklanjaju sistematska greška i sistematski deo modela greške.</translation>
  </message>
  <message>
   <location filename="../operations/volume_uncertainty.py" />
   <source>With no zones, level or design, the base is a surface through the edge of the DTM.</source>
   <translation>Bez zona, nivoa i projektovane površi, osnova je površ kroz ivicu DMT-a.</translation>
  </message>
  <message>
   <location filename="../operations/volume_uncertainty.py" />
   <source>Volumes (m³)</source>
   <translation>Zapremine (m³)</translation>
  </message>
  <message>
   <location filename="../operations/volume_uncertainty.py" />
   <source>The DTM and DESIGN have no cells in common in the zones. Check their extents and CRSs.</source>
   <translation>DMT i DESIGN nemaju zajedničkih ćelija u zonama. Proverite njihove obuhvate i CRS-ove.</translation>
  </message>
  <message>
   <location filename="../operations/volume_uncertainty.py" />
   <source>The zones lie wholly on nodata of the DTM.</source>
   <translation>Zone u celosti leže na ćelijama DMT-a bez podatka.</translation>
  </message>
  <message>
   <location filename="../operations/volume_uncertainty.py" />
   <source>No zone has heights inside it and along half its outline, from which the base is made. Draw the outlines on the DTM, or give LEVEL or DESIGN.</source>
   <translation>Nijedna zona nema visine u svojoj unutrašnjosti i duž polovine granice, iz koje se pravi osnova. Iscrtajte granice na DMT-u, ili zadajte LEVEL ili DESIGN.</translation>
  </message>
  <message>
   <location filename="../operations/volume_uncertainty.py" />
   <source>Zones whose outline crosses nodata, where the base is bridged: {zones}.</source>
   <translation>Zone čija granica prelazi preko ćelija bez podatka, gde se osnova premošćuje: {zones}.</translation>
  </message>
  <message>
   <location filename="../operations/volume_uncertainty.py" />
   <source>Some zones overlap. Each has its own base, so the total counts that ground for each.</source>
   <translation>Neke zone se preklapaju. Svaka ima svoju osnovu, pa se u zbiru taj teren računa za svaku.</translation>
  </message>
 </context>
</TS>
