package dev.resolvent.host.image.registry;

import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.resolvent.host.failure.LimitException;
import dev.resolvent.host.http.Client;
import dev.resolvent.host.http.FetchException;
import dev.resolvent.host.http.Origins;
import dev.resolvent.host.http.Reply;
import dev.resolvent.host.http.Request;
import dev.resolvent.host.image.format.Documents;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonException;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Sends one pull's requests, and authenticates when a server asks for it. A redirect may lead to
 * another server, so logins and tokens are kept by origin, and none goes to any other.
 */
final class Conversation {
  private static final int LONGEST_TOKEN_REPLY = 1 << 20;
  private static final int MOST_CHALLENGES = 5;

  private final Reference image;
  private final Client client;
  private final Function<Reference, Login> logins;
  private final Map<String, Login> loginsByOrigin = new HashMap<>();
  private final Map<String, String> authorizations = new HashMap<>();

  Conversation(Reference image, Client client, Function<Reference, Login> logins) {
    this.image = image;
    this.client = client;
    this.logins = logins;
  }

  /** The successful reply about {@code subject}. */
  Reply send(
      String subject, Request request, BiFunction<Client, Request, CompletableFuture<Reply>> how)
      throws IOException {
    Reply reply = exchange(request, how);
    if (reply.isSuccess()) return reply;
    if (reply.isAbsent()) {
      throw new IOException("the registry has no " + subject + explanation(reply));
    }
    throw refusal(reply);
  }

  /**
   * The last reply, whatever its status. Each origin's challenge is answered once, which also
   * renews a token that has expired.
   */
  Reply exchange(Request request, BiFunction<Client, Request, CompletableFuture<Reply>> how)
      throws IOException {
    Set<String> answered = new HashSet<>();
    while (true) {
      Reply reply = await(how.apply(client, request.withAuthorizations(authorizations)));
      String origin = Origins.of(reply.url());
      if (reply.status() != 401 || answered.size() == MOST_CHALLENGES || !answered.add(origin))
        return reply;
      authorizations.put(origin, answer(reply, image.movedTo(reply.url())));
    }
  }

  private String answer(Reply unauthorized, Reference asked) throws IOException {
    List<String> headers = unauthorized.headers().allValues("WWW-Authenticate");
    Challenge bearer = Challenge.find("bearer", headers);
    if (bearer != null)
      return "Bearer " + token(tokenUrl(bearer.parameters(), asked), login(asked));
    if (Challenge.find("basic", headers) == null) {
      throw new IOException(
          Origins.shown(unauthorized.url())
              + " answered with status 401, and offers neither basic nor bearer authentication");
    }
    String basic = login(asked).authorization();
    if (basic == null) throw refusal(unauthorized);
    return basic;
  }

  private String token(Url service, Login login) throws IOException {
    Request anonymous = Request.get(service);
    String basic = login.authorization();
    Reply reply =
        await(
            client.fetch(
                basic == null ? anonymous : anonymous.with("Authorization", basic),
                LONGEST_TOKEN_REPLY));
    // A login that has expired must not bar the way to a public image.
    if (reply.status() == 401 && basic != null)
      reply = await(client.fetch(anonymous, LONGEST_TOKEN_REPLY));
    if (!reply.isSuccess()) throw refusal(reply, login);
    JsonObject body = jsonIn(reply);
    for (String field : List.of("token", "access_token")) {
      String token = Documents.string(body.get(field));
      if (token.matches("[!-~]+")) return token;
    }
    throw new IOException(Origins.shown(reply.url()) + " gave no usable token");
  }

  private static Url tokenUrl(Map<String, String> challenge, Reference asked) throws IOException {
    String named = challenge.getOrDefault("realm", "");
    Url realm = Url.tryParse(named);
    if (realm == null || !realm.isHttp()) {
      throw new IOException("the registry's token service, " + Text.quoted(named) + ", is no URL");
    }
    if (realm.scheme().equals("http") && asked.origin().scheme().equals("https")) {
      throw new IOException(
          "the registry's token service, " + Origins.shown(realm) + ", is not encrypted");
    }
    StringJoiner query = new StringJoiner("&", "?", "");
    if (realm.query() != null) query.add(realm.query());
    String service = challenge.get("service");
    if (service != null) query.add("service=" + URLEncoder.encode(service, UTF_8));
    for (String scope :
        challenge
            .getOrDefault("scope", "repository:" + asked.repository() + ":pull")
            .split(" ", -1)) {
      query.add("scope=" + URLEncoder.encode(scope, UTF_8));
    }
    return realm.resolve(query.toString());
  }

  private Login login(Reference asked) {
    Url origin = asked.origin();
    // Only the user's own reference can choose to send a password over the network unencrypted.
    boolean isExposed =
        origin.scheme().equals("http") && !Origins.isLoopback(origin) && !asked.equals(image);
    return loginsByOrigin.computeIfAbsent(
        Origins.of(origin),
        unused ->
            isExposed
                ? Login.none("none are sent where a redirect leads without encryption")
                : logins.apply(asked));
  }

  /** The error for a reply that is no success. */
  IOException refusal(Reply reply) {
    return refusal(reply, loginsByOrigin.get(Origins.of(reply.url())));
  }

  private static IOException refusal(Reply reply, @Nullable Login login) {
    int status = reply.status();
    String message =
        Origins.shown(reply.url()) + " answered with status " + status + explanation(reply);
    if (status >= 500 || status == 408 || status == 429) {
      return new UnavailableException(message, null);
    }
    if ((status == 401 || status == 403) && login != null) {
      message += ": " + login.explanation();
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
      String message =
          e instanceof FetchException failed ? failed.asClause() : String.valueOf(e.getMessage());
      if (e.code() == LIMIT_EXCEEDED) throw new LimitException(message, e);
      throw Thread.currentThread().isInterrupted()
          ? new IOException("the pull was interrupted", e)
          : new UnavailableException(message, e);
    }
  }
}
