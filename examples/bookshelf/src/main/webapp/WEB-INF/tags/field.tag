<%@ tag description="A control with its label and errors, linked for screen readers" body-content="empty" trimDirectiveWhitespaces="true" %>
<%@ attribute name="path" required="true" %>
<%@ attribute name="type" description="textarea, or the type of an input" %>
<%@ attribute name="autocomplete" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<%@ taglib prefix="f" uri="foyer.tags" %>
<%@ taglib prefix="form" uri="foyer.tags.form" %>
<f:bind path="${path}">
  <c:set var="invalid" value="${status.error}"/>
</f:bind>
<div class="field">
  <form:label path="${path}"><f:message code="field.${path}"/></form:label>
  <c:choose>
    <c:when test="${type == 'textarea'}">
      <form:textarea path="${path}" rows="4" aria-invalid="${invalid}" aria-describedby="${path}-errors"/>
    </c:when>
    <c:when test="${type == 'password'}">
      <form:password path="${path}" autocomplete="${autocomplete}" aria-invalid="${invalid}" aria-describedby="${path}-errors"/>
    </c:when>
    <c:when test="${type == 'file'}">
      <input type="file" id="${path}" name="${path}" accept="image/png,image/jpeg" aria-invalid="${invalid}" aria-describedby="${path}-errors">
    </c:when>
    <c:otherwise>
      <form:input path="${path}" autocomplete="${empty autocomplete ? 'off' : autocomplete}" aria-invalid="${invalid}" aria-describedby="${path}-errors"/>
    </c:otherwise>
  </c:choose>
  <div id="${path}-errors" class="error"><form:errors path="${path}"/></div>
</div>
