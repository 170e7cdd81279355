package dev.resolvent.host.image.registry;

import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.resolvent.host.http.Client;
import dev.resolvent.host.http.Origins;
import dev.resolvent.host.http.Reply;
import dev.resolvent.host.http.Request;
import dev.resolvent.host.image.format.Documents;
import dev.resolvent.host.image.tree.LimitException;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonException;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Sends one pull's requests, and authenticates when the registry asks for it. */
final class Conversation {
  private static final int LONGEST_TOKEN_REPLY = 1 << 20;

  private final Reference image;
  private final Client client;
  private final Function<Reference, Login> logins;
  private @Nullable Login login;
  private @Nullable String authorization;

  Conversation(Reference image, Client client, Function<Reference, Login> logins) {
    this.image = image;
    this.client = client;
    this.logins = logins;
  }

  /** The successful reply about {@code subject}. A token that has expired is renewed once. */
  Reply send(
      String subject, Request request, BiFunction<Client, Request, CompletableFuture<Reply>> how)
      throws IOException {
    Reply reply = await(how.apply(client, authorized(request, authorization)));
    // A challenge from where a redirect led must not be answered with the registry's password.
    boolean isFromRegistry = Origins.of(reply.url()).equals(Origins.of(image.origin()));
    if (reply.status() == 401 && isFromRegistry) {
      authorization = answer(reply);
      reply = await(how.apply(client, authorized(request, authorization)));
    }
    if (reply.isSuccess()) return reply;
    if (reply.isAbsent()) {
      throw new IOException("the registry has no " + subject + explanation(reply));
    }
    throw refusal(reply, Origins.of(reply.url()).equals(Origins.of(image.origin())));
  }

  private static Request authorized(Request request, @Nullable String authorization) {
    return authorization == null ? request : request.with("Authorization", authorization);
  }

  private String answer(Reply unauthorized) throws IOException {
    List<String> headers = unauthorized.headers().allValues("WWW-Authenticate");
    Challenge bearer = Challenge.find("bearer", headers);
    if (bearer != null) return "Bearer " + token(bearer.parameters());
    if (Challenge.find("basic", headers) == null) {
      throw new IOException(
          "the registry answered with status 401, and offers neither basic nor bearer authentication");
    }
    String basic = login().authorization();
    if (basic == null) throw refusal(unauthorized, true);
    return basic;
  }

  private String token(Map<String, String> challenge) throws IOException {
    Reply reply =
        await(
            client.fetch(
                authorized(Request.get(tokenUrl(challenge)), login().authorization()),
                LONGEST_TOKEN_REPLY));
    if (!reply.isSuccess()) throw refusal(reply, true);
    JsonObject body = jsonIn(reply);
    for (String field : List.of("token", "access_token")) {
      String token = Documents.string(body.get(field));
      if (token.matches("[!-~]+")) return token;
    }
    throw new IOException(Origins.shown(reply.url()) + " gave no usable token");
  }

  private Url tokenUrl(Map<String, String> challenge) throws IOException {
    String named = challenge.getOrDefault("realm", "");
    Url realm = Url.tryParse(named);
    if (realm == null || !Origins.isHttp(realm)) {
      throw new IOException("the registry's token service, " + Text.quoted(named) + ", is no URL");
    }
    if (realm.scheme().equals("http") && image.origin().scheme().equals("https")) {
      throw new IOException(
          "the registry's token service, " + Origins.shown(realm) + ", is not encrypted");
    }
    StringJoiner query = new StringJoiner("&", "?", "");
    if (realm.query() != null) query.add(realm.query());
    String service = challenge.get("service");
    if (service != null) query.add("service=" + URLEncoder.encode(service, UTF_8));
    for (String scope :
        challenge
            .getOrDefault("scope", "repository:" + image.repository() + ":pull")
            .split(" ", -1)) {
      query.add("scope=" + URLEncoder.encode(scope, UTF_8));
    }
    return realm.resolve(query.toString());
  }

  private Login login() {
    if (login == null) login = logins.apply(image);
    return login;
  }

  private IOException refusal(Reply reply, boolean sawCredentials) {
    int status = reply.status();
    String message =
        Origins.shown(reply.url()) + " answered with status " + status + explanation(reply);
    if (status >= 500 || status == 408 || status == 429) {
      return new UnavailableException(message, null);
    }
    if ((status == 401 || status == 403) && sawCredentials && login != null) {
      message += ": " + login.account();
    }
    if (status == 400 && reply.url().scheme().equals("http")) {
      message += "; if it speaks TLS, start the reference with https://";
    }
    return new IOException(message);
  }

  /** What the registry itself says, in the error format of the distribution specification. */
  private static String explanation(Reply reply) {
    List<JsonValue> errors = Documents.items(jsonIn(reply).get("errors"));
    String message =
        errors.isEmpty() ? "" : Documents.string(Documents.object(errors.get(0)).get("message"));
    return message.isEmpty() ? "" : " (" + Text.quoted(message) + ")";
  }

  private static JsonObject jsonIn(Reply reply) {
    try {
      return Documents.object(JsonValue.parse(reply.body()));
    } catch (JsonException notJson) {
      return JsonObject.EMPTY;
    }
  }

  private static Reply await(CompletableFuture<Reply> reply) throws IOException {
    try {
      return Client.await(reply);
    } catch (ResolveException e) {
      reply.cancel(false);
      String message = String.valueOf(e.getMessage()).replaceFirst("^Cannot", "cannot");
      if (e.code() == LIMIT_EXCEEDED) throw new LimitException(message, e);
      throw Thread.currentThread().isInterrupted()
          ? new IOException("the pull was interrupted", e)
          : new UnavailableException(message, e);
    }
  }
}
