#!/usr/bin/env python3
"""Past each limit the real program refuses, under caps on memory and processor time. Right at it, it works."""

import bz2
import gzip
import os
import random
import shutil
import struct
import unittest
import zlib

import forge
from capped import GIB, MIB, CappedTest
from forge import FORGES, Block, Entries

IRON = Block.of(b"iron" * 100)
ZEROS = Block.of(bytes(16 * MIB))
TOO_MANY = 2_000_001
LIMIT_OF_ENTRIES = "limit of 2,?000,?000"
LIMIT_OF_CONTENT = "past the limit of 64 GiB"


def numbered(count: int, block: Block, extension: bytes = b"txt") -> Entries:
    return [(b"meshes/%d.%s" % (number, extension), block) for number in range(count)]


def path_of(size: int) -> bytes:
    return (b"/".join([b"a" * 99] * 12))[: size - 1] + b"z"


class Counts(CappedTest):
    def test_too_many_entries(self) -> None:
        headers = {
            "tes3.bsa": struct.pack("<III", 0x100, 14 * TOO_MANY, TOO_MANY),
            "tes4.bsa": b"BSA\0" + struct.pack("<8I", 103, 36, 3, 1, TOO_MANY, 2, TOO_MANY, 0),
            "folders.bsa": b"BSA\0" + struct.pack("<8I", 103, 36, 3, TOO_MANY, 1, TOO_MANY, 2, 0),
            "general.ba2": b"BTDX\1\0\0\0GNRL" + struct.pack("<IQ", TOO_MANY, 0),
            "textures.ba2": b"BTDX\1\0\0\0DX10" + struct.pack("<IQ", TOO_MANY, 0),
        }
        for name, header in headers.items():
            with self.subTest(name):
                self.assert_refused(self.cli("list", self.write(name, header, 100 * MIB)), name, LIMIT_OF_ENTRIES)
                self.assert_refused(self.cli("list", self.write(name, header, 100)), name, "truncated or damaged")

    def test_too_many_entries_in_a_package(self) -> None:
        entries = [(b"a", IRON)]
        self.assert_refused(self.cli("list", self.write("mod.zip", forge.zip64(entries, TOO_MANY))), "mod.zip", LIMIT_OF_ENTRIES)
        self.assert_refused(self.cli("list", self.write("mod.7z", forge.seven_zip(entries, TOO_MANY))), "mod.7z", LIMIT_OF_ENTRIES)

    def test_too_many_entries_in_a_tar(self) -> None:
        """A tar gives no count, so its entries are read up to the limit."""
        self.write("mod.tar.gz", gzip.compress(forge.tar_member(b"a", 0) * 10_001) * 200)
        self.assert_refused(self.cli("list", "mod.tar.gz", memory=512 * MIB, seconds=120), "mod.tar.gz", LIMIT_OF_ENTRIES)

    def test_too_many_entries_in_a_compressed_mpq_table(self) -> None:
        count = 1 << 21
        block = struct.pack("<IIII", 44, 0, 0, 0x80000000)
        self.write("storm.mpq", forge.mpq_of_tables(b"", b"\2" + zlib.compress(bytes(16 * count)), count, block, 1))
        self.assert_refused(self.cli("list", "storm.mpq"), "storm.mpq", LIMIT_OF_ENTRIES)
        self.write("storm.mpq", forge.mpq_of_tables(b"", bytes(16), 1 << 31, block, 1))
        self.assert_refused(self.cli("list", "storm.mpq"), "storm.mpq", "past the limit")

    def test_a_daggerfall_count_that_the_file_cannot_hold(self) -> None:
        self.write("dagger.bsa", b"\xff\xff" + forge.xngine([(b"A.TXT", IRON)])[2:])
        self.assert_refused(self.cli("list", "dagger.bsa"), "dagger.bsa", "truncated, damaged")


class Paths(CappedTest):
    def check(self, longest: bytes, too_long: bytes, cause: str) -> None:
        for name, make in FORGES.items():
            with self.subTest(name):
                self.assert_done(self.cli("extract", self.write(name, make([(longest, IRON)])), "-o", f"{name}.out"))
                self.assertEqual((self.home / f"{name}.out" / longest.decode()).read_bytes(), IRON.content())
                outcome = self.cli("list", self.write(name, make([(too_long, IRON)])))
                if name == "storm.mpq" and len(too_long) > 1024:
                    # Its list of names is only a hint, which may be garbage.
                    self.assertIn("(unnamed)/", self.assert_done(outcome))
                else:
                    self.assert_refused(outcome, name, cause)

    def test_length(self) -> None:
        self.check(path_of(1024), path_of(1025), "limit of 1,?024 bytes")

    def test_depth(self) -> None:
        self.check(b"a/" * 127 + b"z", b"a/" * 128 + b"z", "limit of 128 levels")

    def test_none_past_the_limits_is_written(self) -> None:
        archive = self.write("general.ba2", forge.ba2([(b"a.txt", IRON)]))
        before = (self.home / archive).read_bytes()
        for folder, path, cause in ("long", path_of(1025), "1,?024 bytes"), ("deep", b"a/" * 128 + b"z", "128 levels"):
            self.write(f"{folder}/{path.decode()}", b"iron")
            for game in "morrowind", "skyrimse", "fallout4", "wow":
                with self.subTest(folder, game=game):
                    self.assert_refused(self.cli("create", "new", folder, "--game", game, "--all"), path[:30].decode(), cause)
                    self.assertFalse((self.home / "new").exists())
            self.assert_refused(self.cli("rename", archive, "a.txt", path.decode()), path[:30].decode(), cause)
            self.assert_refused(self.cli("add", archive, folder), path[:30].decode(), cause)
        self.assertEqual((self.home / archive).read_bytes(), before)


