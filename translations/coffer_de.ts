<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Machine-translated by a language model. No native speaker has checked it. -->
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>Coffer</name>
    <message>
        <source>Archive</source>
        <translation>Archiv</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Dateien</translation>
    </message>
    <message>
        <source>Archive size</source>
        <translation>Archivgröße</translation>
    </message>
    <message>
        <source>Unpacked size</source>
        <translation>Entpackte Größe</translation>
    </message>
    <message>
        <source>Path</source>
        <translation>Pfad</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Packed size</source>
        <translation>Gepackte Größe</translation>
    </message>
    <message>
        <source>Compression</source>
        <translation>Kompression</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Offset</translation>
    </message>
    <message>
        <source>Record number</source>
        <translation>Datensatznummer</translation>
    </message>
    <message>
        <source>it claims %L1 entries, past the limit of %L2</source>
        <translation>es nennt %L1 Einträge, mehr als das Limit von %L2</translation>
    </message>
    <message>
        <source>the stored path is absolute; its leading slash is dropped</source>
        <translation>der gespeicherte Pfad ist absolut; der führende Schrägstrich entfällt</translation>
    </message>
    <message>
        <source>the stored hash does not belong to the name, so the game will not find the file</source>
        <translation>der gespeicherte Hash gehört nicht zum Namen, daher findet das Spiel die Datei nicht</translation>
    </message>
    <message>
        <source>the record is repeated or out of order, so the game may not find the file</source>
        <translation>der Datensatz ist doppelt oder falsch einsortiert, daher findet das Spiel die Datei womöglich nicht</translation>
    </message>
    <message>
        <source>the data lies past the end of the archive, which is truncated or damaged</source>
        <translation>die Daten liegen hinter dem Ende des Archivs; es ist abgeschnitten oder beschädigt</translation>
    </message>
    <message numerus="yes">
        <source>the archive is truncated or damaged: it lacks the data of %Ln file(s)</source>
        <translation>
            <numerusform>das Archiv ist abgeschnitten oder beschädigt: Die Daten von %Ln Datei fehlen</numerusform>
            <numerusform>das Archiv ist abgeschnitten oder beschädigt: Die Daten von %Ln Dateien fehlen</numerusform>
        </translation>
    </message>
    <message>
        <source>the archive is truncated and lacks this file&apos;s data; remove or replace it to save</source>
        <translation>das Archiv ist abgeschnitten und die Daten dieser Datei fehlen; entfernen oder ersetzen Sie sie, um zu speichern</translation>
    </message>
    <message>
        <source>%L1 files are more than the limit of %L2 in one archive</source>
        <translation>%L1 Dateien sind mehr als das Limit von %L2 pro Archiv</translation>
    </message>
    <message>
        <source>a file has no name</source>
        <translation>eine Datei hat keinen Namen</translation>
    </message>
    <message>
        <source>the name holds a control character; rename the file</source>
        <translation>der Name enthält ein Steuerzeichen; benennen Sie die Datei um</translation>
    </message>
    <message>
        <source>a path in an archive must not contain &quot;..&quot;</source>
        <translation>ein Pfad in einem Archiv darf kein „..“ enthalten</translation>
    </message>
    <message>
        <source>games ignore letter case, so this is the same name as &quot;%1&quot;; keep one of the two</source>
        <translation>Spiele ignorieren Groß- und Kleinschreibung, daher ist dies derselbe Name wie „%1“; behalten Sie nur einen</translation>
    </message>
    <message>
        <source>the name has the same hash as &quot;%1&quot;, so the game could not tell them apart; rename one of the two</source>
        <translation>der Name hat denselben Hash wie „%1“, das Spiel könnte sie also nicht unterscheiden; benennen Sie eine der Dateien um</translation>
    </message>
    <message>
        <source>the archive would take at least %1, past the limit of %2; pack fewer files into it</source>
        <translation>das Archiv bräuchte mindestens %1, mehr als das Limit von %2; packen Sie weniger Dateien hinein</translation>
    </message>
    <message>
        <source>the path is longer than the limit of %L1 bytes</source>
        <translation>der Pfad ist länger als das Limit von %L1 Byte</translation>
    </message>
    <message>
        <source>the path is deeper than the limit of %1 levels</source>
        <translation>der Pfad ist tiefer als das Limit von %1 Ebenen</translation>
    </message>
    <message>
        <source>unsigned</source>
        <translation>unsigniert</translation>
    </message>
    <message>
        <source>the file has changed since its folder was read; try again</source>
        <translation>die Datei hat sich seit dem Lesen ihres Ordners geändert; versuchen Sie es erneut</translation>
    </message>
    <message>
        <source>cancelled</source>
        <translation>abgebrochen</translation>
    </message>
    <message numerus="yes">
        <source>%Ln byte(s)</source>
        <translation>
            <numerusform>%Ln Byte</numerusform>
            <numerusform>%Ln Byte</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (%L2 bytes)</source>
        <translation>%1 (%L2 Byte)</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s)</source>
        <translation>
            <numerusform>%Ln Datei</numerusform>
            <numerusform>%Ln Dateien</numerusform>
        </translation>
    </message>
    <message>
        <source>Unicode</source>
        <translation>Unicode</translation>
    </message>
    <message>
        <source>Western European</source>
        <translation>Westeuropäisch</translation>
    </message>
    <message>
        <source>Central European</source>
        <translation>Mitteleuropäisch</translation>
    </message>
    <message>
        <source>Cyrillic</source>
        <translation>Kyrillisch</translation>
    </message>
    <message>
        <source>Greek</source>
        <translation>Griechisch</translation>
    </message>
    <message>
        <source>Turkish</source>
        <translation>Türkisch</translation>
    </message>
    <message>
        <source>Hebrew</source>
        <translation>Hebräisch</translation>
    </message>
    <message>
        <source>Arabic</source>
        <translation>Arabisch</translation>
    </message>
    <message>
        <source>Baltic</source>
        <translation>Baltisch</translation>
    </message>
    <message>
        <source>Thai</source>
        <translation>Thailändisch</translation>
    </message>
    <message>
        <source>Japanese</source>
        <translation>Japanisch</translation>
    </message>
    <message>
        <source>Simplified Chinese</source>
        <translation>Chinesisch, vereinfacht</translation>
    </message>
    <message>
        <source>Korean</source>
        <translation>Koreanisch</translation>
    </message>
    <message>
        <source>Traditional Chinese</source>
        <translation>Chinesisch, traditionell</translation>
    </message>
    <message>
        <source>DOS, United States</source>
        <translation>DOS, USA</translation>
    </message>
    <message>
        <source>DOS, Western European</source>
        <translation>DOS, Westeuropäisch</translation>
    </message>
    <message>
        <source>DOS, Cyrillic</source>
        <translation>DOS, Kyrillisch</translation>
    </message>
    <message>
        <source>unknown code page &quot;%1&quot;; use one of: %2</source>
        <translation>unbekannte Codepage „%1“; zur Wahl: %2</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>this build of Qt lacks %1</source>
        <translation>diesem Qt-Build fehlt %1</translation>
    </message>
    <message>
        <source>the code page %1 has no &quot;%2&quot;; rename the file or choose another code page</source>
        <translation>die Codepage %1 kennt kein „%2“; benennen Sie die Datei um oder wählen Sie eine andere Codepage</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Sparse</source>
        <translation>Sparse</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>the zlib data is damaged</source>
        <translation>die zlib-Daten sind beschädigt</translation>
    </message>
    <message>
        <source>zlib could not compress the data</source>
        <translation>zlib konnte die Daten nicht komprimieren</translation>
    </message>
    <message>
        <source>the LZ4 data is damaged</source>
        <translation>die LZ4-Daten sind beschädigt</translation>
    </message>
    <message>
        <source>LZ4 could not compress the data</source>
        <translation>LZ4 konnte die Daten nicht komprimieren</translation>
    </message>
    <message>
        <source>the ADPCM data is damaged</source>
        <translation>die ADPCM-Daten sind beschädigt</translation>
    </message>
    <message>
        <source>the bzip2 data is damaged</source>
        <translation>die bzip2-Daten sind beschädigt</translation>
    </message>
    <message>
        <source>bzip2 could not compress the data</source>
        <translation>bzip2 konnte die Daten nicht komprimieren</translation>
    </message>
    <message>
        <source>the PKWare data is damaged</source>
        <translation>die PKWare-Daten sind beschädigt</translation>
    </message>
    <message>
        <source>the Huffman data is damaged</source>
        <translation>die Huffman-Daten sind beschädigt</translation>
    </message>
    <message>
        <source>there is no Huffman table %1</source>
        <translation>es gibt keine Huffman-Tabelle %1</translation>
    </message>
    <message>
        <source>the LZMA data is damaged</source>
        <translation>die LZMA-Daten sind beschädigt</translation>
    </message>
    <message>
        <source>the LZMA data uses an unknown filter</source>
        <translation>die LZMA-Daten verwenden einen unbekannten Filter</translation>
    </message>
    <message>
        <source>the LZMA data needs a dictionary of over %1 MiB</source>
        <translation>die LZMA-Daten brauchen ein Wörterbuch von über %1 MiB</translation>
    </message>
    <message>
        <source>LZMA could not compress the data</source>
        <translation>LZMA konnte die Daten nicht komprimieren</translation>
    </message>
    <message>
        <source>ADPCM mono</source>
        <translation>ADPCM Mono</translation>
    </message>
    <message>
        <source>ADPCM stereo</source>
        <translation>ADPCM Stereo</translation>
    </message>
    <message>
        <source>the compression method 0x%1 is unknown</source>
        <translation>das Kompressionsverfahren 0x%1 ist unbekannt</translation>
    </message>
    <message>
        <source>the %1 data ends too early</source>
        <translation>die %1-Daten enden zu früh</translation>
    </message>
    <message>
        <source>the %1 data unpacks to more than its stated size</source>
        <translation>die %1-Daten sind entpackt größer als angegeben</translation>
    </message>
    <message>
        <source>the data unpacks to %L1 bytes instead of its stated %L2</source>
        <translation>die Daten ergeben entpackt %L1 Byte statt der angegebenen %L2</translation>
    </message>
    <message>
        <source>Unknown (0x%1)</source>
        <translation>Unbekannt (0x%1)</translation>
    </message>
    <message>
        <source>the compressed data is missing</source>
        <translation>die komprimierten Daten fehlen</translation>
    </message>
    <message>
        <source>ADPCM is lossy, so it cannot follow another compression</source>
        <translation>ADPCM ist verlustbehaftet und kann daher keiner anderen Kompression folgen</translation>
    </message>
    <message>
        <source>the data unpacks to more than its stated %L1 bytes</source>
        <translation>die Daten ergeben entpackt mehr als die angegebenen %L1 Byte</translation>
    </message>
    <message>
        <source>type two hex digits for each byte, such as 4E 69</source>
        <translation>geben Sie zwei Hex-Ziffern pro Byte ein, etwa 4E 69</translation>
    </message>
    <message>
        <source>type a hex offset such as 1F0, or a decimal one such as #496</source>
        <translation>geben Sie einen Hex-Offset wie 1F0 oder einen dezimalen wie #496 ein</translation>
    </message>
    <message>
        <source>that lies before the start</source>
        <translation>das liegt vor dem Anfang</translation>
    </message>
    <message>
        <source>the file ends at %1</source>
        <translation>die Datei endet bei %1</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Daten</translation>
    </message>
    <message>
        <source>Texture</source>
        <translation>Textur</translation>
    </message>
    <message>
        <source>Image</source>
        <translation>Bild</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Sound</translation>
    </message>
    <message>
        <source>Music</source>
        <translation>Musik</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>Video</translation>
    </message>
    <message>
        <source>Mesh</source>
        <translation>Mesh</translation>
    </message>
    <message>
        <source>Animation</source>
        <translation>Animation</translation>
    </message>
    <message>
        <source>Script</source>
        <translation>Skript</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Font</source>
        <translation>Schriftart</translation>
    </message>
    <message>
        <source>show frame %1</source>
        <translation>Frame %1 zeigen</translation>
    </message>
    <message>
        <source>raise events %1</source>
        <translation>Ereignisse %1 auslösen</translation>
    </message>
    <message numerus="yes">
        <source>hold frame %1 for %n step(s)</source>
        <translation>
            <numerusform>Frame %1 für %n Schritt halten</numerusform>
            <numerusform>Frame %1 für %n Schritte halten</numerusform>
        </translation>
    </message>
    <message>
        <source>jump to %1</source>
        <translation>zu %1 springen</translation>
    </message>
    <message>
        <source>jump to %1 with a chance of %2 %</source>
        <translation>mit %2 % Wahrscheinlichkeit zu %1 springen</translation>
    </message>
    <message>
        <source>select image group %1</source>
        <translation>Bildgruppe %1 wählen</translation>
    </message>
    <message>
        <source>unknown instruction</source>
        <translation>unbekannte Anweisung</translation>
    </message>
    <message>
        <source>the instruction at %1</source>
        <translation>die Anweisung bei %1</translation>
    </message>
    <message>
        <source>bytes</source>
        <translation>Byte</translation>
    </message>
    <message>
        <source>a script&apos;s list of states</source>
        <translation>die Zustandsliste eines Skripts</translation>
    </message>
    <message>
        <source>Animation script</source>
        <translation>Animationsskript</translation>
    </message>
    <message numerus="yes">
        <source>%n state(s)</source>
        <translation>
            <numerusform>%n Zustand</numerusform>
            <numerusform>%n Zustände</numerusform>
        </translation>
    </message>
    <message>
        <source>restarts at %1</source>
        <translation>beginnt erneut bei %1</translation>
    </message>
    <message>
        <source>Listing</source>
        <translation>Listing</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>Bytes</translation>
    </message>
    <message>
        <source>Instruction</source>
        <translation>Anweisung</translation>
    </message>
    <message>
        <source>Start of states</source>
        <translation>Beginn der Zustände</translation>
    </message>
    <message>
        <source>a script stops at an unknown instruction at %1</source>
        <translation>ein Skript endet an einer unbekannten Anweisung bei %1</translation>
    </message>
    <message>
        <source>the list of faces</source>
        <translation>die Liste der Flächen</translation>
    </message>
    <message>
        <source>face %1 has fewer than three corners</source>
        <translation>Fläche %1 hat weniger als drei Ecken</translation>
    </message>
    <message>
        <source>face %1 uses a point that the mesh lacks</source>
        <translation>Fläche %1 verwendet einen Punkt, der dem Mesh fehlt</translation>
    </message>
    <message>
        <source>a mesh&apos;s header</source>
        <translation>den Header eines Meshes</translation>
    </message>
    <message>
        <source>%L1 points</source>
        <translation>%L1 Punkte</translation>
    </message>
    <message>
        <source>%L1 faces</source>
        <translation>%L1 Flächen</translation>
    </message>
    <message>
        <source>points</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>faces</source>
        <translation>Flächen</translation>
    </message>
    <message>
        <source>the mesh has no faces</source>
        <translation>das Mesh hat keine Flächen</translation>
    </message>
    <message>
        <source>Tavern</source>
        <translation>Taverne</translation>
    </message>
    <message>
        <source>General store</source>
        <translation>Gemischtwarenladen</translation>
    </message>
    <message>
        <source>Residences</source>
        <translation>Wohnhäuser</translation>
    </message>
    <message>
        <source>Weaponsmith</source>
        <translation>Waffenschmied</translation>
    </message>
    <message>
        <source>Armourer</source>
        <translation>Rüstungsschmied</translation>
    </message>
    <message>
        <source>Alchemist</source>
        <translation>Alchemist</translation>
    </message>
    <message>
        <source>Bank</source>
        <translation>Bank</translation>
    </message>
    <message>
        <source>Bookseller</source>
        <translation>Buchhändler</translation>
    </message>
    <message>
        <source>Clothier</source>
        <translation>Schneider</translation>
    </message>
    <message>
        <source>Furniture store</source>
        <translation>Möbelladen</translation>
    </message>
    <message>
        <source>Gem store</source>
        <translation>Juwelier</translation>
    </message>
    <message>
        <source>Library</source>
        <translation>Bibliothek</translation>
    </message>
    <message>
        <source>Pawnshop</source>
        <translation>Pfandleihe</translation>
    </message>
    <message>
        <source>Temple</source>
        <translation>Tempel</translation>
    </message>
    <message>
        <source>Palace</source>
        <translation>Palast</translation>
    </message>
    <message>
        <source>Farm</source>
        <translation>Bauernhof</translation>
    </message>
    <message>
        <source>Dungeon entrance</source>
        <translation>Dungeon-Eingang</translation>
    </message>
    <message>
        <source>Castle</source>
        <translation>Burg</translation>
    </message>
    <message>
        <source>Manor</source>
        <translation>Herrenhaus</translation>
    </message>
    <message>
        <source>Shrine</source>
        <translation>Schrein</translation>
    </message>
    <message>
        <source>Ruin</source>
        <translation>Ruine</translation>
    </message>
    <message>
        <source>Shack</source>
        <translation>Hütte</translation>
    </message>
    <message>
        <source>Graveyard</source>
        <translation>Friedhof</translation>
    </message>
    <message>
        <source>Filler</source>
        <translation>Füllblock</translation>
    </message>
    <message>
        <source>Knightly order</source>
        <translation>Ritterorden</translation>
    </message>
    <message>
        <source>Mages Guild</source>
        <translation>Magiergilde</translation>
    </message>
    <message>
        <source>Thieves Guild</source>
        <translation>Diebesgilde</translation>
    </message>
    <message>
        <source>Dark Brotherhood</source>
        <translation>Dunkle Bruderschaft</translation>
    </message>
    <message>
        <source>Fighters Guild</source>
        <translation>Kriegergilde</translation>
    </message>
    <message>
        <source>Custom block</source>
        <translation>Sonderblock</translation>
    </message>
    <message>
        <source>Town wall</source>
        <translation>Stadtmauer</translation>
    </message>
    <message>
        <source>Market</source>
        <translation>Markt</translation>
    </message>
    <message>
        <source>Ship</source>
        <translation>Schiff</translation>
    </message>
    <message>
        <source>Witches&apos; coven</source>
        <translation>Hexenzirkel</translation>
    </message>
    <message>
        <source>Normal dungeon</source>
        <translation>Normaler Dungeon</translation>
    </message>
    <message>
        <source>Wet dungeon</source>
        <translation>Gefluteter Dungeon</translation>
    </message>
    <message>
        <source>Dungeon</source>
        <translation>Dungeon</translation>
    </message>
    <message>
        <source>Quest dungeon</source>
        <translation>Quest-Dungeon</translation>
    </message>
    <message>
        <source>Dungeon border</source>
        <translation>Dungeon-Rand</translation>
    </message>
    <message>
        <source>Mausoleum</source>
        <translation>Mausoleum</translation>
    </message>
    <message>
        <source>%1, image %2</source>
        <translation>%1, Bild %2</translation>
    </message>
    <message>
        <source>an object&apos;s details</source>
        <translation>die Details eines Objekts</translation>
    </message>
    <message>
        <source>a model uses slot %1 of only 750</source>
        <translation>ein Modell verwendet Slot %1 von nur 750</translation>
    </message>
    <message>
        <source>objects of the unknown kind %1 are left out</source>
        <translation>Objekte der unbekannten Art %1 werden weggelassen</translation>
    </message>
    <message>
        <source>an outdoor block&apos;s header</source>
        <translation>den Header eines Außenblocks</translation>
    </message>
    <message>
        <source>buildings</source>
        <translation>Gebäude</translation>
    </message>
    <message>
        <source>building %1</source>
        <translation>Gebäude %1</translation>
    </message>
    <message>
        <source>its models</source>
        <translation>seine Modelle</translation>
    </message>
    <message>
        <source>its sprites</source>
        <translation>seine Sprites</translation>
    </message>
    <message>
        <source>a dungeon block&apos;s header</source>
        <translation>den Header eines Dungeon-Blocks</translation>
    </message>
    <message>
        <source>lists of objects</source>
        <translation>Objektlisten</translation>
    </message>
    <message>
        <source>its lists of objects</source>
        <translation>seine Objektlisten</translation>
    </message>
    <message>
        <source>objects</source>
        <translation>Objekte</translation>
    </message>
    <message>
        <source>one of its objects</source>
        <translation>eines seiner Objekte</translation>
    </message>
    <message>
        <source>a list of objects leads back to an earlier one; each is shown once</source>
        <translation>eine Objektliste führt zu einem früheren Objekt zurück; jedes wird einmal gezeigt</translation>
    </message>
    <message>
        <source>Automap</source>
        <translation>Automap</translation>
    </message>
    <message>
        <source>Ground</source>
        <translation>Boden</translation>
    </message>
    <message>
        <source>Scenery</source>
        <translation>Landschaft</translation>
    </message>
    <message>
        <source>From above</source>
        <translation>Von oben</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Sprite</source>
        <translation>Sprite</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Licht</translation>
    </message>
    <message>
        <source>X</source>
        <translation>X</translation>
    </message>
    <message>
        <source>Y</source>
        <translation>Y</translation>
    </message>
    <message>
        <source>Z</source>
        <translation>Z</translation>
    </message>
    <message>
        <source>Sprites</source>
        <translation>Sprites</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>Modelle</translation>
    </message>
    <message>
        <source>Degrees</source>
        <translation>Grad</translation>
    </message>
    <message>
        <source>Buildings</source>
        <translation>Gebäude</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>Nr.</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Qualität</translation>
    </message>
    <message>
        <source>Faction</source>
        <translation>Fraktion</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Personen</translation>
    </message>
    <message>
        <source>Part of</source>
        <translation>Teil von</translation>
    </message>
    <message>
        <source>Building %1, outside</source>
        <translation>Gebäude %1, außen</translation>
    </message>
    <message>
        <source>Building %1, inside</source>
        <translation>Gebäude %1, innen</translation>
    </message>
    <message>
        <source>Outdoor block</source>
        <translation>Außenblock</translation>
    </message>
    <message numerus="yes">
        <source>%n building(s)</source>
        <translation>
            <numerusform>%n Gebäude</numerusform>
            <numerusform>%n Gebäude</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln model(s)</source>
        <translation>
            <numerusform>%Ln Modell</numerusform>
            <numerusform>%Ln Modelle</numerusform>
        </translation>
    </message>
    <message>
        <source>Tag</source>
        <translation>Kennung</translation>
    </message>
    <message>
        <source>Lights</source>
        <translation>Lichter</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>Radius</translation>
    </message>
    <message>
        <source>Dungeon block</source>
        <translation>Dungeon-Block</translation>
    </message>
    <message>
        <source>bit %1</source>
        <translation>Bit %1</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>an enemy&apos;s record has 74 bytes, not %L1</source>
        <translation>der Datensatz eines Gegners hat 74 Byte, nicht %L1</translation>
    </message>
    <message>
        <source>Fields</source>
        <translation>Felder</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Feld</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Hit points per level</source>
        <translation>Trefferpunkte pro Stufe</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>Stärke</translation>
    </message>
    <message>
        <source>Intelligence</source>
        <translation>Intelligenz</translation>
    </message>
    <message>
        <source>Willpower</source>
        <translation>Willenskraft</translation>
    </message>
    <message>
        <source>Agility</source>
        <translation>Geschicklichkeit</translation>
    </message>
    <message>
        <source>Endurance</source>
        <translation>Konstitution</translation>
    </message>
    <message>
        <source>Personality</source>
        <translation>Charisma</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Schnelligkeit</translation>
    </message>
    <message>
        <source>Luck</source>
        <translation>Glück</translation>
    </message>
    <message>
        <source>Primary skills</source>
        <translation>Primärfertigkeiten</translation>
    </message>
    <message>
        <source>Major skills</source>
        <translation>Hauptfertigkeiten</translation>
    </message>
    <message>
        <source>Minor skills</source>
        <translation>Nebenfertigkeiten</translation>
    </message>
    <message>
        <source>paralysis</source>
        <translation>Lähmung</translation>
    </message>
    <message>
        <source>magic</source>
        <translation>Magie</translation>
    </message>
    <message>
        <source>poison</source>
        <translation>Gift</translation>
    </message>
    <message>
        <source>fire</source>
        <translation>Feuer</translation>
    </message>
    <message>
        <source>frost</source>
        <translation>Frost</translation>
    </message>
    <message>
        <source>shock</source>
        <translation>Schock</translation>
    </message>
    <message>
        <source>disease</source>
        <translation>Krankheit</translation>
    </message>
    <message>
        <source>Resistant to</source>
        <translation>Resistent gegen</translation>
    </message>
    <message>
        <source>Immune to</source>
        <translation>Immun gegen</translation>
    </message>
    <message>
        <source>Low tolerance of</source>
        <translation>Anfällig für</translation>
    </message>
    <message>
        <source>Critical weakness to</source>
        <translation>Kritische Schwäche gegen</translation>
    </message>
    <message>
        <source>Traits</source>
        <translation>Eigenschaften</translation>
    </message>
    <message>
        <source>acute hearing</source>
        <translation>scharfes Gehör</translation>
    </message>
    <message>
        <source>athleticism</source>
        <translation>Athletik</translation>
    </message>
    <message>
        <source>adrenaline rush</source>
        <translation>Adrenalinrausch</translation>
    </message>
    <message>
        <source>no magicka regeneration</source>
        <translation>keine Magicka-Regeneration</translation>
    </message>
    <message>
        <source>sun damage</source>
        <translation>Sonnenschaden</translation>
    </message>
    <message>
        <source>holy damage</source>
        <translation>Schaden an heiligen Orten</translation>
    </message>
    <message>
        <source>Advancement rate</source>
        <translation>Aufstiegsrate</translation>
    </message>
    <message>
        <source>Rapid healing flags</source>
        <translation>Flags für schnelle Heilung</translation>
    </message>
    <message>
        <source>Regeneration flags</source>
        <translation>Flags für Regeneration</translation>
    </message>
    <message>
        <source>Spell absorption flags</source>
        <translation>Flags für Zauberabsorption</translation>
    </message>
    <message>
        <source>Attack modifier flags</source>
        <translation>Flags für Angriffsmodifikatoren</translation>
    </message>
    <message>
        <source>Forbidden materials</source>
        <translation>Verbotene Materialien</translation>
    </message>
    <message>
        <source>Weapon and armour flags</source>
        <translation>Flags für Waffen und Rüstung</translation>
    </message>
    <message>
        <source>Enemy</source>
        <translation>Gegner</translation>
    </message>
    <message>
        <source>it is neither beside the archive nor in the game&apos;s ARENA2 folder</source>
        <translation>sie liegt weder neben dem Archiv noch im Ordner ARENA2 des Spiels</translation>
    </message>
    <message>
        <source>names need %1, but %2</source>
        <translation>für Namen wird %1 gebraucht, aber: %2</translation>
    </message>
    <message>
        <source>locations</source>
        <translation>Orte</translation>
    </message>
    <message numerus="yes">
        <source>%Ln location(s) discovered</source>
        <translation>
            <numerusform>%Ln Ort entdeckt</numerusform>
            <numerusform>%Ln Orte entdeckt</numerusform>
        </translation>
    </message>
    <message>
        <source>the record is missing</source>
        <translation>der Datensatz fehlt</translation>
    </message>
    <message>
        <source>Regions</source>
        <translation>Regionen</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Region</translation>
    </message>
    <message>
        <source>Discovered</source>
        <translation>Entdeckt</translation>
    </message>
    <message>
        <source>Locations</source>
        <translation>Orte</translation>
    </message>
    <message>
        <source>its name is not that of a region&apos;s record</source>
        <translation>der Name gehört zu keinem Datensatz einer Region</translation>
    </message>
    <message>
        <source>it holds no saved map</source>
        <translation>es ist keine gespeicherte Karte enthalten</translation>
    </message>
    <message>
        <source>Saved map</source>
        <translation>Gespeicherte Karte</translation>
    </message>
    <message>
        <source>for textures, %1 and the TEXTURE files must lie beside the archive</source>
        <translation>für Texturen müssen %1 und die TEXTURE-Dateien neben dem Archiv liegen</translation>
    </message>
    <message>
        <source>not found beside the archive: %1</source>
        <translation>nicht neben dem Archiv gefunden: %1</translation>
    </message>
    <message>
        <source>the mesh&apos;s textures pass the limit of %1</source>
        <translation>die Texturen des Meshes überschreiten das Limit von %1</translation>
    </message>
    <message>
        <source>City</source>
        <translation>Stadt</translation>
    </message>
    <message>
        <source>Hamlet</source>
        <translation>Weiler</translation>
    </message>
    <message>
        <source>Village</source>
        <translation>Dorf</translation>
    </message>
    <message>
        <source>Labyrinth</source>
        <translation>Labyrinth</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Feste</translation>
    </message>
    <message>
        <source>Wealthy home</source>
        <translation>Reiches Haus</translation>
    </message>
    <message>
        <source>Cult</source>
        <translation>Kult</translation>
    </message>
    <message>
        <source>Poor home</source>
        <translation>Armes Haus</translation>
    </message>
    <message>
        <source>Coven</source>
        <translation>Zirkel</translation>
    </message>
    <message>
        <source>Player&apos;s ship</source>
        <translation>Schiff des Spielers</translation>
    </message>
    <message>
        <source>Crypt</source>
        <translation>Krypta</translation>
    </message>
    <message>
        <source>Orc stronghold</source>
        <translation>Orkfestung</translation>
    </message>
    <message>
        <source>Human stronghold</source>
        <translation>Menschenfestung</translation>
    </message>
    <message>
        <source>Prison</source>
        <translation>Gefängnis</translation>
    </message>
    <message>
        <source>Desecrated temple</source>
        <translation>Entweihter Tempel</translation>
    </message>
    <message>
        <source>Mine</source>
        <translation>Mine</translation>
    </message>
    <message>
        <source>Natural cave</source>
        <translation>Natürliche Höhle</translation>
    </message>
    <message>
        <source>Vampire haunt</source>
        <translation>Vampirversteck</translation>
    </message>
    <message>
        <source>Laboratory</source>
        <translation>Labor</translation>
    </message>
    <message>
        <source>Harpy nest</source>
        <translation>Harpyiennest</translation>
    </message>
    <message>
        <source>Ruined castle</source>
        <translation>Burgruine</translation>
    </message>
    <message>
        <source>Spider nest</source>
        <translation>Spinnennest</translation>
    </message>
    <message>
        <source>Giant stronghold</source>
        <translation>Riesenfestung</translation>
    </message>
    <message>
        <source>Dragon&apos;s den</source>
        <translation>Drachenhort</translation>
    </message>
    <message>
        <source>Barbarian stronghold</source>
        <translation>Barbarenfestung</translation>
    </message>
    <message>
        <source>Volcanic caves</source>
        <translation>Vulkanhöhlen</translation>
    </message>
    <message>
        <source>Scorpion nest</source>
        <translation>Skorpionnest</translation>
    </message>
    <message>
        <source>Cemetery</source>
        <translation>Gräberfeld</translation>
    </message>
    <message>
        <source>House for sale</source>
        <translation>Haus zum Verkauf</translation>
    </message>
    <message>
        <source>Guild</source>
        <translation>Gilde</translation>
    </message>
    <message>
        <source>House</source>
        <translation>Haus</translation>
    </message>
    <message>
        <source>Medical</source>
        <translation>Heilkunde</translation>
    </message>
    <message>
        <source>Etiquette</source>
        <translation>Etikette</translation>
    </message>
    <message>
        <source>Streetwise</source>
        <translation>Gassenwissen</translation>
    </message>
    <message>
        <source>Jumping</source>
        <translation>Springen</translation>
    </message>
    <message>
        <source>Orcish</source>
        <translation>Orkisch</translation>
    </message>
    <message>
        <source>Harpy</source>
        <translation>Harpyisch</translation>
    </message>
    <message>
        <source>Giantish</source>
        <translation>Riesisch</translation>
    </message>
    <message>
        <source>Dragonish</source>
        <translation>Drachisch</translation>
    </message>
    <message>
        <source>Nymph</source>
        <translation>Nymphisch</translation>
    </message>
    <message>
        <source>Daedric</source>
        <translation>Daedrisch</translation>
    </message>
    <message>
        <source>Spriggan</source>
        <translation>Spriggan</translation>
    </message>
    <message>
        <source>Centaurian</source>
        <translation>Zentaurisch</translation>
    </message>
    <message>
        <source>Impish</source>
        <translation>Koboldisch</translation>
    </message>
    <message>
        <source>Lockpicking</source>
        <translation>Schlossknacken</translation>
    </message>
    <message>
        <source>Mercantile</source>
        <translation>Feilschen</translation>
    </message>
    <message>
        <source>Pickpocket</source>
        <translation>Taschendiebstahl</translation>
    </message>
    <message>
        <source>Stealth</source>
        <translation>Schleichen</translation>
    </message>
    <message>
        <source>Swimming</source>
        <translation>Schwimmen</translation>
    </message>
    <message>
        <source>Climbing</source>
        <translation>Klettern</translation>
    </message>
    <message>
        <source>Backstabbing</source>
        <translation>Meucheln</translation>
    </message>
    <message>
        <source>Dodging</source>
        <translation>Ausweichen</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>Laufen</translation>
    </message>
    <message>
        <source>Destruction</source>
        <translation>Zerstörung</translation>
    </message>
    <message>
        <source>Restoration</source>
        <translation>Wiederherstellung</translation>
    </message>
    <message>
        <source>Illusion</source>
        <translation>Illusion</translation>
    </message>
    <message>
        <source>Alteration</source>
        <translation>Veränderung</translation>
    </message>
    <message>
        <source>Thaumaturgy</source>
        <translation>Thaumaturgie</translation>
    </message>
    <message>
        <source>Mysticism</source>
        <translation>Mystik</translation>
    </message>
    <message>
        <source>Short blade</source>
        <translation>Kurze Klinge</translation>
    </message>
    <message>
        <source>Long blade</source>
        <translation>Lange Klinge</translation>
    </message>
    <message>
        <source>Hand to hand</source>
        <translation>Faustkampf</translation>
    </message>
    <message>
        <source>Axe</source>
        <translation>Axt</translation>
    </message>
    <message>
        <source>Blunt weapon</source>
        <translation>Stumpfe Waffe</translation>
    </message>
    <message>
        <source>Archery</source>
        <translation>Bogenschießen</translation>
    </message>
    <message>
        <source>Critical strike</source>
        <translation>Kritischer Treffer</translation>
    </message>
    <message>
        <source>Unknown (%1)</source>
        <translation>Unbekannt (%1)</translation>
    </message>
    <message>
        <source>Region %1</source>
        <translation>Region %1</translation>
    </message>
    <message>
        <source>%1 can no longer be read</source>
        <translation>%1 ist nicht mehr lesbar</translation>
    </message>
    <message>
        <source>no %1 beside the archive</source>
        <translation>%1 liegt nicht neben dem Archiv</translation>
    </message>
    <message>
        <source>it is not a record that Coffer reads</source>
        <translation>dies ist kein Datensatz, den Coffer liest</translation>
    </message>
    <message>
        <source>%L1 names</source>
        <translation>%L1 Namen</translation>
    </message>
    <message>
        <source>its size is no multiple of a location&apos;s 17 bytes</source>
        <translation>die Größe ist kein Vielfaches der 17 Byte eines Ortes</translation>
    </message>
    <message numerus="yes">
        <source>it holds %Ln location(s), but MAPNAMES has %L1</source>
        <translation>
            <numerusform>enthält %Ln Ort, MAPNAMES aber %L1</numerusform>
            <numerusform>enthält %Ln Orte, MAPNAMES aber %L1</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is more than 8 blocks across</source>
        <translation>%1 ist mehr als 8 Blöcke breit</translation>
    </message>
    <message>
        <source>only the region&apos;s MAPNAMES tells how many locations it holds</source>
        <translation>nur MAPNAMES der Region gibt die Zahl der Orte an</translation>
    </message>
    <message>
        <source>%L1 locations</source>
        <translation>%L1 Orte</translation>
    </message>
    <message>
        <source>location %1</source>
        <translation>Ort %1</translation>
    </message>
    <message>
        <source>%L1 dungeons</source>
        <translation>%L1 Dungeons</translation>
    </message>
    <message>
        <source>dungeons</source>
        <translation>Dungeons</translation>
    </message>
    <message>
        <source>dungeon %1</source>
        <translation>Dungeon %1</translation>
    </message>
    <message>
        <source>blocks in a dungeon</source>
        <translation>Blöcke in einem Dungeon</translation>
    </message>
    <message>
        <source>%1 belongs to no location in MAPPITEM</source>
        <translation>%1 gehört zu keinem Ort in MAPPITEM</translation>
    </message>
    <message>
        <source>Known</source>
        <translation>Bekannt</translation>
    </message>
    <message>
        <source>Map id</source>
        <translation>Karten-ID</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Blöcke</translation>
    </message>
    <message>
        <source>Dungeon blocks</source>
        <translation>Dungeon-Blöcke</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Block</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>%1 (start)</source>
        <translation>%1 (Start)</translation>
    </message>
    <message>
        <source>the image&apos;s rows are cut off or do not fit its width</source>
        <translation>die Bildzeilen sind abgeschnitten oder passen nicht zur Breite</translation>
    </message>
    <message>
        <source>a palette has 776 or 768 bytes, not %L1</source>
        <translation>eine Palette hat 776 oder 768 Byte, nicht %L1</translation>
    </message>
    <message>
        <source>it has no image %1</source>
        <translation>es gibt darin kein Bild %1</translation>
    </message>
    <message>
        <source>its image %1 is empty</source>
        <translation>Bild %1 darin ist leer</translation>
    </message>
    <message>
        <source>pixels a side</source>
        <translation>Pixel pro Seite</translation>
    </message>
    <message>
        <source>the BLP header is cut off</source>
        <translation>der BLP-Header ist abgeschnitten</translation>
    </message>
    <message>
        <source>Coffer does not read the BLP block type %1</source>
        <translation>Coffer liest den BLP-Blocktyp %1 nicht</translation>
    </message>
    <message>
        <source>Coffer does not read the BLP encoding %1</source>
        <translation>Coffer liest die BLP-Kodierung %1 nicht</translation>
    </message>
    <message>
        <source>Coffer does not read the BLP content type %1</source>
        <translation>Coffer liest den BLP-Inhaltstyp %1 nicht</translation>
    </message>
    <message numerus="yes">
        <source>the texture claims %n bit(s) of alpha</source>
        <translation>
            <numerusform>die Textur nennt %n Bit Alpha</numerusform>
            <numerusform>die Textur nennt %n Bit Alpha</numerusform>
        </translation>
    </message>
    <message>
        <source>the file ends before these pixels</source>
        <translation>die Datei endet vor diesen Pixeln</translation>
    </message>
    <message>
        <source>%1, %2-bit alpha</source>
        <translation>%1, %2 Bit Alpha</translation>
    </message>
    <message>
        <source>the BLP header lists no picture</source>
        <translation>der BLP-Header nennt kein Bild</translation>
    </message>
    <message>
        <source>the BLP file ends before its %1 × %2 pixels do</source>
        <translation>die BLP-Datei endet vor dem Ende ihrer %1 × %2 Pixel</translation>
    </message>
    <message>
        <source>the texture&apos;s JPEG is damaged (%1)</source>
        <translation>das JPEG der Textur ist beschädigt (%1)</translation>
    </message>
    <message numerus="yes">
        <source>the texture&apos;s JPEG has %n component(s)</source>
        <translation>
            <numerusform>das JPEG der Textur hat %n Komponente</numerusform>
            <numerusform>das JPEG der Textur hat %n Komponenten</numerusform>
        </translation>
    </message>
    <message>
        <source>the texture claims %L1 × %L2 pixels, but its JPEG claims %L3 × %L4</source>
        <translation>die Textur nennt %L1 × %L2 Pixel, ihr JPEG aber %L3 × %L4</translation>
    </message>
    <message>
        <source>the texture&apos;s JPEG is too short for its pixels</source>
        <translation>das JPEG der Textur ist zu kurz für seine Pixel</translation>
    </message>
    <message>
        <source>the %1 data is damaged or cut off</source>
        <translation>die %1-Daten sind beschädigt oder abgeschnitten</translation>
    </message>
    <message>
        <source>the image&apos;s header is damaged or cut off</source>
        <translation>der Header des Bildes ist beschädigt oder abgeschnitten</translation>
    </message>
    <message>
        <source>the texture is cut off, %1 short of its %2 × %3 pixels</source>
        <translation>die Textur ist abgeschnitten; für ihre %2 × %3 Pixel fehlen %1</translation>
    </message>
    <message>
        <source>Coffer does not read the pixel format %1</source>
        <translation>Coffer liest das Pixelformat %1 nicht</translation>
    </message>
    <message numerus="yes">
        <source>with %n bit(s) a pixel</source>
        <translation>
            <numerusform>mit %n Bit pro Pixel</numerusform>
            <numerusform>mit %n Bit pro Pixel</numerusform>
        </translation>
    </message>
    <message>
        <source>the colour masks do not fit a pixel of %1 bits</source>
        <translation>die Farbmasken passen nicht zu einem Pixel mit %1 Bit</translation>
    </message>
    <message>
        <source>with the flags %1</source>
        <translation>mit den Flags %1</translation>
    </message>
    <message>
        <source>it is not a DDS texture</source>
        <translation>dies ist keine DDS-Textur</translation>
    </message>
    <message>
        <source>the file ends within the DDS header</source>
        <translation>die Datei endet mitten im DDS-Header</translation>
    </message>
    <message>
        <source>the texture claims %L1 layers, past the limit of %L2</source>
        <translation>die Textur nennt %L1 Ebenen, mehr als das Limit von %L2</translation>
    </message>
    <message>
        <source>it is not an image that Coffer reads</source>
        <translation>dies ist kein Bild, das Coffer liest</translation>
    </message>
    <message>
        <source>the file holds no such picture</source>
        <translation>die Datei enthält kein solches Bild</translation>
    </message>
    <message>
        <source>the picture claims %L1 × %L2 pixels</source>
        <translation>das Bild nennt %L1 × %L2 Pixel</translation>
    </message>
    <message>
        <source>the picture claims %L1 × %L2 pixels, past the limit of %L3 a side</source>
        <translation>das Bild nennt %L1 × %L2 Pixel, mehr als das Limit von %L3 pro Seite</translation>
    </message>
    <message>
        <source>there is not enough memory for %L1 × %L2 pixels</source>
        <translation>der Arbeitsspeicher reicht nicht für %L1 × %L2 Pixel</translation>
    </message>
    <message>
        <source>the PCX file ends before its %1 × %2 pixels do</source>
        <translation>die PCX-Datei endet vor dem Ende ihrer %1 × %2 Pixel</translation>
    </message>
    <message>
        <source>the PCX header is damaged or cut off</source>
        <translation>der PCX-Header ist beschädigt oder abgeschnitten</translation>
    </message>
    <message>
        <source>Coffer does not read PCX files with %1 planes of %2 bits</source>
        <translation>Coffer liest keine PCX-Dateien mit %1 Ebenen zu %2 Bit</translation>
    </message>
    <message>
        <source>the PCX rows are too short for %1 pixels</source>
        <translation>die PCX-Zeilen sind zu kurz für %1 Pixel</translation>
    </message>
    <message numerus="yes">
        <source>PCX, %n bit(s)</source>
        <translation>
            <numerusform>PCX, %n Bit</numerusform>
            <numerusform>PCX, %n Bit</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 signed</source>
        <translation>%1 mit Vorzeichen</translation>
    </message>
    <message>
        <source>%1 float</source>
        <translation>%1 Gleitkomma</translation>
    </message>
    <message>
        <source>256 colours</source>
        <translation>256 Farben</translation>
    </message>
    <message>
        <source>%1 premultiplied</source>
        <translation>%1 vormultipliziert</translation>
    </message>
    <message>
        <source>its %L1 pictures are too large for one PNG</source>
        <translation>die %L1 Bilder sind zu groß für ein einziges PNG</translation>
    </message>
    <message>
        <source>the PNG cannot be made: %1</source>
        <translation>das PNG kann nicht erzeugt werden: %1</translation>
    </message>
    <message>
        <source>the TGA file ends before its %1 × %2 pixels do</source>
        <translation>die TGA-Datei endet vor dem Ende ihrer %1 × %2 Pixel</translation>
    </message>
    <message>
        <source>the TGA header is damaged or cut off</source>
        <translation>der TGA-Header ist beschädigt oder abgeschnitten</translation>
    </message>
    <message>
        <source>TGA, %1, RLE</source>
        <translation>TGA, %1, RLE</translation>
    </message>
    <message>
        <source>TGA, %1</source>
        <translation>TGA, %1</translation>
    </message>
    <message>
        <source>the picture is too large for a thumbnail, and has no mips</source>
        <translation>das Bild ist zu groß für eine Miniatur und hat keine Mipmaps</translation>
    </message>
    <message>
        <source>too many of its faces overlap for it to be drawn</source>
        <translation>zu viele Flächen überlappen sich, um es zu zeichnen</translation>
    </message>
    <message>
        <source>it breaks off before its end mark</source>
        <translation>sie bricht vor ihrer Endmarke ab</translation>
    </message>
    <message>
        <source>%1 starts no MIDI event</source>
        <translation>mit %1 beginnt kein MIDI-Ereignis</translation>
    </message>
    <message>
        <source>what follows the unknown event %1 is left out</source>
        <translation>was auf das unbekannte Ereignis %1 folgt, wird weggelassen</translation>
    </message>
    <message>
        <source>its tempo events are left out, since an HMI song keeps a fixed pace</source>
        <translation>ihre Tempo-Ereignisse werden weggelassen, da ein HMI-Stück ein festes Tempo hat</translation>
    </message>
    <message>
        <source>it does not start with &quot;HMI-MIDITRACK&quot;</source>
        <translation>sie beginnt nicht mit „HMI-MIDITRACK“</translation>
    </message>
    <message>
        <source>its first event</source>
        <translation>ihr erstes Ereignis</translation>
    </message>
    <message>
        <source>it does not start with &quot;HMI-MIDISONG&quot;</source>
        <translation>die Datei beginnt nicht mit „HMI-MIDISONG“</translation>
    </message>
    <message>
        <source>the song&apos;s header</source>
        <translation>den Header des Stücks</translation>
    </message>
    <message>
        <source>%L1 ticks a second is no pace for a song</source>
        <translation>%L1 Ticks pro Sekunde sind kein Tempo für ein Musikstück</translation>
    </message>
    <message>
        <source>tracks</source>
        <translation>Spuren</translation>
    </message>
    <message>
        <source>the list of tracks</source>
        <translation>die Liste der Spuren</translation>
    </message>
    <message>
        <source>track %1: %2</source>
        <translation>Spur %1: %2</translation>
    </message>
    <message>
        <source>it starts after the next one</source>
        <translation>sie beginnt erst nach der nächsten</translation>
    </message>
    <message>
        <source>track %1</source>
        <translation>Spur %1</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nein</translation>
    </message>
    <message>
        <source>Tracks</source>
        <translation>Spuren</translation>
    </message>
    <message>
        <source>Track</source>
        <translation>Spur</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>Program</source>
        <translation>Programm</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Noten</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Played</source>
        <translation>Gespielt</translation>
    </message>
    <message>
        <source>Written for</source>
        <translation>Geschrieben für</translation>
    </message>
    <message numerus="yes">
        <source>%n track(s)</source>
        <translation>
            <numerusform>%n Spur</numerusform>
            <numerusform>%n Spuren</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 only for other sound cards</source>
        <translation>%1 nur für andere Soundkarten</translation>
    </message>
    <message>
        <source>%L1 ticks a second</source>
        <translation>%L1 Ticks pro Sekunde</translation>
    </message>
    <message>
        <source>HMI song</source>
        <translation>HMI-Musikstück</translation>
    </message>
    <message>
        <source>FluidSynth is not installed (on Debian, the package libfluidsynth3)</source>
        <translation>FluidSynth ist nicht installiert (unter Debian das Paket libfluidsynth3)</translation>
    </message>
    <message>
        <source>COFFER_SOUNDFONT names &quot;%1&quot;, which is no file</source>
        <translation>COFFER_SOUNDFONT nennt „%1“, doch das ist keine Datei</translation>
    </message>
    <message>
        <source>no sound font is installed (on Debian, the package timgm6mb-soundfont)</source>
        <translation>es ist kein Soundfont installiert (unter Debian das Paket timgm6mb-soundfont)</translation>
    </message>
    <message>
        <source>it lasts more than %1 minutes</source>
        <translation>es dauert länger als %1 Minuten</translation>
    </message>
    <message>
        <source>FluidSynth cannot load the sound font &quot;%1&quot;</source>
        <translation>FluidSynth kann den Soundfont „%1“ nicht laden</translation>
    </message>
    <message>
        <source>it holds %1, past the limit of %2 for a record</source>
        <translation>der Inhalt umfasst %1, mehr als das Limit von %2 für einen Datensatz</translation>
    </message>
    <message>
        <source>the record is too short for %1</source>
        <translation>der Datensatz ist zu kurz für %1</translation>
    </message>
    <message>
        <source>it claims %L1 %2, past the limit of %L3</source>
        <translation>angegeben sind %L1 %2, mehr als das Limit von %L3</translation>
    </message>
    <message>
        <source>the MP3 data is damaged (%1)</source>
        <translation>die MP3-Daten sind beschädigt (%1)</translation>
    </message>
    <message>
        <source>the MP3 decoder does not start</source>
        <translation>der MP3-Decoder startet nicht</translation>
    </message>
    <message>
        <source>the MP3 data changes its rate or its channels midway</source>
        <translation>die MP3-Daten wechseln mittendrin Abtastrate oder Kanäle</translation>
    </message>
    <message>
        <source>the MP3 data holds no whole frame</source>
        <translation>die MP3-Daten enthalten keinen vollständigen Frame</translation>
    </message>
    <message>
        <source>Coffer does not play Ogg video</source>
        <translation>Coffer spielt kein Ogg-Video ab</translation>
    </message>
    <message>
        <source>this Ogg stream is neither Vorbis nor Opus</source>
        <translation>dieser Ogg-Stream ist weder Vorbis noch Opus</translation>
    </message>
    <message>
        <source>the Ogg header is cut off</source>
        <translation>der Ogg-Header ist abgeschnitten</translation>
    </message>
    <message>
        <source>the %1 data is damaged before byte %L2</source>
        <translation>die %1-Daten sind vor Byte %L2 beschädigt</translation>
    </message>
    <message>
        <source>Coffer does not play Ogg files that hold several streams</source>
        <translation>Coffer spielt keine Ogg-Dateien mit mehreren Streams ab</translation>
    </message>
    <message>
        <source>%1-bit float</source>
        <translation>%1-Bit-Gleitkomma</translation>
    </message>
    <message>
        <source>%1-bit PCM</source>
        <translation>%1-Bit-PCM</translation>
    </message>
    <message numerus="yes">
        <source>the sound claims %n channel(s) at %L1 Hz</source>
        <translation>
            <numerusform>der Sound nennt %n Kanal mit %L1 Hz</numerusform>
            <numerusform>der Sound nennt %n Kanäle mit %L1 Hz</numerusform>
        </translation>
    </message>
    <message>
        <source>its samples take more than the limit of %1 once they are decoded</source>
        <translation>die Samples belegen dekodiert mehr als das Limit von %1</translation>
    </message>
    <message>
        <source>the sound is too long to be converted</source>
        <translation>der Sound ist zu lang zum Konvertieren</translation>
    </message>
    <message>
        <source>the sound has no format chunk</source>
        <translation>der Sound hat keinen Format-Chunk</translation>
    </message>
    <message>
        <source>the sound&apos;s format chunk is cut off</source>
        <translation>der Format-Chunk des Sounds ist abgeschnitten</translation>
    </message>
    <message>
        <source>the %1 data is damaged (%2)</source>
        <translation>die %1-Daten sind beschädigt (%2)</translation>
    </message>
    <message>
        <source>the file ends early, so the sound is cut off</source>
        <translation>die Datei endet zu früh, daher ist der Sound abgeschnitten</translation>
    </message>
    <message>
        <source>it is not a sound that Coffer reads</source>
        <translation>dies ist kein Sound, den Coffer liest</translation>
    </message>
    <message>
        <source>the FUZ file ends before its audio</source>
        <translation>die FUZ-Datei endet vor ihren Audiodaten</translation>
    </message>
    <message>
        <source>the FUZ file&apos;s audio is neither xWMA nor WAV</source>
        <translation>die Audiodaten der FUZ-Datei sind weder xWMA noch WAV</translation>
    </message>
    <message>
        <source>Coffer does not play the codec %1</source>
        <translation>Coffer spielt den Codec %1 nicht ab</translation>
    </message>
    <message>
        <source>the xWMA sound does not tell its length</source>
        <translation>der xWMA-Sound gibt seine Länge nicht an</translation>
    </message>
    <message numerus="yes">
        <source>Coffer does not play samples of %n bit(s)</source>
        <translation>
            <numerusform>Coffer spielt keine Samples mit %n Bit ab</numerusform>
            <numerusform>Coffer spielt keine Samples mit %n Bit ab</numerusform>
        </translation>
    </message>
    <message>
        <source>Coffer does not play the WAV codec %1</source>
        <translation>Coffer spielt den WAV-Codec %1 nicht ab</translation>
    </message>
    <message>
        <source>a WAV file cannot hold %1</source>
        <translation>eine WAV-Datei kann %1 nicht aufnehmen</translation>
    </message>
    <message>
        <source>the WAV file has no data chunk</source>
        <translation>die WAV-Datei hat keinen Daten-Chunk</translation>
    </message>
    <message>
        <source>the text is too long to be edited here; use another program</source>
        <translation>der Text ist zu lang, um ihn hier zu bearbeiten; verwenden Sie ein anderes Programm</translation>
    </message>
    <message>
        <source>the file is not valid %1, so editing would damage it; choose another encoding</source>
        <translation>die Datei ist kein gültiges %1, Bearbeiten würde sie also beschädigen; wählen Sie eine andere Kodierung</translation>
    </message>
    <message>
        <source>the file&apos;s encoding, %1, has no &quot;%2&quot;</source>
        <translation>die Kodierung der Datei, %1, kennt kein „%2“</translation>
    </message>
    <message>
        <source>it holds %1, past the limit of %2 for a preview</source>
        <translation>der Inhalt umfasst %1, mehr als das Limit von %2 für eine Vorschau</translation>
    </message>
    <message>
        <source>converted to the 8-bit mono 11,025 Hz sound that the game plays</source>
        <translation>in das Format konvertiert, das das Spiel abspielt: 8 Bit, Mono, 11.025 Hz</translation>
    </message>
    <message>
        <source>its name is no id, so it gets the next free one, %1</source>
        <translation>der Name ist keine ID, daher erhält die Datei die nächste freie, %1</translation>
    </message>
    <message>
        <source>it holds no files</source>
        <translation>es sind keine Dateien enthalten</translation>
    </message>
    <message>
        <source>added, but %1</source>
        <translation>hinzugefügt, aber: %1</translation>
    </message>
    <message>
        <source>an archive cannot be added to itself</source>
        <translation>ein Archiv kann nicht zu sich selbst hinzugefügt werden</translation>
    </message>
    <message>
        <source>another program has written into the archive since it was opened, so saving would mix two versions; open it again</source>
        <translation>ein anderes Programm hat seit dem Öffnen in das Archiv geschrieben, Speichern würde also zwei Versionen mischen; öffnen Sie es erneut</translation>
    </message>
    <message>
        <source>another program has changed the archive since it was opened, and saving would undo its changes</source>
        <translation>ein anderes Programm hat das Archiv seit dem Öffnen geändert, und Speichern würde diese Änderungen aufheben</translation>
    </message>
    <message>
        <source>the archive has been deleted or moved since it was opened, and saving would bring it back</source>
        <translation>das Archiv wurde seit dem Öffnen gelöscht oder verschoben, und Speichern würde es wieder anlegen</translation>
    </message>
    <message>
        <source>its archive has changed on disk since it was copied; add it again or remove it</source>
        <translation>das Ursprungsarchiv hat sich seit dem Kopieren geändert; fügen Sie die Datei erneut hinzu oder entfernen Sie sie</translation>
    </message>
    <message>
        <source>the file has been deleted or moved since it was added; add it again or remove it</source>
        <translation>die Datei wurde seit dem Hinzufügen gelöscht oder verschoben; fügen Sie sie erneut hinzu oder entfernen Sie sie</translation>
    </message>
    <message>
        <source>the file has changed on disk since it was added</source>
        <translation>die Datei hat sich seit dem Hinzufügen auf dem Datenträger geändert</translation>
    </message>
    <message>
        <source>its name is not known, so the game could not ask for it</source>
        <translation>der Name ist unbekannt, das Spiel könnte die Datei also nicht anfordern</translation>
    </message>
    <message>
        <source>the old format&apos;s bookkeeping is not copied</source>
        <translation>die Verwaltungsdaten des alten Formats werden nicht kopiert</translation>
    </message>
    <message>
        <source>no file can carry over</source>
        <translation>keine Datei ist übertragbar</translation>
    </message>
    <message>
        <source>this is the archive to be converted; choose another name</source>
        <translation>dies ist das zu konvertierende Archiv; wählen Sie einen anderen Namen</translation>
    </message>
    <message>
        <source>another program has written into the archive; open it again</source>
        <translation>ein anderes Programm hat in das Archiv geschrieben; öffnen Sie es erneut</translation>
    </message>
    <message numerus="yes">
        <source>%Ln item(s)</source>
        <translation>
            <numerusform>%Ln Element</numerusform>
            <numerusform>%Ln Elemente</numerusform>
        </translation>
    </message>
    <message>
        <source>an archive may hold %L1 files</source>
        <translation>ein Archiv darf %L1 Dateien enthalten</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>%1 hinzufügen</translation>
    </message>
    <message numerus="yes">
        <source>Add %Ln file(s)</source>
        <translation>
            <numerusform>%Ln Datei hinzufügen</numerusform>
            <numerusform>%Ln Dateien hinzufügen</numerusform>
        </translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>%1 ändern</translation>
    </message>
    <message>
        <source>there is no such file in the archive</source>
        <translation>diese Datei gibt es im Archiv nicht</translation>
    </message>
    <message>
        <source>Rename %1</source>
        <translation>%1 umbenennen</translation>
    </message>
    <message>
        <source>Move %1</source>
        <translation>%1 verschieben</translation>
    </message>
    <message>
        <source>Delete %1</source>
        <translation>%1 löschen</translation>
    </message>
    <message>
        <source>New folder %1</source>
        <translation>Neuer Ordner %1</translation>
    </message>
    <message>
        <source>Change options of %1</source>
        <translation>Optionen von %1 ändern</translation>
    </message>
    <message>
        <source>Unsaved changes</source>
        <translation>Ungespeicherte Änderungen</translation>
    </message>
    <message>
        <source>there is no such file or folder in the archive</source>
        <translation>diese Datei oder diesen Ordner gibt es im Archiv nicht</translation>
    </message>
    <message>
        <source>this name is made up, so no game would ask for it; give the file its real name</source>
        <translation>dieser Name ist ein Platzhalter, den kein Spiel anfordert; geben Sie der Datei ihren echten Namen</translation>
    </message>
    <message>
        <source>a file or folder cannot be called &quot;.&quot;</source>
        <translation>eine Datei oder ein Ordner kann nicht „.“ heißen</translation>
    </message>
    <message>
        <source>a folder needs a name</source>
        <translation>ein Ordner braucht einen Namen</translation>
    </message>
    <message>
        <source>archives of this format have no folders</source>
        <translation>Archive dieses Formats haben keine Ordner</translation>
    </message>
    <message>
        <source>this file is the archive&apos;s own bookkeeping, which saving keeps up to date</source>
        <translation>diese Datei gehört zur Verwaltung des Archivs und wird beim Speichern aktualisiert</translation>
    </message>
    <message>
        <source>the archive already has a file &quot;%1&quot;</source>
        <translation>das Archiv enthält bereits eine Datei „%1“</translation>
    </message>
    <message>
        <source>the archive already has a folder of this name</source>
        <translation>das Archiv enthält bereits einen Ordner dieses Namens</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a file, so it cannot be a folder too</source>
        <translation>„%1“ ist eine Datei und kann nicht zugleich ein Ordner sein</translation>
    </message>
    <message>
        <source>its name is not known, and moving it would lose the hash that the game finds it by</source>
        <translation>der Name ist unbekannt, und beim Verschieben ginge der Hash verloren, über den das Spiel die Datei findet</translation>
    </message>
    <message>
        <source>a folder cannot be moved into itself</source>
        <translation>ein Ordner kann nicht in sich selbst verschoben werden</translation>
    </message>
    <message>
        <source>the %1 must be a number from %2 to %3</source>
        <translation>„%1“ muss eine Zahl von %2 bis %3 sein</translation>
    </message>
    <message>
        <source>unknown choice &quot;%1&quot; for %2; use one of: %3</source>
        <translation>unbekannter Wert „%1“ für %2; zur Wahl: %3</translation>
    </message>
    <message>
        <source>this file has no option &quot;%1&quot;</source>
        <translation>diese Datei hat keine Option „%1“</translation>
    </message>
    <message>
        <source>the %1 can be set for one file at a time</source>
        <translation>„%1“ lässt sich nur für jeweils eine Datei festlegen</translation>
    </message>
    <message>
        <source>both &quot;%1&quot; and &quot;%2&quot; would get this name; add one of the two</source>
        <translation>„%1“ und „%2“ bekämen beide diesen Namen; fügen Sie nur eine davon hinzu</translation>
    </message>
    <message>
        <source>changes that undo an earlier save cannot be made again; save under another name</source>
        <translation>Änderungen, die ein früheres Speichern rückgängig machen, lassen sich nicht wiederholen; speichern Sie unter anderem Namen</translation>
    </message>
    <message>
        <source>the archive no longer has this file</source>
        <translation>das Archiv enthält diese Datei nicht mehr</translation>
    </message>
    <message>
        <source>its position has to be set again</source>
        <translation>die Position muss erneut festgelegt werden</translation>
    </message>
    <message>
        <source>it lists other files</source>
        <translation>es listet andere Dateien auf</translation>
    </message>
    <message>
        <source>not saved, since the new archive does not read back: %1</source>
        <translation>nicht gespeichert, da sich das neue Archiv nicht zurücklesen lässt: %1</translation>
    </message>
    <message>
        <source>the archive is larger than the %1 that %2 can read</source>
        <translation>das Archiv ist größer als die %1, die %2 lesen kann</translation>
    </message>
    <message>
        <source>another program has changed the file during the save; try again</source>
        <translation>ein anderes Programm hat die Datei während des Speicherns geändert; versuchen Sie es erneut</translation>
    </message>
    <message>
        <source>it lies inside another archive; extract it to change it, and add it back</source>
        <translation>es liegt in einem anderen Archiv; entpacken Sie es zum Ändern und fügen Sie es danach wieder hinzu</translation>
    </message>
    <message>
        <source>Coffer does not write archives of this format</source>
        <translation>Coffer schreibt keine Archive dieses Formats</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Renamed from</source>
        <translation>Umbenannt von</translation>
    </message>
    <message>
        <source>Will be read from</source>
        <translation>Wird gelesen aus</translation>
    </message>
    <message>
        <source>mip %1</source>
        <translation>Mipmap %1</translation>
    </message>
    <message>
        <source>mips %1 to %2</source>
        <translation>Mipmaps %1 bis %2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln texture(s) may be tiled for a console; the pixels are given as they are stored, and may look scrambled</source>
        <translation>
            <numerusform>%Ln Textur ist womöglich für eine Konsole gekachelt; die Pixel werden wie gespeichert ausgegeben und können verwürfelt aussehen</numerusform>
            <numerusform>%Ln Texturen sind womöglich für eine Konsole gekachelt; die Pixel werden wie gespeichert ausgegeben und können verwürfelt aussehen</numerusform>
        </translation>
    </message>
    <message>
        <source>Starfield texture BA2</source>
        <translation>Starfield-Textur-BA2</translation>
    </message>
    <message>
        <source>Starfield BA2</source>
        <translation>Starfield-BA2</translation>
    </message>
    <message>
        <source>Fallout 4 texture BA2</source>
        <translation>Fallout-4-Textur-BA2</translation>
    </message>
    <message>
        <source>Fallout 4 BA2</source>
        <translation>Fallout-4-BA2</translation>
    </message>
    <message>
        <source>the texture has %L1 bytes of pixels, but its size and format call for %L2</source>
        <translation>die Textur hat %L1 Byte Pixeldaten, Größe und Format verlangen aber %L2</translation>
    </message>
    <message>
        <source>the data is complete, but its compressed stream lacks its end</source>
        <translation>die Daten sind vollständig, doch dem komprimierten Stream fehlt das Ende</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Version</translation>
    </message>
    <message>
        <source>Textures (DX10)</source>
        <translation>Texturen (DX10)</translation>
    </message>
    <message>
        <source>General (GNRL)</source>
        <translation>Allgemein (GNRL)</translation>
    </message>
    <message>
        <source>Codec</source>
        <translation>Codec</translation>
    </message>
    <message>
        <source>Folder hash</source>
        <translation>Ordner-Hash</translation>
    </message>
    <message>
        <source>Name hash</source>
        <translation>Namens-Hash</translation>
    </message>
    <message>
        <source>DXGI format</source>
        <translation>DXGI-Format</translation>
    </message>
    <message>
        <source>Chunks</source>
        <translation>Chunks</translation>
    </message>
    <message>
        <source>a texture BA2 holds only DDS files; put this one in a general BA2</source>
        <translation>ein Textur-BA2 enthält nur DDS-Dateien; packen Sie diese in ein allgemeines BA2</translation>
    </message>
    <message>
        <source>a file in a BA2 must be smaller than 4 GiB</source>
        <translation>eine Datei in einem BA2 muss kleiner als 4 GiB sein</translation>
    </message>
    <message>
        <source>a texture BA2 cannot hold the pixel format %1; save the texture as BC1, BC3, BC5, BC7 or 32-bit RGBA</source>
        <translation>ein Textur-BA2 kann das Pixelformat %1 nicht aufnehmen; speichern Sie die Textur als BC1, BC3, BC5, BC7 oder 32-Bit-RGBA</translation>
    </message>
    <message>
        <source>24-bit RGB</source>
        <translation>24-Bit-RGB</translation>
    </message>
    <message>
        <source>%1-bit R%2 G%3 B%4 A%5</source>
        <translation>%1 Bit R%2 G%3 B%4 A%5</translation>
    </message>
    <message>
        <source>a texture BA2 cannot hold a volume texture; put it in a general BA2</source>
        <translation>ein Textur-BA2 kann keine Volumentextur aufnehmen; packen Sie sie in ein allgemeines BA2</translation>
    </message>
    <message>
        <source>a texture BA2 cannot hold a texture array; put it in a general BA2</source>
        <translation>ein Textur-BA2 kann kein Textur-Array aufnehmen; packen Sie es in ein allgemeines BA2</translation>
    </message>
    <message>
        <source>a texture BA2 cannot hold a cube map that lacks faces; save it with all six</source>
        <translation>ein Textur-BA2 kann keine Cubemap mit fehlenden Seiten aufnehmen; speichern Sie sie mit allen sechs</translation>
    </message>
    <message>
        <source>a texture in a BA2 can have at most 65,535 pixels a side</source>
        <translation>eine Textur in einem BA2 kann höchstens 65.535 Pixel pro Seite haben</translation>
    </message>
    <message numerus="yes">
        <source>the DDS header is damaged: it claims %1 x %2 pixels in %Ln mip(s)</source>
        <translation>
            <numerusform>der DDS-Header ist beschädigt: Er nennt %1 × %2 Pixel in %Ln Mipmap</numerusform>
            <numerusform>der DDS-Header ist beschädigt: Er nennt %1 × %2 Pixel in %Ln Mipmaps</numerusform>
        </translation>
    </message>
    <message>
        <source>it is not a DDS texture, and a texture BA2 holds nothing else</source>
        <translation>dies ist keine DDS-Textur, und ein Textur-BA2 enthält nichts anderes</translation>
    </message>
    <message>
        <source>the texture has %L1 bytes of pixels, but its header calls for %L2; save it again</source>
        <translation>die Textur hat %L1 Byte Pixeldaten, ihr Header verlangt aber %L2; speichern Sie sie erneut</translation>
    </message>
    <message>
        <source>BA2 version %1 is not supported; Coffer knows 1, 2, 3, 7 and 8</source>
        <translation>BA2-Version %1 wird nicht unterstützt; Coffer kennt 1, 2, 3, 7 und 8</translation>
    </message>
    <message>
        <source>GNMF (PlayStation texture) archives are not supported</source>
        <translation>GNMF-Archive (PlayStation-Texturen) werden nicht unterstützt</translation>
    </message>
    <message>
        <source>the BA2 format &quot;%1&quot; is not supported; Coffer knows GNRL and DX10</source>
        <translation>das BA2-Format „%1“ wird nicht unterstützt; Coffer kennt GNRL und DX10</translation>
    </message>
    <message>
        <source>BA2 compression method %1 is not supported; Coffer knows zlib and LZ4</source>
        <translation>das BA2-Kompressionsverfahren %1 wird nicht unterstützt; Coffer kennt zlib und LZ4</translation>
    </message>
    <message>
        <source>record %L1 is damaged: it gives its size as %L2 instead of %L3</source>
        <translation>Datensatz %L1 ist beschädigt: Er gibt seine Größe mit %L2 statt %L3 an</translation>
    </message>
    <message>
        <source>record %L1 is damaged: it lacks its end marker</source>
        <translation>Datensatz %L1 ist beschädigt: Seine Endmarke fehlt</translation>
    </message>
    <message>
        <source>the archive is truncated or damaged: its table of names lies past its end</source>
        <translation>das Archiv ist abgeschnitten oder beschädigt: Die Namenstabelle liegt hinter seinem Ende</translation>
    </message>
    <message>
        <source>the table of names is damaged, or has a path past the limit of %L1 bytes</source>
        <translation>die Namenstabelle ist beschädigt oder enthält einen Pfad über dem Limit von %L1 Byte</translation>
    </message>
    <message>
        <source>this archive stores no names, so the file will be listed by its hash</source>
        <translation>dieses Archiv speichert keine Namen, daher wird die Datei unter ihrem Hash aufgeführt</translation>
    </message>
    <message>
        <source>a mip or cube map in a BA2 must be smaller than 4 GiB</source>
        <translation>eine Mipmap oder Cubemap in einem BA2 muss kleiner als 4 GiB sein</translation>
    </message>
    <message>
        <source>a BA2 of version %1 cannot use the compression &quot;%2&quot;</source>
        <translation>ein BA2 der Version %1 kann die Kompression „%2“ nicht verwenden</translation>
    </message>
    <message>
        <source>the game may crash on a texture BA2 that is not compressed</source>
        <translation>das Spiel kann bei einem unkomprimierten Textur-BA2 abstürzen</translation>
    </message>
    <message>
        <source>left out: the archive has this name, but its slot leads to no data</source>
        <translation>weggelassen: Das Archiv kennt diesen Namen, doch sein Slot führt zu keinen Daten</translation>
    </message>
    <message>
        <source>the archive is truncated: it ends within its tables</source>
        <translation>das Archiv ist abgeschnitten: Es endet mitten in seinen Tabellen</translation>
    </message>
    <message>
        <source>Blizzard MPQ</source>
        <translation>Blizzard-MPQ</translation>
    </message>
    <message>
        <source>Warcraft III map (MPQ)</source>
        <translation>Warcraft-III-Karte (MPQ)</translation>
    </message>
    <message>
        <source>StarCraft map (MPQ)</source>
        <translation>StarCraft-Karte (MPQ)</translation>
    </message>
    <message>
        <source>the search for its name ends before its slot, so the game will not find the file</source>
        <translation>die Suche nach dem Namen endet vor seinem Slot, daher findet das Spiel die Datei nicht</translation>
    </message>
    <message>
        <source>this is a decoy, or damaged: the data that it claims is not there</source>
        <translation>dies ist eine Attrappe oder beschädigt: Die angegebenen Daten sind nicht vorhanden</translation>
    </message>
    <message>
        <source>a sector has the wrong size, and the content fails its CRC32</source>
        <translation>ein Sektor hat die falsche Größe, und der Inhalt passt nicht zu seiner CRC32</translation>
    </message>
    <message>
        <source>a sector has the wrong size, and is padded or cut as the game does it</source>
        <translation>ein Sektor hat die falsche Größe und wird wie im Spiel aufgefüllt oder gekürzt</translation>
    </message>
    <message>
        <source>this is a deletion marker and has no content; to pack it again, list it among the deletions</source>
        <translation>dies ist eine Löschmarke ohne Inhalt; führen Sie sie zum erneuten Packen unter den Löschungen auf</translation>
    </message>
    <message>
        <source>this is a patch to another archive&apos;s file, and is not applied</source>
        <translation>dies ist ein Patch für eine Datei eines anderen Archivs und wird nicht angewendet</translation>
    </message>
    <message>
        <source>the content does not match its recorded CRC32</source>
        <translation>der Inhalt passt nicht zur gespeicherten CRC32</translation>
    </message>
    <message>
        <source>the content does not match its recorded MD5</source>
        <translation>der Inhalt passt nicht zur gespeicherten MD5</translation>
    </message>
    <message>
        <source>imploded</source>
        <translation>implodiert</translation>
    </message>
    <message>
        <source>compressed</source>
        <translation>komprimiert</translation>
    </message>
    <message>
        <source>encrypted</source>
        <translation>verschlüsselt</translation>
    </message>
    <message>
        <source>adjusted key</source>
        <translation>angepasster Schlüssel</translation>
    </message>
    <message>
        <source>patch</source>
        <translation>Patch</translation>
    </message>
    <message>
        <source>single unit</source>
        <translation>am Stück</translation>
    </message>
    <message>
        <source>deletion marker</source>
        <translation>Löschmarke</translation>
    </message>
    <message>
        <source>sector checksums</source>
        <translation>Sektorprüfsummen</translation>
    </message>
    <message>
        <source>time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>patch bit</source>
        <translation>Patch-Bit</translation>
    </message>
    <message>
        <source>HET and BET</source>
        <translation>HET und BET</translation>
    </message>
    <message>
        <source>hash and block</source>
        <translation>Hash und Block</translation>
    </message>
    <message>
        <source>hash and block, HET and BET</source>
        <translation>Hash und Block, HET und BET</translation>
    </message>
    <message numerus="yes">
        <source>%1 in %Ln block(s)</source>
        <translation>
            <numerusform>%1 in %Ln Block</numerusform>
            <numerusform>%1 in %Ln Blöcken</numerusform>
        </translation>
    </message>
    <message>
        <source>only for its own locale and platform</source>
        <translation>nur für die eigene Sprache und Plattform</translation>
    </message>
    <message>
        <source>never: another entry of this name wins</source>
        <translation>nie: Ein anderer Eintrag dieses Namens gewinnt</translation>
    </message>
    <message>
        <source>never: the search for its name ends before its slot</source>
        <translation>nie: Die Suche nach dem Namen endet vor seinem Slot</translation>
    </message>
    <message>
        <source>unreadable, and ignored</source>
        <translation>unlesbar und ignoriert</translation>
    </message>
    <message>
        <source>Header at</source>
        <translation>Header bei</translation>
    </message>
    <message>
        <source>Sector size</source>
        <translation>Sektorgröße</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tabellen</translation>
    </message>
    <message>
        <source>Hash slots</source>
        <translation>Hash-Slots</translation>
    </message>
    <message>
        <source>Free space</source>
        <translation>Freier Platz</translation>
    </message>
    <message>
        <source>Without a name</source>
        <translation>Ohne Namen</translation>
    </message>
    <message>
        <source>Attributes</source>
        <translation>Attribute</translation>
    </message>
    <message>
        <source>Signatures</source>
        <translation>Signaturen</translation>
    </message>
    <message>
        <source>User data</source>
        <translation>Benutzerdaten</translation>
    </message>
    <message>
        <source>Map name</source>
        <translation>Kartenname</translation>
    </message>
    <message>
        <source>Players</source>
        <translation>Spieler</translation>
    </message>
    <message>
        <source>Map flags</source>
        <translation>Karten-Flags</translation>
    </message>
    <message>
        <source>Locale</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>Platform</source>
        <translation>Plattform</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>Standard</translation>
    </message>
    <message>
        <source>Flags</source>
        <translation>Flags</translation>
    </message>
    <message>
        <source>Hash slot</source>
        <translation>Hash-Slot</translation>
    </message>
    <message>
        <source>Codecs</source>
        <translation>Codecs</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Schlüssel</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>Used by the game</source>
        <translation>Vom Spiel genutzt</translation>
    </message>
    <message>
        <source>Stated size</source>
        <translation>Angegebene Größe</translation>
    </message>
    <message>
        <source>Modified</source>
        <translation>Geändert</translation>
    </message>
    <message numerus="yes">
        <source>the hash table has %Ln fake slot(s) leading to no file</source>
        <translation>
            <numerusform>die Hash-Tabelle hat %Ln Schein-Slot, der zu keiner Datei führt</numerusform>
            <numerusform>die Hash-Tabelle hat %Ln Schein-Slots, die zu keiner Datei führen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the size of %Ln decoy file(s) is impossible</source>
        <translation>
            <numerusform>die Größe von %Ln Attrappe ist unmöglich</numerusform>
            <numerusform>die Größe von %Ln Attrappen ist unmöglich</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>a later entry of the same name hides %Ln file(s)</source>
        <translation>
            <numerusform>ein späterer Eintrag gleichen Namens verdeckt %Ln Datei</numerusform>
            <numerusform>ein späterer Eintrag gleichen Namens verdeckt %Ln Dateien</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the game ignores some flags of %Ln file(s)</source>
        <translation>
            <numerusform>das Spiel ignoriert einige Flags von %Ln Datei</numerusform>
            <numerusform>das Spiel ignoriert einige Flags von %Ln Dateien</numerusform>
        </translation>
    </message>
    <message>
        <source>a table claims to run past the end of the file</source>
        <translation>eine Tabelle reicht angeblich über das Dateiende hinaus</translation>
    </message>
    <message>
        <source>the hash table&apos;s size is not a power of two</source>
        <translation>die Größe der Hash-Tabelle ist keine Zweierpotenz</translation>
    </message>
    <message>
        <source>the format keeps this name for its own bookkeeping</source>
        <translation>das Format reserviert diesen Namen für seine Verwaltung</translation>
    </message>
    <message>
        <source>this version of MPQ has no locales</source>
        <translation>diese MPQ-Version kennt keine Sprachkennungen</translation>
    </message>
    <message>
        <source>%L1 files are more than the %L2 that this version of MPQ can hold</source>
        <translation>%L1 Dateien sind mehr als die %L2, die diese MPQ-Version aufnehmen kann</translation>
    </message>
    <message numerus="yes">
        <source>the hash table has %L1 slots and %L2 are needed, but it cannot grow: a larger table places files by their names, and those of %Ln file(s) are not known; load a list that names them, or remove some files</source>
        <translation>
            <numerusform>die Hash-Tabelle hat %L1 Slots, nötig sind %L2, doch sie kann nicht wachsen: Eine größere Tabelle ordnet Dateien nach Namen ein, und der von %Ln Datei ist unbekannt; laden Sie eine Liste mit den Namen oder entfernen Sie Dateien</numerusform>
            <numerusform>die Hash-Tabelle hat %L1 Slots, nötig sind %L2, doch sie kann nicht wachsen: Eine größere Tabelle ordnet Dateien nach Namen ein, und die von %Ln Dateien sind unbekannt; laden Sie eine Liste mit den Namen oder entfernen Sie Dateien</numerusform>
        </translation>
    </message>
    <message>
        <source>&quot;%1&quot; has the same name and the same locale, %2</source>
        <translation>„%1“ hat denselben Namen und dieselbe Sprache, %2</translation>
    </message>
    <message>
        <source>read-only: the archive is truncated, and lacks part of its tables</source>
        <translation>schreibgeschützt: Das Archiv ist abgeschnitten, und ein Teil seiner Tabellen fehlt</translation>
    </message>
    <message numerus="yes">
        <source>read-only: its hash table is bent or missing and would have to be built anew, which takes every file&apos;s name, but those of %Ln file(s) are not known; load a list that names them</source>
        <translation>
            <numerusform>schreibgeschützt: Die Hash-Tabelle ist manipuliert oder fehlt und müsste neu aufgebaut werden; das erfordert alle Dateinamen, doch der von %Ln Datei ist unbekannt; laden Sie eine Liste mit den Namen</numerusform>
            <numerusform>schreibgeschützt: Die Hash-Tabelle ist manipuliert oder fehlt und müsste neu aufgebaut werden; das erfordert alle Dateinamen, doch die von %Ln Dateien sind unbekannt; laden Sie eine Liste mit den Namen</numerusform>
        </translation>
    </message>
    <message>
        <source>the archive is signed; saving voids the signature, and removes it</source>
        <translation>das Archiv ist signiert; Speichern macht die Signatur ungültig und entfernt sie</translation>
    </message>
    <message>
        <source>the archive is protected or irregular; saving builds it anew, as a regular one</source>
        <translation>das Archiv ist geschützt oder irregulär; Speichern baut es als reguläres neu auf</translation>
    </message>
    <message numerus="yes">
        <source>, without the %Ln decoy file(s) whose data is not there</source>
        <translation>
            <numerusform>, ohne %Ln Attrappe, deren Daten fehlen</numerusform>
            <numerusform>, ohne die %Ln Attrappen, deren Daten fehlen</numerusform>
        </translation>
    </message>
    <message>
        <source>the file is encrypted with a key that is not known, so it can only be given the name that it really has</source>
        <translation>die Datei ist mit einem unbekannten Schlüssel verschlüsselt und kann daher nur ihren echten Namen erhalten</translation>
    </message>
    <message>
        <source>a semicolon separates the names in a listfile, so other tools may not see this name</source>
        <translation>ein Semikolon trennt die Namen in einem Listfile, daher sehen andere Tools diesen Namen womöglich nicht</translation>
    </message>
    <message>
        <source>the signature is not copied</source>
        <translation>die Signatur wird nicht kopiert</translation>
    </message>
    <message>
        <source>the map header is not copied</source>
        <translation>der Karten-Header wird nicht kopiert</translation>
    </message>
    <message>
        <source>its encryption is not copied</source>
        <translation>die Verschlüsselung wird nicht kopiert</translation>
    </message>
    <message>
        <source>outside an MPQ, its locale is only a folder&apos;s name</source>
        <translation>außerhalb eines MPQ ist die Sprachkennung nur ein Ordnername</translation>
    </message>
    <message>
        <source>its locale is not copied</source>
        <translation>die Sprachkennung wird nicht kopiert</translation>
    </message>
    <message>
        <source>this deletion marker becomes an empty file</source>
        <translation>diese Löschmarke wird zu einer leeren Datei</translation>
    </message>
    <message>
        <source>this patch becomes an ordinary file, unapplied</source>
        <translation>dieser Patch wird zu einer gewöhnlichen Datei, ohne angewendet zu werden</translation>
    </message>
    <message>
        <source>By name</source>
        <translation>Nach Name</translation>
    </message>
    <message>
        <source>By name and position</source>
        <translation>Nach Name und Position</translation>
    </message>
    <message>
        <source>Encryption</source>
        <translation>Verschlüsselung</translation>
    </message>
    <message>
        <source>the file is encrypted and its key could not be recovered; load a list that names it (--names on the command line)</source>
        <translation>die Datei ist verschlüsselt, und ihr Schlüssel ließ sich nicht ermitteln; laden Sie eine Liste mit ihrem Namen (--names in der Befehlszeile)</translation>
    </message>
    <message>
        <source>the table of the file&apos;s sectors is damaged</source>
        <translation>die Sektortabelle der Datei ist beschädigt</translation>
    </message>
    <message>
        <source>the data does not match its checksum</source>
        <translation>die Daten passen nicht zu ihrer Prüfsumme</translation>
    </message>
    <message>
        <source>the file is one piece of %1 compressed with %2, past the limit of %3</source>
        <translation>die Datei ist ein einziges mit %2 komprimiertes Stück von %1, mehr als das Limit von %3</translation>
    </message>
    <message>
        <source>sector %L1 of %L2: %3</source>
        <translation>Sektor %L1 von %L2: %3</translation>
    </message>
    <message>
        <source>the header falsely claims format version %1</source>
        <translation>der Header nennt fälschlich die Formatversion %1</translation>
    </message>
    <message>
        <source>the header&apos;s size is given as %1</source>
        <translation>die Größe des Headers ist mit %1 angegeben</translation>
    </message>
    <message>
        <source>the archive&apos;s size is given as %1</source>
        <translation>die Größe des Archivs ist mit %1 angegeben</translation>
    </message>
    <message>
        <source>a table&apos;s size has high bits that the game drops</source>
        <translation>die Größe einer Tabelle hat hohe Bits, die das Spiel verwirft</translation>
    </message>
    <message>
        <source>a table lies before the header, or overlaps it</source>
        <translation>eine Tabelle liegt vor dem Header oder überlappt ihn</translation>
    </message>
    <message>
        <source>the archive is truncated: it ends within its MPQ header</source>
        <translation>das Archiv ist abgeschnitten: Es endet mitten im MPQ-Header</translation>
    </message>
    <message>
        <source>the MPQ header is damaged: its stated size is impossible</source>
        <translation>der MPQ-Header ist beschädigt: Seine angegebene Größe ist unmöglich</translation>
    </message>
    <message>
        <source>the sector size has high bits that the game drops</source>
        <translation>die Sektorgröße hat hohe Bits, die das Spiel verwirft</translation>
    </message>
    <message>
        <source>the MPQ header is damaged: it does not match its MD5</source>
        <translation>der MPQ-Header ist beschädigt: Er passt nicht zu seiner MD5</translation>
    </message>
    <message>
        <source>the archive is truncated or damaged: its MPQ header points to no tables within the file</source>
        <translation>das Archiv ist abgeschnitten oder beschädigt: Sein MPQ-Header verweist auf keine Tabellen in der Datei</translation>
    </message>
    <message>
        <source>Oddity</source>
        <translation>Auffälligkeit</translation>
    </message>
    <message numerus="yes">
        <source>the header comes after %Ln decoy(s)</source>
        <translation>
            <numerusform>der Header folgt auf %Ln Attrappe</numerusform>
            <numerusform>der Header folgt auf %Ln Attrappen</numerusform>
        </translation>
    </message>
    <message>
        <source>the %1 table is damaged</source>
        <translation>die %1-Tabelle ist beschädigt</translation>
    </message>
    <message>
        <source>Blizzard&apos;s weak key, which has long been broken</source>
        <translation>Blizzards schwachem, längst geknacktem Schlüssel</translation>
    </message>
    <message>
        <source>Blizzard&apos;s default key</source>
        <translation>Blizzards Standardschlüssel</translation>
    </message>
    <message>
        <source>Blizzard&apos;s key for Warcraft III maps</source>
        <translation>Blizzards Schlüssel für Warcraft-III-Karten</translation>
    </message>
    <message>
        <source>Blizzard&apos;s key for StarCraft maps</source>
        <translation>Blizzards Schlüssel für StarCraft-Karten</translation>
    </message>
    <message>
        <source>Blizzard&apos;s key for World of Warcraft patches</source>
        <translation>Blizzards Schlüssel für World-of-Warcraft-Patches</translation>
    </message>
    <message>
        <source>Blizzard&apos;s key for World of Warcraft surveys</source>
        <translation>Blizzards Schlüssel für World-of-Warcraft-Umfragen</translation>
    </message>
    <message>
        <source>the key in %1</source>
        <translation>dem Schlüssel in %1</translation>
    </message>
    <message>
        <source>a list of names may have at most %1</source>
        <translation>eine Namensliste darf höchstens %1 groß sein</translation>
    </message>
    <message>
        <source>Neutral</source>
        <translation>Neutral</translation>
    </message>
    <message>
        <source>Chinese (zh-CN)</source>
        <translation>Chinesisch (zh-CN)</translation>
    </message>
    <message>
        <source>Chinese (zh-TW)</source>
        <translation>Chinesisch (zh-TW)</translation>
    </message>
    <message>
        <source>Czech (cs-CZ)</source>
        <translation>Tschechisch (cs-CZ)</translation>
    </message>
    <message>
        <source>Dutch (nl-NL)</source>
        <translation>Niederländisch (nl-NL)</translation>
    </message>
    <message>
        <source>English (en-GB)</source>
        <translation>Englisch (en-GB)</translation>
    </message>
    <message>
        <source>English (en-US)</source>
        <translation>Englisch (en-US)</translation>
    </message>
    <message>
        <source>French (fr-FR)</source>
        <translation>Französisch (fr-FR)</translation>
    </message>
    <message>
        <source>German (de-DE)</source>
        <translation>Deutsch (de-DE)</translation>
    </message>
    <message>
        <source>Italian (it-IT)</source>
        <translation>Italienisch (it-IT)</translation>
    </message>
    <message>
        <source>Japanese (ja-JP)</source>
        <translation>Japanisch (ja-JP)</translation>
    </message>
    <message>
        <source>Korean (ko-KR)</source>
        <translation>Koreanisch (ko-KR)</translation>
    </message>
    <message>
        <source>Polish (pl-PL)</source>
        <translation>Polnisch (pl-PL)</translation>
    </message>
    <message>
        <source>Portuguese (pt-BR)</source>
        <translation>Portugiesisch (pt-BR)</translation>
    </message>
    <message>
        <source>Portuguese (pt-PT)</source>
        <translation>Portugiesisch (pt-PT)</translation>
    </message>
    <message>
        <source>Russian (ru-RU)</source>
        <translation>Russisch (ru-RU)</translation>
    </message>
    <message>
        <source>Spanish (es-ES)</source>
        <translation>Spanisch (es-ES)</translation>
    </message>
    <message>
        <source>Spanish (es-MX)</source>
        <translation>Spanisch (es-MX)</translation>
    </message>
    <message>
        <source>left out: an archive&apos;s special files are made anew</source>
        <translation>weggelassen: Die Spezialdateien eines Archivs werden neu erzeugt</translation>
    </message>
    <message>
        <source>this name was made up on extraction, so the game will not ask for it</source>
        <translation>dieser Name ist ein beim Entpacken vergebener Platzhalter, den das Spiel nicht anfordert</translation>
    </message>
    <message>
        <source>this is a map, and Warcraft III before 1.31 needs the map header of the original too</source>
        <translation>dies ist eine Karte, und Warcraft III vor 1.31 braucht auch den Karten-Header des Originals</translation>
    </message>
    <message>
        <source>the file is both packed and marked as deleted; do one or the other</source>
        <translation>die Datei wird zugleich gepackt und als gelöscht markiert; entscheiden Sie sich für eines</translation>
    </message>
    <message>
        <source>this version of MPQ cannot have a weak signature</source>
        <translation>diese MPQ-Version kann keine schwache Signatur haben</translation>
    </message>
    <message>
        <source>user data may have at most %1</source>
        <translation>Benutzerdaten dürfen höchstens %1 groß sein</translation>
    </message>
    <message>
        <source>this version of MPQ has no LZMA</source>
        <translation>diese MPQ-Version kennt kein LZMA</translation>
    </message>
    <message>
        <source>a file in an MPQ must be smaller than 4 GiB</source>
        <translation>eine Datei in einem MPQ muss kleiner als 4 GiB sein</translation>
    </message>
    <message>
        <source>the file is encrypted and its key is not known</source>
        <translation>die Datei ist verschlüsselt, und ihr Schlüssel ist unbekannt</translation>
    </message>
    <message>
        <source>the file&apos;s sectors reach past its block</source>
        <translation>die Sektoren der Datei reichen über ihren Block hinaus</translation>
    </message>
    <message>
        <source>the archive is damaged and lacks this file&apos;s data; remove or replace it to save</source>
        <translation>das Archiv ist beschädigt und die Daten dieser Datei fehlen; entfernen oder ersetzen Sie sie, um zu speichern</translation>
    </message>
    <message>
        <source>this is a public key; signing needs the private one</source>
        <translation>dies ist ein öffentlicher Schlüssel; zum Signieren wird der private gebraucht</translation>
    </message>
    <message>
        <source>the key has %1 bits, but this kind of signature needs %2</source>
        <translation>der Schlüssel hat %1 Bit, diese Art von Signatur braucht aber %2</translation>
    </message>
    <message>
        <source>weak</source>
        <translation>schwach</translation>
    </message>
    <message>
        <source>strong</source>
        <translation>stark</translation>
    </message>
    <message>
        <source>valid (%1, made with %2)</source>
        <translation>gültig (%1, erstellt mit %2)</translation>
    </message>
    <message>
        <source>invalid (%1, made with %2, but the archive has changed since)</source>
        <translation>ungültig (%1, erstellt mit %2, aber das Archiv wurde seither geändert)</translation>
    </message>
    <message>
        <source>invalid (%1, made with %2, but the archive was changed or renamed since)</source>
        <translation>ungültig (%1, erstellt mit %2, aber das Archiv wurde seither geändert oder umbenannt)</translation>
    </message>
    <message>
        <source>invalid (%1, and damaged or made with a key that was not given)</source>
        <translation>ungültig (%1, und beschädigt oder mit einem nicht angegebenen Schlüssel erstellt)</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 und %2</translation>
    </message>
    <message>
        <source>the record that starts the patch is damaged</source>
        <translation>der Datensatz am Anfang des Patches ist beschädigt</translation>
    </message>
    <message>
        <source>the archive is truncated or damaged: no block holds this file</source>
        <translation>das Archiv ist abgeschnitten oder beschädigt: Kein Block enthält diese Datei</translation>
    </message>
    <message>
        <source>a table claims %L1 entries, past the limit of %L2</source>
        <translation>eine Tabelle nennt %L1 Einträge, mehr als das Limit von %L2</translation>
    </message>
    <message>
        <source>a compressed table is damaged: %1</source>
        <translation>eine komprimierte Tabelle ist beschädigt: %1</translation>
    </message>
    <message>
        <source>it does not match its MD5</source>
        <translation>sie passt nicht zu ihrer MD5</translation>
    </message>
    <message>
        <source>the HET and BET tables disagree with the classic ones, so the game may not find the file</source>
        <translation>die HET- und BET-Tabellen widersprechen den klassischen, daher findet das Spiel die Datei womöglich nicht</translation>
    </message>
    <message>
        <source>the %1 table is damaged: %2</source>
        <translation>die %1-Tabelle ist beschädigt: %2</translation>
    </message>
    <message>
        <source>hash</source>
        <translation>Hash</translation>
    </message>
    <message>
        <source>block</source>
        <translation>Block</translation>
    </message>
    <message>
        <source>extended block</source>
        <translation>erweiterte Block</translation>
    </message>
    <message>
        <source>the stored data does not match the MD5s that follow it</source>
        <translation>die gespeicherten Daten passen nicht zu den MD5-Summen dahinter</translation>
    </message>
    <message>
        <source>this is not an RSA key in PEM or DER form without a passphrase</source>
        <translation>dies ist kein RSA-Schlüssel im PEM- oder DER-Format ohne Passphrase</translation>
    </message>
    <message>
        <source>OpenSSL cannot make an RSA key</source>
        <translation>OpenSSL kann keinen RSA-Schlüssel erzeugen</translation>
    </message>
    <message>
        <source>OpenSSL cannot sign with this key</source>
        <translation>OpenSSL kann mit diesem Schlüssel nicht signieren</translation>
    </message>
    <message>
        <source>signal %1</source>
        <translation>Signal %1</translation>
    </message>
    <message>
        <source>exit status %1</source>
        <translation>Exit-Status %1</translation>
    </message>
    <message>
        <source>zip, 7z and tar need the package helper %1, which is missing (%2); install Coffer again</source>
        <translation>Zip, 7z und tar brauchen den Pakethelfer %1, doch er fehlt (%2); installieren Sie Coffer erneut</translation>
    </message>
    <message>
        <source>zip, 7z and tar need the package helper %1, which cannot be started (%2)</source>
        <translation>Zip, 7z und tar brauchen den Pakethelfer %1, doch er lässt sich nicht starten (%2)</translation>
    </message>
    <message>
        <source>the package helper crashed (%1)</source>
        <translation>der Pakethelfer ist abgestürzt (%1)</translation>
    </message>
    <message numerus="yes">
        <source>the package helper stalled, and was stopped after %Ln second(s)</source>
        <translation>
            <numerusform>der Pakethelfer hing und wurde nach %Ln Sekunde beendet</numerusform>
            <numerusform>der Pakethelfer hing und wurde nach %Ln Sekunden beendet</numerusform>
        </translation>
    </message>
    <message>
        <source>this is a RAR archive, which Coffer does not open; unpack it with another program</source>
        <translation>dies ist ein RAR-Archiv, das Coffer nicht öffnet; entpacken Sie es mit einem anderen Programm</translation>
    </message>
    <message>
        <source>this is the last part of a split zip, or a zip within a program, which Coffer does not open; unpack it with another program</source>
        <translation>dies ist der letzte Teil eines geteilten Zips oder ein Zip in einem Programm, das Coffer nicht öffnet; entpacken Sie es mit einem anderen Programm</translation>
    </message>
    <message>
        <source>left out: this is a link, and links in a package are never followed</source>
        <translation>weggelassen: Dies ist ein Link, und Links in einem Paket werden nie verfolgt</translation>
    </message>
    <message>
        <source>left out: this is a device, a pipe or a marker, not a file</source>
        <translation>weggelassen: Dies ist ein Gerät, eine Pipe oder eine Markierung, keine Datei</translation>
    </message>
    <message>
        <source>only the files before the damage are listed</source>
        <translation>nur die Dateien vor der beschädigten Stelle werden aufgelistet</translation>
    </message>
    <message>
        <source>%1 package</source>
        <translation>%1-Paket</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>Solid block</source>
        <translation>Solid-Block</translation>
    </message>
    <message>
        <source>CRC-32</source>
        <translation>CRC-32</translation>
    </message>
    <message>
        <source>it is stored as a sparse file, which Coffer does not unpack</source>
        <translation>sie ist als Sparse-Datei gespeichert, die Coffer nicht entpackt</translation>
    </message>
    <message>
        <source>the data is damaged: it does not match its checksum (CRC-32)</source>
        <translation>die Daten sind beschädigt: Sie passen nicht zu ihrer Prüfsumme (CRC-32)</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) cannot be read; of the first: %1</source>
        <translation>
            <numerusform>%Ln Datei ist nicht lesbar: %1</numerusform>
            <numerusform>%Ln Dateien sind nicht lesbar; bei der ersten: %1</numerusform>
        </translation>
    </message>
    <message>
        <source>%L1 files are more than the limit of %L2 in a zip; a 7z can hold them</source>
        <translation>%L1 Dateien sind mehr als das Limit von %L2 in einem Zip; ein 7z kann sie aufnehmen</translation>
    </message>
    <message>
        <source>the files hold %1, past the limit of %2 in a zip; a 7z can hold them</source>
        <translation>die Dateien umfassen %1, mehr als das Limit von %2 in einem Zip; ein 7z kann sie aufnehmen</translation>
    </message>
    <message>
        <source>the package is truncated: its list of files is missing, as after an unfinished download or in one part of a split package</source>
        <translation>das Paket ist abgeschnitten: Seine Dateiliste fehlt, wie nach einem unfertigen Download oder bei einem Teil eines geteilten Pakets</translation>
    </message>
    <message>
        <source>the package&apos;s list of files is damaged</source>
        <translation>die Dateiliste des Pakets ist beschädigt</translation>
    </message>
    <message>
        <source>the packed data is damaged</source>
        <translation>die gepackten Daten sind beschädigt</translation>
    </message>
    <message>
        <source>the package is truncated or damaged: it ends early</source>
        <translation>das Paket ist abgeschnitten oder beschädigt: Es endet zu früh</translation>
    </message>
    <message>
        <source>it is encrypted, and Coffer takes no passwords; unpack it with another program</source>
        <translation>der Inhalt ist verschlüsselt, und Coffer nimmt keine Passwörter an; entpacken Sie ihn mit einem anderen Programm</translation>
    </message>
    <message>
        <source>it is packed with the method %1, which Coffer does not unpack; use another program</source>
        <translation>der Inhalt ist mit dem Verfahren %1 gepackt, das Coffer nicht entpackt; verwenden Sie ein anderes Programm</translation>
    </message>
    <message>
        <source>this is one part of a split zip, which Coffer does not open; unpack it with another program</source>
        <translation>dies ist ein Teil eines geteilten Zips, das Coffer nicht öffnet; entpacken Sie es mit einem anderen Programm</translation>
    </message>
    <message>
        <source>this is a compressed file, but what it holds is not a tar archive</source>
        <translation>dies ist eine komprimierte Datei, doch ihr Inhalt ist kein tar-Archiv</translation>
    </message>
    <message>
        <source>it holds more than the limit of %L1 files</source>
        <translation>enthält mehr als das Limit von %L1 Dateien</translation>
    </message>
    <message>
        <source>a path is longer than the limit of %L1 bytes</source>
        <translation>ein Pfad ist länger als das Limit von %L1 Byte</translation>
    </message>
    <message>
        <source>it lies in a BCJ2 block that is larger than the limit of %1</source>
        <translation>die Datei liegt in einem BCJ2-Block, der größer ist als das Limit von %1</translation>
    </message>
    <message>
        <source>the package helper ran out of memory</source>
        <translation>dem Pakethelfer ging der Arbeitsspeicher aus</translation>
    </message>
    <message>
        <source>the package helper failed: %1</source>
        <translation>der Pakethelfer ist gescheitert: %1</translation>
    </message>
    <message>
        <source>the package helper gave an answer that Coffer does not understand; install Coffer again</source>
        <translation>der Pakethelfer gab eine Antwort, die Coffer nicht versteht; installieren Sie Coffer erneut</translation>
    </message>
    <message>
        <source>there is no private folder for its temporary copy; set XDG_CACHE_HOME</source>
        <translation>es gibt keinen privaten Ordner für die temporäre Kopie; setzen Sie XDG_CACHE_HOME</translation>
    </message>
    <message>
        <source>its temporary copy in %1 failed: %2</source>
        <translation>die temporäre Kopie in %1 ist fehlgeschlagen: %2</translation>
    </message>
    <message>
        <source>the patch file is damaged</source>
        <translation>die Patch-Datei ist beschädigt</translation>
    </message>
    <message>
        <source>a patch is applied only to files of up to %1</source>
        <translation>ein Patch wird nur auf Dateien bis %1 angewendet</translation>
    </message>
    <message>
        <source>Patched file</source>
        <translation>Gepatchte Datei</translation>
    </message>
    <message>
        <source>the patch was made for another version of the file</source>
        <translation>der Patch wurde für eine andere Version der Datei erstellt</translation>
    </message>
    <message>
        <source>this kind of patch file is not known</source>
        <translation>diese Art von Patch-Datei ist unbekannt</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>die Datei ist leer</translation>
    </message>
    <message>
        <source>this is a plugin, not an archive; its archive usually has the same name and lies beside it</source>
        <translation>dies ist ein Plugin, kein Archiv; sein Archiv heißt meist genauso und liegt daneben</translation>
    </message>
    <message>
        <source>this Warcraft III map is truncated or damaged: no archive follows its header</source>
        <translation>diese Warcraft-III-Karte ist abgeschnitten oder beschädigt: Auf ihren Header folgt kein Archiv</translation>
    </message>
    <message>
        <source>the file is damaged or not an archive: it starts with no signature (magic number) that Coffer knows</source>
        <translation>die Datei ist beschädigt oder kein Archiv: Sie beginnt mit keiner Kennung (Magic Number), die Coffer kennt</translation>
    </message>
    <message>
        <source>the header is damaged: its table size does not fit its file count</source>
        <translation>der Header ist beschädigt: Die Tabellengröße passt nicht zur Zahl der Dateien</translation>
    </message>
    <message>
        <source>Morrowind BSA</source>
        <translation>Morrowind-BSA</translation>
    </message>
    <message>
        <source>the table of names is damaged</source>
        <translation>die Namenstabelle ist beschädigt</translation>
    </message>
    <message>
        <source>the name is not plain ASCII, so Morrowind may not find the file</source>
        <translation>der Name ist kein reines ASCII, daher findet Morrowind die Datei womöglich nicht</translation>
    </message>
    <message>
        <source>XMem (Xbox 360 LZX) compression is not supported</source>
        <translation>XMem-Kompression (Xbox 360 LZX) wird nicht unterstützt</translation>
    </message>
    <message>
        <source>Oblivion BSA</source>
        <translation>Oblivion-BSA</translation>
    </message>
    <message>
        <source>Fallout 3, New Vegas or Skyrim BSA</source>
        <translation>BSA für Fallout 3, New Vegas oder Skyrim</translation>
    </message>
    <message>
        <source>Skyrim Special Edition BSA</source>
        <translation>BSA für Skyrim Special Edition</translation>
    </message>
    <message>
        <source>its folder&apos;s offset is wrong, so the game will not find the file</source>
        <translation>der Offset des Ordners ist falsch, daher findet das Spiel die Datei nicht</translation>
    </message>
    <message>
        <source>the data is damaged: its stated sizes are impossible</source>
        <translation>die Daten sind beschädigt: Die angegebenen Größen sind unmöglich</translation>
    </message>
    <message>
        <source>the data is complete, but its compressed stream lacks its end and checksum</source>
        <translation>die Daten sind vollständig, doch dem komprimierten Stream fehlen Ende und Prüfsumme</translation>
    </message>
    <message>
        <source>Folder records</source>
        <translation>Ordnerdatensätze</translation>
    </message>
    <message>
        <source>Archive flags</source>
        <translation>Archiv-Flags</translation>
    </message>
    <message>
        <source>Content flags</source>
        <translation>Inhalts-Flags</translation>
    </message>
    <message>
        <source>a file in a BSA must be stored in less than 1 GiB</source>
        <translation>eine Datei in einem BSA muss gespeichert kleiner als 1 GiB sein</translation>
    </message>
    <message>
        <source>a file in a BSA must be smaller than 4 GiB</source>
        <translation>eine Datei in einem BSA muss kleiner als 4 GiB sein</translation>
    </message>
    <message>
        <source>the directory is truncated or damaged: %1</source>
        <translation>das Verzeichnis ist abgeschnitten oder beschädigt: %1</translation>
    </message>
    <message>
        <source>BSA version %1 is not supported; Coffer reads 103, 104 and 105</source>
        <translation>BSA-Version %1 wird nicht unterstützt; Coffer liest 103, 104 und 105</translation>
    </message>
    <message>
        <source>the header is damaged: it gives its size as %1, not 36</source>
        <translation>der Header ist beschädigt: Er gibt seine Größe mit %1 statt 36 an</translation>
    </message>
    <message>
        <source>its folders hold %L1 files, not %L2</source>
        <translation>die Ordner enthalten %L1 Dateien, nicht %L2</translation>
    </message>
    <message>
        <source>its names run past their table</source>
        <translation>die Namen reichen über ihre Tabelle hinaus</translation>
    </message>
    <message>
        <source>this archive repeats each path before its data, in at most %1 bytes</source>
        <translation>dieses Archiv wiederholt jeden Pfad vor seinen Daten, in höchstens %1 Byte</translation>
    </message>
    <message>
        <source>folder names</source>
        <translation>Ordnernamen</translation>
    </message>
    <message>
        <source>file names</source>
        <translation>Dateinamen</translation>
    </message>
    <message>
        <source>retain folder names</source>
        <translation>Ordnernamen behalten</translation>
    </message>
    <message>
        <source>retain file names</source>
        <translation>Dateinamen behalten</translation>
    </message>
    <message>
        <source>retain name offsets</source>
        <translation>Namens-Offsets behalten</translation>
    </message>
    <message>
        <source>retain strings at start-up</source>
        <translation>Strings beim Start behalten</translation>
    </message>
    <message>
        <source>embedded names</source>
        <translation>eingebettete Namen</translation>
    </message>
    <message>
        <source>meshes</source>
        <translation>Meshes</translation>
    </message>
    <message>
        <source>textures</source>
        <translation>Texturen</translation>
    </message>
    <message>
        <source>menus</source>
        <translation>Menüs</translation>
    </message>
    <message>
        <source>sounds</source>
        <translation>Sounds</translation>
    </message>
    <message>
        <source>voices</source>
        <translation>Stimmen</translation>
    </message>
    <message>
        <source>shaders</source>
        <translation>Shader</translation>
    </message>
    <message>
        <source>trees</source>
        <translation>Bäume</translation>
    </message>
    <message>
        <source>fonts</source>
        <translation>Schriftarten</translation>
    </message>
    <message>
        <source>miscellaneous</source>
        <translation>Sonstiges</translation>
    </message>
    <message>
        <source>the folder&apos;s path is longer than the %1 bytes that a BSA can hold</source>
        <translation>der Ordnerpfad ist länger als die %1 Byte, die ein BSA aufnehmen kann</translation>
    </message>
    <message>
        <source>a name in a BSA can have at most 259 bytes, and 14 more after its dot</source>
        <translation>ein Name in einem BSA kann höchstens 259 Byte haben, und 14 weitere nach dem Punkt</translation>
    </message>
    <message>
        <source>its folder has the same hash as the folder of &quot;%1&quot;, so the game could not tell them apart; rename one of the two folders</source>
        <translation>der Ordner hat denselben Hash wie der von „%1“, das Spiel könnte sie also nicht unterscheiden; benennen Sie einen der Ordner um</translation>
    </message>
    <message>
        <source>the game may not find a file that is in no folder</source>
        <translation>das Spiel findet eine Datei, die in keinem Ordner liegt, womöglich nicht</translation>
    </message>
    <message>
        <source>the file is truncated, damaged or not an archive: it starts like a Daggerfall BSA, but the directory at its end does not match it</source>
        <translation>die Datei ist abgeschnitten, beschädigt oder kein Archiv: Sie beginnt wie ein Daggerfall-BSA, doch das Verzeichnis am Ende passt nicht dazu</translation>
    </message>
    <message>
        <source>Arena BSA</source>
        <translation>Arena-BSA</translation>
    </message>
    <message>
        <source>Battlespire BSA</source>
        <translation>Battlespire-BSA</translation>
    </message>
    <message>
        <source>Daggerfall BSA</source>
        <translation>Daggerfall-BSA</translation>
    </message>
    <message>
        <source>the compression of the Terminator games is not supported</source>
        <translation>die Kompression der Terminator-Spiele wird nicht unterstützt</translation>
    </message>
    <message>
        <source>Directory</source>
        <translation>Verzeichnis</translation>
    </message>
    <message>
        <source>Named, without a type</source>
        <translation>Mit Namen, ohne Typ</translation>
    </message>
    <message>
        <source>Named (0x0100)</source>
        <translation>Mit Namen (0x0100)</translation>
    </message>
    <message>
        <source>Numbered (0x0200)</source>
        <translation>Nummeriert (0x0200)</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>in a numbered archive a file&apos;s name must be its id, from 0 to 4294967295</source>
        <translation>in einem nummerierten Archiv muss der Name einer Datei ihre ID sein, von 0 bis 4294967295</translation>
    </message>
    <message>
        <source>the game needs 8.3 names: up to eight ASCII characters, a dot and up to three more</source>
        <translation>das Spiel braucht 8.3-Namen: bis zu acht ASCII-Zeichen, ein Punkt und bis zu drei weitere</translation>
    </message>
    <message>
        <source>this game&apos;s archives have no folders; move the file to the top</source>
        <translation>die Archive dieses Spiels haben keine Ordner; verschieben Sie die Datei auf die oberste Ebene</translation>
    </message>
    <message>
        <source>%L1 files are more than the %L2 that this game&apos;s archives can hold</source>
        <translation>%L1 Dateien sind mehr als die %L2, die ein Archiv dieses Spiels aufnehmen kann</translation>
    </message>
    <message>
        <source>an Arena archive needs at least one file</source>
        <translation>ein Arena-Archiv braucht mindestens eine Datei</translation>
    </message>
    <message>
        <source>Daggerfall Unity cannot read more than %L1 records</source>
        <translation>Daggerfall Unity kann nicht mehr als %L1 Datensätze lesen</translation>
    </message>
    <message>
        <source>a record must be smaller than 2 GiB</source>
        <translation>ein Datensatz muss kleiner als 2 GiB sein</translation>
    </message>
    <message>
        <source>packed as it is, but Daggerfall plays only raw 8-bit mono sound at 11,025 Hz</source>
        <translation>unverändert gepackt, aber Daggerfall spielt nur Rohdaten in 8 Bit, Mono, mit 11.025 Hz ab</translation>
    </message>
    <message>
        <source>this edition of the game cannot read %1</source>
        <translation>diese Edition des Spiels kann Folgendes nicht lesen: %1</translation>
    </message>
    <message>
        <source>sparse compression goes only with zlib or bzip2</source>
        <translation>Sparse-Kompression geht nur mit zlib oder bzip2</translation>
    </message>
    <message>
        <source>lossy sound needs a compression for the rest of the file</source>
        <translation>verlustbehafteter Sound braucht eine Kompression für den Rest der Datei</translation>
    </message>
    <message>
        <source>the games cannot read an encrypted file that is compressed whole</source>
        <translation>die Spiele können keine verschlüsselte Datei lesen, die am Stück komprimiert ist</translation>
    </message>
    <message>
        <source>MPQ version %1</source>
        <translation>MPQ-Version %1</translation>
    </message>
    <message>
        <source>files that are compressed whole</source>
        <translation>am Stück komprimierte Dateien</translation>
    </message>
    <message>
        <source>this does not start with a Warcraft III map&apos;s header</source>
        <translation>dies beginnt nicht mit dem Header einer Warcraft-III-Karte</translation>
    </message>
    <message>
        <source>Edition</source>
        <translation>Edition</translation>
    </message>
    <message>
        <source>The release of the game, which sets the format&apos;s version.</source>
        <translation>Die Ausgabe des Spiels; sie bestimmt die Version des Formats.</translation>
    </message>
    <message>
        <source>Original (1.x)</source>
        <translation>Original (1.x)</translation>
    </message>
    <message>
        <source>Burning Crusade and Wrath (2.x, 3.x)</source>
        <translation>Burning Crusade und Wrath (2.x, 3.x)</translation>
    </message>
    <message>
        <source>Cataclysm and Mists (4.x, 5.x)</source>
        <translation>Cataclysm und Mists (4.x, 5.x)</translation>
    </message>
    <message>
        <source>Scramble each file with a key made of its name. This keeps nothing secret.</source>
        <translation>Jede Datei mit einem Schlüssel aus ihrem Namen verwürfeln. Geheim bleibt dadurch nichts.</translation>
    </message>
    <message>
        <source>Compress files whole</source>
        <translation>Dateien am Stück komprimieren</translation>
    </message>
    <message>
        <source>Store files of up to 24 MiB in one piece, which packs tighter than sectors.</source>
        <translation>Dateien bis 24 MiB am Stück speichern; das packt dichter als Sektoren.</translation>
    </message>
    <message>
        <source>Sector checksums</source>
        <translation>Sektorprüfsummen</translation>
    </message>
    <message>
        <source>Keep a checksum of each sector of the compressed files.</source>
        <translation>Für jeden Sektor der komprimierten Dateien eine Prüfsumme speichern.</translation>
    </message>
    <message>
        <source>Sparse compression</source>
        <translation>Sparse-Kompression</translation>
    </message>
    <message>
        <source>Take out runs of zeros before zlib or bzip2.</source>
        <translation>Folgen von Nullen vor zlib oder bzip2 entfernen.</translation>
    </message>
    <message>
        <source>Lossy sound</source>
        <translation>Verlustbehafteter Sound</translation>
    </message>
    <message>
        <source>Compress 16-bit WAV files with ADPCM, which loses detail for good.</source>
        <translation>16-Bit-WAV-Dateien mit ADPCM komprimieren; Details gehen dabei endgültig verloren.</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>Low quality</source>
        <translation>Niedrige Qualität</translation>
    </message>
    <message>
        <source>Medium quality</source>
        <translation>Mittlere Qualität</translation>
    </message>
    <message>
        <source>High quality</source>
        <translation>Hohe Qualität</translation>
    </message>
    <message>
        <source>The language that the files are for.</source>
        <translation>Die Sprache, für die die Dateien bestimmt sind.</translation>
    </message>
    <message>
        <source>List of names</source>
        <translation>Namensliste</translation>
    </message>
    <message>
        <source>Store the files&apos; names, which tools need and games do not.</source>
        <translation>Die Dateinamen speichern; Tools brauchen sie, Spiele nicht.</translation>
    </message>
    <message>
        <source>File checksums</source>
        <translation>Dateiprüfsummen</translation>
    </message>
    <message>
        <source>What to record of each file&apos;s content; MD5 includes CRC32.</source>
        <translation>Was zum Inhalt jeder Datei gespeichert wird; MD5 schließt CRC32 ein.</translation>
    </message>
    <message>
        <source>CRC32 and MD5</source>
        <translation>CRC32 und MD5</translation>
    </message>
    <message>
        <source>Timestamps</source>
        <translation>Zeitstempel</translation>
    </message>
    <message>
        <source>Record when each file was last changed.</source>
        <translation>Speichern, wann jede Datei zuletzt geändert wurde.</translation>
    </message>
    <message>
        <source>Files to mark as deleted</source>
        <translation>Als gelöscht markieren</translation>
    </message>
    <message>
        <source>A list of paths that this archive hides in those loaded before it.</source>
        <translation>Eine Liste von Pfaden, die dieses Archiv in den zuvor geladenen ausblendet.</translation>
    </message>
    <message>
        <source>A file to store as the archive&apos;s user data.</source>
        <translation>Eine Datei, die als Benutzerdaten des Archivs gespeichert wird.</translation>
    </message>
    <message>
        <source>Map header from</source>
        <translation>Karten-Header aus</translation>
    </message>
    <message>
        <source>A map whose header is copied; releases before 1.31 need one.</source>
        <translation>Eine Karte, deren Header kopiert wird; Versionen vor 1.31 brauchen einen.</translation>
    </message>
    <message>
        <source>Key for a weak signature</source>
        <translation>Schlüssel für schwache Signatur</translation>
    </message>
    <message>
        <source>Sign with your private RSA key of 512 bits.</source>
        <translation>Mit Ihrem privaten 512-Bit-RSA-Schlüssel signieren.</translation>
    </message>
    <message>
        <source>Key for a strong signature</source>
        <translation>Schlüssel für starke Signatur</translation>
    </message>
    <message>
        <source>Sign with your private RSA key of 2048 bits.</source>
        <translation>Mit Ihrem privaten 2048-Bit-RSA-Schlüssel signieren.</translation>
    </message>
    <message>
        <source>unknown game &quot;%1&quot;; use one of: %2</source>
        <translation>unbekanntes Spiel „%1“; zur Wahl: %2</translation>
    </message>
    <message>
        <source>%1 looks for such files only outside archives, so they must stay loose</source>
        <translation>%1 sucht solche Dateien nur außerhalb von Archiven, sie müssen also lose bleiben</translation>
    </message>
    <message>
        <source>plugins, programs and other archives work only beside an archive, never inside one</source>
        <translation>Plugins, Programme und andere Archive funktionieren nur neben einem Archiv, nie darin</translation>
    </message>
    <message>
        <source>BSA without folders</source>
        <translation>BSA ohne Ordner</translation>
    </message>
    <message>
        <source>BSA version %1</source>
        <translation>BSA-Version %1</translation>
    </message>
    <message>
        <source>BA2 version %1</source>
        <translation>BA2-Version %1</translation>
    </message>
    <message>
        <source>unknown format &quot;%1&quot;</source>
        <translation>unbekanntes Format „%1“</translation>
    </message>
    <message>
        <source>unknown key or list: %1</source>
        <translation>unbekannter Schlüssel oder unbekannte Liste: %1</translation>
    </message>
    <message>
        <source>no %1 was found, so every archive is taken to be listed: the game&apos;s own first, then by name</source>
        <translation>%1 wurde nicht gefunden, daher gelten alle Archive als eingetragen: zuerst die des Spiels, dann nach Name</translation>
    </message>
    <message>
        <source>it is for another language</source>
        <translation>es ist für eine andere Sprache</translation>
    </message>
    <message>
        <source>listed in openmw.cfg as a data folder, but missing</source>
        <translation>in openmw.cfg als Datenordner eingetragen, aber nicht vorhanden</translation>
    </message>
    <message>
        <source>this folder is not in openmw.cfg, so it is taken as the last data folder</source>
        <translation>dieser Ordner steht nicht in openmw.cfg und gilt daher als letzter Datenordner</translation>
    </message>
    <message>
        <source>listed in openmw.cfg, but missing from every data folder: OpenMW will not start</source>
        <translation>in openmw.cfg eingetragen, aber in keinem Datenordner vorhanden: OpenMW wird nicht starten</translation>
    </message>
    <message>
        <source>a later data folder has an archive of the same name</source>
        <translation>ein späterer Datenordner enthält ein Archiv gleichen Namens</translation>
    </message>
    <message>
        <source>no archive has a name that the game knows, so all are taken to be loaded, by name</source>
        <translation>kein Archiv hat einen Namen, den das Spiel kennt, daher gelten alle als geladen, nach Name</translation>
    </message>
    <message>
        <source>the game does not know this name</source>
        <translation>das Spiel kennt diesen Namen nicht</translation>
    </message>
    <message>
        <source>the list in %1 ends where &quot;Archive %2&quot; is missing</source>
        <translation>die Liste in %1 endet dort, wo „Archive %2“ fehlt</translation>
    </message>
    <message>
        <source>%1 does not list it under [Archives]</source>
        <translation>%1 führt es nicht unter [Archives] auf</translation>
    </message>
    <message>
        <source>openmw.cfg has no &quot;fallback-archive=&quot; line for it</source>
        <translation>openmw.cfg hat dafür keine Zeile „fallback-archive=“</translation>
    </message>
    <message>
        <source>a data folder</source>
        <translation>ein Datenordner</translation>
    </message>
    <message>
        <source>loaded by the game itself</source>
        <translation>vom Spiel selbst geladen</translation>
    </message>
    <message>
        <source>assumed to be loaded</source>
        <translation>vermutlich geladen</translation>
    </message>
    <message>
        <source>listed in %1</source>
        <translation>in %1 eingetragen</translation>
    </message>
    <message>
        <source>loaded by %1</source>
        <translation>von %1 geladen</translation>
    </message>
    <message>
        <source>not loaded: %1</source>
        <translation>nicht geladen: %1</translation>
    </message>
    <message>
        <source>named by a &quot;config=&quot; line, but it holds no openmw.cfg</source>
        <translation>in einer Zeile „config=“ genannt, enthält aber keine openmw.cfg</translation>
    </message>
    <message>
        <source>listed in %1, but missing</source>
        <translation>in %1 eingetragen, aber nicht vorhanden</translation>
    </message>
    <message>
        <source>Loose files</source>
        <translation>Lose Dateien</translation>
    </message>
    <message>
        <source>present, but not loaded: %1</source>
        <translation>vorhanden, aber nicht geladen: %1</translation>
    </message>
    <message>
        <source>JIP LN NVSE is taken to be installed, which makes the .%1 files count</source>
        <translation>JIP LN NVSE gilt als installiert, daher zählen die .%1-Dateien</translation>
    </message>
    <message>
        <source>no %1 was found, so the game&apos;s own archives are taken to load</source>
        <translation>%1 wurde nicht gefunden, daher gelten die Archive des Spiels als geladen</translation>
    </message>
    <message>
        <source>the ini files leave an archive list unset, so the game&apos;s own archives are taken to load</source>
        <translation>die INI-Dateien lassen eine Archivliste offen, daher gelten die Archive des Spiels als geladen</translation>
    </message>
    <message>
        <source>no plugin loads it: shown as if %1 listed it, but otherwise not loaded</source>
        <translation>kein Plugin lädt es: angezeigt, als stünde es in %1, sonst aber nicht geladen</translation>
    </message>
    <message>
        <source>loose files are taken to be enabled, by %1</source>
        <translation>lose Dateien gelten als aktiviert, durch %1</translation>
    </message>
    <message>
        <source>loose files lose to archives without %1 under [Archive]</source>
        <translation>ohne %1 unter [Archive] verlieren lose Dateien gegen Archive</translation>
    </message>
    <message>
        <source>its plugin is not active</source>
        <translation>sein Plugin ist nicht aktiv</translation>
    </message>
    <message>
        <source>no ini file lists it, and no plugin&apos;s name fits it</source>
        <translation>keine INI-Datei führt es auf, und kein Plugin-Name passt dazu</translation>
    </message>
    <message>
        <source>no Plugins.txt was found, so every plugin is taken to be active</source>
        <translation>es wurde keine Plugins.txt gefunden, daher gelten alle Plugins als aktiv</translation>
    </message>
    <message>
        <source>no Plugins.txt was found, so every plugin is taken to be active, by name</source>
        <translation>es wurde keine Plugins.txt gefunden, daher gelten alle Plugins als aktiv, nach Name</translation>
    </message>
    <message>
        <source>this line is not the name of a plugin</source>
        <translation>diese Zeile ist nicht der Name eines Plugins</translation>
    </message>
    <message>
        <source>%1; its extension is taken to tell whether it is a master</source>
        <translation>%1; ob es ein Master ist, wird aus der Endung geschlossen</translation>
    </message>
    <message>
        <source>the game ignores Plugins.txt while an ini file sets sTestFile</source>
        <translation>das Spiel ignoriert Plugins.txt, solange eine INI-Datei sTestFile setzt</translation>
    </message>
    <message>
        <source>the only copy</source>
        <translation>die einzige Kopie</translation>
    </message>
    <message>
        <source>you have arranged it so</source>
        <translation>Sie haben es so angeordnet</translation>
    </message>
    <message>
        <source>the newer archive wins</source>
        <translation>das neuere Archiv gewinnt</translation>
    </message>
    <message>
        <source>the dates are equal; the later archive is assumed to win</source>
        <translation>das Datum ist gleich; vermutlich gewinnt das spätere Archiv</translation>
    </message>
    <message>
        <source>the loose file is newer than the archive</source>
        <translation>die lose Datei ist neuer als das Archiv</translation>
    </message>
    <message>
        <source>the loose file is not newer than the archive</source>
        <translation>die lose Datei ist nicht neuer als das Archiv</translation>
    </message>
    <message>
        <source>loose files beat archives</source>
        <translation>lose Dateien schlagen Archive</translation>
    </message>
    <message>
        <source>the ini files do not let loose files beat archives</source>
        <translation>die INI-Dateien lassen lose Dateien nicht gegen Archive gewinnen</translation>
    </message>
    <message>
        <source>the later data folder wins</source>
        <translation>der spätere Datenordner gewinnt</translation>
    </message>
    <message>
        <source>the archive that is listed later wins</source>
        <translation>das später eingetragene Archiv gewinnt</translation>
    </message>
    <message>
        <source>the archive that is listed first wins</source>
        <translation>das zuerst eingetragene Archiv gewinnt</translation>
    </message>
    <message>
        <source>%1 loads after %2</source>
        <translation>%1 wird nach %2 geladen</translation>
    </message>
    <message>
        <source>%1 loads before %2, and the first archive wins</source>
        <translation>%1 wird vor %2 geladen, und das erste Archiv gewinnt</translation>
    </message>
    <message>
        <source>one plugin loads both, in the order of their names</source>
        <translation>ein Plugin lädt beide, in der Reihenfolge ihrer Namen</translation>
    </message>
    <message>
        <source>a plugin&apos;s archive beats listed ones</source>
        <translation>das Archiv eines Plugins schlägt eingetragene Archive</translation>
    </message>
    <message>
        <source>listed archives load first, and the first wins</source>
        <translation>eingetragene Archive werden zuerst geladen, und das erste gewinnt</translation>
    </message>
    <message>
        <source>an .override file lets the archive win</source>
        <translation>eine .override-Datei lässt das Archiv gewinnen</translation>
    </message>
    <message>
        <source>the game gives this archive a higher priority</source>
        <translation>das Spiel gibt diesem Archiv eine höhere Priorität</translation>
    </message>
    <message>
        <source>the order is assumed, from the archives&apos; names</source>
        <translation>die Reihenfolge ist aus den Archivnamen geschlossen</translation>
    </message>
    <message>
        <source>the name is there twice; the game may take either</source>
        <translation>der Name kommt zweimal vor; das Spiel kann jede der beiden Kopien nehmen</translation>
    </message>
    <message>
        <source>the game&apos;s language beats the neutral copy</source>
        <translation>die Sprache des Spiels schlägt die neutrale Kopie</translation>
    </message>
    <message>
        <source>a deletion marker removes the file</source>
        <translation>eine Löschmarke entfernt die Datei</translation>
    </message>
    <message>
        <source>a patch file changes the copy below it</source>
        <translation>eine Patch-Datei ändert die Kopie darunter</translation>
    </message>
    <message>
        <source>a patch file has no copy below it to change</source>
        <translation>unter einer Patch-Datei liegt keine Kopie, die sie ändern könnte</translation>
    </message>
    <message>
        <source>a copy for another language does not count</source>
        <translation>eine Kopie für eine andere Sprache zählt nicht</translation>
    </message>
    <message>
        <source>the game ignores such a file in an archive</source>
        <translation>das Spiel ignoriert eine solche Datei in einem Archiv</translation>
    </message>
    <message>
        <source>the archive&apos;s own look-up never arrives at it</source>
        <translation>die Namenssuche im Archiv erreicht sie nie</translation>
    </message>
    <message>
        <source>it is not loaded</source>
        <translation>sie wird nicht geladen</translation>
    </message>
    <message>
        <source>there is no archive or data folder called &quot;%1&quot;</source>
        <translation>es gibt kein Archiv und keinen Datenordner namens „%1“</translation>
    </message>
    <message>
        <source>it is larger than the limit of %1 for settings</source>
        <translation>die Datei ist größer als das Limit von %1 für Einstellungen</translation>
    </message>
    <message>
        <source>this is not a text file</source>
        <translation>dies ist keine Textdatei</translation>
    </message>
    <message>
        <source>%1; the listed name has a no-break space or a tab in it</source>
        <translation>%1; der eingetragene Name enthält ein geschütztes Leerzeichen oder einen Tabulator</translation>
    </message>
    <message>
        <source>archives for %1 have no option &quot;%2&quot;</source>
        <translation>Archive für %1 haben keine Option „%2“</translation>
    </message>
    <message>
        <source>%1 cannot read %2; use one of: %3</source>
        <translation>%1 kann %2 nicht lesen; zur Wahl: %3</translation>
    </message>
    <message>
        <source>the compression &quot;%1&quot; has no levels</source>
        <translation>die Kompression „%1“ hat keine Stufen</translation>
    </message>
    <message>
        <source>the levels of %1 run from %2 to %3</source>
        <translation>die Stufen von %1 reichen von %2 bis %3</translation>
    </message>
    <message>
        <source>%1 has no archives with ids instead of names</source>
        <translation>%1 hat keine Archive mit IDs statt Namen</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) stored uncompressed, as %1 expects of such files</source>
        <translation>
            <numerusform>%Ln Datei unkomprimiert gespeichert, wie %1 es bei solchen Dateien erwartet</numerusform>
            <numerusform>%Ln Dateien unkomprimiert gespeichert, wie %1 es bei solchen Dateien erwartet</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 expects textures in an archive of their own; the wizard and create make one</source>
        <translation>%1 erwartet Texturen in einem eigenen Archiv; der Assistent und create legen eines an</translation>
    </message>
    <message>
        <source>the file is damaged or not a plugin</source>
        <translation>die Datei ist beschädigt oder kein Plugin</translation>
    </message>
    <message>
        <source>the plugin is cut off within its header</source>
        <translation>das Plugin ist mitten im Header abgeschnitten</translation>
    </message>
    <message>
        <source>another program keeps this folder locked; try again later</source>
        <translation>ein anderes Programm sperrt diesen Ordner; versuchen Sie es später erneut</translation>
    </message>
    <message>
        <source>the file is truncated or damaged: it has %L1 bytes, but %L2 are needed from byte %L3</source>
        <translation>die Datei ist abgeschnitten oder beschädigt: Sie hat %L1 Byte, doch ab Byte %L3 werden %L2 gebraucht</translation>
    </message>
    <message>
        <source>this is a folder, not a file</source>
        <translation>dies ist ein Ordner, keine Datei</translation>
    </message>
    <message>
        <source>this is a device or a pipe, not a file</source>
        <translation>dies ist ein Gerät oder eine Pipe, keine Datei</translation>
    </message>
    <message>
        <source>the file has become shorter since it was opened</source>
        <translation>die Datei ist seit dem Öffnen kürzer geworden</translation>
    </message>
    <message>
        <source>cannot be written: a folder or a device has this name</source>
        <translation>kann nicht geschrieben werden: Ein Ordner oder Gerät trägt diesen Namen</translation>
    </message>
    <message>
        <source>the folder cannot be created: %1</source>
        <translation>der Ordner kann nicht angelegt werden: %1</translation>
    </message>
    <message>
        <source>this is a link, and extraction never follows one</source>
        <translation>dies ist ein Link, und beim Entpacken werden Links nie verfolgt</translation>
    </message>
    <message>
        <source>this file is in the way of a folder</source>
        <translation>diese Datei steht einem Ordner im Weg</translation>
    </message>
    <message>
        <source>this folder is in the way of a file</source>
        <translation>dieser Ordner steht einer Datei im Weg</translation>
    </message>
    <message>
        <source>cannot be read: %1</source>
        <translation>kann nicht gelesen werden: %1</translation>
    </message>
    <message>
        <source>cannot be written: %1</source>
        <translation>kann nicht geschrieben werden: %1</translation>
    </message>
    <message>
        <source>this is a folder; give the archive a name of its own</source>
        <translation>dies ist ein Ordner; geben Sie dem Archiv einen eigenen Namen</translation>
    </message>
    <message>
        <source>its folder does not exist</source>
        <translation>der Zielordner existiert nicht</translation>
    </message>
    <message>
        <source>you have no permission to write to its folder</source>
        <translation>Sie haben keine Schreibrechte für den Zielordner</translation>
    </message>
    <message>
        <source>the file exists already</source>
        <translation>die Datei existiert bereits</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Hinzugefügt</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>Entfernt</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>Geändert</translation>
    </message>
    <message>
        <source>Unreadable</source>
        <translation>Unlesbar</translation>
    </message>
    <message>
        <source>only the DDS header differs; the format and the pixels are the same</source>
        <translation>nur der DDS-Header weicht ab; Format und Pixel sind gleich</translation>
    </message>
    <message>
        <source>the new side has a deletion marker here</source>
        <translation>die neue Seite hat hier eine Löschmarke</translation>
    </message>
    <message>
        <source>the old side has a deletion marker here</source>
        <translation>die alte Seite hat hier eine Löschmarke</translation>
    </message>
    <message>
        <source>%L1 added, %L2 removed, %L3 changed, %L4 the same</source>
        <translation>%L1 hinzugefügt, %L2 entfernt, %L3 geändert, %L4 gleich</translation>
    </message>
    <message>
        <source>%1 (%L2 but for a rebuilt DDS header)</source>
        <translation>%1 (%L2 bis auf einen neu aufgebauten DDS-Header)</translation>
    </message>
    <message>
        <source>%1, %L2 unreadable</source>
        <translation>%1, %L2 unlesbar</translation>
    </message>
    <message>
        <source>not compared: another file&apos;s path differs from this one only in case</source>
        <translation>nicht verglichen: Der Pfad einer anderen Datei weicht nur in Groß- und Kleinschreibung ab</translation>
    </message>
    <message>
        <source>no line differs</source>
        <translation>keine Zeile weicht ab</translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) added, %L1 removed</source>
        <translation>
            <numerusform>%Ln Zeile hinzugefügt, %L1 entfernt</numerusform>
            <numerusform>%Ln Zeilen hinzugefügt, %L1 entfernt</numerusform>
        </translation>
    </message>
    <message>
        <source>no pixel of the first picture differs</source>
        <translation>kein Pixel des ersten Bildes weicht ab</translation>
    </message>
    <message>
        <source>%L1 of %L2 pixels differ, by up to %3 of 255</source>
        <translation>%L1 von %L2 Pixeln weichen ab, um bis zu %3 von 255</translation>
    </message>
    <message>
        <source>the sizes differ, so both were scaled to %1 × %2</source>
        <translation>die Größen sind verschieden, daher wurden beide auf %1 × %2 skaliert</translation>
    </message>
    <message>
        <source>the size is the same</source>
        <translation>die Größe ist gleich</translation>
    </message>
    <message>
        <source>the size was %L1 bytes and is %L2</source>
        <translation>die Größe war %L1 Byte und ist jetzt %L2</translation>
    </message>
    <message>
        <source>the first difference is at offset %1</source>
        <translation>der erste Unterschied liegt bei Offset %1</translation>
    </message>
    <message>
        <source>not compared as pictures: %1</source>
        <translation>nicht als Bilder verglichen: %1</translation>
    </message>
    <message>
        <source>pictures are compared up to %L1 pixels a side</source>
        <translation>Bilder werden bis %L1 Pixel pro Seite verglichen</translation>
    </message>
    <message>
        <source>%1 with BOM</source>
        <translation>%1 mit BOM</translation>
    </message>
    <message>
        <source>only the first %1 or %L2 lines are compared</source>
        <translation>nur die ersten %1 oder %L2 Zeilen werden verglichen</translation>
    </message>
    <message>
        <source>the encoding was %1 and is %2</source>
        <translation>die Kodierung war %1 und ist jetzt %2</translation>
    </message>
    <message>
        <source>the line ends differ</source>
        <translation>die Zeilenenden weichen ab</translation>
    </message>
    <message>
        <source>the last line has gained a line end</source>
        <translation>die letzte Zeile hat jetzt ein Zeilenende</translation>
    </message>
    <message>
        <source>the last line has lost its line end</source>
        <translation>die letzte Zeile hat kein Zeilenende mehr</translation>
    </message>
    <message>
        <source>a patch cannot take back a deletion marker</source>
        <translation>ein Patch kann eine Löschmarke nicht zurücknehmen</translation>
    </message>
    <message>
        <source>it is itself a difference to an earlier file</source>
        <translation>die Datei ist selbst ein Patch für eine frühere Datei</translation>
    </message>
    <message>
        <source>it is one of several versions under the same name</source>
        <translation>die Datei ist eine von mehreren Versionen gleichen Namens</translation>
    </message>
    <message>
        <source>%1 expects textures in an archive of their own; to get both, extract the changes and build a new archive from them</source>
        <translation>%1 erwartet Texturen in einem eigenen Archiv; um beides zu erhalten, entpacken Sie die Änderungen und erstellen daraus ein neues Archiv</translation>
    </message>
    <message numerus="yes">
        <source>%1 and %Ln deletion marker(s)</source>
        <translation>
            <numerusform>%1 und %Ln Löschmarke</numerusform>
            <numerusform>%1 und %Ln Löschmarken</numerusform>
        </translation>
    </message>
    <message>
        <source>left out: %1</source>
        <translation>weggelassen: %1</translation>
    </message>
    <message>
        <source>%1 knows no deletion markers, and will still find the old file</source>
        <translation>%1 kennt keine Löschmarken und findet weiterhin die alte Datei</translation>
    </message>
    <message>
        <source>the patch would be empty</source>
        <translation>der Patch wäre leer</translation>
    </message>
    <message>
        <source>the patch is made from this file; choose another name</source>
        <translation>der Patch entsteht aus dieser Datei; wählen Sie einen anderen Namen</translation>
    </message>
    <message>
        <source>this would replace the archive itself</source>
        <translation>dies würde das Archiv selbst ersetzen</translation>
    </message>
    <message>
        <source>the name is unsafe or taken, so it becomes &quot;%1&quot;</source>
        <translation>der Name ist unsicher oder vergeben und wird daher zu „%1“</translation>
    </message>
    <message>
        <source>the files need %1, but the disk has only %2 free</source>
        <translation>die Dateien brauchen %1, doch auf dem Datenträger sind nur %2 frei</translation>
    </message>
    <message>
        <source>skipped: the file exists already</source>
        <translation>übersprungen: Die Datei existiert bereits</translation>
    </message>
    <message>
        <source>kept; the new file is &quot;%1&quot;</source>
        <translation>behalten; die neue Datei heißt „%1“</translation>
    </message>
    <message numerus="yes">
        <source>extracting it with conversion also gives %n file(s) that belong to it</source>
        <translation>
            <numerusform>Entpacken mit Konvertierung liefert auch %n zugehörige Datei</numerusform>
            <numerusform>Entpacken mit Konvertierung liefert auch %n zugehörige Dateien</numerusform>
        </translation>
    </message>
    <message>
        <source>this is not a folder</source>
        <translation>dies ist kein Ordner</translation>
    </message>
    <message>
        <source>there is no such folder</source>
        <translation>diesen Ordner gibt es nicht</translation>
    </message>
    <message>
        <source>you have no permission to read this folder</source>
        <translation>Sie haben keine Leserechte für diesen Ordner</translation>
    </message>
    <message>
        <source>%1 does not list its archives in an ini file</source>
        <translation>%1 führt seine Archive nicht in einer INI-Datei auf</translation>
    </message>
    <message>
        <source>%1 loads no archives through plugins</source>
        <translation>%1 lädt keine Archive über Plugins</translation>
    </message>
    <message>
        <source>the archives of %1 have no locales</source>
        <translation>die Archive von %1 haben keine Sprachkennungen</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a locale such as de-DE</source>
        <translation>„%1“ ist keine Sprachkennung wie de-DE</translation>
    </message>
    <message>
        <source>its format, %1, is not one that %2 reads</source>
        <translation>das Format, %1, kann %2 nicht lesen</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) with no known name cannot be matched with other copies</source>
        <translation>
            <numerusform>%Ln Datei ohne bekannten Namen lässt sich keinen anderen Kopien zuordnen</numerusform>
            <numerusform>%Ln Dateien ohne bekannten Namen lassen sich keinen anderen Kopien zuordnen</numerusform>
        </translation>
    </message>
    <message>
        <source>it lies in no archive</source>
        <translation>die Datei liegt in keinem Archiv</translation>
    </message>
    <message>
        <source>archives open only %1 deep within one another; extract this one to open it</source>
        <translation>Archive lassen sich nur %1 Ebenen tief ineinander öffnen; entpacken Sie dieses, um es zu öffnen</translation>
    </message>
    <message>
        <source>it holds fewer bytes than its archive claims</source>
        <translation>die Datei enthält weniger Bytes, als ihr Archiv angibt</translation>
    </message>
    <message>
        <source>this is litter from the system or a tool, not game data</source>
        <translation>dies ist Datenmüll des Systems oder eines Tools, keine Spieldatei</translation>
    </message>
    <message>
        <source>players cannot read a document that is in an archive</source>
        <translation>Spieler können ein Dokument in einem Archiv nicht lesen</translation>
    </message>
    <message>
        <source>this looks like a work file, which the game does not read</source>
        <translation>dies sieht nach einer Arbeitsdatei aus, die das Spiel nicht liest</translation>
    </message>
    <message>
        <source>%1 or its script extender may not find such files in an archive</source>
        <translation>%1 oder sein Script Extender findet solche Dateien in einem Archiv womöglich nicht</translation>
    </message>
    <message>
        <source>%1 has no folder &quot;%2&quot; of its own</source>
        <translation>%1 hat selbst keinen Ordner „%2“</translation>
    </message>
    <message>
        <source>the texture is cut off, so some of its mips or faces are missing</source>
        <translation>die Textur ist abgeschnitten, daher fehlen einige Mipmaps oder Seiten</translation>
    </message>
    <message>
        <source>this is the archive that is being written, or a part of it</source>
        <translation>dies ist das Archiv, das gerade geschrieben wird, oder ein Teil davon</translation>
    </message>
    <message>
        <source>this is the recipe</source>
        <translation>dies ist das Rezept</translation>
    </message>
    <message>
        <source>it matches the excluded &quot;%1&quot;</source>
        <translation>passt zum ausgeschlossenen Muster „%1“</translation>
    </message>
    <message>
        <source>it matches none of the patterns to include</source>
        <translation>passt zu keinem der einzuschließenden Muster</translation>
    </message>
    <message>
        <source>it is unchecked</source>
        <translation>ist abgewählt</translation>
    </message>
    <message>
        <source>%1 reads such files only from archives, so it will not work loose</source>
        <translation>%1 liest solche Dateien nur aus Archiven, lose funktionieren sie also nicht</translation>
    </message>
    <message>
        <source>%1 may crash or skip such files if they are compressed</source>
        <translation>%1 kann abstürzen oder solche Dateien überspringen, wenn sie komprimiert sind</translation>
    </message>
    <message>
        <source>this file alone is past the limit of %1 for an archive</source>
        <translation>schon diese Datei allein überschreitet das Limit von %1 für ein Archiv</translation>
    </message>
    <message>
        <source>the code page cannot hold this name; %1 can, but then only players whose Windows uses it will get the file</source>
        <translation>die Codepage kann diesen Namen nicht darstellen; %1 kann es, doch dann erhalten nur Spieler die Datei, deren Windows sie verwendet</translation>
    </message>
    <message>
        <source>left out: the old archive&apos;s own bookkeeping</source>
        <translation>weggelassen: Verwaltungsdaten des alten Archivs</translation>
    </message>
    <message>
        <source>its folders (%1)</source>
        <translation>ihren Ordnern (%1)</translation>
    </message>
    <message>
        <source>the plugin %1</source>
        <translation>dem Plugin %1</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>a single &quot;\&quot; does not work in JSON; write &quot;/&quot; or &quot;\\&quot;</source>
        <translation>ein einzelnes „\“ funktioniert in JSON nicht; schreiben Sie „/“ oder „\\“</translation>
    </message>
    <message>
        <source>the key &quot;%1&quot; is there twice</source>
        <translation>der Schlüssel „%1“ kommt zweimal vor</translation>
    </message>
    <message>
        <source>it is larger than the limit of %1</source>
        <translation>die Datei ist größer als das Limit von %1</translation>
    </message>
    <message>
        <source>this is not valid JSON (%1)</source>
        <translation>dies ist kein gültiges JSON (%1)</translation>
    </message>
    <message>
        <source>it must hold one JSON object, in { and }</source>
        <translation>die Datei muss genau ein JSON-Objekt enthalten, in { und }</translation>
    </message>
    <message>
        <source>must be text in quotes</source>
        <translation>muss Text in Anführungszeichen sein</translation>
    </message>
    <message>
        <source>must be true or false, without quotes</source>
        <translation>muss true oder false sein, ohne Anführungszeichen</translation>
    </message>
    <message>
        <source>must be a whole number, without quotes</source>
        <translation>muss eine ganze Zahl sein, ohne Anführungszeichen</translation>
    </message>
    <message>
        <source>must list only text in quotes</source>
        <translation>darf nur Text in Anführungszeichen auflisten</translation>
    </message>
    <message>
        <source>must be a list in [ and ]</source>
        <translation>muss eine Liste in [ und ] sein</translation>
    </message>
    <message>
        <source>must be an object in { and }</source>
        <translation>muss ein Objekt in { und } sein</translation>
    </message>
    <message>
        <source>key &quot;%1&quot;: %2</source>
        <translation>Schlüssel „%1“: %2</translation>
    </message>
    <message>
        <source>unknown key &quot;%1&quot;; use one of: %2</source>
        <translation>unbekannter Schlüssel „%1“; zur Wahl: %2</translation>
    </message>
    <message>
        <source>it holds several folders with game data (%1); add those that you want as sources of their own</source>
        <translation>enthält mehrere Ordner mit Spieldaten (%1); fügen Sie die gewünschten als eigene Quellen hinzu</translation>
    </message>
    <message>
        <source>%1 looks for these files under &quot;%2&quot;</source>
        <translation>%1 sucht diese Dateien unter „%2“</translation>
    </message>
    <message>
        <source>the game&apos;s folders lie in &quot;%1&quot;, and %2 finds them only at the top</source>
        <translation>die Ordner des Spiels liegen in „%1“, doch %2 findet sie nur auf der obersten Ebene</translation>
    </message>
    <message>
        <source>a later source has a file of the same path</source>
        <translation>eine spätere Quelle hat eine Datei mit demselben Pfad</translation>
    </message>
    <message>
        <source>it differs from its source</source>
        <translation>die Datei weicht von ihrer Quelle ab</translation>
    </message>
    <message>
        <source>files are missing from it</source>
        <translation>es fehlen Dateien darin</translation>
    </message>
    <message>
        <source>not written, since the new archive does not read back: %1</source>
        <translation>nicht geschrieben, da sich das neue Archiv nicht zurücklesen lässt: %1</translation>
    </message>
    <message>
        <source>%L1 archives are more than the limit of %L2; split at a larger size</source>
        <translation>%L1 Archive sind mehr als das Limit von %L2; teilen Sie erst ab einer höheren Größe</translation>
    </message>
    <message>
        <source>there are no files to pack, so the archive will be empty</source>
        <translation>es gibt keine Dateien zu packen, das Archiv bleibt also leer</translation>
    </message>
    <message>
        <source>the records are packed in the order of their names, but %1 finds some by position; to change one of the game&apos;s own archives, edit it instead of repacking it</source>
        <translation>die Datensätze werden nach Namen sortiert gepackt, doch %1 findet manche über ihre Position; um ein Archiv des Spiels zu ändern, bearbeiten Sie es, statt es neu zu packen</translation>
    </message>
    <message>
        <source>Add to %1, after the lines of that kind:</source>
        <translation>In %1 nach den gleichartigen Zeilen eintragen:</translation>
    </message>
    <message>
        <source>Add to %1 under %2. The numbers must follow those that are there without a gap; these suit a game with both expansions:</source>
        <translation>In %1 unter %2 eintragen. Die Nummern müssen lückenlos an die vorhandenen anschließen; diese passen zu einem Spiel mit beiden Erweiterungen:</translation>
    </message>
    <message>
        <source>Put there too, and activate in the launcher or mod manager:</source>
        <translation>Ebenfalls dort ablegen und im Launcher oder Mod-Manager aktivieren:</translation>
    </message>
    <message>
        <source>The game loads an archive only with an active plugin of its name. Still missing:</source>
        <translation>Das Spiel lädt ein Archiv nur mit einem aktiven Plugin gleichen Namens. Es fehlt noch:</translation>
    </message>
    <message>
        <source>Name the archive after an active plugin, or list it in the game&apos;s ini file.</source>
        <translation>Benennen Sie das Archiv nach einem aktiven Plugin oder tragen Sie es in die INI-Datei des Spiels ein.</translation>
    </message>
    <message>
        <source>Keep a copy of the game&apos;s own archive, then replace it in the folder &quot;%1&quot; with:</source>
        <translation>Sichern Sie das Originalarchiv des Spiels und ersetzen Sie es dann im Ordner „%1“ durch:</translation>
    </message>
    <message>
        <source>Put into the game&apos;s folder &quot;%1&quot;:</source>
        <translation>In den Spielordner „%1“ legen:</translation>
    </message>
    <message>
        <source>Ship what was kept loose beside the archive:</source>
        <translation>Die lose gebliebenen Dateien neben dem Archiv mitliefern:</translation>
    </message>
    <message>
        <source>For the game to read loose files, add to %1:</source>
        <translation>Damit das Spiel lose Dateien liest, in %1 eintragen:</translation>
    </message>
    <message>
        <source>it would lie inside the source &quot;%1&quot;, where other tools would pack it again</source>
        <translation>es läge in der Quelle „%1“, wo andere Tools es erneut packen würden</translation>
    </message>
    <message>
        <source>the game may not load an archive whose name is not plain ASCII</source>
        <translation>das Spiel lädt ein Archiv womöglich nicht, dessen Name kein reines ASCII ist</translation>
    </message>
    <message>
        <source>the plugin %1 loads it only if it is named &quot;%2&quot;</source>
        <translation>das Plugin %1 lädt es nur, wenn es „%2“ heißt</translation>
    </message>
    <message>
        <source>%1 expects it to be named &quot;%2&quot;</source>
        <translation>%1 erwartet den Namen „%2“</translation>
    </message>
    <message>
        <source>%1 loads it only together with a plugin &quot;%2&quot;, which may be empty</source>
        <translation>%1 lädt es nur zusammen mit einem Plugin „%2“, das leer sein darf</translation>
    </message>
    <message>
        <source>%1 loads only these: %2</source>
        <translation>%1 lädt nur diese: %2</translation>
    </message>
    <message>
        <source>this is one of the sources; give the new archive another name or folder</source>
        <translation>dies ist eine der Quellen; geben Sie dem neuen Archiv einen anderen Namen oder Ordner</translation>
    </message>
    <message>
        <source>this build does not replace it; delete it if an earlier build left it</source>
        <translation>wird diesmal nicht ersetzt; löschen Sie es, falls es von einem früheren Durchlauf stammt</translation>
    </message>
    <message>
        <source>Limits of the format</source>
        <translation>Grenzen des Formats</translation>
    </message>
    <message>
        <source>Would replace a source</source>
        <translation>Würde eine Quelle ersetzen</translation>
    </message>
    <message>
        <source>Too much for one archive</source>
        <translation>Zu viel für ein Archiv</translation>
    </message>
    <message>
        <source>Files too large to pack</source>
        <translation>Zu große Dateien</translation>
    </message>
    <message>
        <source>Unreadable files and links</source>
        <translation>Unlesbare Dateien und Links</translation>
    </message>
    <message>
        <source>Names that differ only in case</source>
        <translation>Namen, die nur in Groß-/Kleinschreibung abweichen</translation>
    </message>
    <message>
        <source>Names with the same hash</source>
        <translation>Namen mit gleichem Hash</translation>
    </message>
    <message>
        <source>Names that the format cannot hold</source>
        <translation>Namen, die das Format nicht zulässt</translation>
    </message>
    <message>
        <source>Names outside the code page</source>
        <translation>Namen außerhalb der Codepage</translation>
    </message>
    <message>
        <source>Damaged or unfit textures</source>
        <translation>Beschädigte oder ungeeignete Texturen</translation>
    </message>
    <message>
        <source>Not the mod&apos;s data folder</source>
        <translation>Nicht der Datenordner der Mod</translation>
    </message>
    <message>
        <source>The archive&apos;s name</source>
        <translation>Der Name des Archivs</translation>
    </message>
    <message>
        <source>No plugin loads the archive</source>
        <translation>Kein Plugin lädt das Archiv</translation>
    </message>
    <message>
        <source>Destination inside a source</source>
        <translation>Ziel liegt in einer Quelle</translation>
    </message>
    <message>
        <source>Archives of an earlier build</source>
        <translation>Früher erstellte Archive</translation>
    </message>
    <message>
        <source>Files in no folder</source>
        <translation>Dateien ohne Ordner</translation>
    </message>
    <message>
        <source>Folders that the game does not know</source>
        <translation>Ordner, die das Spiel nicht kennt</translation>
    </message>
    <message>
        <source>Work files</source>
        <translation>Arbeitsdateien</translation>
    </message>
    <message>
        <source>Files that are safer loose</source>
        <translation>Dateien, die besser lose bleiben</translation>
    </message>
    <message>
        <source>Files that work only when packed</source>
        <translation>Dateien, die nur gepackt funktionieren</translation>
    </message>
    <message>
        <source>Files that the game ignores in an archive</source>
        <translation>Dateien, die das Spiel in Archiven ignoriert</translation>
    </message>
    <message>
        <source>Plugins, programs and archives</source>
        <translation>Plugins, Programme und Archive</translation>
    </message>
    <message>
        <source>Documents</source>
        <translation>Dokumente</translation>
    </message>
    <message>
        <source>Litter</source>
        <translation>Datenmüll</translation>
    </message>
    <message>
        <source>Files that must not be compressed</source>
        <translation>Dateien, die unkomprimiert bleiben müssen</translation>
    </message>
    <message>
        <source>Excluded by you</source>
        <translation>Von Ihnen ausgeschlossen</translation>
    </message>
    <message>
        <source>Overridden by a later source</source>
        <translation>Von späterer Quelle überschrieben</translation>
    </message>
    <message>
        <source>Other notes</source>
        <translation>Weitere Hinweise</translation>
    </message>
    <message>
        <source>Leave Out</source>
        <translation>Weglassen</translation>
    </message>
    <message>
        <source>left out</source>
        <translation>weggelassen</translation>
    </message>
    <message>
        <source>Keep Loose</source>
        <translation>Lose lassen</translation>
    </message>
    <message>
        <source>left out, to ship loose</source>
        <translation>weggelassen, lose mitzuliefern</translation>
    </message>
    <message>
        <source>Do Not Compress</source>
        <translation>Nicht komprimieren</translation>
    </message>
    <message>
        <source>stored uncompressed</source>
        <translation>unkomprimiert gespeichert</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>Aufteilen</translation>
    </message>
    <message>
        <source>split</source>
        <translation>aufgeteilt</translation>
    </message>
    <message>
        <source>Correct Paths</source>
        <translation>Pfade korrigieren</translation>
    </message>
    <message>
        <source>paths corrected</source>
        <translation>Pfade korrigiert</translation>
    </message>
    <message>
        <source>Change Code Page</source>
        <translation>Codepage ändern</translation>
    </message>
    <message>
        <source>code page changed</source>
        <translation>Codepage geändert</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>renamed</source>
        <translation>umbenannt</translation>
    </message>
    <message>
        <source>Add Empty Plugin</source>
        <translation>Leeres Plugin anlegen</translation>
    </message>
    <message>
        <source>empty plugin added</source>
        <translation>leeres Plugin angelegt</translation>
    </message>
    <message>
        <source>Build Beside It</source>
        <translation>Daneben erstellen</translation>
    </message>
    <message>
        <source>moved beside it</source>
        <translation>daneben verschoben</translation>
    </message>
    <message>
        <source>unknown rule &quot;%1&quot;; use one of: %2</source>
        <translation>unbekannte Regel „%1“; zur Wahl: %2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1 loads no separate archive of textures</source>
        <translation>%1 lädt kein eigenes Texturarchiv</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no size to split at; give one from 1K to 1024G, such as 500M or 1.5G</source>
        <translation>„%1“ ist keine Größe zum Aufteilen; geben Sie eine von 1K bis 1024G an, etwa 500M oder 1.5G</translation>
    </message>
    <message>
        <source>this recipe needs a newer Coffer</source>
        <translation>dieses Rezept braucht ein neueres Coffer</translation>
    </message>
    <message>
        <source>must be there, and be %1</source>
        <translation>muss vorhanden sein und %1 lauten</translation>
    </message>
    <message>
        <source>is missing or empty</source>
        <translation>fehlt oder ist leer</translation>
    </message>
    <message>
        <source>unknown compression &quot;%1&quot;</source>
        <translation>unbekannte Kompression „%1“</translation>
    </message>
    <message>
        <source>the archive would be about %1 past the limit of %2 for %3</source>
        <translation>das Archiv läge etwa %1 über dem Limit von %2 für %3</translation>
    </message>
    <message>
        <source>the archive comes close to the limit of %1 for %2; passing it would stop the build</source>
        <translation>das Archiv kommt dem Limit von %1 für %2 nahe; darüber bräche das Erstellen ab</translation>
    </message>
    <message>
        <source>the files may not fit into one archive of up to %1</source>
        <translation>die Dateien passen womöglich nicht in ein Archiv von bis zu %1</translation>
    </message>
    <message>
        <source>a package&apos;s name must end in .zip or .7z</source>
        <translation>der Name eines Pakets muss auf .zip oder .7z enden</translation>
    </message>
    <message>
        <source>packed as &quot;%1&quot;, so that it unpacks safely anywhere</source>
        <translation>als „%1“ gepackt, damit es sich überall sicher entpacken lässt</translation>
    </message>
    <message>
        <source>the files come from this file; choose another name</source>
        <translation>die Dateien stammen aus dieser Datei; wählen Sie einen anderen Namen</translation>
    </message>
    <message>
        <source>not written, since there are no files to put into it</source>
        <translation>nicht geschrieben, da es keine Dateien dafür gibt</translation>
    </message>
    <message>
        <source>this link leads back to a folder that contains it</source>
        <translation>dieser Link führt zurück zu einem Ordner, der ihn enthält</translation>
    </message>
    <message>
        <source>left out: an archive cannot hold an empty folder</source>
        <translation>weggelassen: Ein Archiv kann keinen leeren Ordner enthalten</translation>
    </message>
    <message>
        <source>the name on the disk is not valid UTF-8; rename it</source>
        <translation>der Name auf dem Datenträger ist kein gültiges UTF-8; ändern Sie ihn</translation>
    </message>
    <message>
        <source>this link leads nowhere</source>
        <translation>dieser Link führt ins Leere</translation>
    </message>
    <message>
        <source>cannot be read</source>
        <translation>kann nicht gelesen werden</translation>
    </message>
    <message>
        <source>you have no permission to read this file</source>
        <translation>Sie haben keine Leserechte für diese Datei</translation>
    </message>
    <message>
        <source>left out: a later folder has a file of the same path</source>
        <translation>weggelassen: Ein späterer Ordner hat eine Datei mit demselben Pfad</translation>
    </message>
    <message>
        <source>left out: this is the archive that is being written</source>
        <translation>weggelassen: Dies ist das Archiv, das gerade geschrieben wird</translation>
    </message>
    <message>
        <source>there is nothing to look for</source>
        <translation>es gibt nichts zu suchen</translation>
    </message>
    <message>
        <source>at most %L1 characters or bytes can be looked for</source>
        <translation>es lassen sich höchstens %L1 Zeichen oder Bytes suchen</translation>
    </message>
    <message numerus="yes">
        <source>%Ln archive(s)</source>
        <translation>
            <numerusform>%Ln Archiv</numerusform>
            <numerusform>%Ln Archive</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 found among %L2, in %3</source>
        <translation>%1 von %L2 gefunden, %3 durchsucht</translation>
    </message>
    <message>
        <source>%1; stopped early</source>
        <translation>%1; vorzeitig beendet</translation>
    </message>
    <message>
        <source>the regular expression is wrong at character %1: %2</source>
        <translation>der reguläre Ausdruck ist bei Zeichen %1 fehlerhaft: %2</translation>
    </message>
    <message>
        <source>the regular expression takes too many steps here; make it simpler</source>
        <translation>der reguläre Ausdruck braucht hier zu viele Schritte; vereinfachen Sie ihn</translation>
    </message>
    <message>
        <source>taken as a plain file, as it does not open as an archive: %1</source>
        <translation>als einfache Datei behandelt, da sie sich nicht als Archiv öffnen lässt: %1</translation>
    </message>
    <message>
        <source>Loose file</source>
        <translation>Lose Datei</translation>
    </message>
    <message>
        <source>no entry matches</source>
        <translation>kein Eintrag passt</translation>
    </message>
    <message>
        <source>the signature is %1</source>
        <translation>die Signatur ist %1</translation>
    </message>
    <message>
        <source>the search has stopped, as the list holds at most %L1 files and %L2 matches from %L3 archives; narrow it, or use coffer-cli</source>
        <translation>die Suche wurde beendet, da die Liste höchstens %L1 Dateien und %L2 Treffer aus %L3 Archiven fasst; grenzen Sie sie ein oder verwenden Sie coffer-cli</translation>
    </message>
    <message>
        <source>Daggerfall meshes</source>
        <translation>Daggerfall-Meshes</translation>
    </message>
    <message>
        <source>Textured buildings to orbit and export</source>
        <translation>Texturierte Gebäude zum Drehen und Exportieren</translation>
    </message>
    <message>
        <source>Daggerfall regions</source>
        <translation>Daggerfall-Regionen</translation>
    </message>
    <message>
        <source>A map of places, linked to their blocks and meshes</source>
        <translation>Eine Karte mit Orten samt Blöcken und Meshes</translation>
    </message>
    <message>
        <source>Oblivion archive</source>
        <translation>Oblivion-Archiv</translation>
    </message>
    <message>
        <source>Compressed textures, a cube map, sounds and text</source>
        <translation>Komprimierte Texturen, Cubemap, Sounds und Text</translation>
    </message>
    <message>
        <source>Morrowind archive</source>
        <translation>Morrowind-Archiv</translation>
    </message>
    <message>
        <source>Textures, an icon and a book</source>
        <translation>Texturen, ein Symbol und ein Buch</translation>
    </message>
    <message>
        <source>Daggerfall sound bank</source>
        <translation>Daggerfall-Soundbank</translation>
    </message>
    <message>
        <source>Numbered records of raw sound</source>
        <translation>Nummerierte Datensätze mit Roh-Sound</translation>
    </message>
    <message>
        <source>and %L1 more</source>
        <translation>und %L1 weitere</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>&amp;Merge My Changes</source>
        <translation>&amp;Zusammenführen</translation>
    </message>
    <message>
        <source>&amp;Save Anyway</source>
        <translation>&amp;Trotzdem speichern</translation>
    </message>
    <message>
        <source>Merging makes your changes again on the file as it is now, and saves that. The other program&apos;s changes to other files are kept.</source>
        <translation>Zusammenführen wendet Ihre Änderungen auf den jetzigen Stand der Datei an und speichert das Ergebnis. Was das andere Programm an anderen Dateien geändert hat, bleibt erhalten.</translation>
    </message>
    <message>
        <source>Saving voids the signature of %1.</source>
        <translation>Speichern macht die Signatur von %1 ungültig.</translation>
    </message>
    <message>
        <source>%1 is protected, and can be saved only by building it anew.</source>
        <translation>%1 ist geschützt und lässt sich nur durch einen Neuaufbau speichern.</translation>
    </message>
    <message>
        <source>%1 has changed on disk since it was read.</source>
        <translation>%1 hat sich seit dem Lesen auf dem Datenträger geändert.</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>&amp;Overwrite</source>
        <translation>Ü&amp;berschreiben</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) changed on disk after being added.</source>
        <translation>
            <numerusform>%Ln Datei hat sich nach dem Hinzufügen auf dem Datenträger geändert.</numerusform>
            <numerusform>%Ln Dateien haben sich nach dem Hinzufügen auf dem Datenträger geändert.</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Save the New Content</source>
        <translation>&amp;Neuen Inhalt speichern</translation>
    </message>
    <message numerus="yes">
        <source>%1 cannot be saved, as %Ln added file(s) can no longer be read.</source>
        <translation>
            <numerusform>%1 kann nicht gespeichert werden, da %Ln hinzugefügte Datei nicht mehr lesbar ist.</numerusform>
            <numerusform>%1 kann nicht gespeichert werden, da %Ln hinzugefügte Dateien nicht mehr lesbar sind.</numerusform>
        </translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>%1 files</source>
        <translation>%1 Dateien</translation>
    </message>
    <message>
        <source>Extract Here</source>
        <translation>Hier entpacken</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Karte</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>Hex</source>
        <translation>Hex</translation>
    </message>
    <message>
        <source>Exported %1 to %2 (%3).</source>
        <translation>%1 nach %2 exportiert (%3).</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) could not be read.</source>
        <translation>
            <numerusform>%Ln Datei war nicht lesbar.</numerusform>
            <numerusform>%Ln Dateien waren nicht lesbar.</numerusform>
        </translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Export as Zip</source>
        <translation>Als Zip exportieren</translation>
    </message>
    <message>
        <source>%1: an empty plugin</source>
        <translation>%1: ein leeres Plugin</translation>
    </message>
    <message numerus="yes">
        <source>and %Ln more</source>
        <translation>
            <numerusform>und %Ln weitere Datei</numerusform>
            <numerusform>und %Ln weitere Dateien</numerusform>
        </translation>
    </message>
    <message>
        <source>the folder does not tell which game it is for; name it with --game GAME</source>
        <translation>der Ordner verrät nicht, zu welchem Spiel er gehört; geben Sie es mit --game GAME an</translation>
    </message>
    <message>
        <source>The folder is taken to be that of %1.</source>
        <translation>Der Ordner wird %1 zugeordnet.</translation>
    </message>
    <message>
        <source>nothing matches &quot;%1&quot;</source>
        <translation>nichts passt zu „%1“</translation>
    </message>
    <message>
        <source>Comparing</source>
        <translation>Vergleichen</translation>
    </message>
    <message>
        <source>--different and --no-content do not go together</source>
        <translation>--different und --no-content schließen einander aus</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Lesen</translation>
    </message>
    <message>
        <source>Read %1</source>
        <translation>Gelesen: %1</translation>
    </message>
    <message>
        <source>Note: %1</source>
        <translation>Hinweis: %1</translation>
    </message>
    <message numerus="yes">
        <source>%1, %Ln conflict(s).</source>
        <translation>
            <numerusform>%1, %Ln Konflikt.</numerusform>
            <numerusform>%1, %Ln Konflikte.</numerusform>
        </translation>
    </message>
    <message>
        <source>The game whose rules apply. An installed game is recognised without it.</source>
        <translation>Das Spiel, dessen Regeln gelten. Ein installiertes Spiel wird auch so erkannt.</translation>
    </message>
    <message>
        <source>List every file, not only the conflicts.</source>
        <translation>Alle Dateien auflisten, nicht nur die Konflikte.</translation>
    </message>
    <message>
        <source>List only the conflicts whose content differs.</source>
        <translation>Nur Konflikte mit abweichendem Inhalt auflisten.</translation>
    </message>
    <message>
        <source>Do not read the copies to compare them.</source>
        <translation>Die Kopien nicht zum Vergleich lesen.</translation>
    </message>
    <message>
        <source>List the archives and data folders instead, the strongest first.</source>
        <translation>Stattdessen die Archive und Datenordner auflisten, die stärksten zuerst.</translation>
    </message>
    <message>
        <source>An ini file or openmw.cfg, in place of those that are found. May be repeated.</source>
        <translation>Eine INI-Datei oder openmw.cfg anstelle der gefundenen. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>The Plugins.txt, in place of the one that is found.</source>
        <translation>Die Plugins.txt anstelle der gefundenen.</translation>
    </message>
    <message>
        <source>The language in which a game of MPQ archives runs, such as de-DE.</source>
        <translation>Die Sprache, in der ein Spiel mit MPQ-Archiven läuft, etwa de-DE.</translation>
    </message>
    <message>
        <source>What if this archive, or &quot;loose&quot;, beat all others? May be repeated.</source>
        <translation>Was wäre, wenn dieses Archiv (oder „loose“) alle anderen schlüge? Mehrfach möglich.</translation>
    </message>
    <message>
        <source>What if this archive, or &quot;loose&quot;, were not loaded? May be repeated.</source>
        <translation>Was wäre, wenn dieses Archiv (oder „loose“) nicht geladen würde? Mehrfach möglich.</translation>
    </message>
    <message>
        <source>Tell which copy of each file a game uses, and why.</source>
        <translation>Zeigen, welche Kopie jeder Datei ein Spiel verwendet und warum.</translation>
    </message>
    <message>
        <source>wins     %1: %2</source>
        <translation>gewinnt    %1: %2</translation>
    </message>
    <message>
        <source>patched  %1</source>
        <translation>gepatcht   %1</translation>
    </message>
    <message>
        <source>unused   %1: %2</source>
        <translation>ungenutzt  %1: %2</translation>
    </message>
    <message>
        <source>hidden   %1</source>
        <translation>verdeckt   %1</translation>
    </message>
    <message>
        <source>(same content)</source>
        <translation>(gleicher Inhalt)</translation>
    </message>
    <message>
        <source>(differs)</source>
        <translation>(weicht ab)</translation>
    </message>
    <message>
        <source>%1 %2: %3; wins %4, loses %5</source>
        <translation>%1 %2: %3; gewinnt %4, verliert %5</translation>
    </message>
    <message>
        <source>standard output</source>
        <translation>Standardausgabe</translation>
    </message>
    <message>
        <source>convert needs a game: --game GAME</source>
        <translation>convert braucht ein Spiel: --game GAME</translation>
    </message>
    <message>
        <source>Checking</source>
        <translation>Kontrollieren</translation>
    </message>
    <message>
        <source>cannot carry over</source>
        <translation>nicht übertragbar</translation>
    </message>
    <message>
        <source>Converting</source>
        <translation>Konvertieren</translation>
    </message>
    <message>
        <source>converted %1 into %2 (%3)</source>
        <translation>%1 nach %2 konvertiert (%3)</translation>
    </message>
    <message>
        <source>nothing was written</source>
        <translation>es wurde nichts geschrieben</translation>
    </message>
    <message>
        <source>List what cannot carry over, and write nothing.</source>
        <translation>Auflisten, was nicht übertragbar ist, und nichts schreiben.</translation>
    </message>
    <message>
        <source>Copy an archive into another game&apos;s format.</source>
        <translation>Ein Archiv in das Format eines anderen Spiels kopieren.</translation>
    </message>
    <message>
        <source>fixes on offer: %1</source>
        <translation>mögliche Korrekturen: %1</translation>
    </message>
    <message>
        <source>would pack %1, %2, into %3 (about %4)</source>
        <translation>würde %1, %2, in %3 packen (etwa %4)</translation>
    </message>
    <message>
        <source>would write the empty plugin %1</source>
        <translation>würde das leere Plugin %1 schreiben</translation>
    </message>
    <message>
        <source>packed %1, %2, into %3 (%4)</source>
        <translation>%1, %2, in %3 gepackt (%4)</translation>
    </message>
    <message>
        <source>wrote the empty plugin %1</source>
        <translation>leeres Plugin %1 geschrieben</translation>
    </message>
    <message>
        <source>--%1 does not go with --recipe; change the recipe instead</source>
        <translation>--%1 passt nicht zu --recipe; ändern Sie stattdessen das Rezept</translation>
    </message>
    <message>
        <source>--recipe takes no archive or sources, as the recipe names them</source>
        <translation>--recipe nimmt weder Archiv noch Quellen an, da das Rezept sie nennt</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be both fixed and overruled</source>
        <translation>„%1“ kann nicht zugleich korrigiert und übergangen werden</translation>
    </message>
    <message>
        <source>Pack only the files that match. May be repeated.</source>
        <translation>Nur passende Dateien packen. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>Leave out the files that match. May be repeated.</source>
        <translation>Passende Dateien weglassen. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>Split into archives of up to this size, such as 1500M; auto is the game&apos;s limit.</source>
        <translation>In Archive bis zu dieser Größe aufteilen, etwa 1500M; auto ist das Limit des Spiels.</translation>
    </message>
    <message>
        <source>Give textures an archive of their own.</source>
        <translation>Texturen in ein eigenes Archiv packen.</translation>
    </message>
    <message>
        <source>Apply a rule&apos;s fix. May be repeated. One of: %1.</source>
        <translation>Die Korrektur einer Regel anwenden. Mehrfach möglich. Zur Wahl: %1.</translation>
    </message>
    <message>
        <source>Do not apply a rule&apos;s fix. May be repeated.</source>
        <translation>Die Korrektur einer Regel nicht anwenden. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>create needs an archive and at least one source, or --recipe FILE</source>
        <translation>create braucht ein Archiv und mindestens eine Quelle oder --recipe FILE</translation>
    </message>
    <message>
        <source>create needs a game: --game GAME</source>
        <translation>create braucht ein Spiel: --game GAME</translation>
    </message>
    <message>
        <source>Packing</source>
        <translation>Packen</translation>
    </message>
    <message>
        <source>List what would be packed and what is wrong, and write no archive.</source>
        <translation>Auflisten, was gepackt würde und was nicht stimmt, und kein Archiv schreiben.</translation>
    </message>
    <message>
        <source>Read each archive back and compare it with the sources.</source>
        <translation>Jedes Archiv zurücklesen und mit den Quellen vergleichen.</translation>
    </message>
    <message>
        <source>Build as this recipe says, replacing the archives of an earlier build.</source>
        <translation>Nach diesem Rezept erstellen und die zuvor erstellten Archive ersetzen.</translation>
    </message>
    <message>
        <source>Save the choices as a recipe.</source>
        <translation>Die Einstellungen als Rezept speichern.</translation>
    </message>
    <message>
        <source>Pack folders, files and archives into a new archive.</source>
        <translation>Ordner, Dateien und Archive in ein neues Archiv packen.</translation>
    </message>
    <message>
        <source>--patch and --game need each other</source>
        <translation>--patch und --game gehen nur zusammen</translation>
    </message>
    <message>
        <source>already there, so nothing was extracted; use --overwrite</source>
        <translation>bereits vorhanden, daher wurde nichts entpackt; verwenden Sie --overwrite</translation>
    </message>
    <message>
        <source>Extracting</source>
        <translation>Entpacken</translation>
    </message>
    <message>
        <source>extracted %1 into %2</source>
        <translation>%1 nach %2 entpackt</translation>
    </message>
    <message>
        <source>no patch was written</source>
        <translation>es wurde kein Patch geschrieben</translation>
    </message>
    <message>
        <source>packed %1 into %2</source>
        <translation>%1 in %2 gepackt</translation>
    </message>
    <message>
        <source>-o needs a folder</source>
        <translation>-o braucht einen Ordner</translation>
    </message>
    <message>
        <source>Show how each changed file differs: text line by line, images by their pixels.</source>
        <translation>Zeigen, worin jede geänderte Datei abweicht: Text zeilenweise, Bilder nach Pixeln.</translation>
    </message>
    <message>
        <source>Extract the added and changed files into this folder.</source>
        <translation>Die hinzugefügten und geänderten Dateien in diesen Ordner entpacken.</translation>
    </message>
    <message>
        <source>Pack the differences into this archive, for --game.</source>
        <translation>Die Unterschiede für --game in dieses Archiv packen.</translation>
    </message>
    <message>
        <source>Compare two archives or folders by content.</source>
        <translation>Zwei Archive oder Ordner nach Inhalt vergleichen.</translation>
    </message>
    <message>
        <source>Keep the old archive as ARCHIVE.bak.</source>
        <translation>Das alte Archiv als ARCHIVE.bak behalten.</translation>
    </message>
    <message>
        <source>Keep the archive&apos;s date. This is the default for Morrowind and Oblivion.</source>
        <translation>Das Datum des Archivs behalten. Bei Morrowind und Oblivion ist das der Standard.</translation>
    </message>
    <message>
        <source>Give the archive today&apos;s date, even where that changes the game&apos;s load order.</source>
        <translation>Dem Archiv das heutige Datum geben, auch wenn das die Ladereihenfolge ändert.</translation>
    </message>
    <message>
        <source>warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>--keep-date and --new-date do not go together</source>
        <translation>--keep-date und --new-date schließen einander aus</translation>
    </message>
    <message>
        <source>%1; %2 now takes %3</source>
        <translation>%1; %2 belegt jetzt %3</translation>
    </message>
    <message>
        <source>nothing to change</source>
        <translation>nichts zu ändern</translation>
    </message>
    <message>
        <source>the old archive is kept as %1</source>
        <translation>das alte Archiv bleibt als %1 erhalten</translation>
    </message>
    <message>
        <source>added %1 and replaced %L2</source>
        <translation>%1 hinzugefügt und %L2 ersetzt</translation>
    </message>
    <message>
        <source>nothing was removed</source>
        <translation>es wurde nichts entfernt</translation>
    </message>
    <message>
        <source>removed %1</source>
        <translation>%1 entfernt</translation>
    </message>
    <message>
        <source>renamed %1 to %2</source>
        <translation>%1 in %2 umbenannt</translation>
    </message>
    <message>
        <source>compacted from %1</source>
        <translation>verdichtet, zuvor %1</translation>
    </message>
    <message>
        <source>The folder in the archive to add to, instead of its top.</source>
        <translation>Der Zielordner im Archiv, statt der obersten Ebene.</translation>
    </message>
    <message>
        <source>Add files, replacing entries of the same paths.</source>
        <translation>Dateien hinzufügen und Einträge mit gleichem Pfad ersetzen.</translation>
    </message>
    <message>
        <source>Remove the entries that match.</source>
        <translation>Passende Einträge entfernen.</translation>
    </message>
    <message>
        <source>Rename or move an entry or a folder.</source>
        <translation>Einen Eintrag oder Ordner umbenennen oder verschieben.</translation>
    </message>
    <message>
        <source>Give back the room that no entry uses.</source>
        <translation>Den Platz freigeben, den kein Eintrag nutzt.</translation>
    </message>
    <message>
        <source>Write a common format where one exists: PNG, WAV, MIDI, OBJ or CSV.</source>
        <translation>Wo möglich ein gängiges Format schreiben: PNG, WAV, MIDI, OBJ oder CSV.</translation>
    </message>
    <message>
        <source>there is no such entry</source>
        <translation>diesen Eintrag gibt es nicht</translation>
    </message>
    <message>
        <source>already there</source>
        <translation>bereits vorhanden</translation>
    </message>
    <message>
        <source>nothing was extracted; use --overwrite or --skip-existing</source>
        <translation>es wurde nichts entpackt; verwenden Sie --overwrite oder --skip-existing</translation>
    </message>
    <message>
        <source>extracted %1, %2</source>
        <translation>%1 entpackt, %2</translation>
    </message>
    <message>
        <source>extract needs a folder: -o DIR</source>
        <translation>extract braucht einen Ordner: -o DIR</translation>
    </message>
    <message>
        <source>--overwrite and --skip-existing exclude each other</source>
        <translation>--overwrite und --skip-existing schließen einander aus</translation>
    </message>
    <message>
        <source>Write one entry to standard output.</source>
        <translation>Einen Eintrag auf die Standardausgabe schreiben.</translation>
    </message>
    <message>
        <source>The folder to extract into. It is created if needed.</source>
        <translation>Der Zielordner. Er wird bei Bedarf angelegt.</translation>
    </message>
    <message>
        <source>Put all files directly into DIR, without their folders.</source>
        <translation>Alle Dateien ohne ihre Ordner direkt in DIR ablegen.</translation>
    </message>
    <message>
        <source>Replace files that exist.</source>
        <translation>Vorhandene Dateien ersetzen.</translation>
    </message>
    <message>
        <source>Leave files that exist as they are.</source>
        <translation>Vorhandene Dateien unverändert lassen.</translation>
    </message>
    <message>
        <source>Extract entries into a folder.</source>
        <translation>Einträge in einen Ordner entpacken.</translation>
    </message>
    <message>
        <source>One of: %1.</source>
        <translation>Zur Wahl: %1.</translation>
    </message>
    <message>
        <source>For %1.</source>
        <translation>Für %1.</translation>
    </message>
    <message>
        <source>Turn --%1 off where it is the default.</source>
        <translation>--%1 ausschalten, wo es Standard ist.</translation>
    </message>
    <message>
        <source>--%1 and --%2 exclude each other</source>
        <translation>--%1 und --%2 schließen einander aus</translation>
    </message>
    <message>
        <source>the value of --%1 is empty</source>
        <translation>der Wert von --%1 ist leer</translation>
    </message>
    <message>
        <source>The code page of the names in the archive, such as 1251 or utf-8.</source>
        <translation>Die Codepage der Namen im Archiv, etwa 1251 oder utf-8.</translation>
    </message>
    <message>
        <source>Use N threads instead of one per core.</source>
        <translation>N Threads verwenden statt einen pro Kern.</translation>
    </message>
    <message>
        <source>Print no progress, summary or warnings.</source>
        <translation>Weder Fortschritt noch Zusammenfassung oder Warnungen ausgeben.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Diese Hilfe anzeigen.</translation>
    </message>
    <message>
        <source>Print the result as JSON.</source>
        <translation>Das Ergebnis als JSON ausgeben.</translation>
    </message>
    <message>
        <source>A text file of paths, to name the entries that have no name. May be repeated.</source>
        <translation>Eine Textdatei mit Pfaden, um namenlose Einträge zu benennen. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>the command is: %1 %2</source>
        <translation>der Befehl lautet: %1 %2</translation>
    </message>
    <message>
        <source>an argument is empty</source>
        <translation>ein Argument ist leer</translation>
    </message>
    <message>
        <source>--jobs takes a number from 1 to %1</source>
        <translation>--jobs erwartet eine Zahl von 1 bis %1</translation>
    </message>
    <message>
        <source>Usage: coffer-cli %1 %2 [options]</source>
        <translation>Aufruf: coffer-cli %1 %2 [Optionen]</translation>
    </message>
    <message>
        <source>--%1 takes a whole number, not &quot;%2&quot;</source>
        <translation>--%1 erwartet eine ganze Zahl, nicht „%2“</translation>
    </message>
    <message>
        <source>Describe an archive.</source>
        <translation>Ein Archiv beschreiben.</translation>
    </message>
    <message>
        <source>Show the size, packed size and compression too.</source>
        <translation>Auch Größe, gepackte Größe und Kompression anzeigen.</translation>
    </message>
    <message>
        <source>List entries, one path a line.</source>
        <translation>Einträge auflisten, ein Pfad pro Zeile.</translation>
    </message>
    <message>
        <source>Usage: coffer-cli COMMAND ARGUMENT... [options]</source>
        <translation>Aufruf: coffer-cli BEFEHL ARGUMENT... [Optionen]</translation>
    </message>
    <message>
        <source>&quot;coffer-cli COMMAND --help&quot; lists a command&apos;s options.</source>
        <translation>„coffer-cli BEFEHL --help“ listet die Optionen eines Befehls auf.</translation>
    </message>
    <message>
        <source>Exit status: 0 done; 1 failed, incomplete or faults found; 2 wrong usage.</source>
        <translation>Exit-Status: 0 erledigt; 1 fehlgeschlagen, unvollständig oder Fehler gefunden; 2 falscher Aufruf.</translation>
    </message>
    <message>
        <source>a command is needed</source>
        <translation>ein Befehl fehlt</translation>
    </message>
    <message>
        <source>unknown command &quot;%1&quot;</source>
        <translation>unbekannter Befehl „%1“</translation>
    </message>
    <message>
        <source>see &quot;coffer-cli --help&quot;</source>
        <translation>siehe „coffer-cli --help“</translation>
    </message>
    <message>
        <source>zip needs a file to write: -o FILE</source>
        <translation>zip braucht eine Zieldatei: -o FILE</translation>
    </message>
    <message>
        <source>The package to write. Its name ends in .zip or .7z.</source>
        <translation>Das zu schreibende Paket. Sein Name endet auf .zip oder .7z.</translation>
    </message>
    <message>
        <source>Replace FILE if it exists.</source>
        <translation>FILE ersetzen, falls vorhanden.</translation>
    </message>
    <message>
        <source>Export entries as a zip or a 7z.</source>
        <translation>Einträge als Zip oder 7z exportieren.</translation>
    </message>
    <message>
        <source>Also wrap the archives, plugins and loose files into this .zip or .7z.</source>
        <translation>Archive, Plugins und lose Dateien zusätzlich in dieses .zip oder .7z packen.</translation>
    </message>
    <message>
        <source>A codec that the game reads, or none. The default is the game&apos;s usual one.</source>
        <translation>Ein Codec, den das Spiel liest, oder none. Standard ist der im Spiel übliche.</translation>
    </message>
    <message>
        <source>How hard to compress, from 1 upwards.</source>
        <translation>Die Kompressionsstufe, ab 1.</translation>
    </message>
    <message>
        <source>Pack every file as asked, setting the game&apos;s advice aside.</source>
        <translation>Jede Datei wie verlangt packen, ohne Rücksicht auf die Regeln des Spiels.</translation>
    </message>
    <message>
        <source>Write a numbered Daggerfall archive. Each file&apos;s name is its id.</source>
        <translation>Ein nummeriertes Daggerfall-Archiv schreiben. Der Name jeder Datei ist ihre ID.</translation>
    </message>
    <message>
        <source>Replace the archive if it exists.</source>
        <translation>Das Archiv ersetzen, falls vorhanden.</translation>
    </message>
    <message>
        <source>the file exists already; use --overwrite to replace it</source>
        <translation>die Datei existiert bereits; mit --overwrite wird sie ersetzt</translation>
    </message>
    <message>
        <source>--hex and --regex do not go together</source>
        <translation>--hex und --regex schließen einander aus</translation>
    </message>
    <message>
        <source>--match-case needs --content or --regex</source>
        <translation>--match-case braucht --content oder --regex</translation>
    </message>
    <message>
        <source>--max-matches takes a number from 1 upwards</source>
        <translation>--max-matches erwartet eine Zahl ab 1</translation>
    </message>
    <message>
        <source>there are more matches than the %L1 shown; see --max-matches</source>
        <translation>es gibt mehr Treffer als die angezeigten %L1; siehe --max-matches</translation>
    </message>
    <message>
        <source>Look for the text inside the files, instead of in their paths.</source>
        <translation>Den Text in den Dateien suchen statt in ihren Pfaden.</translation>
    </message>
    <message>
        <source>Look inside the files for bytes, given as hex digits.</source>
        <translation>In den Dateien nach Bytes suchen, angegeben als Hex-Ziffern.</translation>
    </message>
    <message>
        <source>The text is a regular expression.</source>
        <translation>Der Text ist ein regulärer Ausdruck.</translation>
    </message>
    <message>
        <source>Tell capital letters from small ones.</source>
        <translation>Groß- und Kleinschreibung beachten.</translation>
    </message>
    <message>
        <source>Pass over files that this does not match. May be repeated.</source>
        <translation>Dateien übergehen, die hierzu nicht passen. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>Below a folder, search only the archives.</source>
        <translation>In einem Ordner nur die Archive durchsuchen.</translation>
    </message>
    <message>
        <source>Do not open archives that lie within archives.</source>
        <translation>Archive in Archiven nicht öffnen.</translation>
    </message>
    <message>
        <source>List the files, without their matches.</source>
        <translation>Die Dateien ohne ihre Treffer auflisten.</translation>
    </message>
    <message>
        <source>The most matches to show of one file; %L1 by default.</source>
        <translation>Die Höchstzahl angezeigter Treffer pro Datei; Standard ist %L1.</translation>
    </message>
    <message>
        <source>Find files by name or content.</source>
        <translation>Dateien nach Name oder Inhalt finden.</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
    <message numerus="yes">
        <source>%Ln fault(s)</source>
        <translation>
            <numerusform>%Ln Fehler</numerusform>
            <numerusform>%Ln Fehler</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: %2; %3 checked; signature: %4</source>
        <translation>%1: %2; %3 geprüft; Signatur: %4</translation>
    </message>
    <message>
        <source>Verifying</source>
        <translation>Prüfen</translation>
    </message>
    <message>
        <source>A public RSA key of your own to check signatures with. May be repeated.</source>
        <translation>Ein eigener öffentlicher RSA-Schlüssel zum Prüfen von Signaturen. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>The file name that a renamed map had when it was signed.</source>
        <translation>Der Dateiname, den eine umbenannte Karte beim Signieren hatte.</translation>
    </message>
    <message>
        <source>Check every entry, checksum and signature.</source>
        <translation>Alle Einträge, Prüfsummen und Signaturen prüfen.</translation>
    </message>
    <message>
        <source>Extract each archive into a folder beside it.</source>
        <translation>Jedes Archiv in einen Ordner daneben entpacken.</translation>
    </message>
    <message>
        <source>Begin a new archive of the folders and files.</source>
        <translation>Ein neues Archiv aus den Ordnern und Dateien beginnen.</translation>
    </message>
    <message>
        <source>Browse, preview, extract and build game archives.</source>
        <translation>Spielarchive durchsuchen, ansehen, entpacken und erstellen.</translation>
    </message>
    <message>
        <source>Archives to open, or folders to pack.</source>
        <translation>Zu öffnende Archive oder zu packende Ordner.</translation>
    </message>
    <message>
        <source>there is nothing to pack</source>
        <translation>es gibt nichts zu packen</translation>
    </message>
    <message>
        <source>the content cannot be written (%1)</source>
        <translation>der Inhalt kann nicht geschrieben werden (%1)</translation>
    </message>
    <message>
        <source>Guild or temple</source>
        <translation>Gilde oder Tempel</translation>
    </message>
    <message>
        <source>Shop</source>
        <translation>Laden</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Sonstiges</translation>
    </message>
    <message>
        <source>Water</source>
        <translation>Wasser</translation>
    </message>
    <message>
        <source>Dirt</source>
        <translation>Erde</translation>
    </message>
    <message>
        <source>Grass</source>
        <translation>Gras</translation>
    </message>
    <message>
        <source>Stone</source>
        <translation>Stein</translation>
    </message>
    <message>
        <source>Road or edge</source>
        <translation>Straße oder Rand</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>the content is past the limit of %1 for an archive of only %2; the archive is damaged, or made to use up time and space</source>
        <translation>der Inhalt überschreitet die Grenze von %1 für ein Archiv von nur %2; das Archiv ist beschädigt oder soll Zeit und Speicherplatz aufbrauchen</translation>
    </message>
    <message>
        <source>it unpacks to over %1 and over %L2 times its own size, which is past the limit for a tar; it may be made to use up time and space</source>
        <translation>es ergibt entpackt über %1 und mehr als das %L2-Fache seiner Größe, was die Grenze für ein Tar überschreitet; womöglich soll es Zeit und Speicherplatz aufbrauchen</translation>
    </message>
    <message>
        <source>this folder cannot be created, or not be made private</source>
        <translation>dieser Ordner kann nicht angelegt oder nicht vor anderen Benutzern geschützt werden</translation>
    </message>
    <message>
        <source>%1 (--dry-run lists them)</source>
        <translation>%1 (--dry-run listet sie auf)</translation>
    </message>
