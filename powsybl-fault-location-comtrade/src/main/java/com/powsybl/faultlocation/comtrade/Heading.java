package com.powsybl.faultlocation.comtrade;

import com.powsybl.faultlocation.comtrade.internal.Limits;
import com.powsybl.faultlocation.comtrade.internal.files.FormatException;

/**
 * The first two lines of a configuration, which are all that listing a folder parses.
 *
 * @param revision the year of the standard as written, or an empty string
 */
record Heading(String stationName, String deviceId, String revision, int analogCount, int statusCount) {

    static final int FIRST_REVISION = 1991;

    static Heading read(ConfigurationLines lines) throws FormatException {
        Fields first = lines.next();
        if (first == null) {
            throw new FormatException("the configuration is empty");
        }
        boolean anonymous = count(first, 'A') >= 0 && count(first, 'D') >= 0 && first.number(0) == count(first, 'A') + count(first, 'D');
        Fields counts = anonymous ? first : lines.required("the numbers of channels");
        int analogCount = count(counts, 'A');
        int statusCount = count(counts, 'D');
        if (analogCount < 0 && statusCount < 0 && counts.count() == 3 && counts.number(0) == counts.number(1) + counts.number(2)) {
            analogCount = (int) counts.number(1);
            statusCount = (int) counts.number(2);
        }
        if (analogCount < 0 && statusCount < 0) {
            throw counts.error("not a COMTRADE configuration: the numbers of channels are expected, such as '8,7A,1D'");
        }
        if (analogCount > Limits.ANALOG_CHANNELS || statusCount > Limits.STATUS_CHANNELS) {
            throw counts.error("beyond the limits of " + Limits.ANALOG_CHANNELS + " analog and " + Limits.STATUS_CHANNELS + " status channels");
        }
        Fields identity = anonymous ? new Fields("", 0) : first;
        // A comma before a space is part of the station's name, unless the line has one after every comma.
        int end = identity.count();
        int device = end > 3 && identity.number(end - 1) >= FIRST_REVISION && identity.isProse(end - 3) ? end - 2 : 1;
        return new Heading(identity.joined(0, device), identity.text(device), identity.text(device + 1),
                Math.max(analogCount, 0), Math.max(statusCount, 0));
    }

    /** The number before a letter, as in {@code 7A}; negative if no field has one. */
    private static int count(Fields line, char letter) {
        for (int i = Math.min(line.count(), 3) - 1; i >= 1; i--) {
            String text = line.text(i);
            if (!text.isEmpty() && Character.toUpperCase(text.charAt(text.length() - 1)) == letter) {
                double count = Fields.parse(text.substring(0, text.length() - 1).trim());
                if (count >= 0) {
                    return (int) count;
                }
            }
        }
        return -1;
    }
}
