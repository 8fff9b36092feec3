<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Machine-translated by a language model. No native speaker has checked it. -->
<TS version="2.1" language="ru" sourcelanguage="en">
<context>
    <name>Coffer</name>
    <message>
        <source>Archive</source>
        <translation>Архив</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Формат</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Файлы</translation>
    </message>
    <message>
        <source>Archive size</source>
        <translation>Размер архива</translation>
    </message>
    <message>
        <source>Unpacked size</source>
        <translation>Размер без сжатия</translation>
    </message>
    <message>
        <source>Path</source>
        <translation>Путь</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Размер</translation>
    </message>
    <message>
        <source>Packed size</source>
        <translation>Сжатый размер</translation>
    </message>
    <message>
        <source>Compression</source>
        <translation>Сжатие</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Смещение</translation>
    </message>
    <message>
        <source>Record number</source>
        <translation>Номер записи</translation>
    </message>
    <message>
        <source>it claims %L1 entries, past the limit of %L2</source>
        <translation>заявлено записей: %L1, а предел — %L2</translation>
    </message>
    <message>
        <source>the stored path is absolute; its leading slash is dropped</source>
        <translation>в архиве записан абсолютный путь; начальная косая черта отброшена</translation>
    </message>
    <message>
        <source>the stored hash does not belong to the name, so the game will not find the file</source>
        <translation>записанный хеш не соответствует имени, поэтому игра не найдёт файл</translation>
    </message>
    <message>
        <source>the record is repeated or out of order, so the game may not find the file</source>
        <translation>запись повторяется или стоит не по порядку, поэтому игра может не найти файл</translation>
    </message>
    <message>
        <source>the data lies past the end of the archive, which is truncated or damaged</source>
        <translation>данные лежат за концом архива: он обрезан или повреждён</translation>
    </message>
    <message numerus="yes">
        <source>the archive is truncated or damaged: it lacks the data of %Ln file(s)</source>
        <translation>
            <numerusform>архив обрезан или повреждён: в нём нет данных %Ln файла</numerusform>
            <numerusform>архив обрезан или повреждён: в нём нет данных %Ln файлов</numerusform>
            <numerusform>архив обрезан или повреждён: в нём нет данных %Ln файлов</numerusform>
        </translation>
    </message>
    <message>
        <source>the archive is truncated and lacks this file&apos;s data; remove or replace it to save</source>
        <translation>архив обрезан, и данных этого файла в нём нет; чтобы сохранить архив, удалите или замените файл</translation>
    </message>
    <message>
        <source>%L1 files are more than the limit of %L2 in one archive</source>
        <translation>слишком много файлов: %L1, а предел для одного архива — %L2</translation>
    </message>
    <message>
        <source>a file has no name</source>
        <translation>у файла нет имени</translation>
    </message>
    <message>
        <source>the name holds a control character; rename the file</source>
        <translation>в имени есть управляющий символ; переименуйте файл</translation>
    </message>
    <message>
        <source>a path in an archive must not contain &quot;..&quot;</source>
        <translation>путь в архиве не должен содержать «..»</translation>
    </message>
    <message>
        <source>games ignore letter case, so this is the same name as &quot;%1&quot;; keep one of the two</source>
        <translation>игры не различают регистр, поэтому это то же имя, что и «%1»; оставьте одно из двух</translation>
    </message>
    <message>
        <source>the name has the same hash as &quot;%1&quot;, so the game could not tell them apart; rename one of the two</source>
        <translation>у имени тот же хеш, что и у «%1», и игра их не различит; переименуйте один из файлов</translation>
    </message>
    <message>
        <source>the archive would take at least %1, past the limit of %2; pack fewer files into it</source>
        <translation>архив занял бы не меньше %1, а предел — %2; упакуйте в него меньше файлов</translation>
    </message>
    <message>
        <source>the path is longer than the limit of %L1 bytes</source>
        <translation>длина пути превышает предел в %L1 байт</translation>
    </message>
    <message>
        <source>the path is deeper than the limit of %1 levels</source>
        <translation>глубина пути превышает предел (уровней: %1)</translation>
    </message>
    <message>
        <source>unsigned</source>
        <translation>отсутствует</translation>
    </message>
    <message>
        <source>the file has changed since its folder was read; try again</source>
        <translation>файл изменился после чтения его папки; повторите попытку</translation>
    </message>
    <message>
        <source>cancelled</source>
        <translation>отменено</translation>
    </message>
    <message numerus="yes">
        <source>%Ln byte(s)</source>
        <translation>
            <numerusform>%Ln байт</numerusform>
            <numerusform>%Ln байта</numerusform>
            <numerusform>%Ln байт</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (%L2 bytes)</source>
        <translation>%1 (%L2 Б)</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s)</source>
        <translation>
            <numerusform>%Ln файл</numerusform>
            <numerusform>%Ln файла</numerusform>
            <numerusform>%Ln файлов</numerusform>
        </translation>
    </message>
    <message>
        <source>Unicode</source>
        <translation>Юникод</translation>
    </message>
    <message>
        <source>Western European</source>
        <translation>Западноевропейская</translation>
    </message>
    <message>
        <source>Central European</source>
        <translation>Центральноевропейская</translation>
    </message>
    <message>
        <source>Cyrillic</source>
        <translation>Кириллица</translation>
    </message>
    <message>
        <source>Greek</source>
        <translation>Греческая</translation>
    </message>
    <message>
        <source>Turkish</source>
        <translation>Турецкая</translation>
    </message>
    <message>
        <source>Hebrew</source>
        <translation>Иврит</translation>
    </message>
    <message>
        <source>Arabic</source>
        <translation>Арабская</translation>
    </message>
    <message>
        <source>Baltic</source>
        <translation>Балтийская</translation>
    </message>
    <message>
        <source>Thai</source>
        <translation>Тайская</translation>
    </message>
    <message>
        <source>Japanese</source>
        <translation>Японская</translation>
    </message>
    <message>
        <source>Simplified Chinese</source>
        <translation>Китайская упрощённая</translation>
    </message>
    <message>
        <source>Korean</source>
        <translation>Корейская</translation>
    </message>
    <message>
        <source>Traditional Chinese</source>
        <translation>Китайская традиционная</translation>
    </message>
    <message>
        <source>DOS, United States</source>
        <translation>DOS, США</translation>
    </message>
    <message>
        <source>DOS, Western European</source>
        <translation>DOS, западноевропейская</translation>
    </message>
    <message>
        <source>DOS, Cyrillic</source>
        <translation>DOS, кириллица</translation>
    </message>
    <message>
        <source>unknown code page &quot;%1&quot;; use one of: %2</source>
        <translation>неизвестная кодировка «%1»; допустимы: %2</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Автоматически</translation>
    </message>
    <message>
        <source>this build of Qt lacks %1</source>
        <translation>в этой сборке Qt нет %1</translation>
    </message>
    <message>
        <source>the code page %1 has no &quot;%2&quot;; rename the file or choose another code page</source>
        <translation>в кодировке %1 нет символа «%2»; переименуйте файл или выберите другую кодировку</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Нет</translation>
    </message>
    <message>
        <source>Sparse</source>
        <translation>Разреженное</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Неизвестно</translation>
    </message>
    <message>
        <source>the zlib data is damaged</source>
        <translation>данные zlib повреждены</translation>
    </message>
    <message>
        <source>zlib could not compress the data</source>
        <translation>не удалось сжать данные методом zlib</translation>
    </message>
    <message>
        <source>the LZ4 data is damaged</source>
        <translation>данные LZ4 повреждены</translation>
    </message>
    <message>
        <source>LZ4 could not compress the data</source>
        <translation>не удалось сжать данные методом LZ4</translation>
    </message>
    <message>
        <source>the ADPCM data is damaged</source>
        <translation>данные ADPCM повреждены</translation>
    </message>
    <message>
        <source>the bzip2 data is damaged</source>
        <translation>данные bzip2 повреждены</translation>
    </message>
    <message>
        <source>bzip2 could not compress the data</source>
        <translation>не удалось сжать данные методом bzip2</translation>
    </message>
    <message>
        <source>the PKWare data is damaged</source>
        <translation>данные PKWare повреждены</translation>
    </message>
    <message>
        <source>the Huffman data is damaged</source>
        <translation>данные, сжатые по Хаффману, повреждены</translation>
    </message>
    <message>
        <source>there is no Huffman table %1</source>
        <translation>таблицы Хаффмана %1 не существует</translation>
    </message>
    <message>
        <source>the LZMA data is damaged</source>
        <translation>данные LZMA повреждены</translation>
    </message>
    <message>
        <source>the LZMA data uses an unknown filter</source>
        <translation>в данных LZMA применён неизвестный фильтр</translation>
    </message>
    <message>
        <source>the LZMA data needs a dictionary of over %1 MiB</source>
        <translation>данным LZMA нужен словарь больше %1 MiB</translation>
    </message>
    <message>
        <source>LZMA could not compress the data</source>
        <translation>не удалось сжать данные методом LZMA</translation>
    </message>
    <message>
        <source>ADPCM mono</source>
        <translation>ADPCM моно</translation>
    </message>
    <message>
        <source>ADPCM stereo</source>
        <translation>ADPCM стерео</translation>
    </message>
    <message>
        <source>the compression method 0x%1 is unknown</source>
        <translation>неизвестный метод сжатия 0x%1</translation>
    </message>
    <message>
        <source>the %1 data ends too early</source>
        <translation>данные (%1) обрываются раньше времени</translation>
    </message>
    <message>
        <source>the %1 data unpacks to more than its stated size</source>
        <translation>данные (%1) после распаковки больше заявленного размера</translation>
    </message>
    <message>
        <source>the data unpacks to %L1 bytes instead of its stated %L2</source>
        <translation>размер данных после распаковки — %L1 Б вместо заявленных %L2</translation>
    </message>
    <message>
        <source>Unknown (0x%1)</source>
        <translation>Неизвестно (0x%1)</translation>
    </message>
    <message>
        <source>the compressed data is missing</source>
        <translation>сжатые данные отсутствуют</translation>
    </message>
    <message>
        <source>ADPCM is lossy, so it cannot follow another compression</source>
        <translation>ADPCM сжимает с потерями, поэтому не может идти после другого сжатия</translation>
    </message>
    <message>
        <source>the data unpacks to more than its stated %L1 bytes</source>
        <translation>данные после распаковки больше заявленных %L1 Б</translation>
    </message>
    <message>
        <source>type two hex digits for each byte, such as 4E 69</source>
        <translation>введите по две шестнадцатеричные цифры на байт, например 4E 69</translation>
    </message>
    <message>
        <source>type a hex offset such as 1F0, or a decimal one such as #496</source>
        <translation>введите шестнадцатеричное смещение, например 1F0, или десятичное, например #496</translation>
    </message>
    <message>
        <source>that lies before the start</source>
        <translation>это место раньше начала файла</translation>
    </message>
    <message>
        <source>the file ends at %1</source>
        <translation>файл кончается на %1</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Данные</translation>
    </message>
    <message>
        <source>Texture</source>
        <translation>Текстура</translation>
    </message>
    <message>
        <source>Image</source>
        <translation>Изображение</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Звук</translation>
    </message>
    <message>
        <source>Music</source>
        <translation>Музыка</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>Видео</translation>
    </message>
    <message>
        <source>Mesh</source>
        <translation>Меш</translation>
    </message>
    <message>
        <source>Animation</source>
        <translation>Анимация</translation>
    </message>
    <message>
        <source>Script</source>
        <translation>Скрипт</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Текст</translation>
    </message>
    <message>
        <source>Font</source>
        <translation>Шрифт</translation>
    </message>
    <message>
        <source>show frame %1</source>
        <translation>показать кадр %1</translation>
    </message>
    <message>
        <source>raise events %1</source>
        <translation>вызвать события %1</translation>
    </message>
    <message numerus="yes">
        <source>hold frame %1 for %n step(s)</source>
        <translation>
            <numerusform>держать кадр %1 %n шаг</numerusform>
            <numerusform>держать кадр %1 %n шага</numerusform>
            <numerusform>держать кадр %1 %n шагов</numerusform>
        </translation>
    </message>
    <message>
        <source>jump to %1</source>
        <translation>перейти к %1</translation>
    </message>
    <message>
        <source>jump to %1 with a chance of %2 %</source>
        <translation>перейти к %1 с вероятностью %2 %</translation>
    </message>
    <message>
        <source>select image group %1</source>
        <translation>выбрать группу изображений %1</translation>
    </message>
    <message>
        <source>unknown instruction</source>
        <translation>неизвестная инструкция</translation>
    </message>
    <message>
        <source>the instruction at %1</source>
        <translation>инструкция по смещению %1</translation>
    </message>
    <message>
        <source>bytes</source>
        <translation>байтов</translation>
    </message>
    <message>
        <source>a script&apos;s list of states</source>
        <translation>список состояний скрипта</translation>
    </message>
    <message>
        <source>Animation script</source>
        <translation>Скрипт анимации</translation>
    </message>
    <message numerus="yes">
        <source>%n state(s)</source>
        <translation>
            <numerusform>%n состояние</numerusform>
            <numerusform>%n состояния</numerusform>
            <numerusform>%n состояний</numerusform>
        </translation>
    </message>
    <message>
        <source>restarts at %1</source>
        <translation>повтор с %1</translation>
    </message>
    <message>
        <source>Listing</source>
        <translation>Листинг</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>Байты</translation>
    </message>
    <message>
        <source>Instruction</source>
        <translation>Инструкция</translation>
    </message>
    <message>
        <source>Start of states</source>
        <translation>Начало состояний</translation>
    </message>
    <message>
        <source>a script stops at an unknown instruction at %1</source>
        <translation>скрипт прерывается на неизвестной инструкции по смещению %1</translation>
    </message>
    <message>
        <source>the list of faces</source>
        <translation>список граней</translation>
    </message>
    <message>
        <source>face %1 has fewer than three corners</source>
        <translation>у грани %1 меньше трёх углов</translation>
    </message>
    <message>
        <source>face %1 uses a point that the mesh lacks</source>
        <translation>грань %1 ссылается на вершину, которой нет в меше</translation>
    </message>
    <message>
        <source>a mesh&apos;s header</source>
        <translation>заголовок меша</translation>
    </message>
    <message>
        <source>%L1 points</source>
        <translation>вершины (%L1)</translation>
    </message>
    <message>
        <source>%L1 faces</source>
        <translation>грани (%L1)</translation>
    </message>
    <message>
        <source>points</source>
        <translation>вершин</translation>
    </message>
    <message>
        <source>faces</source>
        <translation>граней</translation>
    </message>
    <message>
        <source>the mesh has no faces</source>
        <translation>в меше нет граней</translation>
    </message>
    <message>
        <source>Tavern</source>
        <translation>Таверна</translation>
    </message>
    <message>
        <source>General store</source>
        <translation>Лавка разных товаров</translation>
    </message>
    <message>
        <source>Residences</source>
        <translation>Жилые дома</translation>
    </message>
    <message>
        <source>Weaponsmith</source>
        <translation>Оружейник</translation>
    </message>
    <message>
        <source>Armourer</source>
        <translation>Бронник</translation>
    </message>
    <message>
        <source>Alchemist</source>
        <translation>Алхимик</translation>
    </message>
    <message>
        <source>Bank</source>
        <translation>Банк</translation>
    </message>
    <message>
        <source>Bookseller</source>
        <translation>Книжная лавка</translation>
    </message>
    <message>
        <source>Clothier</source>
        <translation>Лавка одежды</translation>
    </message>
    <message>
        <source>Furniture store</source>
        <translation>Мебельная лавка</translation>
    </message>
    <message>
        <source>Gem store</source>
        <translation>Ювелирная лавка</translation>
    </message>
    <message>
        <source>Library</source>
        <translation>Библиотека</translation>
    </message>
    <message>
        <source>Pawnshop</source>
        <translation>Ломбард</translation>
    </message>
    <message>
        <source>Temple</source>
        <translation>Храм</translation>
    </message>
    <message>
        <source>Palace</source>
        <translation>Дворец</translation>
    </message>
    <message>
        <source>Farm</source>
        <translation>Ферма</translation>
    </message>
    <message>
        <source>Dungeon entrance</source>
        <translation>Вход в подземелье</translation>
    </message>
    <message>
        <source>Castle</source>
        <translation>Замок</translation>
    </message>
    <message>
        <source>Manor</source>
        <translation>Поместье</translation>
    </message>
    <message>
        <source>Shrine</source>
        <translation>Святилище</translation>
    </message>
    <message>
        <source>Ruin</source>
        <translation>Руины</translation>
    </message>
    <message>
        <source>Shack</source>
        <translation>Хижина</translation>
    </message>
    <message>
        <source>Graveyard</source>
        <translation>Кладбище</translation>
    </message>
    <message>
        <source>Filler</source>
        <translation>Заполнитель</translation>
    </message>
    <message>
        <source>Knightly order</source>
        <translation>Рыцарский орден</translation>
    </message>
    <message>
        <source>Mages Guild</source>
        <translation>Гильдия магов</translation>
    </message>
    <message>
        <source>Thieves Guild</source>
        <translation>Гильдия воров</translation>
    </message>
    <message>
        <source>Dark Brotherhood</source>
        <translation>Тёмное Братство</translation>
    </message>
    <message>
        <source>Fighters Guild</source>
        <translation>Гильдия бойцов</translation>
    </message>
    <message>
        <source>Custom block</source>
        <translation>Особый блок</translation>
    </message>
    <message>
        <source>Town wall</source>
        <translation>Городская стена</translation>
    </message>
    <message>
        <source>Market</source>
        <translation>Рынок</translation>
    </message>
    <message>
        <source>Ship</source>
        <translation>Корабль</translation>
    </message>
    <message>
        <source>Witches&apos; coven</source>
        <translation>Ведьмовской ковен</translation>
    </message>
    <message>
        <source>Normal dungeon</source>
        <translation>Обычное подземелье</translation>
    </message>
    <message>
        <source>Wet dungeon</source>
        <translation>Затопленное подземелье</translation>
    </message>
    <message>
        <source>Dungeon</source>
        <translation>Подземелье</translation>
    </message>
    <message>
        <source>Quest dungeon</source>
        <translation>Сюжетное подземелье</translation>
    </message>
    <message>
        <source>Dungeon border</source>
        <translation>Граница подземелья</translation>
    </message>
    <message>
        <source>Mausoleum</source>
        <translation>Мавзолей</translation>
    </message>
    <message>
        <source>%1, image %2</source>
        <translation>%1, изображение %2</translation>
    </message>
    <message>
        <source>an object&apos;s details</source>
        <translation>данные объекта</translation>
    </message>
    <message>
        <source>a model uses slot %1 of only 750</source>
        <translation>модель ссылается на ячейку %1, а их всего 750</translation>
    </message>
    <message>
        <source>objects of the unknown kind %1 are left out</source>
        <translation>объекты неизвестного вида %1 пропущены</translation>
    </message>
    <message>
        <source>an outdoor block&apos;s header</source>
        <translation>заголовок наружного блока</translation>
    </message>
    <message>
        <source>buildings</source>
        <translation>зданий</translation>
    </message>
    <message>
        <source>building %1</source>
        <translation>здание %1</translation>
    </message>
    <message>
        <source>its models</source>
        <translation>модели</translation>
    </message>
    <message>
        <source>its sprites</source>
        <translation>спрайты</translation>
    </message>
    <message>
        <source>a dungeon block&apos;s header</source>
        <translation>заголовок блока подземелья</translation>
    </message>
    <message>
        <source>lists of objects</source>
        <translation>списков объектов</translation>
    </message>
    <message>
        <source>its lists of objects</source>
        <translation>списки объектов</translation>
    </message>
    <message>
        <source>objects</source>
        <translation>объектов</translation>
    </message>
    <message>
        <source>one of its objects</source>
        <translation>один из объектов</translation>
    </message>
    <message>
        <source>a list of objects leads back to an earlier one; each is shown once</source>
        <translation>список объектов ведёт назад к одному из прежних; каждый показан один раз</translation>
    </message>
    <message>
        <source>Automap</source>
        <translation>Автокарта</translation>
    </message>
    <message>
        <source>Ground</source>
        <translation>Земля</translation>
    </message>
    <message>
        <source>Scenery</source>
        <translation>Декорации</translation>
    </message>
    <message>
        <source>From above</source>
        <translation>Вид сверху</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Модель</translation>
    </message>
    <message>
        <source>Sprite</source>
        <translation>Спрайт</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Свет</translation>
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
        <translation>Спрайты</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>Модели</translation>
    </message>
    <message>
        <source>Degrees</source>
        <translation>Градусы</translation>
    </message>
    <message>
        <source>Buildings</source>
        <translation>Здания</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>№</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Тип</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Название</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Качество</translation>
    </message>
    <message>
        <source>Faction</source>
        <translation>Фракция</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Люди</translation>
    </message>
    <message>
        <source>Part of</source>
        <translation>Входит в</translation>
    </message>
    <message>
        <source>Building %1, outside</source>
        <translation>Здание %1, снаружи</translation>
    </message>
    <message>
        <source>Building %1, inside</source>
        <translation>Здание %1, внутри</translation>
    </message>
    <message>
        <source>Outdoor block</source>
        <translation>Наружный блок</translation>
    </message>
    <message numerus="yes">
        <source>%n building(s)</source>
        <translation>
            <numerusform>%n здание</numerusform>
            <numerusform>%n здания</numerusform>
            <numerusform>%n зданий</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln model(s)</source>
        <translation>
            <numerusform>%Ln модель</numerusform>
            <numerusform>%Ln модели</numerusform>
            <numerusform>%Ln моделей</numerusform>
        </translation>
    </message>
    <message>
        <source>Tag</source>
        <translation>Метка</translation>
    </message>
    <message>
        <source>Lights</source>
        <translation>Источники света</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>Радиус</translation>
    </message>
    <message>
        <source>Dungeon block</source>
        <translation>Блок подземелья</translation>
    </message>
    <message>
        <source>bit %1</source>
        <translation>бит %1</translation>
    </message>
    <message>
        <source>none</source>
        <translation>нет</translation>
    </message>
    <message>
        <source>an enemy&apos;s record has 74 bytes, not %L1</source>
        <translation>в записи противника должно быть 74 байта, а не %L1</translation>
    </message>
    <message>
        <source>Fields</source>
        <translation>Поля</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Поле</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Значение</translation>
    </message>
    <message>
        <source>Hit points per level</source>
        <translation>Здоровье за уровень</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>Сила</translation>
    </message>
    <message>
        <source>Intelligence</source>
        <translation>Интеллект</translation>
    </message>
    <message>
        <source>Willpower</source>
        <translation>Сила воли</translation>
    </message>
    <message>
        <source>Agility</source>
        <translation>Ловкость</translation>
    </message>
    <message>
        <source>Endurance</source>
        <translation>Выносливость</translation>
    </message>
    <message>
        <source>Personality</source>
        <translation>Привлекательность</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Скорость</translation>
    </message>
    <message>
        <source>Luck</source>
        <translation>Удача</translation>
    </message>
    <message>
        <source>Primary skills</source>
        <translation>Основные навыки</translation>
    </message>
    <message>
        <source>Major skills</source>
        <translation>Главные навыки</translation>
    </message>
    <message>
        <source>Minor skills</source>
        <translation>Второстепенные навыки</translation>
    </message>
    <message>
        <source>paralysis</source>
        <translation>паралич</translation>
    </message>
    <message>
        <source>magic</source>
        <translation>магия</translation>
    </message>
    <message>
        <source>poison</source>
        <translation>яд</translation>
    </message>
    <message>
        <source>fire</source>
        <translation>огонь</translation>
    </message>
    <message>
        <source>frost</source>
        <translation>холод</translation>
    </message>
    <message>
        <source>shock</source>
        <translation>электричество</translation>
    </message>
    <message>
        <source>disease</source>
        <translation>болезни</translation>
    </message>
    <message>
        <source>Resistant to</source>
        <translation>Сопротивление</translation>
    </message>
    <message>
        <source>Immune to</source>
        <translation>Иммунитет</translation>
    </message>
    <message>
        <source>Low tolerance of</source>
        <translation>Уязвимость</translation>
    </message>
    <message>
        <source>Critical weakness to</source>
        <translation>Критическая уязвимость</translation>
    </message>
    <message>
        <source>Traits</source>
        <translation>Особенности</translation>
    </message>
    <message>
        <source>acute hearing</source>
        <translation>острый слух</translation>
    </message>
    <message>
        <source>athleticism</source>
        <translation>атлетизм</translation>
    </message>
    <message>
        <source>adrenaline rush</source>
        <translation>прилив адреналина</translation>
    </message>
    <message>
        <source>no magicka regeneration</source>
        <translation>магия не восстанавливается</translation>
    </message>
    <message>
        <source>sun damage</source>
        <translation>урон от солнца</translation>
    </message>
    <message>
        <source>holy damage</source>
        <translation>урон в святых местах</translation>
    </message>
    <message>
        <source>Advancement rate</source>
        <translation>Скорость развития</translation>
    </message>
    <message>
        <source>Rapid healing flags</source>
        <translation>Флаги быстрого лечения</translation>
    </message>
    <message>
        <source>Regeneration flags</source>
        <translation>Флаги регенерации</translation>
    </message>
    <message>
        <source>Spell absorption flags</source>
        <translation>Флаги поглощения заклинаний</translation>
    </message>
    <message>
        <source>Attack modifier flags</source>
        <translation>Флаги модификаторов атаки</translation>
    </message>
    <message>
        <source>Forbidden materials</source>
        <translation>Запрещённые материалы</translation>
    </message>
    <message>
        <source>Weapon and armour flags</source>
        <translation>Флаги оружия и брони</translation>
    </message>
    <message>
        <source>Enemy</source>
        <translation>Противник</translation>
    </message>
    <message>
        <source>it is neither beside the archive nor in the game&apos;s ARENA2 folder</source>
        <translation>его нет ни рядом с архивом, ни в папке игры ARENA2</translation>
    </message>
    <message>
        <source>names need %1, but %2</source>
        <translation>для названий нужен %1, но %2</translation>
    </message>
    <message>
        <source>locations</source>
        <translation>локаций</translation>
    </message>
    <message numerus="yes">
        <source>%Ln location(s) discovered</source>
        <translation>
            <numerusform>открыта %Ln локация</numerusform>
            <numerusform>открыты %Ln локации</numerusform>
            <numerusform>открыто %Ln локаций</numerusform>
        </translation>
    </message>
    <message>
        <source>the record is missing</source>
        <translation>запись отсутствует</translation>
    </message>
    <message>
        <source>Regions</source>
        <translation>Регионы</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Регион</translation>
    </message>
    <message>
        <source>Discovered</source>
        <translation>Открыто</translation>
    </message>
    <message>
        <source>Locations</source>
        <translation>Локации</translation>
    </message>
    <message>
        <source>its name is not that of a region&apos;s record</source>
        <translation>имя не похоже на имя записи региона</translation>
    </message>
    <message>
        <source>it holds no saved map</source>
        <translation>здесь нет сохранённой карты</translation>
    </message>
    <message>
        <source>Saved map</source>
        <translation>Сохранённая карта</translation>
    </message>
    <message>
        <source>for textures, %1 and the TEXTURE files must lie beside the archive</source>
        <translation>чтобы были текстуры, рядом с архивом должны лежать %1 и файлы TEXTURE</translation>
    </message>
    <message>
        <source>not found beside the archive: %1</source>
        <translation>не найдено рядом с архивом: %1</translation>
    </message>
    <message>
        <source>the mesh&apos;s textures pass the limit of %1</source>
        <translation>текстуры меша превышают предел в %1</translation>
    </message>
    <message>
        <source>City</source>
        <translation>Город</translation>
    </message>
    <message>
        <source>Hamlet</source>
        <translation>Посёлок</translation>
    </message>
    <message>
        <source>Village</source>
        <translation>Деревня</translation>
    </message>
    <message>
        <source>Labyrinth</source>
        <translation>Лабиринт</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Крепость</translation>
    </message>
    <message>
        <source>Wealthy home</source>
        <translation>Богатый дом</translation>
    </message>
    <message>
        <source>Cult</source>
        <translation>Культ</translation>
    </message>
    <message>
        <source>Poor home</source>
        <translation>Бедный дом</translation>
    </message>
    <message>
        <source>Coven</source>
        <translation>Ковен</translation>
    </message>
    <message>
        <source>Player&apos;s ship</source>
        <translation>Корабль игрока</translation>
    </message>
    <message>
        <source>Crypt</source>
        <translation>Склеп</translation>
    </message>
    <message>
        <source>Orc stronghold</source>
        <translation>Крепость орков</translation>
    </message>
    <message>
        <source>Human stronghold</source>
        <translation>Крепость людей</translation>
    </message>
    <message>
        <source>Prison</source>
        <translation>Тюрьма</translation>
    </message>
    <message>
        <source>Desecrated temple</source>
        <translation>Осквернённый храм</translation>
    </message>
    <message>
        <source>Mine</source>
        <translation>Шахта</translation>
    </message>
    <message>
        <source>Natural cave</source>
        <translation>Природная пещера</translation>
    </message>
    <message>
        <source>Vampire haunt</source>
        <translation>Логово вампиров</translation>
    </message>
    <message>
        <source>Laboratory</source>
        <translation>Лаборатория</translation>
    </message>
    <message>
        <source>Harpy nest</source>
        <translation>Гнездо гарпий</translation>
    </message>
    <message>
        <source>Ruined castle</source>
        <translation>Разрушенный замок</translation>
    </message>
    <message>
        <source>Spider nest</source>
        <translation>Гнездо пауков</translation>
    </message>
    <message>
        <source>Giant stronghold</source>
        <translation>Крепость великанов</translation>
    </message>
    <message>
        <source>Dragon&apos;s den</source>
        <translation>Логово дракона</translation>
    </message>
    <message>
        <source>Barbarian stronghold</source>
        <translation>Крепость варваров</translation>
    </message>
    <message>
        <source>Volcanic caves</source>
        <translation>Вулканические пещеры</translation>
    </message>
    <message>
        <source>Scorpion nest</source>
        <translation>Гнездо скорпионов</translation>
    </message>
    <message>
        <source>Cemetery</source>
        <translation>Некрополь</translation>
    </message>
    <message>
        <source>House for sale</source>
        <translation>Дом на продажу</translation>
    </message>
    <message>
        <source>Guild</source>
        <translation>Гильдия</translation>
    </message>
    <message>
        <source>House</source>
        <translation>Дом</translation>
    </message>
    <message>
        <source>Medical</source>
        <translation>Медицина</translation>
    </message>
    <message>
        <source>Etiquette</source>
        <translation>Этикет</translation>
    </message>
    <message>
        <source>Streetwise</source>
        <translation>Знание улиц</translation>
    </message>
    <message>
        <source>Jumping</source>
        <translation>Прыжки</translation>
    </message>
    <message>
        <source>Orcish</source>
        <translation>Язык орков</translation>
    </message>
    <message>
        <source>Harpy</source>
        <translation>Язык гарпий</translation>
    </message>
    <message>
        <source>Giantish</source>
        <translation>Язык великанов</translation>
    </message>
    <message>
        <source>Dragonish</source>
        <translation>Язык драконов</translation>
    </message>
    <message>
        <source>Nymph</source>
        <translation>Язык нимф</translation>
    </message>
    <message>
        <source>Daedric</source>
        <translation>Язык даэдра</translation>
    </message>
    <message>
        <source>Spriggan</source>
        <translation>Язык спригганов</translation>
    </message>
    <message>
        <source>Centaurian</source>
        <translation>Язык кентавров</translation>
    </message>
    <message>
        <source>Impish</source>
        <translation>Язык бесов</translation>
    </message>
    <message>
        <source>Lockpicking</source>
        <translation>Взлом</translation>
    </message>
    <message>
        <source>Mercantile</source>
        <translation>Торговля</translation>
    </message>
    <message>
        <source>Pickpocket</source>
        <translation>Карманные кражи</translation>
    </message>
    <message>
        <source>Stealth</source>
        <translation>Скрытность</translation>
    </message>
    <message>
        <source>Swimming</source>
        <translation>Плавание</translation>
    </message>
    <message>
        <source>Climbing</source>
        <translation>Лазание</translation>
    </message>
    <message>
        <source>Backstabbing</source>
        <translation>Удар в спину</translation>
    </message>
    <message>
        <source>Dodging</source>
        <translation>Уклонение</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>Бег</translation>
    </message>
    <message>
        <source>Destruction</source>
        <translation>Разрушение</translation>
    </message>
    <message>
        <source>Restoration</source>
        <translation>Восстановление</translation>
    </message>
    <message>
        <source>Illusion</source>
        <translation>Иллюзия</translation>
    </message>
    <message>
        <source>Alteration</source>
        <translation>Изменение</translation>
    </message>
    <message>
        <source>Thaumaturgy</source>
        <translation>Тауматургия</translation>
    </message>
    <message>
        <source>Mysticism</source>
        <translation>Мистицизм</translation>
    </message>
    <message>
        <source>Short blade</source>
        <translation>Короткие клинки</translation>
    </message>
    <message>
        <source>Long blade</source>
        <translation>Длинные клинки</translation>
    </message>
    <message>
        <source>Hand to hand</source>
        <translation>Рукопашный бой</translation>
    </message>
    <message>
        <source>Axe</source>
        <translation>Топоры</translation>
    </message>
    <message>
        <source>Blunt weapon</source>
        <translation>Дробящее оружие</translation>
    </message>
    <message>
        <source>Archery</source>
        <translation>Стрельба из лука</translation>
    </message>
    <message>
        <source>Critical strike</source>
        <translation>Критический удар</translation>
    </message>
    <message>
        <source>Unknown (%1)</source>
        <translation>Неизвестно (%1)</translation>
    </message>
    <message>
        <source>Region %1</source>
        <translation>Регион %1</translation>
    </message>
    <message>
        <source>%1 can no longer be read</source>
        <translation>%1 больше не читается</translation>
    </message>
    <message>
        <source>no %1 beside the archive</source>
        <translation>рядом с архивом нет %1</translation>
    </message>
    <message>
        <source>it is not a record that Coffer reads</source>
        <translation>такие записи Coffer не читает</translation>
    </message>
    <message>
        <source>%L1 names</source>
        <translation>названия (%L1)</translation>
    </message>
    <message>
        <source>its size is no multiple of a location&apos;s 17 bytes</source>
        <translation>размер не кратен 17 байтам одной локации</translation>
    </message>
    <message numerus="yes">
        <source>it holds %Ln location(s), but MAPNAMES has %L1</source>
        <translation>
            <numerusform>здесь %Ln локация, а в MAPNAMES — %L1</numerusform>
            <numerusform>здесь %Ln локации, а в MAPNAMES — %L1</numerusform>
            <numerusform>здесь %Ln локаций, а в MAPNAMES — %L1</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is more than 8 blocks across</source>
        <translation>%1 занимает больше 8 блоков в поперечнике</translation>
    </message>
    <message>
        <source>only the region&apos;s MAPNAMES tells how many locations it holds</source>
        <translation>число локаций указано только в записи MAPNAMES региона</translation>
    </message>
    <message>
        <source>%L1 locations</source>
        <translation>локации (%L1)</translation>
    </message>
    <message>
        <source>location %1</source>
        <translation>локация %1</translation>
    </message>
    <message>
        <source>%L1 dungeons</source>
        <translation>подземелья (%L1)</translation>
    </message>
    <message>
        <source>dungeons</source>
        <translation>подземелий</translation>
    </message>
    <message>
        <source>dungeon %1</source>
        <translation>подземелье %1</translation>
    </message>
    <message>
        <source>blocks in a dungeon</source>
        <translation>блоков в подземелье</translation>
    </message>
    <message>
        <source>%1 belongs to no location in MAPPITEM</source>
        <translation>%1 не относится ни к одной локации из MAPPITEM</translation>
    </message>
    <message>
        <source>Known</source>
        <translation>Известна</translation>
    </message>
    <message>
        <source>Map id</source>
        <translation>ID карты</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Ширина</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Высота</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Блоки</translation>
    </message>
    <message>
        <source>Dungeon blocks</source>
        <translation>Блоки подземелья</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Блок</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Вид</translation>
    </message>
    <message>
        <source>%1 (start)</source>
        <translation>%1 (начало)</translation>
    </message>
    <message>
        <source>the image&apos;s rows are cut off or do not fit its width</source>
        <translation>строки изображения обрезаны или не соответствуют его ширине</translation>
    </message>
    <message>
        <source>a palette has 776 or 768 bytes, not %L1</source>
        <translation>в палитре должно быть 776 или 768 байт, а не %L1</translation>
    </message>
    <message>
        <source>it has no image %1</source>
        <translation>в файле нет изображения %1</translation>
    </message>
    <message>
        <source>its image %1 is empty</source>
        <translation>изображение %1 пусто</translation>
    </message>
    <message>
        <source>pixels a side</source>
        <translation>пикселей по стороне</translation>
    </message>
    <message>
        <source>the BLP header is cut off</source>
        <translation>заголовок BLP обрезан</translation>
    </message>
    <message>
        <source>Coffer does not read the BLP block type %1</source>
        <translation>Coffer не читает блоки BLP типа %1</translation>
    </message>
    <message>
        <source>Coffer does not read the BLP encoding %1</source>
        <translation>Coffer не читает BLP с кодированием %1</translation>
    </message>
    <message>
        <source>Coffer does not read the BLP content type %1</source>
        <translation>Coffer не читает BLP с типом содержимого %1</translation>
    </message>
    <message numerus="yes">
        <source>the texture claims %n bit(s) of alpha</source>
        <translation>
            <numerusform>в текстуре заявлен %n бит альфа-канала</numerusform>
            <numerusform>в текстуре заявлено %n бита альфа-канала</numerusform>
            <numerusform>в текстуре заявлено %n бит альфа-канала</numerusform>
        </translation>
    </message>
    <message>
        <source>the file ends before these pixels</source>
        <translation>файл кончается раньше этих пикселей</translation>
    </message>
    <message>
        <source>%1, %2-bit alpha</source>
        <translation>%1, %2-битная альфа</translation>
    </message>
    <message>
        <source>the BLP header lists no picture</source>
        <translation>в заголовке BLP нет ни одного изображения</translation>
    </message>
    <message>
        <source>the BLP file ends before its %1 × %2 pixels do</source>
        <translation>файл BLP кончается раньше, чем его пиксели (%1 × %2)</translation>
    </message>
    <message>
        <source>the texture&apos;s JPEG is damaged (%1)</source>
        <translation>JPEG в текстуре повреждён (%1)</translation>
    </message>
    <message numerus="yes">
        <source>the texture&apos;s JPEG has %n component(s)</source>
        <translation>
            <numerusform>у JPEG в текстуре %n компонент</numerusform>
            <numerusform>у JPEG в текстуре %n компонента</numerusform>
            <numerusform>у JPEG в текстуре %n компонентов</numerusform>
        </translation>
    </message>
    <message>
        <source>the texture claims %L1 × %L2 pixels, but its JPEG claims %L3 × %L4</source>
        <translation>в текстуре заявлен размер %L1 × %L2, а в её JPEG — %L3 × %L4</translation>
    </message>
    <message>
        <source>the texture&apos;s JPEG is too short for its pixels</source>
        <translation>JPEG в текстуре слишком короток для её пикселей</translation>
    </message>
    <message>
        <source>the %1 data is damaged or cut off</source>
        <translation>данные %1 повреждены или обрезаны</translation>
    </message>
    <message>
        <source>the image&apos;s header is damaged or cut off</source>
        <translation>заголовок изображения повреждён или обрезан</translation>
    </message>
    <message>
        <source>the texture is cut off, %1 short of its %2 × %3 pixels</source>
        <translation>текстура обрезана: для размера %2 × %3 не хватает %1</translation>
    </message>
    <message>
        <source>Coffer does not read the pixel format %1</source>
        <translation>Coffer не читает формат пикселей %1</translation>
    </message>
    <message numerus="yes">
        <source>with %n bit(s) a pixel</source>
        <translation>
            <numerusform>с %n битом на пиксель</numerusform>
            <numerusform>с %n битами на пиксель</numerusform>
            <numerusform>с %n битами на пиксель</numerusform>
        </translation>
    </message>
    <message>
        <source>the colour masks do not fit a pixel of %1 bits</source>
        <translation>цветовые маски не умещаются в %1-битный пиксель</translation>
    </message>
    <message>
        <source>with the flags %1</source>
        <translation>с флагами %1</translation>
    </message>
    <message>
        <source>it is not a DDS texture</source>
        <translation>это не текстура DDS</translation>
    </message>
    <message>
        <source>the file ends within the DDS header</source>
        <translation>файл обрывается внутри заголовка DDS</translation>
    </message>
    <message>
        <source>the texture claims %L1 layers, past the limit of %L2</source>
        <translation>в текстуре заявлено слоёв: %L1, а предел — %L2</translation>
    </message>
    <message>
        <source>it is not an image that Coffer reads</source>
        <translation>такие изображения Coffer не читает</translation>
    </message>
    <message>
        <source>the file holds no such picture</source>
        <translation>в файле нет такого изображения</translation>
    </message>
    <message>
        <source>the picture claims %L1 × %L2 pixels</source>
        <translation>в изображении заявлен размер %L1 × %L2</translation>
    </message>
    <message>
        <source>the picture claims %L1 × %L2 pixels, past the limit of %L3 a side</source>
        <translation>в изображении заявлен размер %L1 × %L2, а предел — %L3 по стороне</translation>
    </message>
    <message>
        <source>there is not enough memory for %L1 × %L2 pixels</source>
        <translation>не хватает памяти для изображения %L1 × %L2</translation>
    </message>
    <message>
        <source>the PCX file ends before its %1 × %2 pixels do</source>
        <translation>файл PCX кончается раньше, чем его пиксели (%1 × %2)</translation>
    </message>
    <message>
        <source>the PCX header is damaged or cut off</source>
        <translation>заголовок PCX повреждён или обрезан</translation>
    </message>
    <message>
        <source>Coffer does not read PCX files with %1 planes of %2 bits</source>
        <translation>Coffer не читает такие файлы PCX (плоскостей: %1, бит в каждой: %2)</translation>
    </message>
    <message>
        <source>the PCX rows are too short for %1 pixels</source>
        <translation>строки PCX слишком коротки для ширины %1</translation>
    </message>
    <message numerus="yes">
        <source>PCX, %n bit(s)</source>
        <translation>
            <numerusform>PCX, %n бит</numerusform>
            <numerusform>PCX, %n бита</numerusform>
            <numerusform>PCX, %n бит</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 signed</source>
        <translation>%1 со знаком</translation>
    </message>
    <message>
        <source>%1 float</source>
        <translation>%1 float</translation>
    </message>
    <message>
        <source>256 colours</source>
        <translation>256 цветов</translation>
    </message>
    <message>
        <source>%1 premultiplied</source>
        <translation>%1, умножен на альфу</translation>
    </message>
    <message>
        <source>its %L1 pictures are too large for one PNG</source>
        <translation>изображения (%L1) слишком велики для одного PNG</translation>
    </message>
    <message>
        <source>the PNG cannot be made: %1</source>
        <translation>не удаётся создать PNG: %1</translation>
    </message>
    <message>
        <source>the TGA file ends before its %1 × %2 pixels do</source>
        <translation>файл TGA кончается раньше, чем его пиксели (%1 × %2)</translation>
    </message>
    <message>
        <source>the TGA header is damaged or cut off</source>
        <translation>заголовок TGA повреждён или обрезан</translation>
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
        <translation>изображение слишком велико для миниатюры, а мип-уровней в нём нет</translation>
    </message>
    <message>
        <source>too many of its faces overlap for it to be drawn</source>
        <translation>слишком много граней перекрывают друг друга, отрисовка невозможна</translation>
    </message>
    <message>
        <source>it breaks off before its end mark</source>
        <translation>данные обрываются до метки конца</translation>
    </message>
    <message>
        <source>%1 starts no MIDI event</source>
        <translation>с %1 не начинается ни одно событие MIDI</translation>
    </message>
    <message>
        <source>what follows the unknown event %1 is left out</source>
        <translation>всё после неизвестного события %1 пропущено</translation>
    </message>
    <message>
        <source>its tempo events are left out, since an HMI song keeps a fixed pace</source>
        <translation>события темпа пропущены: у мелодий HMI темп постоянный</translation>
    </message>
    <message>
        <source>it does not start with &quot;HMI-MIDITRACK&quot;</source>
        <translation>в начале нет «HMI-MIDITRACK»</translation>
    </message>
    <message>
        <source>its first event</source>
        <translation>первое событие</translation>
    </message>
    <message>
        <source>it does not start with &quot;HMI-MIDISONG&quot;</source>
        <translation>в начале нет «HMI-MIDISONG»</translation>
    </message>
    <message>
        <source>the song&apos;s header</source>
        <translation>заголовок мелодии</translation>
    </message>
    <message>
        <source>%L1 ticks a second is no pace for a song</source>
        <translation>недопустимый для мелодии темп (тиков в секунду: %L1)</translation>
    </message>
    <message>
        <source>tracks</source>
        <translation>дорожек</translation>
    </message>
    <message>
        <source>the list of tracks</source>
        <translation>список дорожек</translation>
    </message>
    <message>
        <source>track %1: %2</source>
        <translation>дорожка %1: %2</translation>
    </message>
    <message>
        <source>it starts after the next one</source>
        <translation>она начинается после следующей</translation>
    </message>
    <message>
        <source>track %1</source>
        <translation>дорожка %1</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>да</translation>
    </message>
    <message>
        <source>no</source>
        <translation>нет</translation>
    </message>
    <message>
        <source>Tracks</source>
        <translation>Дорожки</translation>
    </message>
    <message>
        <source>Track</source>
        <translation>Дорожка</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Канал</translation>
    </message>
    <message>
        <source>Program</source>
        <translation>Программа</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Ноты</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Длительность</translation>
    </message>
    <message>
        <source>Played</source>
        <translation>Звучит</translation>
    </message>
    <message>
        <source>Written for</source>
        <translation>Написана для</translation>
    </message>
    <message numerus="yes">
        <source>%n track(s)</source>
        <translation>
            <numerusform>%n дорожка</numerusform>
            <numerusform>%n дорожки</numerusform>
            <numerusform>%n дорожек</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 only for other sound cards</source>
        <translation>только для других звуковых карт: %1</translation>
    </message>
    <message>
        <source>%L1 ticks a second</source>
        <translation>тиков в секунду: %L1</translation>
    </message>
    <message>
        <source>HMI song</source>
        <translation>Мелодия HMI</translation>
    </message>
    <message>
        <source>FluidSynth is not installed (on Debian, the package libfluidsynth3)</source>
        <translation>не установлен FluidSynth (в Debian — пакет libfluidsynth3)</translation>
    </message>
    <message>
        <source>COFFER_SOUNDFONT names &quot;%1&quot;, which is no file</source>
        <translation>в COFFER_SOUNDFONT указано «%1», но это не файл</translation>
    </message>
    <message>
        <source>no sound font is installed (on Debian, the package timgm6mb-soundfont)</source>
        <translation>не установлен банк SoundFont (в Debian — пакет timgm6mb-soundfont)</translation>
    </message>
    <message>
        <source>it lasts more than %1 minutes</source>
        <translation>мелодия длиннее %1 мин</translation>
    </message>
    <message>
        <source>FluidSynth cannot load the sound font &quot;%1&quot;</source>
        <translation>FluidSynth не может загрузить банк SoundFont «%1»</translation>
    </message>
    <message>
        <source>it holds %1, past the limit of %2 for a record</source>
        <translation>размер — %1, а предел для записи — %2</translation>
    </message>
    <message>
        <source>the record is too short for %1</source>
        <translation>запись слишком коротка, не умещается: %1</translation>
    </message>
    <message>
        <source>it claims %L1 %2, past the limit of %L3</source>
        <translation>заявлено %2: %L1, а предел — %L3</translation>
    </message>
    <message>
        <source>the MP3 data is damaged (%1)</source>
        <translation>данные MP3 повреждены (%1)</translation>
    </message>
    <message>
        <source>the MP3 decoder does not start</source>
        <translation>декодер MP3 не запускается</translation>
    </message>
    <message>
        <source>the MP3 data changes its rate or its channels midway</source>
        <translation>посреди данных MP3 меняется частота или число каналов</translation>
    </message>
    <message>
        <source>the MP3 data holds no whole frame</source>
        <translation>в данных MP3 нет ни одного целого кадра</translation>
    </message>
    <message>
        <source>Coffer does not play Ogg video</source>
        <translation>Coffer не воспроизводит видео Ogg</translation>
    </message>
    <message>
        <source>this Ogg stream is neither Vorbis nor Opus</source>
        <translation>этот поток Ogg — не Vorbis и не Opus</translation>
    </message>
    <message>
        <source>the Ogg header is cut off</source>
        <translation>заголовок Ogg обрезан</translation>
    </message>
    <message>
        <source>the %1 data is damaged before byte %L2</source>
        <translation>данные %1 повреждены перед байтом %L2</translation>
    </message>
    <message>
        <source>Coffer does not play Ogg files that hold several streams</source>
        <translation>Coffer не воспроизводит файлы Ogg с несколькими потоками</translation>
    </message>
    <message>
        <source>%1-bit float</source>
        <translation>%1-битный float</translation>
    </message>
    <message>
        <source>%1-bit PCM</source>
        <translation>%1-битный PCM</translation>
    </message>
    <message numerus="yes">
        <source>the sound claims %n channel(s) at %L1 Hz</source>
        <translation>
            <numerusform>в звуке заявлен %n канал с частотой %L1 Гц</numerusform>
            <numerusform>в звуке заявлено %n канала с частотой %L1 Гц</numerusform>
            <numerusform>в звуке заявлено %n каналов с частотой %L1 Гц</numerusform>
        </translation>
    </message>
    <message>
        <source>its samples take more than the limit of %1 once they are decoded</source>
        <translation>после декодирования звук превышает предел в %1</translation>
    </message>
    <message>
        <source>the sound is too long to be converted</source>
        <translation>звук слишком длинный для конвертации</translation>
    </message>
    <message>
        <source>the sound has no format chunk</source>
        <translation>в звуке нет блока формата</translation>
    </message>
    <message>
        <source>the sound&apos;s format chunk is cut off</source>
        <translation>блок формата в звуке обрезан</translation>
    </message>
    <message>
        <source>the %1 data is damaged (%2)</source>
        <translation>данные %1 повреждены (%2)</translation>
    </message>
    <message>
        <source>the file ends early, so the sound is cut off</source>
        <translation>файл кончается раньше времени, поэтому звук обрезан</translation>
    </message>
    <message>
        <source>it is not a sound that Coffer reads</source>
        <translation>такие звуки Coffer не читает</translation>
    </message>
    <message>
        <source>the FUZ file ends before its audio</source>
        <translation>файл FUZ кончается раньше, чем начинается звук</translation>
    </message>
    <message>
        <source>the FUZ file&apos;s audio is neither xWMA nor WAV</source>
        <translation>звук в файле FUZ — не xWMA и не WAV</translation>
    </message>
    <message>
        <source>Coffer does not play the codec %1</source>
        <translation>Coffer не воспроизводит кодек %1</translation>
    </message>
    <message>
        <source>the xWMA sound does not tell its length</source>
        <translation>в звуке xWMA не указана длительность</translation>
    </message>
    <message numerus="yes">
        <source>Coffer does not play samples of %n bit(s)</source>
        <translation>
            <numerusform>Coffer не воспроизводит звук разрядностью %n бит</numerusform>
            <numerusform>Coffer не воспроизводит звук разрядностью %n бита</numerusform>
            <numerusform>Coffer не воспроизводит звук разрядностью %n бит</numerusform>
        </translation>
    </message>
    <message>
        <source>Coffer does not play the WAV codec %1</source>
        <translation>Coffer не воспроизводит WAV с кодеком %1</translation>
    </message>
    <message>
        <source>a WAV file cannot hold %1</source>
        <translation>файл WAV не может вместить %1</translation>
    </message>
    <message>
        <source>the WAV file has no data chunk</source>
        <translation>в файле WAV нет блока данных</translation>
    </message>
    <message>
        <source>the text is too long to be edited here; use another program</source>
        <translation>текст слишком длинный, чтобы править его здесь; воспользуйтесь другой программой</translation>
    </message>
    <message>
        <source>the file is not valid %1, so editing would damage it; choose another encoding</source>
        <translation>файл не соответствует кодировке %1, и правка его испортит; выберите другую кодировку</translation>
    </message>
    <message>
        <source>the file&apos;s encoding, %1, has no &quot;%2&quot;</source>
        <translation>в кодировке файла (%1) нет символа «%2»</translation>
    </message>
    <message>
        <source>it holds %1, past the limit of %2 for a preview</source>
        <translation>размер — %1, а предел для просмотра — %2</translation>
    </message>
    <message>
        <source>converted to the 8-bit mono 11,025 Hz sound that the game plays</source>
        <translation>сконвертирован в звук, который играет игра: 8 бит, моно, 11 025 Гц</translation>
    </message>
    <message>
        <source>its name is no id, so it gets the next free one, %1</source>
        <translation>имя не является ID, поэтому назначен следующий свободный: %1</translation>
    </message>
    <message>
        <source>it holds no files</source>
        <translation>здесь нет файлов</translation>
    </message>
    <message>
        <source>added, but %1</source>
        <translation>добавлен, но %1</translation>
    </message>
    <message>
        <source>an archive cannot be added to itself</source>
        <translation>архив нельзя добавить в него самого</translation>
    </message>
    <message>
        <source>another program has written into the archive since it was opened, so saving would mix two versions; open it again</source>
        <translation>после открытия архива в него писала другая программа, и сохранение смешало бы две версии; откройте его заново</translation>
    </message>
    <message>
        <source>another program has changed the archive since it was opened, and saving would undo its changes</source>
        <translation>после открытия архив изменила другая программа, и сохранение отменит её изменения</translation>
    </message>
    <message>
        <source>the archive has been deleted or moved since it was opened, and saving would bring it back</source>
        <translation>после открытия архив был удалён или перемещён, и сохранение создаст его снова</translation>
    </message>
    <message>
        <source>its archive has changed on disk since it was copied; add it again or remove it</source>
        <translation>после копирования файла его архив изменился на диске; добавьте файл заново или удалите его</translation>
    </message>
    <message>
        <source>the file has been deleted or moved since it was added; add it again or remove it</source>
        <translation>после добавления файл был удалён или перемещён; добавьте его заново или удалите из архива</translation>
    </message>
    <message>
        <source>the file has changed on disk since it was added</source>
        <translation>после добавления файл изменился на диске</translation>
    </message>
    <message>
        <source>its name is not known, so the game could not ask for it</source>
        <translation>имя неизвестно, поэтому игра не смогла бы запросить файл</translation>
    </message>
    <message>
        <source>the old format&apos;s bookkeeping is not copied</source>
        <translation>служебные данные прежнего формата не копируются</translation>
    </message>
    <message>
        <source>no file can carry over</source>
        <translation>ни один файл не переносится</translation>
    </message>
    <message>
        <source>this is the archive to be converted; choose another name</source>
        <translation>это и есть конвертируемый архив; выберите другое имя</translation>
    </message>
    <message>
        <source>another program has written into the archive; open it again</source>
        <translation>в архив писала другая программа; откройте его заново</translation>
    </message>
    <message numerus="yes">
        <source>%Ln item(s)</source>
        <translation>
            <numerusform>%Ln элемента</numerusform>
            <numerusform>%Ln элементов</numerusform>
            <numerusform>%Ln элементов</numerusform>
        </translation>
    </message>
    <message>
        <source>an archive may hold %L1 files</source>
        <translation>предел числа файлов в архиве — %L1</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>добавление %1</translation>
    </message>
    <message numerus="yes">
        <source>Add %Ln file(s)</source>
        <translation>
            <numerusform>добавление %Ln файла</numerusform>
            <numerusform>добавление %Ln файлов</numerusform>
            <numerusform>добавление %Ln файлов</numerusform>
        </translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>изменение %1</translation>
    </message>
    <message>
        <source>there is no such file in the archive</source>
        <translation>в архиве нет такого файла</translation>
    </message>
    <message>
        <source>Rename %1</source>
        <translation>переименование %1</translation>
    </message>
    <message>
        <source>Move %1</source>
        <translation>перемещение %1</translation>
    </message>
    <message>
        <source>Delete %1</source>
        <translation>удаление %1</translation>
    </message>
    <message>
        <source>New folder %1</source>
        <translation>создание папки %1</translation>
    </message>
    <message>
        <source>Change options of %1</source>
        <translation>изменение параметров %1</translation>
    </message>
    <message>
        <source>Unsaved changes</source>
        <translation>несохранённые изменения</translation>
    </message>
    <message>
        <source>there is no such file or folder in the archive</source>
        <translation>в архиве нет такого файла или папки</translation>
    </message>
    <message>
        <source>this name is made up, so no game would ask for it; give the file its real name</source>
        <translation>это имя условное, и ни одна игра его не запросит; дайте файлу настоящее имя</translation>
    </message>
    <message>
        <source>a file or folder cannot be called &quot;.&quot;</source>
        <translation>файл или папку нельзя назвать «.»</translation>
    </message>
    <message>
        <source>a folder needs a name</source>
        <translation>папке нужно имя</translation>
    </message>
    <message>
        <source>archives of this format have no folders</source>
        <translation>в архивах этого формата нет папок</translation>
    </message>
    <message>
        <source>this file is the archive&apos;s own bookkeeping, which saving keeps up to date</source>
        <translation>это служебный файл архива, он обновляется при сохранении</translation>
    </message>
    <message>
        <source>the archive already has a file &quot;%1&quot;</source>
        <translation>в архиве уже есть файл «%1»</translation>
    </message>
    <message>
        <source>the archive already has a folder of this name</source>
        <translation>в архиве уже есть папка с таким именем</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a file, so it cannot be a folder too</source>
        <translation>«%1» — файл и не может быть ещё и папкой</translation>
    </message>
    <message>
        <source>its name is not known, and moving it would lose the hash that the game finds it by</source>
        <translation>имя неизвестно, и при перемещении пропал бы хеш, по которому игра находит файл</translation>
    </message>
    <message>
        <source>a folder cannot be moved into itself</source>
        <translation>папку нельзя переместить в неё саму</translation>
    </message>
    <message>
        <source>the %1 must be a number from %2 to %3</source>
        <translation>параметр %1 должен быть числом от %2 до %3</translation>
    </message>
    <message>
        <source>unknown choice &quot;%1&quot; for %2; use one of: %3</source>
        <translation>неизвестное значение «%1» параметра %2; допустимы: %3</translation>
    </message>
    <message>
        <source>this file has no option &quot;%1&quot;</source>
        <translation>у этого файла нет параметра «%1»</translation>
    </message>
    <message>
        <source>the %1 can be set for one file at a time</source>
        <translation>параметр %1 задаётся только для одного файла за раз</translation>
    </message>
    <message>
        <source>both &quot;%1&quot; and &quot;%2&quot; would get this name; add one of the two</source>
        <translation>это имя получили бы и «%1», и «%2»; добавьте один из двух файлов</translation>
    </message>
    <message>
        <source>changes that undo an earlier save cannot be made again; save under another name</source>
        <translation>изменения, отменяющие прежнее сохранение, нельзя внести повторно; сохраните под другим именем</translation>
    </message>
    <message>
        <source>the archive no longer has this file</source>
        <translation>этого файла в архиве больше нет</translation>
    </message>
    <message>
        <source>its position has to be set again</source>
        <translation>позицию нужно задать заново</translation>
    </message>
    <message>
        <source>it lists other files</source>
        <translation>в нём перечислены другие файлы</translation>
    </message>
    <message>
        <source>not saved, since the new archive does not read back: %1</source>
        <translation>не сохранено, так как новый архив не читается: %1</translation>
    </message>
    <message>
        <source>the archive is larger than the %1 that %2 can read</source>
        <translation>архив больше %1 — предела, который читает %2</translation>
    </message>
    <message>
        <source>another program has changed the file during the save; try again</source>
        <translation>другая программа изменила файл во время сохранения; повторите попытку</translation>
    </message>
    <message>
        <source>it lies inside another archive; extract it to change it, and add it back</source>
        <translation>он вложен в другой архив; чтобы изменить его, извлеките его, а затем добавьте обратно</translation>
    </message>
    <message>
        <source>Coffer does not write archives of this format</source>
        <translation>Coffer не записывает архивы этого формата</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Позиция</translation>
    </message>
    <message>
        <source>Renamed from</source>
        <translation>Прежнее имя</translation>
    </message>
    <message>
        <source>Will be read from</source>
        <translation>Будет взят из</translation>
    </message>
    <message>
        <source>mip %1</source>
        <translation>мип-уровень %1</translation>
    </message>
    <message>
        <source>mips %1 to %2</source>
        <translation>мип-уровни %1–%2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln texture(s) may be tiled for a console; the pixels are given as they are stored, and may look scrambled</source>
        <translation>
            <numerusform>%Ln текстура, возможно, разбита на тайлы для консоли; пиксели выдаются как есть и могут выглядеть перемешанными</numerusform>
            <numerusform>%Ln текстуры, возможно, разбиты на тайлы для консоли; пиксели выдаются как есть и могут выглядеть перемешанными</numerusform>
            <numerusform>%Ln текстур, возможно, разбиты на тайлы для консоли; пиксели выдаются как есть и могут выглядеть перемешанными</numerusform>
        </translation>
    </message>
    <message>
        <source>Starfield texture BA2</source>
        <translation>Текстурный BA2 Starfield</translation>
    </message>
    <message>
        <source>Starfield BA2</source>
        <translation>BA2 Starfield</translation>
    </message>
    <message>
        <source>Fallout 4 texture BA2</source>
        <translation>Текстурный BA2 Fallout 4</translation>
    </message>
    <message>
        <source>Fallout 4 BA2</source>
        <translation>BA2 Fallout 4</translation>
    </message>
    <message>
        <source>the texture has %L1 bytes of pixels, but its size and format call for %L2</source>
        <translation>пиксели текстуры занимают %L1 Б, а по её размеру и формату должно быть %L2</translation>
    </message>
    <message>
        <source>the data is complete, but its compressed stream lacks its end</source>
        <translation>данные целы, но у сжатого потока нет окончания</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Версия</translation>
    </message>
    <message>
        <source>Textures (DX10)</source>
        <translation>Текстуры (DX10)</translation>
    </message>
    <message>
        <source>General (GNRL)</source>
        <translation>Общий (GNRL)</translation>
    </message>
    <message>
        <source>Codec</source>
        <translation>Кодек</translation>
    </message>
    <message>
        <source>Folder hash</source>
        <translation>Хеш папки</translation>
    </message>
    <message>
        <source>Name hash</source>
        <translation>Хеш имени</translation>
    </message>
    <message>
        <source>DXGI format</source>
        <translation>Формат DXGI</translation>
    </message>
    <message>
        <source>Chunks</source>
        <translation>Фрагменты</translation>
    </message>
    <message>
        <source>a texture BA2 holds only DDS files; put this one in a general BA2</source>
        <translation>в текстурном BA2 хранятся только файлы DDS; поместите этот файл в общий BA2</translation>
    </message>
    <message>
        <source>a file in a BA2 must be smaller than 4 GiB</source>
        <translation>файл в BA2 должен быть меньше 4 GiB</translation>
    </message>
    <message>
        <source>a texture BA2 cannot hold the pixel format %1; save the texture as BC1, BC3, BC5, BC7 or 32-bit RGBA</source>
        <translation>текстурный BA2 не поддерживает формат пикселей %1; сохраните текстуру как BC1, BC3, BC5, BC7 или 32-битный RGBA</translation>
    </message>
    <message>
        <source>24-bit RGB</source>
        <translation>24-битный RGB</translation>
    </message>
    <message>
        <source>%1-bit R%2 G%3 B%4 A%5</source>
        <translation>%1-битный R%2 G%3 B%4 A%5</translation>
    </message>
    <message>
        <source>a texture BA2 cannot hold a volume texture; put it in a general BA2</source>
        <translation>текстурный BA2 не поддерживает объёмные текстуры; поместите её в общий BA2</translation>
    </message>
    <message>
        <source>a texture BA2 cannot hold a texture array; put it in a general BA2</source>
        <translation>текстурный BA2 не поддерживает массивы текстур; поместите его в общий BA2</translation>
    </message>
    <message>
        <source>a texture BA2 cannot hold a cube map that lacks faces; save it with all six</source>
        <translation>текстурный BA2 не поддерживает неполные кубические карты; сохраните её со всеми шестью гранями</translation>
    </message>
    <message>
        <source>a texture in a BA2 can have at most 65,535 pixels a side</source>
        <translation>сторона текстуры в BA2 не может превышать 65 535 пикселей</translation>
    </message>
    <message numerus="yes">
        <source>the DDS header is damaged: it claims %1 x %2 pixels in %Ln mip(s)</source>
        <translation>
            <numerusform>заголовок DDS повреждён: заявлены размер %1 × %2 и %Ln мип-уровень</numerusform>
            <numerusform>заголовок DDS повреждён: заявлены размер %1 × %2 и %Ln мип-уровня</numerusform>
            <numerusform>заголовок DDS повреждён: заявлены размер %1 × %2 и %Ln мип-уровней</numerusform>
        </translation>
    </message>
    <message>
        <source>it is not a DDS texture, and a texture BA2 holds nothing else</source>
        <translation>это не текстура DDS, а ничего другого текстурный BA2 не хранит</translation>
    </message>
    <message>
        <source>the texture has %L1 bytes of pixels, but its header calls for %L2; save it again</source>
        <translation>пиксели текстуры занимают %L1 Б, а по заголовку должно быть %L2; сохраните её заново</translation>
    </message>
    <message>
        <source>BA2 version %1 is not supported; Coffer knows 1, 2, 3, 7 and 8</source>
        <translation>BA2 версии %1 не поддерживается; Coffer знает версии 1, 2, 3, 7 и 8</translation>
    </message>
    <message>
        <source>GNMF (PlayStation texture) archives are not supported</source>
        <translation>архивы GNMF (текстуры PlayStation) не поддерживаются</translation>
    </message>
    <message>
        <source>the BA2 format &quot;%1&quot; is not supported; Coffer knows GNRL and DX10</source>
        <translation>формат BA2 «%1» не поддерживается; Coffer знает GNRL и DX10</translation>
    </message>
    <message>
        <source>BA2 compression method %1 is not supported; Coffer knows zlib and LZ4</source>
        <translation>метод сжатия BA2 %1 не поддерживается; Coffer знает zlib и LZ4</translation>
    </message>
    <message>
        <source>record %L1 is damaged: it gives its size as %L2 instead of %L3</source>
        <translation>запись %L1 повреждена: в ней указан размер %L2 вместо %L3</translation>
    </message>
    <message>
        <source>record %L1 is damaged: it lacks its end marker</source>
        <translation>запись %L1 повреждена: в ней нет метки конца</translation>
    </message>
    <message>
        <source>the archive is truncated or damaged: its table of names lies past its end</source>
        <translation>архив обрезан или повреждён: таблица имён лежит за его концом</translation>
    </message>
    <message>
        <source>the table of names is damaged, or has a path past the limit of %L1 bytes</source>
        <translation>таблица имён повреждена или содержит путь длиннее предела в %L1 байт</translation>
    </message>
    <message>
        <source>this archive stores no names, so the file will be listed by its hash</source>
        <translation>этот архив не хранит имён, поэтому файл будет показан по хешу</translation>
    </message>
    <message>
        <source>a mip or cube map in a BA2 must be smaller than 4 GiB</source>
        <translation>мип-уровень или кубическая карта в BA2 должны быть меньше 4 GiB</translation>
    </message>
    <message>
        <source>a BA2 of version %1 cannot use the compression &quot;%2&quot;</source>
        <translation>BA2 версии %1 не поддерживает сжатие «%2»</translation>
    </message>
    <message>
        <source>the game may crash on a texture BA2 that is not compressed</source>
        <translation>игра может вылететь из-за несжатого текстурного BA2</translation>
    </message>
    <message>
        <source>left out: the archive has this name, but its slot leads to no data</source>
        <translation>пропущен: имя в архиве есть, но его ячейка не ведёт к данным</translation>
    </message>
    <message>
        <source>the archive is truncated: it ends within its tables</source>
        <translation>архив обрезан: он обрывается внутри таблиц</translation>
    </message>
    <message>
        <source>Blizzard MPQ</source>
        <translation>MPQ Blizzard</translation>
    </message>
    <message>
        <source>Warcraft III map (MPQ)</source>
        <translation>Карта Warcraft III (MPQ)</translation>
    </message>
    <message>
        <source>StarCraft map (MPQ)</source>
        <translation>Карта StarCraft (MPQ)</translation>
    </message>
    <message>
        <source>the search for its name ends before its slot, so the game will not find the file</source>
        <translation>поиск имени заканчивается раньше его ячейки, поэтому игра не найдёт файл</translation>
    </message>
    <message>
        <source>this is a decoy, or damaged: the data that it claims is not there</source>
        <translation>это обманка или повреждённый файл: заявленных данных нет</translation>
    </message>
    <message>
        <source>a sector has the wrong size, and the content fails its CRC32</source>
        <translation>у сектора неверный размер, и содержимое не проходит проверку CRC32</translation>
    </message>
    <message>
        <source>a sector has the wrong size, and is padded or cut as the game does it</source>
        <translation>у сектора неверный размер; он дополнен или обрезан так же, как это делает игра</translation>
    </message>
    <message>
        <source>this is a deletion marker and has no content; to pack it again, list it among the deletions</source>
        <translation>это метка удаления без содержимого; чтобы упаковать её снова, внесите её в список удаляемых файлов</translation>
    </message>
    <message>
        <source>this is a patch to another archive&apos;s file, and is not applied</source>
        <translation>это патч к файлу из другого архива; он не применён</translation>
    </message>
    <message>
        <source>the content does not match its recorded CRC32</source>
        <translation>содержимое не соответствует записанной сумме CRC32</translation>
    </message>
    <message>
        <source>the content does not match its recorded MD5</source>
        <translation>содержимое не соответствует записанной сумме MD5</translation>
    </message>
    <message>
        <source>imploded</source>
        <translation>сжат implode</translation>
    </message>
    <message>
        <source>compressed</source>
        <translation>сжат</translation>
    </message>
    <message>
        <source>encrypted</source>
        <translation>зашифрован</translation>
    </message>
    <message>
        <source>adjusted key</source>
        <translation>ключ с поправкой</translation>
    </message>
    <message>
        <source>patch</source>
        <translation>патч</translation>
    </message>
    <message>
        <source>single unit</source>
        <translation>одним куском</translation>
    </message>
    <message>
        <source>deletion marker</source>
        <translation>метка удаления</translation>
    </message>
    <message>
        <source>sector checksums</source>
        <translation>контрольные суммы секторов</translation>
    </message>
    <message>
        <source>time</source>
        <translation>время</translation>
    </message>
    <message>
        <source>patch bit</source>
        <translation>бит патча</translation>
    </message>
    <message>
        <source>HET and BET</source>
        <translation>HET и BET</translation>
    </message>
    <message>
        <source>hash and block</source>
        <translation>хешей и блоков</translation>
    </message>
    <message>
        <source>hash and block, HET and BET</source>
        <translation>хешей и блоков, HET и BET</translation>
    </message>
    <message numerus="yes">
        <source>%1 in %Ln block(s)</source>
        <translation>
            <numerusform>%1 в %Ln блоке</numerusform>
            <numerusform>%1 в %Ln блоках</numerusform>
            <numerusform>%1 в %Ln блоках</numerusform>
        </translation>
    </message>
    <message>
        <source>only for its own locale and platform</source>
        <translation>только для своей локали и платформы</translation>
    </message>
    <message>
        <source>never: another entry of this name wins</source>
        <translation>никогда: побеждает другая запись с этим именем</translation>
    </message>
    <message>
        <source>never: the search for its name ends before its slot</source>
        <translation>никогда: поиск имени заканчивается раньше его ячейки</translation>
    </message>
    <message>
        <source>unreadable, and ignored</source>
        <translation>не читаются и не учитываются</translation>
    </message>
    <message>
        <source>Header at</source>
        <translation>Смещение заголовка</translation>
    </message>
    <message>
        <source>Sector size</source>
        <translation>Размер сектора</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Таблицы</translation>
    </message>
    <message>
        <source>Hash slots</source>
        <translation>Ячейки хеш-таблицы</translation>
    </message>
    <message>
        <source>Free space</source>
        <translation>Свободное место</translation>
    </message>
    <message>
        <source>Without a name</source>
        <translation>Без имени</translation>
    </message>
    <message>
        <source>Attributes</source>
        <translation>Атрибуты</translation>
    </message>
    <message>
        <source>Signatures</source>
        <translation>Подписи</translation>
    </message>
    <message>
        <source>User data</source>
        <translation>Данные пользователя</translation>
    </message>
    <message>
        <source>Map name</source>
        <translation>Название карты</translation>
    </message>
    <message>
        <source>Players</source>
        <translation>Игроки</translation>
    </message>
    <message>
        <source>Map flags</source>
        <translation>Флаги карты</translation>
    </message>
    <message>
        <source>Locale</source>
        <translation>Локаль</translation>
    </message>
    <message>
        <source>Platform</source>
        <translation>Платформа</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>По умолчанию</translation>
    </message>
    <message>
        <source>Flags</source>
        <translation>Флаги</translation>
    </message>
    <message>
        <source>Hash slot</source>
        <translation>Ячейка хеш-таблицы</translation>
    </message>
    <message>
        <source>Codecs</source>
        <translation>Кодеки</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Ключ</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>неизвестен</translation>
    </message>
    <message>
        <source>Used by the game</source>
        <translation>Используется игрой</translation>
    </message>
    <message>
        <source>Stated size</source>
        <translation>Заявленный размер</translation>
    </message>
    <message>
        <source>Modified</source>
        <translation>Изменён</translation>
    </message>
    <message numerus="yes">
        <source>the hash table has %Ln fake slot(s) leading to no file</source>
        <translation>
            <numerusform>в хеш-таблице %Ln ложная ячейка, не ведущая к файлу</numerusform>
            <numerusform>в хеш-таблице %Ln ложные ячейки, не ведущие к файлам</numerusform>
            <numerusform>в хеш-таблице %Ln ложных ячеек, не ведущих к файлам</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the size of %Ln decoy file(s) is impossible</source>
        <translation>
            <numerusform>у %Ln файла-обманки невозможный размер</numerusform>
            <numerusform>у %Ln файлов-обманок невозможный размер</numerusform>
            <numerusform>у %Ln файлов-обманок невозможный размер</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>a later entry of the same name hides %Ln file(s)</source>
        <translation>
            <numerusform>%Ln файл перекрыт более поздней записью с тем же именем</numerusform>
            <numerusform>%Ln файла перекрыты более поздними записями с теми же именами</numerusform>
            <numerusform>%Ln файлов перекрыты более поздними записями с теми же именами</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the game ignores some flags of %Ln file(s)</source>
        <translation>
            <numerusform>игра не учитывает часть флагов у %Ln файла</numerusform>
            <numerusform>игра не учитывает часть флагов у %Ln файлов</numerusform>
            <numerusform>игра не учитывает часть флагов у %Ln файлов</numerusform>
        </translation>
    </message>
    <message>
        <source>a table claims to run past the end of the file</source>
        <translation>заявленный размер таблицы выходит за конец файла</translation>
    </message>
    <message>
        <source>the hash table&apos;s size is not a power of two</source>
        <translation>размер хеш-таблицы — не степень двойки</translation>
    </message>
    <message>
        <source>the format keeps this name for its own bookkeeping</source>
        <translation>это имя формат отводит для служебных данных</translation>
    </message>
    <message>
        <source>this version of MPQ has no locales</source>
        <translation>в этой версии MPQ нет локалей</translation>
    </message>
    <message>
        <source>%L1 files are more than the %L2 that this version of MPQ can hold</source>
        <translation>слишком много файлов: %L1, а эта версия MPQ вмещает %L2</translation>
    </message>
    <message numerus="yes">
        <source>the hash table has %L1 slots and %L2 are needed, but it cannot grow: a larger table places files by their names, and those of %Ln file(s) are not known; load a list that names them, or remove some files</source>
        <translation>
            <numerusform>ячеек в хеш-таблице: %L1, нужно: %L2, но увеличить её нельзя: в новой таблице файлы размещаются по именам, а у %Ln файла имя неизвестно; загрузите список с именами или удалите часть файлов</numerusform>
            <numerusform>ячеек в хеш-таблице: %L1, нужно: %L2, но увеличить её нельзя: в новой таблице файлы размещаются по именам, а у %Ln файлов имена неизвестны; загрузите список с именами или удалите часть файлов</numerusform>
            <numerusform>ячеек в хеш-таблице: %L1, нужно: %L2, но увеличить её нельзя: в новой таблице файлы размещаются по именам, а у %Ln файлов имена неизвестны; загрузите список с именами или удалите часть файлов</numerusform>
        </translation>
    </message>
    <message>
        <source>&quot;%1&quot; has the same name and the same locale, %2</source>
        <translation>у «%1» то же имя и та же локаль: %2</translation>
    </message>
    <message>
        <source>read-only: the archive is truncated, and lacks part of its tables</source>
        <translation>только для чтения: архив обрезан, и части таблиц в нём нет</translation>
    </message>
    <message numerus="yes">
        <source>read-only: its hash table is bent or missing and would have to be built anew, which takes every file&apos;s name, but those of %Ln file(s) are not known; load a list that names them</source>
        <translation>
            <numerusform>только для чтения: хеш-таблица искажена или отсутствует, а чтобы построить её заново, нужны имена всех файлов, но у %Ln файла имя неизвестно; загрузите список с именами</numerusform>
            <numerusform>только для чтения: хеш-таблица искажена или отсутствует, а чтобы построить её заново, нужны имена всех файлов, но у %Ln файлов имена неизвестны; загрузите список с именами</numerusform>
            <numerusform>только для чтения: хеш-таблица искажена или отсутствует, а чтобы построить её заново, нужны имена всех файлов, но у %Ln файлов имена неизвестны; загрузите список с именами</numerusform>
        </translation>
    </message>
    <message>
        <source>the archive is signed; saving voids the signature, and removes it</source>
        <translation>архив подписан; при сохранении подпись станет недействительной и будет удалена</translation>
    </message>
    <message>
        <source>the archive is protected or irregular; saving builds it anew, as a regular one</source>
        <translation>архив защищён или нестандартен; при сохранении он будет собран заново как обычный</translation>
    </message>
    <message numerus="yes">
        <source>, without the %Ln decoy file(s) whose data is not there</source>
        <translation>
            <numerusform>, без %Ln файла-обманки, чьих данных нет</numerusform>
            <numerusform>, без %Ln файлов-обманок, чьих данных нет</numerusform>
            <numerusform>, без %Ln файлов-обманок, чьих данных нет</numerusform>
        </translation>
    </message>
    <message>
        <source>the file is encrypted with a key that is not known, so it can only be given the name that it really has</source>
        <translation>файл зашифрован неизвестным ключом, поэтому ему можно дать только его настоящее имя</translation>
    </message>
    <message>
        <source>a semicolon separates the names in a listfile, so other tools may not see this name</source>
        <translation>точка с запятой разделяет имена в listfile, поэтому другие программы могут не увидеть это имя</translation>
    </message>
    <message>
        <source>the signature is not copied</source>
        <translation>подпись не копируется</translation>
    </message>
    <message>
        <source>the map header is not copied</source>
        <translation>заголовок карты не копируется</translation>
    </message>
    <message>
        <source>its encryption is not copied</source>
        <translation>шифрование не переносится</translation>
    </message>
    <message>
        <source>outside an MPQ, its locale is only a folder&apos;s name</source>
        <translation>вне MPQ локаль — всего лишь имя папки</translation>
    </message>
    <message>
        <source>its locale is not copied</source>
        <translation>локаль не переносится</translation>
    </message>
    <message>
        <source>this deletion marker becomes an empty file</source>
        <translation>эта метка удаления станет пустым файлом</translation>
    </message>
    <message>
        <source>this patch becomes an ordinary file, unapplied</source>
        <translation>этот патч не будет применён и станет обычным файлом</translation>
    </message>
    <message>
        <source>By name</source>
        <translation>По имени</translation>
    </message>
    <message>
        <source>By name and position</source>
        <translation>По имени и позиции</translation>
    </message>
    <message>
        <source>Encryption</source>
        <translation>Шифрование</translation>
    </message>
    <message>
        <source>the file is encrypted and its key could not be recovered; load a list that names it (--names on the command line)</source>
        <translation>файл зашифрован, и подобрать ключ не удалось; загрузите список с его именем (--names в командной строке)</translation>
    </message>
    <message>
        <source>the table of the file&apos;s sectors is damaged</source>
        <translation>таблица секторов файла повреждена</translation>
    </message>
    <message>
        <source>the data does not match its checksum</source>
        <translation>данные не соответствуют контрольной сумме</translation>
    </message>
    <message>
        <source>the file is one piece of %1 compressed with %2, past the limit of %3</source>
        <translation>файл сжат одним куском в %1 (метод: %2), а предел — %3</translation>
    </message>
    <message>
        <source>sector %L1 of %L2: %3</source>
        <translation>сектор %L1 из %L2: %3</translation>
    </message>
    <message>
        <source>the header falsely claims format version %1</source>
        <translation>в заголовке ложно указана версия формата %1</translation>
    </message>
    <message>
        <source>the header&apos;s size is given as %1</source>
        <translation>указан размер заголовка %1</translation>
    </message>
    <message>
        <source>the archive&apos;s size is given as %1</source>
        <translation>указан размер архива %1</translation>
    </message>
    <message>
        <source>a table&apos;s size has high bits that the game drops</source>
        <translation>в размере таблицы есть старшие биты, которые игра отбрасывает</translation>
    </message>
    <message>
        <source>a table lies before the header, or overlaps it</source>
        <translation>таблица лежит перед заголовком или накладывается на него</translation>
    </message>
    <message>
        <source>the archive is truncated: it ends within its MPQ header</source>
        <translation>архив обрезан: он обрывается внутри заголовка MPQ</translation>
    </message>
    <message>
        <source>the MPQ header is damaged: its stated size is impossible</source>
        <translation>заголовок MPQ повреждён: указан невозможный размер</translation>
    </message>
    <message>
        <source>the sector size has high bits that the game drops</source>
        <translation>в размере сектора есть старшие биты, которые игра отбрасывает</translation>
    </message>
    <message>
        <source>the MPQ header is damaged: it does not match its MD5</source>
        <translation>заголовок MPQ повреждён: он не соответствует своей сумме MD5</translation>
    </message>
    <message>
        <source>the archive is truncated or damaged: its MPQ header points to no tables within the file</source>
        <translation>архив обрезан или повреждён: заголовок MPQ не указывает на таблицы в пределах файла</translation>
    </message>
    <message>
        <source>Oddity</source>
        <translation>Отклонение</translation>
    </message>
    <message numerus="yes">
        <source>the header comes after %Ln decoy(s)</source>
        <translation>
            <numerusform>перед заголовком стоит %Ln обманка</numerusform>
            <numerusform>перед заголовком стоят %Ln обманки</numerusform>
            <numerusform>перед заголовком стоит %Ln обманок</numerusform>
        </translation>
    </message>
    <message>
        <source>the %1 table is damaged</source>
        <translation>таблица %1 повреждена</translation>
    </message>
    <message>
        <source>Blizzard&apos;s weak key, which has long been broken</source>
        <translation>слабый ключ Blizzard, давно взломанный</translation>
    </message>
    <message>
        <source>Blizzard&apos;s default key</source>
        <translation>основной ключ Blizzard</translation>
    </message>
    <message>
        <source>Blizzard&apos;s key for Warcraft III maps</source>
        <translation>ключ Blizzard для карт Warcraft III</translation>
    </message>
    <message>
        <source>Blizzard&apos;s key for StarCraft maps</source>
        <translation>ключ Blizzard для карт StarCraft</translation>
    </message>
    <message>
        <source>Blizzard&apos;s key for World of Warcraft patches</source>
        <translation>ключ Blizzard для патчей World of Warcraft</translation>
    </message>
    <message>
        <source>Blizzard&apos;s key for World of Warcraft surveys</source>
        <translation>ключ Blizzard для опросов World of Warcraft</translation>
    </message>
    <message>
        <source>the key in %1</source>
        <translation>ключ из %1</translation>
    </message>
    <message>
        <source>a list of names may have at most %1</source>
        <translation>список имён не может быть больше %1</translation>
    </message>
    <message>
        <source>Neutral</source>
        <translation>Нейтральная</translation>
    </message>
    <message>
        <source>Chinese (zh-CN)</source>
        <translation>Китайская (zh-CN)</translation>
    </message>
    <message>
        <source>Chinese (zh-TW)</source>
        <translation>Китайская (zh-TW)</translation>
    </message>
    <message>
        <source>Czech (cs-CZ)</source>
        <translation>Чешская (cs-CZ)</translation>
    </message>
    <message>
        <source>Dutch (nl-NL)</source>
        <translation>Нидерландская (nl-NL)</translation>
    </message>
    <message>
        <source>English (en-GB)</source>
        <translation>Английская (en-GB)</translation>
    </message>
    <message>
        <source>English (en-US)</source>
        <translation>Английская (en-US)</translation>
    </message>
    <message>
        <source>French (fr-FR)</source>
        <translation>Французская (fr-FR)</translation>
    </message>
    <message>
        <source>German (de-DE)</source>
        <translation>Немецкая (de-DE)</translation>
    </message>
    <message>
        <source>Italian (it-IT)</source>
        <translation>Итальянская (it-IT)</translation>
    </message>
    <message>
        <source>Japanese (ja-JP)</source>
        <translation>Японская (ja-JP)</translation>
    </message>
    <message>
        <source>Korean (ko-KR)</source>
        <translation>Корейская (ko-KR)</translation>
    </message>
    <message>
        <source>Polish (pl-PL)</source>
        <translation>Польская (pl-PL)</translation>
    </message>
    <message>
        <source>Portuguese (pt-BR)</source>
        <translation>Португальская (pt-BR)</translation>
    </message>
    <message>
        <source>Portuguese (pt-PT)</source>
        <translation>Португальская (pt-PT)</translation>
    </message>
    <message>
        <source>Russian (ru-RU)</source>
        <translation>Русская (ru-RU)</translation>
    </message>
    <message>
        <source>Spanish (es-ES)</source>
        <translation>Испанская (es-ES)</translation>
    </message>
    <message>
        <source>Spanish (es-MX)</source>
        <translation>Испанская (es-MX)</translation>
    </message>
    <message>
        <source>left out: an archive&apos;s special files are made anew</source>
        <translation>пропущен: служебные файлы архива создаются заново</translation>
    </message>
    <message>
        <source>this name was made up on extraction, so the game will not ask for it</source>
        <translation>это условное имя, данное при извлечении, и игра его не запросит</translation>
    </message>
    <message>
        <source>this is a map, and Warcraft III before 1.31 needs the map header of the original too</source>
        <translation>это карта, а Warcraft III до версии 1.31 требует ещё и заголовок исходной карты</translation>
    </message>
    <message>
        <source>the file is both packed and marked as deleted; do one or the other</source>
        <translation>файл и упаковывается, и помечен как удалённый; выберите что-то одно</translation>
    </message>
    <message>
        <source>this version of MPQ cannot have a weak signature</source>
        <translation>у этой версии MPQ не может быть слабой подписи</translation>
    </message>
    <message>
        <source>user data may have at most %1</source>
        <translation>данные пользователя не могут быть больше %1</translation>
    </message>
    <message>
        <source>this version of MPQ has no LZMA</source>
        <translation>в этой версии MPQ нет LZMA</translation>
    </message>
    <message>
        <source>a file in an MPQ must be smaller than 4 GiB</source>
        <translation>файл в MPQ должен быть меньше 4 GiB</translation>
    </message>
    <message>
        <source>the file is encrypted and its key is not known</source>
        <translation>файл зашифрован, и его ключ неизвестен</translation>
    </message>
    <message>
        <source>the file&apos;s sectors reach past its block</source>
        <translation>секторы файла выходят за пределы его блока</translation>
    </message>
    <message>
        <source>the archive is damaged and lacks this file&apos;s data; remove or replace it to save</source>
        <translation>архив повреждён, и данных этого файла в нём нет; чтобы сохранить архив, удалите или замените файл</translation>
    </message>
    <message>
        <source>this is a public key; signing needs the private one</source>
        <translation>это открытый ключ; для подписи нужен закрытый</translation>
    </message>
    <message>
        <source>the key has %1 bits, but this kind of signature needs %2</source>
        <translation>длина ключа в битах — %1, а для такой подписи нужно %2</translation>
    </message>
    <message>
        <source>weak</source>
        <translation>слабая</translation>
    </message>
    <message>
        <source>strong</source>
        <translation>сильная</translation>
    </message>
    <message>
        <source>valid (%1, made with %2)</source>
        <translation>действительна (%1; %2)</translation>
    </message>
    <message>
        <source>invalid (%1, made with %2, but the archive has changed since)</source>
        <translation>недействительна (%1; %2; архив изменён после подписания)</translation>
    </message>
    <message>
        <source>invalid (%1, made with %2, but the archive was changed or renamed since)</source>
        <translation>недействительна (%1; %2; архив изменён или переименован после подписания)</translation>
    </message>
    <message>
        <source>invalid (%1, and damaged or made with a key that was not given)</source>
        <translation>недействительна (%1; повреждена или сделана ключом, который не указан)</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 и %2</translation>
    </message>
    <message>
        <source>the record that starts the patch is damaged</source>
        <translation>начальная запись патча повреждена</translation>
    </message>
    <message>
        <source>the archive is truncated or damaged: no block holds this file</source>
        <translation>архив обрезан или повреждён: этого файла нет ни в одном блоке</translation>
    </message>
    <message>
        <source>a table claims %L1 entries, past the limit of %L2</source>
        <translation>в таблице заявлено записей: %L1, а предел — %L2</translation>
    </message>
    <message>
        <source>a compressed table is damaged: %1</source>
        <translation>сжатая таблица повреждена: %1</translation>
    </message>
    <message>
        <source>it does not match its MD5</source>
        <translation>данные не соответствуют своей сумме MD5</translation>
    </message>
    <message>
        <source>the HET and BET tables disagree with the classic ones, so the game may not find the file</source>
        <translation>таблицы HET и BET расходятся с классическими, поэтому игра может не найти файл</translation>
    </message>
    <message>
        <source>the %1 table is damaged: %2</source>
        <translation>повреждена таблица %1: %2</translation>
    </message>
    <message>
        <source>hash</source>
        <translation>хешей</translation>
    </message>
    <message>
        <source>block</source>
        <translation>блоков</translation>
    </message>
    <message>
        <source>extended block</source>
        <translation>блоков (расширенная)</translation>
    </message>
    <message>
        <source>the stored data does not match the MD5s that follow it</source>
        <translation>записанные данные не соответствуют идущим за ними суммам MD5</translation>
    </message>
    <message>
        <source>this is not an RSA key in PEM or DER form without a passphrase</source>
        <translation>это не ключ RSA в формате PEM или DER без пароля</translation>
    </message>
    <message>
        <source>OpenSSL cannot make an RSA key</source>
        <translation>OpenSSL не может создать ключ RSA</translation>
    </message>
    <message>
        <source>OpenSSL cannot sign with this key</source>
        <translation>OpenSSL не может подписать этим ключом</translation>
    </message>
    <message>
        <source>signal %1</source>
        <translation>сигнал %1</translation>
    </message>
    <message>
        <source>exit status %1</source>
        <translation>код выхода %1</translation>
    </message>
    <message>
        <source>zip, 7z and tar need the package helper %1, which is missing (%2); install Coffer again</source>
        <translation>для zip, 7z и tar нужен обработчик пакетов %1, но его нет (%2); переустановите Coffer</translation>
    </message>
    <message>
        <source>zip, 7z and tar need the package helper %1, which cannot be started (%2)</source>
        <translation>для zip, 7z и tar нужен обработчик пакетов %1, но он не запускается (%2)</translation>
    </message>
    <message>
        <source>the package helper crashed (%1)</source>
        <translation>обработчик пакетов аварийно завершился (%1)</translation>
    </message>
    <message numerus="yes">
        <source>the package helper stalled, and was stopped after %Ln second(s)</source>
        <translation>
            <numerusform>обработчик пакетов завис и был остановлен через %Ln секунду</numerusform>
            <numerusform>обработчик пакетов завис и был остановлен через %Ln секунды</numerusform>
            <numerusform>обработчик пакетов завис и был остановлен через %Ln секунд</numerusform>
        </translation>
    </message>
    <message>
        <source>this is a RAR archive, which Coffer does not open; unpack it with another program</source>
        <translation>это архив RAR, а их Coffer не открывает; распакуйте его другой программой</translation>
    </message>
    <message>
        <source>this is the last part of a split zip, or a zip within a program, which Coffer does not open; unpack it with another program</source>
        <translation>это последний том многотомного zip или zip внутри программы, а их Coffer не открывает; распакуйте его другой программой</translation>
    </message>
    <message>
        <source>left out: this is a link, and links in a package are never followed</source>
        <translation>пропущено: это ссылка, а по ссылкам в пакетах Coffer не переходит</translation>
    </message>
    <message>
        <source>left out: this is a device, a pipe or a marker, not a file</source>
        <translation>пропущено: это устройство, канал или метка, а не файл</translation>
    </message>
    <message>
        <source>only the files before the damage are listed</source>
        <translation>показаны только файлы до повреждённого места</translation>
    </message>
    <message>
        <source>%1 package</source>
        <translation>Пакет %1</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Метод</translation>
    </message>
    <message>
        <source>Solid block</source>
        <translation>Непрерывный блок</translation>
    </message>
    <message>
        <source>CRC-32</source>
        <translation>CRC-32</translation>
    </message>
    <message>
        <source>it is stored as a sparse file, which Coffer does not unpack</source>
        <translation>это разреженный файл, а их Coffer не распаковывает</translation>
    </message>
    <message>
        <source>the data is damaged: it does not match its checksum (CRC-32)</source>
        <translation>данные повреждены: они не соответствуют контрольной сумме (CRC-32)</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) cannot be read; of the first: %1</source>
        <translation>
            <numerusform>не удаётся прочитать %Ln файл; причина для первого: %1</numerusform>
            <numerusform>не удаётся прочитать %Ln файла; причина для первого: %1</numerusform>
            <numerusform>не удаётся прочитать %Ln файлов; причина для первого: %1</numerusform>
        </translation>
    </message>
    <message>
        <source>%L1 files are more than the limit of %L2 in a zip; a 7z can hold them</source>
        <translation>слишком много файлов: %L1, а предел для zip — %L2; их вместит 7z</translation>
    </message>
    <message>
        <source>the files hold %1, past the limit of %2 in a zip; a 7z can hold them</source>
        <translation>файлы занимают %1, а предел для zip — %2; их вместит 7z</translation>
    </message>
    <message>
        <source>the package is truncated: its list of files is missing, as after an unfinished download or in one part of a split package</source>
        <translation>пакет обрезан: в нём нет списка файлов, как бывает у недокачанного файла или у отдельного тома</translation>
    </message>
    <message>
        <source>the package&apos;s list of files is damaged</source>
        <translation>список файлов в пакете повреждён</translation>
    </message>
    <message>
        <source>the packed data is damaged</source>
        <translation>сжатые данные повреждены</translation>
    </message>
    <message>
        <source>the package is truncated or damaged: it ends early</source>
        <translation>пакет обрезан или повреждён: он кончается раньше времени</translation>
    </message>
    <message>
        <source>it is encrypted, and Coffer takes no passwords; unpack it with another program</source>
        <translation>данные зашифрованы, а Coffer не работает с паролями; распакуйте их другой программой</translation>
    </message>
    <message>
        <source>it is packed with the method %1, which Coffer does not unpack; use another program</source>
        <translation>данные сжаты методом %1, который Coffer не распаковывает; воспользуйтесь другой программой</translation>
    </message>
    <message>
        <source>this is one part of a split zip, which Coffer does not open; unpack it with another program</source>
        <translation>это один том многотомного zip, а их Coffer не открывает; распакуйте его другой программой</translation>
    </message>
    <message>
        <source>this is a compressed file, but what it holds is not a tar archive</source>
        <translation>это сжатый файл, но внутри него не архив tar</translation>
    </message>
    <message>
        <source>it holds more than the limit of %L1 files</source>
        <translation>число файлов превышает предел (%L1)</translation>
    </message>
    <message>
        <source>a path is longer than the limit of %L1 bytes</source>
        <translation>длина одного из путей превышает предел в %L1 байт</translation>
    </message>
    <message>
        <source>it lies in a BCJ2 block that is larger than the limit of %1</source>
        <translation>файл лежит в блоке BCJ2, который превышает предел в %1</translation>
    </message>
    <message>
        <source>the package helper ran out of memory</source>
        <translation>обработчику пакетов не хватило памяти</translation>
    </message>
    <message>
        <source>the package helper failed: %1</source>
        <translation>сбой обработчика пакетов: %1</translation>
    </message>
    <message>
        <source>the package helper gave an answer that Coffer does not understand; install Coffer again</source>
        <translation>обработчик пакетов дал непонятный ответ; переустановите Coffer</translation>
    </message>
    <message>
        <source>there is no private folder for its temporary copy; set XDG_CACHE_HOME</source>
        <translation>нет личной папки для временной копии; задайте XDG_CACHE_HOME</translation>
    </message>
    <message>
        <source>its temporary copy in %1 failed: %2</source>
        <translation>сбой временной копии в %1: %2</translation>
    </message>
    <message>
        <source>the patch file is damaged</source>
        <translation>файл патча повреждён</translation>
    </message>
    <message>
        <source>a patch is applied only to files of up to %1</source>
        <translation>патч применяется только к файлам размером до %1</translation>
    </message>
    <message>
        <source>Patched file</source>
        <translation>Пропатченный файл</translation>
    </message>
    <message>
        <source>the patch was made for another version of the file</source>
        <translation>патч сделан для другой версии файла</translation>
    </message>
    <message>
        <source>this kind of patch file is not known</source>
        <translation>неизвестный вид файла патча</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>файл пуст</translation>
    </message>
    <message>
        <source>this is a plugin, not an archive; its archive usually has the same name and lies beside it</source>
        <translation>это плагин, а не архив; его архив обычно называется так же и лежит рядом</translation>
    </message>
    <message>
        <source>this Warcraft III map is truncated or damaged: no archive follows its header</source>
        <translation>эта карта Warcraft III обрезана или повреждена: за её заголовком нет архива</translation>
    </message>
    <message>
        <source>the file is damaged or not an archive: it starts with no signature (magic number) that Coffer knows</source>
        <translation>файл повреждён или не является архивом: в его начале нет известной Coffer сигнатуры</translation>
    </message>
    <message>
        <source>the header is damaged: its table size does not fit its file count</source>
        <translation>заголовок повреждён: размер таблицы не соответствует числу файлов</translation>
    </message>
    <message>
        <source>Morrowind BSA</source>
        <translation>BSA Morrowind</translation>
    </message>
    <message>
        <source>the table of names is damaged</source>
        <translation>таблица имён повреждена</translation>
    </message>
    <message>
        <source>the name is not plain ASCII, so Morrowind may not find the file</source>
        <translation>в имени есть символы не из ASCII, поэтому Morrowind может не найти файл</translation>
    </message>
    <message>
        <source>XMem (Xbox 360 LZX) compression is not supported</source>
        <translation>сжатие XMem (LZX для Xbox 360) не поддерживается</translation>
    </message>
    <message>
        <source>Oblivion BSA</source>
        <translation>BSA Oblivion</translation>
    </message>
    <message>
        <source>Fallout 3, New Vegas or Skyrim BSA</source>
        <translation>BSA Fallout 3, New Vegas или Skyrim</translation>
    </message>
    <message>
        <source>Skyrim Special Edition BSA</source>
        <translation>BSA Skyrim Special Edition</translation>
    </message>
    <message>
        <source>its folder&apos;s offset is wrong, so the game will not find the file</source>
        <translation>у папки неверное смещение, поэтому игра не найдёт файл</translation>
    </message>
    <message>
        <source>the data is damaged: its stated sizes are impossible</source>
        <translation>данные повреждены: указаны невозможные размеры</translation>
    </message>
    <message>
        <source>the data is complete, but its compressed stream lacks its end and checksum</source>
        <translation>данные целы, но у сжатого потока нет окончания и контрольной суммы</translation>
    </message>
    <message>
        <source>Folder records</source>
        <translation>Записи папок</translation>
    </message>
    <message>
        <source>Archive flags</source>
        <translation>Флаги архива</translation>
    </message>
    <message>
        <source>Content flags</source>
        <translation>Флаги содержимого</translation>
    </message>
    <message>
        <source>a file in a BSA must be stored in less than 1 GiB</source>
        <translation>файл должен занимать в BSA меньше 1 GiB</translation>
    </message>
    <message>
        <source>a file in a BSA must be smaller than 4 GiB</source>
        <translation>файл в BSA должен быть меньше 4 GiB</translation>
    </message>
    <message>
        <source>the directory is truncated or damaged: %1</source>
        <translation>оглавление обрезано или повреждено: %1</translation>
    </message>
    <message>
        <source>BSA version %1 is not supported; Coffer reads 103, 104 and 105</source>
        <translation>BSA версии %1 не поддерживается; Coffer читает версии 103, 104 и 105</translation>
    </message>
    <message>
        <source>the header is damaged: it gives its size as %1, not 36</source>
        <translation>заголовок повреждён: в нём указан размер %1, а не 36</translation>
    </message>
    <message>
        <source>its folders hold %L1 files, not %L2</source>
        <translation>число файлов в папках — %L1, а не %L2</translation>
    </message>
    <message>
        <source>its names run past their table</source>
        <translation>имена выходят за пределы своей таблицы</translation>
    </message>
    <message>
        <source>this archive repeats each path before its data, in at most %1 bytes</source>
        <translation>этот архив повторяет каждый путь перед данными, и длина пути ограничена %1 Б</translation>
    </message>
    <message>
        <source>folder names</source>
        <translation>имена папок</translation>
    </message>
    <message>
        <source>file names</source>
        <translation>имена файлов</translation>
    </message>
    <message>
        <source>retain folder names</source>
        <translation>хранить имена папок</translation>
    </message>
    <message>
        <source>retain file names</source>
        <translation>хранить имена файлов</translation>
    </message>
    <message>
        <source>retain name offsets</source>
        <translation>хранить смещения имён</translation>
    </message>
    <message>
        <source>retain strings at start-up</source>
        <translation>хранить строки при запуске</translation>
    </message>
    <message>
        <source>embedded names</source>
        <translation>встроенные имена</translation>
    </message>
    <message>
        <source>meshes</source>
        <translation>меши</translation>
    </message>
    <message>
        <source>textures</source>
        <translation>текстуры</translation>
    </message>
    <message>
        <source>menus</source>
        <translation>меню</translation>
    </message>
    <message>
        <source>sounds</source>
        <translation>звуки</translation>
    </message>
    <message>
        <source>voices</source>
        <translation>озвучка</translation>
    </message>
    <message>
        <source>shaders</source>
        <translation>шейдеры</translation>
    </message>
    <message>
        <source>trees</source>
        <translation>деревья</translation>
    </message>
    <message>
        <source>fonts</source>
        <translation>шрифты</translation>
    </message>
    <message>
        <source>miscellaneous</source>
        <translation>прочее</translation>
    </message>
    <message>
        <source>the folder&apos;s path is longer than the %1 bytes that a BSA can hold</source>
        <translation>путь к папке длиннее, чем допускает BSA (%1 Б)</translation>
    </message>
    <message>
        <source>a name in a BSA can have at most 259 bytes, and 14 more after its dot</source>
        <translation>имя в BSA может занимать не больше 259 байт и ещё 14 после точки</translation>
    </message>
    <message>
        <source>its folder has the same hash as the folder of &quot;%1&quot;, so the game could not tell them apart; rename one of the two folders</source>
        <translation>у папки тот же хеш, что и у папки файла «%1», и игра их не различит; переименуйте одну из папок</translation>
    </message>
    <message>
        <source>the game may not find a file that is in no folder</source>
        <translation>игра может не найти файл, который лежит вне папок</translation>
    </message>
    <message>
        <source>the file is truncated, damaged or not an archive: it starts like a Daggerfall BSA, but the directory at its end does not match it</source>
        <translation>файл обрезан, повреждён или не является архивом: он начинается как BSA Daggerfall, но оглавление в конце ему не соответствует</translation>
    </message>
    <message>
        <source>Arena BSA</source>
        <translation>BSA Arena</translation>
    </message>
    <message>
        <source>Battlespire BSA</source>
        <translation>BSA Battlespire</translation>
    </message>
    <message>
        <source>Daggerfall BSA</source>
        <translation>BSA Daggerfall</translation>
    </message>
    <message>
        <source>the compression of the Terminator games is not supported</source>
        <translation>сжатие из игр серии Terminator не поддерживается</translation>
    </message>
    <message>
        <source>Directory</source>
        <translation>Оглавление</translation>
    </message>
    <message>
        <source>Named, without a type</source>
        <translation>С именами, без типа</translation>
    </message>
    <message>
        <source>Named (0x0100)</source>
        <translation>С именами (0x0100)</translation>
    </message>
    <message>
        <source>Numbered (0x0200)</source>
        <translation>С номерами (0x0200)</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>in a numbered archive a file&apos;s name must be its id, from 0 to 4294967295</source>
        <translation>в нумерованном архиве именем файла должен быть его ID, от 0 до 4294967295</translation>
    </message>
    <message>
        <source>the game needs 8.3 names: up to eight ASCII characters, a dot and up to three more</source>
        <translation>игре нужны имена 8.3: до восьми символов ASCII, точка и ещё до трёх</translation>
    </message>
    <message>
        <source>this game&apos;s archives have no folders; move the file to the top</source>
        <translation>в архивах этой игры нет папок; переместите файл в корень</translation>
    </message>
    <message>
        <source>%L1 files are more than the %L2 that this game&apos;s archives can hold</source>
        <translation>слишком много файлов: %L1, а архивы этой игры вмещают %L2</translation>
    </message>
    <message>
        <source>an Arena archive needs at least one file</source>
        <translation>в архиве Arena должен быть хотя бы один файл</translation>
    </message>
    <message>
        <source>Daggerfall Unity cannot read more than %L1 records</source>
        <translation>число записей превышает предел Daggerfall Unity (%L1)</translation>
    </message>
    <message>
        <source>a record must be smaller than 2 GiB</source>
        <translation>запись должна быть меньше 2 GiB</translation>
    </message>
    <message>
        <source>packed as it is, but Daggerfall plays only raw 8-bit mono sound at 11,025 Hz</source>
        <translation>упакован как есть, но Daggerfall играет только звук без заголовка: 8 бит, моно, 11 025 Гц</translation>
    </message>
    <message>
        <source>this edition of the game cannot read %1</source>
        <translation>это издание игры не читает %1</translation>
    </message>
    <message>
        <source>sparse compression goes only with zlib or bzip2</source>
        <translation>разреженное сжатие сочетается только с zlib или bzip2</translation>
    </message>
    <message>
        <source>lossy sound needs a compression for the rest of the file</source>
        <translation>для звука с потерями нужно выбрать сжатие остальной части файла</translation>
    </message>
    <message>
        <source>the games cannot read an encrypted file that is compressed whole</source>
        <translation>игры не читают зашифрованные файлы, сжатые одним куском</translation>
    </message>
    <message>
        <source>MPQ version %1</source>
        <translation>MPQ версии %1</translation>
    </message>
    <message>
        <source>files that are compressed whole</source>
        <translation>файлы, сжатые одним куском</translation>
    </message>
    <message>
        <source>this does not start with a Warcraft III map&apos;s header</source>
        <translation>в начале файла нет заголовка карты Warcraft III</translation>
    </message>
    <message>
        <source>Edition</source>
        <translation>Издание</translation>
    </message>
    <message>
        <source>The release of the game, which sets the format&apos;s version.</source>
        <translation>Выпуск игры, от которого зависит версия формата.</translation>
    </message>
    <message>
        <source>Original (1.x)</source>
        <translation>Оригинал (1.x)</translation>
    </message>
    <message>
        <source>Burning Crusade and Wrath (2.x, 3.x)</source>
        <translation>Burning Crusade и Wrath (2.x, 3.x)</translation>
    </message>
    <message>
        <source>Cataclysm and Mists (4.x, 5.x)</source>
        <translation>Cataclysm и Mists (4.x, 5.x)</translation>
    </message>
    <message>
        <source>Scramble each file with a key made of its name. This keeps nothing secret.</source>
        <translation>Шифровать каждый файл ключом из его имени. Секретности это не даёт.</translation>
    </message>
    <message>
        <source>Compress files whole</source>
        <translation>Сжимать файлы одним куском</translation>
    </message>
    <message>
        <source>Store files of up to 24 MiB in one piece, which packs tighter than sectors.</source>
        <translation>Хранить файлы до 24 MiB одним куском: так выходит плотнее, чем по секторам.</translation>
    </message>
    <message>
        <source>Sector checksums</source>
        <translation>Контрольные суммы секторов</translation>
    </message>
    <message>
        <source>Keep a checksum of each sector of the compressed files.</source>
        <translation>Хранить контрольную сумму каждого сектора сжатых файлов.</translation>
    </message>
    <message>
        <source>Sparse compression</source>
        <translation>Разреженное сжатие</translation>
    </message>
    <message>
        <source>Take out runs of zeros before zlib or bzip2.</source>
        <translation>Убирать цепочки нулей перед zlib или bzip2.</translation>
    </message>
    <message>
        <source>Lossy sound</source>
        <translation>Звук с потерями</translation>
    </message>
    <message>
        <source>Compress 16-bit WAV files with ADPCM, which loses detail for good.</source>
        <translation>Сжимать 16-битные WAV в ADPCM с необратимой потерей качества.</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Выключено</translation>
    </message>
    <message>
        <source>Low quality</source>
        <translation>Низкое качество</translation>
    </message>
    <message>
        <source>Medium quality</source>
        <translation>Среднее качество</translation>
    </message>
    <message>
        <source>High quality</source>
        <translation>Высокое качество</translation>
    </message>
    <message>
        <source>The language that the files are for.</source>
        <translation>Язык, для которого предназначены файлы.</translation>
    </message>
    <message>
        <source>List of names</source>
        <translation>Список имён</translation>
    </message>
    <message>
        <source>Store the files&apos; names, which tools need and games do not.</source>
        <translation>Хранить имена файлов: они нужны утилитам, но не играм.</translation>
    </message>
    <message>
        <source>File checksums</source>
        <translation>Контрольные суммы</translation>
    </message>
    <message>
        <source>What to record of each file&apos;s content; MD5 includes CRC32.</source>
        <translation>Какие суммы записывать для каждого файла; MD5 включает и CRC32.</translation>
    </message>
    <message>
        <source>CRC32 and MD5</source>
        <translation>CRC32 и MD5</translation>
    </message>
    <message>
        <source>Timestamps</source>
        <translation>Время изменения</translation>
    </message>
    <message>
        <source>Record when each file was last changed.</source>
        <translation>Записывать время последнего изменения каждого файла.</translation>
    </message>
    <message>
        <source>Files to mark as deleted</source>
        <translation>Удаляемые файлы</translation>
    </message>
    <message>
        <source>A list of paths that this archive hides in those loaded before it.</source>
        <translation>Список путей, которые этот архив скрывает в загруженных до него.</translation>
    </message>
    <message>
        <source>A file to store as the archive&apos;s user data.</source>
        <translation>Файл, который будет записан в архив как данные пользователя.</translation>
    </message>
    <message>
        <source>Map header from</source>
        <translation>Заголовок карты из</translation>
    </message>
    <message>
        <source>A map whose header is copied; releases before 1.31 need one.</source>
        <translation>Карта, чей заголовок копируется; он нужен версиям до 1.31.</translation>
    </message>
    <message>
        <source>Key for a weak signature</source>
        <translation>Ключ слабой подписи</translation>
    </message>
    <message>
        <source>Sign with your private RSA key of 512 bits.</source>
        <translation>Подписать вашим закрытым ключом RSA длиной 512 бит.</translation>
    </message>
    <message>
        <source>Key for a strong signature</source>
        <translation>Ключ сильной подписи</translation>
    </message>
    <message>
        <source>Sign with your private RSA key of 2048 bits.</source>
        <translation>Подписать вашим закрытым ключом RSA длиной 2048 бит.</translation>
    </message>
    <message>
        <source>unknown game &quot;%1&quot;; use one of: %2</source>
        <translation>неизвестная игра «%1»; допустимы: %2</translation>
    </message>
    <message>
        <source>%1 looks for such files only outside archives, so they must stay loose</source>
        <translation>%1 ищет такие файлы только вне архивов, поэтому упаковывать их нельзя</translation>
    </message>
    <message>
        <source>plugins, programs and other archives work only beside an archive, never inside one</source>
        <translation>плагины, программы и другие архивы работают только рядом с архивом, но не внутри него</translation>
    </message>
    <message>
        <source>BSA without folders</source>
        <translation>BSA без папок</translation>
    </message>
    <message>
        <source>BSA version %1</source>
        <translation>BSA версии %1</translation>
    </message>
    <message>
        <source>BA2 version %1</source>
        <translation>BA2 версии %1</translation>
    </message>
    <message>
        <source>unknown format &quot;%1&quot;</source>
        <translation>неизвестный формат «%1»</translation>
    </message>
    <message>
        <source>unknown key or list: %1</source>
        <translation>неизвестный ключ или список: %1</translation>
    </message>
    <message>
        <source>no %1 was found, so every archive is taken to be listed: the game&apos;s own first, then by name</source>
        <translation>%1 не найден, поэтому считается, что в списке есть все архивы: сначала архивы игры, затем остальные по имени</translation>
    </message>
    <message>
        <source>it is for another language</source>
        <translation>он предназначен для другого языка</translation>
    </message>
    <message>
        <source>listed in openmw.cfg as a data folder, but missing</source>
        <translation>указана в openmw.cfg как папка данных, но отсутствует</translation>
    </message>
    <message>
        <source>this folder is not in openmw.cfg, so it is taken as the last data folder</source>
        <translation>этой папки нет в openmw.cfg, поэтому она считается последней папкой данных</translation>
    </message>
    <message>
        <source>listed in openmw.cfg, but missing from every data folder: OpenMW will not start</source>
        <translation>указан в openmw.cfg, но его нет ни в одной папке данных: OpenMW не запустится</translation>
    </message>
    <message>
        <source>a later data folder has an archive of the same name</source>
        <translation>в более поздней папке данных есть архив с тем же именем</translation>
    </message>
    <message>
        <source>no archive has a name that the game knows, so all are taken to be loaded, by name</source>
        <translation>игра не знает имени ни одного из архивов, поэтому считается, что загружаются все, по имени</translation>
    </message>
    <message>
        <source>the game does not know this name</source>
        <translation>игра не знает этого имени</translation>
    </message>
    <message>
        <source>the list in %1 ends where &quot;Archive %2&quot; is missing</source>
        <translation>список в %1 обрывается там, где пропущена строка «Archive %2»</translation>
    </message>
    <message>
        <source>%1 does not list it under [Archives]</source>
        <translation>его нет в %1 в разделе [Archives]</translation>
    </message>
    <message>
        <source>openmw.cfg has no &quot;fallback-archive=&quot; line for it</source>
        <translation>в openmw.cfg для него нет строки «fallback-archive=»</translation>
    </message>
    <message>
        <source>a data folder</source>
        <translation>папка данных</translation>
    </message>
    <message>
        <source>loaded by the game itself</source>
        <translation>загружается самой игрой</translation>
    </message>
    <message>
        <source>assumed to be loaded</source>
        <translation>считается загруженным</translation>
    </message>
    <message>
        <source>listed in %1</source>
        <translation>указан в %1</translation>
    </message>
    <message>
        <source>loaded by %1</source>
        <translation>загружается плагином %1</translation>
    </message>
    <message>
        <source>not loaded: %1</source>
        <translation>не загружается: %1</translation>
    </message>
    <message>
        <source>named by a &quot;config=&quot; line, but it holds no openmw.cfg</source>
        <translation>указана в строке «config=», но в ней нет openmw.cfg</translation>
    </message>
    <message>
        <source>listed in %1, but missing</source>
        <translation>указан в %1, но отсутствует</translation>
    </message>
    <message>
        <source>Loose files</source>
        <translation>Вне архивов</translation>
    </message>
    <message>
        <source>present, but not loaded: %1</source>
        <translation>есть, но не загружается: %1</translation>
    </message>
    <message>
        <source>JIP LN NVSE is taken to be installed, which makes the .%1 files count</source>
        <translation>считается, что установлен JIP LN NVSE, поэтому файлы .%1 учитываются</translation>
    </message>
    <message>
        <source>no %1 was found, so the game&apos;s own archives are taken to load</source>
        <translation>%1 не найден, поэтому считается, что загружаются архивы самой игры</translation>
    </message>
    <message>
        <source>the ini files leave an archive list unset, so the game&apos;s own archives are taken to load</source>
        <translation>в ini-файлах не задан список архивов, поэтому считается, что загружаются архивы самой игры</translation>
    </message>
    <message>
        <source>no plugin loads it: shown as if %1 listed it, but otherwise not loaded</source>
        <translation>его не загружает ни один плагин: он показан так, будто указан в %1, а иначе не загрузится</translation>
    </message>
    <message>
        <source>loose files are taken to be enabled, by %1</source>
        <translation>считается, что файлы вне архивов включены настройкой %1</translation>
    </message>
    <message>
        <source>loose files lose to archives without %1 under [Archive]</source>
        <translation>без %1 в разделе [Archive] файлы вне архивов проигрывают архивам</translation>
    </message>
    <message>
        <source>its plugin is not active</source>
        <translation>его плагин не активен</translation>
    </message>
    <message>
        <source>no ini file lists it, and no plugin&apos;s name fits it</source>
        <translation>он не указан ни в одном ini-файле и не подходит к имени ни одного плагина</translation>
    </message>
    <message>
        <source>no Plugins.txt was found, so every plugin is taken to be active</source>
        <translation>Plugins.txt не найден, поэтому все плагины считаются активными</translation>
    </message>
    <message>
        <source>no Plugins.txt was found, so every plugin is taken to be active, by name</source>
        <translation>Plugins.txt не найден, поэтому все плагины считаются активными и идут по имени</translation>
    </message>
    <message>
        <source>this line is not the name of a plugin</source>
        <translation>эта строка — не имя плагина</translation>
    </message>
    <message>
        <source>%1; its extension is taken to tell whether it is a master</source>
        <translation>%1; мастер-файл ли это, определяется по расширению</translation>
    </message>
    <message>
        <source>the game ignores Plugins.txt while an ini file sets sTestFile</source>
        <translation>игра не читает Plugins.txt, пока в ini-файле задан sTestFile</translation>
    </message>
    <message>
        <source>the only copy</source>
        <translation>единственная копия</translation>
    </message>
    <message>
        <source>you have arranged it so</source>
        <translation>такой порядок задали вы</translation>
    </message>
    <message>
        <source>the newer archive wins</source>
        <translation>побеждает более новый архив</translation>
    </message>
    <message>
        <source>the dates are equal; the later archive is assumed to win</source>
        <translation>даты равны; считается, что побеждает архив, идущий позже</translation>
    </message>
    <message>
        <source>the loose file is newer than the archive</source>
        <translation>файл вне архива новее архива</translation>
    </message>
    <message>
        <source>the loose file is not newer than the archive</source>
        <translation>файл вне архива не новее архива</translation>
    </message>
    <message>
        <source>loose files beat archives</source>
        <translation>файлы вне архивов важнее архивов</translation>
    </message>
    <message>
        <source>the ini files do not let loose files beat archives</source>
        <translation>ini-файлы не дают файлам вне архивов перекрывать архивы</translation>
    </message>
    <message>
        <source>the later data folder wins</source>
        <translation>побеждает папка данных, идущая позже</translation>
    </message>
    <message>
        <source>the archive that is listed later wins</source>
        <translation>побеждает архив, указанный позже</translation>
    </message>
    <message>
        <source>the archive that is listed first wins</source>
        <translation>побеждает архив, указанный первым</translation>
    </message>
    <message>
        <source>%1 loads after %2</source>
        <translation>%1 загружается после %2</translation>
    </message>
    <message>
        <source>%1 loads before %2, and the first archive wins</source>
        <translation>%1 загружается раньше %2, а побеждает первый архив</translation>
    </message>
    <message>
        <source>one plugin loads both, in the order of their names</source>
        <translation>оба загружает один плагин, в порядке их имён</translation>
    </message>
    <message>
        <source>a plugin&apos;s archive beats listed ones</source>
        <translation>архив плагина важнее архивов из списка</translation>
    </message>
    <message>
        <source>listed archives load first, and the first wins</source>
        <translation>архивы из списка загружаются раньше, а побеждает первый</translation>
    </message>
    <message>
        <source>an .override file lets the archive win</source>
        <translation>архив побеждает благодаря файлу .override</translation>
    </message>
    <message>
        <source>the game gives this archive a higher priority</source>
        <translation>игра даёт этому архиву более высокий приоритет</translation>
    </message>
    <message>
        <source>the order is assumed, from the archives&apos; names</source>
        <translation>порядок предположен по именам архивов</translation>
    </message>
    <message>
        <source>the name is there twice; the game may take either</source>
        <translation>имя встречается дважды; игра может взять любую копию</translation>
    </message>
    <message>
        <source>the game&apos;s language beats the neutral copy</source>
        <translation>копия на языке игры важнее нейтральной</translation>
    </message>
    <message>
        <source>a deletion marker removes the file</source>
        <translation>метка удаления убирает файл</translation>
    </message>
    <message>
        <source>a patch file changes the copy below it</source>
        <translation>файл патча изменяет копию под ним</translation>
    </message>
    <message>
        <source>a patch file has no copy below it to change</source>
        <translation>под файлом патча нет копии, которую он мог бы изменить</translation>
    </message>
    <message>
        <source>a copy for another language does not count</source>
        <translation>копия для другого языка не учитывается</translation>
    </message>
    <message>
        <source>the game ignores such a file in an archive</source>
        <translation>игра не видит такие файлы в архиве</translation>
    </message>
    <message>
        <source>the archive&apos;s own look-up never arrives at it</source>
        <translation>поиск по таблице архива до него не доходит</translation>
    </message>
    <message>
        <source>it is not loaded</source>
        <translation>он не загружается</translation>
    </message>
    <message>
        <source>there is no archive or data folder called &quot;%1&quot;</source>
        <translation>нет архива или папки данных с именем «%1»</translation>
    </message>
    <message>
        <source>it is larger than the limit of %1 for settings</source>
        <translation>файл превышает предел для настроек (%1)</translation>
    </message>
    <message>
        <source>this is not a text file</source>
        <translation>это не текстовый файл</translation>
    </message>
    <message>
        <source>%1; the listed name has a no-break space or a tab in it</source>
        <translation>%1; в указанном имени есть неразрывный пробел или табуляция</translation>
    </message>
    <message>
        <source>archives for %1 have no option &quot;%2&quot;</source>
        <translation>у архивов для %1 нет параметра «%2»</translation>
    </message>
    <message>
        <source>%1 cannot read %2; use one of: %3</source>
        <translation>%1 не читает сжатие «%2»; допустимы: %3</translation>
    </message>
    <message>
        <source>the compression &quot;%1&quot; has no levels</source>
        <translation>у сжатия «%1» нет уровней</translation>
    </message>
    <message>
        <source>the levels of %1 run from %2 to %3</source>
        <translation>у сжатия %1 уровни от %2 до %3</translation>
    </message>
    <message>
        <source>%1 has no archives with ids instead of names</source>
        <translation>в %1 нет архивов с ID вместо имён</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) stored uncompressed, as %1 expects of such files</source>
        <translation>
            <numerusform>%Ln файл записан без сжатия, как того требует %1</numerusform>
            <numerusform>%Ln файла записаны без сжатия, как того требует %1</numerusform>
            <numerusform>%Ln файлов записаны без сжатия, как того требует %1</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 expects textures in an archive of their own; the wizard and create make one</source>
        <translation>%1 ожидает текстуры в отдельном архиве; его создают мастер и команда create</translation>
    </message>
    <message>
        <source>the file is damaged or not a plugin</source>
        <translation>файл повреждён или не является плагином</translation>
    </message>
    <message>
        <source>the plugin is cut off within its header</source>
        <translation>плагин обрывается внутри заголовка</translation>
    </message>
    <message>
        <source>another program keeps this folder locked; try again later</source>
        <translation>папка заблокирована другой программой; повторите попытку позже</translation>
    </message>
    <message>
        <source>the file is truncated or damaged: it has %L1 bytes, but %L2 are needed from byte %L3</source>
        <translation>файл обрезан или повреждён: его размер %L1 Б, а нужно прочитать %L2 Б начиная с байта %L3</translation>
    </message>
    <message>
        <source>this is a folder, not a file</source>
        <translation>это папка, а не файл</translation>
    </message>
    <message>
        <source>this is a device or a pipe, not a file</source>
        <translation>это устройство или канал, а не файл</translation>
    </message>
    <message>
        <source>the file has become shorter since it was opened</source>
        <translation>после открытия файл стал короче</translation>
    </message>
    <message>
        <source>cannot be written: a folder or a device has this name</source>
        <translation>не удаётся записать: это имя занято папкой или устройством</translation>
    </message>
    <message>
        <source>the folder cannot be created: %1</source>
        <translation>не удаётся создать папку: %1</translation>
    </message>
    <message>
        <source>this is a link, and extraction never follows one</source>
        <translation>это ссылка, а при извлечении Coffer по ссылкам не переходит</translation>
    </message>
    <message>
        <source>this file is in the way of a folder</source>
        <translation>этот файл занимает место папки</translation>
    </message>
    <message>
        <source>this folder is in the way of a file</source>
        <translation>эта папка занимает место файла</translation>
    </message>
    <message>
        <source>cannot be read: %1</source>
        <translation>не удаётся прочитать: %1</translation>
    </message>
    <message>
        <source>cannot be written: %1</source>
        <translation>не удаётся записать: %1</translation>
    </message>
    <message>
        <source>this is a folder; give the archive a name of its own</source>
        <translation>это папка; дайте архиву собственное имя</translation>
    </message>
    <message>
        <source>its folder does not exist</source>
        <translation>его папка не существует</translation>
    </message>
    <message>
        <source>you have no permission to write to its folder</source>
        <translation>у вас нет прав на запись в его папку</translation>
    </message>
    <message>
        <source>the file exists already</source>
        <translation>файл уже существует</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Добавлен</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>Удалён</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>Изменён</translation>
    </message>
    <message>
        <source>Unreadable</source>
        <translation>Не читается</translation>
    </message>
    <message>
        <source>only the DDS header differs; the format and the pixels are the same</source>
        <translation>отличается только заголовок DDS; формат и пиксели те же</translation>
    </message>
    <message>
        <source>the new side has a deletion marker here</source>
        <translation>в новой версии здесь метка удаления</translation>
    </message>
    <message>
        <source>the old side has a deletion marker here</source>
        <translation>в старой версии здесь метка удаления</translation>
    </message>
    <message>
        <source>%L1 added, %L2 removed, %L3 changed, %L4 the same</source>
        <translation>добавлено: %L1, удалено: %L2, изменено: %L3, совпадает: %L4</translation>
    </message>
    <message>
        <source>%1 (%L2 but for a rebuilt DDS header)</source>
        <translation>%1 (из них с пересобранным заголовком DDS: %L2)</translation>
    </message>
    <message>
        <source>%1, %L2 unreadable</source>
        <translation>%1, не читается: %L2</translation>
    </message>
    <message>
        <source>not compared: another file&apos;s path differs from this one only in case</source>
        <translation>не сравнивался: путь другого файла отличается от этого только регистром</translation>
    </message>
    <message>
        <source>no line differs</source>
        <translation>все строки совпадают</translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) added, %L1 removed</source>
        <translation>
            <numerusform>добавлена %Ln строка, удалено: %L1</numerusform>
            <numerusform>добавлены %Ln строки, удалено: %L1</numerusform>
            <numerusform>добавлено %Ln строк, удалено: %L1</numerusform>
        </translation>
    </message>
    <message>
        <source>no pixel of the first picture differs</source>
        <translation>все пиксели первого изображения совпадают</translation>
    </message>
    <message>
        <source>%L1 of %L2 pixels differ, by up to %3 of 255</source>
        <translation>отличается пикселей: %L1 из %L2, разница — до %3 из 255</translation>
    </message>
    <message>
        <source>the sizes differ, so both were scaled to %1 × %2</source>
        <translation>размеры разные, поэтому оба изображения приведены к %1 × %2</translation>
    </message>
    <message>
        <source>the size is the same</source>
        <translation>размер тот же</translation>
    </message>
    <message>
        <source>the size was %L1 bytes and is %L2</source>
        <translation>размер был %L1 Б, стал %L2 Б</translation>
    </message>
    <message>
        <source>the first difference is at offset %1</source>
        <translation>первое отличие — по смещению %1</translation>
    </message>
    <message>
        <source>not compared as pictures: %1</source>
        <translation>не сравнивались как изображения: %1</translation>
    </message>
    <message>
        <source>pictures are compared up to %L1 pixels a side</source>
        <translation>сравниваются изображения не больше %L1 по стороне</translation>
    </message>
    <message>
        <source>%1 with BOM</source>
        <translation>%1 с BOM</translation>
    </message>
    <message>
        <source>only the first %1 or %L2 lines are compared</source>
        <translation>сравнивается только начало: до %1 или до %L2 строк</translation>
    </message>
    <message>
        <source>the encoding was %1 and is %2</source>
        <translation>кодировка была %1, стала %2</translation>
    </message>
    <message>
        <source>the line ends differ</source>
        <translation>концы строк отличаются</translation>
    </message>
    <message>
        <source>the last line has gained a line end</source>
        <translation>в конце последней строки появился перевод строки</translation>
    </message>
    <message>
        <source>the last line has lost its line end</source>
        <translation>в конце последней строки пропал перевод строки</translation>
    </message>
    <message>
        <source>a patch cannot take back a deletion marker</source>
        <translation>патч не может отменить метку удаления</translation>
    </message>
    <message>
        <source>it is itself a difference to an earlier file</source>
        <translation>файл сам является патчем к более раннему файлу</translation>
    </message>
    <message>
        <source>it is one of several versions under the same name</source>
        <translation>это одна из нескольких версий с одним именем</translation>
    </message>
    <message>
        <source>%1 expects textures in an archive of their own; to get both, extract the changes and build a new archive from them</source>
        <translation>%1 ожидает текстуры в отдельном архиве; чтобы получить оба архива, извлеките изменения и соберите из них новый</translation>
    </message>
    <message numerus="yes">
        <source>%1 and %Ln deletion marker(s)</source>
        <translation>
            <numerusform>%1 и %Ln метка удаления</numerusform>
            <numerusform>%1 и %Ln метки удаления</numerusform>
            <numerusform>%1 и %Ln меток удаления</numerusform>
        </translation>
    </message>
    <message>
        <source>left out: %1</source>
        <translation>пропущено: %1</translation>
    </message>
    <message>
        <source>%1 knows no deletion markers, and will still find the old file</source>
        <translation>%1 не знает меток удаления и по-прежнему найдёт старый файл</translation>
    </message>
    <message>
        <source>the patch would be empty</source>
        <translation>патч оказался бы пустым</translation>
    </message>
    <message>
        <source>the patch is made from this file; choose another name</source>
        <translation>патч создаётся из этого файла; выберите другое имя</translation>
    </message>
    <message>
        <source>this would replace the archive itself</source>
        <translation>это заменило бы сам архив</translation>
    </message>
    <message>
        <source>the name is unsafe or taken, so it becomes &quot;%1&quot;</source>
        <translation>имя небезопасно или занято, поэтому заменено на «%1»</translation>
    </message>
    <message>
        <source>the files need %1, but the disk has only %2 free</source>
        <translation>для файлов нужно %1, а на диске свободно только %2</translation>
    </message>
    <message>
        <source>skipped: the file exists already</source>
        <translation>пропущен: файл уже существует</translation>
    </message>
    <message>
        <source>kept; the new file is &quot;%1&quot;</source>
        <translation>оставлен; новый файл назван «%1»</translation>
    </message>
    <message numerus="yes">
        <source>extracting it with conversion also gives %n file(s) that belong to it</source>
        <translation>
            <numerusform>при извлечении с конвертацией получится ещё %n связанный файл</numerusform>
            <numerusform>при извлечении с конвертацией получится ещё %n связанных файла</numerusform>
            <numerusform>при извлечении с конвертацией получится ещё %n связанных файлов</numerusform>
        </translation>
    </message>
    <message>
        <source>this is not a folder</source>
        <translation>это не папка</translation>
    </message>
    <message>
        <source>there is no such folder</source>
        <translation>такой папки нет</translation>
    </message>
    <message>
        <source>you have no permission to read this folder</source>
        <translation>у вас нет прав на чтение этой папки</translation>
    </message>
    <message>
        <source>%1 does not list its archives in an ini file</source>
        <translation>%1 не перечисляет свои архивы в ini-файле</translation>
    </message>
    <message>
        <source>%1 loads no archives through plugins</source>
        <translation>%1 не загружает архивы через плагины</translation>
    </message>
    <message>
        <source>the archives of %1 have no locales</source>
        <translation>в архивах %1 нет локалей</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a locale such as de-DE</source>
        <translation>«%1» — не локаль вида ru-RU</translation>
    </message>
    <message>
        <source>its format, %1, is not one that %2 reads</source>
        <translation>%2 не читает его формат (%1)</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) with no known name cannot be matched with other copies</source>
        <translation>
            <numerusform>%Ln файл без известного имени нельзя сопоставить с другими копиями</numerusform>
            <numerusform>%Ln файла без известного имени нельзя сопоставить с другими копиями</numerusform>
            <numerusform>%Ln файлов без известного имени нельзя сопоставить с другими копиями</numerusform>
        </translation>
    </message>
    <message>
        <source>it lies in no archive</source>
        <translation>файл не лежит в архиве</translation>
    </message>
    <message>
        <source>archives open only %1 deep within one another; extract this one to open it</source>
        <translation>предел вложенности архивов — %1; чтобы открыть этот архив, извлеките его</translation>
    </message>
    <message>
        <source>it holds fewer bytes than its archive claims</source>
        <translation>в файле меньше байтов, чем заявлено в его архиве</translation>
    </message>
    <message>
        <source>this is litter from the system or a tool, not game data</source>
        <translation>это мусор от системы или утилиты, а не данные игры</translation>
    </message>
    <message>
        <source>players cannot read a document that is in an archive</source>
        <translation>игроки не смогут прочитать документ, лежащий в архиве</translation>
    </message>
    <message>
        <source>this looks like a work file, which the game does not read</source>
        <translation>похоже на рабочий файл, который игра не читает</translation>
    </message>
    <message>
        <source>%1 or its script extender may not find such files in an archive</source>
        <translation>%1 или расширитель скриптов может не найти такие файлы в архиве</translation>
    </message>
    <message>
        <source>%1 has no folder &quot;%2&quot; of its own</source>
        <translation>в %1 нет стандартной папки «%2»</translation>
    </message>
    <message>
        <source>the texture is cut off, so some of its mips or faces are missing</source>
        <translation>текстура обрезана, и части её мип-уровней или граней нет</translation>
    </message>
    <message>
        <source>this is the archive that is being written, or a part of it</source>
        <translation>это сам записываемый архив или его часть</translation>
    </message>
    <message>
        <source>this is the recipe</source>
        <translation>это рецепт</translation>
    </message>
    <message>
        <source>it matches the excluded &quot;%1&quot;</source>
        <translation>подходит под исключённую маску «%1»</translation>
    </message>
    <message>
        <source>it matches none of the patterns to include</source>
        <translation>не подходит ни под одну из включённых масок</translation>
    </message>
    <message>
        <source>it is unchecked</source>
        <translation>флажок снят</translation>
    </message>
    <message>
        <source>%1 reads such files only from archives, so it will not work loose</source>
        <translation>%1 читает такие файлы только из архивов, поэтому вне архива он работать не будет</translation>
    </message>
    <message>
        <source>%1 may crash or skip such files if they are compressed</source>
        <translation>%1 может вылететь или пропустить такие файлы, если они сжаты</translation>
    </message>
    <message>
        <source>this file alone is past the limit of %1 for an archive</source>
        <translation>один этот файл уже превышает предел для архива (%1)</translation>
    </message>
    <message>
        <source>the code page cannot hold this name; %1 can, but then only players whose Windows uses it will get the file</source>
        <translation>это имя нельзя записать в выбранной кодировке; в %1 можно, но тогда файл увидят только игроки, у которых она используется в Windows</translation>
    </message>
    <message>
        <source>left out: the old archive&apos;s own bookkeeping</source>
        <translation>пропущено: служебные данные прежнего архива</translation>
    </message>
    <message>
        <source>its folders (%1)</source>
        <translation>папкам (%1)</translation>
    </message>
    <message>
        <source>the plugin %1</source>
        <translation>плагину %1</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>строка %1: %2</translation>
    </message>
    <message>
        <source>a single &quot;\&quot; does not work in JSON; write &quot;/&quot; or &quot;\\&quot;</source>
        <translation>одиночная «\» в JSON не работает; пишите «/» или «\\»</translation>
    </message>
    <message>
        <source>the key &quot;%1&quot; is there twice</source>
        <translation>ключ «%1» встречается дважды</translation>
    </message>
    <message>
        <source>it is larger than the limit of %1</source>
        <translation>файл превышает предел в %1</translation>
    </message>
    <message>
        <source>this is not valid JSON (%1)</source>
        <translation>это некорректный JSON (%1)</translation>
    </message>
    <message>
        <source>it must hold one JSON object, in { and }</source>
        <translation>в файле должен быть один объект JSON, в { и }</translation>
    </message>
    <message>
        <source>must be text in quotes</source>
        <translation>нужен текст в кавычках</translation>
    </message>
    <message>
        <source>must be true or false, without quotes</source>
        <translation>нужно true или false, без кавычек</translation>
    </message>
    <message>
        <source>must be a whole number, without quotes</source>
        <translation>нужно целое число, без кавычек</translation>
    </message>
    <message>
        <source>must list only text in quotes</source>
        <translation>в списке допустим только текст в кавычках</translation>
    </message>
    <message>
        <source>must be a list in [ and ]</source>
        <translation>нужен список в [ и ]</translation>
    </message>
    <message>
        <source>must be an object in { and }</source>
        <translation>нужен объект в { и }</translation>
    </message>
    <message>
        <source>key &quot;%1&quot;: %2</source>
        <translation>ключ «%1»: %2</translation>
    </message>
    <message>
        <source>unknown key &quot;%1&quot;; use one of: %2</source>
        <translation>неизвестный ключ «%1»; допустимы: %2</translation>
    </message>
    <message>
        <source>it holds several folders with game data (%1); add those that you want as sources of their own</source>
        <translation>здесь несколько папок с данными игры (%1); добавьте нужные как отдельные источники</translation>
    </message>
    <message>
        <source>%1 looks for these files under &quot;%2&quot;</source>
        <translation>%1 ищет эти файлы в «%2»</translation>
    </message>
    <message>
        <source>the game&apos;s folders lie in &quot;%1&quot;, and %2 finds them only at the top</source>
        <translation>папки игры лежат в «%1», а %2 находит их только в корне</translation>
    </message>
    <message>
        <source>a later source has a file of the same path</source>
        <translation>в более позднем источнике есть файл с тем же путём</translation>
    </message>
    <message>
        <source>it differs from its source</source>
        <translation>файл отличается от исходного</translation>
    </message>
    <message>
        <source>files are missing from it</source>
        <translation>в нём не хватает файлов</translation>
    </message>
    <message>
        <source>not written, since the new archive does not read back: %1</source>
        <translation>не записано, так как новый архив не читается: %1</translation>
    </message>
    <message>
        <source>%L1 archives are more than the limit of %L2; split at a larger size</source>
        <translation>слишком много архивов: %L1, а предел — %L2; увеличьте размер части</translation>
    </message>
    <message>
        <source>there are no files to pack, so the archive will be empty</source>
        <translation>упаковывать нечего, поэтому архив будет пустым</translation>
    </message>
    <message>
        <source>the records are packed in the order of their names, but %1 finds some by position; to change one of the game&apos;s own archives, edit it instead of repacking it</source>
        <translation>записи упаковываются в порядке имён, но %1 находит некоторые по позиции; чтобы изменить архив самой игры, отредактируйте его, а не перепаковывайте</translation>
    </message>
    <message>
        <source>Add to %1, after the lines of that kind:</source>
        <translation>Добавьте в %1 после таких же строк:</translation>
    </message>
    <message>
        <source>Add to %1 under %2. The numbers must follow those that are there without a gap; these suit a game with both expansions:</source>
        <translation>Добавьте в %1 в раздел %2. Номера должны без пропусков продолжать имеющиеся; эти подходят для игры с обоими дополнениями:</translation>
    </message>
    <message>
        <source>Put there too, and activate in the launcher or mod manager:</source>
        <translation>Положите туда же и включите в лаунчере или менеджере модов:</translation>
    </message>
    <message>
        <source>The game loads an archive only with an active plugin of its name. Still missing:</source>
        <translation>Игра загружает архив только с активным плагином того же имени. Пока не хватает:</translation>
    </message>
    <message>
        <source>Name the archive after an active plugin, or list it in the game&apos;s ini file.</source>
        <translation>Назовите архив по имени активного плагина или впишите его в ini-файл игры.</translation>
    </message>
    <message>
        <source>Keep a copy of the game&apos;s own archive, then replace it in the folder &quot;%1&quot; with:</source>
        <translation>Сохраните копию архива игры, а затем замените его в папке «%1» на:</translation>
    </message>
    <message>
        <source>Put into the game&apos;s folder &quot;%1&quot;:</source>
        <translation>Положите в папку игры «%1»:</translation>
    </message>
    <message>
        <source>Ship what was kept loose beside the archive:</source>
        <translation>Неупакованные файлы распространяйте рядом с архивом:</translation>
    </message>
    <message>
        <source>For the game to read loose files, add to %1:</source>
        <translation>Чтобы игра читала файлы вне архивов, добавьте в %1:</translation>
    </message>
    <message>
        <source>it would lie inside the source &quot;%1&quot;, where other tools would pack it again</source>
        <translation>архив оказался бы внутри источника «%1», и другие программы упаковали бы его повторно</translation>
    </message>
    <message>
        <source>the game may not load an archive whose name is not plain ASCII</source>
        <translation>игра может не загрузить архив, в имени которого есть символы не из ASCII</translation>
    </message>
    <message>
        <source>the plugin %1 loads it only if it is named &quot;%2&quot;</source>
        <translation>плагин %1 загрузит его только под именем «%2»</translation>
    </message>
    <message>
        <source>%1 expects it to be named &quot;%2&quot;</source>
        <translation>%1 ожидает имя «%2»</translation>
    </message>
    <message>
        <source>%1 loads it only together with a plugin &quot;%2&quot;, which may be empty</source>
        <translation>%1 загрузит его только вместе с плагином «%2», который может быть пустым</translation>
    </message>
    <message>
        <source>%1 loads only these: %2</source>
        <translation>%1 загружает только эти архивы: %2</translation>
    </message>
    <message>
        <source>this is one of the sources; give the new archive another name or folder</source>
        <translation>это один из источников; выберите для нового архива другое имя или папку</translation>
    </message>
    <message>
        <source>this build does not replace it; delete it if an earlier build left it</source>
        <translation>эта сборка его не заменит; удалите его, если он остался от прошлой</translation>
    </message>
    <message>
        <source>Limits of the format</source>
        <translation>Ограничения формата</translation>
    </message>
    <message>
        <source>Would replace a source</source>
        <translation>Будет заменён источник</translation>
    </message>
    <message>
        <source>Too much for one archive</source>
        <translation>Слишком много для одного архива</translation>
    </message>
    <message>
        <source>Files too large to pack</source>
        <translation>Слишком большие файлы</translation>
    </message>
    <message>
        <source>Unreadable files and links</source>
        <translation>Нечитаемые файлы и ссылки</translation>
    </message>
    <message>
        <source>Names that differ only in case</source>
        <translation>Имена, отличающиеся только регистром</translation>
    </message>
    <message>
        <source>Names with the same hash</source>
        <translation>Имена с одинаковым хешем</translation>
    </message>
    <message>
        <source>Names that the format cannot hold</source>
        <translation>Имена, недопустимые в этом формате</translation>
    </message>
    <message>
        <source>Names outside the code page</source>
        <translation>Имена вне кодировки</translation>
    </message>
    <message>
        <source>Damaged or unfit textures</source>
        <translation>Повреждённые или неподходящие текстуры</translation>
    </message>
    <message>
        <source>Not the mod&apos;s data folder</source>
        <translation>Не папка данных мода</translation>
    </message>
    <message>
        <source>The archive&apos;s name</source>
        <translation>Имя архива</translation>
    </message>
    <message>
        <source>No plugin loads the archive</source>
        <translation>Нет плагина, загружающего архив</translation>
    </message>
    <message>
        <source>Destination inside a source</source>
        <translation>Архив внутри источника</translation>
    </message>
    <message>
        <source>Archives of an earlier build</source>
        <translation>Архивы прошлой сборки</translation>
    </message>
    <message>
        <source>Files in no folder</source>
        <translation>Файлы вне папок</translation>
    </message>
    <message>
        <source>Folders that the game does not know</source>
        <translation>Папки, которых игра не знает</translation>
    </message>
    <message>
        <source>Work files</source>
        <translation>Рабочие файлы</translation>
    </message>
    <message>
        <source>Files that are safer loose</source>
        <translation>Файлы, которые лучше не упаковывать</translation>
    </message>
    <message>
        <source>Files that work only when packed</source>
        <translation>Файлы, работающие только в архиве</translation>
    </message>
    <message>
        <source>Files that the game ignores in an archive</source>
        <translation>Файлы, которых игра не видит в архиве</translation>
    </message>
    <message>
        <source>Plugins, programs and archives</source>
        <translation>Плагины, программы и архивы</translation>
    </message>
    <message>
        <source>Documents</source>
        <translation>Документы</translation>
    </message>
    <message>
        <source>Litter</source>
        <translation>Мусор</translation>
    </message>
    <message>
        <source>Files that must not be compressed</source>
        <translation>Файлы, которые нельзя сжимать</translation>
    </message>
    <message>
        <source>Excluded by you</source>
        <translation>Исключено вами</translation>
    </message>
    <message>
        <source>Overridden by a later source</source>
        <translation>Перекрыто более поздним источником</translation>
    </message>
    <message>
        <source>Other notes</source>
        <translation>Прочие замечания</translation>
    </message>
    <message>
        <source>Leave Out</source>
        <translation>Исключить</translation>
    </message>
    <message>
        <source>left out</source>
        <translation>исключено</translation>
    </message>
    <message>
        <source>Keep Loose</source>
        <translation>Не упаковывать</translation>
    </message>
    <message>
        <source>left out, to ship loose</source>
        <translation>оставлено вне архива</translation>
    </message>
    <message>
        <source>Do Not Compress</source>
        <translation>Не сжимать</translation>
    </message>
    <message>
        <source>stored uncompressed</source>
        <translation>оставлено без сжатия</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>Разделить</translation>
    </message>
    <message>
        <source>split</source>
        <translation>разделено</translation>
    </message>
    <message>
        <source>Correct Paths</source>
        <translation>Исправить пути</translation>
    </message>
    <message>
        <source>paths corrected</source>
        <translation>пути исправлены</translation>
    </message>
    <message>
        <source>Change Code Page</source>
        <translation>Сменить кодировку</translation>
    </message>
    <message>
        <source>code page changed</source>
        <translation>кодировка изменена</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Переименовать</translation>
    </message>
    <message>
        <source>renamed</source>
        <translation>переименовано</translation>
    </message>
    <message>
        <source>Add Empty Plugin</source>
        <translation>Добавить пустой плагин</translation>
    </message>
    <message>
        <source>empty plugin added</source>
        <translation>добавлен пустой плагин</translation>
    </message>
    <message>
        <source>Build Beside It</source>
        <translation>Собрать рядом</translation>
    </message>
    <message>
        <source>moved beside it</source>
        <translation>перенесено рядом с источником</translation>
    </message>
    <message>
        <source>unknown rule &quot;%1&quot;; use one of: %2</source>
        <translation>неизвестное правило «%1»; допустимы: %2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1 loads no separate archive of textures</source>
        <translation>%1 не загружает отдельный архив текстур</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no size to split at; give one from 1K to 1024G, such as 500M or 1.5G</source>
        <translation>«%1» не годится как размер части; укажите от 1K до 1024G, например 500M или 1.5G</translation>
    </message>
    <message>
        <source>this recipe needs a newer Coffer</source>
        <translation>для этого рецепта нужна более новая версия Coffer</translation>
    </message>
    <message>
        <source>must be there, and be %1</source>
        <translation>обязателен и должен быть равен %1</translation>
    </message>
    <message>
        <source>is missing or empty</source>
        <translation>отсутствует или пуст</translation>
    </message>
    <message>
        <source>unknown compression &quot;%1&quot;</source>
        <translation>неизвестное сжатие «%1»</translation>
    </message>
    <message>
        <source>the archive would be about %1 past the limit of %2 for %3</source>
        <translation>архив примерно на %1 превысил бы предел для %3: %2</translation>
    </message>
    <message>
        <source>the archive comes close to the limit of %1 for %2; passing it would stop the build</source>
        <translation>архив близок к пределу для %2: %1; если он будет превышен, сборка остановится</translation>
    </message>
    <message>
        <source>the files may not fit into one archive of up to %1</source>
        <translation>файлы могут не уместиться в один архив размером до %1</translation>
    </message>
    <message>
        <source>a package&apos;s name must end in .zip or .7z</source>
        <translation>имя пакета должно оканчиваться на .zip или .7z</translation>
    </message>
    <message>
        <source>packed as &quot;%1&quot;, so that it unpacks safely anywhere</source>
        <translation>упакован как «%1», чтобы везде распаковываться безопасно</translation>
    </message>
    <message>
        <source>the files come from this file; choose another name</source>
        <translation>файлы берутся из этого файла; выберите другое имя</translation>
    </message>
    <message>
        <source>not written, since there are no files to put into it</source>
        <translation>не записан, так как в него нечего поместить</translation>
    </message>
    <message>
        <source>this link leads back to a folder that contains it</source>
        <translation>эта ссылка ведёт назад в папку, которая её содержит</translation>
    </message>
    <message>
        <source>left out: an archive cannot hold an empty folder</source>
        <translation>пропущено: архив не может хранить пустую папку</translation>
    </message>
    <message>
        <source>the name on the disk is not valid UTF-8; rename it</source>
        <translation>имя на диске записано не в UTF-8; переименуйте файл</translation>
    </message>
    <message>
        <source>this link leads nowhere</source>
        <translation>эта ссылка никуда не ведёт</translation>
    </message>
    <message>
        <source>cannot be read</source>
        <translation>не удаётся прочитать</translation>
    </message>
    <message>
        <source>you have no permission to read this file</source>
        <translation>у вас нет прав на чтение этого файла</translation>
    </message>
    <message>
        <source>left out: a later folder has a file of the same path</source>
        <translation>пропущен: в более поздней папке есть файл с тем же путём</translation>
    </message>
    <message>
        <source>left out: this is the archive that is being written</source>
        <translation>пропущен: это сам записываемый архив</translation>
    </message>
    <message>
        <source>there is nothing to look for</source>
        <translation>не указано, что искать</translation>
    </message>
    <message>
        <source>at most %L1 characters or bytes can be looked for</source>
        <translation>предел длины искомого в символах или байтах — %L1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln archive(s)</source>
        <translation>
            <numerusform>%Ln архив</numerusform>
            <numerusform>%Ln архива</numerusform>
            <numerusform>%Ln архивов</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 found among %L2, in %3</source>
        <translation>найдено: %1 из %L2 (%3)</translation>
    </message>
    <message>
        <source>%1; stopped early</source>
        <translation>%1; поиск прерван</translation>
    </message>
    <message>
        <source>the regular expression is wrong at character %1: %2</source>
        <translation>ошибка в регулярном выражении в позиции %1: %2</translation>
    </message>
    <message>
        <source>the regular expression takes too many steps here; make it simpler</source>
        <translation>регулярное выражение требует здесь слишком много шагов; упростите его</translation>
    </message>
    <message>
        <source>taken as a plain file, as it does not open as an archive: %1</source>
        <translation>считается обычным файлом, так как не открывается как архив: %1</translation>
    </message>
    <message>
        <source>Loose file</source>
        <translation>Файл вне архива</translation>
    </message>
    <message>
        <source>no entry matches</source>
        <translation>нет подходящих записей</translation>
    </message>
    <message>
        <source>the signature is %1</source>
        <translation>подпись %1</translation>
    </message>
    <message>
        <source>the search has stopped, as the list holds at most %L1 files and %L2 matches from %L3 archives; narrow it, or use coffer-cli</source>
        <translation>поиск остановлен, так как список заполнен (предел файлов: %L1, совпадений: %L2, архивов: %L3); сузьте поиск или воспользуйтесь coffer-cli</translation>
    </message>
    <message>
        <source>Daggerfall meshes</source>
        <translation>Меши Daggerfall</translation>
    </message>
    <message>
        <source>Textured buildings to orbit and export</source>
        <translation>Здания с текстурами: можно вращать и экспортировать</translation>
    </message>
    <message>
        <source>Daggerfall regions</source>
        <translation>Регионы Daggerfall</translation>
    </message>
    <message>
        <source>A map of places, linked to their blocks and meshes</source>
        <translation>Карта мест со ссылками на их блоки и меши</translation>
    </message>
    <message>
        <source>Oblivion archive</source>
        <translation>Архив Oblivion</translation>
    </message>
    <message>
        <source>Compressed textures, a cube map, sounds and text</source>
        <translation>Сжатые текстуры, кубическая карта, звуки и текст</translation>
    </message>
    <message>
        <source>Morrowind archive</source>
        <translation>Архив Morrowind</translation>
    </message>
    <message>
        <source>Textures, an icon and a book</source>
        <translation>Текстуры, иконка и книга</translation>
    </message>
    <message>
        <source>Daggerfall sound bank</source>
        <translation>Банк звуков Daggerfall</translation>
    </message>
    <message>
        <source>Numbered records of raw sound</source>
        <translation>Нумерованные записи со звуком без заголовка</translation>
    </message>
    <message>
        <source>and %L1 more</source>
        <translation>и ещё %L1</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Сохранение</translation>
    </message>
    <message>
        <source>&amp;Merge My Changes</source>
        <translation>&amp;Объединить</translation>
    </message>
    <message>
        <source>&amp;Save Anyway</source>
        <translation>&amp;Всё равно сохранить</translation>
    </message>
    <message>
        <source>Merging makes your changes again on the file as it is now, and saves that. The other program&apos;s changes to other files are kept.</source>
        <translation>При объединении ваши изменения заново вносятся в нынешний файл, и он сохраняется. Изменения другой программы в остальных файлах остаются.</translation>
    </message>
    <message>
        <source>Saving voids the signature of %1.</source>
        <translation>После сохранения подпись %1 станет недействительной.</translation>
    </message>
    <message>
        <source>%1 is protected, and can be saved only by building it anew.</source>
        <translation>%1 защищён, и сохранить его можно, только собрав заново.</translation>
    </message>
    <message>
        <source>%1 has changed on disk since it was read.</source>
        <translation>%1 изменился на диске после чтения.</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Сохранить &amp;как…</translation>
    </message>
    <message>
        <source>&amp;Overwrite</source>
        <translation>&amp;Заменить</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) changed on disk after being added.</source>
        <translation>
            <numerusform>%Ln файл изменился на диске после добавления.</numerusform>
            <numerusform>%Ln файла изменились на диске после добавления.</numerusform>
            <numerusform>%Ln файлов изменились на диске после добавления.</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Save the New Content</source>
        <translation>&amp;Сохранить новое содержимое</translation>
    </message>
    <message numerus="yes">
        <source>%1 cannot be saved, as %Ln added file(s) can no longer be read.</source>
        <translation>
            <numerusform>Не удаётся сохранить %1: %Ln добавленный файл больше не читается.</numerusform>
            <numerusform>Не удаётся сохранить %1: %Ln добавленных файла больше не читаются.</numerusform>
            <numerusform>Не удаётся сохранить %1: %Ln добавленных файлов больше не читаются.</numerusform>
        </translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Закрыть</translation>
    </message>
    <message>
        <source>%1 files</source>
        <translation>%1 (файлы)</translation>
    </message>
    <message>
        <source>Extract Here</source>
        <translation>Извлечь сюда</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Карта</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Содержимое</translation>
    </message>
    <message>
        <source>Hex</source>
        <translation>Hex</translation>
    </message>
    <message>
        <source>Exported %1 to %2 (%3).</source>
        <translation>Экспортировано: %1 в %2 (%3).</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) could not be read.</source>
        <translation>
            <numerusform>Не удалось прочитать %Ln файл.</numerusform>
            <numerusform>Не удалось прочитать %Ln файла.</numerusform>
            <numerusform>Не удалось прочитать %Ln файлов.</numerusform>
        </translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Экспорт</translation>
    </message>
    <message>
        <source>Export as Zip</source>
        <translation>Экспорт в Zip</translation>
    </message>
    <message>
        <source>%1: an empty plugin</source>
        <translation>%1: пустой плагин</translation>
    </message>
    <message numerus="yes">
        <source>and %Ln more</source>
        <translation>
            <numerusform>и ещё %Ln</numerusform>
            <numerusform>и ещё %Ln</numerusform>
            <numerusform>и ещё %Ln</numerusform>
        </translation>
    </message>
    <message>
        <source>the folder does not tell which game it is for; name it with --game GAME</source>
        <translation>по папке не понять, к какой игре она относится; укажите игру: --game GAME</translation>
    </message>
    <message>
        <source>The folder is taken to be that of %1.</source>
        <translation>Папка считается папкой игры %1.</translation>
    </message>
    <message>
        <source>nothing matches &quot;%1&quot;</source>
        <translation>ничто не подходит под «%1»</translation>
    </message>
    <message>
        <source>Comparing</source>
        <translation>Сравнение</translation>
    </message>
    <message>
        <source>--different and --no-content do not go together</source>
        <translation>--different и --no-content несовместимы</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Чтение</translation>
    </message>
    <message>
        <source>Read %1</source>
        <translation>Прочитан файл %1</translation>
    </message>
    <message>
        <source>Note: %1</source>
        <translation>Примечание: %1</translation>
    </message>
    <message numerus="yes">
        <source>%1, %Ln conflict(s).</source>
        <translation>
            <numerusform>%1, %Ln конфликт.</numerusform>
            <numerusform>%1, %Ln конфликта.</numerusform>
            <numerusform>%1, %Ln конфликтов.</numerusform>
        </translation>
    </message>
    <message>
        <source>The game whose rules apply. An installed game is recognised without it.</source>
        <translation>Игра, чьи правила действуют. Установленная игра определяется сама.</translation>
    </message>
    <message>
        <source>List every file, not only the conflicts.</source>
        <translation>Показать все файлы, а не только конфликты.</translation>
    </message>
    <message>
        <source>List only the conflicts whose content differs.</source>
        <translation>Показать только конфликты с разным содержимым.</translation>
    </message>
    <message>
        <source>Do not read the copies to compare them.</source>
        <translation>Не читать копии для сравнения.</translation>
    </message>
    <message>
        <source>List the archives and data folders instead, the strongest first.</source>
        <translation>Показать вместо файлов архивы и папки данных по убыванию приоритета.</translation>
    </message>
    <message>
        <source>An ini file or openmw.cfg, in place of those that are found. May be repeated.</source>
        <translation>Ini-файл или openmw.cfg вместо найденных. Можно повторять.</translation>
    </message>
    <message>
        <source>The Plugins.txt, in place of the one that is found.</source>
        <translation>Файл Plugins.txt вместо найденного.</translation>
    </message>
    <message>
        <source>The language in which a game of MPQ archives runs, such as de-DE.</source>
        <translation>Язык игры с архивами MPQ, например ru-RU.</translation>
    </message>
    <message>
        <source>What if this archive, or &quot;loose&quot;, beat all others? May be repeated.</source>
        <translation>Что, если этот архив (или «loose») перекроет все остальные? Можно повторять.</translation>
    </message>
    <message>
        <source>What if this archive, or &quot;loose&quot;, were not loaded? May be repeated.</source>
        <translation>Что, если этот архив (или «loose») не загружать? Можно повторять.</translation>
    </message>
    <message>
        <source>Tell which copy of each file a game uses, and why.</source>
        <translation>Показать, какую копию каждого файла берёт игра и почему.</translation>
    </message>
    <message>
        <source>wins     %1: %2</source>
        <translation>побеждает  %1: %2</translation>
    </message>
    <message>
        <source>patched  %1</source>
        <translation>пропатчен  %1</translation>
    </message>
    <message>
        <source>unused   %1: %2</source>
        <translation>не учтён   %1: %2</translation>
    </message>
    <message>
        <source>hidden   %1</source>
        <translation>перекрыт   %1</translation>
    </message>
    <message>
        <source>(same content)</source>
        <translation>(то же содержимое)</translation>
    </message>
    <message>
        <source>(differs)</source>
        <translation>(отличается)</translation>
    </message>
    <message>
        <source>%1 %2: %3; wins %4, loses %5</source>
        <translation>%1 %2: %3; побед: %4, поражений: %5</translation>
    </message>
    <message>
        <source>standard output</source>
        <translation>стандартный вывод</translation>
    </message>
    <message>
        <source>convert needs a game: --game GAME</source>
        <translation>команде convert нужна игра: --game GAME</translation>
    </message>
    <message>
        <source>Checking</source>
        <translation>Проверка</translation>
    </message>
    <message>
        <source>cannot carry over</source>
        <translation>не переносится</translation>
    </message>
    <message>
        <source>Converting</source>
        <translation>Конвертация</translation>
    </message>
    <message>
        <source>converted %1 into %2 (%3)</source>
        <translation>сконвертировано: %1 в %2 (%3)</translation>
    </message>
    <message>
        <source>nothing was written</source>
        <translation>ничего не записано</translation>
    </message>
    <message>
        <source>List what cannot carry over, and write nothing.</source>
        <translation>Показать, что не переносится, и ничего не записывать.</translation>
    </message>
    <message>
        <source>Copy an archive into another game&apos;s format.</source>
        <translation>Скопировать архив в формат другой игры.</translation>
    </message>
    <message>
        <source>fixes on offer: %1</source>
        <translation>доступные исправления: %1</translation>
    </message>
    <message>
        <source>would pack %1, %2, into %3 (about %4)</source>
        <translation>будет упаковано: %1, %2, в %3 (около %4)</translation>
    </message>
    <message>
        <source>would write the empty plugin %1</source>
        <translation>будет записан пустой плагин %1</translation>
    </message>
    <message>
        <source>packed %1, %2, into %3 (%4)</source>
        <translation>упаковано: %1, %2, в %3 (%4)</translation>
    </message>
    <message>
        <source>wrote the empty plugin %1</source>
        <translation>записан пустой плагин %1</translation>
    </message>
    <message>
        <source>--%1 does not go with --recipe; change the recipe instead</source>
        <translation>--%1 несовместим с --recipe; измените сам рецепт</translation>
    </message>
    <message>
        <source>--recipe takes no archive or sources, as the recipe names them</source>
        <translation>с --recipe архив и источники не указывают: они названы в рецепте</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be both fixed and overruled</source>
        <translation>«%1» нельзя одновременно исправить и отклонить</translation>
    </message>
    <message>
        <source>Pack only the files that match. May be repeated.</source>
        <translation>Упаковать только файлы, подходящие под маску. Можно повторять.</translation>
    </message>
    <message>
        <source>Leave out the files that match. May be repeated.</source>
        <translation>Исключить файлы, подходящие под маску. Можно повторять.</translation>
    </message>
    <message>
        <source>Split into archives of up to this size, such as 1500M; auto is the game&apos;s limit.</source>
        <translation>Разделить на архивы не больше этого размера, например 1500M; auto — предел игры.</translation>
    </message>
    <message>
        <source>Give textures an archive of their own.</source>
        <translation>Поместить текстуры в отдельный архив.</translation>
    </message>
    <message>
        <source>Apply a rule&apos;s fix. May be repeated. One of: %1.</source>
        <translation>Применить исправление правила. Можно повторять. Одно из: %1.</translation>
    </message>
    <message>
        <source>Do not apply a rule&apos;s fix. May be repeated.</source>
        <translation>Не применять исправление правила. Можно повторять.</translation>
    </message>
    <message>
        <source>create needs an archive and at least one source, or --recipe FILE</source>
        <translation>команде create нужны архив и хотя бы один источник либо --recipe FILE</translation>
    </message>
    <message>
        <source>create needs a game: --game GAME</source>
        <translation>команде create нужна игра: --game GAME</translation>
    </message>
    <message>
        <source>Packing</source>
        <translation>Упаковка</translation>
    </message>
    <message>
        <source>List what would be packed and what is wrong, and write no archive.</source>
        <translation>Показать, что будет упаковано и что не так, не записывая архив.</translation>
    </message>
    <message>
        <source>Read each archive back and compare it with the sources.</source>
        <translation>Прочитать каждый архив заново и сравнить с источниками.</translation>
    </message>
    <message>
        <source>Build as this recipe says, replacing the archives of an earlier build.</source>
        <translation>Собрать по этому рецепту, заменив архивы прошлой сборки.</translation>
    </message>
    <message>
        <source>Save the choices as a recipe.</source>
        <translation>Сохранить настройки как рецепт.</translation>
    </message>
    <message>
        <source>Pack folders, files and archives into a new archive.</source>
        <translation>Упаковать папки, файлы и архивы в новый архив.</translation>
    </message>
    <message>
        <source>--patch and --game need each other</source>
        <translation>--patch и --game указываются только вместе</translation>
    </message>
    <message>
        <source>already there, so nothing was extracted; use --overwrite</source>
        <translation>уже существует, поэтому ничего не извлечено; укажите --overwrite</translation>
    </message>
    <message>
        <source>Extracting</source>
        <translation>Извлечение</translation>
    </message>
    <message>
        <source>extracted %1 into %2</source>
        <translation>извлечено: %1 в %2</translation>
    </message>
    <message>
        <source>no patch was written</source>
        <translation>патч не записан</translation>
    </message>
    <message>
        <source>packed %1 into %2</source>
        <translation>упаковано: %1 в %2</translation>
    </message>
    <message>
        <source>-o needs a folder</source>
        <translation>для -o нужна папка</translation>
    </message>
    <message>
        <source>Show how each changed file differs: text line by line, images by their pixels.</source>
        <translation>Показать отличия каждого изменённого файла: текст — по строкам, изображения — по пикселям.</translation>
    </message>
    <message>
        <source>Extract the added and changed files into this folder.</source>
        <translation>Извлечь добавленные и изменённые файлы в эту папку.</translation>
    </message>
    <message>
        <source>Pack the differences into this archive, for --game.</source>
        <translation>Упаковать отличия в этот архив для игры из --game.</translation>
    </message>
    <message>
        <source>Compare two archives or folders by content.</source>
        <translation>Сравнить два архива или папки по содержимому.</translation>
    </message>
    <message>
        <source>Keep the old archive as ARCHIVE.bak.</source>
        <translation>Оставить прежний архив как ARCHIVE.bak.</translation>
    </message>
    <message>
        <source>Keep the archive&apos;s date. This is the default for Morrowind and Oblivion.</source>
        <translation>Не менять дату архива. Для Morrowind и Oblivion так по умолчанию.</translation>
    </message>
    <message>
        <source>Give the archive today&apos;s date, even where that changes the game&apos;s load order.</source>
        <translation>Поставить архиву сегодняшнюю дату, даже если это изменит порядок загрузки.</translation>
    </message>
    <message>
        <source>warning</source>
        <translation>предупреждение</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>Сохранение</translation>
    </message>
    <message>
        <source>--keep-date and --new-date do not go together</source>
        <translation>--keep-date и --new-date несовместимы</translation>
    </message>
    <message>
        <source>%1; %2 now takes %3</source>
        <translation>%1; теперь %2 занимает %3</translation>
    </message>
    <message>
        <source>nothing to change</source>
        <translation>изменять нечего</translation>
    </message>
    <message>
        <source>the old archive is kept as %1</source>
        <translation>прежний архив сохранён как %1</translation>
    </message>
    <message>
        <source>added %1 and replaced %L2</source>
        <translation>добавлено: %1, заменено: %L2</translation>
    </message>
    <message>
        <source>nothing was removed</source>
        <translation>ничего не удалено</translation>
    </message>
    <message>
        <source>removed %1</source>
        <translation>удалено: %1</translation>
    </message>
    <message>
        <source>renamed %1 to %2</source>
        <translation>переименовано: %1 в %2</translation>
    </message>
    <message>
        <source>compacted from %1</source>
        <translation>до уплотнения было %1</translation>
    </message>
    <message>
        <source>The folder in the archive to add to, instead of its top.</source>
        <translation>Папка в архиве, куда добавлять вместо корня.</translation>
    </message>
    <message>
        <source>Add files, replacing entries of the same paths.</source>
        <translation>Добавить файлы, заменив записи с теми же путями.</translation>
    </message>
    <message>
        <source>Remove the entries that match.</source>
        <translation>Удалить записи, подходящие под маску.</translation>
    </message>
    <message>
        <source>Rename or move an entry or a folder.</source>
        <translation>Переименовать или переместить запись или папку.</translation>
    </message>
    <message>
        <source>Give back the room that no entry uses.</source>
        <translation>Освободить место, не занятое записями.</translation>
    </message>
    <message>
        <source>Write a common format where one exists: PNG, WAV, MIDI, OBJ or CSV.</source>
        <translation>Записать в обычном формате, если такой есть: PNG, WAV, MIDI, OBJ или CSV.</translation>
    </message>
    <message>
        <source>there is no such entry</source>
        <translation>такой записи нет</translation>
    </message>
    <message>
        <source>already there</source>
        <translation>уже существует</translation>
    </message>
    <message>
        <source>nothing was extracted; use --overwrite or --skip-existing</source>
        <translation>ничего не извлечено; укажите --overwrite или --skip-existing</translation>
    </message>
    <message>
        <source>extracted %1, %2</source>
        <translation>извлечено: %1, %2</translation>
    </message>
    <message>
        <source>extract needs a folder: -o DIR</source>
        <translation>команде extract нужна папка: -o DIR</translation>
    </message>
    <message>
        <source>--overwrite and --skip-existing exclude each other</source>
        <translation>--overwrite и --skip-existing исключают друг друга</translation>
    </message>
    <message>
        <source>Write one entry to standard output.</source>
        <translation>Вывести одну запись в стандартный вывод.</translation>
    </message>
    <message>
        <source>The folder to extract into. It is created if needed.</source>
        <translation>Папка, куда извлекать. При необходимости создаётся.</translation>
    </message>
    <message>
        <source>Put all files directly into DIR, without their folders.</source>
        <translation>Поместить все файлы прямо в DIR, без их папок.</translation>
    </message>
    <message>
        <source>Replace files that exist.</source>
        <translation>Заменять существующие файлы.</translation>
    </message>
    <message>
        <source>Leave files that exist as they are.</source>
        <translation>Не трогать существующие файлы.</translation>
    </message>
    <message>
        <source>Extract entries into a folder.</source>
        <translation>Извлечь записи в папку.</translation>
    </message>
    <message>
        <source>One of: %1.</source>
        <translation>Одно из: %1.</translation>
    </message>
    <message>
        <source>For %1.</source>
        <translation>Для %1.</translation>
    </message>
    <message>
        <source>Turn --%1 off where it is the default.</source>
        <translation>Выключить --%1 там, где он включён по умолчанию.</translation>
    </message>
    <message>
        <source>--%1 and --%2 exclude each other</source>
        <translation>--%1 и --%2 исключают друг друга</translation>
    </message>
    <message>
        <source>the value of --%1 is empty</source>
        <translation>значение --%1 пусто</translation>
    </message>
    <message>
        <source>The code page of the names in the archive, such as 1251 or utf-8.</source>
        <translation>Кодировка имён в архиве, например 1251 или utf-8.</translation>
    </message>
    <message>
        <source>Use N threads instead of one per core.</source>
        <translation>Использовать N потоков вместо одного на ядро.</translation>
    </message>
    <message>
        <source>Print no progress, summary or warnings.</source>
        <translation>Не выводить ход работы, итоги и предупреждения.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Показать эту справку.</translation>
    </message>
    <message>
        <source>Print the result as JSON.</source>
        <translation>Вывести результат в JSON.</translation>
    </message>
    <message>
        <source>A text file of paths, to name the entries that have no name. May be repeated.</source>
        <translation>Текстовый файл с путями, чтобы назвать безымянные записи. Можно повторять.</translation>
    </message>
    <message>
        <source>the command is: %1 %2</source>
        <translation>формат команды: %1 %2</translation>
    </message>
    <message>
        <source>an argument is empty</source>
        <translation>один из аргументов пуст</translation>
    </message>
    <message>
        <source>--jobs takes a number from 1 to %1</source>
        <translation>--jobs принимает число от 1 до %1</translation>
    </message>
    <message>
        <source>Usage: coffer-cli %1 %2 [options]</source>
        <translation>Использование: coffer-cli %1 %2 [параметры]</translation>
    </message>
    <message>
        <source>--%1 takes a whole number, not &quot;%2&quot;</source>
        <translation>--%1 принимает целое число, а не «%2»</translation>
    </message>
    <message>
        <source>Describe an archive.</source>
        <translation>Показать сведения об архиве.</translation>
    </message>
    <message>
        <source>Show the size, packed size and compression too.</source>
        <translation>Показать также размер, сжатый размер и сжатие.</translation>
    </message>
    <message>
        <source>List entries, one path a line.</source>
        <translation>Перечислить записи, по одному пути в строке.</translation>
    </message>
    <message>
        <source>Usage: coffer-cli COMMAND ARGUMENT... [options]</source>
        <translation>Использование: coffer-cli COMMAND ARGUMENT... [параметры]</translation>
    </message>
    <message>
        <source>&quot;coffer-cli COMMAND --help&quot; lists a command&apos;s options.</source>
        <translation>«coffer-cli COMMAND --help» выводит параметры команды.</translation>
    </message>
    <message>
        <source>Exit status: 0 done; 1 failed, incomplete or faults found; 2 wrong usage.</source>
        <translation>Код выхода: 0 — готово; 1 — сбой, сделано не всё или найдены ошибки; 2 — неверный вызов.</translation>
    </message>
    <message>
        <source>a command is needed</source>
        <translation>нужна команда</translation>
    </message>
    <message>
        <source>unknown command &quot;%1&quot;</source>
        <translation>неизвестная команда «%1»</translation>
    </message>
    <message>
        <source>see &quot;coffer-cli --help&quot;</source>
        <translation>см. «coffer-cli --help»</translation>
    </message>
    <message>
        <source>zip needs a file to write: -o FILE</source>
        <translation>команде zip нужен файл для записи: -o FILE</translation>
    </message>
    <message>
        <source>The package to write. Its name ends in .zip or .7z.</source>
        <translation>Пакет для записи. Его имя оканчивается на .zip или .7z.</translation>
    </message>
    <message>
        <source>Replace FILE if it exists.</source>
        <translation>Заменить FILE, если он существует.</translation>
    </message>
    <message>
        <source>Export entries as a zip or a 7z.</source>
        <translation>Экспортировать записи в zip или 7z.</translation>
    </message>
    <message>
        <source>Also wrap the archives, plugins and loose files into this .zip or .7z.</source>
        <translation>Также упаковать архивы, плагины и файлы вне архивов в этот .zip или .7z.</translation>
    </message>
    <message>
        <source>A codec that the game reads, or none. The default is the game&apos;s usual one.</source>
        <translation>Кодек, который читает игра, или none. По умолчанию — обычный для игры.</translation>
    </message>
    <message>
        <source>How hard to compress, from 1 upwards.</source>
        <translation>Уровень сжатия, от 1 и выше.</translation>
    </message>
    <message>
        <source>Pack every file as asked, setting the game&apos;s advice aside.</source>
        <translation>Упаковать все файлы как указано, невзирая на советы для игры.</translation>
    </message>
    <message>
        <source>Write a numbered Daggerfall archive. Each file&apos;s name is its id.</source>
        <translation>Записать нумерованный архив Daggerfall. Имя каждого файла — его ID.</translation>
    </message>
    <message>
        <source>Replace the archive if it exists.</source>
        <translation>Заменить архив, если он существует.</translation>
    </message>
    <message>
        <source>the file exists already; use --overwrite to replace it</source>
        <translation>файл уже существует; чтобы заменить его, укажите --overwrite</translation>
    </message>
    <message>
        <source>--hex and --regex do not go together</source>
        <translation>--hex и --regex несовместимы</translation>
    </message>
    <message>
        <source>--match-case needs --content or --regex</source>
        <translation>для --match-case нужен --content или --regex</translation>
    </message>
    <message>
        <source>--max-matches takes a number from 1 upwards</source>
        <translation>--max-matches принимает число от 1 и выше</translation>
    </message>
    <message>
        <source>there are more matches than the %L1 shown; see --max-matches</source>
        <translation>совпадений больше, чем показано (%L1); см. --max-matches</translation>
    </message>
    <message>
        <source>Look for the text inside the files, instead of in their paths.</source>
        <translation>Искать текст внутри файлов, а не в их путях.</translation>
    </message>
    <message>
        <source>Look inside the files for bytes, given as hex digits.</source>
        <translation>Искать внутри файлов байты, заданные шестнадцатеричными цифрами.</translation>
    </message>
    <message>
        <source>The text is a regular expression.</source>
        <translation>Текст — регулярное выражение.</translation>
    </message>
    <message>
        <source>Tell capital letters from small ones.</source>
        <translation>Различать прописные и строчные буквы.</translation>
    </message>
    <message>
        <source>Pass over files that this does not match. May be repeated.</source>
        <translation>Пропускать файлы, не подходящие под маску. Можно повторять.</translation>
    </message>
    <message>
        <source>Below a folder, search only the archives.</source>
        <translation>В папке искать только в архивах.</translation>
    </message>
    <message>
        <source>Do not open archives that lie within archives.</source>
        <translation>Не открывать вложенные архивы.</translation>
    </message>
    <message>
        <source>List the files, without their matches.</source>
        <translation>Перечислить файлы без самих совпадений.</translation>
    </message>
    <message>
        <source>The most matches to show of one file; %L1 by default.</source>
        <translation>Сколько совпадений показывать в одном файле; по умолчанию %L1.</translation>
    </message>
    <message>
        <source>Find files by name or content.</source>
        <translation>Найти файлы по имени или содержимому.</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>в порядке</translation>
    </message>
    <message numerus="yes">
        <source>%Ln fault(s)</source>
        <translation>
            <numerusform>%Ln ошибка</numerusform>
            <numerusform>%Ln ошибки</numerusform>
            <numerusform>%Ln ошибок</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: %2; %3 checked; signature: %4</source>
        <translation>%1: %2; проверено: %3; подпись: %4</translation>
    </message>
    <message>
        <source>Verifying</source>
        <translation>Проверка</translation>
    </message>
    <message>
        <source>A public RSA key of your own to check signatures with. May be repeated.</source>
        <translation>Ваш открытый ключ RSA для проверки подписей. Можно повторять.</translation>
    </message>
    <message>
        <source>The file name that a renamed map had when it was signed.</source>
        <translation>Имя файла, которое было у переименованной карты при подписании.</translation>
    </message>
    <message>
        <source>Check every entry, checksum and signature.</source>
        <translation>Проверить все записи, контрольные суммы и подписи.</translation>
    </message>
    <message>
        <source>Extract each archive into a folder beside it.</source>
        <translation>Извлечь каждый архив в папку рядом с ним.</translation>
    </message>
    <message>
        <source>Begin a new archive of the folders and files.</source>
        <translation>Начать новый архив из этих папок и файлов.</translation>
    </message>
    <message>
        <source>Browse, preview, extract and build game archives.</source>
        <translation>Просмотр, извлечение и сборка игровых архивов.</translation>
    </message>
    <message>
        <source>Archives to open, or folders to pack.</source>
        <translation>Архивы, которые нужно открыть, или папки для упаковки.</translation>
    </message>
    <message>
        <source>there is nothing to pack</source>
        <translation>упаковывать нечего</translation>
    </message>
    <message>
        <source>the content cannot be written (%1)</source>
        <translation>не удаётся записать содержимое (%1)</translation>
    </message>
    <message>
        <source>Guild or temple</source>
        <translation>Гильдия или храм</translation>
    </message>
    <message>
        <source>Shop</source>
        <translation>Лавка</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Прочее</translation>
    </message>
    <message>
        <source>Water</source>
        <translation>Вода</translation>
    </message>
    <message>
        <source>Dirt</source>
        <translation>Грунт</translation>
    </message>
    <message>
        <source>Grass</source>
        <translation>Трава</translation>
    </message>
    <message>
        <source>Stone</source>
        <translation>Камень</translation>
    </message>
    <message>
        <source>Road or edge</source>
        <translation>Дорога или край</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Отмена</translation>
    </message>
    <message>
        <source>the content is past the limit of %1 for an archive of only %2; the archive is damaged, or made to use up time and space</source>
        <translation>содержимое превышает предел %1 для архива размером всего %2; архив повреждён или создан, чтобы отнять время и место</translation>
    </message>
    <message>
        <source>it unpacks to over %1 and over %L2 times its own size, which is past the limit for a tar; it may be made to use up time and space</source>
        <translation>после распаковки он превышает %1 и свой размер с коэффициентом более %L2, что выше предела для tar; возможно, он создан, чтобы отнять время и место</translation>
    </message>
    <message>
        <source>this folder cannot be created, or not be made private</source>
        <translation>эту папку не удаётся создать или закрыть от других пользователей</translation>
    </message>
    <message>
        <source>%1 (--dry-run lists them)</source>
        <translation>%1 (их список выводит --dry-run)</translation>
    </message>
