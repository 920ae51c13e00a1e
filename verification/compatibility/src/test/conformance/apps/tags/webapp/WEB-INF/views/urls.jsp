<%@ page contentType="text/html;charset=UTF-8" pageEncoding="UTF-8" session="false" %>
<%@ taglib prefix="s" uri="http://www.springframework.org/tags" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<p><s:url value="/a/b"/> <s:url value="a/b"/> <s:url value="https://other.example/a"/> <s:url value="/a" context="/other"/> <s:url value="/a" context="other/"/> <s:url value="/a" context="/"/></p>
<p><s:url value="/a/{x}/{/y}/{z}"><s:param name="x" value="a/b c?"/><s:param name="y" value="a/b c"/><s:param name="q" value="é=&/:,@"/><s:param name="q">body</s:param><s:param name="none"/><s:param name="empty" value=""/></s:url></p>
<p><s:url value="/a?b=1"><s:param name="c d" value="2"/></s:url> <s:url value="/a?b={b}"><s:param name="b" value="1 2"/></s:url></p>
<p><s:url value="/a" javaScriptEscape="true"/> <s:url value="/a" htmlEscape="true" var="u" scope="request"><s:param name="a" value="1"/><s:param name="b" value="2"/></s:url><c:out value="${requestScope.u}"/></p>
<p><s:eval expression="order.price"/> <s:eval expression="order.due"/> <s:eval expression="order.lines[0].item" htmlEscape="true"/> <s:eval expression="order.count" var="n"/>${n + 1} <s:eval expression="order.shop"/> <s:eval expression="order.name"/></p>
