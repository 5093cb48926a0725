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
   <source>The accuracy that was ordered. It gives a pass or fail, and sets the limit for blunders.</source>
   <translation>Zamówiona dokładność. Rozstrzyga o spełnieniu wymagań i wyznacza granicę błędów grubych.</translation>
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
   <source>The points with their residual, slope (°), roughness, and 1 for a blunder.</source>
   <translation>Punkty z odchyłką, nachyleniem (°), szorstkością i wartością 1 dla błędu grubego.</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>The fitted error, for the algorithms that propagate it.</source>
   <translation>Dopasowany błąd, dla algorytmów, które go przenoszą.</translation>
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
   <source>Give either {first} or {second}, and not both.</source>
   <translation>Podaj {first} albo {second}, ale nie oba.</translation>
  </message>
  <message>
   <location filename="../algorithms/accuracy_assessment.py" />
   <source>Error model: {model}.</source>
   <translation>Model błędu: {model}.</translation>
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
   <location filename="../algorithms/aspect_uncertainty.py" />
   <source>Probability of facing {start:g}°–{end:g}°</source>
   <translation>Prawdopodobieństwo ekspozycji {start:g}°–{end:g}°</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Upgrade a DTM by cokriging</source>
   <translation>Poprawa NMT metodą kokrigingu</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Corrects a DTM with accurate survey points, and maps the error that remains.</source>
   <translation>Poprawia NMT dokładnymi punktami z pomiaru i kartuje pozostały błąd.</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>Give the DTM and 30 or more points spread over it. Three methods are tried on points that are held out, and the best is applied; if none beats the untouched DTM, that is what you get back. Rasters of canopy height or land cover help where the error follows them.</source>
   <translation>Podaj NMT i co najmniej 30 rozłożonych na nim punktów. Trzy metody są sprawdzane na punktach odłożonych i stosowana jest najlepsza; jeśli żadna nie jest lepsza od niezmienionego NMT, otrzymasz właśnie jego. Rastry wysokości koron drzew lub pokrycia terenu pomagają tam, gdzie błąd od nich zależy.</translation>
  </message>
  <message>
   <location filename="../algorithms/cokriging_upgrade.py" />
   <source>The true ground lies within 1.645 sd of the result in about 9 cells of 10. To carry that into slopes or viewsheds, give those algorithms the upgraded DTM, the error model file, and the sd map as the raster of σ.</source>
   <translation>Prawdziwy teren leży w granicach 1.645 sd od wyniku w około 9 komórkach na 10. Aby przenieść to na nachylenia lub widoczność, podaj tym algorytmom poprawiony NMT, plik modelu błędu i mapę sd jako raster σ.</translation>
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
   <source>Method applied (0: none)</source>
   <translation>Zastosowana metoda (0: żadna)</translation>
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
   <source>The first four are for checking a DTM. Ridges, valleys and peaks are for improving one.</source>
   <translation>Pierwsze cztery służą do kontroli NMT. Grzbiety, doliny i szczyty służą do jego poprawy.</translation>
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
   <source>Evenly spread at random</source>
   <translation>Losowe, równomiernie rozłożone</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Simple random</source>
   <translation>Losowe proste</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Stratified by slope or by strata</source>
   <translation>Warstwowe według nachylenia lub warstw losowania</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Spread, with close pairs</source>
   <translation>Rozłożone, z bliskimi parami</translation>
  </message>
  <message>
   <location filename="../algorithms/control_network_design.py" />
   <source>Ridges, valleys and peaks</source>
   <translation>Grzbiety, doliny i szczyty</translation>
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
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>Profile curvature</source>
   <translation>Krzywizna profilowa</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>Plan curvature</source>
   <translation>Krzywizna planarna</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>Tangential curvature</source>
   <translation>Krzywizna styczna</translation>
  </message>
  <message>
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>Total curvature</source>
   <translation>Krzywizna całkowita</translation>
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
   <location filename="../algorithms/curvature_uncertainty.py" />
   <source>{curvature}, spread</source>
   <translation>{curvature}, rozrzut</translation>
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
   <source>Survey points are optional: they help to tell noise from real roughness. Afterwards, give the denoised DTM and the remaining error model to any algorithm that propagates error.</source>
   <translation>Punkty z pomiaru nie są wymagane: pomagają odróżnić szum od rzeczywistej szorstkości. Odszumiony NMT i model pozostałego błędu podaj potem dowolnemu algorytmowi, który przenosi błąd.</translation>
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
   <source>The standard deviation of the denoised heights. Other algorithms take it as their raster of σ.</source>
   <translation>Odchylenie standardowe odszumionych wysokości. Inne algorytmy przyjmują je jako raster σ.</translation>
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
   <source>DTM</source>
   <translation>NMT</translation>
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
   <location filename="../algorithms/fractal_dimension.py" />
   <source>Give either lines (INPUT) or a DTM (DTM), and not both.</source>
   <translation>Podaj linie (INPUT) albo NMT (DTM), ale nie oba.</translation>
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
   <location filename="../algorithms/grid_points.py" />
   <source>“{method}” does not use the covariates.</source>
   <translation>Metoda „{method}” nie używa zmiennych pomocniczych.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Import survey points</source>
   <translation>Import punktów z pomiaru</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Makes a layer of points with heights from a survey file: CSV, TSV, XYZ, a point listing, XLSX or ODS.</source>
   <translation>Tworzy warstwę punktów z wysokościami z pliku pomiarowego: CSV, TSV, XYZ, wykazu punktów, XLSX lub ODS.</translation>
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
   <source>All files</source>
   <translation>Wszystkie pliki</translation>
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
   <source>A text file or a spreadsheet with a row for each point.</source>
   <translation>Plik tekstowy lub arkusz kalkulacyjny z wierszem dla każdego punktu.</translation>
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
   <source>If empty: the DTM's, or WGS 84 for columns named longitude and latitude.</source>
   <translation>Gdy puste: jak w NMT albo WGS 84 dla kolumn nazwanych długością i szerokością geograficzną.</translation>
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
   <source>A name or a number. If empty: the first sheet with points.</source>
   <translation>Nazwa lub numer. Gdy puste: pierwszy arkusz z punktami.</translation>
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
   <source>Automatic</source>
   <translation>Automatycznie</translation>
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
   <source>Survey points</source>
   <translation>Punkty z pomiaru</translation>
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
   <location filename="../algorithms/import_points.py" />
   <source>{parameter} is needed.</source>
   <translation>Potrzebny jest parametr {parameter}.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Points read from “{name}”: {count:,}, with the values of “{field}”.</source>
   <translation>Punkty wczytane z „{name}”: {count:,}, z wartościami pola „{field}”.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>The coordinate system “{crs}” is not understood: {reason}</source>
   <translation>Nie rozpoznano układu współrzędnych „{crs}”: {reason}</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>give a code such as EPSG:32633</source>
   <translation>podaj kod taki jak EPSG:32633</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>The points have no CRS. Give the CRS or the DTM, or assign a CRS to the layer.</source>
   <translation>Punkty nie mają CRS. Podaj CRS lub NMT albo przypisz CRS warstwie.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>The coordinates in “{name}” are not longitudes and latitudes, as {crs} needs. Set the file's CRS.</source>
   <translation>Współrzędne w „{name}” nie są długościami i szerokościami geograficznymi, jak wymaga {crs}. Ustaw CRS pliku.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>No point of “{name}” lies on the DTM; the first is at {x:.10g}, {y:.10g}. Set the file's CRS, or its columns with X_FIELD and Y_FIELD.</source>
   <translation>Żaden punkt z „{name}” nie leży na NMT; pierwszy jest w {x:.10g}, {y:.10g}. Ustaw CRS pliku albo jego kolumny przez X_FIELD i Y_FIELD.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_points.py" />
   <source>Points that lie off the DTM, and are kept: {count:,}.</source>
   <translation>Punkty poza NMT, które zachowano: {count:,}.</translation>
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
   <source>The error of the kriged surface. To propagate it, give this file, and the kriging sd as the σ raster.</source>
   <translation>Błąd powierzchni z krigingu. Aby go przenieść, podaj ten plik oraz sd krigingu jako raster σ.</translation>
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
   <source>Neighbours</source>
   <translation>Sąsiedzi</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>How many of the nearest points each cell uses; 0 for all. Empty: a choice that leaves no steps.</source>
   <translation>Ilu najbliższych punktów używa każda komórka; 0 oznacza wszystkie. Puste: wybór, który nie zostawia uskoków.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Search radius (m)</source>
   <translation>Promień wyszukiwania (m)</translation>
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
   <source>Give the error model file to any algorithm that propagates error. With Li's rule, give the σ raster as well. No rule tells the correlation length: try a few cells and a few dozen, and compare.</source>
   <translation>Plik modelu błędu podaj dowolnemu algorytmowi, który przenosi błąd. Przy regule Li podaj także raster σ. Żadna reguła nie daje długości korelacji: wypróbuj kilka komórek i kilkadziesiąt, a potem porównaj.</translation>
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
   <source>The stated accuracy, the contour interval, the flying height above the ground, or the σ of the measured heights. Koppe's rule needs none.</source>
   <translation>Deklarowana dokładność, cięcie warstwicowe, wysokość lotu nad terenem lub σ pomierzonych wysokości. Reguła Koppego jej nie potrzebuje.</translation>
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
   <source>How far the error stays alike: the a of exp(−h/a). 0 means uncorrelated.</source>
   <translation>Jak daleko błąd pozostaje podobny: a w exp(−h/a). 0 oznacza brak korelacji.</translation>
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
   <source>The error model file cannot hold Li's rule, so it has one σ, the root mean square. To use the σ of each cell, give the σ raster as SIGMA_RASTER together with the file.</source>
   <translation>Plik modelu błędu nie mieści reguły Li, więc ma jedno σ, średnie kwadratowe. Aby użyć σ każdej komórki, podaj wraz z plikiem raster σ jako SIGMA_RASTER.</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>The model is uncorrelated, which overstates the error of slopes and views. Set CORRELATION_LENGTH if you can.</source>
   <translation>Model jest nieskorelowany, co zawyża błąd nachyleń i widoczności. Jeśli możesz, ustaw CORRELATION_LENGTH.</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Stated RMSE</source>
   <translation>Deklarowany RMSE</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Stated LE90</source>
   <translation>Deklarowany LE90</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Stated LE95</source>
   <translation>Deklarowany LE95</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Contour interval</source>
   <translation>Cięcie warstwicowe</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Flying height (photogrammetry)</source>
   <translation>Wysokość lotu (fotogrametria)</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Measuring σ and terrain (Ackermann)</source>
   <translation>σ pomiaru i teren (Ackermann)</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>Measuring σ and slope (Li)</source>
   <translation>σ pomiaru i nachylenie (Li)</translation>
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
   <location filename="../algorithms/prior_error_model.py" />
   <source>Koppe's rule does not use {parameter}.</source>
   <translation>Reguła Koppego nie używa {parameter}.</translation>
  </message>
  <message>
   <location filename="../algorithms/prior_error_model.py" />
   <source>{parameter} is needed for “{source}”.</source>
   <translation>Dla „{source}” potrzebny jest parametr {parameter}.</translation>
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
   <source>Click the observer on the map, or choose a layer of observers. To find where a mast can be seen from, put the observer on the mast, at its height, and set the target height to eye level.</source>
   <translation>Kliknij obserwatora na mapie albo wybierz warstwę obserwatorów. Aby sprawdzić, skąd widać maszt, umieść obserwatora na maszcie, na jego wysokości, a wysokość celu ustaw na poziom oczu.</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>The result is the share of possible terrains on which a cell is seen by at least one observer: near 1 it is surely seen, near 0 surely hidden, and in between the DTM cannot tell. Cells beyond the radius are nodata. Trees and buildings count only if the DTM includes them.</source>
   <translation>Wynik to udział możliwych terenów, na których komórkę widzi co najmniej jeden obserwator: blisko 1 jest na pewno widoczna, blisko 0 na pewno zasłonięta, a pomiędzy NMT tego nie rozstrzyga. Komórki poza promieniem są bez danych. Drzewa i budynki liczą się tylko wtedy, gdy NMT je zawiera.</translation>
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
   <source>Radius (m)</source>
   <translation>Promień (m)</translation>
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
   <source>Allow for the Earth's curvature</source>
   <translation>Uwzględnij krzywiznę Ziemi</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>With usual refraction, it lowers the ground by 7 cm at 1 km and by 7 m at 10 km.</source>
   <translation>Przy zwykłej refrakcji obniża teren o 7 cm na 1 km i o 7 m na 10 km.</translation>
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
   <source>Hidden</source>
   <translation>Zasłonięte</translation>
  </message>
  <message>
   <location filename="../algorithms/probability_viewshed.py" />
   <source>Seen</source>
   <translation>Widoczne</translation>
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
   <source>The result is a number, so no rasters are written.</source>
   <translation>Wynik jest liczbą, więc rastry nie są zapisywane.</translation>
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
   <location filename="../algorithms/propagate.py" />
   <source>{name}: probability above {threshold:.10g}</source>
   <translation>{name}: prawdopodobieństwo powyżej {threshold:.10g}</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>{name}: standard deviation</source>
   <translation>{name}: odchylenie standardowe</translation>
  </message>
  <message>
   <location filename="../algorithms/propagate.py" />
   <source>{name}: mean</source>
   <translation>{name}: średnia</translation>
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
   <source>The model that the error was drawn from.</source>
   <translation>Model, z którego wylosowano błąd.</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>Summit</source>
   <translation>Szczyt</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>Foothill</source>
   <translation>Podnóże</translation>
  </message>
  <message>
   <location filename="../algorithms/sample_data.py" />
   <source>Plain</source>
   <translation>Równina</translation>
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
   <location filename="../algorithms/sampling_spacing.py" />
   <source>The variogram is a pure nugget, so no spacing maps the values better than another.</source>
   <translation>Semiwariogram jest czystym efektem samorodków, więc żaden rozstaw nie kartuje wartości lepiej od innego.</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>Any spacing meets this target. The widest that makes sense is given.</source>
   <translation>Każdy rozstaw spełnia ten cel. Podano największy, który ma sens.</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>No area is given, so no points are laid out.</source>
   <translation>Nie podano obszaru, więc punkty nie są rozmieszczane.</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>The variogram is of logarithms, so the target is relative: 0.1 means about 10 %.</source>
   <translation>Semiwariogram dotyczy logarytmów, więc cel jest względny: 0.1 oznacza około 10 %.</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>The variogram is 0 everywhere, so one point is enough.</source>
   <translation>Semiwariogram wszędzie wynosi 0, więc wystarczy jeden punkt.</translation>
  </message>
  <message>
   <location filename="../algorithms/sampling_spacing.py" />
   <source>Grid of points, {spacing:.4g} m</source>
   <translation>Siatka punktów, {spacing:.4g} m</translation>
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
   <location filename="../algorithms/simulate_dtm.py" />
   <source>Simulated errors</source>
   <translation>Symulowane błędy</translation>
  </message>
  <message>
   <location filename="../algorithms/simulate_dtm.py" />
   <source>Run {number}</source>
   <translation>Realizacja {number}</translation>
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
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>{parameter} must be below 90°. For a slope in per cent, change the slope unit.</source>
   <translation>{parameter} musi być poniżej 90°. Dla nachylenia w procentach zmień jednostkę nachylenia.</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>Probability of slope above {limit}</source>
   <translation>Prawdopodobieństwo nachylenia powyżej {limit}</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>Slope, low end of {level} % interval</source>
   <translation>Nachylenie, dolna granica przedziału {level} %</translation>
  </message>
  <message>
   <location filename="../algorithms/slope_uncertainty.py" />
   <source>Slope, high end of {level} % interval</source>
   <translation>Nachylenie, górna granica przedziału {level} %</translation>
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
   <source>Gaussian</source>
   <translation>Gaussowski</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>Inverse distance</source>
   <translation>Odwrotna odległość</translation>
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
   <source>Cell size (CRS units)</source>
   <translation>Wielkość komórki (jednostki CRS)</translation>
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
   <location filename="../algorithms/smooth_dtm.py" />
   <source>{parameter} is {value}. It must be odd, so that the window has a middle cell.</source>
   <translation>{parameter} wynosi {value}. Musi być nieparzysty, aby okno miało środkową komórkę.</translation>
  </message>
  <message>
   <location filename="../algorithms/smooth_dtm.py" />
   <source>With this SIZE and PASSES the filter reaches {reach} cells, and {most} is the limit. Resample the DTM to larger cells first.</source>
   <translation>Przy tych SIZE i PASSES zasięg filtru w komórkach wynosi {reach}, a granica to {most}. Najpierw przepróbkuj NMT do większych komórek.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/about.py" />
   <source>This translation is machine-made.</source>
   <translation>To tłumaczenie jest maszynowe.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/assessment_io.py" />
   <source>“{name}” states no height unit, so it is taken to have the DTM's ({unit}).</source>
   <translation>„{name}” nie podaje jednostki wysokości, więc przyjęto jednostkę NMT ({unit}).</translation>
  </message>
  <message>
   <location filename="../algorithms/support/assessment_io.py" />
   <source>DTM − check height ({unit})</source>
   <translation>NMT − wysokość kontrolna ({unit})</translation>
  </message>
  <message>
   <location filename="../algorithms/support/base.py" />
   <source>Plan a survey</source>
   <translation>Planowanie pomiaru</translation>
  </message>
  <message>
   <location filename="../algorithms/support/base.py" />
   <source>Measure the error</source>
   <translation>Pomiar błędu</translation>
  </message>
  <message>
   <location filename="../algorithms/support/base.py" />
   <source>Propagate the error</source>
   <translation>Propagacja błędu</translation>
  </message>
  <message>
   <location filename="../algorithms/support/base.py" />
   <source>Improve a DTM</source>
   <translation>Poprawa NMT</translation>
  </message>
  <message>
   <location filename="../algorithms/support/base.py" />
   <source>Build a surface from points</source>
   <translation>Budowa powierzchni z punktów</translation>
  </message>
  <message>
   <location filename="../algorithms/support/base.py" />
   <source>Try it</source>
   <translation>Wypróbuj</translation>
  </message>
  <message>
   <location filename="../algorithms/support/base.py" />
   <source>There is not enough memory. Close other programs, or use a smaller area or larger cells.</source>
   <translation>Brakuje pamięci. Zamknij inne programy albo użyj mniejszego obszaru lub większych komórek.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/base.py" />
   <source>The Python library {library} is missing from this QGIS. Install the package python3-{library}, with OSGeo4W Setup on Windows or the package manager on Linux, and restart QGIS.</source>
   <translation>W tym QGIS brakuje biblioteki Pythona {library}. Zainstaluj pakiet python3-{library}, w Windows przez OSGeo4W Setup, w Linuksie menedżerem pakietów, i uruchom QGIS ponownie.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/comparison_run.py" />
   <source>“{method}” has no hillshade. {reason}</source>
   <translation>Metoda „{method}” nie ma cieniowania. {reason}</translation>
  </message>
  <message>
   <location filename="../algorithms/support/comparison_run.py" />
   <source>None of the chosen methods uses the covariates.</source>
   <translation>Żadna z wybranych metod nie używa zmiennych pomocniczych.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/comparison_run.py" />
   <source>The errors are those of the logarithms. The surface is turned back, to medians.</source>
   <translation>Błędy dotyczą logarytmów. Powierzchnia jest przekształcana z powrotem, do median.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/comparison_run.py" />
   <source>A comparison needs points at {least} different places or more.</source>
   <translation>Najmniejsza liczba różnych miejsc z punktami do porównania to {least}.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/comparison_run.py" />
   <source>{parameter} must be 2 or more, or 0 to leave one out.</source>
   <translation>{parameter} musi wynosić 2 lub więcej albo 0, aby pomijać po jednym punkcie.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/comparison_run.py" />
   <source>far from the points</source>
   <translation>daleko od punktów</translation>
  </message>
  <message>
   <location filename="../algorithms/support/comparison_run.py" />
   <source>Check points that are also among the points: {count:,}. They are not independent, and favour the methods that pass through their points.</source>
   <translation>Punkty kontrolne, które są też wśród punktów: {count:,}. Nie są niezależne i faworyzują metody przechodzące przez swoje punkty.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/derivative_run.py" />
   <source>{output} is left out, because {parameter} is empty.</source>
   <translation>Pominięto wynik {output}, ponieważ {parameter} jest pusty.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/derivative_run.py" />
   <source>{output} needs a value for {parameter}.</source>
   <translation>Wynik {output} wymaga wartości dla {parameter}.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/features.py" />
   <source>A table cannot be saved as GPX. Choose CSV or GeoPackage.</source>
   <translation>Tabeli nie można zapisać jako GPX. Wybierz CSV lub GeoPackage.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/fields.py" />
   <source>Report</source>
   <translation>Raport</translation>
  </message>
  <message>
   <location filename="../algorithms/support/fields.py" />
   <source>HTML files</source>
   <translation>Pliki HTML</translation>
  </message>
  <message>
   <location filename="../algorithms/support/fields.py" />
   <source>One HTML file with the finding, plots, tables and the inputs used.</source>
   <translation>Jeden plik HTML z wnioskiem, wykresami, tabelami i użytymi danymi wejściowymi.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/fields.py" />
   <source>JSON files</source>
   <translation>Pliki JSON</translation>
  </message>
  <message>
   <location filename="../algorithms/support/grid_set.py" />
   <source>Extent</source>
   <translation>Zasięg</translation>
  </message>
  <message>
   <location filename="../algorithms/support/grid_set.py" />
   <source>In the units of the points' CRS. Empty: a round size, about half the spacing of the points.</source>
   <translation>W jednostkach CRS punktów. Puste: okrągła wielkość, około połowy odstępu punktów.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/grid_set.py" />
   <source>Empty: that of the mask, or else of the points.</source>
   <translation>Puste: zasięg maski, a bez niej punktów.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/grid_set.py" />
   <source>Template raster</source>
   <translation>Raster wzorcowy</translation>
  </message>
  <message>
   <location filename="../algorithms/support/grid_set.py" />
   <source>The output gets this raster's CRS, extent and cells.</source>
   <translation>Wynik otrzymuje CRS, zasięg i komórki tego rastra.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/grid_set.py" />
   <source>Mask</source>
   <translation>Maska</translation>
  </message>
  <message>
   <location filename="../algorithms/support/grid_set.py" />
   <source>Cells outside these polygons become nodata.</source>
   <translation>Komórki poza tymi poligonami zostają bez danych.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/grid_set.py" />
   <source>Covariates</source>
   <translation>Zmienne pomocnicze</translation>
  </message>
  <message>
   <location filename="../algorithms/support/grid_set.py" />
   <source>Covariates of classes</source>
   <translation>Zmienne pomocnicze z klasami</translation>
  </message>
  <message>
   <location filename="../algorithms/support/grid_set.py" />
   <source>Rasters of class codes, such as land cover. Each class gets an effect of its own.</source>
   <translation>Rastry z kodami klas, na przykład pokrycie terenu. Każda klasa ma własny wpływ.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>How many of the nearest points make a cell's value. Empty: the method's own choice. 0: all.</source>
   <translation>Z ilu najbliższych punktów powstaje wartość komórki. Puste: wybór samej metody. 0: wszystkie.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>Cells with no point this near become nodata. Empty or 0: no limit.</source>
   <translation>Komórki bez tak bliskiego punktu zostają bez danych. Puste lub 0: bez ograniczenia.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>Search ellipse: minor/major axis</source>
   <translation>Elipsa wyszukiwania: oś mała/wielka</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>Below 1, points along the major axis count as nearer. It suits ridges that run one way.</source>
   <translation>Poniżej 1 punkty wzdłuż osi wielkiej liczą się jako bliższe. Pasuje do grzbietów biegnących w jednym kierunku.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>Search ellipse: azimuth (°)</source>
   <translation>Elipsa wyszukiwania: azymut (°)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>The direction of the major axis, clockwise from north.</source>
   <translation>Kierunek osi wielkiej, od północy zgodnie z ruchem wskazówek zegara.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>Search sectors</source>
   <translation>Sektory wyszukiwania</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>The neighbours are shared out among this many directions. Use 4 or 8 for contours and profiles.</source>
   <translation>Sąsiedzi są rozdzielani na tyle kierunków. Dla poziomic i profili użyj 4 lub 8.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>Inverse distance, local polynomial: power</source>
   <translation>Odwrotna odległość, wielomian lokalny: potęga</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>The higher it is, the more the nearest points dominate.</source>
   <translation>Im wyższa, tym bardziej dominują najbliższe punkty.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>Inverse distance: smoothing (m)</source>
   <translation>Odwrotna odległość: wygładzanie (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>Above 0 it flattens the bull's-eyes round the points, and the surface no longer meets them.</source>
   <translation>Powyżej 0 spłaszcza koncentryczne oczka wokół punktów, a powierzchnia przestaje przez nie przechodzić.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>Triangulation, natural neighbour: fill beyond the points</source>
   <translation>Triangulacja, naturalny sąsiad: wypełnij poza punktami</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>Cells outside the points' convex outline take the nearest value instead of nodata.</source>
   <translation>Komórki poza otoczką wypukłą punktów otrzymują najbliższą wartość zamiast braku danych.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>Modified Shepard: points for each quadratic</source>
   <translation>Zmodyfikowana metoda Sheparda: punktów na funkcję kwadratową</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>More give a smoother surface.</source>
   <translation>Więcej punktów daje gładszą powierzchnię.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>Minimum curvature: tension (0–1)</source>
   <translation>Minimalna krzywizna: naprężenie (0–1)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>0 is the smoothest, but may overshoot in gaps. 1 never overshoots, but peaks at the points.</source>
   <translation>0 jest najgładsze, ale w lukach może wyjść poza zakres danych. 1 nigdy nie wychodzi, ale tworzy ostrza w punktach.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>Radial basis: function</source>
   <translation>Radialne funkcje bazowe: funkcja</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>The multiquadric and the thin plate spline suit most terrain.</source>
   <translation>Multikwadryka i funkcja sklejana cienkiej płyty pasują do większości terenów.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>Radial basis: shape (m)</source>
   <translation>Radialne funkcje bazowe: kształt (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>Larger gives rounder tops and more overshoot. Empty: from the points' spacing; 0 for splines.</source>
   <translation>Większy daje bardziej zaokrąglone szczyty i większe wyjście poza zakres. Puste: z odstępu punktów; 0 dla funkcji sklejanych.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>Polynomials: degree</source>
   <translation>Wielomiany: stopień</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>1 to 3 for a local polynomial; up to 10 for polynomial regression.</source>
   <translation>Od 1 do 3 dla wielomianu lokalnego; do 10 dla regresji wielomianowej.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>Data metrics: metric</source>
   <translation>Miary danych: miara</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>What to map of the points within the search radius.</source>
   <translation>Co kartować o punktach w promieniu wyszukiwania.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>Regression: share of the covariates' variance (0–1)</source>
   <translation>Regresja: część wariancji zmiennych pomocniczych (0–1)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>Below 1, only the principal components that hold this share are used.</source>
   <translation>Poniżej 1 używane są tylko składowe główne, które obejmują tę część.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/gridding_set.py" />
   <source>“{method}” needs {parameter}: rasters that help to predict the value.</source>
   <translation>Metoda „{method}” wymaga {parameter}: rastrów, które pomagają przewidzieć wartość.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/kriging_run.py" />
   <source>Only simple kriging uses {parameter}.</source>
   <translation>Tylko kriging prosty używa {parameter}.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/kriging_run.py" />
   <source>The known mean is taken from the points: {mean:.6g}.</source>
   <translation>Znaną średnią wzięto z punktów: {mean:.6g}.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/kriging_run.py" />
   <source>After the logarithm, {parameter} must be the mean of the logarithms, near {mean:.3g}.</source>
   <translation>Po logarytmowaniu {parameter} musi być średnią logarytmów, bliską {mean:.3g}.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/kriging_run.py" />
   <source>The variogram file was made with another transformation. Set {parameter} to “{name}”.</source>
   <translation>Plik semiwariogramu utworzono z inną transformacją. Ustaw {parameter} na „{name}”.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/kriging_run.py" />
   <source>Logarithm</source>
   <translation>Logarytm</translation>
  </message>
  <message>
   <location filename="../algorithms/support/kriging_run.py" />
   <source>None</source>
   <translation>Brak</translation>
  </message>
  <message>
   <location filename="../algorithms/support/kriging_run.py" />
   <source>The variogram file describes what a trend leaves. Choose the same drift (TYPE).</source>
   <translation>Plik semiwariogramu opisuje to, co zostaje po trendzie. Wybierz taki sam dryft (TYPE).</translation>
  </message>
  <message>
   <location filename="../algorithms/support/kriging_run.py" />
   <source>The logarithm is taken of the secondary variable too.</source>
   <translation>Zmienna wtórna także jest logarytmowana.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/kriging_run.py" />
   <source>Cross-validation: RMSE {rmse:.4g}, standardised RMSE {standardised:.2f}.</source>
   <translation>Kroswalidacja: RMSE {rmse:.4g}, standaryzowany RMSE {standardised:.2f}.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/kriging_run.py" />
   <source>The errors in cross-validation are {ratio:.2g} times the kriging sd, so do not trust the sd map. Try another variogram, or the automatic one.</source>
   <translation>Błędy w kroswalidacji wynoszą {ratio:.2g} × sd krigingu, więc nie ufaj mapie sd. Wypróbuj inny semiwariogram albo automatyczny.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/kriging_run.py" />
   <source>Too few cells have a value, so no error model is written.</source>
   <translation>Zbyt mało komórek ma wartość, więc model błędu nie jest zapisywany.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/lines.py" />
   <source>{parameter} has no lines. Choose another layer.</source>
   <translation>{parameter} nie ma linii. Wybierz inną warstwę.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/lines.py" />
   <source>{parameter} cannot be measured in metres. Check its CRS.</source>
   <translation>{parameter} nie da się mierzyć w metrach. Sprawdź jego CRS.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/network_inputs.py" />
   <source>Points on ridges, valleys and peaks are no random sample: they overstate the DTM's error, and the reliabilities do not hold for them. Use them to improve the DTM, and another layout to check it.</source>
   <translation>Punkty na grzbietach, w dolinach i na szczytach nie są próbą losową: zawyżają błąd NMT, a wiarygodności ich nie dotyczą. Użyj ich do poprawy NMT, a do kontroli wybierz inne rozmieszczenie.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/network_inputs.py" />
   <source>The strata label the points and bound the area. Only the stratified layout fills each one.</source>
   <translation>Warstwy losowania opisują punkty i ograniczają obszar. Każdą z nich wypełnia tylko rozmieszczenie warstwowe.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/network_inputs.py" />
   <source>Give a DTM (INPUT), an area (AREA) or both.</source>
   <translation>Podaj NMT (INPUT), obszar (AREA) lub oba.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/network_inputs.py" />
   <source>This layout needs a DTM (INPUT). Give one, or choose another layout (LAYOUT).</source>
   <translation>To rozmieszczenie wymaga NMT (INPUT). Podaj go albo wybierz inne rozmieszczenie (LAYOUT).</translation>
  </message>
  <message>
   <location filename="../algorithms/support/network_inputs.py" />
   <source>whole area</source>
   <translation>cały obszar</translation>
  </message>
  <message>
   <location filename="../algorithms/support/network_inputs.py" />
   <source>STRATA has {count:,} classes, and at most {most} can be used. Reclassify the raster, or name the polygons' class field (STRATA_FIELD).</source>
   <translation>Liczba klas w STRATA to {count:,}, a można użyć najwyżej {most}. Przeklasyfikuj raster albo wskaż pole klasy poligonów (STRATA_FIELD).</translation>
  </message>
  <message>
   <location filename="../algorithms/support/observers.py" />
   <source>Give either {first} or {second}, but not both.</source>
   <translation>Podaj {first} albo {second}, ale nie oba.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/observers.py" />
   <source>Observers with no number in “{field}”: {count:,}. They get the height {height:g}.</source>
   <translation>Obserwatorzy bez liczby w polu „{field}”: {count:,}. Otrzymują wysokość {height:g}.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/observers.py" />
   <source>The observer height of 1.75 is in feet, like the DTM. Eye level is about 5.7 feet.</source>
   <translation>Wysokość obserwatora 1.75 jest w stopach, tak jak NMT. Poziom oczu to około 5.7 stopy.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/observers.py" />
   <source>{parameter} is “{value}”. Write it as x,y [EPSG:code], or as x,y in the DTM's CRS.</source>
   <translation>{parameter} to „{value}”. Zapisz go jako x,y [EPSG:kod] albo jako x,y w CRS modelu terenu.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/outputs.py" />
   <source>it is not a file on a disk</source>
   <translation>to nie jest plik na dysku</translation>
  </message>
  <message>
   <location filename="../algorithms/support/outputs.py" />
   <source>“{path}” has no extension of a known vector format. Use .gpkg, .shp or .csv.</source>
   <translation>„{path}” nie ma rozszerzenia znanego formatu wektorowego. Użyj .gpkg, .shp lub .csv.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/point_layers.py" />
   <source>{parameter}: “{name}” does not hold points. Use “Extract vertices” or “Centroids” first.</source>
   <translation>{parameter}: „{name}” nie zawiera punktów. Najpierw użyj „Wydobądź wierzchołki” lub „Centroidy”.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/point_reader.py" />
   <source>The name of the field “{field}” suggests another unit than the DTM's, {unit}. Nothing is converted.</source>
   <translation>Nazwa pola „{field}” wskazuje na inną jednostkę niż w NMT ({unit}). Nic nie jest przeliczane.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/point_sets.py" />
   <source>Measured heights, in the DTM's height unit and vertical datum: points in any CRS, or a table with coordinates in the DTM's CRS.</source>
   <translation>Pomierzone wysokości, w jednostce wysokości i układzie wysokościowym NMT: punkty w dowolnym CRS albo tabela ze współrzędnymi w CRS modelu terenu.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/point_sets.py" />
   <source>Height field</source>
   <translation>Pole wysokości</translation>
  </message>
  <message>
   <location filename="../algorithms/support/point_sets.py" />
   <source>Points</source>
   <translation>Punkty</translation>
  </message>
  <message>
   <location filename="../algorithms/support/point_sets.py" />
   <source>The measurements: points in any CRS, or a table with their coordinates.</source>
   <translation>Pomiary: punkty w dowolnym CRS albo tabela z ich współrzędnymi.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/point_sets.py" />
   <source>Value field</source>
   <translation>Pole wartości</translation>
  </message>
  <message>
   <location filename="../algorithms/support/point_sets.py" />
   <source>Transformation</source>
   <translation>Transformacja</translation>
  </message>
  <message>
   <location filename="../algorithms/support/point_sets.py" />
   <source>The logarithm suits positive values with a long upper tail, such as concentrations.</source>
   <translation>Logarytm pasuje do wartości dodatnich z długim górnym ogonem, takich jak stężenia.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/point_sets.py" />
   <source>If empty: the Z of the points, or else the one field that is plainly the height.</source>
   <translation>Gdy puste: Z punktów, a bez niego jedyne pole, które wyraźnie jest wysokością.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/polygons.py" />
   <source>{parameter} has no field “{field}”.</source>
   <translation>{parameter} nie ma pola „{field}”.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/polygons.py" />
   <source>{parameter} cannot be transformed to the CRS of the other inputs. Check its CRS.</source>
   <translation>{parameter} nie da się przetransformować do CRS pozostałych danych. Sprawdź jego CRS.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/polygons.py" />
   <source>{parameter} has no polygons. Choose another layer, or leave it empty.</source>
   <translation>{parameter} nie ma poligonów. Wybierz inną warstwę albo zostaw puste.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/residual_style.py" />
   <source>Blunder</source>
   <translation>Błąd gruby</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Band</source>
   <translation>Kanał</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>The terrain model: a raster of heights, in any CRS.</source>
   <translation>Model terenu: raster wysokości w dowolnym CRS.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>The band that holds the heights.</source>
   <translation>Kanał z wysokościami.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Height unit</source>
   <translation>Jednostka wysokości</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Automatic takes the band's unit, else the vertical CRS's, else that of a projected CRS, else metres. The log says which it took.</source>
   <translation>Automatycznie brana jest jednostka kanału, potem pionowego CRS, potem CRS odwzorowania, a w ostateczności metry. Dziennik podaje, którą przyjęto.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Metres</source>
   <translation>Metry</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Feet</source>
   <translation>Stopy</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>US survey feet</source>
   <translation>Stopy geodezyjne USA</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Height error σ (height units)</source>
   <translation>Błąd wysokości σ (jednostki wysokości)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>The standard deviation of the DTM's error; its RMSE if there is no bias. It overrides the σ of an error model file.</source>
   <translation>Odchylenie standardowe błędu NMT; jego RMSE, jeśli nie ma błędu systematycznego. Zastępuje σ z pliku modelu błędu.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>How far the error stays alike: the a of exp(−h/a), so about a third of the distance at which errors are unrelated. 0 means uncorrelated, which real DTMs seldom are. An error model file overrides it.</source>
   <translation>Jak daleko błąd pozostaje podobny: a w exp(−h/a), czyli około jednej trzeciej odległości, na której błędy przestają być powiązane. 0 oznacza brak korelacji, co w rzeczywistych NMT jest rzadkie. Plik modelu błędu ma pierwszeństwo.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>In place of the two values above: a file from “Accuracy assessment” or “Error model without a survey”.</source>
   <translation>Zamiast dwóch wartości powyżej: plik z algorytmu „Ocena dokładności” lub „Model błędu bez pomiaru”.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Raster of σ (height units)</source>
   <translation>Raster σ (jednostki wysokości)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>A σ for each cell, on any grid. It overrides every other σ.</source>
   <translation>σ dla każdej komórki, na dowolnej siatce. Zastępuje każde inne σ.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Give the DTM's error as σ and a correlation length, or as an error model file. The correlation matters as much as σ: an error that is alike in neighbouring cells changes the shape of the ground far less.</source>
   <translation>Podaj błąd NMT jako σ i długość korelacji albo jako plik modelu błędu. Korelacja jest równie ważna jak σ: błąd podobny w sąsiednich komórkach znacznie mniej zmienia kształt terenu.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>If the DTM looks grainy, as those from drones and radar do, run “Denoise a DTM” first.</source>
   <translation>Jeśli NMT wygląda ziarniście, jak te z dronów i radarów, najpierw uruchom „Odszumianie NMT”.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Correlation length of the error (m)</source>
   <translation>Długość korelacji błędu (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Correlation model</source>
   <translation>Model korelacji</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>How the correlation falls with distance. It is nearly gone at 3 lengths (exponential), 1 length (spherical) or 1.7 lengths (Gaussian, a very smooth error).</source>
   <translation>Jak korelacja maleje z odległością. Prawie zanika po 3 długościach (wykładniczy), 1 długości (sferyczny) lub 1.7 długości (gaussowski, bardzo gładki błąd).</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Exponential</source>
   <translation>Wykładniczy</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Spherical</source>
   <translation>Sferyczny</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Diagonal</source>
   <translation>Po przekątnych</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Simple difference</source>
   <translation>Prosta różnica</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Steepest neighbour</source>
   <translation>Najbardziej stromy sąsiad</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Steepest descent</source>
   <translation>Największy spadek</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>How the gradient is taken from each 3×3 window. Horn's is the one that QGIS and GDAL use.</source>
   <translation>Jak gradient jest wyznaczany z każdego okna 3×3. QGIS i GDAL używają wzoru Horna.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Formula</source>
   <translation>Wzór</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Automatic is exact wherever an exact form exists, and Monte Carlo elsewhere. First order is the textbook approximation, which fails on gentle ground.</source>
   <translation>Automatyczna jest ścisła wszędzie, gdzie istnieje ścisła postać, a poza tym Monte Carlo. Pierwszy rząd to podręcznikowe przybliżenie, które zawodzi na łagodnym terenie.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Exact</source>
   <translation>Ścisła</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>First order</source>
   <translation>Pierwszy rząd</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Monte Carlo</source>
   <translation>Monte Carlo</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Monte Carlo runs</source>
   <translation>Realizacje Monte Carlo</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>How many possible terrains are simulated. Four times the runs halve the sampling noise.</source>
   <translation>Ile możliwych terenów jest symulowanych. Czterokrotnie więcej realizacji zmniejsza szum próbkowania o połowę.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Random seed</source>
   <translation>Ziarno losowania</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>The same seed and inputs give the same result.</source>
   <translation>To samo ziarno i te same dane dają ten sam wynik.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>Confidence (0–1)</source>
   <translation>Poziom ufności (0–1)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sets.py" />
   <source>The probability that an interval holds the true value.</source>
   <translation>Prawdopodobieństwo, że przedział zawiera prawdziwą wartość.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/surfaces.py" />
   <source>{parameter} lies outside the output grid. Check its CRS and the extent.</source>
   <translation>{parameter} leży poza siatką wynikową. Sprawdź jego CRS i zasięg.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/surfaces.py" />
   <source>No point of “{name}” lies on the output grid. Check the extent.</source>
   <translation>Żaden punkt z „{name}” nie leży na siatce wynikowej. Sprawdź zasięg.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/surfaces.py" />
   <source>The grid has {columns} × {rows} cells of {size:.6g} CRS units.</source>
   <translation>Siatka ma {columns} × {rows} komórek o wielkości {size:.6g} w jednostkach CRS.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/surfaces.py" />
   <source>“{name}” has no CRS. It is taken to be in {crs}, like the other inputs.</source>
   <translation>„{name}” nie ma CRS. Przyjęto {crs}, jak dla pozostałych danych.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/surfaces.py" />
   <source>The grid comes from the template raster, so {parameter} is not used.</source>
   <translation>Siatka pochodzi z rastra wzorcowego, więc {parameter} nie jest używany.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/surfaces.py" />
   <source>{parameter} has no area. Give it as west,east,south,north, or leave it empty.</source>
   <translation>{parameter} nie ma powierzchni. Podaj go jako zachód,wschód,południe,północ albo zostaw pusty.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/upgrade_run.py" />
   <source>{parameter} would drop sound points. Make it at least 3, or 0 to keep all.</source>
   <translation>{parameter} odrzuciłby poprawne punkty. Ustaw co najmniej 3 albo 0, aby zachować wszystkie.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/values.py" />
   <source>{parameter} is “{value}”. It must be a number, with a decimal point.</source>
   <translation>{parameter} to „{value}”. Musi być liczbą, z kropką dziesiętną.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/values.py" />
   <source>{parameter} is {value}. It must be at least {least:g}.</source>
   <translation>{parameter} wynosi {value}. Musi wynosić co najmniej {least:g}.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/values.py" />
   <source>{parameter} is {value}. It must be at most {most:g}.</source>
   <translation>{parameter} wynosi {value}. Może wynosić najwyżej {most:g}.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/values.py" />
   <source>{parameter} must be above 0.</source>
   <translation>{parameter} musi być większy od 0.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/values.py" />
   <source>The correlation comes from the error model file, so {parameter} is not used.</source>
   <translation>Korelacja pochodzi z pliku modelu błędu, więc {parameter} nie jest używany.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/values.py" />
   <source>The size of the DTM's error is needed: give SIGMA, SIGMA_RASTER or ERROR_MODEL. “Accuracy assessment” (accuracyassessment) makes an error model from check points, and “Error model without a survey” (priorerrormodel) makes one from the DTM's specification.</source>
   <translation>Potrzebna jest wielkość błędu NMT: podaj SIGMA, SIGMA_RASTER lub ERROR_MODEL. „Ocena dokładności” (accuracyassessment) tworzy model błędu z punktów kontrolnych, a „Model błędu bez pomiaru” (priorerrormodel) ze specyfikacji NMT.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/values.py" />
   <source>yes</source>
   <translation>tak</translation>
  </message>
  <message>
   <location filename="../algorithms/support/values.py" />
   <source>no</source>
   <translation>nie</translation>
  </message>
  <message>
   <location filename="../algorithms/support/values.py" />
   <source>{parameter}: “{value}” cannot be opened as a layer.</source>
   <translation>{parameter}: nie można otworzyć „{value}” jako warstwy.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>Matérn</source>
   <translation>Matérna</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>Linear</source>
   <translation>Liniowy</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>Power</source>
   <translation>Potęgowy</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>Logarithmic</source>
   <translation>Logarytmiczny</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>Rational quadratic</source>
   <translation>Wymierny kwadratowy</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>Variogram model</source>
   <translation>Model semiwariogramu</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>How differences grow with distance. Spherical and exponential suit rough surfaces, Matérn and Gaussian smooth ones. Linear, power and logarithmic never level off.</source>
   <translation>Jak różnice rosną z odległością. Sferyczny i wykładniczy pasują do powierzchni szorstkich, Matérna i gaussowski do gładkich. Liniowy, potęgowy i logarytmiczny nigdy nie osiągają progu.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>Empty: fitted to the points.</source>
   <translation>Puste: dopasowywany do punktów.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>The variance between points that almost touch: noise and very fine detail.</source>
   <translation>Wariancja między punktami, które prawie się stykają: szum i bardzo drobne szczegóły.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>The variance that distance adds to the nugget.</source>
   <translation>Wariancja, którą odległość dodaje do efektu samorodków.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>The model's a, along the major axis. The sill is reached at a (spherical), or nearly so at 3a (exponential) or 1.7a (Gaussian). A linear or power model rises by the partial sill over a.</source>
   <translation>Parametr a modelu, wzdłuż osi wielkiej. Próg jest osiągany przy a (sferyczny) albo w przybliżeniu przy 3a (wykładniczy) lub 1.7a (gaussowski). Model liniowy lub potęgowy rośnie na odcinku a o próg częściowy.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>The shortest range divided by the longest. 1 means the same in all directions.</source>
   <translation>Najkrótszy zasięg podzielony przez najdłuższy. 1 oznacza tak samo we wszystkich kierunkach.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>The direction in which values stay alike the longest, clockwise from north.</source>
   <translation>Kierunek, w którym wartości najdłużej pozostają podobne, od północy zgodnie z ruchem wskazówek zegara.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>The smoothness of a Matérn model, or the exponent (below 2) of a power model.</source>
   <translation>Gładkość modelu Matérna albo wykładnik (poniżej 2) modelu potęgowego.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>Nugget (value units²)</source>
   <translation>Efekt samorodków (jednostki wartości²)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>Partial sill (value units²)</source>
   <translation>Próg częściowy (jednostki wartości²)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>Range (m)</source>
   <translation>Zasięg (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>Anisotropy ratio (0–1)</source>
   <translation>Współczynnik anizotropii (0–1)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>Azimuth of the major axis (°)</source>
   <translation>Azymut osi wielkiej (°)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>Smoothness or exponent</source>
   <translation>Gładkość lub wykładnik</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>A file from “Variogram”. It overrides the model and its values.</source>
   <translation>Plik z algorytmu „Semiwariogram”. Zastępuje model i jego wartości.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>Variogram file</source>
   <translation>Plik semiwariogramu</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>RANGE is taken as the exponent of the power model, as in gstat.</source>
   <translation>RANGE przyjęto jako wykładnik modelu potęgowego, jak w gstat.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>NUGGET and SILL are both 0, so nothing could vary. Raise one of them.</source>
   <translation>NUGGET i SILL wynoszą 0, więc nic nie mogłoby się zmieniać. Zwiększ jeden z nich.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>The variogram comes from the file, so these are not used: {names}.</source>
   <translation>Semiwariogram pochodzi z pliku, więc nie są używane: {names}.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/variogram_set.py" />
   <source>There are no points to fit a variogram to. Give VARIOGRAM_FILE, or MODEL, SILL and RANGE; SHAPE too for a Matérn or power model, and both or neither of ANISOTROPY_RATIO and AZIMUTH.</source>
   <translation>Brak punktów, do których można dopasować semiwariogram. Podaj VARIOGRAM_FILE albo MODEL, SILL i RANGE; dla modelu Matérna lub potęgowego także SHAPE, a z ANISOTROPY_RATIO i AZIMUTH oba albo żaden.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/wrapping/call.py" />
   <source>“{algorithm}” gets each terrain as {parameter}; its result is {result}.</source>
   <translation>„{algorithm}” otrzymuje każdy teren jako {parameter}; jego wynik to {result}.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/wrapping/call.py" />
   <source>It did not write {result}.</source>
   <translation>Nie zapisał {result}.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/wrapping/call.py" />
   <source>PARAMETERS gives no {name}, so its first option is used: “{option}”.</source>
   <translation>PARAMETERS nie podaje {name}, więc użyto pierwszej opcji: „{option}”.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/wrapping/call.py" />
   <source>“{algorithm}” takes no raster, so it cannot be given a DTM.</source>
   <translation>„{algorithm}” nie przyjmuje rastra, więc nie można mu podać NMT.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/wrapping/call.py" />
   <source>“{algorithm}” failed on a simulated terrain: {reason}</source>
   <translation>„{algorithm}” zawiódł na symulowanym terenie: {reason}</translation>
  </message>
  <message>
   <location filename="../algorithms/support/wrapping/call.py" />
   <source>“{algorithm}” cannot run with these PARAMETERS: {reason}</source>
   <translation>„{algorithm}” nie może działać z tymi PARAMETERS: {reason}</translation>
  </message>
  <message>
   <location filename="../algorithms/support/wrapping/request.py" />
   <source>The model “{name}” cannot be read. Check its path.</source>
   <translation>Nie można odczytać modelu „{name}”. Sprawdź ścieżkę.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/wrapping/request.py" />
   <source>There is no algorithm with the id “{name}” (ALGORITHM). Hover over one in the toolbox to see its id, or give the path of a .model3 file.</source>
   <translation>Nie ma algorytmu o id „{name}” (ALGORITHM). Najedź na algorytm w panelu, aby zobaczyć jego id, albo podaj ścieżkę pliku .model3.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/wrapping/request.py" />
   <source>Similar ids: {ids}.</source>
   <translation>Podobne id: {ids}.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/wrapping/request.py" />
   <source>PARAMETERS: “{algorithm}” has no parameter “{name}”. It has: {names}.</source>
   <translation>PARAMETERS: „{algorithm}” nie ma parametru „{name}”. Ma: {names}.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/wrapping/request.py" />
   <source>“{algorithm}” gives neither a raster nor a number. Put it in a model that ends in one.</source>
   <translation>„{algorithm}” nie daje ani rastra, ani liczby. Umieść go w modelu, który się tym kończy.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/wrapping/request.py" />
   <source>For “{algorithm}”, set {parameter} to one of: {options}.</source>
   <translation>Dla „{algorithm}” ustaw {parameter} na jedno z: {options}.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/wrapping/request.py" />
   <source>PARAMETERS must be a JSON object such as {example}, with double quotes, or what “Copy as JSON” gives. {reason}</source>
   <translation>PARAMETERS musi być obiektem JSON, takim jak {example}, z podwójnymi cudzysłowami, albo tym, co daje „Kopiuj jako JSON”. {reason}</translation>
  </message>
  <message>
   <location filename="../algorithms/support/wrapping/threads.py" />
   <source>“{algorithm}” must run on QGIS's main thread. Start this algorithm from the toolbox or with qgis_process, not from a model or a script in the background.</source>
   <translation>„{algorithm}” musi działać w głównym wątku QGIS. Uruchom ten algorytm z panelu algorytmów lub przez qgis_process, a nie z modelu ani skryptu w tle.</translation>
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
   <location filename="../algorithms/trend_analysis.py" />
   <source>Trend of {field}, degree {degree}</source>
   <translation>Trend pola {field}, stopień {degree}</translation>
  </message>
  <message>
   <location filename="../algorithms/trend_analysis.py" />
   <source>Value − trend</source>
   <translation>Wartość − trend</translation>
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
   <location filename="../reports/accuracy.py" />
   <source>Size of the error</source>
   <translation>Wielkość błędu</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Where the errors are</source>
   <translation>Gdzie są błędy</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Horizontal shift</source>
   <translation>Przesunięcie poziome</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Error model</source>
   <translation>Model błędu</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Noise or missing detail</source>
   <translation>Szum czy brak szczegółów</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Statistical tests</source>
   <translation>Testy statystyczne</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>NMAD (a standard deviation that ignores blunders)</source>
   <translation>NMAD (odchylenie standardowe odporne na błędy grube)</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>68.3 % of errors are within</source>
   <translation>68.3 % błędów mieści się w</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>95 % of errors are within</source>
   <translation>95 % błędów mieści się w</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Lowest</source>
   <translation>Najmniejszy</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Highest</source>
   <translation>Największy</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>All points</source>
   <translation>Wszystkie punkty</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>{level} interval</source>
   <translation>Przedział {level}</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Without blunders</source>
   <translation>Bez błędów grubych</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>The intervals allow for the correlation of the errors.</source>
   <translation>Przedziały uwzględniają korelację błędów.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>A “?” is a limit that so few independent points cannot set.</source>
   <translation>Znak „?” to granica, której tak mało niezależnych punktów nie wyznacza.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>A blunder is an error beyond {limit} (3 × the target), or one far apart from all others.</source>
   <translation>Błąd gruby to błąd ponad {limit} (3 × cel) albo leżący daleko od wszystkich innych.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>A blunder is an error beyond {limit} (3 × RMSE), or one far apart from all others.</source>
   <translation>Błąd gruby to błąd ponad {limit} (3 × RMSE) albo leżący daleko od wszystkich innych.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>There are none.</source>
   <translation>Nie ma żadnego.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Blunders: {count}. Find the cause of each before you remove it.</source>
   <translation>Błędy grube: {count}. Znajdź przyczynę każdego, zanim go usuniesz.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Normal errors alone would give about {chance}.</source>
   <translation>Same błędy normalne dałyby ich około {chance}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Point</source>
   <translation>Punkt</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Check height</source>
   <translation>Wysokość kontrolna</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Residual</source>
   <translation>Odchyłka</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>The largest; the output layer flags them all.</source>
   <translation>Największe; w warstwie wynikowej oznaczono wszystkie.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>The error model file holds: {model}.</source>
   <translation>Plik modelu błędu zawiera: {model}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Gross errors left out of it, being over 5 standard deviations from the rest: {count}.</source>
   <translation>Błędy grube pominięte w nim, bo leżą ponad 5 odchyleń standardowych od reszty: {count}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>The survey's own error is taken out of σ.</source>
   <translation>Błąd samego pomiaru wyłączono z σ.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>No clear growth of σ with slope is found.</source>
   <translation>Nie wykryto wyraźnego wzrostu σ z nachyleniem.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>By slope</source>
   <translation>Według nachylenia</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>By group</source>
   <translation>Według grup</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Group</source>
   <translation>Grupa</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>By land cover</source>
   <translation>Według pokrycia terenu</translation>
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
   <translation>95 % w granicach</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Errors in {unit}.</source>
   <translation>Jednostka błędów: {unit}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Only the {shown} largest of {count} are listed.</source>
   <translation>Wymieniono tylko największe: {shown} z {count}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>The spreads differ ({test}).</source>
   <translation>Rozrzuty różnią się ({test}).</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>The spreads do not clearly differ ({test}).</source>
   <translation>Rozrzuty nie różnią się wyraźnie ({test}).</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>The means differ ({test}).</source>
   <translation>Średnie różnią się ({test}).</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>The means do not clearly differ ({test}).</source>
   <translation>Średnie nie różnią się wyraźnie ({test}).</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>{name} = {value}; critical at 99 %: {critical}</source>
   <translation>{name} = {value}; wartość krytyczna przy 99 %: {critical}</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Correlated errors make these tests overstate a difference.</source>
   <translation>Przez skorelowane błędy te testy zawyżają różnicę.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Is there a bias?</source>
   <translation>Czy jest błąd systematyczny?</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Are the errors lopsided?</source>
   <translation>Czy błędy są niesymetryczne?</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>skewness</source>
   <translation>skośność</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Are their tails unlike a normal distribution's?</source>
   <translation>Czy ich ogony odbiegają od rozkładu normalnego?</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>excess kurtosis</source>
   <translation>eksces</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Does the error follow the height?</source>
   <translation>Czy błąd zależy od wysokości?</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Does its spread follow the height?</source>
   <translation>Czy jego rozrzut zależy od wysokości?</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Does the error follow the slope?</source>
   <translation>Czy błąd zależy od nachylenia?</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Does its spread follow the slope?</source>
   <translation>Czy jego rozrzut zależy od nachylenia?</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Does the error follow the roughness?</source>
   <translation>Czy błąd zależy od szorstkości?</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Does its spread follow the roughness?</source>
   <translation>Czy jego rozrzut zależy od szorstkości?</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>“Yes” means p &lt; {threshold:.3g}.</source>
   <translation>„Tak” oznacza p &lt; {threshold:.3g}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Question</source>
   <translation>Pytanie</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Statistic</source>
   <translation>Statystyka</translation>
  </message>
  <message>
   <location filename="../reports/accuracy.py" />
   <source>Answer</source>
   <translation>Odpowiedź</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_figures.py" />
   <source>Normal quantile</source>
   <translation>Kwantyl normalny</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_figures.py" />
   <source>Histogram and Q–Q plot. Normally distributed errors follow the curves and the straight line.</source>
   <translation>Histogram i wykres Q–Q. Błędy o rozkładzie normalnym układają się wzdłuż krzywych i prostej.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_figures.py" />
   <source>Gross errors are not drawn.</source>
   <translation>Błędów grubych nie narysowano.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_figures.py" />
   <source>The DTM is too high at red points and too low at blue ones.</source>
   <translation>NMT jest za wysoko w punktach czerwonych, a za nisko w niebieskich.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_figures.py" />
   <source>Blunders are ringed.</source>
   <translation>Błędy grube są obwiedzione.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_figures.py" />
   <source>Left: the variogram of the residuals, which rises with distance as far as errors are alike. Right: their spread by slope. Dots are measured; lines are the model.</source>
   <translation>Po lewej: semiwariogram odchyłek, który rośnie z odległością, dopóki błędy są podobne. Po prawej: ich rozrzut według nachylenia. Kropki to pomiar, linie to model.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_figures.py" />
   <source>Mean and sd</source>
   <translation>Średnia i sd</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_figures.py" />
   <source>Median and NMAD</source>
   <translation>Mediana i NMAD</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_figures.py" />
   <source>Distance (m)</source>
   <translation>Odległość (m)</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_figures.py" />
   <source>Semivariance ({unit}²)</source>
   <translation>Semiwariancja ({unit}²)</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_figures.py" />
   <source>Slope (°)</source>
   <translation>Nachylenie (°)</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>ASPRS, edition 2</source>
   <translation>ASPRS, wydanie 2</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>Italian levels</source>
   <translation>Poziomy włoskie</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>Blunders are included. Only numerical criteria are checked, as secondary sources give them; this is not a certificate.</source>
   <translation>Błędy grube są wliczone. Sprawdzane są tylko kryteria liczbowe, w brzmieniu ze źródeł wtórnych; to nie jest certyfikat.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>Standards</source>
   <translation>Standardy</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>Standard</source>
   <translation>Standard</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>Result</source>
   <translation>Wynik</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>The standard needs at least {least} points.</source>
   <translation>Najmniejsza liczba punktów według standardu to {least}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>Vertical accuracy at 95 % (1.96 × RMSE): {accuracy}. It assumes normal errors with no bias.</source>
   <translation>Dokładność wysokościowa przy 95 % (1.96 × RMSE): {accuracy}. Zakłada błędy normalne bez błędu systematycznego.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>Does not meet the numerical criteria for a target of {target}.</source>
   <translation>Nie spełnia kryteriów liczbowych dla celu {target}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>Meets the numerical criteria for a target of {target}.</source>
   <translation>Spełnia kryteria liczbowe dla celu {target}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>The RMSE is above the target.</source>
   <translation>RMSE przekracza cel.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>The mean error is not under a quarter of the target.</source>
   <translation>Średnia błędu nie jest mniejsza od jednej czwartej celu.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>The survey is not twice as accurate as the target.</source>
   <translation>Pomiar nie jest dwa razy dokładniejszy od celu.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>Points not marked as vegetated: RMSE {rmse}, mean {mean} (n = {count}).</source>
   <translation>Punkty nieoznaczone jako porośnięte: RMSE {rmse}, średnia {mean} (n = {count}).</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>Vegetated points, reported only: RMSE {rmse}, mean {mean} (n = {count}).</source>
   <translation>Punkty z roślinnością, tylko informacyjnie: RMSE {rmse}, średnia {mean} (n = {count}).</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>The RMSE includes the survey's own error.</source>
   <translation>RMSE obejmuje błąd samego pomiaru.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>The survey is taken to be free of error, as CHECK_SIGMA is not given.</source>
   <translation>Pomiar uznano za bezbłędny, bo nie podano CHECK_SIGMA.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>Give a target RMSE for a pass or fail.</source>
   <translation>Podaj docelowy RMSE, aby sprawdzić, czy NMT go spełnia.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>Meets the numerical criteria of level 1, with the desired RMSE of 7 m or less.</source>
   <translation>Spełnia kryteria liczbowe poziomu 1, z pożądanym RMSE do 7 m.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>Meets the numerical criteria of level 1 (RMSE 15 m), but not the desired 7 m.</source>
   <translation>Spełnia kryteria liczbowe poziomu 1 (RMSE 15 m), ale nie pożądane 7 m.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>Does not meet level 1 (RMSE 15 m).</source>
   <translation>Nie spełnia poziomu 1 (RMSE 15 m).</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>Level 2 needs a source contour interval of at least {second}, and level 3 of at least {third}.</source>
   <translation>Poziom 2 wymaga cięcia warstwicowego źródła co najmniej {second}, a poziom 3 co najmniej {third}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>Does not meet level {level} (σ {sigma} m, bias {bias} m, cells of {cell} m).</source>
   <translation>Nie spełnia poziomu {level} (σ {sigma} m, błąd systematyczny {bias} m, komórki {cell} m).</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>Meets the numerical criteria of level {level} (σ {sigma} m, bias {bias} m, cells of {cell} m).</source>
   <translation>Spełnia kryteria liczbowe poziomu {level} (σ {sigma} m, błąd systematyczny {bias} m, komórki {cell} m).</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_standards.py" />
   <source>The heights would meet level {level}, which needs cells of {cell} m.</source>
   <translation>Wysokości spełniałyby poziom {level}, który wymaga komórek {cell} m.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>At {count} check points the DTM has an RMSE of {rmse}, and 95 % of its errors are within {q95}.</source>
   <translation>W punktach kontrolnych (n = {count}) NMT ma RMSE {rmse}, a 95 % jego błędów mieści się w {q95}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>Some points are far off; without the blunders the RMSE is {rmse}.</source>
   <translation>Niektóre punkty mocno odstają; bez błędów grubych RMSE wynosi {rmse}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>The DTM lies {distance} out of place: moving it back would cut the standard deviation of its errors from {before} to {after}.</source>
   <translation>NMT jest przesunięty o {distance}: cofnięcie go zmniejszyłoby odchylenie standardowe jego błędów z {before} do {after}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>Correct the shift first, as it distorts this finding.</source>
   <translation>Najpierw popraw przesunięcie, bo zniekształca ten wniosek.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>These points cannot show a shift: it takes a dozen or more, on slopes that face different ways.</source>
   <translation>Te punkty nie mogą wykazać przesunięcia: potrzeba ich co najmniej kilkunastu, na stokach o różnej ekspozycji.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>Estimated shift: {east} ± {east_margin} m east, {north} ± {north_margin} m north.</source>
   <translation>Oszacowane przesunięcie: {east} ± {east_margin} m na wschód, {north} ± {north_margin} m na północ.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>This could be chance, so leave the DTM where it is.</source>
   <translation>To może być przypadek, więc zostaw NMT na miejscu.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>It is real, but too small to matter to the heights.</source>
   <translation>Jest rzeczywiste, ale zbyt małe, by wpływać na wysokości.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>What to do: check the CRS and datum of both the DTM and the check heights. If they are right, move the DTM {across} and {along}, then assess it again. Until then it is too high on one side of each hill and too low on the other, and every figure in this report includes that.</source>
   <translation>Co zrobić: sprawdź CRS i układ odniesienia zarówno NMT, jak i wysokości kontrolnych. Jeśli są poprawne, przesuń NMT o {across} i {along}, a potem oceń go ponownie. Do tego czasu jest za wysoko po jednej stronie każdego wzgórza, a za nisko po drugiej, i zawiera to każda liczba w tym raporcie.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>These points cannot show whether the errors are correlated, so the model takes them as uncorrelated.</source>
   <translation>Te punkty nie mogą wykazać, czy błędy są skorelowane, więc model uznaje je za nieskorelowane.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>Whole regions differ in their mean error, but no correlation length is found, so the model has none.</source>
   <translation>Całe rejony różnią się średnią błędu, ale długości korelacji nie wykryto, więc model jej nie ma.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>No correlation between the errors is found, so the model has none.</source>
   <translation>Nie wykryto korelacji między błędami, więc model jej nie ma.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>The points are too far apart to show one that ends within about {distance}. To measure it, add close pairs with “Control network design”.</source>
   <translation>Punkty leżą zbyt daleko od siebie, by wykazać korelację kończącą się w granicach około {distance}. Aby ją zmierzyć, dodaj bliskie pary algorytmem „Projekt sieci kontrolnej”.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>The correlation length, {length}, is only a rough figure: these points do not fix it well.</source>
   <translation>Długość korelacji, {length}, jest tylko zgrubna: te punkty nie wyznaczają jej dobrze.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>The correlation length is {length} ({low} to {high}).</source>
   <translation>Długość korelacji wynosi {length} (od {low} do {high}).</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>Errors are alike up to about {distance} apart.</source>
   <translation>Błędy są podobne do odległości około {distance}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>For the mean error, the points are therefore worth {count} independent ones.</source>
   <translation>Dla średniej błędu punkty te są więc warte tyle niezależnych: {count}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>On average it is {bias} too high.</source>
   <translation>Średnio jest za wysoko o {bias}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>On average it is {bias} too low.</source>
   <translation>Średnio jest za nisko o {bias}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>Its bias of {bias} could be chance.</source>
   <translation>Jego błąd systematyczny {bias} może być przypadkiem.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>Here it is {bias} too high on average; with errors this correlated, that may not hold elsewhere.</source>
   <translation>Tutaj jest średnio za wysoko o {bias}; przy tak skorelowanych błędach gdzie indziej może być inaczej.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>Here it is {bias} too low on average; with errors this correlated, that may not hold elsewhere.</source>
   <translation>Tutaj jest średnio za nisko o {bias}; przy tak skorelowanych błędach gdzie indziej może być inaczej.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>All points are in vegetation, where the target does not apply.</source>
   <translation>Wszystkie punkty są w roślinności, gdzie cel nie obowiązuje.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>On open ground, with the survey's own error, the RMSE is {rmse}: it meets the target of {target}.</source>
   <translation>W terenie otwartym, z błędem samego pomiaru, RMSE wynosi {rmse}: spełnia cel {target}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>On open ground, with the survey's own error, the RMSE is {rmse}: it misses the target of {target}.</source>
   <translation>W terenie otwartym, z błędem samego pomiaru, RMSE wynosi {rmse}: nie spełnia celu {target}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>It meets the target RMSE of {target}.</source>
   <translation>Spełnia docelowy RMSE {target}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>It misses the target RMSE of {target}.</source>
   <translation>Nie spełnia docelowego RMSE {target}.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>The margin is small enough for another survey to decide otherwise.</source>
   <translation>Różnica jest tak mała, że inny pomiar mógłby rozstrzygnąć inaczej.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>Other ASPRS criteria are not met; see “Standards”.</source>
   <translation>Inne kryteria ASPRS nie są spełnione; zobacz „Standardy”.</translation>
  </message>
  <message>
   <location filename="../reports/accuracy_text.py" />
   <source>To move it in QGIS, run GDAL's “Translate” on it with these additional parameters: {options}</source>
   <translation>Aby przesunąć go w QGIS, uruchom na nim „Translate” z GDAL z tymi dodatkowymi parametrami: {options}</translation>
  </message>
  <message>
   <location filename="../reports/aspect.py" />
   <source>The aspect of this DTM is uncertain by {spread}° on average. In {share} of the cells the deviation is under 22.5°, enough to name one of eight compass directions.</source>
   <translation>Niepewność ekspozycji tego NMT wynosi średnio {spread}°. W {share} komórek odchylenie jest poniżej 22.5°, co wystarcza, by wskazać jeden z ośmiu kierunków świata.</translation>
  </message>
  <message>
   <location filename="../reports/aspect.py" />
   <source>About {share} of the area faces the sector; for {doubt} of the cells the DTM cannot tell.</source>
   <translation>Około {share} powierzchni jest zwrócone ku sektorowi; dla {doubt} komórek NMT tego nie rozstrzyga.</translation>
  </message>
  <message>
   <location filename="../reports/comparison.py" />
   <source>The surfaces</source>
   <translation>Powierzchnie</translation>
  </message>
  <message>
   <location filename="../reports/comparison.py" />
   <source>The errors of the best method</source>
   <translation>Błędy najlepszej metody</translation>
  </message>
  <message>
   <location filename="../reports/comparison.py" />
   <source>Each method was fitted to {count:,} points and predicted {checks:,} check points.</source>
   <translation>Każdą metodę dopasowano do punktów (n = {count:,}) i przewidziano nią punkty kontrolne (n = {checks:,}).</translation>
  </message>
  <message>
   <location filename="../reports/comparison.py" />
   <source>The {count:,} points were split at random into {folds} folds. Each fold was predicted by a fit to the others.</source>
   <translation>Punkty (n = {count:,}) podzielono losowo na podzbiory (k = {folds}). Każdy podzbiór przewidziano z pozostałych.</translation>
  </message>
  <message>
   <location filename="../reports/comparison.py" />
   <source>Each of the {count:,} points was predicted by a fit to all the others.</source>
   <translation>Każdy punkt (n = {count:,}) przewidziano ze wszystkich pozostałych.</translation>
  </message>
  <message>
   <location filename="../reports/comparison.py" />
   <source>The {count:,} points were split into {folds} folds of spatial blocks. Each fold was predicted by a fit to the others, across the gaps.</source>
   <translation>Punkty (n = {count:,}) podzielono na podzbiory bloków przestrzennych (k = {folds}). Każdy podzbiór przewidziano z pozostałych, ponad lukami.</translation>
  </message>
  <message>
   <location filename="../reports/comparison.py" />
   <source>Shorter is better. Blue: the best method, and those that do not really differ from it.</source>
   <translation>Krótszy jest lepszy. Niebieskie: najlepsza metoda i te, które naprawdę się od niej nie różnią.</translation>
  </message>
  <message>
   <location filename="../reports/comparison.py" />
   <source>Mean error</source>
   <translation>Średnia błędu</translation>
  </message>
  <message>
   <location filename="../reports/comparison.py" />
   <source>Mean absolute error</source>
   <translation>Średni błąd bezwzględny</translation>
  </message>
  <message>
   <location filename="../reports/comparison.py" />
   <source>Standardised RMSE</source>
   <translation>Standaryzowany RMSE</translation>
  </message>
  <message>
   <location filename="../reports/comparison.py" />
   <source>Time (s)</source>
   <translation>Czas (s)</translation>
  </message>
  <message>
   <location filename="../reports/comparison.py" />
   <source>Error is predicted − measured. In bold: an RMSE within 1 % of the best, or within 25 % if the gap may be chance (p ≥ 0.05). Kriging's standardised RMSE is near 1 if its own sd can be trusted. The time is that of the whole test.</source>
   <translation>Błąd to przewidywane − zmierzone. Pogrubione: RMSE w granicach 1 % od najlepszego albo 25 %, jeśli różnica może być przypadkowa (p ≥ 0.05). Standaryzowany RMSE krigingu jest bliski 1, jeśli jego sd można ufać. Czas dotyczy całego testu.</translation>
  </message>
  <message>
   <location filename="../reports/comparison.py" />
   <source>RMSE {rmse}, {seconds} s</source>
   <translation>RMSE {rmse}, {seconds} s</translation>
  </message>
  <message>
   <location filename="../reports/comparison.py" />
   <source>Each method on all the points, best first, with its time to make these {columns} × {rows} cells. Look for facets, steps and bull's-eyes. Each relief is scaled on its own.</source>
   <translation>Każda metoda na wszystkich punktach, od najlepszej, z czasem utworzenia tych {columns} × {rows} komórek. Szukaj ścianek, uskoków i koncentrycznych oczek. Każda rzeźba ma własną skalę.</translation>
  </message>
  <message>
   <location filename="../reports/comparison.py" />
   <source>Measured</source>
   <translation>Zmierzone</translation>
  </message>
  <message>
   <location filename="../reports/comparison.py" />
   <source>Predicted</source>
   <translation>Przewidywane</translation>
  </message>
  <message>
   <location filename="../reports/comparison.py" />
   <source>Predicted − measured</source>
   <translation>Przewidywane − zmierzone</translation>
  </message>
  <message>
   <location filename="../reports/comparison.py" />
   <source>“{method}” at the points that were held out.</source>
   <translation>„{method}” w punktach odłożonych.</translation>
  </message>
  <message>
   <location filename="../reports/curvature.py" />
   <source>{curvature} is uncertain by {spread} {unit} on average, against a typical size of {size} {unit}. The DTM can tell convex from concave in {share} of the cells.</source>
   <translation>{curvature} ma niepewność średnio {spread} {unit}, przy typowej wielkości {size} {unit}. NMT odróżnia wypukłość od wklęsłości w {share} komórek.</translation>
  </message>
  <message>
   <location filename="../reports/curvature.py" />
   <source>Share of cells</source>
   <translation>Udział komórek</translation>
  </message>
  <message>
   <location filename="../reports/curvature.py" />
   <source>Mean probability</source>
   <translation>Średnie prawdopodobieństwo</translation>
  </message>
  <message>
   <location filename="../reports/curvature.py" />
   <source>The landform that most of the simulated terrains have.</source>
   <translation>Forma, którą ma najwięcej symulowanych terenów.</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>So the DTM comes back nearly unchanged: the filter moved heights by {change} {unit} (RMS).</source>
   <translation>NMT pozostaje więc prawie bez zmian: filtr przesunął wysokości o {change} {unit} (RMS).</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>Noise of {change} {unit} (RMS) was removed, and σ fell from {before} to {after} {unit}.</source>
   <translation>Usunięto szum {change} {unit} (RMS), a σ spadło z {before} do {after} {unit}.</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>Remaining error: {model}.</source>
   <translation>Pozostały błąd: {model}.</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>The error can be propagated on the DTM as it is.</source>
   <translation>Błąd można przenosić na NMT w obecnej postaci.</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>Give the denoised DTM and the remaining error model file to any algorithm that propagates error. Add the sd map as its raster of σ to follow the terrain more closely. Slopes and viewsheds gain far more than σ suggests, because the short waves that disturb them are the ones removed.</source>
   <translation>Odszumiony NMT i plik modelu pozostałego błędu podaj dowolnemu algorytmowi, który przenosi błąd. Dodaj mapę sd jako raster σ, aby dokładniej podążać za terenem. Nachylenia i widoczność zyskują znacznie więcej, niż wskazuje σ, bo usuwane są właśnie te krótkie fale, które je zaburzają.</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>What changed</source>
   <translation>Co się zmieniło</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>Noise or missing detail?</source>
   <translation>Szum czy brak szczegółów?</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>The error that remains</source>
   <translation>Pozostały błąd</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>Before</source>
   <translation>Przed</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>After</source>
   <translation>Po</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>Faint traces of ridges and streams in the removed noise are normal. If they dominate, lower the noise share.</source>
   <translation>Słabe ślady grzbietów i cieków w usuniętym szumie są normalne. Jeśli dominują, zmniejsz udział szumu.</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>DTM, typical ground</source>
   <translation>NMT, typowy teren</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>DTM, smoothest ground</source>
   <translation>NMT, najgładszy teren</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>Wavelength (m)</source>
   <translation>Długość fali (m)</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>Amplitude (height units)</source>
   <translation>Amplituda (jednostki wysokości)</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>Noise is a floor: a DTM that contains its error cannot fall below the dashed line. Far above the line, the terrain dominates and is kept.</source>
   <translation>Szum jest dolną granicą: NMT, który zawiera swój błąd, nie może spaść poniżej linii przerywanej. Wysoko nad linią dominuje teren i jest zachowywany.</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>Share of the error</source>
   <translation>Udział w błędzie</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>Power of the smoothest ground ÷ error</source>
   <translation>Moc najgładszego terenu ÷ błąd</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>Error removed</source>
   <translation>Usunięty błąd</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>Longer waves are left as they are.</source>
   <translation>Dłuższe fale pozostają bez zmian.</translation>
  </message>
  <message>
   <location filename="../reports/denoising.py" />
   <source>At {count:,} survey points, the residuals rise by {slope} ± {error} for each unit of suspected noise: 1 means noise and 0 missing detail. That allows a noise share from {least:.2f} to {most:.2f}.</source>
   <translation>W punktach z pomiaru (n = {count:,}) odchyłki rosną o {slope} ± {error} na jednostkę domniemanego szumu: 1 oznacza szum, a 0 brak szczegółów. To dopuszcza udział szumu od {least:.2f} do {most:.2f}.</translation>
  </message>
  <message>
   <location filename="../reports/derivatives.py" />
   <source>Maps, plots and shares of cells use one cell in {count}; means and areas use all.</source>
   <translation>Mapy, wykresy i udziały komórek używają jednej komórki na {count}; średnie i powierzchnie używają wszystkich.</translation>
  </message>
  <message>
   <location filename="../reports/derivatives.py" />
   <source>Where it is uncertain</source>
   <translation>Gdzie jest niepewność</translation>
  </message>
  <message>
   <location filename="../reports/derivatives.py" />
   <source>Almost surely (0.95 or more)</source>
   <translation>Prawie na pewno (0.95 lub więcej)</translation>
  </message>
  <message>
   <location filename="../reports/derivatives.py" />
   <source>In doubt</source>
   <translation>Wątpliwe</translation>
  </message>
  <message>
   <location filename="../reports/derivatives.py" />
   <source>Almost surely not (0.05 or less)</source>
   <translation>Prawie na pewno nie (0.05 lub mniej)</translation>
  </message>
  <message>
   <location filename="../reports/derivatives.py" />
   <source>Expected area: {likely} of {whole}.</source>
   <translation>Oczekiwana powierzchnia: {likely} z {whole}.</translation>
  </message>
  <message>
   <location filename="../reports/derivatives.py" />
   <source>Probability</source>
   <translation>Prawdopodobieństwo</translation>
  </message>
  <message>
   <location filename="../reports/derivatives.py" />
   <source>Verdict</source>
   <translation>Rozstrzygnięcie</translation>
  </message>
  <message>
   <location filename="../reports/derivatives.py" />
   <source>The first-order formula of the textbooks is more than 10 % off the exact spread in {share} of the cells. It fails where the gradient is not large against its own error.</source>
   <translation>Podręcznikowy wzór pierwszego rzędu odbiega od ścisłego rozrzutu o ponad 10 % w {share} komórek. Zawodzi tam, gdzie gradient nie jest duży wobec własnego błędu.</translation>
  </message>
  <message>
   <location filename="../reports/derivatives.py" />
   <source>Red: the first order overstates the uncertainty. Blue: it understates it.</source>
   <translation>Czerwone: pierwszy rząd zawyża niepewność. Niebieskie: zaniża ją.</translation>
  </message>
  <message>
   <location filename="../reports/derivatives.py" />
   <source>First order against exact (%)</source>
   <translation>Pierwszy rząd wobec ścisłego (%)</translation>
  </message>
  <message>
   <location filename="../reports/derivatives.py" />
   <source>Where first order and exact disagree</source>
   <translation>Gdzie pierwszy rząd i wynik ścisły się różnią</translation>
  </message>
  <message>
   <location filename="../reports/fractal.py" />
   <source>The fractal dimension is {dimension:.2f} at scales from {smallest} to {largest} m.</source>
   <translation>Wymiar fraktalny wynosi {dimension:.2f} w skalach od {smallest} do {largest} m.</translation>
  </message>
  <message>
   <location filename="../reports/fractal.py" />
   <source>A smooth surface has 2, and pure noise 3.</source>
   <translation>Gładka powierzchnia ma 2, a czysty szum 3.</translation>
  </message>
  <message>
   <location filename="../reports/fractal.py" />
   <source>Semivariance</source>
   <translation>Semiwariancja</translation>
  </message>
  <message>
   <location filename="../reports/fractal.py" />
   <source>The dimension is 3 minus half the slope of the line.</source>
   <translation>Wymiar to 3 minus połowa nachylenia prostej.</translation>
  </message>
  <message>
   <location filename="../reports/fractal.py" />
   <source>A smooth line has 1, and one that fills the plane 2.</source>
   <translation>Gładka linia ma 1, a wypełniająca płaszczyznę 2.</translation>
  </message>
  <message>
   <location filename="../reports/fractal.py" />
   <source>Box size (m)</source>
   <translation>Wielkość pudełka (m)</translation>
  </message>
  <message>
   <location filename="../reports/fractal.py" />
   <source>Boxes</source>
   <translation>Pudełka</translation>
  </message>
  <message>
   <location filename="../reports/fractal.py" />
   <source>The dimension is minus the slope of the line.</source>
   <translation>Wymiar to nachylenie prostej ze znakiem przeciwnym.</translation>
  </message>
  <message>
   <location filename="../reports/fractal.py" />
   <source>The dimension is {shorter:.2f} over the shorter half of the scales and {longer:.2f} over the longer.</source>
   <translation>Wymiar wynosi {shorter:.2f} w krótszej połowie skal i {longer:.2f} w dłuższej.</translation>
  </message>
  <message>
   <location filename="../reports/fractal.py" />
   <source>So one dimension does not fit all scales: always quote it with its range.</source>
   <translation>Jeden wymiar nie pasuje więc do wszystkich skal: zawsze podawaj go z zakresem.</translation>
  </message>
  <message>
   <location filename="../reports/fractal.py" />
   <source>The fit</source>
   <translation>Dopasowanie</translation>
  </message>
  <message>
   <location filename="../reports/frame.py" />
   <source>Input</source>
   <translation>Dane wejściowe</translation>
  </message>
  <message>
   <location filename="../reports/frame.py" />
   <source>Parameter</source>
   <translation>Parametr</translation>
  </message>
  <message>
   <location filename="../reports/frame.py" />
   <source>Value</source>
   <translation>Wartość</translation>
  </message>
  <message>
   <location filename="../reports/frame.py" />
   <source>How to reproduce this</source>
   <translation>Jak to powtórzyć</translation>
  </message>
  <message>
   <location filename="../reports/frame.py" />
   <source>{distance} west</source>
   <translation>{distance} na zachód</translation>
  </message>
  <message>
   <location filename="../reports/frame.py" />
   <source>{distance} east</source>
   <translation>{distance} na wschód</translation>
  </message>
  <message>
   <location filename="../reports/frame.py" />
   <source>{distance} south</source>
   <translation>{distance} na południe</translation>
  </message>
  <message>
   <location filename="../reports/frame.py" />
   <source>{distance} north</source>
   <translation>{distance} na północ</translation>
  </message>
  <message>
   <location filename="../reports/kriging.py" />
   <source>Variogram: {model}.</source>
   <translation>Semiwariogram: {model}.</translation>
  </message>
  <message>
   <location filename="../reports/kriging.py" />
   <source>Kriging of “{field}”</source>
   <translation>Kriging pola „{field}”</translation>
  </message>
  <message>
   <location filename="../reports/kriging.py" />
   <source>No point has another within the search radius, so the result could not be checked.</source>
   <translation>Żaden punkt nie ma innego w promieniu wyszukiwania, więc nie można było sprawdzić wyniku.</translation>
  </message>
  <message>
   <location filename="../reports/kriging.py" />
   <source>All points have the same value, so the variogram is 0 and the surface is level.</source>
   <translation>Wszystkie punkty mają tę samą wartość, więc semiwariogram wynosi 0, a powierzchnia jest pozioma.</translation>
  </message>
  <message>
   <location filename="../reports/kriging.py" />
   <source>Estimated from the other points, a point is missed by {rmse} (RMSE); kriging explains {share} of the variance. The errors are {ratio} times the size that the kriging sd expects.</source>
   <translation>Oszacowanie punktu z pozostałych myli się o {rmse} (RMSE); kriging wyjaśnia {share} wariancji. Błędy wynoszą {ratio} × tyle, ile przewiduje sd krigingu.</translation>
  </message>
  <message>
   <location filename="../reports/kriging.py" />
   <source>The estimates, and the standard deviation of their error.</source>
   <translation>Oszacowania i odchylenie standardowe ich błędu.</translation>
  </message>
  <message>
   <location filename="../reports/kriging.py" />
   <source>Observed</source>
   <translation>Obserwowane</translation>
  </message>
  <message>
   <location filename="../reports/kriging.py" />
   <source>Error ÷ kriging sd</source>
   <translation>Błąd ÷ sd krigingu</translation>
  </message>
  <message>
   <location filename="../reports/kriging.py" />
   <source>Each point estimated from the others. If the sd is right, the bars follow the curve.</source>
   <translation>Każdy punkt oszacowany z pozostałych. Jeśli sd jest poprawne, słupki układają się wzdłuż krzywej.</translation>
  </message>
  <message>
   <location filename="../reports/kriging.py" />
   <source>RMSE ÷ sd of the values</source>
   <translation>RMSE ÷ sd wartości</translation>
  </message>
  <message>
   <location filename="../reports/kriging.py" />
   <source>Correlation</source>
   <translation>Korelacja</translation>
  </message>
  <message>
   <location filename="../reports/kriging.py" />
   <source>Within ±1.645 sd</source>
   <translation>W granicach ±1.645 sd</translation>
  </message>
  <message>
   <location filename="../reports/kriging.py" />
   <source>The last two rows are of the logarithms.</source>
   <translation>Dwa ostatnie wiersze dotyczą logarytmów.</translation>
  </message>
  <message>
   <location filename="../reports/kriging.py" />
   <source>Measure</source>
   <translation>Miara</translation>
  </message>
  <message>
   <location filename="../reports/kriging.py" />
   <source>Ideal</source>
   <translation>Idealnie</translation>
  </message>
  <message>
   <location filename="../reports/kriging.py" />
   <source>The variogram of the values, less any drift, with the model as a line.</source>
   <translation>Semiwariogram wartości, po odjęciu ewentualnego dryftu, z modelem jako linią.</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Where to measure</source>
   <translation>Gdzie mierzyć</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>How many points</source>
   <translation>Ile punktów</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>How accurately</source>
   <translation>Jak dokładnie</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>The existing points are enough: no new ones are needed.</source>
   <translation>Istniejące punkty wystarczą: nowe nie są potrzebne.</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Measure {count} new points, each with a σ of at most {limit}.</source>
   <translation>Liczba nowych punktów do pomiaru: {count}, każdy z σ najwyżej {limit}.</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>They are placed to improve the DTM, not to check it.</source>
   <translation>Rozmieszczono je, by poprawić NMT, a nie by go skontrolować.</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>The survey will give the DTM's mean error to ±{mean} at {confidence} confidence, and its σ with a standard error of {sigma}.</source>
   <translation>Pomiar da średnią błędu NMT z dokładnością ±{mean} przy poziomie ufności {confidence}, a jego σ z błędem standardowym {sigma}.</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>That falls short of the wanted reliability.</source>
   <translation>To mniej niż żądana wiarygodność.</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Area</source>
   <translation>Powierzchnia</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Layout: {layout}. Usable ground: {area}.</source>
   <translation>Rozmieszczenie: {layout}. Dostępny teren: {area}.</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Stratum</source>
   <translation>Warstwa losowania</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Share of the area</source>
   <translation>Udział w powierzchni</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Share of the points</source>
   <translation>Udział w punktach</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Small strata get more than their share, so that each can be judged. Overall statistics lean towards them: give “stratum” as the group field of the assessment, and read them group by group.</source>
   <translation>Małe warstwy losowania dostają więcej niż swój udział, aby każdą dało się ocenić. Statystyki ogólne przechylają się ku nim: w ocenie dokładności podaj „stratum” jako pole grupy i czytaj je grupami.</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Share of the points in the emptiest quadrant</source>
   <translation>Udział punktów w najmniej licznej ćwiartce</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Median distance to the nearest point (m)</source>
   <translation>Mediana odległości do najbliższego punktu (m)</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Close pairs</source>
   <translation>Bliskie pary</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Distance within a pair (m)</source>
   <translation>Odległość w parze (m)</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>The FGDC's guide is for rectangular areas, and its spacing leaves room for only about 30 points.</source>
   <translation>Wytyczna FGDC dotyczy obszarów prostokątnych, a jej odstęp zostawia miejsce tylko na około 30 punktów.</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>This plan</source>
   <translation>Ten plan</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>FGDC guide</source>
   <translation>Wytyczna FGDC</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Wanted reliability (% of σ)</source>
   <translation>Żądana wiarygodność (% σ)</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Points needed if errors are independent</source>
   <translation>Potrzebne punkty przy błędach niezależnych</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>out of reach</source>
   <translation>nieosiągalne</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Points needed with correlated errors</source>
   <translation>Potrzebne punkty przy błędach skorelowanych</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Points in the network</source>
   <translation>Punkty w sieci</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Worth as many independent points as</source>
   <translation>Warte tyle niezależnych punktów</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Worth of a survey of every spot</source>
   <translation>Wartość pomiaru każdego miejsca</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Achieved reliability (% of σ)</source>
   <translation>Uzyskana wiarygodność (% σ)</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>The reliability of the mean is half the width of its confidence interval; that of σ is its standard error. Smaller is better.</source>
   <translation>Wiarygodność średniej to połowa szerokości jej przedziału ufności; wiarygodność σ to jego błąd standardowy. Mniej znaczy lepiej.</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Nearby points share their error, so each adds less than an independent one would. These figures are for the process that made the DTM, of which this area is one sample.</source>
   <translation>Bliskie punkty dzielą błąd, więc każdy wnosi mniej niż niezależny. Te liczby dotyczą procesu, w którym powstał NMT, a ten obszar jest jedną jego próbką.</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Errors are taken to be independent. If they stay alike over more than the spacing of the points, the survey is less reliable than this: enter a correlation length to see by how much.</source>
   <translation>Błędy uznano za niezależne. Jeśli pozostają podobne dalej, niż wynosi odstęp punktów, pomiar jest mniej wiarygodny: wpisz długość korelacji, aby zobaczyć, o ile.</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Independent errors</source>
   <translation>Błędy niezależne</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Correlated, simple random</source>
   <translation>Skorelowane, losowe proste</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Wanted</source>
   <translation>Żądana</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>What more or fewer points would give.</source>
   <translation>Co dałoby więcej lub mniej punktów.</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>A survey with a σ of up to {limit} costs these points no reliability.</source>
   <translation>Pomiar z σ do {limit} nie obniża wiarygodności tych punktów.</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>Yours, with {sigma}, allows a reliability of σ of {floor} at best.</source>
   <translation>Twój, z {sigma}, pozwala na wiarygodność σ w najlepszym razie {floor}.</translation>
  </message>
  <message>
   <location filename="../reports/network.py" />
   <source>One with {sigma}, a third of the DTM's, would allow only {floor}.</source>
   <translation>Pomiar z {sigma}, jedną trzecią σ NMT, pozwoliłby tylko na {floor}.</translation>
  </message>
  <message>
   <location filename="../reports/propagation.py" />
   <source>Runs: {runs:,}. An sd is then known to about ±{share}, and a probability to ±{error:.3f} or better (one standard error).</source>
   <translation>Realizacje: {runs:,}. Sd jest wtedy znane z dokładnością około ±{share}, a prawdopodobieństwo ±{error:.3f} lub lepiej (jeden błąd standardowy).</translation>
  </message>
  <message>
   <location filename="../reports/propagation.py" />
   <source>Mean over all cells</source>
   <translation>Średnia ze wszystkich komórek</translation>
  </message>
  <message>
   <location filename="../reports/propagation.py" />
   <source>Were there enough runs?</source>
   <translation>Czy realizacji było dość?</translation>
  </message>
  <message>
   <location filename="../reports/propagation.py" />
   <source>Maps</source>
   <translation>Mapy</translation>
  </message>
  <message>
   <location filename="../reports/propagation.py" />
   <source>Uncertainty of “{name}”</source>
   <translation>Niepewność wyniku „{name}”</translation>
  </message>
  <message>
   <location filename="../reports/propagation.py" />
   <source>The DTM's error makes “{name}” uncertain by {sd} in the average cell (one standard deviation).</source>
   <translation>Przez błąd NMT „{name}” ma w przeciętnej komórce niepewność {sd} (jedno odchylenie standardowe).</translation>
  </message>
  <message>
   <location filename="../reports/propagation.py" />
   <source>“{name}” is {mean} ± {sd}, and with {confidence} probability between {lower} and {upper}.</source>
   <translation>„{name}” wynosi {mean} ± {sd}, a z prawdopodobieństwem {confidence} leży między {lower} a {upper}.</translation>
  </message>
  <message>
   <location filename="../reports/propagation.py" />
   <source>The probability that it is above {threshold:.10g} is {probability:.2f}.</source>
   <translation>Prawdopodobieństwo, że przekracza {threshold:.10g}, wynosi {probability:.2f}.</translation>
  </message>
  <message>
   <location filename="../reports/propagation.py" />
   <source>How much each cell varies between runs.</source>
   <translation>Jak bardzo każda komórka zmienia się między realizacjami.</translation>
  </message>
  <message>
   <location filename="../reports/propagation.py" />
   <source>The probability that the result is above {threshold:.10g}.</source>
   <translation>Prawdopodobieństwo, że wynik przekracza {threshold:.10g}.</translation>
  </message>
  <message>
   <location filename="../reports/propagation.py" />
   <source>On the DTM as it is</source>
   <translation>Na NMT w obecnej postaci</translation>
  </message>
  <message>
   <location filename="../reports/propagation.py" />
   <source>Mean of the runs</source>
   <translation>Średnia z realizacji</translation>
  </message>
  <message>
   <location filename="../reports/propagation.py" />
   <source>The result on the DTM as it is lies outside most of the runs. The error does not only spread this result but shifts it, through a bias or because the possible terrains are rougher than the DTM.</source>
   <translation>Wynik na niezmienionym NMT leży poza większością realizacji. Błąd nie tylko rozprasza ten wynik, ale też go przesuwa, przez błąd systematyczny albo dlatego, że możliwe tereny są bardziej szorstkie niż NMT.</translation>
  </message>
  <message>
   <location filename="../reports/runs.py" />
   <source>Interval</source>
   <translation>Przedział</translation>
  </message>
  <message>
   <location filename="../reports/runs.py" />
   <source>Runs</source>
   <translation>Realizacje</translation>
  </message>
  <message>
   <location filename="../reports/runs.py" />
   <source>The result on each possible terrain.</source>
   <translation>Wynik na każdym możliwym terenie.</translation>
  </message>
  <message>
   <location filename="../reports/slope.py" />
   <source>The slope of this DTM is uncertain by {spread} on average (one standard deviation).</source>
   <translation>Niepewność nachylenia tego NMT wynosi średnio {spread} (jedno odchylenie standardowe).</translation>
  </message>
  <message>
   <location filename="../reports/slope.py" />
   <source>About {share} of the area is steeper than {limit}; for {doubt} of the cells the DTM cannot tell.</source>
   <translation>Około {share} powierzchni ma nachylenie powyżej {limit}; dla {doubt} komórek NMT tego nie rozstrzyga.</translation>
  </message>
  <message>
   <location filename="../reports/slope.py" />
   <source>Lines are medians, and bands hold 90 % of the cells. Grey bars show how common each slope is.</source>
   <translation>Linie to mediany, a pasy obejmują 90 % komórek. Szare słupki pokazują, jak częste jest każde nachylenie.</translation>
  </message>
  <message>
   <location filename="../reports/slope.py" />
   <source>Uncertainty against slope</source>
   <translation>Niepewność a nachylenie</translation>
  </message>
  <message>
   <location filename="../reports/smoothing.py" />
   <source>Red ground was lowered and blue ground raised. Ridges and streams that show here have lost relief.</source>
   <translation>Teren czerwony obniżono, a niebieski podniesiono. Widoczne tu grzbiety i cieki straciły część rzeźby.</translation>
  </message>
  <message>
   <location filename="../reports/smoothing.py" />
   <source>How often each change occurs.</source>
   <translation>Jak często występuje każda zmiana.</translation>
  </message>
  <message>
   <location filename="../reports/spacing.py" />
   <source>Margin of the mean</source>
   <translation>Margines średniej</translation>
  </message>
  <message>
   <location filename="../reports/spacing.py" />
   <source>Kriging sd at the worst point</source>
   <translation>Sd krigingu w najgorszym punkcie</translation>
  </message>
  <message>
   <location filename="../reports/spacing.py" />
   <source>Points in the area of {area}: {count}.</source>
   <translation>Punkty na powierzchni {area}: {count}.</translation>
  </message>
  <message>
   <location filename="../reports/spacing.py" />
   <source>Outside the outermost points the error is larger. Add points along the boundary.</source>
   <translation>Poza skrajnymi punktami błąd jest większy. Dodaj punkty wzdłuż granicy.</translation>
  </message>
  <message>
   <location filename="../reports/spacing.py" />
   <source>A square grid with a spacing of {spacing} m gives the mean of the area to within {target}, with a confidence of {confidence}.</source>
   <translation>Siatka kwadratów o rozstawie {spacing} m daje średnią obszaru z dokładnością {target}, przy poziomie ufności {confidence}.</translation>
  </message>
  <message>
   <location filename="../reports/spacing.py" />
   <source>A square grid with a spacing of {spacing} m keeps the kriging sd between its points within {target}.</source>
   <translation>Siatka kwadratów o rozstawie {spacing} m utrzymuje sd krigingu między swoimi punktami w granicach {target}.</translation>
  </message>
  <message>
   <location filename="../reports/spacing.py" />
   <source>Target</source>
   <translation>Cel</translation>
  </message>
  <message>
   <location filename="../reports/spacing.py" />
   <source>Where the curve is flat, denser points gain little.</source>
   <translation>Gdzie krzywa jest płaska, gęstsze punkty dają niewiele.</translation>
  </message>
  <message>
   <location filename="../reports/spacing.py" />
   <source>Points, roughly</source>
   <translation>Punkty, w przybliżeniu</translation>
  </message>
  <message>
   <location filename="../reports/spacing.py" />
   <source>Points per km²</source>
   <translation>Punkty na km²</translation>
  </message>
  <message>
   <location filename="../reports/spacing.py" />
   <source>The points, in metres east and north of the middle of the area.</source>
   <translation>Punkty, w metrach na wschód i północ od środka obszaru.</translation>
  </message>
  <message>
   <location filename="../reports/trend.py" />
   <source>Nearby residuals are alike. The F tests assume that they are not, and so favour too high a degree. “Kriging” can map what the trend leaves.</source>
   <translation>Bliskie odchyłki są podobne. Testy F zakładają, że tak nie jest, więc sprzyjają zbyt wysokiemu stopniowi. „Kriging” może skartować to, co zostaje po trendzie.</translation>
  </message>
  <message>
   <location filename="../reports/trend.py" />
   <source>Choice of degree</source>
   <translation>Wybór stopnia</translation>
  </message>
  <message>
   <location filename="../reports/trend.py" />
   <source>Trend and residuals</source>
   <translation>Trend i odchyłki</translation>
  </message>
  <message>
   <location filename="../reports/trend.py" />
   <source>Equation</source>
   <translation>Równanie</translation>
  </message>
  <message>
   <location filename="../reports/trend.py" />
   <source>“{field}” shows no trend up to degree {degree}, so the surface is its mean.</source>
   <translation>Pole „{field}” nie wykazuje trendu do stopnia {degree}, więc powierzchnia jest jego średnią.</translation>
  </message>
  <message>
   <location filename="../reports/trend.py" />
   <source>A trend of degree {degree} explains {share} of the variance of “{field}”, and leaves residuals with a standard deviation of {sd}.</source>
   <translation>Trend stopnia {degree} wyjaśnia {share} wariancji pola „{field}” i zostawia odchyłki o odchyleniu standardowym {sd}.</translation>
  </message>
  <message>
   <location filename="../reports/trend.py" />
   <source>It rises by {rise} per kilometre towards azimuth {azimuth:.0f}°.</source>
   <translation>Rośnie o {rise} na kilometr w kierunku azymutu {azimuth:.0f}°.</translation>
  </message>
  <message>
   <location filename="../reports/trend.py" />
   <source>Sd of residuals</source>
   <translation>Sd odchyłek</translation>
  </message>
  <message>
   <location filename="../reports/trend.py" />
   <source>F of the step</source>
   <translation>F kroku</translation>
  </message>
  <message>
   <location filename="../reports/trend.py" />
   <source>The first F compares a degree with the mean, the second with the degree below. A degree is accepted if it beats the last one accepted with p &lt; {significance:g}. The degree used is in bold.</source>
   <translation>Pierwsze F porównuje stopień ze średnią, drugie z niższym stopniem. Stopień jest przyjmowany, jeśli jest lepszy od ostatnio przyjętego przy p &lt; {significance:g}. Użyty stopień pogrubiono.</translation>
  </message>
  <message>
   <location filename="../reports/trend.py" />
   <source>Left: the trend, which means little away from the points. Right: what it leaves.</source>
   <translation>Po lewej: trend, który z dala od punktów niewiele znaczy. Po prawej: to, co po nim zostaje.</translation>
  </message>
  <message>
   <location filename="../reports/trend.py" />
   <source>The trend of “{field}” is the sum of these terms, where u and v are kilometres east and north of x = {x:.10g}, y = {y:.10g}.</source>
   <translation>Trend pola „{field}” jest sumą tych wyrazów, gdzie u i v to kilometry na wschód i północ od x = {x:.10g}, y = {y:.10g}.</translation>
  </message>
  <message>
   <location filename="../reports/trend.py" />
   <source>Term</source>
   <translation>Wyraz</translation>
  </message>
  <message>
   <location filename="../reports/trend.py" />
   <source>Coefficient</source>
   <translation>Współczynnik</translation>
  </message>
  <message>
   <location filename="../reports/upgrade.py" />
   <source>Cross-validation: each point is predicted by a correction made without it. Of methods that are nearly equal, the simpler is chosen.</source>
   <translation>Kroswalidacja: każdy punkt jest przewidywany poprawką wyznaczoną bez niego. Z prawie równych metod wybierana jest prostsza.</translation>
  </message>
  <message>
   <location filename="../reports/upgrade.py" />
   <source>The check points, which had no part in the correction or in the choice of method.</source>
   <translation>Punkty kontrolne, które nie brały udziału ani w poprawce, ani w wyborze metody.</translation>
  </message>
  <message>
   <location filename="../reports/upgrade.py" />
   <source>For slopes or viewsheds, give the upgraded DTM with this error model file (ERROR_MODEL), and the sd map as the raster of σ (SIGMA_RASTER).</source>
   <translation>Dla nachyleń lub widoczności podaj poprawiony NMT z tym plikiem modelu błędu (ERROR_MODEL) i mapą sd jako rastrem σ (SIGMA_RASTER).</translation>
  </message>
  <message>
   <location filename="../reports/upgrade.py" />
   <source>Before and after</source>
   <translation>Przed i po</translation>
  </message>
  <message>
   <location filename="../reports/upgrade.py" />
   <source>Blunders</source>
   <translation>Błędy grube</translation>
  </message>
  <message>
   <location filename="../reports/upgrade.py" />
   <source>Gain</source>
   <translation>Zysk</translation>
  </message>
  <message>
   <location filename="../reports/upgrade.py" />
   <source>Points within it (%)</source>
   <translation>Punkty w tych granicach (%)</translation>
  </message>
  <message>
   <location filename="../reports/upgrade.py" />
   <source>The errors at the same held-out points. The further left a curve lies, the better.</source>
   <translation>Błędy w tych samych punktach odłożonych. Im bardziej na lewo leży krzywa, tym lepiej.</translation>
  </message>
  <message>
   <location filename="../reports/upgrade.py" />
   <source>What was added to the DTM, and the same as shaded relief.</source>
   <translation>To, co dodano do NMT, i to samo jako cieniowana rzeźba.</translation>
  </message>
  <message>
   <location filename="../reports/upgrade.py" />
   <source>The DTM's features lay {across} and {along} of their true place, and were moved back. Along the edges that this uncovers, the heights are extrapolated and the sd is larger.</source>
   <translation>Formy NMT leżały {across} i {along} od prawdziwego miejsca i zostały cofnięte. Wzdłuż odsłoniętych przez to krawędzi wysokości są ekstrapolowane, a sd jest większe.</translation>
  </message>
  <message>
   <location filename="../reports/upgrade.py" />
   <source>The error follows</source>
   <translation>Błąd wyjaśnia</translation>
  </message>
  <message>
   <location filename="../reports/upgrade.py" />
   <source>Sd of its part of the correction ({unit})</source>
   <translation>Sd tej części poprawki ({unit})</translation>
  </message>
  <message>
   <location filename="../reports/upgrade.py" />
   <source>These covariates explain too little, and were left out: {names}.</source>
   <translation>Te zmienne pomocnicze wyjaśniają zbyt mało i zostały pominięte: {names}.</translation>
  </message>
  <message>
   <location filename="../reports/upgrade.py" />
   <source>Variogram of the residuals: {model}.</source>
   <translation>Semiwariogram odchyłek: {model}.</translation>
  </message>
  <message>
   <location filename="../reports/upgrade.py" />
   <source>The sd of the error that remains. Dots are survey points; rings are blunders.</source>
   <translation>Sd pozostałego błędu. Kropki to punkty z pomiaru, a kółka to błędy grube.</translation>
  </message>
  <message>
   <location filename="../reports/upgrade.py" />
   <source>These points disagree with both the DTM and the other points, and are left out of the correction and of the cross-validation. If they are right after all, the RMSE is {before} {unit} before and {after} {unit} after.</source>
   <translation>Te punkty nie zgadzają się ani z NMT, ani z innymi punktami i pominięto je w poprawce oraz w kroswalidacji. Jeśli jednak są poprawne, RMSE wynosi {before} {unit} przed i {after} {unit} po.</translation>
  </message>
  <message>
   <location filename="../reports/upgrade.py" />
   <source>Height</source>
   <translation>Wysokość</translation>
  </message>
  <message>
   <location filename="../reports/variogram.py" />
   <source>Azimuth (°)</source>
   <translation>Azymut (°)</translation>
  </message>
  <message>
   <location filename="../reports/variogram.py" />
   <source>Pairs</source>
   <translation>Pary</translation>
  </message>
  <message>
   <location filename="../reports/variogram.py" />
   <source>all</source>
   <translation>wszystkie</translation>
  </message>
  <message>
   <location filename="../reports/variogram.py" />
   <source>Variogram of “{field}”</source>
   <translation>Semiwariogram pola „{field}”</translation>
  </message>
  <message>
   <location filename="../reports/variogram.py" />
   <source>Model</source>
   <translation>Model</translation>
  </message>
  <message>
   <location filename="../reports/variogram.py" />
   <source>Misfit</source>
   <translation>Niedopasowanie</translation>
  </message>
  <message>
   <location filename="../reports/variogram.py" />
   <source>The misfit is the model's distance from the empirical values. The RMSE comes from kriging points from their 16 nearest neighbours; divided by the kriging sd, it should be near 1.</source>
   <translation>Niedopasowanie to odległość modelu od wartości empirycznych. RMSE pochodzi z krigingu punktów z ich 16 najbliższych sąsiadów; podzielony przez sd krigingu powinien być bliski 1.</translation>
  </message>
  <message>
   <location filename="../reports/variogram.py" />
   <source>The model was fitted to the points themselves by likelihood, so it need not follow the classes.</source>
   <translation>Model dopasowano do samych punktów metodą największej wiarygodności, więc nie musi podążać za klasami.</translation>
  </message>
  <message>
   <location filename="../reports/variogram.py" />
   <source>Of the models that predict about as well as the best, the simplest that fits closely was taken.</source>
   <translation>Spośród modeli przewidujących mniej więcej tak dobrze jak najlepszy wzięto najprostszy dobrze dopasowany.</translation>
  </message>
  <message>
   <location filename="../reports/variogram.py" />
   <source>Near points are no more alike than distant ones: the variogram is flat.</source>
   <translation>Bliskie punkty nie są bardziej podobne niż odległe: semiwariogram jest płaski.</translation>
  </message>
  <message>
   <location filename="../reports/variogram.py" />
   <source>Differences keep growing with distance, at least to the cutoff of {distance} m.</source>
   <translation>Różnice stale rosną z odległością, co najmniej do odległości granicznej {distance} m.</translation>
  </message>
  <message>
   <location filename="../reports/variogram.py" />
   <source>Values are alike up to about {distance} m apart; {share} of their variance is noise or finer detail.</source>
   <translation>Wartości są podobne do odległości około {distance} m; {share} ich wariancji to szum lub drobniejsze szczegóły.</translation>
  </message>
  <message>
   <location filename="../reports/variogram.py" />
   <source>Lag east (m)</source>
   <translation>Odstęp na wschód (m)</translation>
  </message>
  <message>
   <location filename="../reports/variogram.py" />
   <source>Lag north (m)</source>
   <translation>Odstęp na północ (m)</translation>
  </message>
  <message>
   <location filename="../reports/variogram.py" />
   <source>Left: all directions together, with the model as a line; larger dots have more pairs. Right: the variogram map. If its light middle is stretched, values stay alike longer in that direction.</source>
   <translation>Po lewej: wszystkie kierunki razem, z modelem jako linią; większe kropki mają więcej par. Po prawej: mapa semiwariogramu. Jeśli jej jasny środek jest wydłużony, wartości w tym kierunku dłużej pozostają podobne.</translation>
  </message>
  <message>
   <location filename="../reports/variogram.py" />
   <source>Each direction, clockwise from north, with the model along it.</source>
   <translation>Każdy kierunek, od północy zgodnie z ruchem wskazówek zegara, z modelem wzdłuż niego.</translation>
  </message>
  <message>
   <location filename="../reports/viewshed.py" />
   <source>Where it is seen</source>
   <translation>Gdzie widać</translation>
  </message>
  <message>
   <location filename="../reports/viewshed.py" />
   <source>Visible area</source>
   <translation>Powierzchnia widoczna</translation>
  </message>
  <message>
   <location filename="../reports/viewshed.py" />
   <source>With no height error, {area} is visible: {share} of the ground in range.</source>
   <translation>Bez błędu wysokości widać {area}: {share} terenu w zasięgu.</translation>
  </message>
  <message>
   <location filename="../reports/viewshed.py" />
   <source>About {mean} is visible, and with {confidence} probability between {lower} and {upper}. Of the ground in range, {seen} is surely seen, {hidden} is surely hidden and {doubt} is in doubt.</source>
   <translation>Widać około {mean}, a z prawdopodobieństwem {confidence} od {lower} do {upper}. Z terenu w zasięgu {seen} jest na pewno widoczne, {hidden} na pewno zasłonięte, a {doubt} wątpliwe.</translation>
  </message>
  <message>
   <location filename="../reports/viewshed.py" />
   <source>The probability of being seen by at least one observer (triangles), over the relief.</source>
   <translation>Prawdopodobieństwo, że miejsce widzi co najmniej jeden obserwator (trójkąty), na tle rzeźby.</translation>
  </message>
  <message>
   <location filename="../reports/viewshed.py" />
   <source>Surely seen (probability {high} or more)</source>
   <translation>Na pewno widoczne (prawdopodobieństwo {high} lub więcej)</translation>
  </message>
  <message>
   <location filename="../reports/viewshed.py" />
   <source>Surely hidden (probability {low} or less)</source>
   <translation>Na pewno zasłonięte (prawdopodobieństwo {low} lub mniej)</translation>
  </message>
  <message>
   <location filename="../reports/viewshed.py" />
   <source>All ground in range</source>
   <translation>Cały teren w zasięgu</translation>
  </message>
  <message>
   <location filename="../reports/viewshed.py" />
   <source>Share</source>
   <translation>Udział</translation>
  </message>
  <message>
   <location filename="../reports/viewshed.py" />
   <source>Visible area ({unit})</source>
   <translation>Powierzchnia widoczna ({unit})</translation>
  </message>
  <message>
   <location filename="../reports/viewshed.py" />
   <source>Less is seen on average than on the DTM as it is. That is usual: ground that is rougher than the DTM hides more than it reveals, most of all from a low observer.</source>
   <translation>Średnio widać mniej niż na niezmienionym NMT. To typowe: teren bardziej szorstki od NMT więcej zasłania, niż odsłania, zwłaszcza niskiemu obserwatorowi.</translation>
  </message>
  <message>
   <location filename="../reports/viewshed.py" />
   <source>Tolerance</source>
   <translation>Tolerancja</translation>
  </message>
  <message>
   <location filename="../reports/viewshed.py" />
   <source>Largest standard error</source>
   <translation>Największy błąd standardowy</translation>
  </message>
  <message>
   <location filename="../reports/viewshed.py" />
   <source>Runs: {runs:,}. No probability has a standard error above {error:.3f}.</source>
   <translation>Realizacje: {runs:,}. Żadne prawdopodobieństwo nie ma błędu standardowego powyżej {error:.3f}.</translation>
  </message>
  <message>
   <location filename="../reports/viewshed.py" />
   <source>Left: the mean area as runs are added, with two standard errors. Right: the standard error of the most doubtful cell's probability.</source>
   <translation>Po lewej: średnia powierzchnia w miarę dodawania realizacji, z dwoma błędami standardowymi. Po prawej: błąd standardowy prawdopodobieństwa najbardziej wątpliwej komórki.</translation>
  </message>
  <message>
   <location filename="../geodata/assessment.py" />
   <source>on or beside nodata</source>
   <translation>na komórce bez danych lub obok niej</translation>
  </message>
  <message>
   <location filename="../geodata/assessment.py" />
   <source>Accuracy assessment of “{dtm}” against “{points}” (points: {count})</source>
   <translation>Ocena dokładności „{dtm}” względem „{points}” (punkty: {count})</translation>
  </message>
  <message>
   <location filename="../geodata/assessment.py" />
   <source>The class raster “{name}” has no value at any of the points. Check its extent and CRS.</source>
   <translation>Raster klas „{name}” nie ma wartości w żadnym punkcie. Sprawdź jego zasięg i CRS.</translation>
  </message>
  <message>
   <location filename="../geodata/assessment.py" />
   <source>The class raster “{name}” holds fractions. Reclassify it into whole numbers first.</source>
   <translation>Raster klas „{name}” zawiera ułamki. Najpierw przeklasyfikuj go na liczby całkowite.</translation>
  </message>
  <message>
   <location filename="../geodata/assessment.py" />
   <source>Points with no class in “{name}”, left out of the breakdown by class only: {count:,}.</source>
   <translation>Punkty bez klasy w „{name}”, pominięte tylko w zestawieniu według klas: {count:,}.</translation>
  </message>
  <message>
   <location filename="../geodata/bands.py" />
   <source>“{name}” has no band {band}: it has {count}.</source>
   <translation>„{name}” nie ma kanału {band}: liczba kanałów to {count}.</translation>
  </message>
  <message>
   <location filename="../geodata/bands.py" />
   <source>The raster “{name}” cannot be read: {reason}</source>
   <translation>Nie można odczytać rastra „{name}”: {reason}</translation>
  </message>
  <message>
   <location filename="../geodata/bands.py" />
   <source>“{name}” is a web map or another service, not a raster file. Download the values themselves, or export the layer as a raw-data GeoTIFF, and use that file.</source>
   <translation>„{name}” to mapa internetowa lub inna usługa, a nie plik rastrowy. Pobierz same wartości albo wyeksportuj warstwę jako GeoTIFF z surowymi danymi i użyj tego pliku.</translation>
  </message>
  <message>
   <location filename="../geodata/covariates.py" />
   <source>“{name}” holds only a few whole numbers, and is used as a quantity. If they are class codes, give it as CLASS_COVARIATES instead.</source>
   <translation>„{name}” zawiera tylko kilka liczb całkowitych, a jest używany jako wielkość. Jeśli to kody klas, podaj go jako CLASS_COVARIATES.</translation>
  </message>
  <message>
   <location filename="../geodata/covariates.py" />
   <source>“{name}” has {count} different values at the points, too many for classes. Merge classes, or give it as COVARIATES.</source>
   <translation>Liczba różnych wartości rastra „{name}” w punktach to {count}, za dużo jak na klasy. Połącz klasy albo podaj go jako COVARIATES.</translation>
  </message>
  <message>
   <location filename="../geodata/covariates.py" />
   <source>In “{name}”, classes with fewer than {least} points count as class {code:g}.</source>
   <translation>W „{name}” klasy mające mniej niż {least} punktów liczą się jako klasa {code:g}.</translation>
  </message>
  <message>
   <location filename="../geodata/covariates.py" />
   <source>The covariate “{name}” has no value at any of the points. Check its extent and CRS.</source>
   <translation>Zmienna pomocnicza „{name}” nie ma wartości w żadnym punkcie. Sprawdź jej zasięg i CRS.</translation>
  </message>
  <message>
   <location filename="../geodata/crs.py" />
   <source>no CRS</source>
   <translation>brak CRS</translation>
  </message>
  <message>
   <location filename="../geodata/crs.py" />
   <source>There is no way to transform from {source} to {target}: {reason}</source>
   <translation>Nie da się wykonać transformacji z {source} do {target}: {reason}</translation>
  </message>
  <message>
   <location filename="../geodata/denoising.py" />
   <source>The DTM “{name}” has too little ground to tell noise from terrain. It needs about 16×16 adjoining cells that are neither nodata nor all of one height.</source>
   <translation>NMT „{name}” ma za mało terenu, by odróżnić szum od rzeźby. Potrzeba około 16×16 przyległych komórek, które mają dane i nie są wszystkie tej samej wysokości.</translation>
  </message>
  <message>
   <location filename="../geodata/denoising.py" />
   <source>σ is 0, so there is no noise to remove. Give the size of the DTM's error.</source>
   <translation>σ wynosi 0, więc nie ma szumu do usunięcia. Podaj wielkość błędu NMT.</translation>
  </message>
  <message>
   <location filename="../geodata/denoising.py" />
   <source>This error model is what an earlier denoising left. Denoising twice removes terrain.</source>
   <translation>Ten model błędu pozostał po wcześniejszym odszumianiu. Powtórne odszumianie usuwa rzeźbę terenu.</translation>
  </message>
  <message>
   <location filename="../geodata/denoising.py" />
   <source>The bias of {bias:.3g} {unit} is subtracted from the heights.</source>
   <translation>Błąd systematyczny {bias:.3g} {unit} jest odejmowany od wysokości.</translation>
  </message>
  <message>
   <location filename="../geodata/denoising.py" />
   <source>The noise share is given, so the survey points are not used.</source>
   <translation>Podano udział szumu, więc punkty z pomiaru nie są używane.</translation>
  </message>
  <message>
   <location filename="../geodata/denoising.py" />
   <source>Too few survey points are usable, so the noise share comes from the DTM alone.</source>
   <translation>Zbyt mało punktów z pomiaru nadaje się do użycia, więc udział szumu pochodzi z samego NMT.</translation>
  </message>
  <message>
   <location filename="../geodata/denoising.py" />
   <source>At some wavelengths the DTM is too smooth for this much noise, and less is removed there. Check σ and the correlation length.</source>
   <translation>Dla niektórych długości fal NMT jest zbyt gładki na tyle szumu i usuwa się go tam mniej. Sprawdź σ i długość korelacji.</translation>
  </message>
  <message>
   <location filename="../geodata/derivatives.py" />
   <source>No cell of “{name}” has a result: each needs heights in all eight cells round it.</source>
   <translation>Żadna komórka „{name}” nie ma wyniku: każda potrzebuje wysokości we wszystkich ośmiu otaczających komórkach.</translation>
  </message>
  <message>
   <location filename="../geodata/derivatives.py" />
   <source>The method “{method}” does not exist for these settings, so Monte Carlo simulation is used.</source>
   <translation>Metoda „{method}” nie istnieje dla tych ustawień, więc użyto symulacji Monte Carlo.</translation>
  </message>
  <message>
   <location filename="../geodata/derivatives.py" />
   <source>Method: Monte Carlo, {runs} runs. Each cell's spread is precise to about ±{percent:.1f} %.</source>
   <translation>Metoda: Monte Carlo, realizacje: {runs}. Rozrzut każdej komórki ma dokładność około ±{percent:.1f} %.</translation>
  </message>
  <message>
   <location filename="../geodata/derivatives.py" />
   <source>Method: {method}.</source>
   <translation>Metoda: {method}.</translation>
  </message>
  <message>
   <location filename="../geodata/derivatives.py" />
   <source>Landforms have no exact form, so they come from Monte Carlo simulation with {runs} runs.</source>
   <translation>Dla form terenu nie ma ścisłego rozwiązania, więc pochodzą z symulacji Monte Carlo (realizacje: {runs}).</translation>
  </message>
  <message>
   <location filename="../geodata/distances.py" />
   <source>“{name}” has no CRS. Its coordinates are taken to be metres.</source>
   <translation>„{name}” nie ma CRS. Przyjęto, że współrzędne są w metrach.</translation>
  </message>
  <message>
   <location filename="../geodata/distances.py" />
   <source>“{name}” is said to be in longitude and latitude ({crs}), but its y reaches {y:.0f}. Assign the right CRS to it.</source>
   <translation>„{name}” ma podane współrzędne geograficzne ({crs}), ale y sięga {y:.0f}. Przypisz właściwy CRS.</translation>
  </message>
  <message>
   <location filename="../geodata/distances.py" />
   <source>“{name}” is in longitude and latitude: true ground distances are used.</source>
   <translation>„{name}” jest we współrzędnych geograficznych: używane są rzeczywiste odległości w terenie.</translation>
  </message>
  <message>
   <location filename="../geodata/distances.py" />
   <source>Distances in {crs} are up to {percent:.1f} % off on “{name}”. They are corrected for that scale.</source>
   <translation>Odległości w {crs} odbiegają na „{name}” do {percent:.1f} %. Są poprawiane o tę skalę.</translation>
  </message>
  <message>
   <location filename="../geodata/dtm.py" />
   <source>The DTM “{name}” has {columns}×{rows} cells. At least 3×3 are needed.</source>
   <translation>NMT „{name}” ma {columns}×{rows} komórek. Potrzeba co najmniej 3×3.</translation>
  </message>
  <message>
   <location filename="../geodata/dtm.py" />
   <source>The DTM “{name}” holds only nodata. Check its band and its nodata value.</source>
   <translation>NMT „{name}” zawiera tylko komórki bez danych. Sprawdź kanał i wartość nodata.</translation>
  </message>
  <message>
   <location filename="../geodata/dtm.py" />
   <source>as given</source>
   <translation>jak podano</translation>
  </message>
  <message>
   <location filename="../geodata/dtm.py" />
   <source>“{name}”: {columns}×{rows} cells of {width:.4g} × {height:.4g} m; heights in {unit} ({reason}).</source>
   <translation>„{name}”: {columns}×{rows} komórek o wymiarach {width:.4g} × {height:.4g} m; jednostka wysokości: {unit} ({reason}).</translation>
  </message>
  <message>
   <location filename="../geodata/dtm.py" />
   <source>the band's unit</source>
   <translation>jednostka kanału</translation>
  </message>
  <message>
   <location filename="../geodata/dtm.py" />
   <source>The unit “{unit}” of “{name}” is not a known unit of height, and is ignored.</source>
   <translation>Jednostka „{unit}” rastra „{name}” nie jest znaną jednostką wysokości i jest pomijana.</translation>
  </message>
  <message>
   <location filename="../geodata/dtm.py" />
   <source>the vertical CRS's unit</source>
   <translation>jednostka pionowego CRS</translation>
  </message>
  <message>
   <location filename="../geodata/dtm.py" />
   <source>the CRS's unit</source>
   <translation>jednostka CRS</translation>
  </message>
  <message>
   <location filename="../geodata/dtm.py" />
   <source>assumed</source>
   <translation>przyjęto</translation>
  </message>
  <message>
   <location filename="../geodata/dtm.py" />
   <source>The heights of “{name}” seem to be in units of “{unit}”. Convert them to metres or feet, or, if they are already, set the height unit (Z_UNIT).</source>
   <translation>Wysokości w „{name}” wydają się być w jednostce „{unit}”. Przelicz je na metry lub stopy, a jeśli już w nich są, ustaw jednostkę wysokości (Z_UNIT).</translation>
  </message>
  <message>
   <location filename="../geodata/dtm.py" />
   <source>metres</source>
   <translation>metry</translation>
  </message>
  <message>
   <location filename="../geodata/dtm.py" />
   <source>feet</source>
   <translation>stopy</translation>
  </message>
  <message>
   <location filename="../geodata/error_source.py" />
   <source>The heights are stored in steps of {step:g} {unit}. That rounding alone is an uncorrelated error of {rounding:.2g} {unit}: make sure the error model includes it.</source>
   <translation>Wysokości zapisano z krokiem {step:g} {unit}. Samo to zaokrąglenie jest nieskorelowanym błędem {rounding:.2g} {unit}: upewnij się, że model błędu go obejmuje.</translation>
  </message>
  <message>
   <location filename="../geodata/error_source.py" />
   <source>The σ raster “{name}” has negative values, such as {value:.3g}. It must hold standard deviations, not signed errors.</source>
   <translation>Raster σ „{name}” ma wartości ujemne, na przykład {value:.3g}. Musi zawierać odchylenia standardowe, a nie błędy ze znakiem.</translation>
  </message>
  <message>
   <location filename="../geodata/error_source.py" />
   <source>The σ raster “{name}” has no values on the DTM. Check its extent and CRS.</source>
   <translation>Raster σ „{name}” nie ma wartości na NMT. Sprawdź jego zasięg i CRS.</translation>
  </message>
  <message>
   <location filename="../geodata/error_source.py" />
   <source>“{name}” is resampled to the DTM's grid.</source>
   <translation>„{name}” jest przepróbkowywany do siatki NMT.</translation>
  </message>
  <message>
   <location filename="../geodata/error_source.py" />
   <source>The σ raster “{name}” has no value for {count:,} cells of the DTM. The results are nodata there.</source>
   <translation>Komórki NMT, dla których raster σ „{name}” nie ma wartości: {count:,}. Wyniki są tam bez danych.</translation>
  </message>
  <message>
   <location filename="../geodata/fractal.py" />
   <source>Lags are limited to {count} cells.</source>
   <translation>Największy odstęp w komórkach ograniczono do {count}.</translation>
  </message>
  <message>
   <location filename="../geodata/fractal.py" />
   <source>north–south</source>
   <translation>północ–południe</translation>
  </message>
  <message>
   <location filename="../geodata/fractal.py" />
   <source>east–west</source>
   <translation>wschód–zachód</translation>
  </message>
  <message>
   <location filename="../geodata/fractal.py" />
   <source>“{name}” is level, or has too few adjoining cells, so it has no dimension to measure.</source>
   <translation>„{name}” jest płaski albo ma za mało przyległych komórek, więc nie ma wymiaru do zmierzenia.</translation>
  </message>
  <message>
   <location filename="../geodata/gdal_calls.py" />
   <source>Files and coordinate systems need GDAL's Python bindings (osgeo): {reason}</source>
   <translation>Pliki i układy współrzędnych wymagają GDAL dla Pythona (osgeo): {reason}</translation>
  </message>
  <message>
   <location filename="../geodata/noise_hint.py" />
   <source>The DTM seems to contain its error as noise, which makes slopes too steep and viewsheds too small. Run “Denoise a DTM” (denoisedtm) first, and use its result with its remaining error model.</source>
   <translation>NMT zdaje się zawierać swój błąd jako szum, co daje zbyt strome nachylenia i zbyt małe pola widoczności. Najpierw uruchom „Odszumianie NMT” (denoisedtm) i użyj jego wyniku z modelem pozostałego błędu.</translation>
  </message>
  <message>
   <location filename="../geodata/observers.py" />
   <source>The observer {name} is off the DTM. Check its position and CRS.</source>
   <translation>Obserwator {name} jest poza NMT. Sprawdź jego położenie i CRS.</translation>
  </message>
  <message>
   <location filename="../geodata/observers.py" />
   <source>No observer in “{name}” can be used.</source>
   <translation>Żadnego obserwatora z „{name}” nie da się użyć.</translation>
  </message>
  <message>
   <location filename="../geodata/observers.py" />
   <source>Observers skipped: {count:,} of {total:,}.</source>
   <translation>Pominięci obserwatorzy: {count:,} z {total:,}.</translation>
  </message>
  <message>
   <location filename="../geodata/observers.py" />
   <source>The observer {name} stands on nodata. Move it, or fill the void.</source>
   <translation>Obserwator {name} stoi na komórce bez danych. Przesuń go albo wypełnij lukę.</translation>
  </message>
  <message>
   <location filename="../geodata/observers.py" />
   <source>The observer {name} has no height. Fill in its height field.</source>
   <translation>Obserwator {name} nie ma wysokości. Wypełnij jego pole wysokości.</translation>
  </message>
  <message>
   <location filename="../geodata/observers.py" />
   <source>The observer {name} is below the ground: its absolute height is {height:g}, and the DTM's is {ground:.2f}. Raise it, or untick ABSOLUTE_HEIGHT.</source>
   <translation>Obserwator {name} jest pod terenem: jego wysokość bezwzględna to {height:g}, a wysokość NMT {ground:.2f}. Podnieś go albo odznacz ABSOLUTE_HEIGHT.</translation>
  </message>
  <message>
   <location filename="../geodata/observers.py" />
   <source>The observer {name} is below the ground: its height is {height:g}. Give a height of 0 or more.</source>
   <translation>Obserwator {name} jest pod terenem: jego wysokość to {height:g}. Podaj wysokość 0 lub większą.</translation>
  </message>
  <message>
   <location filename="../geodata/point_checks.py" />
   <source>“{name}” has no CRS. It is taken to be in {crs}.</source>
   <translation>„{name}” nie ma CRS. Przyjęto {crs}.</translation>
  </message>
  <message>
   <location filename="../geodata/point_checks.py" />
   <source>“{name}” is transformed from {source} to {target}.</source>
   <translation>„{name}”: transformacja z {source} do {target}.</translation>
  </message>
  <message>
   <location filename="../geodata/point_checks.py" />
   <source>outside the range of the CRS</source>
   <translation>poza zakresem CRS</translation>
  </message>
  <message>
   <location filename="../geodata/point_checks.py" />
   <source>off the DTM</source>
   <translation>poza NMT</translation>
  </message>
  <message>
   <location filename="../geodata/propagation.py" />
   <source>The result's grid changes from run to run, so its cells cannot be compared. Fix its extent and cell size in PARAMETERS.</source>
   <translation>Siatka wyniku zmienia się między realizacjami, więc komórek nie da się porównać. Ustal jej zasięg i wielkość komórki w PARAMETERS.</translation>
  </message>
  <message>
   <location filename="../geodata/propagation.py" />
   <source>“{name}” has {cells:,} cells, which need about {size} GB of memory; the limit is {limit:,} cells. Clip it to the area of interest, or use larger cells.</source>
   <translation>Liczba komórek w „{name}” to {cells:,}, co wymaga około {size} GB pamięci; granica to {limit:,}. Przytnij go do badanego obszaru albo użyj większych komórek.</translation>
  </message>
  <message>
   <location filename="../geodata/raster.py" />
   <source>“{name}” holds complex numbers, not heights.</source>
   <translation>„{name}” zawiera liczby zespolone, a nie wysokości.</translation>
  </message>
  <message>
   <location filename="../geodata/raster.py" />
   <source>“{name}” is not georeferenced. Its cells are taken to be 1 unit wide.</source>
   <translation>„{name}” nie ma georeferencji. Przyjęto, że jego komórki mają szerokość 1 jednostki.</translation>
  </message>
  <message>
   <location filename="../geodata/raster.py" />
   <source>The cells of “{name}” have no size. Georeference it again.</source>
   <translation>Komórki rastra „{name}” nie mają wielkości. Nadaj mu georeferencję ponownie.</translation>
  </message>
  <message>
   <location filename="../geodata/raster.py" />
   <source>“{name}” has cells of {value} that are not declared as nodata. They are taken as nodata.</source>
   <translation>„{name}” ma komórki o wartości {value}, niezadeklarowanej jako nodata. Uznano je za komórki bez danych.</translation>
  </message>
  <message>
   <location filename="../geodata/raster_writer.py" />
   <source>“{name}”: a raster of real numbers cannot be saved as .{extension}. Use .tif.</source>
   <translation>„{name}”: rastra liczb rzeczywistych nie można zapisać jako .{extension}. Użyj .tif.</translation>
  </message>
  <message>
   <location filename="../geodata/raster_writer.py" />
   <source>it needs {needed:,.0f} MB, and the disk has {free:,.0f} MB free</source>
   <translation>potrzeba {needed:,.0f} MB, a na dysku wolne jest {free:,.0f} MB</translation>
  </message>
  <message>
   <location filename="../geodata/raster_writer.py" />
   <source>“{name}” cannot hold {count} bands. Use .tif, with at most 65,535.</source>
   <translation>„{name}” nie pomieści tylu kanałów ({count}). Użyj .tif, z najwyżej 65535.</translation>
  </message>
  <message>
   <location filename="../geodata/raster_writer.py" />
   <source>“{name}” cannot hold a rotated grid. Use .tif.</source>
   <translation>„{name}” nie pomieści obróconej siatki. Użyj .tif.</translation>
  </message>
  <message>
   <location filename="../geodata/receiver_files.py" />
   <source>A GPX file holds longitudes and latitudes, so the inputs need a CRS. Assign one, or save as CSV.</source>
   <translation>Plik GPX zawiera długości i szerokości geograficzne, więc dane wejściowe muszą mieć CRS. Przypisz go albo zapisz jako CSV.</translation>
  </message>
  <message>
   <location filename="../geodata/reference_points.py" />
   <source>The reference “{reference}” has no heights on “{dtm}”. Check the CRS of both.</source>
   <translation>NMT odniesienia „{reference}” nie ma wysokości na „{dtm}”. Sprawdź CRS obu.</translation>
  </message>
  <message>
   <location filename="../geodata/reference_points.py" />
   <source>A random sample of {count:,} of the {total:,} cells of “{name}” is used.</source>
   <translation>Użyto próby losowej komórek rastra „{name}”: {count:,} z {total:,}.</translation>
  </message>
  <message>
   <location filename="../geodata/reference_points.py" />
   <source>The reference has larger cells than the DTM, so detail that it lacks counts as the DTM's error. Check that the two are not swapped.</source>
   <translation>NMT odniesienia ma większe komórki niż NMT, więc szczegóły, których mu brak, liczą się jako błąd NMT. Sprawdź, czy ich nie zamieniono.</translation>
  </message>
  <message>
   <location filename="../geodata/simulation.py" />
   <source>σ is 0 or has no value at every survey point, so the DTM cannot be made to fit them.</source>
   <translation>σ wynosi 0 lub nie ma wartości w każdym punkcie z pomiaru, więc NMT nie da się do nich dopasować.</translation>
  </message>
  <message>
   <location filename="../geodata/simulation.py" />
   <source>Survey points more than 5 σ from the DTM: {count:,}, the worst {worst:.3g} σ. The surfaces are forced through them. Check for blunders, and check the height field, the datum and σ.</source>
   <translation>Punkty z pomiaru dalej niż 5 σ od NMT: {count:,}, najgorszy {worst:.3g} σ. Powierzchnie są przez nie przeprowadzane na siłę. Sprawdź błędy grube, pole wysokości, układ wysokościowy i σ.</translation>
  </message>
  <message>
   <location filename="../geodata/smoothing.py" />
   <source>A cell size (CELL_SIZE) of {size:g} gives {columns:.3g} × {rows:.3g} cells. It is in the CRS's units, in which the DTM's cells measure {own:g}.</source>
   <translation>Wielkość komórki (CELL_SIZE) {size:g} daje {columns:.3g} × {rows:.3g} komórek. Jest w jednostkach CRS, w których komórki NMT mają {own:g}.</translation>
  </message>
  <message>
   <location filename="../geodata/smoothing.py" />
   <source>Every new cell falls on nodata. Choose a smaller cell size (CELL_SIZE).</source>
   <translation>Każda nowa komórka wypada na braku danych. Wybierz mniejszą wielkość komórki (CELL_SIZE).</translation>
  </message>
  <message>
   <location filename="../geodata/spreadsheet_writer.py" />
   <source>“{name}” would have {count} rows, and a spreadsheet holds {most}. Choose CSV or GeoPackage.</source>
   <translation>Liczba wierszy w „{name}” wyniosłaby {count}, a arkusz mieści najwyżej {most}. Wybierz CSV lub GeoPackage.</translation>
  </message>
  <message>
   <location filename="../geodata/staging.py" />
   <source>Two outputs have the path “{path}”. Give each its own.</source>
   <translation>Dwa wyniki mają ścieżkę „{path}”. Nadaj każdemu własną.</translation>
  </message>
  <message>
   <location filename="../geodata/staging.py" />
   <source>it is a folder, a device or a read-only file</source>
   <translation>to folder, urządzenie albo plik tylko do odczytu</translation>
  </message>
  <message>
   <location filename="../geodata/staging.py" />
   <source>{reason}; it may be open in QGIS or in another program</source>
   <translation>{reason}; plik może być otwarty w QGIS lub innym programie</translation>
  </message>
  <message>
   <location filename="../geodata/staging.py" />
   <source>The output “{path}” is also an input of this run. Choose another path.</source>
   <translation>Wynik „{path}” jest zarazem plikiem wejściowym tego uruchomienia. Wybierz inną ścieżkę.</translation>
  </message>
  <message>
   <location filename="../geodata/staging.py" />
   <source>The output “{path}” cannot be written: {reason}. Choose another place, or free some space.</source>
   <translation>Nie można zapisać wyniku „{path}”: {reason}. Wybierz inne miejsce albo zwolnij trochę miejsca.</translation>
  </message>
  <message>
   <location filename="../geodata/surface.py" />
   <source>Too few points have a value in every covariate: {count}. Leave out the covariates that do not cover the points.</source>
   <translation>Zbyt mało punktów ma wartość w każdej zmiennej pomocniczej: {count}. Pomiń zmienne, które nie pokrywają punktów.</translation>
  </message>
  <message>
   <location filename="../geodata/surface.py" />
   <source>Points skipped because a covariate has no value there: {count} of {total}.</source>
   <translation>Punkty pominięte, bo któraś zmienna pomocnicza nie ma tam wartości: {count} z {total}.</translation>
  </message>
  <message>
   <location filename="../geodata/surface.py" />
   <source>Cells left as nodata because a covariate has no value there: {count} of {total}.</source>
   <translation>Komórki bez danych, bo któraś zmienna pomocnicza nie ma tam wartości: {count} z {total}.</translation>
  </message>
  <message>
   <location filename="../geodata/surface.py" />
   <source>Every cell is nodata. Check the extent, the mask and the search radius.</source>
   <translation>Wszystkie komórki są bez danych. Sprawdź zasięg, maskę i promień wyszukiwania.</translation>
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
   <location filename="../geodata/survey_files/headers.py" />
   <source>“{name}” has no field “{field}” ({parameter}). Its fields are: {fields}.</source>
   <translation>„{name}” nie ma pola „{field}” ({parameter}). Pola to: {fields}.</translation>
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
   <location filename="../geodata/survey_files/table.py" />
   <source>“{name}” has no rows with coordinates. It needs a row for each point, with easting, northing and height.</source>
   <translation>„{name}” nie ma wierszy ze współrzędnymi. Potrzebny jest wiersz dla każdego punktu, ze współrzędną wschodnią, północną i wysokością.</translation>
  </message>
  <message>
   <location filename="../geodata/survey_ground.py" />
   <source>slope {low}–{high}°</source>
   <translation>nachylenie {low}–{high}°</translation>
  </message>
  <message>
   <location filename="../geodata/text_files.py" />
   <source>The file “{name}” cannot be used. {reason}</source>
   <translation>Nie można użyć pliku „{name}”. {reason}</translation>
  </message>
  <message>
   <location filename="../geodata/text_files.py" />
   <source>The file “{path}” cannot be read: {reason}.</source>
   <translation>Nie można odczytać pliku „{path}”: {reason}.</translation>
  </message>
  <message>
   <location filename="../geodata/upgrade.py" />
   <source>“{dtm}” upgraded with “{points}”: {method}</source>
   <translation>„{dtm}” poprawiony punktami „{points}”: {method}</translation>
  </message>
  <message>
   <location filename="../geodata/upgrade.py" />
   <source>also among the survey points</source>
   <translation>które są też wśród punktów z pomiaru</translation>
  </message>
  <message>
   <location filename="../geodata/upgrade.py" />
   <source>Cells where a covariate has no value, and its mean stands in: {count:,} of {total:,}.</source>
   <translation>Komórki, w których zmienna pomocnicza nie ma wartości i zastępuje ją jej średnia: {count:,} z {total:,}.</translation>
  </message>
  <message>
   <location filename="../geodata/viewshed.py" />
   <source>σ is 0, so one run is enough.</source>
   <translation>σ wynosi 0, więc wystarczy jedna realizacja.</translation>
  </message>
  <message>
   <location filename="../geodata/viewshed.py" />
   <source>The tolerance of {tolerance:g} was not reached. Raise RUNS to {runs:,}.</source>
   <translation>Nie osiągnięto tolerancji {tolerance:g}. Zwiększ RUNS do {runs:,}.</translation>
  </message>
  <message>
   <location filename="../geodata/viewshed.py" />
   <source>The observers look over {cells:,} cells, which need about {size:,.1f} GB of memory; the limit is {limit:,} cells. Set a smaller RADIUS, take fewer observers at a time, or use larger cells.</source>
   <translation>Liczba komórek w polu widzenia obserwatorów to {cells:,}, co wymaga około {size:,.1f} GB pamięci; granica to {limit:,}. Ustaw mniejszy RADIUS, weź mniej obserwatorów naraz albo użyj większych komórek.</translation>
  </message>
  <message>
   <location filename="../geodata/viewshed.py" />
   <source>The σ raster has no values where the observers look. Check its extent.</source>
   <translation>Raster σ nie ma wartości tam, gdzie patrzą obserwatorzy. Sprawdź jego zasięg.</translation>
  </message>
  <message>
   <location filename="../geodata/viewshed.py" />
   <source>RADIUS is {radius:g} m, less than one cell. It is in metres, whatever the CRS.</source>
   <translation>RADIUS wynosi {radius:g} m, mniej niż jedna komórka. Podaje się go w metrach, niezależnie od CRS.</translation>
  </message>
  <message>
   <location filename="../geodata/viewshed.py" />
   <source>Nodata cells in range: {count:,}. They do not block the view.</source>
   <translation>Komórki bez danych w zasięgu: {count:,}. Nie zasłaniają widoku.</translation>
  </message>
  <message>
   <location filename="../geodata/viewshed.py" />
   <source>The error is uncorrelated, which puts false walls round the observer and makes the viewshed far too small. Give a CORRELATION_LENGTH or an error model file.</source>
   <translation>Błąd jest nieskorelowany, co stawia wokół obserwatora fałszywe ściany i o wiele za bardzo zmniejsza pole widoczności. Podaj CORRELATION_LENGTH lub plik modelu błędu.</translation>
  </message>
  <message>
   <location filename="../core/cluster.py" />
   <source>Working on the Dask cluster at {address} (threads: {count}).</source>
   <translation>Praca na klastrze Dask pod adresem {address} (wątki: {count}).</translation>
  </message>
  <message>
   <location filename="../core/cluster.py" />
   <source>the Python package “distributed” is not installed here</source>
   <translation>pakiet Pythona „distributed” nie jest tu zainstalowany</translation>
  </message>
  <message>
   <location filename="../core/cluster.py" />
   <source>its scheduler cannot be reached ({reason})</source>
   <translation>jego planista jest nieosiągalny ({reason})</translation>
  </message>
  <message>
   <location filename="../core/cluster.py" />
   <source>it has no workers</source>
   <translation>nie ma procesów roboczych</translation>
  </message>
  <message>
   <location filename="../core/cluster.py" />
   <source>The Dask cluster at {address} cannot be used: {reason}. To work on this computer, empty the scheduler's address under Settings ▸ Options ▸ Processing ▸ Providers ▸ DTM Uncertainty.</source>
   <translation>Nie można użyć klastra Dask pod adresem {address}: {reason}. Aby pracować na tym komputerze, wyczyść adres planisty w Ustawienia ▸ Opcje ▸ Processing ▸ Dostawcy algorytmów ▸ DTM Uncertainty.</translation>
  </message>
  <message>
   <location filename="../core/cluster.py" />
   <source>its workers need version {version} of the package dtm_uncertainty ({reason})</source>
   <translation>jego procesy robocze potrzebują wersji {version} pakietu dtm_uncertainty ({reason})</translation>
  </message>
  <message>
   <location filename="../core/cluster.py" />
   <source>the work failed there ({reason})</source>
   <translation>praca się tam nie powiodła ({reason})</translation>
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
   <location filename="../core/documents.py" />
   <source>“{key}” must be an object in curly brackets.</source>
   <translation>„{key}” musi być obiektem w nawiasach klamrowych.</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>The key “{key}” is unknown. Expected: {choices}.</source>
   <translation>Klucz „{key}” jest nieznany. Oczekiwano: {choices}.</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>“{key}” is missing. It must be {wanted}.</source>
   <translation>Brakuje „{key}”. Oczekiwana wartość: {wanted}.</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>“{key}” is {value}. It must be {wanted}.</source>
   <translation>„{key}” to {value}. Oczekiwana wartość: {wanted}.</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>a number, without quotes and with a decimal point</source>
   <translation>liczba, bez cudzysłowów i z kropką dziesiętną</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>at least {limit:g}</source>
   <translation>co najmniej {limit:g}</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>above {limit:g}</source>
   <translation>powyżej {limit:g}</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>at most {limit:g}</source>
   <translation>najwyżej {limit:g}</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>text in quotes</source>
   <translation>tekst w cudzysłowach</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>one of: {choices}</source>
   <translation>jedno z: {choices}</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>a list in square brackets</source>
   <translation>lista w nawiasach kwadratowych</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>It is not valid JSON at line {line}, column {column}. {remedy}</source>
   <translation>Niepoprawny JSON w wierszu {line}, kolumnie {column}. {remedy}</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>a whole number</source>
   <translation>liczba całkowita</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>Its “version” is {version:g}, and this release reads up to {newest}. Update the plugin.</source>
   <translation>Jego „version” to {version:g}, a to wydanie czyta wersje do {newest}. Zaktualizuj wtyczkę.</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>The file is empty.</source>
   <translation>Plik jest pusty.</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>Remove the comment; notes can go in “source”.</source>
   <translation>Usuń komentarz; uwagi można wpisać w „source”.</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>Write a decimal point, not a comma.</source>
   <translation>Użyj kropki dziesiętnej, a nie przecinka.</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>Remove the comma before the closing bracket.</source>
   <translation>Usuń przecinek przed nawiasem zamykającym.</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>Write each backslash twice.</source>
   <translation>Każdy ukośnik wsteczny wpisz dwa razy.</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>Check the commas and brackets there, and that keys and text have straight double quotes.</source>
   <translation>Sprawdź tam przecinki i nawiasy oraz to, czy klucze i tekst mają proste podwójne cudzysłowy.</translation>
  </message>
  <message>
   <location filename="../core/documents.py" />
   <source>The key “{key}” is given twice. Remove one.</source>
   <translation>Klucz „{key}” podano dwa razy. Usuń jeden.</translation>
  </message>
  <message>
   <location filename="../core/errors/conditioning.py" />
   <source>Points in one cell, or under half a cell apart, are merged into their mean: {before:,} became {after:,}.</source>
   <translation>Punkty w jednej komórce lub bliższe niż pół komórki zastąpiono ich średnią: było {before:,}, jest {after:,}.</translation>
  </message>
  <message>
   <location filename="../core/errors/conditioning.py" />
   <source>Points skipped where σ is 0 or has no value: {count:,}.</source>
   <translation>Punkty pominięte tam, gdzie σ wynosi 0 lub nie ma wartości: {count:,}.</translation>
  </message>
  <message>
   <location filename="../core/errors/embedding.py" />
   <source>The error's correlation is too long and narrow to be simulated on this grid. Use a shorter length, or a ratio nearer to 1.</source>
   <translation>Korelacja błędu jest zbyt długa i wąska, by ją symulować na tej siatce. Użyj mniejszej długości albo współczynnika bliższego 1.</translation>
  </message>
  <message>
   <location filename="../core/errors/fields.py" />
   <source>A variogram without a sill cannot be simulated.</source>
   <translation>Semiwariogramu bez progu nie da się symulować.</translation>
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
   <source>uncorrelated</source>
   <translation>bez korelacji</translation>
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
   <location filename="../core/errors/outcomes.py" />
   <source>The result is empty in nearly every run. Check PARAMETERS and RESULT.</source>
   <translation>Wynik jest pusty w prawie każdej realizacji. Sprawdź PARAMETERS i RESULT.</translation>
  </message>
  <message>
   <location filename="../core/errors/outcomes.py" />
   <source>Runs with no result, left out: {count:,}.</source>
   <translation>Pominięte realizacje bez wyniku: {count:,}.</translation>
  </message>
  <message>
   <location filename="../core/errors/outcomes.py" />
   <source>Cells with a value in some runs only: {count:,}. Their statistics come from those runs.</source>
   <translation>Komórki z wartością tylko w części realizacji: {count:,}. Ich statystyki pochodzą z tych realizacji.</translation>
  </message>
  <message>
   <location filename="../core/errors/outcomes.py" />
   <source>The result is the same in every run. Check σ, DTM_PARAMETER and RESULT.</source>
   <translation>Wynik jest taki sam w każdej realizacji. Sprawdź σ, DTM_PARAMETER i RESULT.</translation>
  </message>
  <message>
   <location filename="../core/errors/realisations.py" />
   <source>The cells are from {least:.3g} to {most:.3g} m wide. The simulated correlation length is right in the middle and changes with that width. Reproject the DTM if this matters.</source>
   <translation>Komórki mają od {least:.3g} do {most:.3g} m szerokości. Symulowana długość korelacji jest poprawna pośrodku i zmienia się z tą szerokością. Jeśli to ważne, zmień odwzorowanie NMT.</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/analysis.py" />
   <source>The secondary variable is the same everywhere, so it cannot help. Leave it out.</source>
   <translation>Zmienna wtórna jest wszędzie taka sama, więc nie może pomóc. Pomiń ją.</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/analysis.py" />
   <source>Secondary variogram: {model}.</source>
   <translation>Semiwariogram zmiennej wtórnej: {model}.</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/analysis.py" />
   <source>Cross variogram: {model}.</source>
   <translation>Semiwariogram wzajemny: {model}.</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/analysis.py" />
   <source>The covariates are the same at every point, and are not used.</source>
   <translation>Zmienne pomocnicze są takie same w każdym punkcie i nie są używane.</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/analysis.py" />
   <source>Principal components used: {count} of {total}, with {percent:.0f} % of the variance.</source>
   <translation>Użyte składowe główne: {count} z {total}, z {percent:.0f} % wariancji.</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/analysis.py" />
   <source>A variogram fitted to fewer than 30 points is little more than a guess.</source>
   <translation>Semiwariogram dopasowany do mniej niż 30 punktów to niewiele więcej niż domysł.</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/analysis.py" />
   <source>Near points are hardly more alike than distant ones, so kriging gives little but their mean.</source>
   <translation>Bliskie punkty są niewiele bardziej podobne niż odległe, więc kriging daje mało co poza ich średnią.</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/analysis.py" />
   <source>Ordinary kriging</source>
   <translation>Kriging zwyczajny</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/analysis.py" />
   <source>Kriging with a linear drift</source>
   <translation>Kriging z dryftem liniowym</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/analysis.py" />
   <source>Kriging with a quadratic drift</source>
   <translation>Kriging z dryftem kwadratowym</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/analysis.py" />
   <source>Simple kriging</source>
   <translation>Kriging prosty</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/analysis.py" />
   <source>covariates as external drift</source>
   <translation>zmienne pomocnicze jako dryft zewnętrzny</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/analysis.py" />
   <source>cokriging with the secondary variable</source>
   <translation>kokriging ze zmienną wtórną</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/analysis.py" />
   <source>all points as neighbours</source>
   <translation>wszystkie punkty jako sąsiedzi</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/analysis.py" />
   <source>the {count} nearest points, faded out to leave no steps</source>
   <translation>najbliższe punkty (n = {count}), wygaszane stopniowo, by nie było uskoków</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/analysis.py" />
   <source>the {count} nearest points</source>
   <translation>najbliższe punkty (n = {count})</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/analysis.py" />
   <source>search radius {radius:g} m</source>
   <translation>promień wyszukiwania {radius:g} m</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/analysis.py" />
   <source>means of {size:g} m blocks</source>
   <translation>średnie bloków {size:g} m</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/empirical.py" />
   <source>A lag of {width:g} m makes {count:,} classes; the limit is {limit}. Raise LAG.</source>
   <translation>Przy kroku {width:g} m liczba klas to {count:,}; granica to {limit}. Zwiększ LAG.</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/empirical.py" />
   <source>The variogram comes from a random {kept:,} of the {count:,} points.</source>
   <translation>Semiwariogram pochodzi z próby losowej punktów: {kept:,} z {count:,}.</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/fitting.py" />
   <source>No two points lie within the cutoff of each other. Raise CUTOFF, or add points.</source>
   <translation>Żadne dwa punkty nie leżą bliżej niż odległość graniczna. Zwiększ CUTOFF albo dodaj punkty.</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/global_kriging.py" />
   <source>The variogram is not valid for these points. Give it a nugget, or choose another model.</source>
   <translation>Semiwariogram nie jest poprawny dla tych punktów. Dodaj mu efekt samorodków albo wybierz inny model.</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/kriging.py" />
   <source>Simple kriging takes a known mean and no drift. Choose ordinary kriging (TYPE).</source>
   <translation>Kriging prosty ma znaną średnią i nie ma dryftu. Wybierz kriging zwyczajny (TYPE).</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/kriging.py" />
   <source>Simple kriging and cokriging need a variogram with a sill. The linear, power and logarithmic models have none: choose another (MODEL).</source>
   <translation>Kriging prosty i kokriging wymagają semiwariogramu z progiem. Modele liniowy, potęgowy i logarytmiczny go nie mają: wybierz inny (MODEL).</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/kriging.py" />
   <source>The points are too few for this trend, or lie along one line or curve. Choose a simpler trend or drift, or add points.</source>
   <translation>Punktów jest za mało dla tego trendu albo leżą na jednej prostej lub krzywej. Wybierz prostszy trend lub dryft albo dodaj punkty.</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/kriging.py" />
   <source>Kriging from all {count:,} points at once needs {size:,.1f} GB; the limit is {limit:,} points. Leave NEIGHBOURS empty, or set it to about 30.</source>
   <translation>Kriging ze wszystkich punktów naraz (n = {count:,}) wymaga {size:,.1f} GB; granica to {limit:,} punktów. Zostaw NEIGHBOURS puste albo ustaw około 30.</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/kriging.py" />
   <source>A neighbourhood of {count:,} points is too slow to solve for each cell; the limit is {limit}. Lower NEIGHBOURS or RADIUS.</source>
   <translation>Sąsiedztwo z tyloma punktami ({count:,}) jest zbyt wolne do rozwiązywania w każdej komórce; granica to {limit}. Zmniejsz NEIGHBOURS lub RADIUS.</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/kriging.py" />
   <source>The drift has {count} terms, and needs more points than that. Raise NEIGHBOURS, add points, or use a simpler drift.</source>
   <translation>Liczba wyrazów dryftu to {count}, a punktów musi być więcej. Zwiększ NEIGHBOURS, dodaj punkty albo użyj prostszego dryftu.</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/models.py" />
   <source>nugget</source>
   <translation>efekt samorodków</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/models.py" />
   <source>exponential</source>
   <translation>wykładniczy</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/models.py" />
   <source>spherical</source>
   <translation>sferyczny</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/models.py" />
   <source>rational quadratic</source>
   <translation>wymierny kwadratowy</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/models.py" />
   <source>linear</source>
   <translation>liniowy</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/models.py" />
   <source>power</source>
   <translation>potęgowy</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/models.py" />
   <source>logarithmic</source>
   <translation>logarytmiczny</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/models.py" />
   <source>partial sill {sill:.4g}, range {length:.5g} m</source>
   <translation>próg częściowy {sill:.4g}, zasięg {length:.5g} m</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/models.py" />
   <source>exponent {value:.3g}</source>
   <translation>wykładnik {value:.3g}</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/models.py" />
   <source>zonal, constant along {azimuth:.0f}°</source>
   <translation>strefowy, stały wzdłuż {azimuth:.0f}°</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/observations.py" />
   <source>Points at the same place are merged into their mean: {before:,} became {after:,}.</source>
   <translation>Punkty w tym samym miejscu zastąpiono ich średnią: było {before:,}, jest {after:,}.</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/study.py" />
   <source>Four directions are used, to fit the anisotropy.</source>
   <translation>Użyto czterech kierunków, aby dopasować anizotropię.</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/study.py" />
   <source>Fewer than 4 classes of distance have pairs, too few for a sound fit. Lower LAG, or raise CUTOFF.</source>
   <translation>Mniej niż 4 klasy odległości mają pary, za mało na rzetelne dopasowanie. Zmniejsz LAG albo zwiększ CUTOFF.</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/variogram_file.py" />
   <source>a list of at least one structure</source>
   <translation>lista z co najmniej jedną strukturą</translation>
  </message>
  <message>
   <location filename="../core/geostatistics/variogram_file.py" />
   <source>left out of this kind of structure</source>
   <translation>brak w tym rodzaju struktury</translation>
  </message>
  <message>
   <location filename="../core/gridding/comparison.py" />
   <source>Mean of the points (baseline)</source>
   <translation>Średnia punktów (poziom odniesienia)</translation>
  </message>
  <message>
   <location filename="../core/gridding/comparison.py" />
   <source>“{method}” is left out. {reason}</source>
   <translation>Pominięto metodę „{method}”. {reason}</translation>
  </message>
  <message>
   <location filename="../core/gridding/comparison.py" />
   <source>It gives no value at some of the points.</source>
   <translation>W niektórych punktach nie daje wartości.</translation>
  </message>
  <message>
   <location filename="../core/gridding/comparison.py" />
   <source>Leaving one out fits each method {count:,} times. The limit is {slow:,} points with kriging, minimum curvature or weighted regression, and {most:,} without. Use 10 random folds instead.</source>
   <translation>Pomijanie po jednym punkcie wymaga tylu dopasowań każdej metody: {count:,}. Granica to {slow:,} punktów z krigingiem, minimalną krzywizną lub regresją ważoną i {most:,} bez nich. Zamiast tego użyj 10 podzbiorów losowych.</translation>
  </message>
  <message>
   <location filename="../core/gridding/comparison.py" />
   <source>No method predicts clearly better than the plain mean of the points, whose RMSE is {rmse:.4g}. Any pattern in a surface made from them may be chance.</source>
   <translation>Żadna metoda nie przewiduje wyraźnie lepiej niż zwykła średnia punktów, której RMSE wynosi {rmse:.4g}. Każda prawidłowość w utworzonej z nich powierzchni może być przypadkiem.</translation>
  </message>
  <message>
   <location filename="../core/gridding/comparison.py" />
   <source>“{method}” predicts best, with an RMSE of {rmse:.4g} against {baseline:.4g} for the plain mean.</source>
   <translation>Najlepiej przewiduje „{method}”, z RMSE {rmse:.4g} wobec {baseline:.4g} dla zwykłej średniej.</translation>
  </message>
  <message>
   <location filename="../core/gridding/comparison.py" />
   <source>These do not really differ from it, so choose by look and speed: {methods}.</source>
   <translation>Te naprawdę się od niej nie różnią, więc wybieraj według wyglądu i szybkości: {methods}.</translation>
  </message>
  <message>
   <location filename="../core/gridding/comparison.py" />
   <source>It is clearly better than the next, “{method}” ({rmse:.4g}).</source>
   <translation>Jest wyraźnie lepsza od następnej, „{method}” ({rmse:.4g}).</translation>
  </message>
  <message>
   <location filename="../core/gridding/definition.py" />
   <source>All the points lie at one place, so they span no grid. Give EXTENT or TEMPLATE.</source>
   <translation>Wszystkie punkty leżą w jednym miejscu, więc nie wyznaczają siatki. Podaj EXTENT lub TEMPLATE.</translation>
  </message>
  <message>
   <location filename="../core/gridding/definition.py" />
   <source>A cell size of {cell:g} makes {cells:.2g} cells on an extent of {width:g} by {height:g}; the limit is {most:.0g}. Give a larger CELL_SIZE, in the units of the CRS, or a smaller EXTENT.</source>
   <translation>Wielkość komórki {cell:g} daje {cells:.2g} komórek w zasięgu {width:g} na {height:g}; granica to {most:.0g}. Podaj większy CELL_SIZE, w jednostkach CRS, albo mniejszy EXTENT.</translation>
  </message>
  <message>
   <location filename="../core/gridding/definition.py" />
   <source>A cell size of {cell:g} is larger than the whole extent of {width:g} by {height:g}. Give a smaller CELL_SIZE, in the units of the CRS.</source>
   <translation>Wielkość komórki {cell:g} jest większa niż cały zasięg {width:g} na {height:g}. Podaj mniejszy CELL_SIZE, w jednostkach CRS.</translation>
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
   <location filename="../core/gridding/overshoot.py" />
   <source>The surface runs from {lowest:.4g} to {highest:.4g}, but the points only from {low:.4g} to {high:.4g}. Cut off the cells far from the points with a mask, or choose another method.</source>
   <translation>Powierzchnia sięga od {lowest:.4g} do {highest:.4g}, a punkty tylko od {low:.4g} do {high:.4g}. Odetnij maską komórki odległe od punktów albo wybierz inną metodę.</translation>
  </message>
  <message>
   <location filename="../core/gridding/polynomials.py" />
   <source>The points lie on one straight line, so this method cannot make a surface of them. Add points off the line, or use inverse distance.</source>
   <translation>Punkty leżą na jednej prostej, więc ta metoda nie utworzy z nich powierzchni. Dodaj punkty poza prostą albo użyj odwrotnej odległości.</translation>
  </message>
  <message>
   <location filename="../core/gridding/polynomials.py" />
   <source>The points cannot fix a polynomial of degree {degree}: it needs at least {count} of them, spread over the area and not along a few lines. Lower the degree.</source>
   <translation>Punkty nie wyznaczają wielomianu stopnia {degree}: potrzeba ich co najmniej {count}, rozłożonych po obszarze, a nie wzdłuż kilku linii. Zmniejsz stopień.</translation>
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
   <location filename="../core/number_text.py" />
   <source>“{value}” in “{field}” could have a decimal mark or a thousands separator. Save the numbers without separators, or set the decimal mark (DECIMAL_MARK) in “Import survey points”.</source>
   <translation>„{value}” w polu „{field}” może mieć znak dziesiętny albo separator tysięcy. Zapisz liczby bez separatorów albo ustaw znak dziesiętny (DECIMAL_MARK) w algorytmie „Import punktów z pomiaru”.</translation>
  </message>
  <message>
   <location filename="../core/number_text.py" />
   <source>It is taken as a decimal mark.</source>
   <translation>Uznano go za znak dziesiętny.</translation>
  </message>
  <message>
   <location filename="../core/points.py" />
   <source>Points skipped in “{name}”, {reason}: {count:,} ({examples}).</source>
   <translation>Pominięte punkty w „{name}”, {reason}: {count:,} ({examples}).</translation>
  </message>
  <message>
   <location filename="../core/points.py" />
   <source>with no position</source>
   <translation>bez położenia</translation>
  </message>
  <message>
   <location filename="../core/points.py" />
   <source>with no number in “{field}”</source>
   <translation>bez liczby w polu „{field}”</translation>
  </message>
  <message>
   <location filename="../core/points.py" />
   <source>with a nodata value such as −9999</source>
   <translation>z wartością nodata, taką jak −9999</translation>
  </message>
  <message>
   <location filename="../core/points.py" />
   <source>“{name}” has too few usable points: {count}. At least {least} are needed.</source>
   <translation>„{name}” ma za mało użytecznych punktów: {count}. Potrzeba co najmniej {least}.</translation>
  </message>
  <message>
   <location filename="../core/points.py" />
   <source>Skipped: {reasons}. Check the field and the CRS.</source>
   <translation>Pominięto: {reasons}. Sprawdź pole i CRS.</translation>
  </message>
  <message>
   <location filename="../core/points.py" />
   <source>The logarithm needs values above 0, but “{field}” of “{name}” is {value:g} at point {point} (such points: {count:,}). Filter them out, or choose no transformation (TRANSFORM).</source>
   <translation>Logarytm wymaga wartości powyżej 0, ale pole „{field}” w „{name}” wynosi {value:g} w punkcie {point} (takich punktów: {count:,}). Odfiltruj je albo wybierz brak transformacji (TRANSFORM).</translation>
  </message>
  <message>
   <location filename="../core/progress.py" />
   <source>Cancelled. Nothing was written.</source>
   <translation>Anulowano. Niczego nie zapisano.</translation>
  </message>
  <message>
   <location filename="../core/survey/assessment.py" />
   <source>No point is in a group or class that VEGETATED names ({names}). Give values of GROUP_FIELD or CLASSES, or leave it empty. Values found: {found}.</source>
   <translation>Żaden punkt nie należy do grupy ani klasy podanej w VEGETATED ({names}). Podaj wartości z GROUP_FIELD lub CLASSES albo zostaw puste. Znalezione wartości: {found}.</translation>
  </message>
  <message>
   <location filename="../core/survey/assessment.py" />
   <source>No point is in the vegetated class “{name}”.</source>
   <translation>Żaden punkt nie należy do klasy z roślinnością „{name}”.</translation>
  </message>
  <message>
   <location filename="../core/survey/assessment.py" />
   <source>With only {count} points the figures are rough. The standards ask for 20 to 30 at least.</source>
   <translation>Przy tak małej liczbie punktów ({count}) wyniki są zgrubne. Standardy wymagają co najmniej od 20 do 30.</translation>
  </message>
  <message>
   <location filename="../core/survey/assessment.py" />
   <source>The survey's own error (CHECK_SIGMA) is as large as the residuals, so the DTM's cannot be told from it. The error model takes the whole residual as the DTM's.</source>
   <translation>Błąd samego pomiaru (CHECK_SIGMA) jest tak duży jak odchyłki, więc błędu NMT nie da się od niego odróżnić. Model błędu przypisuje NMT całą odchyłkę.</translation>
  </message>
  <message>
   <location filename="../core/survey/assessment.py" />
   <source>The check heights equal the DTM's. A check needs heights measured independently.</source>
   <translation>Wysokości kontrolne są równe wysokościom NMT. Kontrola wymaga wysokości pomierzonych niezależnie.</translation>
  </message>
  <message>
   <location filename="../core/survey/assessment.py" />
   <source>The DTM and the check heights seem to be in different units, one in feet and one in metres. Convert the check heights to the DTM's unit ({unit}) and run again.</source>
   <translation>NMT i wysokości kontrolne wydają się być w różnych jednostkach, jedne w stopach, drugie w metrach. Przelicz wysokości kontrolne na jednostkę NMT ({unit}) i uruchom ponownie.</translation>
  </message>
  <message>
   <location filename="../core/survey/assessment.py" />
   <source>Nearly all residuals are close to {bias:.3g} {unit}. The DTM and the check heights may have different vertical datums, such as the ellipsoid and sea level.</source>
   <translation>Prawie wszystkie odchyłki są bliskie {bias:.3g} {unit}. NMT i wysokości kontrolne mogą mieć różne poziomy odniesienia, na przykład elipsoidę i poziom morza.</translation>
  </message>
  <message>
   <location filename="../core/survey/design.py" />
   <source>The survey's σ (CHECK_SIGMA) must be well below the DTM's (SIGMA), or it cannot check the DTM.</source>
   <translation>σ pomiaru (CHECK_SIGMA) musi być dużo mniejsze od σ NMT (SIGMA), inaczej pomiar nie skontroluje NMT.</translation>
  </message>
  <message>
   <location filename="../core/survey/design.py" />
   <source>That would be {count:,} points, and at most {most:,} can be planned. Lower POINT_COUNT, or ask for less: reliabilities are in per cent.</source>
   <translation>Liczba punktów wyniosłaby {count:,}, a zaplanować można najwyżej {most:,}. Zmniejsz POINT_COUNT albo żądaj mniej: wiarygodności są w procentach.</translation>
  </message>
  <message>
   <location filename="../core/survey/design.py" />
   <source>The smallest spacing (MIN_SPACING) leaves no room for as many points as are needed.</source>
   <translation>Najmniejszy odstęp (MIN_SPACING) nie zostawia miejsca na potrzebną liczbę punktów.</translation>
  </message>
  <message>
   <location filename="../core/survey/design.py" />
   <source>With errors this correlated, no practical number of points in this area gives the mean to ±{target:.3g} % of σ. The plan reaches ±{achieved:.3g} %. Accept that, or check a larger area.</source>
   <translation>Przy tak skorelowanych błędach żadna rozsądna liczba punktów na tym obszarze nie da średniej z dokładnością ±{target:.3g} % σ. Plan osiąga ±{achieved:.3g} %. Przyjmij to albo skontroluj większy obszar.</translation>
  </message>
  <message>
   <location filename="../core/survey/design.py" />
   <source>With errors this correlated, no practical number of points in this area gives σ to {target:.3g} %. The plan reaches {achieved:.3g} %. Accept that, or check a larger area.</source>
   <translation>Przy tak skorelowanych błędach żadna rozsądna liczba punktów na tym obszarze nie da σ z dokładnością {target:.3g} %. Plan osiąga {achieved:.3g} %. Przyjmij to albo skontroluj większy obszar.</translation>
  </message>
  <message>
   <location filename="../core/survey/design.py" />
   <source>The survey's own σ of {sigma:g} is above the limit of {limit:.3g} for so many points. It holds the reliability of σ to {floor:.2f} %, however many points are measured.</source>
   <translation>σ samego pomiaru, {sigma:g}, przekracza granicę {limit:.3g} dla tylu punktów. Zatrzymuje wiarygodność σ na {floor:.2f} %, bez względu na liczbę pomierzonych punktów.</translation>
  </message>
  <message>
   <location filename="../core/survey/landforms.py" />
   <source>ridge</source>
   <translation>grzbiet</translation>
  </message>
  <message>
   <location filename="../core/survey/landforms.py" />
   <source>valley</source>
   <translation>dolina</translation>
  </message>
  <message>
   <location filename="../core/survey/landforms.py" />
   <source>peak</source>
   <translation>szczyt</translation>
  </message>
  <message>
   <location filename="../core/survey/landforms.py" />
   <source>The DTM has no ridges or valleys in the area. Choose another layout (LAYOUT).</source>
   <translation>NMT nie ma na tym obszarze grzbietów ani dolin. Wybierz inne rozmieszczenie (LAYOUT).</translation>
  </message>
  <message>
   <location filename="../core/survey/places.py" />
   <source>Only {fitted:,} of {wanted:,} points could be placed {spacing:g} m apart. Lower the smallest spacing (MIN_SPACING), ask for fewer points, or widen the area.</source>
   <translation>Punkty, które udało się rozmieścić co {spacing:g} m: tylko {fitted:,} z {wanted:,}. Zmniejsz najmniejszy odstęp (MIN_SPACING), zażądaj mniej punktów albo poszerz obszar.</translation>
  </message>
  <message>
   <location filename="../core/survey/places.py" />
   <source>There is next to no ground for the points. Check that the area (AREA) lies on the DTM and is not all excluded (EXCLUDE); plan small, far-apart areas one by one.</source>
   <translation>Prawie nie ma terenu na punkty. Sprawdź, czy obszar (AREA) leży na NMT i nie jest cały wyłączony (EXCLUDE); małe, odległe od siebie obszary planuj osobno.</translation>
  </message>
  <message>
   <location filename="../core/survey/spacing.py" />
   <source>No spacing reaches a TARGET of {target:g}: even the densest points leave {least:.3g}, because of the nugget. Raise the target, or measure more precisely.</source>
   <translation>Żaden rozstaw nie osiąga TARGET równego {target:g}: przez efekt samorodków nawet najgęstsze punkty zostawiają {least:.3g}. Zwiększ cel albo mierz dokładniej.</translation>
  </message>
  <message>
   <location filename="../core/survey/square_grid.py" />
   <source>A spacing of {spacing:.3g} m makes about {count:,.0f} points in the area, which is too fine a grid to lay out. Raise TARGET, or use a smaller AREA.</source>
   <translation>Przy rozstawie {spacing:.3g} m liczba punktów na obszarze to około {count:,.0f}, co jest zbyt gęstą siatką do rozmieszczenia. Zwiększ TARGET albo użyj mniejszego AREA.</translation>
  </message>
  <message>
   <location filename="../core/survey/square_grid.py" />
   <source>AREA is too narrow for a grid with a spacing of {spacing:.3g} m. Lower TARGET.</source>
   <translation>AREA jest za wąski na siatkę o rozstawie {spacing:.3g} m. Zmniejsz TARGET.</translation>
  </message>
  <message>
   <location filename="../core/terrain/aspect.py" />
   <source>The sector has no width: it starts and ends at {azimuth:g}°.</source>
   <translation>Sektor nie ma szerokości: zaczyna się i kończy na {azimuth:g}°.</translation>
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
   <source>Smoothing changed the heights by {rmse:.3g} {unit} (RMS) and by {largest:.3g} {unit} at most. The mean of DTM − result is {mean:.4f} {unit}.</source>
   <translation>Wygładzanie zmieniło wysokości o {rmse:.3g} {unit} (RMS), a najwyżej o {largest:.3g} {unit}. Średnia różnicy NMT − wynik to {mean:.4f} {unit}.</translation>
  </message>
  <message>
   <location filename="../core/upgrade/correction.py" />
   <source>Untouched DTM</source>
   <translation>Niezmieniony NMT</translation>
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
   <source>{method} lowers the RMSE at held-out points from {before:.3g} to {after:.3g} {unit}.</source>
   <translation>{method} obniża RMSE w punktach odłożonych z {before:.3g} do {after:.3g} {unit}.</translation>
  </message>
  <message>
   <location filename="../core/upgrade/findings.py" />
   <source>{method} did well in cross-validation, but raises the RMSE at the check points from {before:.3g} to {after:.3g} {unit}.</source>
   <translation>{method} wypadł dobrze w kroswalidacji, ale podnosi RMSE w punktach kontrolnych z {before:.3g} do {after:.3g} {unit}.</translation>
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
   <source>Points left out as blunders: {count} ({names}). Check them.</source>
   <translation>Punkty pominięte jako błędy grube: {count} ({names}). Sprawdź je.</translation>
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
   <source>The points are too far apart to show how the error changes from cell to cell. The error model takes most of it as uncorrelated, which may overstate the error of slopes. Add close pairs of points.</source>
   <translation>Punkty leżą zbyt daleko od siebie, by pokazać, jak błąd zmienia się z komórki na komórkę. Model błędu uznaje większość z niego za nieskorelowaną, co może zawyżać błąd nachyleń. Dodaj bliskie pary punktów.</translation>
  </message>
  <message>
   <location filename="../core/upgrade/methods.py" />
   <source>Direction of the slope</source>
   <translation>Kierunek stoku</translation>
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
   <location filename="../api/arguments.py" />
   <source>{name} is {value}. It must be a number from {least:g} to {most:g}.</source>
   <translation>{name} wynosi {value}. Musi być liczbą od {least:g} do {most:g}.</translation>
  </message>
  <message>
   <location filename="../api/arguments.py" />
   <source>{name} is {value}. It must be one of: {options}.</source>
   <translation>{name} to {value}. Musi być jednym z: {options}.</translation>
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
   <location filename="../api/running.py" />
   <source>error must be an ErrorModel, such as ErrorModel(1.3, 110).</source>
   <translation>error musi być obiektem ErrorModel, na przykład ErrorModel(1.3, 110).</translation>
  </message>
  <message>
   <location filename="../api/running.py" />
   <source>{name} must be the path of a file, or Surface(array, cell_size).</source>
   <translation>{name} musi być ścieżką pliku albo Surface(array, cell_size).</translation>
  </message>
  <message>
   <location filename="../api/values.py" />
   <source>A Surface needs a two-dimensional array of real numbers.</source>
   <translation>Surface wymaga dwuwymiarowej tablicy liczb rzeczywistych.</translation>
  </message>
 </context>
</TS>
