package com.powsybl.faultlocation.tools.internal.report;

import com.google.common.hash.Hashing;
import com.google.common.io.Resources;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;

/**
 * The page's own style sheet or script.
 *
 * @param text what stands between its tags
 */
record Asset(String text) {

    /** A browser reads every line ending as a line feed before it checks the hash, and a checkout on Windows may have others. */
    static Asset load(String name) throws IOException {
        return new Asset(Resources.toString(Resources.getResource(Asset.class, name), StandardCharsets.UTF_8).replace("\r\n", "\n"));
    }

    /** What a content security policy lists to allow this text and no other. */
    String source() {
        return "'sha256-" + Base64.getEncoder().encodeToString(Hashing.sha256().hashString(text, StandardCharsets.UTF_8).asBytes()) + "'";
    }
}
