package dev.tessera.paper;

import org.mockito.MockMakers;
import org.mockito.MockSettings;
import org.mockito.Mockito;

final class Mocks {
    private Mocks() {}

    /** By subclassing, the only way in which Mockito can stand in for a header's native methods. */
    static <T> T of(Class<T> type, Class<?>... alsoImplementing) {
        MockSettings settings = Mockito.withSettings().mockMaker(MockMakers.SUBCLASS);
        return Mockito.mock(type, alsoImplementing.length == 0 ? settings : settings.extraInterfaces(alsoImplementing));
    }
}