</context>
<context>
    <name>coffer::Adder</name>
    <message>
        <source>Replaced %1.</source>
        <translation>%1 ersetzt.</translation>
    </message>
    <message>
        <source>Add Files</source>
        <translation>Dateien hinzufügen</translation>
    </message>
    <message>
        <source>Add Folder</source>
        <translation>Ordner hinzufügen</translation>
    </message>
    <message>
        <source>Replace %1</source>
        <translation>%1 ersetzen</translation>
    </message>
    <message>
        <source>Adding</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>No file was added.</source>
        <translation>Es wurde keine Datei hinzugefügt.</translation>
    </message>
    <message>
        <source>Added %1.</source>
        <translation>%1 hinzugefügt.</translation>
    </message>
    <message>
        <source>Added %1 and replaced %L2.</source>
        <translation>%1 hinzugefügt und %L2 ersetzt.</translation>
    </message>
</context>
<context>
    <name>coffer::ArchiveModel</name>
    <message>
        <source>%L1 %</source>
        <translation>%L1 %</translation>
    </message>
    <message>
        <source>changed</source>
        <translation>geändert</translation>
    </message>
    <message>
        <source>added</source>
        <translation>neu</translation>
    </message>
    <message>
        <source>replaced</source>
        <translation>ersetzt</translation>
    </message>
    <message>
        <source>renamed</source>
        <translation>umbenannt</translation>
    </message>
    <message>
        <source>options</source>
        <translation>Optionen</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Packed</source>
        <translation>Gepackt</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>Rate</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>Compression</source>
        <translation>Kompression</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Offset</translation>
    </message>
