#include "core/content/sound/sndfiledecoder.h"

#include "core/base/tr.h"
#include "core/content/sound/pcm.h"

#include <sndfile.h>

namespace coffer {

namespace {

/// Bytes in memory, as libsndfile reads them.
struct VirtualFile {
    ByteView bytes;
    sf_count_t position = 0;

    static VirtualFile &of(void *self) { return *static_cast<VirtualFile *>(self); }
    static sf_count_t length(void *self) { return std::ssize(of(self).bytes); }
    static sf_count_t tell(void *self) { return of(self).position; }

    static sf_count_t seek(sf_count_t offset, int whence, void *self)
    {
        if (whence != SF_SEEK_SET)
            offset += whence == SF_SEEK_CUR ? tell(self) : length(self);
        return of(self).position = std::clamp<sf_count_t>(offset, 0, length(self));
    }

    static sf_count_t read(void *target, sf_count_t wanted, void *self)
    {
        const sf_count_t count = std::clamp<sf_count_t>(wanted, 0, length(self) - tell(self));
        std::ranges::copy(of(self).bytes.subspan(tell(self), count), static_cast<quint8 *>(target));
        of(self).position += count;
        return count;
    }
};

using SndfileHandle = std::unique_ptr<SNDFILE, decltype(&sf_close)>;

Error sndfileFailure(SNDFILE *handle, const QString &formatName)
{
    QString reason = QString::fromLatin1(sf_strerror(handle));
    if (reason.endsWith(u'.'))
        reason.chop(1);
    return {ErrorCode::Damaged, Tr::tr("the %1 data is damaged (%2)").arg(formatName, reason)};
}

Result<SndfileHandle> openSndfile(VirtualFile &file, SF_INFO &info, const QString &formatName)
{
    // Why a file did not open is kept in a global.
    static std::mutex mutex;
    const std::scoped_lock lock(mutex);
    SF_VIRTUAL_IO access{VirtualFile::length, VirtualFile::seek, VirtualFile::read, nullptr, VirtualFile::tell};
    SndfileHandle handle(sf_open_virtual(&access, SFM_READ, &info, &file), sf_close);
    if (!handle)
        return sndfileFailure(nullptr, formatName);
    return handle;
}

} // namespace

Result<Sound> decodeWithSndfile(ByteView file, const QString &formatName, const JobContext &context)
{
    VirtualFile input{file};
    SF_INFO info{};
    COFFER_LET(handle, openSndfile(input, info, formatName));
    COFFER_TRY(checkSoundShape(info.channels, info.samplerate));

    // As floats, since libsndfile's own integers wrap around where a lossy codec overshoots.
    std::vector<float> levels(4_KiB * info.channels);
    std::vector<qint16> samples(levels.size());
    Sound sound{formatName, info.samplerate, info.channels};
    for (sf_count_t count = 0; (count = sf_read_float(handle.get(), levels.data(), std::ssize(levels))) > 0;) {
        COFFER_TRY(context.checkCancelled());
        std::ranges::transform(levels, samples.begin(), toSample);
        COFFER_TRY(appendSamples(sound, std::span(samples).first(count)));
    }
    if (sf_error(handle.get()) != SF_ERR_NO_ERROR)
        return sndfileFailure(handle.get(), formatName);
    // A file that is cut off may end within a frame.
    sound.samples.resize(sound.frameCount() * sound.channelCount);
    return sound;
}

} // namespace coffer
