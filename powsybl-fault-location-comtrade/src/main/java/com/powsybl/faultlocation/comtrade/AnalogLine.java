package com.powsybl.faultlocation.comtrade;

import com.powsybl.faultlocation.comtrade.internal.files.FormatException;
import com.powsybl.faultlocation.recording.AnalogChannel;

import java.util.regex.Pattern;

/** Parses {@code n,name,phase,circuit,unit,a,b,skew,min,max[,primary,secondary,P|S]}. */
final class AnalogLine {

    private static final int MULTIPLIER = 5;
    /** Places after the multiplier. */
    private static final int OFFSET = 1;
    private static final int SKEW = 2;
    private static final int MIN = 3;
    private static final int MAX = 4;
    private static final int PRIMARY = 5;
    private static final int SECONDARY = 6;
    private static final int SIDE = 7;

    private static final double MICROSECOND = 1e-6;
    private static final Pattern PHASE = Pattern.compile("(?i)[ABCNGRST]{1,2}|L[123]");

    private AnalogLine() {
    }

    static Configuration.Analog parse(Fields line) throws FormatException {
        int at = multiplierPlace(line);
        AnalogChannel.Builder channel = AnalogChannel.builder().setUnit(line.text(at - 1));
        if (at <= MULTIPLIER) {
            channel.setName(line.text(1)).setPhase(at > 3 ? line.text(2) : "").setCircuit(at > 4 ? line.text(3) : "");
        } else if (PHASE.matcher(line.text(2)).matches() && !PHASE.matcher(line.text(at - 3)).matches()) {
            channel.setName(line.text(1)).setPhase(line.text(2)).setCircuit(line.joined(3, at - 1));
        } else {
            channel.setName(line.joined(1, at - 3)).setPhase(line.text(at - 3)).setCircuit(line.text(at - 2));
        }
        double ratio = line.number(at + PRIMARY) / line.number(at + SECONDARY);
        boolean secondary = isSide(line.text(at + SIDE), "S", "SEC", "SECONDARY");
        channel.setPrimaryFactor(secondary && ratio != 0 && Double.isFinite(ratio) ? ratio : 1);
        channel.setSkew(line.isNumber(at + SKEW) ? line.number(at + SKEW) * MICROSECOND : 0);
        double offset = line.text(at + OFFSET).isEmpty() ? 0 : line.number(at + OFFSET);
        return new Configuration.Analog(channel.build(), Double.isNaN(offset) ? Double.NaN : line.number(at), offset,
                line.number(at + MIN), line.number(at + MAX));
    }

    /** A comma in a name, or a field left out, moves the numbers. The final P or S shows where they are, else the first run of them. */
    private static int multiplierPlace(Fields line) throws FormatException {
        if (line.count() <= MULTIPLIER) {
            throw line.error("an analog channel is expected, with its unit and multiplier");
        }
        for (int side = line.count() - 1; side >= MULTIPLIER + SIDE - 2; side--) {
            if (isSide(line.text(side), "P", "PRI", "PRIMARY") || isSide(line.text(side), "S", "SEC", "SECONDARY")) {
                int at = side - SIDE;
                if (at > MULTIPLIER && line.isNumber(at - 1)) {
                    throw tooManyNumbers(line);
                }
                if (at == MULTIPLIER || line.isNumber(at)) {
                    return at;
                }
            }
        }
        if (line.isNumber(MULTIPLIER)) {
            if (line.count() > MULTIPLIER + MAX + 1 && !(line.number(MULTIPLIER + MIN) <= line.number(MULTIPLIER + MAX)
                    && line.number(MULTIPLIER + MAX) != 0) && line.text(MULTIPLIER).indexOf('.') < 0) {
                throw tooManyNumbers(line);
            }
            boolean fieldLeftOut = line.count() == MULTIPLIER + MAX && line.isNumber(MULTIPLIER - 1);
            return fieldLeftOut ? MULTIPLIER - 1 : MULTIPLIER;
        }
        for (int at = MULTIPLIER + 1; at + MAX < line.count(); at++) {
            if (line.isNumber(at) && (line.count() == at + MAX + 1 || line.count() == at + SECONDARY + 1)) {
                return at;
            }
        }
        return MULTIPLIER;
    }

    private static FormatException tooManyNumbers(Fields line) {
        return line.error("an analog channel has too many numbers, perhaps written with decimal commas");
    }

    private static boolean isSide(String text, String letter, String abbreviation, String word) {
        return letter.equalsIgnoreCase(text) || abbreviation.equalsIgnoreCase(text) || word.equalsIgnoreCase(text);
    }
}