</context>
<context>
    <name>coffer::ArchiveTab</name>
    <message>
        <source>Files</source>
        <translation>Dateien</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Packed size</source>
        <translation>Gepackte Größe</translation>
    </message>
    <message>
        <source>read-only</source>
        <translation>schreibgeschützt</translation>
    </message>
    <message>
        <source>%L1 changed</source>
        <translation>%L1 geändert</translation>
    </message>
    <message>
        <source>%L1 deleted</source>
        <translation>%L1 gelöscht</translation>
    </message>
    <message>
        <source>%L1 without a name</source>
        <translation>%L1 ohne Namen</translation>
    </message>
    <message>
        <source>%L1 shown</source>
        <translation>%L1 angezeigt</translation>
    </message>
    <message>
        <source>%L1 selected, %2</source>
        <translation>%L1 ausgewählt, %2</translation>
    </message>
    <message>
        <source>Selection</source>
        <translation>Auswahl</translation>
    </message>
</context>
<context>
    <name>coffer::Arranger</name>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>New name for %1:</source>
        <translation>Neuer Name für %1:</translation>
    </message>
    <message>
        <source>Name of the new folder in %1:</source>
        <translation>Name des neuen Ordners in %1:</translation>
    </message>
    <message>
        <source>New Folder</source>
        <translation>Neuer Ordner</translation>
    </message>
    <message>
        <source>%1 has no options for this selection.</source>
        <translation>%1 hat für diese Auswahl keine Optionen.</translation>
    </message>
