package com.powsybl.faultlocation;

import com.powsybl.commons.config.PlatformConfig;
import com.powsybl.commons.extensions.AbstractExtendable;
import com.powsybl.faultlocation.internal.format.Settings;

import java.time.ZoneId;
import java.util.Objects;
import java.util.Optional;

/** The settings of a run. {@link #load()} reads them from the module {@code fault-location-default-parameters} of the configuration. */
@SuppressWarnings("unchecked") // The inherited getExtensions() narrows the generic signature that PowSyBl declares for it.
public class FaultLocationParameters extends AbstractExtendable<FaultLocationParameters> {

    private static final String MODULE = "fault-location-default-parameters";

    private LocationMethod method = LocationMethod.JOINT;
    private SequenceComponent sequence = SequenceComponent.AUTO;
    private AngleEquation angleEquation = AngleEquation.ACTIVE_POWER;
    private boolean distributedCompensation = true;
    private ImpedanceConvention impedanceConvention = ImpedanceConvention.PER_KM_TIMES_LENGTH;
    private double vtRatioSigma = 0.003;
    private double vtAngleSigma = 0.15;
    private double ctRatioSigma = 0.005;
    private double ctAngleSigma = 0.3;
    private double reactanceSigma = 0.02;
    private double zeroSequenceSigma = 0.1;
    private double nonUniformitySigma = 0.015;
    private double snapshotVoltageSigma = 0.002;
    private double snapshotPowerSigma = 0.005;
    private boolean snapshotEstimation = true;
    private boolean attachResults = true;
    private ZoneId timeZone;

    /** The defaults, overridden by the platform's configuration. */
    public static FaultLocationParameters load() {
        return load(PlatformConfig.defaultConfig());
    }

    /** The defaults, overridden by the given configuration. */
    public static FaultLocationParameters load(PlatformConfig platformConfig) {
        FaultLocationParameters parameters = new FaultLocationParameters();
        platformConfig.getOptionalModuleConfig(MODULE).ifPresent(config -> parameters.read(new Settings(MODULE, config)));
        return parameters;
    }

    private void read(Settings config) {
        setMethod(config.choice("method", method));
        setSequence(config.choice("sequence", sequence));
        setAngleEquation(config.choice("angle-equation", angleEquation));
        setDistributedCompensation(config.flag("distributed-compensation", distributedCompensation));
        setImpedanceConvention(config.choice("impedance-convention", impedanceConvention));
        setVtRatioSigma(config.share("vt-ratio-sigma", vtRatioSigma));
        setVtAngleSigma(config.positive("vt-angle-sigma", vtAngleSigma));
        setCtRatioSigma(config.share("ct-ratio-sigma", ctRatioSigma));
        setCtAngleSigma(config.positive("ct-angle-sigma", ctAngleSigma));
        setReactanceSigma(config.share("reactance-sigma", reactanceSigma));
        setZeroSequenceSigma(config.share("zero-sequence-sigma", zeroSequenceSigma));
        setNonUniformitySigma(config.share("non-uniformity-sigma", nonUniformitySigma));
        setSnapshotVoltageSigma(config.share("snapshot-voltage-sigma", snapshotVoltageSigma));
        setSnapshotPowerSigma(config.share("snapshot-power-sigma", snapshotPowerSigma));
        setSnapshotEstimation(config.flag("snapshot-estimation", snapshotEstimation));
        setAttachResults(config.flag("attach-results", attachResults));
        config.zone("time-zone").ifPresent(this::setTimeZone);
        config.warnOfOtherKeys();
    }

    /** The method whose answer is the result. */
    public LocationMethod getMethod() {
        return method;
    }

    /** Travelling waves are not chosen: {@link LocationMethod#JOINT} uses them wherever they were recorded, and stands for their methods here. */
    public FaultLocationParameters setMethod(LocationMethod method) {
        boolean waves = method == LocationMethod.WAVE_ARRIVALS || method == LocationMethod.WAVE_ECHOES;
        this.method = waves ? LocationMethod.JOINT : Objects.requireNonNull(method);
        return this;
    }

    /** The sequence that method B works in. */
    public SequenceComponent getSequence() {
        return sequence;
    }

    public FaultLocationParameters setSequence(SequenceComponent sequence) {
        this.sequence = Objects.requireNonNull(sequence);
        return this;
    }

    /** The equation from which method A takes the angle. */
    public AngleEquation getAngleEquation() {
        return angleEquation;
    }

    public FaultLocationParameters setAngleEquation(AngleEquation angleEquation) {
        this.angleEquation = Objects.requireNonNull(angleEquation);
        return this;
    }

    /** Whether method A allows for the small conductance of a lossy line's equivalent pi. */
    public boolean isDistributedCompensation() {
        return distributedCompensation;
    }

    public FaultLocationParameters setDistributedCompensation(boolean distributedCompensation) {
        this.distributedCompensation = distributedCompensation;
        return this;
    }

