package com.powsybl.faultlocation.comtrade.internal;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * Picks the legacy code page in which a text reads best.
 *
 * <p>A configuration is numbers with a few abbreviated names, often a single word. General detectors need running prose, and
 * ICU's does not know code page 866. Here each code page pays for every character beyond ASCII roughly the negative
 * logarithm of its likelihood beside its neighbours, and the cheapest wins.
 */
final class CodePages {

    /** Letters from the most to the least frequent. */
    private static final String RUSSIAN = "оаеинтрсвклпдмузыяьбгчйхжшюцфщэёъіїєґ";
    private static final String WESTERN = "éãçáóíñüäöèåøúêàâõôßæîûëïùòìœÿ";
    private static final String CENTRAL = "áéíłóěšžčřąęśżýćőńůăţşüöúźňűťďľĺŕâîäô";
    /** Characters in the vocabulary of substations. */
    private static final String GRID_HANZI = "线路电压流母变站开关相保护故障录波器装置主高中低侧零序号跳闸动作合位段联厂回通道备用";
    private static final String SIGNS = "°µ®©±²№«»–—ºª§";

    private static final double IMPLAUSIBLE = 12;
    private static final double SIGN = 6;
    private static final double ODD_NEIGHBOUR = 3;
    private static final int EXAMINED_BYTES = 65_536;

    private enum Script { WEST, CENTRE, CYRILLIC, CHINESE }

    /** @param prior the cost of a code page that recorders seldom use */
    private record Page(String name, Script script, double prior) {
    }

    private static final List<Page> PAGES = Stream.of(
            new Page("windows-1252", Script.WEST, 0), new Page("windows-1251", Script.CYRILLIC, 0), new Page("GBK", Script.CHINESE, 0),
            new Page("IBM866", Script.CYRILLIC, 1), new Page("windows-1250", Script.CENTRE, 4), new Page("IBM850", Script.WEST, 4),
            new Page("KOI8-R", Script.CYRILLIC, 6)).filter(page -> Charset.isSupported(page.name())).toList();

    private static final BitSet COMMON_HANZI = commonHanzi();

    private CodePages() {
    }

    static String decode(byte[] bytes) {
        byte[] examined = Arrays.copyOf(bytes, Math.min(bytes.length, EXAMINED_BYTES));
        Charset best = StandardCharsets.ISO_8859_1;
        double least = Double.POSITIVE_INFINITY;
        for (Page page : PAGES) {
            Charset charset = Charset.forName(page.name());
            String text = " " + new String(examined, charset) + " ";
            double cost = page.prior();
            for (int i = 1; i < text.length() - 1 && cost < least; i++) {
                if (text.charAt(i) >= 0x80) {
                    cost += cost(page.script(), text.charAt(i - 1), text.charAt(i), text.charAt(i + 1));
                }
            }
            if (cost < least) {
                least = cost;
                best = charset;
            }
        }
        return new String(bytes, best);
    }

    private static double cost(Script script, char before, char c, char after) {
        if (script == Script.CHINESE) {
            return hanziCost(c);
        }
        String letters = script == Script.CYRILLIC ? RUSSIAN : script == Script.WEST ? WESTERN : CENTRAL;
        int rank = letters.indexOf(Character.toLowerCase(c));
        if (rank < 0) {
            return SIGNS.indexOf(c) >= 0 ? SIGN : IMPLAUSIBLE;
        }
        double cost = 2.2 + 0.11 * rank;
        if (Character.isUpperCase(c) && Character.isLowerCase(before) && before != 'к') {
            cost += ODD_NEIGHBOUR;
        }
        // Accented letters stand among plain ones; Cyrillic letters keep to themselves.
        int plainNeighbours = (isPlainLetter(before) ? 1 : 0) + (isPlainLetter(after) ? 1 : 0);
        if (script == Script.CYRILLIC) {
            return cost + ODD_NEIGHBOUR * plainNeighbours;
        }
        return plainNeighbours == 0 ? cost + ODD_NEIGHBOUR : cost;
    }

    /** A character of GBK takes two bytes, so it may cost as much as two letters. */
    private static double hanziCost(char c) {
        if (GRID_HANZI.indexOf(c) >= 0) {
            return 4;
        }
        if (COMMON_HANZI.get(c)) {
            return 8.2;
        }
        boolean punctuation = c >= '\u2160' && c <= '\u216B' || c >= '\u3000' && c <= '\u3011' || c >= '\uFF01' && c <= '\uFF5E';
        return punctuation ? 9 : c == TextDecoder.UNDECODABLE ? 2 * IMPLAUSIBLE : 15;
    }

    private static boolean isPlainLetter(char c) {
        return c < 0x80 && Character.isLetter(c);
    }

    /** The first level of GB 2312: the 3,755 characters of everyday Chinese. */
    private static BitSet commonHanzi() {
        BitSet common = new BitSet();
        if (Charset.isSupported("GBK")) {
            Charset gbk = Charset.forName("GBK");
            for (int lead = 0xB0; lead <= 0xD7; lead++) {
                for (int trail = 0xA1; trail <= 0xFE; trail++) {
                    common.set(new String(new byte[] {(byte) lead, (byte) trail}, gbk).charAt(0));
                }
            }
            common.clear(TextDecoder.UNDECODABLE);
        }
        return common;
    }
}
