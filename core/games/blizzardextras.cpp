#include "core/games/blizzardextras.h"

#include "core/base/tr.h"
#include "core/codecs/streamcodec.h"
#include "core/formats/mpq/mpqattributes.h"
#include "core/formats/mpq/mpqlistfile.h"
#include "core/formats/mpq/mpqlocale.h"

namespace coffer::blizzard {

namespace {

using Kind = PackExtra::Kind;

void applyStorage(const QVariantMap &values, mpq::WriteOptions &format)
{
    const auto isOn = [&](const PackExtra &extra) { return values.value(extra.key).toBool(); };
    const auto choice = [&](const PackExtra &extra) { return values.value(extra.key).toString(); };

    const QMap<QString, mpq::Encryption> encryptions{{u"plain"_s, mpq::Encryption::ByName},
                                                     {u"adjusted"_s, mpq::Encryption::ByNameAndPlace}};
    const QMap<QString, std::optional<adpcm::Quality>> qualities{
        {u"low"_s, adpcm::Quality::Low}, {u"medium"_s, adpcm::Quality::Medium}, {u"high"_s, adpcm::Quality::High}};
    const QMap<QString, quint32> checksums{{u"crc32"_s, mpq::attribute::crc32},
                                           {u"md5"_s, mpq::attribute::crc32 | mpq::attribute::md5}};

    format.encryption = encryptions.value(choice(encryption()), mpq::Encryption::None);
    format.soundQuality = qualities.value(choice(lossySound()));
    format.attributes = checksums.value(choice(attributes({}))) | (isOn(timestamps()) ? mpq::attribute::time : 0);
    format.locale = mpq::localeFromId(choice(locale())).value_or(0);
    format.sectorChecksums = isOn(sectorChecksums(false));
    format.sparse = isOn(sparse());
    format.listfile = isOn(listfile());
    if (isOn(singleUnit()))
        format.singleUnitLimit = largestWholeBuffer;
}

Result<QByteArray> readMapHeader(const QString &path)
{
    COFFER_LET(map, InputFile::open(path));
    if (!mpq::readMapHeader(map))
        return Error{ErrorCode::InvalidOption, Tr::tr("this does not start with a Warcraft III map's header"), path};
    return map.read({0, mpq::alignment});
}

Result<void> applyFiles(const QVariantMap &values, mpq::WriteOptions &format)
{
    const auto pathOf = [&](const PackExtra &extra) { return values.value(extra.key).toString(); };
    if (const QString path = pathOf(deletions()); !path.isEmpty()) {
        COFFER_LET(list, mpq::loadListfile(path));
        format.deletions = mpq::listedPaths(list, format.codePage == CodePage::utf8() ? CodePage() : format.codePage);
        format.deletions.removeDuplicates();
    }
    if (const QString path = pathOf(userData()); !path.isEmpty()) {
        COFFER_LET(file, InputFile::open(path));
        format.userData = Source::fromFile(path, file.size());
    }
    if (const QString path = pathOf(mapHeader()); !path.isEmpty()) {
        COFFER_LET(header, readMapHeader(path));
        format.mapHeader = header;
    }
    if (const QString path = pathOf(weakSigning()); !path.isEmpty()) {
        COFFER_LET(key, mpq::loadSigningKey(path, mpq::Scheme::Weak));
        format.weakKey = key;
    }
    if (const QString path = pathOf(strongSigning()); !path.isEmpty()) {
        COFFER_LET(key, mpq::loadSigningKey(path, mpq::Scheme::Strong));
        format.strongKey = key;
    }
    return {};
}

} // namespace

PackExtra edition()
{
    return {u"edition"_s,
            Kind::Choice,
            Tr::tr("Edition"),
            Tr::tr("The release of the game, which sets the format's version."),
            u"wrath"_s,
            {{u"classic"_s, Tr::tr("Original (1.x)")},
             {u"wrath"_s, Tr::tr("Burning Crusade and Wrath (2.x, 3.x)")},
             {u"cataclysm"_s, Tr::tr("Cataclysm and Mists (4.x, 5.x)")}}};
}

PackExtra encryption()
{
    return {u"encrypt"_s,
            Kind::Choice,
            Tr::tr("Encryption"),
            Tr::tr("Scramble each file with a key made of its name. This keeps nothing secret."),
            u"none"_s,
            {{u"none"_s, Tr::tr("None")},
             {u"plain"_s, Tr::tr("By name")},
             {u"adjusted"_s, Tr::tr("By name and position")}}};
}

PackExtra singleUnit()
{
    return {u"single-unit"_s, Kind::Switch, Tr::tr("Compress files whole"),
            Tr::tr("Store files of up to 24 MiB in one piece, which packs tighter than sectors."), false};
}

PackExtra sectorChecksums(bool byDefault)
{
    return {u"sector-checksums"_s, Kind::Switch, Tr::tr("Sector checksums"),
            Tr::tr("Keep a checksum of each sector of the compressed files."), byDefault};
}

PackExtra sparse()
{
    return {u"sparse"_s, Kind::Switch, Tr::tr("Sparse compression"),
            Tr::tr("Take out runs of zeros before zlib or bzip2."), false};
}

PackExtra lossySound()
{
    return {u"adpcm"_s,
            Kind::Choice,
            Tr::tr("Lossy sound"),
            Tr::tr("Compress 16-bit WAV files with ADPCM, which loses detail for good."),
            u"off"_s,
            {{u"off"_s, Tr::tr("Off")},
             {u"low"_s, Tr::tr("Low quality")},
             {u"medium"_s, Tr::tr("Medium quality")},
             {u"high"_s, Tr::tr("High quality")}}};
}

PackExtra locale()
{
    PackExtra extra{u"locale"_s, Kind::Choice, Tr::tr("Locale"), Tr::tr("The language that the files are for."),
                    mpq::localeId(0)};
    for (const quint16 known : mpq::knownLocales())
        extra.choices.append({mpq::localeId(known), mpq::localeName(known)});
    return extra;
}

PackExtra listfile()
{
    return {u"listfile"_s, Kind::Switch, Tr::tr("List of names"),
            Tr::tr("Store the files' names, which tools need and games do not."), true};
}

PackExtra attributes(const QString &byDefault)
{
    return {u"attributes"_s,
            Kind::Choice,
            Tr::tr("File checksums"),
            Tr::tr("What to record of each file's content; MD5 includes CRC32."),
            byDefault,
            {{u"none"_s, Tr::tr("None")}, {u"crc32"_s, u"CRC32"_s}, {u"md5"_s, Tr::tr("CRC32 and MD5")}}};
}

PackExtra timestamps()
{
    return {u"timestamps"_s, Kind::Switch, Tr::tr("Timestamps"), Tr::tr("Record when each file was last changed."),
            false};
}

PackExtra deletions()
{
    return {u"deletions"_s, Kind::File, Tr::tr("Files to mark as deleted"),
            Tr::tr("A list of paths that this archive hides in those loaded before it."), QString()};
}

PackExtra userData()
{
    return {u"user-data"_s, Kind::File, Tr::tr("User data"), Tr::tr("A file to store as the archive's user data."),
            QString()};
}

PackExtra mapHeader()
{
    return {u"map-header"_s, Kind::File, Tr::tr("Map header from"),
            Tr::tr("A map whose header is copied; releases before 1.31 need one."), QString()};
}

PackExtra weakSigning()
{
    return {u"sign-weak"_s, Kind::File, Tr::tr("Key for a weak signature"),
            Tr::tr("Sign with your private RSA key of 512 bits."), QString()};
}

PackExtra strongSigning()
{
    return {u"sign-strong"_s, Kind::File, Tr::tr("Key for a strong signature"),
            Tr::tr("Sign with your private RSA key of 2048 bits."), QString()};
}

Result<void> applyExtras(const QVariantMap &values, mpq::WriteOptions &format)
{
    format.gameHeedsDeletions = values.contains(deletions().key);
    applyStorage(values, format);
    return applyFiles(values, format);
}

} // namespace coffer::blizzard
