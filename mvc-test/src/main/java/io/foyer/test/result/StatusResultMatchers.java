package io.foyer.test.result;

import io.foyer.test.ResultMatcher;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Expectations on the response's status, and on the message that came with an error. */
public final class StatusResultMatchers {
  StatusResultMatchers() {}

  public ResultMatcher is(int status) {
    return result -> Expect.equal("Status", status, result.getResponse().getStatus());
  }

  public ResultMatcher is(Matcher<? super Integer> matcher) {
    return result -> Expect.matches("Status", matcher, result.getResponse().getStatus());
  }

  /** Expects the message given to {@code sendError}. */
  public ResultMatcher reason(@Nullable String reason) {
    return result -> Expect.equal("Status reason", reason, result.getResponse().getErrorMessage());
  }

  public ResultMatcher reason(Matcher<? super String> matcher) {
    return result ->
        Expect.matches("Status reason", matcher, result.getResponse().getErrorMessage());
  }

  public ResultMatcher is1xxInformational() {
    return series(1);
  }

  public ResultMatcher is2xxSuccessful() {
    return series(2);
  }

  public ResultMatcher is3xxRedirection() {
    return series(3);
  }

  public ResultMatcher is4xxClientError() {
    return series(4);
  }

  public ResultMatcher is5xxServerError() {
    return series(5);
  }

  public ResultMatcher isContinue() {
    return is(100);
  }

  public ResultMatcher isSwitchingProtocols() {
    return is(101);
  }

  public ResultMatcher isProcessing() {
    return is(102);
  }

  public ResultMatcher isEarlyHints() {
    return is(103);
  }

  public ResultMatcher isOk() {
    return is(200);
  }

  public ResultMatcher isCreated() {
    return is(201);
  }

  public ResultMatcher isAccepted() {
    return is(202);
  }

  public ResultMatcher isNonAuthoritativeInformation() {
    return is(203);
  }

  public ResultMatcher isNoContent() {
    return is(204);
  }

  public ResultMatcher isResetContent() {
    return is(205);
  }

  public ResultMatcher isPartialContent() {
    return is(206);
  }

  public ResultMatcher isMultiStatus() {
    return is(207);
  }

  public ResultMatcher isAlreadyReported() {
    return is(208);
  }

  public ResultMatcher isImUsed() {
    return is(226);
  }

  public ResultMatcher isMultipleChoices() {
    return is(300);
  }

  public ResultMatcher isMovedPermanently() {
    return is(301);
  }

  public ResultMatcher isFound() {
    return is(302);
  }

  public ResultMatcher isMovedTemporarily() {
    return is(302);
  }

  public ResultMatcher isSeeOther() {
    return is(303);
  }

  public ResultMatcher isNotModified() {
    return is(304);
  }

  public ResultMatcher isTemporaryRedirect() {
    return is(307);
  }

  public ResultMatcher isPermanentRedirect() {
    return is(308);
  }

  public ResultMatcher isBadRequest() {
    return is(400);
  }

  public ResultMatcher isUnauthorized() {
    return is(401);
  }

  public ResultMatcher isPaymentRequired() {
    return is(402);
  }

  public ResultMatcher isForbidden() {
    return is(403);
  }

  public ResultMatcher isNotFound() {
    return is(404);
  }

  public ResultMatcher isMethodNotAllowed() {
    return is(405);
  }

  public ResultMatcher isNotAcceptable() {
    return is(406);
  }

  public ResultMatcher isProxyAuthenticationRequired() {
    return is(407);
  }

  public ResultMatcher isRequestTimeout() {
    return is(408);
  }

  public ResultMatcher isConflict() {
    return is(409);
  }

  public ResultMatcher isGone() {
    return is(410);
  }

  public ResultMatcher isLengthRequired() {
    return is(411);
  }

  public ResultMatcher isPreconditionFailed() {
    return is(412);
  }

  public ResultMatcher isContentTooLarge() {
    return is(413);
  }

  public ResultMatcher isPayloadTooLarge() {
    return is(413);
  }

  public ResultMatcher isRequestEntityTooLarge() {
    return is(413);
  }

  public ResultMatcher isRequestUriTooLong() {
    return is(414);
  }

  public ResultMatcher isUriTooLong() {
    return is(414);
  }

  public ResultMatcher isUnsupportedMediaType() {
    return is(415);
  }

  public ResultMatcher isRequestedRangeNotSatisfiable() {
    return is(416);
  }

  public ResultMatcher isExpectationFailed() {
    return is(417);
  }

  public ResultMatcher isIAmATeapot() {
    return is(418);
  }

  public ResultMatcher isMisdirectedRequest() {
    return is(421);
  }

  public ResultMatcher isUnprocessableContent() {
    return is(422);
  }

  public ResultMatcher isUnprocessableEntity() {
    return is(422);
  }

  public ResultMatcher isLocked() {
    return is(423);
  }

  public ResultMatcher isFailedDependency() {
    return is(424);
  }

  public ResultMatcher isTooEarly() {
    return is(425);
  }

  public ResultMatcher isUpgradeRequired() {
    return is(426);
  }

  public ResultMatcher isPreconditionRequired() {
    return is(428);
  }

  public ResultMatcher isTooManyRequests() {
    return is(429);
  }

  public ResultMatcher isRequestHeaderFieldsTooLarge() {
    return is(431);
  }

  public ResultMatcher isUnavailableForLegalReasons() {
    return is(451);
  }

  public ResultMatcher isInternalServerError() {
    return is(500);
  }

  public ResultMatcher isNotImplemented() {
    return is(501);
  }

  public ResultMatcher isBadGateway() {
    return is(502);
  }

  public ResultMatcher isServiceUnavailable() {
    return is(503);
  }

  public ResultMatcher isGatewayTimeout() {
    return is(504);
  }

  public ResultMatcher isHttpVersionNotSupported() {
    return is(505);
  }

  public ResultMatcher isVariantAlsoNegotiates() {
    return is(506);
  }

  public ResultMatcher isInsufficientStorage() {
    return is(507);
  }

  public ResultMatcher isLoopDetected() {
    return is(508);
  }

  public ResultMatcher isBandwidthLimitExceeded() {
    return is(509);
  }

  public ResultMatcher isNotExtended() {
    return is(510);
  }

  public ResultMatcher isNetworkAuthenticationRequired() {
    return is(511);
  }

  private static ResultMatcher series(int first) {
    return result -> {
      int status = result.getResponse().getStatus();
      Expect.that(status / 100 == first, "Status", first + "xx", status);
    };
  }
}