</context>
<context>
    <name>coffer::BuildPage</name>
    <message>
        <source>Building</source>
        <translation>Erstellen</translation>
    </message>
    <message>
        <source>An archive gets its name only once it is whole and has been read back.</source>
        <translation>Ein Archiv erhält seinen Namen erst, wenn es vollständig ist und zurückgelesen wurde.</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Packing and verifying %1…</source>
        <translation>%1 wird gepackt und geprüft…</translation>
    </message>
    <message>
        <source>The archive was not built, and nothing was changed. You can go back and try again.</source>
        <translation>Das Archiv wurde nicht erstellt, und nichts wurde geändert. Sie können zurückgehen und es erneut versuchen.</translation>
    </message>
</context>
<context>
    <name>coffer::BuildWizard</name>
    <message>
        <source>New Archive</source>
        <translation>Neues Archiv</translation>
    </message>
</context>
<context>
    <name>coffer::CheckPage</name>
    <message>
        <source>&amp;Replace what is there</source>
        <translation>&amp;Vorhandenes ersetzen</translation>
    </message>
    <message>
        <source>&amp;Fix All Errors</source>
        <translation>Alle &amp;Fehler beheben</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Kontrolle</translation>
    </message>
    <message>
        <source>Errors must be fixed; advice can be overruled. Nothing changes until all is built and verified.</source>
        <translation>Fehler müssen behoben werden, Hinweise nicht. Nichts ändert sich, bevor alles erstellt und geprüft ist.</translation>
    </message>
    <message>
        <source>B&amp;uild</source>
        <translation>&amp;Erstellen</translation>
    </message>
    <message>
        <source>&amp;Archive:</source>
        <translation>&amp;Archiv:</translation>
    </message>
    <message>
        <source>Will write:</source>
        <translation>Ergebnis:</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>C&amp;heck Again</source>
        <translation>Erneut &amp;kontrollieren</translation>
    </message>
    <message>
        <source>there are no files to pack</source>
        <translation>es gibt keine Dateien zu packen</translation>
    </message>
    <message>
        <source>%1: %2, about %3</source>
        <translation>%1: %2, etwa %3</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Wird kontrolliert…</translation>
    </message>
    <message>
        <source>Error: %1</source>
        <translation>Fehler: %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln error(s) to fix before building.</source>
        <translation>
            <numerusform>Vor dem Erstellen ist %Ln Fehler zu beheben.</numerusform>
            <numerusform>Vor dem Erstellen sind %Ln Fehler zu beheben.</numerusform>
        </translation>
    </message>
    <message>
        <source>The archive exists already. Agree to replace it, or choose another name.</source>
        <translation>Das Archiv existiert bereits. Stimmen Sie dem Ersetzen zu oder wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>No problems found. Ready to build.</source>
        <translation>Keine Probleme gefunden. Bereit zum Erstellen.</translation>
    </message>
    <message>
        <source>Ready to build.</source>
        <translation>Bereit zum Erstellen.</translation>
    </message>
