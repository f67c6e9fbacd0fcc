package com.powsybl.faultlocation.internal.channel;

import com.powsybl.faultlocation.recording.AnalogChannel;
import com.powsybl.faultlocation.recording.RecordException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

class ChannelChoiceTest {

    private static final List<String> UNNAMED = Channels.cells(",,");
    private static final PhaseSums FIRST_THREE = PhaseSums.of(List.of(0, 1, 2));

    private static ChannelChoice choice(String channels, String unit) {
        return new ChannelChoice(Channels.of(channels, unit));
    }

    private static String refusal(String channels, String names) {
        return assertThrows(RecordException.class, () -> choice(channels, "A").currents(Channels.cells(names))).getMessage();
    }

    @ParameterizedTest
    @ValueSource(strings = {"IA;IB;IC;IN", "Ia;Ib;Ic;3I0", "IL1;IL2;IL3;IE", "iL1;iL2;iL3;iE", "IAW;IBW;ICW", "F1-IA;F2-IB;F3-IC;F4-IG",
        "IR;IS;IT;IN", "IR;IY;IB", "IU;IV;IW", "I1;I2;I3;I0", "IA;IB;IC;I1;I2;I3",
        "I_A;I_B;I_C", "I L1;I L2;I L3", "CT1:I A;CT1:I B;CT1:I C;CT1:IN",
        "Ia;Iв;Ic;3Io", "Iа;Iв;Iс", "Ток фазы А;Ток фазы В;Ток фазы С;Ток 3I0", "Ia_ВЛ-2;Ib_ВЛ-2;Ic_ВЛ-2", "Iф.А;Iф.В;Iф.С", "Iж;Iз;Iк",
        "A相电流;B相电流;C相电流;零序电流", "线路电流Ia;线路电流Ib;线路电流Ic;线路电流3Io", "1-Ia;2-Ib;3-Ic", "LINE1IA;LINE1IB;LINE1IC",
        "LINE_A_IL1;LINE_A_IL2;LINE_A_IL3;LINE_A_IN", "Phase A Current;Phase B Current;Phase C Current;Neutral Current",
        "CurrentA;CurrentB;CurrentC", "Corrente Fase A;Corrente Fase B;Corrente Fase C", "Strom L1;Strom L2;Strom L3", "IA(A);IB(A);IC(A)",
        "Red phase;Yellow phase;Blue phase", "Current Red;Current White;Current Blue", "Bay 2 IphA;Bay 2 IphB;Bay 2 IphC",
        "MMXU1.A.phsA;MMXU1.A.phsB;MMXU1.A.phsC;MMXU1.A.neut", "IAN;IBN;ICN", "I4 A;I4 B;I4 C", "IA-1;IB-1;IC-1", "ＩＡ;ＩＢ;ＩＣ",
        "Courant phase 1;Courant phase 2;Courant phase 3", "Ch1~A~A;Ch2~A~B;Ch3~A~C;Ch4~A~N", "x~A~L1;y~A~L2;z~A~L3",
        "IA~;IB~;IC~", "IA~kA;IB~kA;IC~kA", "IA~Amps;IB~Amps;IC~Amps"})
    void recognizesCurrents(String channels) {
        assertEquals(FIRST_THREE, choice(channels, "A").currents(UNNAMED));
    }

    @ParameterizedTest
    @ValueSource(strings = {"VA;VB;VC;VN", "Ua;Ub;Uc;3U0;Ux", "UL1;UL2;UL3;UEN", "uL1;uL2;uL3;uSYN", "UL1E;UL2E;UL3E", "U L1-E;U L2-E;U L3-E",
        "VAY;VBY;VCY;VDC1;VDC2", "F5-VA;F6-VB;F7-VC;F8-VN", "VR;VS;VT", "UR;US;UT;U0", "VRN;VYN;VBN", "VAN;VBN;VCN", "V1;V2;V3", "U1N;U2N;U3N",
        "VA(kV);VB(kV);VC(kV);VS(kV);V1MEM", "Uа;Uв;Uс;Uни;Uик", "Напряжение фазы А;Напряжение фазы В;Напряжение фазы С",
        "A相电压;B相电压;C相电压", "220kV母线Ⅰ_Ua;220kV母线Ⅰ_Ub;220kV母线Ⅰ_Uc", "VA V_BUS_230kV;VB V_BUS_230kV;VC V_BUS_230kV",
        "VT Phase A;VT Phase B;VT Phase C", "Bus V1;Bus V2;Bus V3", "Unit 2 CVT L1;Unit 2 CVT L2;Unit 2 CVT L3",
        "Bus 1 A-G;Bus 1 B-G;Bus 1 C-G", "VT1:V A;VT1:V B;VT1:V C", "Ea;Eb;Ec", "Ua0;Ub0;Uc0", "U_U;U_V;U_W", "VA~;VB~;VC~", "Ua~кВ;Ub~кВ;Uc~кВ"})
    void recognizesVoltages(String channels) {
        assertEquals(FIRST_THREE, choice(channels, "V").voltages(UNNAMED, -1));
    }

