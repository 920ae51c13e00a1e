<%@ page contentType="text/html;charset=UTF-8" pageEncoding="UTF-8" session="false" %>
<%@ taglib prefix="form" uri="http://www.springframework.org/tags/form" %>
<%@ taglib prefix="s" uri="http://www.springframework.org/tags" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<s:bind path="order.name" htmlEscape="true">${status.path}|${status.expression}|${status.value}|${status.displayValue}|${status.error}|${status.errorCode}|${status.errorMessage}|${status.getErrorMessagesAsString('+')}|${status.valueType}</s:bind>[${status}]
<s:bind path="order">${status.expression}|${status.value}|${status.error}|${status.errorMessage}</s:bind>
<s:bind path="order.*">${status.expression}|${status.error}|<c:forEach items="${status.errorCodes}" var="code">${code},</c:forEach></s:bind>
<s:nestedPath path="order">${nestedPath}<s:nestedPath path="first.">${nestedPath}<s:bind path="item">${status.path}=${status.value}</s:bind><form:input path="item"/>
<s:bind path="order.due" ignoreNestedPath="true">${status.value}|${status.actualValue}|<s:transform value="${someDay}"/>|<s:transform value="${someDay}" var="v"/>${v}</s:bind></s:nestedPath></s:nestedPath>[${nestedPath}]
<form:form modelAttribute="order" action="x"><s:nestedPath path="lines[0]"><form:input path="item"/><form:errors path="item"/></s:nestedPath></form:form>
