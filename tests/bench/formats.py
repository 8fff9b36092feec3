"""Building, extracting and editing the game's files, beside the peers."""

from bench import BSATOOL, CLI, PEER, Bench, codec_limits, create, extract
from measure import Work, digests, files_below, race, remove, require, run


def oblivion(bench: Bench) -> None:
    """zlib in a BSA, and replacing one file"""
    archive, packed, ours, theirs = (bench.folder / name for name in ("oblivion.bsa", "zlib.bin", "ours", "theirs"))
    pack = Work([PEER, "pack", "zlib", bench.data, packed], bench.data, packed)
    build, zlib = race(bench.runs, create(archive, bench.data, "oblivion"), pack)
    packing, unpacking = codec_limits("zlib", bench.data)
    bench.faster("Build an Oblivion BSA, zlib", build, "zlib", zlib, 4, packing)
    bench.no_larger(archive, packed)

    script = 'mkdir "$2" && exec "$0" extractall "$1" "$2" >/dev/null'
    extract_all = Work(["sh", "-c", script, BSATOOL, archive, theirs], archive, theirs)
    unpack, bsatool = race(bench.runs, extract(archive, ours), extract_all)
    bench.require_game_data(ours, theirs)
    bench.faster("Extract it", unpack, "bsatool", bsatool, 3.5, unpacking)

    entry = min(bench.data.glob("techs/*/*.xml")).relative_to(bench.data)
    replacement = bench.folder / entry.name
    replacement.write_text("replaced")
    add = Work([CLI, "add", archive, replacement, "--to", entry.parent, "--quiet"], archive)
    replace, copy = race(3 * bench.runs, add, Work(["cp", archive, packed], archive, packed, flushes=True))
    require(run(CLI, "cat", archive, entry) == "replaced", "the file was not replaced")
    run(CLI, "verify", archive)
    bench.at_most("Replace one file in it", replace, "`cp`, `sync`", copy, 1.5)
    remove(archive)
    remove(packed)


def morrowind(bench: Bench) -> None:
    """a BSA without compression"""
    archive, ours, theirs = (bench.folder / name for name in ("morrowind.bsa", "ours", "theirs"))
    copy = ["cp", "-r", str(bench.data), str(theirs)]
    copy_and_sync = Work(copy, bench.data, theirs, flushes=True)
    build, flushed = race(3 * bench.runs, create(archive, bench.data, "morrowind"), copy_and_sync)
    bench.at_most("Build a Morrowind BSA", build, "`cp -r`, `sync`", flushed, 1.2)
    unpack, copied = race(3 * bench.runs, extract(archive, ours), Work(copy, bench.data, theirs))
    bench.require_game_data(ours, theirs)
    bench.at_most("Extract it", unpack, "`cp -r`", copied, 1.2)
    remove(archive)


def skyrim(bench: Bench) -> None:
    """LZ4 in a BSA"""
    archive, packed, ours, theirs = (bench.folder / name for name in ("skyrim.bsa", "lz4.bin", "ours", "theirs"))
    pack = Work([PEER, "pack", "lz4", bench.data, packed], bench.data, packed, flushes=True)
    build, lz4 = race(3 * bench.runs, create(archive, bench.data, "skyrimse"), pack)
    packing, unpacking = codec_limits("lz4", bench.data)
    bench.faster("Build a Skyrim SE BSA, LZ4", build, "liblz4, `sync`", lz4, 1.7, packing)
    theirs_out = Work([PEER, "unpack-lz4", packed, theirs], packed, theirs)
    unpack, lz4 = race(3 * bench.runs, extract(archive, ours), theirs_out)
    bench.require_game_data(ours, theirs)
    bench.faster("Extract it", unpack, "liblz4", lz4, 1.7, unpacking)
    remove(archive)
    remove(packed)


def mpq_beside_stormlib(bench: Bench, game: str, codec: str, name: str, goals: tuple[float, float]) -> None:
    archive, packed, ours, theirs = (bench.folder / name for name in ("ours.mpq", "storm.mpq", "ours", "theirs"))
    pack = Work([PEER, "pack-mpq", codec, bench.data, packed], bench.data, packed)
    build, storm = race(bench.runs, create(archive, bench.data, game, "--compress", codec), pack)
    packing, unpacking = codec_limits(f"mpq-{codec}", bench.data)
    bench.faster(f"Build an MPQ, {name}", build, "StormLib", storm, goals[0], packing)
    bench.no_larger(archive, packed)
    theirs_out = Work([PEER, "unpack-mpq", archive, theirs], archive, theirs)
    unpack, storm = race(3 * bench.runs, extract(archive, ours), theirs_out)
    bench.require_game_data(ours, theirs)
    bench.faster("Extract it", unpack, "StormLib", storm, goals[1], unpacking)
    remove(archive)
    remove(packed)


def mpq_zlib(bench: Bench) -> None:
    """zlib in an MPQ"""
    mpq_beside_stormlib(bench, "warcraft3", "zlib", "zlib", (4.5, 4))


def mpq_pkware(bench: Bench) -> None:
    """PKWare in an MPQ"""
    mpq_beside_stormlib(bench, "starcraft", "pkware", "PKWare", (4, 2.5))


def mpq_sound(bench: Bench) -> None:
    """Huffman and ADPCM in an MPQ"""
    sounds, archive, ours, theirs = (bench.folder / name for name in ("sounds", "sounds.mpq", "ours", "theirs"))
    sounds.mkdir()
    for number, file in enumerate(sorted(file for file in files_below(bench.data) if file.suffix == ".wav")):
        # ADPCM drops an odd last byte, and StormLib then hands out whatever its buffer held.
        (sounds / f"{number}.wav").write_bytes(file.read_bytes()[: file.stat().st_size // 2 * 2])
    run(PEER, "pack-mpq", "sound", sounds, archive)
    theirs_out = Work([PEER, "unpack-mpq", archive, theirs], archive, theirs)
    unpack, storm = race(3 * bench.runs, extract(archive, ours), theirs_out)
    decoded = digests(ours)
    require(decoded == digests(theirs), "the sounds differ from StormLib's")
    originals = digests(sounds)
    require(decoded.keys() == originals.keys() and decoded != originals, "the sounds were not packed lossily")
    bench.faster("Decode Huffman + ADPCM sound", unpack, "StormLib", storm, 2, codec_limits("mpq-sound", sounds)[1])
    for path in (sounds, archive, ours, theirs):
        remove(path)
