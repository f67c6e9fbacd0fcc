package com.powsybl.faultlocation.internal.channel;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import com.powsybl.faultlocation.internal.signal.Waveforms.StatusChange.Kind;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a status channel says while it is on, by its name: in English, French, German, Spanish, Portuguese, Italian, Russian or
 * Chinese, or by its ANSI or IEC 61850 designation.
 */
enum StatusMeaning {
    BREAKER_CLOSED(Kind.BREAKER_CLOSES, Kind.BREAKER_OPENS),
    BREAKER_OPEN(Kind.BREAKER_OPENS, Kind.BREAKER_CLOSES),
    TRIP(Kind.TRIP, Kind.TRIP_RESET),
    OTHER(null, null);

    /** Supervision, blocking, signals between the ends, and other switches, all of whose names may mention a trip or a breaker. */
    private static final Pattern UNRELATED = Pattern.compile("FAIL|BF|ALARM|ALM|BLOCK|BLK|BLO?Q|SUPERV|HEALTH|READY|SPRING|PRESS|TEST|COIL"
            + "|TRANSFER|INTERTRIP|REMOTE|RECEI|SEND|[RT]X|PERMIS|ENABLE|RESET|START|PICK ?UP|DISCREP|MCB"
            + "|TRIP ?LED|UNUSED|SPARE|FALL[OA]|FALHA|DEFAILL|VERSAG"
            + words("TCS|TCM|DTT|LED|RECV|RCV") + "|失灵|闭锁|异常|告警|远跳|远方|对侧|启动|БЛОК|УРОВ|НЕИСПР|ПУСК|ЗАПР|РАЗР|КОНТРОЛ");
    /** An order to the breaker is not its position. */
    private static final Pattern COMMAND = Pattern.compile("COMMAND|COMANDO|BEFEHL" + words("CMD|KDO|ORDRE|ORDEN|ORDEM|AR|MAN|MANUAL"));
    private static final String BREAKER_WORD = "BREAKER|DISJ|INTERRU[PT]|LEISTUNGSSCH|XCBR|ВЫКЛ|(?<![0-9])52|(?<![A-Z])Q(?:0|A\\d|F\\d?)(?![0-9])"
            + words("CB|BKR|BRK|DJ|LS");
    private static final Pattern BREAKER = Pattern.compile(BREAKER_WORD);
    /** The auxiliary contact "a" is closed with the breaker, and "b" is open with it. A phase may follow: 52AB is phase B's "a". */
    private static final Pattern CONTACT = Pattern.compile("(?<![A-Z0-9])(?:CB|BKR)?52[ /]?([AB])(?:[ABC]?L?\\d?)(?![A-Z])");
    private static final Pattern OPEN_POSITION = Pattern.compile("分位|跳位|跳闸位置|分闸位置|TWJ|РПО");
    private static final Pattern CLOSED_POSITION = Pattern.compile("合位|合闸位置|HWJ|РПВ");
    private static final Pattern OPEN = Pattern.compile("OPEN|OUVERT|OFFEN|ABIERT|ABERT|APERT|ОТКЛЮЧЕН(?!И)" + words("OFF|AUS"));
    private static final Pattern CLOSED = Pattern.compile("CLOSED|FERME|GESCHLOSSEN|CERRAD|FECH|CHIUS|ВКЛЮЧЕН(?!И)" + words("ON|EIN"));
    private static final Pattern TRIP_WORD = Pattern.compile("TRIP|(?<![A-Z])TRP|PTRC|DECL|AUSL[OÖ]|AUS[ -]?(?:KOM|BEF|KDO)|GEN\\.? ?AUS"
            + "|DISPARO|SCATTO" + words("DISP") + "|跳闸|跳开关|[ABC三永]跳|ОТКЛ");
    private static final Pattern LATIN_ACCENT = Pattern.compile("(?<=[A-Z])\\p{M}");

    /** A storm's records repeat a few names thousands of times. */
    private static final LoadingCache<String, StatusMeaning> CACHE = CacheBuilder.newBuilder().maximumSize(5000)
            .build(CacheLoader.from(StatusMeaning::read));

    private final Kind rising;
    private final Kind falling;

    StatusMeaning(Kind rising, Kind falling) {
        this.rising = rising;
        this.falling = falling;
    }

    static StatusMeaning of(String name) {
        return CACHE.getUnchecked(name);
    }

    /** What it means that the channel goes on, or off. */
    Kind change(boolean on) {
        return on ? rising : falling;
    }

    /** More alternatives of a pattern, each of which must be a whole word. */
    private static String words(String alternatives) {
        return "|(?<![A-Z])(?:" + alternatives + ")(?![A-Z])";
    }

    private static StatusMeaning read(String text) {
        String name = LATIN_ACCENT.matcher(Normalizer.normalize(ChannelLabel.normalize(text), Normalizer.Form.NFD)).replaceAll("");
        if (UNRELATED.matcher(name).find()) {
            return OTHER;
        }
        boolean breaker = BREAKER.matcher(name).find() && !COMMAND.matcher(name).find();
        boolean trip = TRIP_WORD.matcher(name).find();
        Matcher contact = CONTACT.matcher(name);
        if (OPEN_POSITION.matcher(name).find() || breaker && OPEN.matcher(name).find() && (!trip || name.contains("ОТКЛЮЧЕН"))) {
            return BREAKER_OPEN;
        } else if (trip) {
            return TRIP;
        } else if (CLOSED_POSITION.matcher(name).find() || breaker && CLOSED.matcher(name).find()) {
            return BREAKER_CLOSED;
        } else if (contact.find()) {
            return "A".equals(contact.group(1)) ? BREAKER_CLOSED : BREAKER_OPEN;
        }
        return OTHER;
    }
}
