package com.powsybl.faultlocation.recording;

import java.util.BitSet;
import java.util.List;

/**
 * Decoded analog and status channels. The bits are not copied: they belong to whoever asked for them.
 *
 * @param status for each status channel asked for, a bit for each of the times, set while the channel is on. None is set if the
 *               record's status columns cannot be told apart, which is then among the defects
 */
public record SamplesWithStatus(Samples samples, List<BitSet> status) {
}
