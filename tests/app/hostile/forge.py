"""Archives that no writer would make: any names, any claims, and entries that share their data."""

import functools
import lzma
import struct
import tarfile
import zlib
from collections.abc import Callable
from dataclasses import dataclass


@dataclass(frozen=True)
class Block:
    """Content as a zlib stream, and the size that the archive gives for it."""

    packed: bytes
    size: int
    crc: int = 0

    @staticmethod
    def of(content: bytes, claim: int | None = None) -> "Block":
        return Block(zlib.compress(content), len(content) if claim is None else claim, zlib.crc32(content))

    def content(self) -> bytes:
        return zlib.decompress(self.packed)


# Entries that are given the same block share it.
Entries = list[tuple[bytes, Block]]
Forge = Callable[[Entries], bytes]


def lay_out(entries: Entries, start: int, store: Callable[[Block], bytes]) -> tuple[bytes, dict[Block, tuple[int, int]]]:
    """The data of all blocks, and the offset and stored size of each."""
    data = bytearray()
    places = {}
    for block in dict.fromkeys(block for _, block in entries):
        stored = store(block)
        places[block] = (start + len(data), len(stored))
        data += stored
    return bytes(data), places


def tes3(entries: Entries) -> bytes:
    data, places = lay_out(entries, 0, Block.content)
    ranges = b"".join(struct.pack("<II", block.size, places[block][0]) for _, block in entries)
    offsets, names = bytearray(), bytearray()
    for name, _ in entries:
        offsets += struct.pack("<I", len(names))
        names += name + b"\0"
    tables = ranges + offsets + names
    return struct.pack("<III", 0x100, len(tables), len(entries)) + tables + bytes(8 * len(entries)) + data


def tes4(entries: Entries) -> bytes:
    """One folder, the root. The rest of each path is in the file's name."""
    names = b"".join(name + b"\0" for name, _ in entries)
    head = b"BSA\0" + struct.pack("<8I", 103, 36, 7, 1, len(entries), 2, len(names), 0)
    head += struct.pack("<QII", 0, len(entries), 52 + len(names)) + b"\2.\0"
    start = len(head) + 16 * len(entries) + len(names)
    data, places = lay_out(entries, start, lambda block: struct.pack("<I", block.size) + block.packed)
    records = (struct.pack("<QII", index, *reversed(places[block])) for index, (_, block) in enumerate(entries))
    return head + b"".join(records) + names + data


def ba2(entries: Entries, chunks: int = 1) -> bytes:
    start = 24 + (16 + 20 * chunks) * len(entries)
    data, places = lay_out(entries, start, lambda block: block.packed)
    records = (
        struct.pack("<IIIBBH", index, 0, 0, 0, chunks, 16) + struct.pack("<QIII", *places[block], block.size, 0xBAADF00D) * chunks
        for index, (_, block) in enumerate(entries)
    )
    names = (struct.pack("<H", len(name)) + name for name, _ in entries)
    return b"BTDX\1\0\0\0GNRL" + struct.pack("<IQ", len(entries), start + len(data)) + b"".join(records) + data + b"".join(names)


def xngine(entries: Entries) -> bytes:
    directory = (struct.pack("<14sI", name, block.size) for name, block in entries)
    return struct.pack("<HH", len(entries), 0x100) + b"".join(block.content() for _, block in entries) + b"".join(directory)


WORD = 0xFFFFFFFF


@functools.cache
def storm_table() -> list[int]:
    table = [0] * 0x500
    seed = 0x100001
    for index in range(0x100):
        for row in range(5):
            for _ in range(2):
                seed = (seed * 125 + 3) % 0x2AAAAB
                table[row * 0x100 + index] = table[row * 0x100 + index] << 16 | seed & 0xFFFF
    return table


def storm_hash(name: bytes, kind: int) -> int:
    table, first, second = storm_table(), 0x7FED7FED, 0xEEEEEEEE
    for byte in name.upper():
        first = table[kind * 0x100 + byte] ^ (first + second) & WORD
        second = (byte + first + second * 33 + 3) & WORD
    return first


def storm_encrypt(plain: bytes, name: bytes) -> bytes:
    table, key, seed = storm_table(), storm_hash(name, 3), 0xEEEEEEEE
    words = list(struct.unpack_from(f"<{len(plain) // 4}I", plain))
    for index, word in enumerate(words):
        seed = (seed + table[0x400 + (key & 0xFF)]) & WORD
        words[index] = word ^ (key + seed) & WORD
        key = ((~key << 21) + 0x11111111 | key >> 11) & WORD
        seed = (word + seed * 33 + 3) & WORD
    return struct.pack(f"<{len(words)}I", *words) + plain[4 * len(words) :]


