package com.powsybl.faultlocation.internal.result;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultWarning;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.WarningCode;
import com.powsybl.faultlocation.internal.fault.Fault;
import com.powsybl.faultlocation.internal.fault.Setup;
import com.powsybl.faultlocation.internal.incident.Finding;
import com.powsybl.faultlocation.internal.place.FaultPlaces;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Chooses the warnings of one event. What is wrong with a record or a table stays so wherever the fault is; what a fit assumed does not. */
record EventWarnings(Finding.Member member, Optional<Finding> finding, IncidentWords incidentWords) {

    /** @param estimate the line's parameters as the fault's fit measured them */
    List<FaultWarning> all(Optional<LineEstimate> estimate, FaultPlaces ground) {
        Fault fault = member.fault().fault();
        Words words = new Words(fault.circuit());
        Set<FaultWarning> warnings = new LinkedHashSet<>();
        fault.fusion().ifPresent(fusion -> warnings.addAll(new WaveFindings(fault, fusion).warnings()));
        warnings.addAll(new RecordWarnings(words).of(fault));
        fault.location().ifPresent(location -> {
            warnings.addAll(new WiringWarnings(words).of(location.diagnosis()));
            FitWarnings fitWarnings = new FitWarnings(words, fault.isBorneOutByWaves());
            location.fit().filter(any -> isFitTold(fault)).ifPresent(fit -> {
                warnings.addAll(new CoverageWarnings(words, fault.isBorneOutByWaves()).of(fit.data(), fit));
                warnings.addAll(fitWarnings.of(fit.data(), fit, estimate));
            });
            fitWarnings.possibleTap(location).ifPresent(warnings::add);
        });
        fault.basis().wrongClocks().forEach(clock -> warnings.add(ClockWarnings.of(clock)));
        Stream.concat(fault.setup().remarks().stream(), ground.defects().stream())
                .forEach(remark -> warnings.add(new FaultWarning(WarningCode.MISSING_LINE_DATA, remark)));
        fault.basis().names().forEach(name -> Optional.ofNullable(fault.setup().exchanges().get(name))
                .ifPresent(exchange -> warnings.add(exchanged(words, name, exchange))));
        ofNetwork().forEach(warnings::add);
        return List.copyOf(warnings);
    }

    /** A fit takes the fault to be on the circuit. Once the neighbours have put it elsewhere, what that fit assumed means nothing. */
    private boolean isFitTold(Fault fault) {
        return member.role() == Finding.Role.AS_FOUND || member.role() != Finding.Role.PLACED && member.status() == fault.status()
                && !fault.restsOnOneTerminal();
    }

    /** What its place owes to the neighbours' records, and what those leave open. */
    private Stream<FaultWarning> ofNetwork() {
        return finding.filter(any -> member.status() == EventStatus.LOCATED && !member.fault().isProven()).stream().flatMap(found -> Stream.concat(
                new NetworkWarnings(incidentWords).ofPlace(found, member), new NetworkWarnings(incidentWords).of(found).stream()));
    }

    private static FaultWarning exchanged(Words words, String record, Setup.Exchange exchange) {
        return new FaultWarning(WarningCode.SIDES_EXCHANGED, "The sides are exchanged: the measurement points put " + record + " at "
                + words.terminal(exchange.listed()) + ", but its station is " + words.circuit().terminal(exchange.named()).name()
                + ", so it was taken at " + words.terminal(exchange.named())
                + ". Correct the side in the measurement points, or the station's name in the record.");
    }
}