    @Test
    void theNamesAndNotTheOrderGiveThePhases() {
        List<AnalogChannel> channels = new ArrayList<>(Channels.of("IA;IB;IC;IN;VA~V;VB~V;VC~V;VAB~V;F~Hz", "A"));
        Random random = new Random(1);
        for (int i = 0; i < 50; i++) {
            Collections.shuffle(channels, random);
            assertEquals(List.of(new ChannelNames(Channels.cells("VA,VB,VC"), Channels.cells("IA,IB,IC"))), new ChannelChoice(channels).feeders());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"IARMS;IBRMS;ICRMS", "IA Mag;IB Mag;IC Mag", "IDL1;IDL2;IDL3", "IA Diff;IB Diff;IC Diff", "IA Bias;IB Bias;IC Bias",
        "DIF_IDL1MAG;DIF_IDL2MAG;DIF_IDL3MAG", "Remote IA;Remote IB;Remote IC", "Ia对侧;Ib对侧;Ic对侧", "Iдиф A;Iдиф B;Iдиф C", "I0;I1;I2",
        "IA~deg;IB~deg;IC~deg", "PA~MW;PB~MW;PC~MW", "IAB~A~A;IBC~A~B;ICA~A~C", "IA 2nd harm;IB 2nd harm;IC 2nd harm", "IN;IG;3I0"})
    void passesOverNeutralsAndComputedCurrents(String others) {
        assertEquals(PhaseSums.of(List.of(3, 4, 5)), choice(others + ";Line IA;Line IB;Line IC", "A").currents(UNNAMED));
        assertTrue(refusal(others, ",,").startsWith("no three phase currents are recognized"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"VAB;VBC;VCA", "Uab~V~A;Ubc~V~B;Uca~V~C", "UL12;UL23;UL31", "UL1-L2;UL2-L3;UL3-L1", "U12~V~A;U23~V~B;U31~V~C",
        "U21;U32;U13", "VRS;VST;VTR", "V A-B;V B-C;V C-A", "Bus A-B;Bus B-C;Bus C-A", "Bus L1-L2;Bus L2-L3;Bus L3-L1", "Uав;Uвс;Uса",
        "AB相电压~V~A;BC相电压~V~B;CA相电压~V~C", "U1~V~AB;U2~V~BC;U3~V~CA"})
    void voltagesBetweenPhasesAreRecognizedAsSuch(String channels) {
        PhaseSums voltages = choice(channels, "V").voltages(UNNAMED, -1);
        assertEquals(3, voltages.channels().size());
        assertTrue(voltages.addUpToZero());
    }

    @ParameterizedTest
    @ValueSource(strings = {"V0;V1;V2", "VA;VB", "VAB;VN", "VAB;VBA"})
    void sequencesAndTooFewPhasesAreNoVoltagesToEarth(String channels) {
        assertEquals(PhaseSums.NONE, choice(channels, "V").voltages(UNNAMED, -1));
    }

    @Test
    void feedersLetteredLikePhasesAreKeptApart() {
        assertEquals(List.of(Channels.cells("B FDRIA,B FDRIB,B FDRIC"), Channels.cells("A FDRIA,A FDRIB,A FDRIC"),
                Channels.cells("C FDRIA,C FDRIB,C FDRIC")), choice("B FDRIA;B FDRIB;B FDRIC;A FDRIA;A FDRIB;A FDRIC;C FDRIA;C FDRIB;C FDRIC", "A")
                .feeders().stream().map(ChannelNames::currents).toList());
    }

    @Test
    void aRelaysLineCurrentIsPreferredToThoseOfItsBreakers() {
        assertEquals(PhaseSums.of(List.of(6, 7, 8)), choice("IAW;IBW;ICW;IAX;IBX;ICX;IA;IB;IC", "A").currents(UNNAMED));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', value = {
        "IAW;IBW;ICW;IAX;IBX;ICX           | ('IAW', 'IBW', 'ICW'), ('IAX', 'IBX', 'ICX')",
        "Ia;Ib;Ic;Ia2;Ib2;Ic2              | ('Ia', 'Ib', 'Ic'), ('Ia2', 'Ib2', 'Ic2')",
        "IA;IB;IC;IA;IB;IC                 | ('#1', '#2', '#3'), ('#4', '#5', '#6')",
        "E IA;W IA;E IB;W IB;E IC;W IC     | ('E IA', 'E IB', 'E IC'), ('W IA', 'W IB', 'W IC')",
        "I1;I2;I3;Reactor IA;Reactor IB;Reactor IC | ('I1', 'I2', 'I3'), ('Reactor IA', 'Reactor IB', 'Reactor IC')",
        "North IA;South IB;Trafo IC        | ('North IA', 'South IB', 'Trafo IC')"})
    void severalFeedersAreListedAndNoneIsGuessed(String channels, String candidates) {
        String message = refusal(channels, ",,");
        assertTrue(message.endsWith("columns ia, ib and ic of the measurement points. Candidates: " + candidates), message);
    }