</context>
<context>
    <name>coffer::Adder</name>
    <message>
        <source>Replaced %1.</source>
        <translation>Заменено: %1.</translation>
    </message>
    <message>
        <source>Add Files</source>
        <translation>Добавление файлов</translation>
    </message>
    <message>
        <source>Add Folder</source>
        <translation>Добавление папки</translation>
    </message>
    <message>
        <source>Replace %1</source>
        <translation>Замена %1</translation>
    </message>
    <message>
        <source>Adding</source>
        <translation>Добавление</translation>
    </message>
    <message>
        <source>No file was added.</source>
        <translation>Ни один файл не добавлен.</translation>
    </message>
    <message>
        <source>Added %1.</source>
        <translation>Добавлено: %1.</translation>
    </message>
    <message>
        <source>Added %1 and replaced %L2.</source>
        <translation>Добавлено: %1, заменено: %L2.</translation>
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
        <translation>есть изменения</translation>
    </message>
    <message>
        <source>added</source>
        <translation>добавлен</translation>
    </message>
    <message>
        <source>replaced</source>
        <translation>заменён</translation>
    </message>
    <message>
        <source>renamed</source>
        <translation>переименован</translation>
    </message>
    <message>
        <source>options</source>
        <translation>параметры</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Имя</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Размер</translation>
    </message>
    <message>
        <source>Packed</source>
        <translation>Сжато</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>Доля</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Тип</translation>
    </message>
    <message>
        <source>Compression</source>
        <translation>Сжатие</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Смещение</translation>
    </message>
