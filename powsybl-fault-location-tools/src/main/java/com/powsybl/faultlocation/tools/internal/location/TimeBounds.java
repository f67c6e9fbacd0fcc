package com.powsybl.faultlocation.tools.internal.location;

import com.powsybl.faultlocation.EndPhasors;
import com.powsybl.faultlocation.tools.internal.AbstractTool;
import com.powsybl.faultlocation.tools.internal.Arguments;
import com.powsybl.faultlocation.tools.internal.CommandFailure;
import org.apache.commons.cli.Options;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;

/** The options that bound a run in time: from a moment on, and before another. */
record TimeBounds(LocalDateTime from, LocalDateTime to) {

    private static final String FROM = "from";
    private static final String TO = "to";

    static void addOptions(Options options) {
        options.addOption(AbstractTool.option(FROM, "TIME", "use only the records that start at or after a date, or a time such as 2026-03-14T09:30"))
                .addOption(AbstractTool.option(TO, "TIME", "use only the records that start before a time, or up to the end of a date"));
    }

    /** Empty if neither option is given. */
    static Optional<TimeBounds> of(Arguments arguments) {
        Optional<LocalDateTime> from = arguments.text(FROM).map(text -> parse(FROM, text, 0));
        Optional<LocalDateTime> to = arguments.text(TO).map(text -> parse(TO, text, 1));
        TimeBounds bounds = new TimeBounds(from.orElse(LocalDateTime.MIN), to.orElse(LocalDateTime.MAX));
        if (!bounds.from.isBefore(bounds.to)) {
            throw new CommandFailure("--from " + bounds.from + " is not before --to " + bounds.to);
        }
        return from.or(() -> to).map(any -> bounds);
    }

    private static LocalDateTime parse(String option, String text, int daysAfterDate) {
        String iso = text.strip().replace(' ', 'T');
        try {
            return iso.contains("T") ? LocalDateTime.parse(iso) : LocalDate.parse(iso).plusDays(daysAfterDate).atStartOfDay();
        } catch (DateTimeException e) {
            throw new CommandFailure("--" + option + ": '" + text + "' is neither a date such as 2026-03-14 nor a time such as 2026-03-14T09:30. "
                    + "Give it as the recorders' clocks show it, without a zone");
        }
    }

    /** Phasors without a time stay, since they cost nothing to read. */
    List<EndPhasors> within(List<EndPhasors> phasors) {
        return phasors.stream().filter(set -> set.getTime().map(time -> !time.isBefore(from) && time.isBefore(to)).orElse(true)).toList();
    }
}