class Nesting(CappedTest):
    def test_depth(self) -> None:
        for name, make in FORGES.items():
            with self.subTest(name):
                content = make([(b"needle.txt", IRON)])
                for _ in range(8):
                    content = make([(b"inner.bsa", Block.of(content))])
                self.assertIn("needle.txt", self.assert_done(self.cli("search", "needle", self.write(name, content))))
                content = make([(b"inner.bsa", Block.of(content))])
                self.assert_refused(self.cli("search", "needle", self.write(name, content)), name, "only 8 deep")

    def test_billions_of_archives_within_the_depth(self) -> None:
        for name in "tes3.bsa", "tes4.bsa", "general.ba2", "storm.mpq", "mod.zip":
            with self.subTest(name):
                content = FORGES[name]([(b"a.txt", IRON)])
                for _ in range(8):
                    content = FORGES[name](numbered(16, Block.of(content), b"bsa"))
                outcome = self.cli("search", "needle", self.write(name, content), seconds=20)
                self.assert_refused(outcome, name, LIMIT_OF_CONTENT)


class Pictures(CappedTest):
    @staticmethod
    def headers(width: int, height: int) -> dict[str, bytes]:
        """Each with a few bytes of pixels."""
        dds = b"DDS " + struct.pack("<7I44xII4s20xI16x", 124, 0x1007, height, width, 0, 0, 1, 32, 4, b"DXT1", 0x1000)
        pcx = struct.pack("<4B6H48xBBHH58x", 10, 5, 1, 8, 0, 0, width - 1, height - 1, 72, 72, 0, 1, width, 1)
        headers = {
            "a.dds": dds,
            "a.tga": struct.pack("<BBB9xHHBB", 0, 0, 10, width, height, 32, 8),
            "one.blp": b"BLP1" + struct.pack("<6I", 1, 0, width, height, 5, 0) + struct.pack("<I60xI1084x", 1180, 64),
            "two.blp": b"BLP2" + struct.pack("<I4BII", 1, 1, 0, 0, 0, width, height) + struct.pack("<I60xI1084x", 1172, 64),
            "a.pcx": pcx,
        }
        return {name: header + bytes(1024) for name, header in headers.items()}

    def check(self, width: int, height: int, cause: str) -> None:
        for name, picture in self.headers(width, height).items():
            with self.subTest(name):
                self.write("general.ba2", forge.ba2([(name.encode(), Block.of(picture))]))
                self.assert_refused(self.cli("cat", "general.ba2", name, "--convert"), name, cause)

    def test_a_side_past_the_limit(self) -> None:
        self.check(16_385, 1, "limit of 16,?384")
        self.check(1, 16_385, "limit of 16,?384")

    def test_a_gigabyte_of_pixels_that_are_not_there(self) -> None:
        self.check(16_384, 16_384, "truncated|damaged|ends|cut off")


class Claims(CappedTest):
    def test_an_entry_that_claims_gigabytes_fails_alone(self) -> None:
        claims = {name: GIB for name in FORGES} | {"huge.zip": 1 << 60, "huge.7z": 1 << 60}
        for name, claim in claims.items():
            with self.subTest(name):
                make = FORGES[name.replace("huge", "mod")]
                self.write(name, make([(b"good.txt", IRON), (b"bad.txt", Block.of(b"bad" * 100, claim))]))
                for command in ["verify"], ["extract", "-o", f"{name}.out"]:
                    self.assert_refused(self.cli(*command, name), name, r"bad\.txt: .*(damaged|truncated|instead of its stated)")
                self.assert_refused(self.cli("cat", name, "bad.txt"), name, "damaged|truncated|instead of its stated")
                self.assertEqual(set(os.listdir(self.home / f"{name}.out")) - {"(listfile)"}, {"good.txt"})

    def test_a_daggerfall_record_that_claims_gigabytes(self) -> None:
        self.write("dagger.bsa", forge.xngine([(b"A.TXT", Block.of(b"bad", 3 * GIB))]))
        self.assert_refused(self.cli("list", "dagger.bsa"), "dagger.bsa", "truncated, damaged")

    def test_memory_does_not_grow_with_an_entry(self) -> None:
        content = bytes(160 * MIB)
        large = Block(zlib.compress(content, 1), len(content), zlib.crc32(content))
        for name, make in FORGES.items():
            with self.subTest(name):
                self.write(name, make([(b"large.txt", large)]))
                outcome = self.cli("search", "--hex", "01", name, "--json", memory=128 * MIB, seconds=30)
                self.assertEqual((outcome.stdout, outcome.stderr.count(name)), ("[]\n", 0), outcome.stderr)
                (self.home / name).unlink()


