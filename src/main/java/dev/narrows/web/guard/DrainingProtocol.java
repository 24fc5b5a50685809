package dev.narrows.web.guard;

import org.apache.coyote.http11.Http11NioProtocol;
import org.apiguardian.api.API;

/** Tomcat's usual protocol on a {@link DrainingEndpoint}. Tomcat creates it by name. */
@API(status = API.Status.INTERNAL)
public final class DrainingProtocol extends Http11NioProtocol {
  public DrainingProtocol() {
    super(new DrainingEndpoint());
  }

  DrainingEndpoint endpoint() {
    return (DrainingEndpoint) getEndpoint();
  }
}
