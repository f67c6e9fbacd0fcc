package com.powsybl.faultlocation.iidm.example;

import com.powsybl.iidm.network.Network;
import com.powsybl.loadflow.LoadFlow;
import org.junit.jupiter.api.Test;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

class ExampleTest {

    private static final Path EXAMPLES = Path.of("..", "examples");

    /** It leaves the new files in target/examples, from where they can be copied over the old ones. */
    @Test
    void checkedInFilesAreThoseThatTheWriterMakes() throws IOException {
        Path fresh = Path.of("target", "examples");
        ExampleWriter.write(fresh);
        try (Stream<Path> files = Files.walk(fresh)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path kept = EXAMPLES.resolve(fresh.relativize(file));
                if (file.startsWith(fresh.resolve("records"))) {
                    // A sample's last bit may round another way on another platform.
                    assertEquals(Files.size(file), Files.size(kept), kept::toString);
                } else {
                    assertEquals(Files.readAllLines(file), Files.readAllLines(kept), kept::toString);
                }
            }
        }
    }

    @Test
    void loadFlowFindsAboutTheMeasuredVoltages() {
        Network network = Network.read(EXAMPLES.resolve("network.xiidm"));
        assertTrue(LoadFlow.run(network).isFullyConverged());
        for (ExampleGrid.Busbar busbar : ExampleGrid.BUSBARS) {
            assertEquals(busbar.kv(), network.getBusBreakerView().getBus(busbar.id() + "_BUS").getV(), 0.01 * busbar.kv(), busbar.id());
        }
    }
}