</context>
<context>
    <name>coffer::ArchiveTab</name>
    <message>
        <source>Files</source>
        <translation>Файлы</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Размер</translation>
    </message>
    <message>
        <source>Packed size</source>
        <translation>Сжатый размер</translation>
    </message>
    <message>
        <source>read-only</source>
        <translation>только для чтения</translation>
    </message>
    <message>
        <source>%L1 changed</source>
        <translation>изменено: %L1</translation>
    </message>
    <message>
        <source>%L1 deleted</source>
        <translation>удалено: %L1</translation>
    </message>
    <message>
        <source>%L1 without a name</source>
        <translation>без имени: %L1</translation>
    </message>
    <message>
        <source>%L1 shown</source>
        <translation>показано: %L1</translation>
    </message>
    <message>
        <source>%L1 selected, %2</source>
        <translation>выделено: %L1 (%2)</translation>
    </message>
    <message>
        <source>Selection</source>
        <translation>Выделенное</translation>
    </message>
</context>
<context>
    <name>coffer::Arranger</name>
    <message>
        <source>Rename</source>
        <translation>Переименовать</translation>
    </message>
    <message>
        <source>New name for %1:</source>
        <translation>Новое имя для %1:</translation>
    </message>
    <message>
        <source>Name of the new folder in %1:</source>
        <translation>Имя новой папки в %1:</translation>
    </message>
    <message>
        <source>New Folder</source>
        <translation>Новая папка</translation>
    </message>
    <message>
        <source>%1 has no options for this selection.</source>
        <translation>%1: для выделенного нет параметров.</translation>
    </message>
