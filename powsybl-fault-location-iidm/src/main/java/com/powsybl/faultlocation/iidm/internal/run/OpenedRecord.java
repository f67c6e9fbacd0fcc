package com.powsybl.faultlocation.iidm.internal.run;

import com.powsybl.faultlocation.recording.RecordEntry;
import com.powsybl.faultlocation.recording.RecordException;
import com.powsybl.faultlocation.recording.Recording;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;

/** A record whose description is looked at before its samples are read. It is parsed once for both, and is not held after that. */
final class OpenedRecord {

    private final RecordEntry entry;
    private final BooleanSupplier cancelled;
    private final AtomicReference<Recording> held = new AtomicReference<>();

    OpenedRecord(RecordEntry entry, BooleanSupplier cancelled) {
        this.entry = entry;
        this.cancelled = cancelled;
    }

    /** False if the description cannot be read. Whoever takes the record then meets that error, and reports it as this record's alone. */
    boolean is(Predicate<Recording> kind) {
        try {
            held.set(take());
            return kind.test(held.get());
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException unreadable) {
            return false;
        }
    }

    /** @throws RecordException if the description cannot be read */
    Recording take() {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
        Recording recording = held.getAndSet(null);
        return recording == null ? entry.open() : recording;
    }
}