</context>
<context>
    <name>coffer::CompareForm</name>
    <message>
        <source>S&amp;wap</source>
        <translation>&amp;Tauschen</translation>
    </message>
    <message>
        <source>&amp;Old:</source>
        <translation>A&amp;lt:</translation>
    </message>
    <message>
        <source>&amp;New:</source>
        <translation>N&amp;eu:</translation>
    </message>
    <message>
        <source>The old archive or folder</source>
        <translation>Das alte Archiv oder der alte Ordner</translation>
    </message>
    <message>
        <source>The new archive or folder</source>
        <translation>Das neue Archiv oder der neue Ordner</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Stopp</translation>
    </message>
    <message>
        <source>&amp;Compare</source>
        <translation>&amp;Vergleichen</translation>
    </message>
    <message>
        <source>Choose What to Compare</source>
        <translation>Auswählen, was verglichen wird</translation>
    </message>
    <message>
        <source>&amp;Archive…</source>
        <translation>&amp;Archiv…</translation>
    </message>
    <message>
        <source>&amp;Folder…</source>
        <translation>&amp;Ordner…</translation>
    </message>
</context>
<context>
    <name>coffer::CompareTab</name>
    <message>
        <source>Extract Changes…</source>
        <translation>Änderungen entpacken…</translation>
    </message>
    <message>
        <source>Build Patch…</source>
        <translation>Patch erstellen…</translation>
    </message>
    <message>
        <source>Extract the new version of every added and changed file</source>
        <translation>Die neue Version jeder hinzugefügten und geänderten Datei entpacken</translation>
    </message>
    <message>
        <source>Pack the differences into an archive to load after the old one</source>
        <translation>Die Unterschiede in ein Archiv packen, das nach dem alten geladen wird</translation>
    </message>
    <message>
        <source>Differences</source>
        <translation>Unterschiede</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>%1 → %2</source>
        <translation>%1 → %2</translation>
    </message>
    <message>
        <source>Choose an archive or a folder for each side.</source>
        <translation>Wählen Sie für jede Seite ein Archiv oder einen Ordner.</translation>
    </message>
    <message>
        <source>Comparing</source>
        <translation>Vergleichen</translation>
    </message>
    <message>
        <source>Not everything could be compared.</source>
        <translation>Nicht alles ließ sich vergleichen.</translation>
    </message>
    <message>
        <source>%1 (%L2)</source>
        <translation>%1 (%L2)</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>Wird verglichen…</translation>
    </message>
    <message>
        <source>Choose two archives or folders to see what differs.</source>
        <translation>Wählen Sie zwei Archive oder Ordner, um die Unterschiede zu sehen.</translation>
    </message>
    <message>
        <source>No difference matches the filter.</source>
        <translation>Kein Unterschied passt zum Filter.</translation>
    </message>
    <message>
        <source>No difference was found in what could be read.</source>
        <translation>Im lesbaren Teil wurde kein Unterschied gefunden.</translation>
    </message>
    <message>
        <source>Both hold the same files.</source>
        <translation>Beide enthalten dieselben Dateien.</translation>
    </message>