</context>
<context>
    <name>coffer::BuildPage</name>
    <message>
        <source>Building</source>
        <translation>Сборка</translation>
    </message>
    <message>
        <source>An archive gets its name only once it is whole and has been read back.</source>
        <translation>Архив получит своё имя, только когда будет записан целиком и проверен.</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Ход работы</translation>
    </message>
    <message>
        <source>Packing and verifying %1…</source>
        <translation>Упаковка и проверка: %1…</translation>
    </message>
    <message>
        <source>The archive was not built, and nothing was changed. You can go back and try again.</source>
        <translation>Архив не собран, ничего не изменилось. Можно вернуться и попробовать снова.</translation>
    </message>
</context>
<context>
    <name>coffer::BuildWizard</name>
    <message>
        <source>New Archive</source>
        <translation>Новый архив</translation>
    </message>
</context>
<context>
    <name>coffer::CheckPage</name>
    <message>
        <source>&amp;Replace what is there</source>
        <translation>За&amp;менить существующие файлы</translation>
    </message>
    <message>
        <source>&amp;Fix All Errors</source>
        <translation>&amp;Исправить все ошибки</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Проверка</translation>
    </message>
    <message>
        <source>Errors must be fixed; advice can be overruled. Nothing changes until all is built and verified.</source>
        <translation>Ошибки нужно исправить, советы можно отклонить. Пока всё не собрано и не проверено, ничего не изменится.</translation>
    </message>
    <message>
        <source>B&amp;uild</source>
        <translation>&amp;Собрать</translation>
    </message>
    <message>
        <source>&amp;Archive:</source>
        <translation>&amp;Архив:</translation>
    </message>
    <message>
        <source>Will write:</source>
        <translation>Будет записано:</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Проблемы</translation>
    </message>
    <message>
        <source>C&amp;heck Again</source>
        <translation>&amp;Проверить снова</translation>
    </message>
    <message>
        <source>there are no files to pack</source>
        <translation>нет файлов для упаковки</translation>
    </message>
    <message>
        <source>%1: %2, about %3</source>
        <translation>%1: %2, около %3</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Проверка…</translation>
    </message>
    <message>
        <source>Error: %1</source>
        <translation>Ошибка: %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln error(s) to fix before building.</source>
        <translation>
            <numerusform>Перед сборкой нужно исправить %Ln ошибку.</numerusform>
            <numerusform>Перед сборкой нужно исправить %Ln ошибки.</numerusform>
            <numerusform>Перед сборкой нужно исправить %Ln ошибок.</numerusform>
        </translation>
    </message>
    <message>
        <source>The archive exists already. Agree to replace it, or choose another name.</source>
        <translation>Архив уже существует. Разрешите замену или выберите другое имя.</translation>
    </message>
    <message>
        <source>No problems found. Ready to build.</source>
        <translation>Проблем не найдено. Можно собирать.</translation>
    </message>
    <message>
        <source>Ready to build.</source>
        <translation>Можно собирать.</translation>
    </message>
