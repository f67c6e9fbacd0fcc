package com.powsybl.faultlocation.tools.internal.location;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/** Values as the console's tables write them. */
final class Cells {

    static final String NONE = "-";

    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss.SSS", Locale.ROOT);

    private Cells() {
    }

    static String time(Optional<LocalDateTime> time) {
        return time.map(TIME::format).orElse(NONE);
    }

    static String name(Optional<? extends Enum<?>> constant) {
        return constant.map(Enum::name).orElse(NONE);
    }

    static String fixed(OptionalDouble value, int decimals) {
        return fixed(value.orElse(Double.NaN), decimals);
    }

    static String fixed(double value, int decimals) {
        return Double.isFinite(value) ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString() : NONE;
    }
}