</context>
<context>
    <name>coffer::ComparisonModel</name>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Unterschied</translation>
    </message>
    <message>
        <source>Old size</source>
        <translation>Alte Größe</translation>
    </message>
    <message>
        <source>New size</source>
        <translation>Neue Größe</translation>
    </message>
</context>
<context>
    <name>coffer::CompressionPage</name>
    <message>
        <source>%1&apos;s archives have no compression.</source>
        <translation>Die Archive von %1 haben keine Kompression.</translation>
    </message>
    <message>
        <source>A file that would not shrink is stored as it is.</source>
        <translation>Eine Datei, die nicht kleiner würde, wird unverändert gespeichert.</translation>
    </message>
    <message>
        <source>%1 expects these uncompressed: %2</source>
        <translation>%1 erwartet diese unkomprimiert: %2</translation>
    </message>
    <message>
        <source>Textures get an archive of their own, which is always compressed.</source>
        <translation>Texturen erhalten ein eigenes Archiv, das immer komprimiert ist.</translation>
    </message>
    <message>
        <source>An archive for %1 may take up to %2.</source>
        <translation>Ein Archiv für %1 darf bis zu %2 groß sein.</translation>
    </message>
    <message>
        <source>S&amp;plit into archives of at most</source>
        <translation>&amp;Aufteilen in Archive von höchstens</translation>
    </message>
    <message>
        <source>Give &amp;textures an archive of their own</source>
        <translation>&amp;Texturen in ein eigenes Archiv packen</translation>
    </message>
    <message>
        <source>&amp;Set the game&apos;s rules aside, and pack every file as chosen here</source>
        <translation>&amp;Regeln des Spiels übergehen und jede Datei wie hier gewählt packen</translation>
    </message>
    <message>
        <source>Compression and Size</source>
        <translation>Kompression und Größe</translation>
    </message>
    <message>
        <source>A compressed archive is smaller; an uncompressed one loads a little faster.</source>
        <translation>Ein komprimiertes Archiv ist kleiner; ein unkomprimiertes lädt etwas schneller.</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Stufe</translation>
    </message>
    <message>
        <source>Faster</source>
        <translation>Schneller</translation>
    </message>
    <message>
        <source>Smaller</source>
        <translation>Kleiner</translation>
    </message>
    <message>
        <source>Size to split at</source>
        <translation>Größe, ab der aufgeteilt wird</translation>
    </message>
    <message>
        <source> MiB</source>
        <translation> MiB</translation>
    </message>
    <message>
        <source>&amp;Compression:</source>
        <translation>&amp;Kompression:</translation>
    </message>
    <message>
        <source>&amp;Level:</source>
        <translation>&amp;Stufe:</translation>
    </message>
</context>
<context>
    <name>coffer::ConflictDialog</name>
    <message>
        <source>File Exists</source>
        <translation>Datei existiert bereits</translation>
    </message>
    <message>
        <source>&amp;Overwrite</source>
        <translation>Ü&amp;berschreiben</translation>
    </message>
    <message>
        <source>&amp;Skip</source>
        <translation>Über&amp;springen</translation>
    </message>
    <message>
        <source>&amp;Keep Both</source>
        <translation>B&amp;eide behalten</translation>
    </message>
    <message>
        <source>&quot;%1&quot; exists already.</source>
        <translation>„%1“ existiert bereits.</translation>
    </message>
    <message>
        <source>Folder: %1</source>
        <translation>Ordner: %1</translation>
    </message>
    <message>
        <source>On the disk: %1, changed %2</source>
        <translation>Auf dem Datenträger: %1, geändert %2</translation>
    </message>
    <message>
        <source>In the archive: %1</source>
        <translation>Im Archiv: %1</translation>
    </message>
    <message>
        <source>Keep Both names the new file &quot;%1&quot;.</source>
        <translation>„Beide behalten“ nennt die neue Datei „%1“.</translation>
    </message>
    <message numerus="yes">
        <source>&amp;Do the same for the other %Ln file(s)</source>
        <translation>
            <numerusform>&amp;Für %Ln weitere Datei übernehmen</numerusform>
            <numerusform>&amp;Für die übrigen %Ln Dateien übernehmen</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>coffer::ConvertDialog</name>
    <message>
        <source>left out: %1</source>
        <translation>weggelassen: %1</translation>
    </message>
    <message>
        <source>Records have &amp;ids instead of names</source>
        <translation>Datensätze haben &amp;IDs statt Namen</translation>
    </message>
    <message>
        <source>&amp;Replace the file that is there</source>
        <translation>Vorhandene Datei e&amp;rsetzen</translation>
    </message>
    <message>
        <source>Choose the game that the new archive is for.</source>
        <translation>Wählen Sie das Spiel, für das das neue Archiv bestimmt ist.</translation>
    </message>
    <message>
        <source>Convert %1</source>
        <translation>%1 konvertieren</translation>
    </message>
    <message>
        <source>Choose a game</source>
        <translation>Spiel wählen</translation>
    </message>
    <message>
        <source>&amp;Game:</source>
        <translation>&amp;Spiel:</translation>
    </message>
    <message>
        <source>Options:</source>
        <translation>Optionen:</translation>
    </message>
    <message>
        <source>New &amp;archive:</source>
        <translation>&amp;Neues Archiv:</translation>
    </message>
    <message>
        <source>What cannot carry over is listed here.</source>
        <translation>Was nicht übertragbar ist, steht hier.</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>&amp;Convert</source>
        <translation>&amp;Konvertieren</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Wird kontrolliert…</translation>
    </message>
    <message>
        <source>Nothing is lost.</source>
        <translation>Nichts geht verloren.</translation>
    </message>
    <message>
        <source>The archive cannot be converted for %1.</source>
        <translation>Das Archiv lässt sich nicht für %1 konvertieren.</translation>
    </message>
    <message>
        <source>%1 will carry over.</source>
        <translation>Übertragen werden: %1.</translation>
    </message>
    <message>
        <source>%1 will carry over, and %L2 cannot.</source>
        <translation>Übertragen werden: %1; nicht übertragbar: %L2.</translation>
    </message>
    <message>
        <source>is open in a tab; close that, or choose another name</source>
        <translation>ist in einem Tab geöffnet; schließen Sie ihn oder wählen Sie einen anderen Namen</translation>
    </message>
    <message>
        <source>Converted %1 into %2.</source>
        <translation>%1 nach %2 konvertiert.</translation>
    </message>
