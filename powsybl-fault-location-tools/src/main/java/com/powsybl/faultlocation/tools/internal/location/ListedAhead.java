package com.powsybl.faultlocation.tools.internal.location;

import com.powsybl.faultlocation.SkippedInput;
import com.powsybl.faultlocation.recording.RecordEntry;
import com.powsybl.faultlocation.recording.RecordSource;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;

/** Lists a source once, on a thread of its own, so that a large folder is searched while the network loads. */
final class ListedAhead implements RecordSource {

    private record Listing(List<RecordEntry> entries, List<SkippedInput> skipped) {
    }

    private final CompletableFuture<Listing> listing;

    ListedAhead(RecordSource source) {
        listing = CompletableFuture.supplyAsync(() -> {
            List<SkippedInput> skipped = new ArrayList<>();
            return new Listing(source.list(skipped::add), skipped);
        }, task -> {
            Thread thread = new Thread(task, "fault-location-listing");
            // A command that fails on its network must not wait for the folder.
            thread.setDaemon(true);
            thread.start();
        });
    }

    @Override
    public List<RecordEntry> list(Consumer<SkippedInput> skipped) {
        try {
            listing.join().skipped().forEach(skipped);
            return listing.join().entries();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