</context>
<context>
    <name>coffer::CompareForm</name>
    <message>
        <source>S&amp;wap</source>
        <translation>По&amp;менять</translation>
    </message>
    <message>
        <source>&amp;Old:</source>
        <translation>&amp;Было:</translation>
    </message>
    <message>
        <source>&amp;New:</source>
        <translation>Ста&amp;ло:</translation>
    </message>
    <message>
        <source>The old archive or folder</source>
        <translation>Старый архив или папка</translation>
    </message>
    <message>
        <source>The new archive or folder</source>
        <translation>Новый архив или папка</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>С&amp;топ</translation>
    </message>
    <message>
        <source>&amp;Compare</source>
        <translation>С&amp;равнить</translation>
    </message>
    <message>
        <source>Choose What to Compare</source>
        <translation>Выбор объекта для сравнения</translation>
    </message>
    <message>
        <source>&amp;Archive…</source>
        <translation>&amp;Архив…</translation>
    </message>
    <message>
        <source>&amp;Folder…</source>
        <translation>&amp;Папка…</translation>
    </message>
</context>
<context>
    <name>coffer::CompareTab</name>
    <message>
        <source>Extract Changes…</source>
        <translation>Извлечь изменения…</translation>
    </message>
    <message>
        <source>Build Patch…</source>
        <translation>Собрать патч…</translation>
    </message>
    <message>
        <source>Extract the new version of every added and changed file</source>
        <translation>Извлечь новые версии всех добавленных и изменённых файлов</translation>
    </message>
    <message>
        <source>Pack the differences into an archive to load after the old one</source>
        <translation>Упаковать отличия в архив, который загружается после старого</translation>
    </message>
    <message>
        <source>Differences</source>
        <translation>Отличия</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Сравнение</translation>
    </message>
    <message>
        <source>%1 → %2</source>
        <translation>%1 → %2</translation>
    </message>
    <message>
        <source>Choose an archive or a folder for each side.</source>
        <translation>Выберите архив или папку с каждой стороны.</translation>
    </message>
    <message>
        <source>Comparing</source>
        <translation>Сравнение</translation>
    </message>
    <message>
        <source>Not everything could be compared.</source>
        <translation>Не всё удалось сравнить.</translation>
    </message>
    <message>
        <source>%1 (%L2)</source>
        <translation>%1 (%L2)</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>Сравнение…</translation>
    </message>
    <message>
        <source>Choose two archives or folders to see what differs.</source>
        <translation>Выберите два архива или папки, чтобы увидеть отличия.</translation>
    </message>
    <message>
        <source>No difference matches the filter.</source>
        <translation>Под фильтр не подходит ни одно отличие.</translation>
    </message>
    <message>
        <source>No difference was found in what could be read.</source>
        <translation>В том, что удалось прочитать, отличий нет.</translation>
    </message>
    <message>
        <source>Both hold the same files.</source>
        <translation>Файлы с обеих сторон одинаковы.</translation>
    </message>
