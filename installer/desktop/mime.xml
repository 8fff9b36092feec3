<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-bethesda-bsa">
    <comment>Bethesda archive</comment>
    <comment xml:lang="de">Bethesda-Archiv</comment>
    <comment xml:lang="ru">Архив Bethesda</comment>
    <generic-icon name="package-x-generic"/>
    <!-- Morrowind's start as TrueType fonts do, and older games' have no signature. Those go by name alone. -->
    <magic priority="60">
      <match type="string" offset="0" value="BSA\x00"/>
    </magic>
    <glob pattern="*.bsa"/>
    <glob pattern="dagger.snd"/>
    <glob pattern="spire.snd"/>
  </mime-type>
  <mime-type type="application/x-bethesda-ba2">
    <comment>Bethesda BA2 archive</comment>
    <comment xml:lang="de">Bethesda-BA2-Archiv</comment>
    <comment xml:lang="ru">Архив Bethesda BA2</comment>
    <generic-icon name="package-x-generic"/>
    <magic priority="60">
      <match type="string" offset="0" value="BTDX">
        <match type="string" offset="5" value="\x00\x00\x00"/>
      </match>
    </magic>
    <glob pattern="*.ba2"/>
  </mime-type>
  <mime-type type="application/x-blizzard-mpq">
    <comment>Blizzard MPQ archive</comment>
    <comment xml:lang="de">Blizzard-MPQ-Archiv</comment>
    <comment xml:lang="ru">Архив Blizzard MPQ</comment>
    <generic-icon name="package-x-generic"/>
    <magic priority="60">
      <match type="string" offset="0" value="MPQ\x1a"/>
      <match type="string" offset="0" value="MPQ\x1b"/>
      <match type="string" offset="0" value="HM3W"/>
    </magic>
    <!-- Scheme and SystemVerilog sources end in .scm and .sv too. At equal weights the content decides. -->
    <glob pattern="*.mpq"/>
    <glob pattern="*.w3m"/>
    <glob pattern="*.w3x"/>
    <glob pattern="*.w3n"/>
    <glob pattern="*.scm"/>
    <glob pattern="*.scx"/>
    <glob pattern="*.sc2map"/>
    <glob pattern="*.sc2mod"/>
    <glob pattern="*.sc2replay"/>
    <glob pattern="*.s2ma"/>
    <glob pattern="*.sv"/>
    <glob pattern="*.hsv"/>
  </mime-type>
</mime-info>
