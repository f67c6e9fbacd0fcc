package com.powsybl.faultlocation.internal.analysis;

import com.powsybl.faultlocation.internal.result.SkippedRecords;
import com.powsybl.faultlocation.recording.RecordException;

import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;

/** Keeps the failure of one record or one fault its own. Only a cancelled run stops the others. */
final class Isolation {

    private Isolation() {
    }

    /** Both remedies are given the cause in words. */
    static <T> T of(Supplier<T> work, Function<String, T> badInput, Function<String, T> unexpected) {
        try {
            return work.get();
        } catch (RecordException e) {
            return badInput.apply(e.getMessage());
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            return unexpected.apply(SkippedRecords.unexpected(e));
        }
    }
}
