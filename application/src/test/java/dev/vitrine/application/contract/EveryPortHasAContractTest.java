package dev.vitrine.application.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.application.wiring.OutboundPorts;
import java.lang.reflect.RecordComponent;
import java.util.stream.Stream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class EveryPortHasAContractTest {
    @ParameterizedTest
    @MethodSource("ports")
    void aSuiteRunsTheContractThatIsNamedAfterThePort(Class<?> port) {
        Stream<String> contracts = Stream.of(StorageContracts.class, ServiceContracts.class)
                .flatMap(suite -> Stream.of(suite.getDeclaredClasses()))
                .filter(member -> member.isAnnotationPresent(Nested.class))
                .map(member -> member.getSuperclass().getSimpleName());

        assertThat(contracts).contains(port.getSimpleName() + "Contract");
    }

    /** All that the core is given, apart from the JDK's clock and executor. */
    static Stream<Class<?>> ports() {
        return Stream.of(OutboundPorts.class.getRecordComponents())
                .<Class<?>>map(RecordComponent::getType)
                .filter(type -> type.getName().startsWith("dev.vitrine."));
    }
}