</context>
<context>
    <name>coffer::CopiesPane</name>
    <message>
        <source>Wins</source>
        <translation>Gewinnt</translation>
    </message>
    <message>
        <source>Is patched</source>
        <translation>Wird gepatcht</translation>
    </message>
    <message>
        <source>Hidden</source>
        <translation>Verdeckt</translation>
    </message>
    <message>
        <source>Unused</source>
        <translation>Ungenutzt</translation>
    </message>
    <message>
        <source>patch file</source>
        <translation>Patch-Datei</translation>
    </message>
    <message>
        <source>deletion marker</source>
        <translation>Löschmarke</translation>
    </message>
    <message>
        <source>Copies of the file</source>
        <translation>Kopien der Datei</translation>
    </message>
    <message>
        <source>Select a copy to see it beside the winner, or two to see those.</source>
        <translation>Wählen Sie eine Kopie, um sie neben dem Gewinner zu sehen, oder zwei, um diese zu vergleichen.</translation>
    </message>
    <message>
        <source>Copy in</source>
        <translation>Kopie in</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Content</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Grund</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Select a file to see its copies.</source>
        <translation>Wählen Sie eine Datei, um ihre Kopien zu sehen.</translation>
    </message>
    <message>
        <source>same</source>
        <translation>gleich</translation>
    </message>
    <message>
        <source>differs</source>
        <translation>weicht ab</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>This %1 has no content to show.</source>
        <translation>Diese %1 hat keinen anzeigbaren Inhalt.</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Archive</source>
        <translation>Archiv</translation>
    </message>
    <message>
        <source>Modified</source>
        <translation>Geändert</translation>
    </message>
</context>
<context>
    <name>coffer::DetailsView</name>
    <message>
        <source>Details</source>
        <translation>Details</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>Copy &amp;All</source>
        <translation>&amp;Alles kopieren</translation>
    </message>
    <message>
        <source>Select All</source>
        <translation>Alles auswählen</translation>
    </message>
</context>
<context>
    <name>coffer::DifferencePane</name>
    <message>
        <source>Old</source>
        <translation>Alt</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>What to show</source>
        <translation>Anzeige</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Änderungen</translation>
    </message>
    <message>
        <source>Both versions</source>
        <translation>Beide Versionen</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>Wird verglichen…</translation>
    </message>
    <message>
        <source>cannot be compared: %1</source>
        <translation>kann nicht verglichen werden: %1</translation>
    </message>
</context>
<context>
    <name>coffer::DraftModel</name>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
</context>
<context>
    <name>coffer::DragCanvas</name>
    <message>
        <source>Zoom Out</source>
        <translation>Verkleinern</translation>
    </message>
    <message>
        <source>Zoom In</source>
        <translation>Vergrößern</translation>
    </message>
</context>
<context>
    <name>coffer::EditCommands</name>
    <message>
        <source>The clipboard holds no files</source>
        <translation>Die Zwischenablage enthält keine Dateien</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>R&amp;edo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <comment>Undo or Redo, then the step</comment>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>coffer::EntryView</name>
    <message>
        <source>Files in the archive</source>
        <translation>Dateien im Archiv</translation>
    </message>
    <message>
        <source>This archive is empty.</source>
        <translation>Dieses Archiv ist leer.</translation>
    </message>
    <message>
        <source>No file matches the filter.</source>
        <translation>Keine Datei passt zum Filter.</translation>
    </message>
</context>
<context>
    <name>coffer::ExportDialog</name>
    <message>
        <source>&amp;Keep the archive&apos;s folders</source>
        <translation>&amp;Ordner des Archivs beibehalten</translation>
    </message>
    <message>
        <source>Export As</source>
        <translation>Exportieren als</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Exportieren</translation>
    </message>
    <message>
        <source>Export &amp;to:</source>
        <translation>Exportieren &amp;nach:</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) with no common format, unchanged</source>
        <translation>
            <numerusform>%Ln Datei ohne gängiges Format, unverändert</numerusform>
            <numerusform>%Ln Dateien ohne gängiges Format, unverändert</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln picture(s) as PNG</source>
        <translation>
            <numerusform>%Ln Bild als PNG</numerusform>
            <numerusform>%Ln Bilder als PNG</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln sound(s) as WAV, with any lip-sync data as LIP</source>
        <translation>
            <numerusform>%Ln Sound als WAV, Lippensynchron-Daten als LIP</numerusform>
            <numerusform>%Ln Sounds als WAV, Lippensynchron-Daten als LIP</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln sound(s) as WAV</source>
        <translation>
            <numerusform>%Ln Sound als WAV</numerusform>
            <numerusform>%Ln Sounds als WAV</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln voice(s) as XWM, with any lip-sync data as LIP</source>
        <translation>
            <numerusform>%Ln Sprachdatei als XWM, Lippensynchron-Daten als LIP</numerusform>
            <numerusform>%Ln Sprachdateien als XWM, Lippensynchron-Daten als LIP</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln song(s) as MIDI</source>
        <translation>
            <numerusform>%Ln Musikstück als MIDI</numerusform>
            <numerusform>%Ln Musikstücke als MIDI</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln model(s) as OBJ, with materials</source>
        <translation>
            <numerusform>%Ln Modell als OBJ, mit Materialien</numerusform>
            <numerusform>%Ln Modelle als OBJ, mit Materialien</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 as %2</source>
        <translation>%1 als %2</translation>
    </message>
</context>
<context>
    <name>coffer::ExternalEditor</name>
    <message>
        <source>is a program or a script, which opening might run; extract it if you trust it</source>
        <translation>ist ein Programm oder Skript, das beim Öffnen ausgeführt werden könnte; entpacken Sie es, wenn Sie ihm vertrauen</translation>
    </message>
    <message>
        <source>the desktop has no program for it; name one</source>
        <translation>der Desktop kennt kein Programm dafür; geben Sie eines an</translation>
    </message>
    <message>
        <source>this program cannot be started</source>
        <translation>dieses Programm lässt sich nicht starten</translation>
    </message>
    <message>
        <source>Preparing</source>
        <translation>Vorbereiten</translation>
    </message>
    <message>
        <source>%1 is read-only, so the changed %2 cannot go back into it. Move the copy somewhere safe before you quit.</source>
        <translation>%1 ist schreibgeschützt, daher kann die geänderte Datei %2 nicht zurück hinein. Bringen Sie die Kopie vor dem Beenden in Sicherheit.</translation>
    </message>
    <message>
        <source>Open With</source>
        <translation>Öffnen mit</translation>
    </message>
    <message>
        <source>%1 was changed by another program. Take the change back into %2?</source>
        <translation>%1 wurde von einem anderen Programm geändert. Die Änderung in %2 übernehmen?</translation>
    </message>
    <message>
        <source>&amp;Take It Back</source>
        <translation>Ü&amp;bernehmen</translation>
    </message>
    <message>
        <source>&amp;Ignore</source>
        <translation>&amp;Ignorieren</translation>
    </message>
    <message>
        <source>Adding</source>
        <translation>Hinzufügen</translation>
    </message>
</context>
<context>
    <name>coffer::ExtractDialog</name>
    <message>
        <source>&amp;Keep the archive&apos;s folders</source>
        <translation>&amp;Ordner des Archivs beibehalten</translation>
    </message>
    <message>
        <source>Con&amp;vert to common formats: PNG, WAV, MIDI, OBJ and CSV</source>
        <translation>In gängige Formate &amp;konvertieren: PNG, WAV, MIDI, OBJ und CSV</translation>
    </message>
    <message>
        <source>Extract</source>
        <translation>Entpacken</translation>
    </message>
    <message>
        <source>Extract %1 (%2) &amp;to:</source>
        <translation>%1 (%2) entpacken &amp;nach:</translation>
    </message>
    <message>
        <source>&amp;Extract</source>
        <translation>&amp;Entpacken</translation>
    </message>
</context>
<context>
    <name>coffer::ExtrasForm</name>
    <message>
        <source>%1:</source>
        <translation>%1:</translation>
    </message>
</context>
<context>
    <name>coffer::ExtrasPage</name>
    <message>
        <source>Options</source>
        <translation>Optionen</translation>
    </message>
    <message>
        <source>What else this game&apos;s archives can do. The defaults suit most mods.</source>
        <translation>Was die Archive dieses Spiels sonst noch können. Die Vorgaben passen für die meisten Mods.</translation>
    </message>
</context>
<context>
    <name>coffer::FileListTab</name>
    <message>
        <source>Show in &amp;Archive</source>
        <translation>&amp;Im Archiv zeigen</translation>
    </message>
    <message>
        <source>%L1 shown</source>
        <translation>%L1 angezeigt</translation>
    </message>
    <message>
        <source>%L1 selected</source>
        <translation>%L1 ausgewählt</translation>
    </message>
</context>
<context>
    <name>coffer::FindBar</name>
    <message>
        <source>&amp;Find</source>
        <translation>&amp;Suchen</translation>
    </message>
    <message>
        <source>Match Case</source>
        <translation>Groß-/Kleinschreibung beachten</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Find Previous</source>
        <translation>Rückwärts suchen</translation>
    </message>
    <message>
        <source>Find Next</source>
        <translation>Weitersuchen</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Continued from the start.</source>
        <translation>Am Anfang fortgesetzt.</translation>
    </message>
    <message>
        <source>Continued from the end.</source>
        <translation>Am Ende fortgesetzt.</translation>
    </message>
    <message>
        <source>Not found.</source>
        <translation>Nicht gefunden.</translation>
    </message>
</context>
<context>
    <name>coffer::FindingsView</name>
    <message>
        <source>Errors and advice</source>
        <translation>Fehler und Hinweise</translation>
    </message>
    <message>
        <source>Error:</source>
        <translation>Fehler:</translation>
    </message>
    <message>
        <source>Note:</source>
        <translation>Hinweis:</translation>
    </message>
    <message>
        <source>In %1:</source>
        <translation>In %1:</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Details</translation>
    </message>
</context>
<context>
    <name>coffer::GameFilesModel</name>
    <message numerus="yes">
        <source>%Ln conflict(s)</source>
        <translation>
            <numerusform>%Ln Konflikt</numerusform>
            <numerusform>%Ln Konflikte</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 und %2 weitere</translation>
    </message>
    <message>
        <source>patched</source>
        <translation>gepatcht</translation>
    </message>
    <message>
        <source>deleted</source>
        <translation>gelöscht</translation>
    </message>
    <message>
        <source>unused</source>
        <translation>ungenutzt</translation>
    </message>
    <message>
        <source>not loaded</source>
        <translation>nicht geladen</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Winner</source>
        <translation>Gewinner</translation>
    </message>
    <message>
        <source>Hides</source>
        <translation>Verdeckt</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Grund</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
</context>
<context>
    <name>coffer::GameFilesView</name>
    <message>
        <source>Files as the game sees them</source>
        <translation>Dateien aus Sicht des Spiels</translation>
    </message>
</context>
<context>
    <name>coffer::GameFolderDialog</name>
    <message numerus="yes">
        <source>The game loads %Ln archive(s).</source>
        <translation>
            <numerusform>Das Spiel lädt %Ln Archiv.</numerusform>
            <numerusform>Das Spiel lädt %Ln Archive.</numerusform>
        </translation>
    </message>
    <message>
        <source>Read: %1</source>
        <translation>Gelesen: %1</translation>
    </message>
    <message>
        <source>Open a Game&apos;s Data Folder</source>
        <translation>Datenordner eines Spiels öffnen</translation>
    </message>
    <message>
        <source>Choose a game</source>
        <translation>Spiel wählen</translation>
    </message>
    <message>
        <source>Found automatically</source>
        <translation>Wird automatisch gesucht</translation>
    </message>
    <message>
        <source>&amp;Installed:</source>
        <translation>&amp;Installiert:</translation>
    </message>
    <message>
        <source>&amp;Data folder:</source>
        <translation>&amp;Datenordner:</translation>
    </message>
    <message>
        <source>&amp;Game:</source>
        <translation>&amp;Spiel:</translation>
    </message>
    <message>
        <source>Ini or &amp;cfg file:</source>
        <translation>INI- oder &amp;CFG-Datei:</translation>
    </message>
    <message>
        <source>&amp;Plugins.txt:</source>
        <translation>&amp;Plugins.txt:</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Choose a folder and its game. Coffer only reads the game&apos;s files.</source>
        <translation>Wählen Sie einen Ordner und sein Spiel. Coffer liest die Dateien des Spiels nur.</translation>
    </message>
</context>
<context>
    <name>coffer::GamePage</name>
    <message>
        <source>Going by %1, this mod is for %2.</source>
        <translation>Nach %1 zu urteilen, ist diese Mod für %2.</translation>
    </message>
    <message>
        <source>Going by %1, this mod is for one of these: %2.</source>
        <translation>Nach %1 zu urteilen, ist diese Mod für eines dieser Spiele: %2.</translation>
    </message>
    <message>
        <source>Game</source>
        <translation>Spiel</translation>
    </message>
    <message>
        <source>Which game is the archive for? This decides its format and the rules that it must keep.</source>
        <translation>Für welches Spiel ist das Archiv? Das bestimmt sein Format und die Regeln, die es einhalten muss.</translation>
    </message>
    <message>
        <source>Games</source>
        <translation>Spiele</translation>
    </message>
    <message>
        <source>The game&apos;s usual one</source>
        <translation>Die im Spiel übliche</translation>
    </message>
    <message>
        <source>Names, as in MAPS.BSA or BLOCKS.BSA</source>
        <translation>Namen, wie in MAPS.BSA oder BLOCKS.BSA</translation>
    </message>
    <message>
        <source>Ids, as in ARCH3D.BSA or DAGGER.SND</source>
        <translation>IDs, wie in ARCH3D.BSA oder DAGGER.SND</translation>
    </message>
    <message>
        <source>&amp;Code page of names:</source>
        <translation>&amp;Codepage der Namen:</translation>
    </message>
    <message>
        <source>&amp;Records have:</source>
        <translation>&amp;Datensätze haben:</translation>
    </message>
</context>
<context>
    <name>coffer::GameViewBar</name>
    <message>
        <source>Game and Folder…</source>
        <translation>Spiel und Ordner…</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Alle Dateien</translation>
    </message>
    <message>
        <source>Conflicts</source>
        <translation>Konflikte</translation>
    </message>
    <message>
        <source>Conflicts whose content differs</source>
        <translation>Konflikte mit anderem Inhalt</translation>
    </message>
    <message>
        <source>Files to show</source>
        <translation>Anzuzeigende Dateien</translation>
    </message>
    <message>
        <source>Sh&amp;ow:</source>
        <translation>&amp;Zeigen:</translation>
    </message>
    <message>
        <source>The game&apos;s language</source>
        <translation>Die Sprache des Spiels</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Warnungen</translation>
    </message>
    <message>
        <source>Neutral language</source>
        <translation>Neutrale Sprache</translation>
    </message>
    <message>
        <source>Language %1</source>
        <translation>Sprache %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln Warning(s)…</source>
        <translation>
            <numerusform>%Ln Warnung…</numerusform>
            <numerusform>%Ln Warnungen…</numerusform>
        </translation>
    </message>
    <message>
        <source>This is your order, not the game&apos;s. Nothing on the disk has changed.</source>
        <translation>Dies ist Ihre Reihenfolge, nicht die des Spiels. Auf dem Datenträger wurde nichts geändert.</translation>
    </message>
</context>
<context>
    <name>coffer::GameViewTab</name>
    <message>
        <source>No file matches the filter.</source>
        <translation>Keine Datei passt zum Filter.</translation>
    </message>
    <message>
        <source>The game finds no files here.</source>
        <translation>Das Spiel findet hier keine Dateien.</translation>
    </message>
    <message>
        <source>There are no conflicts.</source>
        <translation>Es gibt keine Konflikte.</translation>
    </message>
    <message>
        <source>There are no conflicts whose content differs.</source>
        <translation>Es gibt keine Konflikte mit abweichendem Inhalt.</translation>
    </message>
    <message>
        <source>Show in Its Archive</source>
        <translation>Im Archiv zeigen</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln archive(s)</source>
        <translation>
            <numerusform>%Ln Archiv</numerusform>
            <numerusform>%Ln Archive</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln conflict(s)</source>
        <translation>
            <numerusform>%Ln Konflikt</numerusform>
            <numerusform>%Ln Konflikte</numerusform>
        </translation>
    </message>
    <message>
        <source>%L1 shown</source>
        <translation>%L1 angezeigt</translation>
    </message>
    <message>
        <source>Reading the archives…</source>
        <translation>Die Archive werden gelesen…</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>%1 wird gelesen</translation>
    </message>
    <message>
        <source>Reading was cancelled.</source>
        <translation>Das Lesen wurde abgebrochen.</translation>
    </message>
    <message>
        <source>Some of the game&apos;s files cannot be read.</source>
        <translation>Einige Dateien des Spiels sind nicht lesbar.</translation>
    </message>
    <message>
        <source>Comparing copies</source>
        <translation>Kopien vergleichen</translation>
    </message>
    <message>
        <source>Copies that cannot be read count as different.</source>
        <translation>Unlesbare Kopien gelten als abweichend.</translation>
    </message>
</context>
<context>
    <name>coffer::HexFinder</name>
    <message>
        <source>Find as</source>
        <translation>Suchen als</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>UTF-16</source>
        <translation>UTF-16</translation>
    </message>
    <message>
        <source>Hex</source>
        <translation>Hex</translation>
    </message>
    <message>
        <source>Searching… %1 %</source>
        <translation>Suche läuft… %1 %</translation>
    </message>
    <message>
        <source>Cannot search: %1.</source>
        <translation>Suche nicht möglich: %1.</translation>
    </message>
</context>
<context>
    <name>coffer::HexPreview</name>
    <message>
        <source>Go to offset</source>
        <translation>Gehe zu Offset</translation>
    </message>
    <message>
        <source>1F0 is hex and #496 decimal; +10 and -10 count from the cursor</source>
        <translation>1F0 ist hexadezimal, #496 dezimal; +10 und -10 zählen ab dem Cursor</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>Copy as &amp;Hex</source>
        <translation>Als &amp;Hex kopieren</translation>
    </message>
    <message>
        <source>Copy as &amp;Text</source>
        <translation>Als &amp;Text kopieren</translation>
    </message>
    <message>
        <source>Copy &amp;Offset</source>
        <translation>&amp;Offset kopieren</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>&amp;Alles auswählen</translation>
    </message>
    <message>
        <source>&amp;Go to Offset</source>
        <translation>&amp;Gehe zu Offset</translation>
    </message>
    <message>
        <source>Cannot go there: %1.</source>
        <translation>Sprung nicht möglich: %1.</translation>
    </message>
    <message>
        <source>At most %1 can be copied; extract the file to have all of it.</source>
        <translation>Es lassen sich höchstens %1 kopieren; entpacken Sie die Datei, um alles zu erhalten.</translation>
    </message>
    <message>
        <source>Cannot copy: %1.</source>
        <translation>Kopieren nicht möglich: %1.</translation>
    </message>
    <message>
        <source>Offset %1 (%L2)</source>
        <translation>Offset %1 (%L2)</translation>
    </message>
    <message>
        <source>%L1 bytes selected</source>
        <translation>%L1 Byte ausgewählt</translation>
    </message>
</context>
<context>
    <name>coffer::HexView</name>
    <message>
        <source>Bytes</source>
        <translation>Bytes</translation>
    </message>
    <message>
        <source>This file is empty.</source>
        <translation>Diese Datei ist leer.</translation>
    </message>
</context>
<context>
    <name>coffer::ImageCanvas</name>
    <message>
        <source>Image</source>
        <translation>Bild</translation>
    </message>
</context>
<context>
    <name>coffer::ImageDiffView</name>
    <message numerus="yes">
        <source>%n mip(s)</source>
        <translation>
            <numerusform>%n Mipmap</numerusform>
            <numerusform>%n Mipmaps</numerusform>
        </translation>
    </message>
    <message>
        <source>no mips</source>
        <translation>keine Mipmaps</translation>
    </message>
    <message>
        <source>Black where they agree</source>
        <translation>Schwarz, wo beide gleich sind</translation>
    </message>
    <message>
        <source>Old</source>
        <translation>Alt</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Unterschied</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>Ver&amp;kleinern</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>Ver&amp;größern</translation>
    </message>
    <message>
        <source>&amp;Fit</source>
        <translation>Ein&amp;passen</translation>
    </message>
</context>
<context>
    <name>coffer::ImagePreview</name>
    <message numerus="yes">
        <source>%n mip(s)</source>
        <translation>
            <numerusform>%n Mipmap</numerusform>
            <numerusform>%n Mipmaps</numerusform>
        </translation>
    </message>
    <message>
        <source>no mips</source>
        <translation>keine Mipmaps</translation>
    </message>
    <message>
        <source>cube map</source>
        <translation>Cubemap</translation>
    </message>
    <message numerus="yes">
        <source>%Ln layer(s)</source>
        <translation>
            <numerusform>%Ln Ebene</numerusform>
            <numerusform>%Ln Ebenen</numerusform>
        </translation>
    </message>
    <message>
        <source>Export as PNG…</source>
        <translation>Als PNG exportieren…</translation>
    </message>
    <message>
        <source>&amp;Copy Image</source>
        <translation>&amp;Bild kopieren</translation>
    </message>
    <message>
        <source>Red Channel</source>
        <translation>Rotkanal</translation>
    </message>
    <message>
        <source>R</source>
        <comment>red</comment>
        <translation>R</translation>
    </message>
    <message>
        <source>Green Channel</source>
        <translation>Grünkanal</translation>
    </message>
    <message>
        <source>G</source>
        <comment>green</comment>
        <translation>G</translation>
    </message>
    <message>
        <source>Blue Channel</source>
        <translation>Blaukanal</translation>
    </message>
    <message>
        <source>B</source>
        <comment>blue</comment>
        <translation>B</translation>
    </message>
    <message>
        <source>Alpha Channel</source>
        <translation>Alphakanal</translation>
    </message>
    <message>
        <source>A</source>
        <comment>alpha</comment>
        <translation>A</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>Ver&amp;kleinern</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>Ver&amp;größern</translation>
    </message>
    <message>
        <source>Actual &amp;Size</source>
        <translation>&amp;Originalgröße</translation>
    </message>
    <message>
        <source>&amp;Fit</source>
        <translation>Ein&amp;passen</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>The file is cut off; what is whole is shown.</source>
        <translation>Die Datei ist abgeschnitten; der intakte Teil wird angezeigt.</translation>
    </message>
    <message>
        <source>Cannot be shown: %1.</source>
        <translation>Anzeige nicht möglich: %1.</translation>
    </message>
    <message>
        <source>R %1  G %2  B %3  A %4</source>
        <translation>R %1  G %2  B %3  A %4</translation>
    </message>
</context>
<context>
    <name>coffer::JobMonitor</name>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
</context>
<context>
    <name>coffer::LineDiffModel</name>
    <message>
        <source>Old line</source>
        <translation>Alte Zeile</translation>
    </message>
    <message>
        <source>New line</source>
        <translation>Neue Zeile</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
</context>
<context>
    <name>coffer::LineDiffView</name>
    <message>
        <source>Changed lines</source>
        <translation>Geänderte Zeilen</translation>
    </message>
    <message>
        <source>&amp;Copy Lines</source>
        <translation>Zeilen &amp;kopieren</translation>
    </message>
</context>
<context>
    <name>coffer::LoadOrderModel</name>
    <message>
        <source>turned on by hand</source>
        <translation>von Hand aktiviert</translation>
    </message>
    <message>
        <source>turned off by hand</source>
        <translation>von Hand deaktiviert</translation>
    </message>
    <message>
        <source>moved by hand</source>
        <translation>von Hand verschoben</translation>
    </message>
    <message>
        <source>Strongest first</source>
        <translation>Stärkste zuerst</translation>
    </message>
    <message>
        <source>Wins</source>
        <translation>Gewinnt</translation>
    </message>
    <message>
        <source>Loses</source>
        <translation>Verliert</translation>
    </message>
</context>
<context>
    <name>coffer::LoadOrderPanel</name>
    <message>
        <source>Show only the selected archive</source>
        <translation>Nur gewähltes Archiv zeigen</translation>
    </message>
    <message>
        <source>Move Up</source>
        <translation>Nach oben</translation>
    </message>
    <message>
        <source>Move Down</source>
        <translation>Nach unten</translation>
    </message>
    <message>
        <source>Game&apos;s Order</source>
        <translation>Wie im Spiel</translation>
    </message>
    <message>
        <source>Load order</source>
        <translation>Ladereihenfolge</translation>
    </message>
</context>
<context>
    <name>coffer::LocationsPreview</name>
    <message>
        <source>Export as CSV…</source>
        <translation>Als CSV exportieren…</translation>
    </message>
    <message>
        <source>Filter locations</source>
        <translation>Orte filtern</translation>
    </message>
    <message>
        <source>Filter by name or type</source>
        <translation>Nach Name oder Typ filtern</translation>
    </message>
    <message>
        <source>Whole World</source>
        <translation>Ganze Welt</translation>
    </message>
    <message>
        <source>Fit the Locations</source>
        <translation>Orte einpassen</translation>
    </message>
    <message>
        <source>All regions</source>
        <translation>Alle Regionen</translation>
    </message>
    <message numerus="yes">
        <source>%Ln location(s)</source>
        <translation>
            <numerusform>%Ln Ort</numerusform>
            <numerusform>%Ln Orte</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%L1 of %Ln location(s)</source>
        <translation>
            <numerusform>%L1 von %Ln Ort</numerusform>
            <numerusform>%L1 von %Ln Orten</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n region(s)</source>
        <translation>
            <numerusform>%n Region</numerusform>
            <numerusform>%n Regionen</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 × %2 blocks</source>
        <translation>%1 × %2 Blöcke</translation>
    </message>
    <message numerus="yes">
        <source>%n building(s)</source>
        <translation>
            <numerusform>%n Gebäude</numerusform>
            <numerusform>%n Gebäude</numerusform>
        </translation>
    </message>
    <message>
        <source>no %1 beside the archive</source>
        <translation>%1 liegt nicht neben dem Archiv</translation>
    </message>
</context>
<context>
    <name>coffer::MainWindow</name>
    <message>
        <source>&amp;Clear List</source>
        <translation>&amp;Liste leeren</translation>
    </message>
    <message>
        <source>Open Recipe</source>
        <translation>Rezept öffnen</translation>
    </message>
    <message>
        <source>Recipes (*.json);;All files (*)</source>
        <translation>Rezepte (*.json);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Game archives (%1 %2);;All files (*)</source>
        <translation>Spielarchive (%1 %2);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Open Archive</source>
        <translation>Archiv öffnen</translation>
    </message>
    <message>
        <source>Load Names</source>
        <translation>Namen laden</translation>
    </message>
    <message>
        <source>About Coffer</source>
        <translation>Über Coffer</translation>
    </message>
    <message>
        <source>Coffer %1
Browses, previews, edits and builds game archives.

Built with Qt %2.</source>
        <translation>Coffer %1
Durchsucht, zeigt, bearbeitet und erstellt Spielarchive.

Erstellt mit Qt %2.
Diese Übersetzung ist maschinell erstellt.</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Beenden</translation>
    </message>
    <message>
        <source>Coffer is still working. Stop and quit?</source>
        <translation>Coffer arbeitet noch. Anhalten und beenden?</translation>
    </message>
    <message>
        <source>&amp;Stop and Quit</source>
        <translation>Anhalten und &amp;beenden</translation>
    </message>
</context>
<context>
    <name>coffer::MeshCanvas</name>
    <message>
        <source>Mesh</source>
        <translation>Mesh</translation>
    </message>
    <message>
        <source>Drag or press the arrow keys to orbit; with Shift, to pan</source>
        <translation>Ziehen oder Pfeiltasten drehen die Ansicht; mit Umschalt wird sie verschoben</translation>
    </message>
</context>
<context>
    <name>coffer::MeshPreview</name>
    <message>
        <source>Export as OBJ…</source>
        <translation>Als OBJ exportieren…</translation>
    </message>
    <message>
        <source>Reset the View</source>
        <translation>Ansicht zurücksetzen</translation>
    </message>
    <message>
        <source>Textured</source>
        <translation>Texturiert</translation>
    </message>
    <message>
        <source>Shaded</source>
        <translation>Schattiert</translation>
    </message>
    <message>
        <source>Wireframe</source>
        <translation>Drahtgitter</translation>
    </message>
    <message>
        <source>Cutaway</source>
        <translation>Schnitt</translation>
    </message>
    <message>
        <source>Hide the backs of faces, to look into a room (C)</source>
        <translation>Rückseiten der Flächen ausblenden, um in einen Raum zu sehen (C)</translation>
    </message>
    <message numerus="yes">
        <source>%Ln face(s)</source>
        <translation>
            <numerusform>%Ln Fläche</numerusform>
            <numerusform>%Ln Flächen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln point(s)</source>
        <translation>
            <numerusform>%Ln Punkt</numerusform>
            <numerusform>%Ln Punkte</numerusform>
        </translation>
    </message>
    <message>
        <source>%L1 × %L2 × %L3 units</source>
        <translation>%L1 × %L2 × %L3 Einheiten</translation>
    </message>
</context>
<context>
    <name>coffer::MessageBar</name>
    <message>
        <source>Details…</source>
        <translation>Details…</translation>
    </message>
    <message>
        <source>Open Folder</source>
        <translation>Ordner öffnen</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Ausblenden</translation>
    </message>
    <message>
        <source>Details and Earlier Errors…</source>
        <translation>Details und frühere Fehler…</translation>
    </message>
</context>
<context>
    <name>coffer::MusicPreview</name>
    <message>
        <source>Play or Pause</source>
        <translation>Wiedergabe oder Pause</translation>
    </message>
    <message>
        <source>Export as MIDI…</source>
        <translation>Als MIDI exportieren…</translation>
    </message>
    <message>
        <source>Preparing the sound… %1 %</source>
        <translation>Der Sound wird vorbereitet… %1 %</translation>
    </message>
    <message>
        <source>Cannot play: %1.</source>
        <translation>Wiedergabe nicht möglich: %1.</translation>
    </message>
    <message>
        <source>Plays with the sound font %1</source>
        <translation>Wiedergabe mit dem Soundfont %1</translation>
    </message>
    <message>
        <source>Cannot play: %1. Exporting still works.</source>
        <translation>Wiedergabe nicht möglich: %1. Der Export funktioniert trotzdem.</translation>
    </message>
</context>
<context>
    <name>coffer::NameDialog</name>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
</context>
<context>
    <name>coffer::Navigator</name>
    <message>
        <source>Coffer edits text only inside archives</source>
        <translation>Coffer bearbeitet Text nur in Archiven</translation>
    </message>
    <message>
        <source>there is no such file in the archive</source>
        <translation>diese Datei gibt es im Archiv nicht</translation>
    </message>
</context>
<context>
    <name>coffer::NoticeLine</name>
    <message numerus="yes">
        <source>And %Ln more.</source>
        <translation>
            <numerusform>Und %Ln weiterer Hinweis.</numerusform>
            <numerusform>Und %Ln weitere Hinweise.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>coffer::OpenWithDialog</name>
    <message>
        <source>Open With</source>
        <translation>Öffnen mit</translation>
    </message>
    <message>
        <source>Program</source>
        <translation>Programm</translation>
    </message>
    <message>
        <source>The desktop&apos;s usual program, or type one: gimp</source>
        <translation>Standardprogramm, oder eines eingeben: gimp</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>Durchsuchen…</translation>
    </message>
    <message>
        <source>The program gets a copy. When it saves that, Coffer offers to take the change back.</source>
        <translation>Das Programm erhält eine Kopie. Wenn es sie speichert, bietet Coffer an, die Änderung zu übernehmen.</translation>
    </message>
    <message>
        <source>Open %1 with:</source>
        <translation>%1 öffnen mit:</translation>
    </message>
</context>
<context>
    <name>coffer::OptionsDialog</name>
    <message>
        <source>Options</source>
        <translation>Optionen</translation>
    </message>
    <message>
        <source>%1:</source>
        <translation>%1:</translation>
    </message>
    <message>
        <source>As each file has it</source>
        <translation>Wie in der jeweiligen Datei</translation>
    </message>
</context>
<context>
    <name>coffer::PatchDialog</name>
    <message>
        <source>&amp;Replace the file that is there</source>
        <translation>Vorhandene Datei e&amp;rsetzen</translation>
    </message>
    <message>
        <source>Choose the game that the patch is for.</source>
        <translation>Wählen Sie das Spiel, für das der Patch bestimmt ist.</translation>
    </message>
    <message>
        <source>Build a Patch</source>
        <translation>Patch erstellen</translation>
    </message>
    <message>
        <source>Choose a game</source>
        <translation>Spiel wählen</translation>
    </message>
    <message>
        <source>&amp;Game:</source>
        <translation>&amp;Spiel:</translation>
    </message>
    <message>
        <source>Patch &amp;archive:</source>
        <translation>&amp;Patch-Archiv:</translation>
    </message>
    <message>
        <source>What the patch cannot carry is listed here.</source>
        <translation>Was der Patch nicht aufnehmen kann, steht hier.</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>&amp;Build</source>
        <translation>&amp;Erstellen</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Wird kontrolliert…</translation>
    </message>
    <message>
        <source>Every difference is carried.</source>
        <translation>Alle Unterschiede werden übernommen.</translation>
    </message>
    <message>
        <source>No patch can be built for this game.</source>
        <translation>Für dieses Spiel lässt sich kein Patch erstellen.</translation>
    </message>
    <message>
        <source>The patch will hold %1.</source>
        <translation>Der Patch wird %1 enthalten.</translation>
    </message>
    <message>
        <source>Packed %1 into %2.</source>
        <translation>%1 in %2 gepackt.</translation>
    </message>
</context>
<context>
    <name>coffer::PathEdit</name>
    <message>
        <source>Browse…</source>
        <translation>Durchsuchen…</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Ordner</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
</context>
<context>
    <name>coffer::PreviewPane</name>
    <message>
        <source>Loading…</source>
        <translation>Wird geladen…</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>Views of the file</source>
        <translation>Ansichten der Datei</translation>
    </message>
    <message>
        <source>&amp;Detected Type</source>
        <translation>&amp;Erkannter Typ</translation>
    </message>
    <message>
        <source>&amp;Text</source>
        <translation>&amp;Text</translation>
    </message>
    <message>
        <source>&amp;Raw Sound (8-bit, 11,025 Hz)</source>
        <translation>&amp;Roh-Sound (8 Bit, 11.025 Hz)</translation>
    </message>
    <message>
        <source>View As</source>
        <translation>Anzeigen als</translation>
    </message>
    <message>
        <source>View as</source>
        <translation>Anzeigen als</translation>
    </message>
    <message>
        <source>This file cannot be read: %1.</source>
        <translation>Diese Datei ist nicht lesbar: %1.</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Details</translation>
    </message>
    <message>
        <source>No overview: %1.</source>
        <translation>Keine Übersicht: %1.</translation>
    </message>
    <message>
        <source>Shown as bytes: %1.</source>
        <translation>Als Bytes angezeigt: %1.</translation>
    </message>
