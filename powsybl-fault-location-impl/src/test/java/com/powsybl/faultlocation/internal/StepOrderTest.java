package com.powsybl.faultlocation.internal;

import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

import java.util.List;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;

/** The steps of the analysis take values and return values, and none calls a later one. */
class StepOrderTest {

    private static final String ROOT = "com.powsybl.faultlocation.internal.";
    private static final JavaClasses PRODUCT = new ClassFileImporter().importUrl(Circuit.class.getProtectionDomain().getCodeSource().getLocation());

    /** The packages in the order in which they may use each other. */
    private static final List<String> STEPS = List.of("math", "line", "phasor", "circuit", "grid", "clock", "signal", "channel", "wave",
            "terminal", "diagnosis", "association", "method", "snapshot", "fit", "joint", "sequence", "network", "location", "throughfault", "fault",
            "incident", "history",
            "place",
            "result", "analysis");

    @Test
    void everyPackageHasItsPlaceInTheOrder() {
        assertEquals(STEPS.stream().map(step -> ROOT + step).sorted().toList(),
                PRODUCT.stream().map(JavaClass::getPackageName).distinct().sorted().toList());
    }

    @Test
    void noStepUsesALaterOne() {
        for (int step = 0; step < STEPS.size() - 1; step++) {
            noClasses().that().resideInAPackage(ROOT + STEPS.get(step)).should().dependOnClassesThat()
                    .resideInAnyPackage(STEPS.stream().skip(step + 1L).map(later -> ROOT + later).toArray(String[]::new)).check(PRODUCT);
        }
    }
}
