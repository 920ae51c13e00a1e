<%@ page contentType="text/html;charset=UTF-8" pageEncoding="UTF-8" session="false" %>
<%@ taglib prefix="form" uri="http://www.springframework.org/tags/form" %>
<%@ taglib prefix="s" uri="http://www.springframework.org/tags" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<form:form modelAttribute="order" action="x">
<c:forTokens items="name,count,price" delims="," var="p" varStatus="at">
<s:bind path="${p}"><%= status.getExpression() %><s:bind path="gift">${status.expression}</s:bind>${status.expression}</s:bind>
<form:input path="${p}" type="${at.first ? 'email' : 'text'}" data-first="${at.first ? 'yes' : null}" cssErrorClass="bad"/>
<form:errors path="${p}"><c:if test="${at.first}">own</c:if></form:errors>
<s:url value="/a"><c:if test="${at.first}"><s:param name="p" value="${p}"/></c:if></s:url>
</c:forTokens>
<jsp:include page="part.jsp"/>
</form:form>