</context>
<context>
    <name>coffer::ComparisonModel</name>
    <message>
        <source>File</source>
        <translation>Файл</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Отличие</translation>
    </message>
    <message>
        <source>Old size</source>
        <translation>Было</translation>
    </message>
    <message>
        <source>New size</source>
        <translation>Стало</translation>
    </message>
</context>
<context>
    <name>coffer::CompressionPage</name>
    <message>
        <source>%1&apos;s archives have no compression.</source>
        <translation>В архивах %1 нет сжатия.</translation>
    </message>
    <message>
        <source>A file that would not shrink is stored as it is.</source>
        <translation>Файл, который не уменьшается, записывается как есть.</translation>
    </message>
    <message>
        <source>%1 expects these uncompressed: %2</source>
        <translation>%1 ожидает эти файлы без сжатия: %2</translation>
    </message>
    <message>
        <source>Textures get an archive of their own, which is always compressed.</source>
        <translation>Текстуры попадут в отдельный архив, который всегда сжат.</translation>
    </message>
    <message>
        <source>An archive for %1 may take up to %2.</source>
        <translation>Архив для %1 может занимать до %2.</translation>
    </message>
    <message>
        <source>S&amp;plit into archives of at most</source>
        <translation>&amp;Разделить на архивы не больше</translation>
    </message>
    <message>
        <source>Give &amp;textures an archive of their own</source>
        <translation>&amp;Текстуры — в отдельный архив</translation>
    </message>
    <message>
        <source>&amp;Set the game&apos;s rules aside, and pack every file as chosen here</source>
        <translation>&amp;Отступить от правил игры и упаковать все файлы, как выбрано здесь</translation>
    </message>
    <message>
        <source>Compression and Size</source>
        <translation>Сжатие и размер</translation>
    </message>
    <message>
        <source>A compressed archive is smaller; an uncompressed one loads a little faster.</source>
        <translation>Сжатый архив меньше, а несжатый загружается чуть быстрее.</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Уровень</translation>
    </message>
    <message>
        <source>Faster</source>
        <translation>Быстрее</translation>
    </message>
    <message>
        <source>Smaller</source>
        <translation>Меньше</translation>
    </message>
    <message>
        <source>Size to split at</source>
        <translation>Размер части</translation>
    </message>
    <message>
        <source> MiB</source>
        <translation> MiB</translation>
    </message>
    <message>
        <source>&amp;Compression:</source>
        <translation>&amp;Сжатие:</translation>
    </message>
    <message>
        <source>&amp;Level:</source>
        <translation>&amp;Уровень:</translation>
    </message>
</context>
<context>
    <name>coffer::ConflictDialog</name>
    <message>
        <source>File Exists</source>
        <translation>Файл уже существует</translation>
    </message>
    <message>
        <source>&amp;Overwrite</source>
        <translation>&amp;Заменить</translation>
    </message>
    <message>
        <source>&amp;Skip</source>
        <translation>&amp;Пропустить</translation>
    </message>
    <message>
        <source>&amp;Keep Both</source>
        <translation>&amp;Оставить оба</translation>
    </message>
    <message>
        <source>&quot;%1&quot; exists already.</source>
        <translation>«%1» уже существует.</translation>
    </message>
    <message>
        <source>Folder: %1</source>
        <translation>Папка: %1</translation>
    </message>
    <message>
        <source>On the disk: %1, changed %2</source>
        <translation>На диске: %1, изменён %2</translation>
    </message>
    <message>
        <source>In the archive: %1</source>
        <translation>В архиве: %1</translation>
    </message>
    <message>
        <source>Keep Both names the new file &quot;%1&quot;.</source>
        <translation>Если оставить оба, новый файл получит имя «%1».</translation>
    </message>
    <message numerus="yes">
        <source>&amp;Do the same for the other %Ln file(s)</source>
        <translation>
            <numerusform>&amp;Так же поступить ещё с %Ln файлом</numerusform>
            <numerusform>&amp;Так же поступить ещё с %Ln файлами</numerusform>
            <numerusform>&amp;Так же поступить ещё с %Ln файлами</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>coffer::ConvertDialog</name>
    <message>
        <source>left out: %1</source>
        <translation>пропущено: %1</translation>
    </message>
    <message>
        <source>Records have &amp;ids instead of names</source>
        <translation>У записей ID &amp;вместо имён</translation>
    </message>
    <message>
        <source>&amp;Replace the file that is there</source>
        <translation>&amp;Заменить существующий файл</translation>
    </message>
    <message>
        <source>Choose the game that the new archive is for.</source>
        <translation>Выберите игру, для которой нужен новый архив.</translation>
    </message>
    <message>
        <source>Convert %1</source>
        <translation>Конвертация %1</translation>
    </message>
    <message>
        <source>Choose a game</source>
        <translation>Выберите игру</translation>
    </message>
    <message>
        <source>&amp;Game:</source>
        <translation>&amp;Игра:</translation>
    </message>
    <message>
        <source>Options:</source>
        <translation>Параметры:</translation>
    </message>
    <message>
        <source>New &amp;archive:</source>
        <translation>Новый &amp;архив:</translation>
    </message>
    <message>
        <source>What cannot carry over is listed here.</source>
        <translation>Здесь перечисляется то, что не переносится.</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Ход работы</translation>
    </message>
    <message>
        <source>&amp;Convert</source>
        <translation>&amp;Конвертировать</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Проверка…</translation>
    </message>
    <message>
        <source>Nothing is lost.</source>
        <translation>Ничего не потеряется.</translation>
    </message>
    <message>
        <source>The archive cannot be converted for %1.</source>
        <translation>Архив нельзя сконвертировать для %1.</translation>
    </message>
    <message>
        <source>%1 will carry over.</source>
        <translation>Будет перенесено: %1.</translation>
    </message>
    <message>
        <source>%1 will carry over, and %L2 cannot.</source>
        <translation>Будет перенесено: %1; не переносится: %L2.</translation>
    </message>
    <message>
        <source>is open in a tab; close that, or choose another name</source>
        <translation>открыт во вкладке; закройте её или выберите другое имя</translation>
    </message>
    <message>
        <source>Converted %1 into %2.</source>
        <translation>Сконвертировано: %1 в %2.</translation>
    </message>
</context>
<context>
    <name>coffer::CopiesPane</name>
    <message>
        <source>Wins</source>
        <translation>Побеждает</translation>
    </message>
    <message>
        <source>Is patched</source>
        <translation>Пропатчена</translation>
    </message>
    <message>
        <source>Hidden</source>
        <translation>Перекрыта</translation>
    </message>
    <message>
        <source>Unused</source>
        <translation>Не учтена</translation>
    </message>
    <message>
        <source>patch file</source>
        <translation>файл патча</translation>
    </message>
    <message>
        <source>deletion marker</source>
        <translation>метка удаления</translation>
    </message>
    <message>
        <source>Copies of the file</source>
        <translation>Копии файла</translation>
    </message>
    <message>
        <source>Select a copy to see it beside the winner, or two to see those.</source>
        <translation>Выберите копию, чтобы увидеть её рядом с победителем, или две, чтобы увидеть обе.</translation>
    </message>
    <message>
        <source>Copy in</source>
        <translation>Где лежит</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Итог</translation>
    </message>
    <message>
        <source>Content</source>
        <translation>Содержимое</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Причина</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Размер</translation>
    </message>
    <message>
        <source>Select a file to see its copies.</source>
        <translation>Выберите файл, чтобы увидеть его копии.</translation>
    </message>
    <message>
        <source>same</source>
        <translation>то же</translation>
    </message>
    <message>
        <source>differs</source>
        <translation>отличается</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>This %1 has no content to show.</source>
        <translation>Это %1: показывать нечего.</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Файл</translation>
    </message>
    <message>
        <source>Archive</source>
        <translation>Архив</translation>
    </message>
    <message>
        <source>Modified</source>
        <translation>Изменён</translation>
    </message>
</context>
<context>
    <name>coffer::DetailsView</name>
    <message>
        <source>Details</source>
        <translation>Сведения</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Копировать</translation>
    </message>
    <message>
        <source>Copy &amp;All</source>
        <translation>Копировать &amp;всё</translation>
    </message>
    <message>
        <source>Select All</source>
        <translation>Выделить всё</translation>
    </message>