    @Test
    void aFeederTakesTheVoltagesThatBearItsNameOrItsCircuit() {
        assertEquals(List.of(Channels.cells("West UA,West UB,West UC"), UNNAMED), choice("East UA;East UB;East UC;West UA;West UB;West UC;"
                + "West IA~A;West IB~A;West IC~A;Trafo IA~A;Trafo IB~A;Trafo IC~A", "V").feeders().stream().map(ChannelNames::voltages).toList());
        ChannelChoice circuits = choice("UA~V~~East;UB~V~~East;UC~V~~East;UA~V~~West;UB~V~~West;UC~V~~West;IA~A~~West", "V");
        assertEquals(PhaseSums.of(List.of(3, 4, 5)), circuits.voltages(UNNAMED, 6));
    }

    @Test
    void twoBusbarsAreListedAndNeitherIsGuessed() {
        ChannelChoice choice = choice("Ua1;Ub1;Uc1;Ua2;Ub2;Uc2;Ia1~A;Ib1~A;Ic1~A", "V");
        String message = assertThrows(RecordException.class, () -> choice.voltages(UNNAMED, 6)).getMessage();
        assertTrue(message.endsWith("('Ua1', 'Ub1', 'Uc1'), ('Ua2', 'Ub2', 'Uc2')"), message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"IAX,IBX,ICX", " iax ,ibx,IcX", "#4,#5,#6", "IAX,,", ",,ICX"})
    void aTableNamesChannelsLooselyByNumberOrInPart(String names) {
        assertEquals(PhaseSums.of(List.of(3, 4, 5)), choice("IAW;IBW;ICW;IAX;IBX;ICX", "A").currents(Channels.cells(names)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', value = {
        "IA;IB;IC      | IA,IB,IZ | no channel is named 'IZ'. The current channels are 'IA', 'IB', 'IC'",
        "IA;IB;IC      | IA,IB,#9 | no channel is named '#9'",
        "IA;IB;IC      | IA,IB,IC+ | no channel is named '', in 'IC+'",
        "IA;IB;IC      | IA,IB,IC-IZ | no channel is named 'IZ', in 'IC-IZ'",
        "IA;IB;IC      | IA,IB,IC-IC | the columns ia, ib and ic name the same channel twice",
        "x;x-y;y-z;z;IB;IC | x-y-z,IB,IC | 'x-y-z' can be cut into channel names in more than one way",
        "IA;IB;IC      | IA,IA,IC | the columns ia, ib and ic name the same channel twice",
        "IA;IB;VC~kV   | IA,IB,VC | channel 'VC' is named as a current, but its unit is 'kV'",
        "IA;IB;IC;IC   | IA,IB,IC | 2 channels are named 'IC'; give the number of one instead: #3, #4",
        "IA;IB;IC;Aux  | Aux,,    | the other phases of the current Aux are not recognized"})
    void aWrongNameIsRefusedWithItsCause(String channels, String names, String cause) {
        String message = refusal(channels, names);
        assertTrue(message.startsWith(cause), message);
    }

    @ParameterizedTest
    @CsvSource({"V, VOLTAGE, 1", "kV, VOLTAGE, 1e3", "KV, VOLTAGE, 1e3", "mV, VOLTAGE, 1e-3", "MV, VOLTAGE, 1e6", "[kV], VOLTAGE, 1e3",
        "Volts, VOLTAGE, 1", "V sec, VOLTAGE, 1", "кВ, VOLTAGE, 1e3", "kB, VOLTAGE, 1e3", "kВ, VOLTAGE, 1e3", "千伏, VOLTAGE, 1e3", "A, CURRENT, 1",
        "А, CURRENT, 1", "кА, CURRENT, 1e3", "KAmps, CURRENT, 1e3", "mA, CURRENT, 1e-3", "µA, CURRENT, 1e-6", "Arms, CURRENT, 1", "安, CURRENT, 1",
        "Hz, OTHER, 1", "MVA, OTHER, 1", "kvar, OTHER, 1", "pu, OTHER, 1", "'', UNKNOWN, 1", "none, UNKNOWN, 1"})
    void unitsHavePrefixesAndScripts(String unit, Quantity quantity, double scale) {
        assertEquals(new Unit(quantity, scale), Unit.of(unit));
    }
}
