/** What all of the lab's machinery needs: a way to run other programs ({@code Commands}). */
package org.stepwave.internal.lab;
