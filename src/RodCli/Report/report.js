"use strict";
if (document.getElementById("frames")) {
    // A frame is its label and x, y, z of every station, line after line, and then of the outlines of the bodies.
    const frames = JSON.parse(document.getElementById("frames").textContent);
    const slider = document.getElementById("slider");
    const button = document.getElementById("play");
    let timer = null;

    const draw = () => {
        const [label, coordinates] = frames[slider.valueAsNumber];
        document.getElementById("label").textContent = label;
        for (const view of document.querySelectorAll(".moving")) {
            const [across, up] = [...view.dataset.axes].map(Number);
            let next = 0;
            for (const line of view.children) {
                const starts = Array.from({ length: line.points.length }, () => 3 * next++);
                line.setAttribute("points", starts.map(start => `${coordinates[start + across]},${coordinates[start + up]}`).join(" "));
            }
        }
    };

    const advance = () => {
        slider.value = (slider.valueAsNumber + 1) % frames.length;
        draw();
    };

    slider.addEventListener("input", draw);
    button.addEventListener("click", () => {
        clearInterval(timer);
        timer = timer === null ? setInterval(advance, 1000 / slider.dataset.rate) : null;
        button.textContent = timer === null ? "Play" : "Pause";
    });
    draw();
}
