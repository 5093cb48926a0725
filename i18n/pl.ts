<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pl" sourcelanguage="en">
 <!-- Machine-made translation. No native speaker has checked it. -->
 <context>
  <name>DtmUncertainty</name>
  <message>
   <location filename="../provider/examples.py" />
   <source>Example: survey → assessment → slope risk</source>
   <translation>Przykład: pomiar → ocena dokładności → ryzyko nachylenia</translation>
  </message>
  <message>
   <location filename="../provider/examples.py" />
   <source>Measures a DTM's error at check points, and maps the probability of a slope above a limit.</source>
   <translation>Mierzy błąd NMT w punktach kontrolnych i kartuje prawdopodobieństwo nachylenia powyżej granicy.</translation>
  </message>
  <message>
   <location filename="../provider/examples.py" />
   <source>Example: survey → upgrade → viewshed</source>
   <translation>Przykład: pomiar → poprawa → widoczność</translation>
  </message>
  <message>
   <location filename="../provider/examples.py" />
   <source>Corrects a DTM with survey points, and maps the probability of being seen on the result.</source>
   <translation>Poprawia NMT punktami z pomiaru i na wyniku kartuje prawdopodobieństwo widoczności.</translation>
  </message>
  <message>
   <location filename="../provider/examples.py" />
   <source>Example: points → kriged DTM → slope uncertainty</source>
   <translation>Przykład: punkty → NMT z krigingu → niepewność nachylenia</translation>
  </message>
  <message>
   <location filename="../provider/examples.py" />
   <source>Makes a DTM from points by kriging, and carries the kriging error into its slope.</source>
   <translation>Tworzy NMT z punktów metodą krigingu i przenosi błąd krigingu na jego nachylenie.</translation>
  </message>
  <message>
   <location filename="../provider/examples.py" />
   <source>Example: contours → DTM → slope uncertainty</source>
   <translation>Przykład: poziomice → NMT → niepewność nachylenia</translation>
  </message>
  <message>
   <location filename="../provider/examples.py" />
   <source>Makes a DTM from contour lines, and carries its error into its slope.</source>
   <translation>Tworzy NMT z poziomic i przenosi jego błąd na nachylenie.</translation>
  </message>
  <message>
   <location filename="../provider/examples.py" />
   <source>Error model file</source>
   <translation>Plik modelu błędu</translation>
  </message>
  <message>
   <location filename="../provider/examples.py" />
   <source>The error of the noisy DTM.</source>
   <translation>Błąd zaszumionego NMT.</translation>
  </message>
  <message>
   <location filename="../provider/examples.py" />
   <source>Example: denoise → viewshed</source>
   <translation>Przykład: odszumianie → widoczność</translation>
  </message>
  <message>
   <location filename="../provider/examples.py" />
   <source>Takes the noise out of a drone or radar DTM, and maps the probability of being seen on the result.</source>
   <translation>Usuwa szum z NMT z drona lub radaru i na wyniku kartuje prawdopodobieństwo widoczności.</translation>
  </message>
  <message>
   <location filename="../provider/examples.py" />
   <source>Example: two surveys → change</source>
   <translation>Przykład: dwa pomiary → zmiany</translation>
  </message>
  <message>
   <location filename="../provider/examples.py" />
   <source>Aligns an earlier DTM to a later one, and maps the change between them with its volumes.</source>
   <translation>Wpasowuje wcześniejszy NMT w późniejszy i kartuje zmiany między nimi wraz z ich objętościami.</translation>
  </message>
  <message>
   <location filename="../provider/examples.py" />
   <source>A limit, such as a legal one. It gives the probability that the ground is steeper.</source>
   <translation>Granica, na przykład prawna. Daje prawdopodobieństwo, że teren jest bardziej stromy.</translation>
  </message>
  <message>
   <location filename="../provider/examples.py" />
   <source>Slope threshold (°)</source>
   <translation>Próg nachylenia (°)</translation>
  </message>
  <message>
   <location filename="../provider/settings.py" />
   <source>Threads (0 = one for each core, up to 8)</source>
   <translation>Wątki (0 = po jednym na rdzeń, najwyżej 8)</translation>
  </message>
  <message>
   <location filename="../provider/settings.py" />
   <source>Address of a Dask scheduler (empty = work on this computer)</source>
   <translation>Adres planisty Dask (puste = praca na tym komputerze)</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Accuracy assessment</source>
   <translation>Ocena dokładności</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Measures the error of a DTM against check points or a better DTM, and writes a report for the client and an error model for the other algorithms.</source>
   <translation>Mierzy błąd NMT względem punktów kontrolnych lub lepszego NMT i zapisuje raport dla zamawiającego oraz model błędu dla innych algorytmów.</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Give survey points that were not used to make the DTM, or a reference raster. Both must share the DTM's vertical datum. Thirty points give a rough RMSE. A correlation length takes a few hundred, some in close pairs: “Control network design” plans them. Give a target RMSE for a pass or fail.</source>
   <translation>Podaj punkty z pomiaru, których nie użyto do budowy NMT, albo raster odniesienia. Muszą mieć ten sam układ wysokościowy co NMT. Trzydzieści punktów daje zgrubny RMSE. Długość korelacji wymaga kilkuset, w tym części w bliskich parach: planuje je „Projekt sieci kontrolnej”. Podaj docelowy RMSE, aby sprawdzić, czy NMT go spełnia.</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>A residual is the DTM minus the check height: red points mean that the DTM is too high, blue too low. Blunders are flagged, and stay in the statistics. An NMAD well below the standard deviation means that a few large errors dominate. If the report finds a horizontal shift, correct that first.</source>
   <translation>Odchyłka to NMT minus wysokość kontrolna: czerwone punkty oznaczają, że NMT jest za wysoko, niebieskie, że za nisko. Błędy grube są oznaczane i pozostają w statystykach. NMAD dużo mniejszy od odchylenia standardowego oznacza, że dominuje kilka dużych błędów. Jeśli raport wykaże przesunięcie poziome, popraw je najpierw.</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Reference DTM</source>
   <translation>NMT odniesienia</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>In place of points: a more accurate DTM, on any grid. Its cells serve as check points.</source>
   <translation>Zamiast punktów: dokładniejszy NMT na dowolnej siatce. Jego komórki służą za punkty kontrolne.</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Target RMSE (height units)</source>
   <translation>Docelowy RMSE (jednostki wysokości)</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>The accuracy that was ordered. It gives a pass or fail, and errors over three times as large are marked as beyond tolerance.</source>
   <translation>Zamówiona dokładność. Rozstrzyga o spełnieniu wymagań, a błędy ponad trzy razy większe są oznaczane jako poza tolerancją.</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Error σ of the check heights (height units)</source>
   <translation>Błąd σ wysokości kontrolnych (jednostki wysokości)</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>It is taken out of the error model, and added to the RMSE under the ASPRS standard.</source>
   <translation>Jest wyłączany z modelu błędu, a według standardu ASPRS doliczany do RMSE.</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Residuals</source>
   <translation>Odchyłki</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>The points with their residual, slope (°) and roughness. The field “blunder” is 1 for a blunder and, with a target, “beyond_tol” is 1 for a point beyond tolerance.</source>
   <translation>Punkty z odchyłką, nachyleniem (°) i szorstkością. Pole „blunder” ma wartość 1 dla błędu grubego, a gdy podano cel, pole „beyond_tol” ma wartość 1 dla punktu poza tolerancją.</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Difference from the reference DTM</source>
   <translation>Różnica względem NMT odniesienia</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>The DTM minus the reference, in every cell. Positive where the DTM is too high.</source>
   <translation>NMT minus NMT odniesienia, w każdej komórce. Dodatnia tam, gdzie NMT jest za wysoko.</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>The fitted error, for the algorithms that propagate it.</source>
   <translation>Dopasowany błąd, dla algorytmów, które go przenoszą.</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Quality metadata (ISO 19139)</source>
   <translation>Metadane jakości (ISO 19139)</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>The accuracy, with its measures and method, as a record for a metadata catalogue.</source>
   <translation>Dokładność wraz z jej miarami i metodą, jako rekord do katalogu metadanych.</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>XML files</source>
   <translation>Pliki XML</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Points used</source>
   <translation>Użyte punkty</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Mean (bias)</source>
   <translation>Średnia (błąd systematyczny)</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Standard deviation</source>
   <translation>Odchylenie standardowe</translation>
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
   <translation>Kwantyl 95 % błędów bezwzględnych</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Correlation length (m); 0 if none is found</source>
   <translation>Długość korelacji (m); 0, gdy jej nie wykryto</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Shift of the DTM to the east (m)</source>
   <translation>Przesunięcie NMT na wschód (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Shift of the DTM to the north (m)</source>
   <translation>Przesunięcie NMT na północ (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Bartlett's χ² of the groups, or else the classes</source>
   <translation>χ² Bartletta dla grup, a bez nich dla klas</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>F of the groups, or else the classes</source>
   <translation>F dla grup, a bez nich dla klas</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Lower bound of the mean</source>
   <translation>Dolna granica średniej</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Upper bound of the mean</source>
   <translation>Górna granica średniej</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Number of blunders</source>
   <translation>Liczba błędów grubych</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Number of points beyond tolerance</source>
   <translation>Liczba punktów poza tolerancją</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Mean absolute error</source>
   <translation>Średni błąd bezwzględny</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>90 % quantile of the absolute errors (LE90)</source>
   <translation>Kwantyl 90 % błędów bezwzględnych (LE90)</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Group field</source>
   <translation>Pole grupy</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Compares groups of points, such as map sheets, survey crews or kinds of ground.</source>
   <translation>Porównuje grupy punktów, na przykład arkusze mapy, zespoły pomiarowe lub rodzaje terenu.</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Land cover</source>
   <translation>Pokrycie terenu</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>A raster of class codes. The errors are given for each.</source>
   <translation>Raster z kodami klas. Błędy są podawane dla każdej z nich.</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Vegetated groups or classes</source>
   <translation>Grupy lub klasy z roślinnością</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Their values, separated by commas. Under the ASPRS standard they are reported but cannot fail.</source>
   <translation>Ich wartości, rozdzielone przecinkami. Według standardu ASPRS są raportowane, ale nie wpływają na wynik.</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Most cells of the reference to use</source>
   <translation>Najwięcej użytych komórek NMT odniesienia</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Of a larger reference, a random sample of this size is taken.</source>
   <translation>Z większego NMT odniesienia pobierana jest próba losowa tej wielkości.</translation>
  </message>
  <message>
   <location filename="../algorithms/align_dtm.py" />
   <source>Align a DTM</source>
   <translation>Wpasowanie NMT</translation>
  </message>
  <message>
   <location filename="../algorithms/align_dtm.py" />
   <source>Moves a DTM onto a reference or survey points, taking out an offset, a shift, a tilt and a dome.</source>
   <translation>Wpasowuje NMT w powierzchnię odniesienia lub punkty z pomiaru, usuwając przesunięcie pionowe i poziome, przechył oraz wybrzuszenie.</translation>
  </message>
  <message>
   <location filename="../algorithms/align_dtm.py" />
   <source>Give a reference raster on any grid, or points. Ground that has changed is found and left out, as long as it is well under half; if it is more, draw the stable ground. A shift shows only where there is relief, and takes some dozens of points.</source>
   <translation>Podaj raster odniesienia na dowolnej siatce albo punkty. Teren, który się zmienił, jest wykrywany i pomijany, o ile jest go znacznie mniej niż połowa; jeśli jest go więcej, obrysuj teren stabilny. Przesunięcie poziome widać tylko tam, gdzie jest rzeźba, a jego wyznaczenie wymaga kilkudziesięciu punktów.</translation>
  </message>
  <message>
   <location filename="../algorithms/align_dtm.py" />
   <source>The result stays on the DTM's grid, and carries the error that is left. The shift and the height are where the DTM lay: the opposite is applied. A difference that looks like a hillshade means that a shift remains.</source>
   <translation>Wynik pozostaje na siatce NMT i zawiera opis pozostałego błędu. Przesunięcie i wysokość mówią, gdzie NMT leżał: stosowane są wartości przeciwne. Różnica przypominająca cieniowanie oznacza, że przesunięcie pozostało.</translation>
  </message>
  <message>
   <location filename="../algorithms/align_dtm.py" />
   <source>The surface to align to, on any grid and in any CRS.</source>
   <translation>Powierzchnia, w którą NMT ma być wpasowany, na dowolnej siatce i w dowolnym CRS.</translation>
  </message>
  <message>
   <location filename="../algorithms/align_dtm.py" />
   <source>Aligned DTM</source>
   <translation>Wpasowany NMT</translation>
  </message>
  <message>
   <location filename="../algorithms/align_dtm.py" />
   <source>On the DTM's grid. It carries its error model.</source>
   <translation>Na siatce NMT. Zawiera swój model błędu.</translation>
  </message>
  <message>
   <location filename="../algorithms/align_dtm.py" />
   <source>The aligned DTM minus the reference, in every cell.</source>
   <translation>Wpasowany NMT minus NMT odniesienia, w każdej komórce.</translation>
  </message>
  <message>
   <location filename="../algorithms/align_dtm.py" />
   <source>The error that is left after aligning.</source>
   <translation>Błąd pozostały po wpasowaniu.</translation>
  </message>
  <message>
   <location filename="../algorithms/align_dtm.py" />
   <source>Mean height of the DTM above the reference (height units)</source>
   <translation>Średnia wysokość NMT nad powierzchnią odniesienia (jednostki wysokości)</translation>
  </message>
  <message>
   <location filename="../algorithms/align_dtm.py" />
   <source>Sd of the difference on stable ground, before</source>
   <translation>Sd różnicy na terenie stabilnym, przed</translation>
  </message>
  <message>
   <location filename="../algorithms/align_dtm.py" />
   <source>Sd of the difference on stable ground, after</source>
   <translation>Sd różnicy na terenie stabilnym, po</translation>
  </message>
  <message>
   <location filename="../algorithms/aspect_uncertainty.py" />
   <source>Aspect uncertainty</source>
   <translation>Niepewność ekspozycji</translation>
  </message>
  <message>
   <location filename="../algorithms/aspect_uncertainty.py" />
   <source>Maps how uncertain the aspect of a DTM is, and how likely each cell is to face a given sector.</source>
   <translation>Kartuje niepewność ekspozycji NMT i prawdopodobieństwo, że komórka jest zwrócona ku danemu sektorowi.</translation>
  </message>
  <message>
   <location filename="../algorithms/aspect_uncertainty.py" />
   <source>The main result is the angular deviation: how far the true downhill direction typically lies from the DTM's. It is small on steep ground, and reaches 103.9° where every direction is equally likely. A sector runs clockwise, so 315 to 45 means facing north.</source>
   <translation>Głównym wynikiem jest odchylenie kątowe: o ile prawdziwy kierunek spadku zwykle różni się od kierunku w NMT. Jest małe na stromym terenie, a sięga 103.9° tam, gdzie każdy kierunek jest równie prawdopodobny. Sektor biegnie zgodnie z ruchem wskazówek zegara, więc od 315 do 45 oznacza północ.</translation>
  </message>
  <message>
   <location filename="../algorithms/aspect_uncertainty.py" />
   <source>An azimuth, clockwise from north. Give both ends to get the probability of facing the sector.</source>
   <translation>Azymut, od północy zgodnie z ruchem wskazówek zegara. Podaj oba końce, aby uzyskać prawdopodobieństwo ekspozycji w sektorze.</translation>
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
   <translation>Odchylenie kątowe ekspozycji</translation>
  </message>
  <message>
   <location filename="../algorithms/aspect_uncertainty.py" />
   <source>The root mean square angle between the true aspect and the DTM's, in degrees.</source>
   <translation>Średni kwadratowy kąt między prawdziwą ekspozycją a ekspozycją NMT, w stopniach.</translation>
  </message>
  <message>
   <location filename="../algorithms/aspect_uncertainty.py" />
   <source>Aspect</source>
   <translation>Ekspozycja</translation>
  </message>
  <message>
   <location filename="../algorithms/aspect_uncertainty.py" />
   <source>The downhill azimuth of the DTM; nodata where level.</source>
   <translation>Azymut spadku NMT; brak danych tam, gdzie jest płasko.</translation>
  </message>
  <message>
   <location filename="../algorithms/aspect_uncertainty.py" />
   <source>Probability of facing the sector</source>
   <translation>Prawdopodobieństwo ekspozycji w sektorze</translation>
  </message>
  <message>
   <location filename="../algorithms/aspect_uncertainty.py" />
   <source>The probability that the true aspect lies in the sector.</source>
   <translation>Prawdopodobieństwo, że prawdziwa ekspozycja leży w sektorze.</translation>
  </message>
  <message>
   <location filename="../algorithms/aspect_uncertainty.py" />
   <source>Mean angular deviation (°)</source>
   <translation>Średnie odchylenie kątowe (°)</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>Change detection</source>
   <translation>Wykrywanie zmian</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>Shows where the ground rose or fell between two surveys, and by what volume, with intervals.</source>
   <translation>Pokazuje, gdzie teren podniósł się lub obniżył między dwoma pomiarami i o jaką objętość, wraz z przedziałami.</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>Give the later and the earlier DTM, and zones round what may have changed. The earlier one is aligned to the later, and the error of their difference is measured on the stable ground outside the zones. Without zones, only change that stands out clearly is told from the alignment.</source>
   <translation>Podaj późniejszy i wcześniejszy NMT oraz strefy wokół tego, co mogło się zmienić. Wcześniejszy jest wpasowywany w późniejszy, a błąd ich różnicy jest mierzony na terenie stabilnym poza strefami. Bez stref tylko wyraźne zmiany da się odróżnić od niedopasowania.</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>Blue ground rose and red ground fell. The net volume counts every cell. Gain and loss count only significant cells, and even on unchanged ground one cell in ten is significant with 90 % confidence.</source>
   <translation>Teren niebieski podniósł się, a czerwony obniżył. Objętość netto obejmuje każdą komórkę. Przyrost i ubytek obejmują tylko komórki z istotną zmianą, a przy poziomie ufności 90 % nawet na niezmienionym terenie istotna jest jedna komórka na dziesięć.</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>Later DTM</source>
   <translation>Późniejszy NMT</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>The newer survey. The results lie on its grid.</source>
   <translation>Nowszy pomiar. Wyniki leżą na jego siatce.</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>Earlier DTM</source>
   <translation>Wcześniejszy NMT</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>The older survey, on any grid and in any CRS.</source>
   <translation>Starszy pomiar, na dowolnej siatce i w dowolnym CRS.</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>Polygons to give volumes for. They never count as stable ground. If empty, the whole DTM.</source>
   <translation>Poligony, dla których podawane są objętości. Nigdy nie liczą się jako teren stabilny. Gdy puste: cały NMT.</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>Align the earlier DTM first</source>
   <translation>Najpierw wpasuj wcześniejszy NMT</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>Takes out an offset, a shift and a tilt between the surveys.</source>
   <translation>Usuwa przesunięcie pionowe i poziome oraz przechył między pomiarami.</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>Change of height</source>
   <translation>Zmiana wysokości</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>The later DTM minus the aligned earlier one.</source>
   <translation>Późniejszy NMT minus wpasowany wcześniejszy.</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>Sd of the change</source>
   <translation>Sd zmiany</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>It follows slope and roughness, and includes the alignment's doubt.</source>
   <translation>Zależy od nachylenia i szorstkości oraz obejmuje niepewność wpasowania.</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>Probability that the ground rose</source>
   <translation>Prawdopodobieństwo podniesienia się terenu</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>Near 0 it fell; near 0.5 nothing can be said.</source>
   <translation>Blisko 0 teren się obniżył; blisko 0.5 nic nie można stwierdzić.</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>Significant change</source>
   <translation>Istotna zmiana</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>The change where its interval leaves out zero, and 0 elsewhere.</source>
   <translation>Zmiana tam, gdzie jej przedział nie zawiera zera, a gdzie indziej 0.</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>Volumes by zone</source>
   <translation>Objętości według stref</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>The zones with “net”, “net_sd”, “net_lower”, “net_upper”, “gain” and “loss”, in m³.</source>
   <translation>Strefy z polami „net”, „net_sd”, „net_lower”, „net_upper”, „gain” i „loss”, w m³.</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>Significant gain (m³)</source>
   <translation>Istotny przyrost (m³)</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>Significant loss (m³)</source>
   <translation>Istotny ubytek (m³)</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>Gained volume</source>
   <translation>Przyrost objętości</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>Lost volume</source>
   <translation>Ubytek objętości</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>Error σ of the difference (height units)</source>
   <translation>Błąd σ różnicy (jednostki wysokości)</translation>
  </message>
  <message>
   <location filename="../algorithms/change_detection.py" />
   <source>For two independent surveys, √(σ₁² + σ₂²). Leave it empty to measure the error on stable ground.</source>
   <translation>Dla dwóch niezależnych pomiarów √(σ₁² + σ₂²). Zostaw puste, aby zmierzyć błąd na terenie stabilnym.</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Upgrade a DTM by cokriging</source>
   <translation>Poprawa NMT metodą kokrigingu</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Corrects a DTM with accurate survey points or with a patch of lidar, and maps the error that remains.</source>
   <translation>Poprawia NMT dokładnymi punktami z pomiaru lub fragmentem danych lidarowych i kartuje pozostały błąd.</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Give the DTM and 30 or more points spread over it. Three methods are tried on points that are held out, and the best is applied; if none beats the untouched DTM, that is what you get back. Rasters of canopy height or land cover help where the error follows them.</source>
   <translation>Podaj NMT i co najmniej 30 rozłożonych na nim punktów. Trzy metody są sprawdzane na punktach odłożonych i stosowana jest najlepsza; jeśli żadna nie jest lepsza od niezmienionego NMT, otrzymasz właśnie jego. Rastry wysokości koron drzew lub pokrycia terenu pomagają tam, gdzie błąd od nich zależy.</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>A better DTM on any part of the area can stand in for the points, or join them. The result has its heights where it has any, without a step at its edge, and it teaches the correction of the rest.</source>
   <translation>Lepszy NMT dowolnej części obszaru może zastąpić punkty albo je uzupełnić. Wynik przejmuje jego wysokości w całym jego zasięgu, bez uskoku na krawędzi; służy on też do wyznaczenia poprawki dla reszty.</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>The true ground lies within 1.645 sd of the result in about 9 cells of 10. The upgraded DTM carries that error, so slopes and viewsheds need only the DTM.</source>
   <translation>Prawdziwy teren leży w granicach 1.645 sd od wyniku w około 9 komórkach na 10. Poprawiony NMT zawiera opis tego błędu, więc do nachyleń i widoczności wystarczy sam NMT.</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>In place of points, or beside them: a more accurate DTM of any part of the area, on any grid.</source>
   <translation>Zamiast punktów lub obok nich: dokładniejszy NMT dowolnej części obszaru, na dowolnej siatce.</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Error σ of the points (height units)</source>
   <translation>Błąd σ punktów (jednostki wysokości)</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>The survey's own standard deviation. It is smoothed away, and left out of the sd map.</source>
   <translation>Odchylenie standardowe samego pomiaru. Jest wygładzane i nie wchodzi do mapy sd.</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Method</source>
   <translation>Metoda</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>The terrain drift also corrects a horizontal shift, and errors that follow slope and relief.</source>
   <translation>Dryft terenu poprawia także przesunięcie poziome oraz błędy zależne od nachylenia i rzeźby.</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Best by cross-validation</source>
   <translation>Najlepsza według kroswalidacji</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Ordinary cokriging</source>
   <translation>Kokriging zwyczajny</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Kriged residuals</source>
   <translation>Kriging odchyłek</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Kriged residuals with terrain drift</source>
   <translation>Kriging odchyłek z dryftem terenu</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Rasters that may explain the error, such as canopy height. One that does not is left out.</source>
   <translation>Rastry, które mogą wyjaśniać błąd, na przykład wysokość koron drzew. Ten, który go nie wyjaśnia, jest pomijany.</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Error σ of the reference (height units)</source>
   <translation>Błąd σ NMT odniesienia (jednostki wysokości)</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>The sd of the result wherever it has the reference's heights.</source>
   <translation>Sd wyniku wszędzie tam, gdzie ma on wysokości NMT odniesienia.</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Check points</source>
   <translation>Punkty kontrolne</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Other surveyed heights, used only to measure the RMSE before and after.</source>
   <translation>Inne pomierzone wysokości, używane tylko do wyznaczenia RMSE przed poprawą i po niej.</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Height field of the check points</source>
   <translation>Pole wysokości punktów kontrolnych</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>If empty: as for the survey points.</source>
   <translation>Gdy puste: jak dla punktów z pomiaru.</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Blunder limit (standard deviations)</source>
   <translation>Granica błędów grubych (odchylenia standardowe)</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>A point that the others miss by more than this is left out and listed. 0 keeps every point.</source>
   <translation>Punkt, od którego ocena z pozostałych odbiega bardziej, jest pomijany i wykazywany. 0 zachowuje wszystkie punkty.</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Upgraded DTM</source>
   <translation>Poprawiony NMT</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>The corrected heights, on the DTM's grid.</source>
   <translation>Poprawione wysokości na siatce NMT.</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Sd of the upgraded DTM</source>
   <translation>Sd poprawionego NMT</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>The standard deviation of the error that remains.</source>
   <translation>Odchylenie standardowe pozostałego błędu.</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Correction</source>
   <translation>Poprawka</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>The upgraded DTM minus the original.</source>
   <translation>Poprawiony NMT minus pierwotny.</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Cross-validation residuals</source>
   <translation>Odchyłki z kroswalidacji</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>The error at each point before the upgrade and, held out, after it; and the blunders.</source>
   <translation>Błąd w każdym punkcie przed poprawą oraz, po jego odłożeniu, po niej; a także błędy grube.</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>The error of the upgraded DTM.</source>
   <translation>Błąd poprawionego NMT.</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>RMSE before, at held-out points</source>
   <translation>RMSE przed, w punktach odłożonych</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>RMSE after, at the same points</source>
   <translation>RMSE po, w tych samych punktach</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>RMSE after: lower end of its 90 % interval</source>
   <translation>RMSE po: dolna granica przedziału 90 %</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>RMSE after: upper end of its 90 % interval</source>
   <translation>RMSE po: górna granica przedziału 90 %</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Method applied (0: none; 4: a reference)</source>
   <translation>Zastosowana metoda (0: żadna; 4: NMT odniesienia)</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>Compare interpolators</source>
   <translation>Porównanie interpolatorów</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>Ranks the gridding and kriging methods by how well they predict your own points.</source>
   <translation>Szereguje metody interpolacji i krigingu według tego, jak dobrze przewidują Twoje punkty.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>Each method is fitted without some of the points and then predicts them, all on the same splits and with default settings. Random folds show how well a method does among the points; spatial blocks show how it bridges gaps. Independent check points are the best test.</source>
   <translation>Każda metoda jest dopasowywana bez części punktów, a potem je przewiduje, wszystkie na tych samych podziałach i z ustawieniami domyślnymi. Podzbiory losowe pokazują, jak metoda radzi sobie między punktami, a bloki przestrzenne, jak wypełnia luki. Najlepszym testem są niezależne punkty kontrolne.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>The lowest RMSE wins. Where the leaders do not really differ, choose by the hillshades and times in the report. A method that cannot beat the plain mean has found no pattern.</source>
   <translation>Wygrywa najniższy RMSE. Gdy czołowe metody naprawdę się nie różnią, wybieraj według cieniowania i czasów w raporcie. Metoda, która nie jest lepsza od zwykłej średniej, nie znalazła żadnej prawidłowości.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>Methods</source>
   <translation>Metody</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>Empty: all that apply.</source>
   <translation>Puste: wszystkie, które mają zastosowanie.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>Cross-validation</source>
   <translation>Kroswalidacja</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>Which points are held out together. Leaving one out is slow beyond a few hundred points.</source>
   <translation>Które punkty są odkładane razem. Pomijanie po jednym jest wolne powyżej kilkuset punktów.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>Independent measurements of the same value. They replace the cross-validation.</source>
   <translation>Niezależne pomiary tej samej wielkości. Zastępują kroswalidację.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>Rasters that may help to predict the value. They bring in three more methods.</source>
   <translation>Rastry, które mogą pomóc przewidzieć wartość. Włączają trzy dodatkowe metody.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>Value field of the check points</source>
   <translation>Pole wartości punktów kontrolnych</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>If empty: the field of the same name as the value field, or else their height.</source>
   <translation>Gdy puste: pole o tej samej nazwie co pole wartości, a bez niego ich wysokość.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>Folds</source>
   <translation>Liczba podzbiorów</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>How many parts the points are split into. 0 leaves one out at a time.</source>
   <translation>Na ile części dzielone są punkty. 0 pomija po jednym.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>Ranking</source>
   <translation>Ranking</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>A row for each method, best first.</source>
   <translation>Wiersz dla każdej metody, od najlepszej.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>Best surface</source>
   <translation>Najlepsza powierzchnia</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>The winner's surface, from all the points.</source>
   <translation>Powierzchnia najlepszej metody, ze wszystkich punktów.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>RMSE of the best method</source>
   <translation>RMSE najlepszej metody</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>Contours to DTM</source>
   <translation>NMT z poziomic</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>Makes a DTM from contour lines and spot heights, with a map of its error.</source>
   <translation>Tworzy NMT z poziomic i punktów wysokościowych, wraz z mapą jego błędu.</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>The surface passes through the lines, stays between the heights of the two lines round each place, and has no terraces: summits rise, and pits and valley floors sink. Lines may have gaps, and lines beyond the extent still shape its edge.</source>
   <translation>Powierzchnia przechodzi przez linie, w każdym miejscu mieści się między wysokościami dwóch otaczających je linii i nie ma tarasów: szczyty się wznoszą, a zagłębienia i dna dolin opadają. Linie mogą mieć przerwy, a linie spoza zasięgu nadal kształtują jego krawędź.</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>The error is estimated by leaving out every other level, and the DTM carries it into “Slope uncertainty” and the like. It is the error between the lines; for a printed map, also give the error of the lines themselves.</source>
   <translation>Błąd jest szacowany przez pominięcie co drugiego poziomu, a NMT przekazuje go do algorytmu „Niepewność nachylenia” i podobnych. Jest to błąd między liniami; dla mapy drukowanej podaj także błąd samych linii.</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>A wrong label is the usual blunder. Lines whose height does not fit their neighbours' are listed as suspects, with the height that would.</source>
   <translation>Typowym błędem grubym jest zły opis wysokości. Linie, których wysokość nie pasuje do sąsiednich, są wykazywane jako podejrzane, wraz z wysokością, która by pasowała.</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>Expected RMSE between the lines (height units)</source>
   <translation>Oczekiwany RMSE między liniami (jednostki wysokości)</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>σ of the DTM, with the error of the lines (height units)</source>
   <translation>σ NMT, z błędem linii (jednostki wysokości)</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>Contour interval (height units)</source>
   <translation>Cięcie warstwicowe (jednostki wysokości)</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>Number of suspect lines</source>
   <translation>Liczba podejrzanych linii</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>If empty: their Z, or else the one field that is plainly the height.</source>
   <translation>Gdy puste: ich Z, a bez niego jedyne pole, które wyraźnie jest wysokością.</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>Contours</source>
   <translation>Poziomice</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>Lines of equal height, in any CRS.</source>
   <translation>Linie jednakowej wysokości, w dowolnym CRS.</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>Height field</source>
   <translation>Pole wysokości</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>Spot heights</source>
   <translation>Punkty wysokościowe</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>Summits, saddles and other measured points of the ground.</source>
   <translation>Szczyty, przełęcze i inne pomierzone punkty terenu.</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>Height field of the spot heights</source>
   <translation>Pole wysokości punktów wysokościowych</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>In the units of the contours' CRS. Empty: a round size, about a quarter of the distance between lines.</source>
   <translation>W jednostkach CRS poziomic. Puste: okrągła wielkość, około jednej czwartej odległości między liniami.</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>Empty: that of the mask, or else of the contours.</source>
   <translation>Puste: zasięg maski, a bez niej poziomic.</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>Error of the contours (height units)</source>
   <translation>Błąd poziomic (jednostki wysokości)</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>The standard deviation of the lines' own heights, which is added to the DTM's error. On a printed map it is about a third of the interval.</source>
   <translation>Odchylenie standardowe wysokości samych linii, doliczane do błędu NMT. Na mapie drukowanej wynosi około jednej trzeciej cięcia.</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>Give suspect lines the height that fits</source>
   <translation>Nadaj podejrzanym liniom pasującą wysokość</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>If unticked, the DTM follows every line as it is labelled.</source>
   <translation>Gdy niezaznaczone, NMT podąża za każdą linią zgodnie z jej opisem.</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>The largest step between neighbouring lines. If empty, it is found from the lines.</source>
   <translation>Największy skok między sąsiednimi liniami. Gdy puste, jest wyznaczane z linii.</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>DTM</source>
   <translation>NMT</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>The expected height at the centre of each cell.</source>
   <translation>Oczekiwana wysokość w środku każdej komórki.</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>Sd of the DTM</source>
   <translation>Sd NMT</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>The standard deviation of each cell's error.</source>
   <translation>Odchylenie standardowe błędu każdej komórki.</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>Suspect contours</source>
   <translation>Podejrzane poziomice</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>Lines that do not fit their neighbours, with their fields and the heights “labelled” and “suggested”.</source>
   <translation>Linie, które nie pasują do sąsiednich, z ich polami oraz wysokościami „labelled” (z opisu) i „suggested” (proponowana).</translation>
  </message>
  <message>
   <location filename="../algorithms/contours_to_dtm.py" />
   <source>The size and the correlation of the DTM's error.</source>
   <translation>Wielkość i korelacja błędu NMT.</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Control network design</source>
   <translation>Projekt sieci kontrolnej</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Plans a check survey: how many points to measure, how accurately, and where.</source>
   <translation>Planuje pomiar kontrolny: ile punktów pomierzyć, jak dokładnie i gdzie.</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Give the DTM, an area or both, and the error you expect. The number of points follows from how well you want to know the mean error and σ. With a fixed number, you learn what it achieves.</source>
   <translation>Podaj NMT, obszar lub oba oraz spodziewany błąd. Liczba punktów wynika z tego, jak dobrze chcesz znać średnią błędu i σ. Przy ustalonej liczbie dowiesz się, co ona daje.</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Real errors are correlated, so nearby points partly repeat each other. Enter a correlation length to allow for that. To measure that length, choose the layout with close pairs.</source>
   <translation>Rzeczywiste błędy są skorelowane, więc bliskie punkty częściowo się powtarzają. Wpisz długość korelacji, aby to uwzględnić. Aby ją zmierzyć, wybierz rozmieszczenie z bliskimi parami.</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>If slopes, views or water matter, choose the layout with small clusters: only points a few cells apart show how the error changes from cell to cell. They visit fewer places, so a DTM upgraded with them has a higher RMSE than with as many spread points: typically by a tenth, at worst by a third.</source>
   <translation>Jeśli liczą się nachylenia, widoczność lub woda, wybierz układ z małymi skupieniami: tylko punkty odległe o kilka komórek pokazują, jak błąd zmienia się z komórki na komórkę. Obejmują one mniej miejsc, więc poprawiony nimi NMT ma większy RMSE niż przy tej samej liczbie punktów rozproszonych: zwykle o jedną dziesiątą, najwyżej o jedną trzecią.</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Take the GPX or CSV file into the field, then give the measured points to “Accuracy assessment”.</source>
   <translation>Zabierz plik GPX lub CSV w teren, a pomierzone punkty podaj algorytmowi „Ocena dokładności”.</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Area of interest</source>
   <translation>Obszar</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Points go only inside these polygons. If empty: the whole DTM.</source>
   <translation>Punkty trafiają tylko do wnętrza tych poligonów. Gdy puste: cały NMT.</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Expected height error σ (height units)</source>
   <translation>Spodziewany błąd wysokości σ (jednostki wysokości)</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>The DTM's stated RMSE, or your best guess. It decides how accurate the survey must be.</source>
   <translation>Deklarowany RMSE modelu lub Twoje najlepsze oszacowanie. Decyduje o wymaganej dokładności pomiaru.</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Number of new points</source>
   <translation>Liczba nowych punktów</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>A fixed budget. If empty: as many as the wanted reliabilities need.</source>
   <translation>Ustalona liczba. Gdy puste: tyle, ile wymagają żądane wiarygodności.</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>How far the error stays alike: the a of exp(−h/a). 0 treats all points as independent.</source>
   <translation>Jak daleko błąd pozostaje podobny: a w exp(−h/a). 0 traktuje wszystkie punkty jako niezależne.</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Layout</source>
   <translation>Rozmieszczenie</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Spread points are best for heights, and small clusters for the error of slopes and views. Ridges, valleys and peaks are for improving a DTM, not for checking it.</source>
   <translation>Punkty rozłożone są najlepsze dla wysokości, a małe skupiska dla błędu nachyleń i widoczności. Grzbiety, doliny i szczyty służą do poprawy NMT, a nie do jego kontroli.</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Planned points</source>
   <translation>Zaplanowane punkty</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Numbered along a route, with coordinates and stratum.</source>
   <translation>Ponumerowane wzdłuż trasy, ze współrzędnymi i warstwą losowania.</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Waypoints (GPX)</source>
   <translation>Punkty trasy (GPX)</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>The points for a handheld receiver or a phone.</source>
   <translation>Punkty dla odbiornika ręcznego lub telefonu.</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Stakeout list (CSV)</source>
   <translation>Wykaz do tyczenia (CSV)</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Name, easting, northing, DTM height and code, for a field controller.</source>
   <translation>Nazwa, współrzędna wschodnia i północna, wysokość NMT i kod, dla kontrolera polowego.</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Existing points in the area</source>
   <translation>Istniejące punkty na obszarze</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Points needed for the mean</source>
   <translation>Punkty potrzebne dla średniej</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Points needed for σ</source>
   <translation>Punkty potrzebne dla σ</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Largest σ of the survey</source>
   <translation>Największe σ pomiaru</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Achieved reliability of the mean (%)</source>
   <translation>Uzyskana wiarygodność średniej (%)</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Achieved reliability of σ (%)</source>
   <translation>Uzyskana wiarygodność σ (%)</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Reliability of the mean (% of σ)</source>
   <translation>Wiarygodność średniej (% σ)</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Half the width of the confidence interval of the mean error. Halving it takes four times the points.</source>
   <translation>Połowa szerokości przedziału ufności średniej błędu. Zmniejszenie jej o połowę wymaga czterokrotnie więcej punktów.</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Reliability of σ (% of σ)</source>
   <translation>Wiarygodność σ (% σ)</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>The standard error of the measured σ.</source>
   <translation>Błąd standardowy zmierzonego σ.</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>σ of the survey (height units)</source>
   <translation>σ pomiaru (jednostki wysokości)</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>The accuracy of your survey method. If empty, it is taken to be good enough.</source>
   <translation>Dokładność Twojej metody pomiaru. Gdy puste, uznaje się ją za wystarczającą.</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Strata</source>
   <translation>Warstwy losowania</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Classes such as land cover, as a raster or polygons. If empty: classes of slope.</source>
   <translation>Klasy, na przykład pokrycia terenu, jako raster lub poligony. Gdy puste: klasy nachylenia.</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Stratum field</source>
   <translation>Pole warstwy losowania</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>For polygons: the field with the class. If empty, each is a stratum.</source>
   <translation>Dla poligonów: pole z klasą. Gdy puste, każdy poligon jest osobną warstwą losowania.</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Excluded areas</source>
   <translation>Obszary wyłączone</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>No point goes in these polygons: water, buildings, closed land.</source>
   <translation>Do tych poligonów nie trafia żaden punkt: wody, budynki, tereny zamknięte.</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Existing points</source>
   <translation>Istniejące punkty</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Points already measured. They count towards the number needed.</source>
   <translation>Punkty już pomierzone. Wliczają się do potrzebnej liczby.</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Smallest spacing (m)</source>
   <translation>Najmniejszy odstęp (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>No new point lies closer than this to any other point.</source>
   <translation>Żaden nowy punkt nie leży bliżej innego punktu.</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>Convert heights</source>
   <translation>Przeliczanie wysokości</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>Turns GNSS heights, which are above the ellipsoid, into levelled heights such as a DTM has.</source>
   <translation>Przelicza wysokości GNSS, liczone od elipsoidy, na wysokości niwelacyjne, takie jak w NMT.</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>Give a geoid grid, or the code of a vertical datum whose grid PROJ has, or benchmarks that have both heights. With a grid and benchmarks, the benchmarks correct the grid, which is the most accurate.</source>
   <translation>Podaj siatkę geoidy albo kod układu wysokościowego, którego siatkę ma PROJ, albo repery mające obie wysokości. Gdy podasz siatkę i repery, repery poprawiają siatkę, co daje największą dokładność.</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>Each benchmark is left out in turn, which measures the error and finds blunders. A point that no grid covers is skipped, never passed through unchanged. The output's CRS says that its heights are levelled, so they cannot be converted twice.</source>
   <translation>Każdy reper jest po kolei pomijany, co pozwala zmierzyć błąd i wykryć błędy grube. Punkt, którego nie obejmuje żadna siatka, jest pomijany i nigdy nie przechodzi bez zmian. CRS wyniku wskazuje, że jego wysokości są niwelacyjne, więc nie da się ich przeliczyć dwa razy.</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>The points with their fields, the levelled height as Z and in “ortho_hgt”, and the “offset”.</source>
   <translation>Punkty z ich polami, wysokością niwelacyjną jako Z i w polu „ortho_hgt” oraz różnicą w polu „offset”.</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>Converted points</source>
   <translation>Przeliczone punkty</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>Mean of the given less the converted heights (height units)</source>
   <translation>Średnia różnica wysokości podanych i przeliczonych (jednostki wysokości)</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>Sd of the benchmarks about the surface (height units)</source>
   <translation>Sd reperów względem powierzchni (jednostki wysokości)</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>RMSE at a benchmark that is left out (height units)</source>
   <translation>RMSE na pominiętym reperze (jednostki wysokości)</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>Degree of the surface</source>
   <translation>Stopień powierzchni</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>Points</source>
   <translation>Punkty</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>Heights above the ellipsoid: points in any CRS, a table or a receiver's file.</source>
   <translation>Wysokości nad elipsoidą: punkty w dowolnym CRS, tabela lub plik z odbiornika.</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>If empty: the Z of the points, or else the one field that is plainly the height.</source>
   <translation>Gdy puste: Z punktów, a bez niego jedyne pole, które wyraźnie jest wysokością.</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>Geoid grid</source>
   <translation>Siatka geoidy</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>The height of the geoid above the ellipsoid, in metres unless its band names another unit.</source>
   <translation>Odstęp geoidy od elipsoidy, w metrach, chyba że kanał podaje inną jednostkę.</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>Vertical datum</source>
   <translation>Układ wysokościowy</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>The code of a vertical CRS, such as EPSG:5773 for EGM96. It names the output's datum and unit. Without a geoid grid, PROJ's own is used.</source>
   <translation>Kod pionowego CRS, na przykład EPSG:5773 dla EGM96. Określa układ i jednostkę wyniku. Bez siatki geoidy używana jest siatka z PROJ.</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>Benchmarks</source>
   <translation>Repery</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>Marks round the site that have both a GNSS and a levelled height.</source>
   <translation>Znaki wokół obiektu, które mają zarówno wysokość GNSS, jak i niwelacyjną.</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>Benchmarks' field of ellipsoidal heights</source>
   <translation>Pole wysokości elipsoidalnych reperów</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>If empty: the field that is named so, such as “h_ell”, or else their Z.</source>
   <translation>Gdy puste: pole o takiej nazwie, na przykład „h_ell”, a bez niego ich Z.</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>Benchmarks' field of levelled heights</source>
   <translation>Pole wysokości niwelacyjnych reperów</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>If empty: the one other field that is plainly a height, or else their Z.</source>
   <translation>Gdy puste: jedyne inne pole, które wyraźnie jest wysokością, a bez niego ich Z.</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>0 is a constant, 1 a plane and 2 a curved surface. If empty, leaving one out chooses it.</source>
   <translation>0 to stała, 1 płaszczyzna, a 2 powierzchnia zakrzywiona. Gdy puste, jest wybierany przez pomijanie po jednym reperze.</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>Height unit</source>
   <translation>Jednostka wysokości</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>That of the given heights. Automatic takes the field's or the CRS's, else metres. The log says which.</source>
   <translation>Jednostka podanych wysokości. „Automatycznie” przyjmuje jednostkę pola lub CRS, a bez nich metry. Dziennik podaje, którą przyjęto.</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>Automatic</source>
   <translation>Automatycznie</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>Metres</source>
   <translation>Metry</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>Feet</source>
   <translation>Stopy</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>US survey feet</source>
   <translation>Stopy geodezyjne USA</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>CRS</source>
   <translation>CRS</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_heights.py" />
   <source>That of a table's coordinates, and of the output. If empty: the points' own.</source>
   <translation>CRS współrzędnych tabeli oraz wyniku. Gdy puste: własny CRS punktów.</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>Curvature uncertainty</source>
   <translation>Niepewność krzywizny</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>Maps how uncertain the curvature of a DTM is, where it is surely convex, and its likeliest landforms.</source>
   <translation>Kartuje niepewność krzywizny NMT, miejsca na pewno wypukłe i najbardziej prawdopodobne formy terenu.</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>Curvature is in 1/m and negative where convex; total curvature is in 1/m² and has no sign. The spread is the standard deviation, or for plan curvature, which has none, half the central 68.3 % interval. Where the spread exceeds the curvature, the DTM cannot tell convex from concave: larger cells help most.</source>
   <translation>Krzywizna jest w 1/m i jest ujemna na wypukłościach; krzywizna całkowita jest w 1/m² i nie ma znaku. Rozrzut to odchylenie standardowe, a dla krzywizny planarnej, która go nie ma, połowa środkowego przedziału 68.3 %. Gdzie rozrzut przekracza krzywiznę, NMT nie odróżnia wypukłości od wklęsłości: najbardziej pomagają większe komórki.</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>Curvature type</source>
   <translation>Rodzaj krzywizny</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>Profile is the bend down the slope, plan that of the contours, tangential that across the slope.</source>
   <translation>Profilowa to wygięcie wzdłuż spadku, planarna to wygięcie poziomic, a styczna wygięcie w poprzek stoku.</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>Limit of a straight landform (1/m)</source>
   <translation>Granica prostej formy terenu (1/m)</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>A smaller profile or plan curvature counts as straight. 0.001 is a radius of 1 km.</source>
   <translation>Mniejsza krzywizna profilowa lub planarna liczy się jako prosta. 0.001 to promień 1 km.</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>Spread of curvature</source>
   <translation>Rozrzut krzywizny</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>How uncertain the curvature is.</source>
   <translation>Jak niepewna jest krzywizna.</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>Curvature</source>
   <translation>Krzywizna</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>The curvature of the DTM as it is.</source>
   <translation>Krzywizna NMT w obecnej postaci.</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>Probability of being convex</source>
   <translation>Prawdopodobieństwo wypukłości</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>The probability of a negative curvature; for total curvature, of a negative Laplacian.</source>
   <translation>Prawdopodobieństwo ujemnej krzywizny; dla krzywizny całkowitej ujemnego laplasjanu.</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>Likeliest landform</source>
   <translation>Najbardziej prawdopodobna forma terenu</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>1–9: convex, straight and concave in profile, and within each the same in plan.</source>
   <translation>1–9: wypukła, prosta i wklęsła w profilu, a w każdej z nich tak samo w planie.</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>Probability of the likeliest landform</source>
   <translation>Prawdopodobieństwo najbardziej prawdopodobnej formy</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>The share of the simulated terrains that have that landform.</source>
   <translation>Udział symulowanych terenów, które mają tę formę.</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>Mean spread of curvature</source>
   <translation>Średni rozrzut krzywizny</translation>
  </message>
  <message>
   <location filename="../algorithms/denoise_dtm.py" />
   <source>Denoise a DTM</source>
   <translation>Odszumianie NMT</translation>
  </message>
  <message>
   <location filename="../algorithms/denoise_dtm.py" />
   <source>Takes the noise out of a drone or radar DTM, and describes the error that remains.</source>
   <translation>Usuwa szum z NMT z drona lub radaru i opisuje pozostały błąd.</translation>
  </message>
  <message>
   <location filename="../algorithms/denoise_dtm.py" />
   <source>Simulating error on a DTM that already contains it makes slopes too steep and viewsheds too small. This filter smooths plains and keeps ridges. A smooth DTM, whose error is missing detail, comes back nearly unchanged.</source>
   <translation>Symulowanie błędu na NMT, który już go zawiera, daje zbyt strome nachylenia i zbyt małe pola widoczności. Ten filtr wygładza równiny i zachowuje grzbiety. Gładki NMT, którego błędem jest brak szczegółów, pozostaje prawie bez zmian.</translation>
  </message>
  <message>
   <location filename="../algorithms/denoise_dtm.py" />
   <source>Survey points are optional: they help to tell noise from real roughness. The denoised DTM carries the error that remains, so the next algorithm needs only the DTM.</source>
   <translation>Punkty z pomiaru nie są wymagane: pomagają odróżnić szum od rzeczywistej szorstkości. Odszumiony NMT zawiera opis pozostałego błędu, więc następnemu algorytmowi wystarczy sam NMT.</translation>
  </message>
  <message>
   <location filename="../algorithms/denoise_dtm.py" />
   <source>Noise share (0–1)</source>
   <translation>Udział szumu (0–1)</translation>
  </message>
  <message>
   <location filename="../algorithms/denoise_dtm.py" />
   <source>The share of the error's variance that is noise in the DTM; the rest is missing detail. If empty, it is estimated.</source>
   <translation>Część wariancji błędu, która jest szumem w NMT; reszta to brak szczegółów. Gdy puste, jest szacowany.</translation>
  </message>
  <message>
   <location filename="../algorithms/denoise_dtm.py" />
   <source>Denoised DTM</source>
   <translation>Odszumiony NMT</translation>
  </message>
  <message>
   <location filename="../algorithms/denoise_dtm.py" />
   <source>The best estimate of the ground, without the noise and the bias.</source>
   <translation>Najlepsze oszacowanie terenu, bez szumu i błędu systematycznego.</translation>
  </message>
  <message>
   <location filename="../algorithms/denoise_dtm.py" />
   <source>Remaining sd</source>
   <translation>Pozostałe sd</translation>
  </message>
  <message>
   <location filename="../algorithms/denoise_dtm.py" />
   <source>The standard deviation of the denoised heights.</source>
   <translation>Odchylenie standardowe odszumionych wysokości.</translation>
  </message>
  <message>
   <location filename="../algorithms/denoise_dtm.py" />
   <source>Remaining error model</source>
   <translation>Model pozostałego błędu</translation>
  </message>
  <message>
   <location filename="../algorithms/denoise_dtm.py" />
   <source>The error model of the denoised DTM.</source>
   <translation>Model błędu odszumionego NMT.</translation>
  </message>
  <message>
   <location filename="../algorithms/denoise_dtm.py" />
   <source>Removed noise</source>
   <translation>Usunięty szum</translation>
  </message>
  <message>
   <location filename="../algorithms/denoise_dtm.py" />
   <source>What the filter took out of the DTM.</source>
   <translation>To, co filtr usunął z NMT.</translation>
  </message>
  <message>
   <location filename="../algorithms/denoise_dtm.py" />
   <source>Noise share used</source>
   <translation>Użyty udział szumu</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>Drainage probability</source>
   <translation>Probabilistyczna analiza spływu</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>Maps how likely streams, closed hollows and a catchment are, given the DTM's error.</source>
   <translation>Kartuje prawdopodobieństwo cieków, zagłębień bezodpływowych i zlewni z uwzględnieniem błędu NMT.</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>On each possible terrain, water runs to the steepest of eight neighbours, crosses flats, and leaves each hollow over its lowest pass, so the DTM needs no filling first. It leaves the DTM at the edge and at the sea. Bridges and culverts count only if the DTM shows them as gaps.</source>
   <translation>Na każdym możliwym terenie woda spływa do tego z ośmiu sąsiadów, ku któremu spadek jest największy, przepływa przez obszary płaskie i opuszcza każde zagłębienie przez jego najniższy próg, więc NMT nie trzeba wcześniej wypełniać. Opuszcza NMT na krawędzi i na brzegu morza. Mosty i przepusty liczą się tylko wtedy, gdy NMT pokazuje je jako przerwy.</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>A thin line near 1 is a stream that the DTM is sure of; a wide, pale band is one that could run anywhere in it. Click an outlet to get its catchment and that area's interval. If the catchment reaches the DTM's edge, its area is a lower bound, and the log says so.</source>
   <translation>Cienka linia o wartościach bliskich 1 to ciek, którego przebieg w NMT jest pewny; szeroki, blady pas to ciek, który może płynąć w dowolnym jego miejscu. Kliknij punkt ujścia, aby uzyskać jego zlewnię i przedział jej powierzchni. Jeśli zlewnia sięga krawędzi NMT, jej powierzchnia jest oszacowaniem dolnym, o czym informuje dziennik.</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>Mean catchment area (m²)</source>
   <translation>Średnia powierzchnia zlewni (m²)</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>Catchment area, lower end of the interval (m²)</source>
   <translation>Powierzchnia zlewni, dolna granica przedziału (m²)</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>Catchment area, upper end of the interval (m²)</source>
   <translation>Powierzchnia zlewni, górna granica przedziału (m²)</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>Catchment area without error (m²)</source>
   <translation>Powierzchnia zlewni bez błędu (m²)</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>Distance that the outlet was snapped, without error (m)</source>
   <translation>Odległość przyciągnięcia punktu ujścia, bez błędu (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>Share of the runs in which the DTM's edge cuts the catchment</source>
   <translation>Udział realizacji, w których krawędź NMT przecina zlewnię</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>Area at which a stream begins (m²)</source>
   <translation>Powierzchnia, od której zaczyna się ciek (m²)</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>No stream</source>
   <translation>Brak cieku</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>Stream</source>
   <translation>Ciek</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>A cell is a stream if at least this area drains through it. If empty, it suits the DTM's size.</source>
   <translation>Komórka jest ciekiem, jeśli spływa przez nią woda z co najmniej takiej powierzchni. Gdy puste, jest dobierana do wielkości NMT.</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>Outlet</source>
   <translation>Punkt ujścia</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>The place whose catchment is wanted: click it on the map.</source>
   <translation>Miejsce, którego zlewnia ma być wyznaczona: kliknij je na mapie.</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>Snapping distance (m)</source>
   <translation>Odległość przyciągania (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>In each run the outlet moves to the main stream within this distance. If empty: three cells.</source>
   <translation>W każdej realizacji punkt ujścia jest przenoszony na główny ciek w tej odległości. Gdy puste: trzy komórki.</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>Least depth of a hollow (height units)</source>
   <translation>Najmniejsza głębokość zagłębienia (jednostki wysokości)</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>A cell lies in a closed hollow if water would stand deeper than this on it.</source>
   <translation>Komórka leży w zagłębieniu bezodpływowym, jeśli stojąca na niej woda byłaby głębsza niż ta wartość.</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>Water passes through voids</source>
   <translation>Woda przepływa przez luki</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>Streams cross voids inside the DTM as if they were lakes. If unticked, they end there.</source>
   <translation>Cieki przepływają przez luki wewnątrz NMT jak przez jeziora. Gdy niezaznaczone, kończą się na nich.</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>Probability of a stream</source>
   <translation>Prawdopodobieństwo cieku</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>The probability that a stream runs through the cell.</source>
   <translation>Prawdopodobieństwo, że przez komórkę płynie ciek.</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>Probability of a closed hollow</source>
   <translation>Prawdopodobieństwo zagłębienia bezodpływowego</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>The probability that water would pond on the cell.</source>
   <translation>Prawdopodobieństwo, że na komórce stałaby woda.</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>Probability of draining to the outlet</source>
   <translation>Prawdopodobieństwo spływu do punktu ujścia</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>The probability that the cell lies in the outlet's catchment.</source>
   <translation>Prawdopodobieństwo, że komórka leży w zlewni punktu ujścia.</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>Streams without error</source>
   <translation>Cieki bez błędu</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>1 where the DTM as it is has a stream, else 0.</source>
   <translation>1 tam, gdzie NMT w obecnej postaci ma ciek, gdzie indziej 0.</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>Filled DTM</source>
   <translation>Wypełniony NMT</translation>
  </message>
  <message>
   <location filename="../algorithms/drainage_probability.py" />
   <source>The DTM as it is, with each hollow filled to its lowest pass.</source>
   <translation>NMT w obecnej postaci, z każdym zagłębieniem wypełnionym do najniższego progu.</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Flood probability</source>
   <translation>Probabilistyczna analiza zalewu</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Maps how likely each place is to flood at a given water level, given the DTM's error.</source>
   <translation>Kartuje prawdopodobieństwo zalania każdego miejsca przy danym poziomie wody z uwzględnieniem błędu NMT.</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>This is still water, not a hydraulic model: it knows nothing of discharge, time, waves, culverts or pumps. A cell floods if it lies below the water and is joined to the source through such cells. Water passes to all eight neighbours, so it slips through a levee one cell wide that runs diagonally, unless you give that levee as a line.</source>
   <translation>To woda stojąca, a nie model hydrauliczny: nie uwzględnia przepływu, czasu, fal, przepustów ani pomp. Komórka jest zalewana, jeśli leży poniżej wody i łączy się ze źródłem przez takie komórki. Woda przechodzi do wszystkich ośmiu sąsiadów, więc przenika przez biegnący ukośnie wał o szerokości jednej komórki, chyba że podasz ten wał jako linię.</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Give a level for a lake or the sea, or a raster of the water surface for a river. Click the source in the water; with none, the water comes from the DTM's edge and from the sea.</source>
   <translation>Dla jeziora lub morza podaj poziom, a dla rzeki raster zwierciadła wody. Kliknij źródło w wodzie; bez niego woda napływa od krawędzi NMT i od morza.</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>The result is the share of possible terrains on which a cell floods: near 1 it surely does, near 0 it stays dry, and in between the DTM cannot tell. It is not the chance that the water gets this high.</source>
   <translation>Wynik to udział możliwych terenów, na których komórka jest zalewana: blisko 1 na pewno zostaje zalana, blisko 0 pozostaje sucha, a pomiędzy NMT tego nie rozstrzyga. Nie jest to prawdopodobieństwo, że woda osiągnie ten poziom.</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Mean flooded area (m²)</source>
   <translation>Średnia powierzchnia zalewu (m²)</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Flooded area, lower end of the interval (m²)</source>
   <translation>Powierzchnia zalewu, dolna granica przedziału (m²)</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Flooded area, upper end of the interval (m²)</source>
   <translation>Powierzchnia zalewu, górna granica przedziału (m²)</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Flooded area without error (m²)</source>
   <translation>Powierzchnia zalewu bez błędu (m²)</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Mean number of receptors that flood</source>
   <translation>Średnia liczba zalanych obiektów narażonych</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Dry</source>
   <translation>Suche</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Flooded</source>
   <translation>Zalane</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Water level (height units)</source>
   <translation>Poziom wody (jednostki wysokości)</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>The height of level water, on the DTM's datum.</source>
   <translation>Rzędna poziomego zwierciadła wody, w układzie wysokościowym NMT.</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Sloping water surface</source>
   <translation>Nachylone zwierciadło wody</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>In place of a level: a raster of the water's height, on any grid. It must reach beyond the flood.</source>
   <translation>Zamiast poziomu: raster rzędnych wody na dowolnej siatce. Musi sięgać poza zalew.</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Source of the water</source>
   <translation>Źródło wody</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>A place in the river or the lake: click it on the map. If empty: the DTM's edge and the sea.</source>
   <translation>Miejsce w rzece lub jeziorze: kliknij je na mapie. Gdy puste: krawędź NMT i morze.</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Receptors</source>
   <translation>Obiekty narażone</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Buildings, roads or points. Each gets the probability that the water reaches any part of it.</source>
   <translation>Budynki, drogi lub punkty. Każdy obiekt otrzymuje prawdopodobieństwo, że woda dotrze do jakiejkolwiek jego części.</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Error of the water level (height units)</source>
   <translation>Błąd poziomu wody (jednostki wysokości)</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>The standard deviation of the level or of the surface, which rises and falls as a whole.</source>
   <translation>Odchylenie standardowe poziomu lub zwierciadła, które podnosi się i opada jako całość.</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Sources of the water</source>
   <translation>Źródła wody</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Rivers, lakes or breaches, as any geometry.</source>
   <translation>Rzeki, jeziora lub wyrwy, o dowolnej geometrii.</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Levees</source>
   <translation>Wały</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Lines that water cannot cross below their crest, however narrow and whatever their direction.</source>
   <translation>Linie, których woda nie może przekroczyć poniżej ich korony, bez względu na ich szerokość i kierunek.</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Field of crest heights</source>
   <translation>Pole rzędnych korony</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>The height of each levee's crest, on the DTM's datum. If empty, levees are never overtopped.</source>
   <translation>Rzędna korony każdego wału, w układzie wysokościowym NMT. Gdy puste, woda nigdy nie przelewa się przez wały.</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Flood only ground that is joined to the source</source>
   <translation>Zalewaj tylko teren połączony ze źródłem</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>If unticked, all ground below the water floods, as with rising groundwater.</source>
   <translation>Gdy niezaznaczone, zalewany jest cały teren poniżej wody, jak przy podnoszeniu się wód gruntowych.</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Tick it if rivers and lakes inside the DTM are stored as nodata.</source>
   <translation>Zaznacz, jeśli rzeki i jeziora wewnątrz NMT są zapisane jako brak danych.</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Probability of flooding</source>
   <translation>Prawdopodobieństwo zalania</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>The probability that the cell floods.</source>
   <translation>Prawdopodobieństwo, że komórka zostanie zalana.</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Expected depth</source>
   <translation>Oczekiwana głębokość</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>The mean depth over all runs; one in which the cell is dry counts as 0.</source>
   <translation>Średnia głębokość ze wszystkich realizacji; ta, w której komórka jest sucha, liczy się jako 0.</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Flood without error</source>
   <translation>Zalew bez błędu</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>1 where the cell floods on the DTM as it is, else 0.</source>
   <translation>1 tam, gdzie komórka jest zalewana na NMT w obecnej postaci, gdzie indziej 0.</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Flood outlines</source>
   <translation>Zasięgi zalewu</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>The ground that floods with a probability of at least 5, 50 and 95 %.</source>
   <translation>Teren zalewany z prawdopodobieństwem co najmniej 5, 50 i 95 %.</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>Receptors at risk</source>
   <translation>Zagrożone obiekty</translation>
  </message>
  <message>
   <location filename="../algorithms/flood_probability.py" />
   <source>The receptors with their fields, their probability of flooding and their expected depth.</source>
   <translation>Obiekty narażone z ich polami, prawdopodobieństwem zalania i oczekiwaną głębokością.</translation>
  </message>
  <message>
   <location filename="../algorithms/fractal_dimension.py" />
   <source>Fractal dimension</source>
   <translation>Wymiar fraktalny</translation>
  </message>
  <message>
   <location filename="../algorithms/fractal_dimension.py" />
   <source>Measures how rough lines or a surface are, as one number that does not depend on their size.</source>
   <translation>Mierzy szorstkość linii lub powierzchni jedną liczbą, która nie zależy od ich rozmiaru.</translation>
  </message>
  <message>
   <location filename="../algorithms/fractal_dimension.py" />
   <source>Give either lines, such as a contour or a shore, or a DTM. Lines run from 1 (smooth) to 2, and surfaces from 2 to 3. All features count as one shape, so select one to measure it alone.</source>
   <translation>Podaj albo linie, na przykład poziomicę lub brzeg, albo NMT. Linie mają od 1 (gładkie) do 2, a powierzchnie od 2 do 3. Wszystkie obiekty liczą się jako jeden kształt, więc zaznacz jeden, aby zmierzyć tylko jego.</translation>
  </message>
  <message>
   <location filename="../algorithms/fractal_dimension.py" />
   <source>Real terrain is fractal over a limited range only. Compare dimensions at the same scales.</source>
   <translation>Rzeczywisty teren jest fraktalny tylko w ograniczonym zakresie. Porównuj wymiary w tych samych skalach.</translation>
  </message>
  <message>
   <location filename="../algorithms/fractal_dimension.py" />
   <source>Lines</source>
   <translation>Linie</translation>
  </message>
  <message>
   <location filename="../algorithms/fractal_dimension.py" />
   <source>Lines, or polygons for their outlines.</source>
   <translation>Linie lub poligony, ze względu na ich obrysy.</translation>
  </message>
  <message>
   <location filename="../algorithms/fractal_dimension.py" />
   <source>A surface to measure in place of lines.</source>
   <translation>Powierzchnia mierzona zamiast linii.</translation>
  </message>
  <message>
   <location filename="../algorithms/fractal_dimension.py" />
   <source>Smallest scale (m)</source>
   <translation>Najmniejsza skala (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/fractal_dimension.py" />
   <source>If empty: about the usual distance between vertices, or one cell.</source>
   <translation>Gdy puste: mniej więcej typowa odległość między wierzchołkami albo jedna komórka.</translation>
  </message>
  <message>
   <location filename="../algorithms/fractal_dimension.py" />
   <source>Largest scale (m)</source>
   <translation>Największa skala (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/fractal_dimension.py" />
   <source>If empty: at most an eighth of the lines' extent, or 16 times the smallest scale for a DTM.</source>
   <translation>Gdy puste: najwyżej jedna ósma zasięgu linii, a dla NMT 16 razy najmniejsza skala.</translation>
  </message>
  <message>
   <location filename="../algorithms/fractal_dimension.py" />
   <source>Measurements by scale</source>
   <translation>Pomiary według skali</translation>
  </message>
  <message>
   <location filename="../algorithms/fractal_dimension.py" />
   <source>The number of boxes of each size, or the semivariance at each distance.</source>
   <translation>Liczba pudełek każdej wielkości albo semiwariancja dla każdej odległości.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/about.py" />
   <source>This translation is machine-made.</source>
   <translation>To tłumaczenie jest maszynowe.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/base.py" />
   <source>Main tools</source>
   <translation>Główne narzędzia</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/base.py" />
   <source>Survey and measure the error</source>
   <translation>Pomiar i wyznaczanie błędu</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/base.py" />
   <source>Propagate the error</source>
   <translation>Propagacja błędu</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/base.py" />
   <source>Measure change and volumes</source>
   <translation>Pomiar zmian i objętości</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/base.py" />
   <source>Improve a DTM</source>
   <translation>Poprawa NMT</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/base.py" />
   <source>Build a surface</source>
   <translation>Budowa powierzchni</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/base.py" />
   <source>Try it</source>
   <translation>Wypróbuj</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/base.py" />
   <source>There is not enough memory. Close other programs, or use a smaller area or larger cells.</source>
   <translation>Brakuje pamięci. Zamknij inne programy albo użyj mniejszego obszaru lub większych komórek.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/layers/features.py" />
   <source>a feature was rejected</source>
   <translation>jeden z obiektów został odrzucony</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/layers/point_layers.py" />
   <source>{parameter}: “{name}” does not hold points. Use “Extract vertices” or “Centroids” first.</source>
   <translation>{parameter}: „{name}” nie zawiera punktów. Najpierw użyj „Wydobądź wierzchołki” lub „Centroidy”.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/layers/raster_layers.py" />
   <source>its source does not answer</source>
   <translation>jego źródło nie odpowiada</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/layers/shape_layers.py" />
   <source>{parameter} is not a vector layer.</source>
   <translation>{parameter} nie jest warstwą wektorową.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/libraries.py" />
   <source>The Python library {library} is missing from this QGIS.</source>
   <translation>W tej instalacji QGIS brakuje biblioteki Pythona {library}.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/libraries.py" />
   <source>The Python library {library} in “{folder}” does not load ({reason}). It may have been built for another Python or numpy. If pip put it or numpy there, remove that copy; otherwise install it again.</source>
   <translation>Biblioteka Pythona {library} w „{folder}” nie daje się wczytać ({reason}). Mogła zostać zbudowana dla innej wersji Pythona lub numpy. Jeśli to pip umieścił tam ją lub numpy, usuń tę kopię; w przeciwnym razie zainstaluj ją ponownie.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/libraries.py" />
   <source>Run this in a terminal, after installing the SDK if Flatpak asks for it, and restart QGIS: {command}</source>
   <translation>Wykonaj to w terminalu, po zainstalowaniu SDK, jeśli Flatpak o to poprosi, i uruchom QGIS ponownie: {command}</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/libraries.py" />
   <source>Run this in a terminal, and restart QGIS: {command}</source>
   <translation>Wykonaj to w terminalu i uruchom QGIS ponownie: {command}</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/libraries.py" />
   <source>Install the package python3-{library} with OSGeo4W Setup, and restart QGIS.</source>
   <translation>Zainstaluj pakiet python3-{library} w OSGeo4W Setup i uruchom QGIS ponownie.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/libraries.py" />
   <source>QGIS's own installer for macOS brings it: install QGIS again with that.</source>
   <translation>Zawiera ją oficjalny instalator QGIS dla macOS: zainstaluj nim QGIS ponownie.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/libraries.py" />
   <source>Install {library} for Python 3 with the system's package manager, and restart QGIS.</source>
   <translation>Zainstaluj {library} dla Pythona 3 systemowym menedżerem pakietów i uruchom QGIS ponownie.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/looks/layer_tree.py" />
   <source>{name}, run {number}</source>
   <translation>{name}, realizacja {number}</translation>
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
   <translation>Błąd gruby</translation>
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
   <translation>W granicach błędu</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/looks/volume_styles.py" />
   <source>No heights</source>
   <translation>Brak wysokości</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/looks/water_styles.py" />
   <source>May flood (5 % or more)</source>
   <translation>Zalanie możliwe (5 % lub więcej)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/looks/water_styles.py" />
   <source>Likely to flood (50 % or more)</source>
   <translation>Zalanie prawdopodobne (50 % lub więcej)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/looks/water_styles.py" />
   <source>Surely floods (95 % or more)</source>
   <translation>Na pewno zalane (95 % lub więcej)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/looks/water_styles.py" />
   <source>Surely dry (5 % or less)</source>
   <translation>Na pewno suche (5 % lub mniej)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/change_set.py" />
   <source>What to correct</source>
   <translation>Co poprawić</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/change_set.py" />
   <source>Automatic takes what does best on ground that is held out of the fit. It also tries a turn and stretch, a wave, and a bias that grows with height.</source>
   <translation>„Automatycznie” wybiera to, co wypada najlepiej na terenie wyłączonym z dopasowania. Sprawdza też obrót z rozciągnięciem, falę oraz błąd systematyczny rosnący z wysokością.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/change_set.py" />
   <source>Height</source>
   <translation>Wysokość</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/change_set.py" />
   <source>Height and shift</source>
   <translation>Wysokość i przesunięcie</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/change_set.py" />
   <source>Height, shift and tilt</source>
   <translation>Wysokość, przesunięcie i przechył</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/change_set.py" />
   <source>Height, shift, tilt and dome</source>
   <translation>Wysokość, przesunięcie, przechył i wybrzuszenie</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/change_set.py" />
   <source>Zones</source>
   <translation>Strefy</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/change_set.py" />
   <source>Net volume (m³)</source>
   <translation>Objętość netto (m³)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/change_set.py" />
   <source>Sd of the net volume (m³)</source>
   <translation>Sd objętości netto (m³)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/change_set.py" />
   <source>Lower bound of the net volume (m³)</source>
   <translation>Dolna granica objętości netto (m³)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/change_set.py" />
   <source>Upper bound of the net volume (m³)</source>
   <translation>Górna granica objętości netto (m³)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/fields.py" />
   <source>Heights that mean “no data” besides those that the raster declares, such as 0 -999. If empty, a repeated value far from all others is detected in every raster; “none” keeps every value.</source>
   <translation>Wysokości oznaczające „brak danych” oprócz zadeklarowanych w rastrze, na przykład 0 -999. Gdy puste, w każdym rastrze wykrywana jest powtarzająca się wartość daleka od wszystkich innych; „brak” zachowuje wszystkie wartości.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/fields.py" />
   <source>Further nodata values</source>
   <translation>Dodatkowe wartości nodata</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/fields.py" />
   <source>All files</source>
   <translation>Wszystkie pliki</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/fields.py" />
   <source>Report</source>
   <translation>Raport</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/fields.py" />
   <source>HTML files</source>
   <translation>Pliki HTML</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/fields.py" />
   <source>One HTML file with the finding, plots, tables and the inputs used.</source>
   <translation>Jeden plik HTML z wnioskiem, wykresami, tabelami i użytymi danymi wejściowymi.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/fields.py" />
   <source>JSON files</source>
   <translation>Pliki JSON</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/grid_set.py" />
   <source>Extent</source>
   <translation>Zasięg</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/grid_set.py" />
   <source>Cell size (CRS units)</source>
   <translation>Wielkość komórki (jednostki CRS)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/grid_set.py" />
   <source>In the units of the points' CRS. Empty: a round size, about half the spacing of the points.</source>
   <translation>W jednostkach CRS punktów. Puste: okrągła wielkość, około połowy odstępu punktów.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/grid_set.py" />
   <source>Empty: that of the mask, or else of the points.</source>
   <translation>Puste: zasięg maski, a bez niej punktów.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/grid_set.py" />
   <source>Template raster</source>
   <translation>Raster wzorcowy</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/grid_set.py" />
   <source>The output gets this raster's CRS, extent and cells.</source>
   <translation>Wynik otrzymuje CRS, zasięg i komórki tego rastra.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/grid_set.py" />
   <source>Mask</source>
   <translation>Maska</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/grid_set.py" />
   <source>Cells outside these polygons become nodata.</source>
   <translation>Komórki poza tymi poligonami zostają bez danych.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/grid_set.py" />
   <source>Covariates</source>
   <translation>Zmienne pomocnicze</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/grid_set.py" />
   <source>Covariates of classes</source>
   <translation>Zmienne pomocnicze z klasami</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/grid_set.py" />
   <source>Rasters of class codes, such as land cover. Each class gets an effect of its own.</source>
   <translation>Rastry z kodami klas, na przykład pokrycie terenu. Każda klasa ma własny wpływ.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Neighbours</source>
   <translation>Sąsiedzi</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>How many of the nearest points make a cell's value. Empty: the method's own choice. 0: all.</source>
   <translation>Z ilu najbliższych punktów powstaje wartość komórki. Puste: wybór samej metody. 0: wszystkie.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Search radius (m)</source>
   <translation>Promień wyszukiwania (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Cells with no point this near become nodata. Empty or 0: no limit.</source>
   <translation>Komórki bez tak bliskiego punktu zostają bez danych. Puste lub 0: bez ograniczenia.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Search ellipse: minor/major axis</source>
   <translation>Elipsa wyszukiwania: oś mała/wielka</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Below 1, points along the major axis count as nearer. It suits ridges that run one way.</source>
   <translation>Poniżej 1 punkty wzdłuż osi wielkiej liczą się jako bliższe. Pasuje do grzbietów biegnących w jednym kierunku.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Search ellipse: azimuth (°)</source>
   <translation>Elipsa wyszukiwania: azymut (°)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>The direction of the major axis, clockwise from north.</source>
   <translation>Kierunek osi wielkiej, od północy zgodnie z ruchem wskazówek zegara.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Search sectors</source>
   <translation>Sektory wyszukiwania</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>The neighbours are shared out among this many directions. Use 4 or 8 for contours and profiles.</source>
   <translation>Sąsiedzi są rozdzielani na tyle kierunków. Dla poziomic i profili użyj 4 lub 8.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Inverse distance, local polynomial: power</source>
   <translation>Odwrotna odległość, wielomian lokalny: potęga</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>The higher it is, the more the nearest points dominate.</source>
   <translation>Im wyższa, tym bardziej dominują najbliższe punkty.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Inverse distance: smoothing (m)</source>
   <translation>Odwrotna odległość: wygładzanie (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Above 0 it flattens the bull's-eyes round the points, and the surface no longer meets them.</source>
   <translation>Powyżej 0 spłaszcza koncentryczne oczka wokół punktów, a powierzchnia przestaje przez nie przechodzić.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Triangulation, natural neighbour: fill beyond the points</source>
   <translation>Triangulacja, naturalny sąsiad: wypełnij poza punktami</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Cells outside the points' convex outline take the nearest value instead of nodata.</source>
   <translation>Komórki poza otoczką wypukłą punktów otrzymują najbliższą wartość zamiast braku danych.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Modified Shepard: points for each quadratic</source>
   <translation>Zmodyfikowana metoda Sheparda: punktów na funkcję kwadratową</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>More give a smoother surface.</source>
   <translation>Więcej punktów daje gładszą powierzchnię.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Minimum curvature: tension (0–1)</source>
   <translation>Minimalna krzywizna: naprężenie (0–1)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>0 is the smoothest, but may overshoot in gaps. 1 never overshoots, but peaks at the points.</source>
   <translation>0 jest najgładsze, ale w lukach może wyjść poza zakres danych. 1 nigdy nie wychodzi, ale tworzy ostrza w punktach.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Radial basis: function</source>
   <translation>Radialne funkcje bazowe: funkcja</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>The multiquadric and the thin plate spline suit most terrain.</source>
   <translation>Multikwadryka i funkcja sklejana cienkiej płyty pasują do większości terenów.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Radial basis: shape (m)</source>
   <translation>Radialne funkcje bazowe: kształt (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Larger gives rounder tops and more overshoot. Empty: from the points' spacing; 0 for splines.</source>
   <translation>Większy daje bardziej zaokrąglone szczyty i większe wyjście poza zakres. Puste: z odstępu punktów; 0 dla funkcji sklejanych.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Polynomials: degree</source>
   <translation>Wielomiany: stopień</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>1 to 3 for a local polynomial; up to 10 for polynomial regression.</source>
   <translation>Od 1 do 3 dla wielomianu lokalnego; do 10 dla regresji wielomianowej.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Data metrics: metric</source>
   <translation>Miary danych: miara</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>What to map of the points within the search radius.</source>
   <translation>Co kartować o punktach w promieniu wyszukiwania.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Regression: share of the covariates' variance (0–1)</source>
   <translation>Regresja: część wariancji zmiennych pomocniczych (0–1)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/gridding_set.py" />
   <source>Below 1, only the principal components that hold this share are used.</source>
   <translation>Poniżej 1 używane są tylko składowe główne, które obejmują tę część.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/point_sets.py" />
   <source>Survey points</source>
   <translation>Punkty z pomiaru</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/point_sets.py" />
   <source>Measured heights: points in any CRS, or a table with coordinates in the DTM's CRS. Unless their CRS or file says otherwise, the heights must be in the DTM's unit and vertical datum.</source>
   <translation>Pomierzone wysokości: punkty w dowolnym CRS albo tabela ze współrzędnymi w CRS, który ma NMT. O ile ich CRS lub plik nie wskazuje inaczej, wysokości muszą być w jednostce i układzie wysokościowym NMT.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/point_sets.py" />
   <source>The measurements: points in any CRS, or a table with their coordinates.</source>
   <translation>Pomiary: punkty w dowolnym CRS albo tabela z ich współrzędnymi.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/point_sets.py" />
   <source>Value field</source>
   <translation>Pole wartości</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/point_sets.py" />
   <source>Transformation</source>
   <translation>Transformacja</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/point_sets.py" />
   <source>The logarithm suits positive values with a long upper tail, such as concentrations.</source>
   <translation>Logarytm pasuje do wartości dodatnich z długim górnym ogonem, takich jak stężenia.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/point_sets.py" />
   <source>None</source>
   <translation>Brak</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/point_sets.py" />
   <source>Logarithm</source>
   <translation>Logarytm</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/point_sets.py" />
   <source>Values that mean no height</source>
   <translation>Wartości oznaczające brak wysokości</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/point_sets.py" />
   <source>Points with these values are skipped, such as 0 -999. If empty, a repeated value far from all others is detected; “none” keeps every value.</source>
   <translation>Punkty z tymi wartościami, na przykład 0 -999, są pomijane. Gdy puste, wykrywana jest powtarzająca się wartość daleka od wszystkich innych; „brak” zachowuje wszystkie wartości.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/requests.py" />
   <source>{parameter} is “{value}”. Write it as x,y [EPSG:code], or as x,y in the DTM's CRS.</source>
   <translation>{parameter} to „{value}”. Zapisz go jako x,y [EPSG:kod] albo jako x,y w CRS modelu terenu.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/requests.py" />
   <source>The coordinate system “{crs}” is not understood: {reason}</source>
   <translation>Nie rozpoznano układu współrzędnych „{crs}”: {reason}</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/requests.py" />
   <source>give a code such as EPSG:32633</source>
   <translation>podaj kod taki jak EPSG:32633</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Band</source>
   <translation>Kanał</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>The terrain model: a raster of heights, in any CRS.</source>
   <translation>Model terenu: raster wysokości w dowolnym CRS.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>The band that holds the heights.</source>
   <translation>Kanał z wysokościami.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Automatic takes the band's unit, else the vertical CRS's, else that of a projected CRS, else metres. The log says which it took.</source>
   <translation>Automatycznie brana jest jednostka kanału, potem pionowego CRS, potem CRS odwzorowania, a w ostateczności metry. Dziennik podaje, którą przyjęto.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Roughness of the possible terrains</source>
   <translation>Szorstkość możliwych terenów</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>An error that is laid over the DTM makes it rougher than the ground: slopes come out too steep, and views too short. “No rougher than the DTM” moves such error into longer waves. Automatic follows a model that was fitted to a survey or a reference, and takes a typed σ as stated.</source>
   <translation>Błąd nałożony na NMT czyni go bardziej szorstkim niż teren: nachylenia wychodzą zbyt strome, a zasięg widoczności zbyt mały. „Nie bardziej szorstkie niż NMT” przenosi taki błąd na dłuższe fale. „Automatycznie” postępuje według modelu dopasowanego do pomiaru lub NMT odniesienia, a wpisane σ przyjmuje tak, jak podano.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>As the model states</source>
   <translation>Jak podaje model</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>No rougher than the DTM</source>
   <translation>Nie bardziej szorstkie niż NMT</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Height error σ (height units)</source>
   <translation>Błąd wysokości σ (jednostki wysokości)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>The standard deviation of the DTM's error; its RMSE if there is no bias. Leave it empty to use an error model file, or the error that the DTM carries.</source>
   <translation>Odchylenie standardowe błędu NMT; jego RMSE, jeśli nie ma błędu systematycznego. Zostaw puste, aby użyć pliku modelu błędu albo błędu zapisanego w NMT.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>How far the error stays alike: the a of exp(−h/a), so about a third of the distance at which errors are unrelated. 0 means uncorrelated, which real DTMs seldom are. An error model file overrides it.</source>
   <translation>Jak daleko błąd pozostaje podobny: a w exp(−h/a), czyli około jednej trzeciej odległości, na której błędy przestają być powiązane. 0 oznacza brak korelacji, co w rzeczywistych NMT jest rzadkie. Plik modelu błędu ma pierwszeństwo.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>In place of the two values above: a file from “Accuracy assessment” or “Error model without a survey”.</source>
   <translation>Zamiast dwóch wartości powyżej: plik z algorytmu „Ocena dokładności” lub „Model błędu bez pomiaru”.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Raster of σ (height units)</source>
   <translation>Raster σ (jednostki wysokości)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>A σ for each cell, on any grid. It overrides every other σ.</source>
   <translation>σ dla każdej komórki, na dowolnej siatce. Zastępuje każde inne σ.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Give the DTM's error as σ and a correlation length, or as an error model file. The correlation matters as much as σ: an error that is alike in neighbouring cells changes the shape of the ground far less. A DTM that was upgraded, aligned, denoised, kriged or made from contours here carries its error, and needs neither.</source>
   <translation>Podaj błąd NMT jako σ i długość korelacji albo jako plik modelu błędu. Korelacja jest równie ważna jak σ: błąd podobny w sąsiednich komórkach znacznie mniej zmienia kształt terenu. NMT tutaj poprawiony, wpasowany, odszumiony, utworzony krigingiem lub z poziomic zawiera opis swojego błędu i nie wymaga żadnego z nich.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>If the DTM looks grainy, as those from drones and radar do, run “Denoise a DTM” first.</source>
   <translation>Jeśli NMT wygląda ziarniście, jak te z dronów i radarów, najpierw uruchom „Odszumianie NMT”.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Correlation length of the error (m)</source>
   <translation>Długość korelacji błędu (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Correlation model</source>
   <translation>Model korelacji</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>How the correlation falls with distance. It is nearly gone at 3 lengths (exponential), 1 length (spherical) or 1.7 lengths (Gaussian, a very smooth error).</source>
   <translation>Jak korelacja maleje z odległością. Prawie zanika po 3 długościach (wykładniczy), 1 długości (sferyczny) lub 1.7 długości (gaussowski, bardzo gładki błąd).</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Exponential</source>
   <translation>Wykładniczy</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Spherical</source>
   <translation>Sferyczny</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Gaussian</source>
   <translation>Gaussowski</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Stable ground</source>
   <translation>Teren stabilny</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Polygons round ground that is the same in both surfaces, such as roads and bare rock, spread over the whole area. If it is empty, all ground counts.</source>
   <translation>Poligony wokół terenu, który jest taki sam na obu powierzchniach, na przykład dróg i nagich skał, rozłożone po całym obszarze. Gdy puste, liczy się cały teren.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Unstable ground</source>
   <translation>Teren niestabilny</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Polygons round ground to leave out, such as glaciers, forest, water and works.</source>
   <translation>Poligony wokół terenu do pominięcia, na przykład lodowców, lasów, wód i robót ziemnych.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Raster of stable ground</source>
   <translation>Raster terenu stabilnego</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>A mask on any grid. Ground is stable where it holds a value other than 0.</source>
   <translation>Maska na dowolnej siatce. Teren jest stabilny tam, gdzie ma ona wartość inną niż 0.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Inverse distance</source>
   <translation>Odwrotna odległość</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Diagonal</source>
   <translation>Po przekątnych</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Simple difference</source>
   <translation>Prosta różnica</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Steepest neighbour</source>
   <translation>Najbardziej stromy sąsiad</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Steepest descent</source>
   <translation>Największy spadek</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>How the gradient is taken from each 3×3 window. Horn's is the one that QGIS and GDAL use.</source>
   <translation>Jak gradient jest wyznaczany z każdego okna 3×3. QGIS i GDAL używają wzoru Horna.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Formula</source>
   <translation>Wzór</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Automatic is exact wherever an exact form exists, and Monte Carlo elsewhere. First order is the textbook approximation, which fails on gentle ground.</source>
   <translation>Automatyczna jest ścisła wszędzie, gdzie istnieje ścisła postać, a poza tym Monte Carlo. Pierwszy rząd to podręcznikowe przybliżenie, które zawodzi na łagodnym terenie.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Exact</source>
   <translation>Ścisła</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>First order</source>
   <translation>Pierwszy rząd</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Monte Carlo</source>
   <translation>Monte Carlo</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>How many possible terrains are simulated. Four times the runs halve the sampling noise.</source>
   <translation>Ile możliwych terenów jest symulowanych. Czterokrotnie więcej realizacji zmniejsza szum próbkowania o połowę.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Monte Carlo runs</source>
   <translation>Realizacje Monte Carlo</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Random seed</source>
   <translation>Ziarno losowania</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>The same seed and inputs give the same result.</source>
   <translation>To samo ziarno i te same dane dają ten sam wynik.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>Confidence (0–1)</source>
   <translation>Poziom ufności (0–1)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/sets.py" />
   <source>The probability that an interval holds the true value.</source>
   <translation>Prawdopodobieństwo, że przedział zawiera prawdziwą wartość.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/slips.py" />
   <source>There is no parameter “{name}”, so its value is not used. Did you mean {nearest}?</source>
   <translation>Nie ma parametru „{name}”, więc jego wartość nie jest używana. Czy chodziło o {nearest}?</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/slips.py" />
   <source>There is no parameter “{name}”, so its value is not used. There are: {known}.</source>
   <translation>Nie ma parametru „{name}”, więc jego wartość nie jest używana. Dostępne są: {known}.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/slips.py" />
   <source>{parameter} is needed.</source>
   <translation>Potrzebny jest parametr {parameter}.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/slips.py" />
   <source>{parameter} is {value}. It must be one of: {options}.</source>
   <translation>{parameter} wynosi {value}. Musi to być jedno z: {options}.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/slips.py" />
   <source>{parameter}: “{value}” cannot be opened as a layer.</source>
   <translation>{parameter}: nie można otworzyć „{value}” jako warstwy.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/slips.py" />
   <source>{parameter} cannot be “{value}”.</source>
   <translation>{parameter} nie może mieć wartości „{value}”.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/slips.py" />
   <source>{parameter} is “{value}”. It must be a number, with a decimal point.</source>
   <translation>{parameter} to „{value}”. Musi być liczbą, z kropką dziesiętną.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/slips.py" />
   <source>{parameter} is {value}. It must be at least {least:g}.</source>
   <translation>{parameter} wynosi {value}. Musi wynosić co najmniej {least:g}.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/slips.py" />
   <source>{parameter} is {value}. It must be at most {most:g}.</source>
   <translation>{parameter} wynosi {value}. Może wynosić najwyżej {most:g}.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/slips.py" />
   <source>The expression {expression} for {parameter} has no value: {reason}. It is left at its default. An expression is worked out once for the run, not for each feature.</source>
   <translation>Wyrażenie {expression} dla {parameter} nie ma wartości: {reason}. Pozostaje wartość domyślna. Wyrażenie jest obliczane raz na uruchomienie, a nie dla każdego obiektu.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/values.py" />
   <source>yes</source>
   <translation>tak</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/values.py" />
   <source>no</source>
   <translation>nie</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>Matérn</source>
   <translation>Matérna</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>Linear</source>
   <translation>Liniowy</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>Power</source>
   <translation>Potęgowy</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>Logarithmic</source>
   <translation>Logarytmiczny</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>Rational quadratic</source>
   <translation>Wymierny kwadratowy</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>Variogram model</source>
   <translation>Model semiwariogramu</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>How differences grow with distance. Spherical and exponential suit rough surfaces, Matérn and Gaussian smooth ones. Linear, power and logarithmic never level off.</source>
   <translation>Jak różnice rosną z odległością. Sferyczny i wykładniczy pasują do powierzchni szorstkich, Matérna i gaussowski do gładkich. Liniowy, potęgowy i logarytmiczny nigdy nie osiągają progu.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>Empty: fitted to the points.</source>
   <translation>Puste: dopasowywany do punktów.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>The variance between points that almost touch: noise and very fine detail.</source>
   <translation>Wariancja między punktami, które prawie się stykają: szum i bardzo drobne szczegóły.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>The variance that distance adds to the nugget.</source>
   <translation>Wariancja, którą odległość dodaje do efektu samorodków.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>The model's a, along the major axis. The sill is reached at a (spherical), or nearly so at 3a (exponential) or 1.7a (Gaussian). A linear or power model rises by the partial sill over a.</source>
   <translation>Parametr a modelu, wzdłuż osi wielkiej. Próg jest osiągany przy a (sferyczny) albo w przybliżeniu przy 3a (wykładniczy) lub 1.7a (gaussowski). Model liniowy lub potęgowy rośnie na odcinku a o próg częściowy.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>The shortest range divided by the longest. 1 means the same in all directions.</source>
   <translation>Najkrótszy zasięg podzielony przez najdłuższy. 1 oznacza tak samo we wszystkich kierunkach.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>The direction in which values stay alike the longest, clockwise from north.</source>
   <translation>Kierunek, w którym wartości najdłużej pozostają podobne, od północy zgodnie z ruchem wskazówek zegara.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>The smoothness of a Matérn model, or the exponent (below 2) of a power model.</source>
   <translation>Gładkość modelu Matérna albo wykładnik (poniżej 2) modelu potęgowego.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>Nugget (value units²)</source>
   <translation>Efekt samorodków (jednostki wartości²)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>Partial sill (value units²)</source>
   <translation>Próg częściowy (jednostki wartości²)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>Range (m)</source>
   <translation>Zasięg (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>Anisotropy ratio (0–1)</source>
   <translation>Współczynnik anizotropii (0–1)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>Azimuth of the major axis (°)</source>
   <translation>Azymut osi wielkiej (°)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>Smoothness or exponent</source>
   <translation>Gładkość lub wykładnik</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>A file from “Variogram”. It overrides the model and its values.</source>
   <translation>Plik z algorytmu „Semiwariogram”. Zastępuje model i jego wartości.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/variogram_set.py" />
   <source>Variogram file</source>
   <translation>Plik semiwariogramu</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/water_set.py" />
   <source>Sea level (height units)</source>
   <translation>Poziom morza (jednostki wysokości)</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/parameters/water_set.py" />
   <source>Ground at or below this height that reaches the edge is the sea. If empty, the sea is level water at height 0, as in SRTM and Copernicus.</source>
   <translation>Teren na tej wysokości lub niżej, który sięga krawędzi, jest morzem. Gdy puste, morzem jest pozioma tafla wody na wysokości 0, jak w SRTM i Copernicus.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>rmse, nmad, le90, bias, vertical accuracy, check points, quality control, asprs, nssda, gnss</source>
   <translation>rmse, nmad, le90, błąd systematyczny, dokładność wysokościowa, punkty kontrolne, kontrola jakości, asprs, nssda, gnss</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>co-registration, coregistration, shift, tilt, dome, bias, nuth, stable ground, drone</source>
   <translation>korejestracja, koregistracja, przesunięcie, przechył, wybrzuszenie, błąd systematyczny, nuth, teren stabilny, dron</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>aspect, exposure, orientation, direction, monte carlo, propagation</source>
   <translation>ekspozycja, wystawa, orientacja, kierunek, monte carlo, propagacja</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>difference, dod, erosion, deposition, level of detection, volume, monitoring</source>
   <translation>różnica, model różnicowy, dod, erozja, akumulacja, próg wykrywalności, objętość, monitoring</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>cokriging, correction, improve, fusion, bias, control points, gnss, srtm</source>
   <translation>kokriging, korekta, poprawa, fuzja, błąd systematyczny, osnowa, punkty kontrolne, gnss, srtm</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>interpolation, cross-validation, rmse, idw, kriging, spline, tin, best method</source>
   <translation>interpolacja, kroswalidacja, walidacja krzyżowa, rmse, idw, kriging, funkcja sklejana, tin, najlepsza metoda</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>contour lines, isolines, topo to raster, interpolation, spot heights, map</source>
   <translation>poziomice, warstwice, izolinie, topo do rastra, interpolacja, punkty wysokościowe, koty, mapa</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>check points, gcp, sampling, sample size, stakeout, gnss, fieldwork, asprs</source>
   <translation>punkty kontrolne, gcp, fotopunkty, opróbowanie, liczebność próby, tyczenie, gnss, prace terenowe, asprs</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>geoid, ellipsoidal, orthometric, vertical datum, gnss, levelling, benchmarks</source>
   <translation>geoida, elipsoidalne, ortometryczne, układ wysokościowy, gnss, niwelacja, repery</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>curvature, convex, concave, landform, monte carlo, propagation</source>
   <translation>krzywizna, wypukłość, wklęsłość, forma terenu, monte carlo, propagacja</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>noise, filter, smooth, wiener, drone, radar, srtm</source>
   <translation>szum, filtr, wygładzanie, wiener, dron, radar, srtm</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>streams, watershed, catchment, basin, flow, sinks, hydrology, monte carlo</source>
   <translation>cieki, dział wodny, zlewnia, dorzecze, spływ, zagłębienia, hydrologia, monte carlo</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>flood, inundation, sea level, water level, depth, bathtub, hydrology, monte carlo</source>
   <translation>powódź, zalew, poziom morza, poziom wody, głębokość, model wannowy, hydrologia, monte carlo</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>fractal, roughness, box counting, hurst, coastline</source>
   <translation>fraktal, szorstkość, metoda pudełkowa, hurst, linia brzegowa</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>interpolation, gridding, idw, inverse distance, tin, natural neighbour, spline, minimum curvature, rbf</source>
   <translation>interpolacja, siatka, idw, odwrotna odległość, tin, naturalny sąsiad, funkcja sklejana, minimalna krzywizna, rbf</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>csv, xyz, txt, excel, spreadsheet, gnss, gps, total station, table, load</source>
   <translation>csv, xyz, txt, excel, arkusz kalkulacyjny, gnss, gps, tachimetr, tabela, wczytaj</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>interpolation, geostatistics, ordinary, universal, external drift, cokriging, variance</source>
   <translation>interpolacja, geostatystyka, zwyczajny, uniwersalny, dryft zewnętrzny, kokriging, wariancja</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>specification, prior, rmse, le90, contour interval, koppe, ackermann, lidar, srtm</source>
   <translation>specyfikacja, a priori, rmse, le90, cięcie warstwicowe, koppe, ackermann, lidar, srtm</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>visibility, line of sight, observer, view, tower, zvi, monte carlo</source>
   <translation>widoczność, linia widzenia, obserwator, widok, wieża, zvi, monte carlo</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>monte carlo, propagation, sensitivity, simulation, model</source>
   <translation>monte carlo, propagacja, wrażliwość, symulacja, model</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>demo, example, tutorial, test data, synthetic</source>
   <translation>demo, przykład, samouczek, dane testowe, syntetyczne</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>sampling, point density, grid spacing, survey design, kriging variance</source>
   <translation>opróbowanie, gęstość punktów, rozstaw siatki, projekt pomiaru, wariancja krigingu</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>monte carlo, simulation, realisation, realization, random field, conditional</source>
   <translation>monte carlo, symulacja, realizacja, pole losowe, warunkowa</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>slope, gradient, steepness, threshold, probability, monte carlo, propagation</source>
   <translation>nachylenie, spadek, stromość, próg, prawdopodobieństwo, monte carlo, propagacja</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>smoothing, filter, generalise, generalize, resample, gaussian, median</source>
   <translation>wygładzanie, filtr, generalizacja, przepróbkowanie, gaussowski, mediana</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>trend surface, polynomial, regression, detrend, residuals</source>
   <translation>powierzchnia trendu, wielomian, regresja, usuwanie trendu, odchyłki, reszty</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>semivariogram, geostatistics, autocorrelation, nugget, sill, range, anisotropy</source>
   <translation>semiwariogram, geostatystyka, autokorelacja, efekt samorodków, próg, zasięg, anizotropia</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>volume, cut, fill, stockpile, earthworks, quarry</source>
   <translation>objętość, kubatura, wykop, nasyp, hałda, roboty ziemne, kamieniołom</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/search_tags.py" />
   <source>elevation, terrain, height, uncertainty, error</source>
   <translation>nmt, rzędna, teren, wysokość, niepewność, błąd</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/wrapping/call.py" />
   <source>“{algorithm}” gets each terrain as {parameter}; its result is {result}.</source>
   <translation>„{algorithm}” otrzymuje każdy teren jako {parameter}; jego wynik to {result}.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/wrapping/call.py" />
   <source>It did not write {result}.</source>
   <translation>Nie zapisał {result}.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/wrapping/call.py" />
   <source>PARAMETERS gives no {name}, so its first option is used: “{option}”.</source>
   <translation>PARAMETERS nie podaje {name}, więc użyto pierwszej opcji: „{option}”.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/wrapping/call.py" />
   <source>“{algorithm}” takes no raster, so it cannot be given a DTM.</source>
   <translation>„{algorithm}” nie przyjmuje rastra, więc nie można mu podać NMT.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/wrapping/call.py" />
   <source>“{algorithm}” failed on a simulated terrain: {reason}</source>
   <translation>„{algorithm}” zawiódł na symulowanym terenie: {reason}</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/wrapping/call.py" />
   <source>“{algorithm}” cannot run with these PARAMETERS: {reason}</source>
   <translation>„{algorithm}” nie może działać z tymi PARAMETERS: {reason}</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/wrapping/request.py" />
   <source>The model “{name}” cannot be read. Check its path.</source>
   <translation>Nie można odczytać modelu „{name}”. Sprawdź ścieżkę.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/wrapping/request.py" />
   <source>There is no algorithm with the id “{name}” (ALGORITHM). Hover over one in the toolbox to see its id, or give the path of a .model3 file.</source>
   <translation>Nie ma algorytmu o id „{name}” (ALGORITHM). Najedź na algorytm w panelu, aby zobaczyć jego id, albo podaj ścieżkę pliku .model3.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/wrapping/request.py" />
   <source>Similar ids: {ids}.</source>
   <translation>Podobne id: {ids}.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/wrapping/request.py" />
   <source>PARAMETERS: “{algorithm}” has no parameter “{name}”. It has: {names}.</source>
   <translation>PARAMETERS: „{algorithm}” nie ma parametru „{name}”. Ma: {names}.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/wrapping/request.py" />
   <source>“{algorithm}” gives neither a raster nor a number. Put it in a model that ends in one.</source>
   <translation>„{algorithm}” nie daje ani rastra, ani liczby. Umieść go w modelu, który się tym kończy.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/wrapping/request.py" />
   <source>For “{algorithm}”, set {parameter} to one of: {options}.</source>
   <translation>Dla „{algorithm}” ustaw {parameter} na jedno z: {options}.</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/wrapping/request.py" />
   <source>PARAMETERS must be a JSON object such as {example}, with double quotes, or what “Copy as JSON” gives. {reason}</source>
   <translation>PARAMETERS musi być obiektem JSON, takim jak {example}, z podwójnymi cudzysłowami, albo tym, co daje „Kopiuj jako JSON”. {reason}</translation>
  </message>
  <message>
   <location filename="../algorithms/frame/wrapping/threads.py" />
   <source>“{algorithm}” must run on QGIS's main thread. Start this algorithm from the toolbox or with qgis_process, not from a model or a script in the background.</source>
   <translation>„{algorithm}” musi działać w głównym wątku QGIS. Uruchom ten algorytm z panelu algorytmów lub przez qgis_process, a nie z modelu ani skryptu w tle.</translation>
  </message>
  <message>
   <location filename="../algorithms/grid_points.py" />
   <source>Grid points</source>
   <translation>Interpolacja punktów do siatki</translation>
  </message>
  <message>
   <location filename="../algorithms/grid_points.py" />
   <source>Makes a DTM, or any other raster surface, from points, by one of thirteen methods.</source>
   <translation>Tworzy z punktów NMT lub dowolną inną powierzchnię rastrową jedną z trzynastu metod.</translation>
  </message>
  <message>
   <location filename="../algorithms/grid_points.py" />
   <source>Choose the points, their value and a method; the rest has defaults. For dense lidar, take triangulation or natural neighbour. For sparse heights, take a radial basis or minimum curvature. For noisy values, take a local polynomial. “Compare interpolators” finds out which is best on your own points.</source>
   <translation>Wybierz punkty, ich wartość i metodę; reszta ma wartości domyślne. Dla gęstego lidaru weź triangulację lub naturalnego sąsiada. Dla rzadkich wysokości weź radialne funkcje bazowe lub minimalną krzywiznę. Dla zaszumionych wartości weź wielomian lokalny. „Porównanie interpolatorów” ustali, która jest najlepsza dla Twoich punktów.</translation>
  </message>
  <message>
   <location filename="../algorithms/grid_points.py" />
   <source>The two regressions on covariates predict the value from other rasters. Data metrics map the points themselves: their number, density, extremes, spread or distance.</source>
   <translation>Obie regresje na zmienne pomocnicze przewidują wartość z innych rastrów. Miary danych kartują same punkty: ich liczbę, gęstość, wartości skrajne, rozrzut lub odległość.</translation>
  </message>
  <message>
   <location filename="../algorithms/grid_points.py" />
   <source>Far from the points any surface is a guess: a search radius or a mask leaves such cells as nodata. For a map of the error as well, use “Kriging”.</source>
   <translation>Daleko od punktów każda powierzchnia jest zgadywaniem: promień wyszukiwania lub maska zostawia takie komórki bez danych. Aby uzyskać także mapę błędu, użyj algorytmu „Kriging”.</translation>
  </message>
  <message>
   <location filename="../algorithms/grid_points.py" />
   <source>Each method's own settings are among the advanced parameters.</source>
   <translation>Ustawienia poszczególnych metod są wśród parametrów zaawansowanych.</translation>
  </message>
  <message>
   <location filename="../algorithms/grid_points.py" />
   <source>For the regressions on covariates: rasters that help to predict the value.</source>
   <translation>Dla regresji na zmienne pomocnicze: rastry, które pomagają przewidzieć wartość.</translation>
  </message>
  <message>
   <location filename="../algorithms/grid_points.py" />
   <source>Surface</source>
   <translation>Powierzchnia</translation>
  </message>
  <message>
   <location filename="../algorithms/grid_points.py" />
   <source>The value at the centre of each cell.</source>
   <translation>Wartość w środku każdej komórki.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Import survey points</source>
   <translation>Import punktów z pomiaru</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Makes a layer of points with heights from a survey file: CSV, TSV, XYZ, a point listing, XLSX, ODS, Leica GSI, LandXML or an RTKLIB solution.</source>
   <translation>Tworzy warstwę punktów z wysokościami z pliku pomiarowego: CSV, TSV, XYZ, wykazu punktów, XLSX, ODS, Leica GSI, LandXML lub rozwiązania RTKLIB.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Separators, decimal commas, title rows, the encoding and the columns are detected. Give the DTM if you have it: it supplies the CRS, and shows whether X is the easting or the northing.</source>
   <translation>Separatory, przecinki dziesiętne, wiersze tytułowe, kodowanie i kolumny są wykrywane. Podaj NMT, jeśli go masz: dostarcza CRS i pokazuje, czy X to współrzędna wschodnia, czy północna.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>The log says which columns were taken, and gives the line numbers of rows that were skipped.</source>
   <translation>Dziennik podaje, których kolumn użyto, oraz numery pominiętych wierszy.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Survey files</source>
   <translation>Pliki pomiarowe</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>The column's name, or its position counted from 1. If empty, it is detected.</source>
   <translation>Nazwa kolumny lub jej numer, licząc od 1. Gdy puste, jest wykrywana.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Survey file</source>
   <translation>Plik pomiarowy</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>A text file, a spreadsheet or an instrument's file with a row for each point.</source>
   <translation>Plik tekstowy, arkusz kalkulacyjny lub plik z instrumentu, z wierszem dla każdego punktu.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>The terrain model that the points should lie on.</source>
   <translation>Model terenu, na którym powinny leżeć punkty.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>CRS of the file</source>
   <translation>CRS pliku</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>If empty: the one that the file names, else the DTM's; WGS 84 for longitude and latitude.</source>
   <translation>Gdy puste: podany w pliku, a bez niego taki jak w NMT; WGS 84 dla długości i szerokości geograficznej.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Easting or longitude column</source>
   <translation>Kolumna współrzędnej wschodniej lub długości</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Northing or latitude column</source>
   <translation>Kolumna współrzędnej północnej lub szerokości</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Height column</source>
   <translation>Kolumna wysokości</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Sheet</source>
   <translation>Arkusz</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>A name or a number; in LandXML, a surface. If empty: the first with points.</source>
   <translation>Nazwa lub numer; w LandXML powierzchnia. Gdy puste: pierwszy z punktami.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Decimal mark</source>
   <translation>Znak dziesiętny</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Needed only if a number such as 1,234 can be read in two ways.</source>
   <translation>Potrzebny tylko wtedy, gdy liczbę taką jak 1,234 można odczytać na dwa sposoby.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Decimal point</source>
   <translation>Kropka dziesiętna</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Decimal comma</source>
   <translation>Przecinek dziesiętny</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Encoding</source>
   <translation>Kodowanie</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Such as cp1250 or cp1252. If empty, it is detected.</source>
   <translation>Na przykład cp1250 lub cp1252. Gdy puste, jest wykrywane.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Points with Z, and the file's other columns.</source>
   <translation>Punkty z Z oraz pozostałe kolumny pliku.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Points imported</source>
   <translation>Zaimportowane punkty</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Rows skipped</source>
   <translation>Pominięte wiersze</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Kriging</source>
   <translation>Kriging</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Makes a raster from points, with a map of how uncertain each cell is.</source>
   <translation>Tworzy raster z punktów wraz z mapą niepewności każdej komórki.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Points and a field are enough: the variogram, the neighbourhood and the grid are then chosen for you, and the log says how. Rasters that go with the value, such as height for temperature, can be added as covariates.</source>
   <translation>Wystarczą punkty i pole: semiwariogram, sąsiedztwo i siatka zostaną wtedy dobrane, a dziennik powie jak. Rastry związane z wartością, jak wysokość z temperaturą, można dodać jako zmienne pomocnicze.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>The true value lies within 1.645 sd of the result in about 9 cells of 10. The report tests that by estimating each point from the others: the standardised RMSE should be near 1.</source>
   <translation>Prawdziwa wartość leży w granicach 1.645 sd od wyniku w około 9 komórkach na 10. Raport sprawdza to, szacując każdy punkt z pozostałych: standaryzowany RMSE powinien być bliski 1.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Kind of kriging</source>
   <translation>Rodzaj krigingu</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Ordinary suits most data. Simple needs a known mean. A drift follows a steady rise across the area.</source>
   <translation>Zwyczajny pasuje do większości danych. Prosty wymaga znanej średniej. Dryft podąża za stałym wzrostem przez obszar.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Ordinary</source>
   <translation>Zwyczajny</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Simple</source>
   <translation>Prosty</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Linear drift</source>
   <translation>Dryft liniowy</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Quadratic drift</source>
   <translation>Dryft kwadratowy</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Rasters that help to predict the value. They become an external drift.</source>
   <translation>Rastry, które pomagają przewidzieć wartość. Stają się dryftem zewnętrznym.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Kriged surface</source>
   <translation>Powierzchnia z krigingu</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>The estimate for each cell.</source>
   <translation>Oszacowanie dla każdej komórki.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Kriging sd</source>
   <translation>Sd krigingu</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>The standard deviation of each estimate's error.</source>
   <translation>Odchylenie standardowe błędu każdego oszacowania.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Each point estimated from the others. The residual is predicted − observed.</source>
   <translation>Każdy punkt oszacowany z pozostałych. Odchyłka to przewidywane − obserwowane.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Mean error in cross-validation</source>
   <translation>Średnia błędu w kroswalidacji</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>RMSE in cross-validation</source>
   <translation>RMSE w kroswalidacji</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Standardised RMSE in cross-validation</source>
   <translation>Standaryzowany RMSE w kroswalidacji</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>The error of the kriged surface, which also carries it in its own file.</source>
   <translation>Błąd powierzchni z krigingu, która ma go zapisany także we własnym pliku.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Share of the covariates' variance to keep (0–1)</source>
   <translation>Zachowywana część wariancji zmiennych pomocniczych (0–1)</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Replaces many related covariates by their first principal components. Empty: all are used.</source>
   <translation>Zastępuje wiele powiązanych zmiennych pomocniczych ich pierwszymi składowymi głównymi. Puste: używane są wszystkie.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Known mean (value units)</source>
   <translation>Znana średnia (jednostki wartości)</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>For simple kriging; after the logarithm, the mean of the logarithms. Empty: that of the points.</source>
   <translation>Dla krigingu prostego; po logarytmowaniu średnia logarytmów. Puste: średnia punktów.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Secondary points</source>
   <translation>Punkty zmiennej wtórnej</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>For cokriging: a related variable that is measured at more places.</source>
   <translation>Dla kokrigingu: powiązana zmienna zmierzona w większej liczbie miejsc.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Secondary value field</source>
   <translation>Pole zmiennej wtórnej</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>The related variable.</source>
   <translation>Powiązana zmienna.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>How many of the nearest points each cell uses; 0 for all. Empty: a choice that leaves no steps.</source>
   <translation>Ilu najbliższych punktów używa każda komórka; 0 oznacza wszystkie. Puste: wybór, który nie zostawia uskoków.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Points further away are not used, and a cell with none is nodata. Empty or 0: no limit.</source>
   <translation>Dalsze punkty nie są używane, a komórka bez punktów zostaje bez danych. Puste lub 0: bez ograniczenia.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Block size (m)</source>
   <translation>Wielkość bloku (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Estimates the mean of a square of this side round each cell's centre. Empty or 0: the centre itself.</source>
   <translation>Szacuje średnią w kwadracie o tym boku wokół środka każdej komórki. Puste lub 0: sam środek.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Measurement error σ (value units)</source>
   <translation>Błąd pomiaru σ (jednostki wartości)</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>This part of the nugget is noise: it is smoothed away, and left out of the sd map.</source>
   <translation>Ta część efektu samorodków jest szumem: jest wygładzana i nie wchodzi do mapy sd.</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Error model without a survey</source>
   <translation>Model błędu bez pomiaru</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Estimates a DTM's error from its specification, or from how it was made, without check points.</source>
   <translation>Szacuje błąd NMT z jego specyfikacji lub sposobu wykonania, bez punktów kontrolnych.</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Choose what you know and enter its value. Koppe's rule is for DTMs from topographic maps. Ackermann's and Li's are for heights measured on a grid, and add the error of interpolation.</source>
   <translation>Wybierz, co wiesz, i wpisz wartość. Reguła Koppego dotyczy NMT z map topograficznych. Reguły Ackermanna i Li dotyczą wysokości mierzonych w siatce i dodają błąd interpolacji.</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>For a public DEM, or for lidar under forest, σ is a published figure and no value is needed. The correlation is then our own estimate, from other DTMs.</source>
   <translation>Dla publicznego modelu wysokości lub lidaru pod lasem σ jest liczbą opublikowaną i wartość nie jest potrzebna. Korelacja jest wtedy naszym własnym oszacowaniem, z innych NMT.</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Give the error model file to any algorithm that propagates error. With Li's rule, give the σ raster as well. The other rules tell no correlation length: try a few cells and a few dozen, and compare.</source>
   <translation>Plik modelu błędu podaj dowolnemu algorytmowi, który przenosi błąd. Przy regule Li podaj także raster σ. Pozostałe reguły nie dają długości korelacji: wypróbuj kilka i kilkadziesiąt komórek i porównaj.</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>For Koppe's rule, σ = A + B·tan(slope): overrides the value of the map series.</source>
   <translation>Dla reguły Koppego, σ = A + B·tan(nachylenie): zastępuje wartość serii map.</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>What is known</source>
   <translation>Co wiadomo</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>The source of σ, and what the value below means.</source>
   <translation>Źródło σ i znaczenie wartości poniżej.</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Its value (height units)</source>
   <translation>Wartość (jednostki wysokości)</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>The stated accuracy, the contour interval, the flying height above the ground, or the σ of the measured heights. Koppe's and Kraus's rules need none. For a public DEM, it is an RMSE to use in place of the published one.</source>
   <translation>Deklarowana dokładność, cięcie warstwicowe, wysokość lotu nad terenem albo σ pomierzonych wysokości. Reguły Koppego i Krausa jej nie wymagają. Dla publicznego modelu wysokości jest to RMSE używany zamiast opublikowanego.</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Public DEM</source>
   <translation>Publiczny model wysokości</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Which one it is, if “A public DEM” is chosen above.</source>
   <translation>Który to model, jeśli powyżej wybrano „Publiczny model wysokości”.</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Map series (Koppe)</source>
   <translation>Seria map (Koppe)</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>The standard that the source map follows.</source>
   <translation>Standard, według którego wykonano mapę źródłową.</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Terrain (Ackermann)</source>
   <translation>Teren (Ackermann)</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>How much the ground varies between the measured heights.</source>
   <translation>Jak bardzo teren zmienia się między pomierzonymi wysokościami.</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Flat</source>
   <translation>Płaski</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Medium</source>
   <translation>Średni</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Rough</source>
   <translation>Urozmaicony</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>How far the error stays alike: the a of exp(−h/a). 0 means uncorrelated, or our estimate for a public DEM and for lidar.</source>
   <translation>Jak daleko błąd pozostaje podobny: a w exp(−h/a). 0 oznacza brak korelacji, a dla publicznego modelu wysokości i lidaru nasze oszacowanie.</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>σ per flying height (‰)</source>
   <translation>σ względem wysokości lotu (‰)</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>For photogrammetry: 0.1 in good conditions, 0.15 in usual ones.</source>
   <translation>Dla fotogrametrii: 0.1 w dobrych warunkach, 0.15 w zwykłych.</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Koppe's A (height units)</source>
   <translation>A Koppego (jednostki wysokości)</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Koppe's B (height units)</source>
   <translation>B Koppego (jednostki wysokości)</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Spacing of the measured heights (m)</source>
   <translation>Odstęp pomierzonych wysokości (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>For Ackermann's and Li's rules. If empty: the DTM's cell size.</source>
   <translation>Dla reguł Ackermanna i Li. Gdy puste: wielkość komórki NMT.</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Breaklines were measured</source>
   <translation>Pomierzono linie nieciągłości</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>For Li's rule: ridges and edges were measured too.</source>
   <translation>Dla reguły Li: pomierzono także grzbiety i krawędzie.</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Height error σ</source>
   <translation>Błąd wysokości σ</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>The σ of each cell.</source>
   <translation>σ każdej komórki.</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>For the algorithms that propagate error.</source>
   <translation>Dla algorytmów, które przenoszą błąd.</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Mean σ</source>
   <translation>Średnie σ</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Germany</source>
   <translation>Niemcy</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Switzerland</source>
   <translation>Szwajcaria</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>USA</source>
   <translation>USA</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Probability viewshed</source>
   <translation>Probabilistyczna analiza widoczności</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Maps how likely each place is to be seen from one or more observers, given the DTM's error.</source>
   <translation>Kartuje prawdopodobieństwo, że dane miejsce widzi jeden lub więcej obserwatorów, z uwzględnieniem błędu NMT.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Click the observer on the map, or choose a layer of observers. To find where a mast can be seen from, put the observer on the mast, at its height, and set the target height to eye level. On a large DTM, a radius saves much time.</source>
   <translation>Kliknij obserwatora na mapie albo wybierz warstwę obserwatorów. Aby ustalić, skąd widać maszt, umieść obserwatora na maszcie, na jego wysokości, a wysokość celu ustaw na poziom oczu. Na dużym NMT promień oszczędza wiele czasu.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>The result is the share of possible terrains on which a cell is seen by at least one observer: near 1 it is surely seen, near 0 surely hidden, and in between the DTM cannot tell. Cells beyond the radius or outside the sector are nodata. Trees and buildings count if you give them as obstacles.</source>
   <translation>Wynik to udział możliwych terenów, na których komórkę widzi co najmniej jeden obserwator: blisko 1 jest na pewno widoczna, blisko 0 na pewno zasłonięta, a pomiędzy NMT tego nie rozstrzyga. Komórki poza promieniem lub sektorem są bez danych. Drzewa i budynki liczą się, jeśli podasz je jako przeszkody.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>“Height to be seen” answers how tall a mast must be in each cell to be seen with the given confidence. With a low confidence, such as 0.1, it is how tall a building may be and stay hidden.</source>
   <translation>„Wysokość zapewniająca widoczność” mówi, jak wysoki musi być maszt w każdej komórce, aby był widoczny przy danym poziomie ufności. Przy niskim poziomie, na przykład 0.1, mówi, jak wysoki może być budynek, aby pozostał zasłonięty.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Visible area without error (m²)</source>
   <translation>Powierzchnia widoczna bez błędu (m²)</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Mean visible area (m²)</source>
   <translation>Średnia powierzchnia widoczna (m²)</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Visible area, lower end of the interval (m²)</source>
   <translation>Powierzchnia widoczna, dolna granica przedziału (m²)</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Visible area, upper end of the interval (m²)</source>
   <translation>Powierzchnia widoczna, górna granica przedziału (m²)</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Runs used</source>
   <translation>Użyte realizacje</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Hidden</source>
   <translation>Zasłonięte</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Seen</source>
   <translation>Widoczne</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Observer</source>
   <translation>Obserwator</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>One observer: click it on the map. It stands at the centre of that cell.</source>
   <translation>Jeden obserwator: kliknij go na mapie. Stoi w środku tej komórki.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Observers</source>
   <translation>Obserwatorzy</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>In place of one observer: a layer of them, in any CRS.</source>
   <translation>Zamiast jednego obserwatora: warstwa obserwatorów w dowolnym CRS.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Observer height (height units)</source>
   <translation>Wysokość obserwatora (jednostki wysokości)</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>The height of the eye above the ground.</source>
   <translation>Wysokość oka nad terenem.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Field of observer heights</source>
   <translation>Pole wysokości obserwatorów</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Each observer's own height. Where it is empty, the observer height above is used.</source>
   <translation>Własna wysokość każdego obserwatora. Gdzie jest pusta, używana jest wysokość obserwatora podana wyżej.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Observer heights are absolute</source>
   <translation>Wysokości obserwatorów są bezwzględne</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>They are measured from the DTM's datum, not from the ground, and do not share its error.</source>
   <translation>Są mierzone od poziomu odniesienia NMT, a nie od terenu, i nie dzielą jego błędu.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Radius (m; 0 = no limit)</source>
   <translation>Promień (m; 0 = bez ograniczenia)</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>How far the observers look; 0 means no limit. On a large DTM it saves much time.</source>
   <translation>Jak daleko patrzą obserwatorzy; 0 oznacza brak ograniczenia. Na dużym NMT oszczędza wiele czasu.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Target height (height units)</source>
   <translation>Wysokość celu (jednostki wysokości)</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>The height above the ground of what is to be seen in each cell.</source>
   <translation>Wysokość nad terenem tego, co ma być widoczne w każdej komórce.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Look from azimuth (°)</source>
   <translation>Patrz od azymutu (°)</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>The sector runs clockwise from here, in degrees from north. From 300 to 45 takes in north.</source>
   <translation>Sektor biegnie stąd zgodnie z ruchem wskazówek zegara, w stopniach od północy. Od 300 do 45 obejmuje północ.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Look to azimuth (°)</source>
   <translation>Patrz do azymutu (°)</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Where the sector ends. From 0 to 360 is all round.</source>
   <translation>Koniec sektora. Od 0 do 360 to pełny obrót.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Obstacles</source>
   <translation>Przeszkody</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Heights of trees and buildings above the ground, on any grid; nodata is open ground. They block the view, while observer and target stand on the ground.</source>
   <translation>Wysokości drzew i budynków nad terenem, na dowolnej siatce; brak danych to teren otwarty. Zasłaniają widok, przy czym obserwator i cel stoją na gruncie.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Allow for the Earth's curvature</source>
   <translation>Uwzględnij krzywiznę Ziemi</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>With usual refraction, it lowers the ground by 7 cm at 1 km and by 7 m at 10 km. On the Moon or Mars it is that body's curvature, and the usual refraction is left out.</source>
   <translation>Przy zwykłej refrakcji obniża teren o 7 cm na 1 km i o 7 m na 10 km. Na Księżycu lub Marsie jest to krzywizna danego ciała, a zwykła refrakcja jest pomijana.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Refraction coefficient</source>
   <translation>Współczynnik refrakcji</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>The share of the curvature that the air makes up for: 1/7 for light, 0.25 for radio.</source>
   <translation>Część krzywizny, którą równoważy powietrze: 1/7 dla światła, 0.25 dla fal radiowych.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Tolerance (0–1)</source>
   <translation>Tolerancja (0–1)</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Stop once no probability has a larger standard error; the runs above are then a cap. 0.05 takes about 100 runs, 0.01 about 2,500.</source>
   <translation>Kończy, gdy żadne prawdopodobieństwo nie ma większego błędu standardowego; liczba realizacji powyżej jest wtedy górną granicą. 0.05 wymaga około 100 realizacji, 0.01 około 2500.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Probability of being seen</source>
   <translation>Prawdopodobieństwo widoczności</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>The probability that at least one observer sees the cell.</source>
   <translation>Prawdopodobieństwo, że komórkę widzi co najmniej jeden obserwator.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Viewshed without error</source>
   <translation>Widoczność bez błędu</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>1 where the cell is seen on the DTM as it is, else 0.</source>
   <translation>1 tam, gdzie komórka jest widoczna na NMT w obecnej postaci, poza tym 0.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Expected number of observers</source>
   <translation>Oczekiwana liczba obserwatorów</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>How many observers see the cell, on average.</source>
   <translation>Ilu obserwatorów średnio widzi komórkę.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Standard error of the probability</source>
   <translation>Błąd standardowy prawdopodobieństwa</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>The sampling noise in the probability. More runs make it smaller.</source>
   <translation>Szum próbkowania w prawdopodobieństwie. Więcej realizacji go zmniejsza.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Height to be seen</source>
   <translation>Wysokość zapewniająca widoczność</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>The height above the ground from which a target is seen with the given confidence.</source>
   <translation>Wysokość nad terenem, od której cel jest widoczny przy danym poziomie ufności.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Observers of the viewshed</source>
   <translation>Obserwatorzy analizy widoczności</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>The observers that were used, at the centres of their cells, with their heights.</source>
   <translation>Użyci obserwatorzy, w środkach swoich komórek, wraz z wysokościami.</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>Propagate through any algorithm</source>
   <translation>Propagacja błędu przez dowolny algorytm</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>Runs any algorithm or model on many possible terrains, and shows how much its result varies.</source>
   <translation>Uruchamia dowolny algorytm lub model na wielu możliwych terenach i pokazuje, jak bardzo zmienia się wynik.</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>Give the algorithm's id, such as native:rastersurfacevolume; the toolbox shows it when you hover over an algorithm. To set its other inputs, fill in its own dialog, choose Advanced ▸ Copy as JSON (QGIS 3.24 on) and paste that here. Its outputs are never written to the paths in that text.</source>
   <translation>Podaj id algorytmu, na przykład native:rastersurfacevolume; panel algorytmów pokazuje je po najechaniu na algorytm. Aby ustawić pozostałe dane wejściowe, wypełnij jego okno, wybierz Zaawansowane ▸ Kopiuj jako JSON (od QGIS 3.24) i wklej to tutaj. Jego wyniki nigdy nie są zapisywane pod ścieżkami z tego tekstu.</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>A raster result gives maps of its standard deviation, its mean and the probability of being above a threshold. A number gives its mean, standard deviation and interval in the log and the report. Directions and class codes cannot be averaged: turn them into 0 or 1 in a model first.</source>
   <translation>Wynik rastrowy daje mapy odchylenia standardowego, średniej i prawdopodobieństwa przekroczenia progu. Liczba daje średnią, odchylenie standardowe i przedział w dzienniku i raporcie. Kierunków i kodów klas nie można uśredniać: najpierw zamień je w modelu na 0 lub 1.</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>Mean of the result</source>
   <translation>Średnia wyniku</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>Standard deviation of the result</source>
   <translation>Odchylenie standardowe wyniku</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>Lower end of the interval</source>
   <translation>Dolna granica przedziału</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>Upper end of the interval</source>
   <translation>Górna granica przedziału</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>Probability that a number is above the threshold</source>
   <translation>Prawdopodobieństwo, że liczba przekracza próg</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>Mean standard deviation of a raster's cells</source>
   <translation>Średnie odchylenie standardowe komórek rastra</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>Algorithm or model</source>
   <translation>Algorytm lub model</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>An id such as native:slope or model:flood, or the path of a .model3 file.</source>
   <translation>Id takie jak native:slope lub model:flood albo ścieżka pliku .model3.</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>Its other parameters (JSON)</source>
   <translation>Jego pozostałe parametry (JSON)</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>What “Copy as JSON” gives, a JSON object of names and values, or the path of a file with either.</source>
   <translation>To, co daje „Kopiuj jako JSON”, obiekt JSON z nazwami i wartościami albo ścieżka pliku z jednym z nich.</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>Its result</source>
   <translation>Jego wynik</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>The name of a raster or number output, such as VOLUME. Needed only if there are several.</source>
   <translation>Nazwa wyniku rastrowego lub liczbowego, na przykład VOLUME. Potrzebna tylko wtedy, gdy jest ich kilka.</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>Threshold (the result's units)</source>
   <translation>Próg (jednostki wyniku)</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>The probability of a result above this value is worked out.</source>
   <translation>Obliczane jest prawdopodobieństwo wyniku powyżej tej wartości.</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>Its parameter for the DTM</source>
   <translation>Jego parametr dla NMT</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>Needed only if it takes several rasters. Separate several names with commas.</source>
   <translation>Potrzebny tylko wtedy, gdy przyjmuje kilka rastrów. Kilka nazw rozdziel przecinkami.</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>How much each cell of a raster result varies between runs.</source>
   <translation>Jak bardzo każda komórka wyniku rastrowego zmienia się między realizacjami.</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>Mean</source>
   <translation>Średnia</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>The mean of each cell over the runs.</source>
   <translation>Średnia każdej komórki z realizacji.</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>Probability above the threshold</source>
   <translation>Prawdopodobieństwo przekroczenia progu</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>The share of runs in which a cell is above the threshold.</source>
   <translation>Udział realizacji, w których komórka jest powyżej progu.</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>Sample data</source>
   <translation>Dane przykładowe</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>Makes an imaginary landscape on which to try every algorithm, and to check its answers.</source>
   <translation>Tworzy zmyślony krajobraz, na którym można wypróbować każdy algorytm i sprawdzić jego odpowiedzi.</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>You get a DTM of ridges, valleys and a plain in 10 m cells, the true ground, a survey of that ground, three observers and the DTM's error model: σ = 1 m, with a correlation length of 80 m.</source>
   <translation>Otrzymasz NMT z grzbietami, dolinami i równiną w komórkach 10 m, prawdziwy teren, pomiar tego terenu, trzech obserwatorów i model błędu NMT: σ = 1 m, z długością korelacji 80 m.</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>Next, run “Slope uncertainty” on the DTM with those two values, or “Accuracy assessment” with the survey.</source>
   <translation>Następnie uruchom na NMT algorytm „Niepewność nachylenia” z tymi dwiema wartościami albo „Ocena dokładności” z punktami z pomiaru.</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>For “Flood probability”, also ask for the houses and the levee. At the usual size and seed, water at 243.5 m reaches some of them.</source>
   <translation>Dla algorytmu „Probabilistyczna analiza zalewu” utwórz także domy i wał. Przy domyślnej wielkości i ziarnie woda na poziomie 243.5 m dociera do części z nich.</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>For “Change detection”, ask for the earlier DTM and the zones. That survey lay 12 m east, 7 m south and 2.5 m too high. Since then a hill has been quarried away and a hollow filled.</source>
   <translation>Dla algorytmu „Wykrywanie zmian” utwórz wcześniejszy NMT i strefy. Tamten pomiar leżał 12 m na wschód, 7 m na południe i 2.5 m za wysoko. Od tego czasu jedno wzgórze wyeksploatowano, a jedno zagłębienie zasypano.</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>Size (cells a side)</source>
   <translation>Wielkość (komórek na bok)</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>The DTM is square.</source>
   <translation>NMT jest kwadratowy.</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>Kind of error</source>
   <translation>Rodzaj błędu</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>Missing detail gives a smooth DTM, as from contours. Noise gives a grainy one, to denoise.</source>
   <translation>Brak szczegółów daje gładki NMT, jak z poziomic. Szum daje ziarnisty, do odszumienia.</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>Missing detail</source>
   <translation>Brak szczegółów</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>Noise</source>
   <translation>Szum</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>Sample DTM</source>
   <translation>Przykładowy NMT</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>The terrain model, with its error.</source>
   <translation>Model terenu wraz z błędem.</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>True ground</source>
   <translation>Prawdziwy teren</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>The heights without error.</source>
   <translation>Wysokości bez błędu.</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>True heights, in the field “z”.</source>
   <translation>Prawdziwe wysokości, w polu „z”.</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>Places for viewsheds, with their height above ground in the field “height”.</source>
   <translation>Miejsca do analizy widoczności, z wysokością nad terenem w polu „height”.</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>Houses</source>
   <translation>Domy</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>A village that a flood may reach.</source>
   <translation>Wieś, do której może dotrzeć powódź.</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>Levee</source>
   <translation>Wał</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>It rings some of the houses. Its height is in the field “crest”.</source>
   <translation>Otacza część domów. Jego rzędna jest w polu „crest”.</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>An older survey, with an offset and an error of its own.</source>
   <translation>Starszy pomiar, z przesunięciem i własnym błędem.</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>Their true change since then is in the field “true_net”, in m³.</source>
   <translation>Ich prawdziwa zmiana od tamtej pory jest w polu „true_net”, w m³.</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>Those of the true ground, every 10 m, to try “Contours to DTM” on.</source>
   <translation>Poziomice prawdziwego terenu, co 10 m, do wypróbowania algorytmu „NMT z poziomic”.</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>The model that the error was drawn from.</source>
   <translation>Model, z którego wylosowano błąd.</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>A water level that reaches the houses (m)</source>
   <translation>Poziom wody, który sięga domów (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>Sampling spacing</source>
   <translation>Rozstaw opróbowania</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>Finds how far apart measurements on a square grid may be, for a map or a mean of a given accuracy.</source>
   <translation>Wyznacza, jak daleko od siebie mogą być pomiary w siatce kwadratów, aby mapa lub średnia miała daną dokładność.</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>Give the variogram of what you will measure, such as a file from “Variogram” on a pilot survey or on similar ground, and a target. With an area, the points are laid out too.</source>
   <translation>Podaj semiwariogram tego, co będziesz mierzyć, na przykład plik z algorytmu „Semiwariogram” dla pomiaru pilotażowego lub podobnego terenu, oraz cel. Gdy podasz obszar, punkty zostaną też rozmieszczone.</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>For the worst point, the target is the kriging standard deviation midway between four points. For the mean of the area, it is the ± margin of that mean. The report shows what a finer or coarser grid would give.</source>
   <translation>Dla najgorszego punktu celem jest odchylenie standardowe krigingu pośrodku między czterema punktami. Dla średniej obszaru jest nim margines ± tej średniej. Raport pokazuje, co dałaby gęstsza lub rzadsza siatka.</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>Target error (value units)</source>
   <translation>Błąd docelowy (jednostki wartości)</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>The largest kriging sd to accept, or the margin of the mean.</source>
   <translation>Największe dopuszczalne sd krigingu albo margines średniej.</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>The target applies to</source>
   <translation>Cel dotyczy</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>The worst point suits a map. The mean suits a volume, and needs an area.</source>
   <translation>Najgorszy punkt pasuje do mapy. Średnia pasuje do objętości i wymaga obszaru.</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>The worst point</source>
   <translation>Najgorszego punktu</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>The mean of the area</source>
   <translation>Średniej obszaru</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>Polygons to fill with points.</source>
   <translation>Poligony do wypełnienia punktami.</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>Grid of points</source>
   <translation>Siatka punktów</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>Numbered points with coordinates, if an area is given.</source>
   <translation>Ponumerowane punkty ze współrzędnymi, jeśli podano obszar.</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>Error against spacing</source>
   <translation>Błąd a rozstaw</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>The curve as a table.</source>
   <translation>Krzywa w postaci tabeli.</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>Spacing (m)</source>
   <translation>Rozstaw (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>Number of points</source>
   <translation>Liczba punktów</translation>
  </message>
  <message>
   <location filename="../algorithms/simulate_dtm.py" />
   <source>Simulate DTMs</source>
   <translation>Symulacja NMT</translation>
  </message>
  <message>
   <location filename="../algorithms/simulate_dtm.py" />
   <source>Draws terrains that could each be the true one, given the DTM and its error.</source>
   <translation>Losuje tereny, z których każdy mógłby być prawdziwy, przy danym NMT i jego błędzie.</translation>
  </message>
  <message>
   <location filename="../algorithms/simulate_dtm.py" />
   <source>With survey points, every terrain passes through them, and the terrains differ less near them.</source>
   <translation>Z punktami z pomiaru każdy teren przez nie przechodzi, a w ich pobliżu tereny mniej się różnią.</translation>
  </message>
  <message>
   <location filename="../algorithms/simulate_dtm.py" />
   <source>Each band is one terrain: the DTM less one draw of its error. No band is better than the DTM; how they differ shows how little is known. Use them in other software, or let “Propagate through any algorithm” run an analysis on each.</source>
   <translation>Każdy kanał to jeden teren: NMT pomniejszony o jedną realizację błędu. Żaden kanał nie jest lepszy od NMT; ich różnice pokazują, jak mało wiadomo. Użyj ich w innych programach albo niech „Propagacja błędu przez dowolny algorytm” wykona analizę na każdym.</translation>
  </message>
  <message>
   <location filename="../algorithms/simulate_dtm.py" />
   <source>Write the errors, not the terrains</source>
   <translation>Zapisz błędy, a nie tereny</translation>
  </message>
  <message>
   <location filename="../algorithms/simulate_dtm.py" />
   <source>Each band is then the DTM minus a possible true terrain.</source>
   <translation>Każdy kanał to wtedy NMT minus możliwy prawdziwy teren.</translation>
  </message>
  <message>
   <location filename="../algorithms/simulate_dtm.py" />
   <source>Simulated DTMs</source>
   <translation>Symulowane NMT</translation>
  </message>
  <message>
   <location filename="../algorithms/simulate_dtm.py" />
   <source>One band for each run.</source>
   <translation>Jeden kanał na realizację.</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>Slope uncertainty</source>
   <translation>Niepewność nachylenia</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>Maps how uncertain the slope of a DTM is, and how likely each cell is to be steeper than a limit.</source>
   <translation>Kartuje niepewność nachylenia NMT i prawdopodobieństwo, że komórka jest bardziej stroma niż granica.</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>The main result is the standard deviation of the true slope. On gentle ground the true slope is more likely steeper than flatter, so read the lower and upper bounds rather than slope ± sd. With a threshold, a probability near 0 or 1 is a safe verdict, and one near 0.5 needs a survey.</source>
   <translation>Głównym wynikiem jest odchylenie standardowe prawdziwego nachylenia. Na łagodnym terenie prawdziwe nachylenie jest raczej większe niż mniejsze, więc czytaj dolną i górną granicę, a nie nachylenie ± sd. Przy progu prawdopodobieństwo bliskie 0 lub 1 to pewne rozstrzygnięcie, a bliskie 0.5 wymaga pomiaru.</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>Slope threshold (in the slope unit)</source>
   <translation>Próg nachylenia (w jednostce nachylenia)</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>Slope unit</source>
   <translation>Jednostka nachylenia</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>The unit of the threshold and of the results.</source>
   <translation>Jednostka progu i wyników.</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>Degrees</source>
   <translation>Stopnie</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>Percent</source>
   <translation>Procenty</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>Slope sd</source>
   <translation>Sd nachylenia</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>The standard deviation of the true slope.</source>
   <translation>Odchylenie standardowe prawdziwego nachylenia.</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>Slope</source>
   <translation>Nachylenie</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>The slope of the DTM as it is.</source>
   <translation>Nachylenie NMT w obecnej postaci.</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>Mean slope</source>
   <translation>Średnie nachylenie</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>The mean of the possible true slopes.</source>
   <translation>Średnia możliwych prawdziwych nachyleń.</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>Lower bound of slope</source>
   <translation>Dolna granica nachylenia</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>The low end of the central interval.</source>
   <translation>Dolny koniec przedziału środkowego.</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>Upper bound of slope</source>
   <translation>Górna granica nachylenia</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>The high end of the central interval.</source>
   <translation>Górny koniec przedziału środkowego.</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>Probability of a steeper slope</source>
   <translation>Prawdopodobieństwo większego nachylenia</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>The probability that the true slope is above the threshold.</source>
   <translation>Prawdopodobieństwo, że prawdziwe nachylenie przekracza próg.</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>Mean sd of slope</source>
   <translation>Średnie sd nachylenia</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>Smooth a DTM</source>
   <translation>Wygładzanie NMT</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>Smooths a DTM with a moving window, or resamples it with a spline, and reports what changed.</source>
   <translation>Wygładza NMT ruchomym oknem lub przepróbkowuje go funkcją sklejaną i podaje, co się zmieniło.</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>Gaussian suits most uses, and the median removes spikes while it keeps steps. Every filter lowers ridges and fills valleys: look at the difference. Nodata stays nodata, and slopes beside it are kept.</source>
   <translation>Filtr Gaussa pasuje do większości zastosowań, a mediana usuwa szpilki, zachowując uskoki. Każdy filtr obniża grzbiety i wypełnia doliny: obejrzyj różnicę. Komórki bez danych takie pozostają, a nachylenia obok nich są zachowane.</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>If you know the DTM's error, “Denoise a DTM” chooses the smoothing for each place.</source>
   <translation>Jeśli znasz błąd NMT, „Odszumianie NMT” dobierze wygładzanie do każdego miejsca.</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>Passes</source>
   <translation>Przebiegi</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>How many times the filter is applied.</source>
   <translation>Ile razy filtr jest stosowany.</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>Power of the distance</source>
   <translation>Potęga odległości</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>For inverse distance. The middle cell counts as half a cell away.</source>
   <translation>Dla odwrotnej odległości. Środkowa komórka liczy się jako odległa o pół komórki.</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>Filter</source>
   <translation>Filtr</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>The Gaussian's sd is a quarter of the window. The spline only resamples: it keeps the heights.</source>
   <translation>Sd filtru Gaussa to ćwierć okna. Funkcja sklejana tylko przepróbkowuje: zachowuje wysokości.</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>Spline resampling</source>
   <translation>Przepróbkowanie funkcją sklejaną</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>Window width (cells)</source>
   <translation>Szerokość okna (komórki)</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>An odd number. Features narrower than this are flattened.</source>
   <translation>Liczba nieparzysta. Węższe formy są spłaszczane.</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>The result is resampled to it by a cubic spline. If empty: the DTM's, or half that for the spline.</source>
   <translation>Wynik jest do niej przepróbkowywany sześcienną funkcją sklejaną. Gdy puste: jak w NMT, a dla funkcji sklejanej o połowę mniejsza.</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>Smoothed DTM</source>
   <translation>Wygładzony NMT</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>The heights after smoothing.</source>
   <translation>Wysokości po wygładzeniu.</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>DTM − result</source>
   <translation>NMT − wynik</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>What the smoothing took away. On a new grid, the DTM is interpolated bilinearly.</source>
   <translation>To, co usunęło wygładzanie. Na nowej siatce NMT jest interpolowany dwuliniowo.</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>Root mean square of the change</source>
   <translation>Średnia kwadratowa zmiany</translation>
  </message>
  <message>
   <location filename="../algorithms/trend_analysis.py" />
   <source>Trend analysis</source>
   <translation>Analiza trendu</translation>
  </message>
  <message>
   <location filename="../algorithms/trend_analysis.py" />
   <source>Splits the values of points into a broad polynomial trend and local residuals.</source>
   <translation>Rozdziela wartości punktów na ogólny trend wielomianowy i lokalne odchyłki.</translation>
  </message>
  <message>
   <location filename="../algorithms/trend_analysis.py" />
   <source>Give the points and the highest degree to try: 1 is a plane, 2 a dome or saddle, 3 a wave. F tests choose the degree; 0 means that no trend is found, and the surface is the mean.</source>
   <translation>Podaj punkty i najwyższy stopień do sprawdzenia: 1 to płaszczyzna, 2 kopuła lub siodło, 3 fala. Stopień wybierają testy F; 0 oznacza, że trendu nie wykryto, a powierzchnia jest średnią.</translation>
  </message>
  <message>
   <location filename="../algorithms/trend_analysis.py" />
   <source>r² is the share of the variance that the trend explains. Red residuals lie above it and blue ones below; patches of one colour are local features that “Kriging” can map. Do not trust the surface outside the points.</source>
   <translation>r² to część wariancji wyjaśniona przez trend. Czerwone odchyłki leżą nad nim, a niebieskie pod nim; plamy jednego koloru to lokalne formy, które może skartować „Kriging”. Nie ufaj powierzchni poza punktami.</translation>
  </message>
  <message>
   <location filename="../algorithms/trend_analysis.py" />
   <source>Highest degree</source>
   <translation>Najwyższy stopień</translation>
  </message>
  <message>
   <location filename="../algorithms/trend_analysis.py" />
   <source>Polynomials up to this degree are fitted and tested.</source>
   <translation>Dopasowywane i testowane są wielomiany do tego stopnia.</translation>
  </message>
  <message>
   <location filename="../algorithms/trend_analysis.py" />
   <source>Significance level (0–1)</source>
   <translation>Poziom istotności (0–1)</translation>
  </message>
  <message>
   <location filename="../algorithms/trend_analysis.py" />
   <source>The accepted risk, in each test, of taking chance for a trend.</source>
   <translation>Przyjęte w każdym teście ryzyko wzięcia przypadku za trend.</translation>
  </message>
  <message>
   <location filename="../algorithms/trend_analysis.py" />
   <source>Always use the highest degree</source>
   <translation>Zawsze używaj najwyższego stopnia</translation>
  </message>
  <message>
   <location filename="../algorithms/trend_analysis.py" />
   <source>The tests are still reported, but do not choose.</source>
   <translation>Testy są nadal raportowane, ale nie wybierają.</translation>
  </message>
  <message>
   <location filename="../algorithms/trend_analysis.py" />
   <source>Trend surface</source>
   <translation>Powierzchnia trendu</translation>
  </message>
  <message>
   <location filename="../algorithms/trend_analysis.py" />
   <source>The polynomial of the chosen degree.</source>
   <translation>Wielomian wybranego stopnia.</translation>
  </message>
  <message>
   <location filename="../algorithms/trend_analysis.py" />
   <source>The points with their value, trend and residual (value − trend); as logarithms if transformed.</source>
   <translation>Punkty z wartością, trendem i odchyłką (wartość − trend); jako logarytmy, jeśli je transformowano.</translation>
  </message>
  <message>
   <location filename="../algorithms/trend_analysis.py" />
   <source>Degree</source>
   <translation>Stopień</translation>
  </message>
  <message>
   <location filename="../algorithms/trend_analysis.py" />
   <source>F of the trend</source>
   <translation>F trendu</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>Variogram</source>
   <translation>Semiwariogram</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>Shows how the differences between points grow with distance, and fits a model for kriging.</source>
   <translation>Pokazuje, jak różnice między punktami rosną z odległością, i dopasowuje model do krigingu.</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>Points and a field are enough. With 4 directions it also fits anisotropy: values that stay alike longer along one azimuth. Values of the model that you enter are kept, and the rest are fitted.</source>
   <translation>Wystarczą punkty i pole. Przy 4 kierunkach dopasowywana jest też anizotropia: wartości, które dłużej pozostają podobne wzdłuż jednego azymutu. Wpisane wartości modelu są zachowywane, a pozostałe dopasowywane.</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>The curve starts at the nugget, the noise between points that almost touch, and rises by the partial sill over about the range. Points further apart say nothing about each other. Give the variogram file to “Kriging” or “Sampling spacing”.</source>
   <translation>Krzywa zaczyna się od efektu samorodków, czyli szumu między prawie stykającymi się punktami, i rośnie o próg częściowy mniej więcej do zasięgu. Dalsze punkty nic o sobie nie mówią. Plik semiwariogramu podaj algorytmowi „Kriging” lub „Rozstaw opróbowania”.</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>Lag (m)</source>
   <translation>Krok (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>The width of a class of distance. Empty: 1/15 of the cutoff.</source>
   <translation>Szerokość klasy odległości. Puste: 1/15 odległości granicznej.</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>Cutoff (m)</source>
   <translation>Odległość graniczna (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>The longest distance that counts. Empty: a third of the diagonal of the points.</source>
   <translation>Największa uwzględniana odległość. Puste: jedna trzecia przekątnej punktów.</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>Directions</source>
   <translation>Kierunki</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>1 takes all directions together. More are spread evenly from north, or from the azimuth if given.</source>
   <translation>1 bierze wszystkie kierunki razem. Więcej jest rozkładanych równo od północy albo od azymutu, jeśli go podano.</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>Empirical variogram</source>
   <translation>Semiwariogram empiryczny</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>A row for each class. The azimuth is empty for all directions together.</source>
   <translation>Wiersz dla każdej klasy. Dla wszystkich kierunków razem azymut jest pusty.</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>The fitted model.</source>
   <translation>Dopasowany model.</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>Fitted nugget</source>
   <translation>Dopasowany efekt samorodków</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>Fitted partial sill</source>
   <translation>Dopasowany próg częściowy</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>Fitted range (m)</source>
   <translation>Dopasowany zasięg (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>Angle tolerance (°)</source>
   <translation>Tolerancja kątowa (°)</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>How far a pair may point to either side of a direction. Empty: half the angle between directions.</source>
   <translation>O ile para może odbiegać w każdą stronę od kierunku. Puste: połowa kąta między kierunkami.</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>Trend to remove</source>
   <translation>Trend do usunięcia</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>A steady rise across the area keeps a variogram from levelling off. Krige with the same drift.</source>
   <translation>Stały wzrost przez obszar nie pozwala semiwariogramowi osiągnąć progu. Wykonaj kriging z takim samym dryftem.</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>Quadratic</source>
   <translation>Kwadratowy</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>Estimator</source>
   <translation>Estymator</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>The robust one, of Cressie and Hawkins, is swayed less by a few wild values.</source>
   <translation>Na odporny, Cressiego i Hawkinsa, mniej wpływa kilka wartości odstających.</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>Classical</source>
   <translation>Klasyczny</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>Robust</source>
   <translation>Odporny</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>Nested second model</source>
   <translation>Zagnieżdżony drugi model</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>A second structure, for variation at another scale. It is always fitted.</source>
   <translation>Druga struktura, dla zmienności w innej skali. Zawsze jest dopasowywana.</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>Zonal anisotropy</source>
   <translation>Anizotropia strefowa</translation>
  </message>
  <message>
   <location filename="../algorithms/variogram.py" />
   <source>Adds a structure that varies only across the major axis, as with ridges or strata.</source>
   <translation>Dodaje strukturę, która zmienia się tylko w poprzek osi wielkiej, jak przy grzbietach lub warstwach.</translation>
  </message>
  <message>
   <location filename="../algorithms/volume_uncertainty.py" />
   <source>Volume uncertainty</source>
   <translation>Niepewność objętości</translation>
  </message>
  <message>
   <location filename="../algorithms/volume_uncertainty.py" />
   <source>Gives the volume of stockpiles, pits and earthworks from one DTM, with an interval.</source>
   <translation>Podaje objętość hałd, wyrobisk i robót ziemnych z jednego NMT, wraz z przedziałem.</translation>
  </message>
  <message>
   <location filename="../algorithms/volume_uncertainty.py" />
   <source>Draw a zone round each pile or pit, just outside its foot. The base is a level, a design surface, or, with neither, a smooth surface through the ground along each outline.</source>
   <translation>Narysuj strefę wokół każdej hałdy lub wyrobiska, tuż za ich skrajem. Podstawą jest poziom, powierzchnia projektowa albo, gdy nie ma żadnego z nich, gładka powierzchnia przechodząca przez teren wzdłuż każdego obrysu.</translation>
  </message>
  <message>
   <location filename="../algorithms/volume_uncertainty.py" />
   <source>Cut lies above the base and fill is missing below it; the net volume is cut minus fill. Errors that reach far do not average out, so an uncorrelated error gives intervals that are far too narrow.</source>
   <translation>Wykop to grunt leżący nad podstawą, a nasyp to grunt brakujący pod nią; objętość netto to wykop minus nasyp. Błędy o dużym zasięgu nie uśredniają się, więc błąd nieskorelowany daje o wiele za wąskie przedziały.</translation>
  </message>
  <message>
   <location filename="../algorithms/volume_uncertainty.py" />
   <source>Polygons to give volumes for; they may overlap and have holes. If empty, the whole DTM.</source>
   <translation>Poligony, dla których podawane są objętości; mogą się nakładać i mieć otwory. Gdy puste: cały NMT.</translation>
  </message>
  <message>
   <location filename="../algorithms/volume_uncertainty.py" />
   <source>Base level (height units)</source>
   <translation>Poziom podstawy (jednostki wysokości)</translation>
  </message>
  <message>
   <location filename="../algorithms/volume_uncertainty.py" />
   <source>A level base, such as a pad or a water line.</source>
   <translation>Pozioma podstawa, na przykład plac lub lustro wody.</translation>
  </message>
  <message>
   <location filename="../algorithms/volume_uncertainty.py" />
   <source>Design surface</source>
   <translation>Powierzchnia projektowa</translation>
  </message>
  <message>
   <location filename="../algorithms/volume_uncertainty.py" />
   <source>In place of a level: planned heights, on any grid.</source>
   <translation>Zamiast poziomu: wysokości projektowane, na dowolnej siatce.</translation>
  </message>
  <message>
   <location filename="../algorithms/volume_uncertainty.py" />
   <source>The zones with “net”, “net_sd”, “net_lower”, “net_upper”, “cut” and “fill”, in m³.</source>
   <translation>Strefy z polami „net”, „net_sd”, „net_lower”, „net_upper”, „cut” i „fill”, w m³.</translation>
  </message>
  <message>
   <location filename="../algorithms/volume_uncertainty.py" />
   <source>Cut: above the base (m³)</source>
   <translation>Wykop: nad podstawą (m³)</translation>
  </message>
  <message>
   <location filename="../algorithms/volume_uncertainty.py" />
   <source>Fill: below the base (m³)</source>
   <translation>Nasyp: pod podstawą (m³)</translation>
  </message>
  <message>
   <location filename="../algorithms/volume_uncertainty.py" />
   <source>Net cut</source>
   <translation>Wykop netto</translation>
  </message>
  <message>
   <location filename="../algorithms/volume_uncertainty.py" />
   <source>Net fill</source>
   <translation>Nasyp netto</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Error model: {model}.</source>
   <translation>Model błędu: {model}.</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>The DTM minus the reference</source>
   <translation>NMT minus NMT odniesienia</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>All of the difference is counted as the DTM's error, as if the reference had none.</source>
   <translation>Cała różnica jest liczona jako błąd NMT, tak jakby dane odniesienia go nie miały.</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Before and after</source>
   <translation>Przed i po</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>What was taken out</source>
   <translation>Co usunięto</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>The error that is left</source>
   <translation>Pozostały błąd</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Alignment of a DTM</source>
   <translation>Wpasowanie NMT</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Before</source>
   <translation>Przed</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>After</source>
   <translation>Po</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>{what}. The first map has its median, {offset}, taken off. Shaded ground did not count as stable.</source>
   <translation>{what}. Od pierwszej mapy odjęto jej medianę, równą {offset}. Teren zacieniowany nie liczył się jako stabilny.</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Points in the fit: {count:,}. Left out: {left_out:,}.</source>
   <translation>Punkty w dopasowaniu: {count:,}. Pominięte: {left_out:,}.</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Cells of stable ground in the fit: {count:,}. Left out as change: {left_out:,}.</source>
   <translation>Komórki terenu stabilnego w dopasowaniu: {count:,}. Pominięte jako zmiana: {left_out:,}.</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Offset</source>
   <translation>Rozbieżność</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Value</source>
   <translation>Wartość</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>The stable ground was cut into blocks, and each block was judged with a correction fitted to the others. The one in bold was used: a richer one has to be clearly better.</source>
   <translation>Teren stabilny podzielono na bloki i każdy oceniono z poprawką dopasowaną do pozostałych. Użyto poprawki pogrubionej: bardziej złożona musi być wyraźnie lepsza.</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>RMS difference on held-out ground ({unit})</source>
   <translation>RMS różnicy na terenie odłożonym ({unit})</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>On stable ground the two surfaces agree, but for rounding.</source>
   <translation>Na terenie stabilnym obie powierzchnie są zgodne z dokładnością do zaokrągleń.</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Model</source>
   <translation>Model</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Measured</source>
   <translation>Zmierzone</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Distance (m)</source>
   <translation>Odległość (m)</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Error ({unit})</source>
   <translation>Błąd ({unit})</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Smooth ground</source>
   <translation>Gładki teren</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Roughest ground</source>
   <translation>Najbardziej szorstki teren</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Slope (°)</source>
   <translation>Nachylenie (°)</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>By distance: the part of the error that two places do not share (the root of the semivariance). While it still rises, errors are alike and do not average out.</source>
   <translation>Według odległości: część błędu, która nie jest wspólna dla dwóch miejsc (pierwiastek semiwariancji). Dopóki rośnie, błędy są podobne i nie uśredniają się.</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>By slope: σ of one cell.</source>
   <translation>Według nachylenia: σ jednej komórki.</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>σ hardly varies with slope or roughness.</source>
   <translation>σ prawie nie zależy od nachylenia ani szorstkości.</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Height offset</source>
   <translation>Przesunięcie wysokości</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Shift to the east</source>
   <translation>Przesunięcie na wschód</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Shift to the north</source>
   <translation>Przesunięcie na północ</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>{value} (sd {sd})</source>
   <translation>{value} (sd {sd})</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Turn, clockwise</source>
   <translation>Obrót, zgodnie z ruchem wskazówek zegara</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Stretch from west to east</source>
   <translation>Rozciągnięcie z zachodu na wschód</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Stretch from south to north</source>
   <translation>Rozciągnięcie z południa na północ</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Tilt, rising to the east</source>
   <translation>Przechył, wznoszenie ku wschodowi</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Tilt, rising to the north</source>
   <translation>Przechył, wznoszenie ku północy</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Dome or wave, from lowest to highest</source>
   <translation>Wybrzuszenie lub fala, od minimum do maksimum</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Growth with height</source>
   <translation>Wzrost z wysokością</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Resampling</source>
   <translation>Przepróbkowanie</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Bilinear</source>
   <translation>Dwuliniowe</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>Cubic</source>
   <translation>Sześcienne</translation>
  </message>
  <message>
   <location filename="../reports/change/alignment.py" />
   <source>The DTM minus each point. The first map has its median, {offset}, taken off. Crosses were left out.</source>
   <translation>NMT minus każdy punkt. Od pierwszej mapy odjęto jej medianę, równą {offset}. Krzyżyki to punkty pominięte.</translation>
  </message>
  <message>
   <location filename="../reports/change/detection.py" />
   <source>Volume gained</source>
   <translation>Przyrost objętości</translation>
  </message>
  <message>
   <location filename="../reports/change/detection.py" />
   <source>Volume lost</source>
   <translation>Ubytek objętości</translation>
  </message>
  <message>
   <location filename="../reports/change/detection.py" />
   <source>The net volume counts every cell, since errors up and down cancel in it. Gain and loss count only the cells whose change is significant, so they leave out thin change and do not add up to the net volume. If nothing had changed, error alone would give about {chance} of each.</source>
   <translation>Objętość netto obejmuje każdą komórkę, bo błędy w górę i w dół się w niej znoszą. Przyrost (zysk) i ubytek obejmują tylko komórki z istotną zmianą, więc pomijają zmiany o małej miąższości i nie sumują się do objętości netto. Gdyby nic się nie zmieniło, sam błąd dałby po około {chance} każdego z nich.</translation>
  </message>
  <message>
   <location filename="../reports/change/detection.py" />
   <source>Volumes</source>
   <translation>Objętości</translation>
  </message>
  <message>
   <location filename="../reports/change/detection.py" />
   <source>Where the ground changed</source>
   <translation>Gdzie teren się zmienił</translation>
  </message>
  <message>
   <location filename="../reports/change/detection.py" />
   <source>The later DTM minus the earlier</source>
   <translation>Późniejszy NMT minus wcześniejszy</translation>
  </message>
  <message>
   <location filename="../reports/change/detection.py" />
   <source>Alignment</source>
   <translation>Wpasowanie</translation>
  </message>
  <message>
   <location filename="../reports/change/detection.py" />
   <source>The error of the difference</source>
   <translation>Błąd różnicy</translation>
  </message>
  <message>
   <location filename="../reports/change/detection.py" />
   <source>On average a cell has to change by {least} to be significant with {confidence} confidence. That holds for {share} of the area in the table, where chance alone would give {chance}.</source>
   <translation>Komórka musi zmienić się średnio o {least}, aby zmiana była istotna przy poziomie ufności {confidence}. Dotyczy to {share} powierzchni z tabeli, podczas gdy sam przypadek dałby {chance}.</translation>
  </message>
  <message>
   <location filename="../reports/change/detection.py" />
   <source>The change is “{later}” minus “{earlier}”.</source>
   <translation>Zmiana to „{later}” minus „{earlier}”.</translation>
  </message>
  <message>
   <location filename="../reports/change/detection.py" />
   <source>Significant change over the relief: blue ground rose, and red ground fell.</source>
   <translation>Istotne zmiany na tle rzeźby: teren niebieski podniósł się, a czerwony obniżył.</translation>
  </message>
  <message>
   <location filename="../reports/change/detection.py" />
   <source>The error was given, not measured: {model}.</source>
   <translation>Błąd podano, a nie zmierzono: {model}.</translation>
  </message>
  <message>
   <location filename="../reports/change/detection.py" />
   <source>On {count:,} cells of stable ground the difference has an sd of {sd}.</source>
   <translation>W komórkach terenu stabilnego (n = {count:,}) sd różnicy wynosi {sd}.</translation>
  </message>
  <message>
   <location filename="../reports/change/detection.py" />
   <source>The intervals include the doubt about the alignment, which does not average out.</source>
   <translation>Przedziały obejmują niepewność wpasowania, która się nie uśrednia.</translation>
  </message>
  <message>
   <location filename="../reports/change/detection.py" />
   <source>They hold if the zones were surveyed as well as the stable ground. Snow, water and dense plants are often surveyed worse.</source>
   <translation>Są miarodajne, jeśli strefy pomierzono równie dobrze jak teren stabilny. Śnieg, woda i gęsta roślinność są często pomierzone gorzej.</translation>
  </message>
  <message>
   <location filename="../reports/change/sentences.py" />
   <source>The net change is {net}, and with {confidence} probability between {lower} and {upper}.</source>
   <translation>Zmiana netto wynosi {net}, a z prawdopodobieństwem {confidence} leży między {lower} a {upper}.</translation>
  </message>
  <message>
   <location filename="../reports/change/sentences.py" />
   <source>That is too little to tell from no change.</source>
   <translation>To za mało, by odróżnić ją od braku zmiany.</translation>
  </message>
  <message>
   <location filename="../reports/change/sentences.py" />
   <source>The ground has gained volume.</source>
   <translation>Objętość gruntu wzrosła.</translation>
  </message>
  <message>
   <location filename="../reports/change/sentences.py" />
   <source>The ground has lost volume.</source>
   <translation>Objętość gruntu zmalała.</translation>
  </message>
  <message>
   <location filename="../reports/change/sentences.py" />
   <source>The net volume above the base is {net}, and with {confidence} probability between {lower} and {upper}. Above the base lie {above} (cut), and {below} are missing below it (fill).</source>
   <translation>Objętość netto nad podstawą wynosi {net}, a z prawdopodobieństwem {confidence} leży między {lower} a {upper}. Nad podstawą leży {above} (wykop), a pod nią brakuje {below} (nasyp).</translation>
  </message>
  <message>
   <location filename="../reports/change/sentences.py" />
   <source>{height} too low</source>
   <translation>o {height} za nisko</translation>
  </message>
  <message>
   <location filename="../reports/change/sentences.py" />
   <source>{height} too high</source>
   <translation>o {height} za wysoko</translation>
  </message>
  <message>
   <location filename="../reports/change/sentences.py" />
   <source>“{name}” lay {east} and {north} of its place, and was {height}.</source>
   <translation>Model „{name}” leżał {east} i {north} od swojego miejsca i był {height}.</translation>
  </message>
  <message>
   <location filename="../reports/change/sentences.py" />
   <source>“{name}” was {height}, and is not shifted.</source>
   <translation>Model „{name}” był {height} i nie jest przesuwany w poziomie.</translation>
  </message>
  <message>
   <location filename="../reports/change/sentences.py" />
   <source>Aligning takes the sd of the difference from {before} to {after}.</source>
   <translation>Wpasowanie zmienia sd różnicy z {before} na {after}.</translation>
  </message>
  <message>
   <location filename="../reports/change/sentences.py" />
   <source>height</source>
   <translation>wysokość</translation>
  </message>
  <message>
   <location filename="../reports/change/sentences.py" />
   <source>shift</source>
   <translation>przesunięcie</translation>
  </message>
  <message>
   <location filename="../reports/change/sentences.py" />
   <source>turn and stretch</source>
   <translation>obrót i rozciągnięcie</translation>
  </message>
  <message>
   <location filename="../reports/change/sentences.py" />
   <source>tilt</source>
   <translation>przechył</translation>
  </message>
  <message>
   <location filename="../reports/change/sentences.py" />
   <source>dome</source>
   <translation>wybrzuszenie</translation>
  </message>
  <message>
   <location filename="../reports/change/sentences.py" />
   <source>wave</source>
   <translation>fala</translation>
  </message>
  <message>
   <location filename="../reports/change/sentences.py" />
   <source>scale of heights</source>
   <translation>skala wysokości</translation>
  </message>
  <message>
   <location filename="../reports/change/volumes.py" />
   <source>The base is the level {level}, and is taken to be exact.</source>
   <translation>Podstawą jest poziom {level}, przyjęty za bezbłędny.</translation>
  </message>
  <message>
   <location filename="../reports/change/volumes.py" />
   <source>The base is the design surface “{name}”, and is taken to be exact.</source>
   <translation>Podstawą jest powierzchnia projektowa „{name}”, przyjęta za bezbłędną.</translation>
  </message>
  <message>
   <location filename="../reports/change/volumes.py" />
   <source>The base is a smooth surface through the DTM's heights along each outline. Their error is in the interval. How far the ground under a pile departs from that surface is not: only an earlier survey can show it.</source>
   <translation>Podstawą jest gładka powierzchnia przechodząca przez wysokości NMT wzdłuż każdego obrysu. Przedział obejmuje ich błąd. Nie obejmuje tego, jak bardzo teren pod hałdą odbiega od tej powierzchni: może to pokazać tylko wcześniejszy pomiar.</translation>
  </message>
  <message>
   <location filename="../reports/change/volumes.py" />
   <source>Cut volume</source>
   <translation>Objętość wykopu</translation>
  </message>
  <message>
   <location filename="../reports/change/volumes.py" />
   <source>Fill volume</source>
   <translation>Objętość nasypu</translation>
  </message>
  <message>
   <location filename="../reports/change/volumes.py" />
   <source>The sd of the total is that of a layer {thickness} thick over the whole area.</source>
   <translation>Sd sumy odpowiada warstwie o grubości {thickness} na całym obszarze.</translation>
  </message>
  <message>
   <location filename="../reports/change/volumes.py" />
   <source>The sd adds up the error of every pair of cells, by how alike they are at their distance. Errors that reach far do not average out, so the correlation matters as much as σ.</source>
   <translation>Sd sumuje błąd każdej pary komórek według tego, jak są podobne przy danej odległości. Błędy o dużym zasięgu nie uśredniają się, więc korelacja jest równie ważna jak σ.</translation>
  </message>
  <message>
   <location filename="../reports/change/volumes.py" />
   <source>Cut and fill count every cell as it stands. Where the DTM lies within its error of the base, noise swells both; it cancels in the net volume.</source>
   <translation>Wykop i nasyp obejmują każdą komórkę w obecnej postaci. Gdzie NMT różni się od podstawy o mniej niż swój błąd, szum zawyża oba; w objętości netto się znosi.</translation>
  </message>
  <message>
   <location filename="../reports/change/volumes.py" />
   <source>Where the volume lies</source>
   <translation>Gdzie leży objętość</translation>
  </message>
  <message>
   <location filename="../reports/change/volumes.py" />
   <source>How sure it is</source>
   <translation>Na ile jest pewna</translation>
  </message>
  <message>
   <location filename="../reports/change/volumes.py" />
   <source>DTM minus base ({unit})</source>
   <translation>NMT minus podstawa ({unit})</translation>
  </message>
  <message>
   <location filename="../reports/change/volumes.py" />
   <source>The height of the DTM above the base: red is cut, and blue is fill.</source>
   <translation>Wysokość NMT nad podstawą: czerwony to wykop, a niebieski to nasyp.</translation>
  </message>
  <message>
   <location filename="../reports/change/zones.py" />
   <source>These are the {shown} zones with the largest volumes. The layer of zones has all {count:,}.</source>
   <translation>To strefy o największych objętościach (n = {shown}). Warstwa stref zawiera wszystkie (n = {count:,}).</translation>
  </message>
  <message>
   <location filename="../reports/change/zones.py" />
   <source>All zones</source>
   <translation>Wszystkie strefy</translation>
  </message>
  <message>
   <location filename="../reports/change/zones.py" />
   <source>Whole DTM</source>
   <translation>Cały NMT</translation>
  </message>
  <message>
   <location filename="../reports/change/zones.py" />
   <source>The sd of the total allows for the error that the zones share, so it is not a sum of theirs.</source>
   <translation>Sd sumy uwzględnia błąd wspólny dla stref, więc nie jest sumą ich sd.</translation>
  </message>
  <message>
   <location filename="../reports/change/zones.py" />
   <source>{confidence} interval</source>
   <translation>Przedział {confidence}</translation>
  </message>
  <message>
   <location filename="../reports/change/zones.py" />
   <source>Zone</source>
   <translation>Strefa</translation>
  </message>
  <message>
   <location filename="../reports/change/zones.py" />
   <source>Area</source>
   <translation>Powierzchnia</translation>
  </message>
  <message>
   <location filename="../reports/change/zones.py" />
   <source>Net volume</source>
   <translation>Objętość netto</translation>
  </message>
  <message>
   <location filename="../reports/change/zones.py" />
   <source>Sd</source>
   <translation>Sd</translation>
  </message>
  <message>
   <location filename="../reports/change/zones.py" />
   <source>Volumes in cubic metres.</source>
   <translation>Objętości w metrach sześciennych.</translation>
  </message>
  <message>
   <location filename="../reports/improving/denoising.py" />
   <source>So the DTM comes back nearly unchanged: the filter moved heights by {change} {unit} (RMS).</source>
   <translation>NMT pozostaje więc prawie bez zmian: filtr przesunął wysokości o {change} {unit} (RMS).</translation>
  </message>
  <message>
   <location filename="../reports/improving/denoising.py" />
   <source>Noise of {change} {unit} (RMS) was removed, and σ fell from {before} to {after} {unit}.</source>
   <translation>Usunięto szum {change} {unit} (RMS), a σ spadło z {before} do {after} {unit}.</translation>
  </message>
  <message>
   <location filename="../reports/improving/denoising.py" />
   <source>Remaining error: {model}.</source>
   <translation>Pozostały błąd: {model}.</translation>
  </message>
  <message>
   <location filename="../reports/improving/denoising.py" />
   <source>The error can be propagated on the DTM as it is.</source>
   <translation>Błąd można przenosić na NMT w obecnej postaci.</translation>
  </message>
  <message>
   <location filename="../reports/improving/denoising.py" />
   <source>The denoised DTM carries the error that remains, so an algorithm that propagates error needs nothing else. Slopes and viewsheds gain far more than σ suggests, because the short waves that disturb them are the ones removed.</source>
   <translation>Odszumiony NMT zawiera opis pozostałego błędu, więc algorytm, który przenosi błąd, nie potrzebuje niczego więcej. Nachylenia i widoczność zyskują znacznie więcej, niż wskazuje σ, bo usuwane są właśnie krótkie fale, które je zaburzają.</translation>
  </message>
  <message>
   <location filename="../reports/improving/denoising.py" />
   <source>What changed</source>
   <translation>Co się zmieniło</translation>
  </message>
  <message>
   <location filename="../reports/improving/denoising.py" />
   <source>Noise or missing detail?</source>
   <translation>Szum czy brak szczegółów?</translation>
  </message>
  <message>
   <location filename="../reports/improving/denoising.py" />
   <source>The error that remains</source>
   <translation>Pozostały błąd</translation>
  </message>
  <message>
   <location filename="../reports/improving/denoising.py" />
   <source>Faint traces of ridges and streams in the removed noise are normal. If they dominate, lower the noise share.</source>
   <translation>Słabe ślady grzbietów i cieków w usuniętym szumie są normalne. Jeśli dominują, zmniejsz udział szumu.</translation>
  </message>
  <message>
   <location filename="../reports/improving/denoising.py" />
   <source>DTM, typical ground</source>
   <translation>NMT, typowy teren</translation>
  </message>
  <message>
   <location filename="../reports/improving/denoising.py" />
   <source>DTM, smoothest ground</source>
   <translation>NMT, najgładszy teren</translation>
  </message>
  <message>
   <location filename="../reports/improving/denoising.py" />
   <source>Error model</source>
   <translation>Model błędu</translation>
  </message>
  <message>
   <location filename="../reports/improving/denoising.py" />
   <source>Wavelength (m)</source>
   <translation>Długość fali (m)</translation>
  </message>
  <message>
   <location filename="../reports/improving/denoising.py" />
   <source>Amplitude (height units)</source>
   <translation>Amplituda (jednostki wysokości)</translation>
  </message>
  <message>
   <location filename="../reports/improving/denoising.py" />
   <source>Noise is a floor: a DTM that contains its error cannot fall below the dashed line. Far above the line, the terrain dominates and is kept.</source>
   <translation>Szum jest dolną granicą: NMT, który zawiera swój błąd, nie może spaść poniżej linii przerywanej. Wysoko nad linią dominuje teren i jest zachowywany.</translation>
  </message>
  <message>
   <location filename="../reports/improving/denoising.py" />
   <source>Share of the error</source>
   <translation>Udział w błędzie</translation>
  </message>
  <message>
   <location filename="../reports/improving/denoising.py" />
   <source>Power of the smoothest ground ÷ error</source>
   <translation>Moc najgładszego terenu ÷ błąd</translation>
  </message>
  <message>
   <location filename="../reports/improving/denoising.py" />
   <source>Error removed</source>
   <translation>Usunięty błąd</translation>
  </message>
  <message>
   <location filename="../reports/improving/denoising.py" />
   <source>Longer waves are left as they are.</source>
   <translation>Dłuższe fale pozostają bez zmian.</translation>
  </message>
  <message>
   <location filename="../reports/improving/denoising.py" />
   <source>At {count:,} survey points, the residuals rise by {slope} ± {error} for each unit of suspected noise: 1 means noise and 0 missing detail. That allows a noise share from {least:.2f} to {most:.2f}.</source>
   <translation>W punktach z pomiaru (n = {count:,}) odchyłki rosną o {slope} ± {error} na jednostkę domniemanego szumu: 1 oznacza szum, a 0 brak szczegółów. To dopuszcza udział szumu od {least:.2f} do {most:.2f}.</translation>
  </message>
  <message>
   <location filename="../reports/improving/fusion.py" />
   <source>Untouched DTM</source>
   <translation>Niezmieniony NMT</translation>
  </message>
  <message>
   <location filename="../reports/improving/fusion.py" />
   <source>Blunders</source>
   <translation>Błędy grube</translation>
  </message>
  <message>
   <location filename="../reports/improving/fusion.py" />
   <source>Survey points beyond the reference</source>
   <translation>Punkty z pomiaru poza NMT odniesienia</translation>
  </message>
  <message>
   <location filename="../reports/improving/fusion.py" />
   <source>Squares of the reference, {side} a side</source>
   <translation>Kwadraty NMT odniesienia o boku {side}</translation>
  </message>
  <message>
   <location filename="../reports/improving/fusion.py" />
   <source>Held out</source>
   <translation>Odłożone</translation>
  </message>
  <message>
   <location filename="../reports/improving/fusion.py" />
   <source>Count</source>
   <translation>Liczba</translation>
  </message>
  <message>
   <location filename="../reports/improving/fusion.py" />
   <source>RMSE before</source>
   <translation>RMSE przed</translation>
  </message>
  <message>
   <location filename="../reports/improving/fusion.py" />
   <source>RMSE after</source>
   <translation>RMSE po</translation>
  </message>
  <message>
   <location filename="../reports/improving/fusion.py" />
   <source>90 % interval</source>
   <translation>Przedział 90 %</translation>
  </message>
  <message>
   <location filename="../reports/improving/fusion.py" />
   <source>Within ±1.645 sd</source>
   <translation>W granicach ±1.645 sd</translation>
  </message>
  <message>
   <location filename="../reports/improving/fusion.py" />
   <source>Each was corrected without its own heights. If the reference is large enough, the squares lie about as far from the rest of it as the DTM's other ground does.</source>
   <translation>Każdy poprawiono bez jego własnych wysokości. Jeśli model odniesienia jest dość duży, kwadraty leżą mniej więcej tak daleko od jego reszty, jak pozostały teren NMT.</translation>
  </message>
  <message>
   <location filename="../reports/improving/fusion.py" />
   <source>With its shift, its offset and the error that follows the terrain taken out</source>
   <translation>Po usunięciu przesunięcia poziomego i pionowego oraz błędu zależnego od terenu</translation>
  </message>
  <message>
   <location filename="../reports/improving/fusion.py" />
   <source>And with what is left kriged from the ground around</source>
   <translation>I po krigingu pozostałej części z otaczającego terenu</translation>
  </message>
  <message>
   <location filename="../reports/improving/fusion.py" />
   <source>On the held-out squares</source>
   <translation>W kwadratach odłożonych</translation>
  </message>
  <message>
   <location filename="../reports/improving/fusion.py" />
   <source>The sd of the error that remains. Within the outline, the heights are the reference's own.</source>
   <translation>Sd pozostałego błędu. Wewnątrz obrysu wysokości pochodzą wprost z NMT odniesienia.</translation>
  </message>
  <message>
   <location filename="../reports/improving/fusion.py" />
   <source>Dots are survey points; rings are blunders.</source>
   <translation>Kropki to punkty z pomiaru, a kółka to błędy grube.</translation>
  </message>
  <message>
   <location filename="../reports/improving/fusion.py" />
   <source>Beyond the reference, the root mean square of the sd is {sigma} {unit}.</source>
   <translation>Poza NMT odniesienia średnia kwadratowa sd wynosi {sigma} {unit}.</translation>
  </message>
  <message>
   <location filename="../reports/improving/smoothing.py" />
   <source>Red ground was lowered and blue ground raised. Ridges and streams that show here have lost relief.</source>
   <translation>Teren czerwony obniżono, a niebieski podniesiono. Widoczne tu grzbiety i cieki straciły część rzeźby.</translation>
  </message>
  <message>
   <location filename="../reports/improving/smoothing.py" />
   <source>How often each change occurs.</source>
   <translation>Jak często występuje każda zmiana.</translation>
  </message>
  <message>
   <location filename="../reports/improving/upgrade.py" />
   <source>Cross-validation: each point is predicted by a correction made without it and its close neighbours. Of methods that are nearly equal, the simpler is chosen, and no point has a say in the choice that it judges.</source>
   <translation>Kroswalidacja: każdy punkt jest przewidywany poprawką wyznaczoną bez niego i jego bliskich sąsiadów. Spośród niemal równych metod wybierana jest prostsza, a żaden punkt nie wpływa na wybór, który ocenia.</translation>
  </message>
  <message>
   <location filename="../reports/improving/upgrade.py" />
   <source>The check points, which had no part in the correction or in the choice of method.</source>
   <translation>Punkty kontrolne, które nie brały udziału ani w poprawce, ani w wyborze metody.</translation>
  </message>
  <message>
   <location filename="../reports/improving/upgrade.py" />
   <source>The upgraded DTM carries this model, for slopes, viewsheds and other analyses.</source>
   <translation>Poprawiony NMT zawiera ten model, na potrzeby nachyleń, widoczności i innych analiz.</translation>
  </message>
  <message>
   <location filename="../reports/improving/upgrade.py" />
   <source>Mean error</source>
   <translation>Średnia błędu</translation>
  </message>
  <message>
   <location filename="../reports/improving/upgrade.py" />
   <source>Gain</source>
   <translation>Zysk</translation>
  </message>
  <message>
   <location filename="../reports/improving/upgrade.py" />
   <source>Size of the error</source>
   <translation>Wielkość błędu</translation>
  </message>
  <message>
   <location filename="../reports/improving/upgrade.py" />
   <source>Errors within it (%)</source>
   <translation>Błędy w tych granicach (%)</translation>
  </message>
  <message>
   <location filename="../reports/improving/upgrade.py" />
   <source>The errors at the same held-out places. The further left a curve lies, the better.</source>
   <translation>Błędy w tych samych miejscach odłożonych. Im bardziej na lewo leży krzywa, tym lepiej.</translation>
  </message>
  <message>
   <location filename="../reports/improving/upgrade.py" />
   <source>What was added to the DTM, and the same as shaded relief.</source>
   <translation>To, co dodano do NMT, i to samo jako cieniowana rzeźba.</translation>
  </message>
  <message>
   <location filename="../reports/improving/upgrade.py" />
   <source>The DTM's features lay {across} and {along} of their true place, and were moved back. Along the edges that this uncovers, the heights are extrapolated and the sd is larger.</source>
   <translation>Formy NMT leżały {across} i {along} od prawdziwego miejsca i zostały cofnięte. Wzdłuż odsłoniętych przez to krawędzi wysokości są ekstrapolowane, a sd jest większe.</translation>
  </message>
  <message>
   <location filename="../reports/improving/upgrade.py" />
   <source>The error follows</source>
   <translation>Błąd wyjaśnia</translation>
  </message>
  <message>
   <location filename="../reports/improving/upgrade.py" />
   <source>Sd of its part of the correction ({unit})</source>
   <translation>Sd tej części poprawki ({unit})</translation>
  </message>
  <message>
   <location filename="../reports/improving/upgrade.py" />
   <source>These covariates explain too little, and were left out: {names}.</source>
   <translation>Te zmienne pomocnicze wyjaśniają zbyt mało i zostały pominięte: {names}.</translation>
  </message>
  <message>
   <location filename="../reports/improving/upgrade.py" />
   <source>Variogram of the residuals: {model}.</source>
   <translation>Semiwariogram odchyłek: {model}.</translation>
  </message>
  <message>
   <location filename="../reports/improving/upgrade.py" />
   <source>The sd of the error that remains. Dots are survey points; rings are blunders.</source>
   <translation>Sd pozostałego błędu. Kropki to punkty z pomiaru, a kółka to błędy grube.</translation>
  </message>
  <message>
   <location filename="../reports/improving/upgrade.py" />
   <source>These points disagree with both the DTM and the other points, and are left out of the correction and of the cross-validation. If they are right after all, the RMSE is {before} {unit} before and {after} {unit} after.</source>
   <translation>Te punkty nie zgadzają się ani z NMT, ani z innymi punktami i pominięto je w poprawce oraz w kroswalidacji. Jeśli jednak są poprawne, RMSE wynosi {before} {unit} przed i {after} {unit} po.</translation>
  </message>
  <message>
   <location filename="../reports/improving/upgrade.py" />
   <source>Point</source>
   <translation>Punkt</translation>
  </message>
  <message>
   <location filename="../reports/improving/upgrade.py" />
   <source>Residual</source>
   <translation>Odchyłka</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Where the errors are</source>
   <translation>Gdzie są błędy</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Horizontal shift</source>
   <translation>Przesunięcie poziome</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Noise or missing detail</source>
   <translation>Szum czy brak szczegółów</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Statistical tests</source>
   <translation>Testy statystyczne</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>NMAD (a standard deviation that ignores blunders)</source>
   <translation>NMAD (odchylenie standardowe odporne na błędy grube)</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Mean absolute error (MAE)</source>
   <translation>Średni błąd bezwzględny (MAE)</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>68.3 % of errors are within</source>
   <translation>68.3 % błędów mieści się w</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>90 % of errors are within (LE90)</source>
   <translation>90 % błędów mieści się w (LE90)</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>95 % of errors are within</source>
   <translation>95 % błędów mieści się w</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Lowest</source>
   <translation>Najmniejszy</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Highest</source>
   <translation>Największy</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>DTM − check height ({unit})</source>
   <translation>NMT − wysokość kontrolna ({unit})</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>All points</source>
   <translation>Wszystkie punkty</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>{level} interval</source>
   <translation>Przedział {level}</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Without blunders</source>
   <translation>Bez błędów grubych</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>The intervals allow for the correlation of the errors. They say what another area of the same product could give; the figures for this area are surer.</source>
   <translation>Przedziały uwzględniają korelację błędów. Mówią, co mógłby dać inny obszar tego samego produktu; liczby dla tego obszaru są pewniejsze.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>A “?” is a limit that so few independent points cannot set.</source>
   <translation>Znak „?” to granica, której tak mało niezależnych punktów nie wyznacza.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Points beyond tolerance, with an error over {limit} (3 × the target): {count} of {total}.</source>
   <translation>Punkty poza tolerancją, z błędem ponad {limit} (3 × cel): {count} z {total}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>A blunder is an error beyond {limit} (3 × RMSE), or one far apart from all others.</source>
   <translation>Błąd gruby to błąd ponad {limit} (3 × RMSE) albo leżący daleko od wszystkich innych.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>There are none.</source>
   <translation>Nie ma żadnego.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Blunders: {count}. Find the cause of each before you remove it.</source>
   <translation>Błędy grube: {count}. Znajdź przyczynę każdego, zanim go usuniesz.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Normal errors alone would give about {chance}.</source>
   <translation>Same błędy normalne dałyby ich około {chance}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Check height</source>
   <translation>Wysokość kontrolna</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>The largest; the output layer flags them all.</source>
   <translation>Największe; w warstwie wynikowej oznaczono wszystkie.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Taken as a whole, the error has: {model}.</source>
   <translation>Błąd jako całość: {model}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Gross errors left out of it, being over 5 standard deviations from the rest: {count}.</source>
   <translation>Błędy grube pominięte w nim, bo leżą ponad 5 odchyleń standardowych od reszty: {count}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>The survey's own error is taken out of σ.</source>
   <translation>Błąd samego pomiaru wyłączono z σ.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>No clear growth of σ with slope is found.</source>
   <translation>Nie wykryto wyraźnego wzrostu σ z nachyleniem.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>By slope</source>
   <translation>Według nachylenia</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>By group</source>
   <translation>Według grup</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Group</source>
   <translation>Grupa</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>By land cover</source>
   <translation>Według pokrycia terenu</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Class</source>
   <translation>Klasa</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>95 % within</source>
   <translation>95 % w granicach</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Errors in {unit}.</source>
   <translation>Jednostka błędów: {unit}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Only the {shown} largest of {count} are listed.</source>
   <translation>Wymieniono tylko największe: {shown} z {count}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>The spreads differ ({test}).</source>
   <translation>Rozrzuty różnią się ({test}).</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>The spreads do not clearly differ ({test}).</source>
   <translation>Rozrzuty nie różnią się wyraźnie ({test}).</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>The means differ ({test}).</source>
   <translation>Średnie różnią się ({test}).</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>The means do not clearly differ ({test}).</source>
   <translation>Średnie nie różnią się wyraźnie ({test}).</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>{name} = {value}; critical at 99 %: {critical}</source>
   <translation>{name} = {value}; wartość krytyczna przy 99 %: {critical}</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Correlated errors make these tests overstate a difference.</source>
   <translation>Przez skorelowane błędy te testy zawyżają różnicę.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Are the errors lopsided?</source>
   <translation>Czy błędy są niesymetryczne?</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>skewness</source>
   <translation>skośność</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Are their tails unlike a normal distribution's?</source>
   <translation>Czy ich ogony odbiegają od rozkładu normalnego?</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>excess kurtosis</source>
   <translation>eksces</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Does the error follow the height?</source>
   <translation>Czy błąd zależy od wysokości?</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Does its spread follow the height?</source>
   <translation>Czy jego rozrzut zależy od wysokości?</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Does the error follow the slope?</source>
   <translation>Czy błąd zależy od nachylenia?</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Does its spread follow the slope?</source>
   <translation>Czy jego rozrzut zależy od nachylenia?</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Does the error follow the roughness?</source>
   <translation>Czy błąd zależy od szorstkości?</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Does its spread follow the roughness?</source>
   <translation>Czy jego rozrzut zależy od szorstkości?</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>“Yes” means p &lt; {threshold:.3g}.</source>
   <translation>„Tak” oznacza p &lt; {threshold:.3g}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Question</source>
   <translation>Pytanie</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Statistic</source>
   <translation>Statystyka</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Answer</source>
   <translation>Odpowiedź</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Is there a bias at these points?</source>
   <translation>Czy w tych punktach jest błąd systematyczny?</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy.py" />
   <source>Is it sure to hold beyond this area?</source>
   <translation>Czy na pewno występuje też poza tym obszarem?</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_figures.py" />
   <source>Normal quantile</source>
   <translation>Kwantyl normalny</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_figures.py" />
   <source>Histogram and Q–Q plot. Normally distributed errors follow the curves and the straight line.</source>
   <translation>Histogram i wykres Q–Q. Błędy o rozkładzie normalnym układają się wzdłuż krzywych i prostej.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_figures.py" />
   <source>Gross errors are not drawn.</source>
   <translation>Błędów grubych nie narysowano.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_figures.py" />
   <source>The DTM is too high where the map is red, and too low where it is blue.</source>
   <translation>NMT jest za wysoko tam, gdzie mapa jest czerwona, a za nisko tam, gdzie jest niebieska.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_figures.py" />
   <source>Blunders are ringed.</source>
   <translation>Błędy grube są obwiedzione.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_figures.py" />
   <source>Left: the variogram of the residuals, which rises with distance as far as errors are alike. Right: their spread by slope. Dots are measured; lines are the model.</source>
   <translation>Po lewej: semiwariogram odchyłek, który rośnie z odległością, dopóki błędy są podobne. Po prawej: ich rozrzut według nachylenia. Kropki to pomiar, linie to model.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_figures.py" />
   <source>Mean and sd</source>
   <translation>Średnia i sd</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_figures.py" />
   <source>Median and NMAD</source>
   <translation>Mediana i NMAD</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_figures.py" />
   <source>Semivariance ({unit}²)</source>
   <translation>Semiwariancja ({unit}²)</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>ASPRS, edition 2</source>
   <translation>ASPRS, wydanie 2</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>USGS, the old DEM standard</source>
   <translation>USGS, dawny standard DEM</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>Italian levels</source>
   <translation>Poziomy włoskie</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>Blunders are included. Only numerical criteria are checked, as secondary sources give them; this is not a certificate.</source>
   <translation>Błędy grube są wliczone. Sprawdzane są tylko kryteria liczbowe, w brzmieniu ze źródeł wtórnych; to nie jest certyfikat.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>Standards</source>
   <translation>Standardy</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>Standard</source>
   <translation>Standard</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>Result</source>
   <translation>Wynik</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>The standard needs at least {least} points.</source>
   <translation>Najmniejsza liczba punktów według standardu to {least}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>Vertical accuracy at 95 % (1.96 × RMSE): {accuracy}. That assumes normal errors with no bias; counted from the points, it is {measured}.</source>
   <translation>Dokładność wysokościowa przy 95 % (1.96 × RMSE): {accuracy}. Zakłada to błędy normalne bez błędu systematycznego; policzona wprost z punktów wynosi {measured}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>Does not meet the numerical criteria for a target of {target}.</source>
   <translation>Nie spełnia kryteriów liczbowych dla celu {target}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>Meets the numerical criteria for a target of {target}.</source>
   <translation>Spełnia kryteria liczbowe dla celu {target}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>The RMSE is above the target.</source>
   <translation>RMSE przekracza cel.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>The survey is not twice as accurate as the target.</source>
   <translation>Pomiar nie jest dwa razy dokładniejszy od celu.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>That is for this DTM's {area}.</source>
   <translation>Dotyczy to powierzchni tego NMT: {area}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>The mean error is over a quarter of the target. That alone is no failure, but its cause must be reported.</source>
   <translation>Średnia błędu przekracza jedną czwartą celu. Samo to nie oznacza niespełnienia wymagań, ale trzeba podać przyczynę.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>Points not marked as vegetated: RMSE {rmse}, mean {mean} (n = {count}).</source>
   <translation>Punkty nieoznaczone jako porośnięte: RMSE {rmse}, średnia {mean} (n = {count}).</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>Vegetated points, reported only: RMSE {rmse}, mean {mean} (n = {count}).</source>
   <translation>Punkty z roślinnością, tylko informacyjnie: RMSE {rmse}, średnia {mean} (n = {count}).</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>The standard asks for 30 vegetated points too.</source>
   <translation>Standard wymaga także 30 punktów w roślinności.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>The RMSE includes the survey's own error.</source>
   <translation>RMSE obejmuje błąd samego pomiaru.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>The survey is taken to be free of error, as its σ is not given.</source>
   <translation>Pomiar uznano za bezbłędny, bo nie podano jego σ.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>No target RMSE is given, so there is no pass or fail.</source>
   <translation>Nie podano docelowego RMSE, więc spełnienie wymagań nie jest oceniane.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>Does not meet level 1, which allows no error over 50 m.</source>
   <translation>Nie spełnia poziomu 1, który nie dopuszcza błędu ponad 50 m.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>Meets the numerical criteria of level 1, with the desired RMSE of 7 m or less.</source>
   <translation>Spełnia kryteria liczbowe poziomu 1, z pożądanym RMSE do 7 m.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>Meets the numerical criteria of level 1 (RMSE 15 m), but not the desired 7 m.</source>
   <translation>Spełnia kryteria liczbowe poziomu 1 (RMSE 15 m), ale nie pożądane 7 m.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>Does not meet level 1 (RMSE 15 m).</source>
   <translation>Nie spełnia poziomu 1 (RMSE 15 m).</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>Level 2 needs a source contour interval of at least {second}, and level 3 of at least {third}.</source>
   <translation>Poziom 2 wymaga cięcia warstwicowego źródła co najmniej {second}, a poziom 3 co najmniej {third}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>Does not meet level {level} (σ {sigma} m, bias {bias} m, cells of {cell} m).</source>
   <translation>Nie spełnia poziomu {level} (σ {sigma} m, błąd systematyczny {bias} m, komórki {cell} m).</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>Meets the numerical criteria of level {level} (σ {sigma} m, bias {bias} m, cells of {cell} m).</source>
   <translation>Spełnia kryteria liczbowe poziomu {level} (σ {sigma} m, błąd systematyczny {bias} m, komórki {cell} m).</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>The heights would meet level {level}, which needs cells of {cell} m.</source>
   <translation>Wysokości spełniałyby poziom {level}, który wymaga komórek {cell} m.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_standards.py" />
   <source>Meets no level, because its cells are too large.</source>
   <translation>Nie spełnia żadnego poziomu, bo ma za duże komórki.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>At {count} check points the DTM has an RMSE of {rmse}, and 95 % of its errors are within {q95}.</source>
   <translation>W punktach kontrolnych (n = {count}) NMT ma RMSE {rmse}, a 95 % jego błędów mieści się w {q95}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>Some points are far off; without the blunders the RMSE is {rmse}.</source>
   <translation>Niektóre punkty mocno odstają; bez błędów grubych RMSE wynosi {rmse}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>The DTM lies {distance} out of place: moving it back would cut the standard deviation of its errors from {before} to {after}.</source>
   <translation>NMT jest przesunięty o {distance}: cofnięcie go zmniejszyłoby odchylenie standardowe jego błędów z {before} do {after}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>Correct the shift first, as it distorts this finding.</source>
   <translation>Najpierw popraw przesunięcie, bo zniekształca ten wniosek.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>The error model allows for that. For a better DTM, run “Denoise a DTM” (denoisedtm).</source>
   <translation>Model błędu to uwzględnia. Aby uzyskać lepszy NMT, uruchom „Odszumianie NMT” (denoisedtm).</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>These points cannot show a shift: it takes a dozen or more, on slopes that face different ways.</source>
   <translation>Te punkty nie mogą wykazać przesunięcia: potrzeba ich co najmniej kilkunastu, na stokach o różnej ekspozycji.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>Estimated shift: {east} ± {east_margin} m east, {north} ± {north_margin} m north.</source>
   <translation>Oszacowane przesunięcie: {east} ± {east_margin} m na wschód, {north} ± {north_margin} m na północ.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>This could be chance, so leave the DTM where it is.</source>
   <translation>To może być przypadek, więc zostaw NMT na miejscu.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>It is real, but too small to matter to the heights.</source>
   <translation>Jest rzeczywiste, ale zbyt małe, by wpływać na wysokości.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>What to do: check the CRS and datum of both the DTM and the check heights. If they are right, move the DTM {across} and {along}, as “Align a DTM” does, then assess it again. Until then it is too high on one side of each hill and too low on the other, and every figure in this report includes that.</source>
   <translation>Co zrobić: sprawdź CRS i układ odniesienia zarówno NMT, jak i wysokości kontrolnych. Jeśli są poprawne, przesuń NMT o {across} i {along}, tak jak robi to „Wpasowanie NMT”, a potem oceń go ponownie. Do tego czasu jest za wysoko po jednej stronie każdego wzgórza i za nisko po drugiej, co obciąża każdą liczbę w tym raporcie.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>These points cannot show whether the errors are correlated.</source>
   <translation>Te punkty nie mogą wykazać, czy błędy są skorelowane.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>Whole regions differ in their mean error, but no correlation length is found.</source>
   <translation>Całe rejony różnią się średnią błędu, ale nie wykryto długości korelacji.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>No correlation between the errors is found.</source>
   <translation>Nie wykryto korelacji między błędami.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>The points are too far apart to show one that ends within about {distance}. To measure it, add close pairs with “Control network design”.</source>
   <translation>Punkty leżą zbyt daleko od siebie, by wykazać korelację kończącą się w granicach około {distance}. Aby ją zmierzyć, dodaj bliskie pary algorytmem „Projekt sieci kontrolnej”.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>The correlation length, {length}, is only a rough figure: these points do not fix it well.</source>
   <translation>Długość korelacji, {length}, jest tylko zgrubna: te punkty nie wyznaczają jej dobrze.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>The correlation length is {length} ({low} to {high}).</source>
   <translation>Długość korelacji wynosi {length} (od {low} do {high}).</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>Errors are alike up to about {distance} apart.</source>
   <translation>Błędy są podobne do odległości około {distance}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>For the mean error, the points are therefore worth {count} independent ones.</source>
   <translation>Dla średniej błędu punkty te są więc warte tyle niezależnych: {count}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>On average it is {bias} too high.</source>
   <translation>Średnio jest za wysoko o {bias}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>On average it is {bias} too low.</source>
   <translation>Średnio jest za nisko o {bias}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>Its bias of {bias} could be chance.</source>
   <translation>Jego błąd systematyczny {bias} może być przypadkiem.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>Here it is {bias} too high on average; with errors this correlated, that may not hold elsewhere.</source>
   <translation>Tutaj jest średnio za wysoko o {bias}; przy tak skorelowanych błędach gdzie indziej może być inaczej.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>Here it is {bias} too low on average; with errors this correlated, that may not hold elsewhere.</source>
   <translation>Tutaj jest średnio za nisko o {bias}; przy tak skorelowanych błędach gdzie indziej może być inaczej.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>All points are in vegetation, where the target does not apply.</source>
   <translation>Wszystkie punkty są w roślinności, gdzie cel nie obowiązuje.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>On open ground, with the survey's own error, the RMSE is {rmse}: it meets the target of {target}.</source>
   <translation>W terenie otwartym, z błędem samego pomiaru, RMSE wynosi {rmse}: spełnia cel {target}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>On open ground, with the survey's own error, the RMSE is {rmse}: it misses the target of {target}.</source>
   <translation>W terenie otwartym, z błędem samego pomiaru, RMSE wynosi {rmse}: nie spełnia celu {target}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>It meets the target RMSE of {target}.</source>
   <translation>Spełnia docelowy RMSE {target}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>It misses the target RMSE of {target}.</source>
   <translation>Nie spełnia docelowego RMSE {target}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>The margin is small enough for another survey to decide otherwise.</source>
   <translation>Różnica jest tak mała, że inny pomiar mógłby rozstrzygnąć inaczej.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>Other ASPRS criteria are not met; see “Standards”.</source>
   <translation>Inne kryteria ASPRS nie są spełnione; zobacz „Standardy”.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>Its bias is large enough to need an explanation; see “Standards”.</source>
   <translation>Jego błąd systematyczny jest na tyle duży, że wymaga wyjaśnienia; zobacz „Standardy”.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/accuracy_text.py" />
   <source>To move it in QGIS, run GDAL's “Translate” on it with these additional parameters: {options}</source>
   <translation>Aby przesunąć go w QGIS, uruchom na nim „Translate” z GDAL z tymi dodatkowymi parametrami: {options}</translation>
  </message>
  <message>
   <location filename="../reports/measuring/error_parts.py" />
   <source>What the possible terrains are made of</source>
   <translation>Z czego składają się możliwe tereny</translation>
  </message>
  <message>
   <location filename="../reports/measuring/error_parts.py" />
   <source>the shift that is likeliest beside the other parts, {across} and {along}</source>
   <translation>przesunięcie najbardziej prawdopodobne przy pozostałych składnikach, o {across} i {along}</translation>
  </message>
  <message>
   <location filename="../reports/measuring/error_parts.py" />
   <source>an error that changes by {share} of the height</source>
   <translation>błąd zmieniający się o {share} wysokości</translation>
  </message>
  <message>
   <location filename="../reports/measuring/error_parts.py" />
   <source>about {share} of the finest relief, which is error</source>
   <translation>około {share} najdrobniejszej rzeźby, które jest błędem</translation>
  </message>
  <message>
   <location filename="../reports/measuring/error_parts.py" />
   <source>What is simulated has an sd of {sd} {unit}.</source>
   <translation>Sd części symulowanej wynosi {sd} {unit}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/error_parts.py" />
   <source>Slopes, views and the other analyses first take out the bias, and these: {parts}.</source>
   <translation>Analizy nachylenia, widoczności i pozostałe najpierw usuwają błąd systematyczny, a także: {parts}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/error_parts.py" />
   <source>Single cells</source>
   <translation>Pojedyncze komórki</translation>
  </message>
  <message>
   <location filename="../reports/measuring/error_parts.py" />
   <source>seen</source>
   <translation>zaobserwowano</translation>
  </message>
  <message>
   <location filename="../reports/measuring/error_parts.py" />
   <source>assumed</source>
   <translation>przyjęto</translation>
  </message>
  <message>
   <location filename="../reports/measuring/error_parts.py" />
   <source>Scale</source>
   <translation>Skala</translation>
  </message>
  <message>
   <location filename="../reports/measuring/error_parts.py" />
   <source>Share of the variance</source>
   <translation>Udział w wariancji</translation>
  </message>
  <message>
   <location filename="../reports/measuring/error_parts.py" />
   <source>Seen or assumed</source>
   <translation>Zaobserwowano czy przyjęto</translation>
  </message>
  <message>
   <location filename="../reports/measuring/error_parts.py" />
   <source>The simulated error by scale. Short scales decide slopes and views, long ones volumes.</source>
   <translation>Symulowany błąd według skali. Krótkie skale decydują o nachyleniach i widoczności, długie o objętościach.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/error_parts.py" />
   <source>The data show the scales from {shortest} to {longest}.</source>
   <translation>Dane pokazują skale od {shortest} do {longest}.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/error_parts.py" />
   <source>The points are too few to tell one scale from another.</source>
   <translation>Punktów jest za mało, by odróżnić jedną skalę od drugiej.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/error_parts.py" />
   <source>Any others are assumed to behave as on the real DTMs that we have measured.</source>
   <translation>Przyjęto, że pozostałe zachowują się jak w rzeczywistych NMT, które zbadaliśmy.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/error_parts.py" />
   <source>σ itself is known to about ±{share}, and each run draws it anew.</source>
   <translation>Samo σ jest znane z dokładnością około ±{share} i w każdej realizacji jest losowane od nowa.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/error_parts.py" />
   <source>To see the shorter scales, plan small clusters with “Control network design”.</source>
   <translation>Aby poznać krótsze skale, zaplanuj małe skupiska algorytmem „Projekt sieci kontrolnej”.</translation>
  </message>
  <message>
   <location filename="../reports/measuring/error_parts.py" />
   <source>Large errors are more common than under a normal distribution, and are simulated so.</source>
   <translation>Duże błędy są częstsze niż w rozkładzie normalnym i tak też są symulowane.</translation>
  </message>
  <message>
   <location filename="../reports/parts/frame.py" />
   <source>Input</source>
   <translation>Dane wejściowe</translation>
  </message>
  <message>
   <location filename="../reports/parts/frame.py" />
   <source>Parameter</source>
   <translation>Parametr</translation>
  </message>
  <message>
   <location filename="../reports/parts/frame.py" />
   <source>How to reproduce this</source>
   <translation>Jak to powtórzyć</translation>
  </message>
  <message>
   <location filename="../reports/parts/frame.py" />
   <source>{distance} west</source>
   <translation>{distance} na zachód</translation>
  </message>
  <message>
   <location filename="../reports/parts/frame.py" />
   <source>{distance} east</source>
   <translation>{distance} na wschód</translation>
  </message>
  <message>
   <location filename="../reports/parts/frame.py" />
   <source>{distance} south</source>
   <translation>{distance} na południe</translation>
  </message>
  <message>
   <location filename="../reports/parts/frame.py" />
   <source>{distance} north</source>
   <translation>{distance} na północ</translation>
  </message>
  <message>
   <location filename="../reports/parts/runs.py" />
   <source>Interval</source>
   <translation>Przedział</translation>
  </message>
  <message>
   <location filename="../reports/parts/runs.py" />
   <source>On the DTM as it is</source>
   <translation>Na NMT w obecnej postaci</translation>
  </message>
  <message>
   <location filename="../reports/parts/runs.py" />
   <source>Runs</source>
   <translation>Realizacje</translation>
  </message>
  <message>
   <location filename="../reports/parts/runs.py" />
   <source>The result on each possible terrain.</source>
   <translation>Wynik na każdym możliwym terenie.</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Where to measure</source>
   <translation>Gdzie mierzyć</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>How many points</source>
   <translation>Ile punktów</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>How accurately</source>
   <translation>Jak dokładnie</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>The existing points are enough: no new ones are needed.</source>
   <translation>Istniejące punkty wystarczą: nowe nie są potrzebne.</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Measure {count} new points, each with a σ of at most {limit}.</source>
   <translation>Liczba nowych punktów do pomiaru: {count}, każdy z σ najwyżej {limit}.</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>They are placed to improve the DTM, not to check it.</source>
   <translation>Rozmieszczono je, by poprawić NMT, a nie by go skontrolować.</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>The survey will give the DTM's mean error to ±{mean} at {confidence} confidence, and its σ with a standard error of {sigma}.</source>
   <translation>Pomiar da średnią błędu NMT z dokładnością ±{mean} przy poziomie ufności {confidence}, a jego σ z błędem standardowym {sigma}.</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>That falls short of the wanted reliability.</source>
   <translation>To mniej niż żądana wiarygodność.</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Layout: {layout}. Usable ground: {area}.</source>
   <translation>Rozmieszczenie: {layout}. Dostępny teren: {area}.</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Stratum</source>
   <translation>Warstwa losowania</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Share of the area</source>
   <translation>Udział w powierzchni</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Share of the points</source>
   <translation>Udział w punktach</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Small strata get more than their share, so that each can be judged. Overall statistics lean towards them: give “stratum” as the group field of the assessment, and read them group by group.</source>
   <translation>Małe warstwy losowania dostają więcej niż swój udział, aby każdą dało się ocenić. Statystyki ogólne przechylają się ku nim: w ocenie dokładności podaj „stratum” jako pole grupy i czytaj je grupami.</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Share of the points in the emptiest quadrant</source>
   <translation>Udział punktów w najmniej licznej ćwiartce</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Median distance to the nearest point (m)</source>
   <translation>Mediana odległości do najbliższego punktu (m)</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Clusters</source>
   <translation>Skupiska</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Distance within a cluster (m)</source>
   <translation>Odległość w skupisku (m)</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Close pairs</source>
   <translation>Bliskie pary</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Distance within a pair (m)</source>
   <translation>Odległość w parze (m)</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>The FGDC's guide is for rectangular areas, and its spacing leaves room for only about 30 points.</source>
   <translation>Wytyczna FGDC dotyczy obszarów prostokątnych, a jej odstęp zostawia miejsce tylko na około 30 punktów.</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>This plan</source>
   <translation>Ten plan</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>FGDC guide</source>
   <translation>Wytyczna FGDC</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Wanted reliability (% of σ)</source>
   <translation>Żądana wiarygodność (% σ)</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Points needed if errors are independent</source>
   <translation>Potrzebne punkty przy błędach niezależnych</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>out of reach</source>
   <translation>nieosiągalne</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Points needed with correlated errors</source>
   <translation>Potrzebne punkty przy błędach skorelowanych</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Points in the network</source>
   <translation>Punkty w sieci</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Worth as many independent points as</source>
   <translation>Warte tyle niezależnych punktów</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Worth of a survey of every spot</source>
   <translation>Wartość pomiaru każdego miejsca</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Achieved reliability (% of σ)</source>
   <translation>Uzyskana wiarygodność (% σ)</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>The reliability of the mean is half the width of its confidence interval; that of σ is its standard error. Smaller is better.</source>
   <translation>Wiarygodność średniej to połowa szerokości jej przedziału ufności; wiarygodność σ to jego błąd standardowy. Mniej znaczy lepiej.</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Nearby points share their error, so each adds less than an independent one would. These figures are for the process that made the DTM, of which this area is one sample.</source>
   <translation>Bliskie punkty dzielą błąd, więc każdy wnosi mniej niż niezależny. Te liczby dotyczą procesu, w którym powstał NMT, a ten obszar jest jedną jego próbką.</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Errors are taken to be independent. If they stay alike over more than the spacing of the points, the survey is less reliable than this: enter a correlation length to see by how much.</source>
   <translation>Błędy uznano za niezależne. Jeśli pozostają podobne dalej, niż wynosi odstęp punktów, pomiar jest mniej wiarygodny: wpisz długość korelacji, aby zobaczyć, o ile.</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Independent errors</source>
   <translation>Błędy niezależne</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Correlated, simple random</source>
   <translation>Skorelowane, losowe proste</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Wanted</source>
   <translation>Żądana</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>What more or fewer points would give.</source>
   <translation>Co dałoby więcej lub mniej punktów.</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>A survey with a σ of up to {limit} costs these points no reliability.</source>
   <translation>Pomiar z σ do {limit} nie obniża wiarygodności tych punktów.</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Yours, with {sigma}, allows a reliability of σ of {floor} at best.</source>
   <translation>Twój, z {sigma}, pozwala na wiarygodność σ w najlepszym razie {floor}.</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>One with {sigma}, a third of the DTM's, would allow only {floor}.</source>
   <translation>Pomiar z {sigma}, jedną trzecią σ NMT, pozwoliłby tylko na {floor}.</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>ASPRS's number is for open ground and grows with the area, here {area}. It asks for 30 further points in vegetation, and for a survey twice as accurate as the DTM's target.</source>
   <translation>Liczba według ASPRS dotyczy terenu otwartego i rośnie z powierzchnią, która tu wynosi {area}. Standard wymaga dodatkowych 30 punktów w roślinności oraz pomiaru dwa razy dokładniejszego od celu dla NMT.</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>Points needed</source>
   <translation>Potrzebne punkty</translation>
  </message>
  <message>
   <location filename="../reports/planning/network.py" />
   <source>The plan has enough</source>
   <translation>Plan ma ich dość</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>Margin of the mean</source>
   <translation>Margines średniej</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>Kriging sd at the worst point</source>
   <translation>Sd krigingu w najgorszym punkcie</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>Variogram: {model}.</source>
   <translation>Semiwariogram: {model}.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>Points in the area of {area}: {count}.</source>
   <translation>Punkty na powierzchni {area}: {count}.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>Outside the outermost points the error is larger. Add points along the boundary.</source>
   <translation>Poza skrajnymi punktami błąd jest większy. Dodaj punkty wzdłuż granicy.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>A square grid with a spacing of {spacing} m gives the mean of the area to within {target}, with a confidence of {confidence}.</source>
   <translation>Siatka kwadratów o rozstawie {spacing} m daje średnią obszaru z dokładnością {target}, przy poziomie ufności {confidence}.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>A square grid with a spacing of {spacing} m keeps the kriging sd between its points within {target}.</source>
   <translation>Siatka kwadratów o rozstawie {spacing} m utrzymuje sd krigingu między swoimi punktami w granicach {target}.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>Target</source>
   <translation>Cel</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>Where the curve is flat, denser points gain little.</source>
   <translation>Gdzie krzywa jest płaska, gęstsze punkty dają niewiele.</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>Points, roughly</source>
   <translation>Punkty, w przybliżeniu</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>Points per km²</source>
   <translation>Punkty na km²</translation>
  </message>
  <message>
   <location filename="../reports/planning/spacing.py" />
   <source>The points, in metres east and north of the middle of the area.</source>
   <translation>Punkty, w metrach na wschód i północ od środka obszaru.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/agreement.py" />
   <source>In each cell, an F test at 99 % compares the analytical variance with that of the {runs} runs. They agree unless the analytical one is over {above} times the simulated one, or the simulated one over {below} times the analytical one.</source>
   <translation>W każdej komórce test F na poziomie 99 % porównuje wariancję analityczną z wariancją z realizacji (n = {runs}). Są zgodne, chyba że stosunek analitycznej do symulowanej przekracza {above} albo stosunek symulowanej do analitycznej przekracza {below}.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/agreement.py" />
   <source>Shares of the cells. A right formula agrees in about 98 %, or in fewer where the result is far from normal, as the aspect of gentle ground is. More runs make the test stricter.</source>
   <translation>Udziały komórek. Poprawny wzór jest zgodny w około 98 % albo rzadziej tam, gdzie rozkład wyniku jest daleki od normalnego, jak dla ekspozycji łagodnego terenu. Więcej realizacji zaostrza test.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/agreement.py" />
   <source>Analytical method</source>
   <translation>Metoda analityczna</translation>
  </message>
  <message>
   <location filename="../reports/propagating/agreement.py" />
   <source>Agrees</source>
   <translation>Zgodna</translation>
  </message>
  <message>
   <location filename="../reports/propagating/agreement.py" />
   <source>Is larger</source>
   <translation>Większa</translation>
  </message>
  <message>
   <location filename="../reports/propagating/agreement.py" />
   <source>Is smaller</source>
   <translation>Mniejsza</translation>
  </message>
  <message>
   <location filename="../reports/propagating/agreement.py" />
   <source>Formula against simulation (F test)</source>
   <translation>Wzór a symulacja (test F)</translation>
  </message>
  <message>
   <location filename="../reports/propagating/aspect.py" />
   <source>Probability of facing {start:g}°–{end:g}°</source>
   <translation>Prawdopodobieństwo ekspozycji {start:g}°–{end:g}°</translation>
  </message>
  <message>
   <location filename="../reports/propagating/curvature.py" />
   <source>Share of cells</source>
   <translation>Udział komórek</translation>
  </message>
  <message>
   <location filename="../reports/propagating/curvature.py" />
   <source>Mean probability</source>
   <translation>Średnie prawdopodobieństwo</translation>
  </message>
  <message>
   <location filename="../reports/propagating/curvature.py" />
   <source>The landform that most of the simulated terrains have.</source>
   <translation>Forma, którą ma najwięcej symulowanych terenów.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/derivatives.py" />
   <source>Maps, plots and shares of cells use one cell in {count}; means and areas use all.</source>
   <translation>Mapy, wykresy i udziały komórek używają jednej komórki na {count}; średnie i powierzchnie używają wszystkich.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/derivatives.py" />
   <source>Where it is uncertain</source>
   <translation>Gdzie jest niepewność</translation>
  </message>
  <message>
   <location filename="../reports/propagating/derivatives.py" />
   <source>Almost surely (0.95 or more)</source>
   <translation>Prawie na pewno (0.95 lub więcej)</translation>
  </message>
  <message>
   <location filename="../reports/propagating/derivatives.py" />
   <source>In doubt</source>
   <translation>Wątpliwe</translation>
  </message>
  <message>
   <location filename="../reports/propagating/derivatives.py" />
   <source>Almost surely not (0.05 or less)</source>
   <translation>Prawie na pewno nie (0.05 lub mniej)</translation>
  </message>
  <message>
   <location filename="../reports/propagating/derivatives.py" />
   <source>Expected area: {likely} of {whole}.</source>
   <translation>Oczekiwana powierzchnia: {likely} z {whole}.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/derivatives.py" />
   <source>Probability</source>
   <translation>Prawdopodobieństwo</translation>
  </message>
  <message>
   <location filename="../reports/propagating/derivatives.py" />
   <source>Verdict</source>
   <translation>Rozstrzygnięcie</translation>
  </message>
  <message>
   <location filename="../reports/propagating/derivatives.py" />
   <source>The first-order formula of the textbooks is more than 10 % off the exact spread in {share} of the cells. It fails where the gradient is not large against its own error.</source>
   <translation>Podręcznikowy wzór pierwszego rzędu odbiega od ścisłego rozrzutu o ponad 10 % w {share} komórek. Zawodzi tam, gdzie gradient nie jest duży wobec własnego błędu.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/derivatives.py" />
   <source>Red: the first order overstates the uncertainty. Blue: it understates it.</source>
   <translation>Czerwone: pierwszy rząd zawyża niepewność. Niebieskie: zaniża ją.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/derivatives.py" />
   <source>First order against exact (%)</source>
   <translation>Pierwszy rząd wobec ścisłego (%)</translation>
  </message>
  <message>
   <location filename="../reports/propagating/derivatives.py" />
   <source>Where first order and exact disagree</source>
   <translation>Gdzie pierwszy rząd i wynik ścisły się różnią</translation>
  </message>
  <message>
   <location filename="../reports/propagating/propagation.py" />
   <source>Runs: {runs:,}. An sd is then known to about ±{share}, and a probability to ±{error:.3f} or better (one standard error).</source>
   <translation>Realizacje: {runs:,}. Sd jest wtedy znane z dokładnością około ±{share}, a prawdopodobieństwo ±{error:.3f} lub lepiej (jeden błąd standardowy).</translation>
  </message>
  <message>
   <location filename="../reports/propagating/propagation.py" />
   <source>Mean over all cells</source>
   <translation>Średnia ze wszystkich komórek</translation>
  </message>
  <message>
   <location filename="../reports/propagating/propagation.py" />
   <source>Were there enough runs?</source>
   <translation>Czy realizacji było dość?</translation>
  </message>
  <message>
   <location filename="../reports/propagating/propagation.py" />
   <source>Maps</source>
   <translation>Mapy</translation>
  </message>
  <message>
   <location filename="../reports/propagating/propagation.py" />
   <source>Uncertainty of “{name}”</source>
   <translation>Niepewność wyniku „{name}”</translation>
  </message>
  <message>
   <location filename="../reports/propagating/propagation.py" />
   <source>The DTM's error makes “{name}” uncertain by {sd} in the average cell (one standard deviation).</source>
   <translation>Przez błąd NMT „{name}” ma w przeciętnej komórce niepewność {sd} (jedno odchylenie standardowe).</translation>
  </message>
  <message>
   <location filename="../reports/propagating/propagation.py" />
   <source>“{name}” is {mean} ± {sd}, and with {confidence} probability between {lower} and {upper}.</source>
   <translation>„{name}” wynosi {mean} ± {sd}, a z prawdopodobieństwem {confidence} leży między {lower} a {upper}.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/propagation.py" />
   <source>The probability that it is above {threshold:.10g} is {probability:.2f}.</source>
   <translation>Prawdopodobieństwo, że przekracza {threshold:.10g}, wynosi {probability:.2f}.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/propagation.py" />
   <source>How much each cell varies between runs.</source>
   <translation>Jak bardzo każda komórka zmienia się między realizacjami.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/propagation.py" />
   <source>The probability that the result is above {threshold:.10g}.</source>
   <translation>Prawdopodobieństwo, że wynik przekracza {threshold:.10g}.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/propagation.py" />
   <source>Mean of the runs</source>
   <translation>Średnia z realizacji</translation>
  </message>
  <message>
   <location filename="../reports/propagating/propagation.py" />
   <source>The result on the DTM as it is lies outside most of the runs. The error does not only spread this result but shifts it, through a bias or because the possible terrains are rougher than the DTM.</source>
   <translation>Wynik na niezmienionym NMT leży poza większością realizacji. Błąd nie tylko rozprasza ten wynik, ale też go przesuwa, przez błąd systematyczny albo dlatego, że możliwe tereny są bardziej szorstkie niż NMT.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/sentences.py" />
   <source>The slope of this DTM is uncertain by {spread} on average (one standard deviation).</source>
   <translation>Niepewność nachylenia tego NMT wynosi średnio {spread} (jedno odchylenie standardowe).</translation>
  </message>
  <message>
   <location filename="../reports/propagating/sentences.py" />
   <source>About {share} of the area is steeper than {limit}; for {doubt} of the cells the DTM cannot tell.</source>
   <translation>Około {share} powierzchni ma nachylenie powyżej {limit}; dla {doubt} komórek NMT tego nie rozstrzyga.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/sentences.py" />
   <source>The aspect of this DTM is uncertain by {spread}° on average. In {share} of the cells the deviation is under 22.5°, enough to name one of eight compass directions.</source>
   <translation>Niepewność ekspozycji tego NMT wynosi średnio {spread}°. W {share} komórek odchylenie jest poniżej 22.5°, co wystarcza, by wskazać jeden z ośmiu kierunków świata.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/sentences.py" />
   <source>About {share} of the area faces the sector; for {doubt} of the cells the DTM cannot tell.</source>
   <translation>Około {share} powierzchni jest zwrócone ku sektorowi; dla {doubt} komórek NMT tego nie rozstrzyga.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/sentences.py" />
   <source>{curvature} is uncertain by {spread} {unit} on average.</source>
   <translation>{curvature} ma niepewność średnio {spread} {unit}.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/sentences.py" />
   <source>{curvature} is uncertain by {spread} {unit} on average, against a typical size of {size} {unit}. The DTM can tell convex from concave in {share} of the cells.</source>
   <translation>{curvature} ma niepewność średnio {spread} {unit}, przy typowej wielkości {size} {unit}. NMT odróżnia wypukłość od wklęsłości w {share} komórek.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/sentences.py" />
   <source>With no height error, {area} is visible: {share} of the ground in range.</source>
   <translation>Bez błędu wysokości widać {area}: {share} terenu w zasięgu.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/sentences.py" />
   <source>About {mean} is visible, and with {confidence} probability between {lower} and {upper}. Of the ground in range, {seen} is surely seen, {hidden} is surely hidden and {doubt} is in doubt.</source>
   <translation>Widać około {mean}, a z prawdopodobieństwem {confidence} od {lower} do {upper}. Z terenu w zasięgu {seen} jest na pewno widoczne, {hidden} na pewno zasłonięte, a {doubt} wątpliwe.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/slope.py" />
   <source>Probability of slope above {limit}</source>
   <translation>Prawdopodobieństwo nachylenia powyżej {limit}</translation>
  </message>
  <message>
   <location filename="../reports/propagating/slope.py" />
   <source>Lines are medians, and bands hold 90 % of the cells. Grey bars show how common each slope is.</source>
   <translation>Linie to mediany, a pasy obejmują 90 % komórek. Szare słupki pokazują, jak częste jest każde nachylenie.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/slope.py" />
   <source>Uncertainty against slope</source>
   <translation>Niepewność a nachylenie</translation>
  </message>
  <message>
   <location filename="../reports/propagating/viewshed.py" />
   <source>Where it is seen</source>
   <translation>Gdzie widać</translation>
  </message>
  <message>
   <location filename="../reports/propagating/viewshed.py" />
   <source>Visible area</source>
   <translation>Powierzchnia widoczna</translation>
  </message>
  <message>
   <location filename="../reports/propagating/viewshed.py" />
   <source>The probability of being seen by at least one observer (triangles), over the relief.</source>
   <translation>Prawdopodobieństwo, że miejsce widzi co najmniej jeden obserwator (trójkąty), na tle rzeźby.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/viewshed.py" />
   <source>How far above the ground a target must be, to be seen with {confidence} probability.</source>
   <translation>Jak wysoko nad terenem musi być cel, aby był widoczny z prawdopodobieństwem {confidence}.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/viewshed.py" />
   <source>Surely seen (probability {high} or more)</source>
   <translation>Na pewno widoczne (prawdopodobieństwo {high} lub więcej)</translation>
  </message>
  <message>
   <location filename="../reports/propagating/viewshed.py" />
   <source>Surely hidden (probability {low} or less)</source>
   <translation>Na pewno zasłonięte (prawdopodobieństwo {low} lub mniej)</translation>
  </message>
  <message>
   <location filename="../reports/propagating/viewshed.py" />
   <source>All ground in range</source>
   <translation>Cały teren w zasięgu</translation>
  </message>
  <message>
   <location filename="../reports/propagating/viewshed.py" />
   <source>Share</source>
   <translation>Udział</translation>
  </message>
  <message>
   <location filename="../reports/propagating/viewshed.py" />
   <source>Visible area ({unit})</source>
   <translation>Powierzchnia widoczna ({unit})</translation>
  </message>
  <message>
   <location filename="../reports/propagating/viewshed.py" />
   <source>Less is seen on average than on the DTM as it is. That is usual: ground that is rougher than the DTM hides more than it reveals, most of all from a low observer.</source>
   <translation>Średnio widać mniej niż na niezmienionym NMT. To typowe: teren bardziej szorstki od NMT więcej zasłania, niż odsłania, zwłaszcza niskiemu obserwatorowi.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/viewshed.py" />
   <source>Tolerance</source>
   <translation>Tolerancja</translation>
  </message>
  <message>
   <location filename="../reports/propagating/viewshed.py" />
   <source>Largest standard error</source>
   <translation>Największy błąd standardowy</translation>
  </message>
  <message>
   <location filename="../reports/propagating/viewshed.py" />
   <source>Runs: {runs:,}. No probability has a standard error above {error:.3f}.</source>
   <translation>Realizacje: {runs:,}. Żadne prawdopodobieństwo nie ma błędu standardowego powyżej {error:.3f}.</translation>
  </message>
  <message>
   <location filename="../reports/propagating/viewshed.py" />
   <source>Left: the mean area as runs are added, with two standard errors. Right: the standard error of the most doubtful cell's probability.</source>
   <translation>Po lewej: średnia powierzchnia w miarę dodawania realizacji, z dwoma błędami standardowymi. Po prawej: błąd standardowy prawdopodobieństwa najbardziej wątpliwej komórki.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/comparison.py" />
   <source>The surfaces</source>
   <translation>Powierzchnie</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/comparison.py" />
   <source>The errors of the best method</source>
   <translation>Błędy najlepszej metody</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/comparison.py" />
   <source>Each method was fitted to {count:,} points and predicted {checks:,} check points.</source>
   <translation>Każdą metodę dopasowano do punktów (n = {count:,}) i przewidziano nią punkty kontrolne (n = {checks:,}).</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/comparison.py" />
   <source>The {count:,} points were split at random into {folds} folds. Each fold was predicted by a fit to the others.</source>
   <translation>Punkty (n = {count:,}) podzielono losowo na podzbiory (k = {folds}). Każdy podzbiór przewidziano z pozostałych.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/comparison.py" />
   <source>Each of the {count:,} points was predicted by a fit to all the others.</source>
   <translation>Każdy punkt (n = {count:,}) przewidziano ze wszystkich pozostałych.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/comparison.py" />
   <source>The {count:,} points were split into {folds} folds of spatial blocks. Each fold was predicted by a fit to the others, across the gaps.</source>
   <translation>Punkty (n = {count:,}) podzielono na podzbiory bloków przestrzennych (k = {folds}). Każdy podzbiór przewidziano z pozostałych, ponad lukami.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/comparison.py" />
   <source>The {count:,} points were split into {folds} folds, with those that lie together in the same one. Each fold was predicted from the others.</source>
   <translation>Punkty (n = {count:,}) podzielono na podzbiory (k = {folds}), przy czym leżące razem trafiły do tego samego. Każdy podzbiór przewidziano z pozostałych.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/comparison.py" />
   <source>Shorter is better. Blue: the best method, and those that do not really differ from it.</source>
   <translation>Krótszy jest lepszy. Niebieskie: najlepsza metoda i te, które naprawdę się od niej nie różnią.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/comparison.py" />
   <source>Standardised RMSE</source>
   <translation>Standaryzowany RMSE</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/comparison.py" />
   <source>Time (s)</source>
   <translation>Czas (s)</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/comparison.py" />
   <source>Error is predicted − measured. In bold: an RMSE within 1 % of the best, or within 25 % if the gap may be chance (p ≥ 0.05). Kriging's standardised RMSE is near 1 if its own sd can be trusted. The time is that of the whole test.</source>
   <translation>Błąd to przewidywane − zmierzone. Pogrubione: RMSE w granicach 1 % od najlepszego albo 25 %, jeśli różnica może być przypadkowa (p ≥ 0.05). Standaryzowany RMSE krigingu jest bliski 1, jeśli jego sd można ufać. Czas dotyczy całego testu.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/comparison.py" />
   <source>RMSE {rmse}, {seconds} s</source>
   <translation>RMSE {rmse}, {seconds} s</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/comparison.py" />
   <source>Each method on all the points, best first, with its time to make these {columns} × {rows} cells. Look for facets, steps and bull's-eyes. Each relief is scaled on its own.</source>
   <translation>Każda metoda na wszystkich punktach, od najlepszej, z czasem utworzenia tych {columns} × {rows} komórek. Szukaj ścianek, uskoków i koncentrycznych oczek. Każda rzeźba ma własną skalę.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/comparison.py" />
   <source>Predicted</source>
   <translation>Przewidywane</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/comparison.py" />
   <source>Predicted − measured</source>
   <translation>Przewidywane − zmierzone</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/comparison.py" />
   <source>“{method}” at the points that were held out.</source>
   <translation>„{method}” w punktach odłożonych.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/fractal.py" />
   <source>The fractal dimension is {dimension:.2f} at scales from {smallest} to {largest} m.</source>
   <translation>Wymiar fraktalny wynosi {dimension:.2f} w skalach od {smallest} do {largest} m.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/fractal.py" />
   <source>A smooth surface has 2, and pure noise 3.</source>
   <translation>Gładka powierzchnia ma 2, a czysty szum 3.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/fractal.py" />
   <source>Semivariance</source>
   <translation>Semiwariancja</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/fractal.py" />
   <source>The dimension is 3 minus half the slope of the line.</source>
   <translation>Wymiar to 3 minus połowa nachylenia prostej.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/fractal.py" />
   <source>A smooth line has 1, and one that fills the plane 2.</source>
   <translation>Gładka linia ma 1, a wypełniająca płaszczyznę 2.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/fractal.py" />
   <source>Box size (m)</source>
   <translation>Wielkość pudełka (m)</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/fractal.py" />
   <source>Boxes</source>
   <translation>Pudełka</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/fractal.py" />
   <source>The dimension is minus the slope of the line.</source>
   <translation>Wymiar to nachylenie prostej ze znakiem przeciwnym.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/fractal.py" />
   <source>The dimension is {shorter:.2f} over the shorter half of the scales and {longer:.2f} over the longer.</source>
   <translation>Wymiar wynosi {shorter:.2f} w krótszej połowie skal i {longer:.2f} w dłuższej.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/fractal.py" />
   <source>So one dimension does not fit all scales: always quote it with its range.</source>
   <translation>Jeden wymiar nie pasuje więc do wszystkich skal: zawsze podawaj go z zakresem.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/fractal.py" />
   <source>The fit</source>
   <translation>Dopasowanie</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/kriging.py" />
   <source>Kriging of “{field}”</source>
   <translation>Kriging pola „{field}”</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/kriging.py" />
   <source>No point has another within the search radius, so the result could not be checked.</source>
   <translation>Żaden punkt nie ma innego w promieniu wyszukiwania, więc nie można było sprawdzić wyniku.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/kriging.py" />
   <source>All points have the same value, so the variogram is 0 and the surface is level.</source>
   <translation>Wszystkie punkty mają tę samą wartość, więc semiwariogram wynosi 0, a powierzchnia jest pozioma.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/kriging.py" />
   <source>Estimated from the other points, a point is missed by {rmse} (RMSE); kriging explains {share} of the variance. The errors are {ratio} times the size that the kriging sd expects.</source>
   <translation>Oszacowanie punktu z pozostałych myli się o {rmse} (RMSE); kriging wyjaśnia {share} wariancji. Błędy wynoszą {ratio} × tyle, ile przewiduje sd krigingu.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/kriging.py" />
   <source>The estimates, and the standard deviation of their error.</source>
   <translation>Oszacowania i odchylenie standardowe ich błędu.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/kriging.py" />
   <source>Observed</source>
   <translation>Obserwowane</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/kriging.py" />
   <source>Error ÷ kriging sd</source>
   <translation>Błąd ÷ sd krigingu</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/kriging.py" />
   <source>Each point estimated from the others. If the sd is right, the bars follow the curve.</source>
   <translation>Każdy punkt oszacowany z pozostałych. Jeśli sd jest poprawne, słupki układają się wzdłuż krzywej.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/kriging.py" />
   <source>RMSE ÷ sd of the values</source>
   <translation>RMSE ÷ sd wartości</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/kriging.py" />
   <source>Correlation</source>
   <translation>Korelacja</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/kriging.py" />
   <source>The last two rows are of the logarithms.</source>
   <translation>Dwa ostatnie wiersze dotyczą logarytmów.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/kriging.py" />
   <source>Measure</source>
   <translation>Miara</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/kriging.py" />
   <source>Ideal</source>
   <translation>Idealnie</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/kriging.py" />
   <source>The variogram of the values, less any drift, with the model as a line.</source>
   <translation>Semiwariogram wartości, po odjęciu ewentualnego dryftu, z modelem jako linią.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/trend.py" />
   <source>Nearby residuals are alike. The F tests assume that they are not, and so favour too high a degree. “Kriging” can map what the trend leaves.</source>
   <translation>Bliskie odchyłki są podobne. Testy F zakładają, że tak nie jest, więc sprzyjają zbyt wysokiemu stopniowi. „Kriging” może skartować to, co zostaje po trendzie.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/trend.py" />
   <source>Choice of degree</source>
   <translation>Wybór stopnia</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/trend.py" />
   <source>Trend and residuals</source>
   <translation>Trend i odchyłki</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/trend.py" />
   <source>Equation</source>
   <translation>Równanie</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/trend.py" />
   <source>“{field}” shows no trend up to degree {degree}, so the surface is its mean.</source>
   <translation>Pole „{field}” nie wykazuje trendu do stopnia {degree}, więc powierzchnia jest jego średnią.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/trend.py" />
   <source>A trend of degree {degree} explains {share} of the variance of “{field}”, and leaves residuals with a standard deviation of {sd}.</source>
   <translation>Trend stopnia {degree} wyjaśnia {share} wariancji pola „{field}” i zostawia odchyłki o odchyleniu standardowym {sd}.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/trend.py" />
   <source>It rises by {rise} per kilometre towards azimuth {azimuth:.0f}°.</source>
   <translation>Rośnie o {rise} na kilometr w kierunku azymutu {azimuth:.0f}°.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/trend.py" />
   <source>Sd of residuals</source>
   <translation>Sd odchyłek</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/trend.py" />
   <source>F of the step</source>
   <translation>F kroku</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/trend.py" />
   <source>The first F compares a degree with the mean, the second with the degree below. A degree is accepted if it beats the last one accepted with p &lt; {significance:g}. The degree used is in bold.</source>
   <translation>Pierwsze F porównuje stopień ze średnią, drugie z niższym stopniem. Stopień jest przyjmowany, jeśli jest lepszy od ostatnio przyjętego przy p &lt; {significance:g}. Użyty stopień pogrubiono.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/trend.py" />
   <source>Value − trend</source>
   <translation>Wartość − trend</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/trend.py" />
   <source>Left: the trend, which means little away from the points. Right: what it leaves.</source>
   <translation>Po lewej: trend, który z dala od punktów niewiele znaczy. Po prawej: to, co po nim zostaje.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/trend.py" />
   <source>The trend of “{field}” is the sum of these terms, where u and v are kilometres east and north of x = {x:.10g}, y = {y:.10g}.</source>
   <translation>Trend pola „{field}” jest sumą tych wyrazów, gdzie u i v to kilometry na wschód i północ od x = {x:.10g}, y = {y:.10g}.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/trend.py" />
   <source>Term</source>
   <translation>Wyraz</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/trend.py" />
   <source>Coefficient</source>
   <translation>Współczynnik</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/variogram.py" />
   <source>Azimuth (°)</source>
   <translation>Azymut (°)</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/variogram.py" />
   <source>Pairs</source>
   <translation>Pary</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/variogram.py" />
   <source>all</source>
   <translation>wszystkie</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/variogram.py" />
   <source>Variogram of “{field}”</source>
   <translation>Semiwariogram pola „{field}”</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/variogram.py" />
   <source>Misfit</source>
   <translation>Niedopasowanie</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/variogram.py" />
   <source>The misfit is the model's distance from the empirical values. The RMSE comes from kriging points from their 16 nearest neighbours; divided by the kriging sd, it should be near 1.</source>
   <translation>Niedopasowanie to odległość modelu od wartości empirycznych. RMSE pochodzi z krigingu punktów z ich 16 najbliższych sąsiadów; podzielony przez sd krigingu powinien być bliski 1.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/variogram.py" />
   <source>The model was fitted to the points themselves by likelihood, so it need not follow the classes.</source>
   <translation>Model dopasowano do samych punktów metodą największej wiarygodności, więc nie musi podążać za klasami.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/variogram.py" />
   <source>Of the models that predict about as well as the best, the simplest that fits closely was taken.</source>
   <translation>Spośród modeli przewidujących mniej więcej tak dobrze jak najlepszy wzięto najprostszy dobrze dopasowany.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/variogram.py" />
   <source>Near points are no more alike than distant ones: the variogram is flat.</source>
   <translation>Bliskie punkty nie są bardziej podobne niż odległe: semiwariogram jest płaski.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/variogram.py" />
   <source>Differences keep growing with distance, at least to the cutoff of {distance} m.</source>
   <translation>Różnice stale rosną z odległością, co najmniej do odległości granicznej {distance} m.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/variogram.py" />
   <source>Values are alike up to about {distance} m apart; {share} of their variance is noise or finer detail.</source>
   <translation>Wartości są podobne do odległości około {distance} m; {share} ich wariancji to szum lub drobniejsze szczegóły.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/variogram.py" />
   <source>Lag east (m)</source>
   <translation>Odstęp na wschód (m)</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/variogram.py" />
   <source>Lag north (m)</source>
   <translation>Odstęp na północ (m)</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/variogram.py" />
   <source>Left: all directions together, with the model as a line; larger dots have more pairs. Right: the variogram map. If its light middle is stretched, values stay alike longer in that direction.</source>
   <translation>Po lewej: wszystkie kierunki razem, z modelem jako linią; większe kropki mają więcej par. Po prawej: mapa semiwariogramu. Jeśli jej jasny środek jest wydłużony, wartości w tym kierunku dłużej pozostają podobne.</translation>
  </message>
  <message>
   <location filename="../reports/surfaces/variogram.py" />
   <source>Each direction, clockwise from north, with the model along it.</source>
   <translation>Każdy kierunek, od północy zgodnie z ruchem wskazówek zegara, z modelem wzdłuż niego.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>The DTM</source>
   <translation>NMT</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>Its error</source>
   <translation>Jego błąd</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>Terraces</source>
   <translation>Tarasy</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>From contours every {interval}, the DTM has an expected RMSE of {sigma}, if the lines are exact.</source>
   <translation>Z poziomic co {interval} NMT ma oczekiwany RMSE równy {sigma}, jeśli linie są bezbłędne.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>From contours every {interval}, the DTM has an expected RMSE of {sigma}, their own error included.</source>
   <translation>Z poziomic co {interval} NMT ma oczekiwany RMSE równy {sigma}, wliczając ich własny błąd.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>Lines whose height does not fit their neighbours': {count:,} of {lines:,}.</source>
   <translation>Linie, których wysokość nie pasuje do sąsiednich: {count:,} z {lines:,}.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>Every line fits its neighbours.</source>
   <translation>Każda linia pasuje do sąsiednich.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>The DTM with its relief. Suspect lines are orange.</source>
   <translation>NMT z cieniowaniem rzeźby. Podejrzane linie są pomarańczowe.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>The DTM with its relief.</source>
   <translation>NMT z cieniowaniem rzeźby.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>Contour lines</source>
   <translation>Poziomice</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>Mean distance between lines</source>
   <translation>Średnia odległość między liniami</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>RMSE on the lines</source>
   <translation>RMSE na liniach</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>RMSE at lines left out, which doubles the interval</source>
   <translation>RMSE na liniach pominiętych, co podwaja cięcie</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>Expected RMSE between the lines</source>
   <translation>Oczekiwany RMSE między liniami</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>Error of the contours</source>
   <translation>Błąd poziomic</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>Figure</source>
   <translation>Wielkość</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>The error is largest far from the lines, on gentle ground and where the lines are ragged.</source>
   <translation>Błąd jest największy daleko od linii, na łagodnym terenie i tam, gdzie linie są postrzępione.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>Each half of the levels was left out in turn, and predicted from the other. Those misses, scaled back to the true interval by a rule that was fitted on real terrains, give the map. The error model has {correlation}.</source>
   <translation>Każdą połowę poziomów po kolei pominięto i przewidziano z drugiej. Mapę dają te odchyłki, przeskalowane do prawdziwego cięcia regułą dopasowaną na rzeczywistych terenach. Model błędu – {correlation}.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>The check cannot see a wrong label that still makes possible ground, such as a summit's last ring labelled as a pit.</source>
   <translation>Kontrola nie wykryje złego opisu, który nadal daje możliwy teren, na przykład ostatniej poziomicy szczytu opisanej jak zagłębienie.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>Feature</source>
   <translation>Obiekt</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>Labelled</source>
   <translation>Z opisu</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>Suggested</source>
   <translation>Proponowana</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>The DTM has the suggested heights.</source>
   <translation>NMT ma wysokości proponowane.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>The DTM has the labelled heights.</source>
   <translation>NMT ma wysokości z opisu.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>{shown:,} of {count:,} suspects, numbered in the order of their layer.</source>
   <translation>Podejrzane linie: {shown:,} z {count:,}, ponumerowane w kolejności ich warstwy.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>Height above the nearest contour (intervals)</source>
   <translation>Wysokość nad najbliższą poziomicą (w cięciach)</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>Cells (%)</source>
   <translation>Komórki (%)</translation>
  </message>
  <message>
   <location filename="../reports/surveying/contours.py" />
   <source>Terraces at the contours would show as a spike at 0. A wide plain raises the bars near its height.</source>
   <translation>Tarasy na poziomicach byłyby widoczne jako pik przy 0. Rozległa równina podnosi słupki w pobliżu swojej wysokości.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/heights.py" />
   <source>The offset</source>
   <translation>Różnica wysokości</translation>
  </message>
  <message>
   <location filename="../reports/surveying/heights.py" />
   <source>Nothing has checked the grid. A global geoid such as EGM96 can be some decimetres off a country's levelling. Give benchmarks to measure that, and to correct it.</source>
   <translation>Siatki niczym nie skontrolowano. Geoida globalna, taka jak EGM96, może odbiegać od krajowej niwelacji o kilka decymetrów. Podaj repery, aby to zmierzyć i poprawić.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/heights.py" />
   <source>What this assumes</source>
   <translation>Przyjęte założenia</translation>
  </message>
  <message>
   <location filename="../reports/surveying/heights.py" />
   <source>Heights converted: {count:,}, lowered by {mean} on average.</source>
   <translation>Przeliczone wysokości: {count:,}, obniżone średnio o {mean}.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/heights.py" />
   <source>Heights converted: {count:,}, raised by {mean} on average.</source>
   <translation>Przeliczone wysokości: {count:,}, podniesione średnio o {mean}.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/heights.py" />
   <source>Expect an error of about {rmse} (RMSE) between the benchmarks.</source>
   <translation>Między reperami spodziewaj się błędu około {rmse} (RMSE).</translation>
  </message>
  <message>
   <location filename="../reports/surveying/heights.py" />
   <source>Benchmarks rejected as blunders: {bad:,}.</source>
   <translation>Repery odrzucone jako błędy grube: {bad:,}.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/heights.py" />
   <source>not named</source>
   <translation>nie podano</translation>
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
   <translation>Różnica to wysokość podana minus przeliczona.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/heights.py" />
   <source>Miss when left out</source>
   <translation>Odchyłka po pominięciu</translation>
  </message>
  <message>
   <location filename="../reports/surveying/heights.py" />
   <source>Metres east</source>
   <translation>Metry na wschód</translation>
  </message>
  <message>
   <location filename="../reports/surveying/heights.py" />
   <source>Metres north</source>
   <translation>Metry na północ</translation>
  </message>
  <message>
   <location filename="../reports/surveying/heights.py" />
   <source>Triangles are benchmarks, ringed if blunders. Dots are the points, orange outside the benchmarks' hull.</source>
   <translation>Trójkąty to repery, obwiedzione w razie błędu grubego. Kropki to punkty, pomarańczowe poza otoczką reperów.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/heights.py" />
   <source>Sd of the fit</source>
   <translation>Sd dopasowania</translation>
  </message>
  <message>
   <location filename="../reports/surveying/heights.py" />
   <source>RMSE when one is left out</source>
   <translation>RMSE przy pomijaniu po jednym</translation>
  </message>
  <message>
   <location filename="../reports/surveying/heights.py" />
   <source>Degree 0 is a constant, 1 a plane and 2 a curved surface. The one that is used is in bold.</source>
   <translation>Stopień 0 to stała, 1 płaszczyzna, a 2 powierzchnia zakrzywiona. Użyty stopień jest pogrubiony.</translation>
  </message>
  <message>
   <location filename="../reports/surveying/heights.py" />
   <source>Benchmark</source>
   <translation>Reper</translation>
  </message>
  <message>
   <location filename="../reports/surveying/heights.py" />
   <source>Used</source>
   <translation>Użyty</translation>
  </message>
  <message>
   <location filename="../reports/surveying/heights.py" />
   <source>No</source>
   <translation>Nie</translation>
  </message>
  <message>
   <location filename="../reports/surveying/heights.py" />
   <source>Yes</source>
   <translation>Tak</translation>
  </message>
  <message>
   <location filename="../reports/surveying/heights.py" />
   <source>Each benchmark's offset less the one that the others predict, the largest first.</source>
   <translation>Różnica na każdym reperze minus przewidziana z pozostałych, od największej.</translation>
  </message>
  <message>
   <location filename="../reports/water/drainage.py" />
   <source>Streams</source>
   <translation>Cieki</translation>
  </message>
  <message>
   <location filename="../reports/water/drainage.py" />
   <source>Closed hollows</source>
   <translation>Zagłębienia bezodpływowe</translation>
  </message>
  <message>
   <location filename="../reports/water/drainage.py" />
   <source>Catchment</source>
   <translation>Zlewnia</translation>
  </message>
  <message>
   <location filename="../reports/water/drainage.py" />
   <source>The probability of draining to the outlet (triangle). The line is the catchment on the DTM as it is.</source>
   <translation>Prawdopodobieństwo spływu do punktu ujścia (trójkąt). Linia to zlewnia na NMT w obecnej postaci.</translation>
  </message>
  <message>
   <location filename="../reports/water/drainage.py" />
   <source>The outlet is snapped anew in each run, by {mean} on average and by {most} at most.</source>
   <translation>Punkt ujścia jest przyciągany od nowa w każdej realizacji, średnio o {mean}, a najwyżej o {most}.</translation>
  </message>
  <message>
   <location filename="../reports/water/drainage.py" />
   <source>Surely drains to the outlet (probability {high} or more)</source>
   <translation>Na pewno spływa do punktu ujścia (prawdopodobieństwo {high} lub więcej)</translation>
  </message>
  <message>
   <location filename="../reports/water/drainage.py" />
   <source>Catchment area ({unit})</source>
   <translation>Powierzchnia zlewni ({unit})</translation>
  </message>
  <message>
   <location filename="../reports/water/drainage.py" />
   <source>The probability of a stream. Where the line spreads into a pale band, the DTM cannot place it.</source>
   <translation>Prawdopodobieństwo cieku. Gdzie linia rozmywa się w blady pas, NMT nie pozwala ustalić jego przebiegu.</translation>
  </message>
  <message>
   <location filename="../reports/water/drainage.py" />
   <source>Surely a stream (probability {high} or more)</source>
   <translation>Na pewno ciek (prawdopodobieństwo {high} lub więcej)</translation>
  </message>
  <message>
   <location filename="../reports/water/drainage.py" />
   <source>Closed hollows cover {plain} of the DTM as it is, and {mean} on average in the runs. Error makes small hollows on any gentle ground, so trust only those with a high probability.</source>
   <translation>Zagłębienia bezodpływowe zajmują {plain} na NMT w obecnej postaci, a w realizacjach średnio {mean}. Błąd tworzy małe zagłębienia na każdym łagodnym terenie, więc ufaj tylko tym o wysokim prawdopodobieństwie.</translation>
  </message>
  <message>
   <location filename="../reports/water/drainage.py" />
   <source>Surely a hollow (probability {high} or more)</source>
   <translation>Na pewno zagłębienie (prawdopodobieństwo {high} lub więcej)</translation>
  </message>
  <message>
   <location filename="../reports/water/flood.py" />
   <source>The probability of flooding, over the relief. The line is the flood on the DTM as it is.</source>
   <translation>Prawdopodobieństwo zalania na tle rzeźby. Linia to zalew na NMT w obecnej postaci.</translation>
  </message>
  <message>
   <location filename="../reports/water/flood.py" />
   <source>Surely floods (probability {high} or more)</source>
   <translation>Na pewno zalane (prawdopodobieństwo {high} lub więcej)</translation>
  </message>
  <message>
   <location filename="../reports/water/flood.py" />
   <source>Where it floods</source>
   <translation>Gdzie sięga zalew</translation>
  </message>
  <message>
   <location filename="../reports/water/flood.py" />
   <source>Flooded area</source>
   <translation>Powierzchnia zalewu</translation>
  </message>
  <message>
   <location filename="../reports/water/flood.py" />
   <source>Flooded area ({unit})</source>
   <translation>Powierzchnia zalewu ({unit})</translation>
  </message>
  <message>
   <location filename="../reports/water/flood.py" />
   <source>This is still water, not a hydraulic model. Water is taken to fill all that it can reach, however narrow the way and however short the flood, so low ground far from the source floods too readily. The probabilities come from the error of the DTM and of the water level, not from how often that level is reached.</source>
   <translation>To woda stojąca, a nie model hydrauliczny. Przyjęto, że woda wypełnia wszystko, do czego może dotrzeć, choćby droga była wąska, a wezbranie krótkie, więc niski teren daleko od źródła jest zalewany zbyt łatwo. Prawdopodobieństwa wynikają z błędu NMT i poziomu wody, a nie z tego, jak często ten poziom jest osiągany.</translation>
  </message>
  <message>
   <location filename="../reports/water/flood.py" />
   <source>The water reaches no receptor in any run.</source>
   <translation>W żadnej realizacji woda nie dociera do żadnego obiektu narażonego.</translation>
  </message>
  <message>
   <location filename="../reports/water/flood.py" />
   <source>Receptor</source>
   <translation>Obiekt narażony</translation>
  </message>
  <message>
   <location filename="../reports/water/flood.py" />
   <source>Share under water</source>
   <translation>Część pod wodą</translation>
  </message>
  <message>
   <location filename="../reports/water/flood.py" />
   <source>The {shown:,} most at risk, of the {count:,} that flood in some run. Depths are at the deepest cell.</source>
   <translation>Najbardziej zagrożone spośród zalanych w którejkolwiek realizacji: {shown:,} z {count:,}. Głębokości dotyczą najgłębszej komórki.</translation>
  </message>
  <message>
   <location filename="../reports/water/sentences.py" />
   <source>With water at {level} and no error, {mean} floods.</source>
   <translation>Przy poziomie wody {level} i bez błędu zalew obejmuje {mean}.</translation>
  </message>
  <message>
   <location filename="../reports/water/sentences.py" />
   <source>With water at {level}, about {mean} floods, and with {confidence} probability between {lower} and {upper}. Of the ground, {sure} surely floods and another {doubt} is in doubt.</source>
   <translation>Przy poziomie wody {level} zalew obejmuje około {mean}, a z prawdopodobieństwem {confidence} od {lower} do {upper}. Teren na pewno zalany to {sure}, a wątpliwy to dalsze {doubt}.</translation>
  </message>
  <message>
   <location filename="../reports/water/sentences.py" />
   <source>The flooded area includes {sea} of sea.</source>
   <translation>Powierzchnia zalewu obejmuje {sea} morza.</translation>
  </message>
  <message>
   <location filename="../reports/water/sentences.py" />
   <source>Receptors that the water reaches: {mean:,.0f} of {count:,}.</source>
   <translation>Obiekty narażone, do których dociera woda: {mean:,.0f} z {count:,}.</translation>
  </message>
  <message>
   <location filename="../reports/water/sentences.py" />
   <source>Receptors that the water reaches: about {mean:,.0f} of {count:,} ({lower:,} to {upper:,}).</source>
   <translation>Obiekty narażone, do których dociera woda: około {mean:,.0f} z {count:,} (od {lower:,} do {upper:,}).</translation>
  </message>
  <message>
   <location filename="../reports/water/sentences.py" />
   <source>With no height error, {mean} drains to the outlet.</source>
   <translation>Bez błędu wysokości zlewnia punktu ujścia ma {mean}.</translation>
  </message>
  <message>
   <location filename="../reports/water/sentences.py" />
   <source>About {mean} drains to the outlet, and with {confidence} probability between {lower} and {upper}.</source>
   <translation>Zlewnia punktu ujścia ma około {mean}, a z prawdopodobieństwem {confidence} od {lower} do {upper}.</translation>
  </message>
  <message>
   <location filename="../reports/water/sentences.py" />
   <source>That is a lower bound, as the DTM's edge cuts the catchment.</source>
   <translation>To oszacowanie dolne, bo krawędź NMT przecina zlewnię.</translation>
  </message>
  <message>
   <location filename="../reports/water/sentences.py" />
   <source>No cell of the DTM drains {area}, so it has no streams.</source>
   <translation>Żadna komórka NMT nie odwadnia powierzchni {area}, więc nie ma w nim cieków.</translation>
  </message>
  <message>
   <location filename="../reports/water/sentences.py" />
   <source>With no height error, the streams that drain at least {area} are certain.</source>
   <translation>Bez błędu wysokości cieki odwadniające co najmniej {area} są pewne.</translation>
  </message>
  <message>
   <location filename="../reports/water/sentences.py" />
   <source>Of the cells where the DTM shows a stream that drains at least {area}, {share} are more likely than not to carry one.</source>
   <translation>Spośród komórek, w których NMT pokazuje ciek odwadniający co najmniej {area}, w {share} jego obecność jest bardziej prawdopodobna niż brak.</translation>
  </message>
  <message>
   <location filename="../reports/water/shared.py" />
   <source>In doubt (probability between {low} and {high})</source>
   <translation>Wątpliwe (prawdopodobieństwo między {low} a {high})</translation>
  </message>
  <message>
   <location filename="../geodata/coordinates/crs.py" />
   <source>no CRS</source>
   <translation>brak CRS</translation>
  </message>
  <message>
   <location filename="../geodata/coordinates/crs.py" />
   <source>There is no way to transform from {source} to {target}: {reason}</source>
   <translation>Nie da się wykonać transformacji z {source} do {target}: {reason}</translation>
  </message>
  <message>
   <location filename="../geodata/coordinates/distances.py" />
   <source>The axes of {crs} point south or west. Azimuths and shifts still count from north and east.</source>
   <translation>Osie układu {crs} są skierowane na południe lub zachód. Azymuty i przesunięcia nadal liczy się względem północy i wschodu.</translation>
  </message>
  <message>
   <location filename="../geodata/coordinates/distances.py" />
   <source>Directions count from the grid north of {crs}, which is up to {widest:.0f}° from true north on “{name}”. In its middle, add {middle:+.1f}° to an azimuth to have it from true north.</source>
   <translation>Kierunki liczy się od północy topograficznej układu {crs}, która na „{name}” odbiega od geograficznej nawet o {widest:.0f}°. Na środku obszaru dodaj do azymutu {middle:+.1f}°, aby liczyć go od północy geograficznej.</translation>
  </message>
  <message>
   <location filename="../geodata/coordinates/distances.py" />
   <source>“{name}” has no CRS. Its coordinates are taken to be metres.</source>
   <translation>„{name}” nie ma CRS. Przyjęto, że współrzędne są w metrach.</translation>
  </message>
  <message>
   <location filename="../geodata/coordinates/distances.py" />
   <source>“{name}” is said to be in longitude and latitude ({crs}), but its y reaches {y:.0f}. Assign the right CRS to it.</source>
   <translation>„{name}” ma podane współrzędne geograficzne ({crs}), ale y sięga {y:.0f}. Przypisz właściwy CRS.</translation>
  </message>
  <message>
   <location filename="../geodata/coordinates/distances.py" />
   <source>“{name}” is in longitude and latitude: true ground distances are used.</source>
   <translation>„{name}” jest we współrzędnych geograficznych: używane są rzeczywiste odległości w terenie.</translation>
  </message>
  <message>
   <location filename="../geodata/coordinates/distances.py" />
   <source>Distances in {crs} are up to {percent:.1f} % off on “{name}”. They are corrected for that scale.</source>
   <translation>Odległości w {crs} odbiegają na „{name}” do {percent:.1f} %. Są poprawiane o tę skalę.</translation>
  </message>
  <message>
   <location filename="../geodata/coordinates/stored_crs.py" />
   <source>“{name}” cannot hold the CRS {crs}. Assign it to the layer, or save as GeoPackage.</source>
   <translation>W „{name}” nie można zapisać CRS {crs}. Przypisz go warstwie albo zapisz jako GeoPackage.</translation>
  </message>
  <message>
   <location filename="../geodata/coordinates/stored_crs.py" />
   <source>“{name}” states a CRS although the data have none. A GeoPackage would not.</source>
   <translation>„{name}” podaje CRS, choć dane go nie mają. W GeoPackage by tak nie było.</translation>
  </message>
  <message>
   <location filename="../geodata/coordinates/vertical.py" />
   <source>the ellipsoid of {crs}</source>
   <translation>elipsoida układu {crs}</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/carried_error.py" />
   <source>The heights or the grid of “{name}” were changed after it was made, so the error that it carries no longer holds, and is not used.</source>
   <translation>Wysokości lub siatkę „{name}” zmieniono po utworzeniu, więc zapisany w nim błąd już nie obowiązuje i nie jest używany.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/carried_error.py" />
   <source>The error is the one that “{name}” carries.</source>
   <translation>Użyto błędu zapisanego w „{name}”.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/carried_error.py" />
   <source>This copy of “{name}” has lost its sd map, so σ is the model's average. Use the original file, or give the sd map as the raster of σ.</source>
   <translation>Ta kopia „{name}” utraciła mapę sd, więc σ jest średnią z modelu. Użyj oryginalnego pliku albo podaj mapę sd jako raster σ.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/carried_error.py" />
   <source>{name}: standard deviation</source>
   <translation>{name}: odchylenie standardowe</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/dtm.py" />
   <source>“{name}” is not a DTM: it is the result “{result}” of an earlier run. Choose the raster of heights, unless this is meant.</source>
   <translation>„{name}” nie jest NMT: to wynik „{result}” wcześniejszego uruchomienia. Jeśli to nie jest zamierzone, wybierz raster wysokości.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/dtm.py" />
   <source>The DTM “{name}” has {columns}×{rows} cells. At least 3×3 are needed.</source>
   <translation>NMT „{name}” ma {columns}×{rows} komórek. Potrzeba co najmniej 3×3.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/dtm.py" />
   <source>as given</source>
   <translation>jak podano</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/dtm.py" />
   <source>The DTM “{name}” holds only nodata. Check its band and its nodata value.</source>
   <translation>NMT „{name}” zawiera tylko komórki bez danych. Sprawdź kanał i wartość nodata.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/dtm.py" />
   <source>“{name}”: {columns}×{rows} cells of {width:.4g} × {height:.4g} m; heights in {unit} ({reason}).</source>
   <translation>„{name}”: {columns}×{rows} komórek o wymiarach {width:.4g} × {height:.4g} m; jednostka wysokości: {unit} ({reason}).</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/dtm.py" />
   <source>the band's unit</source>
   <translation>jednostka kanału</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/dtm.py" />
   <source>The unit “{unit}” of “{name}” is not a known unit of height, and is ignored.</source>
   <translation>Jednostka „{unit}” rastra „{name}” nie jest znaną jednostką wysokości i jest pomijana.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/dtm.py" />
   <source>the vertical CRS's unit</source>
   <translation>jednostka pionowego CRS</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/dtm.py" />
   <source>the CRS's unit</source>
   <translation>jednostka CRS</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/dtm.py" />
   <source>The heights of “{name}” seem to be in units of “{unit}”. Convert them to metres or feet, or, if they are already, set the height unit (Z_UNIT).</source>
   <translation>Wysokości w „{name}” wydają się być w jednostce „{unit}”. Przelicz je na metry lub stopy, a jeśli już w nich są, ustaw jednostkę wysokości (Z_UNIT).</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/error_source.py" />
   <source>The heights are stored in steps of {step:g} {unit}. That rounding alone is an uncorrelated error of {rounding:.2g} {unit}: make sure the error model includes it.</source>
   <translation>Wysokości zapisano z krokiem {step:g} {unit}. Samo to zaokrąglenie jest nieskorelowanym błędem {rounding:.2g} {unit}: upewnij się, że model błędu go obejmuje.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/error_source.py" />
   <source>The possible terrains are kept no rougher than the DTM.</source>
   <translation>Możliwe tereny nie będą bardziej szorstkie niż NMT.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/error_source.py" />
   <source>The error is laid over the DTM as stated. On real DTMs, this made views too short and intervals too narrow: a model from “Accuracy assessment” does better, and so does ROUGHNESS.</source>
   <translation>Błąd jest nakładany na NMT tak, jak podano. Na rzeczywistych NMT dawało to zbyt mały zasięg widoczności i zbyt wąskie przedziały: lepiej sprawdza się model z algorytmu „Ocena dokładności”, a także ROUGHNESS.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/error_source.py" />
   <source>The error model was fitted on cells of {fitted:.3g} m, and these are {cell:.3g} m. What it says of the finest relief is not used.</source>
   <translation>Model błędu dopasowano na komórkach {fitted:.3g} m, a te mają {cell:.3g} m. To, co mówi o najdrobniejszej rzeźbie, nie jest używane.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/error_source.py" />
   <source>The error that you gave is used, not the one that “{name}” carries.</source>
   <translation>Użyto podanego błędu, a nie zapisanego w „{name}”.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/error_source.py" />
   <source>The correlation comes from the error model, so CORRELATION_LENGTH is not used.</source>
   <translation>Korelacja pochodzi z modelu błędu, więc CORRELATION_LENGTH nie jest używany.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/error_source.py" />
   <source>σ is 0, so the DTM is taken to be free of error, and every result is certain.</source>
   <translation>σ wynosi 0, więc NMT uznano za bezbłędny i każdy wynik jest pewny.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/error_source.py" />
   <source>The correlation length is 0, so the error is uncorrelated, which it seldom is on a real DTM. That overstates the error of slopes, understates that of volumes, and puts false walls round an observer. Give CORRELATION_LENGTH, or an error model file that has one.</source>
   <translation>Długość korelacji wynosi 0, więc błąd jest nieskorelowany, co w rzeczywistym NMT zdarza się rzadko. Zawyża to błąd nachyleń, zaniża błąd objętości i stawia wokół obserwatora fałszywe ściany. Podaj CORRELATION_LENGTH lub plik modelu błędu, który ją zawiera.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/error_source.py" />
   <source>The size of the DTM's error is needed. Give SIGMA, SIGMA_RASTER or ERROR_MODEL. “Accuracy assessment” (accuracyassessment) makes an error model from check points, and “Error model without a survey” (priorerrormodel) makes one from the DTM's specification.</source>
   <translation>Potrzebna jest wielkość błędu NMT. Podaj SIGMA, SIGMA_RASTER lub ERROR_MODEL. „Ocena dokładności” (accuracyassessment) tworzy model błędu z punktów kontrolnych, a „Model błędu bez pomiaru” (priorerrormodel) ze specyfikacji NMT.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/error_source.py" />
   <source>The error model was made for another DTM, “{other}”, whose heights or cells differ from those of “{name}”. It holds here only if both were made in the same way, on similar ground.</source>
   <translation>Model błędu utworzono dla innego NMT, „{other}”, który ma inne wysokości lub komórki niż „{name}”. Obowiązuje tu tylko wtedy, gdy oba powstały w ten sam sposób, na podobnym terenie.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/error_source.py" />
   <source>Its shift and its other systematic parts are simulated as random, not taken out.</source>
   <translation>Jego przesunięcie i inne składniki systematyczne są symulowane jako losowe, a nie usuwane.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/error_source.py" />
   <source>The σ raster “{name}” has negative values, such as {value:.3g}. It must hold standard deviations, not signed errors.</source>
   <translation>Raster σ „{name}” ma wartości ujemne, na przykład {value:.3g}. Musi zawierać odchylenia standardowe, a nie błędy ze znakiem.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/error_source.py" />
   <source>The σ raster “{name}” has no values on the DTM. Check its extent and CRS.</source>
   <translation>Raster σ „{name}” nie ma wartości na NMT. Sprawdź jego zasięg i CRS.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/error_source.py" />
   <source>“{name}” is resampled to the DTM's grid.</source>
   <translation>„{name}” jest przepróbkowywany do siatki NMT.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/error_source.py" />
   <source>The σ raster “{name}” has no value for {count:,} cells of the DTM. The results are nodata there.</source>
   <translation>Komórki NMT, dla których raster σ „{name}” nie ma wartości: {count:,}. Wyniki są tam bez danych.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/levelled_water.py" />
   <source>{count:,} cells are exactly level in both “{dtm}” and “{reference}”, as a sea or a lake is made. They say nothing of the error, and are left out of the statistics and of the error model.</source>
   <translation>Komórki dokładnie poziome zarówno w „{dtm}”, jak i w „{reference}”, tak jak zapisuje się morze lub jezioro: {count:,}. Nic nie mówią o błędzie i są pomijane w statystykach oraz w modelu błędu.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/reference_points.py" />
   <source>The reference “{reference}” has no heights on the stable ground of “{dtm}”. Check STABLE, UNSTABLE and STABLE_RASTER.</source>
   <translation>NMT odniesienia „{reference}” nie ma wysokości na terenie stabilnym „{dtm}”. Sprawdź STABLE, UNSTABLE i STABLE_RASTER.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/reference_points.py" />
   <source>The reference “{reference}” has no heights on “{dtm}”. Check the CRS of both.</source>
   <translation>NMT odniesienia „{reference}” nie ma wysokości na „{dtm}”. Sprawdź CRS obu.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/reference_points.py" />
   <source>A random sample of {count:,} of the {total:,} cells of “{name}” is used.</source>
   <translation>Użyto próby losowej komórek rastra „{name}”: {count:,} z {total:,}.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/reference_points.py" />
   <source>The reference has larger cells than the DTM, so detail that it lacks counts as the DTM's error. Check that the two are not swapped.</source>
   <translation>NMT odniesienia ma większe komórki niż NMT, więc szczegóły, których mu brak, liczą się jako błąd NMT. Sprawdź, czy ich nie zamieniono.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/twins.py" />
   <source>The heights of “{twin}” are converted from {unit} to {wanted}, the unit of “{dtm}”.</source>
   <translation>Wysokości „{twin}” przeliczono na jednostkę „{dtm}”: {unit} → {wanted}.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/twins.py" />
   <source>“{name}” states no height unit, so it is taken to have the DTM's ({unit}).</source>
   <translation>„{name}” nie podaje jednostki wysokości, więc przyjęto jednostkę NMT ({unit}).</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/twins.py" />
   <source>“{twin}” falls where “{dtm}” rises: one of them seems to hold depths. Nothing says so, and nothing is converted. Multiply that one by −1 in the raster calculator.</source>
   <translation>„{twin}” opada tam, gdzie „{dtm}” się wznosi: jeden z nich zdaje się zawierać głębokości. Nie jest to nigdzie podane i niczego nie przeliczono. Pomnóż go przez −1 w kalkulatorze rastra.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/twins.py" />
   <source>“{twin}” and “{dtm}” would fit if one were in feet and the other in metres, unlike the units that they are read in. Set Z_UNIT, or convert one of them in the raster calculator.</source>
   <translation>„{twin}” i „{dtm}” pasowałyby do siebie, gdyby jeden był w stopach, a drugi w metrach, inaczej niż są odczytywane. Ustaw Z_UNIT albo przelicz jeden z nich w kalkulatorze rastra.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/twins.py" />
   <source>The heights of “{twin}” differ from “{dtm}” by about {offset:+.3g} m everywhere. They may have different vertical datums, such as the ellipsoid and sea level.</source>
   <translation>Wysokości „{twin}” różnią się od „{dtm}” wszędzie o około {offset:+.3g} m. Mogą mieć różne poziomy odniesienia, na przykład elipsoidę i poziom morza.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/twins.py" />
   <source>The heights of “{twin}” are measured from {own}, and those of “{dtm}” from {wanted}. No geoid grid between these vertical datums is installed, so their difference counts as an offset, and the outputs name no vertical datum.</source>
   <translation>Poziomem odniesienia wysokości „{twin}” jest {own}, a wysokości „{dtm}” – {wanted}. Nie zainstalowano siatki geoidy między tymi układami wysokościowymi, więc ich różnica liczy się jako przesunięcie pionowe, a wyniki nie podają układu wysokościowego.</translation>
  </message>
  <message>
   <location filename="../geodata/dtms/twins.py" />
   <source>The heights of “{twin}” are converted from {own} to the vertical datum of “{dtm}”, {wanted}.</source>
   <translation>Wysokości „{twin}” przeliczono na układ wysokościowy „{dtm}”: {own} → {wanted}.</translation>
  </message>
  <message>
   <location filename="../geodata/files/formats.py" />
   <source>“{name}”: a raster of real numbers cannot be saved as .{extension}. Use .tif.</source>
   <translation>„{name}”: rastra liczb rzeczywistych nie można zapisać jako .{extension}. Użyj .tif.</translation>
  </message>
  <message>
   <location filename="../geodata/files/formats.py" />
   <source>“{path}” has no extension of a known vector format that holds fields. Use .gpkg or .csv.</source>
   <translation>„{path}” nie ma rozszerzenia znanego formatu wektorowego, który przechowuje pola. Użyj .gpkg lub .csv.</translation>
  </message>
  <message>
   <location filename="../geodata/files/staging.py" />
   <source>Two outputs have the path “{path}”. Give each its own.</source>
   <translation>Dwa wyniki mają ścieżkę „{path}”. Nadaj każdemu własną.</translation>
  </message>
  <message>
   <location filename="../geodata/files/staging.py" />
   <source>it is a folder, a device or a read-only file</source>
   <translation>to folder, urządzenie albo plik tylko do odczytu</translation>
  </message>
  <message>
   <location filename="../geodata/files/staging.py" />
   <source>“{name}” belongs to other data, in another CRS. Give “{path}” another name.</source>
   <translation>„{name}” należy do innych danych, w innym CRS. Nadaj plikowi „{path}” inną nazwę.</translation>
  </message>
  <message>
   <location filename="../geodata/files/staging.py" />
   <source>“{path}” would replace “{name}”, which is not part of it. Choose another name.</source>
   <translation>Zapis „{path}” zastąpiłby plik „{name}”, który nie jest jego częścią. Wybierz inną nazwę.</translation>
  </message>
  <message>
   <location filename="../geodata/files/staging.py" />
   <source>its table “{name}” holds another kind of data</source>
   <translation>jego tabela „{name}” zawiera dane innego rodzaju</translation>
  </message>
  <message>
   <location filename="../geodata/files/staging.py" />
   <source>“{file}” has other layers, which are kept. The result is its layer “{table}”.</source>
   <translation>„{file}” ma inne warstwy, które zostają zachowane. Wynikiem jest jego warstwa „{table}”.</translation>
  </message>
  <message>
   <location filename="../geodata/files/staging.py" />
   <source>“{path}” has other layers or sheets, which would be lost. Choose another path.</source>
   <translation>„{path}” ma inne warstwy lub arkusze, które zostałyby utracone. Wybierz inną ścieżkę.</translation>
  </message>
  <message>
   <location filename="../geodata/files/staging.py" />
   <source>The output “{path}” is also an input of this run. Choose another path.</source>
   <translation>Wynik „{path}” jest zarazem plikiem wejściowym tego uruchomienia. Wybierz inną ścieżkę.</translation>
  </message>
  <message>
   <location filename="../geodata/files/staging.py" />
   <source>The output “{path}” cannot be written: {reason}. Choose another place, or free some space.</source>
   <translation>Nie można zapisać wyniku „{path}”: {reason}. Wybierz inne miejsce albo zwolnij trochę miejsca.</translation>
  </message>
  <message>
   <location filename="../geodata/files/staging.py" />
   <source>{reason}; it may be open in QGIS or in another program</source>
   <translation>{reason}; plik może być otwarty w QGIS lub innym programie</translation>
  </message>
  <message>
   <location filename="../geodata/files/text_files.py" />
   <source>The file “{name}” cannot be used. {reason}</source>
   <translation>Nie można użyć pliku „{name}”. {reason}</translation>
  </message>
  <message>
   <location filename="../geodata/files/text_files.py" />
   <source>The file “{path}” cannot be read: {reason}.</source>
   <translation>Nie można odczytać pliku „{path}”: {reason}.</translation>
  </message>
  <message>
   <location filename="../geodata/gdal_calls.py" />
   <source>Files and coordinate systems need GDAL's Python bindings (osgeo): {reason}</source>
   <translation>Pliki i układy współrzędnych wymagają GDAL dla Pythona (osgeo): {reason}</translation>
  </message>
  <message>
   <location filename="../geodata/points/benchmark_points.py" />
   <source>lacking one of the two heights</source>
   <translation>bez jednej z dwóch wysokości</translation>
  </message>
  <message>
   <location filename="../geodata/points/benchmark_points.py" />
   <source>whose two heights differ by more than any geoid does</source>
   <translation>których dwie wysokości różnią się bardziej niż o odstęp jakiejkolwiek geoidy</translation>
  </message>
  <message>
   <location filename="../geodata/points/benchmark_points.py" />
   <source>“{name}” needs two heights for each benchmark. Set ELLIPSOIDAL_FIELD and LEVELLED_FIELD to two of: {fields}.</source>
   <translation>„{name}” musi mieć dwie wysokości dla każdego reperu. Ustaw ELLIPSOIDAL_FIELD i LEVELLED_FIELD na dwa z pól: {fields}.</translation>
  </message>
  <message>
   <location filename="../geodata/points/geoids.py" />
   <source>TARGET_DATUM is “{code}”, which is not a vertical CRS of heights. Give a code such as EPSG:5773 (EGM96), EPSG:3855 (EGM2008) or EPSG:5703 (NAVD88).</source>
   <translation>TARGET_DATUM to „{code}”, co nie jest pionowym CRS wysokości. Podaj kod taki jak EPSG:5773 (EGM96), EPSG:3855 (EGM2008) lub EPSG:5703 (NAVD88).</translation>
  </message>
  <message>
   <location filename="../geodata/points/geoids.py" />
   <source>“{name}” is {height:.0f} m at a point, so it is no geoid in metres. GEOID takes the height of the geoid above the ellipsoid, not a DTM.</source>
   <translation>„{name}” ma w jednym z punktów wartość {height:.0f} m, więc nie jest geoidą w metrach. GEOID przyjmuje odstęp geoidy od elipsoidy, a nie NMT.</translation>
  </message>
  <message>
   <location filename="../geodata/points/geoids.py" />
   <source>PROJ has no geoid grid for {datum} that covers all the points, and would leave the heights unchanged. It needs {grids}. Install that in PROJ's data folder, or give the file as GEOID.</source>
   <translation>PROJ nie ma siatki geoidy dla {datum}, która obejmowałaby wszystkie punkty, i pozostawiłby wysokości bez zmian. Potrzebuje: {grids}. Zainstaluj to w folderze danych PROJ albo podaj plik jako GEOID.</translation>
  </message>
  <message>
   <location filename="../geodata/points/geoids.py" />
   <source>PROJ knows no geoid grid for {datum} at these points, and would leave the heights unchanged. Check the datum and the CRS, or give GEOID or BENCHMARKS.</source>
   <translation>PROJ nie zna siatki geoidy dla {datum} w tych punktach i pozostawiłby wysokości bez zmian. Sprawdź układ wysokościowy i CRS albo podaj GEOID lub BENCHMARKS.</translation>
  </message>
  <message>
   <location filename="../geodata/points/height_matching.py" />
   <source>If “{field}” holds heights, they may be in {unit}, and those of “{raster}” in {wanted}. Nothing is converted.</source>
   <translation>Jeśli pole „{field}” zawiera wysokości, ich jednostka ({unit}) może być inna niż w „{raster}” ({wanted}). Niczego nie przeliczono.</translation>
  </message>
  <message>
   <location filename="../geodata/points/height_matching.py" />
   <source>The heights of “{points}” seem to be in {unit} and those of “{raster}” in {wanted}: they would fit if the units were different. Nothing says so, and nothing is converted. Convert them, or end the field's name with its unit, as in “height_ft” or “height_m”.</source>
   <translation>Wysokości „{points}” ({unit}) i „{raster}” ({wanted}) wydają się mieć różne jednostki: wtedy by do siebie pasowały. Nie jest to nigdzie podane i niczego nie przeliczono. Przelicz je albo zakończ nazwę pola jego jednostką, jak w „height_ft” lub „height_m”.</translation>
  </message>
  <message>
   <location filename="../geodata/points/height_matching.py" />
   <source>The heights of “{points}” are said to be in {unit}, but fit “{raster}” as {wanted}. Nothing is converted.</source>
   <translation>Podana jednostka wysokości „{points}” to {unit}, ale pasują one do „{raster}” jako {wanted}. Niczego nie przeliczono.</translation>
  </message>
  <message>
   <location filename="../geodata/points/height_matching.py" />
   <source>The heights of “{points}” are converted from {unit} to {wanted}, the unit of “{raster}”.</source>
   <translation>Wysokości „{points}” przeliczono na jednostkę „{raster}”: {unit} → {wanted}.</translation>
  </message>
  <message>
   <location filename="../geodata/points/height_matching.py" />
   <source>The heights of “{points}” seem to be in {unit}, and those of “{raster}” in {wanted}, but not both say so. Nothing is converted.</source>
   <translation>Wysokości „{points}” ({unit}) i „{raster}” ({wanted}) wydają się mieć różne jednostki, ale nie oba źródła to podają. Niczego nie przeliczono.</translation>
  </message>
  <message>
   <location filename="../geodata/points/height_matching.py" />
   <source>The values of “{points}” are depths, and are turned into heights.</source>
   <translation>Wartości „{points}” są głębokościami i zostały zamienione na wysokości.</translation>
  </message>
  <message>
   <location filename="../geodata/points/height_matching.py" />
   <source>The heights of “{points}” are measured from {own}, and those of “{raster}” from {wanted}. No geoid grid between these vertical datums is installed, so nothing is converted, and the outputs name no vertical datum. Use “Convert heights” first.</source>
   <translation>Poziomem odniesienia wysokości „{points}” jest {own}, a wysokości „{raster}” – {wanted}. Nie zainstalowano siatki geoidy między tymi układami wysokościowymi, więc niczego nie przeliczono, a wyniki nie podają układu wysokościowego. Najpierw użyj algorytmu „Przeliczanie wysokości”.</translation>
  </message>
  <message>
   <location filename="../geodata/points/height_matching.py" />
   <source>The heights of “{points}” are said to be measured from {own}, but fit “{raster}” and its vertical datum, {wanted}, as they are. Nothing is converted.</source>
   <translation>Podany poziom odniesienia wysokości „{points}” to {own}, ale bez przeliczania pasują one do „{raster}” i jego układu wysokościowego ({wanted}). Niczego nie przeliczono.</translation>
  </message>
  <message>
   <location filename="../geodata/points/height_matching.py" />
   <source>The heights of “{points}” are converted from {own} to the vertical datum of “{raster}”, {wanted}: by {shift:+.3f} m on average.</source>
   <translation>Wysokości „{points}” przeliczono na układ wysokościowy „{raster}” ({own} → {wanted}): średnio o {shift:+.3f} m.</translation>
  </message>
  <message>
   <location filename="../geodata/points/height_matching.py" />
   <source>The heights of “{points}” are above the ellipsoid, and differ from “{raster}” by {offset:+.3g} m. If its vertical datum is sea level, use “Convert heights” first.</source>
   <translation>Wysokości „{points}” są elipsoidalne i różnią się od „{raster}” o {offset:+.3g} m. Jeśli jego poziomem odniesienia jest poziom morza, najpierw użyj algorytmu „Przeliczanie wysokości”.</translation>
  </message>
  <message>
   <location filename="../geodata/points/height_matching.py" />
   <source>The heights of “{points}” differ from “{raster}” by about {offset:+.3g} m everywhere. They may have different vertical datums, such as the ellipsoid and sea level: if so, use “Convert heights” first.</source>
   <translation>Wysokości „{points}” różnią się od „{raster}” wszędzie o około {offset:+.3g} m. Mogą mieć różne poziomy odniesienia, na przykład elipsoidę i poziom morza: jeśli tak, najpierw użyj algorytmu „Przeliczanie wysokości”.</translation>
  </message>
  <message>
   <location filename="../geodata/points/layer_points.py" />
   <source>being text labels of a drawing</source>
   <translation>będące napisami na rysunku</translation>
  </message>
  <message>
   <location filename="../geodata/points/point_checks.py" />
   <source>“{name}” has no CRS. It is taken to be in {crs}.</source>
   <translation>„{name}” nie ma CRS. Przyjęto {crs}.</translation>
  </message>
  <message>
   <location filename="../geodata/points/point_checks.py" />
   <source>“{name}” is transformed from {source} to {target}.</source>
   <translation>„{name}”: transformacja z {source} do {target}.</translation>
  </message>
  <message>
   <location filename="../geodata/points/point_checks.py" />
   <source>outside the range of the CRS</source>
   <translation>poza zakresem CRS</translation>
  </message>
  <message>
   <location filename="../geodata/points/point_checks.py" />
   <source>Points of “{name}” whose value is exactly {value:.10g}, far from all others: {count:,}. They lie together, as on a shore, and are kept. If it means “no height”, give it as NO_HEIGHT.</source>
   <translation>Punkty w „{name}” o wartości dokładnie {value:.10g}, dalekiej od wszystkich innych: {count:,}. Leżą razem, jak na brzegu, i zostają zachowane. Jeśli ta wartość oznacza „brak wysokości”, podaj ją jako NO_HEIGHT.</translation>
  </message>
  <message>
   <location filename="../geodata/points/point_checks.py" />
   <source>with exactly {value:.10g} for “no height”</source>
   <translation>z wartością dokładnie {value:.10g} oznaczającą „brak wysokości”</translation>
  </message>
  <message>
   <location filename="../geodata/points/point_checks.py" />
   <source>If {value:.10g} is a true value there, set NO_HEIGHT to “none”.</source>
   <translation>Jeśli {value:.10g} jest tam prawdziwą wartością, ustaw NO_HEIGHT na „brak”.</translation>
  </message>
  <message>
   <location filename="../geodata/points/point_checks.py" />
   <source>off the DTM</source>
   <translation>poza NMT</translation>
  </message>
  <message>
   <location filename="../geodata/points/point_checks.py" />
   <source>on or beside nodata</source>
   <translation>na komórce bez danych lub obok niej</translation>
  </message>
  <message>
   <location filename="../geodata/points/point_checks.py" />
   <source>At {count:,} of the {total:,} points of “{name}” the height is the DTM's own. This looks like a stakeout file whose points were not measured, so it says nothing of the DTM's error. Give the heights that were measured in the field.</source>
   <translation>Punkty w „{name}”, których wysokość jest wysokością samego NMT: {count:,} z {total:,}. Wygląda to na wykaz do tyczenia, którego punktów nie pomierzono, więc nic nie mówi o błędzie NMT. Podaj wysokości pomierzone w terenie.</translation>
  </message>
  <message>
   <location filename="../geodata/points/point_checks.py" />
   <source>with 0, 0 for “no position”</source>
   <translation>z wartościami 0, 0 oznaczającymi „brak położenia”</translation>
  </message>
  <message>
   <location filename="../geodata/points/point_checks.py" />
   <source>being repeats at the same place, merged into one</source>
   <translation>będące powtórzeniami w tym samym miejscu, scalone w jeden</translation>
  </message>
  <message>
   <location filename="../geodata/points/point_checks.py" />
   <source>Points of “{name}” at the same place as another, but with a different height: {count:,}, such as {point}. They are all kept, though they cannot all be the ground.</source>
   <translation>Punkty w „{name}” leżące w tym samym miejscu co inny, ale o innej wysokości: {count:,}, na przykład {point}. Wszystkie zostają zachowane, choć nie mogą wszystkie leżeć na terenie.</translation>
  </message>
  <message>
   <location filename="../geodata/points/point_checks.py" />
   <source>being repeats at the same place, merged into their mean</source>
   <translation>będące powtórzeniami w tym samym miejscu, zastąpione ich średnią</translation>
  </message>
  <message>
   <location filename="../geodata/points/point_columns.py" />
   <source>“{name}” does not hold points. Use “Extract vertices” or “Centroids” first.</source>
   <translation>„{name}” nie zawiera punktów. Najpierw użyj „Wydobądź wierzchołki” lub „Centroidy”.</translation>
  </message>
  <message>
   <location filename="../geodata/points/point_import.py" />
   <source>The points have no CRS. Give the CRS or the DTM, or assign a CRS to the layer.</source>
   <translation>Punkty nie mają CRS. Podaj CRS lub NMT albo przypisz CRS warstwie.</translation>
  </message>
  <message>
   <location filename="../geodata/points/point_import.py" />
   <source>The coordinates in “{name}” are not longitudes and latitudes, as {crs} needs. Set the file's CRS.</source>
   <translation>Współrzędne w „{name}” nie są długościami i szerokościami geograficznymi, jak wymaga {crs}. Ustaw CRS pliku.</translation>
  </message>
  <message>
   <location filename="../geodata/points/point_import.py" />
   <source>Rows of “{name}” that repeat a point at the same place: {count:,}. They are kept here, and the other algorithms count each point once.</source>
   <translation>Wiersze w „{name}”, które powtarzają punkt w tym samym miejscu: {count:,}. Tutaj zostają zachowane, a inne algorytmy liczą każdy punkt raz.</translation>
  </message>
  <message>
   <location filename="../geodata/points/point_import.py" />
   <source>No point of “{name}” lies on the DTM; the first is at {x:.10g}, {y:.10g}. Set the file's CRS, or its columns with X_FIELD and Y_FIELD.</source>
   <translation>Żaden punkt z „{name}” nie leży na NMT; pierwszy jest w {x:.10g}, {y:.10g}. Ustaw CRS pliku albo jego kolumny przez X_FIELD i Y_FIELD.</translation>
  </message>
  <message>
   <location filename="../geodata/points/point_import.py" />
   <source>Points that lie off the DTM, and are kept: {count:,}.</source>
   <translation>Punkty poza NMT, które zachowano: {count:,}.</translation>
  </message>
  <message>
   <location filename="../geodata/points/point_reader.py" />
   <source>Points read from “{name}”: {count:,}, with the values of “{field}”.</source>
   <translation>Punkty wczytane z „{name}”: {count:,}, z wartościami pola „{field}”.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/addresses.py" />
   <source>The raster “{name}” cannot be read: {reason}</source>
   <translation>Nie można odczytać rastra „{name}”: {reason}</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/addresses.py" />
   <source>“{name}” is a web map or another service, not a raster file. Download the values themselves, or export the layer as a raw-data GeoTIFF, and use that file.</source>
   <translation>„{name}” to mapa internetowa lub inna usługa, a nie plik rastrowy. Pobierz same wartości albo wyeksportuj warstwę jako GeoTIFF z surowymi danymi i użyj tego pliku.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/addresses.py" />
   <source>it holds no raster</source>
   <translation>nie zawiera rastra</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/addresses.py" />
   <source>“{name}” holds several rasters. Give one of them by its full name: {names}</source>
   <translation>„{name}” zawiera kilka rastrów. Podaj pełną nazwę jednego z nich: {names}</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/bands.py" />
   <source>“{name}” has no band {band}: it has {count}.</source>
   <translation>„{name}” nie ma kanału {band}: liczba kanałów to {count}.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/covariates.py" />
   <source>“{name}” holds only a few whole numbers, and is used as a quantity. If they are class codes, give it as CLASS_COVARIATES instead.</source>
   <translation>„{name}” zawiera tylko kilka liczb całkowitych, a jest używany jako wielkość. Jeśli to kody klas, podaj go jako CLASS_COVARIATES.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/covariates.py" />
   <source>“{name}” has {count} different values at the points, too many for classes. Merge classes, or give it as COVARIATES.</source>
   <translation>Liczba różnych wartości rastra „{name}” w punktach to {count}, za dużo jak na klasy. Połącz klasy albo podaj go jako COVARIATES.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/covariates.py" />
   <source>In “{name}”, classes with fewer than {least} points count as class {code:g}.</source>
   <translation>W „{name}” klasy mające mniej niż {least} punktów liczą się jako klasa {code:g}.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/covariates.py" />
   <source>The covariate “{name}” has no value at any of the points. Check its extent and CRS.</source>
   <translation>Zmienna pomocnicza „{name}” nie ma wartości w żadnym punkcie. Sprawdź jej zasięg i CRS.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/foreign_bands.py" />
   <source>The dataset given as {name} is closed.</source>
   <translation>Zbiór danych podany jako {name} jest zamknięty.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/foreign_bands.py" />
   <source>{name} needs real numbers in two dimensions, and perhaps bands. It has: {sizes}.</source>
   <translation>{name} wymaga liczb rzeczywistych w dwóch wymiarach, ewentualnie z kanałami. Ma: {sizes}.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/foreign_bands.py" />
   <source>The coordinates “{dimension}” of {name} are not evenly spaced numbers. Resample it first.</source>
   <translation>Współrzędne „{dimension}” w {name} nie są liczbami o równych odstępach. Najpierw wykonaj przepróbkowanie.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/labels.py" />
   <source>The coordinates of “{name}” are stated to be degrees, though it has {label}. It is read as longitude and latitude in {crs}.</source>
   <translation>Współrzędne „{name}” są opisane jako stopnie, choć jego układ to {label}. Są odczytywane jako długość i szerokość geograficzna w {crs}.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/labels.py" />
   <source>“{name}” has {label}, but its cells of {cell:.3g} at {x:.6g}, {y:.6g} look like degrees of longitude and latitude. They are taken as lengths, so slopes and areas may be far off. If they are degrees, assign a CRS such as EPSG:4326 to it.</source>
   <translation>Komórki „{name}” ({label}) o wielkości {cell:.3g} w miejscu {x:.6g}, {y:.6g} wyglądają na stopnie długości i szerokości geograficznej. Przyjęto je za miary liniowe, więc nachylenia i powierzchnie mogą być bardzo błędne. Jeśli to stopnie, przypisz rastrowi CRS taki jak EPSG:4326.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/pictures.py" />
   <source>“{name}” is an image with a colour table. Its colours' numbers are taken as heights.</source>
   <translation>„{name}” jest obrazem z tabelą kolorów. Numery kolorów przyjęto za wysokości.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/pictures.py" />
   <source>“{name}” is a colour image in the {encoding} encoding, and is decoded to heights.</source>
   <translation>„{name}” jest kolorowym obrazem w kodowaniu {encoding} i jest dekodowany na wysokości.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/pictures.py" />
   <source>“{name}” is a colour image. Only its first band is used, as plain numbers.</source>
   <translation>„{name}” jest kolorowym obrazem. Używany jest tylko jego pierwszy kanał, jako zwykłe liczby.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/pictures.py" />
   <source>“{name}” is a colour image, such as a map, a photograph or a rendered DTM, and holds no heights. Use the raster that it was made from; in QGIS, export that as “Raw data”, not as “Rendered image”.</source>
   <translation>„{name}” jest kolorowym obrazem, takim jak mapa, zdjęcie lub wizualizacja NMT, i nie zawiera wysokości. Użyj rastra, z którego powstał; w QGIS wyeksportuj go jako „Surowe dane”, a nie „Wyrenderowany obraz”.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/raster.py" />
   <source>“{name}” holds complex numbers, not heights.</source>
   <translation>„{name}” zawiera liczby zespolone, a nie wysokości.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/raster.py" />
   <source>“{name}” holds depths, which count downwards. They are turned into heights, so levels and results below its datum are negative.</source>
   <translation>„{name}” zawiera głębokości, liczone w dół. Są zamieniane na wysokości, więc poziomy i wyniki poniżej jego poziomu odniesienia są ujemne.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/raster.py" />
   <source>“{name}” is not georeferenced. Its cells are taken to be 1 unit wide.</source>
   <translation>„{name}” nie ma georeferencji. Przyjęto, że jego komórki mają szerokość 1 jednostki.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/raster.py" />
   <source>The cells of “{name}” have no size. Georeference it again.</source>
   <translation>Komórki rastra „{name}” nie mają wielkości. Nadaj mu georeferencję ponownie.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/raster.py" />
   <source>“{name}” has cells of {value}, far from its other values, that are not declared as nodata. They are taken as nodata. If {value} is a true value there, set NODATA to “none”.</source>
   <translation>„{name}” ma komórki o wartości {value}, dalekiej od pozostałych, które nie są zadeklarowane jako brak danych. Uznano je za brak danych. Jeśli {value} jest tam prawdziwą wartością, ustaw NODATA na „brak”.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/raster.py" />
   <source>“{name}” has cells of exactly {value}, with a cliff round them. They are kept, as a sea or a floor would be. If they are voids, set NODATA to {value}.</source>
   <translation>„{name}” ma komórki o wartości dokładnie {value}, otoczone urwiskiem. Zostają zachowane, tak jak morze lub płaskie dno. Jeśli to luki, ustaw NODATA na {value}.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/raster_copy.py" />
   <source>“{name}” does not read back with the same grid and nodata. Use .tif.</source>
   <translation>„{name}” po ponownym odczycie nie ma tej samej siatki i wartości nodata. Użyj .tif.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/raster_copy.py" />
   <source>“{name}” holds {nodata:g} for nodata. Only the .aux.xml file beside it says so, and gives the CRS: other programs will take voids for heights.</source>
   <translation>„{name}” zapisuje brak danych jako {nodata:g}. Mówi o tym i podaje CRS tylko leżący obok plik .aux.xml: inne programy wezmą luki za wysokości.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/raster_writer.py" />
   <source>it needs {needed:,.0f} MB, and the disk has {free:,.0f} MB free</source>
   <translation>potrzeba {needed:,.0f} MB, a na dysku wolne jest {free:,.0f} MB</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/raster_writer.py" />
   <source>“{name}” cannot hold {count} bands. Use .tif, with at most 65,535.</source>
   <translation>„{name}” nie pomieści tylu kanałów ({count}). Użyj .tif, z najwyżej 65535.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/raster_writer.py" />
   <source>“{name}” cannot hold a rotated grid. Use .tif.</source>
   <translation>„{name}” nie pomieści obróconej siatki. Użyj .tif.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/text_grids.py" />
   <source>None of its lines has a position and a height.</source>
   <translation>Żaden z jego wierszy nie ma położenia i wysokości.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/text_grids.py" />
   <source>Its points do not lie in even rows and columns.</source>
   <translation>Jego punkty nie leżą w równych wierszach i kolumnach.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/text_grids.py" />
   <source>Lines of “{name}” that are left out, {reason}: {count:,}.</source>
   <translation>Pominięte wiersze w „{name}”, {reason}: {count:,}.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/text_grids.py" />
   <source>Lines of “{name}” that a later one gives another height: {count:,}. The last counts.</source>
   <translation>Wiersze w „{name}”, którym późniejszy wiersz nadaje inną wysokość: {count:,}. Liczy się ostatni.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/text_grids.py" />
   <source>“{name}” is read as XYZ text, with heights from “{field}”. Cells that it leaves out: {count:,}.</source>
   <translation>„{name}” jest czytany jako tekst XYZ, z wysokościami z „{field}”. Komórki, których w nim brakuje: {count:,}.</translation>
  </message>
  <message>
   <location filename="../geodata/rasters/text_grids.py" />
   <source>“{name}” is not a raster, nor a grid as XYZ text. {reason} To make a DTM of points, use “Import survey points” and then “Grid points”.</source>
   <translation>„{name}” nie jest rastrem ani siatką w postaci tekstu XYZ. {reason} Aby utworzyć NMT z punktów, użyj algorytmu „Import punktów z pomiaru”, a potem „Interpolacja punktów do siatki”.</translation>
  </message>
  <message>
   <location filename="../geodata/sources.py" />
   <source>{parameter} has no area. Give it as west,east,south,north, or leave it empty.</source>
   <translation>{parameter} nie ma powierzchni. Podaj go jako zachód,wschód,południe,północ albo zostaw pusty.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/axes.py" />
   <source>In “{name}”, “{north}” is taken as the northing and “{east}” as the easting: only that order lands on the DTM.</source>
   <translation>W „{name}” przyjęto „{north}” za współrzędną północną, a „{east}” za wschodnią: tylko ta kolejność trafia w NMT.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/axes.py" />
   <source>In “{name}”, “{north}” is taken as the northing and “{east}” as the easting: only that order fits the CRS.</source>
   <translation>W „{name}” przyjęto „{north}” za współrzędną północną, a „{east}” za wschodnią: tylko ta kolejność pasuje do CRS.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/axes.py" />
   <source>In “{name}”, “{east}” is taken as the easting and “{north}” as the northing, but the reverse could be meant. X_FIELD and Y_FIELD in “Import survey points” settle it.</source>
   <translation>W „{name}” przyjęto „{east}” za współrzędną wschodnią, a „{north}” za północną, ale może być odwrotnie. Rozstrzygają to X_FIELD i Y_FIELD w algorytmie „Import punktów z pomiaru”.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/axes.py" />
   <source>The coordinates in “{name}” cannot be found. Name them with X_FIELD and Y_FIELD in “Import survey points”. Its fields are: {fields}.</source>
   <translation>Nie znaleziono współrzędnych w „{name}”. Wskaż je przez X_FIELD i Y_FIELD w algorytmie „Import punktów z pomiaru”. Pola to: {fields}.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/delimited.py" />
   <source>“{name}” is not a text file or a spreadsheet. Save it as CSV, XLSX or ODS.</source>
   <translation>„{name}” nie jest plikiem tekstowym ani arkuszem kalkulacyjnym. Zapisz go jako CSV, XLSX lub ODS.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/gsi.py" />
   <source>Instrument stations in “{name}”, which are left out: {count:,}.</source>
   <translation>Stanowiska instrumentu w „{name}”, które są pomijane: {count:,}.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/gsi.py" />
   <source>The Leica GSI file “{name}” has no coordinates, only measurements. Export it again with easting, northing and height (words 81, 82 and 83).</source>
   <translation>Plik Leica GSI „{name}” nie ma współrzędnych, a tylko obserwacje. Wyeksportuj go ponownie ze współrzędną wschodnią, północną i wysokością (słowa 81, 82 i 83).</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/gsi.py" />
   <source>The coordinates in the Leica GSI file “{name}” have the unit code {code}, which is no length. Export them in metres or feet.</source>
   <translation>Współrzędne w pliku Leica GSI „{name}” mają kod jednostki {code}, który nie oznacza długości. Wyeksportuj je w metrach lub stopach.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/headers.py" />
   <source>“{name}” has no field “{field}” for {parameter}. Its fields are: {fields}.</source>
   <translation>„{name}” nie ma pola „{field}” dla {parameter}. Jego pola to: {fields}.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/headers.py" />
   <source>“{name}” is a stakeout file: its points have no measured heights yet.</source>
   <translation>„{name}” to wykaz do tyczenia: jego punkty nie mają jeszcze pomierzonych wysokości.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/headers.py" />
   <source>It is not clear which field of “{name}” holds the values. Set {parameter} to one of: {fields}.</source>
   <translation>Nie jest jasne, które pole w „{name}” zawiera wartości. Ustaw {parameter} na jedno z: {fields}.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/headers.py" />
   <source>“{name}” has no fields and no Z values. Use points that have heights.</source>
   <translation>„{name}” nie ma pól ani wartości Z. Użyj punktów, które mają wysokości.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/headers.py" />
   <source>“{field}” is the only field of “{name}” that could hold the values. If it does not, set {parameter}.</source>
   <translation>„{field}” to jedyne pole w „{name}”, które może zawierać wartości. Jeśli ich nie zawiera, ustaw {parameter}.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/headers.py" />
   <source>The heights of “{name}” are taken from “{field}”. These are empty or 0: {fields}.</source>
   <translation>Wysokości „{name}” są brane z pola „{field}”. Te pola są puste lub równe 0: {fields}.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/landxml.py" />
   <source>“{name}” is XML, but has no LandXML points (CgPoint) and no surface. Export the points with their grid coordinates, as LandXML or CSV.</source>
   <translation>„{name}” to XML, ale nie ma punktów LandXML (CgPoint) ani powierzchni. Wyeksportuj punkty z ich współrzędnymi płaskimi, jako LandXML lub CSV.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/landxml.py" />
   <source>“{name}” holds several sets of points: {sets}. Only “{chosen}” is read; choose another with SHEET in “Import survey points”.</source>
   <translation>„{name}” zawiera kilka zbiorów punktów: {sets}. Czytany jest tylko „{chosen}”; inny wybierz przez SHEET w algorytmie „Import punktów z pomiaru”.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/landxml.py" />
   <source>The XML of “{name}” is damaged or cut short ({reason}). Export it again.</source>
   <translation>XML w „{name}” jest uszkodzony lub urwany ({reason}). Wyeksportuj go ponownie.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/landxml.py" />
   <source>“{name}” declares XML entities, which are not read. Export it again as plain LandXML.</source>
   <translation>„{name}” deklaruje encje XML, które nie są odczytywane. Wyeksportuj go ponownie jako zwykły LandXML.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/landxml.py" />
   <source>The unit “{unit}” of “{name}” is not known. Export it in metres or feet.</source>
   <translation>Jednostka „{unit}” w „{name}” jest nieznana. Wyeksportuj plik w metrach lub stopach.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/reading.py" />
   <source>“{name}” is not in Unicode, and is read as {encoding}. If letters look wrong, set ENCODING in “Import survey points”. Numbers are not affected.</source>
   <translation>„{name}” nie jest w Unicode i jest czytany jako {encoding}. Jeśli litery wyglądają źle, ustaw ENCODING w algorytmie „Import punktów z pomiaru”. Liczb to nie dotyczy.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/reading.py" />
   <source>“{name}”: easting from “{east}”, northing from “{north}”, in {crs}.</source>
   <translation>„{name}”: współrzędna wschodnia z „{east}”, północna z „{north}”, w {crs}.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/reading.py" />
   <source>being totals or means</source>
   <translation>będące sumami lub średnimi</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/reading.py" />
   <source>with too many or too few cells</source>
   <translation>ze zbyt dużą lub zbyt małą liczbą komórek</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/reading.py" />
   <source>Every Z of “{name}” is 0 or empty. If a field holds the values, set {parameter}.</source>
   <translation>Każde Z w „{name}” jest równe 0 lub puste. Jeśli wartości są w którymś polu, ustaw {parameter}.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/reading.py" />
   <source>{count:,} of the {total:,} positions in “{name}” are not fixed solutions (Q is not 1): float ones may be off by decimetres, and single ones by metres.</source>
   <translation>Pozycje w „{name}”, które nie są rozwiązaniami typu fixed (Q różne od 1): {count:,} z {total:,}. Rozwiązania float mogą mieć błąd rzędu decymetrów, a single rzędu metrów.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/reading.py" />
   <source>not fixed solutions (Q is not 1)</source>
   <translation>niebędące rozwiązaniami typu fixed (Q różne od 1)</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/reading.py" />
   <source>The rows of “{name}” do not have as many cells as its header has names. The names are given to the first cells, so that line {line} reads: {cells}. If that is wrong, name every column.</source>
   <translation>Wiersze w „{name}” nie mają tylu komórek, ile nagłówek ma nazw. Nazwy przypisano pierwszym komórkom, więc wiersz {line} brzmi: {cells}. Jeśli to błędne, nazwij każdą kolumnę.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/reading.py" />
   <source>The rows of “{name}” have more cells than its header has names, from line {line}. Name every column; if commas are both separators and decimal marks, save the file with semicolons.</source>
   <translation>Wiersze w „{name}” mają od wiersza {line} więcej komórek, niż nagłówek ma nazw. Nazwij każdą kolumnę; jeśli przecinki są i separatorami, i znakami dziesiętnymi, zapisz plik ze średnikami.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/reading.py" />
   <source>Give X_FIELD and Y_FIELD a field each, or leave both empty.</source>
   <translation>Podaj po jednym polu dla X_FIELD i Y_FIELD albo zostaw oba puste.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/reading.py" />
   <source>In “{name}”, “{field}” is taken as the height, but its whole numbers could be codes. If “{other}” is the height, set {parameter}.</source>
   <translation>W „{name}” przyjęto „{field}” za wysokość, ale jego liczby całkowite mogą być kodami. Jeśli wysokością jest „{other}”, ustaw {parameter}.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/reading.py" />
   <source>The encoding “{encoding}” (ENCODING) is unknown. Give one such as utf-8 or cp1250.</source>
   <translation>Kodowanie „{encoding}” (ENCODING) jest nieznane. Podaj na przykład utf-8 lub cp1250.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/rtklib.py" />
   <source>The rows of the RTKLIB solution “{name}” do not match its header. Write it again with spaces between the columns and decimal points.</source>
   <translation>Wiersze rozwiązania RTKLIB „{name}” nie pasują do jego nagłówka. Zapisz je ponownie ze spacjami między kolumnami i kropkami dziesiętnymi.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/rtklib.py" />
   <source>The RTKLIB solution “{name}” holds baselines, and no position of the base. Write it again as latitude, longitude and height.</source>
   <translation>Rozwiązanie RTKLIB „{name}” zawiera wektory, ale nie pozycję bazy. Zapisz je ponownie jako szerokość, długość i wysokość.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/sheets.py" />
   <source>The spreadsheet “{name}” cannot be read: {reason} Save it again as XLSX, ODS or CSV.</source>
   <translation>Nie można odczytać skoroszytu „{name}”: {reason} Zapisz go ponownie jako XLSX, ODS lub CSV.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/sheets.py" />
   <source>Several sheets of “{name}” hold points: {sheets}. Only “{sheet}” is read; choose another with SHEET in “Import survey points”.</source>
   <translation>Kilka arkuszy w „{name}” zawiera punkty: {sheets}. Czytany jest tylko „{sheet}”; inny wybierz przez SHEET w algorytmie „Import punktów z pomiaru”.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/sheets.py" />
   <source>“{name}” has no sheet “{sheet}” (SHEET). Its sheets are: {sheets}.</source>
   <translation>„{name}” nie ma arkusza „{sheet}” (SHEET). Arkusze to: {sheets}.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/statements.py" />
   <source>“{name}” and {crs} name different feet, the international and the US survey foot. The coordinates are taken as they are.</source>
   <translation>„{name}” i {crs} podają różne stopy: międzynarodową i geodezyjną USA. Współrzędne przyjęto bez zmian.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/statements.py" />
   <source>The coordinates in “{name}” are in {unit}, and are converted to the unit of {crs}. If they belong to another CRS, set CRS in “Import survey points”.</source>
   <translation>Współrzędne w „{name}” (jednostka: {unit}) są przeliczane na jednostkę układu {crs}. Jeśli należą do innego układu, ustaw CRS w algorytmie „Import punktów z pomiaru”.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/table.py" />
   <source>“{name}” has no rows with coordinates. It needs a row for each point, with easting, northing and height.</source>
   <translation>„{name}” nie ma wierszy ze współrzędnymi. Potrzebny jest wiersz dla każdego punktu, ze współrzędną wschodnią, północną i wysokością.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_files/table.py" />
   <source>The coordinates in “{name}” cannot be read as numbers or degrees. Line {line} has: {cells}. Write them as 45.1417, 45 08 30.12 N or 45°08'30.12"N.</source>
   <translation>Współrzędnych w „{name}” nie można odczytać jako liczb ani stopni. Wiersz {line} zawiera: {cells}. Zapisz je jako 45.1417, 45 08 30.12 N lub 45°08'30.12"N.</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/contours.py" />
   <source>“{name}” has no lines. Turn polygons into lines first; for points alone, use “Grid points”.</source>
   <translation>„{name}” nie ma linii. Najpierw zamień poligony na linie; dla samych punktów użyj algorytmu „Interpolacja punktów do siatki”.</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/contours.py" />
   <source>Lines of “{name}” that are not level, and are used as spot heights: {count:,}.</source>
   <translation>Linie w „{name}”, które nie są poziome i służą za punkty wysokościowe: {count:,}.</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/contours.py" />
   <source>Lines that repeat another, and count once: {count:,}.</source>
   <translation>Linie, które powtarzają inną i liczą się raz: {count:,}.</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/contours.py" />
   <source>Lines skipped in “{name}”, with no height in “{field}”, or with a 0 or a code far from all others: {count:,}.</source>
   <translation>Pominięte linie w „{name}”, bez wysokości w polu „{field}” albo z wartością 0 lub kodem dalekim od wszystkich innych: {count:,}.</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/contours.py" />
   <source>“{name}” needs level lines of at least two heights in “{field}”. Choose another FIELD.</source>
   <translation>„{name}” musi mieć poziome linie o co najmniej dwóch wysokościach w polu „{field}”. Wybierz inne pole (FIELD).</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/outlines.py" />
   <source>An outline cannot be traced: {reason}</source>
   <translation>Nie można wyznaczyć obrysu: {reason}</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/receiver_files.py" />
   <source>GPX and KML files hold longitudes and latitudes on Earth, so the inputs need a CRS there. Assign one, or save as GeoPackage or CSV.</source>
   <translation>Pliki GPX i KML zawierają długości i szerokości geograficzne na Ziemi, więc dane wejściowe muszą mieć ziemski CRS. Przypisz go albo zapisz jako GeoPackage lub CSV.</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/shape_sources.py" />
   <source>“{name}” cannot be read as a vector layer: {reason}</source>
   <translation>Nie można odczytać „{name}” jako warstwy wektorowej: {reason}</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/shape_sources.py" />
   <source>For “{name}”, put |layername= and one of these after the path: {layers}.</source>
   <translation>Dla „{name}” dopisz po ścieżce |layername= i jedną z tych nazw: {layers}.</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/shape_sources.py" />
   <source>{name} must be a vector file, a GeoDataFrame, or geometries: shapely's, GeoJSON or well-known text.</source>
   <translation>{name} musi być plikiem wektorowym, obiektem GeoDataFrame albo geometriami: shapely, GeoJSON lub WKT.</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/shapes.py" />
   <source>“{name}” has no geometries: it has no lines, no polygons and no points. Check its selection.</source>
   <translation>„{name}” nie ma geometrii: żadnych linii, poligonów ani punktów. Sprawdź zaznaczenie.</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/shapes.py" />
   <source>“{name}” has no field “{field}”. Its fields are: {fields}.</source>
   <translation>„{name}” nie ma pola „{field}”. Jego pola to: {fields}.</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/shapes.py" />
   <source>“{name}” cannot be transformed from {source} to {target}. Check its CRS, or clip it.</source>
   <translation>Nie można przetransformować „{name}” z {source} do {target}. Sprawdź CRS albo przytnij dane.</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/shapes.py" />
   <source>The polygons of “{name}” cannot be joined: {reason}. Run “Fix geometries” first.</source>
   <translation>Nie można połączyć poligonów „{name}”: {reason}. Najpierw uruchom „Napraw geometrie”.</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/spreadsheet_writer.py" />
   <source>“{name}” would have {count} rows, and a spreadsheet holds {most}. Choose CSV or GeoPackage.</source>
   <translation>Liczba wierszy w „{name}” wyniosłaby {count}, a arkusz mieści najwyżej {most}. Wybierz CSV lub GeoPackage.</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/vector_formats.py" />
   <source>some points have no longitude and latitude in their CRS</source>
   <translation>niektóre punkty nie mają w swoim CRS długości i szerokości geograficznej</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/vector_writer.py" />
   <source>{count:,} of {total:,} rows reached it</source>
   <translation>zapisane wiersze: {count:,} z {total:,}</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/vector_writer.py" />
   <source>“{name}” cannot hold these field names, so they were changed: {fields}.</source>
   <translation>W „{name}” nie można zapisać tych nazw pól, więc je zmieniono: {fields}.</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/vector_writer.py" />
   <source>“{name}” cuts text at {count} bytes, in: {fields}. A GeoPackage does not.</source>
   <translation>„{name}” obcina tekst (limit w bajtach: {count}) w polach: {fields}. GeoPackage tego nie robi.</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/vector_writer.py" />
   <source>“{name}” turns missing numbers into 0. A GeoPackage does not.</source>
   <translation>„{name}” zamienia brakujące liczby na 0. GeoPackage tego nie robi.</translation>
  </message>
  <message>
   <location filename="../geodata/vectors/vector_writer.py" />
   <source>Only points can be saved as GPX. Choose CSV or GeoPackage.</source>
   <translation>Jako GPX można zapisać tylko punkty. Wybierz CSV lub GeoPackage.</translation>
  </message>
  <message>
   <location filename="../core/accuracy/assessment.py" />
   <source>No point is in a group or class that VEGETATED names ({names}). Give values of GROUP_FIELD or CLASSES, or leave it empty. Values found: {found}.</source>
   <translation>Żaden punkt nie należy do grupy ani klasy podanej w VEGETATED ({names}). Podaj wartości z GROUP_FIELD lub CLASSES albo zostaw puste. Znalezione wartości: {found}.</translation>
  </message>
  <message>
   <location filename="../core/accuracy/assessment.py" />
   <source>No point is in the vegetated class “{name}”.</source>
   <translation>Żaden punkt nie należy do klasy z roślinnością „{name}”.</translation>
  </message>
  <message>
   <location filename="../core/accuracy/assessment.py" />
   <source>With only {count} points the figures are rough. The standards ask for 20 to 30 at least.</source>
   <translation>Przy tak małej liczbie punktów ({count}) wyniki są zgrubne. Standardy wymagają co najmniej od 20 do 30.</translation>
  </message>
  <message>
   <location filename="../core/accuracy/assessment.py" />
   <source>The survey's own error is as large as the residuals, so the DTM's cannot be told from it. The error model takes the whole residual as the DTM's.</source>
   <translation>Błąd samego pomiaru jest tak duży jak odchyłki, więc nie da się od niego odróżnić błędu NMT. Model błędu przypisuje NMT całą odchyłkę.</translation>
  </message>
  <message>
   <location filename="../core/accuracy/assessment.py" />
   <source>The check heights equal the DTM's. A check needs heights measured independently.</source>
   <translation>Wysokości kontrolne są równe wysokościom NMT. Kontrola wymaga wysokości pomierzonych niezależnie.</translation>
  </message>
  <message>
   <location filename="../core/accuracy/assessment.py" />
   <source>The DTM and the check heights seem to be in different units, one in feet and one in metres. Convert the check heights to the DTM's unit ({unit}) and run again.</source>
   <translation>NMT i wysokości kontrolne wydają się być w różnych jednostkach, jedne w stopach, drugie w metrach. Przelicz wysokości kontrolne na jednostkę NMT ({unit}) i uruchom ponownie.</translation>
  </message>
  <message>
   <location filename="../core/accuracy/assessment.py" />
   <source>Nearly all residuals are close to {bias:.3g} {unit}. The DTM and the check heights may have different vertical datums, such as the ellipsoid and sea level.</source>
   <translation>Prawie wszystkie odchyłki są bliskie {bias:.3g} {unit}. NMT i wysokości kontrolne mogą mieć różne poziomy odniesienia, na przykład elipsoidę i poziom morza.</translation>
  </message>
  <message>
   <location filename="../core/change/alignment.py" />
   <source>The two rasters have no cells in common. Check their extents and CRSs.</source>
   <translation>Oba rastry nie mają wspólnych komórek. Sprawdź ich zasięgi i CRS.</translation>
  </message>
  <message>
   <location filename="../core/change/screening.py" />
   <source>Only {count} cells of stable ground lie on both rasters, and at least {fewest} that touch are needed. Zones and unstable ground do not count. Check the stable ground's extent and CRS, or leave some ground outside the zones.</source>
   <translation>Liczba komórek terenu stabilnego leżących na obu rastrach to tylko {count}, a potrzeba co najmniej {fewest} stykających się. Strefy i teren niestabilny się nie liczą. Sprawdź zasięg i CRS terenu stabilnego albo zostaw trochę terenu poza strefami.</translation>
  </message>
  <message>
   <location filename="../core/comparison/comparison.py" />
   <source>Mean of the points (baseline)</source>
   <translation>Średnia punktów (poziom odniesienia)</translation>
  </message>
  <message>
   <location filename="../core/comparison/comparison.py" />
   <source>“{method}” is left out. {reason}</source>
   <translation>Pominięto metodę „{method}”. {reason}</translation>
  </message>
  <message>
   <location filename="../core/comparison/comparison.py" />
   <source>It gives no value at some of the points.</source>
   <translation>W niektórych punktach nie daje wartości.</translation>
  </message>
  <message>
   <location filename="../core/comparison/comparison.py" />
   <source>Leaving one out fits each method {count:,} times. The limit is {slow:,} points with kriging, minimum curvature or weighted regression, and {most:,} without. Use 10 random folds instead.</source>
   <translation>Pomijanie po jednym punkcie wymaga tylu dopasowań każdej metody: {count:,}. Granica to {slow:,} punktów z krigingiem, minimalną krzywizną lub regresją ważoną i {most:,} bez nich. Zamiast tego użyj 10 podzbiorów losowych.</translation>
  </message>
  <message>
   <location filename="../core/comparison/comparison.py" />
   <source>No method predicts clearly better than the plain mean of the points, whose RMSE is {rmse:.4g}. Any pattern in a surface made from them may be chance.</source>
   <translation>Żadna metoda nie przewiduje wyraźnie lepiej niż zwykła średnia punktów, której RMSE wynosi {rmse:.4g}. Każda prawidłowość w utworzonej z nich powierzchni może być przypadkiem.</translation>
  </message>
  <message>
   <location filename="../core/comparison/comparison.py" />
   <source>“{method}” predicts best, with an RMSE of {rmse:.4g} against {baseline:.4g} for the plain mean.</source>
   <translation>Najlepiej przewiduje „{method}”, z RMSE {rmse:.4g} wobec {baseline:.4g} dla zwykłej średniej.</translation>
  </message>
  <message>
   <location filename="../core/comparison/comparison.py" />
   <source>These do not really differ from it, so choose by look and speed: {methods}.</source>
   <translation>Te naprawdę się od niej nie różnią, więc wybieraj według wyglądu i szybkości: {methods}.</translation>
  </message>
  <message>
   <location filename="../core/comparison/comparison.py" />
   <source>It is clearly better than the next, “{method}” ({rmse:.4g}).</source>
   <translation>Jest wyraźnie lepsza od następnej, „{method}” ({rmse:.4g}).</translation>
  </message>
  <message>
   <location filename="../core/contours/ground.py" />
   <source>The grid is crossed by contours of fewer than two heights. Check FIELD and the CRS, or give a larger EXTENT or a smaller CELL_SIZE.</source>
   <translation>Siatkę przecinają poziomice o mniej niż dwóch wysokościach. Sprawdź FIELD i CRS albo podaj większy EXTENT lub mniejszy CELL_SIZE.</translation>
  </message>
  <message>
   <location filename="../core/denoising/share.py" />
   <source>The error is mainly noise that the DTM contains (noise share {share:.2f}).</source>
   <translation>Błąd to głównie szum zawarty w NMT (udział szumu {share:.2f}).</translation>
  </message>
  <message>
   <location filename="../core/denoising/share.py" />
   <source>The error is partly noise and partly missing detail (noise share {share:.2f}).</source>
   <translation>Błąd to częściowo szum, a częściowo brak szczegółów (udział szumu {share:.2f}).</translation>
  </message>
  <message>
   <location filename="../core/denoising/share.py" />
   <source>The error is mainly detail that the DTM lacks (noise share {share:.2f}).</source>
   <translation>Błąd to głównie szczegóły, których w NMT brakuje (udział szumu {share:.2f}).</translation>
  </message>
  <message>
   <location filename="../core/denoising/share.py" />
   <source>Noise cannot be told from missing detail: the DTM is too small, or has no error.</source>
   <translation>Nie da się odróżnić szumu od braku szczegółów: NMT jest za mały albo nie ma błędu.</translation>
  </message>
  <message>
   <location filename="../core/denoising/share.py" />
   <source>Run “Denoise a DTM” (denoisedtm) before propagating the error.</source>
   <translation>Przed propagacją błędu uruchom „Odszumianie NMT” (denoisedtm).</translation>
  </message>
  <message>
   <location filename="../core/denoising/share.py" />
   <source>The residuals at the survey points do not follow the DTM's small bumps.</source>
   <translation>Odchyłki w punktach z pomiaru nie podążają za drobnymi nierównościami NMT.</translation>
  </message>
  <message>
   <location filename="../core/denoising/share.py" />
   <source>The residuals at the survey points follow the DTM's small bumps.</source>
   <translation>Odchyłki w punktach z pomiaru podążają za drobnymi nierównościami NMT.</translation>
  </message>
  <message>
   <location filename="../core/denoising/share.py" />
   <source>That share was given, not estimated.</source>
   <translation>Ten udział podano, a nie oszacowano.</translation>
  </message>
  <message>
   <location filename="../core/denoising/share.py" />
   <source>The DTM is too smooth to contain this error: noise would roughen it everywhere.</source>
   <translation>NMT jest zbyt gładki, by zawierać ten błąd: szum uczyniłby go wszędzie szorstkim.</translation>
  </message>
  <message>
   <location filename="../core/denoising/share.py" />
   <source>The DTM's smoothest ground is rough enough to hold that much noise. Real roughness looks the same, and only enough survey points can rule it out.</source>
   <translation>Najgładszy teren NMT jest dość szorstki, by pomieścić tyle szumu. Rzeczywista szorstkość wygląda tak samo, a wykluczyć ją może tylko dostateczna liczba punktów z pomiaru.</translation>
  </message>
  <message>
   <location filename="../core/derivatives/aspect.py" />
   <source>The sector has no width: it starts and ends at {azimuth:g}°.</source>
   <translation>Sektor nie ma szerokości: zaczyna się i kończy na {azimuth:g}°.</translation>
  </message>
  <message>
   <location filename="../core/errors/model.py" />
   <source>σ from the raster “{name}”</source>
   <translation>σ z rastra „{name}”</translation>
  </message>
  <message>
   <location filename="../core/errors/model.py" />
   <source>σ = {a:.3g} + {b:.3g}·tan(slope) {unit}</source>
   <translation>σ = {a:.3g} + {b:.3g}·tan(nachylenie) {unit}</translation>
  </message>
  <message>
   <location filename="../core/errors/model.py" />
   <source>bias {bias:.3g} {unit}</source>
   <translation>błąd systematyczny {bias:.3g} {unit}</translation>
  </message>
  <message>
   <location filename="../core/errors/model.py" />
   <source>shift {east:.3g} m east and {north:.3g} m north</source>
   <translation>przesunięcie {east:.3g} m na wschód i {north:.3g} m na północ</translation>
  </message>
  <message>
   <location filename="../core/errors/model.py" />
   <source>{percent:.0f} % of σ is left once the systematic part is taken out</source>
   <translation>po usunięciu części systematycznej pozostaje {percent:.0f} % σ</translation>
  </message>
  <message>
   <location filename="../core/errors/model.py" />
   <source>uncorrelated</source>
   <translation>bez korelacji</translation>
  </message>
  <message>
   <location filename="../core/errors/model.py" />
   <source>correlation at {count} scales from {least:.3g} to {most:.5g} m</source>
   <translation>korelacja w skalach (n = {count}) od {least:.3g} do {most:.5g} m</translation>
  </message>
  <message>
   <location filename="../core/errors/model.py" />
   <source>correlation {terms}</source>
   <translation>korelacja: {terms}</translation>
  </message>
  <message>
   <location filename="../core/errors/model.py" />
   <source>length {length:.5g} m</source>
   <translation>długość {length:.5g} m</translation>
  </message>
  <message>
   <location filename="../core/errors/model.py" />
   <source>smoothness {value:.3g}</source>
   <translation>gładkość {value:.3g}</translation>
  </message>
  <message>
   <location filename="../core/errors/model.py" />
   <source>ratio {ratio:.2g} along {azimuth:.0f}°</source>
   <translation>współczynnik {ratio:.2g} wzdłuż {azimuth:.0f}°</translation>
  </message>
  <message>
   <location filename="../core/errors/model_file.py" />
   <source>given with “remainder”, “detail” or “noise”</source>
   <translation>podana razem z „remainder”, „detail” lub „noise”</translation>
  </message>
  <message>
   <location filename="../core/errors/model_file.py" />
   <source>at least {limit:g}</source>
   <translation>co najmniej {limit:g}</translation>
  </message>
  <message>
   <location filename="../core/errors/model_file.py" />
   <source>the lower number first</source>
   <translation>najpierw mniejsza liczba</translation>
  </message>
  <message>
   <location filename="../core/errors/model_file.py" />
   <source>The “share” values in “correlation” add up to {total:g}. They must add up to 1.</source>
   <translation>Suma wartości „share” w „correlation” wynosi {total:g}. Musi wynosić 1.</translation>
  </message>
  <message>
   <location filename="../core/errors/model_file.py" />
   <source>left out, unless the model is “matern”</source>
   <translation>brak, chyba że model to „matern”</translation>
  </message>
  <message>
   <location filename="../core/errors/model_file.py" />
   <source>left out for a nugget</source>
   <translation>brak w przypadku efektu samorodków</translation>
  </message>
  <message>
   <location filename="../core/fusion/findings.py" />
   <source>The reference covers all of the DTM, so the result is the reference on the DTM's grid.</source>
   <translation>NMT odniesienia pokrywa cały NMT, więc wynikiem jest NMT odniesienia na siatce NMT.</translation>
  </message>
  <message>
   <location filename="../core/fusion/findings.py" />
   <source>It teaches nothing that improves the rest, which is left unchanged beyond the reference's edge. On held-out ground the RMSE is {before:.3g} {unit} before and {after:.3g} {unit} after.</source>
   <translation>Nie wnosi niczego, co poprawiłoby resztę, więc poza krawędzią NMT odniesienia pozostaje ona bez zmian. Na terenie odłożonym RMSE wynosi {before:.3g} {unit} przed i {after:.3g} {unit} po.</translation>
  </message>
  <message>
   <location filename="../core/fusion/findings.py" />
   <source>At the check points, the RMSE goes from {before:.3g} to {after:.3g} {unit}.</source>
   <translation>W punktach kontrolnych RMSE zmienia się z {before:.3g} na {after:.3g} {unit}.</translation>
  </message>
  <message>
   <location filename="../core/fusion/findings.py" />
   <source>On held-out ground, the RMSE goes from {before:.3g} to {after:.3g} {unit}.</source>
   <translation>Na terenie odłożonym RMSE zmienia się z {before:.3g} na {after:.3g} {unit}.</translation>
  </message>
  <message>
   <location filename="../core/fusion/findings.py" />
   <source>It teaches the correction of the rest: on squares of it that were held out, the RMSE goes from {before:.3g} to {after:.3g} {unit}.</source>
   <translation>Z niego wyznaczono poprawkę dla reszty: w jego odłożonych kwadratach RMSE zmienia się z {before:.3g} na {after:.3g} {unit}.</translation>
  </message>
  <message>
   <location filename="../core/fusion/findings.py" />
   <source>It teaches the correction of the rest: at held-out survey points there, the RMSE goes from {before:.3g} to {after:.3g} {unit}.</source>
   <translation>Z niego wyznaczono poprawkę dla reszty: w leżących tam odłożonych punktach z pomiaru RMSE zmienia się z {before:.3g} na {after:.3g} {unit}.</translation>
  </message>
  <message>
   <location filename="../core/fusion/findings.py" />
   <source>The reference gives {percent:.3g} % of the heights.</source>
   <translation>NMT odniesienia dostarcza {percent:.3g} % wysokości.</translation>
  </message>
  <message>
   <location filename="../core/fusion/findings.py" />
   <source>The correction gains nothing on held-out ground. Away from the reference, the untouched DTM is as good.</source>
   <translation>Poprawka nic nie daje na terenie odłożonym. Z dala od NMT odniesienia niezmieniony NMT jest równie dobry.</translation>
  </message>
  <message>
   <location filename="../core/fusion/findings.py" />
   <source>Much of the DTM is far from the reference, or unlike the ground under it, so the held-out RMSE may be too low there. The sd map expects {sigma:.3g} {unit}. Survey points spread over the rest would correct and measure it.</source>
   <translation>Duża część NMT leży daleko od NMT odniesienia albo różni się od objętego nim terenu, więc RMSE z danych odłożonych może być tam zaniżony. Mapa sd przewiduje {sigma:.3g} {unit}. Punkty z pomiaru rozłożone na reszcie obszaru pozwoliłyby poprawić NMT i zmierzyć błąd.</translation>
  </message>
  <message>
   <location filename="../core/fusion/findings.py" />
   <source>Cells where a covariate has no value, and its mean stands in: {count:,} of {total:,}.</source>
   <translation>Komórki, w których zmienna pomocnicza nie ma wartości i zastępuje ją jej średnia: {count:,} z {total:,}.</translation>
  </message>
  <message>
   <location filename="../core/fusion/findings.py" />
   <source>Survey points on the reference, which only check it: {count:,}. It is {mean:+.3g} {unit} above them on average, with an sd of {sd:.3g} {unit}.</source>
   <translation>Punkty z pomiaru na NMT odniesienia, które służą tylko do jego kontroli: {count:,}. Leży on średnio {mean:+.3g} {unit} nad nimi, przy sd {sd:.3g} {unit}.</translation>
  </message>
  <message>
   <location filename="../core/fusion/findings.py" />
   <source>The reference and the survey points disagree in height. Check the vertical datum of both.</source>
   <translation>NMT odniesienia i punkty z pomiaru nie zgadzają się co do wysokości. Sprawdź układ wysokościowy obu.</translation>
  </message>
  <message>
   <location filename="../core/gridding/methods.py" />
   <source>{neighbours:,} neighbours for each of {cells:,.0f} cells would take hours. Give fewer NEIGHBOURS, a smaller RADIUS or a larger CELL_SIZE.</source>
   <translation>Obliczenia z tyloma sąsiadami ({neighbours:,}) dla każdej komórki (n = {cells:,.0f}) trwałyby godzinami. Podaj mniej NEIGHBOURS, mniejszy RADIUS albo większy CELL_SIZE.</translation>
  </message>
  <message>
   <location filename="../core/gridding/methods.py" />
   <source>SHAPE must be above 0 for “{function}”.</source>
   <translation>Dla „{function}” SHAPE musi być większy od 0.</translation>
  </message>
  <message>
   <location filename="../core/gridding/methods.py" />
   <source>A radial basis through {count:,} points at once is too large. Set NEIGHBOURS to at most {local}, or to 0 (all) for at most {most:,} points without a RADIUS.</source>
   <translation>Układ radialnych funkcji bazowych przez wszystkie punkty naraz (n = {count:,}) jest za duży. Ustaw NEIGHBOURS na najwyżej {local} albo na 0 (wszystkie) dla najwyżej {most:,} punktów bez RADIUS.</translation>
  </message>
  <message>
   <location filename="../core/gridding/methods.py" />
   <source>The radial basis has a shape of {shape:.3g} m and uses {count:,} points at a time.</source>
   <translation>Radialna funkcja bazowa ma kształt {shape:.3g} m; punkty używane naraz: {count:,}.</translation>
  </message>
  <message>
   <location filename="../core/gridding/methods.py" />
   <source>A local polynomial has a DEGREE of 1, 2 or 3.</source>
   <translation>Dla wielomianu lokalnego DEGREE wynosi 1, 2 lub 3.</translation>
  </message>
  <message>
   <location filename="../core/gridding/methods.py" />
   <source>A local polynomial of degree {degree} needs at least {count} points. Raise NEIGHBOURS, or lower DEGREE.</source>
   <translation>Najmniejsza liczba punktów dla wielomianu lokalnego stopnia {degree} to {count}. Zwiększ NEIGHBOURS albo zmniejsz DEGREE.</translation>
  </message>
  <message>
   <location filename="../core/gridding/methods.py" />
   <source>The search radius is {radius:.4g} m.</source>
   <translation>Promień wyszukiwania wynosi {radius:.4g} m.</translation>
  </message>
  <message>
   <location filename="../core/gridding/minimum_curvature.py" />
   <source>Minimum curvature needs points in at least three cells of the grid, not in a line. Give a smaller CELL_SIZE or a larger EXTENT.</source>
   <translation>Minimalna krzywizna wymaga punktów w co najmniej trzech komórkach siatki, nie na jednej prostej. Podaj mniejszy CELL_SIZE albo większy EXTENT.</translation>
  </message>
  <message>
   <location filename="../core/gridding/minimum_curvature.py" />
   <source>Minimum curvature is solved on at most {most:,} nodes: here every {step:.3g} m, with a spline between them. For finer detail, use a smaller EXTENT or a radial basis.</source>
   <translation>Minimalna krzywizna jest rozwiązywana na najwyżej {most:,} węzłach: tutaj co {step:.3g} m, z funkcją sklejaną między nimi. Dla drobniejszych szczegółów użyj mniejszego EXTENT albo radialnych funkcji bazowych.</translation>
  </message>
  <message>
   <location filename="../core/gridding/minimum_curvature.py" />
   <source>Minimum curvature did not converge. Raise TENSION, or give a larger CELL_SIZE.</source>
   <translation>Minimalna krzywizna nie osiągnęła zbieżności. Zwiększ TENSION albo podaj większy CELL_SIZE.</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Triangulation</source>
   <translation>Triangulacja</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Natural neighbour</source>
   <translation>Naturalny sąsiad</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Nearest point</source>
   <translation>Najbliższy punkt</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Modified Shepard</source>
   <translation>Zmodyfikowana metoda Sheparda</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Minimum curvature</source>
   <translation>Minimalna krzywizna</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Radial basis</source>
   <translation>Radialne funkcje bazowe</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Local polynomial</source>
   <translation>Wielomian lokalny</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Moving average</source>
   <translation>Średnia ruchoma</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Polynomial regression</source>
   <translation>Regresja wielomianowa</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Data metrics</source>
   <translation>Miary danych</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Regression on covariates</source>
   <translation>Regresja na zmienne pomocnicze</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Geographically weighted regression</source>
   <translation>Regresja ważona geograficznie</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Multiquadric</source>
   <translation>Multikwadryka</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Inverse multiquadric</source>
   <translation>Odwrotna multikwadryka</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Multilog</source>
   <translation>Multilog</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Natural cubic spline</source>
   <translation>Naturalna sześcienna funkcja sklejana</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Thin plate spline</source>
   <translation>Funkcja sklejana cienkiej płyty</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Points per m²</source>
   <translation>Punkty na m²</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Range of the values</source>
   <translation>Rozstęp wartości</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Distance to the nearest point (m)</source>
   <translation>Odległość do najbliższego punktu (m)</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Radial basis (multiquadric)</source>
   <translation>Baza radialna (multikwadryka)</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Radial basis (thin plate)</source>
   <translation>Baza radialna (cienka płyta)</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Ordinary kriging</source>
   <translation>Kriging zwyczajny</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Kriging with linear drift</source>
   <translation>Kriging z dryftem liniowym</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Kriging with quadratic drift</source>
   <translation>Kriging z dryftem kwadratowym</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Kriging with covariates</source>
   <translation>Kriging ze zmiennymi pomocniczymi</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Random folds</source>
   <translation>Podzbiory losowe</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Leave one out</source>
   <translation>Pomijanie po jednym punkcie</translation>
  </message>
  <message>
   <location filename="../core/gridding/options.py" />
   <source>Spatial blocks</source>
   <translation>Bloki przestrzenne</translation>
  </message>
  <message>
   <location filename="../core/gridding/radial_basis.py" />
   <source>The radial basis cannot pass through these points: some lie too close together for so smooth a function. Give a smaller SHAPE, or thin the points.</source>
   <translation>Radialna funkcja bazowa nie może przejść przez te punkty: niektóre leżą zbyt blisko siebie jak na tak gładką funkcję. Podaj mniejszy SHAPE albo rozrzedź punkty.</translation>
  </message>
  <message>
   <location filename="../core/gridding/regression.py" />
   <source>The covariates have the same values at all the points. Choose others.</source>
   <translation>Zmienne pomocnicze mają te same wartości we wszystkich punktach. Wybierz inne.</translation>
  </message>
  <message>
   <location filename="../core/gridding/regression.py" />
   <source>A regression on these covariates needs at least {count} points. Use fewer covariates.</source>
   <translation>Najmniejsza liczba punktów dla regresji na te zmienne pomocnicze to {count}. Użyj mniej zmiennych.</translation>
  </message>
  <message>
   <location filename="../core/gridding/regression.py" />
   <source>One regression on the covariates explains {percent:.1f} % of the variance.</source>
   <translation>Jedna regresja na zmienne pomocnicze wyjaśnia {percent:.1f} % wariancji.</translation>
  </message>
  <message>
   <location filename="../core/gridding/regression.py" />
   <source>The fitted bandwidth is the nearest {count} points.</source>
   <translation>Dopasowana szerokość pasma, jako liczba najbliższych punktów: {count}.</translation>
  </message>
  <message>
   <location filename="../core/gridding/trend.py" />
   <source>The points cannot support a trend above degree {degree}.</source>
   <translation>Punkty nie pozwalają na trend powyżej stopnia {degree}.</translation>
  </message>
  <message>
   <location filename="../core/gridding/trend.py" />
   <source>Away from the points the trend runs far beyond their values. Give a mask (MASK) that follows the points, or lower the degree.</source>
   <translation>Z dala od punktów trend wychodzi daleko poza ich wartości. Podaj maskę (MASK) dopasowaną do punktów albo zmniejsz stopień.</translation>
  </message>
  <message>
   <location filename="../core/gridding/trend.py" />
   <source>Testing a trend of degree {degree} takes at least {count} points. Lower the degree.</source>
   <translation>Najmniejsza liczba punktów do testu trendu stopnia {degree} to {count}. Zmniejsz stopień.</translation>
  </message>
  <message>
   <location filename="../core/heights/benchmarks.py" />
   <source>A surface of degree {degree} needs at least {least} benchmarks, and there are {count}. Lower DEGREE, or leave it empty.</source>
   <translation>Najmniejsza liczba reperów dla powierzchni stopnia {degree} to {least}, a jest ich {count}. Zmniejsz DEGREE albo zostaw puste.</translation>
  </message>
  <message>
   <location filename="../core/kriging/analysis.py" />
   <source>The secondary variable is the same everywhere, so it cannot help. Leave it out.</source>
   <translation>Zmienna wtórna jest wszędzie taka sama, więc nie może pomóc. Pomiń ją.</translation>
  </message>
  <message>
   <location filename="../core/kriging/analysis.py" />
   <source>Secondary variogram: {model}.</source>
   <translation>Semiwariogram zmiennej wtórnej: {model}.</translation>
  </message>
  <message>
   <location filename="../core/kriging/analysis.py" />
   <source>Cross variogram: {model}.</source>
   <translation>Semiwariogram wzajemny: {model}.</translation>
  </message>
  <message>
   <location filename="../core/kriging/analysis.py" />
   <source>The covariates are the same at every point, and are not used.</source>
   <translation>Zmienne pomocnicze są takie same w każdym punkcie i nie są używane.</translation>
  </message>
  <message>
   <location filename="../core/kriging/analysis.py" />
   <source>Principal components used: {count} of {total}, with {percent:.0f} % of the variance.</source>
   <translation>Użyte składowe główne: {count} z {total}, z {percent:.0f} % wariancji.</translation>
  </message>
  <message>
   <location filename="../core/kriging/analysis.py" />
   <source>A variogram fitted to fewer than 30 points is little more than a guess.</source>
   <translation>Semiwariogram dopasowany do mniej niż 30 punktów to niewiele więcej niż domysł.</translation>
  </message>
  <message>
   <location filename="../core/kriging/analysis.py" />
   <source>Near points are hardly more alike than distant ones, so kriging gives little but their mean.</source>
   <translation>Bliskie punkty są niewiele bardziej podobne niż odległe, więc kriging daje mało co poza ich średnią.</translation>
  </message>
  <message>
   <location filename="../core/kriging/analysis.py" />
   <source>Kriging with a linear drift</source>
   <translation>Kriging z dryftem liniowym</translation>
  </message>
  <message>
   <location filename="../core/kriging/analysis.py" />
   <source>Kriging with a quadratic drift</source>
   <translation>Kriging z dryftem kwadratowym</translation>
  </message>
  <message>
   <location filename="../core/kriging/analysis.py" />
   <source>Simple kriging</source>
   <translation>Kriging prosty</translation>
  </message>
  <message>
   <location filename="../core/kriging/analysis.py" />
   <source>covariates as external drift</source>
   <translation>zmienne pomocnicze jako dryft zewnętrzny</translation>
  </message>
  <message>
   <location filename="../core/kriging/analysis.py" />
   <source>cokriging with the secondary variable</source>
   <translation>kokriging ze zmienną wtórną</translation>
  </message>
  <message>
   <location filename="../core/kriging/analysis.py" />
   <source>the points in and around each patch of the globe</source>
   <translation>punkty w każdym płacie globu i wokół niego</translation>
  </message>
  <message>
   <location filename="../core/kriging/analysis.py" />
   <source>all points as neighbours</source>
   <translation>wszystkie punkty jako sąsiedzi</translation>
  </message>
  <message>
   <location filename="../core/kriging/analysis.py" />
   <source>the {count} nearest points, faded out to leave no steps</source>
   <translation>najbliższe punkty (n = {count}), wygaszane stopniowo, by nie było uskoków</translation>
  </message>
  <message>
   <location filename="../core/kriging/analysis.py" />
   <source>the {count} nearest points</source>
   <translation>najbliższe punkty (n = {count})</translation>
  </message>
  <message>
   <location filename="../core/kriging/analysis.py" />
   <source>search radius {radius:g} m</source>
   <translation>promień wyszukiwania {radius:g} m</translation>
  </message>
  <message>
   <location filename="../core/kriging/analysis.py" />
   <source>means of {size:g} m blocks</source>
   <translation>średnie bloków {size:g} m</translation>
  </message>
  <message>
   <location filename="../core/kriging/global_kriging.py" />
   <source>The variogram is not valid for these points. Give it a nugget, or choose another model.</source>
   <translation>Semiwariogram nie jest poprawny dla tych punktów. Dodaj mu efekt samorodków albo wybierz inny model.</translation>
  </message>
  <message>
   <location filename="../core/kriging/kriging.py" />
   <source>Simple kriging takes a known mean and no drift. Choose ordinary kriging (TYPE).</source>
   <translation>Kriging prosty ma znaną średnią i nie ma dryftu. Wybierz kriging zwyczajny (TYPE).</translation>
  </message>
  <message>
   <location filename="../core/kriging/kriging.py" />
   <source>Simple kriging and cokriging need a variogram with a sill. The linear, power and logarithmic models have none: choose another (MODEL).</source>
   <translation>Kriging prosty i kokriging wymagają semiwariogramu z progiem. Modele liniowy, potęgowy i logarytmiczny go nie mają: wybierz inny (MODEL).</translation>
  </message>
  <message>
   <location filename="../core/kriging/kriging.py" />
   <source>The points are too few for this trend, or lie along one line or curve. Choose a simpler trend or drift, or add points.</source>
   <translation>Punktów jest za mało dla tego trendu albo leżą na jednej prostej lub krzywej. Wybierz prostszy trend lub dryft albo dodaj punkty.</translation>
  </message>
  <message>
   <location filename="../core/kriging/kriging.py" />
   <source>Kriging from all {count:,} points at once needs {size:,.1f} GB; the limit is {limit:,} points. Leave NEIGHBOURS empty, or set it to about 30.</source>
   <translation>Kriging ze wszystkich punktów naraz (n = {count:,}) wymaga {size:,.1f} GB; granica to {limit:,} punktów. Zostaw NEIGHBOURS puste albo ustaw około 30.</translation>
  </message>
  <message>
   <location filename="../core/kriging/kriging.py" />
   <source>A neighbourhood of {count:,} points is too slow to solve for each cell; the limit is {limit}. Lower NEIGHBOURS or RADIUS.</source>
   <translation>Sąsiedztwo z tyloma punktami ({count:,}) jest zbyt wolne do rozwiązywania w każdej komórce; granica to {limit}. Zmniejsz NEIGHBOURS lub RADIUS.</translation>
  </message>
  <message>
   <location filename="../core/kriging/kriging.py" />
   <source>The drift has {count} terms, and needs more points than that. Raise NEIGHBOURS, add points, or use a simpler drift.</source>
   <translation>Liczba wyrazów dryftu to {count}, a punktów musi być więcej. Zwiększ NEIGHBOURS, dodaj punkty albo użyj prostszego dryftu.</translation>
  </message>
  <message>
   <location filename="../core/kriging/study.py" />
   <source>Four directions are used, to fit the anisotropy.</source>
   <translation>Użyto czterech kierunków, aby dopasować anizotropię.</translation>
  </message>
  <message>
   <location filename="../core/kriging/study.py" />
   <source>Fewer than 4 classes of distance have pairs, too few for a sound fit. Lower LAG, or raise CUTOFF.</source>
   <translation>Mniej niż 4 klasy odległości mają pary, za mało na rzetelne dopasowanie. Zmniejsz LAG albo zwiększ CUTOFF.</translation>
  </message>
  <message>
   <location filename="../core/planning/design.py" />
   <source>The survey's σ (CHECK_SIGMA) must be well below the DTM's (SIGMA), or it cannot check the DTM.</source>
   <translation>σ pomiaru (CHECK_SIGMA) musi być dużo mniejsze od σ NMT (SIGMA), inaczej pomiar nie skontroluje NMT.</translation>
  </message>
  <message>
   <location filename="../core/planning/design.py" />
   <source>That would be {count:,} points, and at most {most:,} can be planned. Lower POINT_COUNT, or ask for less: reliabilities are in per cent.</source>
   <translation>Liczba punktów wyniosłaby {count:,}, a zaplanować można najwyżej {most:,}. Zmniejsz POINT_COUNT albo żądaj mniej: wiarygodności są w procentach.</translation>
  </message>
  <message>
   <location filename="../core/planning/design.py" />
   <source>The smallest spacing (MIN_SPACING) leaves no room for as many points as are needed.</source>
   <translation>Najmniejszy odstęp (MIN_SPACING) nie zostawia miejsca na potrzebną liczbę punktów.</translation>
  </message>
  <message>
   <location filename="../core/planning/design.py" />
   <source>For a test under the ASPRS standard, this area needs {asked} points on open ground. The network has {count}.</source>
   <translation>Liczba punktów w terenie otwartym potrzebna na tym obszarze do testu według standardu ASPRS: {asked}. Sieć ma ich {count}.</translation>
  </message>
  <message>
   <location filename="../core/planning/design.py" />
   <source>A σ of {sigma:g} is as good as 0, and no survey is accurate enough to check it. Set SIGMA to the DTM's stated RMSE, or to your best guess.</source>
   <translation>σ równe {sigma:g} to praktycznie 0 i żaden pomiar nie jest dość dokładny, by je sprawdzić. Ustaw SIGMA na deklarowany RMSE modelu lub swoje najlepsze oszacowanie.</translation>
  </message>
  <message>
   <location filename="../core/planning/design.py" />
   <source>With errors this correlated, no practical number of points in this area gives the mean to ±{target:.3g} % of σ. The plan reaches ±{achieved:.3g} %. Accept that, or check a larger area.</source>
   <translation>Przy tak skorelowanych błędach żadna rozsądna liczba punktów na tym obszarze nie da średniej z dokładnością ±{target:.3g} % σ. Plan osiąga ±{achieved:.3g} %. Przyjmij to albo skontroluj większy obszar.</translation>
  </message>
  <message>
   <location filename="../core/planning/design.py" />
   <source>With errors this correlated, no practical number of points in this area gives σ to {target:.3g} %. The plan reaches {achieved:.3g} %. Accept that, or check a larger area.</source>
   <translation>Przy tak skorelowanych błędach żadna rozsądna liczba punktów na tym obszarze nie da σ z dokładnością {target:.3g} %. Plan osiąga {achieved:.3g} %. Przyjmij to albo skontroluj większy obszar.</translation>
  </message>
  <message>
   <location filename="../core/planning/design.py" />
   <source>The survey's own σ of {sigma:g} is above the limit of {limit:.3g} for so many points. It holds the reliability of σ to {floor:.2f} %, however many points are measured.</source>
   <translation>σ samego pomiaru, {sigma:g}, przekracza granicę {limit:.3g} dla tylu punktów. Zatrzymuje wiarygodność σ na {floor:.2f} %, bez względu na liczbę pomierzonych punktów.</translation>
  </message>
  <message>
   <location filename="../core/planning/landforms.py" />
   <source>ridge</source>
   <translation>grzbiet</translation>
  </message>
  <message>
   <location filename="../core/planning/landforms.py" />
   <source>valley</source>
   <translation>dolina</translation>
  </message>
  <message>
   <location filename="../core/planning/landforms.py" />
   <source>peak</source>
   <translation>szczyt</translation>
  </message>
  <message>
   <location filename="../core/planning/landforms.py" />
   <source>The DTM has no ridges or valleys in the area. Choose another layout (LAYOUT).</source>
   <translation>NMT nie ma na tym obszarze grzbietów ani dolin. Wybierz inne rozmieszczenie (LAYOUT).</translation>
  </message>
  <message>
   <location filename="../core/planning/places.py" />
   <source>Only {fitted:,} of {wanted:,} points could be placed {spacing:g} m apart. Lower the smallest spacing (MIN_SPACING), ask for fewer points, or widen the area.</source>
   <translation>Punkty, które udało się rozmieścić co {spacing:g} m: tylko {fitted:,} z {wanted:,}. Zmniejsz najmniejszy odstęp (MIN_SPACING), zażądaj mniej punktów albo poszerz obszar.</translation>
  </message>
  <message>
   <location filename="../core/planning/places.py" />
   <source>There is next to no ground for the points. Check that the area (AREA) lies on the DTM and is not all excluded (EXCLUDE); plan small, far-apart areas one by one.</source>
   <translation>Prawie nie ma terenu na punkty. Sprawdź, czy obszar (AREA) leży na NMT i nie jest cały wyłączony (EXCLUDE); małe, odległe od siebie obszary planuj osobno.</translation>
  </message>
  <message>
   <location filename="../core/planning/spacing.py" />
   <source>No spacing reaches a TARGET of {target:g}: even the densest points leave {least:.3g}, because of the nugget. Raise the target, or measure more precisely.</source>
   <translation>Żaden rozstaw nie osiąga TARGET równego {target:g}: przez efekt samorodków nawet najgęstsze punkty zostawiają {least:.3g}. Zwiększ cel albo mierz dokładniej.</translation>
  </message>
  <message>
   <location filename="../core/planning/square_grid.py" />
   <source>A spacing of {spacing:.3g} m makes about {count:,.0f} points in the area, which is too fine a grid to lay out. Raise TARGET, or use a smaller AREA.</source>
   <translation>Przy rozstawie {spacing:.3g} m liczba punktów na obszarze to około {count:,.0f}, co jest zbyt gęstą siatką do rozmieszczenia. Zwiększ TARGET albo użyj mniejszego AREA.</translation>
  </message>
  <message>
   <location filename="../core/planning/square_grid.py" />
   <source>AREA is too narrow for a grid with a spacing of {spacing:.3g} m. Lower TARGET.</source>
   <translation>AREA jest za wąski na siatkę o rozstawie {spacing:.3g} m. Zmniejsz TARGET.</translation>
  </message>
  <message>
   <location filename="../core/runtime/cluster.py" />
   <source>Working on the Dask cluster at {address} (threads: {count}).</source>
   <translation>Praca na klastrze Dask pod adresem {address} (wątki: {count}).</translation>
  </message>
  <message>
   <location filename="../core/runtime/cluster.py" />
   <source>the Python package “distributed” is not installed here</source>
   <translation>pakiet Pythona „distributed” nie jest tu zainstalowany</translation>
  </message>
  <message>
   <location filename="../core/runtime/cluster.py" />
   <source>its scheduler cannot be reached ({reason})</source>
   <translation>jego planista jest nieosiągalny ({reason})</translation>
  </message>
  <message>
   <location filename="../core/runtime/cluster.py" />
   <source>it has no workers</source>
   <translation>nie ma procesów roboczych</translation>
  </message>
  <message>
   <location filename="../core/runtime/cluster.py" />
   <source>The Dask cluster at {address} cannot be used: {reason}. To work on this computer, empty the scheduler's address under Settings ▸ Options ▸ Processing ▸ Providers ▸ DTM Uncertainty.</source>
   <translation>Nie można użyć klastra Dask pod adresem {address}: {reason}. Aby pracować na tym komputerze, wyczyść adres planisty w Ustawienia ▸ Opcje ▸ Processing ▸ Dostawcy algorytmów ▸ DTM Uncertainty.</translation>
  </message>
  <message>
   <location filename="../core/runtime/cluster.py" />
   <source>it has {library} {there}, and this computer has {here}</source>
   <translation>ma {library} {there}, a ten komputer ma {here}</translation>
  </message>
  <message>
   <location filename="../core/runtime/cluster.py" />
   <source>its workers need version {version} of the package dtm_uncertainty ({reason})</source>
   <translation>jego procesy robocze potrzebują wersji {version} pakietu dtm_uncertainty ({reason})</translation>
  </message>
  <message>
   <location filename="../core/runtime/cluster.py" />
   <source>its workers keep dying, perhaps for lack of memory ({reason})</source>
   <translation>jego procesy robocze wciąż ulegają awarii, być może z braku pamięci ({reason})</translation>
  </message>
  <message>
   <location filename="../core/runtime/cluster.py" />
   <source>the work failed there ({reason})</source>
   <translation>praca się tam nie powiodła ({reason})</translation>
  </message>
  <message>
   <location filename="../core/runtime/progress.py" />
   <source>Cancelled. Nothing was written.</source>
   <translation>Anulowano. Niczego nie zapisano.</translation>
  </message>
  <message>
   <location filename="../core/scattered/grouping.py" />
   <source>The points lie along contours, for which “Contours to DTM” is made.</source>
   <translation>Punkty leżą wzdłuż poziomic, a do takich danych służy „NMT z poziomic”.</translation>
  </message>
  <message>
   <location filename="../core/scattered/grouping.py" />
   <source>The points lie in clusters or along lines: the places between are typically {gap:,.4g} m from one.</source>
   <translation>Punkty leżą w skupiskach lub wzdłuż linii: miejsca między nimi są zwykle {gap:,.4g} m od najbliższego punktu.</translation>
  </message>
  <message>
   <location filename="../core/scattered/grouping.py" />
   <source>Cross-validation leaves out whole groups of them ({count:,}), which tends to overstate the error.</source>
   <translation>Kroswalidacja pomija całe ich grupy ({count:,}), co zwykle zawyża błąd.</translation>
  </message>
  <message>
   <location filename="../core/scattered/grouping.py" />
   <source>The fit was judged by leaving out single points, which understates the error between the groups.</source>
   <translation>Dopasowanie oceniono, pomijając pojedyncze punkty, co zaniża błąd między grupami.</translation>
  </message>
  <message>
   <location filename="../core/scattered/observations.py" />
   <source>Points at the same place are merged into their mean: {before:,} became {after:,}.</source>
   <translation>Punkty w tym samym miejscu zastąpiono ich średnią: było {before:,}, jest {after:,}.</translation>
  </message>
  <message>
   <location filename="../core/scattered/overshoot.py" />
   <source>The surface runs from {lowest:.4g} to {highest:.4g}, but the points only from {low:.4g} to {high:.4g}. Cut off the cells far from the points with a mask, or choose another method.</source>
   <translation>Powierzchnia sięga od {lowest:.4g} do {highest:.4g}, a punkty tylko od {low:.4g} do {high:.4g}. Odetnij maską komórki odległe od punktów albo wybierz inną metodę.</translation>
  </message>
  <message>
   <location filename="../core/scattered/patchwork.py" />
   <source>One polynomial cannot follow the globe: over so large an area it is fitted on a plane that distorts distances badly. Use kriging or a local method, or fit region by region.</source>
   <translation>Jeden wielomian nie opisze globu: na tak dużym obszarze jest dopasowywany na płaszczyźnie, która silnie zniekształca odległości. Użyj krigingu lub metody lokalnej albo dopasowuj region po regionie.</translation>
  </message>
  <message>
   <location filename="../core/scattered/polynomials.py" />
   <source>The points lie on one straight line, so this method cannot make a surface of them. Add points off the line, or use inverse distance.</source>
   <translation>Punkty leżą na jednej prostej, więc ta metoda nie utworzy z nich powierzchni. Dodaj punkty poza prostą albo użyj odwrotnej odległości.</translation>
  </message>
  <message>
   <location filename="../core/scattered/polynomials.py" />
   <source>The points cannot fix a polynomial of degree {degree}: it needs at least {count} of them, spread over the area and not along a few lines. Lower the degree.</source>
   <translation>Punkty nie wyznaczają wielomianu stopnia {degree}: potrzeba ich co najmniej {count}, rozłożonych po obszarze, a nie wzdłuż kilku linii. Zmniejsz stopień.</translation>
  </message>
  <message>
   <location filename="../core/simulation/conditioning.py" />
   <source>Points in one cell, or under half a cell apart, are merged into their mean: {before:,} became {after:,}.</source>
   <translation>Punkty w jednej komórce lub bliższe niż pół komórki zastąpiono ich średnią: było {before:,}, jest {after:,}.</translation>
  </message>
  <message>
   <location filename="../core/simulation/conditioning.py" />
   <source>Points skipped where σ is 0 or has no value: {count:,}.</source>
   <translation>Punkty pominięte tam, gdzie σ wynosi 0 lub nie ma wartości: {count:,}.</translation>
  </message>
  <message>
   <location filename="../core/simulation/embedding.py" />
   <source>The error's correlation is too long and narrow to be simulated on this grid. Use a shorter length, or a ratio nearer to 1.</source>
   <translation>Korelacja błędu jest zbyt długa i wąska, by ją symulować na tej siatce. Użyj mniejszej długości albo współczynnika bliższego 1.</translation>
  </message>
  <message>
   <location filename="../core/simulation/fields.py" />
   <source>A variogram without a sill cannot be simulated.</source>
   <translation>Semiwariogramu bez progu nie da się symulować.</translation>
  </message>
  <message>
   <location filename="../core/simulation/outcomes.py" />
   <source>The result is empty in nearly every run. Check PARAMETERS and RESULT.</source>
   <translation>Wynik jest pusty w prawie każdej realizacji. Sprawdź PARAMETERS i RESULT.</translation>
  </message>
  <message>
   <location filename="../core/simulation/outcomes.py" />
   <source>Runs with no result, left out: {count:,}.</source>
   <translation>Pominięte realizacje bez wyniku: {count:,}.</translation>
  </message>
  <message>
   <location filename="../core/simulation/outcomes.py" />
   <source>Cells with a value in some runs only: {count:,}. Their statistics come from those runs.</source>
   <translation>Komórki z wartością tylko w części realizacji: {count:,}. Ich statystyki pochodzą z tych realizacji.</translation>
  </message>
  <message>
   <location filename="../core/simulation/outcomes.py" />
   <source>The result is the same in every run. Check σ, DTM_PARAMETER and RESULT.</source>
   <translation>Wynik jest taki sam w każdej realizacji. Sprawdź σ, DTM_PARAMETER i RESULT.</translation>
  </message>
  <message>
   <location filename="../core/simulation/realisations.py" />
   <source>The cells are from {least:.3g} to {most:.3g} m wide. The simulated correlation length is right in the middle and changes with that width. Reproject the DTM if this matters.</source>
   <translation>Komórki mają od {least:.3g} do {most:.3g} m szerokości. Symulowana długość korelacji jest poprawna pośrodku i zmienia się z tą szerokością. Jeśli to ważne, zmień odwzorowanie NMT.</translation>
  </message>
  <message>
   <location filename="../core/space/definition.py" />
   <source>All the points lie at one place, so they span no grid. Give EXTENT or TEMPLATE.</source>
   <translation>Wszystkie punkty leżą w jednym miejscu, więc nie wyznaczają siatki. Podaj EXTENT lub TEMPLATE.</translation>
  </message>
  <message>
   <location filename="../core/space/definition.py" />
   <source>A cell size of {cell:g} makes {cells:.2g} cells on an extent of {width:g} by {height:g}; the limit is {most:.0g}. Give a larger CELL_SIZE, in the units of the CRS, or a smaller EXTENT.</source>
   <translation>Wielkość komórki {cell:g} daje {cells:.2g} komórek w zasięgu {width:g} na {height:g}; granica to {most:.0g}. Podaj większy CELL_SIZE, w jednostkach CRS, albo mniejszy EXTENT.</translation>
  </message>
  <message>
   <location filename="../core/space/definition.py" />
   <source>A cell size of {cell:g} is larger than the whole extent of {width:g} by {height:g}. Give a smaller CELL_SIZE, in the units of the CRS.</source>
   <translation>Wielkość komórki {cell:g} jest większa niż cały zasięg {width:g} na {height:g}. Podaj mniejszy CELL_SIZE, w jednostkach CRS.</translation>
  </message>
  <message>
   <location filename="../core/space/points.py" />
   <source>Points skipped in “{name}”, {reason}: {count:,} ({examples}).</source>
   <translation>Pominięte punkty w „{name}”, {reason}: {count:,} ({examples}).</translation>
  </message>
  <message>
   <location filename="../core/space/points.py" />
   <source>with no position</source>
   <translation>bez położenia</translation>
  </message>
  <message>
   <location filename="../core/space/points.py" />
   <source>with no number in “{field}”</source>
   <translation>bez liczby w polu „{field}”</translation>
  </message>
  <message>
   <location filename="../core/space/points.py" />
   <source>with a nodata value such as −9999</source>
   <translation>z wartością nodata, taką jak −9999</translation>
  </message>
  <message>
   <location filename="../core/space/points.py" />
   <source>“{name}” has too few usable points: {count}. At least {least} are needed.</source>
   <translation>„{name}” ma za mało użytecznych punktów: {count}. Potrzeba co najmniej {least}.</translation>
  </message>
  <message>
   <location filename="../core/space/points.py" />
   <source>Skipped: {reasons}. Check the field and the CRS.</source>
   <translation>Pominięto: {reasons}. Sprawdź pole i CRS.</translation>
  </message>
  <message>
   <location filename="../core/space/points.py" />
   <source>The logarithm needs values above 0, but “{field}” of “{name}” is {value:g} at point {point} (such points: {count:,}). Filter them out, or choose no transformation (TRANSFORM).</source>
   <translation>Logarytm wymaga wartości powyżej 0, ale pole „{field}” w „{name}” wynosi {value:g} w punkcie {point} (takich punktów: {count:,}). Odfiltruj je albo wybierz brak transformacji (TRANSFORM).</translation>
  </message>
  <message>
   <location filename="../core/space/units.py" />
   <source>metres</source>
   <translation>metry</translation>
  </message>
  <message>
   <location filename="../core/space/units.py" />
   <source>feet</source>
   <translation>stopy</translation>
  </message>
  <message>
   <location filename="../core/terrain/curvature.py" />
   <source>Convex profile</source>
   <translation>Profil wypukły</translation>
  </message>
  <message>
   <location filename="../core/terrain/curvature.py" />
   <source>Straight profile</source>
   <translation>Profil prosty</translation>
  </message>
  <message>
   <location filename="../core/terrain/curvature.py" />
   <source>Concave profile</source>
   <translation>Profil wklęsły</translation>
  </message>
  <message>
   <location filename="../core/terrain/curvature.py" />
   <source>convex plan</source>
   <translation>plan wypukły</translation>
  </message>
  <message>
   <location filename="../core/terrain/curvature.py" />
   <source>straight plan</source>
   <translation>plan prosty</translation>
  </message>
  <message>
   <location filename="../core/terrain/curvature.py" />
   <source>concave plan</source>
   <translation>plan wklęsły</translation>
  </message>
  <message>
   <location filename="../core/terrain/fractal.py" />
   <source>The scales from {smallest:.3g} to {largest:.3g} m are too few to fit a dimension. Widen them with MIN_SIZE and MAX_SIZE, or use a larger input.</source>
   <translation>Skal od {smallest:.3g} do {largest:.3g} m jest za mało, by dopasować wymiar. Poszerz je przez MIN_SIZE i MAX_SIZE albo użyj większych danych.</translation>
  </message>
  <message>
   <location filename="../core/terrain/fractal.py" />
   <source>Boxes of {size:.3g} m are too many to count. Set MIN_SIZE to at least {least:.3g} m.</source>
   <translation>Pudełek o wielkości {size:.3g} m jest za dużo, by je policzyć. Ustaw MIN_SIZE na co najmniej {least:.3g} m.</translation>
  </message>
  <message>
   <location filename="../core/terrain/smoothing.py" />
   <source>Smoothing changed the heights by {rmse:.3g} {unit} (RMS) and by {largest:.3g} {unit} at most. On average it took off {mean:.4f} {unit}.</source>
   <translation>Wygładzanie zmieniło wysokości o {rmse:.3g} {unit} (RMS), a najwyżej o {largest:.3g} {unit}. Średnio obniżyło je o {mean:.4f} {unit}.</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>“{key}” must be an object in curly brackets.</source>
   <translation>„{key}” musi być obiektem w nawiasach klamrowych.</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>The key “{key}” is unknown. Expected: {choices}.</source>
   <translation>Klucz „{key}” jest nieznany. Oczekiwano: {choices}.</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>“{key}” is missing. It must be {wanted}.</source>
   <translation>Brakuje „{key}”. Oczekiwana wartość: {wanted}.</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>“{key}” is {value}. It must be {wanted}.</source>
   <translation>„{key}” to {value}. Oczekiwana wartość: {wanted}.</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>a number, without quotes and with a decimal point</source>
   <translation>liczba, bez cudzysłowów i z kropką dziesiętną</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>above {limit:g}</source>
   <translation>powyżej {limit:g}</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>at most {limit:g}</source>
   <translation>najwyżej {limit:g}</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>text in quotes</source>
   <translation>tekst w cudzysłowach</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>one of: {choices}</source>
   <translation>jedno z: {choices}</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>a list in square brackets</source>
   <translation>lista w nawiasach kwadratowych</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>{count} numbers in square brackets</source>
   <translation>liczby (n = {count}) w nawiasach kwadratowych</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>The JSON is nested more than {most} levels deep. Check that it is the right file.</source>
   <translation>Głębokość zagnieżdżenia JSON przekracza {most}. Sprawdź, czy to właściwy plik.</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>It is not valid JSON at line {line}, column {column}. {remedy}</source>
   <translation>Niepoprawny JSON w wierszu {line}, kolumnie {column}. {remedy}</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>a whole number</source>
   <translation>liczba całkowita</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>Its “version” is {version:g}, and this release reads up to {newest}. Update the plugin.</source>
   <translation>Jego „version” to {version:g}, a to wydanie czyta wersje do {newest}. Zaktualizuj wtyczkę.</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>The file is empty.</source>
   <translation>Plik jest pusty.</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>Remove the comment; notes can go in “source”.</source>
   <translation>Usuń komentarz; uwagi można wpisać w „source”.</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>Write a decimal point, not a comma.</source>
   <translation>Użyj kropki dziesiętnej, a nie przecinka.</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>Remove the comma before the closing bracket.</source>
   <translation>Usuń przecinek przed nawiasem zamykającym.</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>Write each backslash twice.</source>
   <translation>Każdy ukośnik wsteczny wpisz dwa razy.</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>Check the commas and brackets there, and that keys and text have straight double quotes.</source>
   <translation>Sprawdź tam przecinki i nawiasy oraz to, czy klucze i tekst mają proste podwójne cudzysłowy.</translation>
  </message>
  <message>
   <location filename="../core/text/documents.py" />
   <source>The key “{key}” is given twice. Remove one.</source>
   <translation>Klucz „{key}” podano dwa razy. Usuń jeden.</translation>
  </message>
  <message>
   <location filename="../core/text/number_text.py" />
   <source>“{value}” in “{field}” could have a decimal mark or a thousands separator. Save the numbers without separators, or set the decimal mark (DECIMAL_MARK) in “Import survey points”.</source>
   <translation>„{value}” w polu „{field}” może mieć znak dziesiętny albo separator tysięcy. Zapisz liczby bez separatorów albo ustaw znak dziesiętny (DECIMAL_MARK) w algorytmie „Import punktów z pomiaru”.</translation>
  </message>
  <message>
   <location filename="../core/text/number_text.py" />
   <source>It is taken as a decimal mark.</source>
   <translation>Uznano go za znak dziesiętny.</translation>
  </message>
  <message>
   <location filename="../core/text/number_text.py" />
   <source>none</source>
   <translation>brak</translation>
  </message>
  <message>
   <location filename="../core/text/number_text.py" />
   <source>{parameter} is “{text}”. Give numbers with spaces between them, or “none”.</source>
   <translation>{parameter} to „{text}”. Podaj liczby rozdzielone spacjami albo „brak”.</translation>
  </message>
  <message>
   <location filename="../core/upgrade/findings.py" />
   <source>The points carry no information about the DTM: their heights follow neither the DTM nor each other. Check the height field and the CRS.</source>
   <translation>Punkty nie niosą informacji o NMT: ich wysokości nie zależą ani od NMT, ani od siebie nawzajem. Sprawdź pole wysokości i CRS.</translation>
  </message>
  <message>
   <location filename="../core/upgrade/findings.py" />
   <source>The points carry no information that improves the DTM: on held-out points there is no clear gain.</source>
   <translation>Punkty nie niosą informacji, która poprawiałaby NMT: w punktach odłożonych nie ma wyraźnego zysku.</translation>
  </message>
  <message>
   <location filename="../core/upgrade/findings.py" />
   <source>The DTM was moved {distance} m ({way}) and corrected, which lowers the RMSE at held-out points from {before:.3g} to {after:.3g} {unit}. Method: {method}.</source>
   <translation>NMT przesunięto o {distance} m ({way}) i poprawiono, co obniża RMSE w punktach odłożonych z {before:.3g} do {after:.3g} {unit}. Metoda: {method}.</translation>
  </message>
  <message>
   <location filename="../core/upgrade/findings.py" />
   <source>“{method}” lowers the RMSE at held-out points from {before:.3g} to {after:.3g} {unit}.</source>
   <translation>Metoda „{method}” obniża RMSE w punktach odłożonych z {before:.3g} do {after:.3g} {unit}.</translation>
  </message>
  <message>
   <location filename="../core/upgrade/findings.py" />
   <source>“{method}” did well in cross-validation, but raises the RMSE at the check points from {before:.3g} to {after:.3g} {unit}.</source>
   <translation>Metoda „{method}” wypadła dobrze w kroswalidacji, ale podnosi RMSE w punktach kontrolnych z {before:.3g} do {after:.3g} {unit}.</translation>
  </message>
  <message>
   <location filename="../core/upgrade/findings.py" />
   <source>The DTM is left unchanged.</source>
   <translation>NMT pozostaje bez zmian.</translation>
  </message>
  <message>
   <location filename="../core/upgrade/findings.py" />
   <source>The method was applied because you chose it; the untouched DTM is the safer one.</source>
   <translation>Metodę zastosowano, bo została wybrana; niezmieniony NMT jest bezpieczniejszy.</translation>
  </message>
  <message>
   <location filename="../core/upgrade/findings.py" />
   <source>Close points are held out together: {points:,} points make {groups:,} groups.</source>
   <translation>Bliskie punkty są odkładane razem (punkty: {points:,}, grupy: {groups:,}).</translation>
  </message>
  <message>
   <location filename="../core/upgrade/findings.py" />
   <source>Where the DTM rises by 1, the surveyed heights rise by {rise:.2g}. Unless the ground is nearly flat, check their field, unit and CRS.</source>
   <translation>Gdzie NMT wznosi się o 1, pomierzone wysokości rosną o {rise:.2g}. O ile teren nie jest prawie płaski, sprawdź ich pole, jednostkę i CRS.</translation>
  </message>
  <message>
   <location filename="../core/upgrade/findings.py" />
   <source>With fewer than 50 points, the RMSE and the sd map may be out by a third or more.</source>
   <translation>Przy mniej niż 50 punktach RMSE i mapa sd mogą się mylić o jedną trzecią lub więcej.</translation>
  </message>
  <message>
   <location filename="../core/upgrade/findings.py" />
   <source>Much of the DTM is further from the points, or rougher, than the points are themselves. Over all cells, expect an RMSE nearer {sigma:.3g} {unit}.</source>
   <translation>Duża część NMT leży dalej od punktów albo jest bardziej szorstka niż miejsca samych punktów. Dla wszystkich komórek spodziewaj się RMSE bliższego {sigma:.3g} {unit}.</translation>
  </message>
  <message>
   <location filename="../core/upgrade/findings.py" />
   <source>With 90 % confidence, the new RMSE is between {lower:.3g} and {upper:.3g} {unit}.</source>
   <translation>Przy poziomie ufności 90 % nowy RMSE leży między {lower:.3g} a {upper:.3g} {unit}.</translation>
  </message>
  <message>
   <location filename="../core/upgrade/findings.py" />
   <source>The DTM was moved {distance} m ({way}).</source>
   <translation>NMT przesunięto o {distance} m ({way}).</translation>
  </message>
  <message>
   <location filename="../core/upgrade/findings.py" />
   <source>Points left out as blunders: {count} ({names}). Check them.</source>
   <translation>Punkty pominięte jako błędy grube: {count} ({names}). Sprawdź je.</translation>
  </message>
  <message>
   <location filename="../core/upgrade/findings.py" />
   <source>{distance} m east</source>
   <translation>{distance} m na wschód</translation>
  </message>
  <message>
   <location filename="../core/upgrade/findings.py" />
   <source>{distance} m west</source>
   <translation>{distance} m na zachód</translation>
  </message>
  <message>
   <location filename="../core/upgrade/findings.py" />
   <source>{distance} m north</source>
   <translation>{distance} m na północ</translation>
  </message>
  <message>
   <location filename="../core/upgrade/findings.py" />
   <source>{distance} m south</source>
   <translation>{distance} m na południe</translation>
  </message>
  <message>
   <location filename="../core/upgrade/methods.py" />
   <source>Direction of the slope</source>
   <translation>Kierunek stoku</translation>
  </message>
  <message>
   <location filename="../core/upgrade/methods.py" />
   <source>Noise on smooth ground</source>
   <translation>Szum na gładkim terenie</translation>
  </message>
  <message>
   <location filename="../core/upgrade/methods.py" />
   <source>Relief within 1 cell</source>
   <translation>Rzeźba w promieniu 1 komórki</translation>
  </message>
  <message>
   <location filename="../core/upgrade/methods.py" />
   <source>Relief within 3 cells</source>
   <translation>Rzeźba w promieniu 3 komórek</translation>
  </message>
  <message>
   <location filename="../core/upgrade/methods.py" />
   <source>Relief within 8 cells</source>
   <translation>Rzeźba w promieniu 8 komórek</translation>
  </message>
  <message>
   <location filename="../core/upgrade/methods.py" />
   <source>Relief within 18 cells</source>
   <translation>Rzeźba w promieniu 18 komórek</translation>
  </message>
  <message>
   <location filename="../core/variograms/empirical.py" />
   <source>A lag of {width:g} m makes {count:,} classes; the limit is {limit}. Raise LAG.</source>
   <translation>Przy kroku {width:g} m liczba klas to {count:,}; granica to {limit}. Zwiększ LAG.</translation>
  </message>
  <message>
   <location filename="../core/variograms/empirical.py" />
   <source>The variogram comes from a random {kept:,} of the {count:,} points.</source>
   <translation>Semiwariogram pochodzi z próby losowej punktów: {kept:,} z {count:,}.</translation>
  </message>
  <message>
   <location filename="../core/variograms/fitting.py" />
   <source>No two points lie within the cutoff of each other. Raise CUTOFF, or add points.</source>
   <translation>Żadne dwa punkty nie leżą bliżej niż odległość graniczna. Zwiększ CUTOFF albo dodaj punkty.</translation>
  </message>
  <message>
   <location filename="../core/variograms/models.py" />
   <source>nugget</source>
   <translation>efekt samorodków</translation>
  </message>
  <message>
   <location filename="../core/variograms/models.py" />
   <source>exponential</source>
   <translation>wykładniczy</translation>
  </message>
  <message>
   <location filename="../core/variograms/models.py" />
   <source>spherical</source>
   <translation>sferyczny</translation>
  </message>
  <message>
   <location filename="../core/variograms/models.py" />
   <source>rational quadratic</source>
   <translation>wymierny kwadratowy</translation>
  </message>
  <message>
   <location filename="../core/variograms/models.py" />
   <source>linear</source>
   <translation>liniowy</translation>
  </message>
  <message>
   <location filename="../core/variograms/models.py" />
   <source>power</source>
   <translation>potęgowy</translation>
  </message>
  <message>
   <location filename="../core/variograms/models.py" />
   <source>logarithmic</source>
   <translation>logarytmiczny</translation>
  </message>
  <message>
   <location filename="../core/variograms/models.py" />
   <source>partial sill {sill}, range {length:.5g} m</source>
   <translation>próg częściowy {sill}, zasięg {length:.5g} m</translation>
  </message>
  <message>
   <location filename="../core/variograms/models.py" />
   <source>exponent {value:.3g}</source>
   <translation>wykładnik {value:.3g}</translation>
  </message>
  <message>
   <location filename="../core/variograms/models.py" />
   <source>zonal, constant along {azimuth:.0f}°</source>
   <translation>strefowy, stały wzdłuż {azimuth:.0f}°</translation>
  </message>
  <message>
   <location filename="../core/variograms/variogram_file.py" />
   <source>a list of at least one structure</source>
   <translation>lista z co najmniej jedną strukturą</translation>
  </message>
  <message>
   <location filename="../core/variograms/variogram_file.py" />
   <source>left out of this kind of structure</source>
   <translation>brak w tym rodzaju struktury</translation>
  </message>
  <message>
   <location filename="../api/arguments.py" />
   <source>{name} must have a row of {count} numbers for each point.</source>
   <translation>{name} musi mieć wiersz dla każdego punktu; liczb w wierszu: {count}.</translation>
  </message>
  <message>
   <location filename="../api/arguments.py" />
   <source>x and y must be finite numbers, in arrays that broadcast to one shape.</source>
   <translation>x i y muszą być liczbami skończonymi, w tablicach dających się rozgłosić do jednego kształtu.</translation>
  </message>
  <message>
   <location filename="../api/calls.py" />
   <source>The inputs have changed since this result was made. Ask for REPORT in the call.</source>
   <translation>Dane wejściowe zmieniły się od utworzenia tego wyniku. Zażądaj REPORT w wywołaniu.</translation>
  </message>
  <message>
   <location filename="../api/inputs.py" />
   <source>{name} must be the path of a file.</source>
   <translation>{name} musi być ścieżką pliku.</translation>
  </message>
  <message>
   <location filename="../api/inputs.py" />
   <source>{name} must be the path of a file, Surface(array, cell_size), a DataArray or an open rasterio dataset.</source>
   <translation>{name} musi być ścieżką pliku, obiektem Surface(array, cell_size), obiektem DataArray albo otwartym zbiorem danych rasterio.</translation>
  </message>
  <message>
   <location filename="../api/inputs.py" />
   <source>error must be an ErrorModel, such as ErrorModel(1.3, 110).</source>
   <translation>error musi być obiektem ErrorModel, na przykład ErrorModel(1.3, 110).</translation>
  </message>
  <message>
   <location filename="../api/outputs.py" />
   <source>A report needs the libraries matplotlib and Jinja2. Install both.</source>
   <translation>Raport wymaga bibliotek matplotlib i Jinja2. Zainstaluj obie.</translation>
  </message>
  <message>
   <location filename="../api/result.py" />
   <source>{name} is not among the rasters that were returned in memory: {names}.</source>
   <translation>{name} nie należy do rastrów zwróconych w pamięci: {names}.</translation>
  </message>
  <message>
   <location filename="../api/simulating.py" />
   <source>analysis must be a function of the heights, such as numpy.nanmean.</source>
   <translation>analysis musi być funkcją wysokości, taką jak numpy.nanmean.</translation>
  </message>
  <message>
   <location filename="../api/values.py" />
   <source>A Surface needs a two-dimensional array of real numbers.</source>
   <translation>Surface wymaga dwuwymiarowej tablicy liczb rzeczywistych.</translation>
  </message>
  <message>
   <location filename="../operations/accuracy_assessment.py" />
   <source>not on stable ground</source>
   <translation>poza terenem stabilnym</translation>
  </message>
  <message>
   <location filename="../operations/accuracy_assessment.py" />
   <source>Height error of {name} ({unit})</source>
   <translation>Błąd wysokości {name} ({unit})</translation>
  </message>
  <message>
   <location filename="../operations/accuracy_assessment.py" />
   <source>Height error at the check points ({unit})</source>
   <translation>Błąd wysokości w punktach kontrolnych ({unit})</translation>
  </message>
  <message>
   <location filename="../operations/align_dtm.py" />
   <source>The result has the vertical datum of the reference, so its CRS no longer names the DTM's.</source>
   <translation>Wynik ma układ wysokościowy danych odniesienia, więc jego CRS nie podaje już układu NMT.</translation>
  </message>
  <message>
   <location filename="../operations/align_dtm.py" />
   <source>Aligned DTM of {name}</source>
   <translation>Wpasowany NMT z {name}</translation>
  </message>
  <message>
   <location filename="../operations/align_dtm.py" />
   <source>Aligned DTM minus the reference</source>
   <translation>Wpasowany NMT minus NMT odniesienia</translation>
  </message>
  <message>
   <location filename="../operations/align_dtm.py" />
   <source>“{dtm}” aligned to “{other}”</source>
   <translation>„{dtm}” wpasowany w „{other}”</translation>
  </message>
  <message>
   <location filename="../operations/aspect_uncertainty.py" />
   <source>Aspect counts from grid north, as in QGIS's own tool, and is up to {angle:.0f}° from the aspect from true north. For sun or wind, reproject the DTM to a local CRS first.</source>
   <translation>Ekspozycję liczy się od północy topograficznej, jak w narzędziu samego QGIS, i różni się ona nawet o {angle:.0f}° od liczonej od północy geograficznej. Do analiz słońca lub wiatru najpierw przetransformuj NMT do lokalnego CRS.</translation>
  </message>
  <message>
   <location filename="../operations/change_detection.py" />
   <source>The two DTMs have no cells in common in the zones. Check their extents and CRSs.</source>
   <translation>Oba NMT nie mają w strefach wspólnych komórek. Sprawdź ich zasięgi i CRS.</translation>
  </message>
  <message>
   <location filename="../operations/change_detection.py" />
   <source>With neither zones nor stable ground, change that does not stand out from the error is aligned away, and is missing from the volume. Draw zones round what may have changed.</source>
   <translation>Bez stref i terenu stabilnego zmiana, która nie wyróżnia się na tle błędu, znika przy wpasowaniu i brakuje jej w objętości. Narysuj strefy wokół tego, co mogło się zmienić.</translation>
  </message>
  <message>
   <location filename="../operations/change_detection.py" />
   <source>Some zones overlap. The total counts that ground once.</source>
   <translation>Niektóre strefy się nakładają. Suma liczy ten teren raz.</translation>
  </message>
  <message>
   <location filename="../operations/change_detection.py" />
   <source>Volumes of change (m³)</source>
   <translation>Objętości zmian (m³)</translation>
  </message>
  <message>
   <location filename="../operations/change_detection.py" />
   <source>The error is measured on stable ground, so CORRELATION_LENGTH is not used. To use it, give SIGMA.</source>
   <translation>Błąd jest mierzony na terenie stabilnym, więc CORRELATION_LENGTH nie jest używany. Aby go użyć, podaj SIGMA.</translation>
  </message>
  <message>
   <location filename="../operations/change_detection.py" />
   <source>“{first}” and “{second}” name different vertical datums. Nothing is converted.</source>
   <translation>„{first}” i „{second}” podają różne układy wysokościowe. Niczego nie przeliczono.</translation>
  </message>
  <message>
   <location filename="../operations/change_detection.py" />
   <source>On stable ground the later DTM differs from the earlier by {offset:+.3g} on average, in the unit of the heights. That stays in the change, and widens every interval. Tick ALIGN to take it out.</source>
   <translation>Na terenie stabilnym późniejszy NMT różni się od wcześniejszego średnio o {offset:+.3g}, w jednostce wysokości. Ta różnica pozostaje w zmianie i poszerza każdy przedział. Zaznacz ALIGN, aby ją usunąć.</translation>
  </message>
  <message>
   <location filename="../operations/cokriging_upgrade.py" />
   <source>With a reference, {parameter} is not used.</source>
   <translation>Gdy podano NMT odniesienia, {parameter} nie jest używany.</translation>
  </message>
  <message>
   <location filename="../operations/cokriging_upgrade.py" />
   <source>Upgraded DTM of {name}</source>
   <translation>Poprawiony NMT z {name}</translation>
  </message>
  <message>
   <location filename="../operations/compare_interpolators.py" />
   <source>“{method}” has no hillshade. {reason}</source>
   <translation>Metoda „{method}” nie ma cieniowania. {reason}</translation>
  </message>
  <message>
   <location filename="../operations/compare_interpolators.py" />
   <source>None of the chosen methods uses the covariates.</source>
   <translation>Żadna z wybranych metod nie używa zmiennych pomocniczych.</translation>
  </message>
  <message>
   <location filename="../operations/compare_interpolators.py" />
   <source>The errors are those of the logarithms. The surface is turned back, to medians.</source>
   <translation>Błędy dotyczą logarytmów. Powierzchnia jest przekształcana z powrotem, do median.</translation>
  </message>
  <message>
   <location filename="../operations/compare_interpolators.py" />
   <source>A comparison needs points at {least} different places or more.</source>
   <translation>Najmniejsza liczba różnych miejsc z punktami do porównania to {least}.</translation>
  </message>
  <message>
   <location filename="../operations/compare_interpolators.py" />
   <source>far from the points</source>
   <translation>daleko od punktów</translation>
  </message>
  <message>
   <location filename="../operations/compare_interpolators.py" />
   <source>Check points that are also among the points: {count:,}. They are not independent, and favour the methods that pass through their points.</source>
   <translation>Punkty kontrolne, które są też wśród punktów: {count:,}. Nie są niezależne i faworyzują metody przechodzące przez swoje punkty.</translation>
  </message>
  <message>
   <location filename="../operations/contours_to_dtm.py" />
   <source>DTM from {name}</source>
   <translation>NMT z {name}</translation>
  </message>
  <message>
   <location filename="../operations/contours_to_dtm.py" />
   <source>MASK covers no cell of the grid. Give a smaller CELL_SIZE or another mask.</source>
   <translation>MASK nie pokrywa żadnej komórki siatki. Podaj mniejszy CELL_SIZE albo inną maskę.</translation>
  </message>
  <message>
   <location filename="../operations/contours_to_dtm.py" />
   <source>The contour interval is {interval:.6g} {unit}.</source>
   <translation>Cięcie warstwicowe wynosi {interval:.6g} {unit}.</translation>
  </message>
  <message>
   <location filename="../operations/contours_to_dtm.py" />
   <source>The error is that between the lines, which are taken as exact. For a map's own error, give CONTOUR_SIGMA.</source>
   <translation>Jest to błąd między liniami, które przyjęto za bezbłędne. Aby uwzględnić błąd samej mapy, podaj CONTOUR_SIGMA.</translation>
  </message>
  <message>
   <location filename="../operations/contours_to_dtm.py" />
   <source>Suspect lines, whose height does not fit their neighbours': {count:,}. They got the height that fits.</source>
   <translation>Podejrzane linie, których wysokość nie pasuje do sąsiednich: {count:,}. Otrzymały pasującą wysokość.</translation>
  </message>
  <message>
   <location filename="../operations/contours_to_dtm.py" />
   <source>Suspect lines, whose height does not fit their neighbours': {count:,}. The DTM follows them as they are. Check them in SUSPECTS, or tick CORRECT_SUSPECTS.</source>
   <translation>Podejrzane linie, których wysokość nie pasuje do sąsiednich: {count:,}. NMT podąża za nimi bez zmian. Sprawdź je w SUSPECTS albo zaznacz CORRECT_SUSPECTS.</translation>
  </message>
  <message>
   <location filename="../operations/contours_to_dtm.py" />
   <source>Spot heights that are not between the heights of the contours round them: {count:,}, by up to {most:.3g} {unit}. The DTM follows them. Check their unit and datum, and leave out roofs and masts.</source>
   <translation>Punkty wysokościowe, które nie mieszczą się między wysokościami otaczających poziomic: {count:,}, nawet o {most:.3g} {unit}. NMT podąża za nimi. Sprawdź ich jednostkę i układ wysokościowy oraz pomiń dachy i maszty.</translation>
  </message>
  <message>
   <location filename="../operations/contours_to_dtm.py" />
   <source>The DTM misses the lines by {miss:.3g} {unit} (RMSE): they cross each other, or have more detail than the cells can hold. Give a smaller CELL_SIZE.</source>
   <translation>NMT odbiega od linii o {miss:.3g} {unit} (RMSE): przecinają się one albo mają więcej szczegółów, niż mieszczą komórki. Podaj mniejszy CELL_SIZE.</translation>
  </message>
  <message>
   <location filename="../operations/contours_to_dtm.py" />
   <source>{percent:.0f} % of the cells lie beyond the end of a line, where the ground is partly a guess. Give a MASK if “{name}” does not cover the whole grid.</source>
   <translation>{percent:.0f} % komórek leży za końcem którejś linii, gdzie teren jest częściowo zgadywany. Podaj MASK, jeśli „{name}” nie pokrywa całej siatki.</translation>
  </message>
  <message>
   <location filename="../operations/convert_heights.py" />
   <source>The heights are read in {given}, and written in {unit}.</source>
   <translation>Jednostka wysokości przy odczycie: {given}, przy zapisie: {unit}.</translation>
  </message>
  <message>
   <location filename="../operations/convert_heights.py" />
   <source>{name}, levelled</source>
   <translation>{name}, wysokości niwelacyjne</translation>
  </message>
  <message>
   <location filename="../operations/convert_heights.py" />
   <source>off the geoid grid “{name}” or on its nodata</source>
   <translation>poza siatką geoidy „{name}” lub na jej komórkach bez danych</translation>
  </message>
  <message>
   <location filename="../operations/convert_heights.py" />
   <source>“{name}” has no CRS, so it cannot be placed on a geoid. Give CRS.</source>
   <translation>„{name}” nie ma CRS, więc nie można ustalić położenia na geoidzie. Podaj CRS.</translation>
  </message>
  <message>
   <location filename="../operations/convert_heights.py" />
   <source>PROJ has no grid for TARGET_DATUM here, so the benchmarks alone give the offset.</source>
   <translation>PROJ nie ma tu siatki dla TARGET_DATUM, więc różnicę wyznaczają same repery.</translation>
  </message>
  <message>
   <location filename="../operations/convert_heights.py" />
   <source>The heights in “{field}” of “{name}” are already converted: its CRS or its fields say that they are levelled. Set FIELD to the heights above the ellipsoid. If the label is wrong, assign a CRS without a vertical part, or rename the field.</source>
   <translation>Wysokości w polu „{field}” w „{name}” są już przeliczone: CRS lub pola wskazują, że są niwelacyjne. Ustaw FIELD na wysokości nad elipsoidą. Jeśli to oznaczenie jest błędne, przypisz CRS bez części pionowej albo zmień nazwę pola.</translation>
  </message>
  <message>
   <location filename="../operations/convert_heights.py" />
   <source>The benchmarks are {offset:+.3g} m off the geoid. Check that ELLIPSOIDAL_FIELD and LEVELLED_FIELD are not swapped, and their unit.</source>
   <translation>Repery odbiegają od geoidy o {offset:+.3g} m. Sprawdź, czy ELLIPSOIDAL_FIELD i LEVELLED_FIELD nie są zamienione, oraz ich jednostkę.</translation>
  </message>
  <message>
   <location filename="../operations/convert_heights.py" />
   <source>The surface has degree {degree}. Benchmarks used: {count:,}.</source>
   <translation>Powierzchnia ma stopień {degree}. Użyte repery: {count:,}.</translation>
  </message>
  <message>
   <location filename="../operations/convert_heights.py" />
   <source>The benchmark {name} is {miss:.3f} m off the others, and is rejected as a blunder. Check its two heights and the antenna's.</source>
   <translation>Reper {name} odbiega od pozostałych o {miss:.3f} m i jest odrzucany jako błąd gruby. Sprawdź jego obie wysokości oraz wysokość anteny.</translation>
  </message>
  <message>
   <location filename="../operations/convert_heights.py" />
   <source>There are too few benchmarks to check the surface by leaving one out. Add more.</source>
   <translation>Reperów jest za mało, by skontrolować powierzchnię przez pomijanie po jednym. Dodaj więcej.</translation>
  </message>
  <message>
   <location filename="../operations/convert_heights.py" />
   <source>Points outside the hull of the benchmarks: {count:,} of {total:,}, by up to {most:,.0f} m. The surface is extrapolated there, and its error grows quickly. See the field “outside_m”.</source>
   <translation>Punkty poza otoczką reperów: {count:,} z {total:,}, nawet o {most:,.0f} m. Powierzchnia jest tam ekstrapolowana, a jej błąd szybko rośnie. Zobacz pole „outside_m”.</translation>
  </message>
  <message>
   <location filename="../operations/curvature_uncertainty.py" />
   <source>{curvature}, spread</source>
   <translation>{curvature}, rozrzut</translation>
  </message>
  <message>
   <location filename="../operations/denoise_dtm.py" />
   <source>The DTM “{name}” has too little ground to tell noise from terrain. It needs about 16×16 adjoining cells that are neither nodata nor all of one height.</source>
   <translation>NMT „{name}” ma za mało terenu, by odróżnić szum od rzeźby. Potrzeba około 16×16 przyległych komórek, które mają dane i nie są wszystkie tej samej wysokości.</translation>
  </message>
  <message>
   <location filename="../operations/denoise_dtm.py" />
   <source>σ is 0, so there is no noise to remove. Give the size of the DTM's error.</source>
   <translation>σ wynosi 0, więc nie ma szumu do usunięcia. Podaj wielkość błędu NMT.</translation>
  </message>
  <message>
   <location filename="../operations/denoise_dtm.py" />
   <source>This error model is what an earlier denoising left. Denoising twice removes terrain.</source>
   <translation>Ten model błędu pozostał po wcześniejszym odszumianiu. Powtórne odszumianie usuwa rzeźbę terenu.</translation>
  </message>
  <message>
   <location filename="../operations/denoise_dtm.py" />
   <source>The bias of {bias:.3g} {unit} is subtracted from the heights.</source>
   <translation>Błąd systematyczny {bias:.3g} {unit} jest odejmowany od wysokości.</translation>
  </message>
  <message>
   <location filename="../operations/denoise_dtm.py" />
   <source>The noise share is given, so the survey points are not used.</source>
   <translation>Podano udział szumu, więc punkty z pomiaru nie są używane.</translation>
  </message>
  <message>
   <location filename="../operations/denoise_dtm.py" />
   <source>Too few survey points are usable, so the noise share comes from the DTM alone.</source>
   <translation>Zbyt mało punktów z pomiaru nadaje się do użycia, więc udział szumu pochodzi z samego NMT.</translation>
  </message>
  <message>
   <location filename="../operations/denoise_dtm.py" />
   <source>At some wavelengths the DTM is too smooth for this much noise, and less is removed there. Check σ and the correlation length.</source>
   <translation>Dla niektórych długości fal NMT jest zbyt gładki na tyle szumu i usuwa się go tam mniej. Sprawdź σ i długość korelacji.</translation>
  </message>
  <message>
   <location filename="../operations/drainage_probability.py" />
   <source>No cell of the DTM drains as much as STREAM_AREA, so it has no streams. Lower that.</source>
   <translation>Żadna komórka NMT nie odwadnia powierzchni tak dużej jak STREAM_AREA, więc nie ma w nim cieków. Zmniejsz tę wartość.</translation>
  </message>
  <message>
   <location filename="../operations/drainage_probability.py" />
   <source>STREAM_AREA is empty, so {area:,.10g} m² is taken.</source>
   <translation>STREAM_AREA jest pusty, więc przyjęto {area:,.10g} m².</translation>
  </message>
  <message>
   <location filename="../operations/drainage_probability.py" />
   <source>STREAM_AREA is no more than one cell, so every cell is a stream. It is in square metres.</source>
   <translation>STREAM_AREA nie przekracza jednej komórki, więc każda komórka jest ciekiem. Podaje się go w metrach kwadratowych.</translation>
  </message>
  <message>
   <location filename="../operations/drainage_probability.py" />
   <source>Nodata cells that reach the edge: {count:,}. Water leaves the DTM there.</source>
   <translation>Komórki bez danych sięgające krawędzi: {count:,}. Woda opuszcza tam NMT.</translation>
  </message>
  <message>
   <location filename="../operations/drainage_probability.py" />
   <source>Nodata cells inside the DTM: {count:,}. Water crosses these voids as it would a lake.</source>
   <translation>Komórki bez danych wewnątrz NMT: {count:,}. Woda przepływa przez te luki jak przez jezioro.</translation>
  </message>
  <message>
   <location filename="../operations/drainage_probability.py" />
   <source>Nodata cells inside the DTM: {count:,}. Water that runs to these voids leaves the DTM.</source>
   <translation>Komórki bez danych wewnątrz NMT: {count:,}. Woda, która spływa do tych luk, opuszcza NMT.</translation>
  </message>
  <message>
   <location filename="../operations/drainage_probability.py" />
   <source>The outlet {name} is off the DTM. Check its position and CRS.</source>
   <translation>Punkt ujścia {name} leży poza NMT. Sprawdź jego położenie i CRS.</translation>
  </message>
  <message>
   <location filename="../operations/drainage_probability.py" />
   <source>The outlet {name} lies on nodata or in the sea, with no land within {reach:.4g} m. Move it upstream, or raise SNAP.</source>
   <translation>Punkt ujścia {name} leży na komórce bez danych lub w morzu, a w promieniu {reach:.4g} m nie ma lądu. Przesuń go w górę cieku albo zwiększ SNAP.</translation>
  </message>
  <message>
   <location filename="../operations/drainage_probability.py" />
   <source>The outlet was snapped by {plain:.1f} m on the DTM as it is, and by {mean:.1f} m on average in the runs.</source>
   <translation>Punkt ujścia przyciągnięto o {plain:.1f} m na NMT w obecnej postaci, a w realizacjach średnio o {mean:.1f} m.</translation>
  </message>
  <message>
   <location filename="../operations/drainage_probability.py" />
   <source>In {share:.0f} % of the runs the outlet lies on no stream, and its catchment is small. The DTM's nearest stream is {metres:,.0f} m away. If the outlet belongs on it, move it, or raise SNAP.</source>
   <translation>W {share:.0f} % realizacji punkt ujścia nie leży na żadnym cieku, a jego zlewnia jest mała. Najbliższy ciek w NMT jest w odległości {metres:,.0f} m. Jeśli punkt ujścia powinien na nim leżeć, przesuń go albo zwiększ SNAP.</translation>
  </message>
  <message>
   <location filename="../operations/drainage_probability.py" />
   <source>Water runs into the catchment from the DTM's edge, so more may come from beyond it, and its area is a lower bound. Use a DTM that reaches past the divide.</source>
   <translation>Woda wpływa do zlewni od krawędzi NMT, więc spoza niej może dopływać więcej, a powierzchnia zlewni jest oszacowaniem dolnym. Użyj NMT, który sięga poza dział wodny.</translation>
  </message>
  <message>
   <location filename="../operations/flood_probability.py" />
   <source>Nothing floods: the lowest ground is at {ground:.2f} {unit}, and the water at {water:.2f} {unit}. Its level must be a height on the DTM's datum, not a depth.</source>
   <translation>Nic nie zostaje zalane: najniższy teren jest na wysokości {ground:.2f} {unit}, a woda na {water:.2f} {unit}. Jej poziom musi być rzędną w układzie wysokościowym NMT, a nie głębokością.</translation>
  </message>
  <message>
   <location filename="../operations/flood_probability.py" />
   <source>Nothing floods, as no ground below the water reaches the DTM's edge. Give SOURCE_POINT or SOURCES, or untick CONNECTED.</source>
   <translation>Nic nie zostaje zalane, bo żaden teren poniżej wody nie sięga krawędzi NMT. Podaj SOURCE_POINT lub SOURCES albo odznacz CONNECTED.</translation>
  </message>
  <message>
   <location filename="../operations/flood_probability.py" />
   <source>In {share:.0f} % of the runs the source lies above the water, and nothing floods. If it is surely wet, choose a deeper place, or give the river or the lake in SOURCES.</source>
   <translation>W {share:.0f} % realizacji źródło leży nad wodą i nic nie zostaje zalane. Jeśli na pewno jest pod wodą, wybierz głębsze miejsce albo podaj rzekę lub jezioro w SOURCES.</translation>
  </message>
  <message>
   <location filename="../operations/fractal_dimension.py" />
   <source>{parameter} has no lines. Choose another layer.</source>
   <translation>{parameter} nie ma linii. Wybierz inną warstwę.</translation>
  </message>
  <message>
   <location filename="../operations/fractal_dimension.py" />
   <source>{parameter} cannot be measured in metres. Check its CRS.</source>
   <translation>{parameter} nie da się mierzyć w metrach. Sprawdź jego CRS.</translation>
  </message>
  <message>
   <location filename="../operations/fractal_dimension.py" />
   <source>Lags are limited to {count} cells.</source>
   <translation>Największy odstęp w komórkach ograniczono do {count}.</translation>
  </message>
  <message>
   <location filename="../operations/fractal_dimension.py" />
   <source>north–south</source>
   <translation>północ–południe</translation>
  </message>
  <message>
   <location filename="../operations/fractal_dimension.py" />
   <source>east–west</source>
   <translation>wschód–zachód</translation>
  </message>
  <message>
   <location filename="../operations/fractal_dimension.py" />
   <source>“{name}” is level, or has too few adjoining cells, so it has no dimension to measure.</source>
   <translation>„{name}” jest płaski albo ma za mało przyległych komórek, więc nie ma wymiaru do zmierzenia.</translation>
  </message>
  <message>
   <location filename="../operations/frame/job.py" />
   <source>{parameter} has no polygons. Choose another layer, or leave it empty.</source>
   <translation>{parameter} nie ma poligonów. Wybierz inną warstwę albo zostaw puste.</translation>
  </message>
  <message>
   <location filename="../operations/frame/job.py" />
   <source>{output} is left out, because {parameter} is empty.</source>
   <translation>Pominięto wynik {output}, ponieważ {parameter} jest pusty.</translation>
  </message>
  <message>
   <location filename="../operations/frame/job.py" />
   <source>{output} needs a value for {parameter}.</source>
   <translation>Wynik {output} wymaga wartości dla {parameter}.</translation>
  </message>
  <message>
   <location filename="../operations/frame/outputs.py" />
   <source>it is not a file on a disk</source>
   <translation>to nie jest plik na dysku</translation>
  </message>
  <message>
   <location filename="../operations/frame/request.py" />
   <source>{name} is {value}. It must be one of: {options}.</source>
   <translation>{name} to {value}. Musi być jednym z: {options}.</translation>
  </message>
  <message>
   <location filename="../operations/frame/request.py" />
   <source>{parameter} must be above 0.</source>
   <translation>{parameter} musi być większy od 0.</translation>
  </message>
  <message>
   <location filename="../operations/frame/request.py" />
   <source>Give either {first} or {second}, and not both.</source>
   <translation>Podaj {first} albo {second}, ale nie oba.</translation>
  </message>
  <message>
   <location filename="../operations/grid_points.py" />
   <source>“{method}” does not use the covariates.</source>
   <translation>Metoda „{method}” nie używa zmiennych pomocniczych.</translation>
  </message>
  <message>
   <location filename="../operations/kriging.py" />
   <source>Only simple kriging uses {parameter}.</source>
   <translation>Tylko kriging prosty używa {parameter}.</translation>
  </message>
  <message>
   <location filename="../operations/kriging.py" />
   <source>The known mean is taken from the points: {mean:.6g}.</source>
   <translation>Znaną średnią wzięto z punktów: {mean:.6g}.</translation>
  </message>
  <message>
   <location filename="../operations/kriging.py" />
   <source>After the logarithm, {parameter} must be the mean of the logarithms, near {mean:.3g}.</source>
   <translation>Po logarytmowaniu {parameter} musi być średnią logarytmów, bliską {mean:.3g}.</translation>
  </message>
  <message>
   <location filename="../operations/kriging.py" />
   <source>The variogram file was made with another transformation. Set {parameter} to “{name}”.</source>
   <translation>Plik semiwariogramu utworzono z inną transformacją. Ustaw {parameter} na „{name}”.</translation>
  </message>
  <message>
   <location filename="../operations/kriging.py" />
   <source>The variogram file describes what a trend leaves. Choose the same drift (TYPE).</source>
   <translation>Plik semiwariogramu opisuje to, co zostaje po trendzie. Wybierz taki sam dryft (TYPE).</translation>
  </message>
  <message>
   <location filename="../operations/kriging.py" />
   <source>The logarithm is taken of the secondary variable too.</source>
   <translation>Zmienna wtórna także jest logarytmowana.</translation>
  </message>
  <message>
   <location filename="../operations/kriging.py" />
   <source>Cross-validation: RMSE {rmse:.4g}, standardised RMSE {standardised:.2f}.</source>
   <translation>Kroswalidacja: RMSE {rmse:.4g}, standaryzowany RMSE {standardised:.2f}.</translation>
  </message>
  <message>
   <location filename="../operations/kriging.py" />
   <source>The errors in cross-validation are {ratio:.2g} times the kriging sd, so do not trust the sd map. Try another variogram, or the automatic one.</source>
   <translation>Błędy w kroswalidacji wynoszą {ratio:.2g} × sd krigingu, więc nie ufaj mapie sd. Wypróbuj inny semiwariogram albo automatyczny.</translation>
  </message>
  <message>
   <location filename="../operations/kriging.py" />
   <source>The surface carries one σ for all cells. Ask for SD to have it carry the σ of each.</source>
   <translation>Powierzchnia ma zapisane jedno σ dla wszystkich komórek. Zażądaj wyniku SD, aby zawierała σ każdej z nich.</translation>
  </message>
  <message>
   <location filename="../operations/kriging.py" />
   <source>Too few cells have a value, so no error model is written.</source>
   <translation>Zbyt mało komórek ma wartość, więc model błędu nie jest zapisywany.</translation>
  </message>
  <message>
   <location filename="../operations/prior_error_model.py" />
   <source>The error model file cannot hold Li's rule, so it has one σ, the root mean square. To use the σ of each cell, give the σ raster as SIGMA_RASTER together with the file.</source>
   <translation>Plik modelu błędu nie mieści reguły Li, więc ma jedno σ, średnie kwadratowe. Aby użyć σ każdej komórki, podaj wraz z plikiem raster σ jako SIGMA_RASTER.</translation>
  </message>
  <message>
   <location filename="../operations/prior_error_model.py" />
   <source>The model is uncorrelated, which overstates the error of slopes and views. Set CORRELATION_LENGTH if you can.</source>
   <translation>Model jest nieskorelowany, co zawyża błąd nachyleń i widoczności. Jeśli możesz, ustaw CORRELATION_LENGTH.</translation>
  </message>
  <message>
   <location filename="../operations/prior_error_model.py" />
   <source>The cells are {cell:.3g} m wide, and those of {product} are {own:g} m. Its figures may not hold for so coarse a copy.</source>
   <translation>Komórki mają {cell:.3g} m szerokości, a w {product} mają {own:g} m. Jego parametry mogą nie obowiązywać dla tak zgrubnej kopii.</translation>
  </message>
  <message>
   <location filename="../operations/prior_error_model.py" />
   <source>the correlation is our estimate</source>
   <translation>korelacja jest naszym oszacowaniem</translation>
  </message>
  <message>
   <location filename="../operations/prior_error_model.py" />
   <source>This model is not measured on your DTM. Its σ comes from elsewhere, and the rest is our estimate from other DTMs. It knows nothing of a shift or of local vegetation, so its intervals may be too narrow: use “Accuracy assessment” if you can.</source>
   <translation>Tego modelu nie zmierzono na Twoim NMT. Jego σ pochodzi z innego źródła, a reszta to nasze oszacowanie z innych NMT. Nie uwzględnia przesunięcia ani miejscowej roślinności, więc jego przedziały mogą być za wąskie: jeśli możesz, użyj algorytmu „Ocena dokładności”.</translation>
  </message>
  <message>
   <location filename="../operations/prior_error_model.py" />
   <source>Koppe's rule does not use {parameter}.</source>
   <translation>Reguła Koppego nie używa {parameter}.</translation>
  </message>
  <message>
   <location filename="../operations/prior_error_model.py" />
   <source>Kraus's rule does not use {parameter}.</source>
   <translation>Reguła Krausa nie używa {parameter}.</translation>
  </message>
  <message>
   <location filename="../operations/probability_viewshed.py" />
   <source>“{name}” is not on the Earth. The curvature is that of a radius of {radius:,.0f} km, and the refraction coefficient is {refraction:g}.</source>
   <translation>„{name}” nie leży na Ziemi. Krzywizna odpowiada promieniowi {radius:,.0f} km, a współczynnik refrakcji wynosi {refraction:g}.</translation>
  </message>
  <message>
   <location filename="../operations/probability_viewshed.py" />
   <source>HEIGHT_FIELD is not used: it belongs to OBSERVERS.</source>
   <translation>HEIGHT_FIELD nie jest używany: dotyczy OBSERVERS.</translation>
  </message>
  <message>
   <location filename="../operations/probability_viewshed.py" />
   <source>Observers with no number in “{field}”: {count:,}. They get the height {height:g}.</source>
   <translation>Obserwatorzy bez liczby w polu „{field}”: {count:,}. Otrzymują wysokość {height:g}.</translation>
  </message>
  <message>
   <location filename="../operations/probability_viewshed.py" />
   <source>The observer height of 1.75 is in feet, like the DTM. Eye level is about 5.7 feet.</source>
   <translation>Wysokość obserwatora 1.75 jest w stopach, tak jak NMT. Poziom oczu to około 5.7 stopy.</translation>
  </message>
  <message>
   <location filename="../operations/probability_viewshed.py" />
   <source>The observers' field “{field}” is not used, and all get the height {height:g}. If it holds their heights, choose it as HEIGHT_FIELD.</source>
   <translation>Pole obserwatorów „{field}” nie jest używane i wszyscy otrzymują wysokość {height:g}. Jeśli zawiera ich wysokości, wybierz je jako HEIGHT_FIELD.</translation>
  </message>
  <message>
   <location filename="../operations/propagate.py" />
   <source>The result is a number, so no rasters are written.</source>
   <translation>Wynik jest liczbą, więc rastry nie są zapisywane.</translation>
  </message>
  <message>
   <location filename="../operations/propagate.py" />
   <source>{name}: mean</source>
   <translation>{name}: średnia</translation>
  </message>
  <message>
   <location filename="../operations/propagate.py" />
   <source>{name}: probability above {threshold:.10g}</source>
   <translation>{name}: prawdopodobieństwo powyżej {threshold:.10g}</translation>
  </message>
  <message>
   <location filename="../operations/requests/change.py" />
   <source>Give {first} or {second} as the base, not both.</source>
   <translation>Jako podstawę podaj {first} albo {second}, ale nie oba.</translation>
  </message>
  <message>
   <location filename="../operations/requests/derivatives.py" />
   <source>{parameter} must be below 90°. For a slope in per cent, change the slope unit.</source>
   <translation>{parameter} musi być poniżej 90°. Dla nachylenia w procentach zmień jednostkę nachylenia.</translation>
  </message>
  <message>
   <location filename="../operations/requests/derivatives.py" />
   <source>Profile curvature</source>
   <translation>Krzywizna profilowa</translation>
  </message>
  <message>
   <location filename="../operations/requests/derivatives.py" />
   <source>Plan curvature</source>
   <translation>Krzywizna planarna</translation>
  </message>
  <message>
   <location filename="../operations/requests/derivatives.py" />
   <source>Tangential curvature</source>
   <translation>Krzywizna styczna</translation>
  </message>
  <message>
   <location filename="../operations/requests/derivatives.py" />
   <source>Total curvature</source>
   <translation>Krzywizna całkowita</translation>
  </message>
  <message>
   <location filename="../operations/requests/improving.py" />
   <source>Give survey points (POINTS), a reference DTM (REFERENCE) or both.</source>
   <translation>Podaj punkty z pomiaru (POINTS), NMT odniesienia (REFERENCE) lub oba.</translation>
  </message>
  <message>
   <location filename="../operations/requests/improving.py" />
   <source>{parameter} would drop sound points. Make it at least 3, or 0 to keep all.</source>
   <translation>{parameter} odrzuciłby poprawne punkty. Ustaw co najmniej 3 albo 0, aby zachować wszystkie.</translation>
  </message>
  <message>
   <location filename="../operations/requests/improving.py" />
   <source>{parameter} is {value}. It must be odd, so that the window has a middle cell.</source>
   <translation>{parameter} wynosi {value}. Musi być nieparzysty, aby okno miało środkową komórkę.</translation>
  </message>
  <message>
   <location filename="../operations/requests/measuring.py" />
   <source>{parameter} is needed for “{source}”.</source>
   <translation>Dla „{source}” potrzebny jest parametr {parameter}.</translation>
  </message>
  <message>
   <location filename="../operations/requests/measuring.py" />
   <source>Give either lines (INPUT) or a DTM (DTM), and not both.</source>
   <translation>Podaj linie (INPUT) albo NMT (DTM), ale nie oba.</translation>
  </message>
  <message>
   <location filename="../operations/requests/measuring.py" />
   <source>Stated RMSE</source>
   <translation>Deklarowany RMSE</translation>
  </message>
  <message>
   <location filename="../operations/requests/measuring.py" />
   <source>Stated LE90</source>
   <translation>Deklarowany LE90</translation>
  </message>
  <message>
   <location filename="../operations/requests/measuring.py" />
   <source>Stated LE95</source>
   <translation>Deklarowany LE95</translation>
  </message>
  <message>
   <location filename="../operations/requests/measuring.py" />
   <source>Contour interval</source>
   <translation>Cięcie warstwicowe</translation>
  </message>
  <message>
   <location filename="../operations/requests/measuring.py" />
   <source>Flying height (photogrammetry)</source>
   <translation>Wysokość lotu (fotogrametria)</translation>
  </message>
  <message>
   <location filename="../operations/requests/measuring.py" />
   <source>Measuring σ and terrain (Ackermann)</source>
   <translation>σ pomiaru i teren (Ackermann)</translation>
  </message>
  <message>
   <location filename="../operations/requests/measuring.py" />
   <source>Measuring σ and slope (Li)</source>
   <translation>σ pomiaru i nachylenie (Li)</translation>
  </message>
  <message>
   <location filename="../operations/requests/measuring.py" />
   <source>Lidar under forest (Kraus)</source>
   <translation>Lidar pod lasem (Kraus)</translation>
  </message>
  <message>
   <location filename="../operations/requests/measuring.py" />
   <source>A public DEM</source>
   <translation>Publiczny model wysokości</translation>
  </message>
  <message>
   <location filename="../operations/requests/measuring.py" />
   <source>{product}, built-up areas</source>
   <translation>{product}, tereny zabudowane</translation>
  </message>
  <message>
   <location filename="../operations/requests/measuring.py" />
   <source>{product}, forest</source>
   <translation>{product}, las</translation>
  </message>
  <message>
   <location filename="../operations/requests/planning.py" />
   <source>Give a DTM (INPUT), an area (AREA) or both.</source>
   <translation>Podaj NMT (INPUT), obszar (AREA) lub oba.</translation>
  </message>
  <message>
   <location filename="../operations/requests/planning.py" />
   <source>This layout needs a DTM (INPUT). Give one, or choose another layout (LAYOUT).</source>
   <translation>To rozmieszczenie wymaga NMT (INPUT). Podaj go albo wybierz inne rozmieszczenie (LAYOUT).</translation>
  </message>
  <message>
   <location filename="../operations/requests/planning.py" />
   <source>Evenly spread at random</source>
   <translation>Losowe, równomiernie rozłożone</translation>
  </message>
  <message>
   <location filename="../operations/requests/planning.py" />
   <source>Simple random</source>
   <translation>Losowe proste</translation>
  </message>
  <message>
   <location filename="../operations/requests/planning.py" />
   <source>Stratified by slope or by strata</source>
   <translation>Warstwowe według nachylenia lub warstw losowania</translation>
  </message>
  <message>
   <location filename="../operations/requests/planning.py" />
   <source>Spread, with close pairs</source>
   <translation>Rozłożone, z bliskimi parami</translation>
  </message>
  <message>
   <location filename="../operations/requests/planning.py" />
   <source>Ridges, valleys and peaks</source>
   <translation>Grzbiety, doliny i szczyty</translation>
  </message>
  <message>
   <location filename="../operations/requests/planning.py" />
   <source>Spread, with small clusters</source>
   <translation>Rozłożone, z małymi skupiskami</translation>
  </message>
  <message>
   <location filename="../operations/requests/simulating.py" />
   <source>AZIMUTH_FROM and AZIMUTH_TO are the same. To look all round, give 0 and 360.</source>
   <translation>AZIMUTH_FROM i AZIMUTH_TO są takie same. Aby patrzeć dookoła, podaj 0 i 360.</translation>
  </message>
  <message>
   <location filename="../operations/requests/surfaces.py" />
   <source>{parameter} must be 2 or more, or 0 to leave one out.</source>
   <translation>{parameter} musi wynosić 2 lub więcej albo 0, aby pomijać po jednym punkcie.</translation>
  </message>
  <message>
   <location filename="../operations/requests/surfaces.py" />
   <source>“{method}” needs {parameter}: rasters that help to predict the value.</source>
   <translation>Metoda „{method}” wymaga {parameter}: rastrów, które pomagają przewidzieć wartość.</translation>
  </message>
  <message>
   <location filename="../operations/requests/surveying.py" />
   <source>Give GEOID, TARGET_DATUM or BENCHMARKS.</source>
   <translation>Podaj GEOID, TARGET_DATUM lub BENCHMARKS.</translation>
  </message>
  <message>
   <location filename="../operations/requests/water.py" />
   <source>CREST_FIELD needs a layer in BARRIERS.</source>
   <translation>CREST_FIELD wymaga warstwy w BARRIERS.</translation>
  </message>
  <message>
   <location filename="../operations/sample_data.py" />
   <source>Summit</source>
   <translation>Szczyt</translation>
  </message>
  <message>
   <location filename="../operations/sample_data.py" />
   <source>Foothill</source>
   <translation>Podnóże</translation>
  </message>
  <message>
   <location filename="../operations/sample_data.py" />
   <source>Plain</source>
   <translation>Równina</translation>
  </message>
  <message>
   <location filename="../operations/sample_data.py" />
   <source>Quarry</source>
   <translation>Kamieniołom</translation>
  </message>
  <message>
   <location filename="../operations/sample_data.py" />
   <source>Landfill</source>
   <translation>Składowisko</translation>
  </message>
  <message>
   <location filename="../operations/sample_data.py" />
   <source>Meadow</source>
   <translation>Łąka</translation>
  </message>
  <message>
   <location filename="../operations/sample_data.py" />
   <source>House {number}</source>
   <translation>Dom {number}</translation>
  </message>
  <message>
   <location filename="../operations/sampling_spacing.py" />
   <source>The variogram is a pure nugget, so no spacing maps the values better than another.</source>
   <translation>Semiwariogram jest czystym efektem samorodków, więc żaden rozstaw nie kartuje wartości lepiej od innego.</translation>
  </message>
  <message>
   <location filename="../operations/sampling_spacing.py" />
   <source>Any spacing meets this target. The widest that makes sense is given.</source>
   <translation>Każdy rozstaw spełnia ten cel. Podano największy, który ma sens.</translation>
  </message>
  <message>
   <location filename="../operations/sampling_spacing.py" />
   <source>Grid of points, {spacing:.4g} m</source>
   <translation>Siatka punktów, {spacing:.4g} m</translation>
  </message>
  <message>
   <location filename="../operations/sampling_spacing.py" />
   <source>No area is given, so no points are laid out.</source>
   <translation>Nie podano obszaru, więc punkty nie są rozmieszczane.</translation>
  </message>
  <message>
   <location filename="../operations/sampling_spacing.py" />
   <source>The variogram is of logarithms, so the target is relative: 0.1 means about 10 %.</source>
   <translation>Semiwariogram dotyczy logarytmów, więc cel jest względny: 0.1 oznacza około 10 %.</translation>
  </message>
  <message>
   <location filename="../operations/sampling_spacing.py" />
   <source>There are no points to fit a variogram to. Give VARIOGRAM_FILE, or MODEL, SILL and RANGE; SHAPE too for a Matérn or power model, and both or neither of ANISOTROPY_RATIO and AZIMUTH.</source>
   <translation>Brak punktów, do których można dopasować semiwariogram. Podaj VARIOGRAM_FILE albo MODEL, SILL i RANGE; dla modelu Matérna lub potęgowego także SHAPE, a z ANISOTROPY_RATIO i AZIMUTH oba albo żaden.</translation>
  </message>
  <message>
   <location filename="../operations/sampling_spacing.py" />
   <source>The variogram is 0 everywhere, so one point is enough.</source>
   <translation>Semiwariogram wszędzie wynosi 0, więc wystarczy jeden punkt.</translation>
  </message>
  <message>
   <location filename="../operations/simulate_dtm.py" />
   <source>Simulated errors</source>
   <translation>Symulowane błędy</translation>
  </message>
  <message>
   <location filename="../operations/simulate_dtm.py" />
   <source>Run {number}</source>
   <translation>Realizacja {number}</translation>
  </message>
  <message>
   <location filename="../operations/slope_uncertainty.py" />
   <source>On {percent:.0f} % of the ground the slope is under three times its sd. Real ground of that kind is often flatter than the interval's lower end: on real DTMs up to 1 cell in 7 was, not 1 in 20.</source>
   <translation>Na {percent:.0f} % terenu nachylenie jest mniejsze od trzykrotności swojego sd. Taki teren jest w rzeczywistości często bardziej płaski, niż wskazuje dolna granica przedziału: w rzeczywistych NMT dotyczyło to nawet 1 komórki na 7, a nie 1 na 20.</translation>
  </message>
  <message>
   <location filename="../operations/slope_uncertainty.py" />
   <source>Slope, low end of {level} % interval</source>
   <translation>Nachylenie, dolna granica przedziału {level} %</translation>
  </message>
  <message>
   <location filename="../operations/slope_uncertainty.py" />
   <source>Slope, high end of {level} % interval</source>
   <translation>Nachylenie, górna granica przedziału {level} %</translation>
  </message>
  <message>
   <location filename="../operations/smooth_dtm.py" />
   <source>With this SIZE and PASSES the filter reaches {reach} cells, and {most} is the limit. Resample the DTM to larger cells first.</source>
   <translation>Przy tych SIZE i PASSES zasięg filtru w komórkach wynosi {reach}, a granica to {most}. Najpierw przepróbkuj NMT do większych komórek.</translation>
  </message>
  <message>
   <location filename="../operations/smooth_dtm.py" />
   <source>Removed by smoothing</source>
   <translation>Usunięte przez wygładzanie</translation>
  </message>
  <message>
   <location filename="../operations/smooth_dtm.py" />
   <source>A cell size (CELL_SIZE) of {size:g} gives {columns:.3g} × {rows:.3g} cells. It is in the CRS's units, in which the DTM's cells measure {own:g}.</source>
   <translation>Wielkość komórki (CELL_SIZE) {size:g} daje {columns:.3g} × {rows:.3g} komórek. Jest w jednostkach CRS, w których komórki NMT mają {own:g}.</translation>
  </message>
  <message>
   <location filename="../operations/smooth_dtm.py" />
   <source>Every new cell falls on nodata. Choose a smaller cell size (CELL_SIZE).</source>
   <translation>Każda nowa komórka wypada na braku danych. Wybierz mniejszą wielkość komórki (CELL_SIZE).</translation>
  </message>
  <message>
   <location filename="../operations/steps/analyses.py" />
   <source>“{name}” must return a number, or an array of numbers that has the same shape in every run. It returned: {result}.</source>
   <translation>Funkcja „{name}” musi zwracać liczbę albo tablicę liczb o tym samym kształcie w każdej realizacji. Zwróciła: {result}.</translation>
  </message>
  <message>
   <location filename="../operations/steps/assessment.py" />
   <source>Accuracy assessment of “{dtm}” against “{points}” (points: {count})</source>
   <translation>Ocena dokładności „{dtm}” względem „{points}” (punkty: {count})</translation>
  </message>
  <message>
   <location filename="../operations/steps/assessment.py" />
   <source>The class raster “{name}” has no value at any of the points. Check its extent and CRS.</source>
   <translation>Raster klas „{name}” nie ma wartości w żadnym punkcie. Sprawdź jego zasięg i CRS.</translation>
  </message>
  <message>
   <location filename="../operations/steps/assessment.py" />
   <source>The class raster “{name}” holds fractions. Reclassify it into whole numbers first.</source>
   <translation>Raster klas „{name}” zawiera ułamki. Najpierw przeklasyfikuj go na liczby całkowite.</translation>
  </message>
  <message>
   <location filename="../operations/steps/assessment.py" />
   <source>Points with no class in “{name}”, left out of the breakdown by class only: {count:,}.</source>
   <translation>Punkty bez klasy w „{name}”, pominięte tylko w zestawieniu według klas: {count:,}.</translation>
  </message>
  <message>
   <location filename="../operations/steps/change/comparing.py" />
   <source>“{name}” is compared with itself. Choose another layer for one of the two.</source>
   <translation>Warstwa „{name}” jest porównywana sama ze sobą. Wybierz inną warstwę w miejsce jednej z nich.</translation>
  </message>
  <message>
   <location filename="../operations/steps/change/comparing.py" />
   <source>{count:,} cells ({share:.1f} %) stand out as change, and do not count as stable ground.</source>
   <translation>Komórki, które wyróżniają się jako zmiana i nie liczą się jako teren stabilny: {count:,} ({share:.1f} %).</translation>
  </message>
  <message>
   <location filename="../operations/steps/change/comparing.py" />
   <source>{share:.0f} % of the ground has changed. That is too much to be sure which part has not: give polygons as STABLE or UNSTABLE.</source>
   <translation>Zmieniło się {share:.0f} % terenu. To za dużo, by mieć pewność, która część się nie zmieniła: podaj poligony jako STABLE lub UNSTABLE.</translation>
  </message>
  <message>
   <location filename="../operations/steps/change/comparing.py" />
   <source>No horizontal shift can be seen: there is too little relief, or too few points. None is applied.</source>
   <translation>Nie widać przesunięcia poziomego: rzeźba jest za słaba albo punktów jest za mało. Żadnego nie zastosowano.</translation>
  </message>
  <message>
   <location filename="../operations/steps/change/comparing.py" />
   <source>The relief runs one way, so only the shift across it can be seen and is applied.</source>
   <translation>Rzeźba biegnie w jednym kierunku, więc widać i zastosowano tylko przesunięcie w poprzek niej.</translation>
  </message>
  <message>
   <location filename="../operations/steps/change/comparing.py" />
   <source>The stable ground is too little, or too much in one place, for a tilt or a dome. Far from it the correction may be wild. Spread it over the whole area, or choose less under CORRECT.</source>
   <translation>Terenu stabilnego jest za mało albo jest zbyt skupiony w jednym miejscu, by wyznaczyć przechył lub wybrzuszenie. Daleko od niego poprawka może być zupełnie błędna. Rozłóż go po całym obszarze albo wybierz mniej w CORRECT.</translation>
  </message>
  <message>
   <location filename="../operations/steps/change/comparing.py" />
   <source>The relief of one surface is {factor:.2f} times that of the other, which is corrected. One may be in feet and the other in metres: check Z_UNIT.</source>
   <translation>Stosunek deniwelacji jednej powierzchni do drugiej wynosi {factor:.2f}, co zostaje poprawione. Jedna może być w stopach, a druga w metrach: sprawdź Z_UNIT.</translation>
  </message>
  <message>
   <location filename="../operations/steps/change/control_points.py" />
   <source>A random sample of {count:,} of the points is used.</source>
   <translation>Użyto próby losowej punktów (n = {count:,}).</translation>
  </message>
  <message>
   <location filename="../operations/steps/change/control_points.py" />
   <source>on nodata once the DTM is shifted</source>
   <translation>na komórkach bez danych po przesunięciu NMT</translation>
  </message>
  <message>
   <location filename="../operations/steps/change/control_points.py" />
   <source>as blunders</source>
   <translation>jako błędy grube</translation>
  </message>
  <message>
   <location filename="../operations/steps/change/zones.py" />
   <source>No zone of “{name}” lies on the DTM. Check the CRS of both.</source>
   <translation>Żadna strefa z „{name}” nie leży na NMT. Sprawdź CRS obu.</translation>
  </message>
  <message>
   <location filename="../operations/steps/change/zones.py" />
   <source>Zones that have no volume, for lack of heights or of an area: {zones}.</source>
   <translation>Strefy bez objętości, z braku wysokości lub powierzchni: {zones}.</translation>
  </message>
  <message>
   <location filename="../operations/steps/change/zones.py" />
   <source>Zones that lie partly on nodata or off the DTM: {zones}. Their volumes are those of the part that has heights, whose share is in the field “covered”.</source>
   <translation>Strefy leżące częściowo na komórkach bez danych lub poza NMT: {zones}. Ich objętości dotyczą części, która ma wysokości, a jej udział jest w polu „covered”.</translation>
  </message>
  <message>
   <location filename="../operations/steps/change/zones.py" />
   <source>{names} and {count:,} more</source>
   <translation>{names} i jeszcze {count:,}</translation>
  </message>
  <message>
   <location filename="../operations/steps/contour_sheet.py" />
   <source>The ground is worked out on at most {most:,} nodes: here every {step:.3g} m, and interpolated between them. For finer detail, use a smaller EXTENT.</source>
   <translation>Liczba węzłów, w których obliczany jest teren, nie przekracza {most:,}: tutaj leżą co {step:.3g} m, a między nimi teren jest interpolowany. Aby uzyskać więcej szczegółów, użyj mniejszego EXTENT.</translation>
  </message>
  <message>
   <location filename="../operations/steps/contour_sheet.py" />
   <source>Spot heights that lie off the grid, and are not used: {count:,}.</source>
   <translation>Punkty wysokościowe, które leżą poza siatką i nie są używane: {count:,}.</translation>
  </message>
  <message>
   <location filename="../operations/steps/derivatives.py" />
   <source>No cell of “{name}” has a result: each needs heights in all eight cells round it.</source>
   <translation>Żadna komórka „{name}” nie ma wyniku: każda potrzebuje wysokości we wszystkich ośmiu otaczających komórkach.</translation>
  </message>
  <message>
   <location filename="../operations/steps/derivatives.py" />
   <source>The method “{method}” does not exist for these settings, so Monte Carlo simulation is used.</source>
   <translation>Metoda „{method}” nie istnieje dla tych ustawień, więc użyto symulacji Monte Carlo.</translation>
  </message>
  <message>
   <location filename="../operations/steps/derivatives.py" />
   <source>Method: Monte Carlo, {runs} runs. Each cell's spread is precise to about ±{percent:.1f} %.</source>
   <translation>Metoda: Monte Carlo, realizacje: {runs}. Rozrzut każdej komórki ma dokładność około ±{percent:.1f} %.</translation>
  </message>
  <message>
   <location filename="../operations/steps/derivatives.py" />
   <source>Method: {method}.</source>
   <translation>Metoda: {method}.</translation>
  </message>
  <message>
   <location filename="../operations/steps/derivatives.py" />
   <source>Landforms have no exact form, so they come from Monte Carlo simulation with {runs} runs.</source>
   <translation>Dla form terenu nie ma ścisłego rozwiązania, więc pochodzą z symulacji Monte Carlo (realizacje: {runs}).</translation>
  </message>
  <message>
   <location filename="../operations/steps/fusion/fusing.py" />
   <source>“{dtm}” upgraded with the reference “{reference}”</source>
   <translation>„{dtm}” poprawiony za pomocą NMT odniesienia „{reference}”</translation>
  </message>
  <message>
   <location filename="../operations/steps/fusion/source.py" />
   <source>The reference “{reference}” has heights for {count} cells of “{dtm}”, and at least {least} are needed.</source>
   <translation>Komórki „{dtm}”, dla których NMT odniesienia „{reference}” ma wysokości: {count}, a potrzeba co najmniej {least}.</translation>
  </message>
  <message>
   <location filename="../operations/steps/fusion/source.py" />
   <source>Check the extent and the CRS of both.</source>
   <translation>Sprawdź zasięg i CRS obu.</translation>
  </message>
  <message>
   <location filename="../operations/steps/fusion/source.py" />
   <source>Only stable ground counts: check STABLE, UNSTABLE and STABLE_RASTER.</source>
   <translation>Liczy się tylko teren stabilny: sprawdź STABLE, UNSTABLE i STABLE_RASTER.</translation>
  </message>
  <message>
   <location filename="../operations/steps/grid_inputs.py" />
   <source>{parameter} lies outside the output grid. Check its CRS and the extent.</source>
   <translation>{parameter} leży poza siatką wynikową. Sprawdź jego CRS i zasięg.</translation>
  </message>
  <message>
   <location filename="../operations/steps/grid_inputs.py" />
   <source>No point of “{name}” lies on the output grid. Check the extent.</source>
   <translation>Żaden punkt z „{name}” nie leży na siatce wynikowej. Sprawdź zasięg.</translation>
  </message>
  <message>
   <location filename="../operations/steps/grid_inputs.py" />
   <source>The grid has {columns} × {rows} cells of {size:.6g} CRS units.</source>
   <translation>Siatka ma {columns} × {rows} komórek o wielkości {size:.6g} w jednostkach CRS.</translation>
  </message>
  <message>
   <location filename="../operations/steps/grid_inputs.py" />
   <source>“{name}” has no CRS. It is taken to be in {crs}, like the other inputs.</source>
   <translation>„{name}” nie ma CRS. Przyjęto {crs}, jak dla pozostałych danych.</translation>
  </message>
  <message>
   <location filename="../operations/steps/grid_inputs.py" />
   <source>The grid comes from the template raster, so {parameter} is not used.</source>
   <translation>Siatka pochodzi z rastra wzorcowego, więc {parameter} nie jest używany.</translation>
  </message>
  <message>
   <location filename="../operations/steps/network_plan.py" />
   <source>Points on ridges, valleys and peaks are no random sample: they overstate the DTM's error, and the reliabilities do not hold for them. Use them to improve the DTM, and another layout to check it.</source>
   <translation>Punkty na grzbietach, w dolinach i na szczytach nie są próbą losową: zawyżają błąd NMT, a wiarygodności ich nie dotyczą. Użyj ich do poprawy NMT, a do kontroli wybierz inne rozmieszczenie.</translation>
  </message>
  <message>
   <location filename="../operations/steps/network_plan.py" />
   <source>The strata label the points and bound the area. Only the stratified layout fills each one.</source>
   <translation>Warstwy losowania opisują punkty i ograniczają obszar. Każdą z nich wypełnia tylko rozmieszczenie warstwowe.</translation>
  </message>
  <message>
   <location filename="../operations/steps/network_plan.py" />
   <source>The points of a cluster share much of their error, so the mean and σ may be up to twice as uncertain as stated. Enter a CORRELATION_LENGTH, such as three cells, to allow for that.</source>
   <translation>Punkty jednego skupiska mają w dużej części wspólny błąd, więc średnia i σ mogą być nawet dwa razy bardziej niepewne, niż podano. Wpisz CORRELATION_LENGTH, na przykład trzy komórki, aby to uwzględnić.</translation>
  </message>
  <message>
   <location filename="../operations/steps/network_plan.py" />
   <source>whole area</source>
   <translation>cały obszar</translation>
  </message>
  <message>
   <location filename="../operations/steps/network_plan.py" />
   <source>STRATA has {count:,} classes, and at most {most} can be used. Reclassify the raster, or name the polygons' class field (STRATA_FIELD).</source>
   <translation>Liczba klas w STRATA to {count:,}, a można użyć najwyżej {most}. Przeklasyfikuj raster albo wskaż pole klasy poligonów (STRATA_FIELD).</translation>
  </message>
  <message>
   <location filename="../operations/steps/noise_hint.py" />
   <source>Much of this DTM's finest relief was noise, and the survey was too sparse to see that scale. The possible terrains may be too rough: on such a DTM, visible areas came out too small, and their intervals held far less often than stated. Survey small clusters, or use a reference.</source>
   <translation>Duża część najdrobniejszej rzeźby tego NMT była szumem, a pomiar był zbyt rzadki, by uchwycić tę skalę. Możliwe tereny mogą być zbyt szorstkie: na takim NMT powierzchnie widoczne wychodziły za małe, a ich przedziały sprawdzały się znacznie rzadziej, niż podano. Pomierz małe skupiska albo użyj NMT odniesienia.</translation>
  </message>
  <message>
   <location filename="../operations/steps/noise_hint.py" />
   <source>The DTM seems to contain its error as noise, which makes slopes too steep and viewsheds too small. Run “Denoise a DTM” (denoisedtm) first, and use its result with its remaining error model.</source>
   <translation>NMT zdaje się zawierać swój błąd jako szum, co daje zbyt strome nachylenia i zbyt małe pola widoczności. Najpierw uruchom „Odszumianie NMT” (denoisedtm) i użyj jego wyniku z modelem pozostałego błędu.</translation>
  </message>
  <message>
   <location filename="../operations/steps/observers.py" />
   <source>The observer {name} is off the DTM. Check its position and CRS.</source>
   <translation>Obserwator {name} jest poza NMT. Sprawdź jego położenie i CRS.</translation>
  </message>
  <message>
   <location filename="../operations/steps/observers.py" />
   <source>No observer in “{name}” can be used.</source>
   <translation>Żadnego obserwatora z „{name}” nie da się użyć.</translation>
  </message>
  <message>
   <location filename="../operations/steps/observers.py" />
   <source>Observers skipped: {count:,} of {total:,}.</source>
   <translation>Pominięci obserwatorzy: {count:,} z {total:,}.</translation>
  </message>
  <message>
   <location filename="../operations/steps/observers.py" />
   <source>The observer {name} stands on nodata. Move it, or fill the void.</source>
   <translation>Obserwator {name} stoi na komórce bez danych. Przesuń go albo wypełnij lukę.</translation>
  </message>
  <message>
   <location filename="../operations/steps/observers.py" />
   <source>The observer {name} has no height. Fill in its height field.</source>
   <translation>Obserwator {name} nie ma wysokości. Wypełnij jego pole wysokości.</translation>
  </message>
  <message>
   <location filename="../operations/steps/observers.py" />
   <source>The observer {name} is below the ground: its absolute height is {height:g}, and the DTM's is {ground:.2f}. Raise it, or untick ABSOLUTE_HEIGHT.</source>
   <translation>Obserwator {name} jest pod terenem: jego wysokość bezwzględna to {height:g}, a wysokość NMT {ground:.2f}. Podnieś go albo odznacz ABSOLUTE_HEIGHT.</translation>
  </message>
  <message>
   <location filename="../operations/steps/observers.py" />
   <source>The observer {name} is below the ground: its height is {height:g}. Give a height of 0 or more.</source>
   <translation>Obserwator {name} jest pod terenem: jego wysokość to {height:g}. Podaj wysokość 0 lub większą.</translation>
  </message>
  <message>
   <location filename="../operations/steps/propagation.py" />
   <source>“{name}” is rotated, which many tools get wrong. If the result looks odd, warp it to a north-up grid first.</source>
   <translation>„{name}” jest obrócony, z czym wiele narzędzi sobie nie radzi. Jeśli wynik wygląda dziwnie, najpierw przekształć go do siatki zorientowanej na północ.</translation>
  </message>
  <message>
   <location filename="../operations/steps/propagation.py" />
   <source>The result's grid changes from run to run, so its cells cannot be compared. Fix its extent and cell size in PARAMETERS.</source>
   <translation>Siatka wyniku zmienia się między realizacjami, więc komórek nie da się porównać. Ustal jej zasięg i wielkość komórki w PARAMETERS.</translation>
  </message>
  <message>
   <location filename="../operations/steps/propagation.py" />
   <source>“{name}” has {cells:,} cells, which need about {size} GB of memory; the limit is {limit:,} cells. Clip it to the area of interest, or use larger cells.</source>
   <translation>Liczba komórek w „{name}” to {cells:,}, co wymaga około {size} GB pamięci; granica to {limit:,}. Przytnij go do badanego obszaru albo użyj większych komórek.</translation>
  </message>
  <message>
   <location filename="../operations/steps/simulation.py" />
   <source>σ is 0 or has no value at every survey point, so the DTM cannot be made to fit them.</source>
   <translation>σ wynosi 0 lub nie ma wartości w każdym punkcie z pomiaru, więc NMT nie da się do nich dopasować.</translation>
  </message>
  <message>
   <location filename="../operations/steps/simulation.py" />
   <source>Survey points more than 5 σ from the DTM: {count:,}, the worst {worst:.3g} σ. The surfaces are forced through them. Check for blunders, and check the height field, the datum and σ.</source>
   <translation>Punkty z pomiaru dalej niż 5 σ od NMT: {count:,}, najgorszy {worst:.3g} σ. Powierzchnie są przez nie przeprowadzane na siłę. Sprawdź błędy grube, pole wysokości, układ wysokościowy i σ.</translation>
  </message>
  <message>
   <location filename="../operations/steps/surface.py" />
   <source>Too few points have a value in every covariate: {count}. Leave out the covariates that do not cover the points.</source>
   <translation>Zbyt mało punktów ma wartość w każdej zmiennej pomocniczej: {count}. Pomiń zmienne, które nie pokrywają punktów.</translation>
  </message>
  <message>
   <location filename="../operations/steps/surface.py" />
   <source>Points skipped because a covariate has no value there: {count} of {total}.</source>
   <translation>Punkty pominięte, bo któraś zmienna pomocnicza nie ma tam wartości: {count} z {total}.</translation>
  </message>
  <message>
   <location filename="../operations/steps/surface.py" />
   <source>Cells left as nodata because a covariate has no value there: {count} of {total}.</source>
   <translation>Komórki bez danych, bo któraś zmienna pomocnicza nie ma tam wartości: {count} z {total}.</translation>
  </message>
  <message>
   <location filename="../operations/steps/surface.py" />
   <source>Every cell is nodata. Check the extent, the mask and the search radius.</source>
   <translation>Wszystkie komórki są bez danych. Sprawdź zasięg, maskę i promień wyszukiwania.</translation>
  </message>
  <message>
   <location filename="../operations/steps/survey_ground.py" />
   <source>slope {low}–{high}°</source>
   <translation>nachylenie {low}–{high}°</translation>
  </message>
  <message>
   <location filename="../operations/steps/upgrade.py" />
   <source>“{dtm}” upgraded with “{points}”: {method}</source>
   <translation>„{dtm}” poprawiony punktami „{points}”: {method}</translation>
  </message>
  <message>
   <location filename="../operations/steps/upgrade.py" />
   <source>also among the survey points</source>
   <translation>które są też wśród punktów z pomiaru</translation>
  </message>
  <message>
   <location filename="../operations/steps/variogram_inputs.py" />
   <source>RANGE is taken as the exponent of the power model, as in gstat.</source>
   <translation>RANGE przyjęto jako wykładnik modelu potęgowego, jak w gstat.</translation>
  </message>
  <message>
   <location filename="../operations/steps/variogram_inputs.py" />
   <source>NUGGET and SILL are both 0, so nothing could vary. Raise one of them.</source>
   <translation>NUGGET i SILL wynoszą 0, więc nic nie mogłoby się zmieniać. Zwiększ jeden z nich.</translation>
  </message>
  <message>
   <location filename="../operations/steps/variogram_inputs.py" />
   <source>The variogram comes from the file, so these are not used: {names}.</source>
   <translation>Semiwariogram pochodzi z pliku, więc nie są używane: {names}.</translation>
  </message>
  <message>
   <location filename="../operations/steps/viewshed.py" />
   <source>The obstacles are converted from {unit} to {wanted}.</source>
   <translation>Przeliczono jednostkę przeszkód: {unit} → {wanted}.</translation>
  </message>
  <message>
   <location filename="../operations/steps/viewshed.py" />
   <source>“{name}” holds heights above sea level, but OBSTACLES takes heights above the ground. Subtract the DTM from it with the raster calculator.</source>
   <translation>„{name}” zawiera wysokości nad poziomem morza, a OBSTACLES przyjmuje wysokości nad terenem. Odejmij od niego NMT w kalkulatorze rastra.</translation>
  </message>
  <message>
   <location filename="../operations/steps/viewshed.py" />
   <source>“{name}” has no values where the observers look, so no obstacle blocks the view.</source>
   <translation>„{name}” nie ma wartości tam, gdzie patrzą obserwatorzy, więc żadna przeszkoda nie zasłania widoku.</translation>
  </message>
  <message>
   <location filename="../operations/steps/viewshed.py" />
   <source>σ is 0, so one run is enough.</source>
   <translation>σ wynosi 0, więc wystarczy jedna realizacja.</translation>
  </message>
  <message>
   <location filename="../operations/steps/viewshed.py" />
   <source>The tolerance of {tolerance:g} was not reached. Raise RUNS to {runs:,}.</source>
   <translation>Nie osiągnięto tolerancji {tolerance:g}. Zwiększ RUNS do {runs:,}.</translation>
  </message>
  <message>
   <location filename="../operations/steps/viewshed.py" />
   <source>The observers look over {cells:,} cells, which need about {size:,.1f} GB of memory; the limit is {limit:,} cells. Set a smaller RADIUS, take fewer observers at a time, or use larger cells.</source>
   <translation>Liczba komórek w polu widzenia obserwatorów to {cells:,}, co wymaga około {size:,.1f} GB pamięci; granica to {limit:,}. Ustaw mniejszy RADIUS, weź mniej obserwatorów naraz albo użyj większych komórek.</translation>
  </message>
  <message>
   <location filename="../operations/steps/viewshed.py" />
   <source>The σ raster has no values where the observers look. Check its extent.</source>
   <translation>Raster σ nie ma wartości tam, gdzie patrzą obserwatorzy. Sprawdź jego zasięg.</translation>
  </message>
  <message>
   <location filename="../operations/steps/viewshed.py" />
   <source>RADIUS is {radius:g} m, less than one cell. It is in metres, whatever the CRS.</source>
   <translation>RADIUS wynosi {radius:g} m, mniej niż jedna komórka. Podaje się go w metrach, niezależnie od CRS.</translation>
  </message>
  <message>
   <location filename="../operations/steps/viewshed.py" />
   <source>Nodata cells in range: {count:,}. They do not block the view.</source>
   <translation>Komórki bez danych w zasięgu: {count:,}. Nie zasłaniają widoku.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/flood_inputs.py" />
   <source>CONNECTED is off, so all ground below the water floods, whatever the sources and the levees.</source>
   <translation>CONNECTED jest wyłączony, więc zalewany jest cały teren poniżej wody, bez względu na źródła i wały.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/flood_inputs.py" />
   <source>The water surface “{name}” has no values on the DTM. Check its extent and CRS.</source>
   <translation>Zwierciadło wody „{name}” nie ma wartości na NMT. Sprawdź jego zasięg i CRS.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/flood_inputs.py" />
   <source>The water surface “{name}” has no value for {count:,} cells of the DTM. No water passes them, and the results are nodata there. Extend it well beyond the expected flood line.</source>
   <translation>Komórki NMT, dla których zwierciadło wody „{name}” nie ma wartości: {count:,}. Woda przez nie nie przepływa, a wyniki są tam bez danych. Rozszerz je daleko poza spodziewaną granicę zalewu.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/flood_inputs.py" />
   <source>The water surface is measured from {own}, and the DTM from {wanted}. Nothing is converted between these vertical datums, so the flood may be far off.</source>
   <translation>Poziomem odniesienia zwierciadła wody jest {own}, a NMT – {wanted}. Między tymi układami wysokościowymi niczego nie przeliczono, więc zalew może być bardzo błędny.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/flood_inputs.py" />
   <source>The water surface is converted from {unit} to {wanted}.</source>
   <translation>Przeliczono jednostkę zwierciadła wody: {unit} → {wanted}.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/flood_inputs.py" />
   <source>“{field}” of “{name}” holds no numbers. Choose the field of crest heights, or none.</source>
   <translation>Pole „{field}” w „{name}” nie zawiera liczb. Wybierz pole rzędnych korony albo nie wybieraj żadnego.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/flood_inputs.py" />
   <source>Levees with no number in “{field}”: {count:,}. They are never overtopped.</source>
   <translation>Wały bez liczby w polu „{field}”: {count:,}. Woda nigdy się przez nie nie przelewa.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/flood_inputs.py" />
   <source>The crests in “{field}” lie below the ground, and hold nothing back. They must be heights on the DTM's datum, not heights above the ground.</source>
   <translation>Korony w polu „{field}” leżą poniżej terenu i niczego nie zatrzymują. Muszą to być rzędne w układzie wysokościowym NMT, a nie wysokości nad terenem.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/flood_inputs.py" />
   <source>No feature of “{name}” lies on the DTM. Check its position and CRS.</source>
   <translation>Żaden obiekt z „{name}” nie leży na NMT. Sprawdź położenie i CRS.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/flood_inputs.py" />
   <source>Features of “{name}” that are skipped, being empty, off the DTM or on nodata: {count:,} of {total:,}.</source>
   <translation>Obiekty z „{name}” pominięte jako puste, leżące poza NMT lub na komórkach bez danych: {count:,} z {total:,}.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/flood_inputs.py" />
   <source>No source is given, so the water comes from the DTM's edge and from the sea.</source>
   <translation>Nie podano źródła, więc woda napływa od krawędzi NMT i od morza.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/flood_inputs.py" />
   <source>Nodata cells that are taken as water, and let it through: {count:,}.</source>
   <translation>Komórki bez danych, które uznano za wodę i które ją przepuszczają: {count:,}.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/flood_inputs.py" />
   <source>Nodata cells that do not let water through: {count:,}. If they are a river or a lake, put a source on them, or tick THROUGH_VOIDS.</source>
   <translation>Komórki bez danych, które nie przepuszczają wody: {count:,}. Jeśli to rzeka lub jezioro, umieść na nich źródło albo zaznacz THROUGH_VOIDS.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/flood_inputs.py" />
   <source>The source {name} is off the DTM. Check its position and CRS.</source>
   <translation>Źródło {name} leży poza NMT. Sprawdź jego położenie i CRS.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/flood_inputs.py" />
   <source>Sources in {name} that lie above the water: {count:,}.</source>
   <translation>Źródła w {name}, które leżą nad wodą: {count:,}.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/flood_inputs.py" />
   <source>The source {name} lies on a levee. Move it to the water's side.</source>
   <translation>Źródło {name} leży na wale. Przesuń je na stronę odwodną.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/flood_inputs.py" />
   <source>The water surface has no value at the source {name}. Move the source.</source>
   <translation>Zwierciadło wody nie ma wartości w źródle {name}. Przesuń źródło.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/flood_inputs.py" />
   <source>The source {name} is not below the water: the ground there is at {ground:.2f} {unit}, and the water at {water:.2f} {unit}. Move the source or raise the water, whose level is a height, not a depth.</source>
   <translation>Źródło {name} nie leży poniżej wody: teren jest tam na wysokości {ground:.2f} {unit}, a woda na {water:.2f} {unit}. Przesuń źródło albo podnieś wodę, której poziom jest rzędną, a nie głębokością.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/site.py" />
   <source>“{name}” has {cells:,} cells, which need about {size:,.1f} GB of memory; the limit is {limit:,} cells, as water cannot be followed tile by tile. Clip the DTM to the valley or the catchment, or resample it to larger cells.</source>
   <translation>Liczba komórek „{name}” to {cells:,}, co wymaga około {size:,.1f} GB pamięci; granica to {limit:,}, bo wody nie da się śledzić kafel po kaflu. Przytnij NMT do doliny lub zlewni albo przepróbkuj go do większych komórek.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/site.py" />
   <source>The whole DTM lies at or below SEA_LEVEL. Lower that, or leave it empty.</source>
   <translation>Cały NMT leży na poziomie SEA_LEVEL lub niżej. Zmniejsz tę wartość albo zostaw puste.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/site.py" />
   <source>Level cells at height 0 that reach the edge: {count:,}. They are taken to be the sea, which has no error. If they are land, set SEA_LEVEL below all ground.</source>
   <translation>Poziome komórki na wysokości 0, które sięgają krawędzi: {count:,}. Uznano je za morze, które nie ma błędu. Jeśli to ląd, ustaw SEA_LEVEL poniżej całego terenu.</translation>
  </message>
  <message>
   <location filename="../operations/steps/water/site.py" />
   <source>Cells of the sea: {count:,}.</source>
   <translation>Komórki morza: {count:,}.</translation>
  </message>
  <message>
   <location filename="../operations/trend_analysis.py" />
   <source>Trend of {field}, degree {degree}</source>
   <translation>Trend pola {field}, stopień {degree}</translation>
  </message>
  <message>
   <location filename="../operations/trend_analysis.py" />
   <source>Residuals from the trend</source>
   <translation>Odchyłki od trendu</translation>
  </message>
  <message>
   <location filename="../operations/volume_uncertainty.py" />
   <source>The bias and the systematic part of the error model are taken out of the heights first.</source>
   <translation>Z wysokości najpierw usuwany jest średni błąd systematyczny oraz systematyczna część modelu błędu.</translation>
  </message>
  <message>
   <location filename="../operations/volume_uncertainty.py" />
   <source>With no zones, level or design, the base is a surface through the edge of the DTM.</source>
   <translation>Bez stref, poziomu i powierzchni projektowej podstawą jest powierzchnia przechodząca przez krawędź NMT.</translation>
  </message>
  <message>
   <location filename="../operations/volume_uncertainty.py" />
   <source>Volumes (m³)</source>
   <translation>Objętości (m³)</translation>
  </message>
  <message>
   <location filename="../operations/volume_uncertainty.py" />
   <source>The DTM and DESIGN have no cells in common in the zones. Check their extents and CRSs.</source>
   <translation>NMT i DESIGN nie mają w strefach wspólnych komórek. Sprawdź ich zasięgi i CRS.</translation>
  </message>
  <message>
   <location filename="../operations/volume_uncertainty.py" />
   <source>The zones lie wholly on nodata of the DTM.</source>
   <translation>Strefy leżą w całości na komórkach NMT bez danych.</translation>
  </message>
  <message>
   <location filename="../operations/volume_uncertainty.py" />
   <source>No zone has heights inside it and along half its outline, from which the base is made. Draw the outlines on the DTM, or give LEVEL or DESIGN.</source>
   <translation>Żadna strefa nie ma wysokości wewnątrz i wzdłuż połowy obrysu, z którego powstaje podstawa. Narysuj obrysy na NMT albo podaj LEVEL lub DESIGN.</translation>
  </message>
  <message>
   <location filename="../operations/volume_uncertainty.py" />
   <source>Zones whose outline crosses nodata, where the base is bridged: {zones}.</source>
   <translation>Strefy, których obrys przecina komórki bez danych, gdzie podstawa jest interpolowana: {zones}.</translation>
  </message>
  <message>
   <location filename="../operations/volume_uncertainty.py" />
   <source>Some zones overlap. Each has its own base, so the total counts that ground for each.</source>
   <translation>Niektóre strefy się nakładają. Każda ma własną podstawę, więc suma liczy ten teren dla każdej z nich.</translation>
  </message>
 </context>
</TS>