</context>
<context>
    <name>coffer::DifferencePane</name>
    <message>
        <source>Old</source>
        <translation>Было</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Стало</translation>
    </message>
    <message>
        <source>What to show</source>
        <translation>Что показывать</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Изменения</translation>
    </message>
    <message>
        <source>Both versions</source>
        <translation>Обе версии</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>Сравнение…</translation>
    </message>
    <message>
        <source>cannot be compared: %1</source>
        <translation>не удаётся сравнить: %1</translation>
    </message>
</context>
<context>
    <name>coffer::DraftModel</name>
    <message>
        <source>Name</source>
        <translation>Имя</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Размер</translation>
    </message>
</context>
<context>
    <name>coffer::DragCanvas</name>
    <message>
        <source>Zoom Out</source>
        <translation>Уменьшить</translation>
    </message>
    <message>
        <source>Zoom In</source>
        <translation>Увеличить</translation>
    </message>
</context>
<context>
    <name>coffer::EditCommands</name>
    <message>
        <source>The clipboard holds no files</source>
        <translation>В буфере обмена нет файлов</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Отменить</translation>
    </message>
    <message>
        <source>R&amp;edo</source>
        <translation>Повто&amp;рить</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <comment>Undo or Redo, then the step</comment>
        <translation>%1 %2</translation>
    </message>
</context>
<context>
    <name>coffer::EntryView</name>
    <message>
        <source>Files in the archive</source>
        <translation>Файлы в архиве</translation>
    </message>
    <message>
        <source>This archive is empty.</source>
        <translation>Этот архив пуст.</translation>
    </message>
    <message>
        <source>No file matches the filter.</source>
        <translation>Под фильтр не подходит ни один файл.</translation>
    </message>
</context>
<context>
    <name>coffer::ExportDialog</name>
    <message>
        <source>&amp;Keep the archive&apos;s folders</source>
        <translation>&amp;Сохранять структуру папок</translation>
    </message>
    <message>
        <source>Export As</source>
        <translation>Экспорт с конвертацией</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Экспортировать</translation>
    </message>
    <message>
        <source>Export &amp;to:</source>
        <translation>&amp;Куда экспортировать:</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) with no common format, unchanged</source>
        <translation>
            <numerusform>%Ln файл без обычного формата, как есть</numerusform>
            <numerusform>%Ln файла без обычного формата, как есть</numerusform>
            <numerusform>%Ln файлов без обычного формата, как есть</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln picture(s) as PNG</source>
        <translation>
            <numerusform>%Ln изображение в PNG</numerusform>
            <numerusform>%Ln изображения в PNG</numerusform>
            <numerusform>%Ln изображений в PNG</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln sound(s) as WAV, with any lip-sync data as LIP</source>
        <translation>
            <numerusform>%Ln звук в WAV, липсинк (если есть) — в LIP</numerusform>
            <numerusform>%Ln звука в WAV, липсинк (если есть) — в LIP</numerusform>
            <numerusform>%Ln звуков в WAV, липсинк (если есть) — в LIP</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln sound(s) as WAV</source>
        <translation>
            <numerusform>%Ln звук в WAV</numerusform>
            <numerusform>%Ln звука в WAV</numerusform>
            <numerusform>%Ln звуков в WAV</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln voice(s) as XWM, with any lip-sync data as LIP</source>
        <translation>
            <numerusform>%Ln реплика в XWM, липсинк (если есть) — в LIP</numerusform>
            <numerusform>%Ln реплики в XWM, липсинк (если есть) — в LIP</numerusform>
            <numerusform>%Ln реплик в XWM, липсинк (если есть) — в LIP</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln song(s) as MIDI</source>
        <translation>
            <numerusform>%Ln мелодия в MIDI</numerusform>
            <numerusform>%Ln мелодии в MIDI</numerusform>
            <numerusform>%Ln мелодий в MIDI</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln model(s) as OBJ, with materials</source>
        <translation>
            <numerusform>%Ln модель в OBJ, с материалами</numerusform>
            <numerusform>%Ln модели в OBJ, с материалами</numerusform>
            <numerusform>%Ln моделей в OBJ, с материалами</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 as %2</source>
        <translation>%1 в %2</translation>
    </message>
</context>
<context>
    <name>coffer::ExternalEditor</name>
    <message>
        <source>is a program or a script, which opening might run; extract it if you trust it</source>
        <translation>это программа или скрипт, и при открытии они могут запуститься; извлеките файл, если доверяете ему</translation>
    </message>
    <message>
        <source>the desktop has no program for it; name one</source>
        <translation>в системе нет программы для этого файла; укажите её</translation>
    </message>
    <message>
        <source>this program cannot be started</source>
        <translation>не удаётся запустить эту программу</translation>
    </message>
    <message>
        <source>Preparing</source>
        <translation>Подготовка</translation>
    </message>
    <message>
        <source>%1 is read-only, so the changed %2 cannot go back into it. Move the copy somewhere safe before you quit.</source>
        <translation>%1 доступен только для чтения, поэтому изменённый %2 нельзя вернуть в него. Перед выходом перенесите копию в надёжное место.</translation>
    </message>
    <message>
        <source>Open With</source>
        <translation>Открыть с помощью</translation>
    </message>
    <message>
        <source>%1 was changed by another program. Take the change back into %2?</source>
        <translation>Файл %1 изменён другой программой. Внести изменение в %2?</translation>
    </message>
    <message>
        <source>&amp;Take It Back</source>
        <translation>&amp;Внести</translation>
    </message>
    <message>
        <source>&amp;Ignore</source>
        <translation>&amp;Пропустить</translation>
    </message>
    <message>
        <source>Adding</source>
        <translation>Добавление</translation>
    </message>
</context>
<context>
    <name>coffer::ExtractDialog</name>
    <message>
        <source>&amp;Keep the archive&apos;s folders</source>
        <translation>&amp;Сохранять структуру папок</translation>
    </message>
    <message>
        <source>Con&amp;vert to common formats: PNG, WAV, MIDI, OBJ and CSV</source>
        <translation>&amp;Конвертировать в обычные форматы: PNG, WAV, MIDI, OBJ и CSV</translation>
    </message>
    <message>
        <source>Extract</source>
        <translation>Извлечение</translation>
    </message>
    <message>
        <source>Extract %1 (%2) &amp;to:</source>
        <translation>Извлечь %1 (%2) в &amp;папку:</translation>
    </message>
    <message>
        <source>&amp;Extract</source>
        <translation>&amp;Извлечь</translation>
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
        <translation>Параметры</translation>
    </message>
    <message>
        <source>What else this game&apos;s archives can do. The defaults suit most mods.</source>
        <translation>Что ещё умеют архивы этой игры. Большинству модов подходят значения по умолчанию.</translation>
    </message>
</context>
<context>
    <name>coffer::FileListTab</name>
    <message>
        <source>Show in &amp;Archive</source>
        <translation>Показать в ар&amp;хиве</translation>
    </message>
    <message>
        <source>%L1 shown</source>
        <translation>показано: %L1</translation>
    </message>
    <message>
        <source>%L1 selected</source>
        <translation>выделено: %L1</translation>
    </message>
</context>
<context>
    <name>coffer::FindBar</name>
    <message>
        <source>&amp;Find</source>
        <translation>&amp;Найти</translation>
    </message>
    <message>
        <source>Match Case</source>
        <translation>Учитывать регистр</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Найти</translation>
    </message>
    <message>
        <source>Find Previous</source>
        <translation>Найти предыдущее</translation>
    </message>
    <message>
        <source>Find Next</source>
        <translation>Найти следующее</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Закрыть</translation>
    </message>
    <message>
        <source>Continued from the start.</source>
        <translation>Поиск продолжен с начала.</translation>
    </message>
    <message>
        <source>Continued from the end.</source>
        <translation>Поиск продолжен с конца.</translation>
    </message>
    <message>
        <source>Not found.</source>
        <translation>Не найдено.</translation>
    </message>
</context>
<context>
    <name>coffer::FindingsView</name>
    <message>
        <source>Errors and advice</source>
        <translation>Ошибки и советы</translation>
    </message>
    <message>
        <source>Error:</source>
        <translation>Ошибка:</translation>
    </message>
    <message>
        <source>Note:</source>
        <translation>Примечание:</translation>
    </message>
    <message>
        <source>In %1:</source>
        <translation>В %1:</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Подробности</translation>
    </message>
</context>
<context>
    <name>coffer::GameFilesModel</name>
    <message numerus="yes">
        <source>%Ln conflict(s)</source>
        <translation>
            <numerusform>%Ln конфликт</numerusform>
            <numerusform>%Ln конфликта</numerusform>
            <numerusform>%Ln конфликтов</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 и ещё %2</translation>
    </message>
    <message>
        <source>patched</source>
        <translation>пропатчен</translation>
    </message>
    <message>
        <source>deleted</source>
        <translation>удалён</translation>
    </message>
    <message>
        <source>unused</source>
        <translation>не учтён</translation>
    </message>
    <message>
        <source>not loaded</source>
        <translation>не загружается</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Имя</translation>
    </message>
    <message>
        <source>Winner</source>
        <translation>Победитель</translation>
    </message>
    <message>
        <source>Hides</source>
        <translation>Перекрывает</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Причина</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Размер</translation>
    </message>
</context>
<context>
    <name>coffer::GameFilesView</name>
    <message>
        <source>Files as the game sees them</source>
        <translation>Файлы, какими их видит игра</translation>
    </message>
</context>
<context>
    <name>coffer::GameFolderDialog</name>
    <message numerus="yes">
        <source>The game loads %Ln archive(s).</source>
        <translation>
            <numerusform>Игра загружает %Ln архив.</numerusform>
            <numerusform>Игра загружает %Ln архива.</numerusform>
            <numerusform>Игра загружает %Ln архивов.</numerusform>
        </translation>
    </message>
    <message>
        <source>Read: %1</source>
        <translation>Прочитано: %1</translation>
    </message>
    <message>
        <source>Open a Game&apos;s Data Folder</source>
        <translation>Открытие папки данных игры</translation>
    </message>
    <message>
        <source>Choose a game</source>
        <translation>Выберите игру</translation>
    </message>
    <message>
        <source>Found automatically</source>
        <translation>Ищется автоматически</translation>
    </message>
    <message>
        <source>&amp;Installed:</source>
        <translation>&amp;Установленные:</translation>
    </message>
    <message>
        <source>&amp;Data folder:</source>
        <translation>Папка &amp;данных:</translation>
    </message>
    <message>
        <source>&amp;Game:</source>
        <translation>&amp;Игра:</translation>
    </message>
    <message>
        <source>Ini or &amp;cfg file:</source>
        <translation>&amp;Файл ini или cfg:</translation>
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
        <translation>Выберите папку и её игру. Файлы игры Coffer только читает.</translation>
    </message>
</context>
<context>
    <name>coffer::GamePage</name>
    <message>
        <source>Going by %1, this mod is for %2.</source>
        <translation>Судя по %1, это мод для %2.</translation>
    </message>
    <message>
        <source>Going by %1, this mod is for one of these: %2.</source>
        <translation>Судя по %1, это мод для одной из этих игр: %2.</translation>
    </message>
    <message>
        <source>Game</source>
        <translation>Игра</translation>
    </message>
    <message>
        <source>Which game is the archive for? This decides its format and the rules that it must keep.</source>
        <translation>Для какой игры нужен архив? От этого зависят его формат и правила.</translation>
    </message>
    <message>
        <source>Games</source>
        <translation>Игры</translation>
    </message>
    <message>
        <source>The game&apos;s usual one</source>
        <translation>Обычная для игры</translation>
    </message>
    <message>
        <source>Names, as in MAPS.BSA or BLOCKS.BSA</source>
        <translation>Имена, как в MAPS.BSA или BLOCKS.BSA</translation>
    </message>
    <message>
        <source>Ids, as in ARCH3D.BSA or DAGGER.SND</source>
        <translation>ID, как в ARCH3D.BSA или DAGGER.SND</translation>
    </message>
    <message>
        <source>&amp;Code page of names:</source>
        <translation>&amp;Кодировка имён:</translation>
    </message>
    <message>
        <source>&amp;Records have:</source>
        <translation>&amp;У записей есть:</translation>
    </message>
</context>
<context>
    <name>coffer::GameViewBar</name>
    <message>
        <source>Game and Folder…</source>
        <translation>Игра и папка…</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Все файлы</translation>
    </message>
    <message>
        <source>Conflicts</source>
        <translation>Конфликты</translation>
    </message>
    <message>
        <source>Conflicts whose content differs</source>
        <translation>Конфликты с отличиями</translation>
    </message>
    <message>
        <source>Files to show</source>
        <translation>Какие файлы показывать</translation>
    </message>
    <message>
        <source>Sh&amp;ow:</source>
        <translation>П&amp;оказать:</translation>
    </message>
    <message>
        <source>The game&apos;s language</source>
        <translation>Язык игры</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Предупреждения</translation>
    </message>
    <message>
        <source>Neutral language</source>
        <translation>Нейтральный язык</translation>
    </message>
    <message>
        <source>Language %1</source>
        <translation>Язык %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln Warning(s)…</source>
        <translation>
            <numerusform>%Ln предупреждение…</numerusform>
            <numerusform>%Ln предупреждения…</numerusform>
            <numerusform>%Ln предупреждений…</numerusform>
        </translation>
    </message>
    <message>
        <source>This is your order, not the game&apos;s. Nothing on the disk has changed.</source>
        <translation>Это ваш порядок, а не порядок игры. На диске ничего не изменилось.</translation>
    </message>
</context>
<context>
    <name>coffer::GameViewTab</name>
    <message>
        <source>No file matches the filter.</source>
        <translation>Под фильтр не подходит ни один файл.</translation>
    </message>
    <message>
        <source>The game finds no files here.</source>
        <translation>Игра не находит здесь файлов.</translation>
    </message>
    <message>
        <source>There are no conflicts.</source>
        <translation>Конфликтов нет.</translation>
    </message>
    <message>
        <source>There are no conflicts whose content differs.</source>
        <translation>Конфликтов с разным содержимым нет.</translation>
    </message>
    <message>
        <source>Show in Its Archive</source>
        <translation>Показать в архиве</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln archive(s)</source>
        <translation>
            <numerusform>%Ln архив</numerusform>
            <numerusform>%Ln архива</numerusform>
            <numerusform>%Ln архивов</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln conflict(s)</source>
        <translation>
            <numerusform>%Ln конфликт</numerusform>
            <numerusform>%Ln конфликта</numerusform>
            <numerusform>%Ln конфликтов</numerusform>
        </translation>
    </message>
    <message>
        <source>%L1 shown</source>
        <translation>показано: %L1</translation>
    </message>
    <message>
        <source>Reading the archives…</source>
        <translation>Чтение архивов…</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>Чтение %1</translation>
    </message>
    <message>
        <source>Reading was cancelled.</source>
        <translation>Чтение отменено.</translation>
    </message>
    <message>
        <source>Some of the game&apos;s files cannot be read.</source>
        <translation>Часть файлов игры не удаётся прочитать.</translation>
    </message>
    <message>
        <source>Comparing copies</source>
        <translation>Сравнение копий</translation>
    </message>
    <message>
        <source>Copies that cannot be read count as different.</source>
        <translation>Копии, которые не удаётся прочитать, считаются разными.</translation>
    </message>
</context>
<context>
    <name>coffer::HexFinder</name>
    <message>
        <source>Find as</source>
        <translation>Искать как</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Текст</translation>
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
        <translation>Поиск… %1 %</translation>
    </message>
    <message>
        <source>Cannot search: %1.</source>
        <translation>Поиск невозможен: %1.</translation>
    </message>
</context>
<context>
    <name>coffer::HexPreview</name>
    <message>
        <source>Go to offset</source>
        <translation>Смещение</translation>
    </message>
    <message>
        <source>1F0 is hex and #496 decimal; +10 and -10 count from the cursor</source>
        <translation>1F0 — шестнадцатеричное, #496 — десятичное; +10 и -10 — от курсора</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Копировать</translation>
    </message>
    <message>
        <source>Copy as &amp;Hex</source>
        <translation>Копировать как &amp;Hex</translation>
    </message>
    <message>
        <source>Copy as &amp;Text</source>
        <translation>Копировать как &amp;текст</translation>
    </message>
    <message>
        <source>Copy &amp;Offset</source>
        <translation>Копировать &amp;смещение</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>В&amp;ыделить всё</translation>
    </message>
    <message>
        <source>&amp;Go to Offset</source>
        <translation>&amp;Перейти к смещению</translation>
    </message>
    <message>
        <source>Cannot go there: %1.</source>
        <translation>Перейти нельзя: %1.</translation>
    </message>
    <message>
        <source>At most %1 can be copied; extract the file to have all of it.</source>
        <translation>Скопировать можно не больше %1; чтобы получить файл целиком, извлеките его.</translation>
    </message>
    <message>
        <source>Cannot copy: %1.</source>
        <translation>Не удаётся скопировать: %1.</translation>
    </message>
    <message>
        <source>Offset %1 (%L2)</source>
        <translation>Смещение %1 (%L2)</translation>
    </message>
    <message>
        <source>%L1 bytes selected</source>
        <translation>выделено байтов: %L1</translation>
    </message>
</context>
<context>
    <name>coffer::HexView</name>
    <message>
        <source>Bytes</source>
        <translation>Байты</translation>
    </message>
    <message>
        <source>This file is empty.</source>
        <translation>Этот файл пуст.</translation>
    </message>
</context>
<context>
    <name>coffer::ImageCanvas</name>
    <message>
        <source>Image</source>
        <translation>Изображение</translation>
    </message>
</context>
<context>
    <name>coffer::ImageDiffView</name>
    <message numerus="yes">
        <source>%n mip(s)</source>
        <translation>
            <numerusform>%n мип-уровень</numerusform>
            <numerusform>%n мип-уровня</numerusform>
            <numerusform>%n мип-уровней</numerusform>
        </translation>
    </message>
    <message>
        <source>no mips</source>
        <translation>без мип-уровней</translation>
    </message>
    <message>
        <source>Black where they agree</source>
        <translation>Совпадающие места чёрные</translation>
    </message>
    <message>
        <source>Old</source>
        <translation>Было</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Стало</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Разница</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>У&amp;меньшить</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>У&amp;величить</translation>
    </message>
    <message>
        <source>&amp;Fit</source>
        <translation>В&amp;писать</translation>
    </message>
</context>
<context>
    <name>coffer::ImagePreview</name>
    <message numerus="yes">
        <source>%n mip(s)</source>
        <translation>
            <numerusform>%n мип-уровень</numerusform>
            <numerusform>%n мип-уровня</numerusform>
            <numerusform>%n мип-уровней</numerusform>
        </translation>
    </message>
    <message>
        <source>no mips</source>
        <translation>без мип-уровней</translation>
    </message>
    <message>
        <source>cube map</source>
        <translation>кубическая карта</translation>
    </message>
    <message numerus="yes">
        <source>%Ln layer(s)</source>
        <translation>
            <numerusform>%Ln слой</numerusform>
            <numerusform>%Ln слоя</numerusform>
            <numerusform>%Ln слоёв</numerusform>
        </translation>
    </message>
    <message>
        <source>Export as PNG…</source>
        <translation>Экспорт в PNG…</translation>
    </message>
    <message>
        <source>&amp;Copy Image</source>
        <translation>&amp;Копировать изображение</translation>
    </message>
    <message>
        <source>Red Channel</source>
        <translation>Красный канал</translation>
    </message>
    <message>
        <source>R</source>
        <comment>red</comment>
        <translation>R</translation>
    </message>
    <message>
        <source>Green Channel</source>
        <translation>Зелёный канал</translation>
    </message>
    <message>
        <source>G</source>
        <comment>green</comment>
        <translation>G</translation>
    </message>
    <message>
        <source>Blue Channel</source>
        <translation>Синий канал</translation>
    </message>
    <message>
        <source>B</source>
        <comment>blue</comment>
        <translation>B</translation>
    </message>
    <message>
        <source>Alpha Channel</source>
        <translation>Альфа-канал</translation>
    </message>
    <message>
        <source>A</source>
        <comment>alpha</comment>
        <translation>A</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>У&amp;меньшить</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>У&amp;величить</translation>
    </message>
    <message>
        <source>Actual &amp;Size</source>
        <translation>&amp;Исходный размер</translation>
    </message>
    <message>
        <source>&amp;Fit</source>
        <translation>В&amp;писать</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>The file is cut off; what is whole is shown.</source>
        <translation>Файл обрезан; показано то, что уцелело.</translation>
    </message>
    <message>
        <source>Cannot be shown: %1.</source>
        <translation>Не удаётся показать: %1.</translation>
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
        <translation>Отмена</translation>
    </message>
</context>
<context>
    <name>coffer::LineDiffModel</name>
    <message>
        <source>Old line</source>
        <translation>Было</translation>
    </message>
    <message>
        <source>New line</source>
        <translation>Стало</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Текст</translation>
    </message>
</context>
<context>
    <name>coffer::LineDiffView</name>
    <message>
        <source>Changed lines</source>
        <translation>Изменённые строки</translation>
    </message>
    <message>
        <source>&amp;Copy Lines</source>
        <translation>&amp;Копировать строки</translation>
    </message>
</context>
<context>
    <name>coffer::LoadOrderModel</name>
    <message>
        <source>turned on by hand</source>
        <translation>включён вручную</translation>
    </message>
    <message>
        <source>turned off by hand</source>
        <translation>выключен вручную</translation>
    </message>
    <message>
        <source>moved by hand</source>
        <translation>перемещён вручную</translation>
    </message>
    <message>
        <source>Strongest first</source>
        <translation>По приоритету</translation>
    </message>
    <message>
        <source>Wins</source>
        <translation>Выигр.</translation>
    </message>
    <message>
        <source>Loses</source>
        <translation>Проигр.</translation>
    </message>
</context>
<context>
    <name>coffer::LoadOrderPanel</name>
    <message>
        <source>Show only the selected archive</source>
        <translation>Только выбранный архив</translation>
    </message>
    <message>
        <source>Move Up</source>
        <translation>Выше</translation>
    </message>
    <message>
        <source>Move Down</source>
        <translation>Ниже</translation>
    </message>
    <message>
        <source>Game&apos;s Order</source>
        <translation>Как в игре</translation>
    </message>
    <message>
        <source>Load order</source>
        <translation>Порядок загрузки</translation>
    </message>
</context>
<context>
    <name>coffer::LocationsPreview</name>
    <message>
        <source>Export as CSV…</source>
        <translation>Экспорт в CSV…</translation>
    </message>
    <message>
        <source>Filter locations</source>
        <translation>Фильтр локаций</translation>
    </message>
    <message>
        <source>Filter by name or type</source>
        <translation>Фильтр по названию или типу</translation>
    </message>
    <message>
        <source>Whole World</source>
        <translation>Весь мир</translation>
    </message>
    <message>
        <source>Fit the Locations</source>
        <translation>Вписать локации</translation>
    </message>
    <message>
        <source>All regions</source>
        <translation>Все регионы</translation>
    </message>
    <message numerus="yes">
        <source>%Ln location(s)</source>
        <translation>
            <numerusform>%Ln локация</numerusform>
            <numerusform>%Ln локации</numerusform>
            <numerusform>%Ln локаций</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%L1 of %Ln location(s)</source>
        <translation>
            <numerusform>%L1 из %Ln локации</numerusform>
            <numerusform>%L1 из %Ln локаций</numerusform>
            <numerusform>%L1 из %Ln локаций</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n region(s)</source>
        <translation>
            <numerusform>%n регион</numerusform>
            <numerusform>%n региона</numerusform>
            <numerusform>%n регионов</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 × %2 blocks</source>
        <translation>блоков: %1 × %2</translation>
    </message>
    <message numerus="yes">
        <source>%n building(s)</source>
        <translation>
            <numerusform>%n здание</numerusform>
            <numerusform>%n здания</numerusform>
            <numerusform>%n зданий</numerusform>
        </translation>
    </message>
    <message>
        <source>no %1 beside the archive</source>
        <translation>рядом с архивом нет %1</translation>
    </message>
</context>
<context>
    <name>coffer::MainWindow</name>
    <message>
        <source>&amp;Clear List</source>
        <translation>&amp;Очистить список</translation>
    </message>
    <message>
        <source>Open Recipe</source>
        <translation>Открытие рецепта</translation>
    </message>
    <message>
        <source>Recipes (*.json);;All files (*)</source>
        <translation>Рецепты (*.json);;Все файлы (*)</translation>
    </message>
    <message>
        <source>Game archives (%1 %2);;All files (*)</source>
        <translation>Игровые архивы (%1 %2);;Все файлы (*)</translation>
    </message>
    <message>
        <source>Open Archive</source>
        <translation>Открытие архива</translation>
    </message>
    <message>
        <source>Load Names</source>
        <translation>Загрузка имён</translation>
    </message>
    <message>
        <source>About Coffer</source>
        <translation>О программе Coffer</translation>
    </message>
    <message>
        <source>Coffer %1
Browses, previews, edits and builds game archives.

Built with Qt %2.</source>
        <translation>Coffer %1
Просмотр, правка и сборка игровых архивов.

Собрано с Qt %2.
Это машинный перевод.</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Выход</translation>
    </message>
    <message>
        <source>Coffer is still working. Stop and quit?</source>
        <translation>Coffer ещё работает. Прервать работу и выйти?</translation>
    </message>
    <message>
        <source>&amp;Stop and Quit</source>
        <translation>&amp;Прервать и выйти</translation>
    </message>
</context>
<context>
    <name>coffer::MeshCanvas</name>
    <message>
        <source>Mesh</source>
        <translation>Меш</translation>
    </message>
    <message>
        <source>Drag or press the arrow keys to orbit; with Shift, to pan</source>
        <translation>Вращайте мышью или стрелками; с Shift — сдвиг</translation>
    </message>
</context>
<context>
    <name>coffer::MeshPreview</name>
    <message>
        <source>Export as OBJ…</source>
        <translation>Экспорт в OBJ…</translation>
    </message>
    <message>
        <source>Reset the View</source>
        <translation>Сбросить вид</translation>
    </message>
    <message>
        <source>Textured</source>
        <translation>Текстуры</translation>
    </message>
    <message>
        <source>Shaded</source>
        <translation>Заливка</translation>
    </message>
    <message>
        <source>Wireframe</source>
        <translation>Каркас</translation>
    </message>
    <message>
        <source>Cutaway</source>
        <translation>Разрез</translation>
    </message>
    <message>
        <source>Hide the backs of faces, to look into a room (C)</source>
        <translation>Скрыть изнанку граней, чтобы заглянуть в комнату (C)</translation>
    </message>
    <message numerus="yes">
        <source>%Ln face(s)</source>
        <translation>
            <numerusform>%Ln грань</numerusform>
            <numerusform>%Ln грани</numerusform>
            <numerusform>%Ln граней</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln point(s)</source>
        <translation>
            <numerusform>%Ln вершина</numerusform>
            <numerusform>%Ln вершины</numerusform>
            <numerusform>%Ln вершин</numerusform>
        </translation>
    </message>
    <message>
        <source>%L1 × %L2 × %L3 units</source>
        <translation>%L1 × %L2 × %L3 ед.</translation>
    </message>
</context>
<context>
    <name>coffer::MessageBar</name>
    <message>
        <source>Details…</source>
        <translation>Подробности…</translation>
    </message>
    <message>
        <source>Open Folder</source>
        <translation>Открыть папку</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Скрыть</translation>
    </message>
    <message>
        <source>Details and Earlier Errors…</source>
        <translation>Подробности и прежние ошибки…</translation>
    </message>
</context>
<context>
    <name>coffer::MusicPreview</name>
    <message>
        <source>Play or Pause</source>
        <translation>Воспроизведение или пауза</translation>
    </message>
    <message>
        <source>Export as MIDI…</source>
        <translation>Экспорт в MIDI…</translation>
    </message>
    <message>
        <source>Preparing the sound… %1 %</source>
        <translation>Подготовка звука… %1 %</translation>
    </message>
    <message>
        <source>Cannot play: %1.</source>
        <translation>Не удаётся воспроизвести: %1.</translation>
    </message>
    <message>
        <source>Plays with the sound font %1</source>
        <translation>Играет с банком SoundFont %1</translation>
    </message>
    <message>
        <source>Cannot play: %1. Exporting still works.</source>
        <translation>Не удаётся воспроизвести: %1. Экспорт по-прежнему доступен.</translation>
    </message>
</context>
<context>
    <name>coffer::NameDialog</name>
    <message>
        <source>Name</source>
        <translation>Имя</translation>
    </message>
</context>
<context>
    <name>coffer::Navigator</name>
    <message>
        <source>Coffer edits text only inside archives</source>
        <translation>Coffer правит текст только внутри архивов</translation>
    </message>
    <message>
        <source>there is no such file in the archive</source>
        <translation>в архиве нет такого файла</translation>
    </message>
</context>
<context>
    <name>coffer::NoticeLine</name>
    <message numerus="yes">
        <source>And %Ln more.</source>
        <translation>
            <numerusform>И ещё %Ln.</numerusform>
            <numerusform>И ещё %Ln.</numerusform>
            <numerusform>И ещё %Ln.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>coffer::OpenWithDialog</name>
    <message>
        <source>Open With</source>
        <translation>Открыть с помощью</translation>
    </message>
    <message>
        <source>Program</source>
        <translation>Программа</translation>
    </message>
    <message>
        <source>The desktop&apos;s usual program, or type one: gimp</source>
        <translation>Программа по умолчанию или ваша, например gimp</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>Обзор…</translation>
    </message>
    <message>
        <source>The program gets a copy. When it saves that, Coffer offers to take the change back.</source>
        <translation>Программа получит копию. Когда она её сохранит, Coffer предложит внести изменение в архив.</translation>
    </message>
    <message>
        <source>Open %1 with:</source>
        <translation>Открыть %1 с помощью:</translation>
    </message>
</context>
<context>
    <name>coffer::OptionsDialog</name>
    <message>
        <source>Options</source>
        <translation>Параметры</translation>
    </message>
    <message>
        <source>%1:</source>
        <translation>%1:</translation>
    </message>
    <message>
        <source>As each file has it</source>
        <translation>У каждого файла своё</translation>
    </message>
</context>
<context>
    <name>coffer::PatchDialog</name>
    <message>
        <source>&amp;Replace the file that is there</source>
        <translation>&amp;Заменить существующий файл</translation>
    </message>
    <message>
        <source>Choose the game that the patch is for.</source>
        <translation>Выберите игру, для которой нужен патч.</translation>
    </message>
    <message>
        <source>Build a Patch</source>
        <translation>Сборка патча</translation>
    </message>
    <message>
        <source>Choose a game</source>
        <translation>Выберите игру</translation>
    </message>
    <message>
        <source>&amp;Game:</source>
        <translation>&amp;Игра:</translation>
    </message>
    <message>
        <source>Patch &amp;archive:</source>
        <translation>&amp;Архив патча:</translation>
    </message>
    <message>
        <source>What the patch cannot carry is listed here.</source>
        <translation>Здесь перечисляется то, что не может войти в патч.</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Ход работы</translation>
    </message>
    <message>
        <source>&amp;Build</source>
        <translation>&amp;Собрать</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Проверка…</translation>
    </message>
    <message>
        <source>Every difference is carried.</source>
        <translation>В патч войдут все отличия.</translation>
    </message>
    <message>
        <source>No patch can be built for this game.</source>
        <translation>Для этой игры патч собрать нельзя.</translation>
    </message>
    <message>
        <source>The patch will hold %1.</source>
        <translation>В патче будет %1.</translation>
    </message>
    <message>
        <source>Packed %1 into %2.</source>
        <translation>Упаковано: %1 в %2.</translation>
    </message>
</context>
<context>
    <name>coffer::PathEdit</name>
    <message>
        <source>Browse…</source>
        <translation>Обзор…</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Папка</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Файл</translation>
    </message>
</context>
<context>
    <name>coffer::PreviewPane</name>
    <message>
        <source>Loading…</source>
        <translation>Загрузка…</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Просмотр</translation>
    </message>
    <message>
        <source>Views of the file</source>
        <translation>Представления файла</translation>
    </message>
    <message>
        <source>&amp;Detected Type</source>
        <translation>По &amp;содержимому</translation>
    </message>
    <message>
        <source>&amp;Text</source>
        <translation>&amp;Текст</translation>
    </message>
    <message>
        <source>&amp;Raw Sound (8-bit, 11,025 Hz)</source>
        <translation>&amp;Звук без заголовка (8 бит, 11 025 Гц)</translation>
    </message>
    <message>
        <source>View As</source>
        <translation>Показать как</translation>
    </message>
    <message>
        <source>View as</source>
        <translation>Показать как</translation>
    </message>
    <message>
        <source>This file cannot be read: %1.</source>
        <translation>Не удаётся прочитать файл: %1.</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Сведения</translation>
    </message>
    <message>
        <source>No overview: %1.</source>
        <translation>Обзор недоступен: %1.</translation>
    </message>
    <message>
        <source>Shown as bytes: %1.</source>
        <translation>Показаны байты: %1.</translation>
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
        <translation>%1: %3 (%L2)</translation>
    </message>
    <message>
        <source>Error: %1</source>
        <translation>Ошибка: %1</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Отменить</translation>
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
        <translation>&amp;Открыть связанную запись</translation>
    </message>
    <message>
        <source>&amp;Copy Row</source>
        <translation>&amp;Копировать строку</translation>
    </message>
