package com.powsybl.faultlocation.testing;

import com.google.common.collect.Streams;
import com.powsybl.commons.extensions.Extension;
import com.powsybl.iidm.network.Network;
import org.apache.commons.lang3.ClassUtils;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A view of a network that does as powsybl-network-store does: {@code addExtension} does nothing, and says nothing, for an extension that is
 * not PowSyBl's own. Every object that is reached through the view is a view too.
 */
public final class StoreLikeNetwork {

    private final Map<Object, Object> views = Collections.synchronizedMap(new IdentityHashMap<>());

    private StoreLikeNetwork() {
    }

    public static Network of(Network network) {
        return (Network) new StoreLikeNetwork().view(network);
    }

    private record Forwarder(StoreLikeNetwork owner, Object target) implements InvocationHandler {

        @Override
        public Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
            if (method.getName().equals("addExtension") && arguments[1].getClass().getName().startsWith("com.powsybl.faultlocation.")) {
                return null;
            }
            try {
                return owner.view(method.invoke(target, arguments == null ? null : Arrays.stream(arguments).map(Forwarder::target).toArray()));
            } catch (InvocationTargetException e) {
                throw e.getCause();
            }
        }

        private static Object target(Object value) {
            return value != null && Proxy.isProxyClass(value.getClass()) && Proxy.getInvocationHandler(value) instanceof Forwarder forwarder
                    ? forwarder.target : value;
        }
    }

    private Object view(Object value) {
        if (value == null || value instanceof Extension<?>) {
            return value;
        }
        if (value instanceof Optional<?> optional) {
            return optional.map(this::view);
        }
        if (value instanceof Stream<?> stream) {
            return stream.map(this::view);
        }
        if (value instanceof Iterable<?> items) {
            List<Object> list = Streams.stream(items).map(this::view).toList();
            return items instanceof Set<?> ? new LinkedHashSet<>(list) : list;
        }
        Class<?>[] types = ClassUtils.getAllInterfaces(value.getClass()).stream()
                .filter(type -> type.getPackage() == Network.class.getPackage() && Modifier.isPublic(type.getModifiers())).toArray(Class<?>[]::new);
        return types.length == 0 ? value
                : views.computeIfAbsent(value, key -> Proxy.newProxyInstance(Network.class.getClassLoader(), types, new Forwarder(this, key)));
    }
}