class Bombs(CappedTest):
    def check_jobs(self, name: str) -> None:
        for command in (
            ["verify", name],
            ["extract", name, "-o", "out"],
            ["extract", name, "-o", "out", "--convert"],
            ["search", "needle", name, "--content"],
            ["diff", name, name],
            ["convert", name, "new", "--game", "fallout4"],
            ["create", "new.ba2", name, "--game", "fallout4", "--all"],
            ["zip", name, "-o", "new.zip"],
        ):
            with self.subTest(name, command=command):
                self.assert_refused(self.cli(*command), name, LIMIT_OF_CONTENT)
        self.assertFalse({"out", "new", "new.ba2", "new.zip"} & set(os.listdir(self.home)))

    def test_many_entries_sharing_one_huge_block(self) -> None:
        for name in "tes3.bsa", "tes4.bsa", "general.ba2", "storm.mpq", "mod.zip":
            self.write(name, FORGES[name](numbered(4200, ZEROS)))
            self.check_jobs(name)
            with self.subTest(name, command="what is still possible"):
                self.assertIn("meshes/4199.txt", self.assert_done(self.cli("list", name)))
                self.assertIn("meshes/4199.txt", self.assert_done(self.cli("search", "4199", name)))
                self.assertEqual(len(self.assert_done(self.cli("cat", name, "meshes/7.txt"))), ZEROS.size)

    def test_an_edit_does_not_multiply_a_shared_block(self) -> None:
        for name in "tes3.bsa", "tes4.bsa", "general.ba2", "storm.mpq":
            with self.subTest(name):
                size = len(content := FORGES[name](numbered(4200, ZEROS)))
                self.assert_done(self.cli("remove", self.write(name, content), "meshes/7.txt"))
                self.assert_done(self.cli("compact", name))
                self.assertLess((self.home / name).stat().st_size, 2 * size)

    def test_conflicts_between_two_of_them(self) -> None:
        for name, size in ("Data/Morrowind.bsa", 0), ("Data/Bomb.bsa", 20 * MIB):
            self.write(name, forge.tes3(numbered(4200, ZEROS)), size)
        self.write("Morrowind.ini", b"[Archives]\nArchive 0=Bomb.bsa\n")
        outcome = self.cli("conflicts", "Data", "--game", "morrowind", "--ini", "Morrowind.ini")
        self.assert_refused(outcome, "Bomb.bsa", LIMIT_OF_CONTENT)
        self.assertIn("meshes/4199.txt", outcome.stdout)

    def test_one_entry_whose_chunks_share_a_block(self) -> None:
        self.write("general.ba2", forge.ba2([(b"a.txt", Block(ZEROS.packed, 4 * GIB - 1))], chunks=255))
        self.assert_refused(self.cli("cat", "general.ba2", "a.txt"), "general.ba2", LIMIT_OF_CONTENT)

    def test_a_7z_of_many_blocks_that_claim_gigabytes(self) -> None:
        self.check_jobs(self.write("mod.7z", forge.seven_zip(numbered(100, Block.of(b"a", GIB)))))

    def test_a_tar_that_would_take_hours_to_list(self) -> None:
        zeros = bz2.compress(bytes(16 * MIB)) * 4096
        self.write("mod.tar.bz2", bz2.compress(forge.tar_member(b"a", 64 * GIB)) + zeros)
        self.assert_refused(self.cli("list", "mod.tar.bz2"), "mod.tar.bz2", "past the limit for a tar")
        # What follows the last member is read for its checksum.
        self.write("mod.tar.bz2", bz2.compress(forge.tar([(b"a", IRON)])) + zeros)
        self.assert_refused(self.cli("list", "mod.tar.bz2", seconds=30), "mod.tar.bz2", "past the limit for a tar")


class Disk(CappedTest):
    def test_an_extraction_larger_than_the_free_disk(self) -> None:
        """The archive is large enough for its claim, but nearly all of it is a hole."""
        count = shutil.disk_usage(self.home).total // (512 * MIB) + 1
        block = Block(zlib.compress(random.Random(1).randbytes(MIB)), 512 * MIB)
        for name in "tes3.bsa", "tes4.bsa", "general.ba2", "storm.mpq":
            with self.subTest(name):
                self.write(name, FORGES[name](numbered(count, block)), max(count * MIB, GIB))
                self.assert_refused(self.cli("extract", name, "-o", "out"), "out", "the files need .*, but the disk has only .* free")
                self.assertEqual(os.listdir(self.home / "out"), [])


if __name__ == "__main__":
    unittest.main(verbosity=2)