def mpq_of_tables(data: bytes, hashes: bytes, hash_count: int, blocks: bytes, block_count: int) -> bytes:
    """Format 2, in which a table that is shorter than its count is compressed."""
    hashes_at = 44 + len(data)
    blocks_at = hashes_at + len(hashes)
    head = struct.pack("<IIHHIIIIQI", 44, blocks_at + len(blocks), 1, 3, hashes_at, blocks_at, hash_count, block_count, 0, 0)
    return b"MPQ\x1a" + head + data + storm_encrypt(hashes, b"(hash table)") + storm_encrypt(blocks, b"(block table)")


def mpq(entries: Entries) -> bytes:
    """Each file is one piece, and has a row of its own in the block table."""
    entries = [(name.replace(b"/", b"\\"), block) for name, block in entries]
    entries.append((b"(listfile)", Block.of(b"\r\n".join(name for name, _ in entries))))
    data, places = lay_out(entries, 44, lambda block: b"\2" + block.packed if len(block.packed) + 1 < block.size else block.content())
    slots = [b""] * (2 << len(entries).bit_length())
    for index, (name, _) in enumerate(entries):
        slot = storm_hash(name, 0) % len(slots)
        while slots[slot]:
            slot = (slot + 1) % len(slots)
        slots[slot] = struct.pack("<IIII", storm_hash(name, 1), storm_hash(name, 2), 0, index)
    blocks = b"".join(struct.pack("<IIII", *places[block], block.size, 0x81000200) for _, block in entries)
    return mpq_of_tables(data, b"".join(slot or b"\xff" * 16 for slot in slots), len(slots), blocks, len(entries))


def zip64(entries: Entries, count: int | None = None) -> bytes:
    def store(block: Block) -> bytes:
        return b"PK\3\4" + struct.pack("<HHHIIIIHH", 45, 0, 8, 0, block.crc, WORD, WORD, 1, 0) + b"a" + block.packed[2:-4]

    data, places = lay_out(entries, 0, store)
    directory = b"".join(
        b"PK\1\2"
        + struct.pack("<HHHHIIIIHHHHHII", 45, 45, 0x800, 8, 0, block.crc, len(block.packed) - 6, WORD, len(name), 12, 0, 0, 0, 0, places[block][0])
        + name
        + struct.pack("<HHQ", 1, 8, block.size)
        for name, block in entries
    )
    count = len(entries) if count is None else count
    end = b"PK\6\6" + struct.pack("<QHHIIQQQQ", 44, 45, 45, 0, 0, count, count, len(directory), len(data))
    end += b"PK\6\7" + struct.pack("<IQI", 0, len(data) + len(directory), 1)
    return data + directory + end + b"PK\5\6" + struct.pack("<HHHHIIH", 0, 0, 0xFFFF, 0xFFFF, WORD, WORD, 0)


def seven_zip(entries: Entries, count: int | None = None) -> bytes:
    """Each file has an LZMA2 block of its own: the format cannot share one."""

    def numbers(*values: int) -> bytes:
        return b"".join(b"\xff" + struct.pack("<Q", value) for value in values)

    filters = [{"id": lzma.FILTER_LZMA2, "preset": 0}]
    packed = {block: lzma.compress(block.content(), lzma.FORMAT_RAW, filters=filters) for block in {block for _, block in entries}}
    streams = [packed[block] for _, block in entries]
    names = b"\0" + "".join(name.decode() + "\0" for name, _ in entries).encode("utf-16-le")
    header = b"\1\4\6" + numbers(0, len(entries)) + b"\x09" + numbers(*map(len, streams)) + b"\0"
    header += b"\7\x0b" + numbers(len(entries)) + b"\0" + b"\1\x21\x21\1\x10" * len(entries)
    header += b"\x0c" + numbers(*(block.size for _, block in entries)) + b"\0\x08\0\0"
    header += b"\5" + numbers(len(entries) if count is None else count) + b"\x11" + numbers(len(names)) + names + b"\0\0"
    start = struct.pack("<QQI", sum(map(len, streams)), len(header), zlib.crc32(header))
    return b"7z\xbc\xaf\x27\x1c\0\4" + struct.pack("<I", zlib.crc32(start)) + start + b"".join(streams) + header


def tar_member(name: bytes, size: int) -> bytes:
    member = tarfile.TarInfo(name.decode())
    member.size = size
    return member.tobuf(tarfile.GNU_FORMAT)


def tar(entries: Entries) -> bytes:
    padded = (tar_member(name, block.size) + block.content() + bytes(-len(block.content()) % 512) for name, block in entries)
    return b"".join(padded) + bytes(1024)


# By a name for the file. Daggerfall's names have 12 characters at most, so its format is not among these.
FORGES: dict[str, Forge] = {
    "tes3.bsa": tes3,
    "tes4.bsa": tes4,
    "general.ba2": ba2,
    "storm.mpq": mpq,
    "mod.zip": zip64,
    "mod.7z": seven_zip,
    "mod.tar": tar,
}
