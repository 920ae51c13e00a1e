<%@ page contentType="text/html;charset=UTF-8" pageEncoding="UTF-8" session="false" %>
<%@ taglib prefix="form" uri="http://www.springframework.org/tags/form" %>
<%@ taglib prefix="s" uri="http://www.springframework.org/tags" %>
<p><s:message code="amount" arguments="${param.x}"/></p><p><s:message code="absent" text="${param.x}"/></p><p><s:eval expression="order.name"/></p>
<a href="<s:url value="/a/${param.x}"><s:param name="q" value="1+1'"/></s:url>"></a>
<form:input path="order.name" htmlEscape="false"/>
