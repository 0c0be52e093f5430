package dev.fimg;

import dev.fimg.testing.ApiListing;
import dev.fimg.testing.ApiRecord;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class ApiTest {
    @Test
    void keepsItsPromise() throws IOException {
        ApiRecord.check(ApiListing.ofThisModule());
    }
}
