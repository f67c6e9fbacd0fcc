package com.powsybl.faultlocation.comtrade;

import com.powsybl.faultlocation.comtrade.internal.files.FormatException;
import com.powsybl.faultlocation.recording.TimeQuality;

import java.time.DateTimeException;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The last two lines of a configuration of 2013: {@code time_code,local_code} and {@code tmq_code,leapsec}.
 *
 * @param utcOffset by how much the record's dates are ahead of UTC; null if the line is absent or gives none
 * @param quality null if the line is absent or gives none
 */
record ClockLines(ZoneOffset utcOffset, TimeQuality quality) {

    static final ClockLines ABSENT = new ClockLines(null, null);

    /** Hours and perhaps minutes: 0, -4, +5h30. */
    private static final Pattern TIME_CODE = Pattern.compile("([+-]?)(\\d{1,2})(?:[hH:](\\d{1,2})?)?");
    private static final Pattern QUALITY_CODE = Pattern.compile("0*[0-9A-Fa-f]");
    /** Written as the four bits of IRIG-B. */
    private static final Pattern QUALITY_BITS = Pattern.compile("[01]{4}");
    /** The codes from 1 to this one stand for 1 ns to 10 s, in powers of ten. */
    private static final int TEN_SECONDS = 0xB;
    private static final int CLOCK_FAILURE = 0xF;

    /** @param lines those after the time multiplier */
    static ClockLines read(ConfigurationLines lines) throws FormatException {
        Fields zone = lines.next();
        Fields quality = lines.next();
        return new ClockLines(zone == null ? null : utcOffset(zone.text(0)), quality == null ? null : quality(quality.text(0)));
    }

    private static ZoneOffset utcOffset(String text) {
        Matcher code = TIME_CODE.matcher(text);
        if (!code.matches()) {
            return null;
        }
        int sign = "-".equals(code.group(1)) ? -1 : 1;
        int minutes = code.group(3) == null ? 0 : Integer.parseInt(code.group(3));
        try {
            return ZoneOffset.ofHoursMinutes(sign * Integer.parseInt(code.group(2)), sign * minutes);
        } catch (DateTimeException e) {
            return null;
        }
    }

    private static TimeQuality quality(String text) {
        int code = -1;
        if (QUALITY_BITS.matcher(text).matches()) {
            code = Integer.parseInt(text, 2);
        } else if (QUALITY_CODE.matcher(text).matches()) {
            code = Integer.parseInt(text, 16);
        }
        if (code == 0) {
            return TimeQuality.LOCKED;
        } else if (code == CLOCK_FAILURE) {
            return TimeQuality.FAILED;
        }
        return code > 0 && code <= TEN_SECONDS ? new TimeQuality(Math.pow(10, code + 1 - TEN_SECONDS)) : null;
    }
}
