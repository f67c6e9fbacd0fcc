package com.powsybl.faultlocation.tools.internal.proposal;

import com.powsybl.faultlocation.internal.channel.ChannelNames;
import com.powsybl.faultlocation.testing.TestLine;
import com.powsybl.faultlocation.tools.internal.feeder.Feeder;
import com.powsybl.faultlocation.tools.internal.feeder.Recorder;
import com.powsybl.faultlocation.tools.internal.naming.Words;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** What the names alone propose. An answer is a line and a side, or the candidates after a question mark. */
class NamesTest {

    private final NamedGrid grid = new NamedGrid();

    @BeforeEach
    void setUp() {
        grid.line("L101", "Foz do Iguaçu Norte", "Medianeira");
        grid.line("L102", "Medianeira", "Londrina");
        grid.line("L103", "Londrina Sul", "Medianeira");
        grid.line("L104", "Medianeira", "Stonebridge").setName("Medianeira - Stonebridge 1");
        grid.line("L105", "Stonebridge", "Medianeira").setName("Stonebridge - Medianeira 2");
        grid.line("L106", "Stonebridge", "tee");
        grid.line("L107", "tee", "Saint Albans");
        grid.line("L108", "Harbour", "tee").addAlias("W4711");
        grid.line("L109", "Harbour", "Londrina").setName("Harbour - Old Quarry");
        grid.line("L110", "Londrina", "Riverton");
        grid.line("L111", "Riverton", "Londrina");
        grid.line(TestLine.of("L112", 400, 50, TestLine.OVERHEAD_400), "Medianeira", "Foz do Iguaçu Norte");
        grid.line("L113", "Foz do Iguaçu Norte", "Madonna");
    }

    private static Feeder feeder(String station, String device, String label, double kv) {
        return new Feeder(new Recorder(station, device, "", ""), new ChannelNames(List.of("VA", "VB", "VC"), List.of("IA" + label, "IB", "IC")),
                label.isEmpty() ? List.of() : List.of(label), OptionalDouble.of(kv), List.of(), List.of(), false);
    }

    private List<String> answers(Feeder... feeders) {
        return new PointProposer(grid.network, grid.models(), List.of(feeders)).proposals().stream().map(proposal -> (proposal.sure() ? "" : "?")
                + proposal.candidates().stream().map(end -> end.line().id() + "/" + end.side().getNum()).sorted().collect(Collectors.joining(" ")))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        SE_MDNR             | MDNR_230kV           | FIN1_230kV     | 231 | L101/2
        SE_MDN              | DFR                  | FIN            | 410 | L112/1
        Subestacao Medianeira | BAY FOZ DO IGUACU  | ''             | 225 | L101/2
        MEDIANEIRA 225 kV   | DFR                  | LONDRINA       | 225 | L102/1
        MEDIANEIRA          | DFR                  | LondrinaSul    | 225 | L103/2
        MEDIANEIRA          | DFR                  | STONEB 2       | 225 | L105/2
        STNBRG              | LT MEDIANEIRA C1     | ''             | 225 | L104/2
        STONEBRIDGE         | Medianeira II        | ''             | 225 | L105/1
        STONEBRIDGE         | BAY ST ALBANS        | ''             | 225 | L106/1
        SNTLB               | DFR                  | HARBOR         | 225 | L107/2
        HARBOUR             | DFR-W4711            | ''             | 225 | L108/1
        HARBOUR             | DFR                  | QUARRY         | 225 | L109/1
        RIVERTON            | DFR                  | L111           | 225 | L111/1
        ''                  | HARBOUR              | LONDRINA       | 225 | L109/1
        MADONNA             | SEL-421              | ''             | 225 | L113/2
        """)
    void namesAsPeopleWriteThemGiveTheLineAndTheSide(String station, String device, String label, double kv, String end) {
        assertEquals(List.of(end), answers(feeder(station, device, label, kv)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        FOZ DO IGUACU NORTE | DFR            | MDN             | 225 | ?L101/1 L113/1
        MEDIANEIRA          | DFR            | STONEBRIDGE     | 225 | ?L104/1 L105/2
        MEDIANEIRA          | DFR            | STONEBRIDGE 3   | 225 | ?L104/1 L105/2
        RIVERTON            | DFR            | LONDRINA 1      | 225 | ?L110/2 L111/1
        HARBOUR             | DFR            | LONDRINA 2      | 225 | ?L109/1
        HARBOUR             | DFR            | LONDRINA        | 132 | ?L109/1
        HARBOUR             | DFR            | LONDRINA SUL    | 225 | ?L108/1 L109/1
        HARBOUR             | DFR            | REACTOR LONDRINA | 225 | ?
        HARBOUR             | BAY STONEBRIDGE | LONDRINA       | 225 | ?L108/1 L109/1
        HARBOUR-LONDRINA    | DFR            | ''              | 225 | ?L109/1 L109/2
        ELSEWHERE           | BAY MADONNA    | ''              | 225 | ?
        ELSEWHERE           | DFR L113       | ''              | 225 | ?L113/1 L113/2
        MADONNA             | DFR            | KINGSTON        | 225 | ?L113/2
        """)
    void whatHasTwoReadingsOrContradictsTheNetworkIsNotSure(String station, String device, String label, double kv, String candidates) {
        assertEquals(List.of(candidates), answers(feeder(station, device, label, kv)));
    }

    @Test
    void relaysThatNameTheirLineFromOppositeEndsAreAtItsFirstName() {
        assertEquals(List.of("L109/1", "L109/2"), answers(feeder("HARBOUR-LONDRINA", "21", "", 225), feeder("LONDRINA-HARBOUR", "21", "", 225)));
    }

    @Test
    void twoFeedersOfOneRecorderCannotBeOneLine() {
        assertEquals(List.of("?L109/1", "?L109/1"), answers(feeder("HARBOUR", "DFR", "LONDRINA", 225), feeder("HARBOUR", "DFR", "LDN", 225)));
    }

    @Test
    void aDeviceWithSeveralFeedersIsNamedAfterItsPlainOne() {
        assertEquals(List.of("L109/1", "?L108/1"), answers(feeder("HARBOUR", "LONDRINA", "", 225), feeder("HARBOUR", "LONDRINA", "AUX", 225)));
    }

    @Test
    void anyAbbreviationsOfAnEndsTwoSubstationsGiveThatEndOrNone() {
        Random random = new Random(1);
        UnaryOperator<String> abbreviate = name -> name.charAt(0) + Words.of(name).list().get(0).chars().skip(1).filter(c -> random.nextInt(3) > 0)
                .mapToObj(Character::toString).collect(Collectors.joining());
        int sure = 0;
        for (int trial = 0; trial < 200; trial++) {
            List<String> end = List.of(List.of("Medianeira", "Foz do Iguaçu Norte", "L101/2"), List.of("Harbour", "Londrina", "L109/1"),
                    List.of("Harbour", "Stonebridge", "L108/1"), List.of("Stonebridge", "Saint Albans", "L106/1")).get(trial % 4);
            String answer = answers(feeder(abbreviate.apply(end.get(0)), "DFR", abbreviate.apply(end.get(1)), 225)).get(0);
            assertTrue(answer.startsWith("?") || answer.equals(end.get(2)), answer + " for " + end);
            sure += answer.startsWith("?") ? 0 : 1;
        }
        assertTrue(sure > 100, sure + " were sure");
    }
}
