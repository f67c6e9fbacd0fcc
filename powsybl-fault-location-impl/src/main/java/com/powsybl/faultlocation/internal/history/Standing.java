package com.powsybl.faultlocation.internal.history;

import com.google.common.hash.Hashing;
import com.powsybl.faultlocation.Incident;
import com.powsybl.faultlocation.IncidentState;
import com.powsybl.faultlocation.internal.fault.Fault;
import com.powsybl.faultlocation.internal.incident.Finding;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * How a finding stands to what earlier runs stored.
 *
 * @param id its incident's lasting id
 * @param stored the stored incident, if that rests on better evidence and is given instead
 */
public record Standing(String id, IncidentState state, Optional<Incident> stored) {

    private static final DateTimeFormatter ID_TIME = DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss", Locale.ROOT);

    /** Each finding as a new incident, whose id stays the same as long as its records do. */
    public static Map<Finding, Standing> asNew(List<Finding> findings) {
        Map<Finding, Standing> standings = new IdentityHashMap<>();
        Set<String> ids = new HashSet<>();
        for (Finding finding : findings) {
            Fault first = finding.faults().get(0).fault();
            // A record's name changes with its folder, so it is used only where there is no time.
            String hash = Hashing.murmur3_32_fixed().hashUnencodedChars(first.lineId() + " "
                    + first.basis().shown().map(LocalDateTime::toString).orElse(first.basis().names().get(0))).toString();
            String id = unique(finding.time().shown().map(ID_TIME::format).orElse("undated") + "-" + hash, ids);
            standings.put(finding, new Standing(id, IncidentState.NEW, Optional.empty()));
        }
        return standings;
    }

    /** An id that is not among some yet, and is added to them. */
    public static String unique(String wanted, Set<String> taken) {
        String id = wanted;
        for (int count = 2; !taken.add(id); count++) {
            id = wanted + "-" + count;
        }
        return id;
    }
}
