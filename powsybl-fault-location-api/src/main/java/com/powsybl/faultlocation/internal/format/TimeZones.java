package com.powsybl.faultlocation.internal.format;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads a time zone as people write it. */
public final class TimeZones {

    public static final String EXPECTED = "a time zone such as Europe/Paris, UTC or +01:00";
    /** A spreadsheet turns +1 into 1, and people leave out the leading zero of an hour. */
    private static final Pattern OFFSET = Pattern.compile("(?i)(?:UTC|GMT)?\\s*([+-]?)(\\d{1,2})(?:[:h]?([0-5]\\d))?");

    private TimeZones() {
    }

    /**
     * A region in any letter case, or an offset. Abbreviations such as IST stand for several zones, and are refused.
     *
     * @throws IllegalArgumentException if it is neither
     */
    public static ZoneId parse(String text) {
        String name = text.strip().replace('\u2212', '-');
        Matcher offset = OFFSET.matcher(name);
        try {
            if (offset.matches()) {
                int sign = "-".equals(offset.group(1)) ? -1 : 1;
                return ZoneOffset.ofHoursMinutes(sign * Integer.parseInt(offset.group(2)),
                        offset.group(3) == null ? 0 : sign * Integer.parseInt(offset.group(3)));
            }
            return ZoneId.of(Regions.BY_LOWER_CASE.getOrDefault(name.toLowerCase(Locale.ROOT), name));
        } catch (DateTimeException e) {
            throw new IllegalArgumentException("'" + text + "' is not " + EXPECTED, e);
        }
    }

    /** Listed only once a region is named. */
    private static final class Regions {
        static final Map<String, String> BY_LOWER_CASE = ZoneId.getAvailableZoneIds().stream()
                .collect(Collectors.toMap(id -> id.toLowerCase(Locale.ROOT), id -> id));
    }
}