</context>
<context>
    <name>coffer::ReleaseBox</name>
    <message>
        <source>Release package</source>
        <translation>Пакет для публикации</translation>
    </message>
    <message>
        <source>Package format</source>
        <translation>Формат пакета</translation>
    </message>
    <message>
        <source>A zip opens anywhere. A 7z is smaller, and takes longer to write.</source>
        <translation>Zip открывается везде. 7z меньше, но создаётся дольше.</translation>
    </message>
    <message>
        <source>Progress of the package</source>
        <translation>Ход создания пакета</translation>
    </message>
    <message>
        <source>Pac&amp;kage:</source>
        <translation>&amp;Пакет:</translation>
    </message>
    <message>
        <source>Wraps the archives, plugins and loose files for upload: %1, %2.</source>
        <translation>Архивы, плагины и неупакованные файлы одним пакетом: %1, %2.</translation>
    </message>
    <message>
        <source>Wrote %1 (%2).</source>
        <translation>Записан %1 (%2).</translation>
    </message>
    <message>
        <source>%1 exists already.</source>
        <translation>%1 уже существует.</translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation>За&amp;менить</translation>
    </message>
    <message>
        <source>Sto&amp;p</source>
        <translation>С&amp;топ</translation>
    </message>
    <message>
        <source>Write &amp;Package</source>
        <translation>&amp;Создать пакет</translation>
    </message>
</context>
<context>
    <name>coffer::ReviewPage</name>
    <message>
        <source>Files</source>
        <translation>Файлы</translation>
    </message>
    <message>
        <source>This is what the archive will hold. Uncheck whatever should stay out.</source>
        <translation>Вот что будет в архиве. Снимите флажки с лишнего.</translation>
    </message>
    <message>
        <source>Files to pack</source>
        <translation>Файлы для упаковки</translation>
    </message>
    <message>
        <source>Everything; or, for example: meshes; *.dds</source>
        <translation>Всё или, например: meshes; *.dds</translation>
    </message>
    <message>
        <source>For example: *.psc; textures/old</source>
        <translation>Например: *.psc; textures/old</translation>
    </message>
    <message>
        <source>&amp;Include:</source>
        <translation>&amp;Включить:</translation>
    </message>
    <message>
        <source>&amp;Exclude:</source>
        <translation>&amp;Исключить:</translation>
    </message>
    <message>
        <source>Reading the sources…</source>
        <translation>Чтение источников…</translation>
    </message>
    <message>
        <source>Error: %1</source>
        <translation>Ошибка: %1</translation>
    </message>
    <message>
        <source>There is nothing to pack.</source>
        <translation>Упаковывать нечего.</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>%1; %2 left out, as the check page will explain</source>
        <translation>%1; исключено: %2 (причины — на странице проверки)</translation>
    </message>
</context>
<context>
    <name>coffer::Saver</name>
    <message>
        <source>Save As</source>
        <translation>Сохранить как</translation>
    </message>
    <message>
        <source>is open in another tab; close that, or choose another name</source>
        <translation>открыт в другой вкладке; закройте её или выберите другое имя</translation>
    </message>
    <message>
        <source>Checking</source>
        <translation>Проверка</translation>
    </message>
    <message>
        <source>Opening %1</source>
        <translation>Открытие %1</translation>
    </message>
    <message numerus="yes">
        <source>Not saved yet: %Ln change(s) could not be made to the new file. Look at the rest, then save.</source>
        <translation>
            <numerusform>Пока не сохранено: %Ln изменение не удалось внести в новый файл. Проверьте остальные и сохраните.</numerusform>
            <numerusform>Пока не сохранено: %Ln изменения не удалось внести в новый файл. Проверьте остальные и сохраните.</numerusform>
            <numerusform>Пока не сохранено: %Ln изменений не удалось внести в новый файл. Проверьте остальные и сохраните.</numerusform>
        </translation>
    </message>
    <message>
        <source>Saving %1</source>
        <translation>Сохранение %1</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>Сохранено: %1.</translation>
    </message>
    <message>
        <source>The old file is kept as %1.</source>
        <translation>Прежний файл оставлен как %1.</translation>
    </message>
</context>
<context>
    <name>coffer::SearchForm</name>
    <message>
        <source>&amp;Regular expression</source>
        <translation>&amp;Регулярное выражение</translation>
    </message>
    <message>
        <source>Match &amp;case</source>
        <translation>С &amp;учётом регистра</translation>
    </message>
    <message>
        <source>&amp;Loose files too</source>
        <translation>И вне ар&amp;хивов</translation>
    </message>
    <message>
        <source>Neste&amp;d archives too</source>
        <translation>И во вло&amp;женных</translation>
    </message>
    <message>
        <source>Names</source>
        <translation>Имена</translation>
    </message>
    <message>
        <source>Text in files</source>
        <translation>Текст в файлах</translation>
    </message>
    <message>
        <source>Bytes in files</source>
        <translation>Байты в файлах</translation>
    </message>
    <message>
        <source>What to find</source>
        <translation>Что искать</translation>
    </message>
    <message>
        <source>Open tabs</source>
        <translation>Открытые вкладки</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Папка</translation>
    </message>
    <message>
        <source>Open archives that lie within archives, such as a BSA in a zip</source>
        <translation>Открывать архивы внутри архивов, например BSA в zip</translation>
    </message>
    <message>
        <source>Only these files</source>
        <translation>Только эти файлы</translation>
    </message>
    <message>
        <source>All files, or such as these: *.nif; scripts</source>
        <translation>Все файлы или, например: *.nif; scripts</translation>
    </message>
    <message>
        <source>Globs or folders, with semicolons between them. Other files are passed over.</source>
        <translation>Маски или папки через точку с запятой. Остальные файлы пропускаются.</translation>
    </message>
    <message>
        <source>Code page</source>
        <translation>Кодировка</translation>
    </message>
    <message>
        <source>The code page of names and text that are not Unicode</source>
        <translation>Кодировка имён и текста не в Юникоде</translation>
    </message>
    <message>
        <source>Any code page</source>
        <translation>Любая кодировка</translation>
    </message>
    <message>
        <source>Fi&amp;nd:</source>
        <translation>&amp;Найти:</translation>
    </message>
    <message>
        <source>&amp;In:</source>
        <translation>&amp;Где:</translation>
    </message>
    <message>
        <source>&amp;Only:</source>
        <translation>Т&amp;олько:</translation>
    </message>
    <message>
        <source>Where to look in a file</source>
        <translation>Где искать в файле</translation>
    </message>
    <message>
        <source>A part of a path, or a glob such as *.dds</source>
        <translation>Часть пути или маска, например *.dds</translation>
    </message>
    <message>
        <source>Text, in any encoding</source>
        <translation>Текст в любой кодировке</translation>
    </message>
    <message>
        <source>Hex digits, such as 44 44 53 20</source>
        <translation>Шестнадцатеричные цифры, например 44 44 53 20</translation>
    </message>
    <message>
        <source>A regular expression, such as iron.*(sword|axe)</source>
        <translation>Регулярное выражение, например iron.*(sword|axe)</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>С&amp;топ</translation>
    </message>
    <message>
        <source>&amp;Search</source>
        <translation>Ис&amp;кать</translation>
    </message>
</context>
<context>
    <name>coffer::SearchModel</name>
    <message>
        <source>%1 (loose)</source>
        <translation>%1 (вне архива)</translation>
    </message>
    <message>
        <source>Line %L1</source>
        <translation>Строка %L1</translation>
    </message>
    <message>
        <source>Offset %1</source>
        <translation>Смещение %1</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Файл</translation>
    </message>
    <message>
        <source>Match</source>
        <translation>Совпадение</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Число</translation>
    </message>
    <message>
        <source>Found in</source>
        <translation>Где найдено</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Размер</translation>
    </message>
</context>
<context>
    <name>coffer::SearchTab</name>
    <message>
        <source>Extract All Found…</source>
        <translation>Извлечь всё найденное…</translation>
    </message>
    <message>
        <source>Files found</source>
        <translation>Найденные файлы</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Поиск</translation>
    </message>
    <message>
        <source>Search: %1</source>
        <translation>Поиск: %1</translation>
    </message>
    <message>
        <source>Searching… %1 so far</source>
        <translation>Поиск… Пока найдено: %1</translation>
    </message>
    <message>
        <source>choose the folder to search</source>
        <translation>выберите папку для поиска</translation>
    </message>
    <message>
        <source>no archive is open; open one, or search a folder</source>
        <translation>нет открытых архивов; откройте архив или ищите в папке</translation>
    </message>
    <message>
        <source>Searching</source>
        <translation>Поиск</translation>
    </message>
    <message>
        <source>Not everything could be searched.</source>
        <translation>Не везде удалось выполнить поиск.</translation>
    </message>
    <message>
        <source>The search is done, with remarks.</source>
        <translation>Поиск завершён, есть замечания.</translation>
    </message>
    <message>
        <source>Find files by name, or by the text or bytes in them.</source>
        <translation>Ищите файлы по имени либо по тексту или байтам в них.</translation>
    </message>
    <message>
        <source>No file matches the filter.</source>
        <translation>Под фильтр не подходит ни один файл.</translation>
    </message>
    <message>
        <source>Nothing was found.</source>
        <translation>Ничего не найдено.</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Поиск…</translation>
    </message>
</context>
<context>
    <name>coffer::SettingsDialog</name>
    <message>
        <source>%1 (machine-translated)</source>
        <translation>%1 (машинный перевод)</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Настройки</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Язык</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Как в системе</translation>
    </message>
    <message>
        <source>&amp;Language:</source>
        <translation>&amp;Язык:</translation>
    </message>
    <message>
        <source>Another language applies the next time that Coffer starts.</source>
        <translation>Другой язык будет применён при следующем запуске Coffer.</translation>
    </message>
</context>
<context>
    <name>coffer::SheetPreview</name>
    <message>
        <source>Export as CSV…</source>
        <translation>Экспорт в CSV…</translation>
    </message>
</context>
<context>
    <name>coffer::SheetView</name>
    <message>
        <source>Tables</source>
        <translation>Таблицы</translation>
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
            <numerusform>%n канал</numerusform>
            <numerusform>%n канала</numerusform>
            <numerusform>%n каналов</numerusform>
        </translation>
    </message>
    <message>
        <source>mono</source>
        <translation>моно</translation>
    </message>
    <message>
        <source>stereo</source>
        <translation>стерео</translation>
    </message>
    <message>
        <source>%L1 Hz</source>
        <translation>%L1 Гц</translation>
    </message>
    <message>
        <source>Play or Pause</source>
        <translation>Воспроизведение или пауза</translation>
    </message>
    <message>
        <source>The audio device does not respond. Check it, and play again.</source>
        <translation>Аудиоустройство не отвечает. Проверьте его и запустите звук снова.</translation>
    </message>
    <message>
        <source>Export as WAV…</source>
        <translation>Экспорт в WAV…</translation>
    </message>
    <message>
        <source>%1 of lip-sync data</source>
        <translation>липсинк: %1</translation>
    </message>
    <message>
        <source>no lip-sync data</source>
        <translation>без липсинка</translation>
    </message>
    <message>
        <source>Split into Audio and LIP…</source>
        <translation>Разделить на звук и LIP…</translation>
    </message>
    <message>
        <source>Export as XWM…</source>
        <translation>Экспорт в XWM…</translation>
    </message>
    <message>
        <source>%1, %L2 kbit/s</source>
        <translation>%1, %L2 кбит/с</translation>
    </message>
    <message>
        <source>Back to the Start</source>
        <translation>В начало</translation>
    </message>
    <message>
        <source>Loop</source>
        <translation>Повтор</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Громкость</translation>
    </message>
    <message>
        <source>Mute</source>
        <translation>Без звука</translation>
    </message>
    <message>
        <source>Coffer does not play xWMA. Export it for a player that does, such as FFmpeg.</source>
        <translation>Coffer не воспроизводит xWMA. Экспортируйте звук и откройте его, например, в FFmpeg.</translation>
    </message>
    <message>
        <source>The file is cut off; what is there is shown.</source>
        <translation>Файл обрезан; показано то, что есть.</translation>
    </message>
    <message>
        <source>There is no audio device; exporting still works.</source>
        <translation>Аудиоустройства нет; экспорт по-прежнему доступен.</translation>
    </message>
</context>
<context>
    <name>coffer::SourcesPage</name>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Убрать</translation>
    </message>
    <message>
        <source>Move &amp;Up</source>
        <translation>&amp;Выше</translation>
    </message>
    <message>
        <source>Move &amp;Down</source>
        <translation>Ни&amp;же</translation>
    </message>
    <message>
        <source>Sources</source>
        <translation>Источники</translation>
    </message>
    <message>
        <source>Add or drop your mod&apos;s folder. More folders, single files and existing archives can join it.</source>
        <translation>Добавьте или перетащите папку мода. К ней можно добавить другие папки, отдельные файлы и готовые архивы.</translation>
    </message>
    <message>
        <source>Sources to pack</source>
        <translation>Источники для упаковки</translation>
    </message>
    <message>
        <source>Found from its content</source>
        <translation>Определяется по содержимому</translation>
    </message>
    <message>
        <source>&amp;Add Folder…</source>
        <translation>Добавить &amp;папку…</translation>
    </message>
    <message>
        <source>Add Fi&amp;les…</source>
        <translation>Добавить &amp;файлы…</translation>
    </message>
    <message>
        <source>&amp;Open Recipe…</source>
        <translation>Открыть &amp;рецепт…</translation>
    </message>
    <message>
        <source>&amp;Its folder in the archive:</source>
        <translation>Его папка в &amp;архиве:</translation>
    </message>
    <message>
        <source>Where two sources hold the same file, the lower one wins.</source>
        <translation>Если файл есть в двух источниках, побеждает нижний.</translation>
    </message>
    <message>
        <source>Add Folder</source>
        <translation>Добавление папки</translation>
    </message>
    <message>
        <source>Add Files or Archives</source>
        <translation>Добавление файлов или архивов</translation>
    </message>
    <message>
        <source>Open Recipe</source>
        <translation>Открытие рецепта</translation>
    </message>
    <message>
        <source>Recipes (*.json);;All files (*)</source>
        <translation>Рецепты (*.json);;Все файлы (*)</translation>
    </message>
    <message>
        <source>%1 (reading…)</source>
        <translation>%1 (чтение…)</translation>
    </message>
    <message>
        <source>%1 (%2, %3)</source>
        <translation>%1 (%2, %3)</translation>
    </message>
    <message>
        <source>Error: %1</source>
        <translation>Ошибка: %1</translation>
    </message>
</context>
<context>
    <name>coffer::StartPage</name>
    <message>
        <source>Recent</source>
        <translation>Недавние</translation>
    </message>
    <message>
        <source>Installed games</source>
        <translation>Установленные игры</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Примеры</translation>
    </message>
    <message>
        <source>Drop an archive here to open it, or a folder to pack it.</source>
        <translation>Перетащите сюда архив, чтобы открыть его, или папку, чтобы упаковать.</translation>
    </message>
    <message>
        <source>Browse, preview, edit and build game archives.</source>
        <translation>Просмотр, правка и сборка игровых архивов.</translation>
    </message>
    <message>
        <source>&amp;Open Archive…</source>
        <translation>&amp;Открыть архив…</translation>
    </message>
    <message>
        <source>&amp;New Archive…</source>
        <translation>&amp;Новый архив…</translation>
    </message>
    <message>
        <source>&amp;Game&apos;s View…</source>
        <translation>&amp;Глазами игры…</translation>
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
        <translation>Копировать</translation>
    </message>
    <message>
        <source>Written to %1</source>
        <translation>Записано в %1</translation>
    </message>
    <message>
        <source>%1: %2, %3, verified</source>
        <translation>%1: %2, %3, проверен</translation>
    </message>
    <message>
        <source>For %1 to load it</source>
        <translation>Как подключить к %1</translation>
    </message>
    <message>
        <source>A recipe builds the same again in one click.</source>
        <translation>Рецепт повторит эту сборку одним щелчком.</translation>
    </message>
    <message>
        <source>&amp;Open the archive</source>
        <translation>&amp;Открыть архив</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Готово</translation>
    </message>
    <message>
        <source>Everything is built, and has been read back and verified.</source>
        <translation>Всё собрано, прочитано заново и проверено.</translation>
    </message>
    <message>
        <source>What was built, and what is left to do</source>
        <translation>Что собрано и что осталось сделать</translation>
    </message>
    <message>
        <source>Save &amp;Recipe…</source>
        <translation>Сохранить &amp;рецепт…</translation>
    </message>
    <message>
        <source>Show &amp;Notes…</source>
        <translation>Показать заме&amp;чания…</translation>
    </message>
    <message>
        <source>The check found nothing.</source>
        <translation>Проверка ничего не нашла.</translation>
    </message>
    <message>
        <source>What the check found:</source>
        <translation>Что нашла проверка:</translation>
    </message>
    <message numerus="yes">
        <source>&amp;Open the archive(s)</source>
        <translation>
            <numerusform>&amp;Открыть архив</numerusform>
            <numerusform>&amp;Открыть архивы</numerusform>
            <numerusform>&amp;Открыть архивы</numerusform>
        </translation>
    </message>
    <message>
        <source>Save Recipe</source>
        <translation>Сохранение рецепта</translation>
    </message>
    <message>
        <source>Error: %1</source>
        <translation>Ошибка: %1</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>Сохранено как %1.</translation>
    </message>
</context>
<context>
    <name>coffer::SurfaceChooser</name>
    <message>
        <source>Face %1</source>
        <translation>Грань %1</translation>
    </message>
    <message>
        <source>Mip level</source>
        <translation>Мип-уровень</translation>
    </message>
    <message>
        <source>Cube face</source>
        <translation>Грань куба</translation>
    </message>
    <message>
        <source>Array layer</source>
        <translation>Слой массива</translation>
    </message>
    <message>
        <source>Layer </source>
        <translation>Слой </translation>
    </message>
    <message>
        <source>Volume slice</source>
        <translation>Срез объёма</translation>
    </message>
    <message>
        <source>Slice </source>
        <translation>Срез </translation>
    </message>
    <message>
        <source>Mip %1: %2 × %3</source>
        <translation>Мип %1: %2 × %3</translation>
    </message>
</context>
<context>
    <name>coffer::TabEditor</name>
    <message>
        <source>Save the changes to %1?</source>
        <translation>Сохранить изменения в %1?</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Сохранить</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>О&amp;тбросить</translation>
    </message>
    <message>
        <source>Revert</source>
        <translation>Откат изменений</translation>
    </message>
    <message>
        <source>Discard the unsaved changes to %1? This cannot be undone.</source>
        <translation>Отбросить несохранённые изменения в %1? Вернуть их будет нельзя.</translation>
    </message>
    <message>
        <source>%L1 archives</source>
        <translation>архивы (%L1)</translation>
    </message>
    <message>
        <source>Open or Add</source>
        <translation>Открыть или добавить</translation>
    </message>
    <message>
        <source>Open %1, or add to %2?</source>
        <translation>Открыть %1 или добавить в %2?</translation>
    </message>
    <message>
        <source>&amp;Open</source>
        <translation>&amp;Открыть</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Добавить</translation>
    </message>
</context>
<context>
    <name>coffer::TableModel</name>
    <message>
        <source>Link; Enter opens it</source>
        <translation>Ссылка; открывается по Enter</translation>
    </message>
</context>
<context>
    <name>coffer::TextEditor</name>
    <message>
        <source>Text being edited</source>
        <translation>Редактируемый текст</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Применить</translation>
    </message>
    <message>
        <source>Put the text into the archive (Ctrl+Enter)</source>
        <translation>Поместить текст в архив (Ctrl+Enter)</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Отмена</translation>
    </message>
    <message>
        <source>Editing %1</source>
        <translation>Правка %1</translation>
    </message>
    <message>
        <source>text of more than %1 is too long to edit here; use Open With</source>
        <translation>текст больше %1 здесь править нельзя; выберите «Открыть с помощью»</translation>
    </message>
    <message>
        <source>Stays %1, with its line ends.</source>
        <translation>Кодировка (%1) и концы строк не изменятся.</translation>
    </message>
</context>
<context>
    <name>coffer::TextPreview</name>
    <message>
        <source>mixed line ends</source>
        <translation>разные концы строк</translation>
    </message>
    <message>
        <source>Detected: %1 with BOM</source>
        <translation>Определено: %1 с BOM</translation>
    </message>
    <message>
        <source>Declared: %1</source>
        <translation>Объявлено: %1</translation>
    </message>
    <message>
        <source>Guessed: %1</source>
        <translation>Вероятно: %1</translation>
    </message>
    <message>
        <source>Detected: %1</source>
        <translation>Определено: %1</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Кодировка</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Копировать</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>В&amp;ыделить всё</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Изменить</translation>
    </message>
    <message>
        <source>&amp;Wrap Lines</source>
        <translation>&amp;Переносить строки</translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s)</source>
        <translation>
            <numerusform>%Ln строка</numerusform>
            <numerusform>%Ln строки</numerusform>
            <numerusform>%Ln строк</numerusform>
        </translation>
    </message>
    <message>
        <source>Only the start of these %1 is shown; Hex has it all.</source>
        <translation>Показано только начало файла (всего %1); целиком он есть на вкладке Hex.</translation>
    </message>
</context>
<context>
    <name>coffer::TextView</name>
    <message>
        <source>Text</source>
        <translation>Текст</translation>
    </message>
</context>
<context>
    <name>coffer::ThumbnailPage</name>
    <message>
        <source>Up One Folder (Backspace)</source>
        <translation>На папку выше (Backspace)</translation>
    </message>
    <message>
        <source>Size of the thumbnails</source>
        <translation>Размер миниатюр</translation>
    </message>
    <message>
        <source>Matches in all folders</source>
        <translation>Совпадения во всех папках</translation>
    </message>
    <message>
        <source>Top of the archive</source>
        <translation>Корень архива</translation>
    </message>
</context>
<context>
    <name>coffer::ThumbnailView</name>
    <message>
        <source>Thumbnails of the files in the archive</source>
        <translation>Миниатюры файлов в архиве</translation>
    </message>
    <message>
        <source>No file matches the filter.</source>
        <translation>Под фильтр не подходит ни один файл.</translation>
    </message>
    <message>
        <source>There are no files here.</source>
        <translation>Здесь нет файлов.</translation>
    </message>
</context>
<context>
    <name>coffer::Transfers</name>
    <message>
        <source>%1 files</source>
        <translation>%1 (файлы)</translation>
    </message>
    <message>
        <source>Preparing</source>
        <translation>Подготовка</translation>
    </message>
    <message>
        <source>Extracting</source>
        <translation>Извлечение</translation>
    </message>
    <message>
        <source>Cancelled after extracting %1 to %2.</source>
        <translation>Отменено. Уже извлечено: %1 в %2.</translation>
    </message>
    <message>
        <source>Extracted %1 to %2.</source>
        <translation>Извлечено: %1 в %2.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) failed.</source>
        <translation>
            <numerusform>Не удалось извлечь %Ln файл.</numerusform>
            <numerusform>Не удалось извлечь %Ln файла.</numerusform>
            <numerusform>Не удалось извлечь %Ln файлов.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) skipped.</source>
        <translation>
            <numerusform>Пропущен %Ln файл.</numerusform>
            <numerusform>Пропущено %Ln файла.</numerusform>
            <numerusform>Пропущено %Ln файлов.</numerusform>
        </translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Экспорт</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Экспорт</translation>
    </message>
    <message>
        <source>Exported %1.</source>
        <translation>Экспортировано: %1.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) could not be extracted.</source>
        <translation>
            <numerusform>Не удалось извлечь %Ln файл.</numerusform>
            <numerusform>Не удалось извлечь %Ln файла.</numerusform>
            <numerusform>Не удалось извлечь %Ln файлов.</numerusform>
        </translation>
    </message>
    <message>
        <source>The files are ready, with remarks.</source>
        <translation>Файлы готовы, есть замечания.</translation>
    </message>
    <message>
        <source>Preparing files (Esc cancels)</source>
        <translation>Подготовка файлов (Esc — отмена)</translation>
    </message>
    <message>
        <source>Copying</source>
        <translation>Копирование</translation>
    </message>
</context>
<context>
    <name>coffer::TreeDropTarget</name>
    <message>
        <source>Add to %1</source>
        <translation>Добавить в %1</translation>
    </message>
    <message>
        <source>Move to %1</source>
        <translation>Переместить в %1</translation>
    </message>
    <message>
        <source>the top of %1</source>
        <translation>корень %1</translation>
    </message>
    <message>
        <source>%1 is read-only</source>
        <translation>%1 доступен только для чтения</translation>
    </message>
</context>
<context>
    <name>coffer::VerifyDialog</name>
    <message>
        <source>Try a Public &amp;Key…</source>
        <translation>Указать открытый &amp;ключ…</translation>
    </message>
    <message>
        <source>Verify %1</source>
        <translation>Проверка %1</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Ход работы</translation>
    </message>
    <message>
        <source>Public Key</source>
        <translation>Открытый ключ</translation>
    </message>
    <message>
        <source>Verifying…</source>
        <translation>Проверка…</translation>
    </message>
    <message>
        <source>Reading %1.</source>
        <translation>Чтение: %1.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln fault(s) found.</source>
        <translation>
            <numerusform>Найдена %Ln ошибка.</numerusform>
            <numerusform>Найдены %Ln ошибки.</numerusform>
            <numerusform>Найдено %Ln ошибок.</numerusform>
        </translation>
    </message>
    <message>
        <source>No faults found.</source>
        <translation>Ошибок не найдено.</translation>
    </message>
    <message>
        <source>%1 checked, %L2 damaged.
Signature: %3.</source>
        <translation>Проверено: %1, повреждено: %L2.
Подпись: %3.</translation>
    </message>
    <message>
        <source>The archive was not verified.</source>
        <translation>Архив не проверен.</translation>
    </message>
</context>
<context>
    <name>coffer::WaveformView</name>
    <message>
        <source>Position in the sound</source>
        <translation>Позиция в звуке</translation>
    </message>
    <message>
        <source>This sound is empty.</source>
        <translation>Этот звук пуст.</translation>
    </message>
</context>
<context>
    <name>coffer::WindowActions</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Файл</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Правка</translation>
    </message>
    <message>
        <source>&amp;Archive</source>
        <translation>&amp;Архив</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Вид</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>&amp;Инструменты</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Справка</translation>
    </message>
    <message>
        <source>Open &amp;Sample</source>
        <translation>Открыть &amp;пример</translation>
    </message>
    <message>
        <source>&amp;About Coffer</source>
        <translation>&amp;О программе Coffer</translation>
    </message>
    <message>
        <source>&amp;New Archive…</source>
        <translation>Созд&amp;ать…</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Открыть…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Недавние</translation>
    </message>
    <message>
        <source>Open Reci&amp;pe…</source>
        <translation>Открыть &amp;рецепт…</translation>
    </message>
    <message>
        <source>Re&amp;load</source>
        <translation>&amp;Перечитать</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Сохранить</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Сохранить &amp;как…</translation>
    </message>
    <message>
        <source>Re&amp;vert…</source>
        <translation>Откатить &amp;изменения…</translation>
    </message>
    <message>
        <source>Keep a &amp;Backup When Saving</source>
        <translation>Р&amp;езервная копия при сохранении</translation>
    </message>
    <message>
        <source>Keep the File&apos;s &amp;Date When Saving</source>
        <translation>Не менять &amp;дату файла при сохранении</translation>
    </message>
    <message>
        <source>&amp;Close Tab</source>
        <translation>&amp;Закрыть вкладку</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Выход</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Отменить</translation>
    </message>
    <message>
        <source>R&amp;edo</source>
        <translation>Повто&amp;рить</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Копировать</translation>
    </message>
    <message>
        <source>Copy Pat&amp;hs</source>
        <translation>Копировать пу&amp;ти</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Вставить</translation>
    </message>
    <message>
        <source>Rena&amp;me…</source>
        <translation>Переи&amp;меновать…</translation>
    </message>
    <message>
        <source>&amp;Replace with a File…</source>
        <translation>&amp;Заменить файлом…</translation>
    </message>
    <message>
        <source>Open Wi&amp;th…</source>
        <translation>Открыть с помо&amp;щью…</translation>
    </message>
    <message>
        <source>&amp;Options…</source>
        <translation>&amp;Параметры…</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Удалить</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>В&amp;ыделить всё</translation>
    </message>
    <message>
        <source>&amp;Find</source>
        <translation>&amp;Найти</translation>
    </message>
    <message>
        <source>Daggerfall Sounds Leave as &amp;WAV</source>
        <translation>Извлекать звуки Daggerfall как &amp;WAV</translation>
    </message>
    <message>
        <source>Add &amp;Files…</source>
        <translation>Добавить &amp;файлы…</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Добавить</translation>
    </message>
    <message>
        <source>Add files to the selected folder</source>
        <translation>Добавить файлы в выбранную папку</translation>
    </message>
    <message>
        <source>Add Fo&amp;lder…</source>
        <translation>&amp;Добавить папку…</translation>
    </message>
    <message>
        <source>Ne&amp;w Folder…</source>
        <translation>&amp;Новая папка…</translation>
    </message>
    <message>
        <source>&amp;Extract…</source>
        <translation>&amp;Извлечь…</translation>
    </message>
    <message>
        <source>Extract the selection</source>
        <translation>Извлечь выделенное</translation>
    </message>
    <message>
        <source>Extract &amp;All…</source>
        <translation>Извлечь &amp;всё…</translation>
    </message>
    <message>
        <source>E&amp;xport As…</source>
        <translation>&amp;Экспорт с конвертацией…</translation>
    </message>
    <message>
        <source>Convert the selection to PNG, WAV, MIDI, OBJ or CSV</source>
        <translation>Конвертировать выделенное в PNG, WAV, MIDI, OBJ или CSV</translation>
    </message>
    <message>
        <source>Export as &amp;Zip…</source>
        <translation>Экспорт в &amp;Zip…</translation>
    </message>
    <message>
        <source>&amp;Verify</source>
        <translation>&amp;Проверить</translation>
    </message>
    <message>
        <source>Save and Co&amp;mpact</source>
        <translation>Сохранить и &amp;уплотнить</translation>
    </message>
    <message>
        <source>Convert for Another &amp;Game…</source>
        <translation>&amp;Конвертировать для другой игры…</translation>
    </message>
    <message>
        <source>Arch&amp;ive Details</source>
        <translation>Сведения об &amp;архиве</translation>
    </message>
    <message>
        <source>Load &amp;Names from a List…</source>
        <translation>&amp;Загрузить имена из списка…</translation>
    </message>
    <message>
        <source>&amp;Code Page of Names</source>
        <translation>Кодировка и&amp;мён</translation>
    </message>
    <message>
        <source>&amp;Tree</source>
        <translation>&amp;Дерево</translation>
    </message>
    <message>
        <source>Flat &amp;List</source>
        <translation>С&amp;писок</translation>
    </message>
    <message>
        <source>T&amp;humbnails</source>
        <translation>&amp;Миниатюры</translation>
    </message>
    <message>
        <source>Expa&amp;nd All</source>
        <translation>&amp;Развернуть всё</translation>
    </message>
    <message>
        <source>Collap&amp;se All</source>
        <translation>&amp;Свернуть всё</translation>
    </message>
    <message>
        <source>&amp;Colours</source>
        <translation>&amp;Тема</translation>
    </message>
    <message>
        <source>As the D&amp;esktop</source>
        <translation>&amp;Как в системе</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Светлая</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Тёмная</translation>
    </message>
    <message>
        <source>&amp;Game&apos;s View…</source>
        <translation>&amp;Глазами игры…</translation>
    </message>
    <message>
        <source>&amp;Search in Archives</source>
        <translation>&amp;Поиск в архивах</translation>
    </message>
    <message>
        <source>&amp;Compare</source>
        <translation>С&amp;равнить</translation>
    </message>
    <message>
        <source>Tool Bar</source>
        <translation>Панель инструментов</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Фильтр</translation>
    </message>
    <message>
        <source>Filter: wood, or *.dds</source>
        <translation>Фильтр: wood или *.dds</translation>
    </message>
    <message>
        <source>S&amp;ettings…</source>
        <translation>&amp;Настройки…</translation>
    </message>
</context>
<context>
    <name>coffer::Workspace</name>
    <message>
        <source>Open archives and tools</source>
        <translation>Открытые архивы и инструменты</translation>
    </message>
    <message>
        <source>Read Again</source>
        <translation>Повторное чтение</translation>
    </message>
    <message>
        <source>Opening %1</source>
        <translation>Открытие %1</translation>
    </message>
    <message>
        <source>%1 has unsaved changes, so it was not read again.</source>
        <translation>В %1 есть несохранённые изменения, поэтому он не перечитан.</translation>
    </message>
    <message>
        <source>is read-only: %1</source>
        <translation>доступен только для чтения: %1</translation>
    </message>
    <message>
        <source>%1. The rest can be read.</source>
        <translation>%1. Остальное можно прочитать.</translation>
    </message>
    <message>
        <source>Close Tab</source>
        <translation>Закрыть вкладку</translation>
    </message>
</context>
<context>
    <name>coffer::WorldMap</name>
    <message>
        <source>World map</source>
        <translation>Карта мира</translation>
    </message>
    <message>
        <source>The table lists the same locations</source>
        <translation>Те же локации перечислены в таблице</translation>
    </message>
    <message>
        <source>%1 (%2, %3)</source>
        <translation>%1 (%2, %3)</translation>
    </message>
</context>
</TS>