    /** What the lines' r, x and b stand for. */
    public ImpedanceConvention getImpedanceConvention() {
        return impedanceConvention;
    }

    public FaultLocationParameters setImpedanceConvention(ImpedanceConvention impedanceConvention) {
        this.impedanceConvention = Objects.requireNonNull(impedanceConvention);
        return this;
    }

    /** The standard deviation of a voltage transformer's ratio error, as a share. */
    public double getVtRatioSigma() {
        return vtRatioSigma;
    }

    public FaultLocationParameters setVtRatioSigma(double vtRatioSigma) {
        this.vtRatioSigma = share("vtRatioSigma", vtRatioSigma);
        return this;
    }

    /** The standard deviation of a voltage transformer's angle error, in degrees. */
    public double getVtAngleSigma() {
        return vtAngleSigma;
    }

    public FaultLocationParameters setVtAngleSigma(double vtAngleSigma) {
        this.vtAngleSigma = positive("vtAngleSigma", vtAngleSigma);
        return this;
    }

    /** The standard deviation of a current transformer's ratio error, as a share. */
    public double getCtRatioSigma() {
        return ctRatioSigma;
    }

    public FaultLocationParameters setCtRatioSigma(double ctRatioSigma) {
        this.ctRatioSigma = share("ctRatioSigma", ctRatioSigma);
        return this;
    }

    /** The standard deviation of a current transformer's angle error, in degrees. */
    public double getCtAngleSigma() {
        return ctAngleSigma;
    }

    public FaultLocationParameters setCtAngleSigma(double ctAngleSigma) {
        this.ctAngleSigma = positive("ctAngleSigma", ctAngleSigma);
        return this;
    }

    /** The standard deviation of the model's positive-sequence reactance, as a share. */
    public double getReactanceSigma() {
        return reactanceSigma;
    }

    public FaultLocationParameters setReactanceSigma(double reactanceSigma) {
        this.reactanceSigma = share("reactanceSigma", reactanceSigma);
        return this;
    }

    /** The standard deviation of the model's zero-sequence reactance, as a share. */
    public double getZeroSequenceSigma() {
        return zeroSequenceSigma;
    }

    public FaultLocationParameters setZeroSequenceSigma(double zeroSequenceSigma) {
        this.zeroSequenceSigma = share("zeroSequenceSigma", zeroSequenceSigma);
        return this;
    }

    /** The standard deviation, as a share of the length, between a place by impedance and on the ground, at mid-line. */
    public double getNonUniformitySigma() {
        return nonUniformitySigma;
    }

    public FaultLocationParameters setNonUniformitySigma(double nonUniformitySigma) {
        this.nonUniformitySigma = share("nonUniformitySigma", nonUniformitySigma);
        return this;
    }

    /** The standard deviation of a measured voltage that states none, as a share of its value. */
    public double getSnapshotVoltageSigma() {
        return snapshotVoltageSigma;
    }

    public FaultLocationParameters setSnapshotVoltageSigma(double snapshotVoltageSigma) {
        this.snapshotVoltageSigma = share("snapshotVoltageSigma", snapshotVoltageSigma);
        return this;
    }

    /** The standard deviation of a measured P or Q that states none, as a share of the apparent power. */
    public double getSnapshotPowerSigma() {
        return snapshotPowerSigma;
    }

    public FaultLocationParameters setSnapshotPowerSigma(double snapshotPowerSigma) {
        this.snapshotPowerSigma = share("snapshotPowerSigma", snapshotPowerSigma);
        return this;
    }

    /** Whether every line is estimated from its P, Q and V. */
    public boolean isSnapshotEstimation() {
        return snapshotEstimation;
    }

    public FaultLocationParameters setSnapshotEstimation(boolean snapshotEstimation) {
        this.snapshotEstimation = snapshotEstimation;
        return this;
    }

    /** Whether the results are attached to the lines as extensions. */
    public boolean isAttachResults() {
        return attachResults;
    }

    public FaultLocationParameters setAttachResults(boolean attachResults) {
        this.attachResults = attachResults;
        return this;
    }

    /** The zone of the clocks for which neither the measurement point nor the record gives one. Without it, their UTC is not known. */
    public Optional<ZoneId> getTimeZone() {
        return Optional.ofNullable(timeZone);
    }

    /** @param timeZone null if it is not known */
    public FaultLocationParameters setTimeZone(ZoneId timeZone) {
        this.timeZone = timeZone;
        return this;
    }

    private static double share(String name, double value) {
        if (positive(name, value) > 1) {
            throw new IllegalArgumentException("The parameter " + name + " is a share of at most 1, where 0.01 is 1 %, but is " + value);
        }
        return value;
    }

    private static double positive(String name, double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException("The parameter " + name + " must be above zero, but is " + value);
        }
        return value;
    }
}