</context>
<context>
    <name>coffer::ProblemCard</name>
    <message>
        <source>%1 (%L2)</source>
        <translation>%1 (%L2)</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1: %L2 %3</source>
        <translation>%1: %L2 %3</translation>
    </message>
    <message>
        <source>Error: %1</source>
        <translation>Fehler: %1</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <translation>%1: %2.</translation>
    </message>
</context>
<context>
    <name>coffer::ProblemListModel</name>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
</context>
<context>
    <name>coffer::RecordTable</name>
    <message>
        <source>&amp;Open Linked Record</source>
        <translation>&amp;Verknüpften Datensatz öffnen</translation>
    </message>
    <message>
        <source>&amp;Copy Row</source>
        <translation>Zeile &amp;kopieren</translation>
    </message>
</context>
<context>
    <name>coffer::ReleaseBox</name>
    <message>
        <source>Release package</source>
        <translation>Release-Paket</translation>
    </message>
    <message>
        <source>Package format</source>
        <translation>Paketformat</translation>
    </message>
    <message>
        <source>A zip opens anywhere. A 7z is smaller, and takes longer to write.</source>
        <translation>Ein Zip lässt sich überall öffnen. Ein 7z ist kleiner, braucht aber länger.</translation>
    </message>
    <message>
        <source>Progress of the package</source>
        <translation>Fortschritt des Pakets</translation>
    </message>
    <message>
        <source>Pac&amp;kage:</source>
        <translation>Pa&amp;ket:</translation>
    </message>
    <message>
        <source>Wraps the archives, plugins and loose files for upload: %1, %2.</source>
        <translation>Bündelt Archive, Plugins und lose Dateien zum Hochladen: %1, %2.</translation>
    </message>
    <message>
        <source>Wrote %1 (%2).</source>
        <translation>%1 geschrieben (%2).</translation>
    </message>
    <message>
        <source>%1 exists already.</source>
        <translation>%1 existiert bereits.</translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation>&amp;Ersetzen</translation>
    </message>
    <message>
        <source>Sto&amp;p</source>
        <translation>Sto&amp;pp</translation>
    </message>
    <message>
        <source>Write &amp;Package</source>
        <translation>&amp;Paket schreiben</translation>
    </message>
</context>
<context>
    <name>coffer::ReviewPage</name>
    <message>
        <source>Files</source>
        <translation>Dateien</translation>
    </message>
    <message>
        <source>This is what the archive will hold. Uncheck whatever should stay out.</source>
        <translation>Das wird das Archiv enthalten. Wählen Sie ab, was draußen bleiben soll.</translation>
    </message>
    <message>
        <source>Files to pack</source>
        <translation>Zu packende Dateien</translation>
    </message>
    <message>
        <source>Everything; or, for example: meshes; *.dds</source>
        <translation>Alles; oder zum Beispiel: meshes; *.dds</translation>
    </message>
    <message>
        <source>For example: *.psc; textures/old</source>
        <translation>Zum Beispiel: *.psc; textures/old</translation>
    </message>
    <message>
        <source>&amp;Include:</source>
        <translation>&amp;Einschließen:</translation>
    </message>
    <message>
        <source>&amp;Exclude:</source>
        <translation>&amp;Ausschließen:</translation>
    </message>
    <message>
        <source>Reading the sources…</source>
        <translation>Die Quellen werden gelesen…</translation>
    </message>
    <message>
        <source>Error: %1</source>
        <translation>Fehler: %1</translation>
    </message>
    <message>
        <source>There is nothing to pack.</source>
        <translation>Es gibt nichts zu packen.</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>%1; %2 left out, as the check page will explain</source>
        <translation>%1; %2 weggelassen, die Kontrollseite erklärt warum</translation>
    </message>
</context>
<context>
    <name>coffer::Saver</name>
    <message>
        <source>Save As</source>
        <translation>Speichern unter</translation>
    </message>
    <message>
        <source>is open in another tab; close that, or choose another name</source>
        <translation>ist in einem anderen Tab geöffnet; schließen Sie ihn oder wählen Sie einen anderen Namen</translation>
    </message>
    <message>
        <source>Checking</source>
        <translation>Kontrollieren</translation>
    </message>
    <message>
        <source>Opening %1</source>
        <translation>%1 wird geöffnet</translation>
    </message>
    <message numerus="yes">
        <source>Not saved yet: %Ln change(s) could not be made to the new file. Look at the rest, then save.</source>
        <translation>
            <numerusform>Noch nicht gespeichert: %Ln Änderung ließ sich nicht auf die neue Datei anwenden. Sehen Sie den Rest durch und speichern Sie dann.</numerusform>
            <numerusform>Noch nicht gespeichert: %Ln Änderungen ließen sich nicht auf die neue Datei anwenden. Sehen Sie den Rest durch und speichern Sie dann.</numerusform>
        </translation>
    </message>
    <message>
        <source>Saving %1</source>
        <translation>%1 wird gespeichert</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>%1 gespeichert.</translation>
    </message>
    <message>
        <source>The old file is kept as %1.</source>
        <translation>Die alte Datei bleibt als %1 erhalten.</translation>
    </message>
</context>
<context>
    <name>coffer::SearchForm</name>
    <message>
        <source>&amp;Regular expression</source>
        <translation>&amp;Regulärer Ausdruck</translation>
    </message>
    <message>
        <source>Match &amp;case</source>
        <translation>&amp;Groß/klein beachten</translation>
    </message>
    <message>
        <source>&amp;Loose files too</source>
        <translation>Auch &amp;lose Dateien</translation>
    </message>
    <message>
        <source>Neste&amp;d archives too</source>
        <translation>Auch &amp;verschachtelte Archive</translation>
    </message>
    <message>
        <source>Names</source>
        <translation>Namen</translation>
    </message>
    <message>
        <source>Text in files</source>
        <translation>Text in Dateien</translation>
    </message>
    <message>
        <source>Bytes in files</source>
        <translation>Bytes in Dateien</translation>
    </message>
    <message>
        <source>What to find</source>
        <translation>Suchbegriff</translation>
    </message>
    <message>
        <source>Open tabs</source>
        <translation>Offene Tabs</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Ordner</translation>
    </message>
    <message>
        <source>Open archives that lie within archives, such as a BSA in a zip</source>
        <translation>Archive in Archiven öffnen, etwa ein BSA in einem Zip</translation>
    </message>
    <message>
        <source>Only these files</source>
        <translation>Nur diese Dateien</translation>
    </message>
    <message>
        <source>All files, or such as these: *.nif; scripts</source>
        <translation>Alle Dateien, oder etwa: *.nif; scripts</translation>
    </message>
    <message>
        <source>Globs or folders, with semicolons between them. Other files are passed over.</source>
        <translation>Muster oder Ordner, durch Semikolons getrennt. Andere Dateien werden übergangen.</translation>
    </message>
    <message>
        <source>Code page</source>
        <translation>Codepage</translation>
    </message>
    <message>
        <source>The code page of names and text that are not Unicode</source>
        <translation>Die Codepage von Namen und Texten, die kein Unicode sind</translation>
    </message>
    <message>
        <source>Any code page</source>
        <translation>Jede Codepage</translation>
    </message>
    <message>
        <source>Fi&amp;nd:</source>
        <translation>Su&amp;che:</translation>
    </message>
    <message>
        <source>&amp;In:</source>
        <translation>&amp;In:</translation>
    </message>
    <message>
        <source>&amp;Only:</source>
        <translation>N&amp;ur:</translation>
    </message>
    <message>
        <source>Where to look in a file</source>
        <translation>Wo in einer Datei gesucht wird</translation>
    </message>
    <message>
        <source>A part of a path, or a glob such as *.dds</source>
        <translation>Teil eines Pfads oder ein Muster wie *.dds</translation>
    </message>
    <message>
        <source>Text, in any encoding</source>
        <translation>Text in beliebiger Kodierung</translation>
    </message>
    <message>
        <source>Hex digits, such as 44 44 53 20</source>
        <translation>Hex-Ziffern, etwa 44 44 53 20</translation>
    </message>
    <message>
        <source>A regular expression, such as iron.*(sword|axe)</source>
        <translation>Ein regulärer Ausdruck, etwa iron.*(sword|axe)</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Stopp</translation>
    </message>
    <message>
        <source>&amp;Search</source>
        <translation>&amp;Suchen</translation>
    </message>
</context>
<context>
    <name>coffer::SearchModel</name>
    <message>
        <source>%1 (loose)</source>
        <translation>%1 (lose)</translation>
    </message>
    <message>
        <source>Line %L1</source>
        <translation>Zeile %L1</translation>
    </message>
    <message>
        <source>Offset %1</source>
        <translation>Offset %1</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Match</source>
        <translation>Treffer</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Found in</source>
        <translation>Gefunden in</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
</context>
<context>
    <name>coffer::SearchTab</name>
    <message>
        <source>Extract All Found…</source>
        <translation>Alle Funde entpacken…</translation>
    </message>
    <message>
        <source>Files found</source>
        <translation>Gefundene Dateien</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suche</translation>
    </message>
    <message>
        <source>Search: %1</source>
        <translation>Suche: %1</translation>
    </message>
    <message>
        <source>Searching… %1 so far</source>
        <translation>Suche läuft… bisher %1</translation>
    </message>
    <message>
        <source>choose the folder to search</source>
        <translation>wählen Sie den zu durchsuchenden Ordner</translation>
    </message>
    <message>
        <source>no archive is open; open one, or search a folder</source>
        <translation>kein Archiv ist geöffnet; öffnen Sie eines oder durchsuchen Sie einen Ordner</translation>
    </message>
    <message>
        <source>Searching</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Not everything could be searched.</source>
        <translation>Nicht alles ließ sich durchsuchen.</translation>
    </message>
    <message>
        <source>The search is done, with remarks.</source>
        <translation>Die Suche ist beendet, mit Hinweisen.</translation>
    </message>
    <message>
        <source>Find files by name, or by the text or bytes in them.</source>
        <translation>Finden Sie Dateien nach Name oder nach enthaltenem Text oder Bytes.</translation>
    </message>
    <message>
        <source>No file matches the filter.</source>
        <translation>Keine Datei passt zum Filter.</translation>
    </message>
    <message>
        <source>Nothing was found.</source>
        <translation>Es wurde nichts gefunden.</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Suche läuft…</translation>
    </message>
</context>
<context>
    <name>coffer::SettingsDialog</name>
    <message>
        <source>%1 (machine-translated)</source>
        <translation>%1 (maschinell übersetzt)</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>&amp;Language:</source>
        <translation>&amp;Sprache:</translation>
    </message>
    <message>
        <source>Another language applies the next time that Coffer starts.</source>
        <translation>Eine andere Sprache gilt ab dem nächsten Start von Coffer.</translation>
    </message>
</context>
<context>
    <name>coffer::SheetPreview</name>
    <message>
        <source>Export as CSV…</source>
        <translation>Als CSV exportieren…</translation>
    </message>
</context>
<context>
    <name>coffer::SheetView</name>
    <message>
        <source>Tables</source>
        <translation>Tabellen</translation>
    </message>
    <message>
        <source>%1 (%L2)</source>
        <translation>%1 (%L2)</translation>
    </message>
</context>
<context>
    <name>coffer::SoundPreview</name>
    <message numerus="yes">
        <source>%n channel(s)</source>
        <translation>
            <numerusform>%n Kanal</numerusform>
            <numerusform>%n Kanäle</numerusform>
        </translation>
    </message>
    <message>
        <source>mono</source>
        <translation>Mono</translation>
    </message>
    <message>
        <source>stereo</source>
        <translation>Stereo</translation>
    </message>
    <message>
        <source>%L1 Hz</source>
        <translation>%L1 Hz</translation>
    </message>
    <message>
        <source>Play or Pause</source>
        <translation>Wiedergabe oder Pause</translation>
    </message>
    <message>
        <source>The audio device does not respond. Check it, and play again.</source>
        <translation>Das Audiogerät antwortet nicht. Prüfen Sie es und starten Sie die Wiedergabe erneut.</translation>
    </message>
    <message>
        <source>Export as WAV…</source>
        <translation>Als WAV exportieren…</translation>
    </message>
    <message>
        <source>%1 of lip-sync data</source>
        <translation>%1 Lippensynchron-Daten</translation>
    </message>
    <message>
        <source>no lip-sync data</source>
        <translation>keine Lippensynchron-Daten</translation>
    </message>
    <message>
        <source>Split into Audio and LIP…</source>
        <translation>In Audio und LIP trennen…</translation>
    </message>
    <message>
        <source>Export as XWM…</source>
        <translation>Als XWM exportieren…</translation>
    </message>
    <message>
        <source>%1, %L2 kbit/s</source>
        <translation>%1, %L2 kbit/s</translation>
    </message>
    <message>
        <source>Back to the Start</source>
        <translation>Zurück zum Anfang</translation>
    </message>
    <message>
        <source>Loop</source>
        <translation>Wiederholen</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Lautstärke</translation>
    </message>
    <message>
        <source>Mute</source>
        <translation>Stumm</translation>
    </message>
    <message>
        <source>Coffer does not play xWMA. Export it for a player that does, such as FFmpeg.</source>
        <translation>Coffer spielt kein xWMA ab. Exportieren Sie es für einen Player, der das kann, etwa FFmpeg.</translation>
    </message>
    <message>
        <source>The file is cut off; what is there is shown.</source>
        <translation>Die Datei ist abgeschnitten; der vorhandene Teil wird angezeigt.</translation>
    </message>
    <message>
        <source>There is no audio device; exporting still works.</source>
        <translation>Es gibt kein Audiogerät; der Export funktioniert trotzdem.</translation>
    </message>
</context>
<context>
    <name>coffer::SourcesPage</name>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Entfernen</translation>
    </message>
    <message>
        <source>Move &amp;Up</source>
        <translation>Nach &amp;oben</translation>
    </message>
    <message>
        <source>Move &amp;Down</source>
        <translation>Nach &amp;unten</translation>
    </message>
    <message>
        <source>Sources</source>
        <translation>Quellen</translation>
    </message>
    <message>
        <source>Add or drop your mod&apos;s folder. More folders, single files and existing archives can join it.</source>
        <translation>Fügen Sie den Ordner Ihrer Mod hinzu oder ziehen Sie ihn hierher. Weitere Ordner, Dateien und Archive können dazukommen.</translation>
    </message>
    <message>
        <source>Sources to pack</source>
        <translation>Zu packende Quellen</translation>
    </message>
    <message>
        <source>Found from its content</source>
        <translation>Wird am Inhalt erkannt</translation>
    </message>
    <message>
        <source>&amp;Add Folder…</source>
        <translation>Ordner &amp;hinzufügen…</translation>
    </message>
    <message>
        <source>Add Fi&amp;les…</source>
        <translation>&amp;Dateien hinzufügen…</translation>
    </message>
    <message>
        <source>&amp;Open Recipe…</source>
        <translation>&amp;Rezept öffnen…</translation>
    </message>
    <message>
        <source>&amp;Its folder in the archive:</source>
        <translation>Ordner &amp;im Archiv:</translation>
    </message>
    <message>
        <source>Where two sources hold the same file, the lower one wins.</source>
        <translation>Enthalten zwei Quellen dieselbe Datei, gewinnt die untere.</translation>
    </message>
    <message>
        <source>Add Folder</source>
        <translation>Ordner hinzufügen</translation>
    </message>
    <message>
        <source>Add Files or Archives</source>
        <translation>Dateien oder Archive hinzufügen</translation>
    </message>
    <message>
        <source>Open Recipe</source>
        <translation>Rezept öffnen</translation>
    </message>
    <message>
        <source>Recipes (*.json);;All files (*)</source>
        <translation>Rezepte (*.json);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>%1 (reading…)</source>
        <translation>%1 (wird gelesen…)</translation>
    </message>
    <message>
        <source>%1 (%2, %3)</source>
        <translation>%1 (%2, %3)</translation>
    </message>
    <message>
        <source>Error: %1</source>
        <translation>Fehler: %1</translation>
    </message>
</context>
<context>
    <name>coffer::StartPage</name>
    <message>
        <source>Recent</source>
        <translation>Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Installed games</source>
        <translation>Installierte Spiele</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Beispiele</translation>
    </message>
    <message>
        <source>Drop an archive here to open it, or a folder to pack it.</source>
        <translation>Ziehen Sie ein Archiv zum Öffnen oder einen Ordner zum Packen hierher.</translation>
    </message>
    <message>
        <source>Browse, preview, edit and build game archives.</source>
        <translation>Spielarchive durchsuchen, ansehen, bearbeiten und erstellen.</translation>
    </message>
    <message>
        <source>&amp;Open Archive…</source>
        <translation>Archiv ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>&amp;New Archive…</source>
        <translation>N&amp;eues Archiv…</translation>
    </message>
    <message>
        <source>&amp;Game&apos;s View…</source>
        <translation>&amp;Spielansicht…</translation>
    </message>
</context>
<context>
    <name>coffer::SummaryPage</name>
    <message>
        <source>%1. %2</source>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Written to %1</source>
        <translation>Geschrieben nach %1</translation>
    </message>
    <message>
        <source>%1: %2, %3, verified</source>
        <translation>%1: %2, %3, geprüft</translation>
    </message>
    <message>
        <source>For %1 to load it</source>
        <translation>Damit %1 es lädt</translation>
    </message>
    <message>
        <source>A recipe builds the same again in one click.</source>
        <translation>Ein Rezept erstellt dasselbe mit einem Klick erneut.</translation>
    </message>
    <message>
        <source>&amp;Open the archive</source>
        <translation>Archiv ö&amp;ffnen</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>Everything is built, and has been read back and verified.</source>
        <translation>Alles wurde erstellt, zurückgelesen und geprüft.</translation>
    </message>
    <message>
        <source>What was built, and what is left to do</source>
        <translation>Was erstellt wurde und was noch zu tun ist</translation>
    </message>
    <message>
        <source>Save &amp;Recipe…</source>
        <translation>&amp;Rezept speichern…</translation>
    </message>
    <message>
        <source>Show &amp;Notes…</source>
        <translation>&amp;Hinweise zeigen…</translation>
    </message>
    <message>
        <source>The check found nothing.</source>
        <translation>Die Kontrolle hat nichts gefunden.</translation>
    </message>
    <message>
        <source>What the check found:</source>
        <translation>Ergebnis der Kontrolle:</translation>
    </message>
    <message numerus="yes">
        <source>&amp;Open the archive(s)</source>
        <translation>
            <numerusform>Archiv ö&amp;ffnen</numerusform>
            <numerusform>Archive ö&amp;ffnen</numerusform>
        </translation>
    </message>
    <message>
        <source>Save Recipe</source>
        <translation>Rezept speichern</translation>
    </message>
    <message>
        <source>Error: %1</source>
        <translation>Fehler: %1</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>Als %1 gespeichert.</translation>
    </message>
</context>
<context>
    <name>coffer::SurfaceChooser</name>
    <message>
        <source>Face %1</source>
        <translation>Seite %1</translation>
    </message>
    <message>
        <source>Mip level</source>
        <translation>Mipmap-Stufe</translation>
    </message>
    <message>
        <source>Cube face</source>
        <translation>Würfelseite</translation>
    </message>
    <message>
        <source>Array layer</source>
        <translation>Array-Ebene</translation>
    </message>
    <message>
        <source>Layer </source>
        <translation>Ebene </translation>
    </message>
    <message>
        <source>Volume slice</source>
        <translation>Volumenschicht</translation>
    </message>
    <message>
        <source>Slice </source>
        <translation>Schicht </translation>
    </message>
    <message>
        <source>Mip %1: %2 × %3</source>
        <translation>Mip %1: %2 × %3</translation>
    </message>
</context>
<context>
    <name>coffer::TabEditor</name>
    <message>
        <source>Save the changes to %1?</source>
        <translation>Die Änderungen an %1 speichern?</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Verwerfen</translation>
    </message>
    <message>
        <source>Revert</source>
        <translation>Änderungen verwerfen</translation>
    </message>
    <message>
        <source>Discard the unsaved changes to %1? This cannot be undone.</source>
        <translation>Die ungespeicherten Änderungen an %1 verwerfen? Das lässt sich nicht rückgängig machen.</translation>
    </message>
    <message>
        <source>%L1 archives</source>
        <translation>%L1 Archive</translation>
    </message>
    <message>
        <source>Open or Add</source>
        <translation>Öffnen oder hinzufügen</translation>
    </message>
    <message>
        <source>Open %1, or add to %2?</source>
        <translation>%1 öffnen oder zu %2 hinzufügen?</translation>
    </message>
    <message>
        <source>&amp;Open</source>
        <translation>Ö&amp;ffnen</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Hinzufügen</translation>
    </message>
</context>
<context>
    <name>coffer::TableModel</name>
    <message>
        <source>Link; Enter opens it</source>
        <translation>Verknüpfung; die Eingabetaste öffnet sie</translation>
    </message>
</context>
<context>
    <name>coffer::TextEditor</name>
    <message>
        <source>Text being edited</source>
        <translation>Bearbeiteter Text</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Übernehmen</translation>
    </message>
    <message>
        <source>Put the text into the archive (Ctrl+Enter)</source>
        <translation>Den Text ins Archiv übernehmen (Strg+Eingabe)</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Editing %1</source>
        <translation>%1 wird bearbeitet</translation>
    </message>
    <message>
        <source>text of more than %1 is too long to edit here; use Open With</source>
        <translation>Text über %1 ist zu lang, um ihn hier zu bearbeiten; verwenden Sie „Öffnen mit“</translation>
    </message>
    <message>
        <source>Stays %1, with its line ends.</source>
        <translation>Bleibt %1, mit denselben Zeilenenden.</translation>
    </message>
</context>
<context>
    <name>coffer::TextPreview</name>
    <message>
        <source>mixed line ends</source>
        <translation>gemischte Zeilenenden</translation>
    </message>
    <message>
        <source>Detected: %1 with BOM</source>
        <translation>Erkannt: %1 mit BOM</translation>
    </message>
    <message>
        <source>Declared: %1</source>
        <translation>Deklariert: %1</translation>
    </message>
    <message>
        <source>Guessed: %1</source>
        <translation>Vermutet: %1</translation>
    </message>
    <message>
        <source>Detected: %1</source>
        <translation>Erkannt: %1</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Kodierung</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>&amp;Alles auswählen</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Wrap Lines</source>
        <translation>&amp;Zeilen umbrechen</translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s)</source>
        <translation>
            <numerusform>%Ln Zeile</numerusform>
            <numerusform>%Ln Zeilen</numerusform>
        </translation>
    </message>
    <message>
        <source>Only the start of these %1 is shown; Hex has it all.</source>
        <translation>Nur der Anfang dieser %1 wird angezeigt; „Hex“ zeigt alles.</translation>
    </message>
</context>
<context>
    <name>coffer::TextView</name>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
</context>
<context>
    <name>coffer::ThumbnailPage</name>
    <message>
        <source>Up One Folder (Backspace)</source>
        <translation>Einen Ordner nach oben (Rücktaste)</translation>
    </message>
    <message>
        <source>Size of the thumbnails</source>
        <translation>Größe der Miniaturen</translation>
    </message>
    <message>
        <source>Matches in all folders</source>
        <translation>Treffer in allen Ordnern</translation>
    </message>
    <message>
        <source>Top of the archive</source>
        <translation>Oberste Ebene des Archivs</translation>
    </message>
</context>
<context>
    <name>coffer::ThumbnailView</name>
    <message>
        <source>Thumbnails of the files in the archive</source>
        <translation>Miniaturen der Dateien im Archiv</translation>
    </message>
    <message>
        <source>No file matches the filter.</source>
        <translation>Keine Datei passt zum Filter.</translation>
    </message>
    <message>
        <source>There are no files here.</source>
        <translation>Hier gibt es keine Dateien.</translation>
    </message>
</context>
<context>
    <name>coffer::Transfers</name>
    <message>
        <source>%1 files</source>
        <translation>%1 Dateien</translation>
    </message>
    <message>
        <source>Preparing</source>
        <translation>Vorbereiten</translation>
    </message>
    <message>
        <source>Extracting</source>
        <translation>Entpacken</translation>
    </message>
    <message>
        <source>Cancelled after extracting %1 to %2.</source>
        <translation>Abgebrochen; %1 nach %2 entpackt.</translation>
    </message>
    <message>
        <source>Extracted %1 to %2.</source>
        <translation>%1 nach %2 entpackt.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) failed.</source>
        <translation>
            <numerusform>%Ln Datei fehlgeschlagen.</numerusform>
            <numerusform>%Ln Dateien fehlgeschlagen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) skipped.</source>
        <translation>
            <numerusform>%Ln Datei übersprungen.</numerusform>
            <numerusform>%Ln Dateien übersprungen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Exported %1.</source>
        <translation>%1 exportiert.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) could not be extracted.</source>
        <translation>
            <numerusform>%Ln Datei ließ sich nicht entpacken.</numerusform>
            <numerusform>%Ln Dateien ließen sich nicht entpacken.</numerusform>
        </translation>
    </message>
    <message>
        <source>The files are ready, with remarks.</source>
        <translation>Die Dateien sind bereit, mit Hinweisen.</translation>
    </message>
    <message>
        <source>Preparing files (Esc cancels)</source>
        <translation>Dateien werden vorbereitet (Esc bricht ab)</translation>
    </message>
    <message>
        <source>Copying</source>
        <translation>Kopieren</translation>
    </message>
</context>
<context>
    <name>coffer::TreeDropTarget</name>
    <message>
        <source>Add to %1</source>
        <translation>Hinzufügen: %1</translation>
    </message>
    <message>
        <source>Move to %1</source>
        <translation>Verschieben: %1</translation>
    </message>
    <message>
        <source>the top of %1</source>
        <translation>oberste Ebene von %1</translation>
    </message>
    <message>
        <source>%1 is read-only</source>
        <translation>%1 ist schreibgeschützt</translation>
    </message>
</context>
<context>
    <name>coffer::VerifyDialog</name>
    <message>
        <source>Try a Public &amp;Key…</source>
        <translation>Ö&amp;ffentlichen Schlüssel testen…</translation>
    </message>
    <message>
        <source>Verify %1</source>
        <translation>%1 prüfen</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Public Key</source>
        <translation>Öffentlicher Schlüssel</translation>
    </message>
    <message>
        <source>Verifying…</source>
        <translation>Wird geprüft…</translation>
    </message>
    <message>
        <source>Reading %1.</source>
        <translation>Gelesen werden: %1.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln fault(s) found.</source>
        <translation>
            <numerusform>%Ln Fehler gefunden.</numerusform>
            <numerusform>%Ln Fehler gefunden.</numerusform>
        </translation>
    </message>
    <message>
        <source>No faults found.</source>
        <translation>Keine Fehler gefunden.</translation>
    </message>
    <message>
        <source>%1 checked, %L2 damaged.
Signature: %3.</source>
        <translation>%1 geprüft, %L2 beschädigt.
Signatur: %3.</translation>
    </message>
    <message>
        <source>The archive was not verified.</source>
        <translation>Das Archiv wurde nicht geprüft.</translation>
    </message>
</context>
<context>
    <name>coffer::WaveformView</name>
    <message>
        <source>Position in the sound</source>
        <translation>Position im Sound</translation>
    </message>
    <message>
        <source>This sound is empty.</source>
        <translation>Dieser Sound ist leer.</translation>
    </message>
</context>
<context>
    <name>coffer::WindowActions</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Archive</source>
        <translation>&amp;Archiv</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>A&amp;nsicht</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>E&amp;xtras</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>Open &amp;Sample</source>
        <translation>&amp;Beispiel öffnen</translation>
    </message>
    <message>
        <source>&amp;About Coffer</source>
        <translation>Über &amp;Coffer</translation>
    </message>
    <message>
        <source>&amp;New Archive…</source>
        <translation>&amp;Neues Archiv…</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Open Reci&amp;pe…</source>
        <translation>&amp;Rezept öffnen…</translation>
    </message>
    <message>
        <source>Re&amp;load</source>
        <translation>Neu &amp;laden</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>Re&amp;vert…</source>
        <translation>Änderungen &amp;verwerfen…</translation>
    </message>
    <message>
        <source>Keep a &amp;Backup When Saving</source>
        <translation>Beim Speichern Sicherungs&amp;kopie anlegen</translation>
    </message>
    <message>
        <source>Keep the File&apos;s &amp;Date When Saving</source>
        <translation>Beim Speichern &amp;Dateidatum behalten</translation>
    </message>
    <message>
        <source>&amp;Close Tab</source>
        <translation>&amp;Tab schließen</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>R&amp;edo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>Copy Pat&amp;hs</source>
        <translation>&amp;Pfade kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Einfügen</translation>
    </message>
    <message>
        <source>Rena&amp;me…</source>
        <translation>&amp;Umbenennen…</translation>
    </message>
    <message>
        <source>&amp;Replace with a File…</source>
        <translation>Durch Datei erse&amp;tzen…</translation>
    </message>
    <message>
        <source>Open Wi&amp;th…</source>
        <translation>Öffnen &amp;mit…</translation>
    </message>
    <message>
        <source>&amp;Options…</source>
        <translation>&amp;Optionen…</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Löschen</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>&amp;Alles auswählen</translation>
    </message>
    <message>
        <source>&amp;Find</source>
        <translation>&amp;Suchen</translation>
    </message>
    <message>
        <source>Daggerfall Sounds Leave as &amp;WAV</source>
        <translation>&amp;Daggerfall-Sounds als WAV ausgeben</translation>
    </message>
    <message>
        <source>Add &amp;Files…</source>
        <translation>&amp;Dateien hinzufügen…</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Add files to the selected folder</source>
        <translation>Dateien zum gewählten Ordner hinzufügen</translation>
    </message>
    <message>
        <source>Add Fo&amp;lder…</source>
        <translation>Ordner &amp;hinzufügen…</translation>
    </message>
    <message>
        <source>Ne&amp;w Folder…</source>
        <translation>&amp;Neuer Ordner…</translation>
    </message>
    <message>
        <source>&amp;Extract…</source>
        <translation>Entpa&amp;cken…</translation>
    </message>
    <message>
        <source>Extract the selection</source>
        <translation>Die Auswahl entpacken</translation>
    </message>
    <message>
        <source>Extract &amp;All…</source>
        <translation>&amp;Alles entpacken…</translation>
    </message>
    <message>
        <source>E&amp;xport As…</source>
        <translation>E&amp;xportieren als…</translation>
    </message>
    <message>
        <source>Convert the selection to PNG, WAV, MIDI, OBJ or CSV</source>
        <translation>Die Auswahl in PNG, WAV, MIDI, OBJ oder CSV konvertieren</translation>
    </message>
    <message>
        <source>Export as &amp;Zip…</source>
        <translation>Als &amp;Zip exportieren…</translation>
    </message>
    <message>
        <source>&amp;Verify</source>
        <translation>&amp;Prüfen</translation>
    </message>
    <message>
        <source>Save and Co&amp;mpact</source>
        <translation>Speichern und &amp;verdichten</translation>
    </message>
    <message>
        <source>Convert for Another &amp;Game…</source>
        <translation>Für anderes &amp;Spiel konvertieren…</translation>
    </message>
    <message>
        <source>Arch&amp;ive Details</source>
        <translation>Arch&amp;ivdetails</translation>
    </message>
    <message>
        <source>Load &amp;Names from a List…</source>
        <translation>Namen aus &amp;Liste laden…</translation>
    </message>
    <message>
        <source>&amp;Code Page of Names</source>
        <translation>Cod&amp;epage der Namen</translation>
    </message>
    <message>
        <source>&amp;Tree</source>
        <translation>&amp;Baum</translation>
    </message>
    <message>
        <source>Flat &amp;List</source>
        <translation>Flache &amp;Liste</translation>
    </message>
    <message>
        <source>T&amp;humbnails</source>
        <translation>&amp;Miniaturen</translation>
    </message>
    <message>
        <source>Expa&amp;nd All</source>
        <translation>Alles au&amp;fklappen</translation>
    </message>
    <message>
        <source>Collap&amp;se All</source>
        <translation>Alle&amp;s zuklappen</translation>
    </message>
    <message>
        <source>&amp;Colours</source>
        <translation>Fa&amp;rben</translation>
    </message>
    <message>
        <source>As the D&amp;esktop</source>
        <translation>&amp;Wie der Desktop</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Hell</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Dunkel</translation>
    </message>
    <message>
        <source>&amp;Game&apos;s View…</source>
        <translation>&amp;Spielansicht…</translation>
    </message>
    <message>
        <source>&amp;Search in Archives</source>
        <translation>In &amp;Archiven suchen</translation>
    </message>
    <message>
        <source>&amp;Compare</source>
        <translation>&amp;Vergleichen</translation>
    </message>
    <message>
        <source>Tool Bar</source>
        <translation>Werkzeugleiste</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Filter: wood, or *.dds</source>
        <translation>Filter: wood, *.dds</translation>
    </message>
    <message>
        <source>S&amp;ettings…</source>
        <translation>&amp;Einstellungen…</translation>
    </message>
</context>
<context>
    <name>coffer::Workspace</name>
    <message>
        <source>Open archives and tools</source>
        <translation>Offene Archive und Werkzeuge</translation>
    </message>
    <message>
        <source>Read Again</source>
        <translation>Erneut lesen</translation>
    </message>
    <message>
        <source>Opening %1</source>
        <translation>%1 wird geöffnet</translation>
    </message>
    <message>
        <source>%1 has unsaved changes, so it was not read again.</source>
        <translation>%1 hat ungespeicherte Änderungen und wurde daher nicht erneut gelesen.</translation>
    </message>
    <message>
        <source>is read-only: %1</source>
        <translation>ist schreibgeschützt: %1</translation>
    </message>
    <message>
        <source>%1. The rest can be read.</source>
        <translation>%1. Der Rest ist lesbar.</translation>
    </message>
    <message>
        <source>Close Tab</source>
        <translation>Tab schließen</translation>
    </message>
</context>
<context>
    <name>coffer::WorldMap</name>
    <message>
        <source>World map</source>
        <translation>Weltkarte</translation>
    </message>
    <message>
        <source>The table lists the same locations</source>
        <translation>Die Tabelle listet dieselben Orte auf</translation>
    </message>
    <message>
        <source>%1 (%2, %3)</source>
        <translation>%1 (%2, %3)</translation>
    </message>
</context>
</TS>
