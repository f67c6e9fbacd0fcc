package com.powsybl.faultlocation.comtrade;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A line such as {@code 14/03/2026,01:00:19.457721}.
 *
 * @param time null if the line gives no valid one
 * @param nanoseconds whether the seconds have more than six decimals
 */
record DateLine(LocalDateTime time, boolean nanoseconds) {

    private static final String MONTHS = "JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC";
    /** Two-digit years from this one on are of the last century: an unset clock starts in 1970. */
    private static final int CENTURY_PIVOT = 70;
    private static final int NANO_DIGITS = 9;

    /** @param monthFirst the order to try first; the other is taken if only that gives a date */
    static DateLine parse(Fields line, boolean monthFirst) {
        String text = line.joined(0, line.count()).toUpperCase(Locale.ROOT);
        List<String> parts = parts(text);
        if (parts.size() < 6) {
            return new DateLine(null, false);
        }
        String fraction = parts.size() > 6 && isDigits(parts.get(6)) ? parts.get(6) : "";
        boolean nanoseconds = fraction.length() > 6;
        try {
            int hour = Integer.parseInt(parts.get(3));
            if (text.endsWith("AM") || text.endsWith("PM")) {
                hour = hour % 12 + (text.endsWith("PM") ? 12 : 0);
            }
            int second = Integer.parseInt(parts.get(5));
            int nanos = Integer.parseInt((fraction + "000000000").substring(0, NANO_DIGITS));
            LocalDateTime minute = date(parts, monthFirst).atTime(hour, Integer.parseInt(parts.get(4)), 0, nanos);
            // The 60th second is a leap second, or 59.9999996 rounded up.
            return new DateLine(second <= 60 ? minute.plusSeconds(second) : null, nanoseconds);
        } catch (NumberFormatException | DateTimeException e) {
            return new DateLine(null, nanoseconds);
        }
    }

    private static LocalDate date(List<String> parts, boolean monthFirst) {
        if (parts.get(0).length() == 4) {
            return LocalDate.of(Integer.parseInt(parts.get(0)), number(parts.get(1)), Integer.parseInt(parts.get(2)));
        }
        int year = Integer.parseInt(parts.get(2));
        if (year > 9999) {
            throw new DateTimeException("year " + year);
        }
        year += year >= 100 ? 0 : year >= CENTURY_PIVOT ? 1900 : 2000;
        int monthPlace = !isDigits(parts.get(0)) || monthFirst && isDigits(parts.get(1)) ? 0 : 1;
        int month = number(parts.get(monthPlace));
        int day = number(parts.get(1 - monthPlace));
        boolean valid = month >= 1 && month <= 12 && YearMonth.of(year, month).isValidDay(day);
        return valid ? LocalDate.of(year, month, day) : LocalDate.of(year, day, month);
    }

    private static int number(String part) {
        return isDigits(part) ? Integer.parseInt(part) : MONTHS.indexOf(part) / 4 + 1;
    }

    private static boolean isDigits(String part) {
        return part.charAt(0) <= '9';
    }

    /** The runs of digits and the names of months. */
    private static List<String> parts(String text) {
        List<String> parts = new ArrayList<>();
        int i = 0;
        while (i < text.length()) {
            int from = i;
            while (i < text.length() && text.charAt(i) >= '0' && text.charAt(i) <= '9') {
                i++;
            }
            if (i > from) {
                parts.add(text.substring(from, i));
            } else if (Character.isLetter(text.charAt(i)) && i + 3 <= text.length() && MONTHS.indexOf(text.substring(i, i + 3)) % 4 == 0) {
                parts.add(text.substring(i, i + 3));
                i += 3;
            } else {
                i++;
            }
        }
        return parts;
    }
}
