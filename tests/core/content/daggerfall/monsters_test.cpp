#include "core/content/contenttype.h"
#include "core/content/daggerfall/animationscript.h"
#include "core/content/daggerfall/enemy.h"
#include "tests/core/content/daggerfall/spelledrecords.h"

namespace coffer {

using namespace testing;
using namespace daggerfall;

class MonstersTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void anEnemyHasNamedFields()
    {
        QCOMPARE(*detectFormat(Source::fromBytes(spelledEnemy()), m_context, u"ENEMY000.CFG"_s), ContentFormat::Enemy);
        VERIFY_LET(sheet, readEnemy(RecordBytes(spelledEnemy())));
        QCOMPARE(linesOf(sheet.tables[0]).join(u'\n'),
                 u"Name|Rat\nHit points per level|6\nStrength|40\nIntelligence|10\nWillpower|70\nAgility|80\n"
                 "Endurance|55\nPersonality|50\nSpeed|45\nLuck|300\n"
                 "Primary skills|Hand to hand, Critical strike, Stealth\n"
                 "Major skills|Medical, Short blade, Long blade\n"
                 "Minor skills|Etiquette, Streetwise, Jumping, Orcish, Harpy, Archery\n"
                 "Resistant to|paralysis, fire\nImmune to|poison, disease\nLow tolerance of|none\n"
                 "Critical weakness to|bit 7\nTraits|acute hearing, sun damage\nAdvancement rate|1.5\n"
                 "Rapid healing flags|0x01\nRegeneration flags|0x02\nSpell absorption flags|0x03\n"
                 "Attack modifier flags|0x04\nForbidden materials|0x0205\nWeapon and armour flags|0x080706");
        VERIFY_ERROR(readEnemy(RecordBytes(spelledEnemy().chopped(1))), ErrorCode::Damaged, u"not 73");
    }

    void aScriptIsListedUpToAnUnknownInstruction()
    {
        QCOMPARE(*detectFormat(Source::fromBytes(spelledScript()), m_context, u"ASCR0001.ANC"_s),
                 ContentFormat::AnimationScript);
        VERIFY_LET(sheet, readAnimationScript(RecordBytes(spelledScript())));
        QCOMPARE(linesOf(sheet.tables[0]).join(u'\n'),
                 u"0x0012|0B 01|select image group 1|0–1\n"
                 "0x0014|FF|show frame 0|\n"
                 "0x0015|03 02 05|hold frame 2 for 5 steps|\n"
                 "0x0018|04 14 00|jump to 0x0014|\n"
                 "0x001D|02 01 00|raise events 0x0001|3\n"
                 "0x0020|07 32 12 00|jump to 0x0012 with a chance of 50 %|\n"
                 "0x0024|FC|show frame 3|\n"
                 "0x0025|63|unknown instruction|");
        QCOMPARE(sheet.warnings.size(), 1);
        VERIFY_ERROR(readAnimationScript(RecordBytes(spelledScript().first(0x22))), ErrorCode::Truncated, u"0x0020");
    }

private:
    JobContext m_context;
};

COFFER_TEST(MonstersTest)

} // namespace coffer

#include "monsters_test.moc"
