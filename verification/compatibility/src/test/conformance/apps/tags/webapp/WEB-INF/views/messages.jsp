<%@ page contentType="text/html;charset=UTF-8" pageEncoding="UTF-8" session="false" %>
<%@ taglib prefix="s" uri="http://www.springframework.org/tags" %>
<%@ taglib prefix="fmt" uri="jakarta.tags.fmt" %>
<p><s:message code="pair" arguments="a,b"/></p><p><s:message code="pair" arguments="a,1;b" argumentSeparator=";"/></p>
<p><s:message code="pair" arguments="${allSizes}"/></p><p><s:message code="pair" arguments="${allShops}"/></p><p><s:message code="amount" arguments="${1234.5}"/></p>
<p><s:message code="pair" arguments="a"><s:argument>body</s:argument></s:message></p><p><s:message code="pair"><s:argument value="x,y"/><s:argument value="${null}"/></s:message></p>
<p><s:message code="absent" text="{0}!" arguments="a"/></p><p><s:message text="only text"/></p><p><s:message code="absent" text=""/></p><p><s:message code="pair" arguments=""/></p>
<p><s:message code="markup"/></p><p><s:message code="markup" htmlEscape="true"/></p><p><s:message code="markup" javaScriptEscape="true"/></p>
<s:message code="title" var="kept" scope="request"/><p>${requestScope.kept}</p>
<p><fmt:message key="title"/> <fmt:message key="pair"><fmt:param value="1"/><fmt:param value="2"/></fmt:message> <fmt:message key="absent"/> <fmt:formatNumber value="1234.5"/> ${pageContext.response.locale}</p>
<p><s:escapeBody htmlEscape="true"><b>"a"</b></s:escapeBody> <s:escapeBody javaScriptEscape="true">it's "a" \ /</s:escapeBody> <s:escapeBody><b>as is</b></s:escapeBody></p>
<s:htmlEscape defaultHtmlEscape="true"/><p><s:message code="markup"/> <s:message code="markup" htmlEscape="false"/> <s:escapeBody><b>escaped</b></s:escapeBody></p>
