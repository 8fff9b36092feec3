<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Machine-translated by a language model. No native speaker has checked it. -->
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>Coffer</name>
    <message>
        <source>Archive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Format</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Archive size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unpacked size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Path</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Packed size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compression</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Offset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it claims %L1 entries, past the limit of %L2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the stored path is absolute; its leading slash is dropped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the stored hash does not belong to the name, so the game will not find the file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the record is repeated or out of order, so the game may not find the file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the data lies past the end of the archive, which is truncated or damaged</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>the archive is truncated or damaged: it lacks the data of %Ln file(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>the archive is truncated and lacks this file&apos;s data; remove or replace it to save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 files are more than the limit of %L2 in one archive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a file has no name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the name holds a control character; rename the file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a path in an archive must not contain &quot;..&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>games ignore letter case, so this is the same name as &quot;%1&quot;; keep one of the two</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the name has the same hash as &quot;%1&quot;, so the game could not tell them apart; rename one of the two</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the archive would take at least %1, past the limit of %2; pack fewer files into it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the path is longer than the limit of %L1 bytes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the path is deeper than the limit of %1 levels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unsigned</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file has changed since its folder was read; try again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cancelled</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln byte(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (%L2 bytes)</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Unicode</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Western European</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Central European</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cyrillic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Greek</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turkish</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hebrew</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arabic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Baltic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thai</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Japanese</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simplified Chinese</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Korean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Traditional Chinese</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DOS, United States</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DOS, Western European</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DOS, Cyrillic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unknown code page &quot;%1&quot;; use one of: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this build of Qt lacks %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the code page %1 has no &quot;%2&quot;; rename the file or choose another code page</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sparse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the zlib data is damaged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>zlib could not compress the data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the LZ4 data is damaged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>LZ4 could not compress the data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the ADPCM data is damaged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the bzip2 data is damaged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>bzip2 could not compress the data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the PKWare data is damaged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the Huffman data is damaged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no Huffman table %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the LZMA data is damaged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the LZMA data uses an unknown filter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the LZMA data needs a dictionary of over %1 MiB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>LZMA could not compress the data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ADPCM mono</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ADPCM stereo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the compression method 0x%1 is unknown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the %1 data ends too early</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the %1 data unpacks to more than its stated size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the data unpacks to %L1 bytes instead of its stated %L2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unknown (0x%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the compressed data is missing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ADPCM is lossy, so it cannot follow another compression</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the data unpacks to more than its stated %L1 bytes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>type two hex digits for each byte, such as 4E 69</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>type a hex offset such as 1F0, or a decimal one such as #496</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>that lies before the start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file ends at %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Texture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Image</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Music</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Video</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mesh</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Animation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Script</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Font</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>show frame %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>raise events %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>hold frame %1 for %n step(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>jump to %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>jump to %1 with a chance of %2 %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>select image group %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unknown instruction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the instruction at %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>bytes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a script&apos;s list of states</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Animation script</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n state(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>restarts at %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Listing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Instruction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start of states</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a script stops at an unknown instruction at %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the list of faces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>face %1 has fewer than three corners</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>face %1 uses a point that the mesh lacks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a mesh&apos;s header</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 faces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>faces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the mesh has no faces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tavern</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>General store</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Residences</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weaponsmith</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Armourer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alchemist</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bank</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bookseller</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clothier</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Furniture store</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gem store</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Library</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pawnshop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Temple</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Palace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Farm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dungeon entrance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Castle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Manor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shrine</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ruin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shack</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Graveyard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filler</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Knightly order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mages Guild</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thieves Guild</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dark Brotherhood</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fighters Guild</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Custom block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Town wall</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Market</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ship</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Witches&apos; coven</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Normal dungeon</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wet dungeon</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dungeon</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quest dungeon</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dungeon border</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mausoleum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, image %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an object&apos;s details</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a model uses slot %1 of only 750</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>objects of the unknown kind %1 are left out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an outdoor block&apos;s header</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>buildings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>building %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its models</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its sprites</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a dungeon block&apos;s header</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>lists of objects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its lists of objects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>objects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>one of its objects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a list of objects leads back to an earlier one; each is shown once</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Automap</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ground</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scenery</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From above</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sprite</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>X</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Y</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Z</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sprites</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Models</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Degrees</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Buildings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quality</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Faction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>People</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Part of</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Building %1, outside</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Building %1, inside</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outdoor block</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n building(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln model(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Tag</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lights</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Radius</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dungeon block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>bit %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an enemy&apos;s record has 74 bytes, not %L1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fields</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Field</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hit points per level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Strength</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Intelligence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Willpower</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Agility</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Endurance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Personality</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Luck</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Primary skills</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Major skills</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Minor skills</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>paralysis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>magic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>poison</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>fire</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>frost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>shock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>disease</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Resistant to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Immune to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Low tolerance of</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Critical weakness to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Traits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>acute hearing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>athleticism</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>adrenaline rush</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no magicka regeneration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>sun damage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>holy damage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Advancement rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rapid healing flags</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Regeneration flags</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spell absorption flags</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Attack modifier flags</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forbidden materials</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weapon and armour flags</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enemy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is neither beside the archive nor in the game&apos;s ARENA2 folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>names need %1, but %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>locations</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln location(s) discovered</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>the record is missing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Regions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Region</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discovered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Locations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its name is not that of a region&apos;s record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it holds no saved map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>for textures, %1 and the TEXTURE files must lie beside the archive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not found beside the archive: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the mesh&apos;s textures pass the limit of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>City</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hamlet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Village</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Labyrinth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wealthy home</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cult</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Poor home</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coven</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Player&apos;s ship</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crypt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Orc stronghold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Human stronghold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Prison</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Desecrated temple</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mine</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Natural cave</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vampire haunt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Laboratory</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Harpy nest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ruined castle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spider nest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Giant stronghold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dragon&apos;s den</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Barbarian stronghold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Volcanic caves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scorpion nest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cemetery</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>House for sale</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Guild</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>House</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Medical</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Etiquette</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Streetwise</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Jumping</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Orcish</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Harpy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Giantish</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dragonish</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nymph</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Daedric</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spriggan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Centaurian</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Impish</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lockpicking</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mercantile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pickpocket</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stealth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Swimming</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Climbing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Backstabbing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dodging</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Running</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Destruction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restoration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Illusion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alteration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thaumaturgy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mysticism</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Short blade</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Long blade</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hand to hand</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Axe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blunt weapon</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Archery</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Critical strike</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unknown (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Region %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 can no longer be read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no %1 beside the archive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is not a record that Coffer reads</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 names</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its size is no multiple of a location&apos;s 17 bytes</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>it holds %Ln location(s), but MAPNAMES has %L1</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is more than 8 blocks across</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>only the region&apos;s MAPNAMES tells how many locations it holds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 locations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>location %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 dungeons</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>dungeons</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>dungeon %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>blocks in a dungeon</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 belongs to no location in MAPPITEM</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Known</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Map id</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dungeon blocks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (start)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the image&apos;s rows are cut off or do not fit its width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a palette has 776 or 768 bytes, not %L1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it has no image %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its image %1 is empty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>pixels a side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the BLP header is cut off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coffer does not read the BLP block type %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coffer does not read the BLP encoding %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coffer does not read the BLP content type %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>the texture claims %n bit(s) of alpha</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>the file ends before these pixels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, %2-bit alpha</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the BLP header lists no picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the BLP file ends before its %1 × %2 pixels do</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the texture&apos;s JPEG is damaged (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>the texture&apos;s JPEG has %n component(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>the texture claims %L1 × %L2 pixels, but its JPEG claims %L3 × %L4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the texture&apos;s JPEG is too short for its pixels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the %1 data is damaged or cut off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the image&apos;s header is damaged or cut off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the texture is cut off, %1 short of its %2 × %3 pixels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coffer does not read the pixel format %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>with %n bit(s) a pixel</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>the colour masks do not fit a pixel of %1 bits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>with the flags %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is not a DDS texture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file ends within the DDS header</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the texture claims %L1 layers, past the limit of %L2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is not an image that Coffer reads</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file holds no such picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the picture claims %L1 × %L2 pixels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the picture claims %L1 × %L2 pixels, past the limit of %L3 a side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is not enough memory for %L1 × %L2 pixels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the PCX file ends before its %1 × %2 pixels do</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the PCX header is damaged or cut off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coffer does not read PCX files with %1 planes of %2 bits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the PCX rows are too short for %1 pixels</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>PCX, %n bit(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>%1 signed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 float</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>256 colours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 premultiplied</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its %L1 pictures are too large for one PNG</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the PNG cannot be made: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the TGA file ends before its %1 × %2 pixels do</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the TGA header is damaged or cut off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>TGA, %1, RLE</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>TGA, %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the picture is too large for a thumbnail, and has no mips</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>too many of its faces overlap for it to be drawn</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it breaks off before its end mark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 starts no MIDI event</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>what follows the unknown event %1 is left out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its tempo events are left out, since an HMI song keeps a fixed pace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it does not start with &quot;HMI-MIDITRACK&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its first event</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it does not start with &quot;HMI-MIDISONG&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the song&apos;s header</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 ticks a second is no pace for a song</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>tracks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the list of tracks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>track %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it starts after the next one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>track %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>yes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tracks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Track</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Program</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Notes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Played</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Written for</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n track(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>%1 only for other sound cards</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 ticks a second</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>HMI song</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FluidSynth is not installed (on Debian, the package libfluidsynth3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>COFFER_SOUNDFONT names &quot;%1&quot;, which is no file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no sound font is installed (on Debian, the package timgm6mb-soundfont)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it lasts more than %1 minutes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FluidSynth cannot load the sound font &quot;%1&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it holds %1, past the limit of %2 for a record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the record is too short for %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it claims %L1 %2, past the limit of %L3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the MP3 data is damaged (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the MP3 decoder does not start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the MP3 data changes its rate or its channels midway</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the MP3 data holds no whole frame</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coffer does not play Ogg video</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this Ogg stream is neither Vorbis nor Opus</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the Ogg header is cut off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the %1 data is damaged before byte %L2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coffer does not play Ogg files that hold several streams</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1-bit float</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1-bit PCM</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>the sound claims %n channel(s) at %L1 Hz</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>its samples take more than the limit of %1 once they are decoded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the sound is too long to be converted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the sound has no format chunk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the sound&apos;s format chunk is cut off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the %1 data is damaged (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file ends early, so the sound is cut off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is not a sound that Coffer reads</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the FUZ file ends before its audio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the FUZ file&apos;s audio is neither xWMA nor WAV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coffer does not play the codec %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the xWMA sound does not tell its length</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Coffer does not play samples of %n bit(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Coffer does not play the WAV codec %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a WAV file cannot hold %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the WAV file has no data chunk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the text is too long to be edited here; use another program</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file is not valid %1, so editing would damage it; choose another encoding</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file&apos;s encoding, %1, has no &quot;%2&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it holds %1, past the limit of %2 for a preview</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>converted to the 8-bit mono 11,025 Hz sound that the game plays</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its name is no id, so it gets the next free one, %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it holds no files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>added, but %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an archive cannot be added to itself</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>another program has written into the archive since it was opened, so saving would mix two versions; open it again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>another program has changed the archive since it was opened, and saving would undo its changes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the archive has been deleted or moved since it was opened, and saving would bring it back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its archive has changed on disk since it was copied; add it again or remove it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file has been deleted or moved since it was added; add it again or remove it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file has changed on disk since it was added</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its name is not known, so the game could not ask for it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the old format&apos;s bookkeeping is not copied</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no file can carry over</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is the archive to be converted; choose another name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>another program has written into the archive; open it again</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln item(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>an archive may hold %L1 files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Add %Ln file(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no such file in the archive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New folder %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change options of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unsaved changes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no such file or folder in the archive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this name is made up, so no game would ask for it; give the file its real name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a file or folder cannot be called &quot;.&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a folder needs a name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>archives of this format have no folders</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this file is the archive&apos;s own bookkeeping, which saving keeps up to date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the archive already has a file &quot;%1&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the archive already has a folder of this name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a file, so it cannot be a folder too</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its name is not known, and moving it would lose the hash that the game finds it by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a folder cannot be moved into itself</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the %1 must be a number from %2 to %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unknown choice &quot;%1&quot; for %2; use one of: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this file has no option &quot;%1&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the %1 can be set for one file at a time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>both &quot;%1&quot; and &quot;%2&quot; would get this name; add one of the two</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>changes that undo an earlier save cannot be made again; save under another name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the archive no longer has this file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its position has to be set again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it lists other files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not saved, since the new archive does not read back: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the archive is larger than the %1 that %2 can read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>another program has changed the file during the save; try again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it lies inside another archive; extract it to change it, and add it back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coffer does not write archives of this format</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Position</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Renamed from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Will be read from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mip %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mips %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln texture(s) may be tiled for a console; the pixels are given as they are stored, and may look scrambled</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Starfield texture BA2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Starfield BA2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fallout 4 texture BA2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fallout 4 BA2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the texture has %L1 bytes of pixels, but its size and format call for %L2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the data is complete, but its compressed stream lacks its end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Version</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Textures (DX10)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>General (GNRL)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Codec</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Folder hash</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name hash</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DXGI format</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chunks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a texture BA2 holds only DDS files; put this one in a general BA2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a file in a BA2 must be smaller than 4 GiB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a texture BA2 cannot hold the pixel format %1; save the texture as BC1, BC3, BC5, BC7 or 32-bit RGBA</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>24-bit RGB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1-bit R%2 G%3 B%4 A%5</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a texture BA2 cannot hold a volume texture; put it in a general BA2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a texture BA2 cannot hold a texture array; put it in a general BA2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a texture BA2 cannot hold a cube map that lacks faces; save it with all six</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a texture in a BA2 can have at most 65,535 pixels a side</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>the DDS header is damaged: it claims %1 x %2 pixels in %Ln mip(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>it is not a DDS texture, and a texture BA2 holds nothing else</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the texture has %L1 bytes of pixels, but its header calls for %L2; save it again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>BA2 version %1 is not supported; Coffer knows 1, 2, 3, 7 and 8</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>GNMF (PlayStation texture) archives are not supported</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the BA2 format &quot;%1&quot; is not supported; Coffer knows GNRL and DX10</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>BA2 compression method %1 is not supported; Coffer knows zlib and LZ4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>record %L1 is damaged: it gives its size as %L2 instead of %L3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>record %L1 is damaged: it lacks its end marker</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the archive is truncated or damaged: its table of names lies past its end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the table of names is damaged, or has a path past the limit of %L1 bytes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this archive stores no names, so the file will be listed by its hash</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a mip or cube map in a BA2 must be smaller than 4 GiB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a BA2 of version %1 cannot use the compression &quot;%2&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the game may crash on a texture BA2 that is not compressed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>left out: the archive has this name, but its slot leads to no data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the archive is truncated: it ends within its tables</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blizzard MPQ</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warcraft III map (MPQ)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>StarCraft map (MPQ)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the search for its name ends before its slot, so the game will not find the file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is a decoy, or damaged: the data that it claims is not there</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a sector has the wrong size, and the content fails its CRC32</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a sector has the wrong size, and is padded or cut as the game does it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is a deletion marker and has no content; to pack it again, list it among the deletions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is a patch to another archive&apos;s file, and is not applied</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the content does not match its recorded CRC32</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the content does not match its recorded MD5</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>imploded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>compressed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>encrypted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>adjusted key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>patch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>single unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>deletion marker</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>sector checksums</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>patch bit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>HET and BET</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>hash and block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>hash and block, HET and BET</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%1 in %Ln block(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>only for its own locale and platform</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>never: another entry of this name wins</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>never: the search for its name ends before its slot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unreadable, and ignored</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Header at</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sector size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tables</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hash slots</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Free space</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Without a name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Attributes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signatures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>User data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Map name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Players</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Map flags</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Locale</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Platform</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Default</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flags</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hash slot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Codecs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unknown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Used by the game</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stated size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Modified</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>the hash table has %Ln fake slot(s) leading to no file</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the size of %Ln decoy file(s) is impossible</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>a later entry of the same name hides %Ln file(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the game ignores some flags of %Ln file(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>a table claims to run past the end of the file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the hash table&apos;s size is not a power of two</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the format keeps this name for its own bookkeeping</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this version of MPQ has no locales</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 files are more than the %L2 that this version of MPQ can hold</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>the hash table has %L1 slots and %L2 are needed, but it cannot grow: a larger table places files by their names, and those of %Ln file(s) are not known; load a list that names them, or remove some files</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>&quot;%1&quot; has the same name and the same locale, %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>read-only: the archive is truncated, and lacks part of its tables</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>read-only: its hash table is bent or missing and would have to be built anew, which takes every file&apos;s name, but those of %Ln file(s) are not known; load a list that names them</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>the archive is signed; saving voids the signature, and removes it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the archive is protected or irregular; saving builds it anew, as a regular one</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>, without the %Ln decoy file(s) whose data is not there</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>the file is encrypted with a key that is not known, so it can only be given the name that it really has</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a semicolon separates the names in a listfile, so other tools may not see this name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the signature is not copied</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the map header is not copied</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its encryption is not copied</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>outside an MPQ, its locale is only a folder&apos;s name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its locale is not copied</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this deletion marker becomes an empty file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this patch becomes an ordinary file, unapplied</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By name and position</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Encryption</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file is encrypted and its key could not be recovered; load a list that names it (--names on the command line)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the table of the file&apos;s sectors is damaged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the data does not match its checksum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file is one piece of %1 compressed with %2, past the limit of %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>sector %L1 of %L2: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the header falsely claims format version %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the header&apos;s size is given as %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the archive&apos;s size is given as %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a table&apos;s size has high bits that the game drops</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a table lies before the header, or overlaps it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the archive is truncated: it ends within its MPQ header</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the MPQ header is damaged: its stated size is impossible</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the sector size has high bits that the game drops</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the MPQ header is damaged: it does not match its MD5</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the archive is truncated or damaged: its MPQ header points to no tables within the file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Oddity</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>the header comes after %Ln decoy(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>the %1 table is damaged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blizzard&apos;s weak key, which has long been broken</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blizzard&apos;s default key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blizzard&apos;s key for Warcraft III maps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blizzard&apos;s key for StarCraft maps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blizzard&apos;s key for World of Warcraft patches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blizzard&apos;s key for World of Warcraft surveys</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the key in %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a list of names may have at most %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Neutral</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chinese (zh-CN)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chinese (zh-TW)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Czech (cs-CZ)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dutch (nl-NL)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>English (en-GB)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>English (en-US)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>French (fr-FR)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>German (de-DE)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Italian (it-IT)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Japanese (ja-JP)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Korean (ko-KR)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Polish (pl-PL)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Portuguese (pt-BR)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Portuguese (pt-PT)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Russian (ru-RU)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spanish (es-ES)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spanish (es-MX)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>left out: an archive&apos;s special files are made anew</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this name was made up on extraction, so the game will not ask for it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is a map, and Warcraft III before 1.31 needs the map header of the original too</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file is both packed and marked as deleted; do one or the other</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this version of MPQ cannot have a weak signature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>user data may have at most %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this version of MPQ has no LZMA</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a file in an MPQ must be smaller than 4 GiB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file is encrypted and its key is not known</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file&apos;s sectors reach past its block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the archive is damaged and lacks this file&apos;s data; remove or replace it to save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is a public key; signing needs the private one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the key has %1 bits, but this kind of signature needs %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>weak</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>strong</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>valid (%1, made with %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>invalid (%1, made with %2, but the archive has changed since)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>invalid (%1, made with %2, but the archive was changed or renamed since)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>invalid (%1, and damaged or made with a key that was not given)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the record that starts the patch is damaged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the archive is truncated or damaged: no block holds this file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a table claims %L1 entries, past the limit of %L2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a compressed table is damaged: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it does not match its MD5</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the HET and BET tables disagree with the classic ones, so the game may not find the file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the %1 table is damaged: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>hash</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>extended block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the stored data does not match the MD5s that follow it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is not an RSA key in PEM or DER form without a passphrase</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OpenSSL cannot make an RSA key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OpenSSL cannot sign with this key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>signal %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>exit status %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>zip, 7z and tar need the package helper %1, which is missing (%2); install Coffer again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>zip, 7z and tar need the package helper %1, which cannot be started (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the package helper crashed (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>the package helper stalled, and was stopped after %Ln second(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>this is a RAR archive, which Coffer does not open; unpack it with another program</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is the last part of a split zip, or a zip within a program, which Coffer does not open; unpack it with another program</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>left out: this is a link, and links in a package are never followed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>left out: this is a device, a pipe or a marker, not a file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>only the files before the damage are listed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 package</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solid block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CRC-32</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is stored as a sparse file, which Coffer does not unpack</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the data is damaged: it does not match its checksum (CRC-32)</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) cannot be read; of the first: %1</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>%L1 files are more than the limit of %L2 in a zip; a 7z can hold them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the files hold %1, past the limit of %2 in a zip; a 7z can hold them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the package is truncated: its list of files is missing, as after an unfinished download or in one part of a split package</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the package&apos;s list of files is damaged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the packed data is damaged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the package is truncated or damaged: it ends early</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is encrypted, and Coffer takes no passwords; unpack it with another program</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is packed with the method %1, which Coffer does not unpack; use another program</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is one part of a split zip, which Coffer does not open; unpack it with another program</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is a compressed file, but what it holds is not a tar archive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it holds more than the limit of %L1 files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a path is longer than the limit of %L1 bytes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it lies in a BCJ2 block that is larger than the limit of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the package helper ran out of memory</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the package helper failed: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the package helper gave an answer that Coffer does not understand; install Coffer again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no private folder for its temporary copy; set XDG_CACHE_HOME</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unpacking it needs %1, but %2 has only %3 free</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its temporary copy in %1 failed: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the patch file is damaged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a patch is applied only to files of up to %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Patched file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the patch was made for another version of the file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this kind of patch file is not known</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is a plugin, not an archive; its archive usually has the same name and lies beside it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this Warcraft III map is truncated or damaged: no archive follows its header</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file is damaged or not an archive: it starts with no signature (magic number) that Coffer knows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the header is damaged: its table size does not fit its file count</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Morrowind BSA</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the table of names is damaged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the name is not plain ASCII, so Morrowind may not find the file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>XMem (Xbox 360 LZX) compression is not supported</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Oblivion BSA</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fallout 3, New Vegas or Skyrim BSA</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skyrim Special Edition BSA</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its folder&apos;s offset is wrong, so the game will not find the file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the data is damaged: its stated sizes are impossible</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the data is complete, but its compressed stream lacks its end and checksum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Folder records</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Archive flags</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Content flags</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a file in a BSA must be stored in less than 1 GiB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a file in a BSA must be smaller than 4 GiB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the directory is truncated or damaged: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>BSA version %1 is not supported; Coffer reads 103, 104 and 105</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the header is damaged: it gives its size as %1, not 36</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its folders hold %L1 files, not %L2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its names run past their table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this archive repeats each path before its data, in at most %1 bytes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>folder names</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>file names</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>retain folder names</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>retain file names</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>retain name offsets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>retain strings at start-up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>embedded names</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>meshes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>textures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>menus</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>sounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>voices</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>shaders</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>trees</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>fonts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>miscellaneous</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the folder&apos;s path is longer than the %1 bytes that a BSA can hold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a name in a BSA can have at most 259 bytes, and 14 more after its dot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its folder has the same hash as the folder of &quot;%1&quot;, so the game could not tell them apart; rename one of the two folders</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the game may not find a file that is in no folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file is truncated, damaged or not an archive: it starts like a Daggerfall BSA, but the directory at its end does not match it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arena BSA</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Battlespire BSA</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Daggerfall BSA</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the compression of the Terminator games is not supported</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Directory</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Named, without a type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Named (0x0100)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Numbered (0x0200)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Id</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>in a numbered archive a file&apos;s name must be its id, from 0 to 4294967295</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the game needs 8.3 names: up to eight ASCII characters, a dot and up to three more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this game&apos;s archives have no folders; move the file to the top</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 files are more than the %L2 that this game&apos;s archives can hold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an Arena archive needs at least one file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Daggerfall Unity cannot read more than %L1 records</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a record must be smaller than 2 GiB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>packed as it is, but Daggerfall plays only raw 8-bit mono sound at 11,025 Hz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this edition of the game cannot read %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>sparse compression goes only with zlib or bzip2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>lossy sound needs a compression for the rest of the file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the games cannot read an encrypted file that is compressed whole</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>MPQ version %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>files that are compressed whole</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this does not start with a Warcraft III map&apos;s header</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edition</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The release of the game, which sets the format&apos;s version.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Original (1.x)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Burning Crusade and Wrath (2.x, 3.x)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cataclysm and Mists (4.x, 5.x)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scramble each file with a key made of its name. This keeps nothing secret.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compress files whole</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Store files of up to 24 MiB in one piece, which packs tighter than sectors.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sector checksums</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep a checksum of each sector of the compressed files.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sparse compression</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take out runs of zeros before zlib or bzip2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lossy sound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compress 16-bit WAV files with ADPCM, which loses detail for good.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Low quality</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Medium quality</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>High quality</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The language that the files are for.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List of names</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Store the files&apos; names, which tools need and games do not.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>File checksums</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What to record of each file&apos;s content; MD5 includes CRC32.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CRC32 and MD5</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Timestamps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record when each file was last changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Files to mark as deleted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A list of paths that this archive hides in those loaded before it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A file to store as the archive&apos;s user data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Map header from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A map whose header is copied; releases before 1.31 need one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Key for a weak signature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sign with your private RSA key of 512 bits.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Key for a strong signature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sign with your private RSA key of 2048 bits.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unknown game &quot;%1&quot;; use one of: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 looks for such files only outside archives, so they must stay loose</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>plugins, programs and other archives work only beside an archive, never inside one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>BSA without folders</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>BSA version %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>BA2 version %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unknown format &quot;%1&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unknown key or list: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no %1 was found, so every archive is taken to be listed: the game&apos;s own first, then by name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is for another language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>listed in openmw.cfg as a data folder, but missing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this folder is not in openmw.cfg, so it is taken as the last data folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>listed in openmw.cfg, but missing from every data folder: OpenMW will not start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a later data folder has an archive of the same name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no archive has a name that the game knows, so all are taken to be loaded, by name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the game does not know this name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the list in %1 ends where &quot;Archive %2&quot; is missing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not list it under [Archives]</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>openmw.cfg has no &quot;fallback-archive=&quot; line for it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a data folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>loaded by the game itself</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>assumed to be loaded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>listed in %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>loaded by %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not loaded: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>named by a &quot;config=&quot; line, but it holds no openmw.cfg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>listed in %1, but missing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loose files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>present, but not loaded: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>JIP LN NVSE is taken to be installed, which makes the .%1 files count</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no %1 was found, so the game&apos;s own archives are taken to load</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the ini files leave an archive list unset, so the game&apos;s own archives are taken to load</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no plugin loads it: shown as if %1 listed it, but otherwise not loaded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>loose files are taken to be enabled, by %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>loose files lose to archives without %1 under [Archive]</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its plugin is not active</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no ini file lists it, and no plugin&apos;s name fits it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no Plugins.txt was found, so every plugin is taken to be active</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no Plugins.txt was found, so every plugin is taken to be active, by name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this line is not the name of a plugin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1; its extension is taken to tell whether it is a master</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the game ignores Plugins.txt while an ini file sets sTestFile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the only copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>you have arranged it so</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the newer archive wins</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the dates are equal; the later archive is assumed to win</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the loose file is newer than the archive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the loose file is not newer than the archive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>loose files beat archives</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the ini files do not let loose files beat archives</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the later data folder wins</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the archive that is listed later wins</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the archive that is listed first wins</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 loads after %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 loads before %2, and the first archive wins</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>one plugin loads both, in the order of their names</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a plugin&apos;s archive beats listed ones</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>listed archives load first, and the first wins</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an .override file lets the archive win</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the game gives this archive a higher priority</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the order is assumed, from the archives&apos; names</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the name is there twice; the game may take either</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the game&apos;s language beats the neutral copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a deletion marker removes the file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a patch file changes the copy below it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a patch file has no copy below it to change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a copy for another language does not count</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the game ignores such a file in an archive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the archive&apos;s own look-up never arrives at it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is not loaded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no archive or data folder called &quot;%1&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is larger than the limit of %1 for settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is not a text file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1; the listed name has a no-break space or a tab in it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>archives for %1 have no option &quot;%2&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot read %2; use one of: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the compression &quot;%1&quot; has no levels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the levels of %1 run from %2 to %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no archives with ids instead of names</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) stored uncompressed, as %1 expects of such files</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>%1 expects textures in an archive of their own; the wizard and create make one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file is damaged or not a plugin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the plugin is cut off within its header</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>another program keeps this folder locked; try again later</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file is truncated or damaged: it has %L1 bytes, but %L2 are needed from byte %L3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is a folder, not a file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is a device or a pipe, not a file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file has become shorter since it was opened</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot be written: a folder or a device has this name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the folder cannot be created: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is a link, and extraction never follows one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this file is in the way of a folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this folder is in the way of a file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot be read: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot be written: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is a folder; give the archive a name of its own</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its folder does not exist</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>you have no permission to write to its folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file exists already</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Added</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Removed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unreadable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>only the DDS header differs; the format and the pixels are the same</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the new side has a deletion marker here</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the old side has a deletion marker here</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 added, %L2 removed, %L3 changed, %L4 the same</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%L2 but for a rebuilt DDS header)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, %L2 unreadable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not compared: another file&apos;s path differs from this one only in case</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no line differs</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) added, %L1 removed</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>no pixel of the first picture differs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 of %L2 pixels differ, by up to %3 of 255</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the sizes differ, so both were scaled to %1 × %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the size is the same</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the size was %L1 bytes and is %L2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the first difference is at offset %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not compared as pictures: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>pictures are compared up to %L1 pixels a side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 with BOM</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>only the first %1 or %L2 lines are compared</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the encoding was %1 and is %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the line ends differ</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the last line has gained a line end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the last line has lost its line end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a patch cannot take back a deletion marker</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is itself a difference to an earlier file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is one of several versions under the same name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 expects textures in an archive of their own; to get both, extract the changes and build a new archive from them</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%1 and %Ln deletion marker(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>left out: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 knows no deletion markers, and will still find the old file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the patch would be empty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the patch is made from this file; choose another name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this would replace the archive itself</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the name is unsafe or taken, so it becomes &quot;%1&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the files need %1, but the disk has only %2 free</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>skipped: the file exists already</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>kept; the new file is &quot;%1&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>extracting it with conversion also gives %n file(s) that belong to it</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>this is not a folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no such folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>you have no permission to read this folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not list its archives in an ini file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 loads no archives through plugins</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the archives of %1 have no locales</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a locale such as de-DE</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its format, %1, is not one that %2 reads</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) with no known name cannot be matched with other copies</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>it lies in no archive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>archives open only %1 deep within one another; extract this one to open it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it holds fewer bytes than its archive claims</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is litter from the system or a tool, not game data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>players cannot read a document that is in an archive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this looks like a work file, which the game does not read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 or its script extender may not find such files in an archive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no folder &quot;%2&quot; of its own</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the texture is cut off, so some of its mips or faces are missing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is the archive that is being written, or a part of it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is the recipe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it matches the excluded &quot;%1&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it matches none of the patterns to include</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is unchecked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 reads such files only from archives, so it will not work loose</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 may crash or skip such files if they are compressed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this file alone is past the limit of %1 for an archive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the code page cannot hold this name; %1 can, but then only players whose Windows uses it will get the file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>left out: the old archive&apos;s own bookkeeping</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its folders (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the plugin %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 new</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a single &quot;\&quot; does not work in JSON; write &quot;/&quot; or &quot;\\&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the key &quot;%1&quot; is there twice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is larger than the limit of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is not valid JSON (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it must hold one JSON object, in { and }</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must be text in quotes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must be true or false, without quotes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must be a whole number, without quotes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must list only text in quotes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must be a list in [ and ]</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must be an object in { and }</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>key &quot;%1&quot;: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unknown key &quot;%1&quot;; use one of: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it holds several folders with game data (%1); add those that you want as sources of their own</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 looks for these files under &quot;%2&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the game&apos;s folders lie in &quot;%1&quot;, and %2 finds them only at the top</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a later source has a file of the same path</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it differs from its source</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>files are missing from it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not written, since the new archive does not read back: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 archives are more than the limit of %L2; split at a larger size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there are no files to pack, so the archive will be empty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the records are packed in the order of their names, but %1 finds some by position; to change one of the game&apos;s own archives, edit it instead of repacking it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add to %1, after the lines of that kind:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add to %1 under %2. The numbers must follow those that are there without a gap; these suit a game with both expansions:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put there too, and activate in the launcher or mod manager:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The game loads an archive only with an active plugin of its name. Still missing:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name the archive after an active plugin, or list it in the game&apos;s ini file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep a copy of the game&apos;s own archive, then replace it in the folder &quot;%1&quot; with:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put into the game&apos;s folder &quot;%1&quot;:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ship what was kept loose beside the archive:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For the game to read loose files, add to %1:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it would lie inside the source &quot;%1&quot;, where other tools would pack it again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the game may not load an archive whose name is not plain ASCII</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the plugin %1 loads it only if it is named &quot;%2&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 expects it to be named &quot;%2&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 loads it only together with a plugin &quot;%2&quot;, which may be empty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 loads only these: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is one of the sources; give the new archive another name or folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this build does not replace it; delete it if an earlier build left it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Limits of the format</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Would replace a source</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too much for one archive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Files too large to pack</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unreadable files and links</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Names that differ only in case</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Names with the same hash</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Names that the format cannot hold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Names outside the code page</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Damaged or unfit textures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not the mod&apos;s data folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The archive&apos;s name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No plugin loads the archive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Destination inside a source</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Archives of an earlier build</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Files in no folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Folders that the game does not know</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Work files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Files that are safer loose</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Files that work only when packed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Files that the game ignores in an archive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plugins, programs and archives</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Documents</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Litter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Files that must not be compressed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Excluded by you</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overridden by a later source</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other notes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave Out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>left out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep Loose</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>left out, to ship loose</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Do Not Compress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>stored uncompressed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Split</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>split</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct Paths</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>paths corrected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change Code Page</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>code page changed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>renamed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add Empty Plugin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>empty plugin added</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Build Beside It</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>moved beside it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unknown rule &quot;%1&quot;; use one of: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 loads no separate archive of textures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no size to split at; give one from 1K to 1024G, such as 500M or 1.5G</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this recipe needs a newer Coffer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must be there, and be %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is missing or empty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unknown compression &quot;%1&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the archive would be about %1 past the limit of %2 for %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the archive comes close to the limit of %1 for %2; passing it would stop the build</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the files may not fit into one archive of up to %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a package&apos;s name must end in .zip or .7z</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>packed as &quot;%1&quot;, so that it unpacks safely anywhere</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the files come from this file; choose another name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not written, since there are no files to put into it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this link leads back to a folder that contains it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>left out: an archive cannot hold an empty folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the name on the disk is not valid UTF-8; rename it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this link leads nowhere</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot be read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>you have no permission to read this file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>left out: a later folder has a file of the same path</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>left out: this is the archive that is being written</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is nothing to look for</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>at most %L1 characters or bytes can be looked for</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln archive(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>%1 found among %L2, in %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1; stopped early</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the regular expression is wrong at character %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the regular expression takes too many steps here; make it simpler</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>taken as a plain file, as it does not open as an archive: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loose file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no entry matches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the signature is %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the search has stopped, as the list holds at most %L1 files and %L2 matches from %L3 archives; narrow it, or use coffer-cli</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Daggerfall meshes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Textured buildings to orbit and export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Daggerfall regions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A map of places, linked to their blocks and meshes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Oblivion archive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compressed textures, a cube map, sounds and text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Morrowind archive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Textures, an icon and a book</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Daggerfall sound bank</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Numbered records of raw sound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>and %L1 more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Merge My Changes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save Anyway</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Merging makes your changes again on the file as it is now, and saves that. The other program&apos;s changes to other files are kept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saving voids the signature of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is protected, and can be saved only by building it anew.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has changed on disk since it was read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Overwrite</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) changed on disk after being added.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Save the New Content</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%1 cannot be saved, as %Ln added file(s) can no longer be read.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Close</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extract Here</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Contents</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hex</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exported %1 to %2 (%3).</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) could not be read.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export as Zip</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: an empty plugin</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>and %Ln more</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>the folder does not tell which game it is for; name it with --game GAME</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The folder is taken to be that of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>nothing matches &quot;%1&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comparing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--different and --no-content do not go together</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%1, %Ln conflict(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>The game whose rules apply. An installed game is recognised without it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List every file, not only the conflicts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List only the conflicts whose content differs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Do not read the copies to compare them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List the archives and data folders instead, the strongest first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An ini file or openmw.cfg, in place of those that are found. May be repeated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The Plugins.txt, in place of the one that is found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The language in which a game of MPQ archives runs, such as de-DE.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What if this archive, or &quot;loose&quot;, beat all others? May be repeated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What if this archive, or &quot;loose&quot;, were not loaded? May be repeated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tell which copy of each file a game uses, and why.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>wins     %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>patched  %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unused   %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>hidden   %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(same content)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(differs)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 %2: %3; wins %4, loses %5</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>standard output</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>convert needs a game: --game GAME</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checking</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot carry over</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Converting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>converted %1 into %2 (%3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>nothing was written</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List what cannot carry over, and write nothing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy an archive into another game&apos;s format.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>fixes on offer: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>would pack %1, %2, into %3 (about %4)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>would write the empty plugin %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>packed %1, %2, into %3 (%4)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>wrote the empty plugin %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--%1 does not go with --recipe; change the recipe instead</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--recipe takes no archive or sources, as the recipe names them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be both fixed and overruled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pack only the files that match. May be repeated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave out the files that match. May be repeated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Split into archives of up to this size, such as 1500M; auto is the game&apos;s limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give textures an archive of their own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply a rule&apos;s fix. May be repeated. One of: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Do not apply a rule&apos;s fix. May be repeated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>create needs an archive and at least one source, or --recipe FILE</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>create needs a game: --game GAME</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Packing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List what would be packed and what is wrong, and write no archive.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read each archive back and compare it with the sources.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Build as this recipe says, replacing the archives of an earlier build.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the choices as a recipe.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pack folders, files and archives into a new archive.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--patch and --game need each other</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>already there, so nothing was extracted; use --overwrite</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extracting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>extracted %1 into %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no patch was written</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>packed %1 into %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>-o needs a folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show how each changed file differs: text line by line, images by their pixels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extract the added and changed files into this folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pack the differences into this archive, for --game.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare two archives or folders by content.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the old archive as ARCHIVE.bak.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the archive&apos;s date. This is the default for Morrowind and Oblivion.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the archive today&apos;s date, even where that changes the game&apos;s load order.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>warning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saving</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--keep-date and --new-date do not go together</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1; %2 now takes %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>nothing to change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the old archive is kept as %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>added %1 and replaced %L2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>nothing was removed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>removed %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>renamed %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>compacted from %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The folder in the archive to add to, instead of its top.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add files, replacing entries of the same paths.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the entries that match.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename or move an entry or a folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give back the room that no entry uses.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a common format where one exists: PNG, WAV, MIDI, OBJ or CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no such entry</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>already there</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>nothing was extracted; use --overwrite or --skip-existing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>extracted %1, %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>extract needs a folder: -o DIR</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--overwrite and --skip-existing exclude each other</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write one entry to standard output.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The folder to extract into. It is created if needed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put all files directly into DIR, without their folders.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace files that exist.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave files that exist as they are.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extract entries into a folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One of: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turn --%1 off where it is the default.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--%1 and --%2 exclude each other</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the value of --%1 is empty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The code page of the names in the archive, such as 1251 or utf-8.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use N threads instead of one per core.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print no progress, summary or warnings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print the result as JSON.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A text file of paths, to name the entries that have no name. May be repeated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the command is: %1 %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an argument is empty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--jobs takes a number from 1 to %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Usage: coffer-cli %1 %2 [options]</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--%1 takes a whole number, not &quot;%2&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Describe an archive.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the size, packed size and compression too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List entries, one path a line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Usage: coffer-cli COMMAND ARGUMENT... [options]</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;coffer-cli COMMAND --help&quot; lists a command&apos;s options.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exit status: 0 done; 1 failed, incomplete or faults found; 2 wrong usage.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a command is needed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unknown command &quot;%1&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>see &quot;coffer-cli --help&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>zip needs a file to write: -o FILE</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The package to write. Its name ends in .zip or .7z.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace FILE if it exists.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export entries as a zip or a 7z.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also wrap the archives, plugins and loose files into this .zip or .7z.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A codec that the game reads, or none. The default is the game&apos;s usual one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How hard to compress, from 1 upwards.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pack every file as asked, setting the game&apos;s advice aside.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a numbered Daggerfall archive. Each file&apos;s name is its id.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace the archive if it exists.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file exists already; use --overwrite to replace it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--hex and --regex do not go together</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--match-case needs --content or --regex</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--max-matches takes a number from 1 upwards</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there are more matches than the %L1 shown; see --max-matches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Look for the text inside the files, instead of in their paths.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Look inside the files for bytes, given as hex digits.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The text is a regular expression.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tell capital letters from small ones.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pass over files that this does not match. May be repeated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Below a folder, search only the archives.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Do not open archives that lie within archives.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List the files, without their matches.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The most matches to show of one file; %L1 by default.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find files by name or content.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OK</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln fault(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>%1: %2; %3 checked; signature: %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Verifying</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A public RSA key of your own to check signatures with. May be repeated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file name that a renamed map had when it was signed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check every entry, checksum and signature.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extract each archive into a folder beside it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Begin a new archive of the folders and files.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Browse, preview, extract and build game archives.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Archives to open, or folders to pack.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is nothing to pack</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the content cannot be written (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Guild or temple</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Water</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dirt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Grass</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Road or edge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::Adder</name>
    <message>
        <source>Replaced %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add Files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add Folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adding</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No file was added.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Added %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Added %1 and replaced %L2.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::ArchiveModel</name>
    <message>
        <source>%L1 %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>changed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>added</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>replaced</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>renamed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>options</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Packed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compression</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Offset</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::ArchiveTab</name>
    <message>
        <source>Files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Packed size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>read-only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 changed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 deleted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 without a name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 shown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 selected, %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Selection</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::Arranger</name>
    <message>
        <source>Rename</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New name for %1:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name of the new folder in %1:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New Folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no options for this selection.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::BuildPage</name>
    <message>
        <source>Building</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An archive gets its name only once it is whole and has been read back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Progress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Packing and verifying %1…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The archive was not built, and nothing was changed. You can go back and try again.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::BuildWizard</name>
    <message>
        <source>New Archive</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::CheckPage</name>
    <message>
        <source>&amp;Replace what is there</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Fix All Errors</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Errors must be fixed; advice can be overruled. Nothing changes until all is built and verified.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>B&amp;uild</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Archive:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Will write:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Problems</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C&amp;heck Again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there are no files to pack</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2, about %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Error: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln error(s) to fix before building.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>The archive exists already. Agree to replace it, or choose another name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No problems found. Ready to build.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ready to build.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::CompareForm</name>
    <message>
        <source>S&amp;wap</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Old:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;New:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The old archive or folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The new archive or folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Compare</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose What to Compare</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Archive…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Folder…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::CompareTab</name>
    <message>
        <source>Extract Changes…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Build Patch…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extract the new version of every added and changed file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pack the differences into an archive to load after the old one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Differences</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 → %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose an archive or a folder for each side.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comparing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not everything could be compared.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%L2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose two archives or folders to see what differs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No difference matches the filter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No difference was found in what could be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Both hold the same files.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::ComparisonModel</name>
    <message>
        <source>File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Difference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Old size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New size</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::CompressionPage</name>
    <message>
        <source>%1&apos;s archives have no compression.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A file that would not shrink is stored as it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 expects these uncompressed: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Textures get an archive of their own, which is always compressed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An archive for %1 may take up to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S&amp;plit into archives of at most</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give &amp;textures an archive of their own</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Set the game&apos;s rules aside, and pack every file as chosen here</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compression and Size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A compressed archive is smaller; an uncompressed one loads a little faster.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Faster</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Smaller</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size to split at</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> MiB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Compression:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Level:</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::ConflictDialog</name>
    <message>
        <source>File Exists</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Overwrite</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Skip</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Keep Both</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; exists already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Folder: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On the disk: %1, changed %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the archive: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep Both names the new file &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>&amp;Do the same for the other %Ln file(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
</context>
<context>
    <name>coffer::ConvertDialog</name>
    <message>
        <source>left out: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Records have &amp;ids instead of names</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Replace the file that is there</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the game that the new archive is for.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Convert %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a game</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Game:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Options:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New &amp;archive:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What cannot carry over is listed here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Progress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Convert</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing is lost.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The archive cannot be converted for %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 will carry over.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 will carry over, and %L2 cannot.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is open in a tab; close that, or choose another name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Converted %1 into %2.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::CopiesPane</name>
    <message>
        <source>Wins</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Is patched</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hidden</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unused</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>patch file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>deletion marker</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copies of the file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select a copy to see it beside the winner, or two to see those.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Content</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Why</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select a file to see its copies.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>same</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>differs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This %1 has no content to show.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Archive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Modified</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::DetailsView</name>
    <message>
        <source>Details</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy &amp;All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select All</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::DifferencePane</name>
    <message>
        <source>Old</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What to show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Both versions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot be compared: %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::DraftModel</name>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::DragCanvas</name>
    <message>
        <source>Zoom Out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom In</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::EditCommands</name>
    <message>
        <source>The clipboard holds no files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Re&amp;do</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::EntryView</name>
    <message>
        <source>Files in the archive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This archive is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No file matches the filter.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::ExportDialog</name>
    <message>
        <source>&amp;Keep the archive&apos;s folders</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export As</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export &amp;to:</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) with no common format, unchanged</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln picture(s) as PNG</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln sound(s) as WAV, with any lip-sync data as LIP</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln sound(s) as WAV</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln voice(s) as XWM, with any lip-sync data as LIP</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln song(s) as MIDI</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln model(s) as OBJ, with materials</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>%1 as %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::ExternalEditor</name>
    <message>
        <source>is a program or a script, which opening might run; extract it if you trust it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the desktop has no program for it; name one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this program cannot be started</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preparing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is read-only, so the changed %2 cannot go back into it. Move the copy somewhere safe before you quit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open With</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was changed by another program. Take the change back into %2?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Take It Back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Ignore</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adding</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::ExtractDialog</name>
    <message>
        <source>&amp;Keep the archive&apos;s folders</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Con&amp;vert to common formats: PNG, WAV, MIDI, OBJ and CSV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extract</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extract %1 (%2) &amp;to:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Extract</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::ExtrasForm</name>
    <message>
        <source>%1:</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::ExtrasPage</name>
    <message>
        <source>Options</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What else this game&apos;s archives can do. The defaults suit most mods.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::FileListTab</name>
    <message>
        <source>Show in &amp;Archive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 shown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 selected</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::FindBar</name>
    <message>
        <source>&amp;Find</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Match Case</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find Previous</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find Next</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Continued from the start.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Continued from the end.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not found.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::FindingsView</name>
    <message>
        <source>Errors and advice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Error:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In %1:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Details</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::GameFilesModel</name>
    <message numerus="yes">
        <source>%Ln conflict(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>patched</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>deleted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unused</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not loaded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Winner</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hides</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Why</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::GameFilesView</name>
    <message>
        <source>Files as the game sees them</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::GameFolderDialog</name>
    <message numerus="yes">
        <source>The game loads %Ln archive(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Read: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a Game&apos;s Data Folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a game</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Found automatically</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Installed:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Data folder:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Game:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ini or &amp;cfg file:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Plugins.txt:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a folder and its game. Coffer only reads the game&apos;s files.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::GamePage</name>
    <message>
        <source>Going by %1, this mod is for %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Going by %1, this mod is for one of these: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Game</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which game is the archive for? This decides its format and the rules that it must keep.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Games</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The game&apos;s usual one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Names, as in MAPS.BSA or BLOCKS.BSA</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ids, as in ARCH3D.BSA or DAGGER.SND</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Code page of names:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Records have:</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::GameViewBar</name>
    <message>
        <source>Game and Folder…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Conflicts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Conflicts whose content differs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Files to show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sh&amp;ow:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The game&apos;s language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Neutral language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Language %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln Warning(s)…</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>This is your order, not the game&apos;s. Nothing on the disk has changed.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::GameViewTab</name>
    <message>
        <source>No file matches the filter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The game finds no files here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no conflicts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no conflicts whose content differs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show in Its Archive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln archive(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln conflict(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>%L1 shown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the archives…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading was cancelled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some of the game&apos;s files cannot be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comparing copies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copies that cannot be read count as different.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::HexFinder</name>
    <message>
        <source>Find as</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>UTF-16</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hex</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Searching… %1 %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot search: %1.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::HexPreview</name>
    <message>
        <source>Go to offset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1F0 is hex and #496 decimal; +10 and -10 count from the cursor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy as &amp;Hex</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy as &amp;Text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy &amp;Offset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Go to Offset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot go there: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At most %1 can be copied; extract the file to have all of it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot copy: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Offset %1 (%L2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 bytes selected</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::HexView</name>
    <message>
        <source>Bytes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This file is empty.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::ImageCanvas</name>
    <message>
        <source>Image</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::ImageDiffView</name>
    <message numerus="yes">
        <source>%n mip(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>no mips</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Black where they agree</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Old</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Difference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Fit</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::ImagePreview</name>
    <message numerus="yes">
        <source>%n mip(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>no mips</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cube map</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln layer(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Export as PNG…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Copy Image</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Red Channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>R</source>
        <comment>red</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Green Channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>G</source>
        <comment>green</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blue Channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>B</source>
        <comment>blue</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alpha Channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A</source>
        <comment>alpha</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Actual &amp;Size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is cut off; what is whole is shown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot be shown: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>R %1  G %2  B %3  A %4</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::JobMonitor</name>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::LineDiffModel</name>
    <message>
        <source>Old line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Text</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::LineDiffView</name>
    <message>
        <source>Changed lines</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Copy Lines</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::LoadOrderModel</name>
    <message>
        <source>turned on by hand</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>turned off by hand</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>moved by hand</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Strongest first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wins</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loses</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::LoadOrderPanel</name>
    <message>
        <source>Show only the selected archive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move Up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move Down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Game&apos;s Order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load order</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::LocationsPreview</name>
    <message>
        <source>Export as CSV…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter locations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter by name or type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whole World</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit the Locations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All regions</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln location(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%L1 of %Ln location(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n region(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>%1 × %2 blocks</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n building(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>no %1 beside the archive</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::MainWindow</name>
    <message>
        <source>&amp;Clear List</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open Recipe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recipes (*.json);;All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Game archives (%1 %2);;All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open Archive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load Names</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About Coffer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coffer %1
Browses, previews, edits and builds game archives.

Built with Qt %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coffer is still working. Stop and quit?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Stop and Quit</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::MeshCanvas</name>
    <message>
        <source>Mesh</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag or press the arrow keys to orbit; with Shift, to pan</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::MeshPreview</name>
    <message>
        <source>Export as OBJ…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reset the View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Textured</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shaded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wireframe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cutaway</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hide the backs of faces, to look into a room (C)</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln face(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln point(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>%L1 × %L2 × %L3 units</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::MessageBar</name>
    <message>
        <source>Details…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open Folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Details and Earlier Errors…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::MusicPreview</name>
    <message>
        <source>Play or Pause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export as MIDI…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preparing the sound… %1 %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot play: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plays with the sound font %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot play: %1. Exporting still works.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::NameDialog</name>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::Navigator</name>
    <message>
        <source>Coffer edits text only inside archives</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no such file in the archive</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::NoticeLine</name>
    <message numerus="yes">
        <source>And %Ln more.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
</context>
<context>
    <name>coffer::OpenWithDialog</name>
    <message>
        <source>Open With</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Program</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The desktop&apos;s usual program, or type one: gimp</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The program gets a copy. When it saves that, Coffer offers to take the change back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open %1 with:</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::OptionsDialog</name>
    <message>
        <source>Options</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As each file has it</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::PatchDialog</name>
    <message>
        <source>&amp;Replace the file that is there</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the game that the patch is for.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Build a Patch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a game</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Game:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Patch &amp;archive:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the patch cannot carry is listed here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Progress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Build</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every difference is carried.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No patch can be built for this game.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The patch will hold %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Packed %1 into %2.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::PathEdit</name>
    <message>
        <source>Browse…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>File</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::PreviewPane</name>
    <message>
        <source>Loading…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preview</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Views of the file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Detected Type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Raw Sound (8-bit, 11,025 Hz)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>View As</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>View as</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This file cannot be read: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Details</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No overview: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shown as bytes: %1.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::ProblemCard</name>
    <message>
        <source>%1 (%L2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %L2 %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Error: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::ProblemListModel</name>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::RecordTable</name>
    <message>
        <source>&amp;Open Linked Record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Copy Row</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::ReleaseBox</name>
    <message>
        <source>Release package</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Package format</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A zip opens anywhere. A 7z is smaller, and takes longer to write.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Progress of the package</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pac&amp;kage:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wraps the archives, plugins and loose files for upload: %1, %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrote %1 (%2).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 exists already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sto&amp;p</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write &amp;Package</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::ReviewPage</name>
    <message>
        <source>Files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is what the archive will hold. Uncheck whatever should stay out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Files to pack</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Everything; or, for example: meshes; *.dds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For example: *.psc; textures/old</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Include:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Exclude:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the sources…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Error: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is nothing to pack.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1; %2 left out, as the check page will explain</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::Saver</name>
    <message>
        <source>Save As</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is open in another tab; close that, or choose another name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checking</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opening %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Not saved yet: %Ln change(s) could not be made to the new file. Look at the rest, then save.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Saving %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The old file is kept as %1.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::SearchForm</name>
    <message>
        <source>&amp;Regular expression</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Match &amp;case</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Loose files too</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Neste&amp;d archives too</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Names</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Text in files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bytes in files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What to find</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open tabs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open archives that lie within archives, such as a BSA in a zip</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only these files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All files, or such as these: *.nif; scripts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Globs or folders, with semicolons between them. Other files are passed over.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Code page</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The code page of names and text that are not Unicode</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any code page</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fi&amp;nd:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;In:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Only:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where to look in a file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A part of a path, or a glob such as *.dds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Text, in any encoding</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hex digits, such as 44 44 53 20</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A regular expression, such as iron.*(sword|axe)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Search</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::SearchModel</name>
    <message>
        <source>%1 (loose)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %L1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Offset %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Match</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Count</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Found in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::SearchTab</name>
    <message>
        <source>Extract All Found…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Files found</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Searching… %1 so far</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>choose the folder to search</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no archive is open; open one, or search a folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Searching</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not everything could be searched.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The search is done, with remarks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find files by name, or by the text or bytes in them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No file matches the filter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::SheetPreview</name>
    <message>
        <source>Export as CSV…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::SheetView</name>
    <message>
        <source>Tables</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%L2)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::SoundPreview</name>
    <message numerus="yes">
        <source>%n channel(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>mono</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>stereo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 Hz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Play or Pause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The audio device does not respond. Check it, and play again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export as WAV…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of lip-sync data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no lip-sync data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Split into Audio and LIP…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export as XWM…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, %L2 kbit/s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back to the Start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Volume</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mute</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coffer does not play xWMA. Export it for a player that does, such as FFmpeg.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is cut off; what is there is shown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no audio device; exporting still works.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::SourcesPage</name>
    <message>
        <source>&amp;Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move &amp;Up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move &amp;Down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sources</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add or drop your mod&apos;s folder. More folders, single files and existing archives can join it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sources to pack</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Found from its content</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Add Folder…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add Fi&amp;les…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open Recipe…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Its folder in the archive:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where two sources hold the same file, the lower one wins.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add Folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add Files or Archives</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open Recipe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recipes (*.json);;All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (reading…)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2, %3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Error: %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::StartPage</name>
    <message>
        <source>Recent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Installed games</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Samples</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drop an archive here to open it, or a folder to pack it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Browse, preview, edit and build game archives.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open Archive…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;New Archive…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Game&apos;s View…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::SummaryPage</name>
    <message>
        <source>%1. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Written to %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2, %3, verified</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For %1 to load it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A recipe builds the same again in one click.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open the archive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Done</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Everything is built, and has been read back and verified.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What was built, and what is left to do</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save &amp;Recipe…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show &amp;Notes…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The check found nothing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the check found:</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>&amp;Open the archive(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Save Recipe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Error: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::SurfaceChooser</name>
    <message>
        <source>Face %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mip level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cube face</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Array layer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Layer </source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Volume slice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slice </source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mip %1: %2 × %3</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::TabEditor</name>
    <message>
        <source>Save the changes to %1?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Revert</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discard the unsaved changes to %1? This cannot be undone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 archives</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open or Add</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open %1, or add to %2?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::TableModel</name>
    <message>
        <source>Link; Enter opens it</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::TextEditor</name>
    <message>
        <source>Text being edited</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put the text into the archive (Ctrl+Enter)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Editing %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>text of more than %1 is too long to edit here; use Open With</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stays %1, with its line ends.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::TextPreview</name>
    <message>
        <source>mixed line ends</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Detected: %1 with BOM</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Declared: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Guessed: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Detected: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Wrap Lines</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Only the start of these %1 is shown; Hex has it all.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::TextView</name>
    <message>
        <source>Text</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::ThumbnailPage</name>
    <message>
        <source>Up One Folder (Backspace)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size of the thumbnails</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Matches in all folders</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Top of the archive</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::ThumbnailView</name>
    <message>
        <source>Thumbnails of the files in the archive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No file matches the filter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no files here.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::Transfers</name>
    <message>
        <source>%1 files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preparing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extracting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancelled after extracting %1 to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extracted %1 to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) failed.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) skipped.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exported %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) could not be extracted.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>The files are ready, with remarks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preparing files (Esc cancels)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copying</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::TreeDropTarget</name>
    <message>
        <source>Add to %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move to %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the top of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is read-only</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::VerifyDialog</name>
    <message>
        <source>Try a Public &amp;Key…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Verify %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Progress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Public Key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Verifying…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln fault(s) found.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>No faults found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 checked, %L2 damaged.
Signature: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The archive was not verified.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::WaveformView</name>
    <message>
        <source>Position in the sound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This sound is empty.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::WindowActions</name>
    <message>
        <source>&amp;File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Archive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open &amp;Sample</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;About Coffer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;New Archive…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open Reci&amp;pe…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Re&amp;load</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Re&amp;vert…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep a &amp;Backup When Saving</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the File&apos;s &amp;Date When Saving</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Close Tab</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Re&amp;do</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy Pat&amp;hs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Rename…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replac&amp;e with a File…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open Wi&amp;th…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Options…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>De&amp;lete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Find</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Daggerfall Sounds Leave as &amp;WAV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add &amp;Files…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add files to the selected folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add Fo&amp;lder…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ne&amp;w Folder…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Extract…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extract the selection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extract &amp;All…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ex&amp;port As…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Convert the selection to PNG, WAV, MIDI, OBJ or CSV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export as &amp;Zip…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Verify</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save and Co&amp;mpact</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Convert for Another &amp;Game…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Archive &amp;Details</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load &amp;Names from a List…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Code Page of Names</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Tree</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flat &amp;List</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>T&amp;humbnails</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>E&amp;xpand All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C&amp;ollapse All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Colours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As the D&amp;esktop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Game&apos;s View…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Search in Archives</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Compare</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tool Bar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter: wood, or *.dds</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::Workspace</name>
    <message>
        <source>Open archives and tools</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read Again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opening %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has unsaved changes, so it was not read again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is read-only: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1. The rest can be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close Tab</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>coffer::WorldMap</name>
    <message>
        <source>World map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table lists the same locations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2, %3)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
