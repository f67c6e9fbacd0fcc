package com.powsybl.faultlocation.tools.internal;

import java.util.Locale;

/** Keeps users' text from acting on what displays it. */
public final class InertText {

    /** What makes a spreadsheet take a cell for a formula. */
    private static final String FORMULA_STARTS = "=+-@\uFF1D\uFF0B\uFF0D\uFF20";

    private InertText() {
    }

    /** The text on one line, with each character that could move the cursor, start an escape or reorder the line spelled out. */
    public static String forTerminal(String text) {
        if (text.chars().noneMatch(InertText::acts)) {
            return text;
        }
        StringBuilder inert = new StringBuilder();
        text.chars().forEach(c -> inert.append(acts(c) ? String.format(Locale.ROOT, "\\u%04X", c) : String.valueOf((char) c)));
        return inert.toString();
    }

    /** As {@link #forTerminal}, with an apostrophe before what a spreadsheet would run as a formula. Quoting is the CSV writer's job. */
    public static String forCsv(String text) {
        String inert = forTerminal(text);
        String start = inert.stripLeading();
        return !start.isEmpty() && FORMULA_STARTS.indexOf(start.charAt(0)) >= 0 ? "'" + inert : inert;
    }

    private static boolean acts(int c) {
        boolean breaksLine = c == 0x2028 || c == 0x2029;
        boolean reorders = c >= 0x202A && c <= 0x202E || c >= 0x2066 && c <= 0x2069;
        return Character.isISOControl(c) || breaksLine || reorders;
    }
}
